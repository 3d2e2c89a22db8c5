//! What each path answers.

use std::mem;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use axum::Router;
use axum::extract::{Request, State};
use axum::http::StatusCode;
use axum::http::header::{CONTENT_SECURITY_POLICY, CONTENT_TYPE, REFERRER_POLICY, X_CONTENT_TYPE_OPTIONS};
use axum::response::{IntoResponse, Response};
use axum::routing::{MethodRouter, get};
use serde_json::Value;
use units::Domain;

use crate::completion::Names;
use crate::fields::Fields;
use crate::outcome::{Outcome, Typed};
use crate::page::Page;
use crate::request::{Parameters, Refusal};
use crate::shared::Charset::Ascii;
use crate::shared::{Answer, Calculator, Fact, Failure};

const HTML: &str = "text/html; charset=utf-8";
const TEXT: &str = "text/plain; charset=utf-8";
const JSON: &str = "application/json";

/// The page may load nothing but this program's own files, and may run no inline script.
const POLICY: &str = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; \
                      form-action 'self'; base-uri 'none'";

/// The value of a conversion that failed.
const NOT_A_NUMBER: &str = "nan";

/// The most facts in one request. The search for their powers grows quickly with their number.
const MOST_FACTS: usize = 6;

struct Service {
    names: Names,
    /// Each request sets its domain, inference and facts. One for each domain would copy users' definitions nine times.
    calculator: Mutex<Calculator>,
    usual_domain: Domain,
    /// Whether the routes for programs infer when a request does not say. The page always does.
    usually_infers: bool,
    patience: Duration,
}

type Responder = fn(&Service, Result<Parameters, Refusal>) -> Response;

/// All the routes, converting with `calculator` and waiting for a request's body as long as `patience`.
pub fn router(calculator: Calculator, patience: Duration) -> Router {
    let service = Service {
        names: Names::new(&calculator.registry),
        usual_domain: calculator.registry.domain(),
        usually_infers: calculator.infers,
        calculator: Mutex::new(calculator),
        patience,
    };
    Router::new()
        .route("/", converting(front_page))
        .route("/convert", converting(result_page))
        .route("/convert_trivial", converting(text))
        .route("/convert_json", converting(json))
        .route("/page.css", fixed("text/css; charset=utf-8", include_str!("assets/page.css")))
        .route("/page.js", fixed("text/javascript; charset=utf-8", include_str!("assets/page.js")))
        .route("/icon.svg", fixed("image/svg+xml", include_str!("assets/icon.svg")))
        .fallback(not_found)
        .with_state(Arc::new(service))
}

impl Service {
    fn calculator(&self, parameters: &Parameters, usually_infers: bool) -> MutexGuard<'_, Calculator> {
        let mut calculator = self.calculator.lock().unwrap_or_else(PoisonError::into_inner);
        let domain = parameters.domain_once.or(parameters.domain).unwrap_or(self.usual_domain);
        calculator.registry = mem::take(&mut calculator.registry).with_domain(domain);
        calculator.infers = parameters.infer.unwrap_or(usually_infers);
        calculator
    }

    /// The calculator of the routes for programs.
    fn calculator_with_facts(&self, parameters: &Parameters) -> Result<MutexGuard<'_, Calculator>, Refusal> {
        let mut calculator = self.calculator(parameters, self.usually_infers);
        let refusal = |message| Refusal::new(StatusCode::BAD_REQUEST, format!("in the parameter `via`: {message}"));
        set_facts(&mut calculator, &parameters.via).map_err(refusal)?;
        Ok(calculator)
    }
}

/// Gives `calculator` the facts in `list`, which has semicolons or commas between them.
fn set_facts(calculator: &mut Calculator, list: &str) -> Result<(), String> {
    // A comma with no space after it is part of a number.
    let texts: Vec<_> =
        list.split(';').flat_map(|part| part.split(", ")).filter(|text| !text.trim().is_empty()).collect();
    if texts.len() > MOST_FACTS {
        return Err(format!("there may be at most {MOST_FACTS} facts"));
    }
    calculator.facts = texts.iter().map(|text| Fact::read(&calculator.registry, text)).collect::<Result<_, _>>()?;
    Ok(())
}

fn converting(responder: Responder) -> MethodRouter<Arc<Service>> {
    let handler = async move |State(service): State<Arc<Service>>, request: Request| {
        responder(&service, Parameters::read(request, service.patience).await)
    };
    get(handler).post(handler)
}

fn fixed(content_type: &'static str, body: &'static str) -> MethodRouter<Arc<Service>> {
    get(async move || respond(StatusCode::OK, content_type, body))
}

async fn not_found() -> Response {
    respond(StatusCode::NOT_FOUND, TEXT, "not found; the paths are /, /convert, /convert_trivial and /convert_json\n")
}

fn respond(status: StatusCode, content_type: &'static str, body: impl IntoResponse) -> Response {
    let headers = [
        (CONTENT_TYPE, content_type),
        (CONTENT_SECURITY_POLICY, POLICY),
        (X_CONTENT_TYPE_OPTIONS, "nosniff"),
        (REFERRER_POLICY, "no-referrer"),
    ];
    (status, headers, body).into_response()
}

fn front_page(service: &Service, parameters: Result<Parameters, Refusal>) -> Response {
    match parameters {
        Ok(parameters) => page(service, &parameters, None),
        Err(refusal) => page(service, &Parameters::default(), Some(refusal)),
    }
}

fn result_page(service: &Service, parameters: Result<Parameters, Refusal>) -> Response {
    match parameters {
        Ok(parameters) => page(service, &parameters, parameters.required().err()),
        Err(_) => front_page(service, parameters),
    }
}

fn page(service: &Service, parameters: &Parameters, refusal: Option<Refusal>) -> Response {
    let mut calculator = service.calculator(parameters, true);
    let facts = set_facts(&mut calculator, &parameters.via);
    let fields = Fields {
        measurement: parameters.measurement.as_deref().unwrap_or_default(),
        units: parameters.units.as_deref().unwrap_or_default(),
        via: &parameters.via,
        domain: parameters.domain.unwrap_or(service.usual_domain),
        usual_domain: service.usual_domain,
        domain_once: parameters.domain_once,
        infers: calculator.infers,
    };
    let typed = Typed::new(&calculator.registry, &fields);
    let status = refusal.as_ref().map_or(StatusCode::OK, |refusal| refusal.status);
    let outcome = match (refusal, facts) {
        (Some(refusal), _) => Outcome::Refused(refusal.message),
        (None, Err(message)) => Outcome::BadFact(message),
        _ if fields.measurement.trim().is_empty() => Outcome::Waiting,
        _ => typed.outcome(&calculator),
    };
    let page = Page { fields, outcome, registry: &calculator.registry, names: &service.names };
    respond(status, HTML, page.to_string())
}

fn text(service: &Service, parameters: Result<Parameters, Refusal>) -> Response {
    let value = parameters.and_then(|parameters| {
        let (measurement, units) = parameters.required()?;
        Ok(value(&service.calculator_with_facts(&parameters)?.convert(measurement, units)))
    });
    match value {
        Ok(value) => respond(StatusCode::OK, TEXT, value),
        Err(refusal) => respond(refusal.status, TEXT, refusal.message),
    }
}

fn json(service: &Service, parameters: Result<Parameters, Refusal>) -> Response {
    match parameters.and_then(|parameters| report(service, &parameters)) {
        Ok(report) => respond(StatusCode::OK, JSON, report),
        Err(refusal) => respond(refusal.status, JSON, object(vec![("error", refusal.message)])),
    }
}

fn report(service: &Service, parameters: &Parameters) -> Result<String, Refusal> {
    let (measurement, units) = parameters.required()?;
    let calculator = service.calculator_with_facts(parameters)?;
    let result = calculator.convert(measurement, units);
    let (shown_measurement, shown_units) = match &result {
        Ok(answer) if parameters.simplified => (answer.simplified_measurement(Ascii), answer.simplified_target(Ascii)),
        Ok(answer) => (measurement.to_owned(), answer.target_as_asked(Ascii)),
        Err(_) => (measurement.to_owned(), units.to_owned()),
    };
    let mut fields = vec![
        ("request_measurement", measurement.to_owned()),
        ("request_units", units.to_owned()),
        ("measurement", shown_measurement),
        ("units", shown_units),
        ("value", value(&result)),
    ];
    match &result {
        Ok(answer) => {
            fields.extend(answer.uncertainty_text(Ascii).map(|text| ("uncertainty", text)));
            fields.extend(answer.assumptions_text().map(|text| ("assumption", text)));
            fields.extend(answer.formula(measurement).map(|text| ("formula", text)));
            fields.extend(answer.remark().map(|text| ("note", text)));
        }
        Err(failure) => fields.push(("error", failure.to_string())),
    }
    Ok(object(fields))
}

fn value(result: &Result<Answer<'_>, Failure<'_>>) -> String {
    result.as_ref().map_or(NOT_A_NUMBER.to_owned(), |answer| answer.value_text(Ascii))
}

/// A JSON object of strings that keeps its fields in order, which `serde_json::Map` does not.
fn object(fields: Vec<(&str, String)>) -> String {
    let member = |(name, text)| format!("  \"{name}\": {}", Value::String(text));
    format!("{{\n{}\n}}\n", fields.into_iter().map(member).collect::<Vec<String>>().join(",\n"))
}

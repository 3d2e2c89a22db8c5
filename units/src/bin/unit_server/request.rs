//! The parameters of a request, from its query and from a form in its body.

use std::time::Duration;

use axum::body::{self, Bytes, HttpBody};
use axum::extract::Request;
use axum::http::{HeaderValue, StatusCode, header::CONTENT_TYPE};
use tokio::time::timeout;
use units::Domain;

/// The most bytes of a query or a form: a measurement and a unit of the longest length fit with every byte escaped.
const LARGEST_FORM: usize = 8 << 10;

const FORM_TYPE: &str = "application/x-www-form-urlencoded";

/// Why a request gets no conversion.
#[derive(Debug)]
pub struct Refusal {
    pub status: StatusCode,
    pub message: String,
}

impl Refusal {
    pub fn new(status: StatusCode, message: impl Into<String>) -> Self {
        Self { status, message: message.into() }
    }

    fn too_large(status: StatusCode) -> Self {
        Self::new(status, format!("the parameters may take at most {LARGEST_FORM} bytes"))
    }
}

/// The parameters that are known. Others are ignored, and of two with one name the later counts.
#[derive(Debug, Default)]
pub struct Parameters {
    pub measurement: Option<String>,
    pub units: Option<String>,
    /// The facts to convert through.
    pub via: String,
    pub domain: Option<Domain>,
    /// The domain of one of the page's examples, which its form does not keep.
    pub domain_once: Option<Domain>,
    /// Whether each side may settle the other's meaning, if the request says.
    pub infer: Option<bool>,
    /// Whether `caction=to_string` asks for the measurement and the units as the library writes them.
    pub simplified: bool,
}

impl Parameters {
    /// Reads them, waiting no longer than `patience` for a body.
    pub async fn read(request: Request, patience: Duration) -> Result<Self, Refusal> {
        let mut parameters = Self::default();
        let query = request.uri().query().unwrap_or_default();
        if query.len() > LARGEST_FORM {
            return Err(Refusal::too_large(StatusCode::URI_TOO_LONG));
        }
        parameters.add(query.as_bytes())?;
        parameters.add(&form(request, patience).await?)?;
        Ok(parameters)
    }

    /// The measurement and the units, which the conversion routes cannot do without.
    pub fn required(&self) -> Result<(&str, &str), Refusal> {
        let missing = match (&self.measurement, &self.units) {
            (Some(measurement), Some(units)) => return Ok((measurement, units)),
            (None, _) => "measurement",
            (_, None) => "units",
        };
        Err(Refusal::new(StatusCode::BAD_REQUEST, format!("the parameter `{missing}` is missing")))
    }

    fn add(&mut self, encoded: &[u8]) -> Result<(), Refusal> {
        for (name, value) in form_urlencoded::parse(encoded) {
            match &*name {
                "measurement" => self.measurement = Some(value.into_owned()),
                "units" => self.units = Some(value.into_owned()),
                "domain" if !value.is_empty() => self.domain = Some(domain(&value)?),
                "domain_once" => self.domain_once = Some(domain(&value)?),
                "via" => self.via = value.into_owned(),
                "infer" => self.infer = Some(switch(&value)?),
                "caction" => self.simplified = value == "to_string",
                _ => {}
            }
        }
        Ok(())
    }
}

fn switch(value: &str) -> Result<bool, Refusal> {
    match value.to_ascii_lowercase().as_str() {
        "" | "1" | "true" | "yes" | "on" => Ok(true),
        "0" | "false" | "no" | "off" => Ok(false),
        _ => Err(Refusal::new(StatusCode::BAD_REQUEST, "the parameter `infer` must be 1 or 0, or true or false")),
    }
}

fn domain(name: &str) -> Result<Domain, Refusal> {
    Domain::from_name(name).ok_or_else(|| {
        let names: Vec<&str> = Domain::LIST.iter().copied().map(Domain::name).collect();
        Refusal::new(StatusCode::BAD_REQUEST, format!("the parameter `domain` must be one of {}", names.join(", ")))
    })
}

async fn form(request: Request, patience: Duration) -> Result<Bytes, Refusal> {
    if request.body().is_end_stream() {
        return Ok(Bytes::new());
    }
    // A declared length is refused at once, before any of the body is waited for.
    if request.body().size_hint().lower() > LARGEST_FORM as u64 {
        return Err(Refusal::too_large(StatusCode::PAYLOAD_TOO_LARGE));
    }
    if !request.headers().get(CONTENT_TYPE).is_none_or(is_form_type) {
        return Err(Refusal::new(StatusCode::UNSUPPORTED_MEDIA_TYPE, format!("send the parameters as {FORM_TYPE}")));
    }
    match timeout(patience, body::to_bytes(request.into_body(), LARGEST_FORM)).await {
        Ok(Ok(bytes)) => Ok(bytes),
        Ok(Err(error)) if std::error::Error::source(&error).is_some_and(<dyn std::error::Error>::is::<axum::Error>) => {
            Err(Refusal::new(StatusCode::BAD_REQUEST, "the body of the request is incomplete"))
        }
        Ok(Err(_)) => Err(Refusal::too_large(StatusCode::PAYLOAD_TOO_LARGE)),
        Err(_) => Err(Refusal::new(StatusCode::REQUEST_TIMEOUT, "the body of the request did not arrive in time")),
    }
}

fn is_form_type(content_type: &HeaderValue) -> bool {
    let media_type = content_type.to_str().unwrap_or_default().split(';').next().unwrap_or_default();
    media_type.trim().eq_ignore_ascii_case(FORM_TYPE)
}

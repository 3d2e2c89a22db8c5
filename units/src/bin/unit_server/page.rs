//! The page: a template whose `{{slots}}` are filled in one pass, so that no user's text is ever read as a slot.

use std::fmt::{self, Display, Formatter};

use units::{Domain, Interval, PreciseUnit, Registry};

use crate::completion::Names;
use crate::fields::{Fields, domain_label};
use crate::html::Text;
use crate::outcome::{Outcome, Source};
use crate::panel::Panel;
use crate::shared::Charset::Unicode;
use crate::shared::Field;

const TEMPLATE: &str = include_str!("assets/page.html");

/// What each example shows off, its measurement, its target and its domain.
const EXAMPLES: [(&str, &str, &str, Domain); 12] = [
    ("Feet and inches", "5 ft 11 in", "cm", Domain::Standard),
    ("Plain words", "sixty miles per hour", "km/h", Domain::Standard),
    ("Temperature", "-40 °F", "°C", Domain::Standard),
    ("Mixed units", "180 cm", "ft,in", Domain::Standard),
    ("Duration", "5000 s", "h,min,s", Domain::Standard),
    ("Shorthand", "20 C", "F", Domain::Standard),
    ("Cooking", "1½ C", "mL", Domain::Cooking),
    ("Uncertainty", "9.81 ± 0.02 m/s²", "ft/s²", Domain::Standard),
    ("Fuel economy", "30 mpg", "L/100 km", Domain::Standard),
    ("Signal level", "23 dBm", "mW", Domain::Standard),
    ("Storage", "2 TB", "GiB", Domain::Standard),
    ("Clinical codes", "120 mm[Hg]", "kPa", Domain::Ucum),
];

/// The page in one state.
pub struct Page<'a> {
    pub fields: Fields<'a>,
    pub outcome: Outcome<'a>,
    pub registry: &'a Registry,
    pub names: &'a Names,
}

impl Display for Page<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        for piece in TEMPLATE.split("{{") {
            match piece.split_once("}}") {
                Some((slot, text)) => {
                    self.fill(slot, f)?;
                    f.write_str(text)?;
                }
                None => f.write_str(piece)?,
            }
        }
        Ok(())
    }
}

impl Page<'_> {
    fn fill(&self, slot: &str, f: &mut Formatter<'_>) -> fmt::Result {
        let fields = self.fields;
        match slot {
            "title" => self.title(f),
            "measurement" => Text(fields.measurement).fmt(f),
            "measurement_invalid" => (self.field_at_fault() == Some(Field::Measurement)).fmt(f),
            "measurement_completions" => self.completions(fields.measurement, self.unit_in_question(), f),
            "units" => Text(fields.units).fmt(f),
            "units_invalid" => (self.field_at_fault() == Some(Field::Target)).fmt(f),
            "units_completions" => self.completions(fields.units, self.unit_of(fields.measurement), f),
            "via" => Text(fields.via).fmt(f),
            "via_invalid" => matches!(self.outcome, Outcome::BadFact(_)).fmt(f),
            "usual_domain" => f.write_str(fields.usual_domain.name()),
            "domains" => self.domains(f),
            "inference" if fields.infers => Ok(()),
            "inference" => f.write_str(r#"<input type="hidden" name="infer" value="0">"#),
            "answer" => Panel { fields, outcome: &self.outcome }.fmt(f),
            "examples" => self.examples(f),
            _ => unreachable!("the template has no slot `{slot}`"),
        }
    }

    fn title(&self, f: &mut Formatter<'_>) -> fmt::Result {
        if let Outcome::Converted(converted) = &self.outcome {
            let answer = &converted.answer;
            write!(f, "{} = {} · ", Text(answer.question.measurement), Text(&answer.result_with_unit(Unicode)))?;
        }
        f.write_str("Unit converter")
    }

    /// The field to mark. The target of a whole question is in the first.
    fn field_at_fault(&self) -> Option<Field> {
        let Outcome::Failed(failure) = &self.outcome else { return None };
        failure.field().map(|field| if self.fields.has_units() { field } else { Field::Measurement })
    }

    fn unit_of(&self, measurement: &str) -> Option<PreciseUnit> {
        self.registry.parse_interval(measurement).ok().map(Interval::unit)
    }

    /// The unit of the measurement, if the first field goes on to name a target.
    fn unit_in_question(&self) -> Option<PreciseUnit> {
        let question = match &self.outcome {
            Outcome::Converted(converted) if converted.source == Source::WholeQuestion => converted.answer.question,
            Outcome::Failed(failure) if !self.fields.has_units() && failure.question.names_unit() => failure.question,
            _ => return None,
        };
        self.unit_of(question.measurement)
    }

    fn completions(&self, text: &str, source: Option<PreciseUnit>, f: &mut Formatter<'_>) -> fmt::Result {
        for completion in self.names.complete(self.registry, text, source) {
            let (text, name) = (Text(&completion.text), Text(completion.name));
            write!(f, r#"<button type="button" tabindex="-1" value="{text}">{name}</button>"#)?;
        }
        Ok(())
    }

    fn domains(&self, f: &mut Formatter<'_>) -> fmt::Result {
        for &domain in Domain::LIST {
            let selected = if domain == self.fields.domain { " selected" } else { "" };
            write!(f, r#"<option value="{}"{selected}>{}</option>"#, domain.name(), domain_label(domain))?;
        }
        Ok(())
    }

    fn examples(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let usual = self.fields.usual_domain;
        for (topic, measurement, units, domain) in EXAMPLES {
            let domain_once = (domain != usual).then_some(domain);
            let address = Fields { measurement, units, via: "", domain: usual, domain_once, ..self.fields }.address();
            write!(
                f,
                r#"<li><a href="{}"><small>{topic}</small> {measurement} <b>→ {units}</b></a></li>"#,
                Text(&address)
            )?;
        }
        Ok(())
    }
}

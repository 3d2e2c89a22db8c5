//! The page: a template whose `{{slots}}` are filled in one pass, so that no user's text is ever read as a slot.

use std::fmt::{self, Display, Formatter, Write};

use units::Domain;

use crate::reading;
use crate::shared::Charset::Unicode;
use crate::shared::{Answer, Failure, Field};

const TEMPLATE: &str = include_str!("assets/page.html");

/// What each example shows off, its measurement, its target and its domain.
const EXAMPLES: [(&str, &str, &str, Domain); 12] = [
    ("Mixed units", "5 ft 11 in", "cm", Domain::Standard),
    ("Plain words", "sixty miles per hour", "km/h", Domain::Standard),
    ("Temperature", "-40 °F", "°C", Domain::Standard),
    ("Falling units", "180 cm", "ft,in", Domain::Standard),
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
    pub measurement: &'a str,
    pub units: &'a str,
    pub domain: Domain,
    /// The domain of a request that names none.
    pub usual_domain: Domain,
    pub infers: bool,
    pub outcome: Outcome<'a>,
}

/// What the panel under the fields shows.
pub enum Outcome<'a> {
    Waiting,
    Converted(Box<Answer<'a>>),
    Failed(Failure<'a>),
    Refused(&'a str),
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
        match slot {
            "title" => self.title(f),
            "measurement" => Text(self.measurement).fmt(f),
            "measurement_invalid" => self.is_at_fault(Field::Measurement).fmt(f),
            "units" => Text(self.units).fmt(f),
            "units_invalid" => self.is_at_fault(Field::Target).fmt(f),
            "usual_domain" => f.write_str(self.usual_domain.name()),
            "domains" => self.domains(f),
            "inference" if self.infers => Ok(()),
            "inference" => f.write_str(r#"<input type="hidden" name="infer" value="0">"#),
            "answer" => self.answer(f),
            "examples" => self.examples(f),
            _ => unreachable!("the template has no slot `{slot}`"),
        }
    }

    fn title(&self, f: &mut Formatter<'_>) -> fmt::Result {
        if let Outcome::Converted(answer) = &self.outcome {
            write!(f, "{} = {} · ", Text(self.measurement), Text(&answer.result_with_unit(Unicode)))?;
        }
        f.write_str("Unit converter")
    }

    fn is_at_fault(&self, field: Field) -> bool {
        matches!(&self.outcome, Outcome::Failed(failure) if failure.field() == Some(field))
    }

    fn domains(&self, f: &mut Formatter<'_>) -> fmt::Result {
        for &domain in Domain::LIST {
            let selected = if domain == self.domain { " selected" } else { "" };
            write!(f, r#"<option value="{}"{selected}>{}</option>"#, domain.name(), label(domain))?;
        }
        Ok(())
    }

    fn examples(&self, f: &mut Formatter<'_>) -> fmt::Result {
        for (topic, measurement, units, domain) in EXAMPLES {
            let link = self.link(measurement, units, domain);
            write!(
                f,
                r#"<li><a href="{}"><small>{topic}</small> {measurement} <b>→ {units}</b></a></li>"#,
                Text(&link)
            )?;
        }
        Ok(())
    }

    fn answer(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match &self.outcome {
            Outcome::Waiting => f.write_str(r#"<p class="waiting">Type a measurement, or pick an example below.</p>"#),
            Outcome::Converted(answer) => self.converted(answer, f),
            Outcome::Failed(failure) => self.failed(failure, f),
            Outcome::Refused(message) => write!(f, r#"<p class="failed message">{}</p>"#, Message(message)),
        }
    }

    fn converted(&self, answer: &Answer<'_>, f: &mut Formatter<'_>) -> fmt::Result {
        write!(
            f,
            r#"<div class="converted"><p class="result"><span id="value">{}</span><span class="unit">{}</span></p>"#,
            Text(&answer.result_text(Unicode)),
            Text(&answer.after_the_value(&answer.target_as_asked(Unicode))),
        )?;
        f.write_str(r#"<dl class="reading">"#)?;
        for (term, description) in reading::rows(answer) {
            write!(f, "<div><dt>{term}</dt><dd>{}</dd></div>", Text(&description))?;
        }
        f.write_str("</dl>")?;
        let assumption = answer.assumptions_text().map(|text| format!("Assuming that {text}"));
        for note in assumption.into_iter().chain(answer.remark()) {
            write!(f, r#"<p class="assumption">{}</p>"#, Message(&note))?;
        }
        if self.units.trim().is_empty() {
            let mut usual = answer.in_usual_units();
            usual.retain(|other| other.split.is_some() || other.converted.unit() != answer.converted.unit());
            let links = usual.iter().map(|other| {
                let label = other.result_text(Unicode) + &other.after_the_value(&other.simplified_target(Unicode));
                (label, [self.measurement, other.question.target])
            });
            self.links("Also", links, f)?;
        }
        f.write_str("</div>")
    }

    fn failed(&self, failure: &Failure<'_>, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(r#"<div class="failed">"#)?;
        if let Some([before, fault, after]) = failure.excerpt() {
            write!(f, r#"<p class="echo">{}<mark>{}</mark>{}</p>"#, Text(before), Text(fault), Text(after))?;
        }
        write!(f, r#"<p class="message">{}</p>"#, Message(&failure.to_string()))?;
        let alternatives = failure.alternatives();
        let links = alternatives.iter().map(|[measurement, units]| {
            let units = if self.units.trim().is_empty() { "" } else { units };
            let label = match (measurement == self.measurement.trim(), units.trim() == self.units.trim()) {
                (_, true) => measurement.clone(),
                (true, false) => units.to_owned(),
                (false, false) => format!("{measurement} → {units}"),
            };
            (label, [measurement.as_str(), units])
        });
        self.links("Try", links, f)?;
        f.write_str("</div>")
    }

    /// A row of links to other conversions, each a label with its measurement and its units. None make no row.
    fn links<'b>(
        &self,
        heading: &str,
        links: impl ExactSizeIterator<Item = (String, [&'b str; 2])>,
        f: &mut Formatter<'_>,
    ) -> fmt::Result {
        if links.len() == 0 {
            return Ok(());
        }
        write!(f, r#"<p class="suggestions">{heading}"#)?;
        for (label, [measurement, units]) in links {
            write!(f, r#" <a href="{}">{}</a>"#, Text(&self.link(measurement, units, self.domain)), Text(&label))?;
        }
        f.write_str("</p>")
    }

    /// The address of the page in another state. It is relative, so that the page works under a proxy's subpath.
    fn link(&self, measurement: &str, units: &str, domain: Domain) -> String {
        let mut query = form_urlencoded::Serializer::new(String::new());
        query.append_pair("measurement", measurement).append_pair("units", units);
        if domain != self.usual_domain {
            query.append_pair("domain", domain.name());
        }
        if !self.infers {
            query.append_pair("infer", "0");
        }
        format!("./?{}", query.finish())
    }
}

fn label(domain: Domain) -> String {
    match domain {
        Domain::Ucum => "UCUM".to_owned(),
        Domain::UsCustomary => "US customary".to_owned(),
        _ => {
            let (first, rest) = domain.name().split_at(1);
            first.to_uppercase() + rest
        }
    }
}

/// A message, with what it quotes in backticks set as code.
struct Message<'a>(&'a str);

impl Display for Message<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let mut rest = self.0;
        while let Some((words, quoting)) = rest.split_once('`')
            && let Some((quoted, after)) = quoting.split_once('`')
        {
            write!(f, "{}<code>{}</code>", Text(words), Text(quoted))?;
            rest = after;
        }
        Text(rest).fmt(f)
    }
}

/// Text that stays text, both between tags and in a quoted attribute.
struct Text<'a>(&'a str);

impl Display for Text<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.0.chars().try_for_each(|character| match character {
            '&' => f.write_str("&amp;"),
            '<' => f.write_str("&lt;"),
            '>' => f.write_str("&gt;"),
            '"' => f.write_str("&quot;"),
            '\'' => f.write_str("&#39;"),
            _ if character.is_control() && !character.is_whitespace() => f.write_char(char::REPLACEMENT_CHARACTER),
            _ => f.write_char(character),
        })
    }
}

//! The panel under the fields, which shows the answer or why there is none.

use std::fmt::{self, Display, Formatter};

use crate::fields::{Fields, domain_label};
use crate::html::{Message, Text};
use crate::outcome::{Converted, Outcome, Source};
use crate::shared::Charset::Unicode;
use crate::shared::{Answer, Failure, Question};
use crate::{details, namesakes};

pub struct Panel<'a> {
    pub fields: Fields<'a>,
    pub outcome: &'a Outcome<'a>,
}

/// A link to another conversion: its label, and its measurement and target.
type Link = (String, [String; 2]);

impl Display for Panel<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self.outcome {
            Outcome::Waiting => f.write_str(
                r#"<p class="waiting">Type a measurement, a unit or a whole question, or pick an example below.</p>"#,
            ),
            Outcome::Converted(converted) => self.converted(converted, f),
            Outcome::InDoubt(question, readings) => self.in_doubt(question, readings, f),
            Outcome::Failed(failure) => self.failed(failure, f),
            Outcome::BadFact(message) => {
                write!(f, r#"<p class="failed message"><span>In Via: {}</span></p>"#, Message(message))
            }
            Outcome::Refused(message) => {
                write!(f, r#"<p class="failed message"><span>{}</span></p>"#, Message(message))
            }
        }
    }
}

impl Panel<'_> {
    fn converted(&self, Converted { answer, usual, source }: &Converted<'_>, f: &mut Formatter<'_>) -> fmt::Result {
        write!(
            f,
            r#"<div class="converted"><p class="result"><span id="value">{}</span><span class="unit">{}</span></p>"#,
            Text(&answer.result_text(Unicode)),
            Text(&answer.after_the_value(&answer.target_as_asked(Unicode))),
        )?;
        f.write_str(r#"<dl class="reading">"#)?;
        let rows = if *source == Source::UnitAlone { details::of_unit(answer) } else { details::of_conversion(answer) };
        for (term, description) in rows {
            write!(f, "<div><dt>{term}</dt><dd>{}</dd></div>", Text(&description))?;
        }
        f.write_str("</dl>")?;
        for note in self.notes(answer, *source) {
            write!(f, r#"<p class="assumption">{}</p>"#, Message(&note))?;
        }
        self.namesakes(answer, *source, f)?;
        let link = |other: &Answer<'_>| {
            (other.result_with_unit(Unicode), [other.question.measurement, other.question.target].map(str::to_owned))
        };
        self.links("Usual units", usual.iter().map(link).collect(), f)?;
        f.write_str("</div>")
    }

    /// What was guessed, assumed or left unused.
    fn notes(&self, answer: &Answer<'_>, source: Source) -> impl Iterator<Item = String> {
        let Question { measurement, target, .. } = answer.question;
        let is_overruled = source == Source::WholeQuestion && self.fields.has_units();
        let has_unused_facts = !answer.question.calculator.facts.is_empty() && answer.formula("").is_none();
        let notes = [
            answer.assumptions_text().map(|text| format!("Assuming that {text}")),
            answer.remark(),
            answer.is_of_bare_number().then(|| {
                format!("This converts a number with no unit; if it has one, add it, as in `{measurement} {target}`")
            }),
            is_overruled.then(|| format!("The question names its own unit, so `{}` is not used", self.fields.units)),
            has_unused_facts.then(|| "This conversion needs no fact, so Via is not used".to_owned()),
            self.fields
                .domain_once
                .map(|domain| format!("This example is read in the {} domain", domain_label(domain))),
        ];
        notes.into_iter().flatten()
    }

    fn namesakes(&self, answer: &Answer<'_>, source: Source, f: &mut Formatter<'_>) -> fmt::Result {
        let chosen = answer.target_as_asked(Unicode);
        for taken in namesakes::taken(answer) {
            write!(f, r#"<p class="assumption namesake">Using the {}. Switch to"#, taken.name)?;
            for (position, (other, [measurement, target])) in taken.others.iter().enumerate() {
                // A target that the other name does not change stays as it was asked for.
                let units = match source {
                    _ if *target != chosen => target,
                    Source::BothFields | Source::WholeQuestion => answer.question.target,
                    Source::MeasurementAlone | Source::UnitAlone => "",
                };
                let address = Fields { measurement, units, ..self.fields }.address();
                let joint = if position == 0 { "" } else { " or" };
                write!(f, r#"{joint} <a href="{}">{other}</a>"#, Text(&address))?;
            }
            f.write_str(".</p>")?;
        }
        Ok(())
    }

    fn in_doubt(&self, question: &Question<'_>, readings: &[[String; 2]], f: &mut Formatter<'_>) -> fmt::Result {
        write!(
            f,
            r#"<div class="doubt"><p class="message">This can be read in more than one way. Which do you mean?</p>"#
        )?;
        f.write_str(r#"<p class="suggestions">"#)?;
        for [measurement, target] in readings {
            let label = if measurement == question.measurement { target } else { measurement };
            write!(f, r#"<a href="{}">{}"#, Text(&self.address(measurement, target)), Text(label))?;
            if let Ok(answer) = question.calculator.ask(measurement, target) {
                let answer = if self.is_no_target(target) { answer.in_leading_unit() } else { answer };
                write!(f, " <small>= {}</small>", Text(&answer.result_with_unit(Unicode)))?;
            }
            f.write_str("</a> ")?;
        }
        f.write_str("</p></div>")
    }

    fn failed(&self, failure: &Failure<'_>, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(r#"<div class="failed">"#)?;
        if let Some([before, fault, after]) = failure.excerpt() {
            write!(f, r#"<p class="echo">{}<mark>{}</mark>{}</p>"#, Text(before), Text(fault), Text(after))?;
        }
        write!(f, r#"<p class="message">{}</p>"#, Message(&failure.to_string()))?;
        if let Some((fact, example)) = failure.missing_fact() {
            write!(f, r#"<p class="assumption">Give the {fact} under Via, as in <code>{example}</code></p>"#)?;
        }
        let Fields { domain, usual_domain, .. } = self.fields;
        if domain != usual_domain {
            let address = Fields { domain: usual_domain, ..self.fields }.address();
            let [domain, usual] = [domain, usual_domain].map(domain_label);
            write!(f, r#"<p class="assumption">The domain is {domain}. "#)?;
            write!(f, r#"<a href="{}">Go back to {usual}</a>.</p>"#, Text(&address))?;
        }
        let question = failure.question;
        let link = |[measurement, target]: [String; 2]| {
            let label = match (measurement == question.measurement, target.trim() == question.target.trim()) {
                (_, true) => measurement.clone(),
                (true, false) => target.clone(),
                (false, false) => format!("{measurement} → {target}"),
            };
            (label, [measurement, target])
        };
        self.links("Try", failure.alternatives().into_iter().map(link).collect(), f)?;
        f.write_str("</div>")
    }

    /// A row of links. None make no row.
    fn links(&self, heading: &str, links: Vec<Link>, f: &mut Formatter<'_>) -> fmt::Result {
        if links.is_empty() {
            return Ok(());
        }
        write!(f, r#"<p class="suggestions">{heading}"#)?;
        for (label, [measurement, target]) in links {
            write!(f, r#" <a href="{}">{}</a>"#, Text(&self.address(&measurement, &target)), Text(&label))?;
        }
        f.write_str("</p>")
    }

    fn address(&self, measurement: &str, target: &str) -> String {
        let units = if self.is_no_target(target) { "" } else { target };
        Fields { measurement, units, ..self.fields }.address()
    }

    /// Whether `target` only stands in for one that nobody gave.
    fn is_no_target(&self, target: &str) -> bool {
        target == "*" && !self.fields.has_units()
    }
}

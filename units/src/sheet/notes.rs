//! What the user should know about the plans for a sheet.

use std::format;
use std::string::String;
use std::vec::Vec;

use units_data::sheet::{Column, Content, Error, Remedy, Standing, is_usual_stand_in, quoted};

use super::plan::{Plan, Wishes};

impl Wishes<'_> {
    /// Names the conversion of each column, and why one that looks as if it had a unit is left as it is.
    ///
    /// A note has the parts of an error, so that each way in can add its own words for the remedy.
    pub fn notes(&self, columns: &[Column], plans: &[Option<Plan>], sample: &dyn Fn(usize) -> Vec<f64>) -> Vec<Error> {
        let mut notes = Vec::new();
        let mut possible = Vec::new();
        for (column, plan) in columns.iter().zip(plans) {
            let (name, text) = (column.heading.name(), quoted(&column.heading.text));
            if let Some(plan) = plan {
                notes.extend(plan.of_heading.iter().map(|step| Error::new(step.describe(name))));
                notes.extend(sample(column.index).into_iter().find(|value| is_usual_stand_in(*value)).map(|value| {
                    let note = format!("{} has {value}, which may stand for no value", quoted(name));
                    Error::new(note).with_remedy(Remedy::Missing(value))
                }));
            } else if self.all.is_some() {
                notes.extend(why_left(column).map(|reason| Error::new(format!("{text} is left as it is: {reason}"))));
                let is_possible = column.heading.unit.as_ref().is_some_and(|unit| unit.standing == Standing::Possible);
                possible.extend((is_possible && column.content == Content::Numbers).then_some(text));
            }
        }
        if !possible.is_empty() {
            let remedy = Remedy::Unit { name: "NAME".into(), spelling: "UNIT".into() };
            notes.push(Error::new(format!("assuming no unit in {}", possible.join(", "))).with_remedy(remedy));
        }
        notes.extend(plans.iter().all(Option::is_none).then(|| Error::new("no column is converted")));
        notes
    }
}

/// Why `column` is not converted, unless that is plain to see.
fn why_left(column: &Column) -> Option<String> {
    let unit = column.heading.unit.as_ref()?;
    match (unit.standing, column.content) {
        (Standing::Unknown(error), Content::Numbers) => Some(format!("{error}")),
        (Standing::Guessed, Content::Numbers) => Some(super::step::guess(&unit.text, unit.settled()?)),
        (Standing::Clear | Standing::Guessed, Content::Text) => Some("most of its cells are not numbers".into()),
        _ => None,
    }
}

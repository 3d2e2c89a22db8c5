//! The facts to convert through, as they were typed.

use units::{PreciseUncertainMeasurement, PreciseUnit, Registry};
use units_data::tables::labels;

/// A density, a molar mass, a rate or the like.
#[derive(Clone, Debug)]
pub struct Fact {
    /// How a formula shows it.
    pub text: String,
    pub value: PreciseUncertainMeasurement,
}

impl Fact {
    /// Reads a measurement, a constant such as `[c]`, or two amounts that go together, such as `1 cup = 120 g`.
    pub fn read(registry: &Registry, text: &str) -> Result<Self, String> {
        let text = text.trim().replace(char::is_control, " ");
        let Some((below, above)) = text.split_once('=').map(|(left, right)| (left.trim(), right.trim())) else {
            return Ok(Self { value: amount(registry, &text)?, text });
        };
        let value =
            amount(registry, above)?.checked_div(amount(registry, below)?).map_err(|error| error.to_string())?;
        Ok(Self { text: format!("{above} per {below}"), value })
    }
}

fn amount(registry: &Registry, text: &str) -> Result<PreciseUncertainMeasurement, String> {
    // Only a constant may go without a number. `g/mol` alone is a molar mass that was left unfinished.
    let read = registry.parse_uncertain(text).or_else(|error| constant(registry, text).ok_or(error));
    read.map_err(|error| registry.explain(&error).to_string())
}

/// The physical constant that `text` names, with or without its square brackets: here `h` is Planck's, not the hour.
fn constant(registry: &Registry, text: &str) -> Option<PreciseUncertainMeasurement> {
    let is_constant = |unit: &PreciseUnit| {
        let mut constants = labels::all().iter().enumerate().filter(|(_, label)| label.field == "constants");
        constants.any(|(index, _)| {
            let constant = labels::unit(index).round();
            constant.data == unit.data() && constant.multiplier == unit.multiplier()
        })
    };
    let spellings = [text.to_owned(), format!("[{text}]")];
    let unit = spellings.iter().filter_map(|spelling| registry.parse_unit(spelling).ok()).find(is_constant)?;
    Some(PreciseUncertainMeasurement::new(1.0, 0.0, unit))
}

//! The facts to convert through, as they were typed.

use units::{ParseErrorKind, PreciseUncertainMeasurement, Registry};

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
    let read = match registry.parse_uncertain(text) {
        // Only a constant may go without a number. `g/mol` alone is a molar mass that was left unfinished.
        Err(error) if error.kind() == ParseErrorKind::ExpectedNumber && is_constant(registry, text) => {
            registry.parse_uncertain(&format!("1 {text}"))
        }
        read => read,
    };
    read.map_err(|error| registry.explain(&error).to_string())
}

fn is_constant(registry: &Registry, text: &str) -> bool {
    let Ok(unit) = registry.parse_unit(text) else { return false };
    let labels = units_data::tables::labels::all().iter().enumerate();
    let mut constants = labels.filter(|(_, label)| label.field == "constants");
    constants.any(|(index, _)| {
        let constant = units_data::tables::labels::unit(index).round();
        constant.data == unit.data() && constant.multiplier == unit.multiplier()
    })
}

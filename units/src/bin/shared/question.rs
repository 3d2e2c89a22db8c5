//! One conversion, as it was typed.

use units::__private::Request;

use super::calculator::Calculator;

/// A conversion as it was typed.
#[derive(Clone, Copy, Debug)]
pub struct Question<'a> {
    pub calculator: &'a Calculator,
    pub measurement: &'a str,
    /// A unit, falling units such as `ft,in`, or `*` or `<base>` for SI base units.
    pub target: &'a str,
}

impl<'a> Question<'a> {
    pub fn asks_for_base_units(&self) -> bool {
        matches!(self.target.trim(), "*" | "<base>")
    }

    /// The target up to its first comma, if it lists falling units, and else all of it.
    pub fn first_unit(&self) -> &'a str {
        // A comma may also be part of one unit, as in `1,5 m` and `gallon, US`.
        let falls = |(first, _): &(&str, &str)| {
            first.contains(|character: char| !character.is_ascii_digit() && !character.is_whitespace())
                && self.calculator.registry.parse_unit(self.target).is_err()
        };
        self.target.split_once(',').filter(falls).map_or(self.target, |(first, _)| first)
    }

    /// The measurement and the first unit, for inference to settle or explain.
    pub fn request(&self) -> Request<'a> {
        Request::between_texts(&self.calculator.registry, self.measurement, self.first_unit())
    }
}

//! The tables through which `units::typed` adds, multiplies and divides powers.

use std::fmt::Write;

use crate::read::typed_unit::POWERS;

/// The impls, as source text: every user builds this in a debug profile, where text is quicker than `quote!`.
pub fn power_tables() -> String {
    let mut tables = String::new();
    for a in POWERS {
        for b in POWERS {
            let share = (b != 0 && a % b == 0).then(|| a / b);
            for (table, result) in [("Sum", Some(a + b)), ("Multiple", Some(a * b)), ("Share", share)] {
                if let Some(c) = result.filter(|c| POWERS.contains(c)) {
                    let _ = write!(tables, "impl {table}<{b}> for Exponent<{a}> {{ type Output = Exponent<{c}>; }}");
                }
            }
        }
        let floor = a.div_euclid(2);
        let with_rest = if a % 2 == 0 { "Whole" } else { "half::PlusHalf<Whole>" };
        let halved = format!("type Floor = Exponent<{floor}>; type WithRest<Whole> = {with_rest};");
        let _ = write!(tables, "impl half::Halve for Exponent<{a}> {{ {halved} }}");
        if a != 0 {
            let list = format!("type List<B: BaseDimension, Rest: OwnBases> = Own<B, {a}, Rest>;");
            let _ = write!(tables, "impl Prepend for Exponent<{a}> {{ {list} }}");
        }
    }
    tables
}

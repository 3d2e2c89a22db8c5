//! Writing units, against reading them.

use std::ffi::CString;
use std::fmt::Write;
use std::hint::black_box;

use units::PreciseUnit;

use crate::{Times, each, inputs, parse_all, timing, udunits};

/// Compounds that no convention lists under any prefix, so that the writer has to search for their form.
const UNLISTED: &str = "psi/min|kW/gal|bar/h|MPa/min|mA/min|gal/ft^2|lb/mi|hp/lb^2|kJ/gal|Btu/(lb*h)|mol/(kg*h)|\
    lb/(ft^2*day)|W/(kg*K)|mg/(cm^2*h)|V/(m*K)|ft/K|kg/(m*h)|lbf/min|A/h|kPa/h|L/(mol*h)|V/min|ohm/K|psi/in";

pub fn listed() -> Times {
    let texts = inputs::list(inputs::COMPOUNDS);
    each(timing::compare(writer(&texts), || parse_all(&texts)), texts.len())
}

pub fn unlisted() -> Times {
    let (texts, system) = (inputs::list(UNLISTED), udunits::System::load());
    let c_texts: Vec<CString> = texts.iter().map(|text| CString::new(*text).unwrap()).collect();
    assert!(c_texts.iter().all(|text| system.parse(text)));
    let theirs = || {
        for text in &c_texts {
            black_box(system.parse(black_box(text)));
        }
    };
    each(timing::compare(writer(&texts), theirs), texts.len())
}

/// Work that writes the unit of each of `texts` into one buffer.
fn writer(texts: &[&str]) -> impl FnMut() + use<> {
    let units: Vec<PreciseUnit> = texts.iter().map(|text| text.parse().unwrap()).collect();
    let mut buffer = String::with_capacity(100);
    move || {
        for unit in &units {
            buffer.clear();
            write!(buffer, "{}", black_box(unit)).unwrap();
            black_box(&buffer);
        }
    }
}

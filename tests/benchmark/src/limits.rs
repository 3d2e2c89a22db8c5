//! That time is linear in the input up to the limit, and that past it the refusal is immediate.

use std::hint::black_box;

use units::{ParseErrorKind, PreciseMeasurement};

use crate::{Times, timing};

/// A beginning, a piece to repeat, and an end. Each makes the grammar look ahead in another way.
const SHAPES: [(&str, &str, &str); 11] = [
    ("1 m", "*ft/in", ""),
    ("1 m", " ", "/s"),
    ("1 m", "*((((((((s/s))))))))", ""),
    ("1 m", " US gallon per gallon (UK) times", " s"),
    ("1 m", "*sqrt(ft)/sqrt(in)", ""),
    ("1 m", " + one inch", ""),
    ("1 V", " rms", ""),
    ("1 m", " / 2 s * 2 s", ""),
    ("0.", "1234567890", " m"),
    ("1", " * (1 + 2)", " m"),
    ("1 kg of", " fine", " sand"),
];

fn read(text: &str) {
    black_box(&black_box(text).parse::<PreciseMeasurement>());
}

/// The times for a byte of the shape whose time grows fastest.
pub fn growth() -> Times {
    let per_byte = |(start, piece, end): (&str, &str, &str)| {
        let of_length = |len| format!("{start}{}{end}", piece.repeat((len - start.len() - end.len()) / piece.len()));
        let (long, short) = (of_length(1024), of_length(128));
        assert!(long.parse::<PreciseMeasurement>().is_ok(), "{long}");
        let times = timing::compare(|| read(&long), || read(&short));
        (times.0 / long.len() as f64, times.1 / short.len() as f64)
    };
    let by_growth = |a: &Times, b: &Times| (a.0 / a.1).total_cmp(&(b.0 / b.1));
    SHAPES.into_iter().map(per_byte).max_by(by_growth).unwrap()
}

pub fn refusal() -> Times {
    let (huge, just_over) = ("1".repeat(16_000_000), "1".repeat(1025));
    assert_eq!(huge.parse::<PreciseMeasurement>().unwrap_err().kind(), ParseErrorKind::TooLong);
    timing::compare(|| read(&huge), || read(&just_over))
}

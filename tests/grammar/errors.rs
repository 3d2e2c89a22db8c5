use ::units::{Measurement, ParseErrorKind, PreciseMeasurement, PreciseUnit, UncertainMeasurement, Unit};

use super::{all_mean, all_refused};

#[test]
fn messages_and_spans() {
    for (text, span, message) in [
        ("kg/meetr^3", 3..8, "unknown unit `meetr`; did you mean `meter`?"),
        ("kilomter", 0..8, "unknown unit `kilomter`; did you mean `kilometer`?"),
        ("mw", 0..2, "unknown unit `mw`; did you mean `MW` or `mW`?"),
        ("qqqqqqq", 0..7, "unknown unit `qqqqqqq`"),
        ("kg/(m^3", 3..4, "unbalanced parentheses: `(` has no partner"),
        ("kg)", 2..3, "unbalanced parentheses: `)` has no partner"),
        ("m/", 2..2, "a unit is missing at the end"),
        ("m//s", 2..3, "expected a unit, found `/`"),
        ("m^", 1..2, "`^` is not a power; write one as in `m^2`, `s^-1` or `Hz^(1/2)`"),
        (
            "kg*m^(2/3)",
            3..10,
            "no unit can hold `m^(2/3)`: powers must be whole or halves and not too large, and a level or custom unit takes none",
        ),
        ("m\u{1b}", 1..2, "unexpected `\u{fffd}`"),
        ("4,500 kg", 0..5, "`4,500` could be 4500 or 4.500; write it as one of those, or choose a decimal mark"),
    ] {
        let error = text.parse::<PreciseUnit>().unwrap_err();
        assert_eq!((error.span(), error.to_string().as_str()), (span, message));
    }
}

#[test]
fn a_suggestion_replaces_the_span() {
    for text in ["lb/fooot^2", "milimeters", "Farenheit", "gallosn"] {
        let error = text.parse::<PreciseUnit>().unwrap_err();
        let mut mended = text.to_owned();
        mended.replace_range(error.span(), error.suggestions().next().expect(text).as_str());
        assert!(mended.parse::<PreciseUnit>().is_ok(), "{mended}");
    }
}

#[test]
fn a_word_is_never_cut_up() {
    let words =
        ["monday", "status", "inchy", "ccg", "campers", "m\0", "kgms", "Msv", "m_s", "$5", "lb_tr_h", "lb mol-1", "mw"];
    for word in words {
        assert!(word.parse::<PreciseUnit>().is_err(), "{word}");
    }
}

#[test]
fn limits() {
    let nested = |depth: usize| format!("{}m{}", "(".repeat(depth), ")".repeat(depth));
    all_mean("m", &[&nested(32), &format!("{:1024}", "m")]);
    all_refused::<PreciseUnit>(ParseErrorKind::TooDeep, &[&nested(33), "sqrt(sqrt(sqrt(sqrt(m^16))))"]);
    all_refused::<PreciseUnit>(ParseErrorKind::TooLong, &[&format!("{:1025}", "m")]);
    all_refused::<PreciseUnit>(ParseErrorKind::Empty, &["", " \t"]);
}

#[test]
fn compact_types_refuse_what_they_would_lose() {
    all_refused::<Unit>(ParseErrorKind::NeedsPrecise, &["EUR", "Qm^2"]);
    all_refused::<Measurement>(ParseErrorKind::NeedsPrecise, &["5 EUR/kg"]);
    all_refused::<UncertainMeasurement>(ParseErrorKind::NeedsPrecise, &["1e50 m", "1 ± 1e-50 m"]);
}

#[test]
fn no_jumble_of_the_grammars_own_pieces_panics() {
    let pieces: Vec<_> =
        "m|kg|°C|per|square|squared|of|to the|or|and|a|half|dB|IU|EUR|$|%|'|\"|(|)|[|]|{|}|^|*|/|.|,|-|+|±|²|⁻|√|½|\
                          ∞|0|1|10|999|e|x| | |_|\\|&|<sup>|r20:|CXUN[|kilo|US|ft|in|\u{0}|米"
            .split('|')
            .collect();
    let mut random = fastrand::Rng::with_seed(2);
    for _ in 0..60_000 {
        let text: String = (0..random.usize(1..9)).map(|_| pieces[random.usize(..pieces.len())]).collect();
        for error in [text.parse::<PreciseUnit>().err(), text.parse::<PreciseMeasurement>().err()].into_iter().flatten()
        {
            assert!(text.get(error.span()).is_some(), "{text:?}: {error:?}");
        }
    }
}

use ::units::{Commodity, Domain, ParseErrorKind};
use units_data::model::RawUnit;
use units_data::read::{DecimalMark, Options, Reader, Syntax, SyntaxSet, UserNames, UserUnit};

const fn with(options: Options) -> Reader<'static> {
    Reader { options, user: None }
}

#[track_caller]
fn assert_means(reader: &Reader, pairs: &[(&str, &str)]) {
    for (text, standard) in pairs {
        assert_eq!(reader.unit(text), Ok(Reader::STANDARD.unit(standard).unwrap()), "{text}");
    }
}

#[test]
fn domains() {
    let domain = |domain| with(Options { domain, ..Options::STANDARD });
    assert_means(
        &domain(Domain::Cooking),
        &[("T", "tbsp"), ("t", "tsp"), ("C/min", "cup/min"), ("°C", "degC"), ("deg C", "degC")],
    );
    assert_means(&domain(Domain::Nuclear), &[("rad", "cGy"), ("mrad/h", "10 uGy/h"), ("radian", "rad")]);
    assert_means(&domain(Domain::All), &[("T", "tbsp"), ("as", "arcsec"), ("kt", "Gg")]);
    for height in ["5'3\"", "5' 3''", "5′-3″"] {
        assert_eq!(domain(Domain::Surveying).measurement(height).unwrap().0, 63.0, "{height}");
    }
}

#[test]
fn letter_case() {
    let caseless = with(Options { case_insensitive: true, ..Options::STANDARD });
    assert_means(
        &caseless,
        &[("KM/HR", "km/h"), ("MG/DL", "mg/dL"), ("A", "A"), ("KPA", "kPa"), ("N*M", "N*m"), ("DEG C", "degC")],
    );
    assert_means(&Reader::STANDARD, &[("KM", "km"), ("kwh", "kWh"), ("mhz", "MHz"), ("Kohm", "kohm"), ("Mpa", "MPa")]);
}

#[test]
fn single_slash() {
    let reader = with(Options { single_slash: true, ..Options::STANDARD });
    assert_means(&reader, &[("W/m*K", "W/(m*K)"), ("kg*m/s*A", "kg*m/(s*A)"), ("(W/m)*K", "W*K/m")]);
}

#[test]
fn strict_si() {
    let reader = with(Options { strict_si: true, ..Options::STANDARD });
    assert_means(&reader, &[("km/h", "km/h"), ("kilometres per second", "km/s"), ("degree Celsius", "degC")]);
    for text in ["Km", "Um", "ft", "kilogram force", "USD"] {
        assert!(reader.unit(text).is_err(), "{text}");
    }
}

#[test]
fn decimal_marks() {
    let value =
        |decimal, text| with(Options { decimal, ..Options::STANDARD }).measurement(text).map(|read| read.0).ok();
    assert_eq!(value(DecimalMark::Point, "4,500 kg"), Some(4500.0));
    assert_eq!(value(DecimalMark::Point, "4,5 kg"), None);
    assert_eq!(value(DecimalMark::Comma, "4,500 kg"), Some(4.5));
    assert_eq!(value(DecimalMark::Comma, "4.500 kg"), Some(4500.0));
    assert_eq!(value(DecimalMark::Comma, "4.5 kg"), Some(4.5));
}

#[test]
fn parts_of_the_grammar_switch_off() {
    for (syntax, text) in [
        (Syntax::Per, "m per s"),
        (Syntax::Phrases, "foot pound"),
        (Syntax::Of, "gal of oil"),
        (Syntax::Sums, "3 ft + 2 in"),
        (Syntax::Commodities, "gal{oil}"),
        (Syntax::Prefixes, "km"),
        (Syntax::LookAlikes, "ｍ"),
        (Syntax::Arithmetic, "m * 2"),
    ] {
        let reader = with(Options { disabled: SyntaxSet::EMPTY.with(syntax), ..Options::STANDARD });
        assert!(
            Reader::STANDARD.unit(text).is_ok() && reader.unit(text).is_err() && reader.unit("m/s").is_ok(),
            "{text}"
        );
    }
}

struct Plant;

impl UserNames for Plant {
    fn unit(&self, name: &str) -> Option<UserUnit> {
        let size = match name {
            "batch" | "bl==p" | "m" => "2 kg",
            "big batch" | "caddy" | "quarter" => "4 kg",
            _ => return None,
        };
        let unit: RawUnit = Reader::STANDARD.unit(size).unwrap();
        Some(UserUnit { unit, takes_prefixes: name == "batch" })
    }

    fn longest_name(&self) -> usize {
        9
    }

    fn commodity(&self, _name: &str) -> Option<Commodity> {
        None
    }
}

#[test]
fn users_units() {
    let reader = Reader { options: Options::STANDARD, user: Some(&Plant) };
    assert_means(
        &reader,
        &[
            ("batches/h", "2 kg/h"),
            ("big batches", "4 kg"),
            ("caddies", "4 kg"),
            ("kilobatch", "2 t"),
            ("kbatch", "2 t"),
            ("s/bl==p^2", "s/(4 kg^2)"),
            ("m", "2 kg"),
            ("ms", "ms"),
            ("square batch", "4 kg^2"),
        ],
    );
    assert_eq!(reader.measurement("two quarters"), reader.measurement("2 caddies"));
    assert_eq!(reader.measurement("half a batch"), Ok((0.5, reader.unit("batch").unwrap())));
    assert_eq!(reader.unit("kilocaddy").unwrap_err().kind(), ParseErrorKind::UnknownUnit);
}

use std::ops::Range;

use units::ParseErrorKind::{self, NotUcum, OutOfRange, TooDeep, TooLong, UnbalancedBracket, Unrepresentable};
use units::{Domain, PreciseMeasurement, PreciseUnit, Registry};
use units_data::tables::ucum::{Algebra, atoms};

use crate::{assert_close, ratio, unit};

fn registry() -> Registry {
    Registry::new().with_domain(Domain::Ucum)
}

fn ucum(code: &str) -> PreciseUnit {
    registry().parse_unit(code).unwrap_or_else(|error| panic!("{code}: {error}"))
}

fn refusal(code: &str) -> (ParseErrorKind, Range<usize>) {
    let error = registry().parse_unit(code).expect_err(code);
    (error.kind(), error.span())
}

#[test]
fn terms_are_read_from_left_to_right() {
    for (code, ordinary) in [
        ("kg.m/s2", "N"),
        ("J/kg.K", "J*K/kg"),
        ("J/(kg.K)", "J/(kg*K)"),
        ("m/(s/(g/K))", "m*g/(s*K)"),
        ("/m.s", "s/m"),
        ("/(m.s)", "1/(m*s)"),
        ("m+2.s-1", "m^2/s"),
        ("m0", "1"),
        ("10*3/uL", "1e12/m^3"),
        ("10^-3.m", "mm"),
        ("mL/(8.h)", "0.125 mL/h"),
        ("4.[pi].10*-7.N/A2", "4e-7*pi*H/m"),
        ("cm2", "cm^2"),
        ("dam", "10 m"),
        ("KiBy", "8192 bit"),
        ("K4.mol2", "K^4*mol^2"),
        ("[m/s2/Hz^(1/2)]", "m/(s^2*sqrt(Hz))"),
    ] {
        assert_eq!(ucum(code), unit(ordinary), "{code}");
    }
}

#[test]
fn annotations_mean_nothing() {
    for (annotated, bare) in [
        ("{RBC}", "1"),
        ("mg{a/b.(c}/dL", "mg/dL"),
        ("{a}.rad2{b}", "sr"),
        ("10{x}", "10"),
        ("g/(8.h){shift}", "g/8/h"),
        ("m{}", "m"),
    ] {
        assert_eq!(ucum(annotated), ucum(bare), "{annotated}");
    }
}

#[test]
fn atoms_have_the_sizes_that_ucum_gives_them() {
    for (code, target, expected) in [
        ("a", "d", 365.25),
        ("mo", "d", 30.4375),
        ("mm[Hg]", "Pa", 133.322),
        ("[Btu]", "J", 1054.35),
        ("[ft_us]", "m", 1200.0 / 3937.0),
        ("[mi_br]", "m", 63360.0 * 0.02539998),
        ("[min_br]", "L", 4.54609 / 4.0 / 2.0 / 4.0 / 5.0 / 8.0 / 60.0),
        ("[tsp_us]", "[in_i]3", 231.0 / 768.0),
        ("[didot]", "cm", 32.48 / 12.0 / 12.0 / 6.0),
        ("[ly]", "m", 9_460_730_472_580_800.0),
        ("Oe", "A/m", 250.0 / std::f64::consts::PI),
        ("U", "nkat", 1000.0 / 60.0),
        ("[LPF]", "1", 100.0),
        ("By", "1", 8.0),
    ] {
        assert_close(ratio(ucum(code), ucum(target)), expected, code);
    }
}

#[test]
fn special_units_convert_by_their_functions() {
    for (value, code, target, expected) in [
        (37.0, "Cel", "[degF]", 98.6),
        (80.0, "[degRe]", "Cel", 100.0),
        (500.0, "mCel", "K", 273.65),
        (9.0, "[degF]/h", "K/h", 5.0),
        (1.0, "J.Cel-1", "J/K", 1.0),
        (1.0, "B", "dB", 10.0),
        (100.0, "mB", "dB", 1.0),
        (3.0, "B[W]", "kW", 1.0),
        (30.0, "dB[W]", "kW", 1.0),
        (2.0, "B[V]", "V", 10.0),
        (40.0, "dB[SPL]", "mPa", 2.0),
        (20.0, "dB[10.nV]", "nV", 100.0),
        (7.0, "[pH]", "nmol/L", 100.0),
        (100.0, "%[slope]", "deg", 45.0),
        (2.0, "[hp'_C]", "1", 1e-4),
        (3.0, "bit_s", "1", 8.0),
    ] {
        assert_close(PreciseMeasurement::new(value, ucum(code)).value_as(ucum(target)).ok(), expected, code);
    }
}

#[test]
fn each_arbitrary_unit_converts_only_to_itself() {
    let is_arbitrary = |unit: PreciseUnit| unit.data().custom_number().or(unit.data().custom_count_number()).is_some();
    let arbitrary: Vec<&str> = atoms().iter().map(|atom| atom.code).filter(|code| is_arbitrary(ucum(code))).collect();
    assert_eq!(arbitrary.len(), 41);
    for a in &arbitrary {
        assert_eq!(ratio(ucum(a), ucum("1")), None, "{a}");
        for b in &arbitrary {
            assert_eq!(ratio(ucum(a), ucum(b)).is_some(), a.eq_ignore_ascii_case(b), "{a} to {b}");
        }
    }
    assert_eq!(ratio(ucum("k[IU]/L"), unit("IU/mL")), Some(1.0));
    assert_eq!(
        ["[arb'U]", "[IU]", "[IR]", "[Lf]"].map(|code| ucum(code).data().custom_count_number()),
        [1, 2, 3, 4].map(Some)
    );
    assert_eq!(["[USP'U]", "[CFU]", "[kp_Q]"].map(|code| ucum(code).data().custom_number()), [960, 976, 995].map(Some));
}

#[test]
fn only_metric_atoms_take_prefixes() {
    assert_eq!(atoms().len(), 312);
    let is_atom = |code: &str| atoms().iter().any(|atom| atom.code == code);
    for atom in atoms().iter().filter(|atom| atom.algebra == Algebra::Free) {
        for (prefix, scale) in
            [("y", 1e-24), ("u", 1e-6), ("da", 10.0), ("k", 1e3), ("Y", 1e24), ("Ti", 1024_f64.powi(4))]
        {
            let code = format!("{prefix}{}", atom.code);
            match registry().parse_unit(&code) {
                _ if is_atom(&code) => {}
                Ok(read) if atom.metric => {
                    assert_close(Some(read.multiplier() / ucum(atom.code).multiplier()), scale, &code)
                }
                read => assert!(!atom.metric && read.is_err(), "{code}"),
            }
        }
    }
}

#[test]
fn the_case_insensitive_codes_are_a_set_of_their_own() {
    let caseless = registry().with_case_insensitive(true);
    for (capitals, code) in [
        ("MG/DL", "mg/dL"),
        ("MM[HG]", "mm[Hg]"),
        ("KPAL", "kPa"),
        ("PA", "pA"),
        ("MAW.HR", "MW.h"),
        ("MW", "mW"),
        ("H", "H"),
        ("GAL", "GL"),
        ("DAM", "dam"),
        ("ZOMOL", "zmol"),
        ("MIBBY", "MiBy"),
        ("ANN_J", "a_j"),
        ("[DEGRE]", "[degRe]"),
        ("DB[10.NV]", "dB[10.nV]"),
        ("[RAD]", "RAD"),
    ] {
        for spelling in [capitals, &capitals.to_lowercase()] {
            assert_eq!(caseless.parse_unit(spelling), Ok(ucum(code)), "{spelling}");
        }
    }
    for code in ["R", "KIBY", "ZM", &"M".repeat(30)] {
        assert!(caseless.parse_unit(code).is_err(), "{code}");
    }
}

#[test]
fn what_ucum_does_not_allow_is_refused_at_its_place() {
    for (code, kind, span) in [
        ("m/", NotUcum, 2..2),
        ("m//s", NotUcum, 2..3),
        ("(/m)", NotUcum, 1..2),
        ("()", NotUcum, 1..2),
        ("kg/mmHg", NotUcum, 3..7),
        ("m s", NotUcum, 0..3),
        ("m*s", NotUcum, 0..3),
        ("m^2", NotUcum, 0..3),
        ("m2-1", NotUcum, 0..4),
        ("m-", NotUcum, 0..2),
        ("(m)2", NotUcum, 3..4),
        ("g/12h", NotUcum, 2..5),
        ("ug(8.h)", NotUcum, 2..7),
        ("10+3", NotUcum, 0..4),
        ("m/0", NotUcum, 2..3),
        ("µg", NotUcum, 0..3),
        ("kmin", NotUcum, 0..4),
        ("Qm", NotUcum, 0..2),
        ("kiBy", NotUcum, 0..4),
        ("[in_i", NotUcum, 0..5),
        ("{a}m", NotUcum, 3..4),
        ("m{a}{b}", NotUcum, 4..7),
        ("m{a b}", NotUcum, 3..4),
        ("m{錠}", NotUcum, 2..5),
        ("dB/km", NotUcum, 0..5),
        ("/[pH]", NotUcum, 1..5),
        ("[degRe]2", NotUcum, 0..8),
        ("m{a", UnbalancedBracket, 1..2),
        ("g/((m)", UnbalancedBracket, 2..3),
        ("m)", UnbalancedBracket, 1..2),
        ("cB[SPL]", Unrepresentable, 0..7),
        ("2.[pH]", Unrepresentable, 0..6),
        ("[IU]/[CFU]", Unrepresentable, 5..10),
        ("m10000", OutOfRange, 0..6),
        ("10*400", OutOfRange, 0..6),
    ] {
        assert_eq!(refusal(code), (kind, span), "{code}");
    }
}

#[test]
fn the_limits_are_those_of_the_ordinary_grammar() {
    let nested = |depth: usize| format!("{}m{}", "1/(".repeat(depth), ")".repeat(depth));
    assert_eq!([ucum(&nested(32)), ucum(&nested(31))], [unit("m"), unit("1/m")]);
    assert_eq!(refusal(&nested(33)).0, TooDeep);
    assert_eq!(ucum(&format!("dm{}", ".s/s".repeat(255))), unit("dm"));
    assert_eq!(refusal(&format!("dam{}.1", ".s/s".repeat(255))).0, TooLong);
}

#[test]
fn a_jumble_of_pieces_gets_a_unit_or_a_span_inside_it() {
    let pieces =
        ["m", "k", "B", "Cel", "10*", "9", "0", "-", "+", ".", "/", "(", ")", "{", "}", "[", "]", "[IU]", "é", " "];
    let mut random = fastrand::Rng::with_seed(22);
    for _ in 0..20_000 {
        let text: String = (0..random.usize(1..10)).map(|_| random.choice(pieces).unwrap()).collect();
        match registry().with_case_insensitive(random.bool()).parse_unit(&text) {
            Ok(unit) => assert!(unit.is_valid(), "{text}"),
            Err(error) => assert!(text.get(error.span()).is_some(), "{text}"),
        }
    }
}

#[test]
fn the_ordinary_grammar_reads_a_bracketed_atom_as_a_last_resort() {
    assert_eq!(unit("[lb_av]/[in_i]^2"), unit("lb/in^2"));
    assert_eq!(unit("[MPL'U]/mL"), ucum("[MPL'U]/mL"));
    assert_eq!([unit("[S]"), unit("[kg m]")], [unit("S"), unit("kg*m")]);
    for code in ["[oz_tr]", "[ft_us]", "[cup_m]", "[hp'_C]", "[kp_M]"] {
        assert_eq!(unit(code), ucum(code), "{code}");
    }
}

use units::{DefineError, DefinitionsError, Domain, LineErrorKind, PreciseUnit, Registry};

use crate::standard;

const GOLDEN: &str = include_str!("golden.units");

/// Each definition's name, its unit, and its direction as a file writes it.
fn load(file: impl AsRef<[u8]>) -> Vec<(String, &'static str, PreciseUnit)> {
    let mut registry = Registry::new();
    registry.load_definitions(file).unwrap_or_else(|error| panic!("{error}"));
    let described = registry.units().map(|definition| {
        let direction = match (definition.is_input(), definition.is_output()) {
            (true, true) => "=",
            (true, false) => "=>",
            (false, _) => "<=",
        };
        let read = registry.parse_unit(&format!("{}/s", definition.name())).ok();
        assert_eq!(read, definition.is_input().then(|| definition.unit() / standard("s")), "{}", definition.name());
        (definition.name().to_owned(), direction, definition.unit())
    });
    described.collect()
}

#[test]
fn the_format_is_stable() {
    let expected = [
        ("plain", "=", "2 m"),
        ("doubled", "=", "3 m"),
        ("comma", "=", "4 m"),
        ("semicolon", "=", "5 m"),
        ("tab", "=", "6 m"),
        ("lined_up", "=", "7 m"),
        ("both_ways", "=", "8 m"),
        ("bracket", "=", "9 m"),
        ("read_only", "=>", "10 m"),
        ("read_only_too", "=>", "11 m"),
        ("written_only", "<=", "12 m"),
        ("long step", "=", "13 m"),
        ("µ_step", "=", "14 um"),
        ("quoted", "=", "15 m"),
        ("a==b", "=", "16 m"),
        ("c,,d", "=", "17 m"),
        ("'lone", "=", "18 m"),
        ("e\"\"", "=", "19 m"),
        ("f\"\"", "=", "20 m"),
        ("it's", "=", "21 m"),
        ("g\\", "=", "22 m"),
        ("curly", "=", "23 m"),
        ("built", "=", "24 m"),
        ("rate", "=", "13 m/h"),
        ("fraction", "=", "2.5 in"),
        ("halved", "=", "0.5 in"),
        ("price", "=", "5 $"),
        ("alias", "=", "degC"),
        ("falling", "=", "63 in"),
        ("worded", "=", "24 m"),
        ("in_quotes", "=", "25 m"),
        ("padded", "=", "26 m"),
        ("replaced", "=", "27 m"),
    ];
    assert_eq!(load(GOLDEN), expected.map(|(name, direction, unit)| (name.to_owned(), direction, standard(unit))));
}

#[test]
fn a_file_reads_the_same_however_it_was_saved() {
    let windows = GOLDEN.replace('\n', "\r\n");
    let utf16 = |text: &str, order: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(order).collect::<Vec<_>>();
    let windows_1252 = windows.replace('“', "\u{93}").replace('”', "\u{94}").chars().map(|c| c as u8).collect();
    for file in [
        format!("\u{feff}{windows}").into_bytes(),
        GOLDEN.replace('\n', "\r").into_bytes(),
        GOLDEN.trim_end().into(),
        utf16(&format!("\u{feff}{windows}"), u16::to_le_bytes),
        utf16(&format!("\u{feff}{GOLDEN}"), u16::to_be_bytes),
        utf16(&windows, u16::to_le_bytes),
        utf16(GOLDEN, u16::to_be_bytes),
        windows_1252,
    ] {
        assert_eq!(load(file), load(GOLDEN));
    }
}

#[test]
fn each_bad_line_is_reported_and_the_good_ones_load() {
    let long = "m".repeat(9000);
    let file = format!(
        "pallet = 48 dozen\r\nskid\r\nbin =\r\n\r\n= 3 m\r\n2x = 3 m\r\nload = 3 palets\r\nlot = 4 dozen # boxes\r\n\
         wide = {long}\r\n# {long}\r\nloop = 2 loop\r\ntruck = 26 pallets\r\n"
    );
    let mut plant = Registry::new();
    let error = plant.load_definitions(file).unwrap_err();
    assert_eq!(plant.units().map(|unit| unit.name()).collect::<Vec<_>>(), ["pallet", "truck"]);

    let lines: Vec<_> = error.lines().iter().map(|line| (line.number(), line.kind())).collect();
    assert!(
        matches!(
            lines[..],
            [
                (2, LineErrorKind::NoDefinition),
                (3, LineErrorKind::NoDefinition),
                (5, LineErrorKind::Name(DefineError::EmptyName)),
                (6, LineErrorKind::Name(DefineError::UnreadableName)),
                (7, LineErrorKind::Definition(_)),
                (8, LineErrorKind::TrailingComment),
                (9, LineErrorKind::TooLong),
                (11, LineErrorKind::Definition(_)),
            ]
        ),
        "{error}"
    );
    let message = error.to_string();
    assert_eq!(message.lines().count(), 8);
    assert_eq!(message.lines().next(), Some("line 2: \"skid\" defines nothing; write `name = definition`"));
}

#[test]
fn a_pair_or_sides_in_a_definition_are_arithmetic() {
    for (definition, unit) in [("3000/60 Hz", "50 Hz"), ("2 x 3 m", "6 m"), ("12 x 12", "gross"), ("10/4 mg", "2.5 mg")]
    {
        assert_eq!(load(format!("thing = {definition}"))[0].2, standard(unit), "{definition}");
    }
}

#[test]
fn a_definition_that_has_no_one_size_is_refused() {
    for definition in ["0 m", "20 degC", "3 dBm", "4,500 m", "3 +/- 1 m", "1e999 m", "3-5 m"] {
        let mut registry = Registry::new();
        assert!(registry.load_definitions(format!("thing = {definition}")).is_err(), "{definition}");
        assert_eq!(registry.units().len(), 0);
    }
}

#[test]
fn definitions_are_read_in_the_registrys_domain_even_while_switched_off() {
    let mut kitchen = Registry::new().with_domain(Domain::Cooking);
    kitchen.set_units_enabled(false);
    kitchen.load_definitions("glug = 2 T\nsplosh = 3 glugs").unwrap();
    assert!(kitchen.parse_unit("splosh").is_err());
    kitchen.set_units_enabled(true);
    assert_eq!(kitchen.parse_unit("splosh").unwrap(), standard("6 tbsp"));
}

#[test]
fn files_on_disk() {
    let mut registry = Registry::new();
    registry.load_definitions_file(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/registry/golden.units")).unwrap();
    assert_eq!(registry.parse_unit("plain").unwrap(), standard("2 m"));
    assert!(matches!(registry.load_definitions_file("no-such-file"), Err(DefinitionsError::Io(_))));
}

#[test]
fn a_file_over_the_limit_loads_nothing() {
    let mut file = b"plain = 2 m\n".to_vec();
    file.resize((16 << 20) + 1, b'\n');
    let mut registry = Registry::new();
    assert!(matches!(registry.load_definitions(file), Err(DefinitionsError::TooLarge)));
    assert_eq!(registry.units().len(), 0);
}

#[test]
fn mutated_files_never_panic_and_load_only_names_that_read_back() {
    let mut random = fastrand::Rng::with_seed(4);
    for _ in 0..200 {
        let mut file = GOLDEN.as_bytes().to_vec();
        for _ in 0..20 {
            let place = random.usize(..file.len());
            file[place] = if random.bool() { random.u8(..) } else { *random.choice(b"\"'\\=<>,;#\t\r\n ").unwrap() };
        }
        let mut registry = Registry::new();
        drop(registry.load_definitions(&file));
        for definition in registry.units().filter(|definition| definition.is_input()) {
            assert_eq!(registry.parse_unit(definition.name()).ok(), Some(definition.unit()), "{}", definition.name());
        }
    }
}

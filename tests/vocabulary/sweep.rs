//! The whole vocabulary, with its prefixes, plurals and letter cases, against what else is spelt that way.
//!
//! Each test lists every clash that is allowed, so a new definition that makes another has to be looked at.

use std::collections::BTreeSet;

use units::{Commodity, NamedUnit, PreciseUnit, Registry};

const ELEMENTS: &str = "H He Li Be B C N O F Ne Na Mg Al Si P S Cl Ar K Ca Sc Ti V Cr Mn Fe Co Ni Cu Zn Ga Ge As Se Br Kr \
    Rb Sr Y Zr Nb Mo Tc Ru Rh Pd Ag Cd In Sn Sb Te I Xe Cs Ba La Ce Pr Nd Pm Sm Eu Gd Tb Dy Ho Er Tm Yb Lu Hf Ta W Re Os \
    Ir Pt Au Hg Tl Pb Bi Po At Rn Fr Ra Ac Th Pa U Np Pu Am Cm Bk Cf Es Fm Md No Lr";
const COMPOUNDS: &str = "CO CO2 CH4 C2H6 C6H6 N2O NO NO2 NO3 NOx NH3 NH4 SO2 SO4 SOx SF6 CF4 NF3 O2 O3 H2O H2S H2SO4 HCl \
    HCN HCO3 HF HNO3 NaCl NaOH KCl KOH K2O CaO CaCO3 MgO P2O5 PO4 SiO2 CFC HFC PFC PAH PCB VOC DMS THC";
const ABBREVIATIONS: &str = "AC DC AM PM NA na n.a. ND nd n.d. NC ID OD OK No no Nr max avg std SD SE CI RMS pp pkg BX \
    CS CTN GPS USB LED CPU RAM PDF DNA BMI GDP USA UK EU UN AI IT IC HV LV THD SNR TOC BOD COD TSS TDS DO ORP TBD ETA \
    UAS HPE MX NP DM CH RD GI etc vs VS eg ie approx est ref qty num misc tot sum net null none nil unk err \
    off on yes true low high pos neg bool enum text str int hex dec bin raw mode flag id idx code LSB AT AS BY try";

fn read(text: &str) -> Option<PreciseUnit> {
    text.parse().ok()
}

fn set(list: &str) -> BTreeSet<String> {
    list.split_whitespace().map(String::from).collect()
}

/// The words of `list` that are read as a unit.
fn units_among(list: &str) -> String {
    list.split_whitespace().filter(|word| read(word).is_some()).collect::<Vec<_>>().join(" ")
}

/// Every symbol, with each common prefix that it takes, and the unit that the two make.
fn symbols() -> Vec<(String, PreciseUnit)> {
    let prefixes = [("", 1.0), ("n", 1e-9), ("u", 1e-6), ("m", 1e-3), ("k", 1e3), ("M", 1e6), ("G", 1e9)];
    let stems = NamedUnit::all().flat_map(|named| named.spellings().map(move |text| (text, named.unit())));
    let stems = stems.filter(|(text, _)| text.len() <= 5 && text.bytes().all(|byte| byte.is_ascii_alphabetic()));
    let prefixed = stems.flat_map(|(stem, unit)| {
        prefixes.map(|(prefix, size)| (format!("{prefix}{stem}"), PreciseUnit::new(size, unit)))
    });
    prefixed.filter(|(text, unit)| read(text) == Some(*unit)).collect()
}

#[test]
fn a_currency_code_is_its_currency() {
    let letters = || 'A'..='Z';
    let triples =
        letters().flat_map(|a| letters().flat_map(move |b| letters().map(move |c| String::from_iter([a, b, c]))));
    let codes: Vec<String> = triples.filter(|code| Commodity::currency(code).is_some()).collect();
    assert!(codes.len() > 170);
    let is_other = |code: &&String| read(code).map(PreciseUnit::commodity) != Commodity::currency(code);
    // Cups, kilograms and shaft horsepower.
    assert_eq!(codes.iter().filter(is_other).collect::<Vec<_>>(), ["CUP", "KGS", "SHP"]);
}

#[test]
fn a_formula_is_a_unit_only_if_people_write_the_unit_so() {
    assert_eq!(units_among(COMPOUNDS), "");
    // The symbols of units, and then symbols with a capital that starts a cell of a table, as in `Cd/m2` and `75 Cl`.
    let (symbols, capitalized) =
        ("H B C N F Mg P S K V Ga As Mo Ba Pm Tb Tm W Pt Tl Pb Bi At Fr Pa U Np Es", "Cl Sr Ru Cd In Dy Au Pu Cm Cf");
    assert_eq!(set(&units_among(ELEMENTS)), &set(symbols) | &set(capitalized));
}

#[test]
fn an_abbreviation_is_no_unit() {
    assert_eq!(units_among(ABBREVIATIONS), "");
}

#[test]
fn a_symbol_with_an_s_is_its_plural_or_times_a_second() {
    let second = read("s").unwrap();
    let is_other = |(text, unit): &(String, PreciseUnit)| {
        text.len() > 1 && read(&format!("{text}s")).is_some_and(|found| found != *unit && found != *unit * second)
    };
    let others: BTreeSet<String> = symbols().into_iter().filter(is_other).map(|(text, _)| text + "s").collect();
    let rates = "bps kbps Mbps Gbps GBps flops kflops Mflops Gflops FLOPs kFLOPs MFLOPs GFLOPs cfs mPs MPs";
    // These are the plurals of a common symbol in another case, and not of the rarer one that they start with.
    let plurals = "BRLs Gals Gms LTs MGs Mgs MLs Mls Mbars RADs kTs pcs";
    assert_eq!(others, set(&format!("{rates} {plurals} uas")));
}

#[test]
fn a_guess_at_letter_case_never_swaps_milli_and_mega_where_case_was_chosen() {
    let mut swapped = BTreeSet::new();
    let symbols = symbols();
    for (text, unit) in symbols.iter().filter(|(text, _)| text.starts_with(['m', 'M']) && text.len() > 1) {
        let (prefix, stem) = text.split_at(1);
        let typed =
            if prefix == "m" { format!("m{}", stem.to_uppercase()) } else { format!("M{}", stem.to_lowercase()) };
        let is_guess = symbols.iter().all(|(symbol, _)| *symbol != typed);
        if is_guess && read(&typed).is_some_and(|found| found.data() == unit.data() && found != *unit) {
            swapped.insert(typed);
        }
    }
    // These two are no guesses, but defined symbols whose stems are read only with a prefix.
    assert_eq!(swapped, set("Mb mD"));
}

#[test]
fn ignoring_case_changes_no_symbol_that_has_both_cases() {
    let caseless = Registry::new().with_case_insensitive(true);
    let is_mixed = |text: &str| text.contains(char::is_lowercase) && text.contains(char::is_uppercase);
    let mixed: Vec<_> = symbols().into_iter().filter(|(text, _)| is_mixed(text)).collect();
    assert!(mixed.len() > 500);
    for (text, unit) in mixed {
        assert_eq!(caseless.parse_unit(&text).ok(), Some(unit), "{text}");
    }
}

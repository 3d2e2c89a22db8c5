//! Kinds: what a unit holds besides bases and a size. Each is a base of its own in a type.

use std::sync::LazyLock;

use proc_macro2::TokenStream;
use quote::{format_ident, quote};
use units_data::convert::is_arbitrary_decibel;
use units_data::model::commodity::{Commodity, MarkProduct};
use units_data::model::dimension::{Base, Special, UnitData, Unpacked};
use units_data::model::{ExactUnit, RawUnit};
use units_data::read::Reader;
use units_data::tables::{commodity, labels};

/// A currency, a commodity, a package, a flag, an arbitrary unit or the decibel.
///
/// Kinds sort here as their keys do in a type.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub enum Kind {
    /// By its index in [`LISTED`].
    Listed(usize),
    /// A mark or an arbitrary unit that no list has, by a name that says which it is.
    Named(String, Class),
}

/// The classes of `units::typed::kind`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Class {
    Flag,
    Gain,
    Arbitrary,
    Money,
    Mark,
}

/// A kind that has a type of its own, so that the compiler's errors can name it in words.
pub struct ListedKind {
    pub name: String,
    pub class: Class,
    /// The simplest unit that holds it once.
    pub unit: RawUnit,
}

/// The name, class and unit of the kinds that are not named after an entry of the definitions.
const FIRST: [(&str, Class, &str); 7] = [
    ("Sievert", Class::Flag, "Sv"),
    ("Becquerel", Class::Flag, "Bq"),
    ("StandardGas", Class::Flag, "scf"),
    ("SpecialPurpose", Class::Flag, "eflag"),
    ("Reactive", Class::Flag, "var"),
    ("PerUnit", Class::Flag, "pu"),
    ("Decibel", Class::Gain, "dB"),
];

/// Every kind that has a type of its own. `units` declares those types from this list.
pub static LISTED: LazyLock<Vec<ListedKind>> = LazyLock::new(|| {
    let read = |text| Reader::STANDARD.unit(text).expect("the vocabulary has this unit");
    let first = FIRST.map(|(name, class, unit)| (name, class, read(unit)));
    let units = labels::all().iter().enumerate().filter_map(|(index, label)| {
        let unit = labels::unit(index).round();
        match Unpacked::of(unit.data)? {
            // `puMW` and `pukW` are the same fraction, so their sizes must not convert. Each is therefore a kind.
            Unpacked { flags, .. } if flags.per_unit => Some((label.name, Class::Flag, unit)),
            Unpacked { special: Special::Custom { inverted: false, .. }, .. } if unit.data.base_count() == 0 => {
                Some((label.name, Class::Arbitrary, RawUnit { multiplier: 1.0, ..unit }))
            }
            _ => None,
        }
    });
    let currencies = commodity::currency_codes()
        .filter_map(|code| Some((code, Class::Money, RawUnit::of_mark(Commodity::currency(code)?))));
    let goods = commodity::listed_names().map(|name| (name, Class::Mark, RawUnit::of_mark(Commodity::from_name(name))));

    let mut listed: Vec<ListedKind> = Vec::new();
    for (name, class, unit) in first.into_iter().chain(units).chain(currencies).chain(goods) {
        let name = type_name(name);
        if !name.starts_with(char::is_numeric) && !listed.iter().any(|kind| kind.unit == unit || kind.name == name) {
            listed.push(ListedKind { name, class, unit });
        }
    }
    listed
});

/// `crude oil` as `CrudeOil`.
fn type_name(name: &str) -> String {
    let words = name.split(|letter: char| !letter.is_ascii_alphanumeric()).filter(|word| !word.is_empty());
    words.map(|word| word[..1].to_ascii_uppercase() + &word[1..]).collect()
}

impl Kind {
    /// The kinds that one name of a unit brings, each with twice its power.
    pub fn all_in(unit: &ExactUnit) -> Vec<(Self, i32)> {
        let data = unit.data.without_origin();
        let mut kinds = Self::of_marks(MarkProduct::of(unit.mark, data));
        let Some(Unpacked { flags, special, .. }) = Unpacked::of(data) else { return kinds };
        if flags.per_unit
            && let Some(kind) = Self::with_unit(unit.round())
        {
            kinds.push((kind, 2));
            return kinds;
        }
        kinds.extend(flags.per_unit.then(|| (Self::called("PerUnit"), 2)));
        kinds.extend(flags.i.then(|| (Self::called("Reactive"), 2)));
        kinds.extend(flags.e.then(|| Self::of_e_flag(data)));
        match special {
            Special::None => {}
            Special::Equation(_) => kinds.push((Self::decibel(), 2)),
            Special::Custom { number, counting, inverted } => {
                let halves = if inverted { -2 } else { 2 };
                kinds.push((Self::of_arbitrary_unit(number, counting), halves));
                kinds.extend(is_arbitrary_decibel(data).then(|| (Self::decibel(), halves)));
            }
        }
        kinds
    }

    /// The kinds of `marks`, each with twice its power.
    pub fn of_marks(marks: MarkProduct) -> Vec<(Self, i32)> {
        let kind_of = |mark: Commodity| {
            let class = if mark.is_currency() { Class::Money } else { Class::Mark };
            Self::with_unit(RawUnit::of_mark(mark)).unwrap_or_else(|| Self::Named(name_of(mark), class))
        };
        marks.factors().into_iter().filter(|it| it.halves != 0).map(|it| (kind_of(it.mark), it.halves)).collect()
    }

    /// The kind of gains, and of the steps of levels.
    pub fn decibel() -> Self {
        Self::called("Decibel")
    }

    /// Several kinds share the e flag, and the bases of the unit tell which is meant: `Ci` and `dpm` have a count.
    fn of_e_flag(data: UnitData) -> (Self, i32) {
        match [Base::Count, Base::Mole, Base::Meter].map(|base| data.power(base).halves()) {
            [0, 0, 0] => (Self::called("SpecialPurpose"), 2),
            [0, 0, meters] => (Self::called("Sievert"), 2 * meters.signum()),
            [0, moles, _] => (Self::called("StandardGas"), moles),
            [counts, ..] => (Self::called("Becquerel"), counts),
        }
    }

    fn of_arbitrary_unit(number: u16, counting: bool) -> Self {
        let (data, family) =
            if counting { (UnitData::custom_count(number), "CXCUN") } else { (UnitData::custom(number), "CXUN") };
        Self::with_unit(RawUnit { multiplier: 1.0, data, mark: Commodity::NONE })
            .unwrap_or_else(|| Self::Named(format!("{family}[{number}]"), Class::Arbitrary))
    }

    fn with_unit(unit: RawUnit) -> Option<Self> {
        LISTED.iter().position(|kind| kind.unit == unit).map(Self::Listed)
    }

    fn called(name: &str) -> Self {
        Self::Listed(FIRST.iter().position(|(first, ..)| *first == name).expect("it is one of the first kinds"))
    }

    pub fn class(&self) -> Class {
        match self {
            Self::Listed(index) => LISTED[*index].class,
            Self::Named(_, class) => *class,
        }
    }

    /// The kind as a type. `units` is the path of that crate.
    pub fn tokens(&self, units: &TokenStream) -> TokenStream {
        match self {
            Self::Listed(index) => {
                let name = format_ident!("{}", LISTED[*index].name);
                quote!(#units::__private::typed::kind::#name)
            }
            Self::Named(name, class) => {
                let (class, letters) = (format_ident!("{}", format!("{class:?}")), name.chars());
                quote!(#units::__private::typed::kind::Named<#units::__private::typed::kind::#class, #(#letters),*>)
            }
        }
    }
}

/// A name that reads back as `mark`, and is no longer than the last resort, for which a type has room.
fn name_of(mark: Commodity) -> String {
    let (name, by_code) = (mark.to_string(), format!("CXCOMM[{}]", mark.code()));
    if name.len() <= by_code.len() && name.is_ascii() { name } else { by_code }
}

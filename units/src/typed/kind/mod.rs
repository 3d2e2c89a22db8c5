//! Kinds: currencies, commodities, packages, flags, arbitrary units and the decibel, as bases in a type.
//!
//! They stand in the same sorted list as the bases of `dimension!`, before those, and so multiply and cancel with any
//! power. `EUR` is the base of money times the kind [`EUR`], and `Sv` is J/kg times [`Sievert`].

#![allow(clippy::upper_case_acronyms, reason = "a currency is named by its code")]

mod change;

use core::marker::PhantomData;

use units_data::model::RawUnit;
use units_data::model::commodity::Commodity;
use units_data::model::dimension::UnitData;

use super::dimension::own::{BaseDimension, One, OwnBases, Zero};

/// A base that `quantity!` puts in a type.
pub trait Kind: 'static {
    /// What sort of kind it is.
    type Class: Class;
    /// What sorts it among the kinds.
    type Key;
    /// The simplest run-time unit that holds it once.
    const UNIT: RawUnit;
}

#[diagnostic::do_not_recommend]
impl<K: Kind> BaseDimension for K {
    const SYMBOL: &'static str = "";
    type Key = Zero<K::Key>;
    type Class = K::Class;
    const KIND: Option<RawUnit> = Some(K::UNIT);
}

/// What sort of base one is. That decides whether `without_kind` drops it, and where a run-time unit holds it.
pub trait Class: 'static {
    /// Picks the list that `without_kind` gives: that with a base of this class, or that without.
    type Pick<With: OwnBases, Without: OwnBases>: OwnBases;
}

macro_rules! classes {
    ($($(#[$doc:meta])* $Class:ident => $Picked:ident,)*) => {$(
        $(#[$doc])*
        pub enum $Class {}

        impl Class for $Class {
            type Pick<With: OwnBases, Without: OwnBases> = $Picked;
        }
    )*};
}

classes! {
    /// What only a flag tells apart: `Sv`, `Bq`, `scf`, `var` and `pu`.
    Flag => Without,
    /// A unit that converts to no other, such as `IU`.
    Arbitrary => Without,
    /// A commodity or a package.
    Mark => Without,
    /// A currency. Without it, euros would add to dollars.
    Money => With,
    /// The decibel. Without it, 3 dB would be a factor of 3.
    Gain => With,
    /// A base made by `dimension!`.
    Declared => With,
}

// A type for each kind that the definitions name, so that the compiler's errors can say `USD` or `Sievert`.
units_macros::__kind_tables!();

/// A list of kinds, in the compiler's error for two lists that differ.
pub struct Kinds<List>(PhantomData<List>);

const fn from_bits(multiplier: u64, data: u32, mark: u32) -> RawUnit {
    RawUnit {
        multiplier: f64::from_bits(multiplier),
        data: UnitData::from_valid_bits(data),
        mark: Commodity::from_code(mark),
    }
}

/// A printable ASCII character, as a type.
pub enum Letter<const LETTER: char> {}

/// The table of the keys of letters.
pub trait HasKey {
    /// The seven bits of the letter.
    type Key;
}

/// The keys of the letters as nested pairs, which sort as a dictionary does.
macro_rules! key_of {
    () => { () };
    ($first:ident $($rest:ident)*) => { (<Letter<$first> as HasKey>::Key, key_of!($($rest)*)) };
}

macro_rules! named {
    ($($letter:ident)*) => {
        /// A kind that no list has, by the letters of its name: `Named<Mark, 'c', 'e', 'l', 'l', 's'>`.
        pub struct Named<Of, $(const $letter: char = ' '),*>(PhantomData<Of>);

        impl<Of: Class, $(const $letter: char),*> Kind for Named<Of, $($letter),*>
        where
            $(Letter<$letter>: HasKey,)*
        {
            type Class = Of;
            type Key = One<key_of!($($letter)*)>;
            const UNIT: RawUnit = unit_named([$($letter as u8),*].trim_ascii_end());
        }
    };
}

// The longest name is that of a commodity by its code: `CXCOMM[2147483647]`.
named!(A B C D E F G H I J K L M N O P Q R);

/// The unit of the kind with this name, which is `CXUN[n]` or `CXCUN[n]` for an arbitrary unit, or else that of a mark.
const fn unit_named(name: &[u8]) -> RawUnit {
    let data = match name {
        [b'C', b'X', b'U', b'N', b'[', digits @ .., b']'] => UnitData::custom(number(digits)),
        [b'C', b'X', b'C', b'U', b'N', b'[', digits @ .., b']'] => UnitData::custom_count(number(digits)),
        _ => return RawUnit::of_mark(Commodity::from_name(ascii(name))),
    };
    RawUnit { multiplier: 1.0, data, mark: Commodity::NONE }
}

const fn number(digits: &[u8]) -> u16 {
    let Ok(number) = u16::from_str_radix(ascii(digits), 10) else { panic!("an arbitrary unit has a number") };
    number
}

const fn ascii(letters: &[u8]) -> &str {
    let Ok(text) = str::from_utf8(letters) else { panic!("only ASCII letters have keys") };
    text
}

// @generated from units-data/definitions by units-data/tests/generate. Do not edit.

use crate::vocabulary::tables::{NameTable, Pilots};

/// The names in other languages: in lower case, except symbols that only their case tells apart.
pub static FOREIGN: NameTable = NameTable { pilots: Pilots(&[
    38, 1,
]), text: "\
    centimètrekilomètremillimètredécimètremètrenanomètremicromètre",
bounds: &[
    0, 11, 21, 32, 43, 49, 59, 70,
], words: &[
    0x80b000e, 0x80f000e, 0x80a000e, 0x80c000e, 0x800000e, 0x808000e, 0x809000e,
] };

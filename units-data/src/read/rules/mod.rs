//! The fourth stage: what people write that is not arithmetic. A rule lets a piece of syntax pass, gives it the meaning
//! that its writers intend, or refuses it.
//!
//! Each rule is a function with its examples. `docs/grammar.md` has them in the order of this list, and
//! `definitions/grammar.txt` has the words and the kinds that they ask about.
//!
//! | File | Decides |
//! |---|---|
//! | `digit.rs` | when a digit with no mark is a power: `m2`, `km s −1`, `3V3` |
//! | `beside.rs` | when two words side by side are no product: `m_s`, `ft (in)`, `10 km in miles` |
//! | `remark.rs` | when a word after a unit says what is measured: `t CO2`, `U/mg protein` |
//! | `numbers.rs` | when two numbers are no calculation: `2x4 in`, `120/80 mmHg`, `10-20 m` |
//! | `laboratory.rs` | when `10*9` and `10E9` are 10⁹ |
//! | `amounts.rs` | how several amounts go together: `5 ft 3 in`, `1 cup (240 ml)` |
//! | `margin.rs` | what the amount after `±` means: `200 ohm ± 5%` |

pub(crate) mod amounts;
pub(crate) mod beside;
pub(crate) mod digit;
pub(crate) mod laboratory;
pub(crate) mod margin;
pub(crate) mod numbers;
pub(crate) mod remark;

use crate::model::ExactUnit;
use crate::model::dimension::UnitData;
use crate::read::lex::Token;
use crate::read::product::RunningProduct;
use crate::tables::vocabulary::Word;

/// What a rule may know of the factors that have been read.
pub(crate) struct Preceding {
    pub product: RunningProduct,
    /// The bases of the factors before the first that divides, once one has.
    pub dividend: Option<UnitData>,
    /// The bases of the last factor before it is raised, and its power in the whole unit.
    pub last: UnitData,
    pub last_power: i32,
    /// The first token and the entry of the last factor, if it is a name and no operator has come since.
    pub last_name: Option<(Token, Option<Word>)>,
}

impl Preceding {
    pub const NOTHING: Self =
        Self { product: RunningProduct::ONE, dividend: None, last: UnitData::ONE, last_power: 1, last_name: None };

    /// The bases of what is measured: a mass, in `mg/L` and in `mg L-1`.
    #[inline]
    pub fn numerator(&self) -> UnitData {
        self.dividend.unwrap_or(self.product.unflagged_bases())
    }
}

/// Whether two units are the same, to the precision of a double.
#[inline(never)]
pub(crate) fn is_same(a: &ExactUnit, b: &ExactUnit) -> bool {
    (a.data, a.mark) == (b.data, b.mark) && a.factor.per(&b.factor).to_f64() == 1.0
}

//! Words after a unit that could be something other than further units: `CO2`, `as N`, `dry air`, `ac`, `protein`.

use crate::model::commodity::Commodity;
use crate::read::fault::{Fault, ParseErrorKind};
use crate::read::lex::Class;
use crate::read::options::Syntax;
use crate::read::words::Cursor;
use crate::read::words::substance::{self, Stray, Substance};
use crate::tables::grammar;
use crate::tables::vocabulary::Keyword;

/// What a remark is about, which decides the units that it can follow.
pub(crate) enum Remark<'a> {
    /// `ac` or `dc`.
    Supply,
    /// `rms`.
    Average,
    /// `by volume`, `wt`.
    ShareOf,
    /// `w/v` for the power 1 of a density, and `v/w` for the power -1.
    MixingRatio(i32),
    /// `dry air`, `bw`.
    Basis(Commodity),
    /// `DM`.
    BasisOrUnit(Commodity),
    /// `el`, `th`.
    Carrier(Commodity),
    /// `as N`, or `NO3 as N`, in which it is the nitrogen that is weighed.
    ReportedAs(Commodity),
    /// `CO2`, `Pb`.
    Formula(Substance<'a>),
}

/// The remark at `at`, and the cursor after it.
#[inline(never)]
pub(crate) fn remark(mut at: Cursor<'_>) -> Option<(Remark<'_>, Cursor<'_>)> {
    at.eat_role(grammar::BY);
    let roles = at.roles();
    let one_word = |remark| Some((remark, at.after()));
    let ratio = |role, sign| substance::triple(at, role).map(|after| (Remark::MixingRatio(sign), after));
    let listed = |role, remark: fn(Commodity) -> Remark<'static>| {
        substance::listed(at, role).map(|(commodity, after)| (remark(commodity), after))
    };
    match roles {
        _ if roles.has(grammar::SUPPLY) => one_word(Remark::Supply),
        _ if roles.has(grammar::AVERAGE) => one_word(Remark::Average),
        _ if roles.has(grammar::SHARE_OF) => one_word(Remark::ShareOf),
        _ if roles.has(grammar::BASIS_OR_UNIT) => listed(grammar::BASIS_OR_UNIT, Remark::BasisOrUnit),
        _ if roles.has(grammar::CARRIER) => listed(grammar::CARRIER, Remark::Carrier),
        _ => listed(grammar::BASIS, Remark::Basis)
            .or_else(|| ratio(grammar::MASS_PER_VOLUME, 1))
            .or_else(|| ratio(grammar::VOLUME_PER_MASS, -1))
            .or_else(|| chemical(at)),
    }
}

fn chemical(at: Cursor<'_>) -> Option<(Remark<'_>, Cursor<'_>)> {
    let formula = substance::formula_at(at);
    let after = formula.as_ref().map_or(at, |formula| formula.after);
    match substance::reported_as(after) {
        Some((commodity, after)) => Some((Remark::ReportedAs(commodity), after)),
        None => Some((Remark::Formula(formula?), after)),
    }
}

/// The cursor after the words from `at` on that are no units, if `accepts` takes each: `binding inhibition`. An `of` may
/// stand before any of them.
pub(crate) fn stray_words<'a>(at: Cursor<'a>, accepts: impl Fn(Stray) -> bool) -> Option<Cursor<'a>> {
    let after_word = |mut next: Cursor<'a>| {
        next.eat_keyword(Keyword::Of);
        substance::stray(next).filter(|(stray, _)| accepts(*stray)).map(|(_, after)| after)
    };
    core::iter::successors(after_word(at), |after| after_word(after.past_joiners())).last()
}

/// Reads the commodity in the braces that are next. `{}` names none.
#[inline(never)]
pub(crate) fn commodity_in_braces(at: &mut Cursor<'_>) -> Result<Commodity, Fault> {
    let open = *at;
    debug_assert!(open.class() == Class::OPEN_BRACE);
    let commodity = substance::in_braces(at).ok_or_else(|| open.fault(ParseErrorKind::UnbalancedBracket))?;
    at.require(Syntax::Commodities, open.start()).and(Ok(commodity))
}

// @generated from units-data/definitions by units-data/generator. Do not edit.

/// The spellings of `@below`.
pub static BELOW: &[&str] = &[
    "fewer than", "менее", "less than", "moins de", "menos de", "under", "below", "unter", "&lt;", "＜", "<",
];

/// The spellings of `@at-most`.
pub static AT_MOST: &[&str] = &[
    "не более", "not more than", "no more than", "not over", "jusqu'à", "at most", "maximum", "bis zu",
    "&lt;=", "up to", "hasta", "&le;", "max.", "до", "< =", "</=", "≤", "≦", "⩽", "max", "bis", "<=", "=<",
];

/// The spellings of `@above`.
pub static ABOVE: &[&str] = &[
    "greater than", "более", "more than", "plus de", "más de", "above", "über", "&gt;", "over", "＞", ">",
];

/// The spellings of `@at-least`.
pub static AT_LEAST: &[&str] = &[
    "не менее", "not less than", "no less than", "mindestens", "at least", "au moins", "al menos", "minimum",
    "&gt;=", "&ge;", "min.", "> =", ">/=", "≥", "≧", "⩾", "min", ">=", "=>",
];

/// The spellings of `@or-less`.
pub static OR_LESS: &[&str] = &[
    "and below", "and under", "or fewer", "or below", "or under", "or less", "maximum", "以下", "max.", "max",
];

/// The spellings of `@or-more`.
pub static OR_MORE: &[&str] = &[
    "and above", "or above", "and over", "or more", "or over", "minimum", "and up", "以上", "+",
];

/// The spellings of `@from`.
pub static FROM: &[&str] = &[
    "from", "от", "von", "de",
];

/// The spellings of `@between`.
pub static BETWEEN: &[&str] = &[
    "zwischen", "between", "entre",
];

/// The spellings of `@to`.
pub static TO: &[&str] = &[
    "&ndash;", "through", "up to", "- to", "thru", "до", "‐", "‑", "‒", "–", "—", "−", "－", "〜",
    "～", "...", "…", "bis", "至", "..", "to", "à", "-", "~",
];

/// The spellings of `@and`.
pub static AND: &[&str] = &[
    "and", "und", "&&", "et", "&", ";", "y",
];

/// The spellings of `@about`.
pub static ABOUT: &[&str] = &[
    "approximately", "approx", "about", "≈", "ca", "~",
];

// @generated from units-data/definitions by units-data/generator. Do not edit.

use crate::tables::sheets::{Hint, WordList, hint};

/// The kinds that each word of a name leads a reader to expect.
pub static HINTS: phf::Map<&str, &[Hint]> = ::phf::Map {
    key: 16287231350648472473, disps: &[ (0, 8), (0, 2), (0, 10), (1, 2), (0, 4), (0, 0), (0, 58), (0, 0), (0, 14),
    (0, 0), (0, 7), (0, 1), (0, 29), (0, 38), (0, 7), (0, 0), (0, 8), (0, 0), (0, 27), (0, 14), (0, 1), (0, 0), (0, 1),
    (0, 13), (0, 58), (0, 7), (0, 103), (0, 23), (0, 11), (0, 0), (0, 30), (0, 11), (0, 24), (0, 16), (0, 9), (0, 194),
    (0, 51), (0, 9), (0, 7), (0, 0), (0, 22), (0, 0), (0, 187), (0, 0), (0, 20), (0, 136), (0, 2), (0, 4), (0, 0),
    (0, 29), (0, 107), (0, 84), (0, 0), (0, 30), (0, 0), (0, 0), (0, 11), (0, 92), (1, 7), (0, 13), (0, 110), (0, 19),
    (0, 2), (0, 78), (0, 171), (0, 45), (0, 52), ], entries: &[ ("energie", &[hint("J", 0x1e2, false)]),
    ("current", &[hint("A", 0x800, false), hint("m/s", 0xf1, false)]), ("lon", &[hint("rad", 0x200000, false)]),
    ("distance", &[hint("m", 0x1, false)]), ("temp", &[hint("K", 0x10000, false)]),
    ("mass", &[hint("kg", 0x100, false)]), ("egt", &[hint("K", 0x10000, false)]),
    ("thrust", &[hint("N", 0x1e1, false)]), ("area", &[hint("m^2", 0x2, false)]),
    ("tmean", &[hint("K", 0x10000, false)]), ("druck", &[hint("Pa", 0x1ef, false)]),
    ("pressione", &[hint("Pa", 0x1ef, false)]), ("pression", &[hint("Pa", 0x1ef, false)]),
    ("heading", &[hint("rad", 0x200000, false)]), ("len", &[hint("m", 0x1, false)]),
    ("wind", &[hint("m/s", 0xf1, false), hint("rad/s", 0x2000f0, false)]), ("coolant", &[hint("K", 0x10000, false)]),
    ("temperatuur", &[hint("K", 0x10000, false)]),
    ("velocidad", &[hint("m/s", 0xf1, false), hint("rad/s", 0x2000f0, false)]),
    ("superficie", &[hint("m^2", 0x2, false)]), ("i", &[hint("A", 0x800, true)]),
    ("precipitation", &[hint("m", 0x1, false)]), ("strom", &[hint("A", 0x800, false), hint("m/s", 0xf1, false)]),
    ("temperatura", &[hint("K", 0x10000, false)]), ("voltage", &[hint("V", 0x39d2, false)]),
    ("vbat", &[hint("V", 0x39d2, false)]), ("flowrate", &[hint("m^3/s", 0xf3, false), hint("kg/s", 0x1f0, false)]),
    ("odometer", &[hint("m", 0x1, false)]), ("volume", &[hint("m^3", 0x3, false)]),
    ("discharge", &[hint("m^3/s", 0xf3, false), hint("kg/s", 0x1f0, false)]), ("profondeur", &[hint("m", 0x1, false)]),
    ("frequenz", &[hint("Hz", 0xf0, false)]), ("radius", &[hint("m", 0x1, false)]),
    ("freq", &[hint("Hz", 0xf0, false)]), ("rain", &[hint("m", 0x1, false)]),
    ("pos", &[hint("m", 0x1, false), hint("rad", 0x200000, false)]), ("barometer", &[hint("Pa", 0x1ef, false)]),
    ("cost", &[hint("$", 0x1000000, false)]), ("precip", &[hint("m", 0x1, false)]),
    ("wtmp", &[hint("K", 0x10000, false)]), ("longitud", &[hint("m", 0x1, false)]),
    ("strecke", &[hint("m", 0x1, false)]), ("cht", &[hint("K", 0x10000, false)]),
    ("beschleunigung", &[hint("m/s^2", 0xe1, false)]), ("h", &[hint("m", 0x1, true)]),
    ("torque", &[hint("N*m", 0x1e2, false)]), ("boost", &[hint("Pa", 0x1ef, false)]),
    ("peso", &[hint("kg", 0x100, false), hint("N", 0x1e1, false)]), ("temps", &[hint("K", 0x10000, false)]),
    ("vitesse", &[hint("m/s", 0xf1, false), hint("rad/s", 0x2000f0, false)]), ("level", &[hint("m", 0x1, true)]),
    ("wt", &[hint("kg", 0x100, false), hint("N", 0x1e1, false)]), ("dichte", &[hint("kg/m^3", 0x10d, false)]),
    ("gyroscope", &[hint("rad/s", 0x2000f0, false)]), ("durée", &[hint("s", 0x10, false)]),
    ("gust", &[hint("m/s", 0xf1, false), hint("rad/s", 0x2000f0, false)]), ("latg", &[hint("m/s^2", 0xe1, false)]),
    ("profundidad", &[hint("m", 0x1, false)]),
    ("durchfluss", &[hint("m^3/s", 0xf3, false), hint("kg/s", 0x1f0, false)]), ("power", &[hint("W", 0x1d2, false)]),
    ("dist", &[hint("m", 0x1, false)]), ("elevation", &[hint("m", 0x1, false)]), ("offset", &[hint("m", 0x1, true)]),
    ("wspd", &[hint("m/s", 0xf1, false), hint("rad/s", 0x2000f0, false)]), ("massa", &[hint("kg", 0x100, false)]),
    ("thickness", &[hint("m", 0x1, false)]), ("density", &[hint("kg/m^3", 0x10d, false)]),
    ("azimuth", &[hint("rad", 0x200000, false)]), ("temperature", &[hint("K", 0x10000, false)]),
    ("gewicht", &[hint("kg", 0x100, false), hint("N", 0x1e1, false)]),
    ("weight", &[hint("kg", 0x100, false), hint("N", 0x1e1, false)]), ("interval", &[hint("s", 0x10, false)]),
    ("duration", &[hint("s", 0x10, false)]), ("bulb", &[hint("K", 0x10000, false)]),
    ("accelerometer", &[hint("m/s^2", 0xe1, false)]), ("longitude", &[hint("rad", 0x200000, false)]),
    ("tdew", &[hint("K", 0x10000, false)]),
    ("geschwindigkeit", &[hint("m/s", 0xf1, false), hint("rad/s", 0x2000f0, false)]),
    ("温度", &[hint("K", 0x10000, false)]), ("d", &[hint("m", 0x1, true)]), ("altitude", &[hint("m", 0x1, false)]),
    ("chill", &[hint("K", 0x10000, false)]), ("accel", &[hint("m/s^2", 0xe1, false)]),
    ("height", &[hint("m", 0x1, false)]), ("sst", &[hint("K", 0x10000, false)]), ("tempo", &[hint("s", 0x10, false)]),
    ("t", &[hint("K", 0x10000, true), hint("s", 0x10, true)]), ("period", &[hint("s", 0x10, false)]),
    ("diameter", &[hint("m", 0x1, false)]), ("tavg", &[hint("K", 0x10000, false)]),
    ("bandwidth", &[hint("Hz", 0xf0, false)]), ("dir", &[hint("rad", 0x200000, false)]),
    ("ect", &[hint("K", 0x10000, false)]), ("direction", &[hint("rad", 0x200000, false)]),
    ("delay", &[hint("s", 0x10, false)]), ("z", &[hint("m", 0x1, true)]), ("zeit", &[hint("s", 0x10, false)]),
    ("deflection", &[hint("m", 0x1, false)]), ("vol", &[hint("m^3", 0x3, false)]),
    ("yield", &[hint("$", 0x1000000, false)]), ("volumen", &[hint("m^3", 0x3, false)]),
    ("widerstand", &[hint("ohm", 0x31d2, false)]), ("bearing", &[hint("rad", 0x200000, false)]),
    ("rate", &[hint("1/s", 0xf0, false)]), ("depth", &[hint("m", 0x1, false)]), ("baro", &[hint("Pa", 0x1ef, false)]),
    ("tmax", &[hint("K", 0x10000, false)]), ("age", &[hint("s", 0x10, false)]), ("dicke", &[hint("m", 0x1, false)]),
    ("dew", &[hint("K", 0x10000, false)]), ("position", &[hint("m", 0x1, false), hint("rad", 0x200000, false)]),
    ("v", &[hint("V", 0x39d2, true), hint("m/s", 0xf1, true)]), ("pres", &[hint("Pa", 0x1ef, false)]),
    ("höhe", &[hint("m", 0x1, false)]), ("draft", &[hint("m", 0x1, false)]), ("elapsed", &[hint("s", 0x10, false)]),
    ("resistance", &[hint("ohm", 0x31d2, false)]), ("range", &[hint("m", 0x1, true)]),
    ("masa", &[hint("kg", 0x100, false)]), ("pressure", &[hint("Pa", 0x1ef, false)]),
    ("length", &[hint("m", 0x1, false)]), ("batt", &[hint("V", 0x39d2, false)]), ("masse", &[hint("kg", 0x100, false)]),
    ("p", &[hint("Pa", 0x1ef, true), hint("W", 0x1d2, true)]), ("prcp", &[hint("m", 0x1, false)]),
    ("f", &[hint("N", 0x1e1, true), hint("Hz", 0xf0, true)]), ("x", &[hint("m", 0x1, true)]),
    ("stress", &[hint("Pa", 0x1ef, false)]), ("r", &[hint("m", 0x1, true)]), ("displacement", &[hint("m", 0x1, false)]),
    ("alt", &[hint("m", 0x1, false)]), ("tmin", &[hint("K", 0x10000, false)]), ("volt", &[hint("V", 0x39d2, false)]),
    ("largeur", &[hint("m", 0x1, false)]), ("drehmoment", &[hint("N*m", 0x1e2, false)]),
    ("altura", &[hint("m", 0x1, false)]), ("abstand", &[hint("m", 0x1, false)]), ("time", &[hint("s", 0x10, false)]),
    ("timestamp", &[hint("s", 0x10, false)]), ("dewpoint", &[hint("K", 0x10000, false)]),
    ("dewp", &[hint("K", 0x10000, false)]), ("u", &[hint("V", 0x39d2, true), hint("m/s", 0xf1, true)]),
    ("acc", &[hint("m/s^2", 0xe1, false)]), ("presión", &[hint("Pa", 0x1ef, false)]),
    ("rainfall", &[hint("m", 0x1, false)]), ("tsoil", &[hint("K", 0x10000, false)]),
    ("leistung", &[hint("W", 0x1d2, false)]), ("gyro", &[hint("rad/s", 0x2000f0, false)]),
    ("acceleration", &[hint("m/s^2", 0xe1, false)]), ("spannung", &[hint("V", 0x39d2, false)]),
    ("hauteur", &[hint("m", 0x1, false)]), ("wavelength", &[hint("m", 0x1, false)]),
    ("winkel", &[hint("rad", 0x200000, false)]), ("temperatures", &[hint("K", 0x10000, false)]),
    ("m", &[hint("kg", 0x100, true)]), ("breite", &[hint("m", 0x1, false)]), ("gforce", &[hint("m/s^2", 0xe1, false)]),
    ("länge", &[hint("m", 0x1, false)]), ("frequency", &[hint("Hz", 0xf0, false)]),
    ("tmp", &[hint("K", 0x10000, false)]), ("flow", &[hint("m^3/s", 0xf3, false), hint("kg/s", 0x1f0, false)]),
    ("elev", &[hint("m", 0x1, false)]), ("kraft", &[hint("N", 0x1e1, false)]),
    ("température", &[hint("K", 0x10000, false)]), ("force", &[hint("N", 0x1e1, false)]),
    ("latitude", &[hint("rad", 0x200000, false)]), ("lateralg", &[hint("m/s^2", 0xe1, false)]),
    ("время", &[hint("s", 0x10, false)]), ("visibility", &[hint("m", 0x1, false)]),
    ("poids", &[hint("kg", 0x100, false), hint("N", 0x1e1, false)]), ("vibration", &[hint("m/s^2", 0xe1, false)]),
    ("width", &[hint("m", 0x1, false)]), ("temperatur", &[hint("K", 0x10000, false)]),
    ("angle", &[hint("rad", 0x200000, false)]), ("iat", &[hint("K", 0x10000, false)]),
    ("press", &[hint("Pa", 0x1ef, false)]), ("давление", &[hint("Pa", 0x1ef, false)]),
    ("y", &[hint("m", 0x1, true)]), ("twater", &[hint("K", 0x10000, false)]), ("tair", &[hint("K", 0x10000, false)]),
    ("velocity", &[hint("m/s", 0xf1, false), hint("rad/s", 0x2000f0, false)]), ("tiefe", &[hint("m", 0x1, false)]),
    ("l", &[hint("m", 0x1, true)]), ("vel", &[hint("m/s", 0xf1, false), hint("rad/s", 0x2000f0, false)]),
    ("energy", &[hint("J", 0x1e2, false)]), ("fläche", &[hint("m^2", 0x2, false)]),
    ("latency", &[hint("s", 0x10, false)]), ("lat", &[hint("rad", 0x200000, false)]),
    ("longueur", &[hint("m", 0x1, false)]), ("longg", &[hint("m/s^2", 0xe1, false)]),
    ("stage", &[hint("m", 0x1, false)]), ("price", &[hint("$", 0x1000000, false)]),
    ("snowfall", &[hint("m", 0x1, false)]), ("atmp", &[hint("K", 0x10000, false)]),
    ("dauer", &[hint("s", 0x10, false)]), ("температура", &[hint("K", 0x10000, false)]),
    ("tiempo", &[hint("s", 0x10, false)]), ("thermocouple", &[hint("K", 0x10000, false)]),
    ("speed", &[hint("m/s", 0xf1, false), hint("rad/s", 0x2000f0, false)]), ], };

pub static AXES: WordList = WordList(::phf::Map {
    key: 16287231350648472473, disps: &[ (0, 0), ], entries: &[ ("y", ()), ], });

pub static CALENDAR: WordList = WordList(::phf::Map {
    key: 16287231350648472473, disps: &[ (0, 2), (0, 10), (3, 10), (1, 0), (0, 12), ], entries: &[ ("year", ()),
    ("ss", ()), ("hour", ()), ("dd", ()), ("hh", ()), ("date", ()), ("day", ()), ("yy", ()), ("month", ()), ("doy", ()),
    ("yyyy", ()), ("week", ()), ("minute", ()), ("mm", ()), ("second", ()), ], });

pub static DIFFERENCES: WordList = WordList(::phf::Map {
    key: 16287231350648472473, disps: &[ (0, 13), (0, 3), (0, 0), (0, 16), (3, 0), (0, 19), (3, 1), (0, 2), (0, 6),
    (1, 8), ], entries: &[ ("rise", ()), ("error", ()), ("dt", ()), ("difference", ()), ("anomaly", ()), ("delta", ()),
    ("hdd", ()), ("diff", ()), ("deviation", ()), ("depression", ()), ("gdd", ()), ("stddev", ()), ("amplitude", ()),
    ("err", ()), ("std", ()), ("sd", ()), ("stdev", ()), ("uncertainty", ()), ("accuracy", ()), ("δ", ()),
    ("drop", ()), ("change", ()), ("cdd", ()), ("uncert", ()), ("tolerance", ()), ("range", ()), ("increase", ()),
    ("days", ()), ], });

pub static INTRODUCING: WordList = WordList(::phf::Map {
    key: 16287231350648472473, disps: &[ (0, 0), ], entries: &[ ("in", ()), ("en", ()), ], });

pub static JOINING: WordList = WordList(::phf::Map {
    key: 16287231350648472473, disps: &[ (3, 2), (0, 0), (0, 1), ], entries: &[ ("pro", ()), ("par", ()), ("per", ()),
    ("by", ()), ("of", ()), ("at", ()), ("por", ()), ("to", ()), ], });

pub static LEADING: WordList = WordList(::phf::Map {
    key: 16287231350648472473, disps: &[ (1, 4), (0, 0), (0, 0), (0, 13), (0, 3), (0, 0), ], entries: &[ ("J", ()),
    ("mA", ()), ("cubic", ()), ("square", ()), ("N", ()), ("fl", ()), ("rad", ()), ("uS", ()), ("degree", ()),
    ("L", ()), ("sq", ()), ("W", ()), ("l", ()), ("cu", ()), ("g", ()), ("mS", ()), ("m", ()), ("µS", ()), ], });

pub static MISSING: WordList = WordList(::phf::Map {
    key: 16287231350648472473, disps: &[ (0, 0), (0, 8), (0, 10), (2, 2), (2, 0), (1, 16), (0, 10), (0, 0), (0, 15),
    (0, 13), (0, 6), ], entries: &[ ("n.d.", ()), ("--", ()), ("Missing", ()), ("Null", ()), ("null", ()), ("none", ()),
    ("—", ()), ("-", ()), ("nd", ()), ("...", ()), ("N.A.", ()), ("nil", ()), ("n/a", ()), ("#N/A", ()), ("*", ()),
    ("?", ()), ("NaN", ()), ("ND", ()), ("NAN", ()), ("missing", ()), ("NA", ()), ("n.a.", ()), ("NR", ()),
    ("None", ()), ("---", ()), ("NULL", ()), ("N/A", ()), (".", ()), ("k.A.", ()), ("–", ()), ("nan", ()), ("na", ()),
    ("..", ()), ], });

pub static NO_UNIT: WordList = WordList(::phf::Map {
    key: 16287231350648472473, disps: &[ (3, 0), (0, 3), (1, 4), (2, 1), (0, 9), ], entries: &[ ("n/a", ()),
    ("no units", ()), ("--", ()), ("none", ()), ("no unit", ()), ("unitless", ()), ("-", ()), ("rn", ()),
    ("dimensionless", ()), ("---", ()), ("–", ()), ("ts", ()), ("—", ()), ("#", ()), ], });

pub static STAND_INS: WordList = WordList(::phf::Map {
    key: 4203492208743950414, disps: &[ (1, 5), (0, 13), (0, 11), (1, 0), (0, 0), (1, 5), ], entries: &[ ("-6999", ()),
    ("-99999", ()), ("9999", ()), ("-9999", ()), ("-7999", ()), ("-9999.9", ()), ("-99.99", ()), ("-999", ()),
    ("-999.99", ()), ("99999", ()), ("-999.25", ()), ("9999.9", ()), ("-999.9", ()), ("-99", ()), ("-999999", ()),
    ("-99.9", ()), ], });

pub static STATISTICS: WordList = WordList(::phf::Map {
    key: 16287231350648472473, disps: &[ (0, 10), (0, 1), (2, 0), (2, 9), ], entries: &[ ("mean", ()), ("max", ()),
    ("total", ()), ("min", ()), ("median", ()), ("tot", ()), ("sum", ()), ("std", ()), ("sd", ()), ("avg", ()),
    ("stdev", ()), ], });

pub static SUBTOTALS: WordList = WordList(::phf::Map {
    key: 16263683158343804936, disps: &[ (6, 5), (0, 0), (0, 7), ], entries: &[ ("subtotaal", ()), ("小计", ()),
    ("subtotal", ()), ("小計", ()), ("sub total", ()), ("zwischensumme", ()), ("subtotals", ()), ("subtotale", ()),
    ("sous total", ()), ], });

pub static SUFFIXES: WordList = WordList(::phf::Map {
    key: 16287231350648472473, disps: &[ (0, 7), (0, 1), (0, 4), (0, 15), (0, 0), (0, 1), (0, 1), (0, 2), (0, 3),
    (0, 8), (0, 17), (0, 1), (0, 44), (0, 1), (1, 0), (0, 9), (0, 3), (0, 56), (0, 33), (0, 36), (0, 3), (0, 114),
    (0, 1), (0, 4), (0, 1), (0, 4), (0, 5), (0, 3), (0, 34), (0, 7), (0, 6), (0, 7), (0, 0), (0, 17), (0, 55), (0, 85),
    (0, 14), (0, 28), (0, 15), (0, 24), (1, 0), (0, 2), (0, 60), (1, 118), (0, 85), (0, 70), (0, 72), ], entries: &[
    ("kpa", ()), ("um", ()), ("yards", ()), ("weeks", ()), ("nm", ()), ("mv", ()), ("kwh", ()), ("µs", ()),
    ("bpm", ()), ("nmol", ()), ("fahrenheit", ()), ("ug", ()), ("mm", ()), ("atm", ()), ("sqkm", ()), ("hours", ()),
    ("grams", ()), ("kts", ()), ("watts", ()), ("gj", ()), ("dbm", ()), ("knots", ()), ("meters", ()), ("kw", ()),
    ("liters", ()), ("sqm", ()), ("minutes", ()), ("gpa", ()), ("mj", ()), ("seconds", ()), ("years", ()),
    ("degrees", ()), ("kohm", ()), ("ghz", ()), ("cm", ()), ("btu", ()), ("ohms", ()), ("kgf", ()), ("ft", ()),
    ("inch", ()), ("psia", ()), ("ml", ()), ("rpm", ()), ("hrs", ()), ("psig", ()), ("ft2", ()), ("sqft", ()),
    ("ns", ()), ("lpm", ()), ("mmol", ()), ("mg", ()), ("dl", ()), ("µm", ()), ("mmhg", ()), ("days", ()),
    ("secs", ()), ("umol", ()), ("µl", ()), ("msec", ()), ("celsius", ()), ("volts", ()), ("m2", ()), ("mins", ()),
    ("ohm", ()), ("psi", ()), ("ul", ()), ("lb", ()), ("ft3", ()), ("kj", ()), ("khz", ()), ("mpg", ()), ("µmol", ()),
    ("cm2", ()), ("mm2", ()), ("mwh", ()), ("mbar", ()), ("lbf", ()), ("metres", ()), ("hpa", ()), ("kn", ()),
    ("mhz", ()), ("miles", ()), ("mph", ()), ("feet", ()), ("kmh", ()), ("mpa", ()), ("cfs", ()), ("inhg", ()),
    ("kmph", ()), ("wh", ()), ("gallons", ()), ("µg", ()), ("hp", ()), ("hz", ()), ("km2", ()), ("m3", ()),
    ("litres", ()), ("kph", ()), ("ha", ()), ("gwh", ()), ("pct", ()), ("degk", ()), ("percent", ()), ("cm3", ()),
    ("inches", ()), ("cfm", ()), ("ppb", ()), ("hr", ()), ("kilograms", ()), ("usec", ()), ("barg", ()), ("km", ()),
    ("gal", ()), ("kv", ()), ("kcal", ()), ("lux", ()), ("ms", ()), ("kelvin", ()), ("lbs", ()), ("degf", ()),
    ("kilometers", ()), ("kg", ()), ("kilometres", ()), ("deg", ()), ("dbar", ()), ("sec", ()), ("acres", ()),
    ("tonnes", ()), ("amps", ()), ("ng", ()), ("mah", ()), ("degc", ()), ("mol", ()), ("radians", ()), ("hectares", ()),
    ("oz", ()), ("mps", ()), ("gpm", ()), ("ppm", ()), ], });

pub static SUMMARIES: WordList = WordList(::phf::Map {
    key: 16263683158343804936, disps: &[ (0, 0), (3, 0), ], entries: &[ ("promedio", ()), ("moyenne", ()),
    ("mittelwert", ()), ("durchschnitt", ()), ("mean", ()), ("average", ()), ], });

pub static SUMS: WordList = WordList(::phf::Map {
    key: 16263683158343804936, disps: &[ (0, 10), (2, 0), (0, 5), (0, 7), (0, 5), ], entries: &[ ("всего", ()),
    ("gesamtsumme", ()), ("totale", ()), ("gesamt", ()), ("grand total", ()), ("总计", ()), ("summe", ()),
    ("合計", ()), ("totaal", ()), ("total", ()), ("totals", ()), ("合计", ()), ("итого", ()), ("sum", ()), ], });

pub static UNIT_COLUMNS: WordList = WordList(::phf::Map {
    key: 16287231350648472473, disps: &[ (0, 2), (1, 0), (1, 13), (5, 1), (0, 1), ], entries: &[ ("单位", ()),
    ("uom", ()), ("jednostka", ()), ("units", ()), ("einheit", ()), ("enhet", ()), ("unité", ()), ("unite", ()),
    ("unità", ()), ("unidad", ()), ("unidade", ()), ("単位", ()), ("eenheid", ()), ("unit", ()), ], });

pub static VALUE_COLUMNS: WordList = WordList(::phf::Map {
    key: 16287231350648472473, disps: &[ (0, 0), (0, 2), (0, 8), (1, 3), (0, 4), ], entries: &[ ("messwert", ()),
    ("quantity", ()), ("value", ()), ("wert", ()), ("reading", ()), ("measurement", ()), ("values", ()),
    ("measure", ()), ("valeur", ()), ("qty", ()), ("valore", ()), ("valor", ()), ("amount", ()), ("result", ()),
    ("results", ()), ], });

pub static WORDS: WordList = WordList(::phf::Map {
    key: 16287231350648472473, disps: &[ (2, 0), (1, 0), (0, 5), (0, 7), ], entries: &[ ("mil", ()), ("are", ()),
    ("pm", ()), ("am", ()), ("point", ()), ("at", ()), ("us", ()), ("pt", ()), ("in", ()), ("mi", ()), ("min", ()),
    ("bar", ()), ], });

// @generated from units-data/definitions by units-data/generator. Do not edit.

use crate::tables::systems::{Choice, Choices, Namesakes};

const fn choice(spelling: &'static str, least: f64, multiplier: f64, data: u32) -> Choice {
    Choice { spelling, least, multiplier, data }
}

/// The choices for certain units, and then those for whole kinds.
pub static CHOICES: [Choices; 83] = [
    Choices {
        given: &[(0x1, Some(2.54e-5))],
        systems: [
            &[choice("um", 1.0, 1e-6, 0x1), choice("mm", 1.0, 0.001, 0x1), choice("m", 1.0, 1.0, 0x1)],
            &[choice("mil", 1.0, 2.54e-5, 0x1), choice("in", 1.0, 0.0254, 0x1)],
            &[choice("mil", 1.0, 2.54e-5, 0x1), choice("in", 1.0, 0.0254, 0x1)],
        ],
        usual: &["nm", "um", "mm", "cm", "m", "km", "in", "ft", "mi", "ft,in", "yd", "nmi", "au", "ly", "mil"],
    },
    Choices {
        given: &[(0x1, Some(149597870700.0)), (0x1, Some(9460730472580800.0)), (0x1, Some(3.085677581491367e16)), (0x1, Some(3.085677581491367e19)), (0x1, Some(3.085677581491367e22)), (0x1, Some(1e-10)), (0x1, Some(1e-12)), (0x1, Some(1e-15))],
        systems: [
            &[],
            &[],
            &[],
        ],
        usual: &["nm", "um", "mm", "cm", "m", "km", "in", "ft", "mi", "ft,in", "yd", "nmi", "au", "ly"],
    },
    Choices {
        given: &[(0x2, Some(1000000.0)), (0x2, Some(2589988.110336))],
        systems: [
            &[choice("m^2", 1.0, 1.0, 0x2), choice("ha", 1.0, 10000.0, 0x2), choice("km^2", 1.0, 1000000.0, 0x2)],
            &[choice("ft^2", 1.0, 0.09290304, 0x2), choice("acre", 1.0, 4046.8564224, 0x2), choice("mi^2", 0.25, 2589988.110336, 0x2)],
            &[choice("ft^2", 1.0, 0.09290304, 0x2), choice("acre", 1.0, 4046.8564224, 0x2), choice("mi^2", 0.25, 2589988.110336, 0x2)],
        ],
        usual: &["mm^2", "cm^2", "m^2", "ha", "km^2", "in^2", "ft^2", "acre", "mi^2"],
    },
    Choices {
        given: &[(0x3, Some(1.0)), (0x3, Some(0.028316846592)), (0x3, Some(0.764554857984)), (0x3, Some(1.6387064e-5))],
        systems: [
            &[choice("cm^3", 1.0, 1e-6, 0x3), choice("L", 1.0, 0.001, 0x3), choice("m^3", 1.0, 1.0, 0x3), choice("km^3", 1.0, 1000000000.0, 0x3)],
            &[choice("in^3", 1.0, 1.6387064e-5, 0x3), choice("ft^3", 0.5, 0.028316846592, 0x3)],
            &[choice("in^3", 1.0, 1.6387064e-5, 0x3), choice("ft^3", 0.5, 0.028316846592, 0x3)],
        ],
        usual: &["uL", "mL", "L", "m^3", "tsp", "tbsp", "floz", "cup", "qt", "gal", "ft^3", "bbl", "cm^3", "km^3", "in^3"],
    },
    Choices {
        given: &[(0x100, Some(1.66053906892e-27)), (0x100, Some(1.66053906892e-24))],
        systems: [
            &[],
            &[],
            &[],
        ],
        usual: &["ng", "ug", "mg", "g", "kg", "t", "oz", "lb", "ton", "lb,oz", "stone,lb"],
    },
    Choices {
        given: &[(0x10000, Some(1.0)), (0x10000, Some(0.5555555555555556))],
        systems: [
            &[choice("K", 1.0, 1.0, 0x10000)],
            &[choice("degF", 1.0, 0.5555555555555556, 0x60010000)],
            &[choice("degF", 1.0, 0.5555555555555556, 0x60010000)],
        ],
        usual: &["degC", "degF", "K"],
    },
    Choices {
        given: &[(0xf1, Some(1.0))],
        systems: [
            &[choice("mm/s", 1.0, 0.001, 0xf1), choice("m/s", 0.1, 1.0, 0xf1), choice("km/s", 10.0, 1000.0, 0xf1)],
            &[choice("in/s", 1.0, 0.0254, 0xf1), choice("mph", 1.0, 0.44704, 0xf1)],
            &[choice("in/s", 1.0, 0.0254, 0xf1), choice("mph", 1.0, 0.44704, 0xf1)],
        ],
        usual: &["mm/s", "cm/s", "km/h", "in/s", "mph", "m/s", "ft/s", "knot", "km/s"],
    },
    Choices {
        given: &[(0xf1, Some(0.3048)), (0xf1, Some(0.00508)), (0xf1, Some(0.016666666666666666)), (0xf1, Some(1000.0))],
        systems: [
            &[choice("mm/s", 1.0, 0.001, 0xf1), choice("m/s", 0.1, 1.0, 0xf1), choice("km/s", 1.0, 1000.0, 0xf1)],
            &[choice("in/s", 1.0, 0.0254, 0xf1), choice("ft/s", 1.0, 0.3048, 0xf1)],
            &[choice("in/s", 1.0, 0.0254, 0xf1), choice("ft/s", 1.0, 0.3048, 0xf1)],
        ],
        usual: &["mm/s", "cm/s", "km/h", "in/s", "mph", "m/s", "ft/s", "knot", "km/s"],
    },
    Choices {
        given: &[(0xf1, Some(2.7777777777777776e-7)), (0xf1, Some(7.055555555555556e-6))],
        systems: [
            &[choice("mm/h", 1.0, 2.7777777777777776e-7, 0xf1)],
            &[choice("in/h", 1.0, 7.055555555555556e-6, 0xf1)],
            &[choice("in/h", 1.0, 7.055555555555556e-6, 0xf1)],
        ],
        usual: &["mm/s", "cm/s", "km/h", "in/s", "mph", "m/s", "ft/s", "knot", "mm/h", "in/h"],
    },
    Choices {
        given: &[(0xf1, Some(1.1574074074074074e-8)), (0xf1, Some(2.939814814814815e-7))],
        systems: [
            &[choice("mm/d", 1.0, 1.1574074074074074e-8, 0xf1)],
            &[choice("in/d", 1.0, 2.939814814814815e-7, 0xf1)],
            &[choice("in/d", 1.0, 2.939814814814815e-7, 0xf1)],
        ],
        usual: &["mm/s", "cm/s", "km/h", "in/s", "mph", "m/s", "ft/s", "knot", "mm/d", "in/d"],
    },
    Choices {
        given: &[(0xf1, Some(3.1709791983764586e-11)), (0xf1, Some(3.1709791983764586e-10)), (0xf1, Some(8.054287163876205e-10)), (0xf1, Some(8.054287163876205e-13))],
        systems: [
            &[choice("mm/yr", 1.0, 3.1709791983764586e-11, 0xf1)],
            &[choice("mil/yr", 1.0, 8.054287163876205e-13, 0xf1), choice("in/yr", 0.1, 8.054287163876205e-10, 0xf1)],
            &[choice("mil/yr", 1.0, 8.054287163876205e-13, 0xf1), choice("in/yr", 0.1, 8.054287163876205e-10, 0xf1)],
        ],
        usual: &["mm/s", "cm/s", "km/h", "in/s", "mph", "m/s", "ft/s", "knot", "mm/yr", "mil/yr", "in/yr"],
    },
    Choices {
        given: &[(0xe1, Some(9.80665))],
        systems: [
            &[],
            &[],
            &[],
        ],
        usual: &["m/s^2", "ft/s^2", "g0"],
    },
    Choices {
        given: &[(0x1ef, Some(100000.0))],
        systems: [
            &[choice("mbar", 1.0, 100.0, 0x1ef), choice("bar", 1.0, 100000.0, 0x1ef)],
            &[choice("psi", 1.0, 6894.757293168362, 0x1ef)],
            &[choice("psi", 1.0, 6894.757293168362, 0x1ef)],
        ],
        usual: &["Pa", "kPa", "MPa", "GPa", "psi", "ksi", "hPa", "bar", "atm", "mmHg", "inHg", "mbar"],
    },
    Choices {
        given: &[(0x1ef, Some(100.0)), (0x1ef, Some(100.0)), (0x1ef, Some(3386.388640341))],
        systems: [
            &[choice("hPa", 1.0, 100.0, 0x1ef)],
            &[choice("inHg", 1.0, 3386.388640341, 0x1ef)],
            &[choice("inHg", 1.0, 3386.388640341, 0x1ef)],
        ],
        usual: &["Pa", "kPa", "MPa", "GPa", "psi", "ksi", "hPa", "bar", "atm", "mmHg", "inHg"],
    },
    Choices {
        given: &[(0x1ef, Some(133.322387415))],
        systems: [
            &[],
            &[],
            &[],
        ],
        usual: &["Pa", "kPa", "MPa", "GPa", "psi", "ksi", "hPa", "bar", "atm", "mmHg", "inHg"],
    },
    Choices {
        given: &[(0x1e2, Some(1.0))],
        systems: [
            &[choice("mJ", 1.0, 0.001, 0x1e2), choice("J", 1.0, 1.0, 0x1e2), choice("kJ", 1.0, 1000.0, 0x1e2), choice("MJ", 1.0, 1000000.0, 0x1e2), choice("GJ", 1.0, 1000000000.0, 0x1e2), choice("TJ", 1.0, 1000000000000.0, 0x1e2)],
            &[choice("ft*lbf", 1.0, 1.3558179483314003, 0x1e2), choice("Btu", 10.0, 1055.05585262, 0x1e2), choice("MMBtu", 1.0, 1055055852.62, 0x1e2)],
            &[choice("ft*lbf", 1.0, 1.3558179483314003, 0x1e2), choice("Btu", 10.0, 1055.05585262, 0x1e2), choice("MMBtu", 1.0, 1055055852.62, 0x1e2)],
        ],
        usual: &["mJ", "J", "kJ", "MJ", "GJ", "TJ", "Btu", "MMBtu", "eV", "Wh", "kWh", "MWh", "kcal", "ft*lbf"],
    },
    Choices {
        given: &[(0x1e2, Some(1.3558179483314003)), (0x1e2, Some(0.1129848290276167)), (0x1e2, Some(0.0070615518142260435)), (0x1e2, Some(9.80665)), (0x1e2, Some(0.0980665))],
        systems: [
            &[choice("N*m", 1.0, 1.0, 0x1e2)],
            &[choice("in*lbf", 1.0, 0.1129848290276167, 0x1e2), choice("ft*lbf", 10.0, 1.3558179483314003, 0x1e2)],
            &[choice("in*lbf", 1.0, 0.1129848290276167, 0x1e2), choice("ft*lbf", 10.0, 1.3558179483314003, 0x1e2)],
        ],
        usual: &["mJ", "J", "kJ", "MJ", "GJ", "TJ", "Btu", "MMBtu", "eV", "Wh", "kWh", "MWh", "kcal", "ft*lbf", "N*m", "in*lbf"],
    },
    Choices {
        given: &[(0x1e2, Some(4.184)), (0x1e2, Some(4184.0))],
        systems: [
            &[choice("J", 1.0, 1.0, 0x1e2), choice("kJ", 1.0, 1000.0, 0x1e2), choice("MJ", 1.0, 1000000.0, 0x1e2)],
            &[choice("cal", 1.0, 4.184, 0x1e2), choice("kcal", 1.0, 4184.0, 0x1e2)],
            &[choice("cal", 1.0, 4.184, 0x1e2), choice("kcal", 1.0, 4184.0, 0x1e2)],
        ],
        usual: &["mJ", "J", "kJ", "MJ", "GJ", "TJ", "Btu", "MMBtu", "eV", "Wh", "kWh", "MWh", "kcal", "ft*lbf", "cal"],
    },
    Choices {
        given: &[(0x1e2, Some(3.6)), (0x1e2, Some(3600.0)), (0x1e2, Some(3600000.0)), (0x1e2, Some(3600000000.0)), (0x1e2, Some(3600000000000.0)), (0x1e2, Some(3600000000000000.0))],
        systems: [
            &[choice("mWh", 1.0, 3.6, 0x1e2), choice("Wh", 1.0, 3600.0, 0x1e2), choice("kWh", 1.0, 3600000.0, 0x1e2), choice("MWh", 1.0, 3600000000.0, 0x1e2), choice("GWh", 1.0, 3600000000000.0, 0x1e2), choice("TWh", 1.0, 3600000000000000.0, 0x1e2)],
            &[choice("mWh", 1.0, 3.6, 0x1e2), choice("Wh", 1.0, 3600.0, 0x1e2), choice("kWh", 1.0, 3600000.0, 0x1e2), choice("MWh", 1.0, 3600000000.0, 0x1e2), choice("GWh", 1.0, 3600000000000.0, 0x1e2), choice("TWh", 1.0, 3600000000000000.0, 0x1e2)],
            &[choice("mWh", 1.0, 3.6, 0x1e2), choice("Wh", 1.0, 3600.0, 0x1e2), choice("kWh", 1.0, 3600000.0, 0x1e2), choice("MWh", 1.0, 3600000000.0, 0x1e2), choice("GWh", 1.0, 3600000000000.0, 0x1e2), choice("TWh", 1.0, 3600000000000000.0, 0x1e2)],
        ],
        usual: &["mJ", "J", "kJ", "MJ", "GJ", "TJ", "Btu", "MMBtu", "eV", "Wh", "kWh", "MWh", "kcal", "ft*lbf", "mWh", "GWh", "TWh"],
    },
    Choices {
        given: &[(0x1e2, Some(1.602176634e-22)), (0x1e2, Some(1.602176634e-19)), (0x1e2, Some(1.602176634e-16)), (0x1e2, Some(1.602176634e-13)), (0x1e2, Some(1.602176634e-10)), (0x1e2, Some(1.602176634e-7))],
        systems: [
            &[],
            &[],
            &[],
        ],
        usual: &["mJ", "J", "kJ", "MJ", "GJ", "TJ", "Btu", "MMBtu", "eV", "Wh", "kWh", "MWh", "kcal", "ft*lbf"],
    },
    Choices {
        given: &[(0x1d2, Some(745.6998715822702)), (0x1d2, Some(735.49875))],
        systems: [
            &[choice("W", 1.0, 1.0, 0x1d2), choice("kW", 1.0, 1000.0, 0x1d2), choice("MW", 1.0, 1000000.0, 0x1d2)],
            &[choice("hp", 1.0, 745.6998715822702, 0x1d2)],
            &[choice("hp", 1.0, 745.6998715822702, 0x1d2)],
        ],
        usual: &["uW", "mW", "W", "kW", "MW", "GW", "hp", "Btu/h"],
    },
    Choices {
        given: &[(0x1d2, Some(0.2930710701722222)), (0x1d2, Some(293.0710701722222)), (0x1d2, Some(293071.0701722222)), (0x1d2, Some(3516.8528420666667)), (0x1d2, Some(1.1622222222222223))],
        systems: [
            &[choice("W", 1.0, 1.0, 0x1d2), choice("kW", 1.0, 1000.0, 0x1d2), choice("MW", 1.0, 1000000.0, 0x1d2)],
            &[choice("Btu/h", 1.0, 0.2930710701722222, 0x1d2), choice("MMBtu/h", 1.0, 293071.0701722222, 0x1d2)],
            &[choice("Btu/h", 1.0, 0.2930710701722222, 0x1d2), choice("MMBtu/h", 1.0, 293071.0701722222, 0x1d2)],
        ],
        usual: &["uW", "mW", "W", "kW", "MW", "GW", "hp", "Btu/h", "MMBtu/h"],
    },
    Choices {
        given: &[(0x10d, Some(1000.0)), (0x10d, Some(27679.90471020312)), (0x10d, Some(119.82642731689663))],
        systems: [
            &[choice("g/cm^3", 1.0, 1000.0, 0x10d)],
            &[choice("lb/ft^3", 1.0, 16.018463373960138, 0x10d)],
            &[choice("lb/ft^3", 1.0, 16.018463373960138, 0x10d)],
        ],
        usual: &["kg/m^3", "lb/ft^3", "g/cm^3", "mg/L", "mg/dL", "lb/gal"],
    },
    Choices {
        given: &[(0x10d, Some(10.0)), (0x10d, Some(0.01)), (0x10d, Some(1e-5)), (0x10d, Some(1e-8)), (0x10d, Some(0.001)), (0x10d, Some(1e-6)), (0x10d, Some(1e-9)), (0x10d, Some(1e-12))],
        systems: [
            &[],
            &[],
            &[],
        ],
        usual: &["kg/m^3", "lb/ft^3", "g/cm^3", "mg/L", "mg/dL", "lb/gal"],
    },
    Choices {
        given: &[(0xf3, Some(0.0004719474432))],
        systems: [
            &[choice("m^3/h", 1.0, 0.0002777777777777778, 0xf3)],
            &[choice("cfm", 1.0, 0.0004719474432, 0xf3)],
            &[choice("cfm", 1.0, 0.0004719474432, 0xf3)],
        ],
        usual: &["mL/min", "L/min", "m^3/h", "m^3/s", "gal/h", "gpm", "ft^3/s", "L/s", "cfm"],
    },
    Choices {
        given: &[(0xf3, Some(1.0)), (0xf3, Some(0.028316846592))],
        systems: [
            &[choice("L/s", 1.0, 0.001, 0xf3), choice("m^3/s", 1.0, 1.0, 0xf3)],
            &[choice("ft^3/s", 1.0, 0.028316846592, 0xf3)],
            &[choice("ft^3/s", 1.0, 0.028316846592, 0xf3)],
        ],
        usual: &["mL/min", "L/min", "m^3/h", "m^3/s", "gal/h", "gpm", "ft^3/s", "L/s", "cfm"],
    },
    Choices {
        given: &[(0xf3, Some(2.7777777777777777e-10)), (0xf3, Some(1.6666666666666667e-8))],
        systems: [
            &[],
            &[],
            &[],
        ],
        usual: &["mL/min", "L/min", "m^3/h", "m^3/s", "gal/h", "gpm", "ft^3/s", "L/s", "cfm"],
    },
    Choices {
        given: &[(0x1f0, Some(0.001)), (0x1f0, Some(1.0)), (0x1f0, Some(0.45359237))],
        systems: [
            &[choice("g/s", 1.0, 0.001, 0x1f0), choice("kg/s", 1.0, 1.0, 0x1f0)],
            &[choice("lb/s", 1.0, 0.45359237, 0x1f0)],
            &[choice("lb/s", 1.0, 0.45359237, 0x1f0)],
        ],
        usual: &["g/h", "kg/h", "t/h", "lb/h", "g/s", "kg/s", "lb/s"],
    },
    Choices {
        given: &[(0xe, Some(1000000.0)), (0xe, Some(425143.707430272)), (0xe, Some(354006.1899346471))],
        systems: [
            &[choice("km/L", 1.0, 1000000.0, 0xe)],
            &[choice("mpg", 1.0, 425143.707430272, 0xe)],
            &[choice("mi/gal_UK", 1.0, 354006.1899346471, 0xe)],
        ],
        usual: &["km/L", "mpg", "L/(100 km)"],
    },
    Choices {
        given: &[(0x2, Some(1e-8)), (0x2, Some(2.3521458333333332e-8)), (0x2, Some(2.8248093633182217e-8)), (0x2, Some(1e-6)), (0x2, Some(2.3521458333333333e-6))],
        systems: [
            &[choice("L/(100 km)", 1.0, 1e-8, 0x2)],
            &[choice("gal/(100 mi)", 1.0, 2.3521458333333332e-8, 0x2)],
            &[choice("gal_UK/(100 mi)", 1.0, 2.8248093633182217e-8, 0x2)],
        ],
        usual: &["L/(100 km)", "gal/(100 mi)", "mpg", "km/L"],
    },
    Choices {
        given: &[(0x1, Some(1e-7)), (0x1, Some(9.353956228956229e-7)), (0x1, Some(1.1233633036340657e-6))],
        systems: [
            &[choice("L/ha", 1.0, 1e-7, 0x1)],
            &[choice("gal/acre", 1.0, 9.353956228956229e-7, 0x1)],
            &[choice("gal_UK/acre", 1.0, 1.1233633036340657e-6, 0x1)],
        ],
        usual: &["L/ha", "gal/acre"],
    },
    Choices {
        given: &[(0x10e, Some(0.0001)), (0x10e, Some(0.1)), (0x10e, Some(0.0001120851156194456)), (0x10e, Some(0.2241702312388912))],
        systems: [
            &[choice("kg/ha", 1.0, 0.0001, 0x10e), choice("t/ha", 1.0, 0.1, 0x10e)],
            &[choice("lb/acre", 1.0, 0.0001120851156194456, 0x10e)],
            &[choice("lb/acre", 1.0, 0.0001120851156194456, 0x10e)],
        ],
        usual: &["g/m^2", "kg/m^2", "oz/yd^2", "lb/ft^2", "kg/ha", "t/ha", "lb/acre"],
    },
    Choices {
        given: &[(0xe2, Some(1000.0)), (0xe2, Some(1000000.0)), (0xe2, Some(4184.0)), (0xe2, Some(2326.0))],
        systems: [
            &[choice("kJ/kg", 1.0, 1000.0, 0xe2), choice("MJ/kg", 10.0, 1000000.0, 0xe2)],
            &[choice("Btu/lb", 1.0, 2326.0, 0xe2)],
            &[choice("Btu/lb", 1.0, 2326.0, 0xe2)],
        ],
        usual: &["kJ/kg", "MJ/kg", "Btu/lb"],
    },
    Choices {
        given: &[(0x1d0, Some(3.154590745063049))],
        systems: [
            &[choice("W/m^2", 1.0, 1.0, 0x1d0)],
            &[],
            &[],
        ],
        usual: &["W/m^2"],
    },
    Choices {
        given: &[(0x100000d, Some(6.289810770432105)), (0x100000d, Some(1.0)), (0x100000d, Some(35.31466672148859))],
        systems: [
            &[choice("$/m^3", 1.0, 1.0, 0x100000d)],
            &[],
            &[],
        ],
        usual: &["$/L", "$/gal", "$/m^3"],
    },
    Choices {
        given: &[(0x1000700, Some(0.001)), (0x1000700, Some(0.001102311310924388)), (0x1000700, Some(0.0009842065276110606))],
        systems: [
            &[choice("$/t", 1.0, 0.001, 0x1000700)],
            &[choice("$/ton", 1.0, 0.001102311310924388, 0x1000700)],
            &[choice("$/long_ton", 1.0, 0.0009842065276110606, 0x1000700)],
        ],
        usual: &["$/kg", "$/lb", "$/t", "$/ton"],
    },
    Choices {
        given: &[(0x1000700, Some(1000.0)), (0x1000700, Some(32.15074656862798))],
        systems: [
            &[choice("$/g", 1.0, 1000.0, 0x1000700)],
            &[],
            &[],
        ],
        usual: &["$/kg", "$/lb", "$/g"],
    },
    Choices {
        given: &[(0x100000e, Some(0.0001)), (0x100000e, Some(0.0002471053814671653))],
        systems: [
            &[choice("$/ha", 1.0, 0.0001, 0x100000e)],
            &[choice("$/acre", 1.0, 0.0002471053814671653, 0x100000e)],
            &[choice("$/acre", 1.0, 0.0002471053814671653, 0x100000e)],
        ],
        usual: &["$/m^2", "$/ft^2", "$/ha", "$/acre"],
    },
    Choices {
        given: &[(0x100000f, Some(0.001)), (0x100000f, Some(0.0006213711922373339))],
        systems: [
            &[choice("$/km", 1.0, 0.001, 0x100000f)],
            &[choice("$/mi", 1.0, 0.0006213711922373339, 0x100000f)],
            &[choice("$/mi", 1.0, 0.0006213711922373339, 0x100000f)],
        ],
        usual: &["$/km", "$/mi"],
    },
    Choices {
        given: &[(0x1, None)],
        systems: [
            &[choice("nm", 1.0, 1e-9, 0x1), choice("um", 1.0, 1e-6, 0x1), choice("mm", 1.0, 0.001, 0x1), choice("cm", 1.0, 0.01, 0x1), choice("m", 1.0, 1.0, 0x1), choice("km", 1.0, 1000.0, 0x1)],
            &[choice("nm", 1.0, 1e-9, 0x1), choice("um", 1.0, 1e-6, 0x1), choice("in", 0.01, 0.0254, 0x1), choice("ft", 1.0, 0.3048, 0x1), choice("mi", 0.5, 1609.344, 0x1)],
            &[choice("nm", 1.0, 1e-9, 0x1), choice("um", 1.0, 1e-6, 0x1), choice("in", 0.01, 0.0254, 0x1), choice("ft", 1.0, 0.3048, 0x1), choice("mi", 0.5, 1609.344, 0x1)],
        ],
        usual: &["nm", "um", "mm", "cm", "m", "km", "in", "ft", "mi", "ft,in", "yd", "nmi", "au", "ly"],
    },
    Choices {
        given: &[(0x2, None)],
        systems: [
            &[choice("mm^2", 1.0, 1e-6, 0x2), choice("cm^2", 1.0, 0.0001, 0x2), choice("m^2", 0.1, 1.0, 0x2), choice("ha", 1.0, 10000.0, 0x2), choice("km^2", 1.0, 1000000.0, 0x2)],
            &[choice("in^2", 1.0, 0.00064516, 0x2), choice("ft^2", 1.0, 0.09290304, 0x2), choice("acre", 0.25, 4046.8564224, 0x2), choice("mi^2", 10.0, 2589988.110336, 0x2)],
            &[choice("in^2", 1.0, 0.00064516, 0x2), choice("ft^2", 1.0, 0.09290304, 0x2), choice("acre", 0.25, 4046.8564224, 0x2), choice("mi^2", 10.0, 2589988.110336, 0x2)],
        ],
        usual: &["mm^2", "cm^2", "m^2", "ha", "km^2", "in^2", "ft^2", "acre", "mi^2"],
    },
    Choices {
        given: &[(0x3, None)],
        systems: [
            &[choice("uL", 1.0, 1e-9, 0x3), choice("mL", 1.0, 1e-6, 0x3), choice("L", 1.0, 0.001, 0x3), choice("m^3", 1.0, 1.0, 0x3)],
            &[choice("tsp", 1.0, 4.92892159375e-6, 0x3), choice("tbsp", 1.0, 1.478676478125e-5, 0x3), choice("floz", 2.0, 2.95735295625e-5, 0x3), choice("cup", 0.5, 0.0002365882365, 0x3), choice("qt", 1.0, 0.000946352946, 0x3), choice("gal", 1.0, 0.003785411784, 0x3)],
            &[choice("floz_UK", 1.0, 2.84130625e-5, 0x3), choice("pt_UK", 1.0, 0.00056826125, 0x3), choice("gal_UK", 1.0, 0.00454609, 0x3)],
        ],
        usual: &["uL", "mL", "L", "m^3", "tsp", "tbsp", "floz", "cup", "qt", "gal", "ft^3", "bbl"],
    },
    Choices {
        given: &[(0x100, None)],
        systems: [
            &[choice("ng", 1.0, 1e-12, 0x100), choice("ug", 1.0, 1e-9, 0x100), choice("mg", 1.0, 1e-6, 0x100), choice("g", 1.0, 0.001, 0x100), choice("kg", 1.0, 1.0, 0x100), choice("t", 1.0, 1000.0, 0x100)],
            &[choice("ng", 1.0, 1e-12, 0x100), choice("ug", 1.0, 1e-9, 0x100), choice("mg", 1.0, 1e-6, 0x100), choice("oz", 0.03, 0.028349523125, 0x100), choice("lb", 1.0, 0.45359237, 0x100), choice("ton", 5.0, 907.18474, 0x100)],
            &[choice("ng", 1.0, 1e-12, 0x100), choice("ug", 1.0, 1e-9, 0x100), choice("mg", 1.0, 1e-6, 0x100), choice("oz", 0.03, 0.028349523125, 0x100), choice("lb", 1.0, 0.45359237, 0x100), choice("long_ton", 5.0, 1016.0469088, 0x100)],
        ],
        usual: &["ng", "ug", "mg", "g", "kg", "t", "oz", "lb", "ton", "lb,oz", "stone,lb"],
    },
    Choices {
        given: &[(0x40010000, None), (0x60010000, None)],
        systems: [
            &[choice("degC", 1.0, 1.0, 0x40010000)],
            &[choice("degF", 1.0, 0.5555555555555556, 0x60010000)],
            &[choice("degF", 1.0, 0.5555555555555556, 0x60010000)],
        ],
        usual: &["degC", "degF", "K"],
    },
    Choices {
        given: &[(0x20010000, None)],
        systems: [
            &[choice("delta_degC", 1.0, 1.0, 0x20010000)],
            &[choice("delta_degF", 1.0, 0.5555555555555556, 0x20010000)],
            &[choice("delta_degF", 1.0, 0.5555555555555556, 0x20010000)],
        ],
        usual: &["delta_degC", "delta_degF", "K"],
    },
    Choices {
        given: &[(0xf1, None)],
        systems: [
            &[choice("mm/s", 1.0, 0.001, 0xf1), choice("cm/s", 1.0, 0.01, 0xf1), choice("km/h", 1.0, 0.2777777777777778, 0xf1)],
            &[choice("in/s", 1.0, 0.0254, 0xf1), choice("mph", 1.0, 0.44704, 0xf1)],
            &[choice("in/s", 1.0, 0.0254, 0xf1), choice("mph", 1.0, 0.44704, 0xf1)],
        ],
        usual: &["mm/s", "cm/s", "km/h", "in/s", "mph", "m/s", "ft/s", "knot"],
    },
    Choices {
        given: &[(0xe1, None)],
        systems: [
            &[choice("m/s^2", 1.0, 1.0, 0xe1)],
            &[choice("ft/s^2", 1.0, 0.3048, 0xe1)],
            &[choice("ft/s^2", 1.0, 0.3048, 0xe1)],
        ],
        usual: &["m/s^2", "ft/s^2", "g0"],
    },
    Choices {
        given: &[(0x1e1, None)],
        systems: [
            &[choice("mN", 1.0, 0.001, 0x1e1), choice("N", 1.0, 1.0, 0x1e1), choice("kN", 1.0, 1000.0, 0x1e1), choice("MN", 1.0, 1000000.0, 0x1e1)],
            &[choice("ozf", 1.0, 0.2780138509537812, 0x1e1), choice("lbf", 1.0, 4.4482216152605, 0x1e1)],
            &[choice("ozf", 1.0, 0.2780138509537812, 0x1e1), choice("lbf", 1.0, 4.4482216152605, 0x1e1)],
        ],
        usual: &["mN", "N", "kN", "MN", "ozf", "lbf"],
    },
    Choices {
        given: &[(0x1ef, None)],
        systems: [
            &[choice("Pa", 1.0, 1.0, 0x1ef), choice("kPa", 1.0, 1000.0, 0x1ef), choice("MPa", 1.0, 1000000.0, 0x1ef), choice("GPa", 1.0, 1000000000.0, 0x1ef)],
            &[choice("psi", 1.0, 6894.757293168362, 0x1ef), choice("ksi", 20.0, 6894757.293168361, 0x1ef)],
            &[choice("psi", 1.0, 6894.757293168362, 0x1ef), choice("ksi", 20.0, 6894757.293168361, 0x1ef)],
        ],
        usual: &["Pa", "kPa", "MPa", "GPa", "psi", "ksi", "hPa", "bar", "atm", "mmHg", "inHg"],
    },
    Choices {
        given: &[(0x400001ef, None)],
        systems: [
            &[choice("barg", 1.0, 100000.0, 0x400001ef)],
            &[choice("psig", 1.0, 6894.757293168362, 0x400001ef)],
            &[choice("psig", 1.0, 6894.757293168362, 0x400001ef)],
        ],
        usual: &["barg", "psig", "kPa", "bar", "psi"],
    },
    Choices {
        given: &[(0x1e2, None)],
        systems: [
            &[choice("mJ", 1.0, 0.001, 0x1e2), choice("J", 1.0, 1.0, 0x1e2), choice("kJ", 1.0, 1000.0, 0x1e2), choice("MJ", 1.0, 1000000.0, 0x1e2), choice("GJ", 1.0, 1000000000.0, 0x1e2), choice("TJ", 1.0, 1000000000000.0, 0x1e2)],
            &[choice("Btu", 1.0, 1055.05585262, 0x1e2), choice("MMBtu", 1.0, 1055055852.62, 0x1e2)],
            &[choice("Btu", 1.0, 1055.05585262, 0x1e2), choice("MMBtu", 1.0, 1055055852.62, 0x1e2)],
        ],
        usual: &["mJ", "J", "kJ", "MJ", "GJ", "TJ", "Btu", "MMBtu", "eV", "Wh", "kWh", "MWh", "kcal", "ft*lbf"],
    },
    Choices {
        given: &[(0x1d2, None)],
        systems: [
            &[choice("uW", 1.0, 1e-6, 0x1d2), choice("mW", 1.0, 0.001, 0x1d2), choice("W", 1.0, 1.0, 0x1d2), choice("kW", 1.0, 1000.0, 0x1d2), choice("MW", 1.0, 1000000.0, 0x1d2), choice("GW", 1.0, 1000000000.0, 0x1d2)],
            &[choice("uW", 1.0, 1e-6, 0x1d2), choice("mW", 1.0, 0.001, 0x1d2), choice("W", 1.0, 1.0, 0x1d2), choice("kW", 1.0, 1000.0, 0x1d2), choice("hp", 10.0, 745.6998715822702, 0x1d2), choice("MW", 1.0, 1000000.0, 0x1d2), choice("GW", 1.0, 1000000000.0, 0x1d2)],
            &[choice("uW", 1.0, 1e-6, 0x1d2), choice("mW", 1.0, 0.001, 0x1d2), choice("W", 1.0, 1.0, 0x1d2), choice("kW", 1.0, 1000.0, 0x1d2), choice("hp", 10.0, 745.6998715822702, 0x1d2), choice("MW", 1.0, 1000000.0, 0x1d2), choice("GW", 1.0, 1000000000.0, 0x1d2)],
        ],
        usual: &["uW", "mW", "W", "kW", "MW", "GW", "hp", "Btu/h"],
    },
    Choices {
        given: &[(0x10d, None)],
        systems: [
            &[choice("kg/m^3", 1.0, 1.0, 0x10d)],
            &[choice("lb/ft^3", 1.0, 16.018463373960138, 0x10d)],
            &[choice("lb/ft^3", 1.0, 16.018463373960138, 0x10d)],
        ],
        usual: &["kg/m^3", "lb/ft^3", "g/cm^3", "mg/L", "mg/dL", "lb/gal"],
    },
    Choices {
        given: &[(0xf3, None)],
        systems: [
            &[choice("mL/min", 1.0, 1.6666666666666667e-8, 0xf3), choice("L/min", 1.0, 1.6666666666666667e-5, 0xf3), choice("m^3/h", 100.0, 0.0002777777777777778, 0xf3), choice("m^3/s", 1.0, 1.0, 0xf3)],
            &[choice("gal/h", 1.0, 1.0515032733333334e-6, 0xf3), choice("gpm", 1.0, 6.30901964e-5, 0xf3), choice("ft^3/s", 100.0, 0.028316846592, 0xf3)],
            &[choice("gal_UK/h", 1.0, 1.2628027777777779e-6, 0xf3), choice("gal_UK/min", 1.0, 7.576816666666667e-5, 0xf3), choice("ft^3/s", 100.0, 0.028316846592, 0xf3)],
        ],
        usual: &["mL/min", "L/min", "m^3/h", "m^3/s", "gal/h", "gpm", "ft^3/s", "L/s", "cfm"],
    },
    Choices {
        given: &[(0x1f0, None)],
        systems: [
            &[choice("g/h", 1.0, 2.7777777777777776e-7, 0x1f0), choice("kg/h", 1.0, 0.0002777777777777778, 0x1f0), choice("t/h", 1.0, 0.2777777777777778, 0x1f0)],
            &[choice("lb/h", 1.0, 0.00012599788055555556, 0x1f0)],
            &[choice("lb/h", 1.0, 0.00012599788055555556, 0x1f0)],
        ],
        usual: &["g/h", "kg/h", "t/h", "lb/h", "g/s", "kg/s"],
    },
    Choices {
        given: &[(0x10f, None)],
        systems: [
            &[choice("g/m", 1.0, 0.001, 0x10f), choice("kg/m", 1.0, 1.0, 0x10f)],
            &[choice("lb/ft", 1.0, 1.4881639435695537, 0x10f)],
            &[choice("lb/ft", 1.0, 1.4881639435695537, 0x10f)],
        ],
        usual: &["g/m", "kg/m", "lb/ft"],
    },
    Choices {
        given: &[(0x10e, None)],
        systems: [
            &[choice("g/m^2", 1.0, 0.001, 0x10e), choice("kg/m^2", 1.0, 1.0, 0x10e)],
            &[choice("oz/yd^2", 1.0, 0.03390574747488229, 0x10e), choice("lb/ft^2", 0.5, 4.88242763638305, 0x10e)],
            &[choice("oz/yd^2", 1.0, 0.03390574747488229, 0x10e), choice("lb/ft^2", 0.5, 4.88242763638305, 0x10e)],
        ],
        usual: &["g/m^2", "kg/m^2", "oz/yd^2", "lb/ft^2"],
    },
    Choices {
        given: &[(0x1e0, None)],
        systems: [
            &[choice("N/m", 1.0, 1.0, 0x1e0), choice("kN/m", 1.0, 1000.0, 0x1e0)],
            &[choice("lbf/in", 1.0, 175.1268352464764, 0x1e0)],
            &[choice("lbf/in", 1.0, 175.1268352464764, 0x1e0)],
        ],
        usual: &["N/m", "kN/m", "lbf/in"],
    },
    Choices {
        given: &[(0x102, None)],
        systems: [
            &[choice("kg*m^2", 1.0, 1.0, 0x102)],
            &[choice("lb*ft^2", 1.0, 0.0421401100938048, 0x102)],
            &[choice("lb*ft^2", 1.0, 0.0421401100938048, 0x102)],
        ],
        usual: &["kg*m^2", "lb*ft^2"],
    },
    Choices {
        given: &[(0x701d0, None)],
        systems: [
            &[choice("W/(m^2*K)", 1.0, 1.0, 0x701d0)],
            &[choice("Btu/(h*ft^2*degR)", 1.0, 5.678263341113488, 0x701d0)],
            &[choice("Btu/(h*ft^2*degR)", 1.0, 5.678263341113488, 0x701d0)],
        ],
        usual: &["W/(m^2*K)", "Btu/(h*ft^2*degR)"],
    },
    Choices {
        given: &[(0x701d1, None)],
        systems: [
            &[choice("W/(m*K)", 1.0, 1.0, 0x701d1)],
            &[choice("Btu/(h*ft*degR)", 1.0, 1.7307346663713912, 0x701d1)],
            &[choice("Btu/(h*ft*degR)", 1.0, 1.7307346663713912, 0x701d1)],
        ],
        usual: &["W/(m*K)", "Btu/(h*ft*degR)"],
    },
    Choices {
        given: &[(0x700e2, None)],
        systems: [
            &[choice("J/(kg*K)", 1.0, 1.0, 0x700e2), choice("kJ/(kg*K)", 1.0, 1000.0, 0x700e2)],
            &[choice("Btu/(lb*degR)", 1.0, 4186.8, 0x700e2)],
            &[choice("Btu/(lb*degR)", 1.0, 4186.8, 0x700e2)],
        ],
        usual: &["J/(kg*K)", "kJ/(kg*K)", "Btu/(lb*degR)"],
    },
    Choices {
        given: &[(0x100000d, None)],
        systems: [
            &[choice("$/L", 1.0, 1000.0, 0x100000d)],
            &[choice("$/gal", 1.0, 264.1720523581484, 0x100000d)],
            &[choice("$/gal_UK", 1.0, 219.96924829908778, 0x100000d)],
        ],
        usual: &["$/L", "$/gal"],
    },
    Choices {
        given: &[(0x1000700, None)],
        systems: [
            &[choice("$/kg", 1.0, 1.0, 0x1000700)],
            &[choice("$/lb", 1.0, 2.2046226218487757, 0x1000700)],
            &[choice("$/lb", 1.0, 2.2046226218487757, 0x1000700)],
        ],
        usual: &["$/kg", "$/lb"],
    },
    Choices {
        given: &[(0x100000e, None)],
        systems: [
            &[choice("$/m^2", 1.0, 1.0, 0x100000e)],
            &[choice("$/ft^2", 1.0, 10.763910416709722, 0x100000e)],
            &[choice("$/ft^2", 1.0, 10.763910416709722, 0x100000e)],
        ],
        usual: &["$/m^2", "$/ft^2"],
    },
    Choices {
        given: &[(0x10, None)],
        systems: [
            &[],
            &[],
            &[],
        ],
        usual: &["ns", "us", "ms", "s", "min", "h", "h,min,s", "d", "wk", "yr"],
    },
    Choices {
        given: &[(0x200000, None)],
        systems: [
            &[],
            &[],
            &[],
        ],
        usual: &["deg", "deg,arcmin,arcsec", "arcsec", "rad", "rev"],
    },
    Choices {
        given: &[(0x2000f0, None)],
        systems: [
            &[],
            &[],
            &[],
        ],
        usual: &["rpm", "rad/s", "deg/s"],
    },
    Choices {
        given: &[(0xf0, None)],
        systems: [
            &[],
            &[],
            &[],
        ],
        usual: &["Hz", "kHz", "MHz", "GHz", "1/min"],
    },
    Choices {
        given: &[(0x8000d, None)],
        systems: [
            &[],
            &[],
            &[],
        ],
        usual: &["umol/L", "mmol/L", "mol/L", "mol/m^3"],
    },
    Choices {
        given: &[(0x1ff, None)],
        systems: [
            &[],
            &[],
            &[],
        ],
        usual: &["cP", "Pa*s"],
    },
    Choices {
        given: &[(0xf2, None)],
        systems: [
            &[],
            &[],
            &[],
        ],
        usual: &["cSt", "m^2/s"],
    },
    Choices {
        given: &[(0x800, None)],
        systems: [
            &[],
            &[],
            &[],
        ],
        usual: &["uA", "mA", "A", "kA"],
    },
    Choices {
        given: &[(0x39d2, None)],
        systems: [
            &[],
            &[],
            &[],
        ],
        usual: &["uV", "mV", "V", "kV"],
    },
    Choices {
        given: &[(0x31d2, None)],
        systems: [
            &[],
            &[],
            &[],
        ],
        usual: &["mohm", "ohm", "kohm", "Mohm"],
    },
    Choices {
        given: &[(0x174e, None)],
        systems: [
            &[],
            &[],
            &[],
        ],
        usual: &["pF", "nF", "uF", "F"],
    },
    Choices {
        given: &[(0x810, None)],
        systems: [
            &[],
            &[],
            &[],
        ],
        usual: &["C", "mAh", "Ah"],
    },
    Choices {
        given: &[(0x39e0, None)],
        systems: [
            &[],
            &[],
            &[],
        ],
        usual: &["uT", "mT", "T", "gauss"],
    },
    Choices {
        given: &[(0x40400e, None)],
        systems: [
            &[],
            &[],
            &[],
        ],
        usual: &["lx", "footcandle"],
    },
    Choices {
        given: &[(0x400000e2, None)],
        systems: [
            &[],
            &[],
            &[],
        ],
        usual: &["uSv", "mSv", "Sv", "rem"],
    },
    Choices {
        given: &[(0x4000000, None)],
        systems: [
            &[],
            &[],
            &[],
        ],
        usual: &["bit", "B", "kB", "MB", "GB", "TB", "KiB", "MiB", "GiB"],
    },
    Choices {
        given: &[(0x40000f0, None)],
        systems: [
            &[],
            &[],
            &[],
        ],
        usual: &["bit/s", "kbit/s", "Mbit/s", "Gbit/s", "kB/s", "MB/s"],
    },
    Choices {
        given: &[(0x0, None)],
        systems: [
            &[],
            &[],
            &[],
        ],
        usual: &["1", "%", "ppm", "ppb"],
    },
];

/// The units whose names mean another size to many people.
pub static NAMESAKES: [Namesakes; 11] = [
    Namesakes { name: "US gallon", others: &["imperial gallon"], multiplier: 0.003785411784, data: 0x3 },
    Namesakes { name: "US quart", others: &["imperial quart"], multiplier: 0.000946352946, data: 0x3 },
    Namesakes { name: "US pint", others: &["imperial pint"], multiplier: 0.000473176473, data: 0x3 },
    Namesakes { name: "US cup", others: &["metric cup", "imperial cup"], multiplier: 0.0002365882365, data: 0x3 },
    Namesakes { name: "US fluid ounce", others: &["imperial fluid ounce"], multiplier: 2.95735295625e-5, data: 0x3 },
    Namesakes { name: "US bushel", others: &["imperial bushel"], multiplier: 0.03523907016688, data: 0x3 },
    Namesakes { name: "US gallon", others: &["miles per imperial gallon"], multiplier: 425143.707430272, data: 0xe },
    Namesakes { name: "US gallon", others: &["imperial gallons per minute"], multiplier: 6.30901964e-5, data: 0xf3 },
    Namesakes { name: "US short ton", others: &["metric ton", "long ton"], multiplier: 907.18474, data: 0x100 },
    Namesakes { name: "US hundredweight", others: &["long hundredweight"], multiplier: 45.359237, data: 0x100 },
    Namesakes { name: "small calorie, a thousandth of the one in food", others: &["large calorie"], multiplier: 4.184, data: 0x1e2 },
];

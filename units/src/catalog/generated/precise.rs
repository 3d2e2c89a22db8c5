// @generated from units-data/definitions by units-data/generator. Do not edit.

use super::unit;
use crate::PreciseUnit;

/// The meter, written `m`: `1 m`.
pub const METER: PreciseUnit = unit(1.0, 0x1);
/// The kilogram, written `kg`: `1 kg`.
pub const KILOGRAM: PreciseUnit = unit(1.0, 0x100);
/// The second, written `s`: `1 s`.
pub const SECOND: PreciseUnit = unit(1.0, 0x10);
/// The ampere, written `A`: `1 A`.
pub const AMPERE: PreciseUnit = unit(1.0, 0x800);
/// The kelvin, written `K`: `1 K`.
pub const KELVIN: PreciseUnit = unit(1.0, 0x10000);
/// The mole, written `mol`: `1 mol`.
#[doc(alias = "mol")]
pub const MOLE: PreciseUnit = unit(1.0, 0x80000);
/// The candela, written `cd`: `1 cd`.
pub const CANDELA: PreciseUnit = unit(1.0, 0x4000);
/// The dollar, written `$`: `1 $`.
pub const CURRENCY: PreciseUnit = unit(1.0, 0x1000000);
/// The count, written `count`: `1 count`.
pub const COUNT: PreciseUnit = unit(1.0, 0x4000000);
/// The radian, written `rad`: `1 rad`.
pub const RADIAN: PreciseUnit = unit(1.0, 0x200000);
/// The pu, written `pu`: `1 pu`.
#[doc(alias = "pu")]
pub const PER_UNIT: PreciseUnit = unit(1.0, 0x10000000);
/// The iflag, written `iflag`: `1 iflag`.
#[doc(alias = "iflag")]
pub const I_FLAG: PreciseUnit = unit(1.0, 0x20000000);
/// The eflag, written `eflag`: `1 eflag`.
#[doc(alias = "eflag")]
pub const E_FLAG: PreciseUnit = unit(1.0, 0x40000000);
/// The defunit, written `defunit`: `1 pu*iflag`.
#[doc(alias = "defunit")]
pub const ANY: PreciseUnit = unit(1.0, 0x30000000);
/// The one, written `one`: `1`.
pub const ONE: PreciseUnit = unit(1.0, 0x0);
/// The ten, written `ten`: `10`.
pub const TEN: PreciseUnit = unit(10.0, 0x0);
/// The hundred, written `hundred`: `100`.
pub const HUNDRED: PreciseUnit = unit(100.0, 0x0);
/// The thousand, written `thousand`: `1000`.
pub const THOUSAND: PreciseUnit = unit(1000.0, 0x0);
/// The half, written `half`: `0.5`.
pub const HALF: PreciseUnit = unit(0.5, 0x0);
/// The quarter, written `0.25`: `0.25`.
pub const QUARTER: PreciseUnit = unit(0.25, 0x0);
/// The percent, written `%`: `0.01`.
pub const PERCENT: PreciseUnit = unit(0.01, 0x0);
/// The one, written `ratio`: `1`.
pub const RATIO: PreciseUnit = unit(1.0, 0x0);
/// The quecto, written `1e-30`: `1e-30`.
pub const QUECTO: PreciseUnit = unit(1e-30, 0x0);
/// The ronto, written `1e-27`: `1e-27`.
pub const RONTO: PreciseUnit = unit(1e-27, 0x0);
/// The yocto, written `1e-24`: `1e-24`.
pub const YOCTO: PreciseUnit = unit(1e-24, 0x0);
/// The zepto, written `1e-21`: `1e-21`.
pub const ZEPTO: PreciseUnit = unit(1e-21, 0x0);
/// The atto, written `1e-18`: `1e-18`.
pub const ATTO: PreciseUnit = unit(1e-18, 0x0);
/// The femto, written `1e-15`: `1e-15`.
pub const FEMTO: PreciseUnit = unit(1e-15, 0x0);
/// The pico, written `1e-12`: `1e-12`.
pub const PICO: PreciseUnit = unit(1e-12, 0x0);
/// The nano, written `1e-9`: `1e-9`.
pub const NANO: PreciseUnit = unit(1e-9, 0x0);
/// The micro, written `1e-6`: `1e-6`.
pub const MICRO: PreciseUnit = unit(1e-6, 0x0);
/// The milli, written `1e-3`: `0.001`.
pub const MILLI: PreciseUnit = unit(0.001, 0x0);
/// The centi, written `1e-2`: `0.01`.
pub const CENTI: PreciseUnit = unit(0.01, 0x0);
/// The deci, written `1e-1`: `0.1`.
pub const DECI: PreciseUnit = unit(0.1, 0x0);
/// The deca, written `1e1`: `10`.
#[doc(alias = "deka")]
pub const DECA: PreciseUnit = unit(10.0, 0x0);
/// The hecto, written `1e2`: `100`.
pub const HECTO: PreciseUnit = unit(100.0, 0x0);
/// The kilo, written `1e3`: `1000`.
pub const KILO: PreciseUnit = unit(1000.0, 0x0);
/// The mega, written `1e6`: `1000000`.
pub const MEGA: PreciseUnit = unit(1000000.0, 0x0);
/// The giga, written `1e9`: `1000000000`.
pub const GIGA: PreciseUnit = unit(1000000000.0, 0x0);
/// The tera, written `1e12`: `1000000000000`.
pub const TERA: PreciseUnit = unit(1000000000000.0, 0x0);
/// The peta, written `1e15`: `1000000000000000`.
pub const PETA: PreciseUnit = unit(1000000000000000.0, 0x0);
/// The exa, written `1e18`: `1e18`.
pub const EXA: PreciseUnit = unit(1e18, 0x0);
/// The zetta, written `1e21`: `1e21`.
pub const ZETTA: PreciseUnit = unit(1e21, 0x0);
/// The yotta, written `1e24`: `1e24`.
pub const YOTTA: PreciseUnit = unit(1e24, 0x0);
/// The ronna, written `1e27`: `1e27`.
pub const RONNA: PreciseUnit = unit(1e27, 0x0);
/// The quetta, written `1e30`: `1e30`.
pub const QUETTA: PreciseUnit = unit(1e30, 0x0);
/// The kibi, written `2^10`: `1024`.
pub const KIBI: PreciseUnit = unit(1024.0, 0x0);
/// The mebi, written `2^20`: `1048576`.
pub const MEBI: PreciseUnit = unit(1048576.0, 0x0);
/// The gibi, written `2^30`: `1073741824`.
pub const GIBI: PreciseUnit = unit(1073741824.0, 0x0);
/// The tebi, written `2^40`: `1099511627776`.
pub const TEBI: PreciseUnit = unit(1099511627776.0, 0x0);
/// The pebi, written `2^50`: `1125899906842624`.
pub const PEBI: PreciseUnit = unit(1125899906842624.0, 0x0);
/// The exbi, written `2^60`: `1.152921504606847e18`.
pub const EXBI: PreciseUnit = unit(1.152921504606847e18, 0x0);
/// The zebi, written `2^70`: `1.1805916207174113e21`.
pub const ZEBI: PreciseUnit = unit(1.1805916207174113e21, 0x0);
/// The yobi, written `2^80`: `1.2089258196146292e24`.
pub const YOBI: PreciseUnit = unit(1.2089258196146292e24, 0x0);
/// The robi, written `2^90`: `1.2379400392853803e27`.
pub const ROBI: PreciseUnit = unit(1.2379400392853803e27, 0x0);
/// The qubi, written `2^100`: `1.2676506002282294e30`.
pub const QUBI: PreciseUnit = unit(1.2676506002282294e30, 0x0);
/// The hertz, written `Hz`: `1 s^-1`.
pub const HERTZ: PreciseUnit = unit(1.0, 0xf0);
/// The volt, written `V`: `1 m^2*kg*s^-3*A^-1`.
pub const VOLT: PreciseUnit = unit(1.0, 0x39d2);
/// The newton, written `N`: `1 m*kg*s^-2`.
pub const NEWTON: PreciseUnit = unit(1.0, 0x1e1);
/// The pascal, written `Pa`: `1 m^-1*kg*s^-2`.
#[doc(alias = "Pa")]
pub const PASCAL: PreciseUnit = unit(1.0, 0x1ef);
/// The joule, written `J`: `1 m^2*kg*s^-2`.
pub const JOULE: PreciseUnit = unit(1.0, 0x1e2);
/// The watt, written `W`: `1 m^2*kg*s^-3`.
pub const WATT: PreciseUnit = unit(1.0, 0x1d2);
/// The coulomb, written `C`: `1 s*A`.
pub const COULOMB: PreciseUnit = unit(1.0, 0x810);
/// The farad, written `F`: `1 m^-2*kg^-1*s^4*A^2`.
pub const FARAD: PreciseUnit = unit(1.0, 0x174e);
/// The ohm, written `ohm`: `1 m^2*kg*s^-3*A^-2`.
pub const OHM: PreciseUnit = unit(1.0, 0x31d2);
/// The siemens, written `S`: `1 m^-2*kg^-1*s^3*A^2`.
pub const SIEMENS: PreciseUnit = unit(1.0, 0x173e);
/// The weber, written `Wb`: `1 m^2*kg*s^-2*A^-1`.
pub const WEBER: PreciseUnit = unit(1.0, 0x39e2);
/// The tesla, written `T`: `1 kg*s^-2*A^-1`.
pub const TESLA: PreciseUnit = unit(1.0, 0x39e0);
/// The henry, written `H`: `1 m^2*kg*s^-2*A^-2`.
pub const HENRY: PreciseUnit = unit(1.0, 0x31e2);
/// The lumen, written `lm`: `1 cd*rad^2`.
pub const LUMEN: PreciseUnit = unit(1.0, 0x404000);
/// The lux, written `lx`: `1 m^-2*cd*rad^2`.
pub const LUX: PreciseUnit = unit(1.0, 0x40400e);
/// The becquerel, written `Bq`: `1 s^-1*count*eflag`.
pub const BECQUEREL: PreciseUnit = unit(1.0, 0x440000f0);
/// The gray, written `Gy`: `1 m^2*s^-2`.
pub const GRAY: PreciseUnit = unit(1.0, 0xe2);
/// The sievert, written `Sv`: `1 m^2*s^-2*eflag`.
pub const SIEVERT: PreciseUnit = unit(1.0, 0x400000e2);
/// The katal, written `kat`: `1 s^-1*mol`.
pub const KATAL: PreciseUnit = unit(1.0, 0x800f0);
/// The steradian, written `sr`: `1 rad^2`.
#[doc(alias = "sr")]
pub const STERADIAN: PreciseUnit = unit(1.0, 0x400000);
/// The kilometer, written `km`: `1000 m`.
#[doc(alias = "km")]
pub const KILOMETER: PreciseUnit = unit(1000.0, 0x1);
/// The centimeter, written `cm`: `0.01 m`.
#[doc(alias = "cm")]
pub const CENTIMETER: PreciseUnit = unit(0.01, 0x1);
/// The millimeter, written `mm`: `0.001 m`.
#[doc(alias = "mm")]
pub const MILLIMETER: PreciseUnit = unit(0.001, 0x1);
/// The nanometer, written `nm`: `1e-9 m`.
#[doc(alias = "nm")]
pub const NANOMETER: PreciseUnit = unit(1e-9, 0x1);
/// The liter, written `L`: `0.001 m^3`.
#[doc(alias = "L")]
pub const LITER: PreciseUnit = unit(0.001, 0x3);
/// The milliliter, written `mL`: `1e-6 m^3`.
#[doc(alias = "mL")]
pub const MILLILITER: PreciseUnit = unit(1e-6, 0x3);
/// The gram, written `g`: `0.001 kg`.
#[doc(alias = "g")]
pub const GRAM: PreciseUnit = unit(0.001, 0x100);
/// The milligram, written `mg`: `1e-6 kg`.
#[doc(alias = "mg")]
pub const MILLIGRAM: PreciseUnit = unit(1e-6, 0x100);
/// The tonne, written `t`: `1000 kg`.
#[doc(alias = "t")]
pub const TONNE: PreciseUnit = unit(1000.0, 0x100);
/// The bar, written `bar`: `100000 m^-1*kg*s^-2`.
pub const BAR: PreciseUnit = unit(100000.0, 0x1ef);
/// The nanosecond, written `ns`: `1e-9 s`.
#[doc(alias = "ns")]
pub const NANOSECOND: PreciseUnit = unit(1e-9, 0x10);
/// The millisecond, written `ms`: `0.001 s`.
#[doc(alias = "ms")]
pub const MILLISECOND: PreciseUnit = unit(0.001, 0x10);
/// The minute, written `min`: `60 s`.
pub const MINUTE: PreciseUnit = unit(60.0, 0x10);
/// The hour, written `h`: `3600 s`.
#[doc(alias = "hr")]
pub const HOUR: PreciseUnit = unit(3600.0, 0x10);
/// The day, written `d`: `86400 s`.
pub const DAY: PreciseUnit = unit(86400.0, 0x10);
/// The year, written `yr`: `31536000 s`.
#[doc(alias = "yr")]
pub const YEAR: PreciseUnit = unit(31536000.0, 0x10);
/// The inch, written `in`: `0.0254 m`.
#[doc(alias = "in")]
pub const INCH: PreciseUnit = unit(0.0254, 0x1);
/// The foot, written `ft`: `0.3048 m`.
#[doc(alias = "ft")]
pub const FOOT: PreciseUnit = unit(0.3048, 0x1);
/// The yard, written `yd`: `0.9144 m`.
#[doc(alias = "yd")]
pub const YARD: PreciseUnit = unit(0.9144, 0x1);
/// The mile, written `mi`: `1609.344 m`.
pub const MILE: PreciseUnit = unit(1609.344, 0x1);
/// The acre, written `acre`: `4046.8564224 m^2`.
pub const ACRE: PreciseUnit = unit(4046.8564224, 0x2);
/// The gallon, written `gal`: `0.003785411784 m^3`.
#[doc(alias = "gal")]
pub const GALLON: PreciseUnit = unit(0.003785411784, 0x3);
/// The ounce, written `oz`: `0.028349523125 kg`.
#[doc(alias = "oz")]
pub const OUNCE: PreciseUnit = unit(0.028349523125, 0x100);
/// The pound, written `lb`: `0.45359237 kg`.
#[doc(alias = "lb")]
pub const POUND: PreciseUnit = unit(0.45359237, 0x100);
/// The ton, written `ton`: `907.18474 kg`.
pub const TON: PreciseUnit = unit(907.18474, 0x100);
/// The pound force, written `lbf`: `4.4482216152605 m*kg*s^-2`.
#[doc(alias = "lbf")]
pub const POUND_FORCE: PreciseUnit = unit(4.4482216152605, 0x1e1);
/// The degree, written `deg`: `0.017453292519943295 rad`.
#[doc(alias = "deg")]
pub const DEGREE: PreciseUnit = unit(0.017453292519943295, 0x200000);
/// The degree Celsius, written `degC`: `1 K*eflag`.
#[doc(alias = "degC")]
pub const CELSIUS: PreciseUnit = unit(1.0, 0x40010000);
/// The degree Fahrenheit, written `degF`: `0.5555555555555556 K*iflag*eflag`.
#[doc(alias = "degF")]
pub const FAHRENHEIT: PreciseUnit = unit(0.5555555555555556, 0x60010000);
/// The megawatt, written `MW`: `1000000 m^2*kg*s^-3`.
#[doc(alias = "MW")]
pub const MEGAWATT: PreciseUnit = unit(1000000.0, 0x1d2);
/// The horsepower, written `hp`: `745.6998715822702 m^2*kg*s^-3`.
#[doc(alias = "hp")]
pub const HORSEPOWER: PreciseUnit = unit(745.6998715822702, 0x1d2);
/// The British thermal unit, written `Btu`: `1055.05585262 m^2*kg*s^-2`.
pub const BTU: PreciseUnit = unit(1055.05585262, 0x1e2);
/// The calorie, written `cal`: `4.184 m^2*kg*s^-2`.
#[doc(alias = "cal")]
pub const CALORIE: PreciseUnit = unit(4.184, 0x1e2);
/// The kilowatt hour, written `kWh`: `3600000 m^2*kg*s^-2`.
#[doc(alias = "kWh")]
pub const KILOWATT_HOUR: PreciseUnit = unit(3600000.0, 0x1e2);
/// The megawatt hour, written `MWh`: `3600000000 m^2*kg*s^-2`.
#[doc(alias = "MWh")]
pub const MEGAWATT_HOUR: PreciseUnit = unit(3600000000.0, 0x1e2);
/// The mile per hour, written `mph`: `0.44704 m*s^-1`.
#[doc(alias = "mph")]
pub const MILE_PER_HOUR: PreciseUnit = unit(0.44704, 0xf1);
/// The meter per second, written `m/s`: `1 m*s^-1`.
#[doc(alias = "mps")]
pub const METER_PER_SECOND: PreciseUnit = unit(1.0, 0xf1);
/// The revolution per minute, written `rpm`: `0.10471975511965978 s^-1*rad`.
#[doc(alias = "rpm")]
pub const REVOLUTION_PER_MINUTE: PreciseUnit = unit(0.10471975511965978, 0x2000f0);
/// The bit, written `bit`: `1 count`.
pub const BIT: PreciseUnit = unit(1.0, 0x4000000);
/// The byte, written `B`: `8 count`.
#[doc(alias = "B")]
pub const BYTE: PreciseUnit = unit(8.0, 0x4000000);
/// The kilobyte, written `kB`: `8000 count`.
#[doc(alias = "kB")]
pub const KILOBYTE: PreciseUnit = unit(8000.0, 0x4000000);
/// The megabyte, written `MB`: `8000000 count`.
#[doc(alias = "MB")]
pub const MEGABYTE: PreciseUnit = unit(8000000.0, 0x4000000);
/// The gigabyte, written `GB`: `8000000000 count`.
#[doc(alias = "GB")]
pub const GIGABYTE: PreciseUnit = unit(8000000000.0, 0x4000000);

/// The centimeter-gram-second systems.
pub mod cgs {
    use super::*;

    /// The erg, written `erg`: `1e-7 m^2*kg*s^-2`.
    pub const ERG: PreciseUnit = unit(1e-7, 0x1e2);
    /// The dyne, written `dyn`: `1e-5 m*kg*s^-2`.
    #[doc(alias = "dyn")]
    pub const DYNE: PreciseUnit = unit(1e-5, 0x1e1);
    /// The barye, written `barye`: `0.1 m^-1*kg*s^-2`.
    pub const BARYE: PreciseUnit = unit(0.1, 0x1ef);
    /// The galileo, written `Gal`: `0.01 m*s^-2`.
    pub const GAL: PreciseUnit = unit(0.01, 0xe1);
    /// The poise, written `P`: `0.1 m^-1*kg*s^-1`.
    pub const POISE: PreciseUnit = unit(0.1, 0x1ff);
    /// The stokes, written `St`: `0.0001 m^2*s^-1`.
    pub const STOKES: PreciseUnit = unit(0.0001, 0xf2);
    /// The kayser, written `kayser`: `100 m^-1`.
    pub const KAYSER: PreciseUnit = unit(100.0, 0xf);
    /// The oersted, written `Oe`: `79.57747154594767 m^-1*A`.
    pub const OERSTED: PreciseUnit = unit(79.57747154594767, 0x80f);
    /// The gauss, written `G`: `0.0001 kg*s^-2*A^-1`.
    pub const GAUSS: PreciseUnit = unit(0.0001, 0x39e0);
    /// The debye, written `debye`: `3.335640951981521e-30 m*s*A`.
    pub const DEBYE: PreciseUnit = unit(3.335640951981521e-30, 0x811);
    /// The maxwell, written `Mx`: `1e-8 m^2*kg*s^-2*A^-1`.
    pub const MAXWELL: PreciseUnit = unit(1e-8, 0x39e2);
    /// The abampere, written `biot`: `10 A`.
    pub const BIOT: PreciseUnit = unit(10.0, 0x800);
    /// The gilbert, written `gilbert`: `0.7957747154594766 A`.
    pub const GILBERT: PreciseUnit = unit(0.7957747154594766, 0x800);
    /// The stilb, written `stilb`: `10000 m^-2*cd`.
    pub const STILB: PreciseUnit = unit(10000.0, 0x400e);
    /// The lambert, written `lambert`: `3183.0988618379065 m^-2*cd`.
    pub const LAMBERT: PreciseUnit = unit(3183.0988618379065, 0x400e);
    /// The phot, written `phot`: `10000 m^-2*cd*rad^2`.
    pub const PHOT: PreciseUnit = unit(10000.0, 0x40400e);
    /// The curie, written `Ci`: `37000000000 s^-1*count*eflag`.
    pub const CURIE: PreciseUnit = unit(37000000000.0, 0x440000f0);
    /// The roentgen, written `R`: `0.000258 kg^-1*s*A`.
    pub const ROENTGEN: PreciseUnit = unit(0.000258, 0xf10);
    /// The rem, written `rem`: `0.01 m^2*s^-2*eflag`.
    pub const REM: PreciseUnit = unit(0.01, 0x400000e2);
    /// The radiation absorbed dose, written `RAD`: `0.01 m^2*s^-2`.
    pub const RAD: PreciseUnit = unit(0.01, 0xe2);
    /// The emu, written `emu`: `0.001 m^2*A`.
    pub const EMU: PreciseUnit = unit(0.001, 0x802);
    /// The langley, written `langley`: `41840 kg*s^-2`.
    pub const LANGLEY: PreciseUnit = unit(41840.0, 0x1e0);
    /// The unit pole, written `unit_pole`: `1.2566370614359172e-7 m^2*kg*s^-2*A^-1`.
    #[doc(alias = "unitpole")]
    pub const UNIT_POLE: PreciseUnit = unit(1.2566370614359172e-7, 0x39e2);
    /// The statcoulomb, written `statC`: `3.3356409519815207e-10 s*A`.
    #[doc(alias = "statC_charge")]
    pub const STATCOULOMB: PreciseUnit = unit(3.3356409519815207e-10, 0x810);
    /// The statcoulomb flux, written `statC/(4 pi)`: `2.6544187294380723e-11 s*A`.
    #[doc(alias = "statC_flux")]
    pub const STATCOULOMB_FLUX: PreciseUnit = unit(2.6544187294380723e-11, 0x810);
    /// The abohm, written `abohm`: `1e-9 m^2*kg*s^-3*A^-2`.
    pub const ABOHM: PreciseUnit = unit(1e-9, 0x31d2);
    /// The abfarad, written `abfarad`: `1000000000 m^-2*kg^-1*s^4*A^2`.
    pub const ABFARAD: PreciseUnit = unit(1000000000.0, 0x174e);
    /// The abhenry, written `abhenry`: `1e-9 m^2*kg*s^-2*A^-2`.
    pub const ABHENRY: PreciseUnit = unit(1e-9, 0x31e2);
    /// The abvolt, written `abvolt`: `1e-8 m^2*kg*s^-3*A^-1`.
    pub const ABVOLT: PreciseUnit = unit(1e-8, 0x39d2);
    /// The statvolt, written `statV`: `299.792458 m^2*kg*s^-3*A^-1`.
    #[doc(alias = "statV")]
    pub const STATVOLT: PreciseUnit = unit(299.792458, 0x39d2);
    /// The stattesla, written `statT`: `2997924.58 kg*s^-2*A^-1`.
    #[doc(alias = "statT")]
    pub const STATTESLA: PreciseUnit = unit(2997924.58, 0x39e0);
    /// The stathenry, written `stathenry`: `898755178736.8176 m^2*kg*s^-2*A^-2`.
    pub const STATHENRY: PreciseUnit = unit(898755178736.8176, 0x31e2);
    /// The statohm, written `statohm`: `898755178736.8176 m^2*kg*s^-3*A^-2`.
    pub const STATOHM: PreciseUnit = unit(898755178736.8176, 0x31d2);
    /// The statfarad, written `statfarad`: `1.1126500560536185e-12 m^-2*kg^-1*s^4*A^2`.
    pub const STATFARAD: PreciseUnit = unit(1.1126500560536185e-12, 0x174e);
}

/// The conventional electrical units of 1990.
pub mod conventional {
    use super::*;

    /// The volt90, written `volt90`: `1.0000001066651072 m^2*kg*s^-3*A^-1`.
    #[doc(alias = "volt90")]
    pub const VOLT_90: PreciseUnit = unit(1.0000001066651072, 0x39d2);
    /// The ampere90, written `ampere90`: `1.0000000888714382 A`.
    #[doc(alias = "ampere90")]
    pub const AMPERE_90: PreciseUnit = unit(1.0000000888714382, 0x800);
    /// The watt90, written `watt90`: `1.0000001955365547 m^2*kg*s^-3`.
    #[doc(alias = "watt90")]
    pub const WATT_90: PreciseUnit = unit(1.0000001955365547, 0x1d2);
    /// The henry90, written `henry90`: `1.0000000177936677 m^2*kg*s^-2*A^-2`.
    #[doc(alias = "henry90")]
    pub const HENRY_90: PreciseUnit = unit(1.0000000177936677, 0x31e2);
    /// The coulomb90, written `coulomb90`: `1.0000000888714382 s*A`.
    #[doc(alias = "coulomb90")]
    pub const COULOMB_90: PreciseUnit = unit(1.0000000888714382, 0x810);
    /// The farad90, written `farad90`: `0.9999999822063328 m^-2*kg^-1*s^4*A^2`.
    #[doc(alias = "farad90")]
    pub const FARAD_90: PreciseUnit = unit(0.9999999822063328, 0x174e);
    /// The ohm90, written `ohm90`: `1.0000000177936677 m^2*kg*s^-3*A^-2`.
    #[doc(alias = "ohm90")]
    pub const OHM_90: PreciseUnit = unit(1.0000000177936677, 0x31d2);
}

/// The gravitational metric system.
pub mod gm {
    use super::*;

    /// The gram force, written `pond`: `0.00980665 m*kg*s^-2`.
    pub const POND: PreciseUnit = unit(0.00980665, 0x1e1);
    /// The hyl, written `hyl`: `9.80665 kg`.
    pub const HYL: PreciseUnit = unit(9.80665, 0x100);
    /// The technical atmosphere, written `at`: `98066.5 m^-1*kg*s^-2`.
    #[doc(alias = "at")]
    pub const TECHNICAL_ATMOSPHERE: PreciseUnit = unit(98066.5, 0x1ef);
    /// The poncelet, written `poncelet`: `980.665 m^2*kg*s^-3`.
    pub const PONCELET: PreciseUnit = unit(980.665, 0x1d2);
    /// The metric horsepower, written `PS`: `735.49875 m^2*kg*s^-3`.
    #[doc(alias = "PS")]
    pub const METRIC_HORSEPOWER: PreciseUnit = unit(735.49875, 0x1d2);
}

/// The meter-tonne-second system.
pub mod mts {
    use super::*;

    /// The sthene, written `sthene`: `1000 m*kg*s^-2`.
    pub const STHENE: PreciseUnit = unit(1000.0, 0x1e1);
    /// The pieze, written `pieze`: `1000 m^-1*kg*s^-2`.
    pub const PIEZE: PreciseUnit = unit(1000.0, 0x1ef);
    /// The thermie, written `thermie`: `4185800 m^2*kg*s^-2`.
    pub const THERMIE: PreciseUnit = unit(4185800.0, 0x1e2);
}

/// Units of time.
pub mod time {
    use super::*;

    /// The nanosecond, written `ns`: `1e-9 s`.
    #[doc(alias = "ns")]
    pub const NANOSECOND: PreciseUnit = unit(1e-9, 0x10);
    /// The millisecond, written `ms`: `0.001 s`.
    #[doc(alias = "ms")]
    pub const MILLISECOND: PreciseUnit = unit(0.001, 0x10);
    /// The minute, written `min`: `60 s`.
    pub const MINUTE: PreciseUnit = unit(60.0, 0x10);
    /// The hour, written `h`: `3600 s`.
    #[doc(alias = "hr")]
    pub const HOUR: PreciseUnit = unit(3600.0, 0x10);
    /// The day, written `d`: `86400 s`.
    pub const DAY: PreciseUnit = unit(86400.0, 0x10);
    /// The week, written `week`: `604800 s`.
    pub const WEEK: PreciseUnit = unit(604800.0, 0x10);
    /// The fortnight, written `fortnight`: `1209600 s`.
    pub const FORTNIGHT: PreciseUnit = unit(1209600.0, 0x10);
    /// The year, written `yr`: `31536000 s`.
    #[doc(alias = "yr")]
    pub const YEAR: PreciseUnit = unit(31536000.0, 0x10);
    /// The sidereal day, written `sidereal_day`: `86164.0905 s`.
    #[doc(alias = "sday")]
    pub const SIDEREAL_DAY: PreciseUnit = unit(86164.0905, 0x10);
    /// The sidereal year, written `sidereal_year`: `31558149.7635456 s`.
    #[doc(alias = "syr")]
    pub const SIDEREAL_YEAR: PreciseUnit = unit(31558149.7635456, 0x10);
    /// The tropical year, written `tropical_year`: `31556925.216 s`.
    #[doc(alias = "at")]
    pub const TROPICAL_YEAR: PreciseUnit = unit(31556925.216, 0x10);
    /// The Julian year, written `Julian_year`: `31557600 s`.
    #[doc(alias = "aj")]
    pub const JULIAN_YEAR: PreciseUnit = unit(31557600.0, 0x10);
    /// The Gregorian year, written `Gregorian_year`: `31556952 s`.
    #[doc(alias = "ag")]
    pub const GREGORIAN_YEAR: PreciseUnit = unit(31556952.0, 0x10);
    /// The synodic month, written `synodic_month`: `2551442.976 s`.
    #[doc(alias = "mos")]
    pub const SYNODIC_MONTH: PreciseUnit = unit(2551442.976, 0x10);
    /// The Julian month, written `Julian_month`: `2629800 s`.
    #[doc(alias = "moj")]
    pub const JULIAN_MONTH: PreciseUnit = unit(2629800.0, 0x10);
    /// The Gregorian month, written `Gregorian_month`: `2629746 s`.
    #[doc(alias = "mog")]
    pub const GREGORIAN_MONTH: PreciseUnit = unit(2629746.0, 0x10);
}

/// The international customary units of 1959.
pub mod i {
    use super::*;

    /// The grain, written `grain`: `6.479891e-5 kg`.
    pub const GRAIN: PreciseUnit = unit(6.479891e-5, 0x100);
    /// The point, written `point`: `0.00035277777777777776 m`.
    pub const POINT: PreciseUnit = unit(0.00035277777777777776, 0x1);
    /// The pica, written `pica`: `0.004233333333333334 m`.
    pub const PICA: PreciseUnit = unit(0.004233333333333334, 0x1);
    /// The inch, written `in`: `0.0254 m`.
    pub const INCH: PreciseUnit = unit(0.0254, 0x1);
    /// The foot, written `ft`: `0.3048 m`.
    pub const FOOT: PreciseUnit = unit(0.3048, 0x1);
    /// The yard, written `yd`: `0.9144 m`.
    pub const YARD: PreciseUnit = unit(0.9144, 0x1);
    /// The mile, written `mi`: `1609.344 m`.
    pub const MILE: PreciseUnit = unit(1609.344, 0x1);
    /// The league, written `league`: `4828.032 m`.
    pub const LEAGUE: PreciseUnit = unit(4828.032, 0x1);
    /// The hand, written `hand`: `0.1016 m`.
    pub const HAND: PreciseUnit = unit(0.1016, 0x1);
    /// The cord, written `cord`: `3.624556363776 m^3`.
    pub const CORD: PreciseUnit = unit(3.624556363776, 0x3);
    /// The board foot, written `board_foot`: `0.002359737216 m^3`.
    pub const BOARD_FOOT: PreciseUnit = unit(0.002359737216, 0x3);
    /// The mil, written `mil`: `2.54e-5 m`.
    pub const MIL: PreciseUnit = unit(2.54e-5, 0x1);
    /// The circular mil, written `circular_mil`: `5.067074790974977e-10 m^2`.
    #[doc(alias = "circ_mil")]
    pub const CIRCULAR_MIL: PreciseUnit = unit(5.067074790974977e-10, 0x2);
}

/// Avoirdupois weights.
pub mod av {
    use super::*;

    /// The dram, written `dram`: `0.0017718451953125 kg`.
    pub const DRAM: PreciseUnit = unit(0.0017718451953125, 0x100);
    /// The ounce, written `oz`: `0.028349523125 kg`.
    pub const OUNCE: PreciseUnit = unit(0.028349523125, 0x100);
    /// The pound, written `lb`: `0.45359237 kg`.
    pub const POUND: PreciseUnit = unit(0.45359237, 0x100);
    /// The hundredweight, written `cwt`: `45.359237 kg`.
    pub const HUNDREDWEIGHT: PreciseUnit = unit(45.359237, 0x100);
    /// The long hundredweight, written `long_hundredweight`: `50.80234544 kg`.
    #[doc(alias = "longhundredweight")]
    pub const LONG_HUNDREDWEIGHT: PreciseUnit = unit(50.80234544, 0x100);
    /// The ton, written `ton`: `907.18474 kg`.
    pub const TON: PreciseUnit = unit(907.18474, 0x100);
    /// The long ton, written `long_ton`: `1016.0469088 kg`.
    #[doc(alias = "longton")]
    pub const LONG_TON: PreciseUnit = unit(1016.0469088, 0x100);
    /// The stone, written `stone`: `6.35029318 kg`.
    pub const STONE: PreciseUnit = unit(6.35029318, 0x100);
    /// The pound force, written `lbf`: `4.4482216152605 m*kg*s^-2`.
    #[doc(alias = "lbf")]
    pub const POUND_FORCE: PreciseUnit = unit(4.4482216152605, 0x1e1);
    /// The ounce force, written `ozf`: `0.2780138509537812 m*kg*s^-2`.
    #[doc(alias = "ozf")]
    pub const OUNCE_FORCE: PreciseUnit = unit(0.2780138509537812, 0x1e1);
    /// The slug, written `slug`: `14.593902937206364 kg`.
    pub const SLUG: PreciseUnit = unit(14.593902937206364, 0x100);
    /// The poundal, written `poundal`: `0.138254954376 m*kg*s^-2`.
    pub const POUNDAL: PreciseUnit = unit(0.138254954376, 0x1e1);
}

/// Troy weights, for precious metals.
pub mod troy {
    use super::*;

    /// The pennyweight, written `pennyweight`: `0.00155517384 kg`.
    pub const PENNYWEIGHT: PreciseUnit = unit(0.00155517384, 0x100);
    /// The troy ounce, written `troy_ounce`: `0.0311034768 kg`.
    #[doc(alias = "oz")]
    pub const OUNCE: PreciseUnit = unit(0.0311034768, 0x100);
    /// The troy pound, written `troy_pound`: `0.3732417216 kg`.
    pub const POUND: PreciseUnit = unit(0.3732417216, 0x100);
}

/// The survey and liquid measures of the United States.
pub mod us {
    use super::*;

    /// The survey foot, written `US_survey_foot`: `0.3048006096012192 m`.
    pub const FOOT: PreciseUnit = unit(0.3048006096012192, 0x1);
    /// The survey inch, written `US_survey_inch`: `0.0254000508001016 m`.
    pub const INCH: PreciseUnit = unit(0.0254000508001016, 0x1);
    /// The survey mil, written `US_survey_mil`: `2.54000508001016e-5 m`.
    pub const MIL: PreciseUnit = unit(2.54000508001016e-5, 0x1);
    /// The survey yard, written `US_survey_yard`: `0.9144018288036576 m`.
    pub const YARD: PreciseUnit = unit(0.9144018288036576, 0x1);
    /// The survey rod, written `US_survey_rod`: `5.029210058420117 m`.
    pub const ROD: PreciseUnit = unit(5.029210058420117, 0x1);
    /// The survey chain, written `US_survey_chain`: `20.116840233680467 m`.
    pub const CHAIN: PreciseUnit = unit(20.116840233680467, 0x1);
    /// The survey link, written `US_survey_link`: `0.20116840233680466 m`.
    pub const LINK: PreciseUnit = unit(0.20116840233680466, 0x1);
    /// The survey furlong, written `US_survey_furlong`: `201.16840233680466 m`.
    pub const FURLONG: PreciseUnit = unit(201.16840233680466, 0x1);
    /// The survey mile, written `US_survey_mile`: `1609.3472186944373 m`.
    pub const MILE: PreciseUnit = unit(1609.3472186944373, 0x1);
    /// The survey league, written `US_survey_league`: `4828.041656083312 m`.
    pub const LEAGUE: PreciseUnit = unit(4828.041656083312, 0x1);
    /// The survey acre, written `US_survey_acre`: `4046.872609874252 m^2`.
    pub const ACRE: PreciseUnit = unit(4046.872609874252, 0x2);
    /// The homestead, written `homestead`: `647499.6175798803 m^2`.
    pub const HOMESTEAD: PreciseUnit = unit(647499.6175798803, 0x2);
    /// The section, written `section`: `2589998.470319521 m^2`.
    pub const SECTION: PreciseUnit = unit(2589998.470319521, 0x2);
    /// The township, written `township`: `93239944.93150276 m^2`.
    pub const TOWNSHIP: PreciseUnit = unit(93239944.93150276, 0x2);
    /// The minim, written `minim`: `6.1611519921875e-8 m^3`.
    pub const MINIM: PreciseUnit = unit(6.1611519921875e-8, 0x3);
    /// The fluid dram, written `fluid_dram`: `3.6966911953125e-6 m^3`.
    #[doc(alias = "dram")]
    pub const FLUID_DRAM: PreciseUnit = unit(3.6966911953125e-6, 0x3);
    /// The fluid ounce, written `fluid_ounce`: `2.95735295625e-5 m^3`.
    #[doc(alias = "floz")]
    pub const FLUID_OUNCE: PreciseUnit = unit(2.95735295625e-5, 0x3);
    /// The tablespoon, written `tbsp`: `1.478676478125e-5 m^3`.
    #[doc(alias = "tbsp")]
    pub const TABLESPOON: PreciseUnit = unit(1.478676478125e-5, 0x3);
    /// The teaspoon, written `tsp`: `4.92892159375e-6 m^3`.
    #[doc(alias = "tsp")]
    pub const TEASPOON: PreciseUnit = unit(4.92892159375e-6, 0x3);
    /// The pinch, written `pinch`: `3.08057599609375e-7 m^3`.
    pub const PINCH: PreciseUnit = unit(3.08057599609375e-7, 0x3);
    /// The dash, written `dash`: `6.1611519921875e-7 m^3`.
    pub const DASH: PreciseUnit = unit(6.1611519921875e-7, 0x3);
    /// The shot, written `shot`: `4.436029434375e-5 m^3`.
    pub const SHOT: PreciseUnit = unit(4.436029434375e-5, 0x3);
    /// The gill, written `gill`: `0.00011829411825 m^3`.
    pub const GILL: PreciseUnit = unit(0.00011829411825, 0x3);
    /// The cup, written `cup`: `0.0002365882365 m^3`.
    pub const CUP: PreciseUnit = unit(0.0002365882365, 0x3);
    /// The pint, written `pint`: `0.000473176473 m^3`.
    pub const PINT: PreciseUnit = unit(0.000473176473, 0x3);
    /// The quart, written `quart`: `0.000946352946 m^3`.
    pub const QUART: PreciseUnit = unit(0.000946352946, 0x3);
    /// The gallon, written `gal`: `0.003785411784 m^3`.
    pub const GALLON: PreciseUnit = unit(0.003785411784, 0x3);
    /// The liquid barrel, written `liquid_barrel`: `0.119240471196 m^3`.
    #[doc(alias = "flbarrel")]
    pub const LIQUID_BARREL: PreciseUnit = unit(0.119240471196, 0x3);
    /// The barrel, written `bbl`: `0.158987294928 m^3`.
    pub const BARREL: PreciseUnit = unit(0.158987294928, 0x3);
    /// The hogshead, written `hogshead`: `0.238480942392 m^3`.
    pub const HOGSHEAD: PreciseUnit = unit(0.238480942392, 0x3);
    /// The cord, written `cord`: `3.624556363776 m^3`.
    pub const CORD: PreciseUnit = unit(3.624556363776, 0x3);
    /// The fifth, written `gal/5`: `0.0007570823568 m^3`.
    pub const FIFTH: PreciseUnit = unit(0.0007570823568, 0x3);
    /// The ale gallon, written `ale_gallon`: `0.004621152048 m^3`.
    pub const ALE_GALLON: PreciseUnit = unit(0.004621152048, 0x3);

    /// The dry measures of the United States.
    pub mod dry {
        use super::*;

        /// The dry pint, written `US_dry_pint`: `0.0005506104713575 m^3`.
        pub const PINT: PreciseUnit = unit(0.0005506104713575, 0x3);
        /// The dry quart, written `US_dry_quart`: `0.001101220942715 m^3`.
        pub const QUART: PreciseUnit = unit(0.001101220942715, 0x3);
        /// The dry gallon, written `US_dry_gallon`: `0.00440488377086 m^3`.
        pub const GALLON: PreciseUnit = unit(0.00440488377086, 0x3);
        /// The peck, written `US_dry_peck`: `0.00880976754172 m^3`.
        pub const PECK: PreciseUnit = unit(0.00880976754172, 0x3);
        /// The bushel, written `US_dry_bushel`: `0.03523907016688 m^3`.
        pub const BUSHEL: PreciseUnit = unit(0.03523907016688, 0x3);
        /// The dry barrel, written `US_dry_barrel`: `0.115627123584 m^3`.
        pub const BARREL: PreciseUnit = unit(0.115627123584, 0x3);
        /// The dry sack, written `US_dry_sack`: `0.10571721050064 m^3`.
        pub const SACK: PreciseUnit = unit(0.10571721050064, 0x3);
        /// The dry strike, written `US_dry_strike`: `0.07047814033376 m^3`.
        pub const STRIKE: PreciseUnit = unit(0.07047814033376, 0x3);
        /// The Winchester gallon, written `Winchester_gallon`: `0.0044048428032 m^3`.
        pub const WINCHESTER_GALLON: PreciseUnit = unit(0.0044048428032, 0x3);
    }

    /// The weights of a bushel of grain in the United States.
    pub mod grain {
        use super::*;

        /// The corn bushel, written `corn_bushel`: `25.40117272 kg`.
        pub const BUSHEL_CORN: PreciseUnit = unit(25.40117272, 0x100);
        /// The wheat bushel, written `wheat_bushel`: `27.2155422 kg`.
        pub const BUSHEL_WHEAT: PreciseUnit = unit(27.2155422, 0x100);
        /// The barley bushel, written `barley_bushel`: `21.77243376 kg`.
        pub const BUSHEL_BARLEY: PreciseUnit = unit(21.77243376, 0x100);
        /// The oat bushel, written `oat_bushel`: `14.51495584 kg`.
        pub const BUSHEL_OATS: PreciseUnit = unit(14.51495584, 0x100);
    }

    /// The engineer's chain.
    pub mod engineers {
        use super::*;

        /// The engineer's chain, written `engineer_chain`: `30.48006096012192 m`.
        pub const CHAIN: PreciseUnit = unit(30.48006096012192, 0x1);
        /// The engineer's link, written `engineer_link`: `0.3048006096012192 m`.
        pub const LINK: PreciseUnit = unit(0.3048006096012192, 0x1);
    }
}

/// Customary measures with a metric size.
pub mod metric {
    use super::*;

    /// The metric tablespoon, written `metric_tablespoon`: `1.5e-5 m^3`.
    #[doc(alias = "tbsp")]
    pub const TABLESPOON: PreciseUnit = unit(1.5e-5, 0x3);
    /// The metric teaspoon, written `metric_teaspoon`: `5e-6 m^3`.
    #[doc(alias = "tsp")]
    pub const TEASPOON: PreciseUnit = unit(5e-6, 0x3);
    /// The metric fluid ounce, written `metric_floz`: `3e-5 m^3`.
    #[doc(alias = "floz")]
    pub const FLUID_OUNCE: PreciseUnit = unit(3e-5, 0x3);
    /// The metric cup, written `metric_cup`: `0.00025 m^3`.
    pub const CUP: PreciseUnit = unit(0.00025, 0x3);
    /// The legal cup, written `US_legal_cup`: `0.00024 m^3`.
    #[doc(alias = "cup_uslegal")]
    pub const US_LEGAL_CUP: PreciseUnit = unit(0.00024, 0x3);
    /// The carat, written `carat`: `0.0002 kg`.
    pub const CARAT: PreciseUnit = unit(0.0002, 0x100);
}

/// Canadian measures.
pub mod canada {
    use super::*;

    /// The metric tablespoon, written `Canadian_tablespoon`: `1.5e-5 m^3`.
    #[doc(alias = "tbsp")]
    pub const TABLESPOON: PreciseUnit = unit(1.5e-5, 0x3);
    /// The metric teaspoon, written `Canadian_teaspoon`: `5e-6 m^3`.
    #[doc(alias = "tsp")]
    pub const TEASPOON: PreciseUnit = unit(5e-6, 0x3);
    /// The metric cup, written `Canadian_cup`: `0.00025 m^3`.
    pub const CUP: PreciseUnit = unit(0.00025, 0x3);
    /// The traditional canadian cup, written `traditional_Canadian_cup`: `0.0002273045 m^3`.
    #[doc(alias = "cup_trad")]
    pub const TRADITIONAL_CUP: PreciseUnit = unit(0.0002273045, 0x3);
    /// The imperial gallon, written `Canadian_gallon`: `0.00454609 m^3`.
    pub const GALLON: PreciseUnit = unit(0.00454609, 0x3);

    /// The weight of a bushel of grain in Canada.
    pub mod grain {
        use super::*;

        /// The canadian oat bushel, written `Canadian_oat_bushel`: `15.42214058 kg`.
        pub const BUSHEL_OATS: PreciseUnit = unit(15.42214058, 0x100);
    }
}

/// Australian kitchen measures.
pub mod australia {
    use super::*;

    /// The australian tablespoon, written `Australian_tablespoon`: `2e-5 m^3`.
    #[doc(alias = "tbsp")]
    pub const TABLESPOON: PreciseUnit = unit(2e-5, 0x3);
    /// The metric teaspoon, written `Australian_teaspoon`: `5e-6 m^3`.
    #[doc(alias = "tsp")]
    pub const TEASPOON: PreciseUnit = unit(5e-6, 0x3);
    /// The metric cup, written `Australian_cup`: `0.00025 m^3`.
    pub const CUP: PreciseUnit = unit(0.00025, 0x3);
}

/// Imperial units, as the law of the United Kingdom has had them since 1963.
pub mod imp {
    use super::*;

    /// The inch, written `imperial_inch`: `0.0254 m`.
    pub const INCH: PreciseUnit = unit(0.0254, 0x1);
    /// The foot, written `imperial_foot`: `0.3048 m`.
    pub const FOOT: PreciseUnit = unit(0.3048, 0x1);
    /// The mil, written `thou`: `2.54e-5 m`.
    pub const THOU: PreciseUnit = unit(2.54e-5, 0x1);
    /// The barleycorn, written `barleycorn`: `0.008466666666666667 m`.
    pub const BARLEYCORN: PreciseUnit = unit(0.008466666666666667, 0x1);
    /// The rod, written `rod`: `5.0292 m`.
    pub const ROD: PreciseUnit = unit(5.0292, 0x1);
    /// The chain, written `chain`: `20.1168 m`.
    pub const CHAIN: PreciseUnit = unit(20.1168, 0x1);
    /// The link, written `link`: `0.201168 m`.
    pub const LINK: PreciseUnit = unit(0.201168, 0x1);
    /// The pace, written `pace`: `0.762 m`.
    pub const PACE: PreciseUnit = unit(0.762, 0x1);
    /// The yard, written `imperial_yard`: `0.9144 m`.
    pub const YARD: PreciseUnit = unit(0.9144, 0x1);
    /// The furlong, written `furlong`: `201.168 m`.
    pub const FURLONG: PreciseUnit = unit(201.168, 0x1);
    /// The league, written `league`: `4828.032 m`.
    pub const LEAGUE: PreciseUnit = unit(4828.032, 0x1);
    /// The mile, written `imperial_mile`: `1609.344 m`.
    pub const MILE: PreciseUnit = unit(1609.344, 0x1);
    /// The imperial nautical mile, written `Admiralty_mile`: `1853.184 m`.
    pub const NAUTICAL_MILE: PreciseUnit = unit(1853.184, 0x1);
    /// The imperial knot, written `Admiralty_knot`: `0.5147733333333333 m*s^-1`.
    pub const KNOT: PreciseUnit = unit(0.5147733333333333, 0xf1);
    /// The acre, written `imperial_acre`: `4046.8564224 m^2`.
    pub const ACRE: PreciseUnit = unit(4046.8564224, 0x2);
    /// The perch, written `rod^2`: `25.29285264 m^2`.
    pub const PERCH: PreciseUnit = unit(25.29285264, 0x2);
    /// The rood, written `rood`: `1011.7141056 m^2`.
    pub const ROOD: PreciseUnit = unit(1011.7141056, 0x2);
    /// The imperial gallon, written `imperial_gallon`: `0.00454609 m^3`.
    pub const GALLON: PreciseUnit = unit(0.00454609, 0x3);
    /// The gallon, written `wine_gallon`: `0.003785411784 m^3`.
    #[doc(alias = "winegallon")]
    pub const WINE_GALLON: PreciseUnit = unit(0.003785411784, 0x3);
    /// The imperial quart, written `imperial_quart`: `0.0011365225 m^3`.
    pub const QUART: PreciseUnit = unit(0.0011365225, 0x3);
    /// The imperial pint, written `imperial_pint`: `0.00056826125 m^3`.
    pub const PINT: PreciseUnit = unit(0.00056826125, 0x3);
    /// The imperial gill, written `imperial_gill`: `0.0001420653125 m^3`.
    pub const GILL: PreciseUnit = unit(0.0001420653125, 0x3);
    /// The imperial cup, written `imperial_cup`: `0.000284130625 m^3`.
    pub const CUP: PreciseUnit = unit(0.000284130625, 0x3);
    /// The imperial fluid ounce, written `imperial_fluid_ounce`: `2.84130625e-5 m^3`.
    #[doc(alias = "floz")]
    pub const FLUID_OUNCE: PreciseUnit = unit(2.84130625e-5, 0x3);
    /// The imperial tablespoon, written `imperial_tablespoon`: `1.420653125e-5 m^3`.
    #[doc(alias = "tbsp")]
    pub const TABLESPOON: PreciseUnit = unit(1.420653125e-5, 0x3);
    /// The imperial teaspoon, written `imperial_teaspoon`: `4.735510416666667e-6 m^3`.
    #[doc(alias = "tsp")]
    pub const TEASPOON: PreciseUnit = unit(4.735510416666667e-6, 0x3);
    /// The imperial barrel, written `imperial_barrel`: `0.16365924 m^3`.
    #[doc(alias = "winebarrel")]
    pub const BARREL: PreciseUnit = unit(0.16365924, 0x3);
    /// The oil barrel, written `35 imperial_gallon`: `0.15911315 m^3`.
    #[doc(alias = "bbl")]
    pub const OIL_BARREL: PreciseUnit = unit(0.15911315, 0x3);
    /// The imperial peck, written `imperial_peck`: `0.00909218 m^3`.
    pub const PECK: PreciseUnit = unit(0.00909218, 0x3);
    /// The imperial bushel, written `imperial_bushel`: `0.03636872 m^3`.
    pub const BUSHEL: PreciseUnit = unit(0.03636872, 0x3);
    /// The imperial fluid dram, written `fluid_drachm`: `3.5516328125e-6 m^3`.
    #[doc(alias = "dram")]
    pub const FLUID_DRACHM: PreciseUnit = unit(3.5516328125e-6, 0x3);
    /// The imperial minim, written `imperial_minim`: `5.9193880208333334e-8 m^3`.
    pub const MINIM: PreciseUnit = unit(5.9193880208333334e-8, 0x3);
    /// The apothecary dram, written `drachm`: `0.0038879346 kg`.
    pub const DRACHM: PreciseUnit = unit(0.0038879346, 0x100);
    /// The stone, written `stone`: `6.35029318 kg`.
    pub const STONE: PreciseUnit = unit(6.35029318, 0x100);
    /// The long hundredweight, written `imperial_hundredweight`: `50.80234544 kg`.
    pub const HUNDREDWEIGHT: PreciseUnit = unit(50.80234544, 0x100);
    /// The long ton, written `imperial_ton`: `1016.0469088 kg`.
    pub const TON: PreciseUnit = unit(1016.0469088, 0x100);
    /// The slug, written `slug`: `14.593902937206364 kg`.
    pub const SLUG: PreciseUnit = unit(14.593902937206364, 0x100);
}

/// The apothecaries' weights and measures.
pub mod apothecaries {
    use super::*;

    /// The imperial fluid ounce, written `imperial_fluid_ounce`: `2.84130625e-5 m^3`.
    #[doc(alias = "floz")]
    pub const FLUID_OUNCE: PreciseUnit = unit(2.84130625e-5, 0x3);
    /// The imperial minim, written `imperial_minim`: `5.9193880208333334e-8 m^3`.
    pub const MINIM: PreciseUnit = unit(5.9193880208333334e-8, 0x3);
    /// The scruple, written `scruple`: `0.0012959782 kg`.
    pub const SCRUPLE: PreciseUnit = unit(0.0012959782, 0x100);
    /// The apothecary dram, written `drachm`: `0.0038879346 kg`.
    pub const DRACHM: PreciseUnit = unit(0.0038879346, 0x100);
    /// The troy ounce, written `apothecary_ounce`: `0.0311034768 kg`.
    pub const OUNCE: PreciseUnit = unit(0.0311034768, 0x100);
    /// The troy pound, written `apothecary_pound`: `0.3732417216 kg`.
    pub const POUND: PreciseUnit = unit(0.3732417216, 0x100);
    /// The imperial pint, written `imperial_pint`: `0.00056826125 m^3`.
    pub const PINT: PreciseUnit = unit(0.00056826125, 0x3);
    /// The imperial gallon, written `imperial_gallon`: `0.00454609 m^3`.
    pub const GALLON: PreciseUnit = unit(0.00454609, 0x3);
    /// The metric ounce, written `metric_ounce`: `0.028 kg`.
    pub const METRIC_OUNCE: PreciseUnit = unit(0.028, 0x100);
}

/// Units used at sea.
pub mod nautical {
    use super::*;

    /// The fathom, written `fathom`: `1.8288 m`.
    pub const FATHOM: PreciseUnit = unit(1.8288, 0x1);
    /// The cable, written `cable`: `219.456 m`.
    pub const CABLE: PreciseUnit = unit(219.456, 0x1);
    /// The nautical mile, written `nautical_mile`: `1852 m`.
    pub const MILE: PreciseUnit = unit(1852.0, 0x1);
    /// The knot, written `knot`: `0.5144444444444445 m*s^-1`.
    pub const KNOT: PreciseUnit = unit(0.5144444444444445, 0xf1);
    /// The nautical league, written `nautical_league`: `5556 m`.
    pub const LEAGUE: PreciseUnit = unit(5556.0, 0x1);
}

/// Traditional Japanese units.
pub mod japan {
    use super::*;

    /// The shaku, written `shaku`: `0.30303030303030304 m`.
    pub const SHAKU: PreciseUnit = unit(0.30303030303030304, 0x1);
    /// The japanese sun, written `Japanese_sun`: `0.030303030303030304 m`.
    pub const SUN: PreciseUnit = unit(0.030303030303030304, 0x1);
    /// The japanese ken, written `Japanese_ken`: `1.8181818181818181 m`.
    pub const KEN: PreciseUnit = unit(1.8181818181818181, 0x1);
    /// The tsubo, written `tsubo`: `3.3057851239669422 m^2`.
    pub const TSUBO: PreciseUnit = unit(3.3057851239669422, 0x2);
    /// The sho, written `sho`: `0.0018039068369646882 m^3`.
    pub const SHO: PreciseUnit = unit(0.0018039068369646882, 0x3);
    /// The kan, written `kan`: `3.75 kg`.
    pub const KAN: PreciseUnit = unit(3.75, 0x100);
    /// The japanese go, written `Japanese_go`: `0.00018039068369646882 m^3`.
    pub const GO: PreciseUnit = unit(0.00018039068369646882, 0x3);
    /// The japanese cup, written `Japanese_cup`: `0.0002 m^3`.
    pub const CUP: PreciseUnit = unit(0.0002, 0x3);
}

/// The Chinese market units.
pub mod chinese {
    use super::*;

    /// The jin, written `jin`: `0.5 kg`.
    pub const JIN: PreciseUnit = unit(0.5, 0x100);
    /// The liang, written `liang`: `0.05 kg`.
    pub const LIANG: PreciseUnit = unit(0.05, 0x100);
    /// The qian, written `qian`: `0.005 kg`.
    pub const QIAN: PreciseUnit = unit(0.005, 0x100);
    /// The chinese li, written `Chinese_li`: `500 m`.
    pub const LI: PreciseUnit = unit(500.0, 0x1);
    /// The cun, written `cun`: `0.03333333333333333 m`.
    pub const CUN: PreciseUnit = unit(0.03333333333333333, 0x1);
    /// The chi, written `chi`: `0.3333333333333333 m`.
    pub const CHI: PreciseUnit = unit(0.3333333333333333, 0x1);
    /// The zhang, written `zhang`: `3.3333333333333335 m`.
    pub const ZHANG: PreciseUnit = unit(3.3333333333333335, 0x1);
}

/// Units of printing. Those at this level are the ones of desktop publishing.
pub mod typographic {
    use super::*;

    /// The point, written `point`: `0.00035277777777777776 m`.
    #[doc(alias = "poin")]
    pub const POINT: PreciseUnit = unit(0.00035277777777777776, 0x1);
    /// The pica, written `pica`: `0.004233333333333334 m`.
    pub const PICA: PreciseUnit = unit(0.004233333333333334, 0x1);

    /// The American point system.
    pub mod american {
        use super::*;

        /// The line, written `in/12`: `0.002116666666666667 m`.
        pub const LINE: PreciseUnit = unit(0.002116666666666667, 0x1);
        /// The american point, written `American_point`: `0.0003513666666666667 m`.
        pub const POINT: PreciseUnit = unit(0.0003513666666666667, 0x1);
        /// The american pica, written `American_pica`: `0.0042164 m`.
        pub const PICA: PreciseUnit = unit(0.0042164, 0x1);
        /// The twip, written `0.05 American_point`: `1.7568333333333333e-5 m`.
        pub const TWIP: PreciseUnit = unit(1.7568333333333333e-5, 0x1);
    }

    /// The printer's point of 1886.
    pub mod printers {
        use super::*;

        /// The printer's point, written `printer_point`: `0.0003514598 m`.
        pub const POINT: PreciseUnit = unit(0.0003514598, 0x1);
        /// The printer's pica, written `printer_pica`: `0.0042175176 m`.
        pub const PICA: PreciseUnit = unit(0.0042175176, 0x1);
    }

    /// The French royal measures and Didot's point.
    pub mod french {
        use super::*;

        /// The Didot point, written `French_point`: `0.0003759715103828292 m`.
        pub const POINT: PreciseUnit = unit(0.0003759715103828292, 0x1);
        /// The ligne, written `ligne`: `0.0022558290622969753 m`.
        pub const LIGNE: PreciseUnit = unit(0.0022558290622969753, 0x1);
        /// The Paris inch, written `Paris_inch`: `0.027069948747563705 m`.
        pub const POUCE: PreciseUnit = unit(0.027069948747563705, 0x1);
        /// The Didot point, written `didot`: `0.0003759715103828292 m`.
        pub const DIDOT: PreciseUnit = unit(0.0003759715103828292, 0x1);
        /// The cicero, written `cicero`: `0.004511658124593951 m`.
        pub const CICERO: PreciseUnit = unit(0.004511658124593951, 0x1);
        /// The Paris foot, written `Paris_foot`: `0.3248393849707645 m`.
        pub const PIED: PreciseUnit = unit(0.3248393849707645, 0x1);
        /// The toise, written `toise`: `1.9490363098245866 m`.
        pub const TOISE: PreciseUnit = unit(1.9490363098245866, 0x1);
    }

    /// Metric type sizes.
    pub mod metric {
        use super::*;

        /// The metric point, written `metric_point`: `0.000375 m`.
        pub const POINT: PreciseUnit = unit(0.000375, 0x1);
        /// The quart, written `0.25 mm`: `0.00025 m`.
        pub const QUART: PreciseUnit = unit(0.00025, 0x1);
    }

    /// The sizes of the French Imprimerie nationale.
    pub mod imprimerie_nationale {
        use super::*;

        /// The point, written `0.4 mm`: `0.0004 m`.
        pub const POINT: PreciseUnit = unit(0.0004, 0x1);
        /// The pica, written `4.8 mm`: `0.0048 m`.
        pub const PICA: PreciseUnit = unit(0.0048, 0x1);
    }

    /// The sizes of TeX.
    pub mod tex {
        use super::*;

        /// The TeX point, written `TeX_point`: `0.00035145980351459805 m`.
        pub const POINT: PreciseUnit = unit(0.00035145980351459805, 0x1);
        /// The TeX pica, written `TeX_pica`: `0.004217517642175176 m`.
        pub const PICA: PreciseUnit = unit(0.004217517642175176, 0x1);
    }

    /// The sizes of PostScript.
    pub mod postscript {
        use super::*;

        /// The point, written `PostScript_point`: `0.00035277777777777776 m`.
        pub const POINT: PreciseUnit = unit(0.00035277777777777776, 0x1);
        /// The pica, written `PostScript_pica`: `0.004233333333333334 m`.
        pub const PICA: PreciseUnit = unit(0.004233333333333334, 0x1);
    }

    /// The sizes of desktop publishing.
    pub mod dtp {
        use super::*;

        /// The point, written `point`: `0.00035277777777777776 m`.
        pub const POINT: PreciseUnit = unit(0.00035277777777777776, 0x1);
        /// The pica, written `pica`: `0.004233333333333334 m`.
        pub const PICA: PreciseUnit = unit(0.004233333333333334, 0x1);
        /// The twip, written `twip`: `1.763888888888889e-5 m`.
        pub const TWIP: PreciseUnit = unit(1.763888888888889e-5, 0x1);
        /// The line, written `in/12`: `0.002116666666666667 m`.
        pub const LINE: PreciseUnit = unit(0.002116666666666667, 0x1);
    }
}

/// More units of length.
pub mod distance {
    use super::*;

    /// The light year, written `ly`: `9460730472580800 m`.
    #[doc(alias = "ly")]
    pub const LIGHT_YEAR: PreciseUnit = unit(9460730472580800.0, 0x1);
    /// The astronomical unit, written `au`: `149597870700 m`.
    #[doc(alias = "au")]
    pub const ASTRONOMICAL_UNIT: PreciseUnit = unit(149597870700.0, 0x1);
    /// The old astronomical unit, written `149597900 km`: `149597900000 m`.
    #[doc(alias = "au_old")]
    pub const OLD_ASTRONOMICAL_UNIT: PreciseUnit = unit(149597900000.0, 0x1);
    /// The angstrom, written `angstrom`: `1e-10 m`.
    pub const ANGSTROM: PreciseUnit = unit(1e-10, 0x1);
    /// The parsec, written `pc`: `3.085677581491367e16 m`.
    pub const PARSEC: PreciseUnit = unit(3.085677581491367e16, 0x1);
    /// The smoot, written `smoot`: `1.7018 m`.
    pub const SMOOT: PreciseUnit = unit(1.7018, 0x1);
    /// The cubit, written `cubit`: `0.4572 m`.
    pub const CUBIT: PreciseUnit = unit(0.4572, 0x1);
    /// The long cubit, written `long_cubit`: `0.5334 m`.
    #[doc(alias = "longcubit")]
    pub const LONG_CUBIT: PreciseUnit = unit(0.5334, 0x1);
    /// The arpent, written `US_arpent`: `58.4710892947376 m`.
    #[doc(alias = "arpent_us")]
    pub const US_ARPENT: PreciseUnit = unit(58.4710892947376, 0x1);
    /// The French arpent, written `French_arpent`: `71.46466469356818 m`.
    #[doc(alias = "arpent_fr")]
    pub const FRENCH_ARPENT: PreciseUnit = unit(71.46466469356818, 0x1);
    /// The x unit, written `xu`: `1.00207697e-13 m`.
    #[doc(alias = "xu")]
    pub const X_UNIT: PreciseUnit = unit(1.00207697e-13, 0x1);
}

/// More units of area.
pub mod area {
    use super::*;

    /// The are, written `are`: `100 m^2`.
    pub const ARE: PreciseUnit = unit(100.0, 0x2);
    /// The hectare, written `ha`: `10000 m^2`.
    pub const HECTARE: PreciseUnit = unit(10000.0, 0x2);
    /// The barn, written `barn`: `1e-28 m^2`.
    pub const BARN: PreciseUnit = unit(1e-28, 0x2);
    /// The arpent, written `arpent^2`: `3418.8682833131784 m^2`.
    pub const ARPENT: PreciseUnit = unit(3418.8682833131784, 0x2);
}

/// More units of mass.
pub mod mass {
    use super::*;

    /// The quintal, written `quintal`: `100 kg`.
    pub const QUINTAL: PreciseUnit = unit(100.0, 0x100);
    /// The assay ton, written `assay_ton`: `0.029166666666666667 kg`.
    #[doc(alias = "ton_assay")]
    pub const ASSAY_TON: PreciseUnit = unit(0.029166666666666667, 0x100);
    /// The long assay ton, written `long_assay_ton`: `0.03266666666666666 kg`.
    #[doc(alias = "longton_assay")]
    pub const LONG_ASSAY_TON: PreciseUnit = unit(0.03266666666666666, 0x100);
    /// The dalton, written `Da`: `1.66053906892e-27 kg`.
    #[doc(alias = "Da")]
    pub const DALTON: PreciseUnit = unit(1.66053906892e-27, 0x100);
    /// The dalton, written `u`: `1.66053906892e-27 kg`.
    #[doc(alias = "u")]
    pub const ATOMIC_MASS_UNIT: PreciseUnit = unit(1.66053906892e-27, 0x100);
    /// The tonne, written `t`: `1000 kg`.
    pub const TONNE: PreciseUnit = unit(1000.0, 0x100);
}

/// More units of volume.
pub mod volume {
    use super::*;

    /// The cubic meter, written `stere`: `1 m^3`.
    pub const STERE: PreciseUnit = unit(1.0, 0x3);
    /// The acre foot, written `acre ft`: `1233.48183754752 m^3`.
    pub const ACRE_FOOT: PreciseUnit = unit(1233.48183754752, 0x3);
    /// The drum, written `drum`: `0.20819764812 m^3`.
    pub const DRUM: PreciseUnit = unit(0.20819764812, 0x3);
}

/// Units of angle.
pub mod angle {
    use super::*;

    /// The degree, written `deg`: `0.017453292519943295 rad`.
    #[doc(alias = "deg")]
    pub const DEGREE: PreciseUnit = unit(0.017453292519943295, 0x200000);
    /// The gon, written `gon`: `0.015707963267948967 rad`.
    pub const GON: PreciseUnit = unit(0.015707963267948967, 0x200000);
    /// The gon, written `grad`: `0.015707963267948967 rad`.
    pub const GRAD: PreciseUnit = unit(0.015707963267948967, 0x200000);
    /// The arcminute, written `arcmin`: `0.0002908882086657216 rad`.
    #[doc(alias = "arcmin")]
    pub const ARCMINUTE: PreciseUnit = unit(0.0002908882086657216, 0x200000);
    /// The arcsecond, written `arcsec`: `4.84813681109536e-6 rad`.
    #[doc(alias = "arcsec")]
    pub const ARCSECOND: PreciseUnit = unit(4.84813681109536e-6, 0x200000);
    /// The binary radian, written `brad`: `0.02454369260617026 rad`.
    #[doc(alias = "brad")]
    pub const BINARY_RADIAN: PreciseUnit = unit(0.02454369260617026, 0x200000);
}

/// The points of the compass, as directions in the complex plane.
pub mod direction {
    use super::*;

    /// The east, written `east`: `1`.
    pub const EAST: PreciseUnit = unit(1.0, 0x0);
    /// The north, written `north`: `1 iflag`.
    pub const NORTH: PreciseUnit = unit(1.0, 0x20000000);
    /// The south, written `south`: `-1 iflag`.
    pub const SOUTH: PreciseUnit = unit(-1.0, 0x20000000);
    /// The west, written `west`: `-1`.
    pub const WEST: PreciseUnit = unit(-1.0, 0x0);
}

/// Temperature scales, and differences on them.
pub mod temperature {
    use super::*;

    /// The degree Celsius, written `degC`: `1 K*eflag`.
    pub const CELSIUS: PreciseUnit = unit(1.0, 0x40010000);
    /// The degree Fahrenheit, written `degF`: `0.5555555555555556 K*iflag*eflag`.
    pub const FAHRENHEIT: PreciseUnit = unit(0.5555555555555556, 0x60010000);
    /// The degree Rankine, written `degR`: `0.5555555555555556 K`.
    pub const RANKINE: PreciseUnit = unit(0.5555555555555556, 0x10000);
    /// The degree Reaumur, written `degRe`: `1.25 K*eflag`.
    pub const REAUMUR: PreciseUnit = unit(1.25, 0x40010000);
    /// The delta degree Celsius, written `delta_degC`: `1 K*iflag`.
    pub const DELTA_CELSIUS: PreciseUnit = unit(1.0, 0x20010000);
    /// The delta degree Fahrenheit, written `delta_degF`: `0.5555555555555556 K*iflag`.
    pub const DELTA_FAHRENHEIT: PreciseUnit = unit(0.5555555555555556, 0x20010000);
}

/// Units of pressure.
pub mod pressure {
    use super::*;

    /// The pound per square inch, written `psi`: `6894.757293168362 m^-1*kg*s^-2`.
    pub const PSI: PreciseUnit = unit(6894.757293168362, 0x1ef);
    /// The pound per square inch gauge, written `psig`: `6894.757293168362 m^-1*kg*s^-2*eflag`.
    #[doc(alias = "psig")]
    pub const PSI_GAUGE: PreciseUnit = unit(6894.757293168362, 0x400001ef);
    /// The inch of mercury, written `inHg`: `3386.388640341 m^-1*kg*s^-2`.
    #[doc(alias = "inHg")]
    pub const INCH_OF_MERCURY: PreciseUnit = unit(3386.388640341, 0x1ef);
    /// The millimeter of mercury, written `mmHg`: `133.322387415 m^-1*kg*s^-2`.
    #[doc(alias = "mmHg")]
    pub const MILLIMETER_OF_MERCURY: PreciseUnit = unit(133.322387415, 0x1ef);
    /// The torr, written `Torr`: `133.32236842105263 m^-1*kg*s^-2`.
    pub const TORR: PreciseUnit = unit(133.32236842105263, 0x1ef);
    /// The inch of water, written `inH2O`: `249.08891 m^-1*kg*s^-2`.
    #[doc(alias = "inH2O")]
    pub const INCH_OF_WATER: PreciseUnit = unit(249.08891, 0x1ef);
    /// The millimeter of water, written `mmH2O`: `9.80665 m^-1*kg*s^-2`.
    #[doc(alias = "mmH2O")]
    pub const MILLIMETER_OF_WATER: PreciseUnit = unit(9.80665, 0x1ef);
    /// The atmosphere, written `atm`: `101325 m^-1*kg*s^-2`.
    #[doc(alias = "atm")]
    pub const ATMOSPHERE: PreciseUnit = unit(101325.0, 0x1ef);
    /// The technical atmosphere, written `at`: `98066.5 m^-1*kg*s^-2`.
    #[doc(alias = "att")]
    pub const TECHNICAL_ATMOSPHERE: PreciseUnit = unit(98066.5, 0x1ef);

    /// The pressure of a column of liquid for each unit of its height.
    pub mod bases {
        use super::*;

        /// The water, written `mH2O/m`: `9806.65 m^-2*kg*s^-2`.
        pub const WATER: PreciseUnit = unit(9806.65, 0x1ee);
        /// The water 39 f, written `inch_water_39F/in`: `9806.377952755905 m^-2*kg*s^-2`.
        #[doc(alias = "water_39")]
        pub const WATER_39_F: PreciseUnit = unit(9806.377952755905, 0x1ee);
        /// The water 60 f, written `inch_water_60F/in`: `9796.850393700788 m^-2*kg*s^-2`.
        #[doc(alias = "water_60")]
        pub const WATER_60_F: PreciseUnit = unit(9796.850393700788, 0x1ee);
        /// The mercury, written `mHg/m`: `133322.387415 m^-2*kg*s^-2`.
        #[doc(alias = "Hg")]
        pub const MERCURY: PreciseUnit = unit(133322.387415, 0x1ee);
        /// The mercury 60 f, written `inch_mercury_60F/in`: `132946.8503937008 m^-2*kg*s^-2`.
        #[doc(alias = "Hg_60")]
        pub const MERCURY_60_F: PreciseUnit = unit(132946.8503937008, 0x1ee);
    }
}

/// The horsepowers.
pub mod power {
    use super::*;

    /// The electric horsepower, written `electric_horsepower`: `746 m^2*kg*s^-3`.
    #[doc(alias = "hpE")]
    pub const ELECTRIC_HORSEPOWER: PreciseUnit = unit(746.0, 0x1d2);
    /// The horsepower, written `hp`: `745.6998715822702 m^2*kg*s^-3`.
    #[doc(alias = "hpI")]
    pub const INTERNATIONAL_HORSEPOWER: PreciseUnit = unit(745.6998715822702, 0x1d2);
    /// The boiler horsepower, written `boiler_horsepower`: `9809.5 m^2*kg*s^-3`.
    #[doc(alias = "hpS")]
    pub const BOILER_HORSEPOWER: PreciseUnit = unit(9809.5, 0x1d2);
    /// The metric horsepower, written `metric_horsepower`: `735.49875 m^2*kg*s^-3`.
    #[doc(alias = "hpM")]
    pub const METRIC_HORSEPOWER: PreciseUnit = unit(735.49875, 0x1d2);
}

/// Units of energy, and of the fuels that hold it.
pub mod energy {
    use super::*;

    /// The kilowatt hour, written `kWh`: `3600000 m^2*kg*s^-2`.
    #[doc(alias = "kWh")]
    pub const KILOWATT_HOUR: PreciseUnit = unit(3600000.0, 0x1e2);
    /// The megawatt hour, written `MWh`: `3600000000 m^2*kg*s^-2`.
    #[doc(alias = "MWh")]
    pub const MEGAWATT_HOUR: PreciseUnit = unit(3600000000.0, 0x1e2);
    /// The electronvolt, written `eV`: `1.602176634e-19 m^2*kg*s^-2`.
    #[doc(alias = "eV")]
    pub const ELECTRONVOLT: PreciseUnit = unit(1.602176634e-19, 0x1e2);
    /// The kilocalorie, written `kcal`: `4184 m^2*kg*s^-2`.
    #[doc(alias = "kcal")]
    pub const KILOCALORIE: PreciseUnit = unit(4184.0, 0x1e2);
    /// The calorie 4, written `cal_4`: `4.204 m^2*kg*s^-2`.
    #[doc(alias = "cal_4")]
    pub const CALORIE_4: PreciseUnit = unit(4.204, 0x1e2);
    /// The calorie 15, written `cal_15`: `4.1858 m^2*kg*s^-2`.
    #[doc(alias = "cal_15")]
    pub const CALORIE_15: PreciseUnit = unit(4.1858, 0x1e2);
    /// The calorie 20, written `cal_20`: `4.1819 m^2*kg*s^-2`.
    #[doc(alias = "cal_20")]
    pub const CALORIE_20: PreciseUnit = unit(4.1819, 0x1e2);
    /// The mean calorie, written `mean_calorie`: `4.19002 m^2*kg*s^-2`.
    #[doc(alias = "cal_mean")]
    pub const MEAN_CALORIE: PreciseUnit = unit(4.19002, 0x1e2);
    /// The IT calorie, written `cal_IT`: `4.1868 m^2*kg*s^-2`.
    #[doc(alias = "cal_it")]
    pub const IT_CALORIE: PreciseUnit = unit(4.1868, 0x1e2);
    /// The calorie, written `cal`: `4.184 m^2*kg*s^-2`.
    #[doc(alias = "cal_th")]
    pub const THERMOCHEMICAL_CALORIE: PreciseUnit = unit(4.184, 0x1e2);
    /// The thermochemical British thermal unit, written `Btu_th`: `1054.3502644888888 m^2*kg*s^-2`.
    #[doc(alias = "btu_th")]
    pub const THERMOCHEMICAL_BTU: PreciseUnit = unit(1054.3502644888888, 0x1e2);
    /// The Btu 39, written `Btu_39`: `1059.67 m^2*kg*s^-2`.
    pub const BTU_39: PreciseUnit = unit(1059.67, 0x1e2);
    /// The Btu 59, written `Btu_59`: `1054.804 m^2*kg*s^-2`.
    pub const BTU_59: PreciseUnit = unit(1054.804, 0x1e2);
    /// The Btu 60, written `Btu_60`: `1054.68 m^2*kg*s^-2`.
    pub const BTU_60: PreciseUnit = unit(1054.68, 0x1e2);
    /// The mean British thermal unit, written `mean_Btu`: `1055.87 m^2*kg*s^-2`.
    #[doc(alias = "btu_mean")]
    pub const MEAN_BTU: PreciseUnit = unit(1055.87, 0x1e2);
    /// The British thermal unit, written `Btu`: `1055.05585262 m^2*kg*s^-2`.
    #[doc(alias = "btu_it")]
    pub const IT_BTU: PreciseUnit = unit(1055.05585262, 0x1e2);
    /// The ISO Btu, written `ISO_Btu`: `1055.06 m^2*kg*s^-2`.
    #[doc(alias = "btu_iso")]
    pub const ISO_BTU: PreciseUnit = unit(1055.06, 0x1e2);
    /// The quad, written `quad`: `1.05505585262e18 m^2*kg*s^-2`.
    pub const QUAD: PreciseUnit = unit(1.05505585262e18, 0x1e2);
    /// The ton of refrigeration, written `TR`: `3516.8528420666667 m^2*kg*s^-3`.
    #[doc(alias = "tonc")]
    pub const TON_OF_REFRIGERATION: PreciseUnit = unit(3516.8528420666667, 0x1d2);
    /// The ton hour, written `TR h`: `12660670.23144 m^2*kg*s^-2`.
    #[doc(alias = "tonhour")]
    pub const TON_HOUR: PreciseUnit = unit(12660670.23144, 0x1e2);
    /// The US therm, written `US_therm`: `105480400 m^2*kg*s^-2`.
    #[doc(alias = "therm_us")]
    pub const US_THERM: PreciseUnit = unit(105480400.0, 0x1e2);
    /// The therm, written `British_therm`: `105505585.262 m^2*kg*s^-2`.
    #[doc(alias = "therm_br")]
    pub const BRITISH_THERM: PreciseUnit = unit(105505585.262, 0x1e2);
    /// The EC therm, written `EC_therm`: `105506000 m^2*kg*s^-2`.
    #[doc(alias = "therm_ec")]
    pub const EC_THERM: PreciseUnit = unit(105506000.0, 0x1e2);
    /// The energy efficiency ratio, written `EER`: `0.2930710701722222`.
    #[doc(alias = "EER")]
    pub const ENERGY_EFFICIENCY_RATIO: PreciseUnit = unit(0.2930710701722222, 0x0);
    /// The specific gravity, written `SG`: `999.972 m^-3*kg`.
    #[doc(alias = "SG")]
    pub const SPECIFIC_GRAVITY: PreciseUnit = unit(999.972, 0x10d);
    /// The ton of TNT, written `ton_of_TNT`: `4184000000 m^2*kg*s^-2`.
    #[doc(alias = "ton_tnt")]
    pub const TON_OF_TNT: PreciseUnit = unit(4184000000.0, 0x1e2);
    /// The barrel of oil equivalent, written `boe`: `6117863200 m^2*kg*s^-2`.
    #[doc(alias = "boe")]
    pub const BARREL_OF_OIL_EQUIVALENT: PreciseUnit = unit(6117863200.0, 0x1e2);
    /// The fuel oil equivalent barrel, written `foeb`: `6381564200 m^2*kg*s^-2`.
    #[doc(alias = "foeb")]
    pub const FUEL_OIL_EQUIVALENT_BARREL: PreciseUnit = unit(6381564200.0, 0x1e2);
    /// The tonne of coal equivalent, written `tce`: `29307600000 m^2*kg*s^-2`.
    #[doc(alias = "tce")]
    pub const TONNE_OF_COAL_EQUIVALENT: PreciseUnit = unit(29307600000.0, 0x1e2);
    /// The liter of gasoline equivalent, written `lge`: `33500000 m^2*kg*s^-2`.
    #[doc(alias = "lge")]
    pub const LITER_OF_GASOLINE_EQUIVALENT: PreciseUnit = unit(33500000.0, 0x1e2);
    /// The hartree, written `hartree`: `4.359744722206e-18 m^2*kg*s^-2`.
    pub const HARTREE: PreciseUnit = unit(4.359744722206e-18, 0x1e2);
    /// The standard cubic foot, written `scf`: `1.1952869398618753 mol*eflag`.
    #[doc(alias = "scf_mol")]
    pub const STANDARD_CUBIC_FOOT: PreciseUnit = unit(1.1952869398618753, 0x40080000);
    /// The normal cubic foot, written `ncf`: `1.2633570566396581 mol*eflag`.
    #[doc(alias = "ncf")]
    pub const NORMAL_CUBIC_FOOT: PreciseUnit = unit(1.2633570566396581, 0x40080000);
    /// The standard cubic meter, written `scm`: `42.292543379157436 mol*eflag`.
    #[doc(alias = "scm_mol")]
    pub const STANDARD_CUBIC_METER: PreciseUnit = unit(42.292543379157436, 0x40080000);
    /// The normal cubic meter, written `Nm3`: `44.615033405470314 mol*eflag`.
    #[doc(alias = "ncm")]
    pub const NORMAL_CUBIC_METER: PreciseUnit = unit(44.615033405470314, 0x40080000);
}

/// Units of power systems.
pub mod electrical {
    use super::*;

    /// The megawatt, written `MW`: `1000000 m^2*kg*s^-3`.
    #[doc(alias = "MW")]
    pub const MEGAWATT: PreciseUnit = unit(1000000.0, 0x1d2);
    /// The kilowatt, written `kW`: `1000 m^2*kg*s^-3`.
    #[doc(alias = "kW")]
    pub const KILOWATT: PreciseUnit = unit(1000.0, 0x1d2);
    /// The milliwatt, written `mW`: `0.001 m^2*kg*s^-3`.
    #[doc(alias = "mW")]
    pub const MILLIWATT: PreciseUnit = unit(0.001, 0x1d2);
    /// The volt ampere reactive, written `var`: `1 m^2*kg*s^-3*iflag`.
    pub const VAR: PreciseUnit = unit(1.0, 0x200001d2);
    /// The kilovolt ampere reactive, written `kvar`: `1000 m^2*kg*s^-3*iflag`.
    #[doc(alias = "kVAR")]
    pub const KILOVAR: PreciseUnit = unit(1000.0, 0x200001d2);
    /// The megavolt ampere reactive, written `Mvar`: `1000000 m^2*kg*s^-3*iflag`.
    #[doc(alias = "MVAR")]
    pub const MEGAVAR: PreciseUnit = unit(1000000.0, 0x200001d2);
    /// The megajoule, written `MJ`: `1000000 m^2*kg*s^-2`.
    #[doc(alias = "MJ")]
    pub const MEGAJOULE: PreciseUnit = unit(1000000.0, 0x1e2);
    /// The kilovolt, written `kV`: `1000 m^2*kg*s^-3*A^-1`.
    #[doc(alias = "kV")]
    pub const KILOVOLT: PreciseUnit = unit(1000.0, 0x39d2);
    /// The millivolt, written `mV`: `0.001 m^2*kg*s^-3*A^-1`.
    #[doc(alias = "mV")]
    pub const MILLIVOLT: PreciseUnit = unit(0.001, 0x39d2);
    /// The milliampere, written `mA`: `0.001 A`.
    #[doc(alias = "mA")]
    pub const MILLIAMPERE: PreciseUnit = unit(0.001, 0x800);
    /// The per unit megawatt, written `puMW`: `1000000 m^2*kg*s^-3*pu`.
    #[doc(alias = "puMW")]
    pub const PER_UNIT_MEGAWATT: PreciseUnit = unit(1000000.0, 0x100001d2);
    /// The per unit volt, written `puV`: `1 m^2*kg*s^-3*A^-1*pu`.
    #[doc(alias = "puV")]
    pub const PER_UNIT_VOLT: PreciseUnit = unit(1.0, 0x100039d2);
    /// The per unit hertz, written `puHz`: `1 s^-1*pu`.
    #[doc(alias = "puHz")]
    pub const PER_UNIT_HERTZ: PreciseUnit = unit(1.0, 0x100000f0);
    /// The per unit ohm, written `puOhm`: `1 m^2*kg*s^-3*A^-2*pu`.
    #[doc(alias = "puOhm")]
    pub const PER_UNIT_OHM: PreciseUnit = unit(1.0, 0x100031d2);
    /// The per unit ampere, written `puA`: `1 A*pu`.
    #[doc(alias = "puA")]
    pub const PER_UNIT_AMPERE: PreciseUnit = unit(1.0, 0x10000800);
}

/// Logarithms and levels.
pub mod log {
    use super::*;

    /// The neper, written `Np`: `1 EQXUN[1]`.
    pub const NEPER: PreciseUnit = unit(1.0, 0xc0000000);
    /// The neper amplitude, written `EQXUN[9]`: `1 EQXUN[9]`.
    #[doc(alias = "neperA")]
    pub const NEPER_AMPLITUDE: PreciseUnit = unit(1.0, 0xc4000000);
    /// The neper power, written `EQXUN[15]`: `1 EQXUN[15]`.
    #[doc(alias = "neperP")]
    pub const NEPER_POWER: PreciseUnit = unit(1.0, 0xf4000000);
    /// The bel, written `bel`: `1 EQXUN[2]`.
    pub const BEL: PreciseUnit = unit(1.0, 0xa0000000);
    /// The bel amplitude, written `EQXUN[12]`: `1 EQXUN[12]`.
    #[doc(alias = "belA")]
    pub const BEL_AMPLITUDE: PreciseUnit = unit(1.0, 0x94000000);
    /// The bel power, written `EQXUN[10]`: `1 EQXUN[10]`.
    #[doc(alias = "belP")]
    pub const BEL_POWER: PreciseUnit = unit(1.0, 0xa4000000);
    /// The decibel, written `dB`: `1 EQXUN[3]`.
    #[doc(alias = "dB")]
    pub const DECIBEL: PreciseUnit = unit(1.0, 0xe0000000);
    /// The decibel amplitude, written `EQXUN[13]`: `1 EQXUN[13]`.
    #[doc(alias = "dBA")]
    pub const DECIBEL_AMPLITUDE: PreciseUnit = unit(1.0, 0xd4000000);
    /// The decibel power, written `EQXUN[11]`: `1 EQXUN[11]`.
    #[doc(alias = "dBP")]
    pub const DECIBEL_POWER: PreciseUnit = unit(1.0, 0xe4000000);
    /// The log e, written `EQXUN[9]`: `1 EQXUN[9]`.
    #[doc(alias = "logE")]
    pub const LOG_E: PreciseUnit = unit(1.0, 0xc4000000);
    /// The log 2, written `EQXUN[8]`: `1 EQXUN[8]`.
    #[doc(alias = "logbase2")]
    pub const LOG_2: PreciseUnit = unit(1.0, 0x84000000);
    /// The log 10, written `EQXUN[0]`: `1 EQXUN[0]`.
    #[doc(alias = "logbase10")]
    pub const LOG_10: PreciseUnit = unit(1.0, 0x80000000);
    /// The negative log 10, written `EQXUN[4]`: `1 EQXUN[4]`.
    #[doc(alias = "neglog10")]
    pub const NEGATIVE_LOG_10: PreciseUnit = unit(1.0, 0x90000000);
    /// The negative log 100, written `EQXUN[5]`: `1 EQXUN[5]`.
    #[doc(alias = "neglog100")]
    pub const NEGATIVE_LOG_100: PreciseUnit = unit(1.0, 0xd0000000);
    /// The negative log 1000, written `EQXUN[6]`: `1 EQXUN[6]`.
    #[doc(alias = "neglog1000")]
    pub const NEGATIVE_LOG_1000: PreciseUnit = unit(1.0, 0xb0000000);
    /// The negative log 50000, written `EQXUN[7]`: `1 EQXUN[7]`.
    #[doc(alias = "neglog50000")]
    pub const NEGATIVE_LOG_50000: PreciseUnit = unit(1.0, 0xf0000000);
    /// The bel sound pressure level, written `BSPL`: `2e-5 EQXUN[12]*m^-1*kg*s^-2`.
    #[doc(alias = "B_SPL")]
    pub const BEL_SPL: PreciseUnit = unit(2e-5, 0x940001ef);
    /// The bel volt, written `EQXUN[12] V`: `1 EQXUN[12]*m^2*kg*s^-3*A^-1`.
    #[doc(alias = "B_V")]
    pub const BEL_VOLT: PreciseUnit = unit(1.0, 0x940039d2);
    /// The bel millivolt, written `EQXUN[12] mV`: `0.001 EQXUN[12]*m^2*kg*s^-3*A^-1`.
    #[doc(alias = "B_mV")]
    pub const BEL_MILLIVOLT: PreciseUnit = unit(0.001, 0x940039d2);
    /// The bel microvolt, written `EQXUN[12] uV`: `1e-6 EQXUN[12]*m^2*kg*s^-3*A^-1`.
    #[doc(alias = "B_uV")]
    pub const BEL_MICROVOLT: PreciseUnit = unit(1e-6, 0x940039d2);
    /// The bel 10 nanovolt, written `10 EQXUN[12] nV`: `1e-8 EQXUN[12]*m^2*kg*s^-3*A^-1`.
    #[doc(alias = "B_10nV")]
    pub const BEL_10_NANOVOLT: PreciseUnit = unit(1e-8, 0x940039d2);
    /// The bel watt, written `EQXUN[10] W`: `1 EQXUN[10]*m^2*kg*s^-3`.
    #[doc(alias = "B_W")]
    pub const BEL_WATT: PreciseUnit = unit(1.0, 0xa40001d2);
    /// The bel kilowatt, written `EQXUN[10] kW`: `1000 EQXUN[10]*m^2*kg*s^-3`.
    #[doc(alias = "B_kW")]
    pub const BEL_KILOWATT: PreciseUnit = unit(1000.0, 0xa40001d2);
    /// The bel z, written `EQXUN[10] mm^6/m^3`: `1e-18 EQXUN[10]*m^3`.
    #[doc(alias = "BZ")]
    pub const BEL_Z: PreciseUnit = unit(1e-18, 0xa4000003);
    /// The decibel sound pressure level, written `dBSPL`: `2e-5 EQXUN[13]*m^-1*kg*s^-2`.
    #[doc(alias = "dB_SPL")]
    pub const DECIBEL_SPL: PreciseUnit = unit(2e-5, 0xd40001ef);
    /// The decibel volt, written `dBV`: `1 EQXUN[13]*m^2*kg*s^-3*A^-1`.
    #[doc(alias = "dB_V")]
    pub const DECIBEL_VOLT: PreciseUnit = unit(1.0, 0xd40039d2);
    /// The decibel millivolt, written `dBmV`: `0.001 EQXUN[13]*m^2*kg*s^-3*A^-1`.
    #[doc(alias = "dB_mV")]
    pub const DECIBEL_MILLIVOLT: PreciseUnit = unit(0.001, 0xd40039d2);
    /// The decibel microvolt, written `dBuV`: `1e-6 EQXUN[13]*m^2*kg*s^-3*A^-1`.
    #[doc(alias = "dB_uV")]
    pub const DECIBEL_MICROVOLT: PreciseUnit = unit(1e-6, 0xd40039d2);
    /// The decibel 10 nanovolt, written `10 EQXUN[13] nV`: `1e-8 EQXUN[13]*m^2*kg*s^-3*A^-1`.
    #[doc(alias = "dB_10nV")]
    pub const DECIBEL_10_NANOVOLT: PreciseUnit = unit(1e-8, 0xd40039d2);
    /// The decibel milliwatt, written `dBm`: `0.001 EQXUN[11]*m^2*kg*s^-3`.
    #[doc(alias = "dBm")]
    pub const DECIBEL_MILLIWATT: PreciseUnit = unit(0.001, 0xe40001d2);
    /// The decibel watt, written `dBW`: `1 EQXUN[11]*m^2*kg*s^-3`.
    #[doc(alias = "dB_W")]
    pub const DECIBEL_WATT: PreciseUnit = unit(1.0, 0xe40001d2);
    /// The dBk, written `dBkW`: `1000 EQXUN[11]*m^2*kg*s^-3`.
    #[doc(alias = "dB_kW")]
    pub const DECIBEL_KILOWATT: PreciseUnit = unit(1000.0, 0xe40001d2);
    /// The decibel z, written `dBZ`: `1e-18 EQXUN[11]*m^3`.
    #[doc(alias = "dB_Z")]
    pub const DECIBEL_Z: PreciseUnit = unit(1e-18, 0xe4000003);
}

/// Units of yarn and cloth.
pub mod textile {
    use super::*;

    /// The tex, written `tex`: `1e-6 m^-1*kg`.
    pub const TEX: PreciseUnit = unit(1e-6, 0x10f);
    /// The denier, written `denier`: `1.1111111111111111e-7 m^-1*kg`.
    pub const DENIER: PreciseUnit = unit(1.1111111111111111e-7, 0x10f);
    /// The span, written `span`: `0.2286 m`.
    pub const SPAN: PreciseUnit = unit(0.2286, 0x1);
    /// The finger, written `finger`: `0.1143 m`.
    pub const FINGER: PreciseUnit = unit(0.1143, 0x1);
    /// The nail, written `nail`: `0.05715 m`.
    pub const NAIL: PreciseUnit = unit(0.05715, 0x1);
}

/// Units of clinical medicine.
pub mod clinical {
    use super::*;

    /// The peripheral resistance unit, written `PRU`: `133322387.415 m^-4*kg*s^-1`.
    #[doc(alias = "pru")]
    pub const PERIPHERAL_RESISTANCE_UNIT: PreciseUnit = unit(133322387.415, 0x1fc);
    /// The Wood unit, written `Wood_unit`: `7999343.2449 m^-4*kg*s^-1`.
    #[doc(alias = "woodu")]
    pub const WOOD_UNIT: PreciseUnit = unit(7999343.2449, 0x1fc);
    /// The diopter, written `diopter`: `1 m^-1`.
    pub const DIOPTER: PreciseUnit = unit(1.0, 0xf);
    /// The prism diopter, written `prism_diopter`: `1 EQXUN[27]`.
    pub const PRISM_DIOPTER: PreciseUnit = unit(1.0, 0xe4200000);
    /// The mesh, written `mesh`: `39.37007874015748 m^-1`.
    pub const MESH: PreciseUnit = unit(39.37007874015748, 0xf);
    /// The charriere, written `charriere`: `0.0003333333333333333 m`.
    pub const CHARRIERE: PreciseUnit = unit(0.0003333333333333333, 0x1);
    /// The drop, written `drop`: `5e-8 m^3`.
    pub const DROP: PreciseUnit = unit(5e-8, 0x3);
    /// The metabolic equivalent, written `MET`: `5.833333333333333e-8 m^3*kg^-1*s^-1`.
    #[doc(alias = "met")]
    pub const METABOLIC_EQUIVALENT: PreciseUnit = unit(5.833333333333333e-8, 0x7f3);
    /// The Hounsfield unit, written `hounsfield`: `1 CXUN[37]`.
    pub const HOUNSFIELD: PreciseUnit = unit(1.0, 0x80812800);
}

/// Units of the laboratory.
pub mod laboratory {
    use super::*;

    /// The svedberg, written `svedberg`: `1e-13 s`.
    pub const SVEDBERG: PreciseUnit = unit(1e-13, 0x10);
    /// The high power field, written `HPF`: `1 CXCUN[5]`.
    #[doc(alias = "HPF")]
    pub const HIGH_POWER_FIELD: PreciseUnit = unit(1.0, 0x80c02800);
    /// The low power field, written `LPF`: `1 CXUN[106]`.
    #[doc(alias = "LPF")]
    pub const LOW_POWER_FIELD: PreciseUnit = unit(1.0, 0x80835000);
    /// The enzyme unit, written `U`: `1.6666666666666667e-8 s^-1*mol`.
    pub const ENZYME_UNIT: PreciseUnit = unit(1.6666666666666667e-8, 0x800f0);
    /// The international unit, written `IU`: `1 CXCUN[2]`.
    #[doc(alias = "IU")]
    pub const INTERNATIONAL_UNIT: PreciseUnit = unit(1.0, 0x80c01000);
    /// The arbitrary unit, written `arbU`: `1 CXCUN[1]`.
    #[doc(alias = "arbU")]
    pub const ARBITRARY_UNIT: PreciseUnit = unit(1.0, 0x80c00800);
    /// The index of reactivity, written `IR`: `1 CXCUN[3]`.
    #[doc(alias = "IR")]
    pub const INDEX_OF_REACTIVITY: PreciseUnit = unit(1.0, 0x80c01800);
    /// The limit of flocculation, written `Lf`: `1 CXCUN[4]`.
    #[doc(alias = "Lf")]
    pub const LIMIT_OF_FLOCCULATION: PreciseUnit = unit(1.0, 0x80c02000);
    /// The plaque forming unit, written `PFU`: `1 count`.
    #[doc(alias = "PFU")]
    pub const PLAQUE_FORMING_UNIT: PreciseUnit = unit(1.0, 0x4000000);
    /// The ph, written `[pH]`: `1000 EQXUN[4]*m^-3*mol`.
    pub const PH: PreciseUnit = unit(1000.0, 0x9008000d);
    /// The molarity, written `mol/L`: `1000 m^-3*mol`.
    pub const MOLARITY: PreciseUnit = unit(1000.0, 0x8000d);
    /// The molality, written `mol/kg`: `1 kg^-1*mol`.
    pub const MOLALITY: PreciseUnit = unit(1.0, 0x80700);
}

/// Units of storage and of information.
pub mod data {
    use super::*;

    /// The bit, written `bit`: `1 count`.
    pub const BIT: PreciseUnit = unit(1.0, 0x4000000);
    /// The nibble, written `nibble`: `4 count`.
    pub const NIBBLE: PreciseUnit = unit(4.0, 0x4000000);
    /// The byte, written `B`: `8 count`.
    pub const BYTE: PreciseUnit = unit(8.0, 0x4000000);
    /// The kilobyte, written `kB`: `8000 count`.
    #[doc(alias = "kB")]
    pub const KILOBYTE: PreciseUnit = unit(8000.0, 0x4000000);
    /// The megabyte, written `MB`: `8000000 count`.
    #[doc(alias = "MB")]
    pub const MEGABYTE: PreciseUnit = unit(8000000.0, 0x4000000);
    /// The gigabyte, written `GB`: `8000000000 count`.
    #[doc(alias = "GB")]
    pub const GIGABYTE: PreciseUnit = unit(8000000000.0, 0x4000000);
    /// The kibibyte, written `KiB`: `8192 count`.
    #[doc(alias = "KiB")]
    pub const KIBIBYTE: PreciseUnit = unit(8192.0, 0x4000000);
    /// The mebibyte, written `MiB`: `8388608 count`.
    #[doc(alias = "MiB")]
    pub const MEBIBYTE: PreciseUnit = unit(8388608.0, 0x4000000);
    /// The gibibyte, written `GiB`: `8589934592 count`.
    #[doc(alias = "GiB")]
    pub const GIBIBYTE: PreciseUnit = unit(8589934592.0, 0x4000000);
    /// The shannon, written `shannon`: `1 EQXUN[8]`.
    #[doc(alias = "bit_s")]
    pub const SHANNON: PreciseUnit = unit(1.0, 0x84000000);
    /// The hartley, written `hartley`: `1 EQXUN[0]`.
    pub const HARTLEY: PreciseUnit = unit(1.0, 0x80000000);
    /// The hartley, written `ban`: `1 EQXUN[0]`.
    pub const BAN: PreciseUnit = unit(1.0, 0x80000000);
    /// The hartley, written `dit`: `1 EQXUN[0]`.
    pub const DIT: PreciseUnit = unit(1.0, 0x80000000);
    /// The deciban, written `deciban`: `1 EQXUN[11]`.
    pub const DECIBAN: PreciseUnit = unit(1.0, 0xe4000000);
    /// The nat, written `nat`: `1 EQXUN[9]`.
    pub const NAT: PreciseUnit = unit(1.0, 0xc4000000);
    /// The trit, written `trit`: `1 EQXUN[14]`.
    pub const TRIT: PreciseUnit = unit(1.0, 0xb4000000);
    /// The hartley, written `hartley`: `1 EQXUN[0]`.
    #[doc(alias = "digits")]
    pub const DIGIT: PreciseUnit = unit(1.0, 0x80000000);
}

/// Units of computing work.
pub mod computation {
    use super::*;

    /// The floating point operation, written `flop`: `1 count`.
    pub const FLOP: PreciseUnit = unit(1.0, 0x4000000);
    /// The flops, written `flops`: `1 s^-1*count`.
    pub const FLOPS: PreciseUnit = unit(1.0, 0x40000f0);
    /// The million instructions per second, written `MIPS`: `1000000 s^-1*count`.
    pub const MIPS: PreciseUnit = unit(1000000.0, 0x40000f0);
}

/// Scales, roots and other units with rules of their own.
pub mod special {
    use super::*;

    /// The amplitude spectral density, written `ASD`: `1 m*s^-1.5`.
    #[doc(alias = "ASD")]
    pub const AMPLITUDE_SPECTRAL_DENSITY: PreciseUnit = unit(1.0, 0xe8300005);
    /// The moment magnitude, written `moment_magnitude`: `1e-7 EQXUN[29]*m^2*kg*s^-2`.
    pub const MOMENT_MAGNITUDE: PreciseUnit = unit(1e-7, 0xd42001e2);
    /// The energy magnitude, written `energy_magnitude`: `1 EQXUN[30]*m^2*kg*s^-2`.
    #[doc(alias = "moment_energy")]
    pub const ENERGY_MAGNITUDE: PreciseUnit = unit(1.0, 0xb42001e2);
    /// The Saffir Simpson category, written `Saffir_Simpson`: `1 EQXUN[22]*m*s^-1`.
    #[doc(alias = "sshws")]
    pub const SAFFIR_SIMPSON: PreciseUnit = unit(1.0, 0xb02000f1);
    /// The beaufort, written `beaufort`: `1 EQXUN[23]*m*s^-1`.
    pub const BEAUFORT: PreciseUnit = unit(1.0, 0xf02000f1);
    /// The fujita, written `fujita`: `1 EQXUN[24]*m*s^-1`.
    pub const FUJITA: PreciseUnit = unit(1.0, 0x842000f1);
    /// The mach, written `mach`: `1 m*s^-1*pu`.
    pub const MACH: PreciseUnit = unit(1.0, 0x100000f1);
    /// The root hertz, written `sqrt(Hz)`: `1 s^-0.5`.
    #[doc(alias = "rootHertz")]
    pub const ROOT_HERTZ: PreciseUnit = unit(1.0, 0x880c0404);
    /// The root meter, written `sqrt(m)`: `1 m^0.5`.
    #[doc(alias = "rootMeter")]
    pub const ROOT_METER: PreciseUnit = unit(1.0, 0x880c0001);
    /// The degree API, written `degAPI`: `999.016 EQXUN[16]*m^-3*kg`.
    #[doc(alias = "degreeAPI")]
    pub const DEGREE_API: PreciseUnit = unit(999.016, 0x8020010d);
    /// The degree Baume light, written `degree_Baume_light`: `999.016 EQXUN[17]*m^-3*kg`.
    #[doc(alias = "degreeBaumeLight")]
    pub const DEGREE_BAUME_LIGHT: PreciseUnit = unit(999.016, 0xc020010d);
    /// The degree Baume heavy, written `degree_Baume_heavy`: `999.016 EQXUN[18]*m^-3*kg`.
    #[doc(alias = "degreeBaumeHeavy")]
    pub const DEGREE_BAUME_HEAVY: PreciseUnit = unit(999.016, 0xa020010d);
}

/// Units that belong to no other group.
pub mod other {
    use super::*;

    /// The part per million, written `ppm`: `1e-6`.
    #[doc(alias = "ppm")]
    pub const PART_PER_MILLION: PreciseUnit = unit(1e-6, 0x0);
    /// The part per billion, written `ppb`: `1e-9`.
    #[doc(alias = "ppb")]
    pub const PART_PER_BILLION: PreciseUnit = unit(1e-9, 0x0);
    /// The international candle, written `international_candle`: `1.019 cd`.
    pub const CANDLE: PreciseUnit = unit(1.019, 0x4000);
    /// The faraday, written `faraday`: `96485.33212331001 s*A`.
    pub const FARADAY: PreciseUnit = unit(96485.33212331001, 0x810);
    /// The revolution per minute, written `rpm`: `0.10471975511965978 s^-1*rad`.
    #[doc(alias = "rpm")]
    pub const REVOLUTION_PER_MINUTE: PreciseUnit = unit(0.10471975511965978, 0x2000f0);
    /// The cubic foot per minute, written `cfm`: `0.0004719474432 m^3*s^-1`.
    #[doc(alias = "CFM")]
    pub const CUBIC_FOOT_PER_MINUTE: PreciseUnit = unit(0.0004719474432, 0xf3);
    /// The megadollar, written `megabuck`: `1000000 $`.
    pub const MEGABUCK: PreciseUnit = unit(1000000.0, 0x1000000);
    /// The gigadollar, written `gigabuck`: `1000000000 $`.
    pub const GIGABUCK: PreciseUnit = unit(1000000000.0, 0x1000000);
}

/// The potentials of gases to warm the Earth and to deplete ozone.
pub mod climate {
    use super::*;

    /// The global warming potential, written `gwp`: `1 CXUN[77]`.
    #[doc(alias = "gwp")]
    pub const GLOBAL_WARMING_POTENTIAL: PreciseUnit = unit(1.0, 0x80826800);
    /// The global temperature potential, written `gtp`: `1 CXUN[78]`.
    #[doc(alias = "gtp")]
    pub const GLOBAL_TEMPERATURE_POTENTIAL: PreciseUnit = unit(1.0, 0x80827000);
    /// The ozone depletion potential, written `odp`: `1 CXUN[79]`.
    #[doc(alias = "odp")]
    pub const OZONE_DEPLETION_POTENTIAL: PreciseUnit = unit(1.0, 0x80827800);
}

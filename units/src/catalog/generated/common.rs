// @generated from units-data/definitions by units-data/generator. Do not edit.

use crate::{Unit, precise};

/// The meter, written `m`: `1 m`.
pub const METER: Unit = precise::METER.to_unit();
/// The kilogram, written `kg`: `1 kg`.
pub const KILOGRAM: Unit = precise::KILOGRAM.to_unit();
/// The second, written `s`: `1 s`.
pub const SECOND: Unit = precise::SECOND.to_unit();
/// The ampere, written `A`: `1 A`.
pub const AMPERE: Unit = precise::AMPERE.to_unit();
/// The kelvin, written `K`: `1 K`.
pub const KELVIN: Unit = precise::KELVIN.to_unit();
/// The mole, written `mol`: `1 mol`.
pub const MOLE: Unit = precise::MOLE.to_unit();
/// The candela, written `cd`: `1 cd`.
pub const CANDELA: Unit = precise::CANDELA.to_unit();
/// The dollar, written `$`: `1 $`.
pub const CURRENCY: Unit = precise::CURRENCY.to_unit();
/// The count, written `count`: `1 count`.
pub const COUNT: Unit = precise::COUNT.to_unit();
/// The radian, written `rad`: `1 rad`.
pub const RADIAN: Unit = precise::RADIAN.to_unit();
/// The pu, written `pu`: `1 pu`.
pub const PER_UNIT: Unit = precise::PER_UNIT.to_unit();
/// The iflag, written `iflag`: `1 iflag`.
pub const I_FLAG: Unit = precise::I_FLAG.to_unit();
/// The eflag, written `eflag`: `1 eflag`.
pub const E_FLAG: Unit = precise::E_FLAG.to_unit();
/// The defunit, written `defunit`: `1 pu*iflag`.
pub const ANY: Unit = precise::ANY.to_unit();
/// The one, written `one`: `1`.
pub const ONE: Unit = precise::ONE.to_unit();
/// The ten, written `ten`: `10`.
pub const TEN: Unit = precise::TEN.to_unit();
/// The hundred, written `hundred`: `100`.
pub const HUNDRED: Unit = precise::HUNDRED.to_unit();
/// The thousand, written `thousand`: `1000`.
pub const THOUSAND: Unit = precise::THOUSAND.to_unit();
/// The half, written `half`: `0.5`.
pub const HALF: Unit = precise::HALF.to_unit();
/// The quarter, written `0.25`: `0.25`.
pub const QUARTER: Unit = precise::QUARTER.to_unit();
/// The percent, written `%`: `0.01`.
pub const PERCENT: Unit = precise::PERCENT.to_unit();
/// The one, written `ratio`: `1`.
pub const RATIO: Unit = precise::RATIO.to_unit();
/// The quecto, written `1e-30`: `1e-30`.
pub const QUECTO: Unit = precise::QUECTO.to_unit();
/// The ronto, written `1e-27`: `1e-27`.
pub const RONTO: Unit = precise::RONTO.to_unit();
/// The yocto, written `1e-24`: `1e-24`.
pub const YOCTO: Unit = precise::YOCTO.to_unit();
/// The zepto, written `1e-21`: `1e-21`.
pub const ZEPTO: Unit = precise::ZEPTO.to_unit();
/// The atto, written `1e-18`: `1e-18`.
pub const ATTO: Unit = precise::ATTO.to_unit();
/// The femto, written `1e-15`: `1e-15`.
pub const FEMTO: Unit = precise::FEMTO.to_unit();
/// The pico, written `1e-12`: `1e-12`.
pub const PICO: Unit = precise::PICO.to_unit();
/// The nano, written `1e-9`: `1e-9`.
pub const NANO: Unit = precise::NANO.to_unit();
/// The micro, written `1e-6`: `1e-6`.
pub const MICRO: Unit = precise::MICRO.to_unit();
/// The milli, written `1e-3`: `0.001`.
pub const MILLI: Unit = precise::MILLI.to_unit();
/// The centi, written `1e-2`: `0.01`.
pub const CENTI: Unit = precise::CENTI.to_unit();
/// The deci, written `1e-1`: `0.1`.
pub const DECI: Unit = precise::DECI.to_unit();
/// The deca, written `1e1`: `10`.
pub const DECA: Unit = precise::DECA.to_unit();
/// The hecto, written `1e2`: `100`.
pub const HECTO: Unit = precise::HECTO.to_unit();
/// The kilo, written `1e3`: `1000`.
pub const KILO: Unit = precise::KILO.to_unit();
/// The mega, written `1e6`: `1000000`.
pub const MEGA: Unit = precise::MEGA.to_unit();
/// The giga, written `1e9`: `1000000000`.
pub const GIGA: Unit = precise::GIGA.to_unit();
/// The tera, written `1e12`: `1000000000000`.
pub const TERA: Unit = precise::TERA.to_unit();
/// The peta, written `1e15`: `1000000000000000`.
pub const PETA: Unit = precise::PETA.to_unit();
/// The exa, written `1e18`: `1e18`.
pub const EXA: Unit = precise::EXA.to_unit();
/// The zetta, written `1e21`: `1e21`.
pub const ZETTA: Unit = precise::ZETTA.to_unit();
/// The yotta, written `1e24`: `1e24`.
pub const YOTTA: Unit = precise::YOTTA.to_unit();
/// The ronna, written `1e27`: `1e27`.
pub const RONNA: Unit = precise::RONNA.to_unit();
/// The quetta, written `1e30`: `1e30`.
pub const QUETTA: Unit = precise::QUETTA.to_unit();
/// The kibi, written `2^10`: `1024`.
pub const KIBI: Unit = precise::KIBI.to_unit();
/// The mebi, written `2^20`: `1048576`.
pub const MEBI: Unit = precise::MEBI.to_unit();
/// The gibi, written `2^30`: `1073741824`.
pub const GIBI: Unit = precise::GIBI.to_unit();
/// The tebi, written `2^40`: `1099511627776`.
pub const TEBI: Unit = precise::TEBI.to_unit();
/// The pebi, written `2^50`: `1125899906842624`.
pub const PEBI: Unit = precise::PEBI.to_unit();
/// The exbi, written `2^60`: `1.152921504606847e18`.
pub const EXBI: Unit = precise::EXBI.to_unit();
/// The zebi, written `2^70`: `1.1805916207174113e21`.
pub const ZEBI: Unit = precise::ZEBI.to_unit();
/// The yobi, written `2^80`: `1.2089258196146292e24`.
pub const YOBI: Unit = precise::YOBI.to_unit();
/// The robi, written `2^90`: `1.2379400392853803e27`.
pub const ROBI: Unit = precise::ROBI.to_unit();
/// The qubi, written `2^100`: `1.2676506002282294e30`.
pub const QUBI: Unit = precise::QUBI.to_unit();
/// The hertz, written `Hz`: `1 s^-1`.
pub const HERTZ: Unit = precise::HERTZ.to_unit();
/// The volt, written `V`: `1 m^2*kg*s^-3*A^-1`.
pub const VOLT: Unit = precise::VOLT.to_unit();
/// The newton, written `N`: `1 m*kg*s^-2`.
pub const NEWTON: Unit = precise::NEWTON.to_unit();
/// The pascal, written `Pa`: `1 m^-1*kg*s^-2`.
pub const PASCAL: Unit = precise::PASCAL.to_unit();
/// The joule, written `J`: `1 m^2*kg*s^-2`.
pub const JOULE: Unit = precise::JOULE.to_unit();
/// The watt, written `W`: `1 m^2*kg*s^-3`.
pub const WATT: Unit = precise::WATT.to_unit();
/// The coulomb, written `C`: `1 s*A`.
pub const COULOMB: Unit = precise::COULOMB.to_unit();
/// The farad, written `F`: `1 m^-2*kg^-1*s^4*A^2`.
pub const FARAD: Unit = precise::FARAD.to_unit();
/// The ohm, written `ohm`: `1 m^2*kg*s^-3*A^-2`.
pub const OHM: Unit = precise::OHM.to_unit();
/// The siemens, written `S`: `1 m^-2*kg^-1*s^3*A^2`.
pub const SIEMENS: Unit = precise::SIEMENS.to_unit();
/// The weber, written `Wb`: `1 m^2*kg*s^-2*A^-1`.
pub const WEBER: Unit = precise::WEBER.to_unit();
/// The tesla, written `T`: `1 kg*s^-2*A^-1`.
pub const TESLA: Unit = precise::TESLA.to_unit();
/// The henry, written `H`: `1 m^2*kg*s^-2*A^-2`.
pub const HENRY: Unit = precise::HENRY.to_unit();
/// The lumen, written `lm`: `1 cd*rad^2`.
pub const LUMEN: Unit = precise::LUMEN.to_unit();
/// The lux, written `lx`: `1 m^-2*cd*rad^2`.
pub const LUX: Unit = precise::LUX.to_unit();
/// The becquerel, written `Bq`: `1 s^-1*count*eflag`.
pub const BECQUEREL: Unit = precise::BECQUEREL.to_unit();
/// The gray, written `Gy`: `1 m^2*s^-2`.
pub const GRAY: Unit = precise::GRAY.to_unit();
/// The sievert, written `Sv`: `1 m^2*s^-2*eflag`.
pub const SIEVERT: Unit = precise::SIEVERT.to_unit();
/// The katal, written `kat`: `1 s^-1*mol`.
pub const KATAL: Unit = precise::KATAL.to_unit();
/// The steradian, written `sr`: `1 rad^2`.
pub const STERADIAN: Unit = precise::STERADIAN.to_unit();
/// The kilometer, written `km`: `1000 m`.
pub const KILOMETER: Unit = precise::KILOMETER.to_unit();
/// The centimeter, written `cm`: `0.01 m`.
pub const CENTIMETER: Unit = precise::CENTIMETER.to_unit();
/// The millimeter, written `mm`: `0.001 m`.
pub const MILLIMETER: Unit = precise::MILLIMETER.to_unit();
/// The nanometer, written `nm`: `1e-9 m`.
pub const NANOMETER: Unit = precise::NANOMETER.to_unit();
/// The liter, written `L`: `0.001 m^3`.
pub const LITER: Unit = precise::LITER.to_unit();
/// The milliliter, written `mL`: `1e-6 m^3`.
pub const MILLILITER: Unit = precise::MILLILITER.to_unit();
/// The gram, written `g`: `0.001 kg`.
pub const GRAM: Unit = precise::GRAM.to_unit();
/// The milligram, written `mg`: `1e-6 kg`.
pub const MILLIGRAM: Unit = precise::MILLIGRAM.to_unit();
/// The tonne, written `t`: `1000 kg`.
pub const TONNE: Unit = precise::TONNE.to_unit();
/// The bar, written `bar`: `100000 m^-1*kg*s^-2`.
pub const BAR: Unit = precise::BAR.to_unit();
/// The nanosecond, written `ns`: `1e-9 s`.
pub const NANOSECOND: Unit = precise::NANOSECOND.to_unit();
/// The millisecond, written `ms`: `0.001 s`.
pub const MILLISECOND: Unit = precise::MILLISECOND.to_unit();
/// The minute, written `min`: `60 s`.
pub const MINUTE: Unit = precise::MINUTE.to_unit();
/// The hour, written `h`: `3600 s`.
pub const HOUR: Unit = precise::HOUR.to_unit();
/// The day, written `d`: `86400 s`.
pub const DAY: Unit = precise::DAY.to_unit();
/// The year, written `yr`: `31536000 s`.
pub const YEAR: Unit = precise::YEAR.to_unit();
/// The inch, written `in`: `0.0254 m`.
pub const INCH: Unit = precise::INCH.to_unit();
/// The foot, written `ft`: `0.3048 m`.
pub const FOOT: Unit = precise::FOOT.to_unit();
/// The yard, written `yd`: `0.9144 m`.
pub const YARD: Unit = precise::YARD.to_unit();
/// The mile, written `mi`: `1609.344 m`.
pub const MILE: Unit = precise::MILE.to_unit();
/// The acre, written `acre`: `4046.8564224 m^2`.
pub const ACRE: Unit = precise::ACRE.to_unit();
/// The gallon, written `gal`: `0.003785411784 m^3`.
pub const GALLON: Unit = precise::GALLON.to_unit();
/// The ounce, written `oz`: `0.028349523125 kg`.
pub const OUNCE: Unit = precise::OUNCE.to_unit();
/// The pound, written `lb`: `0.45359237 kg`.
pub const POUND: Unit = precise::POUND.to_unit();
/// The ton, written `ton`: `907.18474 kg`.
pub const TON: Unit = precise::TON.to_unit();
/// The pound force, written `lbf`: `4.4482216152605 m*kg*s^-2`.
pub const POUND_FORCE: Unit = precise::POUND_FORCE.to_unit();
/// The degree, written `deg`: `0.017453292519943295 rad`.
pub const DEGREE: Unit = precise::DEGREE.to_unit();
/// The degree Celsius, written `degC`: `1 K*eflag`.
pub const CELSIUS: Unit = precise::CELSIUS.to_unit();
/// The degree Fahrenheit, written `degF`: `0.5555555555555556 K*iflag*eflag`.
pub const FAHRENHEIT: Unit = precise::FAHRENHEIT.to_unit();
/// The megawatt, written `MW`: `1000000 m^2*kg*s^-3`.
pub const MEGAWATT: Unit = precise::MEGAWATT.to_unit();
/// The horsepower, written `hp`: `745.6998715822702 m^2*kg*s^-3`.
pub const HORSEPOWER: Unit = precise::HORSEPOWER.to_unit();
/// The British thermal unit, written `Btu`: `1055.05585262 m^2*kg*s^-2`.
pub const BTU: Unit = precise::BTU.to_unit();
/// The calorie, written `cal`: `4.184 m^2*kg*s^-2`.
pub const CALORIE: Unit = precise::CALORIE.to_unit();
/// The kilowatt hour, written `kWh`: `3600000 m^2*kg*s^-2`.
pub const KILOWATT_HOUR: Unit = precise::KILOWATT_HOUR.to_unit();
/// The megawatt hour, written `MWh`: `3600000000 m^2*kg*s^-2`.
pub const MEGAWATT_HOUR: Unit = precise::MEGAWATT_HOUR.to_unit();
/// The mile per hour, written `mph`: `0.44704 m*s^-1`.
pub const MILE_PER_HOUR: Unit = precise::MILE_PER_HOUR.to_unit();
/// The meter per second, written `m/s`: `1 m*s^-1`.
pub const METER_PER_SECOND: Unit = precise::METER_PER_SECOND.to_unit();
/// The revolution per minute, written `rpm`: `0.10471975511965978 s^-1*rad`.
pub const REVOLUTION_PER_MINUTE: Unit = precise::REVOLUTION_PER_MINUTE.to_unit();
/// The bit, written `bit`: `1 count`.
pub const BIT: Unit = precise::BIT.to_unit();
/// The byte, written `B`: `8 count`.
pub const BYTE: Unit = precise::BYTE.to_unit();
/// The kilobyte, written `kB`: `8000 count`.
pub const KILOBYTE: Unit = precise::KILOBYTE.to_unit();
/// The megabyte, written `MB`: `8000000 count`.
pub const MEGABYTE: Unit = precise::MEGABYTE.to_unit();
/// The gigabyte, written `GB`: `8000000000 count`.
pub const GIGABYTE: Unit = precise::GIGABYTE.to_unit();
/// The kilowatt, written `kW`: `1000 m^2*kg*s^-3`.
pub const KILOWATT: Unit = precise::electrical::KILOWATT.to_unit();
/// The milliwatt, written `mW`: `0.001 m^2*kg*s^-3`.
pub const MILLIWATT: Unit = precise::electrical::MILLIWATT.to_unit();
/// The volt ampere reactive, written `var`: `1 m^2*kg*s^-3*iflag`.
pub const VAR: Unit = precise::electrical::VAR.to_unit();
/// The kilovolt ampere reactive, written `kvar`: `1000 m^2*kg*s^-3*iflag`.
pub const KILOVAR: Unit = precise::electrical::KILOVAR.to_unit();
/// The megavolt ampere reactive, written `Mvar`: `1000000 m^2*kg*s^-3*iflag`.
pub const MEGAVAR: Unit = precise::electrical::MEGAVAR.to_unit();
/// The megajoule, written `MJ`: `1000000 m^2*kg*s^-2`.
pub const MEGAJOULE: Unit = precise::electrical::MEGAJOULE.to_unit();
/// The kilovolt, written `kV`: `1000 m^2*kg*s^-3*A^-1`.
pub const KILOVOLT: Unit = precise::electrical::KILOVOLT.to_unit();
/// The millivolt, written `mV`: `0.001 m^2*kg*s^-3*A^-1`.
pub const MILLIVOLT: Unit = precise::electrical::MILLIVOLT.to_unit();
/// The milliampere, written `mA`: `0.001 A`.
pub const MILLIAMPERE: Unit = precise::electrical::MILLIAMPERE.to_unit();
/// The per unit megawatt, written `puMW`: `1000000 m^2*kg*s^-3*pu`.
pub const PER_UNIT_MEGAWATT: Unit = precise::electrical::PER_UNIT_MEGAWATT.to_unit();
/// The per unit volt, written `puV`: `1 m^2*kg*s^-3*A^-1*pu`.
pub const PER_UNIT_VOLT: Unit = precise::electrical::PER_UNIT_VOLT.to_unit();
/// The per unit hertz, written `puHz`: `1 s^-1*pu`.
pub const PER_UNIT_HERTZ: Unit = precise::electrical::PER_UNIT_HERTZ.to_unit();
/// The per unit ohm, written `puOhm`: `1 m^2*kg*s^-3*A^-2*pu`.
pub const PER_UNIT_OHM: Unit = precise::electrical::PER_UNIT_OHM.to_unit();
/// The per unit ampere, written `puA`: `1 A*pu`.
pub const PER_UNIT_AMPERE: Unit = precise::electrical::PER_UNIT_AMPERE.to_unit();

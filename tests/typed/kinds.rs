//! Currencies, commodities, packages, flags and arbitrary units in types.

use static_assertions::{assert_impl_all, assert_not_impl_any, assert_type_eq_all, assert_type_ne_all};
use units::typed::QuantityErrorKind::WrongUnit;
use units::typed::{Joules, Product, Quotient, Raised, Unitless, Watts};
use units::{PreciseMeasurement, measure, point, quantity, show, spellings, table, unit};

assert_type_eq_all!(quantity!("$"), quantity!("dollar"));
assert_type_eq_all!(quantity!("VA"), Watts);
assert_type_eq_all!(quantity!("Gy"), Quotient<Joules, quantity!("kg")>);
assert_type_eq_all!(quantity!("Hz"), quantity!("1/s"));
assert_type_eq_all!(point!("K*eflag"), point!("degC"));
assert_type_eq_all!(quantity!("EUR/EUR"), quantity!("kg{gold}/kg{gold}"), quantity!("IU/IU"), Unitless);
assert_type_eq_all!(quantity!("€"), quantity!("euro"), quantity!("EUR"));
assert_type_eq_all!(quantity!("kg{corn}"), quantity!("kg of maize"));
assert_type_eq_all!(quantity!("Sv/Bq"), Quotient<quantity!("Sv"), quantity!("Bq")>);
assert_type_ne_all!(quantity!("$"), quantity!("USD"), quantity!("EUR"));
assert_type_ne_all!(quantity!("kg"), quantity!("kg CO2"), quantity!("kg CH4"), quantity!("kg{cells}"));
assert_type_ne_all!(quantity!("Sv/Bq"), quantity!("Gy/Bq"), quantity!("Gy*s/count"), quantity!("Bq/Sv"));
assert_type_ne_all!(quantity!("var^2"), quantity!("W^2"), quantity!("var*W"));
assert_type_ne_all!(quantity!("puV/puA"), quantity!("ohm"));

assert_impl_all!(quantity!("EUR/t CO2"): Into<PreciseMeasurement>);
assert_not_impl_any!(quantity!("USD/EUR/t CO2"): Into<PreciseMeasurement>);
assert_not_impl_any!(quantity!("t CO2/t CH4"): Into<PreciseMeasurement>);
assert_not_impl_any!(Raised<quantity!("IU"), 2>: Into<PreciseMeasurement>);
assert_not_impl_any!(Product<quantity!("IU"), quantity!("Sv")>: Into<PreciseMeasurement>);

/// Each unit has a type that multiplies and cancels, and whose values go to run time, text and serde and come back.
macro_rules! every_way {
    ($($name:ident: $($unit:literal)*;)*) => {$(
        #[test]
        fn $name() {$({
            type Typed = quantity!($unit);
            let value = Typed::new(3.0);
            assert_eq!((value / Typed::new(2.0)).value(), 1.5, "{}", $unit);
            assert_eq!(value.pow::<3>() / (value * value), value);
            assert_eq!(PreciseMeasurement::from(value), measure!(3 $unit));
            assert_eq!(Typed::try_from(measure!(3 $unit)), Ok(value));
            assert_eq!(value.to_string().parse(), Ok(value));
            assert_eq!(serde_json::from_str::<Typed>(&serde_json::to_string(&value).unwrap()).unwrap(), value);
            assert_eq!(postcard::from_bytes::<Typed>(&postcard::to_allocvec(&value).unwrap()), Ok(value));
        })*}
    )*};
}

every_way! {
    currencies: "EUR" "JPY/kWh" "XOF/L" "USD/EUR" "GBP^2" "1/CHF";
    commodities: "t CO2" "mg/L NO3" "m^3{water}" "{cells}/mL" "kg{saffron threads}" "USD/bbl{oil}" "EUR/t CO2";
    packages: "x12:BX" "kg/x12:BX" "EUR/x12:BX";
    flags: "rem" "uSv/h" "nSv/Bq" "mGy/MBq" "Ci" "MBq*h" "kvarh" "EUR/kvarh" "sccm" "MJ/Nm3" "pu" "puMW" "mach";
    arbitrary_units: "IU" "mIU/mL" "EUR/IU" "mEq/L" "NTU" "tCO2e" "EUR/tCO2e" "CXUN[500]" "CXCUN[9]/L";
    gains: "dB" "Np" "bel" "dB/km" "Np/km" "dB/(cm*MHz)" "dBi" "dBd" "dBA/km";
}

#[test]
fn the_order_of_factors_makes_no_difference() {
    let (a, b, c) = (quantity!(2 "kg{cells}"), quantity!(3 "kg{cell}"), quantity!(5 "CXUN[500]"));
    let (d, e, f) = (quantity!(7 "USD"), quantity!(11 "Sv"), quantity!(13 "kg{gold}"));
    let product = a * b * c * d * e * f;
    assert_eq!(product, f * e * d * c * b * a);
    assert_eq!(product / c / e, quantity!(546 "kg{gold}*kg{cells}*USD*kg{cell}"));
}

#[test]
fn a_commodity_has_the_power_of_its_amount() {
    let liters = quantity!(1000 "L{water}");
    assert_eq!(quantity!(1 "m^3{water}"), liters);
    assert_eq!(quantity!(1 "kL of water"), liters);
    assert_eq!(quantity!(2 "kg/m^3{water}") * liters, quantity!(2 "kg"));
    assert_eq!(quantity!(2 "mg/m^3 NO2") * quantity!(3 "m^3"), quantity!(6 "mg NO2"));
    assert_eq!(quantity!(9 "(t CO2)^2").sqrt(), quantity!(3 "t CO2"));
    assert_eq!(quantity!(9 "kg^2{gold}"), quantity!(9 "kg{gold}^2"));
    assert_eq!(
        quantity!(9 "m^6{water}").sqrt(),
        quantity!(3 "m3 CH4").without_kind().with_kind::<quantity!("m^3{water}")>()
    );
    assert_eq!(quantity!(9 "kg{gold}^2").sqrt(), quantity!(3 "kg{gold}"));
}

#[test]
fn ucum_codes_keep_their_kinds() {
    assert_eq!(quantity!(2 "[IU]/L", domain = ucum), quantity!(2 "IU/L"));
    assert_eq!(quantity!(2 "mSv", domain = ucum), quantity!(2 "mSv"));
}

#[test]
fn a_string_may_name_what_only_a_type_has_room_for() {
    assert_eq!(quantity!(9 "IU^2").sqrt(), quantity!(3 "IU"));
    assert_eq!(quantity!(2 "mIU/gwp") * quantity!(3 "gwp"), quantity!(6 "mIU"));
    assert_eq!(quantity!(2 "IU*Sv/K") * quantity!(3 "K/Sv"), quantity!(6 "IU"));
    assert_eq!(quantity!(9 "dB^2").sqrt(), quantity!(3 "dB"));
    assert_eq!(quantity!(2 "V/dB") * quantity!(1 "bel"), quantity!(20 "V"));
    assert_eq!(quantity!(2 "dB/deg") * quantity!(3 "deg"), quantity!(6 "dB"));
    assert_eq!(quantity!(2 "dB/deg").to_string(), "2 dB/deg");
    assert_eq!(quantity!(25 "mV/dB").to_string(), "25 mV/dB");
    assert_eq!((quantity!(2 "dB") * quantity!(1 "mW")).to_string(), "2 dB*mW");
}

#[test]
fn prices_and_factors_cancel() {
    let emitted = quantity!(400 "g CO2/kWh") * quantity!(5 "MWh");
    assert_eq!(emitted * quantity!(80 "EUR/t CO2") * quantity!(1.25 "USD/EUR"), quantity!(200 "USD"));
    assert_eq!(quantity!(100 "kBq") * quantity!(20 "nSv/Bq"), quantity!(2 "mSv"));
    assert_eq!(quantity!(2 "t CH4") * quantity!(28 "tCO2e/t CH4"), quantity!(56 "tCO2e"));
    assert_eq!(quantity!(2 "t CH4") * quantity!(28 "t CO2/t CH4"), quantity!(56 "t CO2"));
    assert_eq!(quantity!(10 "L diesel") * quantity!(2.5 "kg CO2/L diesel"), quantity!(25 "kg CO2"));
    assert_eq!(quantity!(2 "kg H2") * quantity!(9 "kg CO2/kg H2"), quantity!(18 "kg CO2"));
    assert_eq!(quantity!(10 "x12:BX") * quantity!(12 "kg/x12:BX"), quantity!(120 "kg"));
    assert_eq!(quantity!(9 "kvar^2").sqrt(), quantity!(3 "kvar"));
    assert_eq!(quantity!(1 "Ci").value_in::<quantity!("GBq")>(), 37.0);
    assert_eq!(quantity!(1250 "0.01 EUR", i64) + quantity!(2 "EUR", i64), quantity!(1450 "0.01 EUR", i64));
}

#[test]
fn kinds_come_off_and_go_on() {
    assert_eq!(quantity!(80 "EUR/t CO2").without_kind(), quantity!(80 "EUR/t"));
    assert_eq!(quantity!(2 "x12:BX").without_kind(), quantity!(2 "count"));
    assert_eq!(quantity!(2 "nSv/Bq").without_kind(), quantity!(2 "nGy*s/count"));
    assert_eq!(quantity!(2 "IU/mL").without_kind(), quantity!(2 "1/mL"));
    assert_eq!(quantity!(2 "dBd").without_kind(), quantity!(2 "dB"));
    assert_eq!(
        <quantity!("kvar", [f64; 2])>::new([1.0, 2.0]).without_kind(),
        <quantity!("kW", [f64; 2])>::new([1.0, 2.0])
    );

    const REACTIVE: quantity!("var", i32) = quantity!(3 "kW", i16).with_kind();
    assert_eq!(REACTIVE, quantity!(3000 "var", i32));
    assert_eq!(quantity!(80 "EUR/t").with_kind::<quantity!("EUR/kg CO2")>(), quantity!(0.08 "EUR/kg CO2"));
}

#[test]
fn reading_keeps_kinds_apart() {
    macro_rules! refused {
        ($($text:literal as $unit:literal),*) => {$(
            assert_eq!($text.parse::<quantity!($unit)>().map_err(|error| error.kind()), Err(WrongUnit), "{}", $text);
        )*};
    }
    refused!("2 mSv" as "mGy", "2 rem" as "J/kg", "2 mGy" as "mSv", "2 uSv/h" as "W/kg", "2 mGy/MBq" as "Sv/Bq");
    refused!("2 count/s" as "Bq", "2 mol/s" as "sccm", "2 kW" as "kvar", "2 kvar" as "kW", "2 MW" as "puMW");
    refused!("2 USD" as "EUR", "$2" as "EUR", "2" as "EUR", "2 EUR/USD" as "USD/EUR", "2" as "USD/EUR");
    refused!("2 t CH4" as "t CO2", "2 tCO2e" as "t CO2", "2 mEq" as "IU", "2" as "IU", "2 count" as "x12:BX");
    assert!(<quantity!("mGy")>::try_from(measure!(2 "mSv")).is_err());
}

#[test]
fn the_same_amount_is_read_without_its_kind() {
    assert_eq!("2 t CO2".parse(), Ok(quantity!(2000 "kg")));
    assert_eq!("2 t".parse(), Ok(quantity!(2000 "kg CO2")));
    assert_eq!("2 kBq".parse(), Ok(quantity!(2000 "count/s")));
    // A mole of ideal gas takes 22.413 969 54… L at 0 °C and one atmosphere.
    let moles: quantity!("mol") = "22.41396954 NL".parse().unwrap();
    assert!(moles.approx_eq(quantity!(1 "mol"), quantity!(1 "nmol")));
}

#[test]
fn the_prefix_of_a_per_unit_value_does_not_scale_it() {
    assert_eq!("0.5 pukW".parse(), Ok(quantity!(0.5 "puMW")));
}

#[test]
fn no_kind_is_hidden_in_print() {
    assert_eq!(quantity!(2 "kvar^2").to_string(), "2 kvar^2");
    assert_eq!(quantity!(2 "mGy/MBq").to_string(), "2 J/(kg*GBq)");
    assert_eq!(quantity!(2 "MBq*h").to_string(), "2 MBq*h");
    assert_eq!(quantity!(2 "MJ/Nm3").to_string(), "2 MJ/Nm3");
    assert_eq!(quantity!(2 "EUR/kvarh").to_string(), "2 EUR/kvarh");
    assert_eq!(quantity!(2 "EUR/tCO2e").to_string(), "2 EUR/tCO2e");
    assert_eq!(quantity!(2 "kvar/kW").to_string(), "2 var/W");
    assert_eq!(quantity!(2 "puV*puA").to_string(), "2 puV*puA");
}

#[test]
fn what_run_time_has_no_room_for_still_prints() {
    assert_eq!(quantity!(2 "USD/EUR/t CO2").to_string(), "2 USD/(EUR*t{CO2})");
    assert_eq!(quantity!(2 "EUR^2/USD").to_string(), "2 EUR^2/USD");
    assert_eq!(quantity!(2 "kg{gold}/kg{silver}").to_string(), "2 1{gold}/1{silver}");
    assert_eq!(format!("{:#}", quantity!(2 "IU").pow::<2>()), "4 IU²");
}

#[test]
fn tables_and_firmware_text_take_kinds() {
    const TARIFF: [quantity!("EUR/MWh", u16); 2] = table!["EUR/kWh"; 0.25; 0.3];
    assert_eq!(TARIFF[1], quantity!(300 "EUR/MWh", u16));
    assert_eq!(show!(quantity!(1500 "uSv", u32), "mSv").to_string(), "1.5 mSv");
    assert_eq!(spellings!["Sv", "rem"].parse("2 rem"), Ok(quantity!(20 "mSv", u32)));
    assert_eq!(quantity!(1 "EUR/t CO2").unit(), unit!("EUR/t CO2"));
}

//! Each kind of value, in each format, as a field and as a flattened one.

use serde::Deserialize;
use units::typed::{BaseUnit, Meters, Scaled};
use units::{
    FixedMeasurement, FixedPreciseMeasurement, Measurement, PreciseMeasurement, PreciseUncertainMeasurement,
    PreciseUnit, Spelled, UncertainMeasurement, Unit, point, quantity,
};

use crate::{Format, reads_back};

#[test]
fn typed_values_read_back() {
    units::dimension!(Pixel = "px");
    let all = &Format::ALL;
    reads_back(all, quantity!(2.5 "m"));
    reads_back(all, quantity!(0.1 "deg/s", f32));
    reads_back(all, quantity!(-1500 "mV", i16));
    reads_back(all, quantity!(1_700_000_000_123_456_789 "ns", i64));
    reads_back(all, quantity!(5 "%"));
    reads_back(all, quantity!(250 "%", u8));
    reads_back(all, quantity!(400 "ppm", f32));
    reads_back(all, quantity!(80 "1"));
    reads_back(all, quantity!(0.1 "1", f32));
    reads_back(all, quantity!(u64::MAX "1", u64));
    reads_back(all, quantity!(18 "in/ft"));
    reads_back(all, Scaled::<quantity!("%", u8), 1, 2>::new(240));
    reads_back(all, Scaled::<quantity!("%", u32), 1, 1000>::new(240_000));
    reads_back(all, point!(-40 "degC"));
    reads_back(all, point!(30 "psig", i16));
    reads_back(all, <units::signal!("degC", u8, offset = -40)>::from_raw(130));
    reads_back(all, <units::signal!("%", u8, scale = 0.4)>::from_raw(200));
    reads_back(all, BaseUnit::<Pixel, u16>::new(640));
}

#[test]
fn infinity_reads_back() {
    reads_back(&Format::ALL, Meters::<f64>::INFINITY);
    reads_back(&Format::ALL, <quantity!("%", f32)>::NEG_INFINITY);
    reads_back(&Format::ALL, <quantity!("1")>::INFINITY);
    reads_back(&Format::ALL, point!(f64::INFINITY "degC"));
    assert_eq!(serde_json::to_string(&Meters::<f64>::NEG_INFINITY).unwrap(), r#""-inf m""#);
}

#[test]
fn vectors_read_back_where_the_format_nests_lists() {
    let formats = [Format::Json, Format::Yaml, Format::Ron, Format::MessagePack];
    reads_back(&formats, <quantity!("km", [f64; 3])>::new([1.5, -2.0, 0.1]));
    reads_back(&formats, <quantity!("1", [f32; 2])>::new([0.6, 0.8]));
    for format in [Format::Xml, Format::Csv] {
        let row = crate::Row { first: Meters::new([1.0, 2.0]), second: None };
        let read = format.write(&row).and_then(|stored| format.read::<crate::Row<Meters<[f64; 2]>>>(&stored));
        assert!(read.is_err(), "{format:?}");
    }
}

#[test]
fn run_time_values_read_back() {
    let all = &Format::ALL;
    for text in ["m/s", "1", "%", "1000", "degC", "kg{gold}"] {
        reads_back(all, text.parse::<PreciseUnit>().unwrap());
        reads_back(all, text.parse::<Spelled<PreciseUnit>>().unwrap());
    }
    reads_back(all, "ft".parse::<Unit>().unwrap());
    for text in ["2.5 kg", "5", "0.1", "-1e-30", "inf", "20 degC"] {
        reads_back(all, text.parse::<Measurement>().unwrap());
        reads_back(all, text.parse::<PreciseMeasurement>().unwrap());
        reads_back(all, text.parse::<FixedMeasurement>().unwrap());
        reads_back(all, text.parse::<FixedPreciseMeasurement>().unwrap());
        reads_back(all, text.parse::<Spelled<PreciseMeasurement>>().unwrap());
    }
    for text in ["10+/-0.5 m", "3+/-1"] {
        reads_back(all, text.parse::<UncertainMeasurement>().unwrap());
        reads_back(all, text.parse::<PreciseUncertainMeasurement>().unwrap());
    }
    reads_back(all, "10 to 20 m".parse::<units::Interval>().unwrap());
    reads_back(all, "5".parse::<units::Interval>().unwrap());
    reads_back(all, "200 N*m".parse::<Spelled<quantity!("J")>>().unwrap());
}

#[test]
fn xml_attributes_are_fields_too() {
    #[derive(Debug, PartialEq, Deserialize)]
    struct Tank {
        #[serde(rename = "@level")]
        level: quantity!("%"),
        #[serde(rename = "$text")]
        depth: Meters,
    }
    let tank: Tank = quick_xml::de::from_str(r#"<tank level="5 %">10 ft</tank>"#).unwrap();
    assert_eq!(tank, Tank { level: quantity!(5 "%"), depth: quantity!(3.048 "m") });
}

#[test]
fn a_map_is_no_text() {
    for json in [r#"{"$ref": "0.5"}"#, r#"{"$text": "0.5", "unit": "ppm"}"#, "{}"] {
        assert!(serde_json::from_str::<quantity!("%")>(json).is_err(), "{json}");
    }
    assert!(quick_xml::de::from_str::<quantity!("%")>(r#"<share unit="ppm">0.5</share>"#).is_err());
}

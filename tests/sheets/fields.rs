//! What each type of field makes of a cell.

use std::collections::BTreeMap;

use serde::Deserialize;
use units::sheet::{Options, Reader};
use units::{Interval, PreciseMeasurement, measure, point, quantity};

use crate::{error, rows, rows_with, table};

#[derive(Debug, Deserialize, PartialEq)]
struct Sample {
    site: String,
    water: point!("degC"),
    nitrate: Option<quantity!("mg/L")>,
}

#[test]
fn a_bad_row_names_its_line_column_and_text_and_the_rest_go_on() {
    let rows = rows::<Sample>("Survey\n\nSite;Water (F);nitrate_ug_L;Other\nFord;warm;3\nNA;50;1500,5\nMill;68;NA\n");
    let sample = |site: &str, water, nitrate| Ok(Sample { site: site.into(), water, nitrate });
    let expected = [
        Err("line 4, column 2 (`Water`): `warm` is not a number".into()),
        sample("NA", point!(10 "degC"), Some(quantity!(1.5005 "mg/L"))),
        sample("Mill", point!(20 "degC"), None),
    ];
    assert_eq!(rows, expected);
}

#[test]
fn a_field_without_its_column_is_one_error() {
    let expected = "there is no column called `water`; the headings are `Site`, `Air (°C)`";
    assert_eq!(rows::<Sample>("Site,Air (°C)\nFord,1\nMill,2\n"), [Err(expected.into())]);
    assert_eq!(rows::<Sample>("Site,Water (°C),Water (°F)\nFord,1,2\nMill,2,3\n").len(), 1);
    assert!(Reader::from_path("no/such.csv").unwrap_err().to_string().starts_with("cannot read no/such.csv: "));
}

#[test]
fn the_type_settles_a_doubt() {
    assert_eq!(table::<(point!("K"),)>("Reading (C)\n20\n"), [(point!(293.15 "K"),)]);
    assert_eq!(table::<(quantity!("mC"),)>("Reading (C)\n20\n"), [(quantity!(20_000 "mC"),)]);
    assert_eq!(table::<(quantity!("Pa"),)>("QNH (mb)\n1013\n"), [(quantity!(101_300 "Pa"),)]);
    assert_eq!(table::<(quantity!("cm"),)>("gap_m\n2\n"), [(quantity!(200 "cm"),)]);
    assert!(error::<(point!("K"),)>("Temp (deg)\n20\n").contains("`degC` or `degF`"));
    assert!(error::<(PreciseMeasurement,)>("Reading (C)\n20\n").contains("with_unit"));
}

#[test]
fn no_unit_is_dropped_or_supplied_in_silence() {
    #[derive(Debug, Deserialize, PartialEq)]
    struct Named {
        mass_g: f64,
    }
    #[derive(Debug, Deserialize)]
    struct Unnamed {
        #[serde(rename = "mass")]
        _mass: f64,
    }
    assert_eq!(table::<Named>("mass_g\n5\n"), [Named { mass_g: 5.0 }]);
    assert!(error::<Unnamed>("mass_g\n5\n").contains("would drop its unit `g`"));
    assert!(error::<(f64,)>("Time (s)\n5\n").contains("would drop its unit `s`"));
    assert!(error::<(quantity!("%"),)>("Share\n0.5\n").contains("no unit is stated"));
    assert!(
        error::<(quantity!("m"),)>("x (s)\n5\n").starts_with("line 2, column 1 (`x`): cannot take `5`: cannot convert")
    );
    assert!(error::<(quantity!("m"),)>("x (furlngs)\n5\n").contains("did you mean `furlong`"));
    assert!(error::<(quantity!("mGy"),)>("Dose (mSv)\n5\n").starts_with("line 2"));
    assert!(error::<(quantity!("m", u8),)>("x (cm)\n5\n").contains("would round in u8"));
    assert_eq!(table::<(f64, u8, u8)>("Stretch (%),Gear (Gear),Count (total)\n15,3,4\n"), [(0.15, 3, 4)]);
}

#[test]
fn a_row_or_a_cell_may_have_its_own_unit() {
    let masses = table::<(quantity!("g"), String)>("Value,Unit\n1.5,kg\n200,mg\n");
    assert_eq!([masses[0].0, masses[1].0], [quantity!(1500 "g"), quantity!(0.2 "g")]);
    assert_eq!(
        table::<(quantity!("in"),)>("Height\n5 ft 3 in\n2.54 cm\n"),
        [(quantity!(63 "in"),), (quantity!(1 "in"),)]
    );
    assert!(error::<(quantity!("J"),)>("Energy (kJ)\n1\n0.5 J\n").contains("`0.5 J` is not a number"));
}

#[test]
fn a_stand_in_is_no_number() {
    let (options, sheet) = (Options::new().with_missing("-9999"), "x (m)\n-9999.0\n");
    assert_eq!(rows_with(&options, sheet), [Ok((None::<quantity!("m")>,))]);
    assert!(rows_with::<(quantity!("m"),)>(&options, sheet)[0].is_err());
    assert!(rows_with::<(PreciseMeasurement,)>(&options, sheet)[0].is_err());
}

#[test]
fn other_types_read_the_cell_with_its_unit() {
    #[derive(Debug, Deserialize, PartialEq)]
    enum Bank {
        Left,
    }
    #[derive(Debug, Deserialize, PartialEq)]
    struct Row {
        bank: Bank,
        is_dry: bool,
        code: String,
        depth: PreciseMeasurement,
        lead: Interval,
        #[serde(with = "units::bare")]
        width: quantity!("m"),
        #[serde(with = "units::bare")]
        length: quantity!("m"),
    }
    let [row] =
        &table::<Row>("Bank;Is dry;Code;Depth (ft);Lead (mg/L);Width (cm);Length\nLeft;TRUE;007;1,5;<0,5;50;8\n")[..]
    else {
        panic!()
    };
    assert_eq!((&row.bank, row.is_dry, row.code.as_str(), row.depth), (&Bank::Left, true, "007", measure!(1.5 "ft")));
    assert_eq!((row.lead, row.width, row.length), ("<0.5 mg/L".parse().unwrap(), quantity!(0.5 "m"), quantity!(8 "m")));

    #[derive(Debug, Deserialize)]
    struct Flat {
        run: u8,
        #[serde(flatten)]
        lengths: BTreeMap<String, quantity!("m")>,
    }
    let flat = table::<Flat>("Run,Left arm (cm),right_arm_mm\n1,50,250\n").remove(0);
    assert_eq!(
        (flat.run, flat.lengths["left_arm"], flat.lengths["right_arm"]),
        (1, quantity!(0.5 "m"), quantity!(0.25 "m"))
    );
}

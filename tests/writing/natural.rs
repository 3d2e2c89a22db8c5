//! The form that is chosen for a unit.

use units::{Commodity, PreciseUnit, Unit, unit};

use crate::unit;

/// Checks that each unit is written as it is typed, or for `typed=written` as the second.
#[track_caller]
fn assert_written(cases: &str) {
    let mut faults = Vec::new();
    for case in cases.split_whitespace() {
        let (typed, expected) = case.split_once('=').unwrap_or((case, case));
        assert_eq!(unit(typed), unit(expected));
        let narrow = Some(unit(typed)).filter(|unit| unit.commodity().is_none()).map(PreciseUnit::to_unit);
        for written in [unit(typed).to_string()].into_iter().chain(narrow.map(|unit| unit.to_string())) {
            if written != expected {
                faults.push(format!("{typed} is written {written}"));
            }
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn nine_in_ten_compounds_from_practice_are_written_as_typed() {
    let lines = include_str!("practice.txt").lines().filter(|line| !line.starts_with('#'));
    let cases: Vec<&str> = lines.flat_map(str::split_whitespace).collect();
    assert_written(&cases.join(" "));
    let changed = cases.iter().filter(|case| case.contains('=')).count();
    assert!(cases.len() >= 200 && changed * 10 <= cases.len(), "{changed} of {}", cases.len());
}

#[test]
fn a_named_unit_is_written_by_its_name() {
    assert_written("m kg s A K mol cd rad sr Hz N Pa J W C V F ohm S Wb T H degC lm lx Bq Sv MBq mdegC count/s Mbit/s");
    assert_written("kg*m/s^2=N V*A=W 1/s=Hz 1000*kg=t lbf/in^2=psi kW*h=kWh dm^3=L 5280*ft=mi rev/min=rpm");
    assert_written("furlong fortnight acre degF delta_degF psig dBm puMW kvar % ppm mmHg Btu hp KiB Jy");
}

#[test]
fn every_prefix_is_kept_on_a_lone_unit() {
    for prefix in "q r y z a f p n u m c d da h k M G T P E Z Y R Q".split(' ') {
        assert_written(&format!("{prefix}m {prefix}V {prefix}F"));
    }
}

#[test]
fn a_compound_that_is_not_listed_is_made_up_from_usual_parts() {
    assert_written("pW/cm^2 GJ/kg uJ/K uN/m nm/s um/s^2 fA/sqrt(Hz) $/GWh MBq/kg GW/m^2 nmol/kg TJ/yr");
    assert_written("mV/min MPa/min psi/min bar/h gal/ft^2 lb/mi Btu/(lb*h) hp/ton $/(ft^2*yr) $/yd^3 kWh/bbl");
    assert_written("mol/(kg*h) g/(m^2*h) W/(kg*K) mg/(cm^2*h) V/(m*K) gal/(acre*day) GiB/h ft/degF furlong/h");
    assert_written("1/(cm^2*s) 1/(kg*K) s/ft h/mi kV^2 1/W kg^2 m^5 ft^2/s^2 s^2 K^4 mol^2 sqrt(m) m^(3/2)");
}

#[test]
fn units_of_one_purpose_stay_out_of_other_compounds() {
    assert_written(
        "Gy=J/kg mGy=mJ/kg kat=mol/s Gy/km=mm/s^2 Gy/s=W/kg Gy/K=J/(kg*K) kGy=kJ/kg kat/L=mol/(L*s) kat/m^2=mol/(m^2*s) Hz*m=m/s",
    );
    let others = ["m", "km", "kg", "s", "h", "K", "A", "mol", "W", "ft", "lb", "m^2", "m^3"].map(unit);
    for special in ["Gy", "kat"] {
        for other in others.into_iter().filter(|other| *other != unit!("h")) {
            for written in
                [unit(special) * other, unit(special) / other, other / unit(special)].map(|it| it.to_string())
            {
                assert!(!written.contains(special), "{written}");
            }
        }
    }
}

#[test]
fn bits_stand_only_in_compounds_of_data() {
    assert_written("Mbit/s pJ/bit count/meV count/uL count/mg J/count");
    assert!(!unit!("mg/kg/dose").to_string().contains("bit"));
}

#[test]
fn a_common_kind_is_no_compound_of_other_fields() {
    assert_written("Wh/N=3600*m mWh/Pa=3.6*m^3 hm kg*m t*km m^2/mol gal/acre L/(100*km)");
}

#[test]
fn a_level_or_custom_unit_keeps_its_name_in_a_compound() {
    assert_written("dBuV/m dBuA/m dBV/Pa dBm/MHz dBm/m^2 dBW/(m^2*Hz) dBc/Hz dBuV/(m*MHz) IU/(m^2*day)");
}

#[test]
fn any_other_unit_is_a_number_times_si_units() {
    assert_written("0.37*m 500*m 0.5*kg 60*m 4.754*mol/m^2 1234*Pa 0.7/s 1e-5 -1*m 0*m 1.5e30*kg*m^5/A^2");
    assert_eq!(Unit::new(0.37, unit!("m").to_unit()).to_string(), "0.37*m");
    assert_eq!(PreciseUnit::ONE.to_string(), "1");
    assert_eq!(PreciseUnit::INVALID.to_string(), "invalid");
}

#[test]
fn flags_and_numbered_units_stand_beside_a_natural_form() {
    assert_written("CXUN[5] CXUN[5]/L km/CXCUN[9] EQXUN[20]*kW pu*ft km*eflag/h 2.5*degC iflag/K iflag/K^2");
}

#[test]
fn a_mark_goes_where_people_put_it() {
    assert_written("kg{gold} m^3{water}/h $/t{wheat} EUR L/EUR {cells}/mL 1{gold} kg{1/gold}");
    let unknown = Commodity::from_name("unobtainium");
    assert_eq!(unit!("kg").with_commodity(unknown).to_string(), format!("kg{{CXCOMM[{}]}}", unknown.code()));
}

#[test]
fn inertias_doses_and_emission_factors_keep_their_own_units() {
    assert_written("kg*m^2/rad^2 mg/IU EUR/IU gCO2e/kWh kgCO2e/kWh gCO2e/km");
}

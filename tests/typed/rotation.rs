//! Torques and their like, as data sheets write them.

use units::typed::QuantityErrorKind::WrongUnit;
use units::{Spelled, quantity, show, spellings, table};

type Torque = quantity!("N*m/rad");
type Inertia = quantity!("kg*m^2/rad^2");
type Stiffness = quantity!("N*m/rad^2");
type MotorConstant = quantity!("mN*m/(A*rad)", i32);

macro_rules! refused {
    ($Type:ty: $($text:literal)*) => {$(
        assert_eq!($text.parse::<$Type>().map_err(|error| error.kind()), Err(WrongUnit), $text);
    )*};
}

#[test]
fn a_force_times_a_length_is_a_torque() {
    for text in ["200 Nm", "200 N m", "200 N·m", "0.2 kNm", "20 daNm", "20000 Ncm", "200 newton meters", "200 J/rad"] {
        assert_eq!(text.parse(), Ok(Torque::new(200.0)), "{text}");
    }
    for text in ["150 lbf*ft", "150 ft-lb", "150 foot pounds", "1800 in*lbf"] {
        let torque: Torque = text.parse().unwrap();
        assert!(torque.approx_eq(quantity!(150 "lbf*ft/rad"), quantity!(1e-12 "N*m/rad")), "{text}");
    }
    assert_eq!("200 Nm".parse::<Spelled<Torque>>().unwrap().to_string(), "200 Nm");
    assert_eq!(serde_json::from_str::<Torque>(r#""200 Nm""#).unwrap(), Torque::new(200.0));
}

#[test]
fn their_like_leave_out_one_radian_or_two() {
    assert_eq!("0.011 kg*m^2".parse(), Ok(Inertia::new(0.011)));
    assert_eq!("110 kg cm²".parse(), Ok(Inertia::new(0.011)));
    assert_eq!("0.011 N*m*s^2".parse(), Ok(Inertia::new(0.011)));
    assert_eq!("500 Nm/rad".parse(), Ok(Stiffness::new(500.0)));
    assert_eq!("2 Nm/deg".parse(), Ok(quantity!(2 "N*m/(rad*deg)")));
    assert_eq!("0.05 N*m/A".parse(), Ok(MotorConstant::new(50)));
    assert_eq!("3 kg*m^2/s".parse(), Ok(quantity!(3 "J*s/rad")));
    assert_eq!("3 N*m*s/rad".parse(), Ok(quantity!(3 "N*m*s/rad^2")));
}

#[test]
fn no_other_radian_is_supplied() {
    refused!(Torque: "200 J" "2 kWh" "2 W*s" "2 Pa*m^3" "2 cal" "2 erg" "2 Btu" "2 N*m/rad^2");
    refused!(Stiffness: "200 Nm" "2 J/rad");
    refused!(Inertia: "2 J*s^2");
    refused!(MotorConstant: "1 Wb" "1 V/Hz" "1 J/A");
    refused!(quantity!("J*s/rad"): "2 N*m/Hz");
    refused!(quantity!("rad/s"): "50 Hz");
    refused!(quantity!("mm/rev"): "5 mm");
    refused!(quantity!("W/sr"): "2 W");
    refused!(quantity!("J"): "200 N*m/rad");
}

#[test]
fn they_print_as_mechanics_writes_them() {
    assert_eq!(Torque::new(200.0).to_string(), "200 N*m/rad");
    assert_eq!(Inertia::new(0.011).to_string(), "0.011 kg*m^2/rad^2");
    assert_eq!(format!("{:#}", quantity!(5 "g*cm^2/rad^2")), "5 g·cm²/rad²");
    assert_eq!(quantity!(5 "kN*m/rad^2").to_string(), "5 kN*m/rad^2");
    assert_eq!(MotorConstant::new(50).to_string(), "50 mN*m/(A*rad)");
    assert_eq!(quantity!(5 "W/sr").to_string(), "5 W/sr");
    assert_eq!(serde_json::to_string(&Inertia::new(0.5)).unwrap(), r#""0.5 kg*m^2/rad^2""#);
    assert_eq!(serde_json::from_str::<Inertia>(r#""0.5 kg*m^2/sr""#).unwrap(), Inertia::new(0.5));
}

#[test]
fn tables_and_firmware_text_leave_them_out_too() {
    const MOTORS: [(Torque, Inertia, quantity!("J")); 1] = table!["mNm", "kg*cm^2", "N*m"; 250, 110, 3];
    assert_eq!(MOTORS[0], (Torque::new(0.25), Inertia::new(0.011), quantity!(3 "J")));
    assert_eq!(show!(MOTORS[0].0, "Nm").to_string(), "0.25 Nm");
    assert_eq!(spellings!["Nm/A"].parse("0.05 Nm/A"), Ok(MotorConstant::new(50)));
}

//! The types of nalgebra, glam, ndarray and num-complex.

use std::f64::consts::FRAC_PI_2;

use approx::assert_relative_eq;
use glam::{DQuat, DVec3, Mat3, Vec2, Vec3, Vec3A};
use nalgebra::{
    DMatrix, DVector, Matrix2x3, Matrix3, Quaternion, Rotation2, Rotation3, UnitQuaternion, Vector2, Vector3,
};
use ndarray::{Array1, Array2, array};
use num_complex::{Complex32, Complex64};
use units::prelude::*;
use units::typed::{
    Hertz, JouleSecondsPerRadian, Joules, KilogramSquareMetersPerSquareRadian, Meters, MetersPerSecond, Newtons, Ohms,
    RadiansPerSecond, Unitless, Volts, Watts,
};

#[test]
#[expect(clippy::op_ref, reason = "references are what is tested")]
fn rotations_turn_vectors() {
    let (east, north) = (Meters::new(Vector3::new(2.0, 0.0, 0.0)), Meters::new(Vector3::new(0.0, 2.0, 0.0)));
    let rotation = Rotation3::from_axis_angle(&Vector3::z_axis(), FRAC_PI_2);
    let quaternion = UnitQuaternion::from(rotation);
    let by_axis = east.rotated_about(Vector3::z(), quantity!(90 "deg"));
    for turned in [rotation * east, &quaternion * &east, rotation.into_inner() * east, by_axis] {
        assert_relative_eq!(turned, north, epsilon = 1e-15);
    }
    let in_the_plane = Rotation2::new(FRAC_PI_2) * Meters::new(Vector2::new(2.0, 0.0));
    assert_relative_eq!(in_the_plane.y(), quantity!(2 "m"));
    let with_glam = DQuat::from_rotation_z(FRAC_PI_2) * Meters::new(DVec3::X * 2.0);
    assert_relative_eq!(with_glam, Meters::new(DVec3::Y * 2.0), epsilon = 1e-15);
}

#[test]
fn a_rigid_body_has_momentum_energy_and_an_attitude_rate() {
    let inertia = KilogramSquareMetersPerSquareRadian::new(Matrix3::from_diagonal(&Vector3::new(1.0, 2.0, 4.0)));
    let spin = RadiansPerSecond::new(Vector3::new(3.0, 0.0, 1.0));
    let momentum: JouleSecondsPerRadian<Vector3<f64>> = inertia * spin;
    let energy: Joules = 0.5 * spin.dot(momentum);
    assert_eq!(energy, quantity!(6.5 "J"));
    assert_eq!(inertia.try_inverse().unwrap() * momentum, spin);
    assert_eq!((inertia * 0.0).try_inverse(), None);

    let pure = spin.without_radians().map_linear(|spin| Quaternion::from_imag(*spin));
    let rate: Hertz<Quaternion<f64>> = 0.5 * (Quaternion::new(0.0, 0.0, 1.0, 0.0) * pure);
    // j × (3i + k) = i − 3k.
    assert_eq!(rate, Hertz::new(Quaternion::new(0.0, 0.5, 0.0, -1.5)));
}

#[test]
fn matrices_of_any_shape_multiply() {
    let gain = <quantity!("1/s", Matrix2x3<f32>)>::new(Matrix2x3::new(1.0, 2.0, 3.0, 4.0, 5.0, 6.0));
    let speeds: MetersPerSecond<Vector2<f32>> = gain * Meters::new(Vector3::new(1.0_f32, 0.0, -2.0));
    assert_eq!(speeds.to_string(), "[-5, -8] m/s");
    assert_eq!((gain * gain.map_linear(|gain| gain.transpose())).component((0, 1)), quantity!(32 "1/s^2", f32));
    assert_eq!(Meters::new(Matrix2x3::new(1.0, 2.0, 3.0, 4.0, 5.0, 6.0)).to_string(), "[[1, 2, 3], [4, 5, 6]] m");

    let stiffness = <quantity!("N/m", DMatrix<f64>)>::new(DMatrix::from_row_slice(2, 2, &[2.0, -1.0, -1.0, 2.0]));
    let stretch = <quantity!("mm", DVector<f64>)>::new(DVector::from_row_slice(&[1000.0, 3000.0]));
    let forces: Newtons<DVector<f64>> = (&stiffness * &stretch).convert();
    assert_eq!((forces.component(0), forces.component(1)), (quantity!(-1 "N"), quantity!(5 "N")));
}

#[test]
fn glam_has_the_same_methods() {
    let (along, up) = (Meters::new(Vec3A::new(3.0, 4.0, 0.0)), Newtons::new(Vec3A::Z));
    assert_eq!((along.norm(), along.y()), (quantity!(5 "m", f32), quantity!(4 "m", f32)));
    assert_eq!(along.cross(up), Joules::new(Vec3A::new(4.0, -3.0, 0.0)));
    assert_eq!(quantity!(2 "m/s", f32) * Vec2::Y, MetersPerSecond::new(Vec2::new(0.0, 2.0)));

    let shear = Meters::new(Mat3::from_cols(Vec3::X, Vec3::new(2.0, 1.0, 0.0), Vec3::Z));
    assert_eq!(shear.to_string(), "[[1, 2, 0], [0, 1, 0], [0, 0, 1]] m");
    assert_eq!(shear * Newtons::new(Vec3::Y), Joules::new(Vec3::new(2.0, 1.0, 0.0)));
    assert_eq!(shear.try_inverse().unwrap() * shear, Unitless::new(Mat3::IDENTITY));
    // glam's default matrix is the identity, which must not start a sum.
    assert_eq!(std::iter::empty::<Meters<Mat3>>().sum::<Meters<Mat3>>(), Meters::new(Mat3::ZERO));
}

#[test]
fn columns_of_data_work_by_reference() {
    let depths = <quantity!("in", Array1<f64>)>::new(array![12.0, 24.0]);
    let times = <quantity!("s", Array1<f64>)>::new(array![1.0, 4.0]);
    assert_eq!((&depths / &times).value_in::<quantity!("ft/s", Array1<f64>)>(), array![1.0, 0.5]);
    assert_eq!(1.0 / &times, Hertz::new(array![1.0, 0.25]));
    let total: quantity!("ft", Array1<f64>) = [&depths, &depths].into_iter().sum();
    assert_eq!(&total - &depths, depths);
    assert_ne!(total, <quantity!("in", Array1<f64>)>::new(array![24.0, 48.0, 0.0]));
    assert_eq!(depths.map_linear(|depths| depths.sum()), quantity!(1 "yd"));

    let matrix = <quantity!("lbf", Array2<f64>)>::new(array![[1.0, 0.0], [1.0, 1.0]]);
    assert_eq!(matrix.to_string(), "[[1, 0], [1, 1]] lbf");
    assert_eq!(matrix.dot(&depths), <quantity!("ft*lbf", Array1<f64>)>::new(array![1.0, 3.0]));
}

#[test]
fn a_circuit_has_impedance_phase_and_power() {
    let reactance = Complex64::I * quantity!(2000 "1/s") * quantity!(2 "H");
    let impedance = Ohms::new(Complex64::new(3000.0, 0.0)) + reactance;
    assert_eq!(impedance, Ohms::<Complex64>::from_re_im(quantity!(3 "kohm"), quantity!(4000 "ohm")));
    assert_eq!(
        (impedance.norm(), impedance.re(), impedance.conj().im()),
        (Ohms::new(5e3), Ohms::new(3e3), Ohms::new(-4e3))
    );
    assert_eq!(
        (impedance.to_string(), impedance.conj().to_string()),
        ("(3000+4000i) ohm".into(), "(3000-4000i) ohm".into())
    );

    let voltage = Volts::<Complex64>::from_polar(quantity!(0.1 "kV"), quantity!(90 "deg"));
    let mut turned = voltage;
    turned *= Complex64::I;
    assert_relative_eq!(turned.re(), quantity!(-100 "V"));
    let current = voltage / impedance;
    assert_relative_eq!(current, voltage * (1.0 / impedance), max_relative = 1e-14);
    assert_relative_eq!(current.arg(), quantity!(3 "m").atan2(quantity!(4 "m")), max_relative = 1e-14);
    let power: Watts<Complex64> = voltage * current.conj();
    assert_relative_eq!(power, Watts::new(Complex64::new(1.2, 1.6)), max_relative = 1e-14);
    assert_relative_eq!(voltage.dot(current), power.re(), max_relative = 1e-14);

    assert_relative_eq!(Volts::new(Complex32::new(3e30, 4e30)).norm(), quantity!(5e30 "V", f32));
    let field = <quantity!("V/m", Vector2<Complex64>)>::new(Vector2::new(Complex64::ONE, Complex64::I));
    assert_eq!((field * quantity!(2 "m")).to_string(), "[(2+0i), (0+2i)] V");
}

#[test]
fn ndarray_sums_repeat_an_axis_of_either_side() {
    use ndarray::array;
    use units::typed::Meters;

    let (one, three) = (Meters::new(array![1.0]), Meters::new(array![1.0, 2.0, 3.0]));
    assert_eq!(&one + &three, Meters::new(array![2.0, 3.0, 4.0]));
    assert_eq!(&three - &one, Meters::new(array![0.0, 1.0, 2.0]));
    assert_eq!(one.lerp(three, 0.5), Meters::new(array![1.0, 1.5, 2.0]));

    let (column, row) = (array![[10.0], [20.0]], array![1.0, 2.0, 3.0]);
    let sum = Meters::new(row.clone().into_dyn()) + Meters::new(column.clone().into_dyn());
    assert_eq!(sum, Meters::new((&row + &column).into_dyn()));
}

#[test]
fn unlike_shapes_are_not_close() {
    use nalgebra::DMatrix;
    use ndarray::Array2;
    use units::typed::Meters;

    for (left, right) in [((2, 3), (3, 2)), ((1, 3), (3, 1)), ((3, 1), (1, 3)), ((0, 2), (2, 0))] {
        approx::assert_relative_ne!(Meters::new(Array2::<f64>::ones(left)), Meters::new(Array2::<f64>::ones(right)));
    }
    approx::assert_abs_diff_ne!(Meters::new(DMatrix::<f64>::zeros(2, 3)), Meters::new(DMatrix::<f64>::zeros(3, 2)));
}

#[test]
fn other_crates_vectors_have_a_length_at_any_size() {
    use units::typed::Meters;

    let (x, y) = (3.0 * 2_f32.powi(70), 4.0 * 2_f32.powi(70));
    let length = Meters::new(5.0 * 2_f32.powi(70));
    assert_eq!(Meters::new(glam::Vec2::new(x, y)).norm(), length);
    assert_eq!(Meters::new(nalgebra::Vector2::new(x, y)).norm(), length);
    assert_eq!(Meters::new(ndarray::array![x, y]).norm(), length);
}

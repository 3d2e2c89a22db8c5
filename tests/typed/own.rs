//! Users' own bases and units.

use static_assertions::{assert_type_eq_all, assert_type_ne_all};
use units::typed::{
    BaseUnit, Inverse, Meters, Product, QuantityErrorKind, Quotient, Raised, Scaled, StoredAs, Unitless,
};
use units::{dimension, origin, point, quantity};

dimension!(Pixel = "px");
dimension!(Frame = "frame");
type Pixels = BaseUnit<Pixel>;
type Frames = BaseUnit<Frame>;
type Tiles = Scaled<Pixels, 16>;
type Dpi = Quotient<Pixels, quantity!("in")>;

assert_type_eq_all!(Product<Pixels, Frames>, Product<Frames, Pixels>);
assert_type_eq_all!(Product<Pixels, Inverse<Pixels>>, Raised<Pixels, 0>, Unitless);
assert_type_eq_all!(Quotient<Product<Meters, Pixels>, Pixels>, Meters);
assert_type_ne_all!(Pixels, Frames, Unitless);

#[test]
fn own_units_work_beside_built_in_ones() {
    assert_eq!(Tiles::new(12.0) / Dpi::new(96.0), quantity!(2 "in"));
    assert_eq!((Tiles::new(1.0) * Pixels::new(4.0)).sqrt(), Pixels::new(8.0));
    assert_eq!(StoredAs::<Tiles, u16>::new(3).value_in::<BaseUnit<Pixel, u16>>(), 48);
    assert_eq!(Scaled::<quantity!("in"), 67>::new(1.0), quantity!(1.7018 "m"));
}

#[test]
fn many_bases_cancel_in_any_order() {
    macro_rules! bases {
        ($($value:ident $name:ident)*) => {$(
            dimension!($name = "thing");
            let $value = BaseUnit::<$name>::new(2.0);
        )*};
    }
    bases!(a A b B c C d D e E f F g G h H i I);
    let product = a * b * c * quantity!(1 "m") * d * e * f * g * h * i;
    let length: Meters = product / (e * i * a) / c / (h * b * g * d) / f;
    assert_eq!(length, quantity!(1 "m"));
    assert_eq!((product * product).sqrt(), product);
}

#[test]
fn own_units_are_written_and_read() {
    assert_eq!(Pixels::new(3.0).to_string(), "3 px");
    assert_eq!(Tiles::new(3.0).to_string(), "3 (16*px)");
    assert_eq!(Dpi::new(96.0).to_string(), "96 px/in");
    assert_eq!(Dpi::new(0.5).inv().to_string(), "2 in/px");
    assert_eq!((Pixels::new(2.0).pow::<2>() / Frames::new(1.0)).to_string(), "4 px^2/frame");
    assert_eq!("3 (16*px)".parse::<Pixels>().unwrap(), Pixels::new(48.0));
    assert_eq!("100 px per cm".parse::<Dpi>().unwrap(), Dpi::new(254.0));
    assert_eq!("32 px".parse::<StoredAs<Tiles, u8>>().unwrap(), StoredAs::<Tiles, u8>::new(2));
    for wrong in ["96 1/in", "96 px^2/in", "96 px/s", "96 px"] {
        assert_eq!(wrong.parse::<Dpi>().unwrap_err().kind(), QuantityErrorKind::WrongUnit, "{wrong}");
    }
}

#[test]
fn own_units_take_every_format() {
    let width = Pixels::new(1500.0);
    assert_eq!(format!("{width:+}|{width:e}|{width:>+10.1}|{width:08}"), "+1500 px|1.5e3 px|+1500.0 px|01500 px");
    assert_eq!(format!("{:#}|{}", width.pow::<2>(), Pixels::new(1e30)), "2250000 px²|1e30 px");
    assert_eq!((width / quantity!(1 "s")).to_string(), "1500 px/s");
    assert_eq!(format!("{:+}", StoredAs::<Dpi, i32>::new(96)), "+96 px/in");
}

#[test]
fn own_units_stand_beside_kinds() {
    type Price = Quotient<quantity!("EUR"), Pixels>;
    assert_eq!(Price::new(2.0).to_string(), "2 EUR/px");
    assert_eq!("2 EUR/px".parse::<Price>().unwrap() * Pixels::new(3.0), quantity!(6 "EUR"));
    assert_eq!("2 USD/px".parse::<Price>().unwrap_err().kind(), QuantityErrorKind::WrongUnit);
    assert_eq!((Pixels::new(2.0) * quantity!(1 "t CO2")).without_kind(), Pixels::new(2.0) * quantity!(1 "t"));
}

#[test]
fn own_units_have_origins() {
    use units::typed::{DimensionOf, Si};
    origin!(Screen: Pixels);
    origin!(Window = Screen + 2 Tiles);
    type From<O> = units::Point<DimensionOf<Pixels>, Si, O>;
    assert_eq!(From::<Window>::new(1.0).value_in::<From<Screen>>(), 33.0);

    origin!(Deck: "m");
    assert_eq!("3 ft".parse::<point!("in" from Deck)>().unwrap().to_string(), "36 in");
}

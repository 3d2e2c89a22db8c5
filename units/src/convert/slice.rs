//! Converting many values at once.

use units_data::convert::Conversion;

/// The part of [`Float`](crate::Float) that [`Converter::apply_slice`](crate::Converter::apply_slice) needs.
pub trait ConvertAll: Sized {
    fn convert_all(conversion: &Conversion, values: &mut [Self]);
}

macro_rules! convert_all {
    ($($float:ident by $apply:ident),*) => {$(
        impl ConvertAll for $float {
            fn convert_all(conversion: &Conversion, values: &mut [Self]) {
                #[cfg(all(feature = "std", target_arch = "x86_64"))]
                if super::vector::$float::try_convert(conversion, values) {
                    return;
                }
                // Matching outside the loops lets the compiler vectorise them for the instructions it can count on.
                match *conversion {
                    Conversion::Linear(ratio) if ratio.per() == 1.0 => {
                        each(values, |value| ratio.$apply(value));
                    }
                    Conversion::Linear(ratio) => each(values, |value| ratio.$apply(value)),
                    Conversion::Shifted(shifted) => each(values, |value| shifted.$apply(value)),
                    _ => each(values, |value| conversion.$apply(value)),
                }
            }
        }
    )*};
}

convert_all!(f64 by apply, f32 by apply_f32);

#[inline(always)]
pub(super) fn each<T: Copy>(values: &mut [T], convert: impl Fn(T) -> T) {
    for value in values {
        *value = convert(*value);
    }
}

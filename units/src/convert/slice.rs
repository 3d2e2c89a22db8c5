//! Converting many values at once.

use units_data::convert::Conversion;

/// Where the results go, and where the values come from if they are not converted in place. Both are equally long.
pub struct Slices<'a, T> {
    pub(super) values: Option<&'a [T]>,
    pub(super) results: &'a mut [T],
}

impl<T: Copy> Slices<'_, T> {
    #[inline(always)]
    pub(super) fn each(&mut self, convert: impl Fn(T) -> T) {
        let Some(values) = self.values else { return each(self.results, convert) };
        for (result, value) in self.results.iter_mut().zip(values) {
            *result = convert(*value);
        }
    }
}

/// The part of [`Float`](crate::Float) that [`Converter::apply_slice`](crate::Converter::apply_slice) needs.
pub trait ConvertAll: Sized {
    fn convert_all(conversion: &Conversion, slices: Slices<'_, Self>);
}

macro_rules! convert_all {
    ($($float:ident by $apply:ident),*) => {$(
        impl ConvertAll for $float {
            fn convert_all(conversion: &Conversion, mut slices: Slices<'_, Self>) {
                #[cfg(all(feature = "std", target_arch = "x86_64"))]
                if super::vector::$float::try_convert(conversion, &mut slices) {
                    return;
                }
                // Matching outside the loops lets the compiler vectorise them for the instructions it can count on.
                match *conversion {
                    Conversion::Linear(ratio) if ratio.per() == 1.0 => slices.each(|value| ratio.$apply(value)),
                    Conversion::Linear(ratio) => slices.each(|value| ratio.$apply(value)),
                    Conversion::Shifted(shifted) => slices.each(|value| shifted.$apply(value)),
                    _ => slices.each(|value| conversion.$apply(value)),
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

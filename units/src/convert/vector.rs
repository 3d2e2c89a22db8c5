//! Linear conversion of slices with AVX2 and fused multiply-add, chosen at run time.
//!
//! Dividing is several times slower than multiplying, so `t / q` is found as `t * high + t * low` with one rounding,
//! where `high + low` is `1 / q` to twice the precision. For a `q` whose last bit is zero that is the correctly rounded
//! quotient (Brisebarre, Muller and Raina, 2004), so the bits are those of the scalar path. Both parts are positive,
//! which carries infinities and the sign of zero through. Only underflow of `t * low` breaks the argument, and a block
//! that holds so small a value is divided in earnest.

macro_rules! vector {
    ($float:ident, bits: $bits:ident, terms: $terms:expr) => {
        pub mod $float {
            use std::is_x86_feature_detected;

            use units_data::convert::Conversion;
            use units_data::ratio::Ratio;

            use crate::convert::slice::each;

            const BLOCK: usize = 256 / size_of::<$float>();

            /// Converts as many of the first `values` as it can, and returns the rest.
            pub fn convert_leading<'a>(conversion: &Conversion, values: &'a mut [$float]) -> &'a mut [$float] {
                let terms: fn(Ratio) -> Option<($float, $float)> = $terms;
                let Conversion::Linear(ratio) = *conversion else { return values };
                let Some((times, per)) = terms(ratio) else { return values };
                if values.len() < BLOCK || !is_x86_feature_detected!("avx2") || !is_x86_feature_detected!("fma") {
                    return values;
                }
                #[allow(unsafe_code)]
                // SAFETY: the processor has the features that `scale` is compiled for, as was just checked.
                unsafe {
                    scale(values, times, per)
                }
            }

            #[target_feature(enable = "avx2,fma")]
            fn scale(values: &mut [$float], times: $float, per: $float) -> &mut [$float] {
                if per == 1.0 {
                    each(values, |value: $float| -> $float { value * times });
                    return &mut [];
                }
                let nearest = 1.0 / per;
                let high = if nearest.mul_add(per, -1.0) > 0.0 { nearest.next_down() } else { nearest };
                let low = high.mul_add(-per, 1.0) / per;
                if low == 0.0 || per.to_bits() & 0xf != 0 {
                    return values;
                }
                let smallest = (2.0 * $float::MIN_POSITIVE / low / times.abs()).max($float::MIN_POSITIVE);
                let (blocks, rest) = values.as_chunks_mut::<BLOCK>();
                for block in blocks {
                    if block.iter().fold(false, |tiny: bool, value: &$float| -> bool {
                        tiny | ((value.abs() < smallest) & (*value != 0.0))
                    }) {
                        each(block, |value: $float| -> $float { value * times / per });
                    } else {
                        each(block, |value: $float| -> $float { (value * times).mul_add(high, value * times * low) });
                    }
                }
                rest
            }
        }
    };
}

vector!(f64, bits: u64, terms: |ratio: Ratio| -> Option<(f64, f64)> { Some((ratio.times(), ratio.per())) });
vector!(f32, bits: u32, terms: Ratio::to_f32);

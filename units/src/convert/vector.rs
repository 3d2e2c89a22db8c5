//! Conversion of slices with AVX2 and fused multiply-add, chosen at run time.
//!
//! Dividing is several times slower than multiplying, so `t / q` is found as `t * high + t * low` with one rounding,
//! where `high + low` is `1 / q` to twice the precision. Where `q` has four bits to spare, `t / q` is too far from any
//! rounding boundary for the remaining error to matter, so the bits are those of the scalar path. Both parts are
//! positive, which carries infinities and the sign of zero through. Only underflow of `t * low` breaks the argument,
//! and a block that holds so small a value is divided in earnest.

use super::slice::Slices;

#[inline(always)]
fn split<'a, T>(slices: &'a mut Slices<'_, T>, middle: usize) -> (Slices<'a, T>, Slices<'a, T>) {
    let (values, results) =
        (slices.values.map(|values| values.split_at(middle)).unzip(), slices.results.split_at_mut(middle));
    (Slices { values: values.0, results: results.0 }, Slices { values: values.1, results: results.1 })
}

macro_rules! vector {
    ($float:ident: $terms:ident, added by $add:ident) => {
        pub mod $float {
            use core::arch::x86_64::*;
            use std::is_x86_feature_detected;

            use units_data::convert::Conversion;

            use super::split;
            use crate::convert::slice::{Slices, each};

            const LANES: usize = size_of::<__m256i>() / size_of::<$float>();
            const BLOCK: usize = 8 * LANES;

            /// Converts `slices` and returns true, or leaves them to the portable loops.
            pub fn try_convert(conversion: &Conversion, slices: &mut Slices<'_, $float>) -> bool {
                if slices.results.len() < 2 * BLOCK
                    || !is_x86_feature_detected!("avx2")
                    || !is_x86_feature_detected!("fma")
                {
                    return false;
                }
                #[allow(unsafe_code)]
                // SAFETY: the processor has the features that `convert` is compiled for, as was just checked.
                unsafe {
                    convert(conversion, slices)
                }
            }

            #[target_feature(enable = "avx2,fma")]
            fn convert(conversion: &Conversion, slices: &mut Slices<'_, $float>) -> bool {
                match *conversion {
                    Conversion::Linear(ratio) => {
                        let Some((times, per)) = ratio.$terms().into() else { return false };
                        divide_all(slices, |value| value * times, per, 0.0);
                    }
                    Conversion::Shifted(shifted) => {
                        let Some((first, times, plus, per)) = shifted.$terms().into() else { return false };
                        // A sum that does not cancel exactly is at least a fraction of the last place of `plus`.
                        let floor = plus.abs() * $float::EPSILON / 8.0;
                        divide_all(slices, |value| value * first * times + plus, per, floor);
                    }
                    _ => return false,
                }
                true
            }

            /// Converts each value to `dividend(value) / per`. Each dividend is zero or at least `floor` in size.
            #[target_feature(enable = "avx2,fma")]
            fn divide_all(
                slices: &mut Slices<'_, $float>,
                dividend: impl Fn($float) -> $float + Copy,
                per: $float,
                floor: $float,
            ) {
                if per == 1.0 {
                    return slices.each(dividend);
                }
                let divide = |value| dividend(value) / per;
                let nearest = 1.0 / per;
                let high = if nearest.mul_add(per, -1.0) > 0.0 { nearest.next_down() } else { nearest };
                let low = high.mul_add(-per, 1.0) / per;
                if !low.is_normal() || per.to_bits().trailing_zeros() < 4 {
                    return slices.each(divide);
                }
                let smallest = 4.0 * $float::MIN_POSITIVE / low;

                // A store that straddles two cache lines costs double.
                let unaligned = slices.results.as_ptr().align_offset(size_of::<__m256i>()).min(slices.results.len());
                let (mut head, mut aligned) = split(slices, unaligned);
                let multiply = |value: $float| value.mul_add(high, value * low);
                head.each(divide);
                if floor >= smallest {
                    return aligned.each(|value| multiply(dividend(value)));
                }
                let in_blocks = aligned.results.len() / BLOCK * BLOCK;
                let (blocks, mut tail) = split(&mut aligned, in_blocks);
                let sources = blocks.values.map(|values| values.as_chunks::<BLOCK>().0);
                for (index, block) in blocks.results.as_chunks_mut::<BLOCK>().0.iter_mut().enumerate() {
                    let mut dividends = *sources.map_or(&*block, |sources| &sources[index]);
                    each(&mut dividends, dividend);
                    if has_tiny(&dividends, smallest) {
                        *block = dividends;
                        divide_slowly(block, per);
                    } else {
                        each(&mut dividends, multiply);
                        *block = dividends;
                    }
                }
                tail.each(divide);
            }

            /// Out of line, so that the compiler keeps the usual path in registers.
            #[cold]
            #[inline(never)]
            fn divide_slowly(block: &mut [$float], per: $float) {
                each(block, |dividend| dividend / per);
            }

            /// Whether some value is not zero and yet below `smallest`, give or take a factor of two.
            #[inline]
            #[target_feature(enable = "avx2,fma")]
            fn has_tiny(block: &[$float; BLOCK], smallest: $float) -> bool {
                // Doubling drops the sign, and taking one off makes zero the largest of all.
                let rank = |values: &[$float; LANES]| {
                    #[allow(unsafe_code)]
                    // SAFETY: the array is 32 bytes long, and this load needs no alignment.
                    let bits = unsafe { _mm256_loadu_si256(values.as_ptr().cast()) };
                    $add($add(bits, bits), _mm256_set1_epi8(-1))
                };
                let limit = rank(&[smallest; LANES]);
                let mut least = limit;
                for values in block.as_chunks().0 {
                    least = _mm256_min_epu32(least, rank(values));
                }
                // Of a double, only the upper word counts.
                let counted = if LANES == 4 { 0xf0f0_f0f0_u32 } else { u32::MAX };
                _mm256_movemask_epi8(_mm256_cmpeq_epi32(least, limit)) as u32 & counted != counted
            }
        }
    };
}

vector!(f64: to_f64, added by _mm256_add_epi64);
vector!(f32: to_f32, added by _mm256_add_epi32);

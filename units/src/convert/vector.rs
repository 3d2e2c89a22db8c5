//! Conversion of slices with AVX2 and fused multiply-add, chosen at run time.
//!
//! Dividing is several times slower than multiplying, so `t / q` is found as `t * high + t * low` with one rounding,
//! where `high + low` is `1 / q` to twice the precision. Where `q` has four bits to spare, `t / q` is too far from any
//! rounding boundary for the remaining error to matter, so the bits are those of the scalar path. Both parts are
//! positive, which carries infinities and the sign of zero through. Only underflow of `t * low` breaks the argument,
//! and a block that holds so small a value is divided in earnest.

macro_rules! vector {
    ($float:ident: $terms:ident, added by $add:ident) => {
        pub mod $float {
            use core::arch::x86_64::*;
            use std::is_x86_feature_detected;

            use units_data::convert::Conversion;

            use crate::convert::slice::each;

            const LANES: usize = size_of::<__m256i>() / size_of::<$float>();
            const BLOCK: usize = 8 * LANES;

            /// Converts `values` and returns true, or leaves them to the portable loops.
            pub fn try_convert(conversion: &Conversion, values: &mut [$float]) -> bool {
                if values.len() < 2 * BLOCK || !is_x86_feature_detected!("avx2") || !is_x86_feature_detected!("fma") {
                    return false;
                }
                #[allow(unsafe_code)]
                // SAFETY: the processor has the features that `convert` is compiled for, as was just checked.
                unsafe {
                    convert(conversion, values)
                }
            }

            #[target_feature(enable = "avx2,fma")]
            fn convert(conversion: &Conversion, values: &mut [$float]) -> bool {
                match *conversion {
                    Conversion::Linear(ratio) => {
                        let Some((times, per)) = ratio.$terms().into() else { return false };
                        divide_all(values, |value| value * times, per, 0.0);
                    }
                    Conversion::Shifted(shifted) => {
                        let Some((first, times, plus, per)) = shifted.$terms().into() else { return false };
                        // A sum that does not cancel exactly is at least a fraction of the last place of `plus`.
                        let floor = plus.abs() * $float::EPSILON / 8.0;
                        divide_all(values, |value| value * first * times + plus, per, floor);
                    }
                    _ => return false,
                }
                true
            }

            /// Replaces each value with `dividend(value) / per`. Each dividend is zero or at least `floor` in size.
            #[target_feature(enable = "avx2,fma")]
            fn divide_all(
                values: &mut [$float],
                dividend: impl Fn($float) -> $float + Copy,
                per: $float,
                floor: $float,
            ) {
                if per == 1.0 {
                    return each(values, dividend);
                }
                let divide = |value| dividend(value) / per;
                let nearest = 1.0 / per;
                let high = if nearest.mul_add(per, -1.0) > 0.0 { nearest.next_down() } else { nearest };
                let low = high.mul_add(-per, 1.0) / per;
                if !low.is_normal() || per.to_bits().trailing_zeros() < 4 {
                    return each(values, divide);
                }
                let smallest = 4.0 * $float::MIN_POSITIVE / low;

                // A store that straddles two cache lines costs double.
                let unaligned = values.as_ptr().align_offset(size_of::<__m256i>()).min(values.len());
                let (head, aligned) = values.split_at_mut(unaligned);
                let multiply = |value: $float| value.mul_add(high, value * low);
                each(head, divide);
                if floor >= smallest {
                    return each(aligned, |value| multiply(dividend(value)));
                }
                let (blocks, tail) = aligned.as_chunks_mut::<BLOCK>();
                for block in blocks {
                    let mut dividends = *block;
                    each(&mut dividends, dividend);
                    if has_tiny(&dividends, smallest) {
                        divide_slowly(block, divide);
                    } else {
                        each(&mut dividends, multiply);
                        *block = dividends;
                    }
                }
                each(tail, divide);
            }

            /// Out of line, so that the compiler keeps the usual path in registers.
            #[cold]
            #[inline(never)]
            fn divide_slowly(block: &mut [$float], divide: impl Fn($float) -> $float) {
                each(block, divide);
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

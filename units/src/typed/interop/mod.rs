//! Other crates' types as storages, and their traits for quantities. Each is behind a feature.

#[cfg(feature = "approx-0_7")]
mod approx;
#[cfg(feature = "bytemuck")]
mod bytemuck;
#[cfg(feature = "num-complex")]
mod complex;
#[cfg(feature = "glam-0_34")]
mod glam;
#[cfg(feature = "nalgebra-0_35")]
mod nalgebra;
#[cfg(feature = "ndarray-0_17")]
mod ndarray;
#[cfg(feature = "num-traits")]
mod num_traits;
#[cfg(any(feature = "glam-0_34", feature = "nalgebra-0_35", feature = "ndarray-0_17", feature = "num-complex"))]
mod operators;

//! Other crates' types as storages, and their traits for quantities. Each is behind a feature.

#[cfg(feature = "approx-0_7")]
mod approx;
#[cfg(feature = "bytemuck")]
mod bytemuck;
#[cfg(feature = "num-complex")]
mod complex;
#[cfg(feature = "num-dual-0_16")]
mod dual;
#[cfg(feature = "fixed")]
mod fixed;
#[cfg(feature = "glam-0_34")]
mod glam;
#[cfg(feature = "nalgebra-0_35")]
mod nalgebra;
#[cfg(feature = "ndarray-0_17")]
mod ndarray;
#[cfg(feature = "num-traits")]
mod num_traits;
mod operators;

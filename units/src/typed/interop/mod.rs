//! Other crates' types as storages or as quantities, and their traits for ours. All but `Duration` is behind a feature.

#[cfg(feature = "approx-0_7")]
mod approx;
#[cfg(feature = "bytemuck")]
mod bytemuck;
#[cfg(feature = "chrono-0_4")]
mod chrono;
#[cfg(feature = "num-complex")]
mod complex;
#[cfg(feature = "num-dual-0_16")]
mod dual;
mod duration;
#[cfg(feature = "fixed")]
mod fixed;
#[cfg(feature = "fugit-0_6")]
mod fugit;
#[cfg(feature = "glam-0_34")]
mod glam;
#[cfg(feature = "jiff")]
mod jiff;
#[cfg(feature = "nalgebra-0_35")]
mod nalgebra;
#[cfg(feature = "ndarray-0_17")]
mod ndarray;
#[cfg(feature = "num-traits")]
mod num_traits;
mod operators;
#[cfg(feature = "rand-0_10")]
mod rand;
#[cfg(feature = "schemars")]
mod schemars;
#[cfg(feature = "uom-0_38")]
mod uom;

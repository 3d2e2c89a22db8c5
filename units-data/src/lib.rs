//! The packed dimensions, the tables and the one grammar behind the `units` crate.
//!
//! `units` and `units-macros` both read unit strings through this crate, which is why a string means the same at
//! compile time and at run time. Depend on `units`: only the items that it re-exports are stable.
//!
//! The modules are layers, and each uses only those before it: [`number`], [`model`], [`tables`], [`read`], [`convert`],
//! [`infer`], [`interval`], and behind features `decode` and `sheet`.

#![no_std]
// The generator builds the lower layers alone, and so leaves out the users of much that is in them.
#![cfg_attr(not(feature = "tables"), allow(dead_code, unused_imports))]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "sheet")]
extern crate std;

#[cfg(feature = "tables")]
pub mod convert;
#[cfg(feature = "alloc")]
pub mod decode;
#[cfg(feature = "tables")]
pub mod infer;
#[cfg(feature = "tables")]
pub mod interval;
pub mod model;
pub mod number;
#[cfg(feature = "tables")]
pub mod read;
#[cfg(feature = "sheet")]
pub mod sheet;
pub mod tables;

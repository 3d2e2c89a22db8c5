//! Casting slices of quantities and points to and from their numbers or bytes.

#![expect(unsafe_code, reason = "bytemuck's traits are unsafe markers")]

use bytemuck::{Pod, Zeroable};

use crate::typed::point::Point;
use crate::typed::quantity::Quantity;

// SAFETY: both types are `repr(transparent)` over `T`, beside a `PhantomData`, and every `T` is a valid value of them.
unsafe impl<D, S, T: Zeroable> Zeroable for Quantity<D, S, T> {}
unsafe impl<D: 'static, S: 'static, T: Pod> Pod for Quantity<D, S, T> {}
unsafe impl<D, S, O, T: Zeroable> Zeroable for Point<D, S, O, T> {}
unsafe impl<D: 'static, S: 'static, O: 'static, T: Pod> Pod for Point<D, S, O, T> {}

//! Lets the compiler infer the storage of one operand of a product from the other.
//!
//! In `speed * Seconds::from(elapsed)` nothing names the storage of the time, and since a number also multiplies a
//! vector, more than one would do. Rust has no way to declare a default there, but it has a preference: it looks for an
//! associated type of a `dyn` type among those written in that type, and only if they do not match turns to an impl.
//! The bounds here hold for all types, so a compiler without that preference would only ask for more annotations.

use super::AnyStorage;

pub trait Prefer<T> {
    /// `T`.
    type Chosen;
}

impl<Any: ?Sized, T> Prefer<T> for Any {
    type Chosen = T;
}

/// `T`, which is inferred to be `Fallback` unless it is known to be something else.
pub type KnownOr<T, Fallback> = <dyn Prefer<Fallback, Chosen = Fallback> as Prefer<T>>::Chosen;

/// The form of a number.
pub enum Single {}

/// The form of any other storage. It is known even where the floats in it are not, as in `[1.0, 2.0]`.
pub enum Compound {}

/// Holds for any two storages and their product, and gives a default to each that is not known.
pub trait InferProduct<Left, Right, Output> {}

/// An operand that may be a number is the scalar of the other one, and leaves its storage as it is.
#[diagnostic::do_not_recommend]
impl<Left: AnyStorage, Right: AnyStorage, Output> InferProduct<Left, Right, Output> for ()
where
    KnownOr<(Right::StorageForm, Right, Output), (Single, Left::StoredNumber, Left)>: Sized,
    KnownOr<(Left::StorageForm, Left, Output), (Single, Right::StoredNumber, Right)>: Sized,
{
}

//! Reading for a known unit.

#[cfg(feature = "std")]
mod attempt;
mod caution;
mod error;
mod inferred;
mod refusal;
mod request;

#[cfg(feature = "std")]
pub(crate) use attempt::Attempt;
pub use caution::{likely_readings, refuse_bare_number};
pub use error::{InferError, InferErrorKind};
pub use inferred::{Guess, Inferred};
pub use request::Request;
use units_data::infer::Side;

use crate::registry::Registry;
use crate::unit::PreciseUnit;

impl Registry {
    /// Reads a measurement that is known to convert to `target`, as the text of a field or a column is.
    ///
    /// The ordinary reading wins whenever it converts. Otherwise the words get their second meanings, and the reading
    /// that converts with the fewest guesses wins. It allocates nothing, and its time is bounded.
    ///
    /// ```
    /// use units::{Registry, measure, unit};
    ///
    /// let oven = Registry::new().infer("350 F", unit!("K"))?;
    /// assert_eq!(oven.measurement(), measure!(350 "degF"));
    /// assert_eq!(oven.guesses().next().unwrap().to_string(), "`F` means `degF`");
    ///
    /// let capacitor = Registry::new().infer("350 F", unit!("uF"))?;
    /// assert_eq!(capacitor.guesses().count(), 0);
    /// # Ok::<(), units::InferError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If no reading converts without an [`Assumption`](crate::Assumption), or two do with as few guesses and differ.
    /// Under [caution](Self::with_caution), also if the text is a bare number and `target` is not the number one.
    #[inline]
    pub fn infer(&self, text: &str, target: PreciseUnit) -> Result<Inferred, InferError> {
        refuse_bare_number(self, text, target).map_err(|error| InferError(error::InferCause::Parse(error)))?;
        Request::for_unit(self.reader(), Side::Measurement(text), target).answer()
    }

    /// Like [`infer`](Self::infer), for a text that is only a unit, such as the heading of a column.
    ///
    /// ```
    /// use units::{Registry, unit};
    ///
    /// assert_eq!(Registry::new().infer_unit("FT/S", unit!("m/s"))?.unit(), unit!("ft/s"));
    /// # Ok::<(), units::InferError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As for [`infer`](Self::infer).
    #[inline]
    pub fn infer_unit(&self, text: &str, target: PreciseUnit) -> Result<Inferred, InferError> {
        Request::for_unit(self.reader(), Side::Unit(text), target).answer()
    }
}

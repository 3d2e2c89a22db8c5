//! The label of a type, as a constant.

use core::marker::PhantomData;

use crate::typed::bridge::written_unit;
use crate::typed::dimension::own::OwnPower;
use crate::typed::number::Primitive;
use crate::typed::value::AnyValue;
use crate::write::{Buffer, LabelText, label};

/// How many bytes nearly every label fits in.
const SHORT: usize = 12;

/// What follows the number of a `V`, in ASCII or in Unicode.
pub(in crate::typed) struct Label<V, const UNICODE: bool>(PhantomData<V>);

impl<V: AnyValue, const UNICODE: bool> Label<V, UNICODE> {
    /// `None` where only the writer's search can find the text.
    pub const TEXT: Option<&'static str> = match Self::IN_FULL {
        None => None,
        Some(text) if text.as_str().len() > SHORT => Some(text.as_str()),
        Some(_) => Some(Self::IN_SHORT.as_str()),
    };

    const IN_FULL: &'static Option<LabelText> = &{
        let written = written_unit::<V>();
        match (OwnPower::after_kinds(written.own), label(written.unit.multiplier(), written.unit.data(), UNICODE)) {
            _ if !written.is_shown_by_name() => None,
            (None, text) => text,
            // A base of the user's by itself, such as a timer's ticks. Its floats are written as `core` writes them.
            (Some(OwnPower { symbol, power: 1, next: None, .. }), Some(mut text))
                if text.as_str().is_empty() && symbol.len() < SHORT && !<V::Number>::IS_FLOAT =>
            {
                text.push(" ");
                text.push(symbol);
                Some(text)
            }
            _ => None,
        }
    };

    /// A program holds the whole of a buffer that it has any text of, so a short label moves to a small one.
    const IN_SHORT: &'static Buffer<SHORT> = &{
        let mut short = Buffer::EMPTY;
        if let Some(text) = Self::IN_FULL
            && text.as_str().len() <= SHORT
        {
            short.push(text.as_str());
        }
        short
    };
}

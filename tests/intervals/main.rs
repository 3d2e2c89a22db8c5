//! Ranges and bounds.

mod reading;
mod stored;
mod using;

//! What the classes hold. The methods of each class take and give the others, so those are apart, in `methods/`.

pub mod registry;
pub mod source;
pub mod values;

//! Many values at once. These files decide and do the arithmetic; the Python files take the containers of NumPy,
//! pandas, polars and Arrow apart and put them together again.

pub mod cells;
pub mod converter;
pub mod plan;
pub mod table;
pub mod target;
pub mod text;

//! What the three programs share: the board, and the typed sensor table.

#![no_std]

pub mod board;
pub mod sensors;

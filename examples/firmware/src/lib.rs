//! What the programs share: the board, and a typed table of sensors.

#![no_std]

pub mod board;
pub mod sensors;

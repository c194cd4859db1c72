//! What each terminal does, through the public [`visterm::Emulator`]. Expected values are the manuals'.

mod bench;
mod encoding;
mod tvi924;
mod tvi924_forms;
mod v200;
mod v200_block;

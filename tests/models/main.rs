//! What each terminal does, through the public [`visterm::Emulator`]. Expected values are the manuals'.

mod bench;
mod encoding;
mod v200;
mod v200_block;

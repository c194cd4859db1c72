//! What each terminal does, through the public [`visterm::Emulator`]. Expected values are the manuals'.

mod bench;
mod corner;
mod encoding;
mod graphics;
mod newline;
mod programs;
mod saved;
mod stray;
mod tvi924;
mod v102;
mod v200;
mod v400;
mod wyse;

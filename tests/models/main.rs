//! What each terminal does, through the public [`visterm::Emulator`]. Expected values are the manuals'.

mod bench;
mod colour;
mod dec;
mod encoding;
mod graphics;
mod guesses;
mod heath;
mod kaypro;
mod last_cell;
mod newline;
mod pc;
mod programs;
mod saved;
mod stray;
mod tvi924;
mod v102;
mod v200;
mod v400;
mod wyse;

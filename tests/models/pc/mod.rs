//! The PC's consoles. The values are those of their terminfo entries, FreeBSD's console and SyncTERM's `cterm.txt`.

mod board;
mod colours;
mod keys;
mod screen;

//! The program itself, on a real pseudo-terminal.
//!
//! Tests that need other programs are ignored unless asked for: `cargo test -- --include-ignored`.

mod cli;
mod config;
mod database;
mod demo;
mod far_shell;
mod flow;
mod forms;
mod graphics;
mod hang_up;
mod hardship;
mod jobs;
mod keys;
mod lent;
mod limits;
mod live;
mod locks;
mod login;
mod loss;
mod network;
mod overlays;
mod profiles;
mod programs;
mod pty;
mod reconnect;
mod recording;
mod rfc2217;
mod script;
mod script_transfers;
mod script_waits;
mod serial;
mod site;
mod ssh;
mod stored;
mod terminfo;
mod text_upload;
mod today;
mod transcript;
mod user;
mod watching;
mod xmodem;
mod xterm;
mod zmodem;
mod zmodem_failures;

//! The user's half: the one `poll` loop that joins the user's terminal to a session, the bar and the overlays.

mod app;
mod commands;
mod console;
mod files;
mod messages;
mod overlay;
mod request;
mod schedule;

pub use app::{Profiles, run};
pub use commands::{catalogue, command_names, is_command};
pub use console::require_terminal;

/// Whether there is a user's terminal, and it has no colours or is not to use them.
pub fn lacks_colours() -> bool {
    std::io::IsTerminal::is_terminal(&std::io::stdout())
        && console::Outer::from_environment().palette().size == 0
}

//! What can lie over the screen and take the keys: the palette, Set-Up, the scrollback and the monitor.
//!
//! Each turns presses into an [`Outcome`] and its state into a widget, and changes nothing itself.

mod line;
mod model_list;
mod monitor;
mod palette;
mod paths;
mod picker;
mod replace;
mod scrollback;
mod sections;
mod set_up;
mod transfer;

pub use line::Adjustable;
pub use monitor::Monitor;
pub use palette::Palette;
pub use picker::{LONGEST_LINE, cancels};
pub use replace::ReplaceProfile;
pub use scrollback::Scrollback;
pub use set_up::SetUp;
pub use transfer::{LastTransfer, TransferForm};

use super::commands::Action;
use super::request::Request;
use crate::emulator::{Model, Terminal};
use crate::keyboard::Press;
use crate::session::Session;
use crate::settings::{Flow, Port};
use crate::view::Cover;

/// What an overlay asks for after a key.
pub enum Outcome {
    Stay,
    Close,
    /// Close, and do this.
    Act(Action),
    Configure(&'static str, String),
    /// The speed, frame and flow control, or why what was typed is none.
    SetLine(anyhow::Result<(Port, Flow)>),
    SwitchModel(Model),
    Transfer(Request),
    SaveProfile(String),
    /// Close, and save over this profile.
    ReplaceProfile(String),
}

pub trait Overlay {
    fn press(&mut self, press: Press, terminal: &Terminal) -> Outcome;
    fn cover(&self, terminal: &Terminal) -> Cover;

    /// Looks at the session before each frame.
    fn refresh(&mut self, _session: &Session) {}

    /// Whether letters go into a line of text. If they are commands, a paste must not press them.
    fn takes_text(&self) -> bool {
        true
    }

    /// What a key after the prefix means while this is open.
    fn adapt(&self, action: Action) -> Action {
        action
    }
}

#[cfg(test)]
mod tests;

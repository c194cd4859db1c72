//! What the bar says: each message names a cause and the way out.

use super::commands::{Action, Command};
use super::request::Step;

use crate::emulator::{Cap, Key, Notice, PrintMode};
use crate::keyboard::{Keymap, Press};
use crate::screen::{Beam, Size};
use crate::session::{News, Offer, Session};
use crate::view::Way;

/// Puts messages into words with the user's own prefix.
pub struct Messages<'a>(pub &'a Keymap);

impl Messages<'_> {
    fn prefix(&self) -> Option<String> {
        self.0.prefix.as_ref().map(|prefix| prefix.label.clone())
    }

    /// `: Ctrl-] s sends`, or nothing if there is no prefix.
    fn way(&self, action: Action, does: &str) -> String {
        self.prefix()
            .zip(self.shortcut(action))
            .map(|(prefix, key)| format!(": {prefix} {key} {does}"))
            .unwrap_or_default()
    }

    fn key(&self, cap: Cap, does: &str) -> String {
        self.way(Action::Press(Key::Plain(cap)), does)
    }

    fn shortcut(&self, action: Action) -> Option<Press> {
        action.shortcut().filter(|_| action.allowed_by(self.0).is_ok())
    }

    pub fn help(&self) -> String {
        let ways = [(Command::Palette, "help"), (Command::Quit, "quit")].into_iter().filter_map(
            |(command, does)| {
                Some(format!("{} {} {does}", self.prefix()?, self.shortcut(Action::Run(command))?))
            },
        );
        ways.collect::<Vec<_>>().join("   ")
    }

    pub fn after_prefix(&self) -> String {
        let commonest = [
            (Action::Run(Command::Palette), "all keys"),
            (Action::Run(Command::Quit), "quit"),
            (Action::Press(Key::Plain(Cap::Send)), "SEND"),
            (Action::Press(Key::Plain(Cap::Break)), "BREAK"),
            (Action::Run(Command::SetUp), "Set-Up"),
            (Action::Run(Command::Scrollback), "scrollback"),
            (Action::Run(Command::Transfer(Step::UploadProtocol)), "upload"),
            (Action::Run(Command::Transfer(Step::DownloadProtocol)), "download"),
        ];
        let ways = commonest
            .into_iter()
            .filter_map(|(action, does)| Some(format!("{} {does}", self.shortcut(action)?)));
        ways.collect::<Vec<_>>().join("  ")
    }

    pub fn too_small(&self, Size { rows, cols }: Size) -> String {
        let way = self.prefix().filter(|_| self.shortcut(Action::Run(Command::Pan(Way::Right))).is_some());
        let way = way.map(|prefix| format!("; {prefix} < > pan")).unwrap_or_default();
        format!("The window is smaller than {cols}x{rows}: panning to follow the cursor{way}")
    }

    /// Why a key would have no effect that can be seen, if it would have none.
    pub fn stoppage(&self, session: &Session) -> Option<String> {
        let (chassis, wire) = (session.terminal().chassis(), session.wire());
        let trouble =
            session.link().trouble().map(|trouble| trouble + &self.way(Action::Run(Command::Quit), "quits"));
        Some(if session.link().is_down() || chassis.setup.local.is_on() {
            return trouble;
        } else if chassis.hold {
            let by_lines = session.terminal().lamps().contains(&"HOLD");
            let does = if by_lines { "lets it go, h a line, H a page" } else { "lets it go" };
            format!("Output is held{}", self.key(Cap::Unlock, does))
        } else if session.intake.patience.is_swallowed() {
            format!("Output is lost in an unended string{}", self.key(Cap::Unlock, "ends it"))
        } else if chassis.screen.look.beam == Beam::Off && chassis.screen.plane.is_none() {
            format!("The host turned the screen off{}", self.key(Cap::Unlock, "turns it on"))
        } else if let Some(path) = session.awaited_reader() {
            format!("The host waits for the reader of {}", path.display())
        } else if session.is_stopped() {
            format!("The host sent XOFF, typing waits{}", self.key(Cap::Unlock, "lets it go"))
        } else if session.link().is_output_stopped() {
            format!("Ctrl-S stopped the output{}", self.key(Cap::Unlock, "or Ctrl-Q lets it go"))
        } else if wire.is_stalled() && trouble.is_none() {
            let cause = if wire.is_held() { "CTS is off" } else { "The link takes nothing" };
            format!("{cause}, {} bytes wait{}", wire.unsent(), self.key(Cap::Reset, "drops them"))
        } else if let Some(order) = wire.waiting_order().filter(|_| trouble.is_none()) {
            format!("{} waits for {} bytes to leave", order.name(), wire.unsent())
        } else if wire.holds_text() && wire.is_paced() && trouble.is_none() {
            "Still sending, and what you type waits its turn".to_owned()
        } else if chassis.keyboard_lock {
            self.news(&News::Terminal(Notice::KeyboardLocked))?
        } else if chassis.print_mode == PrintMode::Transparent {
            format!("Output goes to the printer{}", self.key(Cap::Unlock, "ends that"))
        } else {
            return trouble;
        })
    }

    /// Why typing would seem dead or go astray, if it would.
    pub fn obstacle(&self, session: &Session) -> Option<String> {
        let chassis = session.terminal().chassis();
        Some(if let Some(playback) = &session.playback {
            playback.status()
        } else if let Some(offer) = session.intake.watch.offer {
            match offer {
                Offer::ToSend => format!(
                    "The host offers a file{}",
                    self.way(
                        Action::Run(Command::Transfer(Step::DownloadProtocol)),
                        "receives it, u refuses"
                    )
                ),
                Offer::ToReceive => format!(
                    "The host wants a file{}",
                    self.way(Action::Run(Command::Transfer(Step::UploadProtocol)), "picks one, u refuses")
                ),
            }
        } else if let Some(stoppage) = self.stoppage(session) {
            stoppage
        } else if chassis.setup.local.is_on() {
            format!("Local mode, nothing is sent{}", self.key(Cap::Local, "goes on line"))
        } else if session.terminal().crosshair().is_some() {
            "Point with the arrows or the mouse, then press a key".to_owned()
        } else if chassis.screen.plane.as_ref().is_some_and(|plane| plane.takes_output) {
            format!("Output goes to the plot{}", self.key(Cap::Text, "returns to text"))
        } else if session.terminal().in_block_mode() {
            format!("Block mode, typing stays here{}", self.key(Cap::Send, "sends"))
        } else {
            return None;
        })
    }

    /// Out of block mode each key goes to the host, which may give it any meaning.
    pub fn form_keys(&self) -> String {
        format!("In a form, try Tab for the next field and SEND to end it{}", self.key(Cap::Send, "sends"))
    }

    pub fn stopping(&self) -> String {
        format!("Stopping the transfer, until the host is quiet{}", self.key(Cap::Unlock, "stops waiting"))
    }

    pub fn paste_refused(&self, why: &dyn std::fmt::Display) -> String {
        format!(
            "Nothing was pasted: {why}. Remove it, or set encoding{}",
            self.way(Action::Run(Command::SetUp), "opens Set-Up")
        )
    }

    /// No terminal says whether it took the text.
    pub fn copy_offered(&self) -> String {
        format!(
            "Asked your terminal to copy; some refuse{}",
            self.way(Action::Run(Command::SaveText), "saves to a file")
        )
    }

    /// `None` for news that needs no words.
    pub fn news(&self, news: &News) -> Option<String> {
        let way_out = match news {
            News::Terminal(Notice::CannotEncode(_)) | News::Noise(_) => {
                self.way(Action::Run(Command::SetUp), "opens Set-Up")
            }
            News::Terminal(Notice::ReadbackRefused) => {
                self.way(Action::Run(Command::AllowReadback), "allows it for this run")
            }
            News::Terminal(Notice::KeyboardLocked) => self.key(Cap::Unlock, "unlocks it"),
            News::Printer(_) => self.way(Action::Run(Command::SavePrintJob), "saves the print job to a file"),
            _ => String::new(),
        };
        Some(news.message()? + &way_out)
    }
}

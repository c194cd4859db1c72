//! What the environment says of the user's terminal. Asking it would delay the start and the exit.

use std::env;

use anyhow::{Result, ensure};

use crate::settings::{DoubleSize, Keyboard};
use crate::terminals::terminfo::database;
use crate::view::Palette;

/// Terminals that cannot take the sequences of a VT102, for a system that has no entries for them.
const TOO_PLAIN: [&str; 11] =
    ["dumb", "unknown", "vt52", "vi200", "adm", "hz", "regent", "tvi", "wy50", "wy60", "viewpoint"];
/// The usual ones that can, whose entries need not be read.
const ABLE: [&str; 3] = ["xterm", "screen", "tmux"];

#[derive(Clone, Debug)]
pub struct Outer {
    term: String,
    palette: Palette,
}

/// An unknown terminal is taken to have the eight colours that nearly all have.
fn palette(term: &str) -> Palette {
    let is_set = |name| env::var_os(name).is_some_and(|value| !value.is_empty());
    let guess = if term.contains("256color") { 256 } else { 8 };
    let (count, erases_with_background) = database::colours(term).unwrap_or((guess, false));
    let size = match count {
        _ if is_set("NO_COLOR") => 0,
        ..8 => 0,
        _ if count >= 256 || is_set("COLORTERM") => 256,
        8..16 => 8,
        _ => 16,
    };
    Palette { size, erases_with_background }
}

impl Outer {
    pub fn from_environment() -> Self {
        let term = env::var("TERM").unwrap_or_default();
        Self { palette: palette(&term), term }
    }

    pub fn palette(&self) -> Palette {
        self.palette
    }

    fn is_one_of(&self, names: &[&str]) -> bool {
        names.iter().any(|name| self.term.starts_with(name))
    }

    pub fn check(&self) -> Result<()> {
        ensure!(
            self.is_one_of(&ABLE)
                || !(self.is_one_of(&TOO_PLAIN) || database::is_known_to_lack_x364(&self.term)),
            "cannot draw on TERM={}: visterm needs at least a VT102, as xterm and its like are (`visterm script` and `visterm render` need none)",
            self.term
        );
        Ok(())
    }

    /// Settles `auto`, where the terminal has made itself known.
    pub fn keyboard(&self, chosen: Keyboard) -> Keyboard {
        let apple = env::var("TERM_PROGRAM").is_ok_and(|program| program == "Apple_Terminal");
        match chosen {
            Keyboard::Auto if self.is_one_of(&["linux"]) => Keyboard::Linux,
            Keyboard::Auto if self.is_one_of(&["rxvt", "putty"]) => Keyboard::Putty,
            Keyboard::Auto if apple || self.is_one_of(&["nsterm"]) => Keyboard::Macos,
            chosen => chosen,
        }
    }

    /// xterm draws double-size lines. Many others take its name, and inherit its variable if it started them.
    pub fn doubles_lines(&self, chosen: DoubleSize) -> bool {
        let is_set = |name| env::var_os(name).is_some();
        let is_xterm = ["xterm", "xterm-256color"].contains(&self.term.as_str())
            && is_set("XTERM_VERSION")
            && !["TMUX", "STY", "VTE_VERSION", "TERM_PROGRAM", "ALACRITTY_WINDOW_ID"].into_iter().any(is_set);
        chosen == DoubleSize::Native || (chosen == DoubleSize::Auto && is_xterm)
    }

    /// kitty lacks mode 1007, and makes arrows of the wheel unless the mouse is reported.
    pub fn wheel_always_types(&self) -> bool {
        self.term.contains("kitty")
    }

    /// A multiplexer answers for itself, and the Linux console would show the questions.
    pub fn may_be_asked_about_graphics(&self) -> bool {
        !self.is_one_of(&["screen", "tmux", "linux", "vt"])
            && ["TMUX", "STY"].iter().all(|name| env::var_os(name).is_none())
    }
}

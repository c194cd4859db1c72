//! The 25th line. The manual lists its fields (2.4.3), and their words and places are reconstructed.

use super::V102;
use super::settings::StatusLine;
use crate::screen::{Attrs, Row};
use crate::terminals::ansi::{COLS, ROWS};

impl V102 {
    /// The fields that call for the operator's attention.
    fn indicators(&self) -> [(bool, &'static str); 5] {
        let modem = self.vdu.chassis.flow.modem;
        [
            (self.state.led, "L1"),
            (self.vdu.chassis.keyboard_lock, "LOCKED"),
            (self.vdu.state.insert, "INSERT"),
            (modem.is_some_and(|lines| lines.cts), "CTS"),
            (modem.is_some_and(|lines| lines.dsr), "DSR"),
        ]
    }

    /// Every field, each in a place of its own.
    fn whole_status(&self, plotting: bool) -> String {
        let field = |(on, word): (bool, &str)| format!("{:1$}", if on { word } else { "" }, word.len());
        let (cursor, region, writer) =
            (self.vdu.chassis.screen.cursor, &self.vdu.state.region, self.vdu.state.writer);
        [
            if self.vdu.chassis.setup.local.is_on() { "LOCAL" } else { "LINE " }.to_owned(),
            self.indicators().map(field).join(" "),
            format!("{:02},{:03}", cursor.row + 1, cursor.col + 1),
            field((self.vdu.chassis.alternate_keypad, "KEYPAD")),
            field((self.vdu.state.cursor_keys, "CKEY")),
            field((writer.shift > 0 || writer.sets[0] != self.vdu.setup.charset.charset(), "ALT")),
            field((self.vdu.setup.origin.is_on(), "ORIGIN")),
            field((*region != (0..ROWS), &format!("{:02}-{:02}", region.start + 1, region.end))),
            field((plotting || writer.drawing, "GRAPHICS")),
            if self.in_vt52_mode() { "VT52" } else { "ANSI" }.to_owned(),
        ]
        .join(" ")
    }

    /// `plotting` says that the graphics board has the host's output.
    pub(super) fn show_status(&mut self, plotting: bool) {
        let text = match self.setup.status_line {
            StatusLine::Off => String::new(),
            StatusLine::On => crate::emulator::lit(self.indicators()).join("  "),
            StatusLine::Full => self.whole_status(plotting),
        };
        self.vdu.chassis.screen.status =
            (!text.is_empty()).then(|| Row::of_text(&text, Attrs::BOLD, COLS)).into_iter().collect();
    }
}

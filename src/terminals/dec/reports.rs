//! What the terminal answers.

use super::charsets;
use super::command::{ModeNumber, Report};
use super::settings::{Controls, Level, Supplement};
use super::terminal::Dec;
use crate::ascii::ESC;
use crate::screen::{Attrs, Colour};

const RENDITION: [(Attrs, &str); 5] = [
    (Attrs::BOLD, ";1"),
    (Attrs::UNDERLINE, ";4"),
    (Attrs::BLINK, ";5"),
    (Attrs::REVERSE, ";7"),
    (Attrs::INVISIBLE, ";8"),
];

/// A colour's parameters, where `first` is that of black.
fn parameters(colour: Colour, first: u8) -> String {
    match colour.index() {
        None => String::new(),
        Some(index @ ..8) => format!(";{}", first + index),
        Some(index) => format!(";{};5;{index}", first + 8),
    }
}

impl Dec {
    /// ESC and `letter`, or the one code that stands for them, and then `rest`.
    pub(super) fn sequence(&self, letter: u8, rest: &str) -> Vec<u8> {
        let is_short = self.setup.controls == Controls::EightBit && self.level() > Level::Vt100;
        let start = if is_short { vec![letter + b'@'] } else { vec![ESC, letter] };
        [start, rest.into()].concat()
    }

    fn string(&self, contents: &str) -> Vec<u8> {
        [self.sequence(b'P', contents), self.sequence(b'\\', "")].concat()
    }

    /// The class, 132 columns, the printer, selective erase, user-defined keys and national sets; then the
    /// technical set and side margins; then colour. Soft fonts are not claimed, since they are not drawn.
    fn identity(&self) -> String {
        let more = if self.model == Level::Vt420 { ";15;21" } else { "" };
        let colour = if self.vdu.chassis.shows_colours() { ";22" } else { "" };
        format!("?{};1;2;6;8;9{more}{colour}c", 60 + self.model as u8)
    }

    pub(super) fn report(&mut self, report: &Report) {
        let is_readback = matches!(report, Report::Checksum { .. } | Report::MacroChecksum(_));
        if is_readback && !self.vdu.chassis.may_read_back() {
            return;
        }
        let (at, page) = (self.active().coordinates(), self.state.pages.current() + 1);
        let (screen, csi) = (&self.vdu.chassis.screen, |rest: &str| self.sequence(b'[', rest));
        let reply = match *report {
            Report::Answerback => self.setup.answerback.0.clone(),
            Report::Identity if self.level() == Level::Vt52 => b"\x1b/Z".to_vec(),
            Report::Identity => csi(&self.identity()),
            Report::Version => csi(&format!(">{};10;0c", [0, 0, 1, 24, 41][self.model as usize])),
            Report::Unit => self.string("!|00000000"),
            Report::Condition => csi("0n"),
            Report::Cursor => csi(&format!("{};{}R", at.row + 1, at.col + 1)),
            Report::CursorAndPage => csi(&format!("?{};{};{page}R", at.row + 1, at.col + 1)),
            Report::Printer => csi("?10n"),
            Report::KeyLock => csi(if self.setup.keys_locked.is_on() { "?21n" } else { "?20n" }),
            Report::Keyboard => {
                // A VT420 adds that its LK401 is ready.
                let more = if self.level() == Level::Vt420 { ";0;1" } else { "" };
                csi(&format!("?27;{}{more}n", charsets::of_keyboard(self.vdu.setup.charset).1))
            }
            Report::MacroSpace => csi(&format!("{}*{{", self.state.macros.room() / 16)),
            Report::MacroChecksum(request) => {
                self.string(&format!("{request}!~{:04X}", self.state.macros.checksum()))
            }
            Report::Integrity => csi("?70n"),
            Report::Sessions => csi("?83n"),
            Report::Mode(mode @ ModeNumber::Ansi(number)) => {
                csi(&format!("{number};{}$y", self.mode_value(mode)))
            }
            Report::Mode(mode @ ModeNumber::Dec(number)) => {
                csi(&format!("?{number};{}$y", self.mode_value(mode)))
            }
            Report::Setting(ref name) => self.string(
                &self.setting_named(name).map_or("0$r".to_owned(), |value| format!("1$r{value}{name}")),
            ),
            Report::CursorState => self.string(&format!("1$u{}", self.cursor_state())),
            Report::Tabs => {
                let stops: Vec<_> = self
                    .written()
                    .state
                    .tabs
                    .among(0..screen.cols())
                    .map(|col| (col + 1).to_string())
                    .collect();
                self.string(&format!("2$u{}", stops.join("/")))
            }
            Report::Supplement => {
                self.string(if self.setup.supplement == Supplement::Dec { "0!u%5" } else { "1!uA" })
            }
            Report::Extent => csi(&format!("{};{};1;1;{page}\"w", screen.rows(), screen.cols())),
            Report::Checksum { request, page, ref area } => {
                let sum = self.checksum(page, area);
                self.string(&format!("{request}!~{sum:04X}"))
            }
        };
        self.vdu.chassis.send(reply);
    }

    /// The parameters with which the command that ends with `name` would set things as they are.
    fn setting_named(&self, name: &str) -> Option<String> {
        let vdu = if matches!(name, "m" | "\"q") { self.written() } else { &self.vdu };
        let (state, chassis) = (&vdu.state, &vdu.chassis);
        let ends = |span: &std::ops::Range<usize>| format!("{};{}", span.start + 1, span.end);
        Some(match name {
            "m" => {
                let attrs =
                    RENDITION.iter().filter(|pair| state.writer.attrs.contains(pair.0)).map(|pair| pair.1);
                let colours = parameters(chassis.colours.fg, 30) + &parameters(chassis.colours.bg, 40);
                format!("0{}{colours}", attrs.collect::<String>())
            }
            "r" => ends(&state.region),
            "\"q" => u8::from(state.writer.attrs.contains(Attrs::PROTECTED)).to_string(),
            "\"p" => {
                format!("{};{}", 60 + self.level() as u8, u8::from(self.setup.controls == Controls::SevenBit))
            }
            "$~" => (self.state.status_line as u8).to_string(),
            "$}" => u8::from(self.state.writes_status).to_string(),
            "$|" => chassis.screen.cols().to_string(),
            _ if self.level() < Level::Vt420 => return None,
            "s" => ends(state.margins.as_ref().unwrap_or(&(0..chassis.screen.cols()))),
            "t" | "*|" => chassis.screen.rows().to_string(),
            "*x" => (2 * u8::from(self.state.exact_area)).to_string(),
            _ => return None,
        })
    }
}

//! The terminal: its switches and its state, and what each command does.

use super::command::{Command, Feature, GRAPHICS};
use super::decode::Decoder;
use super::keys::Keyboard;
use super::transmit;
use crate::ascii::ESC;
use crate::emulator::{Cap, Chassis, Engine, Input, Key, NextCommand, OpenString, lit};
use crate::screen::{Attrs, Cell, Charset, CursorShape, Portion, Pos};
use crate::settings::{Group, Saved, Settings, Switch, choice, settings};
use crate::terminals::ansi::{COLS, ROWS, cursor_report};
use crate::terminals::vdu::{Action, Meaning, Mode, Traits, Vdu, left_to_vdu};

const TRAITS: Traits =
    Traits { wraps_late: false, has_printer: false, has_line_25: true, ..Traits::STANDARD };

choice! {
    pub enum Emulation { Heath = "heath", Ansi = "ansi" }
}

settings! {
    pub struct Switches {
        /// The terminal's own commands, or those of its ANSI mode.
        emulation: Emulation = ("emulation", "heath"),
        /// A carriage return also moves down a line.
        auto_line_feed: Switch = ("auto-lf", "off"),
        /// A line feed also goes to the start of the line.
        auto_return: Switch = ("auto-cr", "off"),
        /// The keypad's digits are the cursor and editing keys, and with Shift they are digits.
        shifted_keypad: Switch = ("shifted-keypad", "off"),
        /// Only kept: your own keyboard decides whether keys click.
        key_click: Switch = ("key-click", "on"),
    }
}

#[derive(Clone)]
pub struct Heath {
    vdu: Vdu,
    switches: Saved<Switches>,
    state: State,
}

/// What else a reset forgets.
#[derive(Clone, Default)]
struct State {
    has_line_25: bool,
    saved: Pos,
    /// In hold screen mode, how many more line feeds may scroll.
    scrolls_allowed: Option<usize>,
}

impl Heath {
    pub fn new(chassis: Chassis, settings: &Settings) -> Self {
        let (vdu, switches) = (Vdu::new(chassis, settings, TRAITS), Saved::new(Switches::new(settings)));
        let mut heath = Self { vdu, switches, state: State::default() };
        heath.reset();
        heath
    }

    #[inline]
    fn is_ansi(&self) -> bool {
        self.switches.emulation == Emulation::Ansi
    }

    #[inline(always)]
    fn act(&mut self, action: Action) {
        let at = self.vdu.chassis.screen.cursor;
        match action {
            Action::Address(row, col) => self.address(row, col),
            Action::Row(row) => self.address(row, at.col),
            Action::LineFeed => self.line_feed(),
            Action::CarriageReturn if self.switches.auto_line_feed.is_on() => self.vdu.act(Action::NextLine),
            // Past the last stop, a tab goes one column at a time.
            Action::Tab(_) if self.vdu.state.tabs.among(at.col + 1..COLS).next().is_none() => {
                self.vdu.place(at.row, at.col + 1)
            }
            Action::Clear if self.vdu.is_on_line_25() => self.vdu.act(Action::EraseInLine(Portion::All)),
            Action::SaveCursor => self.state.saved = at,
            Action::RestoreCursor => self.vdu.place(self.state.saved.row, self.state.saved.col),
            Action::ReportCursor if self.is_ansi() => self.vdu.chassis.send(cursor_report(at)),
            Action::ReportCursor => {
                self.vdu.chassis.send([ESC, b'Y', b' ' + at.row as u8, b' ' + at.col as u8])
            }
            Action::Identify => self.vdu.chassis.send(b"\x1b/K"),
            Action::Reset => self.reset(),
            _ => self.vdu.act_with_line_25(action),
        }
    }

    /// A row that is not there leaves the cursor on its own.
    #[inline]
    fn address(&mut self, row: usize, col: usize) {
        let is_there = row < ROWS + usize::from(self.state.has_line_25);
        self.vdu.act(Action::Address(if is_there { row } else { self.vdu.chassis.screen.cursor.row }, col));
    }

    /// Under hold screen, one that would scroll waits for the SCROLL key.
    #[inline]
    fn line_feed(&mut self) {
        let Pos { row, col } = self.vdu.chassis.screen.cursor;
        match &mut self.state.scrolls_allowed {
            Some(0) if row + 1 == ROWS && !self.vdu.chassis.typing() => return self.vdu.chassis.hold = true,
            Some(allowed) if row + 1 == ROWS => *allowed = allowed.saturating_sub(1),
            _ => {}
        }
        self.vdu.index(if self.switches.auto_return.is_on() { 0 } else { col });
    }

    /// Lets that many line feeds scroll, the first of which is the one that waits. `None` ends hold screen mode.
    fn allow_scrolls(&mut self, count: Option<usize>) {
        self.state.scrolls_allowed = count;
        if std::mem::take(&mut self.vdu.chassis.hold) {
            self.line_feed();
        }
    }

    fn set(&mut self, feature: Feature, switch: Switch) {
        let (on, vdu) = (switch.is_on(), &mut self.vdu);
        match feature {
            Feature::Line25 => {
                if !std::mem::replace(&mut self.state.has_line_25, on) && on {
                    vdu.chassis.screen.fill(vdu.chassis.screen.line(ROWS), Cell::BLANK);
                }
            }
            Feature::NoKeyClick => self.switches.key_click = (!on).into(),
            Feature::HoldScreen => self.state.scrolls_allowed = on.then_some(0),
            Feature::BlockCursor if on => vdu.chassis.host_cursor = CursorShape::BlinkingBlock,
            Feature::BlockCursor => vdu.chassis.host_cursor = CursorShape::Native,
            Feature::NoCursor => vdu.set_mode(Mode::Cursor, !on),
            Feature::ShiftedKeypad => self.switches.shifted_keypad = switch,
            Feature::AlternateKeypad => vdu.set_mode(Mode::Keypad, on),
            Feature::AutoLineFeed => self.switches.auto_line_feed = switch,
            Feature::AutoReturn => self.switches.auto_return = switch,
            Feature::KeyboardLock => vdu.set_mode(Mode::KeyboardLock, on),
            Feature::Insert => vdu.set_mode(Mode::Insert, on),
            Feature::Wrap => vdu.set_mode(Mode::Wrap, on),
            Feature::Ansi => self.switches.emulation = Emulation::Ansi,
            Feature::Heath => self.switches.emulation = Emulation::Heath,
        }
    }
}

impl Engine for Heath {
    type Decoder = Decoder;
    type Command<'a> = Command<'a>;

    left_to_vdu!();

    #[inline(always)]
    fn decode<'a>(&self, decoder: &mut Decoder, input: &mut Input<'a>) -> Option<Command<'a>> {
        if self.is_ansi() { decoder.ansi(input) } else { decoder.heath(input) }
    }

    #[inline(always)]
    fn apply(&mut self, command: &Command) {
        match *command {
            Command::Text(text) => self.vdu.text(text),
            Command::Do(Meaning(_, action)) => self.act(action),
            Command::Feature(switch, feature) => self.set(feature, switch),
            Command::Features(switch, ref features) => {
                features.iter().for_each(|&feature| self.set(feature, switch))
            }
            Command::Rendition { reverse, graphics } => {
                reverse.inspect(|switch| self.vdu.state.writer.attrs.set(Attrs::REVERSE, switch.is_on()));
                graphics.inspect(|switch| self.vdu.set_mode(Mode::SecondSet, switch.is_on()));
            }
            Command::Baud(rate) => self.vdu.chassis.port.baud = rate,
            Command::TransmitPage => transmit::send(0..ROWS, self.is_ansi(), &mut self.vdu.chassis),
            Command::TransmitLine25 => transmit::send(
                ROWS..ROWS + usize::from(self.state.has_line_25),
                self.is_ansi(),
                &mut self.vdu.chassis,
            ),
        }
    }

    fn is_between_commands(&self, decoder: &Decoder) -> bool {
        decoder.is_between_commands()
    }

    fn open_string<'a>(&self, decoder: &'a Decoder) -> Option<OpenString<'a>> {
        decoder.tokenizer.open_string().map(OpenString::foreign)
    }

    #[inline]
    fn stray_starts(&self) -> &[u8] {
        if self.is_ansi() { b"" } else { b"[]P()78" }
    }

    fn after_last_cell(&self, command: &Command) -> NextCommand {
        match command {
            Command::Do(meaning) => meaning.1.after_last_cell(),
            Command::Feature(..) | Command::Features(..) | Command::Rendition { .. } => NextCommand::Looks,
            _ => NextCommand::Other,
        }
    }

    fn codes(&self, key: Key) -> Option<Vec<u8>> {
        let chassis = &self.vdu.chassis;
        let keyboard = Keyboard {
            is_ansi: self.is_ansi(),
            is_shifted: self.switches.shifted_keypad.is_on(),
            is_alternate: chassis.alternate_keypad,
            is_inserting: self.vdu.state.insert,
        };
        if chassis.saved_keys.program(key).is_some() {
            return chassis.saved_keys.text(key);
        }
        keyboard.codes(key).or_else(|| chassis.shared_codes(key, &Charset::ASCII))
    }

    fn press(&mut self, key: Key) {
        let allowed = self.state.scrolls_allowed;
        match key {
            Key::Plain(Cap::Scroll) => self.allow_scrolls(allowed.map(|count| count + 1)),
            // The 24th line feed from now waits, not counting one that waits already.
            Key::Shifted(Cap::Scroll) => {
                self.allow_scrolls(allowed.and(Some(ROWS - 1 + usize::from(self.vdu.chassis.hold))))
            }
            _ => self.vdu.press(key, self.codes(key).unwrap_or_default(), false),
        }
    }

    fn unblock(&mut self) {
        self.allow_scrolls(None);
    }

    fn reset(&mut self) {
        self.switches.recall();
        self.vdu.reset(|_| COLS);
        (self.vdu.state.writer.sets[1], self.state) = (&GRAPHICS, State::default());
    }

    fn setting(&self, name: &str) -> Option<String> {
        self.switches.get(name)
    }

    fn configure(&mut self, name: &str, value: &str) {
        self.switches.choose(name, value);
    }

    fn lamps(&self) -> Vec<&'static str> {
        lit([
            (self.is_ansi(), "ANSI"),
            (self.vdu.state.insert, "INSERT"),
            (self.vdu.is_in(Mode::SecondSet), "GRAPHICS"),
            (self.state.scrolls_allowed.is_some(), "HOLD"),
            (self.switches.shifted_keypad.is_on(), "SHIFTED-KEYPAD"),
        ])
    }

    fn settle(&mut self) {
        self.vdu.settle();
        self.vdu.show_line_25(self.state.has_line_25);
    }
}

//! The terminal: its state, and what the driver asks of it.

use super::charsets;
use super::command::{Command, StatusLine};
use super::decode;
use super::keys::UserKeys;
use super::macros::Macros;
use super::pages::Pages;
use super::settings::{Level, Setup};
use crate::ascii::strip;
use crate::emulator::{Chassis, Engine, Handshake, Input, Key, OpenString, lit};
use crate::screen::Size;
use crate::settings::{Encoding, Group, Saved, Settings, Switch};
use crate::terminals::ansi::{Set, Tokenizer};
use crate::terminals::v102;
use crate::terminals::vdu::{Traits, Vdu, Writer, left_to_vdu};

const TRAITS: Traits = Traits { has_colours: true, ..Traits::STANDARD };

#[derive(Clone, Default)]
pub struct Decoder {
    tokenizer: Tokenizer,
    vt52: v102::Decoder,
}

#[derive(Clone)]
pub struct Dec {
    /// The highest level that it has.
    pub(super) model: Level,
    pub(super) vdu: Vdu,
    /// The host's status line, which is a screen of one line with a cursor of its own.
    pub(super) status: Vdu,
    pub(super) setup: Saved<Setup>,
    pub(super) state: State,
}

/// What else a reset forgets.
#[derive(Clone, Default)]
pub(super) struct State {
    pub status_line: StatusLine,
    pub writes_status: bool,
    pub national: bool,
    pub has_side_margins: bool,
    pub exact_area: bool,
    pub soft_font: Option<String>,
    pub pages: Pages,
    pub keys: UserKeys,
    pub macros: Macros,
}

impl Dec {
    pub fn new(model: Level, mut chassis: Chassis, settings: &Settings) -> Self {
        chassis.native = Encoding::Latin1;
        let line = Chassis::new(Size { rows: 1, ..chassis.screen.size() }, settings, chassis.port);
        let [vdu, status] = [chassis, line].map(|chassis| Vdu::new(chassis, settings, TRAITS));
        let mut terminal =
            Self { model, vdu, status, setup: Saved::new(Setup::new(settings)), state: State::default() };
        terminal.reset();
        terminal
    }

    #[inline]
    pub(super) fn level(&self) -> Level {
        self.setup.level.min(self.model)
    }

    /// The screen, or the status line while text goes there.
    #[inline]
    pub(super) fn active(&mut self) -> &mut Vdu {
        if self.state.writes_status { &mut self.status } else { &mut self.vdu }
    }

    /// As [`Self::active`], to be looked at.
    pub(super) fn written(&self) -> &Vdu {
        if self.state.writes_status { &self.status } else { &self.vdu }
    }

    /// The sets that a reset gives: the keyboard's or ASCII on the left, and the supplement on the right.
    pub(super) fn choose_first_sets(&mut self) {
        let left =
            charsets::of_keyboard(if self.state.national { self.vdu.setup.charset } else { Set::Us }).0;
        let right =
            if self.level() > Level::Vt100 { charsets::supplement(self.setup.supplement) } else { left };
        for vdu in [&mut self.vdu, &mut self.status] {
            vdu.start_with(Writer { sets: [left, left, right, right], ..Writer::new(&vdu.setup) });
        }
    }

    /// Whether a byte with bit 7 set that is no UTF-8 is read as the terminal itself read it.
    #[inline]
    pub(super) fn reads_natively(&self) -> bool {
        matches!(self.vdu.chassis.setup.encoding, Encoding::Native | Encoding::Auto)
    }

    fn has_eight_bits(&self) -> bool {
        self.level() > Level::Vt100 && !self.state.national
    }

    /// Reads what starts with a byte that has bit 7 set, or anything at all in a rare mode.
    #[inline(never)]
    fn decode_rarely<'a>(&self, decoder: &mut Decoder, input: &mut Input<'a>) -> Option<Command<'a>> {
        let (chassis, mut own) = (&self.vdu.chassis, Input { ..*input });
        if chassis.setup.encoding == Encoding::Native && !self.has_eight_bits() {
            own.encoding = Encoding::SevenBit;
        }
        let (&byte, mut ahead) = (input.rest.first()?, Input { ..own });
        let command = if self.vdu.setup.control_representation.is_on() {
            let sequence = decoder.tokenizer.next_shown(&mut own, |_| false);
            sequence.map(|sequence| decode::meaning(sequence, &mut decoder.tokenizer, self.level()))
        } else if self.level() == Level::Vt52 {
            decoder.vt52.vt52(&mut own, |_| false).map(decode::of_vt52)
        } else if byte >= 0xa0
            && self.reads_natively()
            && self.has_eight_bits()
            && decoder.tokenizer.is_between_sequences()
            && ahead.character()?.len() == 1
        {
            own.code().map(|_| Command::RightText(strip(byte)))
        } else {
            let sequence = decoder.tokenizer.next(&mut own, |_| false);
            sequence.map(|sequence| decode::meaning(sequence, &mut decoder.tokenizer, self.level()))
        };
        input.rest = own.rest;
        command
    }
}

impl Engine for Dec {
    type Decoder = Decoder;
    type Command<'a> = Command<'a>;

    left_to_vdu!();

    #[inline(always)]
    fn decode<'a>(&self, decoder: &mut Decoder, input: &mut Input<'a>) -> Option<Command<'a>> {
        decoder.tokenizer.has_c1 = input.encoding.spares_c1() && self.has_eight_bits();
        let is_usual = self.setup.level != Level::Vt52 && self.vdu.setup.control_representation.is_off();
        if !(is_usual && input.rest.first()?.is_ascii()) {
            let mut lent = Input { ..*input };
            let command = self.decode_rarely(decoder, &mut lent);
            input.rest = lent.rest;
            return command;
        }
        let sequence = decoder.tokenizer.next(input, |_| false)?;
        Some(decode::meaning(sequence, &mut decoder.tokenizer, self.level()))
    }

    #[inline(always)]
    fn apply(&mut self, command: &Command) {
        if self.state.pages.is_uncoupled() {
            self.state.pages.bring_cursors_page(&mut self.vdu.chassis.screen);
        }
        self.execute(command);
    }

    fn is_between_commands(&self, decoder: &Decoder) -> bool {
        decoder.tokenizer.is_between_sequences()
            && decoder.vt52.is_between_commands()
            && self.vdu.setup.control_representation.is_off()
    }

    /// Keys, fonts and macros come as long strings, which may well have line ends in them.
    fn open_string<'a>(&self, decoder: &'a Decoder) -> Option<OpenString<'a>> {
        let room = if decoder.tokenizer.holds_device_command() { Tokenizer::LONGEST_STRING } else { 0 };
        decoder.tokenizer.open_string().map(|taken| OpenString { taken, room })
    }

    #[inline]
    fn stray_starts(&self) -> &[u8] {
        if self.setup.level == Level::Vt52 { b"[]P()78" } else { b"" }
    }

    fn print_exits(&self) -> Vec<&[u8]> {
        if self.level() == Level::Vt52 { vec![b"\x1bX"] } else { vec![b"\x1b[4i", b"\x9b4i"] }
    }

    fn codes(&self, key: Key) -> Option<Vec<u8>> {
        self.key_codes(key)
    }

    fn press(&mut self, key: Key) {
        self.press_key(key);
    }

    fn unblock(&mut self) {
        self.vdu.setup.control_representation = Switch::Off;
        self.write_on_status(false);
    }

    fn host_tab_stops(&self) -> Option<Vec<usize>> {
        self.vdu.host_tab_stops()
    }

    fn reset(&mut self) {
        self.setup.recall();
        self.vdu.chassis.screen.change_height(self.setup.lines.count());
        for vdu in [&mut self.vdu, &mut self.status] {
            vdu.reset(|setup| setup.columns.count());
        }
        self.state = State { national: self.vdu.setup.charset != Set::Us, ..State::default() };
        self.choose_first_sets();
    }

    fn setting(&self, name: &str) -> Option<String> {
        self.vdu.setting(name).or_else(|| self.setup.get(name))
    }

    fn configure(&mut self, name: &str, value: &str) {
        self.vdu.configure(name, value);
        self.status.configure(name, value);
        self.setup.choose(name, value);
        match name {
            "lines" => self.change_lines(self.setup.lines),
            "charset" | "supplement" | "level" => {
                self.state.national = self.vdu.setup.charset != Set::Us;
                self.choose_first_sets();
            }
            _ => {}
        }
    }

    fn lamps(&self) -> Vec<&'static str> {
        lit([
            (self.level() == Level::Vt52, "VT52"),
            (self.level() == Level::Vt100, "VT100"),
            (self.vdu.state.insert, "INSERT"),
            (self.vdu.setup.control_representation.is_on(), "MONITOR"),
            (self.vdu.setup.auto_print.is_on(), "AUTO-PRINT"),
        ])
    }

    fn settle(&mut self) {
        self.vdu.chassis.flow.handshake = Handshake { keys_hold: true, ..Handshake::both_ways(true) };
        self.vdu.settle();
        let (screen, line) = (&mut self.vdu.chassis.screen, &mut self.status.chassis.screen);
        self.state.pages.bring_displayed_page(screen);
        if line.cols() != screen.cols() {
            line.change_width(screen.cols());
        }
        screen.has_colours |= line.has_colours;
        screen.status =
            (self.state.status_line == StatusLine::Host).then(|| line.row(0).clone()).into_iter().collect();
    }
}

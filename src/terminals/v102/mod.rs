//! The Visual 102: a DEC VT102, with function keys and a status line of Visual's own.
//!
//! Section numbers are those of the Visual 102 Reference Manual.

mod apply;
mod command;
mod cursor;
mod decode;
mod duplex;
mod edit;
pub mod graphics;
mod keys;
mod phrasebook;
mod reports;
mod settings;
mod status;

use std::ops::Range;

use self::command::Command;
use self::decode::Decoder;
use self::duplex::Line;
use self::keys::FunctionKeys;
use self::settings::{Emulation, Protocol, Setup};
use super::ansi::{self, MediaCopy, Writer};
use crate::ascii::DEL;
use crate::emulator::{
    Blueprint, Chassis, Driver, Engine, Handshake, Input, Key, KeyProgram, OpenString, PARITY_ERROR,
    SavedKeys, StraySetup, Writing, lit,
};
use crate::screen::{Cell, Pos, Size, Tabs};
use crate::settings::{Group, LineSignal, Saved, Settings, Switch};
use crate::terminals::ansi::{COLS, ROWS, WIDE_COLS};

pub const ANSI: Blueprint = Blueprint {
    name: "v102",
    aliases: &["vt102", "vt100"],
    about: "Visual 102",
    term: "vt102",
    terminfo: include_str!("vt102.ti"),
    phrasebook: &phrasebook::ANSI,
    size: Size { rows: ROWS, cols: COLS },
    largest: Size { rows: ROWS, cols: WIDE_COLS },
    groups: &[
        StraySetup::DECLARED,
        ansi::Setup::DECLARED,
        Setup::DECLARED,
        SavedKeys::plain(8),
        SavedKeys::shifted(8),
    ],
    defaults: &[],
    own_keys: keys::list,
    rebind: keys::rebind,
    build: |chassis, settings| Driver::boxed(V102::new(chassis, settings)),
};

pub const VT52: Blueprint = Blueprint {
    name: "v102-vt52",
    aliases: &["vt52"],
    about: "Visual 102, powered up in VT52 mode",
    term: "vt52",
    terminfo: include_str!("vt52.ti"),
    phrasebook: &phrasebook::VT52,
    defaults: &[("emulation", "vt52")],
    ..ANSI
};

#[derive(Clone)]
struct V102 {
    chassis: Chassis,
    ansi: Saved<ansi::Setup>,
    setup: Saved<Setup>,
    state: State,
}

/// Everything that a reset forgets.
#[derive(Clone)]
struct State {
    writer: Writer,
    /// The last column has been written, and the next character starts a new line.
    wrap_due: bool,
    single_shift: bool,
    vt52_graphics: bool,
    insert: bool,
    cursor_keys: bool,
    led: bool,
    /// The last code was DLE, which with EOT can be the disconnect character.
    after_dle: bool,
    region: Range<usize>,
    tabs: Tabs,
    saved: Option<SavedCursor>,
    function_keys: FunctionKeys,
    line: Line,
}

#[derive(Clone, Copy)]
struct SavedCursor {
    at: Pos,
    writer: Writer,
    origin: Switch,
    wrap_due: bool,
}

impl State {
    fn new(chassis: &Chassis, ansi: &ansi::Setup, setup: &Setup) -> Self {
        Self {
            writer: Writer::new([ansi.charset; 2]),
            wrap_due: false,
            single_shift: false,
            vt52_graphics: false,
            insert: false,
            cursor_keys: false,
            led: false,
            after_dle: false,
            region: 0..ROWS,
            tabs: chassis.preset_tabs(),
            saved: None,
            function_keys: FunctionKeys::default(),
            line: Line::new(setup),
        }
    }
}

impl V102 {
    fn new(chassis: Chassis, settings: &Settings) -> Self {
        let (ansi, setup) = (Saved::new(ansi::Setup::new(settings)), Saved::new(Setup::new(settings)));
        let mut terminal = Self { state: State::new(&chassis, &ansi, &setup), chassis, ansi, setup };
        terminal.reset();
        if terminal.setup.auto_answerback.is_on() {
            terminal.answer_back();
        }
        terminal
    }

    /// `claims` picks the codes after ESC that are the graphics board's.
    #[inline(always)]
    fn next_command<'a>(
        &self,
        decoder: &mut Decoder,
        input: &mut Input<'a>,
        claims: impl Fn(u8) -> bool,
    ) -> Option<Command<'a>> {
        if self.ansi.control_representation.is_on() {
            decoder.shown(input)
        } else if self.in_vt52_mode() {
            decoder.vt52(input, claims)
        } else {
            decoder.ansi(input, claims)
        }
    }

    fn in_vt52_mode(&self) -> bool {
        self.setup.emulation == Emulation::Vt52
    }

    /// Brings the host's line and the printer's into step with the settings.
    fn settle_line(&mut self) {
        // Half duplex has no XON and XOFF (7.3.2).
        let xon = self.setup.handshake == Protocol::XonXoff && !self.setup.duplex.is_half();
        let drops_dtr = self.setup.handshake == Protocol::Dtr;
        self.chassis.flow.handshake =
            Handshake { keys_hold: xon, brackets_prints: true, drops_dtr, ..Handshake::both_ways(xon) };
        if self.state.line.follow_modem(&mut self.chassis, &self.setup) && self.setup.auto_answerback.is_on()
        {
            self.answer_back();
        }
        self.chassis.print_line_feeds = self.ansi.suppress_line_feeds.is_off();
        // Set-Up shows the print mode as the host or a key has left it.
        self.ansi.print_mode = self.chassis.print_mode.into();
    }
}

impl Engine for V102 {
    type Decoder = Decoder;
    type Command<'a> = Command<'a>;

    fn chassis(&self) -> &Chassis {
        &self.chassis
    }

    fn chassis_mut(&mut self) -> &mut Chassis {
        &mut self.chassis
    }

    #[inline(always)]
    fn decode<'a>(&self, decoder: &mut Decoder, input: &mut Input<'a>) -> Option<Command<'a>> {
        self.next_command(decoder, input, |_| false)
    }

    #[inline(always)]
    fn apply(&mut self, command: &Command) {
        self.execute(command);
    }

    fn is_between_commands(&self, decoder: &Decoder) -> bool {
        decoder.is_between_commands() && self.ansi.control_representation.is_off()
    }

    fn open_string<'a>(&self, decoder: &'a Decoder) -> Option<OpenString<'a>> {
        decoder.open_string().map(OpenString::foreign)
    }

    #[inline]
    fn stray_starts(&self) -> &'static [u8] {
        if self.in_vt52_mode() { b"[]P()78" } else { b"" }
    }

    fn writing(&mut self) -> Writing<'_> {
        Writing { attrs: &mut self.state.writer.attrs, wrap_due: self.state.wrap_due, protecting: false }
    }

    fn print_exits(&self) -> &'static [&'static [u8]] {
        if self.in_vt52_mode() { &[b"\x1bX"] } else { MediaCopy::EXITS }
    }

    fn codes(&self, key: Key) -> Option<Vec<u8>> {
        self.key_codes(key)
    }

    fn press(&mut self, key: Key) {
        self.press_key(key);
    }

    fn transmit(&mut self, bytes: Vec<u8>) {
        self.state.line.send(&mut self.chassis, &self.setup, bytes);
    }

    #[inline(always)]
    fn heard(&mut self, bytes: &[u8]) {
        if self.state.line.is_receiving() {
            self.state.line.hear(&mut self.chassis, &self.setup, bytes);
        }
    }

    fn garbled(&mut self) {
        self.put(Cell::control(DEL, PARITY_ERROR, self.state.writer.attrs));
    }

    fn unblock(&mut self) {
        self.ansi.control_representation = Switch::Off;
        self.state.line.take_turn(&mut self.chassis, &self.setup);
    }

    /// It ends a keyboard lock and the host's XOFF (7.5.1).
    fn enter_set_up(&mut self) {
        self.chassis.keyboard_lock = false;
        self.chassis.flow.resume();
    }

    fn before_signal(&mut self, signal: LineSignal) {
        if matches!(signal, LineSignal::LongBreak | LineSignal::Disconnect) {
            self.send_disconnect_character();
        }
    }

    fn preset_tabs(&mut self) {
        self.state.tabs = self.chassis.preset_tabs();
    }

    fn host_tab_stops(&self) -> Option<Vec<usize>> {
        let tabs = &self.state.tabs;
        (*tabs != self.chassis.preset_tabs()).then(|| tabs.among(0..WIDE_COLS).collect())
    }

    fn host_program(&self, key: Key) -> Option<KeyProgram> {
        self.state.function_keys.get(key)
    }

    fn forget_host_program(&mut self, key: Key) {
        self.state.function_keys.forget(key);
    }

    fn reset(&mut self) {
        self.ansi.recall();
        self.setup.recall();
        self.chassis.reset(ROWS, self.ansi.columns.count());
        self.chassis.set_print_mode(self.ansi.print_mode.into());
        self.state = State::new(&self.chassis, &self.ansi, &self.setup);
    }

    fn setting(&self, name: &str) -> Option<String> {
        self.ansi.get(name).or_else(|| self.setup.get(name))
    }

    fn configure(&mut self, name: &str, value: &str) {
        let before = self.ansi.clone();
        self.ansi.choose(name, value);
        self.setup.choose(name, value);
        match name {
            "print-mode" => self.chassis.set_print_mode(self.ansi.print_mode.into()),
            "duplex" | "initial-direction" => self.state.line.restart(&mut self.chassis, &self.setup),
            _ => {}
        }
        if self.ansi.columns != before.columns {
            self.change_columns();
        }
        if self.ansi.charset != before.charset {
            self.state.writer.sets = [self.ansi.charset; 2];
        }
    }

    fn lamps(&self) -> Vec<&'static str> {
        lit([
            (self.in_vt52_mode(), "VT52"),
            (self.setup.duplex.is_half(), "HDX"),
            (self.state.line.is_receiving(), "RECEIVING"),
            (self.ansi.control_representation.is_on(), "MONITOR"),
            (self.ansi.auto_print.is_on(), "AUTO-PRINT"),
        ])
    }

    fn settle(&mut self) {
        self.settle_line();
        self.show_status(false);
    }
}

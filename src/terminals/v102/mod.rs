//! The Visual 102: a DEC VT102, with function keys and a status line of Visual's own.
//!
//! Section numbers are those of the Visual 102 Reference Manual.

mod apply;
mod command;
mod cursor;
mod decode;
mod edit;
pub mod graphics;
mod keys;
mod phrasebook;
mod reports;
mod settings;

use std::ops::Range;

use self::command::Command;
use self::decode::Decoder;
use self::keys::FunctionKeys;
use self::settings::{Emulation, Protocol, Setup};
use super::ansi::{self, MediaCopy, Writer};
use crate::ascii::DEL;
use crate::emulator::{
    Blueprint, Chassis, Driver, Engine, Handshake, Input, Key, OpenString, PARITY_ERROR, SavedKeys,
    StraySetup, Writing, lit,
};
use crate::screen::{Attrs, Cell, Pos, Row, Size, Tabs};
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
}

#[derive(Clone, Copy)]
struct SavedCursor {
    at: Pos,
    writer: Writer,
    origin: Switch,
    wrap_due: bool,
}

impl State {
    fn new(chassis: &Chassis, ansi: &ansi::Setup) -> Self {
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
        }
    }
}

impl V102 {
    fn new(chassis: Chassis, settings: &Settings) -> Self {
        let (ansi, setup) = (Saved::new(ansi::Setup::new(settings)), Saved::new(Setup::new(settings)));
        let mut terminal = Self { state: State::new(&chassis, &ansi), chassis, ansi, setup };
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

    fn garbled(&mut self) {
        self.put(Cell::control(DEL, PARITY_ERROR, self.state.writer.attrs));
    }

    fn unblock(&mut self) {
        self.ansi.control_representation = Switch::Off;
    }

    fn before_signal(&mut self, signal: LineSignal) {
        if matches!(signal, LineSignal::LongBreak | LineSignal::Disconnect) {
            self.send_disconnect_character();
        }
    }

    fn preset_tabs(&mut self) {
        self.state.tabs = self.chassis.preset_tabs();
    }

    fn reset(&mut self) {
        self.ansi.recall();
        self.setup.recall();
        self.chassis.reset(ROWS, self.ansi.columns.count());
        self.state = State::new(&self.chassis, &self.ansi);
    }

    fn setting(&self, name: &str) -> Option<String> {
        self.ansi.get(name).or_else(|| self.setup.get(name))
    }

    fn configure(&mut self, name: &str, value: &str) {
        let before = self.ansi.clone();
        self.ansi.choose(name, value);
        self.setup.choose(name, value);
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
            (self.ansi.control_representation.is_on(), "MONITOR"),
            (self.ansi.auto_print.is_on(), "AUTO-PRINT"),
        ])
    }

    fn settle(&mut self) {
        let xon = self.setup.handshake == Protocol::XonXoff;
        self.chassis.flow.handshake =
            Handshake { keys_hold: xon, brackets_prints: true, drops_dtr: !xon, ..Handshake::both_ways(xon) };
        let modem = self.chassis.flow.modem;
        self.chassis.print_line_feeds = self.ansi.suppress_line_feeds.is_off();
        let words = lit([
            (self.state.led, "L1"),
            (self.chassis.keyboard_lock, "LOCKED"),
            (self.state.insert, "INSERT"),
            (modem.is_some_and(|lines| lines.cts), "CTS"),
            (modem.is_some_and(|lines| lines.dsr), "DSR"),
        ]);
        let shows = self.setup.status_line.is_on() && !words.is_empty();
        self.chassis.screen.status =
            shows.then(|| Row::of_text(&words.join("  "), Attrs::BOLD, COLS)).into_iter().collect();
    }
}

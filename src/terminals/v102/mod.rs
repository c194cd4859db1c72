//! The Visual 102: a DEC VT102, with function keys and a status line of Visual's own.
//!
//! Section numbers are those of the Visual 102 Reference Manual.

mod apply;
mod command;
mod decode;
mod duplex;
pub mod graphics;
mod keys;
mod maker;
mod names;
pub(super) mod phrasebook;
mod reports;
mod settings;
mod status;

pub(super) use self::command::{Command, Report};
pub(super) use self::decode::Decoder;
use self::duplex::Line;
use self::keys::FunctionKeys;
use self::maker::Maker;
use self::settings::{Emulation, Protocol, Setup};
use super::ansi::{self, MediaCopy};
use super::vdu::{PageSetup, Vdu, left_to_vdu};
use crate::emulator::{
    BuiltIn, Chassis, Driver, Engine, Handshake, Input, Key, KeyProgram, OpenString, SavedKeys, StraySetup,
    lit,
};
use crate::screen::Size;
use crate::settings::{Group, LineSignal, Saved, Settings, Switch};
use crate::terminals::ansi::{COLS, ROWS, WIDE_COLS};

pub const ANSI: BuiltIn = BuiltIn {
    name: "v102",
    aliases: &[],
    about: "Visual 102",
    term: "vt102",
    terminfo: concat!(include_str!("visual.ti"), include_str!("common.ti")),
    phrasebook: &phrasebook::ANSI,
    size: Size { rows: ROWS, cols: COLS },
    largest: Size { rows: ROWS, cols: WIDE_COLS },
    groups: &[
        StraySetup::DECLARED,
        ansi::Setup::DECLARED,
        Setup::DECLARED,
        PageSetup::DECLARED,
        SavedKeys::plain(8),
        SavedKeys::shifted(8),
    ],
    defaults: &[],
    own_keys: keys::list,
    rebind: keys::rebind,
    build: |chassis, settings| Driver::boxed(V102::new(&Maker::VISUAL, chassis, settings)),
};

pub const VT52: BuiltIn = BuiltIn {
    name: "v102-vt52",
    aliases: &["vt52"],
    about: "Visual 102, powered up in VT52 mode",
    term: "vt52",
    terminfo: include_str!("vt52.ti"),
    phrasebook: &phrasebook::VT52,
    defaults: &[("emulation", "vt52")],
    ..ANSI
};

/// DEC's own, of which the Visual 102 is a copy. It keeps the Visual's function keys and Set-Up.
pub const VT102: BuiltIn = BuiltIn {
    name: "vt102",
    about: "DEC VT102",
    terminfo: concat!(include_str!("dec.ti"), include_str!("common.ti")),
    phrasebook: &phrasebook::DEC,
    defaults: &[("status-line", "off")],
    build: |chassis, settings| Driver::boxed(V102::new(&Maker::DEC, chassis, settings)),
    ..ANSI
};

pub const VT100: BuiltIn = BuiltIn {
    name: "vt100",
    about: "DEC VT100, with the VT102's editing",
    defaults: &[("status-line", "off"), ("identity", "vt100")],
    ..VT102
};

#[derive(Clone)]
struct V102 {
    maker: &'static Maker,
    vdu: Vdu,
    setup: Saved<Setup>,
    state: State,
}

/// What else a reset forgets.
#[derive(Clone)]
struct State {
    led: bool,
    /// The last code was DLE, which with EOT can be the disconnect character.
    after_dle: bool,
    function_keys: FunctionKeys,
    line: Line,
}

impl State {
    fn new(setup: &Setup) -> Self {
        Self { led: false, after_dle: false, function_keys: FunctionKeys::default(), line: Line::new(setup) }
    }
}

impl V102 {
    fn new(maker: &'static Maker, chassis: Chassis, settings: &Settings) -> Self {
        let setup = Saved::new(Setup::new(settings));
        let mut terminal = Self {
            maker,
            vdu: Vdu::new(chassis, settings, maker.traits()),
            state: State::new(&setup),
            setup,
        };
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
        if self.vdu.setup.control_representation.is_on() {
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
        self.vdu.chassis.flow.handshake =
            Handshake { keys_hold: xon, brackets_prints: true, drops_dtr, ..Handshake::both_ways(xon) };
        if self.state.line.follow_modem(&mut self.vdu.chassis, &self.setup)
            && self.setup.auto_answerback.is_on()
        {
            self.answer_back();
        }
        self.vdu.settle();
    }
}

impl Engine for V102 {
    type Decoder = Decoder;
    type Command<'a> = Command<'a>;

    left_to_vdu!();

    #[inline(always)]
    fn decode<'a>(&self, decoder: &mut Decoder, input: &mut Input<'a>) -> Option<Command<'a>> {
        self.next_command(decoder, input, |_| false)
    }

    #[inline(always)]
    fn apply(&mut self, command: &Command) {
        self.execute(command);
    }

    fn is_between_commands(&self, decoder: &Decoder) -> bool {
        decoder.is_between_commands() && self.vdu.setup.control_representation.is_off()
    }

    fn open_string<'a>(&self, decoder: &'a Decoder) -> Option<OpenString<'a>> {
        decoder.open_string().map(OpenString::foreign)
    }

    #[inline]
    fn stray_starts(&self) -> &[u8] {
        if self.in_vt52_mode() { b"[]P()78" } else { b"" }
    }

    fn print_exits(&self) -> Vec<&[u8]> {
        if self.in_vt52_mode() { vec![b"\x1bX"] } else { MediaCopy::EXITS.to_vec() }
    }

    fn codes(&self, key: Key) -> Option<Vec<u8>> {
        self.key_codes(key)
    }

    fn press(&mut self, key: Key) {
        self.press_key(key);
    }

    fn transmit(&mut self, bytes: Vec<u8>) {
        self.state.line.send(&mut self.vdu.chassis, &self.setup, bytes);
    }

    #[inline(always)]
    fn heard(&mut self, bytes: &[u8]) {
        if self.state.line.is_receiving() {
            self.state.line.hear(&mut self.vdu.chassis, &self.setup, bytes);
        }
    }

    fn unblock(&mut self) {
        self.vdu.setup.control_representation = Switch::Off;
        self.state.line.take_turn(&mut self.vdu.chassis, &self.setup);
    }

    /// It ends a keyboard lock and the host's XOFF (7.5.1).
    fn enter_set_up(&mut self) {
        self.vdu.chassis.keyboard_lock = false;
        self.vdu.chassis.flow.resume();
    }

    fn before_signal(&mut self, signal: LineSignal) {
        if matches!(signal, LineSignal::LongBreak | LineSignal::Disconnect) {
            self.send_disconnect_character();
        }
    }

    fn host_tab_stops(&self) -> Option<Vec<usize>> {
        self.vdu.host_tab_stops()
    }

    fn host_program(&self, key: Key) -> Option<KeyProgram> {
        self.state.function_keys.get(key)
    }

    fn forget_host_program(&mut self, key: Key) {
        self.state.function_keys.forget(key);
    }

    fn reset(&mut self) {
        self.setup.recall();
        self.vdu.reset(|setup| setup.columns.count());
        self.state = State::new(&self.setup);
    }

    fn setting(&self, name: &str) -> Option<String> {
        self.vdu.setting(name).or_else(|| self.setup.get(name))
    }

    fn configure(&mut self, name: &str, value: &str) {
        self.vdu.configure(name, value);
        self.setup.choose(name, value);
        if matches!(name, "duplex" | "initial-direction") {
            self.state.line.restart(&mut self.vdu.chassis, &self.setup);
        }
    }

    fn lamps(&self) -> Vec<&'static str> {
        lit([
            (self.in_vt52_mode(), "VT52"),
            (self.setup.duplex.is_half(), "HDX"),
            (self.state.line.is_receiving(), "RECEIVING"),
            (self.vdu.setup.control_representation.is_on(), "MONITOR"),
            (self.vdu.setup.auto_print.is_on(), "AUTO-PRINT"),
        ])
    }

    fn settle(&mut self) {
        self.settle_line();
        self.show_status(false);
    }
}

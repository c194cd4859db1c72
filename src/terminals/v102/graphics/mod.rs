//! The Visual 102's graphics board (chapter 6): a Tektronix 4010, with figures of Visual's own.

mod apply;
mod command;
mod decode;
mod figures;
mod keys;
mod lettering;
mod names;
mod patterns;
mod reports;
mod settings;

use self::command::{Command, Mode};
use self::decode::Decoder;
use self::patterns::Patterns;
use self::settings::{DisplayMode, Setup};
use super::V102;
use super::maker::Maker;
use crate::emulator::{
    BuiltIn, Chassis, Driver, Engine, Input, Key, KeyProgram, OpenString, SavedKeys, StraySetup, Writing,
};
use crate::screen::plane::{Level, Pointer};
use crate::screen::{Beam, Plane, Point};
use crate::settings::{Group, LineSignal, Saved, Settings};
use crate::terminals::ansi;
use crate::terminals::vdu::PageSetup;

pub const MODEL: BuiltIn = BuiltIn {
    name: "v102-graphics",
    aliases: &[],
    about: "Visual 102 with its graphics board",
    groups: &[
        StraySetup::DECLARED,
        ansi::Setup::DECLARED,
        super::Setup::DECLARED,
        Setup::DECLARED,
        PageSetup::DECLARED,
        SavedKeys::plain(8),
        SavedKeys::shifted(8),
    ],
    own_keys: keys::list,
    build: |chassis, settings| Driver::boxed(Board::new(chassis, settings)),
    ..super::ANSI
};

#[derive(Clone)]
struct Board {
    terminal: V102,
    setup: Saved<Setup>,
    state: State,
}

/// Everything that a reset forgets, but the plane.
#[derive(Clone)]
struct State {
    mode: Mode,
    /// The dot that was reached last, which is also the alphagraphics cursor.
    at: Point,
    /// The last address as the host gave it, for reports to give back while it still holds.
    address: Point,
    crosshair: Point,
    /// The address at which the host has asked for the next crosshair (6.7.6.2).
    loaded_crosshair: Option<Point>,
    /// The dot that a step drew last, since several scaled steps fall on one.
    stepped_on: Option<Point>,
    /// In vector mode the next address draws; in incremental mode, the next step.
    pen_down: bool,
    level: Level,
    patterns: Patterns,
    /// The characters' magnification, from 1 to 4.
    size: i32,
    second_margin: bool,
    /// In eighths of a turn anticlockwise, and in quarters clockwise.
    figure_turn: i32,
    text_turn: usize,
    /// The next dot of a data load.
    load_at: Point,
}

impl Default for State {
    fn default() -> Self {
        Self {
            mode: Mode::Alphanumeric,
            at: Point::default(),
            address: Point::default(),
            crosshair: Point::default(),
            loaded_crosshair: None,
            stepped_on: None,
            pen_down: false,
            level: Level::On,
            patterns: Patterns::default(),
            size: 1,
            second_margin: false,
            figure_turn: 0,
            text_turn: 0,
            load_at: Point::default(),
        }
    }
}

impl Board {
    fn new(chassis: Chassis, settings: &Settings) -> Self {
        let mut board = Self {
            terminal: V102::new(&Maker::VISUAL, chassis, settings),
            setup: Saved::new(Setup::new(settings)),
            state: State::default(),
        };
        board.reset_board();
        board
    }

    fn plane(&mut self) -> &mut Plane {
        self.terminal.vdu.chassis.screen.plane.get_or_insert_default()
    }

    fn reset_board(&mut self) {
        self.setup.recall();
        self.state = State::default();
        self.plane().clear();
        self.home();
    }

    /// Whether the text shows, and whether the plane does (6.5.1).
    fn beams(&self) -> [Beam; 2] {
        let (alphanumeric, mode) = (self.state.mode == Mode::Alphanumeric, self.setup.display_mode);
        let text = alphanumeric || matches!(mode, DisplayMode::Alphanumeric | DisplayMode::Both);
        let plane = !alphanumeric || matches!(mode, DisplayMode::Graphics | DisplayMode::Both);
        [text, plane].map(|shows| if shows { Beam::On } else { Beam::Off })
    }
}

impl Engine for Board {
    type Decoder = Decoder;
    type Command<'a> = Command<'a>;

    fn chassis(&self) -> &Chassis {
        &self.terminal.vdu.chassis
    }

    fn chassis_mut(&mut self) -> &mut Chassis {
        &mut self.terminal.vdu.chassis
    }

    #[inline(always)]
    fn decode<'a>(&self, decoder: &mut Decoder, input: &mut Input<'a>) -> Option<Command<'a>> {
        decoder.next(&self.terminal, self.state.mode, input)
    }

    #[inline(always)]
    fn apply(&mut self, command: &Command) {
        match command {
            Command::Alphanumeric(command) => self.alphanumeric(command),
            command => self.execute(command),
        }
    }

    fn is_between_commands(&self, decoder: &Decoder) -> bool {
        self.state.mode == Mode::Alphanumeric
            && decoder.terminal().is_some_and(|decoder| self.terminal.is_between_commands(decoder))
    }

    fn open_string<'a>(&self, decoder: &'a Decoder) -> Option<OpenString<'a>> {
        decoder.open_string().map(OpenString::foreign)
    }

    #[inline]
    fn stray_starts(&self) -> &[u8] {
        self.terminal.stray_starts()
    }

    fn writing(&mut self) -> Writing<'_> {
        self.terminal.writing()
    }

    fn print_exits(&self) -> Vec<&[u8]> {
        self.terminal.print_exits()
    }

    fn codes(&self, key: Key) -> Option<Vec<u8>> {
        self.terminal.codes(keys::outside_crosshair(key))
    }

    fn press(&mut self, key: Key) {
        self.press_key(key);
    }

    fn transmit(&mut self, bytes: Vec<u8>) {
        self.terminal.transmit(bytes);
    }

    #[inline(always)]
    fn heard(&mut self, bytes: &[u8]) {
        self.terminal.heard(bytes);
    }

    fn garbled(&mut self) {
        if self.state.mode == Mode::Alphanumeric {
            self.terminal.garbled();
        }
    }

    fn unblock(&mut self) {
        self.terminal.unblock();
        self.execute(&Command::Enter(Mode::Alphanumeric));
    }

    fn before_signal(&mut self, signal: LineSignal) {
        self.terminal.before_signal(signal);
    }

    fn preset_tabs(&mut self) {
        self.terminal.preset_tabs();
    }

    fn host_tab_stops(&self) -> Option<Vec<usize>> {
        self.terminal.host_tab_stops()
    }

    fn host_program(&self, key: Key) -> Option<KeyProgram> {
        self.terminal.host_program(key)
    }

    fn forget_host_program(&mut self, key: Key) {
        self.terminal.forget_host_program(key);
    }

    fn enter_set_up(&mut self) {
        self.terminal.enter_set_up();
    }

    fn reset(&mut self) {
        self.terminal.reset();
        self.reset_board();
    }

    fn setting(&self, name: &str) -> Option<String> {
        self.setup.get(name).or_else(|| self.terminal.setting(name))
    }

    fn configure(&mut self, name: &str, value: &str) {
        self.setup.choose(name, value);
        self.terminal.configure(name, value);
    }

    fn lamps(&self) -> Vec<&'static str> {
        let mode = match self.state.mode {
            Mode::Alphanumeric => None,
            Mode::Crosshair => Some("CROSSHAIR"),
            _ => Some("GRAPHICS"),
        };
        self.terminal.lamps().into_iter().chain(mode).collect()
    }

    fn settle(&mut self) {
        self.terminal.settle_line();
        self.terminal.show_status(self.state.mode != Mode::Alphanumeric);
        [self.terminal.vdu.chassis.screen.look.beam, self.plane().beam] = self.beams();
        self.terminal.vdu.chassis.cursor_shown = self.state.mode == Mode::Alphanumeric;
        self.plane().takes_output = self.state.mode != Mode::Alphanumeric;
        self.plane().pointer = match self.state.mode {
            Mode::Alphagraphics => Pointer::Alphagraphics(self.middle_of_cell()),
            Mode::Crosshair => Pointer::Crosshair(self.state.crosshair),
            _ => Pointer::None,
        };
    }
}

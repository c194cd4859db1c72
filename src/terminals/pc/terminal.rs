//! The console: its state, and what the driver asks of it.

use std::collections::BTreeMap;

use super::command::{Command, Dialect};
use super::decode::{Decoder, Reading};
use super::ink::Ink;
use super::keys;
use crate::emulator::{Chassis, Engine, Input, Key, KeyProgram, NextCommand, OpenString, Route, lit};
use crate::screen::Pos;
use crate::settings::{Encoding, Group, Saved, Settings, Switch, settings};
use crate::terminals::vdu::{Traits, Vdu, left_to_vdu};

settings! {
    pub struct Setup {
        /// What would blink has a bright background, as much ANSI art expects.
        bright_ground: Switch = ("ice-colours", "off"),
    }
}

#[derive(Clone)]
pub struct Console {
    pub(super) dialect: Dialect,
    pub(super) vdu: Vdu,
    pub(super) setup: Saved<Setup>,
    pub(super) state: State,
}

/// What else a reset forgets.
#[derive(Clone, Default)]
pub(super) struct State {
    pub ink: Ink,
    pub fills_normal: bool,
    pub is_doorway: bool,
    pub saved: Option<Pos>,
    pub keys: BTreeMap<u8, Vec<u8>>,
}

impl Console {
    pub fn new(dialect: Dialect, mut chassis: Chassis, settings: &Settings) -> Self {
        chassis.native = Encoding::Cp437;
        let traits = Traits {
            wraps_late: false,
            wraps_back: dialect == Dialect::At386,
            line_edits_return: false,
            has_colours: true,
            ..Traits::STANDARD
        };
        let (vdu, setup) = (Vdu::new(chassis, settings, traits), Saved::new(Setup::new(settings)));
        let mut console = Self { dialect, vdu, setup, state: State::default() };
        console.reset();
        console
    }

    fn definition(&self, key: Key) -> Option<&Vec<u8>> {
        self.state.keys.get(&keys::number(key)?)
    }
}

impl Engine for Console {
    type Decoder = Decoder;
    type Command<'a> = Command<'a>;

    left_to_vdu!();

    #[inline(always)]
    fn decode<'a>(&self, decoder: &mut Decoder, input: &mut Input<'a>) -> Option<Command<'a>> {
        decoder.next(
            input,
            Reading {
                guesses: &self.vdu.chassis.guesses,
                dialect: self.dialect,
                font: self.state.ink.font,
                is_doorway: self.state.is_doorway,
            },
        )
    }

    #[inline(always)]
    fn apply(&mut self, command: &Command) {
        self.execute(command);
    }

    fn is_between_commands(&self, decoder: &Decoder) -> bool {
        decoder.is_between_commands()
    }

    fn open_string<'a>(&self, decoder: &'a Decoder) -> Option<OpenString<'a>> {
        decoder.tokenizer.open_string().map(|taken| OpenString { taken, room: 0 })
    }

    fn is_whole(&self, bytes: &[u8]) -> bool {
        Decoder::is_whole(bytes)
    }

    fn after_last_cell(&self, command: &Command) -> NextCommand {
        match command {
            Command::Do(meaning) => meaning.1.after_last_cell(),
            Command::Rendition(..) | Command::Cursor(_) | Command::Modes(..) => NextCommand::Looks,
            _ => NextCommand::Other,
        }
    }

    fn print_exits(&self) -> Vec<&[u8]> {
        vec![b"\x1b[4i"]
    }

    fn codes(&self, key: Key) -> Option<Vec<u8>> {
        let chassis = &self.vdu.chassis;
        let own = || if let Key::Plain(cap) = key { keys::codes(cap, self.dialect) } else { None };
        match self.definition(key) {
            None if chassis.saved_keys.program(key).is_some() => chassis.saved_keys.text(key),
            defined => defined.cloned().or_else(own).or_else(|| self.vdu.setup.codes(chassis, key)),
        }
    }

    fn press(&mut self, key: Key) {
        let (codes, is_defined) = (self.codes(key).unwrap_or_default(), self.definition(key).is_some());
        self.vdu.press(key, codes, is_defined);
    }

    /// A font that was left on makes all text unreadable.
    fn unblock(&mut self) {
        self.state.ink.font = Default::default();
        self.take_up_ink();
    }

    fn host_tab_stops(&self) -> Option<Vec<usize>> {
        self.vdu.host_tab_stops()
    }

    fn host_program(&self, key: Key) -> Option<KeyProgram> {
        self.definition(key).map(|text| KeyProgram::new(Route::Host, text))
    }

    fn forget_host_program(&mut self, key: Key) {
        self.state.keys.retain(|&number, _| Some(number) != keys::number(key));
    }

    fn reset(&mut self) {
        self.setup.recall();
        self.vdu.reset(|setup| setup.columns.count());
        self.state = State::default();
        self.take_up_ink();
    }

    fn setting(&self, name: &str) -> Option<String> {
        self.vdu.setting(name).or_else(|| self.setup.get(name))
    }

    fn configure(&mut self, name: &str, value: &str) {
        self.vdu.configure(name, value);
        self.setup.choose(name, value);
        self.take_up_ink();
    }

    fn lamps(&self) -> Vec<&'static str> {
        lit([(self.vdu.state.insert, "INSERT")])
    }

    fn settle(&mut self) {
        self.vdu.settle();
        self.vdu.chassis.screen.look.is_pc = true;
    }
}

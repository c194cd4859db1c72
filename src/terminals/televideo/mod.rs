//! The TeleVideo family: pages, write protection, sends and programmable keys.
//!
//! This folder is the engine of the 924, the 950, 925 and 910+, the Wyse 60 and 50 and the ADDS Viewpoint.
//! A [`Member`] supplies the rest: its codes, glyphs and keys. Chapters and tables are those of the
//! TeleVideo 924 Operator's Manual; `added.rs` and the files that it calls on have what the 924 lacks.

mod added;
mod apply;
mod areas;
mod attributes;
pub(super) mod command;
mod cursor;
mod decode;
mod edit;
mod footer;
mod forms;
mod keys;
mod line25;
mod member;
mod pages;
mod programs;
pub mod relatives;
mod self_test;
mod send;
mod settings;
mod split;
mod state;
mod tabs;
#[cfg(test)]
mod tests;
mod text;
pub mod tvi924;
mod windows;

use self::added::Extras;
use self::command::{Added, Command};
pub(super) use self::decode::Decoder;
use self::keys::{Keys, Sticky};
pub(super) use self::member::Member;
use self::member::{Enhancement, Generation};
use self::settings::{Handshake, Kept, Options, Setup};
use self::state::State;
use crate::emulator::{self, Chassis, Engine, Input, Key, NextCommand, OpenString, Writing, lit};
use crate::screen::{Attrs, Beam, Tabs};
use crate::settings::{Common, Duplex, Group, Port, Saved, Settings};

/// Everything that Set-Up holds.
#[derive(Clone)]
struct Configuration {
    common: Common,
    setup: Setup,
    kept: Kept,
    port: Port,
    cursor_shown: bool,
}

#[derive(Clone)]
struct Televideo {
    member: &'static Member,
    chassis: Chassis,
    setup: Setup,
    kept: Kept,
    options: Saved<Options>,
    extras: Extras,
    /// What a reset goes back to. The host can write it, for this run.
    nonvolatile: Configuration,
    /// What the user chose, which stands in for the factory's values.
    factory: Configuration,
    /// The tab stops and the options that the host saved with the set-up.
    saved_tabs: Option<Tabs>,
    saved_options: Option<Options>,
    keys: Keys,
    /// The answerback that the host programmed.
    answerback: Option<Vec<u8>>,
    state: State,
}

impl Televideo {
    fn new(member: &'static Member, chassis: Chassis, settings: &Settings) -> Self {
        let (common, setup, kept) = (Common::clone(&chassis.setup), Setup::new(settings), Kept::default());
        let factory =
            Configuration { common, setup: setup.clone(), kept, port: chassis.port, cursor_shown: true };
        let mut terminal = Self {
            member,
            options: Saved::new(Options::new(settings)),
            extras: Extras::new(member),
            state: State::new(&chassis),
            chassis,
            setup,
            kept,
            nonvolatile: factory.clone(),
            factory,
            saved_tabs: None,
            saved_options: None,
            keys: Keys::default(),
            answerback: None,
        };
        terminal.reset();
        terminal
    }

    fn configuration(&self) -> Configuration {
        Configuration {
            common: Common::clone(&self.chassis.setup),
            setup: self.setup.clone(),
            kept: self.kept,
            port: self.chassis.port,
            cursor_shown: self.chassis.cursor_shown,
        }
    }

    #[inline]
    fn cols(&self) -> usize {
        self.chassis.screen.cols()
    }

    #[inline]
    fn is_924(&self) -> bool {
        self.member.generation == Generation::Tvi924
    }

    #[inline]
    fn enhancement(&self) -> Enhancement {
        match (self.options.enhanced.is_on(), self.extras.asked_for_enhanced) {
            (true, true) => Enhancement::AskedFor,
            (enhanced, _) => enhanced.into(),
        }
    }

    fn take_up_handshake(&mut self) {
        let uses = |one| [one, Handshake::Both].contains(&self.setup.handshake);
        let xon = emulator::Handshake::both_ways(uses(Handshake::XonXoff));
        self.chassis.flow.handshake = emulator::Handshake { drops_dtr: uses(Handshake::Dtr), ..xon };
    }

    fn adopt(&mut self, configuration: Configuration) {
        let Configuration { common, setup, kept, port, cursor_shown } = configuration;
        (self.setup, self.kept) = (setup, kept);
        (*self.chassis.setup, self.chassis.port, self.chassis.cursor_shown) = (common, port, cursor_shown);
        self.take_up_handshake();
    }
}

impl Engine for Televideo {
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
        if self.state.monitor {
            decoder.monitor(self.member, input)
        } else {
            decoder.next(self.member, self.enhancement(), input)
        }
    }

    #[inline(always)]
    fn apply(&mut self, command: &Command) {
        self.execute(command);
    }

    fn is_between_commands(&self, decoder: &Decoder) -> bool {
        decoder.is_between_commands() && !self.state.monitor
    }

    fn open_string<'a>(&self, decoder: &'a Decoder) -> Option<OpenString<'a>> {
        decoder.open_text(self.member, self.cols())
    }

    #[inline]
    fn stray_starts(&self) -> &'static [u8] {
        b"[]"
    }

    fn takes_coordinate(&self, start: u8, code: u8) -> bool {
        let limit = match (self.member.generation, start) {
            (Generation::Tvi924, _) => 0,
            (_, b'[') => self.state.pages.rows().len(),
            (Generation::Televideo, b']') => self.cols(),
            _ => 0,
        };
        usize::from(code.wrapping_sub(b' ')) < limit
    }

    fn after_last_cell(&self, command: &Command) -> NextCommand {
        match command {
            Command::Address { .. } => NextCommand::Address,
            Command::Padding
            | Command::VisualAttribute(_)
            | Command::WriteProtect(_)
            | Command::Graphics(_)
            | Command::CursorStyle(_)
            | Command::Added(
                Added::CharacterAttribute(_)
                | Added::CursorShown
                | Added::Feature(..)
                | Added::UseSet(_)
                | Added::ProtectAttribute { .. },
            ) => NextCommand::Looks,
            _ => NextCommand::Other,
        }
    }

    fn end_put_off_wrap(&mut self, wraps: bool) {
        self.state.wrap_due &= wraps;
        self.wrap_unless_late();
    }

    fn writing(&mut self) -> Writing<'_> {
        Writing {
            attrs: &mut self.state.visual,
            wrap_due: self.state.wrap_due,
            protecting: self.state.protect,
        }
    }

    fn print_exits(&self) -> &'static [&'static [u8]] {
        self.member.print_exits
    }

    fn codes(&self, key: Key) -> Option<Vec<u8>> {
        self.key_codes(key)
    }

    fn press(&mut self, key: Key) {
        self.press_key(key);
    }

    /// The manual names no symbol, so it is the one that says that something was replaced.
    fn garbled(&mut self) {
        self.execute(&Command::Quoted(crate::ascii::SUB));
    }

    fn unblock(&mut self) {
        (self.state.monitor, self.state.sticky) = (false, None);
        self.chassis.screen.look.beam = Beam::On;
        self.extras.protect_attribute.remove(Attrs::INVISIBLE);
    }

    fn port_chosen(&mut self) {
        (self.nonvolatile.port, self.factory.port) = (self.chassis.port, self.chassis.port);
    }

    fn preset_tabs(&mut self) {
        self.state.tabs = tabs::presets(&self.chassis);
    }

    fn reset(&mut self) {
        self.options.recall();
        if let Some(options) = &self.saved_options {
            *self.options = options.clone();
        }
        self.chassis.reset(self.chassis.screen.rows(), self.chassis.screen.cols());
        self.adopt(self.nonvolatile.clone());
        (self.state, self.extras) = (State::new(&self.chassis), Extras::new(self.member));
        if let Some(tabs) = &self.saved_tabs {
            self.state.tabs.clone_from(tabs);
        }
        self.take_up_size();
    }

    fn setting(&self, name: &str) -> Option<String> {
        self.setup.get(name).or_else(|| self.options.get(name))
    }

    fn configure(&mut self, name: &str, value: &str) {
        let size = self.options.size();
        self.options.choose(name, value);
        if let Some(options) = &mut self.saved_options {
            options.set(name, value);
        }
        if self.options.size() != size {
            self.take_up_size();
        }
        self.setup.set(name, value);
        for configuration in [&mut self.nonvolatile, &mut self.factory] {
            configuration.common.set(name, value);
            configuration.setup.set(name, value);
        }
    }

    fn in_block_mode(&self) -> bool {
        self.setup.block_mode.is_on()
    }

    fn in_protect_mode(&self) -> bool {
        self.state.protect
    }

    fn lamps(&self) -> Vec<&'static str> {
        lit([
            (self.extras.insert, "INSERT"),
            (self.state.monitor, "MONITOR"),
            (self.state.graphics, "GRAPHICS"),
            (self.setup.duplex == Duplex::Half, "HDX"),
            (self.state.sticky == Some(Sticky::Funct), "FUNCT"),
            (self.state.sticky == Some(Sticky::LocalEscape), "LOC-ESC"),
            (self.state.pages.current() == 1, "PAGE-2"),
            (self.state.pages.current() == 2, "PAGE-3"),
            (self.state.pages.current() == 3, "PAGE-4"),
        ])
    }

    fn settle(&mut self) {
        self.take_up_handshake();
        self.show_footer();
        self.show_attributes();
    }
}

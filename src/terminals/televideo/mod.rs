//! The TeleVideo family: pages, write protection, sends and programmable keys.
//!
//! This folder is the engine of the 924, the 950, 925 and 910+, the Wyse 60 and 50 and the ADDS Viewpoint.
//! A [`Member`] supplies the rest: its codes, glyphs, keys and facts. Chapters and tables are those of the
//! TeleVideo 924 Operator's Manual.

mod apply;
mod areas;
mod attributes;
mod banks;
pub(super) mod command;
mod configuration;
mod cursor;
mod decode;
mod edit;
mod engine;
mod facts;
mod footer;
mod forms;
mod keys;
mod line25;
mod member;
mod names;
mod pages;
mod personality;
mod print;
mod programs;
pub mod relatives;
mod self_test;
mod send;
mod settings;
mod split;
mod state;
mod status;
mod tabs;
#[cfg(test)]
mod tests;
mod text;
pub mod tvi924;
mod windows;

use self::configuration::Configuration;
pub(super) use self::decode::Decoder;
use self::keys::Keys;
use self::member::Enhancement;
pub(super) use self::member::Member;
use self::settings::{Handshake, Kept, Options, Setup};
use self::state::State;
use crate::emulator::{self, Chassis, Engine, PrintMode};
use crate::screen::Tabs;
use crate::settings::{Common, Saved, Settings, Switch};

#[derive(Clone)]
struct Televideo {
    member: &'static Member,
    chassis: Chassis,
    setup: Setup,
    kept: Kept,
    options: Saved<Options>,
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
    fn new(member: &'static Member, mut chassis: Chassis, settings: &Settings) -> Self {
        chassis.native = member.native;
        let (common, setup, kept) = (Common::clone(&chassis.setup), Setup::new(settings), Kept::default());
        let factory =
            Configuration { common, setup: setup.clone(), kept, port: chassis.port, cursor_shown: true };
        let mut terminal = Self {
            member,
            options: Saved::new(Options::new(settings)),
            state: State::new(member, &chassis),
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
    fn enhancement(&self) -> Enhancement {
        match (self.options.enhanced.is_on(), self.state.asked_for_enhanced) {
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

    fn write_set_up(&mut self, codes: &[u8]) {
        let mut current = self.configuration();
        (self.member.unpack)(codes, &mut current);
        (self.member.unpack)(codes, &mut self.nonvolatile);
        self.adopt(current);
    }

    fn save_set_up(&mut self, tabs: bool) {
        self.nonvolatile = self.configuration();
        self.saved_options = Some(Options::clone(&self.options));
        self.saved_tabs = tabs.then(|| self.state.tabs.clone()).or(self.saved_tabs.take());
    }

    fn factory_reset(&mut self) {
        (self.nonvolatile, self.keys, self.answerback) = (self.factory.clone(), Keys::default(), None);
        (self.saved_tabs, self.saved_options) = (None, None);
        self.reset();
    }

    /// CTRL with shifted BREAK (Table 2-8).
    fn partial_reset(&mut self) {
        self.adopt(self.nonvolatile.clone());
        self.chassis.set_print_mode(PrintMode::Off);
        self.set_protect(Switch::Off);
        (self.chassis.hold, self.state.write_protect) = (false, false);
    }
}

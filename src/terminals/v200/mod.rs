//! The Visual 200, with its block mode option: one engine behind four sets of codes.
//!
//! Section numbers are those of the Visual 200 Reference Manual.

mod apply;
mod block;
mod charsets;
mod command;
mod cursor;
mod decode;
mod dialect;
mod function_keys;
mod keys;
mod loader;
mod names;
mod page;
mod phrasebook;
mod reports;
mod settings;

use self::block::Block;
pub(super) use self::charsets::LINE_DRAWING;
pub(super) use self::command::Command;
pub(super) use self::decode::Decoder;
pub(super) use self::dialect::Dialect;
use self::function_keys::FunctionKeys;
use self::page::{COLS, ROWS};
use self::settings::{AutoLineFeed, SpaceOverData, Switches};
use crate::ascii::DEL;
use crate::emulator::{
    ALL_STARTS, BuiltIn, Chassis, Driver, Engine, Handshake, Input, Key, LastCellSetup, NextCommand,
    OpenString, PARITY_ERROR, StraySetup, Writing, lit,
};
use crate::screen::{Attrs, Cell, Size, Tabs};
use crate::settings::{Group, Settings};

pub const VISUAL: BuiltIn = BuiltIn {
    name: "v200",
    aliases: &["vi200"],
    about: "Visual 200 (VT52+), block mode option fitted",
    term: "vi200",
    terminfo: include_str!("vi200.ti"),
    phrasebook: &phrasebook::VISUAL,
    size: Size { rows: ROWS, cols: COLS },
    largest: Size { rows: ROWS, cols: COLS },
    groups: &[StraySetup::DECLARED, LastCellSetup::DECLARED, Switches::DECLARED, AutoLineFeed::DECLARED],
    defaults: &[],
    own_keys: keys::list,
    rebind: |key| key,
    build: |chassis, settings| Driver::boxed(V200::new(Dialect::Visual, chassis, settings)),
};

pub const ADDS: BuiltIn = BuiltIn {
    name: "v200-adds",
    aliases: &["adds520"],
    about: "Visual 200 in its ADDS 520+ mode",
    term: "regent25",
    terminfo: include_str!("regent25.ti"),
    build: |chassis, settings| Driver::boxed(V200::new(Dialect::Adds, chassis, settings)),
    ..VISUAL
};

pub const HAZELTINE: BuiltIn = BuiltIn {
    name: "v200-hz1500",
    aliases: &["hz1500"],
    about: "Visual 200 in its Hazeltine 1500+ mode",
    term: "hz1500",
    terminfo: include_str!("hz1500.ti"),
    phrasebook: &phrasebook::HAZELTINE,
    build: |chassis, settings| Driver::boxed(V200::new(Dialect::Hazeltine, chassis, settings)),
    ..VISUAL
};

pub const ADM3A: BuiltIn = BuiltIn {
    name: "v200-adm3a",
    aliases: &["adm3a"],
    about: "Visual 200 in its ADM-3A+ mode",
    term: "adm3a",
    terminfo: include_str!("adm3a.ti"),
    phrasebook: &phrasebook::ADM3A,
    groups: &[StraySetup::DECLARED, LastCellSetup::DECLARED, Switches::DECLARED, SpaceOverData::DECLARED],
    // Only in page mode do VT, FF and home act as on a real ADM-3A.
    defaults: &[("scroll-mode", "page")],
    build: |chassis, settings| Driver::boxed(V200::new(Dialect::Adm3a, chassis, settings)),
    ..VISUAL
};

#[derive(Clone)]
struct V200 {
    chassis: Chassis,
    dialect: Dialect,
    switches: Switches,
    /// One switch has two meanings (3.1.2.9). Each dialect declares one, and the other stays off.
    auto_line_feed: AutoLineFeed,
    space_over_data: SpaceOverData,
    state: State,
}

/// Everything that a reset forgets.
#[derive(Clone)]
struct State {
    attrs: Attrs,
    /// Whether the host has picked foreground or background since power-up.
    intensity_chosen: bool,
    graphics: bool,
    insert: bool,
    /// Spaces move over data, from a CR until the next LF (3.1.2.9).
    spaces_skip: bool,
    /// The stops that the host has, or `None` while it has left the preset ones alone.
    tabs: Option<Tabs>,
    /// In hold screen mode, how many more lines may scroll.
    scrolls_allowed: Option<usize>,
    /// The 80th character of the bottom line, which hold screen keeps back with the scroll that it causes.
    kept_back: Option<Cell>,
    /// Replies that wait for the turn-around code in half duplex (4.11).
    waiting_reply: Vec<u8>,
    block: Block,
    function_keys: FunctionKeys,
}

impl State {
    fn new(dialect: Dialect) -> Self {
        Self {
            attrs: Attrs::empty(),
            intensity_chosen: false,
            graphics: false,
            insert: false,
            spaces_skip: false,
            tabs: None,
            scrolls_allowed: None,
            kept_back: None,
            waiting_reply: Vec::new(),
            block: Block::new(dialect),
            function_keys: FunctionKeys::default(),
        }
    }
}

impl V200 {
    fn new(dialect: Dialect, chassis: Chassis, settings: &Settings) -> Self {
        Self {
            chassis,
            dialect,
            switches: Switches::new(settings),
            auto_line_feed: AutoLineFeed::new(settings),
            space_over_data: SpaceOverData::new(settings),
            state: State::new(dialect),
        }
    }
}

impl Engine for V200 {
    type Decoder = Decoder;
    type Command<'a> = Command<'a>;

    fn chassis(&self) -> &Chassis {
        &self.chassis
    }

    fn chassis_mut(&mut self) -> &mut Chassis {
        &mut self.chassis
    }

    #[inline(always)]
    fn decode<'a>(&self, decoder: &mut Self::Decoder, input: &mut Input<'a>) -> Option<Command<'a>> {
        // Hold screen must be able to stop after any character.
        let longest_run = if self.state.scrolls_allowed.is_some() { 1 } else { usize::MAX };
        decoder.next(self.dialect, longest_run, |next| self.chassis.guesses.is_plain_tilde(next), input)
    }

    #[inline(always)]
    fn apply(&mut self, command: &Command) {
        self.execute(command);
    }

    fn is_between_commands(&self, decoder: &Self::Decoder) -> bool {
        matches!(decoder, Decoder::Ground)
    }

    fn open_string<'a>(&self, decoder: &'a Self::Decoder) -> Option<OpenString<'a>> {
        matches!(decoder, Decoder::Programming(_)).then_some(OpenString { taken: &[], room: usize::MAX })
    }

    #[inline]
    fn stray_starts(&self) -> &[u8] {
        if self.dialect == Dialect::Hazeltine { ALL_STARTS } else { b"[]P()" }
    }

    fn after_last_cell(&self, command: &Command) -> NextCommand {
        match command {
            Command::Address { row: Some(_), col: Some(_) } => NextCommand::Address,
            Command::Padding
            | Command::Foreground
            | Command::Background
            | Command::Security(_)
            | Command::Graphics(_)
            | Command::SlowScroll(_) => NextCommand::Looks,
            _ => NextCommand::Other,
        }
    }

    fn end_put_off_wrap(&mut self, wraps: bool) {
        if wraps {
            self.wrap();
        }
    }

    fn writing(&mut self) -> Writing<'_> {
        let protecting = self.protecting();
        Writing { attrs: &mut self.state.attrs, wrap_due: false, protecting }
    }

    fn print_exits(&self) -> Vec<&[u8]> {
        vec![if self.dialect == Dialect::Hazeltine { b"~?" } else { b"\x1bX" }]
    }

    fn codes(&self, key: Key) -> Option<Vec<u8>> {
        self.key_codes(key)
    }

    fn press(&mut self, key: Key) {
        self.press_key(key);
    }

    fn garbled(&mut self) {
        self.put(Cell { set: charsets::GRAPHIC, ..Cell::control(DEL, PARITY_ERROR, self.state.attrs) });
    }

    fn unblock(&mut self) {
        self.end_hold_screen();
    }

    fn preset_tabs(&mut self) {
        self.state.tabs = None;
    }

    fn reset(&mut self) {
        self.chassis.reset(ROWS, COLS);
        self.state = State::new(self.dialect);
        self.home();
    }

    fn setting(&self, name: &str) -> Option<String> {
        self.switches.get(name)
    }

    fn configure(&mut self, name: &str, value: &str) {
        self.switches.set(name, value);
        self.auto_line_feed.set(name, value);
        self.space_over_data.set(name, value);
    }

    fn in_block_mode(&self) -> bool {
        self.state.block.mode
    }

    fn in_protect_mode(&self) -> bool {
        self.protecting()
    }

    fn lamps(&self) -> Vec<&'static str> {
        lit([
            (self.state.insert, "INSERT"),
            (self.state.graphics, "GRAPHICS"),
            (self.state.scrolls_allowed.is_some(), "HOLD"),
            (self.switches.caps_only.is_on(), "CAPS"),
            (self.half_duplex(), "HDX"),
        ])
    }

    fn settle(&mut self) {
        self.chassis.flow.handshake = Handshake::both_ways(!self.half_duplex());
        let unprotected = !self.protecting();
        self.chassis.screen.look.muted.set(Attrs::PROTECTED, unprotected);
    }
}

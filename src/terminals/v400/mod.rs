//! The Visual 400: an ANSI block mode terminal, with its printer and paging options.
//!
//! It looks like a VT100 and is not one. Section numbers are those of the Visual 400 Reference Manual.

mod apply;
mod areas;
mod command;
mod cursor;
mod decode;
mod edit;
mod erase;
mod keys;
mod names;
mod paging;
mod phrasebook;
mod qualifiers;
mod reports;
mod settings;
mod tabs;
mod text;
mod transmit;

use std::ops::Range;

use self::command::Command;
use self::keys::FunctionKeys;
use self::qualifiers::Qualifiers;
use self::settings::Setup;
use super::ansi::{self, MediaCopy, Tokenizer, Writer};
use crate::ascii::DEL;
use crate::emulator::{
    BuiltIn, Chassis, Driver, Engine, Handshake, Input, Key, KeyProgram, OpenString, Route, SavedKeys,
    Writing, lit,
};
use crate::screen::{Cell, Pos, Size, Tabs};
use crate::settings::{Duplex, Group, Saved, Settings, Switch};
use crate::terminals::ansi::{COLS, ROWS, WIDE_COLS};

pub const MODEL: BuiltIn = BuiltIn {
    name: "v400",
    aliases: &[],
    about: "Visual 400, printer option fitted, paging by the setting pages",
    term: "vi300",
    terminfo: include_str!("vi300.ti"),
    phrasebook: &phrasebook::PHRASEBOOK,
    size: Size { rows: ROWS, cols: COLS },
    largest: Size { rows: ROWS, cols: WIDE_COLS },
    groups: &[ansi::Setup::DECLARED, Setup::DECLARED, SavedKeys::plain(keys::FUNCTION_KEYS)],
    defaults: &[],
    own_keys: keys::list,
    rebind: |key| key,
    build: |chassis, settings| Driver::boxed(V400::new(chassis, settings)),
};

#[derive(Clone)]
struct V400 {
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
    insert: bool,
    protect: bool,
    led: bool,
    /// The lock that a start of message puts on the keyboard, and the one of keyboard action mode.
    in_message: bool,
    keyboard_action: bool,
    /// Some cells are marked as protected for the eye.
    painted: bool,
    /// In lines from the top of the window.
    region: Range<usize>,
    tabs: Tabs,
    /// The qualifiers of what comes before the first area attribute code.
    first_area: Qualifiers,
    saved: (Pos, Writer),
    function_keys: FunctionKeys,
}

impl State {
    fn new(chassis: &Chassis, ansi: &ansi::Setup, setup: &Setup) -> Self {
        let writer = Writer::new([ansi.charset, setup.g1]);
        Self {
            writer,
            wrap_due: false,
            insert: false,
            protect: false,
            led: false,
            in_message: false,
            keyboard_action: false,
            painted: false,
            region: 0..ROWS,
            tabs: chassis.preset_tabs(),
            first_area: Qualifiers::empty(),
            saved: (Pos::default(), writer),
            function_keys: FunctionKeys::default(),
        }
    }
}

impl V400 {
    fn new(chassis: Chassis, settings: &Settings) -> Self {
        let (ansi, setup) = (Saved::new(ansi::Setup::new(settings)), Saved::new(Setup::new(settings)));
        let mut terminal = Self { state: State::new(&chassis, &ansi, &setup), chassis, ansi, setup };
        terminal.reset();
        terminal
    }

    #[inline]
    fn block(&self) -> bool {
        self.setup.block_mode.is_on()
    }

    /// Whether the qualified areas are honoured (5.4.12).
    #[inline]
    fn protecting(&self) -> bool {
        self.block() && self.state.protect
    }
}

impl Engine for V400 {
    type Decoder = Tokenizer;
    type Command<'a> = Command<'a>;

    fn chassis(&self) -> &Chassis {
        &self.chassis
    }

    fn chassis_mut(&mut self) -> &mut Chassis {
        &mut self.chassis
    }

    #[inline]
    fn decode<'a>(&self, tokenizer: &mut Tokenizer, input: &mut Input<'a>) -> Option<Command<'a>> {
        self.next_command(tokenizer, input)
    }

    #[inline]
    fn apply(&mut self, command: &Command) {
        self.execute(command);
    }

    fn is_between_commands(&self, decoder: &Tokenizer) -> bool {
        decoder.is_between_sequences() && self.ansi.control_representation.is_off()
    }

    fn open_string<'a>(&self, decoder: &'a Tokenizer) -> Option<OpenString<'a>> {
        decoder.open_string().map(OpenString::foreign)
    }

    fn writing(&mut self) -> Writing<'_> {
        let protecting = self.protecting();
        Writing { attrs: &mut self.state.writer.attrs, wrap_due: self.state.wrap_due, protecting }
    }

    fn print_exits(&self) -> Vec<&[u8]> {
        MediaCopy::EXITS.to_vec()
    }

    fn codes(&self, key: Key) -> Option<Vec<u8>> {
        self.key_codes(key)
    }

    fn press(&mut self, key: Key) {
        self.press_key(key);
    }

    fn garbled(&mut self) {
        self.put(Cell::control(DEL, '▒', self.state.writer.attrs));
    }

    fn unblock(&mut self) {
        (self.state.in_message, self.state.keyboard_action) = (false, false);
        self.ansi.control_representation = Switch::Off;
    }

    /// Only the host lifts the lock of keyboard action mode by 6.4, but 5.4.2 gives the operator this way.
    fn enter_set_up(&mut self) {
        (self.state.in_message, self.state.keyboard_action, self.chassis.keyboard_lock) =
            (false, false, false);
        self.chassis.flow.resume();
    }

    fn preset_tabs(&mut self) {
        self.state.tabs = self.chassis.preset_tabs();
    }

    fn host_tab_stops(&self) -> Option<Vec<usize>> {
        let tabs = &self.state.tabs;
        (*tabs != self.chassis.preset_tabs()).then(|| tabs.among(0..WIDE_COLS).collect())
    }

    fn host_program(&self, key: Key) -> Option<KeyProgram> {
        Some(KeyProgram::new(Route::Host, self.state.function_keys[keys::index(key)?].as_ref()?))
    }

    fn forget_host_program(&mut self, key: Key) {
        if let Some(index) = keys::index(key) {
            self.state.function_keys[index] = None;
        }
    }

    fn reset(&mut self) {
        self.ansi.recall();
        self.setup.recall();
        self.chassis.reset(self.setup.pages.lines(), self.ansi.columns.count());
        self.chassis.set_print_mode(self.ansi.print_mode.into());
        self.state = State::new(&self.chassis, &self.ansi, &self.setup);
    }

    fn setting(&self, name: &str) -> Option<String> {
        self.ansi.get(name).or_else(|| self.setup.get(name))
    }

    fn configure(&mut self, name: &str, value: &str) {
        let (size, sets) = ((self.ansi.columns, self.setup.pages), (self.ansi.charset, self.setup.g1));
        self.ansi.choose(name, value);
        self.setup.choose(name, value);
        self.chassis.set_print_mode(self.ansi.print_mode.into());
        if size != (self.ansi.columns, self.setup.pages) {
            self.reformat();
        }
        if sets != (self.ansi.charset, self.setup.g1) {
            self.state.writer.sets = [self.ansi.charset, self.setup.g1];
        }
    }

    fn in_block_mode(&self) -> bool {
        self.block()
    }

    fn in_protect_mode(&self) -> bool {
        self.state.protect
    }

    /// The keyboard's LEDs (Table 4-4), where they say more than the usual.
    fn lamps(&self) -> Vec<&'static str> {
        lit([
            (self.state.insert, "INSERT"),
            (self.state.led, "L1"),
            (self.setup.duplex == Duplex::Half, "HDX"),
            (self.ansi.control_representation.is_on(), "MONITOR"),
            (self.ansi.auto_print.is_on(), "AUTO-PRINT"),
        ])
    }

    fn settle(&mut self) {
        // Half duplex has no XON and XOFF (6.3).
        let has = |switch: Switch| switch.is_on() && self.setup.duplex == Duplex::Full;
        let (obeys, asks) = (has(self.setup.receiver_xon), has(self.setup.transmitter_xon));
        self.chassis.flow.handshake =
            Handshake { obeys, asks, keys_hold: asks, brackets_prints: true, drops_dtr: false };
        self.chassis.print_line_feeds = self.ansi.suppress_line_feeds.is_off();
        // Set-Up shows the print mode as the host or a key has left it.
        self.ansi.print_mode = self.chassis.print_mode.into();
        self.paint_protection();
    }
}

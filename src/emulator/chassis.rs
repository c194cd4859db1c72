//! What every terminal has: a screen, a keyboard lock, a line to the host and a printer port.

use super::printer::PrintMode;
use super::{BuiltIn, Event, FlowControl, Guesses, Model, Notice, SavedKeys, input};
use crate::ascii::{CR, LF};
use crate::screen::{Attrs, Beam, Cell, Charset, Colours, CursorShape, Kind, Paint, Screen, Size, Tabs};
use crate::settings::{Colouring, Common, CursorStyle, Encoding, Port, Saved, SendNewline, Settings};

/// Stands in for the Visual terminals' P over E, the parity error symbol.
pub const PARITY_ERROR: char = '␦';

/// Where the command being applied came from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sender {
    Host,
    Keyboard,
}

/// Where a key's codes go.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Route {
    Host,
    Screen,
    /// Half duplex, or local echo.
    Both,
}

impl Route {
    /// The codes among `routed` that go to the host.
    pub fn for_host(routed: Vec<(Self, u8)>) -> Vec<u8> {
        routed.into_iter().filter_map(|(route, code)| (route != Self::Screen).then_some(code)).collect()
    }
}

#[derive(Clone)]
pub struct Chassis {
    pub screen: Screen,
    /// The settings as they stand, with the host's changes.
    pub setup: Saved<Common>,
    pub guesses: Guesses,
    /// The colours of the next character.
    pub colours: Colours,
    /// The terminal had colours.
    pub is_coloured: bool,
    /// The user's display has none, or is not to use them.
    pub display_is_monochrome: bool,
    /// What `encoding=native` stands for.
    pub native: Encoding,
    /// Keys act on the screen alone: in block mode or local mode.
    pub typing_stays: bool,
    /// The model that the host has ordered the terminal to become.
    pub successor: Option<Model>,
    /// The one that it was before such an order.
    pub predecessor: Option<Model>,
    pub port: Port,
    /// The user's own, which a reset brings back.
    pub saved_port: Port,
    /// Line feeds go to the printer.
    pub print_line_feeds: bool,
    pub cursor_shown: bool,
    /// The shape that the host has asked for, which holds unless the user has chosen one.
    pub host_cursor: CursorShape,
    /// Lines a second in smooth scroll.
    pub scroll_rate: u32,
    /// The user's SEND key has gone to the host, whose echo of it may read back once.
    pub echo_of_send: bool,
    pub keyboard_lock: bool,
    /// The keypad sends sequences of its own in place of digits.
    pub alternate_keypad: bool,
    /// Output from the host waits until the user lets it go on.
    pub hold: bool,
    pub flow: FlowControl,
    /// What the user has put on the function keys.
    pub saved_keys: SavedKeys,
    pub print_mode: PrintMode,
    /// How many commands have come that the model lacks.
    pub unknown_commands: u64,
    pub sender: Sender,
    pub events: Vec<Event>,
    pub strokes: Vec<(Route, Vec<u8>)>,
}

impl Chassis {
    pub fn new(size: Size, settings: &Settings, port: Port) -> Self {
        Self {
            screen: Screen::new(size),
            setup: Saved::new(Common::new(settings)),
            guesses: Guesses::new(settings),
            native: Encoding::SevenBit,
            colours: Colours::DEFAULT,
            is_coloured: false,
            display_is_monochrome: false,
            successor: None,
            predecessor: None,
            typing_stays: false,
            print_line_feeds: true,
            port,
            saved_port: port,
            cursor_shown: true,
            host_cursor: CursorShape::Native,
            scroll_rate: 6,
            echo_of_send: false,
            keyboard_lock: false,
            alternate_keypad: false,
            hold: false,
            flow: FlowControl::default(),
            saved_keys: SavedKeys::new(settings),
            print_mode: PrintMode::Off,
            unknown_commands: 0,
            sender: Sender::Host,
            events: Vec::new(),
            strokes: Vec::new(),
        }
    }

    /// How bytes with bit 7 set are read and written. It is never `Native`.
    #[inline]
    pub fn encoding(&self) -> Encoding {
        if self.setup.encoding == Encoding::Native { self.native } else { self.setup.encoding }
    }

    /// Changes the colours of what is written next, on a terminal that has them or is given them.
    #[inline]
    pub fn paint(&mut self, paint: Paint) {
        if self.is_coloured || self.setup.colour == Colouring::On {
            self.colours = paint.over(self.colours);
            self.screen.has_colours |= self.colours != Colours::DEFAULT;
        }
    }

    /// The colours of an erased cell, on a terminal that erases with the background.
    #[inline]
    pub fn ground(&self) -> Colours {
        Colours { bg: self.colours.bg, ..Colours::DEFAULT }
    }

    pub fn shows_colours(&self) -> bool {
        self.setup.colour != Colouring::Off && !self.display_is_monochrome
    }

    /// The stops at power-up.
    pub fn preset_tabs(&self) -> Tabs {
        let mut tabs =
            Tabs::every(if self.setup.tab_stops.0.is_empty() { self.setup.tab_width.0 } else { 0 });
        self.setup.tab_stops.0.iter().for_each(|column| tabs.set(column - 1));
        tabs
    }

    /// The shared part of a power-up, with a blank memory of the given size.
    pub fn reset(&mut self, rows: usize, cols: usize) {
        self.screen.reformat(rows, cols);
        (self.screen.look, self.screen.status, self.screen.labels) = Default::default();
        self.setup.recall();
        self.guesses.reset();
        self.colours = Colours::DEFAULT;
        (self.port, self.cursor_shown, self.host_cursor) = (self.saved_port, true, CursorShape::Native);
        (self.keyboard_lock, self.alternate_keypad, self.hold) = (false, false, false);
        self.set_print_mode(PrintMode::Off);
        self.flow.resume();
    }

    /// Brings the look of the screen into line with the settings.
    pub fn settle(&mut self) {
        if !self.is_coloured && self.setup.colour != Colouring::On {
            self.colours = Colours::DEFAULT;
        }
        self.screen.show_colours(self.shows_colours());
        let look = &mut self.screen.look;
        look.flipped.set(Attrs::REVERSE, self.setup.reverse_video.is_on());
        look.cursor = (self.cursor_shown && look.beam == Beam::On).then_some(match self.setup.cursor {
            CursorStyle::Native => self.host_cursor,
            CursorStyle::BlinkingBlock => CursorShape::BlinkingBlock,
            CursorStyle::SteadyBlock => CursorShape::SteadyBlock,
            CursorStyle::BlinkingUnderline => CursorShape::BlinkingUnderline,
            CursorStyle::SteadyUnderline => CursorShape::SteadyUnderline,
        });
    }

    /// Moves the cursor past `count` characters, as far as the last column. Says whether the next must wrap.
    #[inline]
    pub fn advance(&mut self, count: usize) -> bool {
        let (col, width) = (self.screen.cursor.col + count, self.screen.width());
        self.screen.cursor.col = col.min(width - 1);
        col == width && self.setup.auto_wrap.is_on()
    }

    /// Whether the terminal takes nothing from the host for now: output is held, or it is in local mode.
    pub fn is_deaf(&self) -> bool {
        self.hold || self.setup.local.is_on()
    }

    pub fn emit(&mut self, event: Event) {
        self.events.push(event);
    }

    /// Becomes another model, before the next command is read.
    pub fn become_model(&mut self, successor: &'static BuiltIn) {
        self.successor = Some(Model::new(*successor));
        self.emit(Event::EndOfJob);
    }

    /// Becomes the model that it was before. On one that was no other, the command is unknown.
    pub fn become_predecessor(&mut self) {
        self.successor = self.predecessor.take();
        if self.successor.is_some() { self.emit(Event::EndOfJob) } else { self.unknown_commands += 1 }
    }

    pub fn bell(&mut self) {
        self.emit(Event::Bell);
    }

    /// Sends a report or a transmission. In local mode the line is cut.
    pub fn send(&mut self, bytes: impl Into<Vec<u8>>) {
        let bytes = bytes.into();
        if self.setup.local.is_off() && !bytes.is_empty() {
            self.emit(Event::Send(bytes));
        }
    }

    /// Queues a key's codes. In local mode they all go to the screen.
    pub fn stroke(&mut self, route: Route, bytes: impl Into<Vec<u8>>) {
        self.strokes.push((if self.setup.local.is_on() { Route::Screen } else { route }, bytes.into()));
    }

    /// Queues a function key's codes, sending those that are meant for the host by way of `line`.
    pub fn routed_strokes(&mut self, codes: &[(Route, u8)], line: Route) {
        for part in codes.chunk_by(|a, b| a.0 == b.0) {
            let route = if part[0].0 == Route::Host { line } else { part[0].0 };
            self.stroke(route, part.iter().map(|&(_, code)| code).collect::<Vec<_>>());
        }
    }

    pub fn typing(&self) -> bool {
        self.sender == Sender::Keyboard
    }

    /// Whether the command in hand may send text that the host could have written. Tells the user if not.
    pub fn may_read_back(&mut self) -> bool {
        let allowed =
            self.typing() || self.setup.host_readback.is_on() || std::mem::take(&mut self.echo_of_send);
        if !allowed {
            self.emit(Event::Notice(Notice::ReadbackRefused));
        }
        allowed
    }

    /// What Return sends, where the model's `own` is these codes.
    pub fn newline(&self, own: &[u8]) -> Vec<u8> {
        match self.setup.send_newline {
            _ if self.typing_stays => own,
            SendNewline::Auto => own,
            SendNewline::Cr => &[CR],
            SendNewline::CrLf => &[CR, LF],
            SendNewline::Lf => &[LF],
        }
        .to_vec()
    }

    /// The codes for a typed character: from the national set if it is there, else in the encoding.
    pub fn encode_key(&self, typed: char, national: &Charset) -> Option<Vec<u8>> {
        match u8::try_from(typed).ok().filter(u8::is_ascii).or_else(|| national.code(typed)) {
            Some(code) => Some(vec![code]),
            None => input::encode(typed, self.encoding()),
        }
    }

    /// Appends the codes that stand for `cell` in a transmission.
    pub fn encode_cell(&self, cell: &Cell, out: &mut Vec<u8>) {
        match cell.kind {
            Kind::Tail | Kind::Null => {}
            Kind::Marker => out.push(b' '),
            Kind::Unicode | Kind::Wide => {
                out.extend(input::encode(cell.glyph, self.encoding()).unwrap_or_else(|| vec![b'?']));
            }
            _ => out.push(cell.code),
        }
    }
}

//! The terminal that runs by an entry's rules.

use std::collections::BTreeMap;
use std::ops::Range;
use std::rc::Rc;

use super::action::{Action, Command, Meaning, Mode};
use super::decode::Decoder;
use super::rules::Rules;
use crate::ascii::{BS, CR, DEL, ESC, LF};
use crate::emulator::{
    Cap, Chassis, Engine, Handshake, Input, Key, NextCommand, OpenString, PARITY_ERROR, Route, Writing, lit,
};
use crate::screen::{Attrs, Cell, Charset, Pos, Reach, Row, Tabs};
use crate::terminals::ansi::Set;

#[derive(Clone)]
pub struct Described {
    pub(super) rules: Rc<Rules>,
    pub(super) chassis: Chassis,
    pub(super) state: State,
}

/// Everything that a reset forgets.
#[derive(Clone)]
pub(super) struct State {
    pub style: Style,
    /// The last column has been written, and the next character starts a new line.
    pub wrap_due: bool,
    pub insert: bool,
    pub protecting: bool,
    pub new_line: bool,
    pub is_vt52: bool,
    pub origin: bool,
    pub region: Range<usize>,
    /// The columns between the margins, if those are not the edges.
    pub margins: Option<Range<usize>>,
    pub tabs: Tabs,
    pub saved: Saved,
    pub last_written: Option<Cell>,
    /// The column of the status line, while text goes there.
    pub status: Option<usize>,
    /// What the attributes that take a cell have come to.
    pub rule: Attrs,
    pub labels: BTreeMap<u8, String>,
    pub hides_labels: bool,
    pub programmed: BTreeMap<u8, (Route, Vec<u8>)>,
}

#[derive(Clone, Copy, Default)]
pub(super) struct Saved {
    pub at: Pos,
    pub style: Style,
    pub origin: bool,
    pub wrap_due: bool,
}

/// How characters are written.
#[derive(Clone, Copy)]
pub(super) struct Style {
    pub attrs: Attrs,
    /// X3.64's two sets, and whether the second is in use.
    pub sets: [Set; 2],
    pub shifted: bool,
    /// The entry's own way into line drawing has been taken.
    pub drawing: bool,
}

impl Default for Style {
    fn default() -> Self {
        Self { attrs: Attrs::empty(), sets: [Set::Us; 2], shifted: false, drawing: false }
    }
}

impl Style {
    #[inline]
    pub fn set(self) -> Set {
        self.sets[usize::from(self.shifted)]
    }
}

impl State {
    fn new(rules: &Rules, chassis: &Chassis) -> Self {
        let own_tabs = rules.entry.number("it").filter(|&width| width != 8);
        Self {
            style: Style::default(),
            wrap_due: false,
            insert: false,
            protecting: false,
            new_line: false,
            is_vt52: false,
            margins: None,
            origin: false,
            region: 0..chassis.screen.rows(),
            tabs: own_tabs.map_or_else(|| chassis.preset_tabs(), Tabs::every),
            saved: Default::default(),
            last_written: None,
            status: None,
            rule: Attrs::empty(),
            labels: BTreeMap::new(),
            hides_labels: false,
            programmed: BTreeMap::new(),
        }
    }
}

impl Described {
    pub fn new(rules: Rc<Rules>, chassis: Chassis) -> Self {
        Self { state: State::new(&rules, &chassis), rules, chassis }
    }

    #[inline]
    pub(super) fn is_drawing(&self) -> bool {
        let style = self.state.style;
        style.drawing || style.set() == Set::LineDrawing
    }

    fn programmed(&self, key: Key) -> Option<&(Route, Vec<u8>)> {
        if let Key::Plain(Cap::F(number)) = key { self.state.programmed.get(&number) } else { None }
    }

    fn label_line(&self) -> Row {
        let (cols, count) =
            (self.chassis.screen.cols(), self.rules.entry.number("nlab").unwrap_or(8).min(16));
        let width = cols / count;
        let label = |number| self.state.labels.get(&number).map_or("", String::as_str);
        let text: String =
            (1..=count as u8).map(|number| format!("{:width$.width$}", label(number))).collect();
        Row::of_text(&text, Attrs::REVERSE, cols)
    }
}

impl Engine for Described {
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
        self.next_command(decoder, input)
    }

    #[inline(always)]
    fn apply(&mut self, command: &Command) {
        match *command {
            Command::Text(text) => self.text(text),
            Command::Glyph(glyph) => self.draw(glyph),
            Command::Do(ref meaning) => self.act(meaning.1),
            Command::Define(_, target, ref text) => self.define(target, text),
            Command::Modes(ref modes, switch) => {
                modes.iter().for_each(|&mode| self.set_mode(mode, switch.is_on()))
            }
        }
    }

    fn is_between_commands(&self, decoder: &Decoder) -> bool {
        decoder.is_between_commands()
    }

    fn open_string<'a>(&self, decoder: &'a Decoder) -> Option<OpenString<'a>> {
        decoder.open_string()
    }

    fn stray_starts(&self) -> &'static [u8] {
        self.rules.stray_starts
    }

    fn takes_coordinate(&self, start: u8, code: u8) -> bool {
        let row = self.rules.kin.action(&[ESC, start, code]);
        matches!(row, Some(Action::Row(row)) if row < self.chassis.screen.rows())
    }

    fn is_whole(&self, bytes: &[u8]) -> bool {
        self.starts_whole(bytes)
    }

    fn after_last_cell(&self, command: &Command) -> NextCommand {
        match command {
            Command::Do(Meaning(_, Action::Address(..))) => NextCommand::Address,
            Command::Do(Meaning(
                _,
                Action::Nothing
                | Action::Attributes(_)
                | Action::Designate(..)
                | Action::Mode(Mode::Cursor | Mode::Drawing | Mode::SecondSet | Mode::WriteProtect, _),
            ))
            | Command::Modes(..) => NextCommand::Looks,
            _ => NextCommand::Other,
        }
    }

    fn end_put_off_wrap(&mut self, wraps: bool) {
        self.state.wrap_due &= wraps;
        self.wrap_unless_late();
    }

    fn writing(&mut self) -> Writing<'_> {
        Writing {
            attrs: &mut self.state.style.attrs,
            wrap_due: self.state.wrap_due,
            protecting: self.state.protecting,
        }
    }

    fn print_exits(&self) -> &'static [&'static [u8]] {
        self.rules.print_exits
    }

    fn codes(&self, key: Key) -> Option<Vec<u8>> {
        if let Some((route, text)) = self.programmed(key) {
            return (*route == Route::Host).then(|| text.clone());
        }
        if self.state.new_line && key == Key::Plain(Cap::Return) {
            return Some(self.chassis.newline(&[CR, LF]));
        }
        if let Some(letter) = self.chassis.keypad_letter(key) {
            let is_x364 = self.rules.kin.is_x364() && !self.state.is_vt52;
            return Some(vec![ESC, if is_x364 { b'O' } else { b'?' }, letter]);
        }
        let own = self.rules.keys.iter().find(|(info, _)| info.key == key).map(|(_, codes)| codes.clone());
        let own = own.filter(|codes| match key {
            // The `backspace` setting starts as the entry has it, if that is one of its two codes.
            Key::Plain(Cap::Backspace) => !matches!(codes[..], [BS | DEL]),
            // These are Enter only on the alternate keypad.
            Key::Plain(Cap::Enter) => !matches!(codes[..], [CR] | [ESC, b'O' | b'?', b'M']),
            _ => true,
        });
        self.chassis.saved_keys.text(key).or(own).or_else(|| self.chassis.shared_codes(key, &Charset::ASCII))
    }

    fn press(&mut self, key: Key) {
        let programmed = self.programmed(key).cloned();
        let (route, codes) = programmed.unwrap_or_else(|| (Route::Host, self.codes(key).unwrap_or_default()));
        self.chassis.stroke(route, codes);
    }

    fn garbled(&mut self) {
        self.put(Cell::control(DEL, PARITY_ERROR, self.state.style.attrs));
    }

    fn unblock(&mut self) {
        self.state.status = None;
        self.state.rule.remove(Attrs::INVISIBLE);
    }

    fn preset_tabs(&mut self) {
        self.state.tabs = self.chassis.preset_tabs();
    }

    fn reset(&mut self) {
        self.chassis.reset(self.chassis.screen.rows(), self.chassis.screen.cols());
        self.state = State::new(&self.rules, &self.chassis);
    }

    fn setting(&self, _: &str) -> Option<String> {
        None
    }

    fn configure(&mut self, _: &str, _: &str) {}

    fn lamps(&self) -> Vec<&'static str> {
        lit([(true, "ENTRY ONLY, NO BLOCK MODE"), (self.state.insert, "INSERT")])
    }

    fn settle(&mut self) {
        self.chassis.flow.handshake = Handshake::both_ways(true);
        if self.rules.attribute_cells > 0 {
            self.chassis.screen.reach = Some(Reach::Page);
            self.chassis.screen.spread(self.chassis.screen.window());
        }
        let shows_labels = !self.state.labels.is_empty() && !self.state.hides_labels;
        self.chassis.screen.labels = shows_labels.then(|| self.label_line()).into_iter().collect();
    }
}

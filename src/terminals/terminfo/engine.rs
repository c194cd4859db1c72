//! The terminal that runs by an entry's rules.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::command::Command;
use super::decode::{Decoder, Reader};
use super::fallback::{Fallback, Vt52};
use super::keys;
use super::rules::Rules;
use crate::ascii::{BS, CR, DEL, ESC, LF};
use crate::emulator::{
    Cap, Chassis, Engine, Handshake, Input, Key, NextCommand, OpenString, Route, lit, read_text,
};
use crate::screen::{Attrs, Charset, Row, Tabs};
use crate::settings::Settings;
use crate::terminals::vdu::{Action, Meaning, Target, Vdu, left_to_vdu};

#[derive(Clone)]
pub struct EntryTerminal {
    rules: Arc<Rules>,
    vdu: Vdu,
    labels: BTreeMap<u8, String>,
    programmed: BTreeMap<u8, (Route, Vec<u8>)>,
}

impl EntryTerminal {
    pub fn new(rules: Arc<Rules>, chassis: Chassis, settings: &Settings) -> Self {
        let vdu = Vdu::new(chassis, settings, rules.traits.clone());
        let mut terminal = Self { rules, vdu, labels: BTreeMap::new(), programmed: BTreeMap::new() };
        terminal.reset();
        terminal
    }

    #[inline(always)]
    fn reader(&self) -> Reader<'_> {
        Reader { rules: &self.rules, vdu: &self.vdu }
    }

    fn define(&mut self, target: Target, text: &[u8]) {
        let printable = read_text(text, self.vdu.chassis.encoding()).filter(|glyph| !glyph.is_control());
        match target {
            Target::Label(number) => _ = self.labels.insert(number, printable.collect()),
            Target::Status => {
                let (screen, text) = (&mut self.vdu.chassis.screen, printable.collect::<String>());
                screen.status = vec![Row::of_text(&text, Attrs::empty(), screen.cols())];
            }
            Target::Printer => self.vdu.chassis.print_through(text.to_vec()),
            Target::Nowhere => {}
            Target::Key(number) => _ = self.programmed.insert(number, (Route::Host, text.to_vec())),
            Target::LocalKey(number) => _ = self.programmed.insert(number, (Route::Screen, text.to_vec())),
        }
    }

    /// `u6` is written for reading, and so may name no parameters. They are then the row and the column.
    fn report_cursor(&mut self) {
        let at = self.vdu.coordinates();
        self.vdu.chassis.send(
            match self.rules.entry.formula("u6").filter(|_| !self.rules.fallback.is_x364()) {
                Some(formula) => formula.with(&[at.row, at.col]),
                None => self.rules.fallback.cursor_report(at),
            },
        );
    }

    /// `u8` is the answer, unless it is a pattern that several answers fit.
    fn identify(&mut self) {
        let fallback = if self.vdu.state.is_vt52 { Fallback::Vt52(Vt52::Dec) } else { self.rules.fallback };
        let is_literal = |answer: &Vec<u8>| !answer.contains(&b'%') && !answer.ends_with(b"]");
        let own = self.rules.entry.plain("u8").filter(|answer| is_literal(answer) && !self.vdu.state.is_vt52);
        self.vdu.chassis.send(own.unwrap_or_else(|| fallback.identity().to_vec()));
    }

    fn programmed(&self, key: Key) -> Option<&(Route, Vec<u8>)> {
        if let Key::Plain(Cap::F(number)) = key { self.programmed.get(&number) } else { None }
    }

    fn label_line(&self) -> Row {
        let (cols, count) =
            (self.vdu.chassis.screen.cols(), self.rules.entry.number("nlab").unwrap_or(8).min(16));
        let width = cols / count;
        let label = |number| self.labels.get(&number).map_or("", String::as_str);
        let text: String =
            (1..=count as u8).map(|number| format!("{:width$.width$}", label(number))).collect();
        Row::of_text(&text, Attrs::REVERSE, cols)
    }
}

impl Engine for EntryTerminal {
    type Decoder = Decoder;
    type Command<'a> = Command<'a>;

    left_to_vdu!();

    #[inline(always)]
    fn decode<'a>(&self, decoder: &mut Decoder, input: &mut Input<'a>) -> Option<Command<'a>> {
        self.reader().next_command(decoder, input)
    }

    #[inline(always)]
    fn apply(&mut self, command: &Command) {
        match *command {
            Command::Text(text) => self.vdu.text(text),
            Command::Glyph(glyph) => self.vdu.draw(glyph),
            Command::Do(Meaning(_, Action::ReportCursor)) => self.report_cursor(),
            Command::Do(Meaning(_, Action::Identify)) => self.identify(),
            Command::Do(Meaning(_, Action::Reset)) => self.reset(),
            Command::Do(ref meaning) => self.vdu.act(meaning.1),
            Command::Define(_, target, ref text) => self.define(target, text),
            Command::Modes(ref modes, switch) => {
                modes.iter().for_each(|&mode| self.vdu.set_mode(mode, switch.is_on()))
            }
        }
    }

    fn is_between_commands(&self, decoder: &Decoder) -> bool {
        decoder.is_between_commands()
    }

    fn open_string<'a>(&self, decoder: &'a Decoder) -> Option<OpenString<'a>> {
        decoder.open_string()
    }

    fn stray_starts(&self) -> &[u8] {
        &self.rules.stray_starts
    }

    fn takes_coordinate(&self, start: u8, code: u8) -> bool {
        let row = self.rules.fallback.action(&[ESC, start, code]);
        matches!(row, Some(Action::Row(row)) if row < self.vdu.chassis.screen.rows())
    }

    fn is_whole(&self, bytes: &[u8]) -> bool {
        self.reader().starts_whole(bytes)
    }

    fn after_last_cell(&self, command: &Command) -> NextCommand {
        match command {
            Command::Do(meaning) => meaning.1.after_last_cell(),
            Command::Modes(..) => NextCommand::Looks,
            _ => NextCommand::Other,
        }
    }

    fn print_exits(&self) -> Vec<&[u8]> {
        self.rules.print_exits.iter().map(Vec::as_slice).collect()
    }

    fn codes(&self, key: Key) -> Option<Vec<u8>> {
        if let Some((route, text)) = self.programmed(key) {
            return (*route == Route::Host).then(|| text.clone());
        }
        if self.vdu.setup.new_line.is_on() && key == Key::Plain(Cap::Return) {
            return Some(self.vdu.chassis.newline(&[CR, LF]));
        }
        if let Some(letter) = self.vdu.chassis.keypad_letter(key) {
            let is_x364 = self.rules.fallback.is_x364() && !self.vdu.state.is_vt52;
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
        let follows_mode = self.rules.fallback.is_x364()
            && matches!(key, Key::Plain(Cap::Up | Cap::Down | Cap::Left | Cap::Right));
        let own = own.map(|codes| {
            keys::in_mode(&codes, self.vdu.state.cursor_keys).filter(|_| follows_mode).unwrap_or(codes)
        });
        self.vdu
            .chassis
            .saved_keys
            .text(key)
            .or(own)
            .or_else(|| self.vdu.chassis.shared_codes(key, &Charset::ASCII))
    }

    fn press(&mut self, key: Key) {
        if key == Key::Plain(Cap::Print) && self.rules.prints_screen() {
            return self.vdu.act(Action::PrintScreen);
        }
        let programmed = self.programmed(key).cloned();
        let (route, codes) = programmed.unwrap_or_else(|| (Route::Host, self.codes(key).unwrap_or_default()));
        self.vdu.chassis.stroke(route, codes);
    }

    fn unblock(&mut self) {
        self.vdu.state.status = None;
        self.vdu.state.rule.remove(Attrs::INVISIBLE);
    }

    fn reset(&mut self) {
        let cols = self.vdu.chassis.screen.cols();
        self.vdu.reset(|_| cols);
        (self.labels, self.programmed) = Default::default();
        self.vdu.state.cursor_keys = keys::start_in_application_mode(&self.rules.entry);
        if let Some(width) = self.rules.entry.number("it").filter(|&width| width != 8) {
            self.vdu.state.tabs = Tabs::every(width);
        }
    }

    fn lamps(&self) -> Vec<&'static str> {
        lit([(true, "ENTRY ONLY, NO BLOCK MODE"), (self.vdu.state.insert, "INSERT")])
    }

    fn settle(&mut self) {
        self.vdu.chassis.flow.handshake = Handshake::both_ways(true);
        self.vdu.settle();
        let shows_labels = !self.labels.is_empty() && !self.vdu.state.hides_labels;
        self.vdu.chassis.screen.labels = shows_labels.then(|| self.label_line()).into_iter().collect();
    }
}

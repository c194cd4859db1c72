//! The Kaypro's screen and keyboard: their state, and what each command does.

use super::decode::{Command, Decoder, Reading};
use crate::ascii::{BS, FF, LF, RS, VT};
use crate::emulator::{Cap, Chassis, Engine, Input, Key, NextCommand, Route, lit};
use crate::screen::{Attrs, Cell, Charset, Portion, Pos};
use crate::settings::{Encoding, Settings};
use crate::terminals::ansi::{COLS, ROWS};
use crate::terminals::vdu::{Action, Meaning, Traits, Vdu, left_to_vdu};

const TRAITS: Traits = Traits {
    wraps_late: false,
    wraps_back: true,
    line_edits_return: false,
    has_printer: false,
    has_line_25: true,
    ..Traits::STANDARD
};

#[derive(Clone)]
pub struct Kaypro {
    vdu: Vdu,
    is_video_mode: bool,
    saved: Pos,
}

impl Kaypro {
    pub fn new(mut chassis: Chassis, settings: &Settings) -> Self {
        // The decoder reads the blocks itself. To all else this only says that bit 7 is no parity.
        chassis.native = Encoding::Latin1;
        let mut kaypro =
            Self { vdu: Vdu::new(chassis, settings, TRAITS), is_video_mode: false, saved: Pos::default() };
        kaypro.reset();
        kaypro
    }

    #[inline(always)]
    fn act(&mut self, action: Action) {
        match action {
            Action::Address(row, col) if row > ROWS || col >= COLS => {}
            Action::Clear | Action::EraseInPage(_) | Action::InsertLines(_) | Action::DeleteLines(_) => {
                self.edit(action)
            }
            _ => self.vdu.act_with_line_25(action),
        }
    }

    #[inline(never)]
    fn edit(&mut self, action: Action) {
        let (is_on_line_25, vdu) = (self.vdu.is_on_line_25(), &mut self.vdu);
        match action {
            Action::InsertLines(_) if is_on_line_25 => vdu.act(Action::EraseInLine(Portion::ToEnd)),
            Action::DeleteLines(_) if is_on_line_25 => vdu.act(Action::ClearLine),
            _ => vdu.act_with_line_25(action),
        }
        match action {
            Action::Clear => vdu.state.writer.attrs = Attrs::empty(),
            Action::DeleteLines(_) => return vdu.act(Action::CarriageReturn),
            Action::EraseInPage(_) if !is_on_line_25 => {}
            _ => return,
        }
        if vdu.state.scrolls_line_25 {
            vdu.chassis.screen.fill(vdu.chassis.screen.line(ROWS), Cell::BLANK);
        }
    }
}

impl Engine for Kaypro {
    type Decoder = Decoder;
    type Command<'a> = Command<'a>;

    left_to_vdu!();

    #[inline(always)]
    fn decode<'a>(&self, decoder: &mut Decoder, input: &mut Input<'a>) -> Option<Command<'a>> {
        decoder.next(
            input,
            Reading { encoding: self.vdu.chassis.setup.encoding, is_video_mode: self.is_video_mode },
        )
    }

    #[inline(always)]
    fn apply(&mut self, command: &Command) {
        let (at, vdu) = (self.vdu.chassis.screen.cursor, &mut self.vdu);
        match *command {
            Command::Text(text) => vdu.text(text),
            Command::Do(Meaning(_, action)) => self.act(action),
            Command::Block(block) => vdu.put(block.written_with(vdu.pen())),
            Command::Forward => {
                self.act(if at.col + 1 == COLS { Action::NextLine } else { Action::Right(1) })
            }
            Command::SavePlace => self.saved = at,
            Command::RestorePlace => vdu.place(self.saved.row, self.saved.col),
            Command::VideoMode(switch) => self.is_video_mode = switch.is_on(),
            Command::KeepLine25(switch) => vdu.state.scrolls_line_25 = switch.is_off(),
            Command::Pixel(switch, pixel) => pixel.draw(switch.is_on(), &mut vdu.chassis.screen),
            Command::Line(switch, from, to) => {
                from.line_to(to).for_each(|pixel| pixel.draw(switch.is_on(), &mut vdu.chassis.screen))
            }
        }
    }

    fn is_between_commands(&self, decoder: &Decoder) -> bool {
        decoder.is_between_commands()
    }

    fn stray_starts(&self) -> &[u8] {
        b"[]P()78"
    }

    fn after_last_cell(&self, command: &Command) -> NextCommand {
        if let Command::Do(meaning) = command { meaning.1.after_last_cell() } else { NextCommand::Other }
    }

    fn codes(&self, key: Key) -> Option<Vec<u8>> {
        Some(vec![match key {
            Key::Plain(Cap::Up) => VT,
            Key::Plain(Cap::Down) => LF,
            Key::Plain(Cap::Left) => BS,
            Key::Plain(Cap::Right) => FF,
            Key::Plain(Cap::Home) => RS,
            Key::Char(typed) if !typed.is_ascii() && self.vdu.chassis.setup.encoding == Encoding::Native => {
                return None;
            }
            _ => return self.vdu.chassis.shared_codes(key, &Charset::ASCII),
        }])
    }

    fn press(&mut self, key: Key) {
        let codes = self.codes(key).unwrap_or_default();
        self.vdu.chassis.stroke(Route::Host, codes);
    }

    fn unblock(&mut self) {
        self.is_video_mode = false;
    }

    fn reset(&mut self) {
        self.vdu.reset(|_| COLS);
        (self.vdu.state.scrolls_line_25, self.is_video_mode, self.saved) = (true, false, Pos::default());
    }

    fn lamps(&self) -> Vec<&'static str> {
        lit([(self.is_video_mode, "VIDEO")])
    }

    fn settle(&mut self) {
        self.vdu.settle();
        let is_written = !self.vdu.chassis.screen.row(ROWS).cells.iter().all(Cell::is_empty);
        self.vdu.show_line_25(is_written || self.vdu.is_on_line_25());
    }
}

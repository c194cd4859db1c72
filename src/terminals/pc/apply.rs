//! What each command does.

use super::command::{Command, Dialect, Font};
use super::glyphs::glyph;
use super::terminal::Console;
use crate::ascii::{XOFF, XON};
use crate::emulator::{Engine, Text};
use crate::screen::{Attrs, Colour, Colours, Paint, Pos, Style};
use crate::settings::Switch;
use crate::terminals::ansi::cursor_report;
use crate::terminals::vdu::{Action, Meaning, Mode, Side};

impl Console {
    #[inline(always)]
    pub(super) fn execute(&mut self, command: &Command) {
        match *command {
            Command::Text(text) if self.state.ink.font != Font::Flipped => self.vdu.text(text),
            Command::Do(Meaning(
                _,
                action @ (Action::Address(..)
                | Action::CarriageReturn
                | Action::LineFeed
                | Action::EraseInLine(_)),
            )) if !self.state.fills_normal && !self.is_reversed() => self.vdu.act(action),
            _ => self.execute_rarely(command),
        }
    }

    #[inline(never)]
    fn execute_rarely(&mut self, command: &Command) {
        let (state, at) = (&mut self.state, self.vdu.chassis.screen.cursor);
        match *command {
            Command::Text(Text::Ascii(run)) => run.iter().for_each(|&code| self.write(code)),
            Command::Text(text) => self.vdu.text(text),
            // On a line that uses them, these two have no glyphs.
            Command::Code(code @ (XON | XOFF)) if self.vdu.chassis.flow.asks() => {
                self.vdu.chassis.hear_flow((code == XON).into())
            }
            Command::Code(code) => return self.write(code),
            Command::Glyph(code) => return self.show(code),
            Command::Do(Meaning(_, Action::Repeat(code, count))) => (0..count).for_each(|_| self.write(code)),
            Command::Do(Meaning(_, action @ Action::RepeatLast(_))) => self.vdu.act(action),
            Command::Do(Meaning(_, Action::Reset)) => self.reset(),
            Command::Do(Meaning(_, Action::ReportCursor)) => {
                self.vdu.chassis.send(cursor_report(self.vdu.coordinates()))
            }
            Command::Do(Meaning(_, Action::Tab(_)))
                if self.dialect == Dialect::Bbs && at.col + 1 == self.vdu.chassis.screen.cols() =>
            {
                self.use_fill();
                self.vdu.act(Action::NextLine);
            }
            Command::Do(Meaning(_, action)) => {
                self.use_fill();
                self.vdu.act(action);
            }

            Command::Rendition(change, font) => state.ink.change(change, font),
            Command::SetPair(pair, paint) => state.ink.set_pair(pair, paint),
            Command::ResetPairs => state.ink.reset_pairs(),
            Command::ResetInk => state.ink.reset(),
            Command::BrightGround(switch) => self.setup.bright_ground = switch,
            Command::FillNormal(switch) => state.fills_normal = switch.is_on(),
            Command::Cursor(shape) => {
                (self.vdu.chassis.cursor_shown, self.vdu.chassis.host_cursor) =
                    (shape.is_some(), shape.unwrap_or_default())
            }
            Command::SavePlace => state.saved = Some(at),
            Command::RestorePlace => {
                let Pos { row, col } = state.saved.unwrap_or(at);
                self.vdu.place(row, col);
            }
            Command::Modes(switch, ref modes) => modes.iter().for_each(|&mode| self.set_mode(mode, switch)),
            Command::Window([top, bottom, left, right]) => {
                self.vdu.act(Action::Region(top, bottom));
                self.vdu.act(Action::Margins(left, right));
            }
            Command::LockAbove => {
                self.vdu.act(Action::Margin(Side::Top, None));
                self.vdu.place(at.row, 0);
            }
            Command::EraseInRegion(portion) => {
                self.use_fill();
                self.vdu.erase_in_region(portion);
            }
            Command::Doorway(switch) => state.is_doorway = switch.is_on(),
            Command::DefineKey(number, ref text) => _ = state.keys.insert(number, text.clone()),
            Command::ReportPlace => self.vdu.chassis.send(format!("{} {}\n", at.row + 1, at.col + 1)),
            Command::ReportSize => {
                let screen = &self.vdu.chassis.screen;
                self.vdu.chassis.send(cursor_report(Pos { row: screen.rows() - 1, col: screen.cols() - 1 }));
            }
            Command::ReportPair(pair) => {
                // The change from one order of colours to the other is its own inverse.
                let Colours { fg, bg } = state.ink.pair(pair);
                let [fg, bg] = [fg, bg].map(|colour| {
                    colour.index().and_then(|index| Colour::of_pc(index).index()).unwrap_or_default()
                });
                self.vdu.chassis.send(format!("{fg} {bg}\n"));
            }
        }
        self.take_up_ink();
    }

    fn set_mode(&mut self, number: usize, switch: Switch) {
        let on = switch.is_on();
        match (number, self.dialect) {
            (6, _) => self.vdu.set_mode(Mode::Origin, on),
            (7, _) => self.vdu.set_mode(Mode::Wrap, on),
            (25, _) | (48, Dialect::Sco) => self.vdu.set_mode(Mode::Cursor, on),
            (32, Dialect::Bbs) => self.state.ink.muted.set(Attrs::BOLD, on),
            (33, Dialect::Bbs) => self.setup.bright_ground = switch,
            (35, Dialect::Bbs) => self.state.ink.muted.set(Attrs::BLINK, on),
            _ => self.vdu.chassis.unknown_commands += 1,
        }
    }

    /// Has the engine write as the ink says.
    pub(super) fn take_up_ink(&mut self) {
        let Style { attrs, colours } = self.state.ink.style(self.setup.bright_ground.is_on());
        self.vdu.state.writer.attrs = attrs;
        self.paint(colours);
    }

    fn paint(&mut self, Colours { fg, bg }: Colours) {
        self.vdu.chassis.paint(Paint { fg: Some(fg), bg: Some(bg) });
    }

    #[inline]
    fn is_reversed(&self) -> bool {
        self.vdu.state.writer.attrs.contains(Attrs::REVERSE)
    }

    /// Has the engine erase with what shows behind the text, or with the normal pair if the host has asked for that.
    fn use_fill(&mut self) {
        if self.state.fills_normal {
            self.paint(self.state.ink.normal());
        } else if self.is_reversed() {
            let behind = self.vdu.chassis.colours.fg.index().map_or(Colour::WHITE, Colour::new);
            self.vdu.chassis.paint(Paint::bg(behind));
        }
    }

    fn write(&mut self, code: u8) {
        self.show(if self.state.ink.font == Font::Flipped { code ^ 0x80 } else { code });
    }

    fn show(&mut self, code: u8) {
        self.vdu.put_character(glyph(code, self.vdu.chassis.encoding()));
    }
}

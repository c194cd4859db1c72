//! What each command and each mode does.

use super::V102;
use super::command::{Command, Shared};
use super::settings::Emulation;
use crate::emulator::{Engine, Guess};
use crate::screen::{Paint, Pen};
use crate::settings::Switch;
use crate::terminals::ansi::{MediaCopy, ROWS, Rendition, Set, represented};
use crate::terminals::vdu::{Action, Mode};

impl V102 {
    #[inline(always)]
    pub(super) fn execute(&mut self, command: &Command) {
        let (after_dle, in_vt52_mode) = (std::mem::take(&mut self.state.after_dle), self.in_vt52_mode());
        let vdu = &mut self.vdu;
        match *command {
            Command::Text(text) => vdu.text(text),
            Command::Shown(ref codes) => codes.iter().for_each(|&code| vdu.put(represented(code, vdu.pen()))),
            Command::Substitute => {
                vdu.put(Pen { charset: Set::LineDrawing.charset(), ..vdu.pen() }.cell(b'a'))
            }
            Command::Modern => {}
            Command::Unknown | Command::BoardControl(_) | Command::BoardEscape(_) | Command::BoardEntry => {
                vdu.chassis.unknown_commands += 1
            }
            Command::LineControl(code) => self.line_control(code, after_dle),

            Command::Shared(Shared(Action::NextLine))
                if self.maker.next_line_stops
                    && vdu.chassis.screen.cursor.row + 1 == ROWS
                    && vdu.state.region.end < ROWS => {}
            Command::Shared(Shared(Action::InsertLines(_) | Action::DeleteLines(_)))
                if in_vt52_mode && !vdu.chassis.guesses.makes(Guess::Vt52Lines) =>
            {
                vdu.chassis.unknown_commands += 1
            }
            Command::Shared(Shared(action)) => vdu.act(action),
            Command::Backspace => vdu.act(Action::Left(1)),
            Command::LineFeed(code) => vdu.line_feed(code),
            Command::Vt52Address { row, col } => {
                vdu.place(if row < ROWS { row } else { vdu.chassis.screen.cursor.row }, col)
            }

            Command::VideoAttributes(rendition, paint) => self.render(rendition, paint),
            Command::EndAttributes(rendition, paint, ended) => {
                self.render(rendition, paint);
                if self.vdu.chassis.guesses.makes(Guess::AttributeEnd) {
                    self.vdu.state.writer.attrs -= ended;
                }
            }
            Command::CharacterSet(shift, set) => {
                vdu.state.writer.sets[shift as usize] = set.unwrap_or(vdu.setup.charset).charset()
            }
            // G2 and G3 cannot be chosen: both are the set of Set-Up.
            Command::SingleShift => vdu.state.single_shift = Some(2),

            Command::Modes(switch, ref modes) => modes.iter().for_each(|mode| self.set_mode(mode.0, switch)),
            Command::EnterAnsi => (self.setup.emulation, vdu.state.writer.drawing) = (Emulation::Ansi, false),
            Command::NativePersonality => vdu.chassis.become_predecessor(),
            Command::Led(switch) => self.state.led = switch.is_on(),
            Command::ProgramFunctionKey { key, ref program } => {
                self.state.function_keys.program(key, program.clone())
            }
            Command::Report(report) => self.report(report),
            Command::Print(command) => self.print(command),
            // The tests pass, and end as a power-up does.
            Command::SelfTest | Command::Reset => self.reset(),
        }
    }

    #[inline(always)]
    fn render(&mut self, rendition: Rendition, paint: Paint) {
        let attrs = &mut self.vdu.state.writer.attrs;
        *attrs = rendition.applied_to(*attrs) & self.maker.attributes;
        self.vdu.chassis.paint(paint);
    }

    fn set_mode(&mut self, mode: Mode, switch: Switch) {
        let on = switch.is_on();
        match mode {
            Mode::Ansi => self.setup.emulation = if on { Emulation::Ansi } else { Emulation::Vt52 },
            Mode::Wide => {
                self.vdu.setup.columns = switch.into();
                self.vdu.change_columns();
            }
            _ => self.vdu.set_mode(mode, on),
        }
    }

    pub(super) fn print(&mut self, command: MediaCopy) {
        let exit = self.print_exits()[0].to_vec();
        self.vdu.print(command, &exit);
    }
}

//! What each command and each mode does.

use super::V102;
use super::command::{Command, Mode};
use super::settings::{Emulation, PrintExtent, PrintTerminator};
use crate::ascii::FF;
use crate::emulator::{Engine, Guess};
use crate::screen::{Cell, Pen, Pos, Tabs};
use crate::settings::Switch::{self, Off};
use crate::terminals::ansi::{MediaCopy, ROWS, Set, represented};

impl V102 {
    #[inline(always)]
    pub(super) fn execute(&mut self, command: &Command) {
        let cursor = self.chassis.screen.cursor;
        let after_dle = std::mem::take(&mut self.state.after_dle);
        match *command {
            Command::Text(text) => self.text(text),
            Command::Shown(ref codes) => {
                codes.iter().for_each(|&code| self.put(represented(code, self.pen())))
            }
            Command::Substitute => {
                self.put(Pen { charset: Set::LineDrawing.charset(), ..self.pen() }.cell(b'a'))
            }
            Command::Padding | Command::Modern => {}
            Command::Unknown | Command::BoardControl(_) | Command::BoardEscape(_) | Command::BoardEntry => {
                self.chassis.unknown_commands += 1
            }
            Command::Bell => self.chassis.bell(),
            Command::Flow(switch) => self.chassis.hear_flow(switch),
            Command::LineControl(code) => self.line_control(code, after_dle),

            Command::Backspace => self.place(cursor.row, cursor.col.saturating_sub(1)),
            Command::Tab => self.tab(),
            Command::LineFeed(code) => self.line_feed(code),
            Command::CarriageReturn => self.place(cursor.row, 0),
            Command::Up(count) => self.up(count),
            Command::Down(count) => self.down(count),
            Command::Right(count) => self.place(cursor.row, cursor.col + count),
            Command::Left(count) => self.place(cursor.row, cursor.col.saturating_sub(count)),
            Command::Address { row, col } => self.address(row, col),
            Command::Vt52Address { row, col } => self.place(if row < ROWS { row } else { cursor.row }, col),
            Command::Index => self.index(cursor.col),
            // Below the region there is no next line to go to (5.3.3.3).
            Command::NextLine if cursor.row + 1 == ROWS && self.state.region.end < ROWS => {}
            Command::NextLine => self.index(0),
            Command::ReverseIndex => self.reverse_index(),
            Command::SaveCursor => self.save_cursor(),
            Command::RestoreCursor => self.restore_cursor(),
            Command::ScrollingRegion { top, bottom } => self.set_region(top..ROWS.min(bottom + 1)),
            Command::SetTab => self.state.tabs.set(cursor.col),
            Command::ClearTab => self.state.tabs.clear(cursor.col),
            Command::ClearAllTabs => self.state.tabs = Tabs::NONE,

            Command::EraseInPage(portion) => {
                if cursor == Pos::default() {
                    self.chassis.guesses.note_clear(&self.chassis.screen);
                }
                self.erase_in_page(portion);
            }
            Command::EraseInLine(portion) => self.erase_in_line(portion),
            Command::InsertLines(_) | Command::DeleteLines(_)
                if self.in_vt52_mode() && !self.chassis.guesses.makes(Guess::Vt52Lines) =>
            {
                self.chassis.unknown_commands += 1
            }
            Command::InsertLines(_) | Command::DeleteLines(_) if !self.state.region.contains(&cursor.row) => {
            }
            Command::InsertLines(count) => {
                self.chassis.screen.scroll_down(cursor.row..self.state.region.end, count, Cell::BLANK);
                self.place(cursor.row, 0);
            }
            Command::DeleteLines(count) => self.delete_lines(count),
            Command::DeleteCharacters(count) => self.delete_characters(count),
            Command::CharacterSize(size) => {
                self.chassis.screen.resize_line(cursor.row, size);
                self.state.wrap_due = false;
            }
            Command::ScreenAlignment => {
                self.change_columns();
                self.chassis.screen.fill(self.chassis.screen.lines(0..ROWS), Pen::default().cell(b'E'));
            }

            Command::VideoAttributes(rendition) => self.state.writer.render(rendition),
            Command::EndAttributes(rendition, ended) => {
                self.state.writer.render(rendition);
                if self.chassis.guesses.makes(Guess::AttributeEnd) {
                    self.state.writer.attrs -= ended;
                }
            }
            Command::CharacterSet(shift, set) => {
                self.state.writer.sets[shift as usize] = set.unwrap_or(self.ansi.charset);
            }
            Command::Shift(shift) => self.state.writer.shift = shift,
            Command::SingleShift => self.state.single_shift = true,
            Command::Vt52Graphics(switch) => self.state.vt52_graphics = switch.is_on(),

            Command::Modes(switch, ref modes) => modes.iter().for_each(|&mode| self.set_mode(mode, switch)),
            Command::EnterAnsi => (self.setup.emulation, self.state.vt52_graphics) = (Emulation::Ansi, false),
            Command::NativePersonality => self.chassis.become_predecessor(),
            Command::AlternateKeypad(switch) => self.chassis.alternate_keypad = switch.is_on(),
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

    fn set_mode(&mut self, mode: Mode, switch: Switch) {
        let on = switch.is_on();
        match mode {
            Mode::KeyboardAction => self.chassis.keyboard_lock = switch.is_on(),
            Mode::ControlRepresentation => self.ansi.control_representation = switch,
            Mode::InsertReplace => self.state.insert = switch.is_on(),
            Mode::NoLocalEcho => self.ansi.local_echo = (!on).into(),
            Mode::AutoNewLine => self.ansi.new_line = switch,
            Mode::CursorKey => self.state.cursor_keys = switch.is_on(),
            Mode::Ansi => self.setup.emulation = if on { Emulation::Ansi } else { Emulation::Vt52 },
            Mode::Column => {
                self.ansi.columns = switch.into();
                self.change_columns();
            }
            Mode::SmoothScroll => self.chassis.setup.smooth_scroll = switch,
            Mode::ReverseVideo => self.chassis.setup.reverse_video = switch,
            Mode::Origin => {
                self.ansi.origin = switch;
                self.address(0, 0);
            }
            Mode::AutoLineWrap => self.chassis.setup.auto_wrap = switch,
            Mode::AutoRepeat => self.ansi.auto_repeat = switch,
            Mode::PrintFormFeed => {
                self.setup.print_terminator =
                    if on { PrintTerminator::FormFeed } else { PrintTerminator::None };
            }
            Mode::PrintExtent => {
                self.setup.print_extent = if on { PrintExtent::Screen } else { PrintExtent::Region }
            }
        }
    }

    /// Starts afresh on a blank screen of the width that is set.
    pub(super) fn change_columns(&mut self) {
        self.chassis.screen.reformat(ROWS, self.ansi.columns.count());
        self.set_region(0..ROWS);
    }

    pub(super) fn print(&mut self, command: MediaCopy) {
        if command == MediaCopy::Controller(Off) {
            let exit = self.print_exits()[0];
            return self.ansi.end_print_mode(&mut self.chassis, exit);
        }
        let rows =
            if self.setup.print_extent == PrintExtent::Region { self.state.region.clone() } else { 0..ROWS };
        let terminator = (self.setup.print_terminator == PrintTerminator::FormFeed).then_some(FF);
        self.ansi.media_copy(&mut self.chassis, command, rows, terminator);
    }
}

//! What each command and each mode does.

use std::ops::Range;

use super::command::{Command, Mode};
use super::edit::Edit;
use super::qualifiers::Qualifiers;
use super::{State, V400};
use crate::ascii::LF;
use crate::emulator::{Engine, PrintMode};
use crate::screen::Pen;
use crate::settings::{AsciiCode, Switch};
use crate::terminals::ansi::{MediaCopy, ROWS, represented};

impl V400 {
    #[inline]
    pub(super) fn execute(&mut self, command: &Command) {
        let cursor = self.chassis.screen.cursor;
        match *command {
            Command::Text(text) => self.text(text),
            Command::Shown(ref codes) => codes
                .iter()
                .for_each(|&code| self.put(represented(code, self.state.writer.pen(self.chassis.colours)))),
            Command::Modern | Command::Padding => {}
            Command::Unknown => self.chassis.unknown_commands += 1,
            Command::Bell => self.chassis.bell(),

            Command::Flow(switch) => self.chassis.hear_flow(switch),
            Command::StartOfMessage => self.lock_keyboard(|state| state.in_message = true),
            Command::EndOfMessage => self.lock_keyboard(|state| state.in_message = false),
            Command::TurnAround(ref command) => {
                self.execute(&Command::EndOfMessage);
                self.execute(command);
            }

            Command::Backspace => self.backspace(),
            Command::LineFeed => {
                self.ansi.leave_line(&mut self.chassis, LF);
                self.index(if self.ansi.new_line.is_on() { 0 } else { cursor.col });
            }
            Command::FormFeed => self.form_feed(),
            Command::CarriageReturn => self.place(cursor.row, 0),
            Command::Up(count) => self.lines_down(-count.cast_signed(), cursor.col),
            Command::Down(count) => self.lines_down(count.cast_signed(), cursor.col),
            Command::PreviousLine(count) => self.lines_down(-count.cast_signed(), 0),
            Command::NextLine(count) => self.lines_down(count.cast_signed(), 0),
            Command::Right(count) => self.columns_right(count.cast_signed()),
            Command::Left(count) => self.columns_right(-count.cast_signed()),
            Command::Position { row, col } if self.is_paged() => {
                self.place(row.min(self.chassis.screen.memory().end - 1), col)
            }
            Command::Address { row, col } | Command::Position { row, col } => self.address(row, col),
            Command::HorizontalAbsolute(col) => self.place(cursor.row, col),
            Command::HorizontalRelative(count) => self.place(cursor.row, cursor.col + count),
            Command::VerticalAbsolute(row) if self.in_sight() => self.address(row, cursor.col),
            Command::VerticalAbsolute(row) => self.place_on_page(self.page_rows().start + row),
            Command::VerticalRelative(count) => self.place_on_page(cursor.row + count),
            Command::Index => self.index(cursor.col),
            Command::ReverseIndex => self.reverse_index(cursor.col),
            Command::SaveCursor => self.state.saved = (cursor, self.state.writer),
            Command::RestoreCursor => {
                let at;
                (at, self.state.writer) = self.state.saved;
                self.place(at.row.min(self.chassis.screen.memory().end - 1), at.col);
                self.chassis.screen.follow_cursor();
            }
            Command::ScrollingRegion { top, bottom } => self.set_region(top..ROWS.min(bottom + 1)),

            Command::HorizontalTab => self.tab(1, Self::index),
            Command::Tab(count) if self.is_paged() => self.tab(count, |this, col| this.lines_down(1, col)),
            Command::Tab(count) => self.tab(count, Self::index),
            Command::BackTab(count) => self.back_tab(count),
            Command::SetTab => self.set_tab(),
            Command::ClearTabs(reach) => self.clear_tabs(reach),

            Command::EraseInPage(portion) => self.erase_with_codes(portion, self.bounds()),
            Command::EraseInLine(portion) => self.erase_with_codes(portion, self.chassis.screen.this_line()),
            Command::EraseInArea(portion) => self.erase_in_area(portion),
            Command::EraseInField(portion) => self.erase_in_field(portion),
            Command::EraseCharacters(count) => self.erase_characters(count),
            Command::InsertLines(count) => self.edit_lines(Edit::Insert, count),
            Command::DeleteLines(count) => self.edit_lines(Edit::Delete, count),
            Command::InsertCharacters(count) => self.edit_characters(Edit::Insert, count),
            Command::DeleteCharacters(count) => self.edit_characters(Edit::Delete, count),
            Command::EditingExtent(extent) => self.setup.extent = extent,
            Command::CharacterSize(size) => {
                self.chassis.screen.resize_line(cursor.row, size);
                self.state.wrap_due = false;
            }
            Command::ScreenAlignment => {
                let window = self.chassis.screen.lines(self.chassis.screen.window());
                self.chassis.screen.wipe(window.clone());
                self.chassis.screen.fill(window, Pen::default().cell(b'E'));
            }

            Command::VideoAttributes(rendition, paint) => {
                self.state.writer.render(rendition);
                self.chassis.paint(paint);
            }
            Command::CharacterSets(sets) => self.state.writer.sets = sets,
            Command::SecondCharacterSet(set) => self.state.writer.sets[1] = set,
            Command::Shift(shift) => self.state.writer.shift = shift,

            Command::DefineArea(qualifiers) => {
                self.wrap_for_area();
                self.define_area(qualifiers);
            }
            Command::ClearAreaCodes(reach) => self.clear_area_codes(reach),
            Command::ClearFlags(flags) => {
                self.clear_flags(self.chassis.screen.lines(self.chassis.screen.memory()), flags)
            }
            Command::RemoteTransmit if self.block() && self.chassis.may_read_back() => self.transmit(),
            Command::RemoteTransmit => {}
            Command::CommunicationCodes(codes) => self.set_communication_codes(codes),

            Command::ScrollUp(count) => self.move_window(self.chassis.screen.window().start + count),
            Command::ScrollDown(count) => {
                self.move_window(self.chassis.screen.window().start.saturating_sub(count))
            }
            Command::NextPage(count) => self.next_page(count),
            Command::PreviousPage(count) => self.previous_page(count),

            Command::Modes(switch, ref modes) => modes.iter().for_each(|&mode| self.set_mode(mode, switch)),
            Command::Led(switch) => self.state.led = switch.is_on(),
            Command::ProgramFunctionKey { key, ref codes } => {
                self.state.function_keys[key] = Some(codes.clone())
            }
            Command::ResetFunctionKeys => self.reset_function_keys(),
            Command::Report(report) => self.report(report),
            Command::Print(command) => self.print(command),
            Command::PrintAll => self.print_rows(MediaCopy::Page, self.chassis.screen.memory()),
            // The tests pass, and end as a power-up does.
            Command::SelfTest | Command::Reset => self.reset(),
        }
    }

    fn set_mode(&mut self, mode: Mode, switch: Switch) {
        match mode {
            Mode::GuardedAreaTransfer => self.setup.guarded_area_transfer = switch,
            Mode::KeyboardAction => self.lock_keyboard(|state| state.keyboard_action = switch.is_on()),
            Mode::ControlRepresentation => self.ansi.control_representation = switch,
            Mode::InsertReplace => self.state.insert = switch.is_on(),
            Mode::Erasure => self.setup.erasure = switch,
            Mode::VerticalEditing => self.setup.vertical_editing = switch,
            Mode::HorizontalEditing => self.setup.horizontal_editing = switch,
            Mode::Character => self.setup.block_mode = switch.is_off().into(),
            Mode::MultipleAreaTransfer => self.setup.multiple_area_transfer = switch,
            Mode::TransferTermination => self.setup.transfer_termination = switch,
            Mode::EditBoundary => self.setup.edit_boundary = switch,
            Mode::NewLine => self.ansi.new_line = switch,
            Mode::LineTransmit => self.setup.line_transmit = switch,
            Mode::PageTransfer => self.setup.page_transfer = switch,
            Mode::Protect => self.state.protect = switch.is_on(),
            Mode::AutoTab => self.setup.auto_tab = switch,
            Mode::ModifiedDataAreaTransfer => self.setup.modified_area_transfer = switch,
            Mode::Column if self.ansi.columns == switch.into() => {}
            Mode::Column => {
                self.ansi.columns = switch.into();
                self.reformat();
            }
            Mode::Scrolling => self.chassis.setup.smooth_scroll = switch,
            Mode::Screen => self.chassis.setup.reverse_video = switch,
            Mode::Origin => self.ansi.origin = switch,
            Mode::Autowrap => self.chassis.setup.auto_wrap = switch,
            Mode::Autorepeat => self.ansi.auto_repeat = switch,
            Mode::TransmitRequest => self.setup.transmit_request = switch,
        }
    }

    /// Either cause locks the keyboard. If the user has lifted the lock, both are forgotten.
    fn lock_keyboard(&mut self, change: impl FnOnce(&mut State)) {
        if !self.chassis.keyboard_lock {
            (self.state.in_message, self.state.keyboard_action) = (false, false);
        }
        change(&mut self.state);
        self.chassis.keyboard_lock = self.state.in_message || self.state.keyboard_action;
    }

    fn set_communication_codes(&mut self, codes: [u8; 7]) {
        let setup = &mut *self.setup;
        [
            setup.start_of_message,
            setup.area_separator,
            setup.first_end_of_line,
            setup.second_end_of_line,
            setup.first_end_of_message,
            setup.second_end_of_message,
            setup.turnaround,
        ] = codes.map(AsciiCode);
    }

    /// Starts afresh on a blank memory of the size that is set.
    pub(super) fn reformat(&mut self) {
        self.chassis.screen.reformat(self.setup.pages.lines(), self.ansi.columns.count());
        (self.state.region, self.state.wrap_due, self.state.first_area) =
            (0..ROWS, false, Qualifiers::empty());
    }

    pub(super) fn print(&mut self, command: MediaCopy) {
        self.print_rows(command, self.chassis.screen.window());
    }

    /// Lines and pages are not printed in copy or controller mode (7.3.1).
    fn print_rows(&mut self, command: MediaCopy, rows: Range<usize>) {
        let from_screen = matches!(command, MediaCopy::Page | MediaCopy::Line(_) | MediaCopy::Lines(..));
        if !from_screen || self.chassis.print_mode == PrintMode::Off {
            self.ansi.media_copy(&mut self.chassis, command, rows, None);
        }
    }
}

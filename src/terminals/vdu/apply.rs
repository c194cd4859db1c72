//! What each action does.

use super::print::{PrintExtent, PrintTerminator};
use super::{Action, Mode, SavedCursor, Vdu, Writer};
use crate::ascii::{CR, LF};
use crate::emulator::{PrintMode, trimmed};
use crate::screen::{Attrs, Cell, Paint, Pen, Portion, Pos, Row, Screen, Size, Tabs};
use crate::settings::Switch;
use crate::terminals::ansi::{COLS, Shift, port_report};

impl Vdu {
    /// Reports and the reset are each terminal's own, and are unknown here.
    #[inline(always)]
    pub fn act(&mut self, action: Action) {
        if self.state.status.is_some() && self.act_on_status(action) {
            return;
        }
        let Pos { row, col } = self.chassis.screen.cursor;
        match action {
            Action::CarriageReturn => self.retrace(self.line_start()),
            Action::LineFeed => self.line_feed(LF),
            Action::NextLine => self.index(self.line_start()),
            Action::Index => self.index(col),
            Action::ReverseIndex => self.reverse_index(),
            Action::Up(count) => self.up(count, col),
            Action::Down(count) => self.down(count, col),
            Action::LinesUp(count) => self.up(count, self.line_start()),
            Action::LinesDown(count) => self.down(count, self.line_start()),
            Action::Left(1) if col == 0 && row > 0 && self.traits.wraps_back => {
                self.place(row - 1, usize::MAX)
            }
            Action::Left(count) => self.retrace(col.saturating_sub(count).max(self.line_start())),
            Action::Right(count) => self.place(row, (col + count).min(self.columns().end - 1)),
            Action::Address(row, col) => self.address(row, col),
            Action::Row(row) => self.address(row, col.saturating_sub(self.origin().col)),
            Action::Column(col) => self.place(row, self.column(col)),
            Action::Attributes(change) => self.change_attributes(change),
            Action::EraseInLine(portion) => self.erase_in_line(portion),
            Action::Nothing | Action::Define(..) => {}
            _ => self.act_rarely(action),
        }
    }

    #[inline(never)]
    fn act_rarely(&mut self, action: Action) {
        let (blank, screen, state) = (self.blank(), &mut self.chassis.screen, &mut self.state);
        let (Pos { row, col }, Size { rows, cols }) = (screen.cursor, screen.size());
        let page = screen.lines(0..rows);
        match action {
            Action::Bell => self.chassis.bell(),
            Action::Flow(switch) => self.chassis.hear_flow(switch),
            Action::SaveCursor => {
                let (writer, wrap_due) = (state.writer, state.wrap_due);
                state.saved = SavedCursor {
                    at: screen.cursor,
                    writer,
                    colours: self.chassis.colours,
                    origin: self.setup.origin,
                    wrap_due,
                    single_shift: state.single_shift,
                };
            }
            Action::RestoreCursor => self.restore_cursor(),
            Action::Tab(count) => self.tab(count),
            Action::BackTab(count) => self.back_tab(count),
            Action::SetTab => state.tabs.set(col),
            Action::ClearTab => state.tabs.clear(col),
            Action::ClearAllTabs => state.tabs = Tabs::NONE,
            Action::Region(top, bottom) if top + self.traits.least_region <= bottom.min(rows - 1) + 1 => {
                self.set_region(top, bottom);
                self.address(0, 0);
            }
            Action::Margins(left, right) => {
                self.set_margins(left, right);
                self.address(0, 0);
            }
            Action::Margin(side, place) => self.set_margin(side, place),

            Action::Indexes(count) => (0..count).for_each(|_| self.index(col)),
            Action::ReverseIndexes(count) => (0..count).for_each(|_| self.reverse_index()),
            Action::ScrollUp(count) => (0..count.min(rows)).for_each(|_| self.roll()),
            Action::ScrollDown(count) => self.scroll_down(self.state.region.clone(), count),
            Action::ScrollLeft(count) => self.scroll_across(Screen::shift_left, count),
            Action::ScrollRight(count) => self.scroll_across(Screen::shift_right, count),
            Action::Clear => {
                let protecting = std::mem::take(&mut state.protecting);
                self.clear();
                self.state.protecting = protecting;
            }
            Action::ClearAll => {
                self.set_mode(Mode::Protect, false);
                self.set_mode(Mode::WriteProtect, false);
                self.clear();
            }
            Action::ClearUnprotected => self.clear(),
            Action::ClearLine => {
                self.erase_in_line(Portion::All);
                self.place(row, 0);
            }
            Action::Fill(code) => {
                self.start_afresh();
                self.chassis.screen.fill(page, Pen::default().cell(code));
            }
            Action::EraseField => {
                screen.fill(screen.here()..screen.field_end(screen.here()..page.end), Cell::BLANK)
            }
            Action::EraseInPage(portion) => self.erase_in_page(portion),
            Action::EraseCharacters(count) => {
                screen.fill(screen.here()..screen.this_line().end.min(screen.here() + count), blank);
                state.wrap_due = false;
            }
            Action::InsertLines(count) => self.edit_lines(Self::scroll_down, count),
            Action::DeleteLines(count) => self.edit_lines(Self::delete_lines, count),
            // An entry that has both wants `ich1` before each character of insert mode.
            Action::InsertCharacters(1) if state.insert && self.traits.inserts_twice => {}
            Action::InsertCharacters(count) => self.insert_characters(count),
            Action::DeleteCharacters(count) => self.delete_characters(count),

            Action::Repeat(code, count) => (0..count).for_each(|_| self.character(code)),
            Action::RepeatLast(count) => self.repeat_last(count.min(rows * cols)),
            Action::PenAttributes(change) => state.writer.attrs = change.applied_to(state.writer.attrs),
            Action::Underline => self.underline(),
            Action::LineSize(size) => {
                screen.resize_line(row, size);
                state.wrap_due = false;
            }
            Action::Designate(shift, set) => {
                state.writer.sets[shift as usize] = set.charset();
                // An entry's `smacs` may be X3.64's too, and then either way out must end it.
                state.writer.drawing &= shift != Shift::G0;
            }
            Action::Mode(mode, switch) => self.set_mode(mode, switch.is_on()),
            Action::Toggle(mode) => self.set_mode(mode, !self.is_in(mode)),

            Action::EnterStatus(col) => {
                screen.status.resize(1, Row::new(cols));
                screen.status[0].cells[col.min(cols)..].fill(Cell::BLANK);
                state.status = Some(col);
            }
            Action::LeaveStatus => state.status = None,
            Action::ClearStatus => screen.status.clear(),
            Action::PrintScreen => self.print_screen(),
            Action::ReportCondition => self.chassis.send(b"\x1b[0n"),
            Action::ReportPrinter => self.chassis.send(b"\x1b[?10n"),
            Action::ReportParameters(request) => {
                self.chassis.send(format!("\x1b[{};{};1;0x", request + 2, port_report(self.chassis.port)))
            }
            Action::SoftReset => {
                (state.writer, state.insert, self.setup.origin) =
                    (Writer::new(&self.setup), false, Switch::Off);
                (state.region, state.margins, self.chassis.cursor_shown) = (0..rows, None, true);
                self.chassis.paint(Paint::RESET);
            }
            _ => self.chassis.unknown_commands += 1,
        }
    }

    /// Starts afresh on a blank screen of the width that is set.
    pub fn change_columns(&mut self) {
        self.chassis.screen.reformat(self.chassis.screen.rows(), self.setup.columns.count());
        self.start_afresh();
    }

    /// A blank screen, with no region and no margins.
    fn start_afresh(&mut self) {
        (self.state.region, self.state.margins) = (self.chassis.screen.window(), None);
        self.clear();
    }

    pub fn is_in(&self, mode: Mode) -> bool {
        let (chassis, setup, state) = (&self.chassis, &self.setup, &self.state);
        match mode {
            Mode::Insert => state.insert,
            Mode::Wrap => chassis.setup.auto_wrap.is_on(),
            Mode::Origin => setup.origin.is_on(),
            Mode::Cursor => chassis.cursor_shown,
            Mode::ReverseVideo => chassis.setup.reverse_video.is_on(),
            Mode::Labels => !state.hides_labels,
            Mode::Keypad => chassis.alternate_keypad,
            Mode::Print | Mode::Copy => chassis.print_mode != PrintMode::Off,
            Mode::WriteProtect => state.writer.attrs.contains(Attrs::PROTECTED),
            Mode::Protect => state.protecting,
            Mode::NewLine => setup.new_line.is_on(),
            Mode::Margins => state.margins.is_some(),
            Mode::Wide => chassis.screen.cols() > COLS,
            Mode::Ansi => !state.is_vt52,
            Mode::Drawing => state.writer.drawing,
            Mode::SecondSet => state.writer.shift == 1,
            Mode::KeyboardLock => chassis.keyboard_lock,
            Mode::Monitor => setup.control_representation.is_on(),
            Mode::NoLocalEcho => setup.local_echo.is_off(),
            Mode::CursorKeys => state.cursor_keys,
            Mode::SmoothScroll => chassis.setup.smooth_scroll.is_on(),
            Mode::AutoRepeat => setup.auto_repeat.is_on(),
            Mode::PrintFormFeed => self.page_setup.terminator == PrintTerminator::FormFeed,
            Mode::PrintExtent => self.page_setup.extent == PrintExtent::Screen,
        }
    }

    pub fn set_mode(&mut self, mode: Mode, on: bool) {
        let (chassis, state) = (&mut self.chassis, &mut self.state);
        match mode {
            Mode::Insert => state.insert = on,
            Mode::Wrap => chassis.setup.auto_wrap = on.into(),
            Mode::Origin => {
                self.setup.origin = on.into();
                self.address(0, 0);
            }
            Mode::Cursor => chassis.cursor_shown = on,
            Mode::ReverseVideo => chassis.setup.reverse_video = on.into(),
            Mode::Labels => state.hides_labels = !on,
            Mode::Keypad => chassis.alternate_keypad = on,
            Mode::Print if on && self.traits.has_printer => chassis.set_print_mode(PrintMode::Transparent),
            Mode::Copy if on && self.traits.has_printer => chassis.set_print_mode(PrintMode::Copy),
            Mode::Print | Mode::Copy => chassis.set_print_mode(PrintMode::Off),
            Mode::WriteProtect => state.writer.attrs.set(Attrs::DIM | Attrs::PROTECTED, on),
            Mode::Protect => state.protecting = on,
            Mode::NewLine => self.setup.new_line = on.into(),
            Mode::Margins => _ = state.margins.take_if(|_| !on),
            Mode::Wide => self.start_afresh(),
            Mode::Ansi => state.is_vt52 = !on,
            // Where an entry's `smacs` is X3.64's shift too, either way out must end it.
            Mode::Drawing | Mode::SecondSet => {
                if self.traits.drawing.is_some() {
                    (state.writer.drawing, state.writer.shift) = (false, 0);
                }
                if mode == Mode::Drawing { state.writer.drawing = on } else { state.writer.shift = on.into() }
            }
            Mode::KeyboardLock => chassis.keyboard_lock = on,
            Mode::Monitor => self.setup.control_representation = on.into(),
            Mode::NoLocalEcho => self.setup.local_echo = (!on).into(),
            Mode::CursorKeys => state.cursor_keys = on,
            Mode::SmoothScroll => chassis.setup.smooth_scroll = on.into(),
            Mode::AutoRepeat => self.setup.auto_repeat = on.into(),
            Mode::PrintFormFeed => {
                self.page_setup.terminator =
                    if on { PrintTerminator::FormFeed } else { PrintTerminator::None }
            }
            Mode::PrintExtent => {
                self.page_setup.extent = if on { PrintExtent::Screen } else { PrintExtent::Region }
            }
        }
    }

    fn print_screen(&mut self) {
        let mut page = Vec::new();
        for row in self.chassis.screen.window() {
            trimmed(&self.chassis.screen.row(row).cells)
                .iter()
                .for_each(|cell| self.chassis.print_cell(cell, &mut page));
            page.extend([CR, LF]);
        }
        self.chassis.print_job(page);
    }
}

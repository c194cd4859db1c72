//! What each action does.

use super::action::{Action, Mode};
use super::engine::{Described, Saved, Style};
use super::kin::{Kin, Vt52};
use crate::ascii::{CR, LF};
use crate::emulator::{Engine, PrintMode, trimmed};
use crate::screen::{Attrs, Cell, Pen, Portion, Pos, Row, Screen, Size, Tabs};
use crate::terminals::ansi::Shift;

impl Described {
    #[inline(always)]
    pub(super) fn act(&mut self, action: Action) {
        if self.state.status.is_some() && self.act_on_status(action) {
            return;
        }
        let Pos { row, col } = self.chassis.screen.cursor;
        match action {
            Action::CarriageReturn => self.retrace(self.line_start()),
            Action::LineFeed if !self.state.new_line => self.index(col),
            Action::LineFeed | Action::NextLine => self.index(self.line_start()),
            Action::Index => self.index(col),
            Action::ReverseIndex => self.reverse_index(),
            Action::Up(count) => self.up(count, col),
            Action::Down(count) => self.down(count, col),
            Action::LinesUp(count) => self.up(count, self.line_start()),
            Action::LinesDown(count) => self.down(count, self.line_start()),
            Action::Left(1) if col == 0 && row > 0 && self.rules.wraps_back => {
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
        let (screen, state) = (&mut self.chassis.screen, &mut self.state);
        let (Pos { row, col }, Size { rows, cols }) = (screen.cursor, screen.size());
        let page = screen.lines(0..rows);
        match action {
            Action::Bell => self.chassis.bell(),
            Action::Flow(switch) => self.chassis.hear_flow(switch),
            Action::SaveCursor => {
                state.saved = Saved {
                    at: screen.cursor,
                    style: state.style,
                    origin: state.origin,
                    wrap_due: state.wrap_due,
                }
            }
            Action::RestoreCursor => {
                let Saved { at, style, origin, wrap_due } = state.saved;
                (state.style, state.origin) = (style, origin);
                self.place(at.row, at.col);
                self.state.wrap_due = wrap_due;
            }
            Action::Tab(count) => self.tab(count),
            Action::BackTab(count) => self.back_tab(count),
            Action::SetTab => state.tabs.set(col),
            Action::ClearTab => state.tabs.clear(col),
            Action::ClearAllTabs => state.tabs = Tabs::NONE,
            Action::Region(top, bottom) if top <= bottom.min(rows - 1) => {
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
                screen.fill(screen.here()..screen.this_line().end.min(screen.here() + count), Cell::BLANK)
            }
            Action::InsertLines(count) => self.edit_lines(Self::scroll_down, count),
            Action::DeleteLines(count) => self.edit_lines(Self::scroll_up, count),
            // An entry that has both wants `ich1` before each character of insert mode.
            Action::InsertCharacters(1) if state.insert && self.rules.inserts_twice => {}
            Action::InsertCharacters(count) => self.edit_characters(Screen::shift_right, count),
            Action::DeleteCharacters(count) => self.edit_characters(Screen::shift_left, count),

            Action::Repeat(code, count) => (0..count).for_each(|_| self.character(code)),
            Action::RepeatLast(count) => {
                let last = state.last_written;
                last.into_iter().cycle().take(count.min(rows * cols)).for_each(|cell| self.put(cell));
            }
            Action::Underline => self.underline(),
            Action::LineSize(size) => {
                screen.resize_line(row, size);
                state.wrap_due = false;
            }
            Action::Designate(shift, set) => {
                state.style.sets[shift as usize] = set;
                // An entry's `smacs` may be X3.64's too, and then either way out must end it.
                state.style.drawing &= shift != Shift::G0;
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
            Action::ReportCursor => self.report_cursor(),
            Action::ReportCondition => self.chassis.send(b"\x1b[0n"),
            Action::Identify => self.identify(),
            Action::SoftReset => {
                (state.style, state.insert, state.origin) = (Style::default(), false, false);
                (state.region, state.margins, self.chassis.cursor_shown) = (0..rows, None, true);
            }
            Action::Reset => self.reset(),
            _ => self.chassis.unknown_commands += 1,
        }
    }

    /// A blank screen, with no region and no margins.
    fn start_afresh(&mut self) {
        (self.state.region, self.state.margins) = (self.chassis.screen.window(), None);
        self.clear();
    }

    /// Says whether `action` is dealt with. One that leaves the line ends the text for it.
    #[cold]
    fn act_on_status(&mut self, action: Action) -> bool {
        let (Some(col), Some(line)) = (&mut self.state.status, self.chassis.screen.status.first_mut()) else {
            self.state.status = None;
            return false;
        };
        match action {
            Action::CarriageReturn => *col = 0,
            Action::Column(new) => *col = new,
            Action::Left(count) => *col = col.saturating_sub(count),
            Action::Right(count) => *col += count,
            Action::EraseInLine(Portion::ToEnd) => {
                line.cells.iter_mut().skip(*col).for_each(|cell| *cell = Cell::BLANK)
            }
            Action::EraseInLine(_) => line.cells.fill(Cell::BLANK),
            Action::Attributes(_)
            | Action::Mode(..)
            | Action::Nothing
            | Action::Flow(_)
            | Action::Unknown
            | Action::Repeat(..) => return false,
            _ => {
                self.state.status = None;
                return false;
            }
        }
        true
    }

    fn is_in(&self, mode: Mode) -> bool {
        match mode {
            Mode::Insert => self.state.insert,
            Mode::Wrap => self.chassis.setup.auto_wrap.is_on(),
            Mode::Labels => !self.state.hides_labels,
            _ => self.chassis.print_mode != PrintMode::Off,
        }
    }

    pub(super) fn set_mode(&mut self, mode: Mode, on: bool) {
        let (chassis, state) = (&mut self.chassis, &mut self.state);
        match mode {
            Mode::Insert => state.insert = on,
            Mode::Wrap => chassis.setup.auto_wrap = on.into(),
            Mode::Origin => {
                state.origin = on;
                self.address(0, 0);
            }
            Mode::Cursor => chassis.cursor_shown = on,
            Mode::ReverseVideo => chassis.setup.reverse_video = on.into(),
            Mode::Labels => state.hides_labels = !on,
            Mode::Keypad => chassis.alternate_keypad = on,
            Mode::Print if on && !self.rules.print_exits.is_empty() => {
                chassis.set_print_mode(PrintMode::Transparent)
            }
            Mode::Copy if on && !self.rules.print_exits.is_empty() => chassis.set_print_mode(PrintMode::Copy),
            Mode::Print | Mode::Copy => chassis.set_print_mode(PrintMode::Off),
            Mode::WriteProtect => state.style.attrs.set(Attrs::DIM | Attrs::PROTECTED, on),
            Mode::Protect => state.protecting = on,
            Mode::NewLine => state.new_line = on,
            Mode::Margins => _ = state.margins.take_if(|_| !on),
            Mode::Wide => self.start_afresh(),
            Mode::Ansi => state.is_vt52 = !on,
            Mode::Drawing => (state.style.drawing, state.style.shifted) = (on, false),
            Mode::SecondSet => (state.style.shifted, state.style.drawing) = (on, false),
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

    /// `u6` is written for reading, and so may name no parameters. They are then the row and the column.
    fn report_cursor(&mut self) {
        let (cursor, origin) = (self.chassis.screen.cursor, self.origin());
        let at =
            Pos { row: cursor.row.saturating_sub(origin.row), col: cursor.col.saturating_sub(origin.col) };
        self.chassis.send(match self.rules.entry.formula("u6").filter(|_| !self.rules.kin.is_x364()) {
            Some(formula) => formula.with(&[at.row, at.col]),
            None => self.rules.kin.cursor_report(at),
        });
    }

    /// `u8` is the answer, unless it is a pattern that several answers fit.
    fn identify(&mut self) {
        let kin = if self.state.is_vt52 { Kin::Vt52(Vt52::Dec) } else { self.rules.kin };
        let is_literal = |answer: &Vec<u8>| !answer.contains(&b'%') && !answer.ends_with(b"]");
        let own = self.rules.entry.plain("u8").filter(|answer| is_literal(answer) && !self.state.is_vt52);
        self.chassis.send(own.unwrap_or_else(|| kin.identity().to_vec()));
    }
}

//! What each action does.

use super::action::{Action, Mode};
use super::engine::Described;
use crate::ascii::{CR, LF};
use crate::emulator::{Engine, PrintMode, trimmed};
use crate::screen::{Cell, Portion, Pos, Row, Size, Tabs};

impl Described {
    #[inline(always)]
    pub(super) fn act(&mut self, action: Action) {
        if self.state.status.is_some() && self.act_on_status(action) {
            return;
        }
        let (screen, region) = (&mut self.chassis.screen, self.state.region.clone());
        let (Pos { row, col }, Size { rows, cols }) = (screen.cursor, screen.size());
        let (top, bottom) =
            if region.contains(&row) { (region.start, region.end - 1) } else { (0, rows - 1) };
        let origin = if self.state.origin { region.start } else { 0 };
        match action {
            Action::CarriageReturn => self.place(row, 0),
            Action::NextLine => self.index(0),
            Action::Index => self.index(col),
            Action::ReverseIndex if row == region.start => screen.scroll_down(region, 1, Cell::BLANK),
            Action::ReverseIndex => self.place(row.saturating_sub(1), col),
            Action::Up(count) => self.place(row.saturating_sub(count).max(top), col),
            Action::Down(count) => self.place((row + count).min(bottom), col),
            Action::LinesUp(count) => self.place(row.saturating_sub(count).max(top), 0),
            Action::LinesDown(count) => self.place((row + count).min(bottom), 0),
            Action::Left(1) if col == 0 && row > 0 && self.rules.wraps_back => self.place(row - 1, cols - 1),
            Action::Left(count) => self.place(row, col.saturating_sub(count)),
            Action::Right(count) => self.place(row, col + count),
            Action::Address(row, col) => self.place(origin + row, col),
            Action::Row(row) => self.place(origin + row, col),
            Action::Column(col) => self.place(row, col),
            Action::Attributes(change) => self.change_attributes(change),
            Action::EraseInLine(portion) => {
                screen.fill(portion.of(screen.this_line(), screen.here()), Cell::BLANK)
            }
            Action::Nothing | Action::Define(..) => {}
            _ => self.act_rarely(action),
        }
    }

    #[inline(never)]
    fn act_rarely(&mut self, action: Action) {
        let (screen, state) = (&mut self.chassis.screen, &mut self.state);
        let (Pos { row, col }, Size { rows, cols }, region) =
            (screen.cursor, screen.size(), state.region.clone());
        let (rest_of_line, page) = (screen.here()..screen.this_line().end, screen.lines(0..rows));
        let below = row..if region.contains(&row) { region.end } else { rows };
        match action {
            Action::Bell => self.chassis.bell(),
            Action::SaveCursor => state.saved = (screen.cursor, state.style),
            Action::RestoreCursor => {
                let (at, style) = state.saved;
                state.style = style;
                self.place(at.row, at.col);
            }
            Action::Tab(count) => {
                screen.cursor.col = state.tabs.among(col + 1..cols).nth(count - 1).unwrap_or(cols - 1)
            }
            Action::BackTab(count) => {
                let stop = state.tabs.among(0..col).nth_back(count - 1);
                self.place(row, stop.unwrap_or(0));
            }
            Action::SetTab => state.tabs.set(col),
            Action::ClearTab => state.tabs.clear(col),
            Action::ClearAllTabs => state.tabs = Tabs::NONE,
            Action::Region(top, bottom) if top <= bottom.min(rows - 1) => {
                state.region = top..bottom.min(rows - 1) + 1;
                self.go_home();
            }
            Action::ScrollUp(count) => {
                (0..count.min(rows)).for_each(|_| screen.roll(region.clone(), Cell::BLANK))
            }
            Action::ScrollDown(count) => screen.scroll_down(region, count, Cell::BLANK),
            Action::Clear => {
                // ncurses counts no cell for the normal attribute, and shows it by erasing the first at once.
                state.normal_is_uncounted |= screen.follows_normal_attribute();
                // It also ends insert mode first, which would start a mode that toggles.
                state.insert &= !self.rules.toggles_insert;
                screen.fill(page, Cell::BLANK);
                self.place(0, 0);
            }
            Action::EraseInPage(portion) => screen.fill(portion.of(page, screen.here()), Cell::BLANK),
            Action::EraseCharacters(count) => {
                screen.fill(rest_of_line.start..rest_of_line.end.min(rest_of_line.start + count), Cell::BLANK)
            }
            Action::InsertLines(count) => screen.scroll_down(below, count, Cell::BLANK),
            Action::DeleteLines(count) => screen.scroll_up(below, count, Cell::BLANK),
            // An entry that has both wants `ich1` before each character of insert mode.
            Action::InsertCharacters(1) if state.insert && !self.rules.kin.is_x364() => {}
            Action::InsertCharacters(count) => screen.shift_right(rest_of_line, count, Cell::BLANK),
            Action::DeleteCharacters(count) => screen.shift_left(rest_of_line, count, Cell::BLANK),
            Action::Repeat(code, count) => (0..count).for_each(|_| self.character(code)),
            Action::RepeatLast(count) => {
                let last = state.last_written;
                last.into_iter().cycle().take(count.min(rows * cols)).for_each(|cell| self.put(cell));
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
            Action::Identify => {
                let literal = self.rules.entry.plain("u8").filter(|answer| !answer.contains(&b'%'));
                let standard = self.rules.kin.is_x364().then(|| b"\x1b[?1;0c".to_vec());
                self.chassis.send(literal.or(standard).unwrap_or_default());
            }
            Action::Reset => self.reset(),
            _ => self.chassis.unknown_commands += 1,
        }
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
            | Action::Unknown
            | Action::Repeat(..) => return false,
            _ => {
                self.state.status = None;
                return false;
            }
        }
        true
    }

    #[inline]
    fn place(&mut self, row: usize, col: usize) {
        let screen = &mut self.chassis.screen;
        screen.cursor = Pos { row: row.min(screen.rows() - 1), col: col.min(screen.cols() - 1) };
        self.state.wrap_due = false;
    }

    fn go_home(&mut self) {
        self.place(if self.state.origin { self.state.region.start } else { 0 }, 0);
    }

    /// Goes to `col` of the next line, scrolling at the bottom of the region.
    #[inline]
    pub(super) fn index(&mut self, col: usize) {
        let row = self.chassis.screen.cursor.row;
        let scrolls = row + 1 == self.state.region.end;
        if scrolls {
            self.chassis.screen.roll(self.state.region.clone(), Cell::BLANK);
        }
        self.place(row + usize::from(!scrolls), col);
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
                self.go_home();
            }
            Mode::Cursor => chassis.cursor_shown = on,
            Mode::ReverseVideo => chassis.setup.reverse_video = on.into(),
            Mode::Labels => state.hides_labels = !on,
            Mode::Print if !on || self.rules.print_exits.is_empty() => chassis.set_print_mode(PrintMode::Off),
            Mode::Print if self.rules.entry.flag("mc5i") || self.rules.kin.is_x364() => {
                chassis.set_print_mode(PrintMode::Transparent);
            }
            Mode::Print => chassis.set_print_mode(PrintMode::Copy),
            // An entry's `smacs` may be X3.64's too, and then either way out must end it.
            Mode::Drawing => (state.style.drawing, state.style.shifted) = (on, false),
            Mode::FirstSetDraws => (state.style.draws[0], state.style.drawing) = (on, false),
            Mode::SecondSetDraws => state.style.draws[1] = on,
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
        let Pos { row, col } = self.chassis.screen.cursor;
        let formula = self.rules.entry.formula("u6").filter(|_| !self.rules.kin.is_x364());
        let standard = || format!("\x1b[{};{}R", row + 1, col + 1).into_bytes();
        self.chassis.send(formula.map_or_else(standard, |formula| formula.with(&[row, col])));
    }
}

//! What each command does.

use super::charsets::LINE_DRAWING;
use super::command::Command;
use super::dialect::Dialect;
use super::page::{BACKGROUND, COLS, PAGE, ROWS};
use super::{State, V200};
use crate::ascii::{CR, EOT};
use crate::emulator::{PrintMode, Text};
use crate::screen::{Attrs, Cell, Paint, Pen, Pos, Stretch, Tabs};
use crate::settings::Switch;

impl V200 {
    #[inline(always)]
    pub(super) fn execute(&mut self, command: &Command) {
        let screen = &mut self.chassis.screen;
        let (cursor, here, line) = (screen.cursor, screen.here(), screen.this_line());
        match *command {
            Command::Text(text) => self.text(text),
            Command::Padding | Command::FunctionKeySyntax => {}
            Command::Unknown => self.chassis.unknown_commands += 1,
            Command::Bell => self.chassis.bell(),
            Command::Flow(switch) => self.chassis.hear_flow(switch),
            Command::TurnAround(code) => self.turn_around(code),
            Command::LineFeed => {
                self.state.spaces_skip = false;
                self.chassis.guesses.note_line_end();
                self.line_feed();
            }
            Command::CarriageReturn => {
                self.store_return();
                self.carriage_return();
            }
            Command::UnstoredReturn => self.carriage_return(),

            Command::Home => self.home(),
            Command::UpInPageMode | Command::RightInPageMode if !self.in_page_mode() => {}
            Command::Up | Command::UpInPageMode => self.up(),
            Command::Right | Command::RightInPageMode => self.right(),
            Command::Down => self.down(),
            Command::Left => self.left(),
            Command::UpScroll => self.up_scroll(),
            Command::Address { row, col } => {
                self.chassis.screen.forget_idle_wrap();
                self.chassis.screen.cursor =
                    Pos { row: row.unwrap_or(cursor.row), col: col.unwrap_or(cursor.col) };
            }

            Command::Tab => self.tab(),
            Command::BackTab => self.back_tab(),
            Command::SetTab => self.tabs_mut().set(cursor.col),
            Command::ClearTab => self.tabs_mut().clear(cursor.col),
            Command::ClearAllTabs => self.state.tabs = Some(Tabs::NONE),

            Command::ClearLine => {
                self.clear(line, Cell::BLANK);
                self.chassis.screen.cursor.col = 0;
            }
            Command::ClearPage => {
                self.state.block.unmarked_end = None;
                self.chassis.guesses.note_clear(&self.chassis.screen);
                self.clear(PAGE, Cell::BLANK);
                self.home();
            }
            Command::ClearEndOfLine => self.clear(here..line.end, Cell::BLANK),
            Command::ClearEndOfPage => self.clear(here..PAGE.end, Cell::BLANK),
            Command::ClearEndOfPageBackground => self.clear(here..PAGE.end, Cell::blank(BACKGROUND)),
            Command::EraseEndOfField => self.erase(here..self.chassis.screen.field_end(here..PAGE.end)),
            Command::EraseEndOfLine => self.erase(here..line.end),
            Command::EraseEndOfPage => self.erase(here..PAGE.end),
            Command::ErasePage => {
                self.chassis.guesses.note_clear(&self.chassis.screen);
                self.erase(PAGE);
                self.home();
            }

            Command::Foreground | Command::Background => {
                // What a stray sequence set ends too, as a program that mixes the two expects.
                self.chassis.paint(Paint::RESET);
                self.state.attrs &= Attrs::INVISIBLE;
                self.state.attrs.set(BACKGROUND, matches!(command, Command::Background));
                self.state.intensity_chosen = true;
            }
            Command::Security(switch) => self.state.attrs.set(Attrs::INVISIBLE, switch.is_on()),
            Command::BlinkLine(switch) => {
                self.chassis.screen.look.blinking_row = switch.is_on().then_some(cursor.row)
            }
            Command::SlowScroll(switch) => self.chassis.setup.smooth_scroll = switch,
            Command::HoldScreen(_) if self.state.block.mode => {}
            Command::HoldScreen(Switch::On) => {
                self.state.scrolls_allowed = self.state.scrolls_allowed.or(Some(0))
            }
            Command::HoldScreen(Switch::Off) => self.end_hold_screen(),
            Command::Graphics(switch) => self.state.graphics = switch.is_on(),

            Command::InsertLine | Command::DeleteLine if self.lines_are_fixed() => {}
            Command::InsertLine => {
                self.chassis.screen.scroll_down(cursor.row..ROWS, 1, Cell::BLANK);
                self.chassis.screen.cursor.col = 0;
            }
            Command::DeleteLine => {
                self.chassis.screen.scroll_up(cursor.row..ROWS, 1, Cell::BLANK);
                self.chassis.screen.cursor.col = 0;
            }
            Command::InsertCharacter(switch) => self.state.insert = switch.is_on(),
            Command::DeleteCharacter => self.delete_character(),

            Command::LockKeyboard(_) if self.chassis.setup.local.is_on() => {}
            Command::LockKeyboard(switch) => {
                self.chassis.keyboard_lock = switch.is_on();
                if self.dialect == Dialect::Adds && switch.is_on() {
                    // Its lock is EOT, which may also be the turn-around code.
                    self.turn_around(EOT);
                }
            }
            Command::PadFunction(switch) => self.chassis.alternate_keypad = switch.is_on(),

            Command::Copy(Switch::On) => self.chassis.set_print_mode(PrintMode::Copy),
            Command::TransparentOn => self.chassis.set_print_mode(PrintMode::Transparent),
            Command::Copy(Switch::Off) | Command::TransparentAndCopyOff => {
                self.chassis.set_print_mode(PrintMode::Off)
            }
            Command::PrintPage => self.print_page(),

            Command::ReadCursorAddress => self.report_cursor(),
            Command::ReadTerminalId => self.report_id(),
            Command::ReadTerminalStatus => self.report_status(),

            Command::BlockMode(switch) => self.set_block_mode(switch.is_on()),
            Command::LockBlockKey(switch) => self.state.block.key_lock = switch.is_on(),
            Command::TransmitMode(mode) => self.state.block.transmit_mode = mode,
            Command::Protect(switch) => self.state.block.protect = switch.is_on(),
            Command::AutoTab(Switch::On) if !self.state.block.protect => {}
            Command::AutoTab(switch) => self.state.block.auto_tab = switch.is_on(),
            Command::SetCode(framing, code) => self.set_code(framing, code),
            Command::RemoteTransmit => self.transmit(),
            Command::ProgramFunctionKey { key, ref program } => {
                if program.is_full() {
                    self.chassis.bell();
                }
                self.state.function_keys.program(key, program.clone());
            }
            Command::ResetFunctionKeys => self.state.function_keys = Default::default(),
        }
    }

    #[inline]
    fn text(&mut self, text: Text) {
        let pen = Pen {
            attrs: self.state.attrs,
            colours: self.chassis.colours,
            charset: self.switches.charset.charset(),
        };
        let State { graphics, insert, spaces_skip, .. } = self.state;
        match text {
            Text::Unicode(glyph) => self.put_unicode(pen, glyph),
            Text::Ascii(run)
                if graphics
                    || insert
                    || spaces_skip
                    || self.state.scrolls_allowed.is_some()
                    || self.chassis.typing() =>
            {
                run.iter().for_each(|&code| self.put_code(pen, code));
            }
            Text::Ascii(mut run) => {
                while !run.is_empty() {
                    self.wrap_if_put_off();
                    let (part, rest) = run.split_at(run.len().min(COLS - self.chassis.screen.cursor.col));
                    self.chassis.screen.write(part, pen);
                    self.advance(part.len());
                    run = rest;
                }
            }
        }
    }

    fn put_code(&mut self, pen: Pen, code: u8) {
        let drawing = Pen { charset: &LINE_DRAWING, ..pen };
        self.wrap_if_put_off();
        match code {
            b' ' if self.state.spaces_skip => self.advance(1),
            _ if !self.state.graphics => self.put(pen.cell(code)),
            b'^' if self.dialect != Dialect::Hazeltine => self.put(Cell { glyph: ' ', ..drawing.cell(code) }),
            b'^' | b'`'.. => self.put(drawing.cell(code)),
            _ => self.put(pen.cell(code)),
        }
    }

    fn put_unicode(&mut self, pen: Pen, glyph: char) {
        for cell in pen.unicode(glyph) {
            if self.chassis.screen.would_split(cell) {
                self.put(Cell::BLANK);
            }
            self.put(cell);
        }
    }

    pub(super) fn put(&mut self, cell: Cell) {
        self.wrap_if_put_off();
        if self.guarding() && !self.reach_unprotected() {
            return;
        }
        let at_the_end = self.chassis.screen.here() + 1 == PAGE.end && self.wraps() && self.scrolls();
        if at_the_end && self.must_hold() {
            return (self.state.kept_back, self.chassis.hold) = (Some(cell), true);
        }
        let screen = &mut self.chassis.screen;
        let here = screen.here();
        if self.state.insert {
            // Data moves up to the next background field, which the cursor then overwrites (4.7).
            screen.shift_right(here..screen.field_end(here..screen.this_line().end), 1, Cell::BLANK);
        }
        screen.set(here, cell);
        self.advance(1);
    }

    /// The Visual 200 wraps as soon as column 80 is written.
    #[inline]
    fn advance(&mut self, count: usize) {
        match self.chassis.screen.cursor.col + count {
            col @ ..COLS => self.chassis.screen.cursor.col = col,
            _ if self.wraps() && !self.puts_off_wrap() => self.wrap(),
            _ => self.chassis.screen.cursor.col = COLS - 1,
        }
    }

    fn puts_off_wrap(&mut self) -> bool {
        self.scrolls() && self.state.scrolls_allowed.is_none() && self.chassis.puts_off_wrap()
    }

    #[inline]
    fn wrap_if_put_off(&mut self) {
        if self.chassis.guesses.take_put_off_wrap() {
            self.wrap();
        }
    }

    #[inline]
    pub(super) fn wrap(&mut self) {
        self.chassis.screen.note_wrap();
        self.new_line();
    }

    fn carriage_return(&mut self) {
        self.chassis.screen.cursor.col = 0;
        self.chassis.guesses.note_line_end();
        self.state.spaces_skip = self.space_over_data.switch.is_on();
        if self.auto_line_feed.switch.is_on() {
            self.line_feed();
        }
        self.turn_around(CR);
    }

    /// Clears foreground and background alike, except that the operator cannot touch what is protected.
    fn clear(&mut self, span: Stretch, with: Cell) {
        if self.guarding() {
            self.chassis.screen.fill_unprotected(span, with);
        } else {
            self.chassis.screen.fill(span, with);
        }
    }

    fn erase(&mut self, span: Stretch) {
        self.chassis.screen.fill_unprotected(span, Cell::BLANK);
    }

    /// Only foreground data moves (4.7).
    fn delete_character(&mut self) {
        let here = self.chassis.screen.here();
        if self.guarding() && self.chassis.screen.cell(here).is_protected() {
            return self.chassis.bell();
        }
        let screen = &mut self.chassis.screen;
        screen.shift_left(here..screen.field_end(here + 1..screen.this_line().end), 1, Cell::BLANK);
    }

    /// Whether protect mode forbids inserting and deleting lines (4.12.1).
    fn lines_are_fixed(&self) -> bool {
        self.guarding() || (self.protecting() && matches!(self.dialect, Dialect::Visual | Dialect::Hazeltine))
    }

    pub(super) fn end_hold_screen(&mut self) {
        self.state.scrolls_allowed = None;
        self.release(0);
    }
}

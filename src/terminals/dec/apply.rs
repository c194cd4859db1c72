//! What each command does.

use super::charsets;
use super::command::{Command, StatusLine};
use super::settings::{Controls, Level, Lines, Supplement};
use super::terminal::Dec;
use crate::emulator::{Engine, PARITY_ERROR};
use crate::screen::{Attrs, Cell, Charset, Pen, Portion, Size, Stretch, Tabs};
use crate::settings::Switch;
use crate::terminals::ansi::{COLS, represented};
use crate::terminals::vdu::{Action, Meaning, Mode, Writer};

impl Dec {
    #[inline(always)]
    pub(super) fn execute(&mut self, command: &Command) {
        match *command {
            Command::Text(text) => self.active().text(text),
            Command::LineFeed(code) => self.active().line_feed(code),
            Command::Do(Meaning(_, Action::Attributes(mut change))) => {
                // Protection is no rendition, there is no half intensity, and the fonts are the sets.
                (change.on, change.off, change.drawing) =
                    (change.on - Attrs::DIM, change.off - Attrs::PROTECTED, None);
                self.active().change_attributes(change);
            }
            Command::Do(Meaning(
                _,
                action @ (Action::Address(..) | Action::CarriageReturn | Action::EraseInLine(_)),
            )) => self.active().act(action),
            _ => self.execute_rarely(command),
        }
    }

    #[inline(never)]
    fn execute_rarely(&mut self, command: &Command) {
        match *command {
            Command::Text(_) | Command::LineFeed(_) => self.execute(command),
            Command::Do(Meaning(_, action)) => self.act(action),
            Command::RightText(code) => {
                let slot = self.active().state.single_shift.take();
                let glyph = self.glyph(slot, code | 0x80);
                self.active().put_character(glyph);
            }
            Command::Shown(ref codes) => {
                codes.iter().for_each(|&code| self.vdu.put(represented(code, self.vdu.pen())))
            }
            Command::Substitute => self.active().draw(PARITY_ERROR),
            Command::Vt52Address(at) => {
                let screen = &self.vdu.chassis.screen;
                self.vdu.place(if at.row < screen.rows() { at.row } else { screen.cursor.row }, at.col)
            }
            Command::Modes(switch, ref modes) => modes.iter().for_each(|&mode| self.set_mode(mode, switch)),
            Command::Level(level, controls) => {
                (self.setup.level, self.setup.controls) = (level, controls);
                self.soft_reset();
            }
            Command::Controls(controls) => self.setup.controls = controls,
            // The terminal comes back as a VT100, whatever it was.
            Command::LeaveVt52 if self.level() == Level::Vt52 => {
                (self.setup.level, self.setup.controls, self.vdu.state.writer.drawing) =
                    (Level::Vt100, Controls::SevenBit, false)
            }
            Command::LeaveVt52 => {}
            // The model decides this, since a VT420 obeys it at any level.
            Command::SecureReset(_) if self.model < Level::Vt420 => self.vdu.act(Action::Unknown),
            Command::SecureReset(number) => {
                self.reset();
                let confirmation = number.map(|number| self.sequence(b'[', &format!("{number}*q")));
                confirmation.into_iter().for_each(|codes| self.vdu.chassis.send(codes));
            }
            Command::Conform { has_latin_1 } => {
                let writer = &mut self.active().state.writer;
                (writer.sets[0], writer.shift) = (&Charset::ASCII, 0);
                if has_latin_1 {
                    (writer.sets[1], writer.right) = (charsets::supplement(Supplement::Latin1), 1);
                }
            }

            Command::Designate { slot, ref name, has_96 } => match self.find_set(name, has_96) {
                Some(set) => self.active().state.writer.sets[slot] = set,
                None => self.vdu.chassis.unknown_commands += 1,
            },
            Command::ShiftLeft(slot) => self.active().state.writer.shift = slot,
            Command::ShiftRight(slot) => self.active().state.writer.right = slot,
            Command::SingleShift(slot) => self.active().state.single_shift = Some(slot),
            Command::PreferSupplement(supplement) => self.prefer_supplement(supplement),
            Command::SoftFont(ref name) => self.state.soft_font = Some(name.clone()),

            Command::Protect(switch) => {
                self.active().state.writer.attrs.set(Attrs::PROTECTED, switch.is_on())
            }
            Command::EraseUnprotectedInPage(portion) => {
                let screen = &self.active().chassis.screen;
                let page = screen.lines(screen.window());
                self.erase_unprotected(portion, page)
            }
            Command::EraseUnprotectedInLine(portion) => {
                let line = self.active().chassis.screen.this_line();
                self.erase_unprotected(portion, line)
            }
            Command::Columns(count) => {
                self.vdu.setup.columns = Switch::from(count > COLS).into();
                let cols = self.vdu.setup.columns.count();
                self.vdu.chassis.screen.change_width(cols);
                // Margins at both edges are no margins.
                self.vdu.state.margins.take_if(|margins| margins.end > cols || margins.len() == cols);
                self.vdu.state.wrap_due = false;
            }
            Command::Lines(count) => self.change_lines(Lines::at_least(count)),
            Command::StatusLine(kind) => {
                if std::mem::replace(&mut self.state.status_line, kind) != kind {
                    self.write_on_status(false);
                    self.status.act(Action::Clear);
                }
            }
            Command::WriteOnStatusLine(switch) => {
                self.write_on_status(switch.is_on() && self.state.status_line == StatusLine::Host)
            }

            Command::InsertColumns(count) => self.active().insert_columns(count),
            Command::DeleteColumns(count) => self.active().delete_columns(count),
            Command::ForwardIndex => self.active().forward_index(),
            Command::BackIndex => self.active().back_index(),
            Command::Copy { ref area, from, to, page } => self.copy_area(area, from, to, page),
            Command::Fill(ref area, code) => {
                let glyph = self.glyph(None, code);
                let cell = Pen { charset: &Charset::ASCII, ..self.vdu.pen() }.character(glyph).next();
                self.change_area(area, |old| *old = cell.unwrap_or(*old));
            }
            Command::Erase(ref area) => {
                let blank = self.vdu.blank();
                self.change_area(area, |cell| *cell = blank);
            }
            Command::EraseUnprotected(ref area) => self.change_area(area, erase_if_unprotected),
            Command::ChangeAttributes { ref area, on, off } => {
                self.change_attributes(area, |attrs| (attrs - off) | on)
            }
            Command::ReverseAttributes(ref area, flipped) => {
                self.change_attributes(area, |attrs| attrs ^ flipped)
            }
            Command::ExactArea(switch) => self.state.exact_area = switch.is_on(),
            Command::TurnPages(count) => {
                self.turn_to(self.state.pages.current().saturating_add_signed(count));
                self.vdu.act(Action::Address(0, 0));
            }
            Command::SkipPages(count) => {
                self.turn_to(self.state.pages.current().saturating_add_signed(count))
            }
            Command::Page(page) => self.turn_to(page),

            Command::DefineKeys { .. } if self.setup.keys_locked.is_on() => {}
            Command::DefineKeys { clears, locks, ref definitions } => {
                self.state.keys.define(clears, definitions);
                self.setup.keys_locked = locks.into();
            }
            Command::DefineMacro { number, clears, is_hex, ref text } => {
                self.state.macros.define(number, clears, is_hex, text)
            }
            Command::Macro(number) => self.invoke(number),
            Command::RestoreCursorState(ref report) => _ = self.restore_cursor_state(report),
            Command::RestoreTabs(ref columns) => {
                let tabs = &mut self.active().state.tabs;
                *tabs = Tabs::NONE;
                let stops = columns.iter().filter(|column| (1..=Size::LARGEST.cols).contains(*column));
                stops.for_each(|column| tabs.set(column - 1));
            }
            Command::Report(ref report) => self.report(report),
            Command::Print(copy) => self.vdu.print(copy, b"\x1b[4i"),
            Command::PrintAllPages => self.print_all_pages(),
        }
    }

    fn act(&mut self, action: Action) {
        match action {
            Action::Reset => self.reset(),
            Action::SoftReset => self.soft_reset(),
            Action::Margins(..) if !self.state.has_side_margins || self.state.writes_status => {}
            Action::Margins(left, right) if left >= right.min(self.vdu.chassis.screen.cols() - 1) => {}
            Action::LineSize(_) if self.state.has_side_margins || self.state.writes_status => {}
            Action::Bell | Action::Flow(_) | Action::Unknown | Action::Mode(Mode::Keypad, _) => {
                self.vdu.act(action)
            }
            _ => self.active().act(action),
        }
    }

    /// The screen and the status line share their character sets and their tabs.
    pub(super) fn write_on_status(&mut self, on: bool) {
        let left = &self.active().state;
        let (writer, tabs) = (left.writer, left.tabs.clone());
        self.state.writes_status = on;
        let entered = &mut self.active().state;
        (entered.writer, entered.tabs) = (Writer { attrs: entered.writer.attrs, ..writer }, tabs);
        self.status.chassis.screen.change_width(self.vdu.chassis.screen.cols());
    }

    /// The character that `code` stands for: in the set `slot`, or else in the one that its eighth bit picks.
    fn glyph(&mut self, slot: Option<usize>, code: u8) -> char {
        let writer = self.active().state.writer;
        let slot = slot.unwrap_or(if code.is_ascii() { writer.shift } else { writer.right });
        Pen { charset: writer.sets[slot], ..Pen::default() }.cell(code).glyph
    }

    pub(super) fn find_set(&self, name: &str, has_96: bool) -> Option<&'static Charset> {
        let soft = (self.state.soft_font.as_deref() == Some(name)).then_some(&charsets::SOFT);
        soft.or_else(|| charsets::find(name, has_96, self.setup.supplement))
    }

    /// The sets that hold the preferred supplement follow it.
    fn prefer_supplement(&mut self, supplement: Supplement) {
        let old = charsets::supplement(std::mem::replace(&mut self.setup.supplement, supplement));
        let sets = self.active().state.writer.sets.iter_mut().skip(2).filter(|set| set.tag == old.tag);
        sets.for_each(|set| *set = charsets::supplement(supplement));
    }

    fn erase_unprotected(&mut self, portion: Portion, whole: Stretch) {
        let vdu = self.active();
        let screen = &mut vdu.chassis.screen;
        screen.transcribe_erase(&portion.of(whole.clone(), screen.here()));
        screen.update(portion.of(whole, screen.here()), erase_if_unprotected);
        vdu.state.wrap_due = false;
    }

    /// VT220 Programmer Reference Manual, Table 4-10.
    fn soft_reset(&mut self) {
        self.write_on_status(false);
        self.state.has_side_margins = false;
        self.setup.supplement = self.setup.saved().supplement;
        self.state.national = false;
        for vdu in [&mut self.vdu, &mut self.status] {
            vdu.act(Action::SoftReset);
            vdu.set_mode(Mode::Wrap, false);
        }
        self.choose_first_sets();
        for mode in [Mode::KeyboardLock, Mode::Keypad, Mode::CursorKeys] {
            self.vdu.set_mode(mode, false);
        }
    }
}

/// A selective erase leaves the attributes.
fn erase_if_unprotected(cell: &mut Cell) {
    if cell.is_unprotected() {
        *cell = cell.erased();
    }
}

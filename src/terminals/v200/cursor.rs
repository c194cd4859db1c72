//! Cursor movement and tabs, with each mode's rules for the edges (4.2, 4.3).

use super::V200;
use super::dialect::Dialect;
use super::page::{COLS, PAGE, ROWS};
use super::settings::ScrollMode;
use crate::screen::{Cell, Pos, Tabs};

const BOTTOM: usize = ROWS - 1;
const MARGIN: usize = COLS - 1;

impl V200 {
    pub(super) fn in_page_mode(&self) -> bool {
        self.switches.scroll_mode == ScrollMode::Page
    }

    pub(super) fn wraps(&self) -> bool {
        self.chassis.setup.auto_wrap.is_on()
    }

    pub(super) fn home(&mut self) {
        let at_bottom = matches!(self.dialect, Dialect::Adds | Dialect::Adm3a) && !self.in_page_mode();
        self.chassis.screen.cursor = Pos { row: if at_bottom { BOTTOM } else { 0 }, col: 0 };
    }

    #[inline]
    pub(super) fn scrolls(&self) -> bool {
        (!self.in_page_mode() || self.dialect == Dialect::Adm3a) && !self.protecting()
    }

    /// Whether hold screen lets no more lines scroll.
    #[inline]
    pub(super) fn must_hold(&self) -> bool {
        self.state.scrolls_allowed == Some(0) && !self.chassis.typing()
    }

    #[inline]
    pub(super) fn line_feed(&mut self) {
        let scrolls = self.scrolls();
        let cursor = &mut self.chassis.screen.cursor;
        match cursor.row {
            ..BOTTOM => cursor.row += 1,
            _ if !scrolls => cursor.row = 0,
            _ => self.scroll(),
        }
    }

    pub(super) fn new_line(&mut self) {
        self.chassis.screen.cursor.col = 0;
        self.line_feed();
    }

    /// Scrolls, or under hold screen waits for the scroll key (4.6).
    #[inline]
    fn scroll(&mut self) {
        if self.must_hold() {
            return self.chassis.hold = true;
        }
        self.state.scrolls_allowed = self.state.scrolls_allowed.map(|allowed| allowed.saturating_sub(1));
        self.chassis.screen.roll(0..ROWS, Cell::BLANK);
    }

    /// The scroll key: lets `lines` more lines through.
    pub(super) fn release(&mut self, lines: usize) {
        self.state.scrolls_allowed = self.state.scrolls_allowed.map(|_| lines);
        match (std::mem::take(&mut self.chassis.hold), self.state.kept_back.take()) {
            (_, Some(cell)) => self.put(cell),
            (true, None) => self.scroll(),
            (false, None) => {}
        }
    }

    pub(super) fn up(&mut self) {
        let top = if self.dialect == Dialect::Adds { BOTTOM } else { 0 };
        let cursor = &mut self.chassis.screen.cursor;
        cursor.row = cursor.row.checked_sub(1).unwrap_or(top);
    }

    pub(super) fn down(&mut self) {
        let in_page_mode = self.in_page_mode();
        let cursor = &mut self.chassis.screen.cursor;
        match self.dialect {
            Dialect::Visual | Dialect::Hazeltine => cursor.row = BOTTOM.min(cursor.row + 1),
            Dialect::Adds | Dialect::Adm3a if in_page_mode => cursor.row = (cursor.row + 1) % ROWS,
            Dialect::Adds | Dialect::Adm3a => self.line_feed(),
        }
    }

    pub(super) fn right(&mut self) {
        let Pos { row, col } = self.chassis.screen.cursor;
        match self.dialect {
            _ if col < MARGIN => self.chassis.screen.cursor.col += 1,
            Dialect::Adds if self.wraps() => self.new_line(),
            Dialect::Hazeltine if self.wraps() && row < BOTTOM => self.new_line(),
            _ => {}
        }
    }

    pub(super) fn left(&mut self) {
        let screen = &mut self.chassis.screen;
        match (self.dialect, screen.here()) {
            (Dialect::Visual | Dialect::Adm3a, _) => screen.cursor.col = screen.cursor.col.saturating_sub(1),
            (Dialect::Adds, 0) => screen.go(PAGE.end - 1),
            (_, here) => screen.go(here.saturating_sub(1)),
        }
    }

    pub(super) fn up_scroll(&mut self) {
        let protecting = self.protecting();
        let screen = &mut self.chassis.screen;
        match screen.cursor.row {
            0 if protecting => {}
            0 => screen.scroll_down(0..ROWS, 1, Cell::BLANK),
            _ => screen.cursor.row -= 1,
        }
    }

    /// The stops at power-up. As on a VT52, every column after the last of them is one too.
    fn first_tabs(&self) -> Tabs {
        let mut tabs = self.chassis.preset_tabs();
        if let Some(last) = tabs.among(0..COLS).last().filter(|_| self.chassis.setup.tab_stops.0.is_empty()) {
            (last..COLS).for_each(|col| tabs.set(col));
        }
        tabs
    }

    /// The stops for the host to change. Only the Visual mode's presets are among them (4.3).
    pub(super) fn tabs_mut(&mut self) -> &mut Tabs {
        let presets = if self.dialect == Dialect::Visual { self.first_tabs() } else { Tabs::NONE };
        self.state.tabs.get_or_insert(presets)
    }

    /// The columnar stops in force, or `None` if tabs go from field to field (4.3, 4.12.5).
    fn columnar_tabs(&self) -> Option<Tabs> {
        let tabs = match &self.state.tabs {
            _ if self.protecting() => return None,
            Some(tabs) => tabs.clone(),
            None if self.dialect != Dialect::Visual && self.chassis.screen.next_field(PAGE).is_some() => {
                return None;
            }
            None => self.first_tabs(),
        };
        Some(tabs).filter(|tabs| tabs.among(0..COLS).next().is_some())
    }

    /// The first field's start. In protect mode, home counts although no background precedes it.
    fn first_field(&self) -> Option<usize> {
        let screen = &self.chassis.screen;
        if self.protecting() { screen.unprotected_from(0, PAGE) } else { screen.next_field(PAGE) }
    }

    pub(super) fn tab(&mut self) {
        let screen = &self.chassis.screen;
        let line = screen.this_line();
        let stop = match self.columnar_tabs() {
            None => screen
                .next_field(screen.here()..PAGE.end)
                .or_else(|| self.first_field().filter(|_| self.wraps())),
            Some(tabs) => match tabs.among(screen.cursor.col + 1..COLS).next() {
                Some(col) => Some(line.start + col),
                None if self.wraps() => {
                    self.new_line();
                    tabs.among(0..COLS).next().map(|col| self.chassis.screen.here() + col)
                }
                None => None,
            },
        };
        stop.into_iter().for_each(|stop| self.chassis.screen.go(stop));
    }

    pub(super) fn back_tab(&mut self) {
        let screen = &self.chassis.screen;
        let line = screen.this_line();
        let stop = match self.columnar_tabs() {
            None => self.first_field().and_then(|first| {
                let round = || screen.last_field(first..PAGE.end).filter(|_| self.wraps());
                screen.last_field(first..screen.here()).or_else(round)
            }),
            Some(tabs) => match tabs.among(0..screen.cursor.col).next_back() {
                Some(col) => Some(line.start + col),
                None if self.wraps() && line.start > 0 => {
                    tabs.among(0..COLS).last().map(|col| line.start - COLS + col)
                }
                None => None,
            },
        };
        stop.into_iter().for_each(|stop| self.chassis.screen.go(stop));
    }
}

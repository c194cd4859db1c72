//! The text that the host has written, in order, so that a script can wait for what is no longer on display.
//!
//! It is read off the screen behind the cursor, a byte at a time, and so is the same for every model.

use std::ops::Range;

use crate::emulator::{Sink, Terminal};
use crate::screen::{Pos, Screen};

/// Past twice this many bytes, only the newest this many are kept.
const KEPT: usize = 256 << 10;
/// The columns that one character may take.
const WIDEST: usize = 2;

/// A line that wraps is one line here, and any other jump of the cursor ends a line.
#[derive(Default)]
pub struct Trail {
    text: String,
    /// The row and column where each byte of the text was written.
    places: Vec<(u16, u16)>,
    /// Where the text that is still news starts.
    fresh: usize,
    /// The text ends with the last column's character, which the cursor has not left.
    at_margin: bool,
}

impl Trail {
    pub fn text(&self) -> &str {
        &self.text
    }

    pub fn fresh(&self) -> usize {
        self.fresh
    }

    pub fn place(&self, offset: usize) -> Option<Pos> {
        self.places.get(offset).map(|&(row, col)| Pos { row: row.into(), col: col.into() })
    }

    /// What comes before `offset` is no longer news.
    pub fn pass(&mut self, offset: usize) {
        self.fresh = self.fresh.max(self.boundary(offset));
    }

    fn boundary(&self, offset: usize) -> usize {
        (offset..self.text.len()).find(|&at| self.text.is_char_boundary(at)).unwrap_or(self.text.len())
    }

    pub(super) fn feed(&mut self, terminal: &mut Terminal, bytes: &[u8], sink: Sink) {
        for &byte in bytes {
            let (from, scrolls) = (terminal.screen().cursor_near_display(), terminal.screen().scrolls());
            terminal.feed(&[byte], sink);
            self.follow(terminal.screen(), from, terminal.screen().scrolls() != scrolls, byte);
        }
        if self.text.len() > 2 * KEPT {
            let cut = self.boundary(self.text.len() - KEPT);
            self.text.drain(..cut);
            self.places.drain(..cut);
            self.fresh = self.fresh.saturating_sub(cut);
        }
    }

    fn follow(&mut self, screen: &Screen, from: Pos, scrolled: bool, byte: u8) {
        let (to, prints) = (screen.cursor_near_display(), !byte.is_ascii_control());
        let last = |row: usize| screen.row(screen.window().start + row).width().saturating_sub(1);
        let same_row = to.row == from.row && !scrolled;
        if same_row && to.col == from.col {
            if prints && to.col == last(to.row) {
                self.take_margin(screen, to);
            }
            return;
        }
        let skips_blanks = || {
            screen
                .seen(to.row)
                .take(to.col)
                .skip(from.col)
                .all(|seen| seen.glyph.is_none_or(|glyph| glyph == ' '))
        };
        let next_row = to.row > 0 && (to.row == from.row + 1 || scrolled);
        if same_row && to.col > from.col && (to.col - from.col <= WIDEST || skips_blanks()) {
            self.take(screen, to.row, from.col..to.col);
        } else if prints && next_row && to.col <= WIDEST && from.col == last(to.row - 1) {
            self.take_margin(screen, Pos { row: to.row - 1, col: from.col });
            self.take(screen, to.row, 0..to.col);
        } else if !self.text.is_empty() && !self.text.ends_with('\n') {
            self.push('\n', from);
        }
        self.at_margin = false;
    }

    /// The cursor may stay in the last column, so what was read there is read again.
    fn take_margin(&mut self, screen: &Screen, at: Pos) {
        let passed = self.at_margin && self.fresh == self.text.len();
        if self.at_margin {
            self.text.pop();
            self.places.truncate(self.text.len());
        }
        let before = self.text.len();
        self.take(screen, at.row, at.col..at.col + 1);
        self.at_margin = self.text.len() > before;
        self.fresh = if passed { self.text.len() } else { self.fresh };
    }

    fn take(&mut self, screen: &Screen, row: usize, cols: Range<usize>) {
        for (col, seen) in screen.seen(row).enumerate().take(cols.end).skip(cols.start) {
            seen.glyph.into_iter().for_each(|glyph| self.push(glyph, Pos { row, col }));
        }
    }

    fn push(&mut self, glyph: char, at: Pos) {
        self.text.push(glyph);
        self.places.resize(self.text.len(), (at.row as u16, at.col as u16));
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::session::simulation::terminal;

    fn trail(model: &str, output: &str) -> Trail {
        let mut trail = Trail::default();
        trail.feed(&mut terminal(model, &["encoding=utf8"]), output.as_bytes(), &mut drop);
        trail
    }

    fn letters(count: usize) -> String {
        ('a'..='z').cycle().take(count).collect()
    }

    #[test]
    fn a_jump_of_the_cursor_ends_a_line_unless_it_only_skips_blanks() {
        for (output, text) in [
            ("\r\na\r\n\r\nb", "a\nb"),
            ("a\x1b[1mb日本", "ab日本"),
            ("a\tb", "a       b"),
            ("abcdefghi\r\tx", "abcdefghi\nx"),
            ("ab\x08c", "ab\nc"),
            ("a\nb", "a\nb"),
            ("\x1b[24Ha\nb", "a\nb"),
            ("a\x1bMb", "a\nb"),
            ("a\x1b[2Hb", "a\nb"),
            ("a\x1b[2;3Hb", "a\nb"),
        ] {
            assert_eq!(trail("vt220", output).text(), text, "{output:?}");
        }
    }

    #[test]
    fn a_line_that_wraps_is_one_line_on_any_row() {
        for (model, above) in
            ["vt220", "wy60"].into_iter().flat_map(|model| [0, 5, 30].map(|rows| (model, rows)))
        {
            let output = "\r\n".repeat(above) + &letters(100);
            assert_eq!(trail(model, &output).text(), letters(100), "{model} after {above} lines");
        }
        assert_eq!(trail("vt220", &format!("\r\n\x1b#6{}", letters(50))).text(), letters(50));
        assert_eq!(trail("vt220", &(letters(78) + "日本")).text(), letters(78) + "日本");
    }

    #[test]
    fn a_full_line_that_does_not_wrap_ends_as_any_other() {
        for jump in ["\r\n", "\x1b[5H", "\x1b[2;10H"] {
            assert_eq!(trail("vt220", &(letters(80) + jump + "x")).text(), letters(80) + "\nx", "{jump:?}");
        }
        assert_eq!(trail("vt220", &format!("\x1b[?7l{}XYZ", letters(80))).text(), letters(79) + "Z");
    }

    #[test]
    fn each_byte_knows_where_it_was_written() {
        let trail = trail("vt220", "\x1b[3;5Héx");
        let at = |col| Some(Pos { row: 2, col });
        assert_eq!([0, 1, 2, 3].map(|offset| trail.place(offset)), [at(4), at(4), at(5), None]);
    }

    #[test]
    fn what_has_been_passed_is_never_news_again() {
        let mut trail = trail("vt220", "aéb");
        let fresh = [2, 0, usize::MAX].map(|offset| {
            trail.pass(offset);
            trail.fresh()
        });
        assert_eq!(fresh, [3, 3, 4]);
    }

    #[test]
    fn the_last_column_is_news_only_once_although_it_is_read_again() {
        for passed in [10, 80] {
            let (mut trail, mut terminal) = (Trail::default(), terminal("vt220", &[]));
            trail.feed(&mut terminal, letters(80).as_bytes(), &mut drop);
            trail.pass(passed);
            trail.feed(&mut terminal, b"x", &mut drop);
            assert_eq!(trail.fresh(), passed);
        }
    }

    #[test]
    fn the_older_half_is_dropped_once_the_trail_is_full() {
        let (mut trail, mut terminal) = (Trail::default(), terminal("vt220", &[]));
        (1..2 * KEPT).for_each(|_| trail.push('.', Pos::default()));
        trail.pass(usize::MAX);
        trail.feed(&mut terminal, b"a", &mut drop);
        assert_eq!(trail.text().len(), 2 * KEPT);
        trail.feed(&mut terminal, b"b", &mut drop);
        assert_eq!((trail.text().len(), &trail.text()[trail.fresh()..]), (KEPT, "ab"));
        assert_eq!(trail.place(KEPT - 1), Some(Pos { row: 0, col: 1 }));
    }
}

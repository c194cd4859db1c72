//! Rolling many lines at once. One that would scroll off unseen never becomes cells.
//!
//! The screen does not know a model's modes. It watches the model write one line, and can then repeat that.

use std::ops::Range;

use super::{Cell, Charset, Pen, Pos, Row, Screen};

/// The pen and the length of the last run of text, and the rows that last rolled.
#[derive(Clone, Debug, Default)]
pub(super) struct Latest {
    pub run: Option<(Pen, usize)>,
    pub rolled: Range<usize>,
}

/// How the screen stood before a line.
pub struct Before {
    cursor: Pos,
    scrolls: u64,
}

impl Screen {
    pub fn watch_line(&mut self) -> Before {
        self.latest = Latest::default();
        Before { cursor: self.cursor, scrolls: self.scrolls }
    }

    /// Whether all that `line` and its end did was to write it plainly, as one run, and roll it up a row.
    pub fn has_rolled_plainly(&self, line: &[u8], before: Before) -> bool {
        let Latest { run: Some((pen, length)), ref rolled } = self.latest else { return false };
        let [.., written, opened] = &self.memory[rolled.clone()] else { return false };
        let start = Pos { row: rolled.end - 1, col: 0 };
        let is_only = |row: &Row, text: &[u8]| {
            let cells =
                text.iter().map(|&code| Pen::default().cell(code)).chain(std::iter::repeat(Cell::BLANK));
            row.is_plain() && row.cells.iter().copied().eq(cells.take(self.cols))
        };
        (before.cursor, self.cursor, self.scrolls, length) == (start, start, before.scrolls + 1, line.len())
            && *pen.charset == Charset::ASCII
            && is_only(written, line)
            && is_only(opened, b"")
            // A model hands on the marks of a row that leaves, and a transcript reads its cells.
            && self.memory[rolled.clone()].iter().all(|row| row.marks.is_empty())
            && self.transcript.is_none()
    }

    /// Does to each of `lines` what [`Self::has_rolled_plainly`] has just seen done. Each is shorter than a row.
    pub fn roll_lines(&mut self, lines: &[&[u8]]) {
        let (rows, bottom) = (self.latest.rolled.clone(), self.cursor.row);
        let (unseen, shown) = lines.split_at(lines.len().saturating_sub(rows.len() - 1));
        shown.iter().for_each(|_| self.roll(rows.clone(), Cell::BLANK));
        if self.rolls_into_history(&rows) {
            unseen.iter().for_each(|line| self.history.take_text(line, self.cols));
        }
        self.scrolls += unseen.len() as u64;
        for (row, line) in (bottom - shown.len()..).zip(shown) {
            self.cursor.row = row;
            self.write(line, Pen::default());
        }
        self.cursor.row = bottom;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::screen::{Attrs, LineSize, Mark, SetTag, Size};

    /// Whether a line is taken as plain, if `meddle` comes between its roll and the verdict.
    fn is_plain(meddle: impl FnOnce(&mut Screen)) -> bool {
        let mut screen = Screen::new(Size { rows: 3, cols: 5 });
        screen.cursor.row = 2;
        let before = screen.watch_line();
        screen.write(b"ab", Pen::default());
        screen.roll(0..3, Cell::BLANK);
        meddle(&mut screen);
        screen.has_rolled_plainly(b"ab", before)
    }

    #[test]
    fn a_line_is_repeated_only_if_nothing_else_came_of_it() {
        static OTHER: Charset = Charset::new(SetTag(1), b"#", &['£']);
        assert!(is_plain(|_| {}));
        assert!(!is_plain(|screen| screen.cursor.col = 1));
        assert!(!is_plain(|screen| screen.scrolls += 1));
        assert!(!is_plain(|screen| screen.latest.run = Some((Pen::default(), 1))));
        assert!(!is_plain(|screen| screen.latest.run = Some((Pen { charset: &OTHER, ..Pen::default() }, 2))));
        assert!(!is_plain(|screen| screen.update(5..6, |cell| cell.attrs = Attrs::BOLD)));
        assert!(!is_plain(|screen| screen.set(14, Pen::default().cell(b'x'))));
        assert!(!is_plain(|screen| screen.heighten_line(1, LineSize::DoubleTop)));
        assert!(!is_plain(|screen| screen.row_mut(0).marks.push(Mark { col: 0, bits: 1 })));
        assert!(!is_plain(Screen::start_transcript));
    }
}

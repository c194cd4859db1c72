//! The transcript: each line as text, taken just before it is lost.
//!
//! Rolling, deleting, filling, wiping and reformatting feed it, so a model gets one by using them.

use std::ops::Range;

use super::{Attrs, Beam, Cell, Look, Row, Screen, Size, Stretch};

#[derive(Clone, Debug, Default)]
pub(super) struct Transcript {
    text: String,
    /// The last row that was written wraps.
    is_mid_line: bool,
    /// The rows of memory above this have been written. None of them is on display.
    written: usize,
    /// The screen's count of scrolls after the last deletion that was taken for one.
    scrolled_at: Option<u64>,
}

impl Transcript {
    fn end_line(&mut self) {
        self.text.truncate(self.text.trim_end_matches(' ').len());
        self.text.push('\n');
        self.is_mid_line = false;
    }
}

impl Screen {
    pub fn start_transcript(&mut self) {
        self.transcript = Some(Transcript::default());
    }

    /// The text that has been finished since the last call. Spaces at a wrap wait to see whether more follows.
    pub fn take_transcript(&mut self) -> String {
        let Some(Transcript { text, .. }) = &mut self.transcript else { return String::new() };
        let spaces = text.len() - text.trim_end_matches(' ').len();
        text.drain(..text.len() - spaces.min(Size::LARGEST.cols)).collect()
    }

    /// Gives the rest, with what is still in memory.
    pub fn end_transcript(&mut self) -> String {
        self.transcribe_memory();
        self.transcript.take().map(|transcript| transcript.text).unwrap_or_default()
    }

    /// Goes on with the transcript of a screen whose rows from `top` were copied to this one. If some of its
    /// text found no room, all of it is written first.
    pub fn inherit_transcript(&mut self, from: &mut Self, top: usize) {
        let kept = |row| if row < top + self.rows { self.cols.min(from.cols) } else { 0 };
        let is_cut = (top..from.window().end)
            .any(|row| from.row(row).cells[kept(row)..].iter().any(|cell| cell.glyph != ' '));
        if is_cut {
            from.transcribe_memory()
        } else {
            from.transcribe_leaving(0..top)
        }
        self.transcript = from.transcript.take();
    }

    /// Call it before `rows` scroll out of memory other than by [`Self::roll`].
    #[inline]
    pub fn transcribe_leaving(&mut self, rows: Range<usize>) {
        if let Some(transcript) = &mut self.transcript {
            let first = transcript.written.clamp(rows.start, rows.end);
            transcript.written -= first - rows.start;
            self.transcribe(first..rows.end);
        }
    }

    /// Programs scroll a full page by deleting its top line, perhaps many times. Any other deletion is an edit.
    pub(super) fn transcribe_deletion(&mut self, rows: Range<usize>) {
        let (Some(transcript), true) = (&self.transcript, rows.start == self.window) else { return };
        let lower_half = self.lines(self.window + self.rows / 2..self.window().end);
        if transcript.scrolled_at == Some(self.scrolls)
            || self.find(lower_half, |cell| cell.glyph != ' ').is_some()
        {
            let (first, scrolled_at) = (transcript.written.min(rows.start), Some(self.scrolls + 1));
            self.transcribe(first..rows.end);
            if let Some(transcript) = &mut self.transcript {
                (transcript.written, transcript.scrolled_at) = (rows.start, scrolled_at);
            }
        }
    }

    /// Call it before `span` is erased a piece at a time. It counts only if it clears the page.
    #[inline]
    pub fn transcribe_erase(&mut self, span: &Stretch) {
        self.transcribe_erase_of(span, |_| true);
    }

    /// As [`Self::transcribe_erase`], for an erase that takes only the cells that pass `goes`.
    #[inline]
    pub(super) fn transcribe_erase_of(&mut self, span: &Stretch, goes: fn(&Cell) -> bool) {
        if self.transcript.is_some() {
            self.transcribe_if_cleared(span.clone(), goes);
        }
    }

    #[cold]
    fn transcribe_if_cleared(&mut self, span: Stretch, goes: fn(&Cell) -> bool) {
        let page = self.lines(self.window());
        // In a form, home is the first cell that is not protected.
        if span.end < page.end
            || span.start >= page.end
            || self.find(page.start..span.start, Cell::is_unprotected).is_some()
        {
            return;
        }
        let top = self.window.min(span.start / self.cols);
        let loses_text = self.find(span.clone(), |cell| cell.glyph != ' ' && goes(cell)).is_some();
        self.transcribe_page(if loses_text { span.end.div_ceil(self.cols) } else { top }, top);
    }

    pub(super) fn transcribe_memory(&mut self) {
        self.transcribe_page(self.memory.len(), 0);
    }

    /// Rows that come back on display may change, and so will be written again.
    pub(super) fn reopen_transcript(&mut self, top: usize) {
        if let Some(transcript) = &mut self.transcript {
            transcript.written = transcript.written.min(top);
        }
    }

    /// Writes the rows up to `end`, less the blank ones at the bottom. The next page starts at `next`.
    fn transcribe_page(&mut self, end: usize, next: usize) {
        let Some(transcript) = &mut self.transcript else { return };
        let first = std::mem::replace(&mut transcript.written, next);
        if let Some(last) = (first..end).rfind(|&row| !self.text_in_memory(row).trim_end().is_empty()) {
            self.transcribe(first..last + 1);
        }
        self.transcript.iter_mut().filter(|transcript| transcript.is_mid_line).for_each(Transcript::end_line);
    }

    #[cold]
    fn transcribe(&mut self, rows: Range<usize>) {
        for row in rows {
            let (line, stamp) = (self.text_in_memory(row), self.stamp(self.memory[row].came));
            if let Some(transcript) = &mut self.transcript {
                transcript.text.push_str(if transcript.is_mid_line { "" } else { &stamp });
                transcript.text.push_str(&line);
                if self.memory[row].wraps { transcript.is_mid_line = true } else { transcript.end_line() }
            }
        }
    }

    fn text_in_memory(&self, row: usize) -> String {
        let line = Row { entering: self.rule_entering(row), ..Row::clone(&self.memory[row]) };
        line.part_of_line(Look { beam: Beam::On, ..self.look }.see(&line, Attrs::empty()))
    }
}

//! Fields: the runs of unprotected cells between protected ones.

use super::{Cell, Screen, Stretch};

impl Screen {
    /// Where the run of unprotected cells that starts `span` ends.
    pub fn field_end(&self, span: Stretch) -> usize {
        self.find(span.clone(), Cell::is_protected).unwrap_or(span.end)
    }

    /// Where the run of unprotected cells that ends `span` starts.
    pub fn field_start(&self, span: Stretch) -> usize {
        self.rfind(span.clone(), Cell::is_protected).map_or(span.start, |protected| protected + 1)
    }

    /// The first cell in `span` that is unprotected and follows a protected one.
    pub fn next_field(&self, span: Stretch) -> Option<usize> {
        self.find(self.field_end(span.clone())..span.end, Cell::is_unprotected)
    }

    /// The start of the last field in `span`.
    pub fn last_field(&self, span: Stretch) -> Option<usize> {
        let inside = self.rfind(span.clone(), Cell::is_unprotected)?;
        Some(self.field_start(span.start..inside))
    }

    /// The first unprotected cell of `page` at or after `from`, going round to its start if need be.
    pub fn unprotected_from(&self, from: usize, page: Stretch) -> Option<usize> {
        self.find(from..page.end, Cell::is_unprotected).or_else(|| self.find(page, Cell::is_unprotected))
    }

    pub fn fill_unprotected(&mut self, span: Stretch, with: Cell) {
        self.note_erase(&span, Cell::is_unprotected);
        self.update(span, |cell| {
            if cell.is_unprotected() {
                *cell = with;
            }
        });
    }
}

impl Screen {
    /// The marks within `span`, each with its offset.
    pub fn marks(&self, span: Stretch) -> impl DoubleEndedIterator<Item = (usize, u16)> {
        self.pieces(span).flat_map(move |(row, cols)| {
            let within = self.memory[row].marks.iter().filter(move |mark| cols.contains(&mark.col));
            within.map(move |mark| (row * self.cols + mark.col, mark.bits))
        })
    }

    /// Calls `change` on the bits of each mark within `span`, and drops those for which it gives `None`.
    pub fn update_marks(&mut self, span: Stretch, change: impl Fn(u16) -> Option<u16>) {
        for (row, cols) in self.pieces(span) {
            self.memory[row].marks.retain_mut(|mark| {
                !cols.contains(&mark.col) || change(mark.bits).map(|bits| mark.bits = bits).is_some()
            });
        }
    }
}

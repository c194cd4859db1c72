//! Attributes that rule the cells after them, as on the terminals where an attribute is kept in memory.
//!
//! A cell with [`Attrs::RULES`] starts a reach. Nothing is copied into the cells that it reaches, so one
//! that is overwritten, deleted or scrolled away rules nothing.

use std::ops::Range;

use super::{Attrs, Cell, Kind, Screen, Style};

/// Where a reach ends, if no other starts first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reach {
    Line,
    Page,
}

impl Cell {
    /// An attribute that takes a cell.
    pub const fn attribute(attrs: Attrs) -> Self {
        Self { kind: Kind::Marker, code: 0, ..Self::blank(attrs.union(Attrs::RULES).union(Attrs::PROTECTED)) }
    }

    /// The attributes that this cell gives to those after it, if it starts a reach.
    #[inline]
    pub fn rule(&self) -> Option<Attrs> {
        self.attrs.contains(Attrs::RULES).then(|| self.attrs & Attrs::VISUAL)
    }

    /// The same, with its colours.
    #[inline]
    pub(super) fn ruling_style(&self) -> Option<Style> {
        self.rule().map(|attrs| Style { attrs, colours: self.colours })
    }
}

impl Screen {
    /// Whether the cell before the cursor is an attribute that ends all others.
    pub fn follows_normal_attribute(&self) -> bool {
        let before = self.here().checked_sub(1).map(|index| self.cell(index));
        before.is_some_and(|cell| cell.kind == Kind::Marker && cell.rule() == Some(Attrs::empty()))
    }

    /// Puts the normal attribute at the cursor, which stays, unless something is written there.
    pub fn end_reach_if_room(&mut self) {
        if self.cell(self.here()).is_empty() {
            self.set(self.here(), Cell::attribute(Attrs::empty()));
        }
    }

    /// Lets the text show that a reach has made invisible.
    pub fn reveal_reaches(&mut self) {
        let hides = |cell: &Cell| cell.attrs.contains(Attrs::RULES | Attrs::INVISIBLE);
        for row in self.memory() {
            if self.memory[row].cells.iter().any(hides) {
                let cells = self.row_mut(row).cells.iter_mut();
                cells.filter(|cell| hides(cell)).for_each(|cell| cell.attrs.remove(Attrs::INVISIBLE));
            }
        }
    }

    /// Works out what reaches the start of each row of `page`. Call it after a change, before the
    /// screen is looked at. Only the rows for which that differs are damaged.
    pub fn spread(&mut self, page: Range<usize>) {
        let mut rule = Style::PLAIN;
        self.damage.widen();
        for row in page {
            if self.memory[row].entering != rule {
                self.row_mut(row).entering = rule;
            }
            if self.reach == Some(Reach::Page) {
                rule = self.memory[row].last_rule().unwrap_or(rule);
            }
        }
    }
}

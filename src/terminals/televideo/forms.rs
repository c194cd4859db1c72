//! Protect mode, and the logical attributes that say what a field takes.

use super::Televideo;
use super::command::Rule;
use super::settings::EditBoundary;
use crate::screen::{Attrs, Cell, Kind, Stretch};
use crate::settings::Switch;

impl Televideo {
    pub(super) fn set_protect(&mut self, switch: Switch) {
        match switch {
            Switch::On if self.chassis.screen.find(self.area(), Cell::is_unprotected).is_none() => {}
            Switch::On if !self.member.facts.protect_forces_line_edit => self.state.protect = true,
            Switch::On => (self.state.protect, self.setup.edit_boundary) = (true, EditBoundary::Line),
            Switch::Off => (self.state.protect, self.state.logical) = (false, false),
        }
    }

    pub(super) fn set_logical(&mut self, switch: Switch) {
        match (switch, self.state.protect) {
            (Switch::On, false) => self.chassis.bell(),
            (Switch::On, true) => {
                (self.state.logical, self.state.write_protect) = (true, false);
                self.home();
            }
            (Switch::Off, _) => self.state.logical = false,
        }
    }

    pub(super) fn put_rule(&mut self, rule: Rule) {
        self.put(Cell { code: rule.bits(), kind: Kind::Marker, ..Cell::blank(Attrs::PROTECTED) });
    }

    /// The run of unprotected cells that the cursor is in.
    pub(super) fn field(&self) -> Stretch {
        let (screen, area) = (&self.chassis.screen, self.area());
        screen.field_start(area.start..screen.here())..screen.field_end(screen.here()..area.end)
    }

    /// The rule in force at the cursor: the last one since the field before.
    fn rule(&self) -> Rule {
        if !self.state.logical {
            return Rule::empty();
        }
        let (screen, start) = (&self.chassis.screen, self.area().start);
        let before = start..screen.field_start(start..screen.here());
        let found = screen.rfind(before, |cell| cell.kind == Kind::Marker || cell.is_unprotected());
        let marker = found.map(|offset| screen.cell(offset)).filter(|cell| cell.kind == Kind::Marker);
        marker.map_or(Rule::empty(), |cell| Rule::from_bits_truncate(cell.code))
    }

    pub(super) fn accepts(&self, cell: &Cell) -> bool {
        match self.rule() {
            rule if rule.contains(Rule::ALPHABETIC) => {
                cell.glyph.is_alphabetic() || " ,.".contains(cell.glyph)
            }
            rule if rule.contains(Rule::NUMERIC) => "0123456789*+,-./".contains(cell.glyph),
            _ => true,
        }
    }

    pub(super) fn in_demanding_field(&self) -> bool {
        self.rule().intersects(Rule::MUST_ENTER | Rule::TOTAL_FILL)
    }

    /// Where the cursor must go, if its field has less than its rule demands.
    fn unfilled(&self) -> Option<usize> {
        let (screen, rule) = (&self.chassis.screen, self.rule());
        if rule.contains(Rule::TOTAL_FILL) {
            screen.find(self.field(), Cell::is_empty)
        } else if rule.contains(Rule::MUST_ENTER)
            && screen.find(self.field(), |cell| !cell.is_empty()).is_none()
        {
            Some(self.field().start)
        } else {
            None
        }
    }

    fn refuse(&mut self, unfilled: usize) {
        self.chassis.bell();
        self.place(unfilled);
    }

    /// A move forward in a total fill field goes to its first gap instead, if it has one.
    pub(super) fn sent_to_unfilled(&mut self) -> bool {
        let gap = self.unfilled().filter(|_| self.rule().contains(Rule::TOTAL_FILL));
        gap.map(|gap| self.refuse(gap)).is_some()
    }

    /// Makes a move, and takes it back if it leaves a field that still needs data.
    #[inline]
    pub(super) fn within_rules(&mut self, make_move: impl FnOnce(&mut Self)) {
        let owed = if self.state.logical { self.unfilled() } else { None };
        let Some(unfilled) = owed else { return make_move(self) };
        let (field, page) = (self.field(), self.state.pages.current());
        make_move(self);
        if !field.contains(&self.chassis.screen.here()) {
            self.turn_to(page);
            self.refuse(unfilled);
        }
    }
}

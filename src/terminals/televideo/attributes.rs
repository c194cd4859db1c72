//! Attributes that take a cell or reach beyond one, and those of whole areas.

use super::Televideo;
use super::command::{Area, AttributeMode, Part};
use super::member::Marking;
use super::settings::AttributeReach;
use crate::screen::{Attrs, Cell, Kind, Reach};

/// Makes `cell` the start of the reach of an attribute that takes no cell.
fn give_rule(cell: &mut Cell, rule: Attrs) {
    cell.attrs = (cell.attrs - Attrs::VISUAL) | rule | Attrs::RULES;
}

impl Televideo {
    #[inline]
    pub(super) fn set_attribute(&mut self, attrs: Attrs) {
        match self.state.attribute_mode {
            AttributeMode::Character => self.state.visual = attrs,
            AttributeMode::Cell => {
                self.state.visual = Attrs::empty();
                self.note_rule();
                if self.member.normal_may_be_uncounted && self.chassis.guesses.is_uncounted(attrs) {
                    self.chassis.screen.end_reach_if_room();
                } else {
                    self.put(Cell::attribute(attrs));
                }
            }
            AttributeMode::Line | AttributeMode::Page => {
                self.note_rule();
                let here = self.chassis.screen.here();
                self.chassis.screen.update(here..here + 1, |cell| give_rule(cell, attrs));
            }
        }
    }

    /// An attribute that takes no cell outlasts the character that is written there.
    pub(super) fn keep_rule(&self, cell: &mut Cell) {
        let old = self.chassis.screen.cell(self.chassis.screen.here());
        if let Some(rule) = old.rule().filter(|_| old.kind != Kind::Marker && self.state.writes_singly()) {
            give_rule(cell, rule);
        }
    }

    pub(super) fn clear_to_attribute(&mut self, attrs: Attrs) {
        self.note_rule();
        let cell = Cell::attribute(attrs);
        self.clear_to(Cell { attrs: cell.attrs - Attrs::PROTECTED, ..cell }, Part::Unprotected);
    }

    pub(super) fn set_area_attribute(&mut self, area: Area, attrs: Attrs) {
        if area == Area::Data {
            self.chassis.setup.reverse_video = attrs.contains(Attrs::REVERSE).into();
        }
        let footer = &mut self.state.footer;
        *match area {
            Area::Data => &mut self.state.data_attribute,
            Area::Labels => &mut footer.label_attribute,
            Area::Status => &mut footer.status_attribute,
            Area::Message => &mut footer.message_attribute,
        } = attrs;
    }

    #[inline]
    fn note_rule(&mut self) {
        if !std::mem::replace(&mut self.state.has_rules, true) {
            self.tell_screen();
        }
    }

    /// Tells the screen how cells are ruled. It must know at once, for a row that scrolls off within a read.
    pub(super) fn tell_screen(&mut self) {
        let (screen, state) = (&mut self.chassis.screen, &self.state);
        screen.look.protected =
            if self.member.marking == Marking::Screenwide { state.protect_attribute } else { Attrs::empty() };
        let by_line = match state.attribute_mode {
            AttributeMode::Cell => self.options.attribute_reach == AttributeReach::Line,
            mode => mode == AttributeMode::Line,
        };
        screen.reach = state.has_rules.then_some(if by_line { Reach::Line } else { Reach::Page });
    }

    /// Brings up to date what the display derives from the attributes in memory and the modes.
    pub(super) fn show_attributes(&mut self) {
        self.tell_screen();
        let screen = &mut self.chassis.screen;
        screen.look.flipped = self.state.data_attribute - Attrs::INVISIBLE;
        if screen.reach.is_some() {
            let (window, pages) = (screen.window(), (0..).map_while(|page| self.state.pages.rows_of(page)));
            pages
                .filter(|rows| rows.start < window.end && window.start < rows.end)
                .for_each(|rows| screen.spread(rows));
        }
    }

    /// Where an attribute always takes a cell, the mode says only how far it reaches.
    pub(super) fn set_attribute_mode(&mut self, mode: AttributeMode) {
        match (self.member.attributes, mode) {
            (AttributeMode::Cell, AttributeMode::Line) => self.options.attribute_reach = AttributeReach::Line,
            (AttributeMode::Cell, _) => self.options.attribute_reach = AttributeReach::Page,
            _ => (self.state.attribute_mode, self.state.visual) = (mode, Attrs::empty()),
        }
        self.tell_screen();
    }

    pub(super) fn set_protect_attribute(&mut self, attrs: Attrs) {
        self.state.protect_attribute = attrs;
        self.tell_screen();
        if self.state.write_protect {
            self.chassis.guesses.note_pick_command();
        }
    }
}

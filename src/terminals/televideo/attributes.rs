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
        match self.extras.attribute_mode {
            AttributeMode::Character => self.state.visual = attrs,
            AttributeMode::Cell => {
                (self.extras.has_rules, self.state.visual) = (true, Attrs::empty());
                if self.member.normal_may_be_uncounted && self.chassis.guesses.is_uncounted(attrs) {
                    self.chassis.screen.end_reach_if_room();
                } else {
                    self.put(Cell::attribute(attrs));
                }
            }
            AttributeMode::Line | AttributeMode::Page => {
                self.extras.has_rules = true;
                let here = self.chassis.screen.here();
                self.chassis.screen.update(here..here + 1, |cell| give_rule(cell, attrs));
            }
        }
    }

    /// An attribute that takes no cell outlasts the character that is written there.
    pub(super) fn keep_rule(&self, cell: &mut Cell) {
        let old = self.chassis.screen.cell(self.chassis.screen.here());
        if let Some(rule) = old.rule().filter(|_| old.kind != Kind::Marker && self.extras.writes_singly()) {
            give_rule(cell, rule);
        }
    }

    pub(super) fn clear_to_attribute(&mut self, attrs: Attrs) {
        self.extras.has_rules = true;
        let cell = Cell::attribute(attrs);
        self.clear_to(Cell { attrs: cell.attrs - Attrs::PROTECTED, ..cell }, Part::Unprotected);
    }

    pub(super) fn set_area_attribute(&mut self, area: Area, attrs: Attrs) {
        if area == Area::Data {
            self.chassis.setup.reverse_video = attrs.contains(Attrs::REVERSE).into();
        }
        let footer = &mut self.extras.footer;
        *match area {
            Area::Data => &mut self.extras.data_attribute,
            Area::Labels => &mut footer.label_attribute,
            Area::Status => &mut footer.status_attribute,
            Area::Message => &mut footer.message_attribute,
        } = attrs;
    }

    /// Brings up to date what the display derives from the attributes in memory and the modes.
    pub(super) fn show_attributes(&mut self) {
        let (screen, extras) = (&mut self.chassis.screen, &self.extras);
        screen.look.flipped = extras.data_attribute - Attrs::INVISIBLE;
        screen.look.protected = if self.member.marking == Marking::Screenwide {
            extras.protect_attribute
        } else {
            Attrs::empty()
        };
        if extras.has_rules {
            let by_line = match extras.attribute_mode {
                AttributeMode::Cell => self.options.attribute_reach == AttributeReach::Line,
                mode => mode == AttributeMode::Line,
            };
            let (window, reach) = (screen.window(), if by_line { Reach::Line } else { Reach::Page });
            let pages = (0..).map_while(|page| self.state.pages.rows_of(page));
            pages
                .filter(|rows| rows.start < window.end && window.start < rows.end)
                .for_each(|rows| screen.spread(rows, reach));
        }
    }
}

//! Text on a status line that has no cursor of its own.

use super::{Action, Vdu};
use crate::screen::{Cell, Portion};

impl Vdu {
    /// Says whether `action` is dealt with. One that leaves the line ends the text for it.
    #[cold]
    pub(super) fn act_on_status(&mut self, action: Action) -> bool {
        let (Some(col), Some(line)) = (&mut self.state.status, self.chassis.screen.status.first_mut()) else {
            self.state.status = None;
            return false;
        };
        match action {
            Action::CarriageReturn => *col = 0,
            Action::Column(new) => *col = new,
            Action::Left(count) => *col = col.saturating_sub(count),
            Action::Right(count) => *col += count,
            Action::EraseInLine(Portion::ToEnd) => {
                line.cells.iter_mut().skip(*col).for_each(|cell| *cell = Cell::BLANK)
            }
            Action::EraseInLine(_) => line.cells.fill(Cell::BLANK),
            Action::Attributes(_)
            | Action::PenAttributes(_)
            | Action::Mode(..)
            | Action::Nothing
            | Action::Flow(_)
            | Action::Unknown
            | Action::Repeat(..) => return false,
            _ => {
                self.state.status = None;
                return false;
            }
        }
        true
    }
}

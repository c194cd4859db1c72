//! A 25th line that the cursor is sent to as to any other, and that shows as the status line.

use super::{Action, Vdu};

impl Vdu {
    #[inline]
    pub fn is_on_line_25(&self) -> bool {
        self.chassis.screen.cursor.row == self.chassis.screen.rows()
    }

    /// As [`Self::act`]. Only an address leaves the 25th line, and what would erase the page erases that line.
    #[inline(always)]
    pub fn act_with_line_25(&mut self, action: Action) {
        let action = match action {
            _ if !self.is_on_line_25() => action,
            Action::Up(_) | Action::ReverseIndex => Action::Nothing,
            Action::Left(_) if self.chassis.screen.cursor.col == 0 => Action::Nothing,
            Action::EraseInPage(portion) => Action::EraseInLine(portion),
            _ => action,
        };
        self.act(action);
    }

    pub fn show_line_25(&mut self, shows: bool) {
        let screen = &mut self.chassis.screen;
        screen.status = shows.then(|| screen.row(screen.rows()).clone()).into_iter().collect();
        screen.look.status_is_next_row = shows;
    }
}

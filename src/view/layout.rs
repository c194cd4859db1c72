//! Where the screen and the bar go in the user's window.

use ratatui::layout::{Position, Rect};

use super::Scene;
use crate::screen::Screen;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Layout {
    pub screen: Rect,
    /// The row and column of the screen that is at the window's top left.
    pub pan: Position,
    /// The status and label lines that there is room for.
    pub footer: Rect,
    /// Empty when the bar is not shown. A notice may need several lines, and may cover the screen.
    pub bar: Rect,
}

impl Layout {
    pub fn new(window: Rect, scene: &Scene, pan: Position) -> Self {
        let (cols, rows) = (scene.screen.cols() as u16, scene.screen.rows() as u16);
        let screen = Rect::new(0, 0, cols, rows).intersection(window);
        let cursor = cursor(scene.screen).unwrap_or(pan);
        let pan = Position::new(
            follow(pan.x, cursor.x, screen.width, cols),
            follow(pan.y, cursor.y, screen.height, rows),
        );

        let footer = Rect::new(0, rows, screen.width, scene.screen.footer_rows() as u16).intersection(window);
        let used = screen.height + footer.height;
        let lines = scene.bar.lines(screen.width, window.height - used).min(window.height);
        let lowest = used.min(window.height - lines);
        // A notice over the screen keeps out of the way of what is being typed.
        let covers_cursor = lowest < screen.height && cursor.y.saturating_sub(pan.y) >= lowest;
        Self {
            screen,
            pan,
            footer,
            bar: Rect::new(0, if covers_cursor { 0 } else { lowest }, screen.width, lines),
        }
    }

    pub fn pans(window: Rect, screen: &Screen) -> bool {
        usize::from(window.width) < screen.cols() || usize::from(window.height) < screen.rows()
    }

    pub fn is_covered(&self) -> bool {
        self.bar.intersects(self.screen)
    }

    /// Where the cursor is in the window.
    pub fn cursor(&self, screen: &Screen) -> Option<Position> {
        let at = cursor(screen)?;
        Some(Position::new(at.x.checked_sub(self.pan.x)?, at.y.checked_sub(self.pan.y)?))
            .filter(|&at| self.screen.contains(at))
    }
}

fn cursor(screen: &Screen) -> Option<Position> {
    screen.cursor_on_display().map(|at| Position::new(at.col as u16, at.row as u16))
}

/// The least change to `start` that keeps `cursor` among `shown` places out of `whole`.
fn follow(start: u16, cursor: u16, shown: u16, whole: u16) -> u16 {
    start.min(cursor).max((cursor + 1).saturating_sub(shown)).min(whole - shown)
}

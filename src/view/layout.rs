//! Where the screen and the bar go in the user's window.

use ratatui::layout::{Position, Rect, Size};

use super::pan::Pan;
use super::plot::Tube;
use super::{Scene, Style};
use crate::screen::Screen;
use crate::settings::Placement;

/// The columns that the edge needs: its own two, and one outside each.
const EDGE_COLUMNS: u16 = 4;
/// The rows that the top and the bottom of the edge need, with the bar under them.
const EDGE_ROWS: u16 = 3;
const WIDEST_MENU: u16 = 160;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Layout {
    pub screen: Rect,
    /// The screen, and the room to its right and under it that a plot takes.
    pub stage: Rect,
    /// The row and column of the screen that is at its top left in the window.
    pub pan: Position,
    /// The status and label lines that there is room for.
    pub footer: Rect,
    /// Empty when the bar is not shown. A notice may need several lines, and may cover the screen.
    pub bar: Rect,
}

impl Layout {
    pub fn new(window: Rect, scene: &Scene, pan: Pan, style: Style) -> Self {
        let (cols, rows) = (scene.screen.cols() as u16, scene.screen.rows() as u16);
        let stage = stage(window, scene, style);
        let screen = Rect { width: cols, height: rows, ..stage }.intersection(stage);
        let cursor = cursor(scene.screen).unwrap_or(pan.corner);
        let pan = pan.corner_for(cursor, screen.as_size(), Size::new(cols, rows));

        let height = (scene.screen.footer_rows() as u16).min(window.height - stage.bottom());
        let mut footer = Rect { y: stage.bottom(), height, ..screen };
        // A prompt on the status line must be seen, even if it covers the last row.
        if height == 0 && screen.height > 0 && scene.screen.has_cursor_on_status() {
            footer = Rect { y: screen.bottom() - 1, height: 1, ..screen };
        }
        let used = with_edge(stage.union(footer)).bottom();
        let lines = scene.bar.lines(stage.width, window.height - used).min(window.height);
        let lowest = used.min(window.height - lines);
        // A notice over the screen keeps out of the way of what is being typed.
        let covers_cursor = lowest < screen.bottom() && screen.y + cursor.y.saturating_sub(pan.y) >= lowest;
        let bar = Rect { y: if covers_cursor { 0 } else { lowest }, height: lines, ..stage };
        Self { screen, stage, pan, footer, bar }
    }

    /// A menu takes the window, but for a row for notices where the screen leaves one.
    pub fn menu(&self, window: Rect, placement: Placement) -> Rect {
        let width = window.width.min(WIDEST_MENU);
        let x = if placement == Placement::Centre { (window.width - width) / 2 } else { 0 };
        Rect::new(x, 0, width, window.height - u16::from(window.height > self.screen.height + 1))
    }

    pub fn pans(window: Rect, screen: &Screen) -> bool {
        usize::from(window.width) < screen.cols() || usize::from(window.height) < screen.rows()
    }

    pub fn is_covered(&self) -> bool {
        self.bar.intersects(self.stage) || self.footer.intersects(self.stage)
    }

    /// Where the cursor is in the window.
    pub fn cursor(&self, screen: &Screen) -> Option<Position> {
        if screen.has_cursor_on_status() {
            let x = (screen.cursor.col as u16).checked_sub(self.pan.x)?;
            return Some(Position::new(self.footer.x + x, self.footer.y))
                .filter(|&at| self.footer.contains(at));
        }
        let at = cursor(screen)?;
        let (x, y) = (at.x.checked_sub(self.pan.x)?, at.y.checked_sub(self.pan.y)?);
        Some(Position::new(self.screen.x + x, self.screen.y + y)).filter(|&at| self.screen.contains(at))
    }
}

/// `inside` and its edge. It has sides if it is away from the window's left, and ends if away from the top.
pub fn with_edge(inside: Rect) -> Rect {
    let (across, down) = (inside.x.min(1), inside.y.min(1));
    Rect::new(inside.x - across, inside.y - down, inside.width + 2 * across, inside.height + 2 * down)
}

fn stage(window: Rect, scene: &Scene, style: Style) -> Rect {
    let mut size = Size::new(scene.screen.cols() as u16, scene.screen.rows() as u16);
    if style.placement == Placement::TopLeft || window.width < size.width + EDGE_COLUMNS {
        return Rect::from((Position::ORIGIN, size)).intersection(window);
    }
    let height = window.height.saturating_sub(EDGE_ROWS + scene.screen.footer_rows() as u16);
    if scene.screen.plot().is_some() && scene.cover.is_none() && height > size.height {
        let Tube(tube) = style.canvas.tube(Rect::new(0, 0, window.width - EDGE_COLUMNS, height), window);
        size = Size::new(size.width.max(tube.width), size.height.max(tube.height));
    }
    // The footer is left out of the centring, so that the screen stays still as a status line comes and goes.
    let y = height
        .checked_sub(size.height)
        .map_or(0, |spare| 1 + spare.min((window.height - EDGE_ROWS - size.height) / 2));
    Rect::new((window.width - size.width) / 2, y, size.width, size.height.min(window.height))
}

fn cursor(screen: &Screen) -> Option<Position> {
    screen.cursor_on_display().map(|at| Position::new(at.col as u16, at.row as u16))
}

//! Double-size lines as the user's terminal draws them itself, where it can.

use ratatui::buffer::{Buffer, Cell};
use ratatui::layout::Rect;
use ratatui::widgets::Widget;

use super::layout::Layout;
use super::screen::ScreenRow;
use super::{Style, edge};
use crate::screen::{LineSize, Screen};

/// The rows of the window that hold a line of double width, each with its size.
pub fn lines(screen: &Screen, layout: Layout) -> Vec<(u16, LineSize)> {
    let rows = screen.window().skip(layout.pan.y.into()).map(|row| screen.row(row));
    let lines = (layout.screen.top()..layout.screen.bottom()).zip(rows);
    let is_free = |y| !(layout.bar.top()..layout.bar.bottom()).contains(&y);
    lines.filter(|(y, row)| row.is_double_width() && is_free(*y)).map(|(y, row)| (y, row.size)).collect()
}

/// Composes row `y` of the window anew, for a terminal that gives each of its cells two columns.
pub fn compose(screen: &Screen, layout: Layout, y: u16, style: Style, frame: &mut Buffer) {
    let sides = edge::sides(layout.screen).into_iter().flatten();
    let sides: Vec<_> = sides.map(|x| (x / 2, frame[(x, y)].clone())).collect();
    (0..frame.area.width).for_each(|x| frame[(x, y)] = Cell::EMPTY);
    sides.into_iter().for_each(|(x, cell)| frame[(x, y)] = cell);
    let columns = screen.seen(usize::from(y - layout.screen.y + layout.pan.y));
    let line = Rect::new(layout.screen.x.div_ceil(2), y, layout.screen.width / 2, 1);
    ScreenRow { columns, style }.render(line, frame);
}

//! The line round a screen that is smaller than the window.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::Style;
use super::layout::with_edge;

/// Draws as much of the edge of `inside` as there is room for.
pub fn draw(inside: Rect, style: Style, buffer: &mut Buffer) {
    draw_sides(inside, style, buffer);
    let outside = with_edge(inside);
    if outside.y < inside.y {
        for (y, left, right) in [(outside.y, '┌', '┐'), (inside.bottom(), '└', '┘')] {
            let rule = (0..inside.width).map(|_| '─');
            for (x, glyph) in (outside.x..).zip([left].into_iter().chain(rule).chain([right])) {
                buffer[(x, y)].set_char(style.glyphs.show(glyph)).set_style(style.of_edge());
            }
        }
    }
}

pub fn draw_sides(inside: Rect, style: Style, buffer: &mut Buffer) {
    for x in sides(inside).into_iter().flatten() {
        for y in inside.top()..inside.bottom() {
            buffer[(x, y)].set_char(style.glyphs.show('│')).set_style(style.of_edge());
        }
    }
}

/// The columns of the right side and the left.
pub fn sides(inside: Rect) -> Option<[u16; 2]> {
    Some([inside.right(), inside.x.checked_sub(1)?])
}

//! A row of the emulated screen as a ratatui widget.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::widgets::Widget;
use unicode_width::UnicodeWidthChar;

use super::Style;
use crate::screen::Seen;
use crate::settings::Theme;

pub struct ScreenRow<I> {
    pub columns: I,
    pub style: Style,
}

impl<I: Iterator<Item = Seen>> Widget for ScreenRow<I> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        for (x, seen) in (area.left()..area.right()).zip(self.columns) {
            let cut_off = |glyph: &char| x + 1 == area.right() && glyph.width() == Some(2);
            let glyph = seen.glyph.map(|glyph| self.style.glyphs.show(glyph)).filter(|glyph| !cut_off(glyph));
            let cell = &mut buffer[(x, area.y)];
            cell.reset();
            if let Some(glyph) = glyph.filter(|&glyph| glyph != ' ') {
                cell.set_char(glyph);
            }
            if !seen.style().is_plain() || self.style.theme != Theme::Default {
                cell.set_style(self.style.coloured(seen.attrs, seen.colours));
            }
        }
    }
}

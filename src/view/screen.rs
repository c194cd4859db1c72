//! A row of the emulated screen as a ratatui widget.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::style::{Modifier, Style};
use ratatui::widgets::Widget;
use unicode_width::UnicodeWidthChar;

use super::Glyphs;
use crate::screen::{Attrs, Seen};

const MODIFIERS: [(Attrs, Modifier); 5] = [
    (Attrs::BOLD, Modifier::BOLD),
    (Attrs::DIM, Modifier::DIM),
    (Attrs::UNDERLINE, Modifier::UNDERLINED),
    (Attrs::BLINK, Modifier::SLOW_BLINK),
    (Attrs::REVERSE, Modifier::REVERSED),
];

pub fn style(attrs: Attrs) -> Style {
    let modifiers = MODIFIERS.iter().filter(|pair| attrs.contains(pair.0));
    modifiers.fold(Style::new(), |style, pair| style.add_modifier(pair.1))
}

pub struct ScreenRow<I> {
    pub columns: I,
    pub glyphs: Glyphs,
}

impl<I: Iterator<Item = Seen>> Widget for ScreenRow<I> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        for (x, seen) in (area.left()..area.right()).zip(self.columns) {
            let cut_off = |glyph: &char| x + 1 == area.right() && glyph.width() == Some(2);
            let glyph = seen.glyph.map(|glyph| self.glyphs.show(glyph)).filter(|glyph| !cut_off(glyph));
            let cell = &mut buffer[(x, area.y)];
            cell.reset();
            if let Some(glyph) = glyph.filter(|&glyph| glyph != ' ') {
                cell.set_char(glyph);
            }
            if !seen.attrs.is_empty() {
                cell.set_style(style(seen.attrs));
            }
        }
    }
}

//! Styles as SGR sequences, and a whole screen as styled lines.

use ratatui::layout::Rect;
use ratatui::style::{Color, Modifier, Style};

use super::plot::Braille;
use crate::screen::Screen;

const CODES: [(Modifier, u8); 5] = [
    (Modifier::BOLD, 1),
    (Modifier::DIM, 2),
    (Modifier::UNDERLINED, 4),
    (Modifier::SLOW_BLINK, 5),
    (Modifier::REVERSED, 7),
];

/// The style that a terminal gives to the next character.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Ink {
    pub modifier: Modifier,
    pub fg: Color,
    pub bg: Color,
}

impl From<Style> for Ink {
    fn from(style: Style) -> Self {
        Self {
            modifier: style.add_modifier,
            fg: style.fg.unwrap_or_default(),
            bg: style.bg.unwrap_or_default(),
        }
    }
}

impl Ink {
    /// Whether more than its background shows on a space.
    pub fn marks_spaces(self) -> bool {
        self.modifier.intersects(Modifier::REVERSED | Modifier::UNDERLINED)
    }

    /// Appends the sequence that changes this ink to `wanted`, if they differ.
    pub fn change(&mut self, wanted: Self, out: &mut Vec<u8>) {
        if *self == wanted {
            return;
        }
        let mut codes = Vec::new();
        if !wanted.modifier.contains(self.modifier) || wanted == Self::default() {
            *self = Self::default();
            codes.extend((*self != wanted).then(|| "0".to_owned()));
        }
        let added = wanted.modifier - self.modifier;
        codes.extend(CODES.iter().filter(|pair| added.contains(pair.0)).map(|pair| pair.1.to_string()));
        for (first, now, next) in [(30, self.fg, wanted.fg), (40, self.bg, wanted.bg)] {
            codes.extend((now != next).then(|| match next {
                Color::Indexed(index @ ..8) => (first + index).to_string(),
                Color::Indexed(index @ ..16) => (first + 52 + index).to_string(),
                Color::Indexed(index) => format!("{};5;{index}", first + 8),
                _ => (first + 9).to_string(),
            }));
        }
        out.extend(format!("\x1b[{}m", codes.join(";")).bytes());
        *self = wanted;
    }
}

/// Each row on display with its attributes and colours, without trailing blanks or a line end.
pub fn styled_lines(screen: &Screen, style: super::Style) -> Vec<Vec<u8>> {
    let whole = Rect::new(0, 0, screen.cols() as u16, screen.rows() as u16);
    let plot = screen.plot().map(|plane| Braille::new(plane, whole)).unwrap_or_default();
    let line = |row: usize| {
        let (mut out, mut ink, mut length) = (Vec::new(), Ink::default(), 0);
        let mut last_ink = ink;
        for (glyph, seen) in
            plot.under(row as u16, screen.drawn(row)).filter_map(|seen| Some((seen.glyph?, seen)))
        {
            ink.change(style.coloured(seen.attrs, seen.colours).into(), &mut out);
            out.extend(style.glyphs.show(glyph).encode_utf8(&mut [0; 4]).bytes());
            if glyph != ' ' || ink.bg != Color::Reset || ink.marks_spaces() {
                (length, last_ink) = (out.len(), ink);
            }
        }
        out.truncate(length);
        last_ink.change(Ink::default(), &mut out);
        out
    };
    (0..screen.rows()).map(line).collect()
}

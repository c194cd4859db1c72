//! Styles as SGR sequences, and a whole screen as styled lines.

use ratatui::layout::Rect;
use ratatui::style::{Color, Modifier, Style};

use super::Glyphs;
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
    /// Appends the sequence that changes this ink to `wanted`, if they differ.
    pub fn change(&mut self, wanted: Self, out: &mut Vec<u8>) {
        if *self == wanted {
            return;
        }
        let mut codes = Vec::new();
        let loses = |now, next| now != Color::Reset && next == Color::Reset;
        if !wanted.modifier.contains(self.modifier) || loses(self.fg, wanted.fg) || loses(self.bg, wanted.bg)
        {
            *self = Self::default();
            codes.extend((*self != wanted).then(|| "0".to_owned()));
        }
        let added = wanted.modifier - self.modifier;
        codes.extend(CODES.iter().filter(|pair| added.contains(pair.0)).map(|pair| pair.1.to_string()));
        for (ground, now, next) in [(38, self.fg, wanted.fg), (48, self.bg, wanted.bg)] {
            if let (true, Color::Indexed(index)) = (now != next, next) {
                codes.push(format!("{ground};5;{index}"));
            }
        }
        out.extend(format!("\x1b[{}m", codes.join(";")).bytes());
        *self = wanted;
    }
}

/// Each row on display with its attributes, without trailing blanks or a line end.
pub fn styled_lines(screen: &Screen, glyphs: Glyphs) -> Vec<Vec<u8>> {
    let whole = Rect::new(0, 0, screen.cols() as u16, screen.rows() as u16);
    let plot = screen.plot().map(|plane| Braille::new(plane, whole)).unwrap_or_default();
    let line = |row: usize| {
        let (mut out, mut ink, mut length) = (Vec::new(), Ink::default(), 0);
        let mut last_ink = ink;
        for (glyph, attrs) in
            plot.under(row as u16, screen.drawn(row)).filter_map(|seen| Some((seen.glyph?, seen.attrs)))
        {
            ink.change(super::Style::default().of(attrs).into(), &mut out);
            out.extend(glyphs.show(glyph).encode_utf8(&mut [0; 4]).bytes());
            if glyph != ' ' || ink.modifier.intersects(Modifier::REVERSED | Modifier::UNDERLINED) {
                (length, last_ink) = (out.len(), ink);
            }
        }
        out.truncate(length);
        last_ink.change(Ink::default(), &mut out);
        out
    };
    (0..screen.rows()).map(line).collect()
}

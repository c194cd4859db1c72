//! How things look on the user's terminal: its characters, the theme and the way to show plots.

use ratatui::style::{Color, Modifier};

use super::Glyphs;
use super::plot::Canvas;
use crate::screen::{Attrs, Colour, Colours};
use crate::settings::{Placement, Theme};

const MODIFIERS: [(Attrs, Modifier); 5] = [
    (Attrs::BOLD, Modifier::BOLD),
    (Attrs::DIM, Modifier::DIM),
    (Attrs::UNDERLINE, Modifier::UNDERLINED),
    (Attrs::BLINK, Modifier::SLOW_BLINK),
    (Attrs::REVERSE, Modifier::REVERSED),
];
const BLACK: Colour = Colour::new(16);

/// The colours that the user's terminal has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Palette {
    /// 0, 8, 16 or 256.
    pub size: usize,
    /// What it erases takes the background colour.
    pub erases_with_background: bool,
}

impl Default for Palette {
    fn default() -> Self {
        Self { size: 256, erases_with_background: false }
    }
}

impl Palette {
    fn show(self, colour: Colour) -> Color {
        let nearest = |index| Colour::nearest(Colour::rgb(index), 0..16).index().unwrap_or_default();
        match colour.index() {
            Some(index) if usize::from(index) < self.size => Color::Indexed(index),
            Some(index) if self.size > 0 => Color::Indexed(nearest(index) % self.size as u8),
            _ => Color::Reset,
        }
    }

    /// Two colours that differ must still do so, or the text would vanish.
    fn pair(self, Colours { fg, bg }: Colours) -> (Color, Color) {
        match (self.show(fg), self.show(bg)) {
            (Color::Indexed(one), ground @ Color::Indexed(other)) if one == other && fg != bg => {
                (Color::Indexed(if matches!(one % 8, 0 | 1 | 4 | 5) { 7 } else { 0 }), ground)
            }
            pair => pair,
        }
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Style {
    pub glyphs: Glyphs,
    pub theme: Theme,
    pub palette: Palette,
    pub canvas: Canvas,
    pub placement: Placement,
    /// The user's terminal draws double-size lines itself.
    pub doubles_lines: bool,
}

impl Style {
    pub(super) fn of(self, attrs: Attrs) -> ratatui::style::Style {
        self.coloured(attrs, Colours::DEFAULT)
    }

    pub(super) fn coloured(self, attrs: Attrs, colours: Colours) -> ratatui::style::Style {
        let painted = |style: ratatui::style::Style, palette: Palette, colours| {
            let (fg, bg) = palette.pair(colours);
            style.fg(fg).bg(bg)
        };
        let modifiers = MODIFIERS.iter().filter(|pair| attrs.contains(pair.0));
        let style = modifiers.fold(ratatui::style::Style::new(), |style, pair| style.add_modifier(pair.1));
        // Half, full and high intensity, among xterm's 256 colours.
        let shades = match self.theme {
            Theme::Default => return painted(style, self.palette, colours),
            Theme::Green => [28, 40, 83],
            Theme::Amber => [130, 214, 221],
            Theme::White => [243, 251, 231],
        };
        // Eight colours have no amber, and a terminal whose entry says eight usually takes these.
        painted(
            style.remove_modifier(Modifier::DIM),
            if self.palette.size == 0 { self.palette } else { Palette::default() },
            Colours { fg: Colour::new(shades[intensity(attrs)]), bg: BLACK },
        )
    }

    /// The edge is sent again with each scrolled line, where a change of ink would cost seven bytes.
    pub(super) fn of_edge(self) -> ratatui::style::Style {
        self.of(if self.theme == Theme::Default { Attrs::empty() } else { Attrs::DIM })
    }

    /// The colour of a picture. Without a theme it is the Visual 102's, and shows on a light ground too.
    pub fn phosphor(self) -> [u8; 3] {
        match self.theme {
            Theme::Default | Theme::Green => [0, 215, 0],
            Theme::Amber => [255, 175, 0],
            Theme::White => [230; 3],
        }
    }
}

/// 0 for half intensity, 1 for full and 2 for high.
pub fn intensity(attrs: Attrs) -> usize {
    1 + usize::from(attrs.contains(Attrs::BOLD)) - usize::from(attrs.contains(Attrs::DIM))
}

//! From what the host has asked for to the attributes and colours that a PC shows.

use super::command::{Font, Pair};
use crate::emulator::Sgr;
use crate::screen::{Attrs, Colour, Colours, Paint, Style};

#[derive(Clone, Default)]
pub struct Ink {
    attrs: Attrs,
    /// The colours that a rendition has chosen. The default stands for those of a pair.
    chosen: Colours,
    pairs: [Colours; 3],
    pub font: Font,
    pub muted: Attrs,
}

fn or(colour: Colour, other: Colour) -> Colour {
    if colour == Colour::DEFAULT { other } else { colour }
}

fn over(top: Colours, under: Colours) -> Colours {
    Colours { fg: or(top.fg, under.fg), bg: or(top.bg, under.bg) }
}

fn bright(colour: Colour) -> Colour {
    colour.index().filter(|&index| index < 8).map_or(colour, |index| Colour::new(index + 8))
}

impl Ink {
    pub fn change(&mut self, Sgr { on, off, paint }: Sgr, font: Option<Font>) {
        self.attrs = (self.attrs - off) | on;
        self.chosen = paint.over(self.chosen);
        self.font = font.unwrap_or(self.font);
    }

    /// A new normal colour takes effect at once.
    pub fn set_pair(&mut self, pair: Pair, paint: Paint) {
        self.pairs[pair as usize] = paint.over(self.pairs[pair as usize]);
        if pair == Pair::Normal {
            let [fg, bg] = [paint.fg, paint.bg].map(|colour| colour.map(|_| Colour::DEFAULT));
            self.chosen = Paint { fg, bg }.over(self.chosen);
        }
    }

    pub fn reset_pairs(&mut self) {
        (self.pairs, self.chosen) = Default::default();
    }

    /// Keeps the font.
    pub fn reset(&mut self) {
        *self = Self { font: self.font, ..Self::default() };
    }

    pub fn normal(&self) -> Colours {
        self.pairs[Pair::Normal as usize]
    }

    /// A pair, with a PC's own colours where the host has set none.
    pub fn pair(&self, pair: Pair) -> Colours {
        let under = match pair {
            Pair::Normal => Colours { fg: Colour::WHITE, bg: Colour::BLACK },
            Pair::Reverse => Colours { fg: Colour::BLACK, bg: Colour::WHITE },
            Pair::Graphics => self.pair(Pair::Normal),
        };
        over(self.pairs[pair as usize], under)
    }

    pub fn style(&self, has_bright_ground: bool) -> Style {
        let (mut attrs, [normal, reverse, graphics]) = (self.attrs - self.muted, self.pairs);
        let mut colours =
            over(self.chosen, if self.font == Font::Flipped { over(graphics, normal) } else { normal });
        if attrs.contains(Attrs::REVERSE)
            && self.chosen == Colours::DEFAULT
            && [normal, reverse] != [Colours::DEFAULT; 2]
        {
            (attrs, colours) = (attrs - Attrs::REVERSE, self.pair(Pair::Reverse));
        }
        // Brightness goes by what shows in front and behind, after any reversal.
        let Colours { fg, bg } = &mut colours;
        let is_reversed = attrs.contains(Attrs::REVERSE);
        let (front, back) = if is_reversed { (bg, fg) } else { (fg, bg) };
        if attrs.contains(Attrs::BOLD) {
            *front = bright(*front);
        }
        if has_bright_ground && self.attrs.contains(Attrs::BLINK) {
            *back = bright(or(*back, if is_reversed { Colour::WHITE } else { Colour::BLACK }));
            attrs -= Attrs::BLINK;
        }
        Style { attrs, colours }
    }
}

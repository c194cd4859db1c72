//! A plot in cells of two dots by four, with its lettering as text.

use std::collections::HashMap;

use ratatui::layout::{Position, Rect};
use unicode_width::UnicodeWidthChar;

use super::{Tube, USUAL_CELL, picture};
use crate::screen::plane::{Label, Layer};
use crate::screen::{Plane, Point, Seen, braille};

/// Characters with fewer spaces than this between them are one phrase.
const PHRASE_GAP: i32 = 4;

#[derive(Default)]
pub struct Braille(HashMap<Position, char>);

impl Braille {
    pub fn new(plane: &Plane, screen: Rect) -> Self {
        let tube = Tube::new(screen, USUAL_CELL);
        let dots =
            picture(plane, 2 * usize::from(tube.0.width), 4 * usize::from(tube.0.height), Layer::Figures);
        let pattern = |at: Position| {
            let (left, top) = (2 * usize::from(at.x - tube.0.x), 4 * usize::from(at.y - tube.0.y));
            let glyph = braille::glyph(|x, y| dots.is_lit(left + x, top + y));
            (glyph != braille::EMPTY).then_some((at, glyph))
        };
        let mut cells = Self(tube.0.positions().filter_map(pattern).collect());

        let (level, mut upright): (Vec<_>, Vec<_>) =
            plane.labels().partition(|(_, label)| label.advance.y == 0);
        upright.sort_by_key(|(at, _)| (at.x, -at.y));
        for phrase in
            upright.chunk_by(|a, b| gap(a, b).is_some()).chain(level.chunk_by(|a, b| gap(a, b).is_some()))
        {
            cells.write(phrase, tube, screen);
        }
        cells
    }

    /// A phrase takes a cell a character, whatever its size on the plane, and moves if it would not fit.
    fn write(&mut self, phrase: &[(Point, Label)], tube: Tube, screen: Rect) {
        let mut text = vec![phrase[0].1.glyph];
        for pair in phrase.windows(2) {
            text.extend((1..gap(&pair[0], &pair[1]).unwrap_or(1)).map(|_| ' ').chain([pair[1].1.glyph]));
        }
        let (start, length, level) = (tube.cell(phrase[0].0), text.len() as u16, phrase[0].1.advance.y == 0);
        for (n, glyph) in (0..).zip(text) {
            let at = match level {
                true => Position { x: start.x.min(screen.right().saturating_sub(length)) + n, ..start },
                false => Position { y: start.y.min(screen.bottom().saturating_sub(length)) + n, ..start },
            };
            self.0.insert(at, if glyph.width() == Some(1) { glyph } else { '?' });
        }
    }

    /// Row `y` of the text, with the plot showing through its spaces.
    pub fn under(&self, y: u16, text: impl Iterator<Item = Seen>) -> impl Iterator<Item = Seen> {
        (0..).zip(text).map(move |(x, seen)| match seen.glyph {
            Some(' ') if !self.0.is_empty() => {
                Seen { glyph: self.0.get(&Position { x, y }).copied().or(seen.glyph), ..seen }
            }
            _ => seen,
        })
    }
}

/// How many characters on `b` is from `a`, if they are of one phrase.
fn gap((a, label): &(Point, Label), (b, _): &(Point, Label)) -> Option<i32> {
    let (along, aside) = if label.advance.y == 0 { (b.x - a.x, b.y - a.y) } else { (a.y - b.y, b.x - a.x) };
    let step = (label.advance.x + label.advance.y).abs();
    Some((along + step / 2) / step).filter(|&cells| aside == 0 && cells <= PHRASE_GAP)
}

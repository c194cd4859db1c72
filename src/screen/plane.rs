//! The graphics plane: 768 by 293 dots, apart from the text, with the origin at the lower left.

use std::collections::BTreeMap;
use std::ops::Range;

use super::Picture;

pub const WIDTH: i32 = 768;
pub const HEIGHT: i32 = 293;
const ROW_BYTES: usize = WIDTH as usize / 8;
/// More characters than this overlap, so no more are remembered as text.
const MOST_LABELS: usize = 8192;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Point {
    pub y: i32,
    pub x: i32,
}

impl Point {
    pub fn clamped(self) -> Self {
        Self { x: self.x.clamp(0, WIDTH - 1), y: self.y.clamp(0, HEIGHT - 1) }
    }
}

/// What drawing does to a dot.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Level {
    On,
    Off,
    Complement,
    /// The gaps of a pattern are drawn too, dark.
    Replace,
}

impl Level {
    /// The bits to clear and then those to flip, to draw the `inked` among the dots `reached`.
    #[inline]
    fn masks(self, inked: u8, reached: u8) -> (u8, u8) {
        match self {
            Self::On => (inked, inked),
            Self::Off => (inked, 0),
            Self::Complement => (0, inked),
            Self::Replace => (reached, inked),
        }
    }
}

/// Lettering is kept apart, so that a coarse view can show it as text and not as dots.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Layer {
    Figures,
    Lettering,
}

/// A character that was drawn, filed under the middle of its cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Label {
    pub glyph: char,
    /// From this character to the next.
    pub advance: Point,
}

/// What marks the place where the board is at work.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pointer {
    None,
    Alphagraphics(Point),
    Crosshair(Point),
}

#[derive(Clone, Debug)]
pub struct Plane {
    /// Every dot, and then those of figures alone. Rows run from the top, as in a PBM file.
    layers: [Vec<u8>; 2],
    labels: BTreeMap<Point, Label>,
    revision: u64,
    /// The revision at which it was last cleared.
    cleared: u64,
    pub pointer: Pointer,
    pub beam: super::Beam,
    /// The host's output goes here, and not to the text.
    pub takes_output: bool,
}

impl Default for Plane {
    fn default() -> Self {
        let layers = [(); 2].map(|()| vec![0; ROW_BYTES * HEIGHT as usize]);
        Self {
            layers,
            labels: BTreeMap::new(),
            revision: 0,
            cleared: 0,
            pointer: Pointer::None,
            beam: super::Beam::On,
            takes_output: false,
        }
    }
}

fn row_start(y: i32) -> Option<usize> {
    (0..HEIGHT).contains(&y).then(|| (HEIGHT - 1 - y) as usize * ROW_BYTES)
}

impl Plane {
    pub fn clear(&mut self) {
        if !self.is_blank() {
            self.layers.iter_mut().for_each(|layer| layer.fill(0));
            self.labels.clear();
            self.revision += 1;
            self.cleared = self.revision;
        }
    }

    /// Whether nothing has been drawn since it was cleared.
    pub fn is_blank(&self) -> bool {
        self.revision == self.cleared
    }

    /// Whether there is anything to see.
    pub fn shows(&self) -> bool {
        self.beam == super::Beam::On && (!self.is_blank() || self.crosshair().is_some())
    }

    pub fn crosshair(&self) -> Option<Point> {
        if let Pointer::Crosshair(at) = self.pointer { Some(at) } else { None }
    }

    /// Changes whenever the dots may have.
    pub fn revision(&self) -> u64 {
        self.revision
    }

    /// Eight dots a byte, the leftmost in the highest bit.
    pub fn bits(&self) -> &[u8] {
        &self.layers[0]
    }

    fn lit_in(&self, layer: usize, Point { x, y }: Point) -> bool {
        row_start(y)
            .is_some_and(|start| (0..WIDTH).contains(&x) && is_set(&self.layers[layer][start..], x as usize))
    }

    pub fn is_lit(&self, at: Point) -> bool {
        self.lit_in(0, at)
    }

    pub fn is_figure(&self, at: Point) -> bool {
        self.lit_in(1, at)
    }

    pub fn has_label(&self, at: Point) -> bool {
        self.labels.contains_key(&at)
    }

    /// Draws the columns `xs` of row `y` through `pattern`, whose lowest bit is the leftmost of each eight.
    pub fn span(&mut self, y: i32, xs: Range<i32>, pattern: u8, level: Level, layer: Layer) {
        let (Some(start), xs) = (row_start(y), xs.start.max(0)..xs.end.min(WIDTH)) else { return };
        if xs.is_empty() {
            return;
        }
        self.revision += 1;
        let (first, last, pattern) =
            (xs.start as usize / 8, (xs.end - 1) as usize / 8, pattern.reverse_bits());
        let (cleared, flipped) = level.masks(pattern, u8::MAX);
        for (n, bits) in self.layers.iter_mut().enumerate() {
            let flipped = if n > 0 && layer == Layer::Lettering { 0 } else { flipped };
            let bytes = &mut bits[start + first..=start + last];
            let outside = [
                (0, bytes[0], !(u8::MAX >> (xs.start % 8))),
                (last - first, bytes[last - first], 0x7f >> ((xs.end - 1) % 8)),
            ];
            bytes.iter_mut().for_each(|byte| *byte = (*byte & !cleared) ^ flipped);
            for (at, old, kept) in outside {
                bytes[at] = bytes[at] & !kept | old & kept;
            }
        }
    }

    /// Draws one dot of a pattern, which is a gap if it is not `inked`.
    #[inline]
    pub fn dot(&mut self, Point { x, y }: Point, inked: bool, level: Level, layer: Layer) {
        let Some(start) = row_start(y).filter(|_| (0..WIDTH).contains(&x)) else { return };
        let (at, bit) = (start + x as usize / 8, 0x80 >> (x % 8));
        let ((cleared, flipped), [all, figures]) =
            (level.masks(if inked { bit } else { 0 }, bit), &mut self.layers);
        all[at] = (all[at] & !cleared) ^ flipped;
        figures[at] = (figures[at] & !cleared) ^ if layer == Layer::Figures { flipped } else { 0 };
        self.revision += 1;
    }

    pub fn set_label(&mut self, at: Point, label: Option<Label>) {
        match label {
            Some(label) if self.labels.len() < MOST_LABELS => _ = self.labels.insert(at, label),
            _ => _ = self.labels.remove(&at),
        }
    }

    /// The characters that have not been erased, row by row from the bottom.
    pub fn labels(&self) -> impl Iterator<Item = (Point, Label)> {
        self.labels.iter().map(|(&at, &label)| (at, label)).filter(|(at, label)| {
            let reach = (label.advance.x + label.advance.y).abs() / 2;
            (-reach..reach).any(|y| (-reach..reach).any(|x| self.is_lit(Point { x: at.x + x, y: at.y + y })))
        })
    }

    /// The dots of `layer` and below as `height` rows from the top, stretched or squeezed so that no line is lost.
    pub fn rows(&self, height: usize, layer: Layer) -> impl Iterator<Item = [u8; ROW_BYTES]> {
        let (rows, _) = self.layers[usize::from(layer == Layer::Figures)].as_chunks::<ROW_BYTES>();
        let merged = |all: [u8; ROW_BYTES], row: &[u8; ROW_BYTES]| std::array::from_fn(|n| all[n] | row[n]);
        (0..height).map(move |y| rows[covered(y, height, HEIGHT)].iter().fold([0; ROW_BYTES], merged))
    }

    /// As [`Self::rows`], at any width.
    pub fn picture(&self, width: usize, height: usize, layer: Layer) -> Picture {
        let (rows, columns): (Vec<_>, Vec<_>) =
            (self.rows(height, layer).collect(), (0..width).map(|x| covered(x, width, WIDTH)).collect());
        Picture::new(width, height, |x, y| columns[x].clone().any(|x| is_set(&rows[y], x)))
    }
}

/// Which of `whole` dots the `n`th of `count` pixels shows.
fn covered(n: usize, count: usize, whole: i32) -> Range<usize> {
    let edge = |n| n * whole as usize / count;
    edge(n)..edge(n + 1).max(edge(n) + 1)
}

/// Whether dot `n` is lit, among eight a byte with the first in the highest bit.
pub fn is_set(bits: &[u8], n: usize) -> bool {
    bits[n / 8] << (n % 8) & 0x80 != 0
}

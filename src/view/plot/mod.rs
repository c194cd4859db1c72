//! The graphics plane on the user's terminal: as braille cells, or as an image.

mod braille;
mod image;

use ratatui::layout::{Position, Rect, Size};

pub use braille::Braille;
pub use image::{KITTY_REMOVAL, QUESTIONS, kitty, sixel};

use crate::screen::plane::{HEIGHT, Layer, WIDTH};
use crate::screen::{Picture, Plane, Point};

/// The usual cell, twice as high as wide, and small enough that a sixel image fits if we are not told.
pub const USUAL_CELL: Size = Size::new(6, 12);
/// In pixels. xterm shows no image wider than 1000.
const TALLEST_SIXEL: u16 = 750;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    Braille,
    Sixel,
    Kitty,
}

/// How plots are shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Canvas {
    pub method: Method,
    /// A cell of the user's terminal, in pixels.
    pub cell: Size,
}

impl Default for Canvas {
    fn default() -> Self {
        Self { method: Method::Braille, cell: USUAL_CELL }
    }
}

impl Canvas {
    /// The cells of `stage` that a plot covers.
    pub fn tube(self, stage: Rect, window: Rect) -> Tube {
        match self.method {
            Method::Braille => Tube::new(stage, USUAL_CELL),
            Method::Kitty => Tube::new(stage, self.cell),
            Method::Sixel => {
                // An image that reaches the last row scrolls the window.
                let most = window.height.saturating_sub(1).min(TALLEST_SIXEL / self.cell.height.max(1));
                Tube::new(Rect { height: stage.height.min(most), ..stage }, self.cell)
            }
        }
    }
}

/// The cells that the plot covers: the middle of the screen, in the tube's shape.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Tube(pub Rect);

impl Tube {
    pub fn new(screen: Rect, cell: Size) -> Self {
        let (across, down) = (u32::from(cell.width.max(1)), u32::from(cell.height.max(1)));
        let width = (u32::from(screen.height) * down * 4 / (3 * across)).min(screen.width.into());
        let height = (width * across * 3).div_ceil(4 * down).min(screen.height.into());
        Self(Rect::new(screen.x + (screen.width - width as u16) / 2, screen.y, width as u16, height as u16))
    }

    pub fn cell(self, at: Point) -> Position {
        let (Self(area), Point { x, y }) = (self, at.clamped());
        let scaled = |n: i32, cells: u16, whole| (n * i32::from(cells) / whole) as u16;
        Position::new(
            area.x + scaled(x, area.width, WIDTH),
            area.y + scaled(HEIGHT - 1 - y, area.height, HEIGHT),
        )
    }

    /// The dot in the middle of a cell.
    pub fn point(self, at: Position) -> Point {
        let Self(area) = self;
        let scaled =
            |n: u16, cells: u16, whole| (2 * i32::from(n) + 1) * whole / (2 * i32::from(cells.max(1)));
        let (x, y) = (
            scaled(at.x.saturating_sub(area.x), area.width, WIDTH),
            scaled(at.y.saturating_sub(area.y), area.height, HEIGHT),
        );
        Point { x, y: HEIGHT - 1 - y }.clamped()
    }
}

/// The plane at a given size, with the crosshair over it.
pub fn picture(plane: &Plane, width: usize, height: usize, layer: Layer) -> Picture {
    let mut picture = plane.picture(width, height, layer);
    if let Some(at) = plane.crosshair().filter(|_| width > 0 && height > 0) {
        let (x, y) =
            (at.x as usize * width / WIDTH as usize, (HEIGHT - 1 - at.y) as usize * height / HEIGHT as usize);
        picture.pixels[y * width..][..width].fill(u8::MAX);
        picture.pixels[x..].iter_mut().step_by(width).for_each(|pixel| *pixel = u8::MAX);
    }
    picture
}

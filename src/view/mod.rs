//! The picture on the user's terminal: ratatui composes each frame, and the painter sends what changed.
//!
//! Only cells and our own images reach the user's terminal, never the host's bytes.

mod ansi;
mod bar;
mod compose;
mod cover;
mod double;
mod edge;
mod glyphs;
mod layout;
mod menu;
mod motion;
mod painter;
mod pan;
pub mod plot;
mod raster;
mod screen;
mod style;

use std::ops::Range;

use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect, Size};

pub use ansi::styled_lines;
pub use bar::Bar;
pub use cover::{Cover, Lookback};
pub use glyphs::Glyphs;
use layout::Layout;
pub use menu::Menu;
use painter::{Painter, WHOLE_ROW};
use pan::Pan;
pub use pan::{Way, step as pan_step};
use plot::{Braille, Method, Tube};
pub use raster::png;
pub use style::{Palette, Style};

use crate::screen::plane::{Layer, Pointer};
use crate::screen::{CursorShape, Damage, Look, Picture, Plane, Point, Pos, Screen, Scroll};

/// Everything that one frame shows.
pub struct Scene<'a> {
    pub screen: &'a Screen,
    pub bar: Bar,
    /// What lies over the screen and the bar.
    pub cover: Option<Cover>,
}

/// What tells one picture of the plane from another: its revision, and the crosshair.
type PlotState = Option<(u64, Option<Point>)>;

/// For each row of the window, the columns that may differ from what the terminal shows.
type Stale = Vec<Range<usize>>;
type Cursor = Option<(Position, CursorShape)>;

pub struct View {
    painter: Painter,
    frame: Buffer,
    style: Style,
    /// What the last frame was composed under. If it differs, no row can be reused.
    basis: Option<(Layout, Look, PlotState)>,
    /// The last frame had a cover, so that it cannot be reused either.
    covered: bool,
    braille: Braille,
    pan: Pan,
    bar: Option<Bar>,
}

impl View {
    /// A view of a window that is about to be cleared.
    pub fn new(window: Size, style: Style) -> Self {
        // Nothing is drawn further out than this, however large the window claims to be.
        let area = Rect::new(0, 0, window.width.min(512), window.height.min(160));
        let (mut painter, frame) = (Painter::new(area, window), Buffer::empty(area));
        painter.erases_with_background = style.palette.erases_with_background;
        Self {
            painter,
            frame,
            style,
            covered: false,
            basis: None,
            braille: Braille::default(),
            pan: Pan::default(),
            bar: None,
        }
    }

    /// Whether the window is too small for the whole of `screen`.
    pub fn pans(&self, screen: &Screen) -> bool {
        Layout::pans(self.frame.area, screen)
    }

    /// Shows another part of it, until [`Self::follow_cursor`].
    pub fn pan(&mut self, way: Way) {
        self.pan.go(way, self.frame.area.as_size());
    }

    pub fn follow_cursor(&mut self) {
        if self.pan.is_held {
            self.pan = Pan::default();
        }
    }

    pub fn width(&self) -> u16 {
        self.frame.area.width
    }

    /// Whether there is a bar of its own under `screen`.
    pub fn has_bar(&self, screen: &Screen) -> bool {
        usize::from(self.frame.area.height) > screen.rows() + screen.footer_rows()
            && self.bar.as_ref().is_none_or(|bar| bar.shown)
    }

    pub fn shapes_cursor(&self) -> bool {
        self.painter.shapes_cursor()
    }

    /// What gives the cursor its own shape back, if the view has changed it.
    pub fn cursor_shape_reset(&self) -> &'static [u8] {
        if self.shapes_cursor() { b"\x1b[0 q" } else { b"" }
    }

    fn tube(&self) -> Tube {
        self.style.canvas.tube(self.basis.map_or(Rect::ZERO, |(layout, ..)| layout.stage), self.frame.area)
    }

    /// The dot of the graphics plane that shows at a place in the window.
    pub fn point(&self, at: Position) -> Point {
        self.tube().point(at)
    }

    /// The cell of memory that shows at a place in the window, or the place on a label line.
    pub fn cell(&self, screen: &Screen, at: Position) -> Option<Pos> {
        let shown = self.basis.map(|(layout, ..)| layout.screen.union(layout.footer))?;
        shown.contains(at).then(|| {
            let row = screen.window().start + usize::from(at.y - shown.y + self.pan.corner.y);
            let doubled = screen.window().contains(&row) && screen.row(row).width() < screen.cols();
            Pos { row, col: usize::from(at.x - shown.x + self.pan.corner.x) / (1 + usize::from(doubled)) }
        })
    }

    /// Appends to `out` the bytes that bring the user's terminal up to date.
    pub fn draw(&mut self, mut scene: Scene, damage: &Damage, out: &mut Vec<u8>) {
        let (screen, layout) = (scene.screen, Layout::new(self.frame.area, &scene, self.pan, self.style));
        let cover = scene.cover.take();
        let was_covered = std::mem::replace(&mut self.covered, cover.is_some());
        let plot = screen.plot().filter(|_| !self.covered).map(|plane| (plane.revision(), plane.crosshair()));
        let old = self.basis.replace((layout, screen.look, plot));
        let replotted = old.is_none_or(|(old, _, shown)| shown != plot || old.stage != layout.stage);
        (self.pan.corner, self.painter.screen) = (layout.pan, layout.screen);
        if replotted && self.style.canvas.method == Method::Braille {
            let stage = Rect { x: 0, y: 0, ..layout.stage };
            self.braille = screen.plot().map(|plane| Braille::new(plane, stage)).unwrap_or_default();
        }
        let is_asked = self.style.doubles_lines && plot.is_none() && !self.covered && layout.pan.x == 0;
        let doubled = if is_asked { double::lines(screen, layout) } else { Vec::new() };
        // Only whole rows of text can be moved, or be taken from the last frame.
        let movable = usize::from(layout.screen.height) == screen.rows()
            && !layout.is_covered()
            && plot.is_none()
            && !self.covered
            && !was_covered
            && doubled.is_empty()
            && !self.painter.has_double_lines();
        let top = usize::from(layout.screen.y);
        let in_window =
            |scroll: &Scroll| Scroll { rows: top + scroll.rows.start..top + scroll.rows.end, up: scroll.up };
        let scrolls: Vec<_> = damage.scrolls.iter().filter(|_| movable).map(in_window).collect();
        // The row that blinks is a place on the tube, and stays when its text scrolls.
        let is_reusable = movable && old == self.basis && screen.look.blinking_row.is_none();
        let (mut stale, mut cursor) = match cover {
            Some(cover) => self.compose_cover(cover, scene, layout),
            None => (
                self.compose(scene, layout, Some(damage).filter(|_| is_reusable), &scrolls),
                self.cursor(screen, layout),
            ),
        };
        for &(y, _) in &doubled {
            double::compose(screen, layout, y, self.style, &mut self.frame);
            if let Some((at, _)) = cursor.as_mut().filter(|(at, _)| at.y == y) {
                at.x = at.x.div_ceil(2);
            }
        }

        let holed = self.style.canvas.method == Method::Sixel
            && plot.is_some()
            && self.painter.erases(&self.frame, self.tube().0);
        let had_plot = old.is_some_and(|(.., shown)| shown.is_some());
        if (replotted || holed) && (plot.is_some() || had_plot) && self.style.canvas.method != Method::Braille
        {
            self.draw_image(screen.plot().filter(|_| plot.is_some()), out);
            stale.fill(WHOLE_ROW);
        }
        self.painter.size_lines(doubled, out);
        self.painter.paint(&self.frame, &scrolls, &stale, out);
        self.painter.cursor(cursor, out);
    }

    fn cursor(&self, screen: &Screen, layout: Layout) -> Cursor {
        match screen.plane.as_ref().map(|plane| plane.pointer) {
            Some(Pointer::Alphagraphics(at)) => Some((self.tube().cell(at), CursorShape::BlinkingUnderline)),
            _ => layout.cursor(screen).zip(screen.look.cursor),
        }
    }

    /// Replaces the image on the user's terminal, or removes it.
    fn draw_image(&mut self, plane: Option<&Plane>, out: &mut Vec<u8>) {
        let (Tube(area), cell, mut image) = (self.tube(), self.style.canvas.cell, Vec::new());
        let plane = plane.filter(|_| !area.is_empty());
        let [width, height] = [(area.width, cell.width), (area.height, cell.height)]
            .map(|(cells, size)| usize::from(cells) * usize::from(size));
        if self.style.canvas.method == Method::Sixel {
            self.painter.clear(out);
            self.painter.paint_ground(&self.frame, out);
            let picture =
                plane.map(|plane| plot::picture(plane, width, height.min(width * 3 / 4), Layer::Lettering));
            picture.iter().for_each(|picture| plot::sixel(picture, self.style.phosphor(), &mut image));
        } else if let Some(plane) = plane {
            // The terminal may stretch the picture, but to shrink it would drop parts of thin lines.
            let (width, height) = (width.min(Picture::TUBE.0), height.min(Picture::TUBE.1));
            let picture = plot::picture(plane, width, height, Layer::Lettering);
            plot::kitty(&picture, self.style.phosphor(), area, &mut image);
        } else {
            image.extend(plot::KITTY_REMOVAL);
        }
        self.painter.image(area.as_position(), &image, out);
    }
}

#[cfg(test)]
mod tests;

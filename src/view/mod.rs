//! The picture on the user's terminal: ratatui composes each frame, and the painter sends what changed.
//!
//! Only cells and our own images reach the user's terminal, never the host's bytes.

mod ansi;
mod bar;
mod glyphs;
mod layout;
mod motion;
mod painter;
pub mod plot;
mod raster;
mod screen;

use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect, Size};
use ratatui::widgets::{Clear, Widget};

pub use ansi::styled_lines;
pub use bar::Bar;
pub use glyphs::Glyphs;
use layout::Layout;
use painter::Painter;
use plot::{Braille, Canvas, Method, Tube};
pub use raster::png;
use screen::ScreenRow;

use crate::screen::plane::{Layer, Pointer};
use crate::screen::{CursorShape, Damage, Look, Picture, Plane, Point, ROWS, Screen};

/// The colour of the Visual 102's phosphor, dark enough to show on a light ground too.
pub const PLOT_COLOUR: [u8; 3] = [0, 200, 60];

/// Everything that one frame shows.
pub struct Scene<'a> {
    pub screen: &'a Screen,
    pub bar: Bar,
}

/// What tells one picture of the plane from another: its revision, and the crosshair.
type PlotState = Option<(u64, Option<Point>)>;

pub struct View {
    painter: Painter,
    frame: Buffer,
    glyphs: Glyphs,
    canvas: Canvas,
    /// What the last frame was composed under. If it differs, no row can be reused.
    basis: Option<(Layout, Look, PlotState)>,
    braille: Braille,
    pan: Position,
    bar: Option<Bar>,
}

impl View {
    /// A view of a window that is about to be cleared.
    pub fn new(window: Size, glyphs: Glyphs, canvas: Canvas) -> Self {
        // Nothing is drawn further out than this, however large the window claims to be.
        let area = Rect::new(0, 0, window.width.min(256), window.height.min(128));
        let (painter, frame) = (Painter::new(area, window), Buffer::empty(area));
        Self {
            painter,
            frame,
            glyphs,
            canvas,
            basis: None,
            braille: Braille::default(),
            pan: Position::ORIGIN,
            bar: None,
        }
    }

    /// Whether the window is too small for the whole of `screen`.
    pub fn pans(&self, screen: &Screen) -> bool {
        Layout::pans(self.frame.area, screen)
    }

    /// Whether the last frame had a bar of its own, under the screen.
    pub fn has_bar(&self) -> bool {
        self.frame.area.height > ROWS as u16 + self.basis.map_or(0, |(layout, ..)| layout.status.height)
            && self.bar.as_ref().is_none_or(|bar| bar.shown.is_on())
    }

    fn tube(&self) -> Tube {
        let screen = self.basis.map_or(Rect::ZERO, |(layout, ..)| layout.screen);
        match self.canvas.method {
            Method::Braille => Tube::new(screen, plot::USUAL_CELL),
            Method::Kitty => Tube::new(screen, self.canvas.cell),
            // A sixel image that reaches the last row scrolls the window.
            Method::Sixel => Tube::new(
                Rect { height: screen.height.min(self.frame.area.height.saturating_sub(1)), ..screen },
                self.canvas.cell,
            ),
        }
    }

    /// The dot of the graphics plane that shows at a place in the window.
    pub fn point(&self, at: Position) -> Point {
        self.tube().point(at)
    }

    /// Appends to `out` the bytes that bring the user's terminal up to date.
    pub fn draw(&mut self, scene: Scene, damage: &Damage, out: &mut Vec<u8>) {
        let (screen, layout) = (scene.screen, Layout::new(self.frame.area, &scene, self.pan));
        let plot = screen.plot().map(|plane| (plane.revision(), plane.crosshair()));
        let old = self.basis.replace((layout, screen.look, plot));
        let replotted = old.is_none_or(|(old, _, shown)| shown != plot || old.screen != layout.screen);
        self.pan = layout.pan;
        if replotted && self.canvas.method == Method::Braille {
            self.braille = screen.plot().map(|plane| Braille::new(plane, layout.screen)).unwrap_or_default();
        }
        // Only whole rows of text can be moved, or be taken from the last frame.
        let movable = layout.shows_all_rows() && !layout.is_covered() && plot.is_none();
        let scrolls = if movable { &damage.scrolls[..] } else { &[] };
        let mut stale = self.compose(scene, layout, Some(damage).filter(|_| movable && old == self.basis));

        let holed = self.canvas.method == Method::Sixel
            && plot.is_some()
            && self.painter.erases(&self.frame, self.tube().0);
        let had_plot = old.is_some_and(|(.., shown)| shown.is_some());
        if (replotted || holed) && (plot.is_some() || had_plot) && self.canvas.method != Method::Braille {
            self.draw_image(screen.plot(), out);
            stale.fill(true);
        }
        self.painter.paint(&self.frame, scrolls, &stale, out);
        let cursor = match screen.plane.as_ref().map(|plane| plane.pointer) {
            Some(Pointer::Alphagraphics(at)) => Some((self.tube().cell(at), CursorShape::BlinkingUnderline)),
            _ => layout.cursor(screen).zip(screen.look.cursor),
        };
        self.painter.cursor(cursor, out);
    }

    /// Brings the frame up to date, from nothing unless `damage` is all that has changed. Says which rows it touched.
    fn compose(&mut self, scene: Scene, layout: Layout, damage: Option<&Damage>) -> Vec<bool> {
        let mut stale = vec![damage.is_none(); self.frame.area.height.into()];
        match damage {
            Some(damage) => damage.scrolls.iter().for_each(|scroll| {
                painter::shift(&mut self.frame, scroll);
                stale[scroll.rows.clone()].fill(true);
            }),
            None => self.frame.reset(),
        }
        for line in layout.screen.rows() {
            let row = usize::from(line.y + layout.pan.y);
            if damage.is_none_or(|damage| damage.is_dirty(row)) {
                let columns = self.braille.under(line.y, scene.screen.drawn(row).skip(layout.pan.x.into()));
                ScreenRow { columns, glyphs: self.glyphs }.render(line, &mut self.frame);
                stale[usize::from(line.y)] = true;
            }
        }
        if let Some(status) = scene.screen.seen_status().filter(|_| !layout.status.is_empty()) {
            ScreenRow { columns: status.skip(layout.pan.x.into()), glyphs: self.glyphs }
                .render(layout.status, &mut self.frame);
            stale[usize::from(layout.status.y)] = true;
        }
        if damage.is_none() || self.bar.as_ref() != Some(&scene.bar) || layout.bar.intersects(layout.status) {
            Clear.render(layout.bar, &mut self.frame);
            (&scene.bar).render(layout.bar, &mut self.frame);
            layout.bar.rows().for_each(|line| stale[usize::from(line.y)] = true);
            self.bar = Some(scene.bar);
        }
        stale
    }

    /// Replaces the image on the user's terminal, or removes it.
    fn draw_image(&mut self, plane: Option<&Plane>, out: &mut Vec<u8>) {
        let (Tube(area), cell, mut image) = (self.tube(), self.canvas.cell, Vec::new());
        let plane = plane.filter(|_| !area.is_empty());
        if self.canvas.method == Method::Sixel {
            self.painter.clear(out);
            let [width, height] = [(area.width, cell.width), (area.height, cell.height)]
                .map(|(cells, size)| usize::from(cells) * usize::from(size));
            let picture =
                plane.map(|plane| plot::picture(plane, width, height.min(width * 3 / 4), Layer::Lettering));
            picture.iter().for_each(|picture| plot::sixel(picture, PLOT_COLOUR, &mut image));
        } else if let Some(plane) = plane {
            plot::kitty(
                &plot::picture(plane, Picture::TUBE.0, Picture::TUBE.1, Layer::Lettering),
                PLOT_COLOUR,
                area,
                &mut image,
            );
        } else {
            image.extend(plot::KITTY_REMOVAL);
        }
        self.painter.image(area.as_position(), &image, out);
    }
}

#[cfg(test)]
mod tests;

//! The picture on the user's terminal: ratatui composes each frame, and the painter sends what changed.
//!
//! Only cells reach the user's terminal, never the host's bytes.

mod ansi;
mod bar;
mod glyphs;
mod layout;
mod motion;
mod painter;
mod screen;

use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect, Size};
use ratatui::widgets::{Clear, Widget};

pub use ansi::styled_lines;
pub use bar::Bar;
pub use glyphs::Glyphs;
use layout::Layout;
use painter::Painter;
use screen::ScreenRow;

use crate::screen::{Damage, Look, Screen};

/// Everything that one frame shows.
pub struct Scene<'a> {
    pub screen: &'a Screen,
    pub bar: Bar,
}

pub struct View {
    painter: Painter,
    frame: Buffer,
    glyphs: Glyphs,
    /// What the last frame was composed under. If it differs, no row can be reused.
    basis: Option<(Layout, Look)>,
    pan: Position,
    bar: Option<Bar>,
}

impl View {
    /// A view of a window that is about to be cleared.
    pub fn new(window: Size, glyphs: Glyphs) -> Self {
        // Nothing is drawn further out than this, however large the window claims to be.
        let area = Rect::new(0, 0, window.width.min(256), window.height.min(128));
        let painter = Painter::new(area, window);
        Self { painter, frame: Buffer::empty(area), glyphs, basis: None, pan: Position::ORIGIN, bar: None }
    }

    /// Whether the window is too small for the whole of `screen`.
    pub fn pans(&self, screen: &Screen) -> bool {
        Layout::pans(self.frame.area, screen)
    }

    /// Whether the last frame had a bar of its own, under the screen.
    pub fn has_bar(&self) -> bool {
        self.frame.area.height
            > crate::screen::ROWS as u16 + self.basis.map_or(0, |(layout, _)| layout.status.height)
            && self.bar.as_ref().is_none_or(|bar| bar.shown.is_on())
    }

    /// Appends to `out` the bytes that bring the user's terminal up to date.
    pub fn draw(&mut self, scene: Scene, damage: &Damage, out: &mut Vec<u8>) {
        let layout = Layout::new(self.frame.area, &scene, self.pan);
        self.pan = layout.pan;
        let basis = Some((layout, scene.screen.look));
        let reuse = std::mem::replace(&mut self.basis, basis) == basis
            && !layout.is_covered()
            && layout.shows_all_rows();
        let scrolls = if layout.shows_all_rows() && !layout.is_covered() { &damage.scrolls[..] } else { &[] };

        let mut stale = vec![!reuse; self.frame.area.height.into()];
        if reuse {
            for scroll in scrolls {
                painter::shift(&mut self.frame, scroll);
                stale[scroll.rows.clone()].fill(true);
            }
        } else {
            self.frame.reset();
        }
        for line in layout.screen.rows() {
            let row = usize::from(line.y + layout.pan.y);
            if !reuse || damage.is_dirty(row) {
                let columns = scene.screen.drawn(row).skip(layout.pan.x.into());
                ScreenRow { columns, glyphs: self.glyphs }.render(line, &mut self.frame);
                stale[usize::from(line.y)] = true;
            }
        }
        if let Some(status) = scene.screen.seen_status().filter(|_| !layout.status.is_empty()) {
            ScreenRow { columns: status.skip(layout.pan.x.into()), glyphs: self.glyphs }
                .render(layout.status, &mut self.frame);
            stale[usize::from(layout.status.y)] = true;
        }
        if !reuse || self.bar.as_ref() != Some(&scene.bar) || layout.bar.intersects(layout.status) {
            Clear.render(layout.bar, &mut self.frame);
            (&scene.bar).render(layout.bar, &mut self.frame);
            layout.bar.rows().for_each(|line| stale[usize::from(line.y)] = true);
            self.bar = Some(scene.bar);
        }

        self.painter.paint(&self.frame, scrolls, &stale, out);
        self.painter.cursor(layout.cursor(scene.screen).zip(scene.screen.look.cursor), out);
    }
}

#[cfg(test)]
mod tests;

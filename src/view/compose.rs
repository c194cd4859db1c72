//! Filling the frame with the screen, its edge and the bar, or with a cover.

use std::iter::repeat;
use std::ops::Range;

use ratatui::layout::Rect;
use ratatui::widgets::{Clear, Widget};

use super::layout::{Layout, with_edge};
use super::painter::{WHOLE_ROW, shift};
use super::screen::ScreenRow;
use super::{Bar, Cover, Cursor, Lookback, Scene, Stale, View, edge, pan};
use crate::screen::{Attrs, CursorShape, Damage, Screen, Scroll, Seen};

impl View {
    /// The cover takes the screen's place and the bar's, but a notice still shows.
    pub(super) fn compose_cover(&mut self, cover: Cover, scene: Scene, layout: Layout) -> (Stale, Cursor) {
        let window = self.frame.area;
        self.frame.reset();
        let (area, bottom) = match cover {
            Cover::Menu(_) => {
                let area = layout.menu(window, self.style.placement);
                (area, area.bottom())
            }
            Cover::Lookback(Lookback { width, .. }) => {
                let (width, height) = (width.min(window.width), window.height.min(layout.screen.height + 1));
                // It may be wider than the screen, and then has an edge only if there is room for one.
                let x = layout.screen.x.min((window.width - width) / 2);
                let area = Rect { x, y: if x == 0 { 0 } else { layout.screen.y }, width, height };
                edge::draw(area, self.style, &mut self.frame);
                (area, with_edge(area).bottom())
            }
        };
        let cursor = cover.render(scene.screen, self.style, area, &mut self.frame);
        if scene.bar.notice.is_some() {
            let height = scene.bar.lines(area.width, 0).min(window.height);
            self.draw_bar(&scene.bar, Rect { y: bottom.min(window.height - height), height, ..area });
        }
        (vec![WHOLE_ROW; window.height.into()], cursor.zip(Some(CursorShape::Native)))
    }

    fn draw_bar(&mut self, bar: &Bar, area: Rect) {
        Clear.render(area, &mut self.frame);
        self.frame.set_style(area, self.style.of(Attrs::empty()));
        bar.render(area, &mut self.frame);
    }

    /// Brings the frame up to date, from nothing unless `damage` is all that has changed. `scrolls` are its
    /// scrolls in rows of the window. Says what it touched.
    pub(super) fn compose(
        &mut self,
        scene: Scene,
        layout: Layout,
        damage: Option<&Damage>,
        scrolls: &[Scroll],
    ) -> Stale {
        let mut stale = vec![if damage.is_none() { WHOLE_ROW } else { 0..0 }; self.frame.area.height.into()];
        if damage.is_none() {
            self.frame.reset();
            edge::draw(layout.stage.union(layout.footer), self.style, &mut self.frame);
        } else if !scrolls.is_empty() {
            for scroll in scrolls {
                shift(&mut self.frame, scroll);
                stale[scroll.rows.clone()].fill(WHOLE_ROW);
            }
            edge::draw_sides(layout.stage, self.style, &mut self.frame);
        }
        for (row, line) in (usize::from(layout.pan.y)..).zip(layout.stage.rows()) {
            let changed = damage.map_or(WHOLE_ROW, |damage| damage.columns(row));
            if !changed.is_empty() {
                let composed = self.compose_row(scene.screen, layout, line, changed);
                let stale = &mut stale[usize::from(line.y)];
                *stale = if *stale == WHOLE_ROW { WHOLE_ROW } else { composed };
            }
        }
        for (columns, line) in scene.screen.seen_footer().zip(layout.footer.rows()) {
            ScreenRow { columns: columns.skip(layout.pan.x.into()), style: self.style }
                .render(line, &mut self.frame);
            stale[usize::from(line.y)] = WHOLE_ROW;
        }
        if damage.is_none() || self.bar.as_ref() != Some(&scene.bar) || layout.bar.intersects(layout.footer) {
            self.draw_bar(&scene.bar, layout.bar);
            layout.bar.rows().for_each(|line| stale[usize::from(line.y)] = WHOLE_ROW);
            self.bar = Some(scene.bar);
        }
        stale
    }

    /// Composes at least the `changed` columns of the screen on one line, and says which of the window's.
    fn compose_row(
        &mut self,
        screen: &Screen,
        layout: Layout,
        line: Rect,
        changed: Range<usize>,
    ) -> Range<usize> {
        let (y, style) = (line.y - layout.stage.y, self.style);
        let row = usize::from(y + layout.pan.y);
        let doubled = || screen.row(screen.window().start + row).width() < screen.cols();
        if screen.plot().is_some() || usize::from(line.width) < screen.cols() || doubled() {
            let text = (row < screen.rows()).then(|| screen.drawn(row)).into_iter().flatten();
            let ground = screen.look.flipped;
            let text = pan::marked(text, layout.pan.x.into(), line.width.into())
                .into_iter()
                .chain(repeat(Seen::blank(ground)));
            ScreenRow { columns: self.braille.under(y, text), style }.render(line, &mut self.frame);
            return WHOLE_ROW;
        }
        // A write over half of a wide character changes how its other half looks.
        let cols = changed.start.saturating_sub(1)..changed.end.saturating_add(1);
        let columns = screen.seen(row).take(cols.end).skip(cols.start);
        ScreenRow { columns, style }
            .render(Rect { x: line.x + cols.start as u16, ..line }.intersection(line), &mut self.frame);
        cols.start + usize::from(line.x)..cols.end.saturating_add(line.x.into())
    }
}

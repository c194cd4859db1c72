//! The widgets that cover the screen: a menu, and the scrollback.

use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};
use ratatui::style::Style;
use ratatui::widgets::{Paragraph, Widget};

use super::screen::ScreenRow;
use super::{Menu, pan};
use crate::screen::{Attrs, Screen, Seen};

pub enum Cover {
    Menu(Menu),
    Lookback(Lookback),
}

/// A screenful of the history.
pub struct Lookback {
    pub top: usize,
    /// The first column that shows.
    pub left: usize,
    /// The columns that it takes in the window, with those of the times.
    pub width: u16,
    /// The time at which each line came, if those are shown.
    pub times: Vec<String>,
    /// Text to pick out, in lower case.
    pub sought: String,
    pub status: String,
}

impl Cover {
    /// Draws over a blank `area`, and says where the cursor goes.
    pub(super) fn render(
        self,
        screen: &Screen,
        style: super::Style,
        area: Rect,
        buffer: &mut Buffer,
    ) -> Option<Position> {
        buffer.set_style(area, style.of(Attrs::empty()));
        let cursor = match self {
            Self::Menu(menu) => menu.render(area, buffer),
            Self::Lookback(lookback) => lookback.render(screen, style, area, buffer),
        };
        for at in area.positions() {
            let glyph = buffer[at].symbol().chars().next().unwrap_or(' ');
            if style.glyphs.show(glyph) != glyph {
                buffer[at].set_char(style.glyphs.show(glyph));
            }
        }
        cursor.filter(|&at| area.contains(at))
    }
}

impl Lookback {
    fn render(
        self,
        screen: &Screen,
        style: super::Style,
        area: Rect,
        buffer: &mut Buffer,
    ) -> Option<Position> {
        let lines = Rect { height: area.height.saturating_sub(1).min(screen.rows() as u16), ..area };
        // A short window shows the middle of the screenful, where a match is, or its start at the very top.
        let skipped = if self.top == screen.history.numbers().start {
            0
        } else {
            (screen.rows() - usize::from(lines.height)).div_ceil(2)
        };
        let sought: Vec<_> = self.sought.chars().collect();
        let numbers = (self.top + skipped..).take(lines.height.into());
        let mut rows: Vec<Vec<_>> =
            numbers.clone().map(|number| screen.seen_in_history(number).collect()).collect();
        // Each letter with its row and column. A row that does not wrap ends in a line feed, which nothing matches.
        let mut letters = Vec::new();
        for (row, number) in numbers.enumerate() {
            let glyphs = rows[row].iter().enumerate().filter_map(|(col, seen)| Some((seen.glyph?, col)));
            letters.extend(glyphs.filter_map(|(glyph, col)| Some((glyph.to_lowercase().next()?, row, col))));
            letters.extend(screen.text_in_history(number).ends_with('\n').then_some(('\n', row, 0)));
        }
        let is_match = |found: &&[(char, usize, usize)]| found.iter().map(|letter| &letter.0).eq(&sought);
        for &(_, row, col) in letters.windows(sought.len().max(1)).filter(is_match).flatten() {
            rows[row][col] =
                Seen { glyph: rows[row][col].glyph, ..Seen::blank(Attrs::REVERSE | Attrs::BOLD) };
        }
        for ((columns, line), n) in rows.into_iter().zip(lines.rows()).zip(skipped..) {
            let time = self.times.get(n).into_iter().flat_map(|time| time.chars());
            let time: Vec<_> =
                time.map(|glyph| Seen { glyph: Some(glyph), ..Seen::blank(Attrs::DIM) }).collect();
            let text = pan::marked(
                columns.into_iter(),
                self.left,
                usize::from(line.width).saturating_sub(time.len()),
            );
            ScreenRow { columns: time.into_iter().chain(text), style }.render(line, buffer);
        }
        Paragraph::new(self.status)
            .style(Style::new().reversed())
            .render(Rect { y: lines.bottom(), height: 1, ..area }.intersection(area), buffer);
        None
    }
}

//! A list to choose from, under a line to type in.

use ratatui::buffer::Buffer;
use ratatui::layout::{Constraint, Layout, Position, Rect};
use ratatui::style::Style;
use ratatui::text::Line;
use ratatui::widgets::{Block, Paragraph, Widget, Wrap};
use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

const ELLIPSIS: &str = "...";
const ABOUT_LINES: u16 = 3;

pub struct Menu {
    pub title: String,
    /// What is asked for, and what has been typed.
    pub prompt: (String, String),
    /// Each column's heading and width. Those that do not fit are left out, and the widest takes most room.
    pub columns: &'static [(&'static str, u16)],
    pub rows: Vec<Vec<String>>,
    /// The first row of each group, and its heading.
    pub groups: Vec<(usize, &'static str)>,
    pub selected: usize,
    pub about: String,
    pub help: &'static str,
}

/// `text` in `width` columns. It ends after a word or a choice, unless even the first is too long.
fn shorten(text: &str, width: usize) -> String {
    if text.width() <= width {
        return text.to_owned();
    }
    let mut used = ELLIPSIS.len();
    let overflows = |&(_, glyph): &(usize, char)| {
        used += glyph.width().unwrap_or(0);
        used > width
    };
    let cut = text.char_indices().find(overflows).map_or(text.len(), |(at, _)| at);
    let ends = text.match_indices([' ', '|']).map(|(at, _)| at);
    let end = ends.take_while(|&at| at <= cut).last().unwrap_or(cut);
    format!("{}{ELLIPSIS}", text[..end].trim_end_matches([' ', ',', ':', ';', '.']))
}

/// Draws a row's cells, each of which may run on into the empty ones after it.
fn draw_row(cells: &[impl AsRef<str>], starts: &[u16], line: Rect, buffer: &mut Buffer) {
    let mut end = line.width;
    for (cell, &start) in cells.iter().zip(starts).rev().filter(|(cell, _)| !cell.as_ref().is_empty()) {
        let width = end.saturating_sub(start);
        Line::from(shorten(cell.as_ref(), width.into()))
            .render(Rect { x: line.x + start, width, ..line }, buffer);
        end = start.saturating_sub(1);
    }
}

impl Menu {
    /// Says where the cursor goes.
    pub(super) fn render(self, area: Rect, buffer: &mut Buffer) -> Option<Position> {
        let place = format!(" {}/{} ", self.rows.len().min(self.selected + 1), self.rows.len());
        let help = shorten(self.help, area.width.saturating_sub(4).into());
        let block = Block::bordered()
            .title(format!(" {} ", self.title))
            .title(Line::from(place).right_aligned())
            .title_bottom(format!(" {help} "));
        // Wrapping at words wastes some of each line.
        let needed = (self.about.width() as u16).div_ceil(area.width.saturating_sub(12).max(1));
        let about = needed.max(ABOUT_LINES).min(area.height / 5);
        let line = Constraint::Length(1);
        let parts = [line, line, Constraint::Fill(1), line, Constraint::Length(about)];
        let [prompt, headings, list, _, about] =
            Layout::vertical(parts).horizontal_margin(1).areas(block.inner(area));
        block.render(area, buffer);

        let typed = Line::from(format!("{}: {}", self.prompt.0, self.prompt.1));
        let cursor = Position::new(prompt.x + typed.width() as u16, prompt.y);
        typed.render(prompt, buffer);
        let starts = self.starts(list.width);
        buffer.set_style(headings, Style::new().bold());
        draw_row(&self.columns.iter().map(|column| column.0).collect::<Vec<_>>(), &starts, headings, buffer);
        self.draw_list(&starts, list, buffer);
        Paragraph::new(self.about).wrap(Wrap { trim: true }).render(about, buffer);
        Some(cursor)
    }

    /// Where each column that fits in `width` starts.
    fn starts(&self, width: u16) -> Vec<u16> {
        let mut widths: Vec<_> = self.columns.iter().map(|column| column.1 + 1).collect();
        while widths.len() > 2 && widths.iter().sum::<u16>() > width + 1 {
            widths.pop();
        }
        let mut spare = (width + 1).saturating_sub(widths.iter().sum());
        let widest = (0..widths.len()).max_by_key(|&column| widths[column]).unwrap_or(0);
        // A narrow column grows first, to what it holds or to twice its width.
        for (column, width) in widths.iter_mut().enumerate().take(widest) {
            let more =
                (self.longest(column) + 1).saturating_sub((*width).into()).min(spare.min(*width).into());
            (*width, spare) = (*width + more as u16, spare - more as u16);
        }
        // The rest goes to the last column, which runs to the end of the line.
        widths.get_mut(widest).into_iter().for_each(|widest| *widest += spare * 3 / 4);
        widths.iter().scan(0, |next, width| Some(std::mem::replace(next, *next + width))).collect()
    }

    fn longest(&self, column: usize) -> usize {
        self.rows.iter().filter_map(|row| row.get(column)).map(|cell| cell.width()).max().unwrap_or(0)
    }

    fn draw_list(&self, starts: &[u16], area: Rect, buffer: &mut Buffer) {
        let heading = |row| self.groups.iter().find(|group| group.0 == row).map(|group| (row, Some(group.1)));
        let lines = (0..self.rows.len()).flat_map(|row| heading(row).into_iter().chain([(row, None)]));
        let selected = self.selected + self.groups.iter().filter(|group| group.0 <= self.selected).count();
        for ((row, heading), line) in
            lines.skip((selected + 1).saturating_sub(area.height.into())).zip(area.rows())
        {
            if let Some(heading) = heading {
                let rule = format!("── {heading} {}", "─".repeat(line.width.into()));
                Line::styled(rule, Style::new().bold()).render(line, buffer);
                continue;
            }
            draw_row(&self.rows[row], starts, line, buffer);
            if row == self.selected {
                buffer.set_style(line, Style::new().reversed());
            }
        }
    }
}

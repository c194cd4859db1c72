//! The text that a wait looks for, on display and among what the host has written.

use regex_lite::Regex;

use crate::screen::{Pos, Screen, Seen};
use crate::session::Trail;

/// How far back a match of a regular expression may start, in text that has been searched once.
const LONGEST_MATCH: usize = 4096;

#[derive(Clone, Debug)]
pub enum Sought {
    Any(Vec<String>),
    At(String, Pos),
    Pattern(Regex),
}

pub fn region(screen: &Screen, at: Pos, width: usize) -> String {
    screen.seen(at.row).skip(at.col).take(width).filter_map(|seen| seen.glyph).collect()
}

pub fn footer(screen: &Screen) -> Vec<String> {
    screen.seen_footer().map(Seen::text).collect()
}

impl Sought {
    /// Where the first match from `start` on ends.
    fn end_in(&self, text: &str, start: usize) -> Option<usize> {
        match self {
            Self::Any(texts) => {
                texts.iter().filter_map(|one| Some(start + text[start..].find(one)? + one.len())).min()
            }
            Self::Pattern(pattern) => pattern.find_at(text, start).map(|found| found.end()),
            Self::At(..) => None,
        }
    }

    pub fn is_in(&self, text: &str) -> bool {
        self.end_in(text, 0).is_some()
    }

    pub fn end_on(&self, trail: &Trail, start: usize) -> Option<usize> {
        let Self::At(text, at) = self else { return self.end_in(trail.text(), start) };
        let starts = trail.text()[start..].char_indices().map(|(offset, _)| start + offset);
        starts
            .filter(|&offset| trail.place(offset) == Some(*at))
            .find(|&offset| trail.text()[offset..].starts_with(text))
            .map(|offset| offset + text.len())
    }

    /// Looks among the news. What follows a match is left for the next wait.
    pub fn take_from(&self, trail: &mut Trail) -> bool {
        let reach = match self {
            Self::Any(texts) => texts.iter().map(String::len).max().unwrap_or(0),
            Self::At(text, _) => text.len(),
            Self::Pattern(_) => 0,
        };
        let end = self.end_on(trail, trail.fresh()).filter(|&end| end > trail.fresh());
        trail.pass(end.unwrap_or(trail.text().len().saturating_sub(reach.max(LONGEST_MATCH))));
        end.is_some()
    }

    /// Whether it is on display, above the footer.
    pub fn shows(&self, screen: &Screen) -> bool {
        if let Self::At(text, at) = self {
            return at.row < screen.rows() && region(screen, *at, usize::MAX).starts_with(text);
        }
        let rows: Vec<_> =
            (0..screen.rows()).map(|row| region(screen, Pos { row, col: 0 }, usize::MAX)).collect();
        // A row that is full may go on in the next.
        let unwrapped: String =
            rows.iter().flat_map(|row| [row.as_str(), if row.ends_with(' ') { "\n" } else { "" }]).collect();
        let cursor = screen.cursor_near_display();
        let prompt = region(screen, Pos { col: 0, ..cursor }, cursor.col);
        rows.iter().chain(&[unwrapped, screen.all_text()]).any(|text| self.is_in(text))
            || (!prompt.is_empty() && self.is_in(&prompt))
    }
}

//! The text that a wait looks for, on display and among what the host has written.

use std::ops::Range;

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
    /// Where the first match from `start` on is.
    fn find(&self, text: &str, start: usize) -> Option<Range<usize>> {
        match self {
            Self::Any(texts) => {
                let find =
                    |one: &String| text[start..].find(one).map(|at| start + at..start + at + one.len());
                texts.iter().filter_map(find).min_by_key(|found| found.end)
            }
            Self::Pattern(pattern) => pattern.find_at(text, start).map(|found| found.range()),
            Self::At(..) => None,
        }
    }

    /// Whether more text could lengthen a match, or undo it.
    pub fn is_open_ended(&self) -> bool {
        matches!(self, Self::Pattern(_))
    }

    pub fn match_in(&self, text: &str) -> Option<String> {
        self.find(text, 0).map(|found| text[found].to_owned())
    }

    pub fn find_on(&self, trail: &Trail, start: usize) -> Option<Range<usize>> {
        let Self::At(text, at) = self else { return self.find(trail.text(), start) };
        let starts = trail.text()[start..].char_indices().map(|(offset, _)| start + offset);
        starts
            .filter(|&offset| trail.place(offset) == Some(*at))
            .find(|&offset| trail.text()[offset..].starts_with(text))
            .map(|offset| offset..offset + text.len())
    }

    /// Looks among the news, and passes over what is too old to start a match.
    pub fn find_in_news(&self, trail: &mut Trail) -> Option<Range<usize>> {
        let reach = match self {
            Self::Any(texts) => texts.iter().map(String::len).max().unwrap_or(0),
            Self::At(text, _) => text.len(),
            Self::Pattern(_) => 0,
        };
        let found = self.find_on(trail, trail.fresh()).filter(|found| found.end > trail.fresh());
        if found.is_none() {
            trail.pass(trail.text().len().saturating_sub(reach.max(LONGEST_MATCH)));
        }
        found
    }

    /// The match that is on display, above the footer.
    pub fn shown(&self, screen: &Screen) -> Option<String> {
        if let Self::At(text, at) = self {
            let shows = at.row < screen.rows() && region(screen, *at, usize::MAX).starts_with(text);
            return shows.then(|| text.clone());
        }
        let rows: Vec<_> =
            (0..screen.rows()).map(|row| region(screen, Pos { row, col: 0 }, usize::MAX)).collect();
        // A row that is full may go on in the next.
        let unwrapped: String =
            rows.iter().flat_map(|row| [row.as_str(), if row.ends_with(' ') { "\n" } else { "" }]).collect();
        let cursor = screen.cursor_near_display();
        let prompt = region(screen, Pos { col: 0, ..cursor }, cursor.col);
        let prompt = Some(prompt).filter(|prompt| !prompt.is_empty());
        rows.iter().chain(&[unwrapped, screen.all_text()]).chain(&prompt).find_map(|text| self.match_in(text))
    }
}

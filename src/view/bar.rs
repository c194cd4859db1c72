//! The line under the screen: the model, its modes, and what the user needs to know now.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::Line;
use ratatui::widgets::{Paragraph, Widget, Wrap};
use unicode_width::UnicodeWidthStr;

const MOST_LINES: u16 = 3;
/// Less than this of the link would say nothing.
const LEAST_OF_LINK: usize = 10;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Bar {
    /// When it is off, only notices show.
    pub shown: bool,
    /// The model and its modes, of which the last give way where room is short.
    pub state: Vec<String>,
    /// The device or the host, whose start gives way where room is short.
    pub link: String,
    /// What follows the link if all of both fits.
    pub lamps: String,
    /// The way to help, or why typing seems dead.
    pub hint: String,
    /// News that takes the whole bar for a moment, and covers the screen if it must.
    pub notice: Option<String>,
}

impl Bar {
    /// How many lines to take, given `room` under the screen.
    pub(super) fn lines(&self, width: u16, room: u16) -> u16 {
        match &self.notice {
            Some(notice) if notice.chars().count() <= width.into() => 1,
            // Wrapping at words wastes some of each line.
            Some(notice) => {
                (notice.chars().count() as u16 + width / 4).div_ceil(width.max(1)).min(MOST_LINES)
            }
            None => u16::from(self.shown && room > 0),
        }
    }
}

/// As many of `parts` as fit whole in `width` columns.
fn fitting(parts: &[String], width: usize) -> String {
    let mut starts = (1..=parts.len()).rev().map(|count| parts[..count].join(" "));
    starts.find(|start| start.width() <= width).unwrap_or_default()
}

impl Widget for &Bar {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        buffer.set_style(area, Style::new().reversed());
        if let Some(notice) = &self.notice {
            let margin = u16::from(Line::from(notice.as_str()).width() < area.width.into());
            let area = Rect { x: area.x + margin, width: area.width - margin, ..area };
            return Paragraph::new(notice.as_str()).wrap(Wrap { trim: true }).render(area, buffer);
        }
        // Where both do not fit, the hint matters more.
        let hint = Line::from(format!("  {} ", self.hint));
        let state = fitting(&self.state, usize::from(area.width).saturating_sub(1 + hint.width()));
        let state = Line::from(format!(" {state}  "));
        let room = usize::from(area.width).saturating_sub(state.width() + hint.width());
        let mut link: String =
            self.link.chars().skip(self.link.chars().count().saturating_sub(room)).collect();
        if link.width() + self.lamps.width() <= room {
            link += &self.lamps;
        }
        Line::from(format!("{state}{}", if room < LEAST_OF_LINK { "" } else { &link })).render(area, buffer);
        if hint.width() < area.width.into() { hint.right_aligned() } else { Line::from(self.hint.as_str()) }
            .render(area, buffer);
    }
}

#[test]
fn a_lamp_that_does_not_fit_beside_the_hint_is_left_out_whole() {
    let state = ["v200", "LOG", "RECORD"].map(String::from).to_vec();
    let mut buffer = Buffer::empty(Rect::new(0, 0, 20, 1));
    Bar { state, hint: "hint".into(), ..Bar::default() }.render(buffer.area, &mut buffer);
    assert_eq!(buffer.content.iter().map(|cell| cell.symbol()).collect::<String>(), " v200 LOG      hint ");
}

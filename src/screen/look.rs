//! The screen as the eye sees it: the cells, with the modes that colour all of them applied.

use super::monochrome::Contrast;
use super::{Attrs, Colour, Colours, Kind, Pos, Row, Screen, SetTag, Style};

/// The line drawing characters that reach to the right, and so go on through a doubled column.
const REACH_RIGHT: &str = "─┌└├┬┴┼╭╰";
/// The characters that fill their cell from side to side.
const FULL_WIDTH: &str = "⎺⎻⎼⎽▒█_";

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum CursorShape {
    /// Whatever the user's terminal shows by itself.
    #[default]
    Native,
    BlinkingBlock,
    SteadyBlock,
    BlinkingUnderline,
    SteadyUnderline,
}

/// Whether text shows at all.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Beam {
    On,
    Off,
}

/// Modes of the whole display.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Look {
    /// `None` hides the cursor.
    pub cursor: Option<CursorShape>,
    /// Attributes that are flipped in every cell.
    pub flipped: Attrs,
    /// Attributes that have no effect for now.
    pub muted: Attrs,
    /// What every write-protected cell shows with.
    pub protected: Attrs,
    /// A row of the display that blinks, whatever scrolls through it.
    pub blinking_row: Option<usize>,
    pub beam: Beam,
    /// Where colours cannot show, the background that stands for normal video.
    pub ground: Option<Colour>,
    /// A picture of it has the font and the colours of a PC.
    pub is_pc: bool,
    /// The status line is the row of memory under the window, and so may have the cursor.
    pub status_is_next_row: bool,
}

impl Default for Look {
    fn default() -> Self {
        Self {
            cursor: Some(CursorShape::Native),
            flipped: Attrs::empty(),
            muted: Attrs::empty(),
            protected: Attrs::empty(),
            blinking_row: None,
            beam: Beam::On,
            ground: None,
            is_pc: false,
            status_is_next_row: false,
        }
    }
}

/// One column as it shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Seen {
    /// `None` for the right half of a wide character.
    pub glyph: Option<char>,
    pub attrs: Attrs,
    pub colours: Colours,
}

impl Look {
    /// The columns of `row`, each with `extra` attributes. Half of a wide character shows as a space,
    /// so that no edit has to look out for them.
    pub fn see(self, row: &Row, extra: Attrs) -> impl Iterator<Item = Seen> {
        let cells = &row.cells[..row.width()];
        let whole = move |head: usize| {
            matches!(cells.get(head..head.saturating_add(2)), Some([head, tail])
                if head.kind == Kind::Wide && tail.kind == Kind::Tail && !head.attrs.contains(Attrs::INVISIBLE))
        };
        let (mut ruling, mut contrast) = (row.entering, self.ground.map(Contrast::new));
        cells.iter().enumerate().map(move |(col, cell)| {
            ruling = cell.ruling_style().unwrap_or(ruling);
            let (rule, colours) =
                (ruling.attrs, if cell.colours == Colours::DEFAULT { ruling.colours } else { cell.colours });
            let attrs = match cell.attrs {
                own if own.contains(Attrs::RULES) && cell.kind == Kind::Marker => Attrs::empty(),
                own if cell.is_protected() && cell.set != SetTag::SELF_PROTECTING => {
                    own | rule | self.protected
                }
                own => own | rule,
            } - Attrs::RULES;
            if self.beam == Beam::Off {
                return Seen::blank(Attrs::empty());
            }
            let glyph = match cell.kind {
                Kind::Tail if whole(col.wrapping_sub(1)) => None,
                Kind::Wide if !whole(col) => Some(' '),
                _ if attrs.contains(Attrs::INVISIBLE) => Some(' '),
                _ => Some(cell.glyph),
            };
            let seen = Seen { glyph, attrs: ((attrs | extra) - self.muted) ^ self.flipped, colours };
            contrast.as_mut().map_or(seen, |contrast| contrast.show(seen))
        })
    }
}

impl Screen {
    /// A row of the display, counted from the top of the window.
    pub fn seen(&self, row: usize) -> impl Iterator<Item = Seen> {
        let extra = if self.look.blinking_row == Some(row) { Attrs::BLINK } else { Attrs::empty() };
        self.look.see(&self.memory[self.window + row], extra)
    }

    /// As [`Self::seen`], but with the characters of a double-size line spread over two columns each.
    pub fn drawn(&self, row: usize) -> impl Iterator<Item = Seen> {
        let doubled = self.memory[self.window + row].is_double_width();
        let mut columns = self.seen(row).peekable();
        let mut owed = Vec::new();
        std::iter::from_fn(move || {
            owed.pop().or_else(|| {
                let seen = columns.next()?;
                if doubled {
                    let filler = match seen.glyph {
                        Some(glyph) if REACH_RIGHT.contains(glyph) => '─',
                        Some(glyph) if FULL_WIDTH.contains(glyph) => glyph,
                        _ => ' ',
                    };
                    owed.push(Seen { glyph: Some(filler), ..seen });
                    if let Some(tail) = columns.next_if(|next| next.glyph.is_none()) {
                        owed.extend([owed[0], tail]);
                    }
                }
                Some(seen)
            })
        })
    }

    /// The lines under the screen: status lines, and then labels.
    pub fn seen_footer(&self) -> impl Iterator<Item = impl Iterator<Item = Seen>> {
        self.status.iter().chain(&self.labels).map(|row| self.look.see(row, Attrs::empty()))
    }

    pub fn has_cursor_on_status(&self) -> bool {
        self.look.status_is_next_row && self.cursor.row == self.window().end
    }

    pub fn footer_rows(&self) -> usize {
        self.status.len() + self.labels.len()
    }

    pub fn label_texts(&self) -> Vec<String> {
        self.seen_footer().skip(self.status.len()).map(Seen::text).collect()
    }

    /// The status lines as text, trimmed.
    pub fn status_text(&self) -> String {
        let lines: Vec<_> = self.seen_footer().take(self.status.len()).map(Seen::text).collect();
        lines.join("\n").trim().to_owned()
    }

    /// Hands `read` a row by its number in the history, where the rows on display follow the last that is kept.
    fn read_in_history<T>(&self, number: usize, read: impl FnOnce(&Row, Look) -> T) -> Option<T> {
        Some(match number.checked_sub(self.history.numbers().end) {
            Some(on_display) => read(self.row(self.window().nth(on_display)?), self.look),
            None => read(
                &self.history.line(number)?,
                Look { protected: Attrs::empty(), beam: Beam::On, ..self.look },
            ),
        })
    }

    pub fn seen_in_history(&self, number: usize) -> impl Iterator<Item = Seen> + use<> {
        self.read_in_history(number, |row, look| look.see(row, Attrs::empty()).collect::<Vec<_>>())
            .into_iter()
            .flatten()
    }

    /// The text of such a row, with a line feed after it unless it wraps.
    pub fn text_in_history(&self, number: usize) -> String {
        let text = |row: &Row, look: Look| {
            row.part_of_line(look.see(row, Attrs::empty())) + if row.wraps { "" } else { "\n" }
        };
        self.read_in_history(number, text).unwrap_or_default()
    }

    /// The history and the display as lines of text, without blank ones at the end.
    pub fn text_with_history(&self) -> String {
        let kept = self.history.numbers();
        let rows: Vec<_> =
            (kept.start..kept.end + self.rows).map(|row| (row, self.text_in_history(row))).collect();
        let length = rows.iter().rposition(|(_, text)| !text.trim().is_empty()).map_or(0, |last| last + 1);
        let line = |rows: &[(usize, String)]| {
            let text =
                rows.iter().fold(self.stamp(self.time_in_history(rows[0].0)), |line, (_, text)| line + text);
            text.trim_end_matches([' ', '\n']).to_owned() + "\n"
        };
        rows[..length].split_inclusive(|(_, text)| text.ends_with('\n')).map(line).collect()
    }

    /// The whole display as lines of text.
    pub fn all_text(&self) -> String {
        (0..self.rows).map(|row| self.text(row) + "\n").collect()
    }

    /// A row of the display as text, without trailing spaces.
    pub fn text(&self, row: usize) -> String {
        Seen::text(self.seen(row))
    }

    /// The cursor with its row counted on the display, or the nearest row if it is out of sight.
    pub fn cursor_near_display(&self) -> Pos {
        Pos { row: self.cursor.row.saturating_sub(self.window).min(self.rows - 1), ..self.cursor }
    }

    /// Where the cursor is among the columns of [`Self::drawn`], unless it is outside the window.
    pub fn cursor_on_display(&self) -> Option<Pos> {
        let Pos { row, col } = self.cursor;
        let col = (col * (self.cols / self.memory[row].width())).min(self.cols - 1);
        self.window().contains(&row).then(|| Pos { row: row - self.window, col })
    }
}

impl Seen {
    pub fn blank(attrs: Attrs) -> Self {
        Self { glyph: Some(' '), attrs, colours: Colours::DEFAULT }
    }

    #[inline]
    pub fn style(self) -> Style {
        Style { attrs: self.attrs, colours: self.colours }
    }

    /// The glyphs of `columns`, without trailing spaces.
    pub fn text(columns: impl Iterator<Item = Self>) -> String {
        let mut text: String = columns.filter_map(|seen| seen.glyph).collect();
        text.truncate(text.trim_end_matches(' ').len());
        text
    }
}

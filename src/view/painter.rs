//! The backend: it remembers what the user's terminal shows, and sends the fewest bytes to change it.
//!
//! ratatui's own diff never scrolls or erases, which makes one scrolled line cost a whole screen.

use std::cell::LazyCell;
use std::io::Write;
use std::ops::Range;

use crossterm::cursor::{Hide, SetCursorStyle, Show};
use ratatui::buffer::{Buffer, Cell};
use ratatui::layout::{Position, Rect, Size};
use ratatui::style::Color;
use unicode_width::UnicodeWidthStr;

use super::ansi::Ink;
use super::edge;
use super::motion::{Motion, csi};
use crate::screen::{CursorShape, LineSize, Scroll};

/// The length of the sequence that erases to the end of a line, and of the shortest that moves right.
const SHORTEST_SEQUENCE: usize = 3;

/// More spaces than this are longer than the sequences that erase them and move past them.
const LONGEST_SPACES: usize = 10;

pub const WHOLE_ROW: Range<usize> = 0..usize::MAX;

pub struct Painter {
    shown: Buffer,
    window: Size,
    /// Where the screen is in the window.
    pub screen: Rect,
    pub erases_with_background: bool,
    motion: Motion,
    ink: Ink,
    cursor: (Option<CursorShape>, CursorShape),
    cleared: bool,
    /// An image shows, in which a space would cut a hole.
    over_image: bool,
    /// The rows that have been given a double size.
    doubled: Vec<(u16, LineSize)>,
}

/// Moves the rows of `buffer` as a terminal does for `scroll`.
pub fn shift(buffer: &mut Buffer, scroll: &Scroll) {
    let width = usize::from(buffer.area.width);
    let cells = &mut buffer.content[scroll.rows.start * width..scroll.rows.end * width];
    let count = scroll.up.unsigned_abs().min(scroll.rows.len()) * width;
    let gap = if scroll.up > 0 {
        cells.rotate_left(count);
        cells.len() - count..cells.len()
    } else {
        cells.rotate_right(count);
        0..count
    };
    cells[gap].fill(Cell::EMPTY);
}

fn row(buffer: &Buffer, y: u16) -> &[Cell] {
    let width = usize::from(buffer.area.width);
    &buffer.content[usize::from(y) * width..][..width]
}

fn ink(cell: &Cell) -> Ink {
    Ink { modifier: cell.modifier, fg: cell.fg, bg: cell.bg }
}

impl Painter {
    pub fn new(area: Rect, window: Size) -> Self {
        Self {
            shown: Buffer::empty(area),
            window,
            screen: area,
            erases_with_background: false,
            motion: Motion { at: Some(Position::ORIGIN), margins: 0..window.height, has_short_rows: false },
            ink: Ink::default(),
            cursor: (Some(CursorShape::Native), CursorShape::Native),
            cleared: false,
            over_image: false,
            doubled: Vec::new(),
        }
    }

    /// Starts from a blank terminal, with no image on it.
    pub fn clear(&mut self, out: &mut Vec<u8>) {
        let cursor = (Some(CursorShape::Native), self.cursor.1);
        *self = Self {
            cleared: true,
            cursor,
            screen: self.screen,
            erases_with_background: self.erases_with_background,
            ..Self::new(self.shown.area, self.window)
        };
        out.extend(b"\x1b[m\x1b[r\x1b[H\x1b[2J\x1b[?25h");
    }

    /// Sends an image for the cells from `at`, after which terminals differ on where the cursor is.
    pub fn image(&mut self, at: Position, image: &[u8], out: &mut Vec<u8>) {
        if !self.cleared {
            self.clear(out);
        }
        self.motion.go(at, out);
        out.extend(image);
        (self.motion.at, self.over_image) = (None, true);
    }

    /// Paints only the spaces of `frame`, so that an image can go over them and under the text.
    pub fn paint_ground(&mut self, frame: &Buffer, out: &mut Vec<u8>) {
        let mut ground = frame.clone();
        ground.content.iter_mut().filter(|cell| cell.symbol() != " ").for_each(Cell::reset);
        self.paint(&ground, &[], &vec![WHOLE_ROW; frame.area.height.into()], out);
    }

    pub fn has_double_lines(&self) -> bool {
        !self.doubled.is_empty()
    }

    /// Gives the rows in `doubled` their sizes, and all others the single one. A row that changes is left blank.
    pub fn size_lines(&mut self, doubled: Vec<(u16, LineSize)>, out: &mut Vec<u8>) {
        if !self.cleared {
            self.clear(out);
        }
        let old = std::mem::take(&mut self.doubled);
        let single = old
            .iter()
            .filter(|(y, _)| doubled.iter().all(|new| new.0 != *y))
            .map(|&(y, _)| (y, LineSize::Single));
        for (y, size) in single.chain(doubled.iter().copied().filter(|line| !old.contains(line))) {
            self.erase_with_plain_ink(out);
            self.motion.go(Position::new(0, y), out);
            out.extend(match size {
                LineSize::DoubleTop => b"\x1b[2K\x1b#3",
                LineSize::DoubleBottom => b"\x1b[2K\x1b#4",
                LineSize::Single => b"\x1b[2K\x1b#5",
                LineSize::DoubleWidth => b"\x1b[2K\x1b#6",
            });
            (0..self.shown.area.width).for_each(|x| self.shown[(x, y)].reset());
        }
        (self.motion.has_short_rows, self.doubled) = (!doubled.is_empty(), doubled);
    }

    pub fn shapes_cursor(&self) -> bool {
        self.cursor.1 != CursorShape::Native
    }

    /// Whether going to `frame` blanks a cell in the rows of `area`, which could leave a hole in a sixel image.
    pub fn erases(&self, frame: &Buffer, area: Rect) -> bool {
        let rows = Rect { x: 0, width: frame.area.width, ..area };
        rows.positions().any(|at| frame[at].symbol() == " " && frame[at] != self.shown[at])
    }

    /// Brings the terminal to `frame`. Only the `stale` columns of each row can differ.
    pub fn paint(&mut self, frame: &Buffer, scrolls: &[Scroll], stale: &[Range<usize>], out: &mut Vec<u8>) {
        if !self.cleared {
            self.clear(out);
        }
        for (n, scroll) in scrolls.iter().enumerate() {
            // A scroll that keeps nothing saves nothing.
            if scroll.up.unsigned_abs() < scroll.rows.len() {
                self.scroll(scroll, Some(frame).filter(|_| n + 1 == scrolls.len()), out);
            }
        }
        for (y, cols) in (0..).zip(stale).filter(|(_, cols)| !cols.is_empty()) {
            self.paint_row(y, row(frame, y), cols.clone(), out);
        }
    }

    /// Sends a scroll. If `frame` is what follows it, each new line is painted as it comes in, just as
    /// the program wrote it, which saves moving up to it afterwards.
    fn scroll(&mut self, scroll: &Scroll, frame: Option<&Buffer>, out: &mut Vec<u8>) {
        let (top, end, count) =
            (scroll.rows.start as u16, scroll.rows.end as u16, scroll.up.unsigned_abs() as u16);
        if scroll.up > 0 && (top == self.screen.y || self.motion.margins == (top..end)) {
            self.motion.set_margins(top..end, out);
            for left in (1..=count).rev() {
                if let Some(frame) = frame {
                    self.paint_row(end - 1, row(frame, end - 1 - left), WHOLE_ROW, out);
                }
                self.erase_with_plain_ink(out);
                let sides = edge::sides(self.screen).zip(frame);
                let x = self.motion.at.filter(|_| sides.is_some()).map_or(0, |at| at.x);
                self.motion.go(Position::new(x, end - 1), out);
                out.push(b'\n');
                shift(&mut self.shown, &Scroll { up: 1, ..scroll.clone() });
                // The right side is near the end of the last line, and the left is where the next one starts.
                if let Some((sides, frame)) = sides {
                    for at in sides.map(|x| Position::new(x, end - 1)) {
                        self.motion.go(at, out);
                        self.write(&frame[at], 1, out);
                        self.shown[at] = frame[at].clone();
                    }
                }
            }
            return;
        }
        if self.motion.margins.end != end || self.motion.margins.start > top {
            self.motion.set_margins(0..end, out);
        }
        self.erase_with_plain_ink(out);
        self.motion.go(Position::new(0, top), out);
        out.extend(csi(count, if scroll.up > 0 { 'M' } else { 'L' }).bytes());
        shift(&mut self.shown, scroll);
    }

    /// Terminals differ on whether erased cells take the ink.
    fn erase_with_plain_ink(&mut self, out: &mut Vec<u8>) {
        self.ink.change(Ink::default(), out);
    }

    fn paint_row(&mut self, y: u16, wanted: &[Cell], cols: Range<usize>, out: &mut Vec<u8>) {
        let cols = cols.start..cols.end.min(wanted.len());
        let Some(last) = cols.clone().rfind(|&x| wanted[x] != row(&self.shown, y)[x]) else {
            return;
        };
        let blank_from =
            LazyCell::new(|| wanted.iter().rposition(|cell| *cell != Cell::EMPTY).map_or(0, |last| last + 1));
        let (mut x, mut torn) = (cols.start, false);
        while x < wanted.len() && (x <= last || torn) {
            let (new, old) = (&wanted[x], &row(&self.shown, y)[x]);
            let width = if new.symbol().len() == 1 { 1 } else { new.symbol().width().max(1) };
            if new != old || torn {
                // Writing over half of a wide character wipes out its other half.
                torn = row(&self.shown, y).get(x + width - 1).is_some_and(|old| old.symbol().width() == 2);
                self.reach(Position::new(x as u16, y), wanted, out);
                if last >= x + SHORTEST_SEQUENCE && *new == Cell::EMPTY && x >= *blank_from {
                    self.erase_with_plain_ink(out);
                    out.extend(b"\x1b[K");
                    break;
                }
                let run = self.erasable(&wanted[x..=last.max(x)]);
                if run > LONGEST_SPACES && !torn {
                    self.ink.change(self.ink_for(new), out);
                    out.extend(csi(run as u16, 'X').bytes());
                    x += run;
                    continue;
                }
                self.write(new, width, out);
            }
            x += width;
        }
        let start = self.shown.index_of(0, y);
        self.shown.content[start..][cols.clone()].clone_from_slice(&wanted[cols]);
    }

    /// How many of `cells`, from the first, are coloured blanks that an erase would give.
    fn erasable(&self, cells: &[Cell]) -> usize {
        let is_blank =
            |cell: &&Cell| cell.symbol() == " " && cell.modifier.is_empty() && cell.bg == cells[0].bg;
        let may_erase = self.erases_with_background && !self.over_image && cells[0].bg != Color::Reset;
        if may_erase { cells.iter().take_while(is_blank).count() } else { 0 }
    }

    /// A space has no foreground, so that need not change for it.
    fn ink_for(&self, cell: &Cell) -> Ink {
        let own = ink(cell);
        let is_coloured = own.fg != Color::Reset || own.bg != Color::Reset;
        if is_coloured && cell.symbol() == " " && !own.marks_spaces() {
            Ink { fg: self.ink.fg, ..own }
        } else {
            own
        }
    }

    /// Moves to a cell of the row `wanted`, by writing the cells on the way if that is shorter.
    fn reach(&mut self, to: Position, wanted: &[Cell], out: &mut Vec<u8>) {
        let from = self.motion.at.filter(|at| at.y == to.y && at.x <= to.x).map_or(0, |at| at.x);
        let gap = &wanted[from.into()..to.x.into()];
        let follows_wide = from > 0 && wanted[usize::from(from) - 1].symbol().width() == 2;
        let simple = |cell: &Cell| cell.symbol().len() == 1 && self.ink_for(cell) == self.ink;
        if gap.len() <= SHORTEST_SEQUENCE && !follows_wide && !self.over_image && gap.iter().all(simple) {
            self.motion.go(Position::new(from, to.y), out);
            gap.iter().for_each(|cell| self.write(cell, 1, out));
        }
        self.motion.go(to, out);
    }

    fn write(&mut self, cell: &Cell, width: usize, out: &mut Vec<u8>) {
        self.ink.change(self.ink_for(cell), out);
        out.extend(cell.symbol().bytes());
        let moved = self.motion.at.map(|at| Position::new(at.x + width as u16, at.y));
        self.motion.at = moved.filter(|at| at.x < self.window.width);
    }

    /// Places the cursor, or hides it.
    pub fn cursor(&mut self, wanted: Option<(Position, CursorShape)>, out: &mut Vec<u8>) {
        let (showing, shape) = &mut self.cursor;
        if let Some((at, wanted)) = wanted {
            self.motion.go(at, out);
            if std::mem::replace(shape, wanted) != wanted {
                let _ = write!(out, "{}", cursor_style(wanted));
            }
        }
        let _ = match (std::mem::replace(showing, wanted.map(|wanted| wanted.1)), wanted) {
            (None, Some(_)) => write!(out, "{Show}"),
            (Some(_), None) => write!(out, "{Hide}"),
            _ => Ok(()),
        };
    }
}

fn cursor_style(shape: CursorShape) -> SetCursorStyle {
    match shape {
        CursorShape::Native => SetCursorStyle::DefaultUserShape,
        CursorShape::BlinkingBlock => SetCursorStyle::BlinkingBlock,
        CursorShape::SteadyBlock => SetCursorStyle::SteadyBlock,
        CursorShape::BlinkingUnderline => SetCursorStyle::BlinkingUnderScore,
        CursorShape::SteadyUnderline => SetCursorStyle::SteadyUnderScore,
    }
}

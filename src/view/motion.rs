//! The cursor and the scrolling margins of the user's terminal, and the shortest way to move them.

use std::io::Write;
use std::ops::Range;

use ratatui::layout::Position;

#[derive(Debug)]
pub struct Motion {
    /// `None` when terminals differ on where the cursor is.
    pub at: Option<Position>,
    pub margins: Range<u16>,
    /// Some rows have double width, and stop the cursor short of where it is taken to be.
    pub has_short_rows: bool,
}

/// A control sequence whose count, if it is 1, goes without saying.
pub fn csi(count: u16, last: char) -> String {
    if count == 1 { format!("\x1b[{last}") } else { format!("\x1b[{count}{last}") }
}

/// `count` steps of `single`, or the sequence ending in `last` if that is shorter.
fn steps(count: u16, single: &str, last: char) -> String {
    if usize::from(count) * single.len() <= 4 { single.repeat(count.into()) } else { csi(count, last) }
}

impl Motion {
    pub fn set_margins(&mut self, margins: Range<u16>, out: &mut Vec<u8>) {
        if self.margins != margins {
            let _ = write!(out, "\x1b[{};{}r", margins.start + 1, margins.end);
            (self.margins, self.at) = (margins, Some(Position::ORIGIN));
        }
    }

    pub fn go(&mut self, to: Position, out: &mut Vec<u8>) {
        if self.at == Some(to) {
            return;
        }
        let absolute =
            if to.x == 0 { csi(to.y + 1, 'H') } else { format!("\x1b[{};{}H", to.y + 1, to.x + 1) };
        let relative = self
            .at
            .filter(|_| !self.has_short_rows)
            .and_then(|from| self.relative(from, to))
            .filter(|way| way.len() < absolute.len());
        out.extend(relative.unwrap_or(absolute).bytes());
        self.at = Some(to);
    }

    fn relative(&self, from: Position, to: Position) -> Option<String> {
        // The margins stop or scroll a move that crosses them.
        if from.y != to.y && !(self.margins.contains(&from.y) && self.margins.contains(&to.y)) {
            return None;
        }
        let across = match to.x {
            x if x == from.x => String::new(),
            0 => "\r".to_owned(),
            x if x < from.x => steps(from.x - x, "\x08", 'D'),
            x => csi(x - from.x, 'C'),
        };
        let down = match to.y {
            y if y < from.y => csi(from.y - y, 'A'),
            y => steps(y - from.y, "\n", 'B'),
        };
        Some(across + &down)
    }
}

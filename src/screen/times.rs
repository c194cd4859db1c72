//! The time at which each line came. The screen reads no clock: it is told the time before the bytes that came then.

use super::{Cell, Screen};

/// Milliseconds since 1970 began in UTC, or since whatever else its spelling counts from.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Time(pub i64);

#[derive(Clone, Copy, Debug, Default)]
pub struct Times {
    /// That of every row that has been written and has none yet.
    pub(super) now: Time,
    /// How a time is written before a line, if it is to be.
    pub spelling: Option<fn(Time) -> String>,
}

impl Screen {
    pub fn set_time(&mut self, now: Time) {
        let before = std::mem::replace(&mut self.times.now, now);
        if before != now {
            for row in self.memory() {
                (self.memory[row].came, self.memory[row].is_touched) = (self.time_of(row, before), false);
            }
        }
    }

    /// A blank line has come once the cursor has passed it.
    fn time_of(&self, row: usize, latest: Time) -> Option<Time> {
        let line = &self.memory[row];
        // Reading through every blank row would slow the echo of each key.
        let has_come =
            || row < self.cursor.row || (line.is_touched && !line.cells.iter().all(Cell::is_empty));
        line.came.or_else(|| has_come().then_some(latest))
    }

    /// By the row's number in the history, where the rows on display follow the last that is kept.
    pub fn time_in_history(&self, number: usize) -> Option<Time> {
        match number.checked_sub(self.history.numbers().end) {
            Some(on_display) => self.time_of(self.window().nth(on_display)?, self.times.now),
            None => self.history.line(number)?.came,
        }
    }

    /// What goes before a line that came at `time`.
    pub(super) fn stamp(&self, time: Option<Time>) -> String {
        self.times.spelling.map(|spell| spell(time.unwrap_or(self.times.now)) + " ").unwrap_or_default()
    }
}

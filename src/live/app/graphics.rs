//! Finding out how the user's terminal can show a plot, without waiting for it.

use std::time::{Duration, Instant};

use ratatui::layout::Size;

use super::App;
use crate::keyboard::Answer;
use crate::settings::Graphics;
use crate::view::plot::{Canvas, Method, QUESTIONS};

/// How long after the questions an exit still waits for the answers, which would otherwise go to the shell.
const ANSWER_WAIT: Duration = Duration::from_millis(500);
/// No cell is larger than this, in pixels.
const LARGEST_CELL: u16 = 128;

#[derive(Default)]
pub struct Probe {
    /// What the answers say so far.
    found: Canvas,
    asked: bool,
    /// Until the last answer has come, the time when it is no longer waited for.
    pub due: Option<Instant>,
}

impl App {
    /// Asks once, and only when the model has a plane.
    pub(super) fn ask_about_graphics(&mut self) {
        let wanted =
            self.session.terminal().screen().plane.is_some() && self.interface.graphics != Graphics::Braille;
        if wanted
            && !std::mem::replace(&mut self.probe.asked, true)
            && self.outer.may_be_asked_about_graphics()
        {
            // A tmux beyond an ssh link takes kitty's question for a title, so the title is saved and put back.
            self.console.pending.extend([b"\x1b[22;2t", QUESTIONS, b"\x1b[23;2t"].concat());
            self.probe.due = Some(Instant::now() + ANSWER_WAIT);
        }
    }

    pub(super) fn on_answer(&mut self, answer: Answer) {
        let found = &mut self.probe.found;
        match answer {
            Answer::Kitty => found.method = Method::Kitty,
            Answer::CellSize { width: width @ 1..=LARGEST_CELL, height: height @ 1..=LARGEST_CELL } => {
                found.cell = Size::new(width, height)
            }
            Answer::CellSize { .. } => {}
            Answer::Attributes { sixel } => {
                if sixel && found.method == Method::Braille {
                    found.method = Method::Sixel;
                }
                self.probe.due = None;
                self.redraw();
            }
        }
    }

    pub(super) fn canvas(&self) -> Canvas {
        let method = match self.interface.graphics {
            Graphics::Auto => self.probe.found.method,
            Graphics::Braille => Method::Braille,
            Graphics::Sixel => Method::Sixel,
            Graphics::Kitty => Method::Kitty,
        };
        let cell = self.console.cell_size().filter(|cell| cell.width.max(cell.height) <= LARGEST_CELL);
        Canvas { method, cell: cell.unwrap_or(self.probe.found.cell) }
    }
}

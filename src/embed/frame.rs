//! A screen and a terminal's output at one moment, in the shape of `render --format json`.

use serde::Serialize;

use super::output::Output;
use crate::emulator::Terminal;
use crate::json::as_code_points;
use crate::screen::{Attrs, Colours, Pos, Screen};
use crate::text::intern;

const ATTRIBUTES: [(Attrs, &str); 7] = [
    (Attrs::BOLD, "bold"),
    (Attrs::DIM, "dim"),
    (Attrs::UNDERLINE, "underline"),
    (Attrs::BLINK, "blink"),
    (Attrs::REVERSE, "reverse"),
    (Attrs::INVISIBLE, "invisible"),
    (Attrs::PROTECTED, "protected"),
];

/// What a terminal shows, and what it has sent. Rows and columns count from 0.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Frame {
    version: u32,
    /// The model's name.
    pub model: &'static str,
    /// The screen's width.
    pub cols: usize,
    /// The screen's height, without the 25th line.
    pub rows: usize,
    /// The rows as the eye sees them, without trailing spaces.
    pub lines: Vec<String>,
    /// The cursor.
    pub cursor: Cursor,
    /// The runs of cells that have attributes.
    pub spans: Vec<Span>,
    /// The runs of cells that have a colour.
    pub colours: Vec<ColourRun>,
    /// The 25th line, trimmed.
    pub status: String,
    /// The lines that label the function keys, without trailing spaces.
    pub labels: Vec<String>,
    /// The bytes that went to the host, up to 8 MiB.
    #[serde(serialize_with = "as_code_points")]
    pub sent: Vec<u8>,
    /// The bytes that went to the printer, up to 8 MiB.
    #[serde(serialize_with = "as_code_points")]
    pub printed: Vec<u8>,
    /// How often the bell rang.
    pub bells: u64,
}

/// Where the cursor is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Cursor {
    /// Its row on the display, or the nearest if it is out of sight.
    pub row: usize,
    /// Its column.
    pub col: usize,
    /// Whether it shows.
    pub visible: bool,
}

/// A run of cells in one row with the same attributes.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Span {
    /// The row.
    pub row: usize,
    /// The first column.
    pub col: usize,
    /// How many cells.
    pub len: usize,
    /// Any of `bold`, `dim`, `underline`, `blink`, `reverse`, `invisible` and `protected`, in that order.
    pub attrs: Vec<&'static str>,
}

/// A run of cells in one row with the same colours. A colour is `None` for the default, or else one of xterm's 256.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct ColourRun {
    /// The row.
    pub row: usize,
    /// The first column.
    pub col: usize,
    /// How many cells.
    pub len: usize,
    /// The colour of the characters.
    pub fg: Option<u8>,
    /// The colour behind them.
    pub bg: Option<u8>,
}

impl Cursor {
    pub(super) fn on(screen: &Screen) -> Self {
        let Pos { row, col } = screen.cursor_near_display();
        Self { row, col, visible: screen.look.cursor.is_some() && screen.cursor_on_display().is_some() }
    }
}

impl Frame {
    pub(crate) fn new(terminal: &Terminal, output: &Output) -> Self {
        let screen = terminal.screen();
        Self {
            version: 1,
            model: intern(terminal.model().name()),
            cols: screen.cols(),
            rows: screen.rows(),
            lines: (0..screen.rows()).map(|row| screen.text(row)).collect(),
            cursor: Cursor::on(screen),
            spans: (0..screen.rows()).flat_map(|row| spans(screen, row)).collect(),
            colours: (0..screen.rows()).flat_map(|row| colours(screen, row)).collect(),
            status: screen.status_text(),
            labels: screen.label_texts(),
            sent: output.sent.clone(),
            printed: output.printed.clone(),
            bells: output.bells,
        }
    }
}

fn spans(screen: &Screen, row: usize) -> Vec<Span> {
    let cells: Vec<_> = screen.seen(row).map(|seen| seen.attrs).enumerate().collect();
    let runs = cells.chunk_by(|a, b| a.1 == b.1).filter(|run| !run[0].1.is_empty());
    let names =
        |attrs: Attrs| ATTRIBUTES.iter().filter(|pair| attrs.contains(pair.0)).map(|pair| pair.1).collect();
    runs.map(|run| Span { row, col: run[0].0, len: run.len(), attrs: names(run[0].1) }).collect()
}

fn colours(screen: &Screen, row: usize) -> Vec<ColourRun> {
    let cells: Vec<_> = screen.seen(row).map(|seen| seen.colours).enumerate().collect();
    let runs = cells.chunk_by(|a, b| a.1 == b.1).map(|run| (run[0], run.len()));
    let run = |((col, Colours { fg, bg }), len)| ColourRun { row, col, len, fg: fg.index(), bg: bg.index() };
    runs.filter(|((_, colours), _)| *colours != Colours::DEFAULT).map(run).collect()
}

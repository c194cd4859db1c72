//! Block mode (4.12): protection against the operator, and transmission.

use super::V200;
use super::charsets::GRAPHIC;
use super::command::{Framing, TransmitMode};
use super::dialect::Dialect;
use super::page::{BACKGROUND, PAGE, ROWS};
use crate::ascii::{CR, DEL, FS, HT, LF, NUL, US};
use crate::emulator::trimmed;
use crate::screen::{Attrs, Cell, Stretch};

const TRANSMIT_SYMBOL: Cell = Cell::control(DEL, '█', Attrs::empty());
const STORED_RETURN: Cell = Cell::control(CR, '█', Attrs::DIM);

/// The block mode parameters. A code that is NUL is not sent.
#[derive(Clone)]
pub struct Block {
    pub mode: bool,
    pub key_lock: bool,
    pub protect: bool,
    pub auto_tab: bool,
    pub transmit_mode: TransmitMode,
    field_separator: u8,
    start_of_message: u8,
    end_of_line: [u8; 2],
    /// `None` follows the rear-panel switch.
    first_end_of_message: Option<u8>,
    second_end_of_message: u8,
    /// Where the last batch ended, if that cell was protected and so could not take the transmit symbol.
    pub unmarked_end: Option<usize>,
}

impl Block {
    /// Figure 4-2.
    pub fn new(dialect: Dialect) -> Self {
        let (transmit_mode, protect, field_separator, end_of_line) = match dialect {
            Dialect::Visual | Dialect::Adds => (TransmitMode::Line, true, HT, [CR, LF]),
            Dialect::Adm3a => (TransmitMode::Line, true, FS, [US, NUL]),
            Dialect::Hazeltine => (TransmitMode::Batch, false, NUL, [CR, NUL]),
        };
        Self {
            mode: false,
            key_lock: false,
            protect,
            auto_tab: false,
            transmit_mode,
            field_separator,
            start_of_message: NUL,
            end_of_line,
            first_end_of_message: None,
            second_end_of_message: NUL,
            unmarked_end: None,
        }
    }
}

/// A transmission as it is built.
#[derive(Default)]
struct Message {
    bytes: Vec<u8>,
    in_background: bool,
    in_graphics: bool,
}

impl Message {
    fn frame(&mut self, codes: &[u8]) {
        self.bytes.extend(codes.iter().filter(|&&code| code != NUL));
    }
}

impl V200 {
    #[inline]
    pub(super) fn protecting(&self) -> bool {
        self.state.block.mode && self.state.block.protect
    }

    /// Whether protection applies to the command in hand: it binds the operator, not the host.
    pub(super) fn guarding(&self) -> bool {
        self.chassis.typing() && self.protecting()
    }

    fn hazeltine_batch(&self) -> bool {
        self.dialect == Dialect::Hazeltine && self.state.block.transmit_mode == TransmitMode::Batch
    }

    pub(super) fn set_block_mode(&mut self, mode: bool) {
        self.state.block.mode = mode;
        if mode {
            self.end_hold_screen();
            // Figure 4-2 starts the Hazeltine mode in background.
            if self.dialect == Dialect::Hazeltine && !self.state.intensity_chosen {
                self.state.attrs |= BACKGROUND;
            }
        }
    }

    pub(super) fn set_code(&mut self, framing: Framing, code: u8) {
        let ignored = framing == Framing::FieldSeparator && self.hazeltine_batch();
        let block = &mut self.state.block;
        match framing {
            _ if ignored => {}
            Framing::FieldSeparator => block.field_separator = code,
            Framing::StartOfMessage => block.start_of_message = code,
            Framing::FirstEndOfLine => block.end_of_line = [code, NUL],
            Framing::SecondEndOfLine => block.end_of_line[1] = code,
            Framing::FirstEndOfMessage => {
                (block.first_end_of_message, block.second_end_of_message) = (Some(code), NUL)
            }
            Framing::SecondEndOfMessage => block.second_end_of_message = code,
        }
    }

    /// Whether a typed character has somewhere to go. A protected cell rings the bell, and under
    /// auto-tab passes the character on to the next field (4.12.3.10).
    pub(super) fn reach_unprotected(&mut self) -> bool {
        let here = self.chassis.screen.here();
        if self.chassis.screen.cell(here).is_unprotected() {
            return true;
        }
        self.chassis.bell();
        let next = self.chassis.screen.unprotected_from(here, PAGE).filter(|_| self.state.block.auto_tab);
        next.map(|offset| self.chassis.screen.go(offset)).is_some()
    }

    /// Marks where a line's data ends, in the Hazeltine's batch mode (4.12.2.2).
    #[inline]
    pub(super) fn store_return(&mut self) {
        if self.state.block.mode && self.hazeltine_batch() {
            self.store(STORED_RETURN);
        }
    }

    fn store(&mut self, symbol: Cell) {
        let here = self.chassis.screen.here();
        if !(self.protecting() && self.chassis.screen.cell(here).is_protected()) {
            self.chassis.screen.set(here, symbol);
        }
    }

    /// The SEND key, and remote transmit.
    pub(super) fn transmit(&mut self) {
        if !self.state.block.mode || !self.chassis.may_read_back() {
            return;
        }
        let screen = &self.chassis.screen;
        let (cursor, mode) = (screen.cursor, self.state.block.transmit_mode);
        let message = self.message(match mode {
            TransmitMode::Line => screen.this_line(),
            TransmitMode::Page => PAGE,
            TransmitMode::Batch => {
                let symbol = screen.rfind(0..screen.here(), |cell| *cell == TRANSMIT_SYMBOL);
                let unmarked = self
                    .state
                    .block
                    .unmarked_end
                    .filter(|&end| end < screen.here() && screen.cell(end).is_protected());
                symbol.max(unmarked).map_or(0, |symbol| screen.line(screen.pos(symbol).row).end)
                    ..screen.here()
            }
        });
        self.reply(message);
        match mode {
            TransmitMode::Page => {}
            TransmitMode::Line if self.dialect == Dialect::Hazeltine && cursor.row < ROWS - 1 => {
                self.line_feed()
            }
            TransmitMode::Line => self.new_line(),
            TransmitMode::Batch => {
                self.state.block.unmarked_end = Some(self.chassis.screen.here());
                self.store(TRANSMIT_SYMBOL);
                self.new_line();
            }
        }
    }

    /// The framed and compressed data of `span` (4.12.2.2).
    fn message(&self, span: Stretch) -> Vec<u8> {
        let (block, screen) = (&self.state.block, &self.chassis.screen);
        let mut message = Message::default();
        if !self.hazeltine_batch() {
            message.frame(&[block.start_of_message]);
        }
        // A batch that ends at the left margin has an empty last line, after the end of the one before.
        let last_row =
            if block.transmit_mode == TransmitMode::Batch { span.end } else { span.end - 1 } / screen.cols();
        for (row, cols) in screen.pieces(span) {
            let cells = &screen.row(row).cells[cols];
            if self.hazeltine_batch() {
                let stored = cells.iter().position(|cell| *cell == STORED_RETURN);
                self.append(&mut message, &cells[..stored.unwrap_or(cells.len())]);
                message.frame(if stored.is_some() { &[CR] } else { &[] });
            } else {
                let protected_end = cells.iter().rposition(|cell| self.protecting() && cell.is_protected());
                let length = trimmed(cells).len().max(protected_end.map_or(0, |last| last + 1));
                self.append(&mut message, &cells[..length]);
                message.in_background &= length == cells.len();
                message.frame(if row < last_row { &block.end_of_line } else { &[] });
            }
        }
        let first = block.first_end_of_message.unwrap_or(self.switches.end_of_message.code());
        message.frame(&[first, block.second_end_of_message]);
        message.bytes
    }

    /// One line's data, with its background replaced or bracketed and its graphics bracketed (4.12.2.1).
    fn append(&self, message: &mut Message, cells: &[Cell]) {
        for cell in cells.iter().filter(|&cell| *cell != TRANSMIT_SYMBOL && *cell != STORED_RETURN) {
            let withheld = cell.is_protected() && self.protecting();
            self.bracket(message, cell.is_protected(), cell.set == GRAPHIC && !withheld);
            // A parity error goes as empty graphics brackets, but in a batch (4.12.6).
            let error_left_out = cell.holds(DEL) && self.state.block.transmit_mode != TransmitMode::Batch;
            if !withheld && !error_left_out {
                self.chassis.encode_cell(cell, &mut message.bytes);
            }
        }
        self.bracket(message, message.in_background && self.protecting(), false);
    }

    fn bracket(&self, message: &mut Message, background: bool, graphics: bool) {
        let lead_in = self.dialect.lead_in();
        if message.in_graphics && !graphics {
            message.frame(&[lead_in, b'G']);
        }
        match (message.in_background, background) {
            (false, true) if self.protecting() && self.hazeltine_batch() => {}
            (false, true) if self.protecting() => message.frame(&[self.state.block.field_separator]),
            _ if self.protecting() || self.dialect == Dialect::Hazeltine => {}
            (false, true) => message.frame(&[lead_in, b'4']),
            (true, false) => message.frame(&[lead_in, b'3']),
            _ => {}
        }
        if graphics && !message.in_graphics {
            message.frame(&[lead_in, b'F']);
        }
        (message.in_background, message.in_graphics) = (background, graphics);
    }
}

//! The read commands (4.11) and print page (4.10).

use super::V200;
use super::dialect::Dialect;
use super::page::{COLS, PAGE};
use crate::ascii::{CR, LF};
use crate::emulator::trimmed;
use crate::settings::{Duplex, Parity};

/// The most that half duplex keeps for a turn-around that does not come.
const LONGEST_WAITING_REPLY: usize = 16 * 1024;
/// The rear panel's speeds, in the order of their switch settings.
const BAUD_RATES: [u32; 8] = [110, 200, 300, 1200, 2400, 4800, 9600, 19200];

impl V200 {
    pub(super) fn half_duplex(&self) -> bool {
        self.switches.duplex == Duplex::Half
    }

    /// Sends an answer, in half duplex only once the host has turned the line around.
    pub(super) fn reply(&mut self, bytes: Vec<u8>) {
        if !self.half_duplex() || self.chassis.typing() {
            self.chassis.send(bytes);
        } else if self.state.waiting_reply.len() < LONGEST_WAITING_REPLY {
            self.state.waiting_reply.extend(bytes);
        }
    }

    #[inline]
    pub(super) fn turn_around(&mut self, code: u8) {
        if !self.state.waiting_reply.is_empty()
            && !self.chassis.typing()
            && code == self.switches.end_of_message.code()
        {
            self.chassis.send(std::mem::take(&mut self.state.waiting_reply));
        }
    }

    fn coordinates(&self) -> [u8; 2] {
        let cursor = self.chassis.screen.cursor;
        [cursor.row as u8, cursor.col as u8]
    }

    pub(super) fn report_cursor(&mut self) {
        let [row, col] = self.coordinates();
        let (y, x) = (b' ' + row, b' ' + col);
        self.reply(match (self.dialect, self.switches.duplex) {
            (Dialect::Hazeltine, _) => vec![if col < b' ' { b'`' + col } else { col }, b'`' + row, CR],
            (Dialect::Visual, Duplex::Full) => vec![y, x],
            (Dialect::Adds | Dialect::Adm3a, Duplex::Half) => vec![y, x, self.switches.end_of_message.code()],
            _ => vec![y, x, CR],
        });
    }

    pub(super) fn report_id(&mut self) {
        let mut id = vec![self.dialect.lead_in(), b'/', b'K'];
        id.extend((self.dialect != Dialect::Visual || self.half_duplex()).then_some(CR));
        self.reply(id);
    }

    /// Figure 4-1 is lost, so the layout is ours: the fields in the order that 4.11 lists them.
    pub(super) fn report_status(&mut self) {
        let (port, [row, col]) = (self.chassis.port, self.coordinates());
        let background = self.chassis.screen.slices(PAGE).flatten().filter(|cell| cell.is_protected());
        let checksum = background.fold(0u8, |sum, cell| sum.wrapping_add(cell.code));
        let parity = match port.frame.parity {
            Parity::Even => 0,
            Parity::Odd => 1,
            Parity::Mark => 2,
            Parity::Space | Parity::None => 3,
        };
        let bit = |on: bool, place: u8| u8::from(on) << place;
        self.reply(vec![
            b'0' + BAUD_RATES.iter().rposition(|&rate| rate <= port.baud).unwrap_or(0) as u8,
            b'0' + parity,
            b'0' + self.dialect as u8,
            b'0' + self.switches.duplex as u8,
            b'0' + self.switches.end_of_message as u8,
            b' ' + row,
            b' ' + col,
            b'0' + checksum / 16,
            b'0' + checksum % 16,
            b'0' + bit(!self.in_page_mode(), 0) + bit(self.chassis.setup.smooth_scroll.is_on(), 1),
            b'0' + bit(self.chassis.setup.reverse_video.is_on(), 0),
        ]);
    }

    /// Prints from home up to the cursor, or the whole page if the cursor is at home.
    pub(super) fn print_page(&mut self) {
        let cursor = self.chassis.screen.cursor;
        let end = self.chassis.screen.here();
        self.home();
        let at_home = end == 0 || self.chassis.screen.cursor == cursor;
        self.chassis.screen.cursor = cursor;

        let mut page = Vec::new();
        for line in self.chassis.screen.slices(if at_home { PAGE } else { 0..end }) {
            trimmed(line).iter().for_each(|cell| self.chassis.print_cell(cell, &mut page));
            if line.len() == COLS {
                page.extend([CR, LF]);
            }
        }
        self.chassis.print_job(page);
    }
}

//! Sending the page or the 25th line to the host.

use std::ops::Range;

use super::command::GRAPHICS;
use crate::ascii::CR;
use crate::emulator::Chassis;
use crate::screen::Attrs;

/// The codes that end and start graphics mode, and then reverse video: in Heath mode, and in ANSI mode.
const CHANGES: [[[&str; 2]; 2]; 2] =
    [[["\x1bG", "\x1bF"], ["\x1bq", "\x1bp"]], [["\x1b[11m", "\x1b[10m"], ["\x1b[m", "\x1b[7m"]]];

/// Sends every cell of `rows` with nothing between the lines, and then a return. The bell says that it is done.
pub fn send(rows: Range<usize>, is_ansi: bool, chassis: &mut Chassis) {
    if !chassis.may_read_back() {
        return;
    }
    let (mut message, mut modes) = (Vec::new(), [false; 2]);
    for cell in chassis.screen.slices(chassis.screen.lines(rows)).flatten() {
        let wanted = [cell.set == GRAPHICS.tag && cell.code >= b'^', cell.attrs.contains(Attrs::REVERSE)];
        for n in (0..2).filter(|&n| wanted[n] != modes[n]) {
            message.extend(CHANGES[usize::from(is_ansi)][n][usize::from(wanted[n])].bytes());
        }
        modes = wanted;
        chassis.encode_cell(cell, &mut message);
    }
    message.push(CR);
    chassis.send(message);
    chassis.bell();
}

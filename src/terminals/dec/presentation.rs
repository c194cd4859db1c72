//! The cursor's whole state as a report, DECCIR, which the host may give back to restore it.

use super::charsets;
use super::terminal::Dec;
use crate::screen::Attrs;

const RENDITION: [Attrs; 4] = [Attrs::BOLD, Attrs::UNDERLINE, Attrs::BLINK, Attrs::REVERSE];

/// Up to four flags as one character, the first in its lowest bit.
fn packed(flags: [bool; 4]) -> char {
    char::from((0..).zip(flags).fold(b'@', |code, (bit, flag)| code | u8::from(flag) << bit))
}

fn unpacked(field: &str) -> Option<[bool; 4]> {
    field.bytes().next().map(|code| [0, 1, 2, 3].map(|bit| code >> bit & 1 == 1))
}

impl Dec {
    pub(super) fn cursor_state(&self) -> String {
        let (state, at) = (&self.written().state, self.written().chassis.screen.cursor);
        let (writer, shift, sets) = (state.writer, state.single_shift, state.writer.sets.map(charsets::name));
        format!(
            "{};{};{};{};{};{};{};{};{};{}",
            at.row + 1,
            at.col + 1,
            self.state.pages.current() + 1,
            packed(RENDITION.map(|attrs| writer.attrs.contains(attrs))),
            packed([writer.attrs.contains(Attrs::PROTECTED), false, false, false]),
            packed([self.vdu.setup.origin.is_on(), shift == Some(2), shift == Some(3), state.wrap_due]),
            writer.shift,
            writer.right,
            packed(sets.map(|set| set.1)),
            sets.map(|set| set.0).concat(),
        )
    }

    /// A report that is not whole changes nothing.
    pub(super) fn restore_cursor_state(&mut self, report: &[u8]) -> Option<()> {
        let fields: Vec<_> = str::from_utf8(report).ok()?.split(';').collect();
        let [row, col, page, rendition, protection, flags, left, right, sizes, names] = fields[..] else {
            return None;
        };
        let place =
            |field: &str| field.parse::<u16>().ok().map(|number| usize::from(number.saturating_sub(1)));
        let slot = |field: &str| field.parse().ok().filter(|&slot: &usize| slot < 4);
        let (row, col, page, [origin, ss2, ss3, wrap_due]) =
            (place(row)?, place(col)?, place(page)?, unpacked(flags)?);
        let mut writer = self.vdu.state.writer;
        (writer.shift, writer.right) = (slot(left)?, slot(right)?);
        RENDITION.into_iter().zip(unpacked(rendition)?).for_each(|(attrs, on)| writer.attrs.set(attrs, on));
        writer.attrs.set(Attrs::PROTECTED, unpacked(protection)?[0]);
        let names = names.split_inclusive(|code| code >= '0').zip(unpacked(sizes)?);
        for (set, (name, has_96)) in writer.sets.iter_mut().zip(names) {
            *set = self.find_set(name, has_96)?;
        }
        self.turn_to(page);
        self.vdu.place(row, col);
        let state = &mut self.vdu.state;
        (state.writer, state.wrap_due, self.vdu.setup.origin) = (writer, wrap_due, origin.into());
        state.single_shift = ss2.then_some(2).or(ss3.then_some(3));
        Some(())
    }
}

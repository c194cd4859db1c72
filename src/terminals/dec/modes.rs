//! Setting modes, and saying how they stand.

use super::command::ModeNumber::{self, Ansi, Dec as Private};
use super::settings::Level;
use super::terminal::Dec;
use crate::screen::LineSize;
use crate::settings::{Backspace, Switch};
use crate::terminals::vdu::{Action, Mode, x364};

const NATIONAL: ModeNumber = Private(42);
const KEYPAD: ModeNumber = Private(66);
const BACKSPACE: ModeNumber = Private(67);
/// The display follows the cursor from one page to another.
const PAGE_COUPLING: ModeNumber = Private(64);
/// It always follows it along a page.
const VERTICAL_COUPLING: ModeNumber = Private(61);
/// X3.64's modes that DEC never had, the horizontal coupling, the limit on the rate of sending, and the keys'
/// typewriter and position modes.
const ALWAYS_OFF: [ModeNumber; 16] = [
    Ansi(1),
    Ansi(5),
    Ansi(7),
    Ansi(10),
    Ansi(11),
    Ansi(13),
    Ansi(14),
    Ansi(15),
    Ansi(16),
    Ansi(17),
    Ansi(18),
    Ansi(19),
    Private(60),
    Private(68),
    Private(73),
    Private(81),
];

impl Dec {
    fn shared_mode(&self, number: ModeNumber) -> Option<Mode> {
        let mode = match number {
            KEYPAD => Some(Mode::Keypad),
            Ansi(number) => x364::mode(false, number),
            Private(number) => x364::mode(true, number),
        };
        mode.filter(|&mode| mode != Mode::Margins || self.level() >= Level::Vt420)
    }

    pub(super) fn set_mode(&mut self, number: ModeNumber, switch: Switch) {
        let on = switch.is_on();
        match (number, self.shared_mode(number)) {
            (NATIONAL, _) => {
                self.state.national = on;
                self.choose_first_sets();
            }
            (PAGE_COUPLING, _) => self.state.pages.couple(on),
            (BACKSPACE, _) => {
                self.vdu.chassis.setup.backspace = if on { Backspace::Bs } else { Backspace::Del }
            }
            (_, Some(Mode::Ansi)) if !on && !self.state.writes_status => self.setup.level = Level::Vt52,
            // Only Set-Up shows control codes.
            (_, Some(Mode::Ansi | Mode::Monitor)) => {}
            (_, Some(Mode::Wide)) => {
                self.vdu.setup.columns = switch.into();
                self.state.pages.clear();
                self.state.has_side_margins = false;
                self.status.act(Action::Clear);
                self.vdu.change_columns();
            }
            (_, Some(mode)) => {
                if mode == Mode::Margins {
                    self.state.has_side_margins = on;
                    let screen = &mut self.vdu.chassis.screen;
                    screen.window().filter(|_| on).for_each(|row| screen.resize_line(row, LineSize::Single));
                }
                self.vdu.set_mode(mode, on);
                if matches!(mode, Mode::Insert | Mode::Wrap) {
                    self.status.set_mode(mode, on);
                }
            }
            _ if number == VERTICAL_COUPLING || ALWAYS_OFF.contains(&number) => {}
            _ => self.vdu.chassis.unknown_commands += 1,
        }
    }

    /// As DECRPM has it: 0 for unknown, 1 for set, 2 for reset, and 3 and 4 where that cannot change.
    pub(super) fn mode_value(&self, number: ModeNumber) -> u8 {
        let is_on = match (number, self.shared_mode(number)) {
            (NATIONAL, _) => self.state.national,
            (PAGE_COUPLING, _) => !self.state.pages.is_uncoupled(),
            (BACKSPACE, _) => self.vdu.chassis.setup.backspace == Backspace::Bs,
            (_, Some(Mode::Margins)) => self.state.has_side_margins,
            (_, Some(mode)) => self.vdu.is_in(mode),
            (VERTICAL_COUPLING, _) => return 3,
            _ => return if ALWAYS_OFF.contains(&number) { 4 } else { 0 },
        };
        2 - u8::from(is_on)
    }
}

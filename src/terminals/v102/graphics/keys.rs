//! The keys that the board adds, and those that move the crosshair (6.7.6).

use super::Board;
use super::command::Mode;
use crate::emulator::{Cap, Engine, Key, KeyInfo};
use crate::screen::Point;
use crate::terminals::v102;

const FAST: i32 = 8;
const ARROWS: [Cap; 4] = [Cap::Up, Cap::Down, Cap::Left, Cap::Right];

pub fn list() -> Vec<KeyInfo> {
    let mut keys = vec![
        KeyInfo::plain(Cap::Text, "leave graphics for text, and keep the plot"),
        KeyInfo::plain(Cap::ErasePage, "erase the plot, and go back to text"),
        KeyInfo::plain(Cap::ClearPage, "shifted SET-UP: clear the screen, and enter alphagraphics"),
    ];
    keys.extend(v102::keys::list());
    keys.extend(ARROWS.map(|cap| KeyInfo::shifted(cap, "move the crosshair eight dots")));
    keys
}

pub fn outside_crosshair(key: Key) -> Key {
    match key {
        Key::Shifted(cap) if ARROWS.contains(&cap) => Key::Plain(cap),
        key => key,
    }
}

/// The arrows, and the keypad's eight digits around the 5.
fn direction(cap: Cap) -> Option<Point> {
    let digit = match cap {
        Cap::Up => 8,
        Cap::Down => 2,
        Cap::Left => 4,
        Cap::Right => 6,
        Cap::Pad(digit @ '1'..='9') => digit.to_digit(10)?.cast_signed(),
        _ => return None,
    };
    Some(Point { x: (digit - 1) % 3 - 1, y: (digit - 1) / 3 - 1 })
}

impl Board {
    pub(super) fn press_key(&mut self, key: Key) {
        let (aiming, Point { x, y }) = (self.state.mode == Mode::Crosshair, self.state.crosshair);
        let step = match key {
            Key::Plain(cap) => direction(cap),
            Key::Shifted(cap) => direction(cap).map(|step| Point { x: step.x * FAST, y: step.y * FAST }),
            _ => None,
        };
        match (key, step, self.codes(key).as_deref()) {
            (Key::Plain(Cap::Text), ..) => self.enter(Mode::Alphanumeric),
            (Key::Plain(Cap::ErasePage), ..) => {
                self.plane().clear();
                self.home();
                self.enter(Mode::Alphanumeric);
            }
            (Key::Plain(Cap::ClearPage), ..) => self.clear_screen(),
            (Key::Plain(Cap::Print), ..) if self.prints_graphics() => self.print(),
            (Key::Point(at), ..) => self.state.crosshair = at.clamped(),
            (_, Some(step), _) if aiming => {
                self.state.crosshair = Point { x: x + step.x, y: y + step.y }.clamped()
            }
            (Key::Plain(Cap::Enter), ..) if aiming => self.send_crosshair(crate::ascii::CR),
            // The report has room for one byte, and so for no part of a longer character.
            (Key::Char(_), _, Some([_, _, ..])) if aiming => self.terminal.vdu.chassis.bell(),
            (Key::Char(_) | Key::Plain(Cap::Return), _, Some(&[code, ..])) if aiming => {
                self.send_crosshair(code)
            }
            _ => self.terminal.press(outside_crosshair(key)),
        }
    }
}

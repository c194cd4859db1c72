//! A plot in Tektronix codes.

use super::page::{GO_ON, Page};
use crate::emulator::{Model, Terminal};
use crate::settings::Port;

/// ESC FF erases the plane, and CAN goes back to text.
pub const ERASE: &str = "\x1b\x0c\x18";
/// GS lifts the pen until after the next address.
const MOVE: char = '\x1d';
const TO_TEXT: &str = "\x18";

const CURVES: usize = 21;
const POINTS: usize = 181;
/// Along x, between points and between the starts of curves. One is a multiple of the other, so that
/// the curves share their columns.
const STEP: usize = 4;
const SLANT: usize = 8;

pub fn is_possible(model: &Model) -> bool {
    Terminal::new(model.clone(), model.settings(), Port::default()).screen().plane.is_some()
}

fn address(x: usize, y: usize) -> [char; 4] {
    [32 + y / 32, 96 + y % 32, 32 + x / 32, 64 + x % 32].map(|code| char::from(code as u8))
}

/// A ripple, drawn from the front. What is lower than the curves before it is hidden.
fn ripple() -> String {
    let (mut codes, mut horizon) = (String::new(), [0; 1024]);
    let from_middle = |n: usize, count: usize| 2.0 * n as f64 / (count - 1) as f64 - 1.0;
    for curve in 0..CURVES {
        let mut drawing = false;
        for point in 0..POINTS {
            let radius = from_middle(point, POINTS).hypot(from_middle(curve, CURVES));
            let height = 270.0 * (-3.2 * radius).exp() * (9.0 * radius).cos();
            let (x, y) = (72 + STEP * point + SLANT * curve, (130.0 + 22.0 * curve as f64 + height) as usize);
            let was_drawing = std::mem::replace(&mut drawing, y >= horizon[x]);
            if drawing {
                horizon[x] = y;
                codes.extend((!was_drawing).then_some(MOVE).into_iter().chain(address(x, y)));
            }
        }
    }
    codes
}

pub fn draw(page: &mut Page) {
    page.clear().put(&ripple()).put(TO_TEXT);
    page.heading("A PLOT, in Tektronix codes, on a Visual 102");
    // A plot grows with the window and the text does not, so only the top rows are sure to be free.
    page.key_texts(GO_ON).iter().for_each(|text| _ = page.say(text));
    page.put(" ");
}

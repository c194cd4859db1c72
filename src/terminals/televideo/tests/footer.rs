//! The looks of the lines under the screen, and clicks on them.

use super::fed;
use crate::emulator::{Event, Key};
use crate::screen::{Attrs, Pos};

/// The attributes at `col` of the first line under the screen.
fn attrs(model: &str, bytes: &str, col: usize) -> Attrs {
    fed(model, bytes).screen().seen_footer().next().unwrap().nth(col).unwrap().attrs
}

/// The letter of the function key that a click presses.
fn click(bytes: &str, row: usize, col: usize) -> Option<char> {
    let mut letter = None;
    fed("wy60", bytes).press(Key::Click(Pos { row, col }), &mut |event| {
        if let Event::Send(codes) = event {
            letter = Some(codes[1].into())
        }
    });
    letter
}

#[test]
fn a_click_on_a_label_presses_its_key() {
    let narrow = [0, 9, 10, 79, 80].map(|col| click("\x1bz0a\r", 24, col));
    assert_eq!(narrow, [Some('@'), Some('@'), Some('A'), Some('G'), None]);
    let wide = [7, 8, 127, 128].map(|col| click("\x1b`;\x1bz0a\r", 24, col));
    assert_eq!(wide, [Some('@'), Some('A'), Some('O'), None]);
}

#[test]
fn the_upper_of_two_label_lines_has_the_shifted_keys() {
    let rows = [23, 24, 25, 26, 27].map(|row| click("\x1bFhi\r\x1bz0a\r\x1bzPb\r", row, 0));
    assert_eq!(rows, [None, None, Some('`'), Some('@'), None]);
}

#[test]
fn a_label_stands_out_from_its_line() {
    assert_eq!(
        [0, 8, 9].map(|col| attrs("wy60", "\x1bz0a\r", col)),
        [Attrs::REVERSE, Attrs::REVERSE, Attrs::empty()]
    );
    assert_eq!(attrs("wy60", "\x1bA14\x1bz0a\r", 0), Attrs::empty());
    assert_eq!(attrs("wy60", "\x1bA18\x1bz(a\r", 0), Attrs::UNDERLINE);
}

#[test]
fn a_line_with_nothing_to_say_takes_no_room() {
    for (model, bytes, rows) in [
        ("wy60", "", 0),
        ("wy60", "\x1bFa\r", 1),
        ("wy60", "\x1bFa\r\x1b`c", 0),
        ("wy60", "\x1bz0a\r\x1bz0\r", 0),
        ("wy60", "\x1bz(a\r\x1bz(\r", 0),
        ("wy60", "\x1bz)a\r", 2),
        ("wy60", "\x1be*\x1bz)a\r", 2),
        ("wy60", "\x1be+\x1bz)a\r", 0),
        ("tvi950", "\x1bg", 0),
        ("tvi950", "\x1bg\x1bFa\r", 1),
        ("tvi950", "\x1bh", 1),
    ] {
        assert_eq!(fed(model, bytes).screen().footer_rows(), rows, "{model} {bytes:?}");
    }
}

#[test]
fn a_user_line_is_reversed_until_a_message_changes_that_for_good() {
    assert_eq!(attrs("tvi924", "\x1bs1\x1bfa\x19", 79), Attrs::REVERSE);
    assert_eq!(attrs("tvi924", "\x1bs1\x1bf\x1bG2a\x19\x1bfb\x19", 0), Attrs::BLINK);
    assert_eq!(attrs("tvi950", "\x1b~!\x1bg\x1bfa\r\x1b\\18", 0), Attrs::REVERSE | Attrs::UNDERLINE);
}

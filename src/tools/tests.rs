//! A screen of any size goes through every tool.

use std::io::Cursor;

use super::{Format, render};
use crate::emulator::Terminal;
use crate::keyboard::Keymap;
use crate::screen::Size;
use crate::script::Surroundings;
use crate::session::recording::Source;
use crate::settings::Port;
use crate::terminals::glass;

fn glass(size: Size) -> Terminal {
    let model = glass::model(size);
    Terminal::new(model.clone(), model.settings(), Port::default())
}

/// With a `Z` in the last row, one column short of the corner.
fn rendered(size: Size, format: Format) -> Vec<u8> {
    let bytes = "\n".repeat(200) + &" ".repeat(size.cols - 2) + "Z";
    let (mut source, mut out) = (Source::new(Cursor::new(bytes), String::new()).unwrap(), Vec::new());
    render(glass(size), &mut source, format, &mut out).unwrap();
    out
}

#[test]
fn text_and_json_have_the_screens_own_size() {
    for size in glass::SIZES {
        let text = "\n".repeat(size.rows - 1) + &" ".repeat(size.cols - 2) + "Z\n";
        assert_eq!([Format::Text, Format::Ansi].map(|format| rendered(size, format)), [text.as_bytes(); 2]);
        let json: serde_json::Value = serde_json::from_slice(&rendered(size, Format::Json)).unwrap();
        assert_eq!(
            [&json["rows"], &json["cols"], &json["cursor"]["row"]],
            [size.rows, size.cols, size.rows - 1]
        );
        assert_eq!((json["lines"].as_array().unwrap().len(), &json["status"]), (size.rows, &"STATUS".into()));
    }
}

#[test]
fn a_picture_grows_with_the_screen() {
    let sizes = glass::SIZES.map(|size| {
        let reader = png::Decoder::new(Cursor::new(rendered(size, Format::Png))).read_info().unwrap();
        reader.info().size()
    });
    // 80 columns are 768 dots wide, a line is 23 high, and three lines lie under the screen.
    assert_eq!(sizes, [(614, 19 * 23 + 1), (1267, 46 * 23 + 1)]);
}

#[test]
fn an_asciicast_shows_the_screen_and_every_line_under_it() {
    for size in glass::SIZES {
        let cast = String::from_utf8(rendered(size, Format::Asciicast)).unwrap();
        let lines: Vec<serde_json::Value> = cast.lines().map(|line| line.parse().unwrap()).collect();
        assert_eq!([&lines[0]["width"], &lines[0]["height"]], [size.cols, size.rows + 3]);
        let mut player = avt::Terminal::new(size.cols, size.rows + 3).unwrap();
        lines[1..].iter().for_each(|event| player.feed(event[2].as_str().unwrap()));
        let row = |n| player.screen().row(size.rows - 1 + n).unwrap().text().trim().to_owned();
        assert_eq!([0, 1, 2, 3].map(row), ["Z", "STATUS", "F1", "SHIFT F1"]);
    }
}

#[test]
fn the_link_and_scripts_know_the_size() {
    for size in glass::SIZES {
        let told = crate::session::size(&glass(size));
        assert_eq!([told.rows, told.cols].map(usize::from), [size.rows, size.cols]);
        let around = Surroundings {
            model: glass::model(size),
            keymap: Keymap::default(),
            picture: super::picture,
            is_live_command: |_| false,
        };
        let takes = |row| crate::script::parse::parse(&format!("read {row} 0 1"), &around).is_ok();
        assert!(takes(size.rows - 1) && !takes(size.rows));
    }
}

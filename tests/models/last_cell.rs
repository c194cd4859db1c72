//! The last cell, on the terminals that wrap as soon as it is written. The sequences are those that tmux sends.

use crate::bench::{Bench, on};

fn waiting(model: &str, bytes: impl AsRef<[u8]>) -> Bench {
    on(&format!("{model} last-cell=waits"), bytes)
}

/// Each model, its address of the last cell, and how it ends its attributes and addresses the first.
const MODELS: [(&str, &str, &str); 5] = [
    ("v200", "\x1bY7o", "\x1b3\x1bb\x1bG\x1bY  "),
    ("adm3a", "\x1b=7o", "\x1b=  "),
    ("wy60", "\x1b=7o", "\x1bG0\x1bcD\x1b`1\x1b=  "),
    ("wy50", "\x1b=7o", "\x1b(\x1bH\x03\x1b=  "),
    ("viewpoint", "\x1bY7o", "\x0f\x1b0`\x1bY  "),
];

#[test]
fn the_last_cell_does_not_scroll_if_an_address_follows() {
    for (model, corner, home) in MODELS {
        let bench = waiting(model, format!("{home}top{corner}z")).feed(format!("{home}T"));
        assert_eq!((bench.line(0), bench.line(23).trim()), ("Top".into(), "z"), "{model}");
    }
}

#[test]
fn it_scrolls_if_anything_else_follows_or_nothing_or_the_setting_is_off() {
    for (model, corner, home) in MODELS {
        for (setting, sequel, cursor) in
            [("", "", (23, 0)), ("", "ab", (23, 2)), ("", "\x07", (23, 0)), ("strict=on", home, (0, 0))]
        {
            let bench = waiting(format!("{model} {setting}").trim(), format!("{corner}z{sequel}"));
            assert_eq!((bench.line(22).trim(), bench.cursor()), ("z", cursor), "{model} {sequel:?}");
        }
    }
}

#[test]
fn a_key_finds_the_screen_scrolled() {
    let bench = waiting("v200", "\x1bY7oz").keys("<local><home>");
    assert_eq!((bench.line(22).trim(), bench.cursor()), ("z", (0, 0)));
}

#[test]
fn an_attribute_before_the_address_takes_the_last_cell() {
    for model in ["tvi950", "tvi925"] {
        assert_eq!(
            waiting(model, "top\x1b=7nyz\x1bG0\x1b=  T").text(),
            format!("Top{}{:>79}", "|".repeat(23), "y")
        );
    }
    assert_eq!(waiting("tvi950", "\x1b=7oz\x1bG0\r\nnext").line(21).trim(), "z");
}

#[test]
fn the_address_must_come_within_64_bytes() {
    for (padding, row) in [(60, 23), (61, 22)] {
        let bench = waiting("v200", "\x1bY7oz").feed("\0".repeat(padding)).feed("\x1bY  ");
        assert_eq!(bench.line(row).trim(), "z");
    }
}

#[test]
fn another_rows_last_cell_wraps_at_once() {
    assert_eq!(waiting("wy60", "\x1b=6oz").cursor(), (23, 0));

    assert_eq!(waiting("tvi950", "\x1b=6oz\x1bG0a").line(23), " a");
}

#[test]
fn a_period_host_that_fills_the_last_line_scrolls_as_the_manual_says() {
    let lines = ["A", "B", "C"].map(|letter| letter.repeat(80));
    for (model, last_line) in
        [("v200", "\x1bY7 "), ("adm3a", "\x1b=7 "), ("wy60", "\x1b=7 "), ("tvi925", "\x1b=7 ")]
    {
        let bench = on(model, lines.iter().map(|line| format!("{last_line}{line}")).collect::<String>());
        assert_eq!([20, 21, 22].map(|row| bench.line(row)), lines, "{model}");
    }
}

#[test]
fn tmuxs_status_line_is_known_by_either_end_until_a_clear() {
    for line in [format!("{:80}", "[work] 0:bash- 1:vim*"), format!("{:>80}", "\"host\" 09:41 03-Mar-25")] {
        let stream = format!("top\x1bY7 {line}\x1bY  \x1bY7 {:80}\x1bY  ", ":new-window");
        assert_eq!(on("v200", &stream).line(0), "top");
        for setting in ["last-cell=scrolls", "stray-ansi=off", "strict=on"] {
            assert_eq!(on(&format!("v200 {setting}"), &stream).line(0), "");
        }
        assert_eq!(on("v200", stream + "\x1bv\x1bY7oz\x1bY  ").line(22).trim(), "z");
    }
}

#[test]
fn a_row_alone_is_no_address_that_drops_the_wrap() {
    assert_eq!(waiting("v200-adds", "\x1bY7oz\x0b\x05").cursor(), (5, 0));
}

#[test]
fn a_line_that_only_resembles_tmuxs_scrolls() {
    for line in [
        "[] 0:vim*",
        "[work] a:vim*",
        "[work] 0:vim",
        "   [work] 0:vim*",
        "09:41 03-Mar-2x",
        "09:41 03-111-25",
    ] {
        for line in [format!("{line:80}"), format!("{line:>80}")] {
            assert_eq!(on("v200", format!("top\x1bY7 {line}\x1bY  ")).line(0), "", "{line}");
        }
    }
}

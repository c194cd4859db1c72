//! Hold screen (4.6).

use super::*;

/// Sixty numbered lines after `script`.
fn listing(script: &str) -> String {
    format!("{script}\r") + &(0..60).map(|n| format!("{n}\r\n")).collect::<String>()
}

fn top(keys: &str) -> impl Fn(Bench) -> String {
    move |bench| bench.keys(keys).line(0)
}

#[test]
fn hold_screen_lets_a_line_or_a_page_through() {
    let after = |keys| all("", &listing("<hold>"), top(keys));
    assert_eq!(
        ["", "<scroll>", "<scroll><scroll>", "<scroll><shift-scroll>"].map(after),
        ["0", "1", "2", "25"]
    );
}

#[test]
fn the_scroll_key_does_nothing_without_hold_screen() {
    assert_eq!(all("", "a<23,0>", |bench| bench.keys("<scroll>").text()), "a");
    assert_eq!(on("v200", "").keys("<scroll>").feed(listing("")).line(0), "37");
}

#[test]
fn hold_screen_ends_by_command_by_block_mode_and_by_the_unlock_key() {
    assert_eq!(all("", &listing("<hold>\r<hold-off>"), top("")), "37");
    assert_eq!(all("", &listing("<hold>\r<block><block-off>"), top("")), "37");
    assert_eq!(all("", &listing("<hold>"), top("<unlock>")), "37");
    assert_eq!(all("", &listing("<hold>\r<block-off>"), top("")), "0");
}

#[test]
fn hold_screen_is_not_recognised_in_block_mode() {
    assert_eq!(all("", &listing("<block><hold><block-off>"), top("")), "37");
}

#[test]
fn a_reset_of_hold_screen_waits_its_turn() {
    let after = |keys| all("", "a\r\nb\r\nc<23,0><hold>\n<hold-off>\n", top(keys));
    assert_eq!(["", "<scroll>"].map(after), ["a", "c"]);
}

#[test]
fn typing_scrolls_a_held_screen() {
    assert_eq!(all("local-echo=on", "a\r\nb<23,0><hold>\r", top("<line-feed>")), "b");
}

#[test]
fn the_80th_character_of_the_bottom_line_is_kept_back_with_its_scroll() {
    let held = on("v200", format!("\x1b[\r\x1bY7 {}yz", "x".repeat(79)));
    assert_eq!((held.line(23), held.cursor()), ("x".repeat(79), (23, 79)));
    let released = held.keys("<scroll>");
    assert_eq!([released.line(22), released.line(23)], ["x".repeat(79) + "y", "z".into()]);
}

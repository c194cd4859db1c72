//! The Visual 200's block mode and function keys (4.12).

use crate::bench::{Bench, on};

/// Two labelled fields on one line, with the cursor in the first.
fn form(more: &str) -> Bench {
    on("v200", format!("\x1bm\x1b4Name\x1b3   \x1b4Age\x1b3\x1bY ${more}"))
}

#[test]
fn typing_stays_on_the_screen_and_each_background_field_is_sent_as_a_separator() {
    let filled = form("").keys("Al<tab>42");
    assert_eq!((filled.text(), filled.sent()), ("NameAl Age42".into(), "".into()));
    assert_eq!(filled.attrs(0, 0), "dim protected");
    assert_eq!(filled.keys("<send>").sent(), "\tAl \t42\r");
}

#[test]
fn a_protected_cell_refuses_a_key_and_auto_tab_passes_it_on() {
    let refused = form("").keys("abcd");
    assert_eq!((refused.text(), refused.frame().bells), ("NameabcAge".into(), 1));
    assert_eq!(form("\x1bq").keys("abcd").text(), "NameabcAged");
}

#[test]
fn with_protect_off_the_background_is_sent_in_brackets() {
    assert_eq!(form("\x1b7").keys("Bob<send>").sent(), "\x1b4Name\x1b3Bob\x1b4Age\x1b3\r");
}

#[test]
fn a_page_is_sent_without_trailing_spaces_and_with_the_programmed_codes() {
    let page = on("v200", "\x1bm\x1b9\x1bN02\x1bU1F\x1b,03\x1b004a  \r\nb").keys("<send>");
    assert_eq!(page.sent(), format!("\x02a\x1fb{}\x03\x04", "\x1f".repeat(22)));
}

#[test]
fn a_batch_starts_after_the_last_transmit_symbol() {
    let batch = on("hz1500", "~#~\x1f").keys("one<return><line-feed>two<send>three<send>");
    assert_eq!(batch.sent(), "one\rtwo\rthree\r");
}

#[test]
fn remote_transmit_needs_host_readback() {
    assert_eq!(on("v200", "\x1bmrm\x1b5").sent(), "");
    assert_eq!(on("v200 host-readback=on", "\x1bmrm\x1b5").sent(), "rm\r");
}

#[test]
fn the_block_key_can_be_locked() {
    assert_eq!(on("v200", "").keys("<block>a").sent(), "");
    assert_eq!(on("v200", "\x1b;").keys("<block>a").sent(), "a");
}

#[test]
fn a_function_key_routes_its_parts_and_calls_another() {
    let pressed = on("v200", "\x1b@1ab\x1b}cd\x1b`2\x1b@2ef\x1b|").keys("<f1>");
    assert_eq!((pressed.sent(), pressed.text()), ("abef".into(), "cd".into()));
    assert_eq!(on("v200", "\x1b@1ab\x1b|\x1bE").keys("<f1>").sent(), "\x1bQ");
}

#[test]
fn a_loop_of_function_keys_ends_after_255_characters() {
    assert_eq!(on("v200", "\x1b@1ab\x1b`1").keys("<f1>").sent().len(), 255);
    assert_eq!(on("v200", "\x1b@1\x1b`1").keys("<f1>").sent(), "");
}

#[test]
fn a_batch_that_ends_on_a_protected_cell_is_not_sent_again() {
    assert_eq!(form("\x1b8").keys("abc<send>d<send>").sent(), "\tabc\rd\r");
}

#[test]
fn field_tabs_go_round_the_page_only_with_auto_wrap() {
    assert_eq!(form("").keys("<back-tab>").cursor(), (0, 10));
    assert_eq!(on("v200 auto-wrap=off", "\x1bma\x1b4b\x1b3\t").cursor(), (0, 2));
}

#[test]
fn no_sequence_leaks_its_last_character_onto_the_form() {
    assert_eq!(form("\x1b=\x1b`1").keys("<keypad-7>").text(), "Name7  Age");
}

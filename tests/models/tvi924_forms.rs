//! The TeleVideo 924's protected forms and sends.

use crate::bench::{Bench, on};

/// `A:` and a field of three under `rule`, `B:` and a field of two, and the rest of the page protected.
fn form(rule: &str) -> Bench {
    let rest = " ".repeat(24 * 80 - 10);
    let rule = if rule.is_empty() { " ".into() } else { format!("\x1bg{rule}") };
    on("tvi924 host-readback=on", format!("\x1b*0\x1b)A:{rule}\x1b= &B:\x1b= *{rest}\x1b(\x1b&\x1e\x1bB"))
}

#[test]
fn the_cursor_never_rests_on_a_protected_cell() {
    let after = |moves| form("").feed(moves).cursor().1;
    assert_eq!(
        ["", "abc", "abc\x08", "\t", "\t\t", "\tx\x1bI\x1bI", "\t\n", "\x1b= &", "\x08"].map(after),
        [3, 8, 5, 8, 3, 3, 3, 8, 3]
    );
}

#[test]
fn edits_stay_inside_the_field() {
    let after = |edit| form("").feed("abcde\x0c").feed(edit).text();
    assert_eq!(
        ["\x1bQ", "\x1bW", "\x1bT", "\x1bY"].map(after),
        ["A: a bB:de", "A: ac B:de", "A: a  B:de", "A: a  B:de"]
    );
    assert_eq!(["\x18", "\x1a", "\x1b*1"].map(after), ["A:    B:de", "A:    B:", ""]);
}

#[test]
fn illegal_commands_ring_the_bell() {
    assert_eq!(form("").feed("\x1bE\x1bR\x1b)").frame().bells, 3);
    assert_eq!(form("2").feed("\x1bo1\n\r\x0b\x16\x1e\x1b=  ").frame().bells, 6);
}

#[test]
fn a_page_without_an_open_cell_cannot_be_protected() {
    assert_eq!(on("tvi924", format!("\x1b){}\x1b(\x1b&\x1eb", "a".repeat(24 * 80))).line(0)[..2], *"ba");
}

#[test]
fn setting_a_tab_in_protect_mode_protects_a_column() {
    let bench = on("tvi924", "\x1b=!%\x1b&\x1b1");
    assert_eq!(
        (bench.attrs(0, 5), bench.attrs(23, 5), bench.cursor()),
        ("".into(), "dim protected".into(), (1, 6))
    );
}

#[test]
fn a_field_takes_only_its_own_kind_of_character() {
    let typed = |rule| form(rule).feed("\x1bo1").keys("a1.");
    assert_eq!((typed("2").text(), typed("2").frame().bells), ("A: 1. B:".into(), 1));
    assert_eq!(typed("1").text(), "A: a. B:");
    assert_eq!(form("2").keys("a").text(), "A: a  B:");
}

#[test]
fn a_field_holds_the_cursor_until_it_has_what_it_needs() {
    let after = |rule, keys| form(rule).feed("\x1bo1").keys(keys).cursor().1;
    assert_eq!([after("4", "<tab>"), after("4", "a<tab>")], [3, 8]);
    assert_eq!([after("8", "a<tab>"), after("8", "ab<left><left><right>"), after("8", "abc")], [4, 5, 8]);
    assert_eq!(after("4", "<next-page>"), 3);
}

#[test]
fn a_line_is_sent_through_the_cursor_without_its_nulls() {
    let sent = |n| form("").feed(format!("a\tde\x1b= )\x1bS{n}")).sent();
    assert_eq!([1, 2, 3].map(sent), ["\x1ca\x1cde\r", "A: \x1cB:\x1c\r", "A: aB:de\r"]);
}

#[test]
fn a_page_is_sent_with_a_delimiter_after_each_line() {
    let page = "\x1b*0a\x1b)b\x1b(\x1fc";
    assert_eq!(on("tvi924 host-readback=on", format!("{page}\x1bS5\x1bS7")).sent(), "a\x1c\x1fc\rab\x1fc\r");
    assert_eq!(on("tvi924 host-readback=on", format!("{page}\x1bx,\0\r\n.\0\0\0\x1bS5")).sent(), "a,\r\nc.");
}

#[test]
fn a_message_runs_from_stx_to_etx_where_the_cursor_ends() {
    let bench = on("tvi924 host-readback=on", "a\x1b\x02bc\x1b\x03d\x1bS;");
    assert_eq!((bench.sent(), bench.cursor()), ("bc\r".into(), (0, 4)));
}

#[test]
fn a_form_is_sent_with_the_commands_that_drew_it() {
    let sent = on("tvi924 host-readback=on", "\x1b*0\x1b)a\x1b(\x1bG4b\x1bG0\x1b$K\x1b%c\x1bS?").sent();
    assert_eq!(sent, format!("\x1b)a\x1b(\x1bG4b\x1b$\x1bG0K\x1b%c{}\r", "\x1f".repeat(24)));
}

#[test]
fn the_echo_of_the_send_key_works_once_without_host_readback() {
    assert_eq!(on("tvi924", "\x1b*0a").keys("<send>").feed("\x1bS3\x1bS3").sent(), "\x1bS3a\r");
}

#[test]
fn an_unprotected_page_starts_at_the_first_unprotected_cell() {
    assert_eq!(form("").feed("a\td\x1bS5").sent(), "a\x1cd\r");
}

#[test]
fn a_line_feed_keeps_its_column_when_it_turns_a_protected_page() {
    assert_eq!(on("tvi924", "\x1bv1\x1b&\x1b=7J\n").cursor(), (0, 42));
}

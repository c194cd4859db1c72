//! The TeleVideo 924's display, memory, reports, keys and printer.

use crate::bench::{Bench, on};

fn tvi(bytes: impl AsRef<[u8]>) -> Bench {
    on("tvi924 host-readback=on", bytes)
}

#[test]
fn attributes_blocks_graphics_and_the_message_line_show() {
    let screen = "\x1bH+\"\x1b=!!\x1bG4rev\x1bG(dim\x1bG1pw\x1bG0\x1b=$ \x1b$BKc\x1b%\x1b\x01\x1bG2\x1b=% \x1bF\"!\x1bs1\x1bfReady \x10\x19\x19";
    tvi(screen).snapshot("tvi924-display");
}

#[test]
fn text_wraps_when_the_next_character_arrives_and_the_arrows_wrap_regardless() {
    assert_eq!(tvi("x".repeat(80)).cursor(), (0, 79));
    assert_eq!(tvi("x".repeat(81)).cursor(), (1, 1));
    assert_eq!(on("tvi924 auto-wrap=off", "\x1b= o\x0c").cursor(), (1, 0));
    assert_eq!(tvi("\n\x08").cursor(), (0, 79));
}

#[test]
fn cursor_down_and_up_stop_where_the_line_feeds_scroll() {
    assert_eq!(tvi("a\x0b\x1b=7 \x16").text(), "a");
    assert_eq!(tvi("a\x1fb\x1b=7 \n").text(), "b");
    assert_eq!(tvi("a\x1bj").text(), "|a");
}

#[test]
fn an_address_that_does_not_exist_has_no_effect() {
    assert_eq!(tvi("\x1b=!!\x1b=8 \x1b= p\x1b-4  ").cursor(), (1, 1));
}

#[test]
fn addresses_count_from_the_top_of_the_region_which_alone_scrolls() {
    assert_eq!(tvi("\x1b_'0\x1b=!Q").cursor(), (8, 49));
    assert_eq!(on("tvi924 region-addressing=absolute", "\x1b_'0\x1b=(Q").cursor(), (8, 49));
    assert_eq!(tvi("a\x1fb\x1fc\x1fd\x1b_!\"\n\n").text(), "a|c||d");
    assert_eq!(tvi("a\x1fb\x1fc\x1b_!!\x1a").text(), "a||c");
}

#[test]
fn each_page_has_its_own_text_and_cursor() {
    let second = tvi("one\x1bKsecond");
    assert_eq!(second.text(), "second");
    assert_eq!(second.feed("\x1bJ!").text(), "one!");
    assert_eq!(tvi("\x1b-2%*\x1b/\x1b?").sent(), "2%*\r%*\r");
}

#[test]
fn autopage_turns_the_page_instead_of_scrolling() {
    assert_eq!(tvi("\x1bv1\x1b=7%\n\x1b/\x1bj\x1b/").sent(), "1 %\r07%\r");
    assert_eq!(tvi("\x1bv1\x1b-37o\x0c\x1b/\x08\x1b/").sent(), "0  \r0  \r");
}

#[test]
fn a_long_page_moves_under_the_window_and_loses_nothing() {
    let low = tvi("\x1b\\2top\x1b=O bottom");
    assert_eq!((low.line(23), low.cursor()), ("bottom".into(), (23, 6)));
    assert_eq!(low.feed("\x1e").text(), "top");
}

#[test]
fn the_hidden_cursor_writes_anywhere_and_obeys_nothing() {
    assert_eq!(tvi("\x1bL1!\"a\r\x10\x19\x19\x1bK").text(), "|  a␍␙");
}

#[test]
fn monitor_mode_shows_commands() {
    assert_eq!(tvi("\x1bUa\r\x1b*1\x7f\x1bX\rb").text(), "b␍␛*1␡");
}

#[test]
fn a_screen_that_is_off_keeps_its_text() {
    assert_eq!(tvi("a\x1bn1b").text(), "");
    assert_eq!(tvi("a\x1bn1b\x1bn0").text(), "ab");
    assert!(!tvi("\x1b.0").frame().cursor.visible);
    assert_eq!(tvi("\x1bb").attrs(9, 9), "reverse");
}

#[test]
fn national_sets_apply_from_then_on_and_dead_keys_wait_for_a_vowel() {
    assert_eq!(tvi("[\x1bc3[\x1bc1#").text(), "[Ä£");
    assert_eq!(tvi("\x1bc2^").cursor(), (0, 0));
    assert_eq!(tvi("\x1bc2^e^x\x1bc4`o").text(), "êxó");
    assert_eq!(tvi("\x1bc2^e\x08\x1bS3").keys("ô").sent(), "^e\r^o");
}

#[test]
fn typewriter_tabs_leave_the_line_only_with_autotab() {
    assert_eq!(tvi("\x1b3\x1b= %\x1b1\r\t\t\x1bi").cursor(), (0, 5));
    assert_eq!(on("tvi924 auto-tab=on", "\x1b3\x1b= %\x1b1\t\t\x1bI").cursor(), (1, 5));
    assert_eq!(tvi("0123456789abcdefgh\x1b= *\x18").text(), "01234567        gh");
}

#[test]
fn page_edit_moves_text_across_lines() {
    assert_eq!(tvi("\x1b= oz\x1e\x1bQ").text(), "");
    assert_eq!(tvi("\x1bN1\x1b= oz\x1e\x1bQ").text(), "|z");
    assert_eq!(tvi("\x1bN1\x1fz\x1e\x1bW").line(0), format!("{:79}z", ""));
    assert_eq!(tvi("a\x1bEb\x1f\x1bR").text(), "b");
    assert_eq!(tvi("\x1bG4\x1bT").attrs(0, 79), "reverse");
}

#[test]
fn the_status_line_follows_table_2_7() {
    let status = tvi("\x1bs2\x1b=$)\x1b#\x1b)\x1b&\x1bB\x1bN1").frame().status;
    assert_eq!(
        status.split_whitespace().collect::<Vec<_>>(),
        ["PRC=00510", "KLOK", "PROT", "W.P.", "BLK", "9600", "DUPE", "PAGE"]
    );
    assert_eq!(tvi("\x1bZ1").sent().len(), 81);
}

#[test]
fn what_the_host_wrote_comes_back_only_with_host_readback() {
    let asks = "\x1bM\x1b^0\x1b^1id\x19\x1b^0\x1bfhi\x19\x1bZ0";
    assert_eq!(on("tvi924", asks).sent(), "TVS 924 REV. A\r".repeat(2));
    assert!(tvi(asks).sent().ends_with(&format!("\ridhi{:78}\r", "")));
    assert_eq!(on("tvi924 answerback=me\\r", "\x1b^0").sent(), "me\r");
    assert_eq!(on("tvi924", "\x1bx\0\0\0\0\0\0ls\x1bP4").sent(), "");
}

#[test]
fn the_set_up_of_table_4_5_is_taken_reported_and_outlasts_a_reset() {
    let set = "\x1b}rr~p{qwswssx";
    assert_eq!(tvi(format!("{set}\x1bp0\x1bN0\x1b~1\x1bp1\x1bZ2")).sent(), "rr~p{qwswssx".repeat(3));
    assert_eq!(tvi(format!("{set}a\rb")).text(), "a|b");
    assert_eq!(tvi(format!("{set}\x1b~0a\rb")).text(), "b");
    assert_eq!(&tvi("\x1b{05000\x1bp0").sent()[6..8], "up");
}

#[test]
fn the_keys_send_the_codes_of_chapter_5() {
    let keys = "<f1><shift-f1><f16><down><shift-up><back-tab><previous-page><send><funct>C<double-zero>";
    assert_eq!(tvi("").keys(keys).sent(), "\x01@\r\x01`\r\x01O\r\x16\x1bj\x1bI\x1bJ\x1bS3\x01C\r00");
}

#[test]
fn keys_can_be_programmed_within_the_memory() {
    assert_eq!(tvi("\x1b0@ab\0").keys("<home>").sent(), "ab");
    assert_eq!(tvi(format!("\x1b]1{}", "xyz".repeat(20))).keys("<shift-enter><enter>").sent(), "xyz\r");
    let both = tvi("\x1b|A3hi\x19\x1b~1").keys("<shift-f1>");
    assert_eq!((both.sent(), both.text()), ("hi".into(), "hi".into()));
    let long: String = "1234".chars().map(|key| format!("\x1b|{key}1{}\x19", "x".repeat(70))).collect();
    assert_eq!(tvi(&long).keys("<f1>").sent().len(), 63);
    assert_eq!(tvi(&long).keys("<f4>").sent().len(), 256 - 3 * 64 - 12 * 4 - 1);
}

#[test]
fn keys_go_where_the_communication_and_edit_modes_say() {
    let after = |modes, keys| {
        let bench = tvi(modes).keys(keys);
        (bench.sent(), bench.cursor().1)
    };
    assert_eq!(after("\x1bDH", "a"), ("a".into(), 1));
    assert_eq!(after("\x1bB", "a<right>"), ("".into(), 2));
    assert_eq!(after("\x1bDH\x1bB\x1bC", "a"), ("a".into(), 1));
    assert_eq!(after("\x1bk1", "a<right>"), ("a".into(), 1));
    assert_eq!(after("", "<local-escape>= %a"), ("a".into(), 5));
}

#[test]
fn no_scroll_holds_output() {
    let held = tvi("").keys("<scroll>").feed("a");
    assert_eq!(held.text(), "");
    assert_eq!(held.keys("<scroll>").text(), "a");
}

#[test]
fn the_three_print_modes_pass_the_hosts_bytes() {
    let bench = tvi("\x1b@a\x1bA\x1b`b\x1ba\x12c\x14d");
    assert_eq!((bench.text(), bench.printed()), ("acd".into(), "abc".into()));
}

#[test]
fn a_page_print_runs_through_the_cursor_and_is_acknowledged() {
    let print = |n| tvi(format!("\x1b*0a\x1b)b\x1b(\x1b$K\x1b%\x0c\x1bP{n}"));
    assert_eq!(
        [1, 2, 3, 4].map(|n| print(n).printed()),
        ["a    \r\n\0", " b   \r\n\0", "ab   \r\n\0", "ab "]
    );
    assert_eq!(print(3).feed("\x1b/").sent(), "\x061  \r");
}

#[test]
fn addresses_count_from_the_page_once_the_host_names_its_regions_first_or_last_row_that_way() {
    assert_eq!(on("tvi924", "\x1b_$*\x1b=$ ").cursor(), (4, 0));
    assert_eq!(on("tvi924", "\x1b_$*\x1b=* \x1b=  ").cursor(), (0, 0));
    assert_eq!(on("tvi924", "\x1b_$*\x1b=  \x1b=$ ").cursor(), (8, 0));
    assert_eq!(on("tvi924", "\x1b_$*\x1b=$ \x1b~1\x1b_$*\x1b=! ").cursor(), (5, 0));
    assert_eq!(on("tvi924 region-addressing=relative", "\x1b_$*\x1b=$ ").cursor(), (8, 0));
}

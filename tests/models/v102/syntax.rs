//! How codes make up sequences (5.2, 5.3.2), and what becomes of those that the terminal lacks.

use super::{fed, table, v102};
use crate::bench::{Bench, on};

#[test]
fn codes_without_a_meaning_do_nothing() {
    let bench = v102("a\0\x01\x02\x03\x04\x06\x10\x12\x14\x15\x16\x17\x19\x1c\x1d\x1e\x1f\x7fb");
    assert_eq!(bench.frame(), v102("ab").frame());
}

#[test]
fn each_bell_rings() {
    table(
        "v102",
        "",
        |bench| bench.frame().bells,
        &[("\x07\x07", 2), ("\x1b[\x07C", 1), ("\x1b]0;a\x07", 0), ("\x1bP\x07\x1b\\", 0)],
    );
}

#[test]
fn padding_and_control_codes_leave_a_sequence_whole() {
    table(
        "v102",
        "abc",
        Bench::cursor,
        &[
            ("\x1b\0[\x7f1\x002\x7fC", (0, 15)),
            ("\x1b[\x7fC", (0, 4)),
            ("\x1b\x7fD", (1, 3)),
            ("\x1b\rD", (1, 0)),
            ("\x1b[1\n2C", (1, 15)),
            ("\x1b\0[5C", (0, 8)),
        ],
    );
    assert_eq!(v102("\x1b(\r0q").text(), "─");
}

#[test]
fn can_and_sub_end_any_sequence_and_leave_a_mark() {
    for start in ["\x1b", "\x1b[", "\x1b[1;", "\x1b(", "\x1b((", "\x1b[>", "\x1bPa", "\x1b]a"] {
        table("v102", start, Bench::text, &[("\x18q", "▒q"), ("\x1aq", "▒q")]);
    }
    assert_eq!(v102("\x1b[1m\x1b\x18").attrs(0, 0), "bold");
}

#[test]
fn escape_starts_afresh_in_any_sequence() {
    for start in ["\x1b", "\x1b[5", "\x1b[?5;", "\x1b(", "\x1b((", "\x1b[>", "\x1b[ ", "\x1bPa", "\x1b]a"] {
        table("v102", start, Bench::text, &[("\x1b[2Cx", "  x"), ("\x1bDx", "|x")]);
    }
}

#[test]
fn an_unknown_sequence_is_skipped_whole() {
    for sequence in [
        "a", "~", "0", "\\", "#7", "#D", " F", "(D", "([", "(\\", "(P", "((0", "(((0", "$(A", "#(8", "[@",
        "[5~", "[5z", "[5 C", "[5  C", "[ 5C", "[>5C", "[=5;5C", "[<5@", "[?5C", "[?5;5H", "[?5;5f", "[?2J",
        "[99h", "[?99l", "[?1049h", "[4 h", "[!p",
    ] {
        assert_eq!(v102(format!("a\x1b{sequence}q")).frame(), v102("aq").frame(), "{sequence}");
    }
}

#[test]
fn a_string_runs_to_its_terminator_and_a_title_to_a_bell_too() {
    for start in ["P", "X", "^", "_", "]"] {
        assert_eq!(v102(format!("a\x1b{start}b\r\nc\x1b\\d")).text(), "ad", "{start}");
    }
    table("v102", "a", Bench::text, &[("\x1b]b\x07c", "ac"), ("\x1bPb\x07c", "a")]);
}

#[test]
fn a_parity_bit_does_not_hide_the_end_of_a_string_but_text_does_not_end_one() {
    assert_eq!(v102(b"\x1b]a\x87b").text(), "b");
    assert_eq!(fed("v102 encoding=utf8", "\x1b]Çx\x07b\x1bPÛx\x1b\\c").text(), "bc");
}

#[test]
fn unlock_shows_what_a_string_without_an_end_has_swallowed() {
    for (bytes, text) in [
        ("\x1bPab\r\nc", "ab|c"),
        ("\x1b]ab", "ab"),
        ("\x1b]a\x07\x1bPb", "b"),
        ("\x1bPa\x1b\\\x1bPb", "b"),
        ("\x1bPa\x1bPb", "b"),
        ("\x1bPé", "é"),
    ] {
        assert_eq!(fed("v102 encoding=utf8", bytes).keys("<unlock>").text(), text, "{bytes:?}");
    }
}

#[test]
fn of_a_very_long_string_only_the_end_is_kept() {
    let kept = |bells: usize| on("v102", format!("\x1bP{}end", "\x07".repeat(bells))).keys("<unlock>");
    assert_eq!(kept(16_000).frame().bells, 16_000);
    for bells in [17_000, 100_000] {
        assert!((8_000..17_000).contains(&kept(bells).frame().bells));
        assert_eq!(kept(bells).text(), "end");
    }
}

#[test]
fn huge_numbers_and_long_lists_do_no_harm() {
    assert_eq!(v102("\x1b[4294967297;65537H").cursor(), (23, 79));
    assert_eq!(v102(format!("\x1b[3;4{}H", ";9".repeat(100))).cursor(), (2, 3));
    assert_eq!(v102(format!("\x1b[{}4h", "99;".repeat(15))).frame().status, "INSERT");
}

#[test]
fn a_sequence_inherits_nothing_from_the_one_before() {
    table(
        "v102",
        "",
        Bench::cursor,
        &[
            ("\x1b[5;6H\x1b[3H", (2, 0)),
            ("\x1b[?7h\x1b[3C", (0, 3)),
            ("\x1b[5C\x1b[C", (0, 6)),
            ("\x1b(B\x1b[3C", (0, 3)),
            ("\x1b[ q\x1bD", (1, 0)),
        ],
    );
}

#[test]
fn a_control_code_acts_inside_a_sequence_and_can_ends_one() {
    assert_eq!(v102("abc\x1b[\r2Cx").text(), "abx");
    assert_eq!(v102("\x1b[2\x18C\x1a").text(), "▒C");
}

#[test]
fn modern_sequences_draw_nothing() {
    let bench = on(
        "v102 encoding=auto",
        "\x1b[38;5;2m\x1b[48;2;1;4;5m\x1b[58:5:4m\x1b]0;Û ✓\x07\x1bPq#0\x1b\\\x1b[>0c\x1b[2 q\x1b[?25lok",
    );
    assert_eq!((bench.text(), bench.attrs(0, 0), bench.sent()), ("ok".into(), "".into(), "".into()));
}

#[test]
fn a_wyse_comes_back_from_its_ansi_personality() {
    assert_eq!(on("wy60", "\x1b~;a\x1b[42h\x1b=! b").text(), "a|b");
    assert_eq!(on("v102", "a\x1b[42h\x1b=! b").text(), "a! b");
}

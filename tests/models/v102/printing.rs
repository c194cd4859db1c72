//! The printer port (chapter 8, 3.8.5, 3.8.6).

use super::{fed, table, v102};
use crate::bench::{Bench, on};

/// Four lines, of which the middle two are the region, with the cursor on the second.
const PAGE: &str = "a\r\nb\r\nc\r\nd\x1b[2;3r\x1b[2H";

#[test]
fn lines_print_from_the_cursor_to_the_end_of_the_extent_unless_named() {
    table(
        "v102",
        PAGE,
        Bench::printed,
        &[
            ("\x1b[?1i", "b\r\n"),
            ("\x1b[?1;i", "b\r\n"),
            ("\x1b[?1;4i", "d\r\n"),
            ("\x1b[?1;3;4i", "c\r\nd\r\n"),
            ("\x1b[?1;;4i", "b\r\nc\r\nd\r\n"),
            ("\x1b[?1;1;i", "a\r\nb\r\nc\r\n"),
            ("\x1b[?1;4;2i", ""),
            ("\x1b[24Hz\x1b[?1;99i", "z\r\n"),
            ("\x1b[1i\x1b[?i\x1b[7ix", ""),
        ],
    );
}

#[test]
fn the_host_and_set_up_both_choose_the_extent_and_the_terminator() {
    let screen = format!("a\r\nb\r\nc\r\nd{}", "\r\n".repeat(21));
    table(
        "v102 print-extent=screen print-terminator=none",
        PAGE,
        Bench::printed,
        &[
            ("\x1b[0i", &screen[..]),
            ("\x1b[?19l\x1b[i", "b\r\nc\r\n"),
            ("\x1b[?19l\x1b[?18h\x1b[i", "b\r\nc\r\n\x0c"),
        ],
    );
}

#[test]
fn a_line_prints_without_trailing_spaces_and_hides_what_is_blanked() {
    table(
        "v102",
        "",
        Bench::printed,
        &[
            (" a b  \x1b[?1i", " a b\r\n"),
            ("a\x1b[2mb\x1b[mc\x1b[?1i", "a c\r\n"),
            ("\x1b[3h\x07a\x1b[3l\x1b[?1i", " a\r\n"),
        ],
    );
}

#[test]
fn only_a_page_print_underlines() {
    table(
        "v102 print-underline=on",
        "\x1b[1;2ra\x1b[4mb \x1b[m ",
        Bench::printed,
        &[
            ("\x1b[i", "ab\x08_ \x08_\r\n\r\n\x0c"),
            ("\x1b[?1i", "ab\r\n"),
            ("\x1b[?1;1;1i", "ab\r\n"),
            ("\x1b[?5i\n", "ab\r\n"),
        ],
    );
}

#[test]
fn auto_print_prints_a_line_when_a_feed_or_a_wrap_leaves_it() {
    table(
        "v102 auto-print=on",
        "a",
        Bench::printed,
        &[("", ""), ("\n", "a\r\n"), ("\x1b[B\r", ""), ("\x1b[?4i\n", "")],
    );
    assert_eq!(v102(format!("\x1b[?5i{}", "x".repeat(81))).printed(), "x".repeat(80) + "\r\n");
}

#[test]
fn line_feeds_are_suppressed_in_every_kind_of_print() {
    table(
        "v102 print-suppress-lf=on",
        "",
        Bench::printed,
        &[("\x1b[?5ia\n", "a\r"), ("\x1b[?7ia\r\nb", "a\rb"), ("\x1b[5ia\r\nb", "a\rb")],
    );
}

#[test]
fn either_exit_ends_either_mode() {
    for (start, text) in [("\x1b[?7i", "ab"), ("\x1b[5i", "b")] {
        for exit in ["\x1b[4i", "\x1b[?6i"] {
            for (cancel, printed) in
                [("none", "a".into()), ("can", format!("a{exit}\x18")), ("del", format!("a{exit}\x7f"))]
            {
                let bench = fed(&format!("v102 print-exit={cancel}"), format!("{start}a{exit}b{exit}"));
                assert_eq!(
                    (bench.text(), bench.printed()),
                    (text.into(), printed),
                    "{start:?} {exit:?} {cancel}"
                );
            }
        }
    }
}

#[test]
fn controller_mode_passes_on_what_only_begins_like_an_exit() {
    for data in ["\x1b", "\x1b[", "\x1b[4", "\x1b[4m", "\x1b[?6h", "\x1bX\x1bc\x05\0"] {
        let bench = v102(format!("\x1b[5i{data}\x1b[4ib"));
        assert_eq!([bench.printed(), bench.text()], [data, "b"]);
    }
}

#[test]
fn copy_mode_prints_commands_as_well_as_obeying_them() {
    let bench = v102("\x1b[?7ia\x1b[2Cb  \r\n");
    assert_eq!([bench.printed(), bench.text()], ["a\x1b[2Cb  \r\n", "a  b"]);
}

#[test]
fn copy_mode_holds_back_a_sequence_only_while_it_could_be_the_exit() {
    let string = format!("\x1bP{}", "x".repeat(40));
    assert_eq!(on("v102", format!("\x1b[?7i{string}")).printed(), string);
    assert_eq!(v102("\x1b[?7ia\x1b[?6").printed(), "a");
}

#[test]
fn the_print_key_prints_the_page_and_the_copy_key_turns_copying_on_and_off() {
    assert_eq!(v102(PAGE).keys("<print>").printed(), "b\r\nc\r\n\x0c");
    assert_eq!(
        on("v102 print-exit=can", "a").keys("<copy>").feed("b").keys("<copy>").feed("c").printed(),
        "b"
    );
}

#[test]
fn a_reset_ends_the_print_modes() {
    for mode in ["\x1b[5i", "\x1b[?7i", "\x1b[?5i"] {
        let bench = v102(mode).keys("<reset>").feed("a\n");
        assert_eq!([bench.text(), bench.printed()], ["a", ""]);
    }
}

#[test]
fn a_page_print_follows_its_extent_terminator_and_set_up() {
    let page = "a\r\n\x1b[4mb\x1b[m  \r\nc\x1b[2;3r";
    assert_eq!(v102(format!("{page}\x1b[i")).printed(), "b\r\nc\r\n\x0c");
    assert_eq!(
        v102(format!("{page}\x1b[?19h\x1b[?18l\x1b[i")).printed(),
        format!("a\r\nb\r\nc{}", "\r\n".repeat(22))
    );
    assert_eq!(
        on("v102 print-underline=on print-suppress-lf=on", format!("{page}\x1b[i")).printed(),
        "b\x08_\rc\r\x0c"
    );
    assert_eq!(v102(format!("{page}\x1b[?1i\x1b[?1;3i\x1b[?1;1;2i")).printed(), "a\r\nc\r\na\r\nb\r\n");
}

#[test]
fn the_print_modes_end_without_printing_their_exits() {
    assert_eq!(v102("\x1b[?5ia\x0b\rb\x0c\x1b[?4i\n").printed(), "a\r\x0bb\r\x0c");
    let bench = v102("\x1b[?7ia\x1b[?6i\x1b[5ib\x1b[1m\x1b[4ic");
    assert_eq!((bench.text(), bench.printed()), ("ac".into(), "ab\x1b[1m".into()));
    assert_eq!(on("v102 print-exit=can", "\x1b[5ia\x1b[4i").printed(), "a\x1b[4i\x18");
}

#[test]
fn blanked_text_at_the_end_of_a_line_is_not_printed() {
    assert_eq!(v102("a \x1b[2mbc\x1b[?1i").printed(), "a\r\n");
}

#[test]
fn set_up_has_copy_and_controller_mode() {
    for (mode, text) in [("copy", "a"), ("controller", "")] {
        let bench = crate::bench::on(&format!("v102 print-mode={mode}"), "a");
        assert_eq!([bench.text(), bench.printed()], [text, "a"]);
    }
}

//! Selective erase, the screen's size, the status line, colour and printing.

use crate::bench::{Bench, fed, table};

#[test]
fn a_selective_erase_spares_what_is_protected_and_a_plain_one_does_not() {
    table(
        "vt220",
        "a\x1b[1\"qB\x1b[mC\x1b[0\"qde\r\nf\x1b[1;4H",
        Bench::text,
        &[
            ("\x1b[?K", "aBC|f"),
            ("\x1b[?1K", " BC e|f"),
            ("\x1b[?2K", " BC|f"),
            ("\x1b[?J", "aBC"),
            ("\x1b[?1J", " BC e|f"),
            ("\x1b[?2J", " BC"),
            ("\x1b[2K", "|f"),
            ("\r\x1b[3X", "   de|f"),
        ],
    );
}

#[test]
fn the_host_sets_the_columns_and_the_lines() {
    table(
        "vt420",
        "a",
        |terminal| (terminal.frame().rows, terminal.frame().cols, terminal.text().len()),
        &[
            ("\x1b[?3h", (24, 132, 0)),
            ("\x1b[132$|", (24, 132, 1)),
            ("\x1b[132$|\x1b[$|", (24, 80, 1)),
            ("\x1b[36*|", (36, 80, 1)),
            ("\x1b[48t", (48, 80, 1)),
            ("\x1b[48t\x1bc", (24, 80, 0)),
        ],
    );
    assert_eq!(fed("vt220 lines=48", "\x1b[99B").cursor(), (47, 0));
    assert_eq!(fed("vt220", "\x1b#6\x1b[99C").cursor(), (0, 39));
}

#[test]
fn the_hosts_status_line_has_a_cursor_of_its_own() {
    table(
        "vt320",
        "a\x1b[2$~\x1b[1$}news",
        |terminal| format!("{}/{}", terminal.text(), terminal.frame().status),
        &[
            ("\x1b[$}b", "ab/news"),
            ("\x1b[$}b\x1b[1$}!", "ab/news!"),
            ("\x1b[5;2H\x1b[K", "a/n"),
            ("\x1b[!pb", "ab/news"),
            ("\x1b[$~b", "ab/"),
            ("\x1b[$}\x1b)0\x1b[1$}\x0eq\x1b[$}q", "a─/news─"),
            ("\x1b[$}\x1b[3g\x1b[6G\x1bH\x1b[1$}\tx", "a/news x"),
            ("\x1b[?2l\x1b[Dx", "a/newx"),
            ("\x1b[1$~\x1b[2$~", "a/"),
        ],
    );
}

#[test]
fn colour_is_on_unless_the_user_turns_it_off() {
    let colour = |model| fed(model, "\x1b[31ma\x1bP$qm\x1b\\").sent();
    assert_eq!(colour("vt320"), "\x1bP1$r0;31m\x1b\\");
    assert_eq!(fed("vt220", "\x1b[31ma").frame().colours[0].fg, Some(1));
    assert_eq!(fed("vt220 colour=off", "\x1b[31ma").frame().colours, []);
}

#[test]
fn each_print_mode_prints() {
    table(
        "vt220",
        "",
        |terminal| format!("{}/{}", terminal.text(), terminal.printed().trim_end_matches(['\r', '\n'])),
        &[
            ("a\x1b[5ib\x1b[4ic", "ac/b"),
            ("\x1b[?5ia\r\n\x1b[?4ib\r\n", "a|b/a"),
            ("a\r\nb\x1b[?1i", "a|b/b"),
            ("a\r\nb\x1b[i", "a|b/a\r\nb"),
            ("a\r\nb\x1b[2;3r\x1b[?19l\x1b[i", "a|b/b"),
        ],
    );
    assert!(fed("vt220", "\x1b[?18h\x1b[i").printed().ends_with('\x0c'));
    assert_eq!(fed("vt220", b"\x9b5ia\x9b4ib").text(), "b");
    assert!(fed("vt320", "a\x1b[?10i").printed().starts_with("a\r\n"));
    assert_eq!(fed("vt420", "a\x1b[Ub\x1b[?11i").printed().replace(['\r', '\n'], ""), "ab");
}

#[test]
fn eighty_columns_are_the_narrow_page() {
    assert_eq!(fed("vt320 columns=132", "\x1b[80$|").frame().cols, 80);
}

#[test]
fn there_is_no_half_intensity_and_no_second_font() {
    let terminal = fed("vt220", "\x1b[2;11mq");
    assert_eq!([terminal.text(), terminal.attrs(0, 0)], ["q", ""]);
}

#[test]
fn a_vt420_alone_scrolls_by_a_count() {
    let after = |model| fed(model, "a\r\nb\x1b[S\x1b[2T").text();
    assert_eq!(["vt420", "vt320"].map(after), ["||b", "a|b"]);
}

#[test]
fn the_cursor_moves_as_on_a_vt510() {
    let cases =
        [("2E", (6, 0)), ("2F", (2, 0)), ("2`", (4, 1)), ("2d", (1, 4)), ("2a", (4, 6)), ("2I", (4, 16))];
    table("vt220", "\x1b[5;5H\x1b[", Bench::cursor, &cases);
}

#[test]
fn auto_print_passes_on_the_code_that_ended_the_line() {
    assert_eq!(fed("vt220", "\x1b[?5ia\x0c").printed(), "a\r\x0c");
}

//! Inserting, deleting, clearing and rectangles (Tables 12-11 and 12-12).

use super::*;

const TEXT: &str = "abc\r\ndef\x1b= !";
/// A protected `P` and `Q`, in protect mode.
const FORM: &str = "a\x1b)P\x1b(b\r\nc\x1b)Q\x1b(d\x1b&\x1e";

#[test]
fn characters_and_lines_are_inserted_and_deleted() {
    shows(
        ALL,
        TEXT,
        &[
            ("\x1bQ", "a bc|def"),
            ("\x1bW", "ac|def"),
            ("\x1bE", "|abc|def"),
            ("\x1bR", "def"),
            ("\x1bqx\x1bry", "axyc|def"),
        ],
    );
    shows("viewpoint", TEXT, &[("\x1b~ \x1bM", "|abc|def"), ("\x1b~ \x1bl", "def")]);
    shows(
        WYSES,
        TEXT,
        &[
            ("\x1bcM", "a bc|d ef"),
            ("\x1bcJ", "ac|df"),
            ("\x1bcK", "a c|def"),
            ("\x1bcIx\x1b=\" \x1bY", "axc|dxf"),
        ],
    );
}

#[test]
fn page_edit_moves_text_across_lines_except_in_protect_mode() {
    check(
        WYSES,
        TEXT,
        |bench| bench.line(1),
        &[("\x1be#\x1bQ", " def"), ("\x1be#\x1be\"\x1bQ", "def"), ("\x1be#\x1b&\x1bQ", "def")],
    );
    check(TELEVIDEOS, TEXT, |bench| bench.line(1), &[("\x1bN\x1bQ", " def"), ("\x1bN\x1bO\x1bQ", "def")]);
}

#[test]
fn the_rest_of_the_line_or_page_is_erased() {
    shows(
        "wy60,wy50,tvi950,tvi925,tvi910",
        TEXT,
        &[("\x1bT", "a|def"), ("\x1bt", "a|def"), ("\x1bY", "a"), ("\x1by", "a")],
    );
    shows("viewpoint", TEXT, &[("\x1bK", "a|def"), ("\x1bk", "a"), ("\x0c", "")]);
    shows("tvi950", "\x1be.abc\r", &[("\x1bQ", ".abc")]);
}

#[test]
fn erasing_leaves_nulls_that_are_not_sent_or_spaces_that_are() {
    for (nulls, spaces) in [
        ("\x1bt", "\x1bT"),
        ("\x1by", "\x1bY"),
        ("\x1b*", "\x1b+"),
        ("\x1b:", "\x1b;"),
        ("\x1bcL", "\x1bcO"),
        ("\x1bcS", "\x1bcR"),
        ("\x1bcQ", "\x1bcP"),
    ] {
        check(WYSES, "ab\r", |bench| bench.feed("\x0c\x1b6").sent(), &[(nulls, "\r"), (spaces, "  \r")]);
    }
}

#[test]
fn protect_mode_spares_what_is_protected() {
    shows(
        "wy60,wy50,tvi950",
        FORM,
        &[
            ("\x1b;", " P| Q"),
            ("\x1a", " P| Q"),
            ("\x1b:", " P| Q"),
            ("\x1bY", " P| Q"),
            ("\x1b*", ""),
            ("\x1b'\x1b;", ""),
        ],
    );
    shows(
        "wy60,wy50,tvi950",
        FORM,
        &[
            ("xy", "xPy|cQd"),
            ("\x1bE", "aPb|cQd"),
            ("\x1bR", "aPb|cQd"),
            ("\x1bW", " Pb|cQd"),
            ("\x1bT", " Pb|cQd"),
        ],
    );
    shows(WYSES, FORM, &[("\x1b+", ""), ("\x1b,", ""), ("\x1bcO", " P|cQd"), ("\x1bcP", " P| Q")]);
    shows(TELEVIDEOS, FORM, &[("\x1b+", " P| Q"), ("\x1b,", " P| Q")]);
}

#[test]
fn the_page_is_cleared_to_a_character_and_a_column_to_protected_spaces() {
    check(WYSES, FORM, |bench| bench.line(0), &[("\x1b.x", format!("xP{}", "x".repeat(78)))]);
    shows(ALL, TEXT, &[("\x1bV", "a c|d f"), ("\x1bV\x1b&\rxy", "x y|d f")]);
    looks(WYSES, (9, 9), &[("\x1b,", "dim")]);
}

#[test]
fn boxes_are_drawn_and_rectangles_filled() {
    shows(WYSES, "", &[("\x1bcG\"\"", "┌─┐|│ │|└─┘"), ("\x1bcN\"!", "┌─┐|└─┘"), ("\x1bcH!\"x", "xxx|xxx")]);
    shows(WYSES, FORM, &[("\x1bcF!\"x", "xPx|xQx"), ("\x1bcH!\"x", "xxx|xxx")]);
    check("wy60", "\x1b`;", |bench| bench.line(0), &[("\x1bcH ~!x", "x".repeat(82))]);
}

#[test]
fn a_rectangle_is_swapped_copied_or_moved() {
    let cases = [
        ("\x1bc^00P1R1C1R2C0P2R2C", "efc|dab"),
        ("\x1bc^10P1R1C1R2C0P2R2C", "abc|dab"),
        ("\x1bc^20P1R1C1R2C0P2R2C", "  c|dab"),
        ("\x1bc^10P1R1C2R1C1P1R1C\x1bK", "a|d"),
    ];
    shows("wy60", TEXT, &cases);
}

#[test]
fn write_protect_alone_spares_nothing() {
    shows(WYSES, FORM, &[("\x1b'\x1bcO", "|cQd"), ("\x1b'\x1bcP", ""), ("\x1b'\x0c\x1bcK", "a b|cQd")]);
}

#[test]
fn erasing_the_foreground_leaves_the_attributes() {
    looks(
        WYSES,
        (0, 1),
        &[("\x1bG4ab\r\x1bcR", "reverse"), ("\x1bG4ab\r\x1bcQ", "reverse"), ("\x1bG4ab\r\x1bcO", "")],
    );
}

#[test]
fn protect_mode_ends_page_edit_and_refuses_it() {
    check(
        WYSES,
        TEXT,
        |bench| bench.feed("\x1b'\x1bQ").line(1),
        &[("\x1be#\x1b&", "def"), ("\x1b&\x1be#", "def")],
    );
}

#[test]
fn only_the_924_clears_a_field_on_can() {
    shows(TELEVIDEOS, "", &[("ab\x18", "ab")]);
}

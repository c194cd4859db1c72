//! How far erasing, columns, boxes and rectangles reach (Tables 12-11 and 12-12).

use super::*;

/// On the second page, with the cursor on the `f`.
const TEXT: &str = "\x1bKabcd\r\nefgh\r\nijkl\x1b=!!";
const FORM: &str = "ab\x1b)P\x1b(c\r\nde\x1b)Q\x1b(f\x1b&\x1e";

#[test]
fn each_erase_ends_with_its_character_its_line_or_its_page() {
    for (erases, left) in [("K", "abcd|e gh|ijkl"), ("LORS", "abcd|e|ijkl"), ("PQ", "abcd|e")] {
        erases.chars().for_each(|erase| shows(WYSES, TEXT, &[(&format!("\x1bc{erase}"), left)]));
    }
    shows(WYSES, "\x1bKa\x1bJ", &[("\x1bcP\x1bK", "a"), ("\x1b.x\x1bK", "a"), ("\x1bV\x1bK", "a")]);
}

#[test]
fn erasing_the_foreground_ends_the_protection_of_what_it_erases() {
    shows(WYSES, "\x1b)P\x1b(a\r", &[("\x1bcR\x1b&x", "x")]);
    shows(WYSES, "ab\r", &[("\x1bcR\x1b&x", "x")]);
}

#[test]
fn a_column_is_inserted_or_deleted_on_every_line_but_only_within_a_field() {
    shows(WYSES, TEXT, &[("\x1bcM", "a bcd|e fgh|i jkl"), ("\x1bcJ", "acd|egh|ikl")]);
    shows(WYSES, FORM, &[("\x1bcM", " aPc| dQf"), ("\x1bcJ", "b Pc|e Qf"), ("\x1b'\x1bcJ", "bPc|eQf")]);
}

#[test]
fn a_column_is_cleared_to_a_character_only_where_it_is_unprotected() {
    let start = |bench: Bench| [0, 1, 23].map(|row| bench.line(row));
    let cases = [("\x1b= \"\x1bcIx", ["abPc", "deQf", "  x"]), ("\x1b= \"\x1bV", ["ab c", "de f", ""])];
    check(WYSES, FORM, start, &cases);
}

#[test]
fn protected_spaces_take_the_write_protect_attribute_and_no_other() {
    let cases = [
        ("\x1b,", "dim protected"),
        ("\x1b`6\x1b,", "reverse protected"),
        ("\x1bG4\x1b,", "dim protected"),
        ("\x1bGp\x1b,", "dim protected"),
        ("\x1b`6\x1bG4\x1b= %\x1bV", "reverse protected"),
    ];
    check("wy60", "", |bench| bench.attrs(5, 5), &cases);
    check(EMBEDDED, "", |bench| bench.attrs(5, 5), &cases[..1]);
}

#[test]
fn clearing_to_a_character_or_to_protected_spaces_goes_home() {
    lands(WYSES, "\x1b=%%", &[("\x1b.x", (0, 0)), ("\x1b,", (0, 0)), ("\x1b&\x1b,a", (0, 1))]);
}

#[test]
fn a_rectangle_lies_between_any_two_corners_on_the_cursors_page() {
    let cases = [
        ("\x1bcH\"\"x", "abcd|exxh|ixxl"),
        ("\x1bcH  x", "xxcd|xxgh|ijkl"),
        ("\x1bcH #x", "axxx|exxx|ijkl"),
        ("\x1bcH!!x", "abcd|exgh|ijkl"),
        ("\x1bcG\"#", "abcd|e┌─┐|i└─┘"),
        ("\x1bcG  ", "┌┐cd|└┘gh|ijkl"),
    ];
    shows(WYSES, TEXT, &cases);
}

#[test]
fn a_rectangle_ends_at_the_edges_of_its_page() {
    let corner = |bench: Bench| format!("{}|{}", bench.line(23).trim(), bench.feed("\x1bK").text());
    let cases = [("\x1bcH}}x", "xx|"), ("\x1bcG}}", "└┘|"), ("\x1bcN%%", "└┘|"), ("\x1bcG7~ ", "└┘|")];
    check(WYSES, "\x1b=6n", corner, &cases);
}

#[test]
fn a_box_is_protected_like_any_line_drawing() {
    shows(WYSES, "", &[("\x1bcG!!\x1b&\x1a", "┌┐|└┘"), ("\x1bcN!!\x1b&\x1a", "┌┐|└┘")]);
    looks(WYSES, (0, 0), &[("\x1bcG!!", ""), ("\x1b)\x1bcG!!", "dim")]);
}

#[test]
fn a_moved_rectangle_keeps_its_size_and_loses_what_leaves_the_page() {
    let cases = [
        ("\x1bc^11P1R1C2R2C1P2R3C", "abcd|efab|ijef"),
        ("\x1bc^01P1R1C2R2C1P2R3C", "ghcd|klab|ijef"),
        ("\x1bc^21P1R1C2R3C1P2R2C", "   d| abc|iefg"),
        ("\x1bc^01P1R1C1R1C1P3R4C", "lbcd|efgh|ijka"),
        ("\x1bc^21P2R2C3R3C0P1R1C\x1bJ", "fg|jk"),
    ];
    shows(WYSES, TEXT, &cases);
    let corner = |bench: Bench| format!("{}|{}", bench.line(23).trim(), bench.feed("\x1bK").text());
    check(WYSES, TEXT, corner, &[("\x1bc^11P1R1C3R4C1P24R79C", "ab|")]);
}

#[test]
fn a_move_with_a_page_or_an_action_that_does_not_exist_does_nothing() {
    for bytes in ["\x1bc^24P1R1C2R2C1P2R3C", "\x1bc^21P1R1C2R2C4P2R3C", "\x1bc^31P1R1C2R2C1P2R3C"] {
        shows(WYSES, TEXT, &[(bytes, "abcd|efgh|ijkl")]);
    }
}

#[test]
fn write_protect_neither_rings_nor_stops_an_erase_in_protect_mode() {
    let after = |bench: Bench| format!("{} {}", bench.text(), bench.frame().bells);
    let cases = [
        ("\x1b)\x1bT", "  Pc|deQf 0"),
        ("\x1b)\x1bY", "  P|  Q 0"),
        ("\x1b)\x1b;", "  P|  Q 0"),
        ("\x1bE\x1bR", "abPc|deQf 0"),
        ("\x1b)x\x1b(\x1b;", "x P|  Q 0"),
    ];
    check("wy60,wy50,tvi950,tvi925", FORM, after, &cases);
}

#[test]
fn erasing_does_not_take_the_attribute_and_a_clear_does_not_end_it() {
    looks("wy60", (0, 0), &[("\x1bG4\x1bT", ""), ("\x1bG4\x1b+", ""), ("\x1bG4\x1b+a", "reverse")]);
}

#[test]
fn the_950_erases_with_its_insert_character() {
    let cases = [("\x1bT", ".."), ("\x1bY", ".."), ("\x1b+", ".."), ("\x1bt", ""), ("\x1be \x1bT", "")];
    check("tvi950", "\x1be.", |bench| bench.line(0).chars().take(2).collect::<String>(), &cases);
}

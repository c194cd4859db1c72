//! The VT420's side margins and column editing.

use crate::bench::{Bench, fed, table};

/// Three lines, with margins around their second to fourth columns and the cursor in the middle.
const BOX: &str = "abcde\r\nfghij\r\nklmno\x1b[?69h\x1b[1;3r\x1b[2;4s\x1b[2;3H";

#[test]
fn editing_and_scrolling_stay_between_the_margins() {
    table(
        "vt420",
        BOX,
        Bench::text,
        &[
            ("\x1b[@", "abcde|fg hj|klmno"),
            ("\x1b[P", "abcde|fgi j|klmno"),
            ("\x1b[L", "abcde|f   j|kghio"),
            ("\x1b[M", "abcde|flmnj|k   o"),
            ("\x1b['}", "ab ce|fg hj|kl mo"),
            ("\x1b['~", "abd e|fgi j|kln o"),
            ("\n\n", "aghie|flmnj|k   o"),
            ("\x1bM\x1bM", "a   e|fbcdj|kghio"),
            ("\x1b9\x1b9", "acd e|fhi j|kmn o"),
            ("\x1b6\x1b6", "a bce|f ghj|k lmo"),
            ("123", "abcde|fg12j|k3mno"),
            ("\r1", "abcde|f1hij|klmno"),
            ("\x1b[?6h1", "a1cde|fghij|klmno"),
            ("\x1b[?69l123", "abcde|fg123|klmno"),
        ],
    );
}

#[test]
fn outside_the_margins_the_editing_commands_do_nothing() {
    for command in ["[@", "[P", "[L", "[M", "['}", "['~", "[B\n"] {
        assert_eq!(
            fed("vt420", format!("{BOX}\x1b[2;5H\x1b{command}")).text(),
            "abcde|fghij|klmno",
            "{command}"
        );
    }
    assert_eq!(fed("vt420", "\x1b[2;4sabcdef").text(), "abcdef", "margins need their mode");
}

/// As the firmware has it.
#[test]
fn text_outside_the_margins() {
    table(
        "vt420",
        BOX,
        Bench::text,
        &[
            ("\x1b[4H123456", "abcde|fghij|klmno|123456"),
            ("\x1b[4;80H 1", "abcde|fghij|klmno||1"),
            ("\x1b[3;80H 1", "aghie|flmnj|k1  o"),
            ("\x1b[4h\x1b[H1", "1abce|fghij|klmno"),
        ],
    );
}

#[test]
fn lines_are_single_width_while_there_may_be_margins() {
    table(
        "vt420",
        "",
        Bench::cursor,
        &[("\x1b[?69h\x1b#6\x1b[70G", (0, 69)), ("\x1b#6\x1b[?69h\x1b[70G", (0, 69))],
    );
}

#[test]
fn margins_that_are_not_two_columns_apart_are_ignored() {
    let cases = [("3;3s", (1, 2)), ("4;3s", (1, 2)), ("80;99s", (1, 2)), ("79;99s", (0, 0)), ("s", (0, 0))];
    table("vt420", &format!("{BOX}\x1b["), Bench::cursor, &cases);
}

#[test]
fn columns_move_only_from_a_line_of_the_scrolling_region() {
    for command in ["3H\x1b['}", "3H\x1b['~", "4H\x1b9", "2H\x1b6"] {
        assert_eq!(fed("vt420", format!("{BOX}\x1b[4;{command}")).text(), "abcde|fghij|klmno", "{command}");
    }
}

#[test]
fn an_index_away_from_the_margin_moves_the_cursor_by_one_column() {
    let cases = [("\x1b9", (1, 3)), ("\x1b6", (1, 1)), ("\x1b[6G\x1b9", (1, 6)), ("\x1b[G\x1b6", (1, 0))];
    table("vt420", BOX, Bench::cursor, &cases);
}

#[test]
fn a_column_counts_from_the_margin_in_origin_mode_alone() {
    table("vt420", BOX, Bench::cursor, &[("\x1b[2G", (1, 1)), ("\x1b[?6h\x1b[2G", (0, 2))]);
}

#[test]
fn a_new_size_keeps_the_margins_that_fit() {
    for (bytes, name, margins) in [
        ("[5;9s\x1b[132$|", "s", "5;9"),
        ("[132$|\x1b[5;80s\x1b[80$|", "s", "5;80"),
        ("[132$|\x1b[5;81s\x1b[80$|", "s", "1;80"),
        ("[132$|\x1b[1;80s\x1b[80$|\x1b[132$|", "s", "1;132"),
        ("[5;9r\x1b[36t", "r", "5;9"),
        ("[36t", "r", "1;36"),
        ("[36t\x1b[5;24r\x1b[24t", "r", "5;24"),
        ("[36t\x1b[5;25r\x1b[24t", "r", "1;24"),
    ] {
        let sent = fed("vt420", format!("\x1b[?69h\x1b{bytes}\x1bP$q{name}\x1b\\")).sent();
        assert_eq!(sent, format!("\x1bP1$r{margins}{name}\x1b\\"), "{bytes:?}");
    }
}

#[test]
fn insert_mode_just_beyond_the_right_margin_moves_the_rest_of_the_line() {
    assert_eq!(fed("vt420", format!("{BOX}\x1b[4h\x1b[2;5H1")).line(1), "fghi1j");
}

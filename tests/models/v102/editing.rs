//! Erasing, inserting and deleting (5.3.3.4, 5.3.3.16, 5.4.3.3).

use super::{table, v102};
use crate::bench::Bench;

/// Three lines, with the cursor on the `g`.
const PAGE: &str = "abcd\r\nefgh\r\nijkl\x1b[2;3H";

#[test]
fn an_erase_includes_the_cursor_and_does_not_move_it() {
    for (erase, text) in [
        ("J", "abcd|ef"),
        ("0J", "abcd|ef"),
        ("1J", "|   h|ijkl"),
        ("2J", ""),
        ("3J", "abcd|efgh|ijkl"),
        ("K", "abcd|ef|ijkl"),
        ("0K", "abcd|ef|ijkl"),
        ("1K", "abcd|   h|ijkl"),
        ("2K", "abcd||ijkl"),
        ("3K", "abcd|efgh|ijkl"),
    ] {
        let bench = v102(format!("{PAGE}\x1b[{erase}"));
        assert_eq!((bench.text().as_str(), bench.cursor()), (text, (1, 2)), "{erase}");
    }
}

#[test]
fn an_erase_reaches_the_last_cell_past_the_region_and_leaves_no_attributes() {
    let bench = v102("\x1b[7m\x1b[24;80Hx\x1b[2;3r\x1b[J");
    assert_eq!((bench.text(), bench.frame().spans), ("".into(), vec![]));
}

#[test]
fn only_a_line_that_is_erased_whole_becomes_single_size() {
    let (single, double) = (79, 39);
    for (erase, last) in [
        ("2J", single),
        ("2K", single),
        ("K", double),
        ("1H\x1b[J", single),
        ("3H\x1b[1J", single),
        ("2;2H\x1b[J", double),
        ("2;39H\x1b[1J", double),
        ("2;40H\x1b[1K", double),
    ] {
        assert_eq!(v102(format!("\n\x1b#6\x1b[{erase}\x1b[2;99H")).cursor(), (1, last), "{erase}");
    }
}

#[test]
fn lines_are_inserted_and_deleted_at_the_cursor_which_goes_to_the_margin() {
    table(
        "v102",
        PAGE,
        Bench::text,
        &[
            ("\x1b[Lx", "abcd|x|efgh|ijkl"),
            ("\x1b[3Lx", "abcd|x|||efgh|ijkl"),
            ("\x1b[255Lx", "abcd|x"),
            ("\x1b[Mx", "abcd|xjkl"),
            ("\x1b[H\x1b[2Mx", "xjkl"),
            ("\x1b[255Mx", "abcd|x"),
        ],
    );
}

#[test]
fn lines_are_inserted_and_deleted_within_the_region_only() {
    table(
        "v102",
        "a\r\nb\r\nc\r\nd\r\ne\x1b[2;4r\x1b[",
        Bench::text,
        &[
            ("2H\x1b[L", "a||b|c|e"),
            ("4H\x1b[L", "a|b|c||e"),
            ("2H\x1b[M", "a|c|d||e"),
            ("2H\x1b[3M", "a||||e"),
            ("4H\x1b[M", "a|b|c||e"),
            ("1;2H\x1b[Lx", "ax|b|c|d|e"),
            ("1;2H\x1b[Mx", "ax|b|c|d|e"),
            ("5;2H\x1b[Lx", "a|b|c|d|ex"),
            ("5;2H\x1b[Mx", "a|b|c|d|ex"),
        ],
    );
}

#[test]
fn every_line_that_a_delete_brings_in_has_the_attributes_of_the_last_that_moved() {
    let underlined = |bench: &Bench| bench.frame().spans.iter().map(|span| span.row).collect::<Vec<_>>();
    table(
        "v102",
        "\x1b[1;9r\x1b[9H\x1b[4mx\x1b[",
        underlined,
        &[
            ("3H\x1b[3M", &[5, 6, 7, 8][..]),
            ("6H\x1b[3M", &[5, 6, 7, 8]),
            ("8H\x1b[M", &[7, 8]),
            ("7H\x1b[3M", &[]),
        ],
    );
    table(
        "v102",
        "\x1b[1;9r\x1b[6H\x1b[4mx\x1b[",
        underlined,
        &[("7H\x1b[3M", &[5][..]), ("1H\x1b[3M", &[2])],
    );
    assert_eq!(v102("\x1b[1;3r\x1b[3H\x1b[4mx\x1b[H\x1b[M").text(), "|x");
}

#[test]
fn characters_are_deleted_from_one_line_and_the_cursor_stays() {
    table(
        "v102",
        PAGE,
        Bench::text,
        &[
            ("\x1b[P", "abcd|efh|ijkl"),
            ("\x1b[Px", "abcd|efx|ijkl"),
            ("\r\x1b[3P", "abcd|h|ijkl"),
            ("\x1b[255P", "abcd|ef|ijkl"),
        ],
    );
}

#[test]
fn a_delete_that_moves_no_character_brings_in_plain_spaces() {
    table(
        "v102",
        "\x1b[2;78Hab\x1b[7mc\x1b[2;78H",
        |bench| bench.attrs(1, 79),
        &[("\x1b[2P", "reverse"), ("\x1b[3P", ""), ("\x1b[4P", "")],
    );
}

#[test]
fn insert_mode_pushes_the_rest_of_the_line_right() {
    table(
        "v102",
        PAGE,
        Bench::text,
        &[
            ("\x1b[4hxyz", "abcd|efxyzgh|ijkl"),
            ("\x1b[4hx\x1b[4ly", "abcd|efxyh|ijkl"),
            ("\x1b[4h\x1b\x18", "abcd|ef▒gh|ijkl"),
        ],
    );
}

#[test]
fn what_insert_mode_pushes_past_the_margin_is_lost() {
    assert_eq!(v102("\x1b[;76Habcde\x1b[;76H\x1b[4hxy").text(), format!("{:>80}", "xyabc"));
    assert_eq!(v102("\x1b#6\x1b[;38Habc\x1b[;38H\x1b[4hx\x1b#5").text(), format!("{:>40}", "xab"));
}

#[test]
fn deleting_brings_in_spaces_with_the_attributes_of_what_moved() {
    assert_eq!(v102("\x1b[1;80H\x1b[7mx\r\x1b[P").attrs(0, 79), "reverse");
    assert_eq!(v102("\x1b[24H\x1b[4mx\x1b[H\x1b[M").attrs(23, 0), "underline");
}

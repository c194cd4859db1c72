//! Cursor movement, scrolling and the scrolling region (5.3.1, 5.3.2).

use super::{check, v400};

#[test]
fn cursor_moves_wrap_round_the_screen_or_the_region() {
    let after = |moves| v400(moves).cursor();
    assert_eq!(
        ["\x1b[A", "\x1b[D", "\x1b[25B", "\x1b[81C", "\x1b[5C\x1b[F", "\n\x08"].map(after),
        [(23, 0), (23, 79), (1, 0), (1, 1), (23, 0), (0, 79)]
    );
    assert_eq!(after("\x1b[5;10r\x1b[5H\x1b[A"), (9, 0));
    assert_eq!(after("\x1b[6v\x1b[41C"), (1, 1));
}

#[test]
fn absolute_and_relative_positions_stop_at_the_edge() {
    let after = |moves| v400(moves).cursor();
    assert_eq!(
        ["\x1b[99;99H", "\x1b[5G\x1b[3d", "\x1b[99a\x1b[99e"].map(after),
        [(23, 79), (2, 4), (23, 79)]
    );
    assert_eq!(after("\x1b[5;10r\x1b[?6h\x1b[2d"), (5, 0));
    assert_eq!(after("\x1b[3;3H\x1b[7s\x1b[H\x1b7\x1b8\x1b[8s"), (2, 2));
}

#[test]
fn each_move_goes_its_count_or_one() {
    check(
        |moves| v400(format!("\x1b[5;10H{moves}")).cursor(),
        &[
            ("\x1b[A", (3, 9)),
            ("\x1b[3A", (1, 9)),
            ("\x1b[B", (5, 9)),
            ("\x1b[3B", (7, 9)),
            ("\x1b[C", (4, 10)),
            ("\x1b[3C", (4, 12)),
            ("\x1b[0D", (4, 8)),
            ("\x1b[3D", (4, 6)),
            ("\x1b[E", (5, 0)),
            ("\x1b[3E", (7, 0)),
            ("\x1b[3F", (1, 0)),
            ("\x1b[20E", (0, 0)),
            ("\x1b[70C", (4, 79)),
            ("\x1b[71C", (5, 0)),
            ("\x1b[10D", (3, 79)),
            ("\x1b[G", (4, 0)),
            ("\x1b[7G", (4, 6)),
            ("\x1b[99G", (4, 79)),
            ("\x1b[3a", (4, 12)),
            ("\x1b[d", (0, 9)),
            ("\x1b[7d", (6, 9)),
            ("\x1b[99d", (23, 9)),
            ("\x1b[3e", (7, 9)),
            ("\x1b[H", (0, 0)),
            ("\x1b[3;7H", (2, 6)),
            ("\x1b[;7f", (0, 6)),
            ("\x1b[3;7f", (2, 6)),
            ("\x1b[99;99f", (23, 79)),
            ("\r", (4, 0)),
            ("\n", (5, 9)),
            ("\x08", (4, 8)),
            ("\x1bD", (5, 9)),
            ("\x1bM", (3, 9)),
            ("\x1b[20h\n", (5, 0)),
            ("\x1b[20h\x1bD", (5, 9)),
            ("\x1b[20h\x1b[20l\n", (5, 9)),
            ("\x1b[?3A", (4, 9)),
        ],
    );
}

#[test]
fn a_double_width_line_counts_forty_columns() {
    check(
        |moves| v400(format!("\x1b[6v{moves}")).cursor(),
        &[
            ("\x1b[40C", (1, 0)),
            ("\x1b[2H\x1b[D", (0, 39)),
            ("\x1b[3;5H\x1b[85D", (0, 39)),
            ("\x1b[99G", (0, 39)),
            ("\x1b[2;70H\x1b[A", (0, 39)),
        ],
    );
}

#[test]
fn a_region_has_two_lines_at_least_and_holds_only_a_cursor_inside_it() {
    check(
        |moves| v400(moves).cursor(),
        &[
            ("\x1b[5;10r\x1b[10H\x1b[B", (4, 0)),
            ("\x1b[5;10r\x1b[10;80H\x1b[C", (4, 0)),
            ("\x1b[5;10r\x1b[5H\x1b[D", (9, 79)),
            ("\x1b[5;10r\x1b[7H\x1b[B", (7, 0)),
            ("\x1b[5;10r\x1b[12H\x1b[A", (10, 0)),
            ("\x1b[5;6r\x1b[6H\x1b[B", (4, 0)),
            ("\x1b[5;5r\x1b[5H\x1b[B", (5, 0)),
            ("\x1b[5r\x1b[5H\x1b[A", (23, 0)),
            ("\x1b[5;99r\x1b[5H\x1b[A", (23, 0)),
            ("\x1b[;10r\x1b[10H\x1b[B", (0, 0)),
            ("\x1b[5;10r\x1b[r\x1b[10H\x1b[B", (10, 0)),
            ("\x1b[3;3H\x1b[5;10r", (0, 0)),
        ],
    );
}

#[test]
fn block_mode_has_no_region() {
    check(
        |moves| v400(format!("{moves}\x1b[10H\x1b[B")).cursor(),
        &[("\x1b[12l\x1b[5;10r\x1b[12h", (10, 0)), ("\x1b[5;10r\x1b[12l", (10, 0))],
    );
}

#[test]
fn origin_mode_counts_lines_from_the_region() {
    check(
        |moves| v400(format!("\x1b[?6h\x1b[5;10r{moves}")).cursor(),
        &[
            ("", (4, 0)),
            ("\x1b[3;2H", (6, 1)),
            ("\x1b[3;2f", (6, 1)),
            ("\x1b[11;1H", (14, 0)),
            ("\x1b[11d", (14, 0)),
            ("\x1b[10e", (14, 0)),
            ("\x1b[99H", (23, 0)),
            ("\x1b[?6l\x1b[3H", (2, 0)),
        ],
    );
}

#[test]
fn an_index_scrolls_at_the_edge_of_the_screen_or_region_and_nowhere_else() {
    for (moves, text, cursor) in [
        ("\x1b[24;3H\n", "2|3|4|5", (23, 2)),
        ("\x1b[24;3H\x1bD", "2|3|4|5", (23, 2)),
        ("\x1b[23H\n", "1|2|3|4|5", (23, 0)),
        ("\x1b[1;3H\x1bM", "|1|2|3|4|5", (0, 2)),
        ("\x1b[2;4r\x1b[4;3H\n", "1|3|4||5", (3, 2)),
        ("\x1b[2;4r\x1b[3H\n", "1|2|3|4|5", (3, 0)),
        ("\x1b[2;4r\x1b[5H\n", "1|2|3|4|5", (5, 0)),
        ("\x1b[2;4r\x1b[24H\n", "1|2|3|4|5", (23, 0)),
        ("\x1b[2;4r\x1b[2;3H\x1bM", "1||2|3|5", (1, 2)),
        ("\x1b[2;4r\x1b[3H\x1bM", "1|2|3|4|5", (1, 0)),
        ("\x1b[2;4r\x1bM", "1|2|3|4|5", (0, 0)),
        ("\x1b[12l\x1b[24;3H\x1bD", "1|2|3|4|5", (0, 2)),
        ("\x1b[12l\x1b[1;3H\x1bM", "1|2|3|4|5", (23, 2)),
        ("\x1b[12l\x1bD", "1|2|3|4|5", (5, 1)),
        ("\x1b[12l\x1bM", "1|2|3|4|5", (3, 1)),
    ] {
        let bench = v400(format!("1\r\n2\r\n3\r\n4\r\n5{moves}"));
        assert_eq!((bench.text().as_str(), bench.cursor()), (text, cursor), "{moves:?}");
    }
}

#[test]
fn backspace_wraps_up_but_from_the_top_only_in_block_mode() {
    check(
        |at| v400(format!("{at}\x08")).cursor(),
        &[
            ("", (0, 0)),
            ("\x1b[2G", (0, 0)),
            ("\x1b[3H", (1, 79)),
            ("\x1b[5;10r\x1b[5H", (4, 0)),
            ("\x1b[5;10r\x1b[6H", (4, 79)),
            ("\x1b[12l", (23, 79)),
        ],
    );
}

#[test]
fn restoring_the_cursor_brings_back_its_rendition_and_sets() {
    let bench = v400("\x1b[24;3H\x1b[1m\x1b[1;0(D\x1b[7s\x1b[H\x1b[m\x1b[(D\x1b[8s#");
    assert_eq!([bench.line(23), bench.attrs(23, 2)], ["  £", "bold"]);
}

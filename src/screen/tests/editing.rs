use super::{paged, screen, shown};
use crate::screen::{Attrs, Cell, LineSize, Mark, Pos, Row};

#[test]
fn a_shorter_screen_keeps_the_cursors_row() {
    for (before, text, after) in [(0, "a|b|c", 0), (2, "a|b|c", 2), (4, "c|d|e", 2)] {
        let mut screen = screen("a|b|c|d|e");
        screen.cursor.row = before;
        screen.change_height(3);
        assert_eq!((shown(&screen), screen.cursor.row), (text.into(), after));
    }
}

#[test]
fn a_narrower_screen_keeps_the_text_that_fits_and_the_cursor() {
    let mut screen = screen("abcde|f");
    screen.cursor.col = 4;
    screen.change_width(3);
    assert_eq!((shown(&screen), screen.cursor.col), ("abc|f".into(), 2));
}

#[test]
fn the_window_moves_as_little_as_shows_the_cursor() {
    for (row, window) in [(1, 1..4), (4, 3..6), (7, 5..8)] {
        let mut screen = paged("||||||||", 3..6);
        screen.cursor.row = row;
        screen.follow_cursor();
        assert_eq!(screen.window(), window);
    }
}

#[test]
fn the_label_lines_come_after_the_window_and_the_status_lines() {
    let mut screen = screen("||");
    (screen.status, screen.labels) = (vec![Row::new(5)], vec![Row::new(5); 2]);
    assert_eq!([3, 4, 5, 6].map(|row| screen.label_line(row)), [None, Some(0), Some(1), None]);
    assert_eq!(screen.footer_rows(), 3);
}

#[test]
fn a_line_that_doubles_loses_the_text_and_the_marks_that_no_longer_fit() {
    let mut screen = screen("abcde");
    screen.row_mut(0).marks = [1, 2, 3].map(|col| Mark { col, bits: 7 }).into();
    screen.resize_line(0, LineSize::DoubleWidth);
    screen.resize_line(0, LineSize::Single);
    assert_eq!((shown(&screen), screen.marks(0..5).collect()), ("ab".into(), vec![(1, 7)]));
}

#[test]
fn only_a_wipe_of_all_its_characters_returns_a_line_to_single_size() {
    for (span, is_double) in [(0..2, false), (0..1, true), (1..5, true)] {
        let mut screen = screen("ab");
        screen.resize_line(0, LineSize::DoubleWidth);
        screen.wipe(span);
        assert_eq!(screen.row(0).is_double_width(), is_double);
    }
}

#[test]
fn a_shift_runs_on_over_the_end_of_a_line() {
    let mut screen = screen("abcde|fghij");
    screen.shift_right(3..8, 2, Cell::BLANK);
    assert_eq!(shown(&screen), "abc|defij");
    screen.shift_left(1..9, 3, Cell::BLANK);
    assert_eq!(shown(&screen), "a def|i   j");
}

#[test]
fn an_accent_keeps_the_look_of_its_letter_and_leaves_a_blank_alone() {
    let mut screen = screen("E");
    screen.compose(0, '\u{301}');
    screen.compose(1, '\u{301}');
    assert_eq!((shown(&screen), screen.cell(0).attrs), ("É".into(), Attrs::PROTECTED));
}

#[test]
fn a_reach_is_ended_only_where_nothing_is_written() {
    let mut screen = screen("a");
    let follows_normal = [0, 1].map(|col| {
        screen.cursor = Pos { row: 0, col };
        screen.end_reach_if_room();
        screen.cursor.col += 1;
        screen.follows_normal_attribute()
    });
    assert_eq!((shown(&screen), follows_normal), ("a".into(), [false, true]));
}

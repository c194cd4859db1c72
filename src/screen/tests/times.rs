use super::{put, roll, screen};
use crate::screen::{Cell, Screen, Time};

/// Four rows, of which the first three came at 1, 2 and 3. It is now 9.
fn stamped() -> Screen {
    let mut screen = screen("|||");
    screen.times.spelling = Some(|time| time.0.to_string());
    screen.history.set_limit(9);
    screen.start_transcript();
    for (row, text) in ["a", "b", "c"].into_iter().enumerate() {
        screen.set_time(Time(row as i64 + 1));
        put(&mut screen, row, text);
    }
    screen.set_time(Time(9));
    screen
}

#[test]
fn a_line_keeps_the_time_of_its_first_character_in_the_scrollback_and_the_transcript() {
    let mut screen = stamped();
    put(&mut screen, 1, " x");
    put(&mut screen, 3, "d");
    roll(&mut screen, 1);
    assert_eq!([screen.text_with_history(), screen.end_transcript()], ["1 a\n2 bx\n3 c\n9 d\n"; 2]);
}

#[test]
fn a_line_that_wraps_has_one_time() {
    let mut screen = stamped();
    put(&mut screen, 0, "aaaaa");
    screen.note_wrap();
    assert_eq!([screen.text_with_history(), screen.end_transcript()], ["1 aaaaab\n3 c\n"; 2]);
}

#[test]
fn only_a_line_that_is_wholly_erased_loses_its_time() {
    for (span, time) in [(10..15, None), (9..15, None), (11..15, Some(Time(3))), (10..14, Some(Time(3)))] {
        let mut screen = stamped();
        screen.fill(span, Cell::BLANK);
        assert_eq!(screen.time_in_history(2), time);
    }
}

#[test]
fn a_blank_line_has_come_once_the_cursor_has_passed_it() {
    let mut screen = screen("||");
    screen.set_time(Time(5));
    screen.cursor.row = 1;
    assert_eq!([0, 1, 2, 3].map(|row| screen.time_in_history(row)), [Some(Time(5)), None, None, None]);
}

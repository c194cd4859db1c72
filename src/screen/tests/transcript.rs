use super::{paged, put, roll, screen};
use crate::screen::{Attrs, Beam, Cell, Screen, Size};

/// What the transcript gets from `change`, and what it then gets at the end.
fn written(mut screen: Screen, change: impl FnOnce(&mut Screen)) -> [String; 2] {
    screen.start_transcript();
    change(&mut screen);
    [screen.take_transcript(), screen.end_transcript()].map(|text| text.replace('\n', "|"))
}

fn delete(screen: &mut Screen, row: usize, count: usize) {
    screen.scroll_up(row..screen.window().end, count, Cell::BLANK);
}

#[test]
fn deleting_lines_is_a_scroll_only_at_the_top_of_a_page_with_text_in_its_lower_half() {
    for (lines, row, count, text) in [
        ("a|b|c|d||", 0, 1, "a|"),
        ("a|b|c|d||", 0, 2, "a|b|"),
        ("a|b|c|d||", 1, 1, ""),
        ("a|b|c|||", 0, 1, ""),
    ] {
        assert_eq!(written(screen(lines), |screen| delete(screen, row, count))[0], text, "{lines} {row}");
    }
}

#[test]
fn such_a_scroll_goes_on_as_the_page_empties_until_something_else_scrolls() {
    let thrice = |screen: &mut Screen| (0..3).for_each(|_| delete(screen, 0, 1));
    assert_eq!(written(screen("a|b|c|d||"), thrice), ["a|b|c|", "d|"]);
    let broken = |screen: &mut Screen| [0, 2, 0].into_iter().for_each(|row| delete(screen, row, 1));
    assert_eq!(written(screen("a|b|c|d||"), broken), ["a|", "c|"]);
}

#[test]
fn on_a_later_page_the_rows_above_are_written_first_and_only_once() {
    let delete_top = |screen: &mut Screen| delete(screen, 3, 1);
    assert_eq!(written(paged("a|b|c|d|e|f|", 3..7), delete_top), ["a|b|c|d|", "e|f|"]);
    assert_eq!(written(paged("a|b|c|d|e||", 3..7), delete_top), ["", "a|b|c|e|"]);
}

#[test]
fn an_erase_is_written_only_if_it_clears_the_page() {
    for (span, text) in [(0..15, "Ab|c|"), (1..15, "Ab|c|"), (2..15, ""), (0..14, "")] {
        assert_eq!(written(screen("Ab|c|"), |screen| screen.fill(span, Cell::BLANK))[0], text);
    }
    assert_eq!(written(paged("A|b", 0..1), |screen| screen.fill(5..10, Cell::BLANK))[0], "");
}

#[test]
fn a_form_is_written_when_it_is_cleared_only_if_it_was_filled_in() {
    let clear = |screen: &mut Screen| screen.fill_unprotected(0..10, Cell::BLANK);
    assert_eq!(written(screen("Ab|C"), clear)[0], "Ab|C|");
    assert_eq!(written(screen("A|C"), clear)[0], "");
    assert_eq!(written(screen("AAAAA|b"), |screen| screen.fill(5..10, Cell::BLANK))[0], "AAAAA|b|");
}

#[test]
fn a_page_that_was_written_is_written_again_only_if_it_comes_back_on_display() {
    let clear = |screen: &mut Screen| screen.fill(10..20, Cell::BLANK);
    assert_eq!(written(paged("a|b|c|d", 2..4), clear), ["a|b|c|d|", ""]);
    let clear_and_go_back = |screen: &mut Screen| {
        clear(screen);
        screen.show(1);
    };
    assert_eq!(written(paged("a|b|c|d", 2..4), clear_and_go_back), ["a|b|c|d|", "b|"]);
}

#[test]
fn rows_that_were_written_leave_memory_without_being_written_twice() {
    let change = |screen: &mut Screen| {
        screen.fill(15..20, Cell::BLANK);
        put(screen, 3, "e");
        screen.roll(1..4, Cell::BLANK);
        screen.roll(0..4, Cell::BLANK);
    };
    assert_eq!(written(paged("a|b|c|d", 3..4), change), ["a|b|c|d|", "e|"]);
}

#[test]
fn spaces_at_a_wrap_are_held_back_until_more_follows() {
    for (lines, text) in [("ab|c", ["ab", "   c|"]), ("ab|", ["ab", "|"])] {
        let change = |screen: &mut Screen| {
            screen.write(b"ab   ", Default::default());
            screen.note_wrap();
            roll(screen, 1);
        };
        assert_eq!(written(screen(lines), change), text);
    }
}

#[test]
fn a_row_no_longer_wraps_once_the_next_is_deleted_or_pushed_down() {
    let edits: [fn(&mut Screen); 2] =
        [|screen| delete(screen, 1, 1), |screen| screen.scroll_down(1..3, 1, Cell::BLANK)];
    for edit in edits {
        let mut screen = screen("aaaaa|b|c");
        screen.note_wrap();
        assert!(written(screen, edit)[1].starts_with("aaaaa|"));
    }
}

#[test]
fn a_dark_screen_is_written_but_hidden_text_is_not() {
    let change = |screen: &mut Screen| {
        (screen.look.beam, screen.look.protected) = (Beam::Off, Attrs::INVISIBLE);
        roll(screen, 1);
    };
    assert_eq!(written(screen("aBc|Dd"), change), ["a c|", " d|"]);
}

#[test]
fn a_smaller_screen_goes_on_with_the_transcript_and_loses_nothing() {
    for (lines, text) in [
        ("a|bbb|c|", "a\n"),
        ("a|bbbb|c|", "a\nbbbb\nc\n"),
        ("a|b|c|d", "a\nb\nc\nd\n"),
        ("aaaaa|b||", "aaaaa\n"),
    ] {
        let (mut old, mut new) = (screen(lines), Screen::new(Size { rows: 2, cols: 3 }));
        old.start_transcript();
        new.inherit_transcript(&mut old, 1);
        assert_eq!(new.take_transcript(), text);
    }
}

#[test]
fn a_clear_of_more_than_the_page_on_display_has_those_rows_written_again() {
    let change = |screen: &mut Screen| {
        screen.transcribe_erase(&(5..15));
        put(screen, 1, "d");
    };
    assert_eq!(written(paged("a|b|c", 2..3), change), ["a|b|c|", "d|c|"]);
}

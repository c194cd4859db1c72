use super::{paged, put, roll, screen, shown};
use crate::screen::{Attrs, Beam, Cell, Colour, Colours, LineSize, Pen, Pos, Reach, Row, Screen, Seen};

#[test]
fn a_double_width_line_is_spread_out_with_its_rules_unbroken() {
    for (text, drawn) in [("ab", "a b "), ("├┤", "├─┤ "), ("█_", "██__"), ("漢", "漢  ")] {
        let mut screen = screen(text);
        screen.resize_line(0, LineSize::DoubleWidth);
        assert_eq!(screen.drawn(0).filter_map(|seen| seen.glyph).collect::<String>(), drawn);
    }
}

#[test]
fn what_is_drawn_comes_from_the_rows_in_the_window() {
    let mut screen = paged("||ab|cd|ef", 2..5);
    screen.resize_line(3, LineSize::DoubleWidth);
    assert_eq!([0, 1, 2].map(|row| Seen::text(screen.drawn(row))), ["ab", "c d", "ef"]);
}

#[test]
fn the_cursor_is_drawn_where_its_character_is() {
    let mut screen = paged("||||", 2..4);
    screen.resize_line(3, LineSize::DoubleWidth);
    for ((row, col), drawn) in
        [((2, 3), Some((0, 3))), ((3, 1), Some((1, 2))), ((3, 3), Some((1, 4))), ((4, 0), None)]
    {
        screen.cursor = Pos { row, col };
        assert_eq!(screen.cursor_on_display().map(|at| (at.row, at.col)), drawn);
    }
}

#[test]
fn a_cursor_out_of_sight_is_reported_on_the_nearest_row() {
    let mut screen = paged("|||||||", 2..5);
    for (row, nearest) in [(0, 0), (3, 1), (7, 2)] {
        screen.cursor = Pos { row, col: 3 };
        assert_eq!(screen.cursor_near_display(), Pos { row: nearest, col: 3 });
    }
}

#[test]
fn the_cursor_is_on_the_status_line_only_where_that_is_the_next_row_of_memory() {
    let mut screen = paged("||", 0..2);
    for (is_next_row, row, is_on_status) in [(true, 2, true), (true, 1, false), (false, 2, false)] {
        (screen.look.status_is_next_row, screen.cursor.row) = (is_next_row, row);
        assert_eq!(screen.has_cursor_on_status(), is_on_status);
    }
}

#[test]
fn the_status_lines_and_the_labels_are_read_apart() {
    let (mut screen, line) = (screen(""), |text| Row::of_text(text, Attrs::empty(), 5));
    (screen.status, screen.labels) = (vec![line(" a"), line("b")], vec![line(" c")]);
    assert_eq!((screen.status_text(), screen.label_texts()), ("a\nb".into(), vec![" c".to_owned()]));
}

#[test]
fn an_attribute_that_comes_from_several_sources_still_shows() {
    let mut screen = screen("");
    screen.set(0, Cell::attribute(Attrs::BLINK));
    screen.set(1, Cell::blank(Attrs::BLINK));
    screen.set(2, Cell::blank(Attrs::BLINK | Attrs::PROTECTED));
    screen.set(3, Cell::blank(Attrs::PROTECTED));
    for (protected, blinking_row) in [(Attrs::empty(), None), (Attrs::BLINK, None), (Attrs::BLINK, Some(0))] {
        (screen.look.protected, screen.look.blinking_row) = (protected, blinking_row);
        assert!(screen.seen(0).skip(1).all(|seen| seen.attrs.contains(Attrs::BLINK)));
    }
}

#[test]
fn the_scrollback_is_neither_darkened_nor_restyled_with_the_screen() {
    let mut screen = screen("A|b");
    screen.history.set_limit(9);
    roll(&mut screen, 1);
    (screen.look.beam, screen.look.protected) = (Beam::Off, Attrs::INVISIBLE);
    assert_eq!((screen.text_with_history(), shown(&screen)), ("A\n".into(), "|".into()));
}

#[test]
fn unlocking_reveals_what_a_reach_hides_and_no_other_hidden_text() {
    let mut screen = screen("  b");
    screen.set(0, Pen { attrs: Attrs::INVISIBLE, ..Pen::default() }.cell(b'a'));
    screen.set(1, Cell::attribute(Attrs::INVISIBLE));
    screen.reveal_reaches();
    assert_eq!(shown(&screen), "  b");
}

#[test]
fn an_attribute_that_has_scrolled_off_rules_the_scrollback_until_the_top_is_erased() {
    for (erased, text) in [(0..0, ""), (0..1, "b"), (5..6, "")] {
        let mut screen = paged("| b| c|", 0..4);
        screen.history.set_limit(9);
        screen.reach = Some(Reach::Page);
        screen.set(0, Cell::attribute(Attrs::INVISIBLE));
        screen.set(15, Cell::attribute(Attrs::empty()));
        roll(&mut screen, 1);
        screen.fill(erased, Cell::BLANK);
        roll(&mut screen, 1);
        assert_eq!(screen.text_in_history(1).trim(), text);
    }
}

/// A row with a letter for each pair of colours, on a display that has none.
fn monochrome(attrs: Attrs, pairs: &[(u8, u8)]) -> Screen {
    let mut screen = screen("");
    for (col, &(fg, bg)) in pairs.iter().enumerate() {
        let colours = Colours { fg: Colour::new(fg), bg: Colour::new(bg) };
        screen.set(col, Pen { attrs, colours, ..Pen::default() }.cell(b'a'));
    }
    screen.has_colours = true;
    screen.show_colours(false);
    screen
}

#[test]
fn without_colours_each_change_from_the_commonest_background_stands_out() {
    for (grounds, reversed) in [
        ([4, 6, 4, 4, 0], [false, true, false, false, true]),
        ([6, 6, 4, 4, 4], [true, true, false, false, false]),
        ([0, 1, 2, 0, 0], [false, true, false, false, false]),
    ] {
        let screen = monochrome(Attrs::empty(), &grounds.map(|bg| (7, bg)));
        assert_eq!(screen.seen(0).map(|seen| seen.attrs == Attrs::REVERSE).collect::<Vec<_>>(), reversed);
    }
}

#[test]
fn without_colours_text_in_the_colour_of_its_background_is_hidden_unless_it_is_bold() {
    for (attrs, text) in [(Attrs::empty(), " ab"), (Attrs::BOLD, "aab")] {
        let mut screen = monochrome(attrs, &[(4, 4), (7, 4)]);
        put(&mut screen, 0, "  b");
        assert_eq!(shown(&screen), text);
    }
}

#[test]
fn the_scrollback_keeps_a_change_of_background_alone() {
    let mut screen = screen("");
    screen.history.set_limit(9);
    screen.set(1, Cell { colours: Colours { bg: Colour::new(4), ..Colours::DEFAULT }, ..Cell::BLANK });
    roll(&mut screen, 1);
    assert_eq!(screen.seen_in_history(0).position(|seen| seen.colours.bg == Colour::new(4)), Some(1));
}

#[test]
fn an_attribute_that_is_never_ended_rules_nothing_once_it_has_scrolled_off() {
    let mut screen = screen("|b|");
    screen.history.set_limit(9);
    screen.reach = Some(Reach::Page);
    screen.set(0, Cell::attribute(Attrs::INVISIBLE));
    roll(&mut screen, 2);
    assert_eq!(screen.text_in_history(1), "b\n");
}

#[test]
fn a_line_keeps_its_number_when_the_scrollback_is_shortened() {
    let mut screen = screen("a|b|c");
    screen.history.set_limit(9);
    roll(&mut screen, 3);
    screen.history.set_limit(1);
    assert_eq!((screen.history.numbers(), screen.text_in_history(2)), (2..3, "c\n".into()));
}

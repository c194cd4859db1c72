use super::{paged, put, screen};
use crate::screen::{Attrs, Cell, Damage, Pen, Pos, Reach, Screen, Size};

/// The rows to repaint, and how far each scroll went.
fn taken(screen: &mut Screen) -> (Vec<usize>, Vec<isize>) {
    let damage = screen.take_damage();
    let rows = (0..screen.rows()).filter(|&row| !damage.columns(row).is_empty());
    (rows.collect(), damage.scrolls.iter().map(|scroll| scroll.up).collect())
}

#[test]
fn a_new_size_damages_every_row_that_a_screen_can_have() {
    let (damage, Size { rows, cols }) = (Damage::everything(), Size::LARGEST);
    assert_eq!([0, rows - 1, rows].map(|row| damage.columns(row)), [0..cols, 0..cols, 0..0]);
}

#[test]
fn a_first_write_damages_its_own_columns_and_a_second_its_row() {
    let mut screen = screen("||");
    for row in [1, 2] {
        screen.cursor = Pos { row, col: 1 };
        screen.write(b"abc", Pen::default());
    }
    let damage = screen.take_damage();
    assert_eq!([0, 1, 2].map(|row| damage.columns(row)), [0..0, 1..4, 0..Size::LARGEST.cols]);
}

#[test]
fn damage_moves_with_the_rows_that_scroll() {
    let mut screen = screen("||||");
    put(&mut screen, 2, "a");
    screen.scroll_up(1..4, 1, Cell::BLANK);
    assert_eq!(taken(&mut screen), (vec![1, 3], vec![1]));
    put(&mut screen, 2, "a");
    screen.scroll_down(1..4, 1, Cell::BLANK);
    assert_eq!(taken(&mut screen), (vec![1, 3], vec![-1]));
}

#[test]
fn a_scroll_counts_only_for_the_rows_that_are_on_display() {
    let mut screen = paged("||||||", 2..5);
    [(0..2, 1), (5..7, 1), (2..5, 0)]
        .into_iter()
        .for_each(|(rows, by)| screen.scroll_up(rows, by, Cell::BLANK));
    assert_eq!((taken(&mut screen), screen.scrolls()), ((vec![], vec![]), 0));
    screen.scroll_up(3..7, 1, Cell::BLANK);
    assert_eq!((screen.take_damage().scrolls[0].rows.clone(), screen.scrolls()), (1..3, 1));
}

#[test]
fn a_move_of_the_window_is_a_scroll() {
    let mut screen = paged("||||||", 3..6);
    screen.show(1);
    assert_eq!(taken(&mut screen), (vec![0, 1], vec![-2]));
}

#[test]
fn many_separate_scrolls_give_way_to_one_repaint() {
    for (count, damage) in [(24, (vec![0, 1], vec![1; 24])), (25, (vec![0, 1, 2], vec![]))] {
        let mut screen = screen("||");
        (0..count).for_each(|n| screen.scroll_up(n % 2..2, 1, Cell::BLANK));
        assert_eq!(taken(&mut screen), damage);
    }
}

#[test]
fn rows_that_change_places_are_both_damaged() {
    let mut screen = screen("a|b|c");
    screen.swap_rows(0, 2);
    assert_eq!((super::shown(&screen), taken(&mut screen)), ("c|b|a".into(), (vec![0, 2], vec![])));
}

#[test]
fn an_attribute_damages_the_rows_that_it_comes_to_reach_and_only_once() {
    let mut screen = screen("||");
    screen.reach = Some(Reach::Page);
    screen.set(screen.line(1).start, Cell::attribute(Attrs::BOLD));
    for rows in [vec![1, 2], vec![]] {
        screen.spread(screen.window());
        assert_eq!(taken(&mut screen).0, rows);
    }
}

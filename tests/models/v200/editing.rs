//! Clearing, erasing and editing (4.4, 4.5, 4.7).

use super::*;

/// The screen after `command` is given on the `c`, with `ef` in the background.
fn after(command: &str) -> String {
    all("scroll-mode=page", &format!("a\r\nbcd<bg>ef<fg>gh\r\ni<bg>j<fg><1,1>{command}"), screen)
}

#[test]
fn an_erase_spares_the_background() {
    assert_eq!(after("<erase-field>"), "a|b  efgh|ij @1,1");
    assert_eq!(after("<erase-eol>"), "a|b  ef|ij @1,1");
    assert_eq!(after("<erase-eop>"), "a|b  ef| j @1,1");
    assert_eq!(after("<erase-page>"), "|   ef| j @0,0");
}

#[test]
fn a_clear_takes_the_background_too() {
    assert_eq!(after("<clear-line>"), "a||ij @1,0");
    assert_eq!(after("<clear-eol>"), "a|b|ij @1,1");
    assert_eq!(after("<clear-eop>"), "a|b @1,1");
    assert_eq!(after("<clear-eop-bg>"), "a|b @1,1");
    assert_eq!(after("<clear-page>"), " @0,0");
}

#[test]
fn the_adds_and_adm3a_modes_clear_with_a_control_code() {
    assert_eq!([on("adds520", "a\x0c"), on("adm3a", "a\x1a")].map(screen), [" @23,0", " @0,0"]);
}

#[test]
fn a_clear_leaves_foreground_or_background_spaces_and_keeps_the_intensity() {
    let looks = |bench: Bench| [(0, 0), (0, 1), (23, 79)].map(|(row, col)| bench.attrs(row, col));
    assert_eq!(all("", "<clear-eop-bg>a", looks), ["", "dim", "dim"]);
    assert_eq!(all("", "<clear-eop-bg><bg><clear-page><0,0>a", looks), ["dim", "", ""]);
}

#[test]
fn lines_are_inserted_and_deleted_from_the_cursors_down() {
    assert_eq!(after("<insert-line>"), "a||bcdefgh|ij @1,0");
    assert_eq!(after("<delete-line>"), "a|ij @1,0");
    assert_eq!(all("", "<23,0>z<0,0><insert-line><delete-line>", text), "");
}

#[test]
fn inserting_loses_data_at_the_background_and_then_overwrites_it() {
    assert_eq!(after("<insert>X"), "a|bXcefgh|ij @1,2");
    assert_eq!(after("<insert>XYZ"), "a|bXYZfgh|ij @1,4");
    assert_eq!(all("", "abc\r<insert>X<insert-off>Y", text), "XYbc");
    assert_eq!(all("", "<0,79>ab<0,0><insert>X", text), "X|b");
}

#[test]
fn deleting_a_character_moves_only_the_foreground_on_its_line() {
    assert_eq!(after("<delete-char>"), "a|bd efgh|ij @1,1");
    assert_eq!(after("<1,4><delete-char>"), "a|bcdegh|ij @1,4");
    assert_eq!(all("", "<0,79>ab<0,0><delete-char>", text), " ".repeat(78) + "a|b");
}

#[test]
fn insert_mode_rings_for_each_character_typed() {
    assert_eq!(all("", "<insert>host", rings("ab\r<left>")), 2);
    assert_eq!(all("", "", rings("ab")), 0);
}

#[test]
fn the_keypad_too_rings_the_bell_in_insert_mode() {
    assert_eq!(on("v200", "\x1bi").keys("<keypad-7>").frame().bells, 1);
}

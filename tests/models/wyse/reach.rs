//! Where an attribute that reaches starts and ends, and what line drawing looks like (Table 12-5).

use super::*;

#[test]
fn a_hidden_attribute_starts_at_the_cursor_and_ends_at_the_next() {
    let row = |bench: Bench| [0, 1, 2, 3].map(|col| bench.attrs(1, col));
    let cases = [
        ("\x0c\x1bG4", ["", "reverse", "reverse", "reverse"]),
        ("\x0c\x0c\x1bG0\x08\x1bG4", ["", "reverse", "", ""]),
        ("\x1bG4a\x1bG8b\x1bG0", ["reverse", "underline", "", ""]),
    ];
    check("wy60", "\x1be2\n", row, &cases);
    check("wy60", "\x1be3\n", row, &cases);
}

#[test]
fn a_hidden_attribute_replaces_the_one_in_its_cell_and_outlasts_the_character() {
    let cases = [
        ("\x1be2\x1bG4\x1bG8", "underline"),
        ("\x1be2\x1bG4\x1bG4", "reverse"),
        ("\x1bG4a\r\x1be2\x1bG8", "underline"),
        ("\x1be2\x1bG4a\rb", "reverse"),
    ];
    looks("wy60", (0, 1), &cases);
    shows("wy60", "\x1be2", &[("\x1b)P\x1b(\r\x1bG4\x1b&\x1a", "P"), ("\x1bG4\x1b)P\x1b(\x1b&\x1a", "P")]);
}

#[test]
fn in_character_mode_a_character_overwrites_a_hidden_attribute() {
    looks("wy60", (0, 1), &[("\x1be2\x1bG4\x1be1a", ""), ("\x1be2\x1bG4\x1be1\x1b&a", "")]);
}

#[test]
fn an_attribute_rules_its_own_page_or_window_even_from_out_of_sight() {
    let cases = [
        ("\x1bK\x1bG4", "reverse"),
        ("\x1bwH\x1bG4\x1b=O ", "reverse"),
        ("\x1bxA%\x1bG4", ""),
        ("\x1bxA%\x1b}\x1bG4", "reverse"),
    ];
    looks("wy50", (20, 5), &cases);
    looks("wy50", (4, 5), &[("\x1bxA%\x1bG4\x1b}", "reverse")]);
}

#[test]
fn an_embedded_attribute_is_protected_but_for_those_of_a_clear() {
    shows(EMBEDDED, "", &[("\x1bG4\x1b&\x1ea", " a")]);
    shows("wy50,tvi925,viewpoint", "", &[("\x1b!4\x1b&a", "a"), ("a\x1b)P\x1b(\x1b&\x1b!4", " P")]);
}

#[test]
fn an_embedded_attribute_in_a_full_line_goes_to_the_next() {
    shows("tvi950", "\x1b= oz", &[("\x1bG0a", &format!("{:79}z| a", ""))]);
    lands("tvi950", "", &[("\x1bG4", (0, 1))]);
}

#[test]
fn the_dim_attributes_have_the_same_bits() {
    looks("wy60", (0, 0), &[("\x1bGra", "dim blink"), ("\x1bG|a", "dim underline reverse"), ("\x1bG_a", "")]);
    looks(TELEVIDEOS, (0, 0), &[("a\x1b\\0p", ""), ("a\x1b\\0r", "blink"), ("a\x1b\\02", "blink")]);
}

#[test]
fn the_data_area_is_never_invisible_and_its_reverse_is_the_screens() {
    shows(WYSES, "a", &[("\x1bA01", "a")]);
    let cases = [("\x1b^1\x1bA00", ""), ("\x1b^1\x1bA10", "reverse"), ("\x1bA14", ""), ("\x1bA04\x1b^0", "")];
    looks(WYSES, (5, 5), &cases);
}

#[test]
fn the_viewpoint_has_a_bit_for_each_look_of_its_tag() {
    looks(
        "viewpoint",
        (0, 0),
        &[("\x0ea\x1b0@", ""), ("\x0ea\x1b0A", "dim"), ("\x0ea\x1b0S", "dim blink reverse")],
    );
    shows("viewpoint", "", &[("\x1b0D\x0ea\x0fb", " b")]);
}

#[test]
fn the_viewpoint_also_has_an_attribute_that_takes_no_cell() {
    looks("viewpoint", (0, 0), &[("\x1bg4a", "reverse"), ("\x1bg4\x1bg0a", ""), ("a\r\x1bg4", "")]);
    looks("viewpoint", (0, 1), &[("\x1bg4\x1bG0a", "")]);
}

#[test]
fn line_drawing_takes_the_write_protect_attribute_only_under_write_protect() {
    let attrs = |bench: Bench| bench.attrs(0, 0);
    let cases = [("\x1bH\x02K", "protected"), ("\x1b)\x1bH\x02K", "dim protected")];
    check(ALL, "", attrs, &cases);
    check("wy60", "", attrs, &[("\x1bG4\x1bH:", "reverse protected")]);
}

#[test]
fn the_low_bits_of_a_code_pick_the_line_drawing() {
    shows(WYSES, "", &[("\x1bH\x12\x1bHB\x1bHZ\x1bHv", "┌┌─│"), ("\x1bH\x02BRbr", "┌┌┌┌")]);
    shows(WYSES, "", &[("\x1bH\x02\x1bH22", "┌┌"), ("\x1b)\x1bH\x022", "┌")]);
    shows(TELEVIDEOS, "", &[("\x1b$ARar_", "╰◆╰◆█"), ("\x1b)\x1b$ARar_", "╰◆╰◆█")]);
}

#[test]
fn each_code_of_a_set_loads_it() {
    for (sets, text, glyphs) in
        [("Aa", "D", "─"), ("NjIe", "i", "é"), ("@`Bcd", "Di", "Di"), ("C", "0<`", "⁰►₀")]
    {
        sets.chars().for_each(|set| shows("wy60", "\x1bc@0F", &[(&format!("\x1bc@0{set}{text}"), glyphs)]));
    }
    shows("wy60", "\x1bcE", &[("\x1bc@0FD", "─"), ("\x1bcB0D", "─")]);
}

#[test]
fn unlock_shows_what_the_write_protect_attribute_hid() {
    assert_eq!(on("wy50", "\x1b`C\x1b)a").keys("<unlock>").text(), "a");
}

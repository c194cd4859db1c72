//! Attributes and their reach, write-protect, and the character sets (Tables 12-5, 12-17 and 13-2).

use super::*;

#[test]
fn each_bit_of_the_attribute_has_its_look_and_only_a_wyse_dims() {
    looks(
        "wy60",
        (0, 0),
        &[("\x1bG2a", "blink"), ("\x1bG4a", "reverse"), ("\x1bG8a", "underline"), ("\x1bGpa", "dim")],
    );
    shows("wy60", "", &[("a\x1bG1b\x1bG0c", "a c"), ("a\x1bG b", "a b")]);
    looks("wy50", (0, 1), &[("\x1bGpa", "dim")]);
    looks(TELEVIDEOS, (0, 1), &[("\x1bGpa", ""), ("\x1bGta", "reverse")]);
}

#[test]
fn an_embedded_attribute_takes_a_cell_and_shows_as_a_space() {
    shows(EMBEDDED, "", &[("a\x1bG4b\x1bG0c", "a b c")]);
    shows("wy60", "", &[("a\x1bG4b\x1bG0c", "abc"), ("\x1be2a\x1bG4b", "ab"), ("\x1be3a\x1bG4b", "ab")]);
}

#[test]
fn it_rules_what_is_already_written_up_to_the_next_or_the_end_of_the_page() {
    looks(
        EMBEDDED,
        (1, 1),
        &[("\nab\x1e\x1bG4", "reverse"), ("\nab\x1e\x1bG4x\x1bG8", "underline"), ("\x1bG4x\x1bG0", "")],
    );
    looks(EMBEDDED, (23, 79), &[("\x1bG4", "reverse"), ("\x1bG4\x1bK", "")]);
}

#[test]
fn overwritten_deleted_or_scrolled_away_it_rules_nothing() {
    looks(
        EMBEDDED,
        (1, 1),
        &[("\x1bG4\x1ex", ""), ("\x1bG4\x1e\x1bW", ""), ("\x1bG4\x1e\x1bR", ""), ("\x1bG4\x1b=7 \n", "")],
    );
}

#[test]
fn its_reach_can_end_with_the_line() {
    looks("wy50 attribute-reach=line,tvi950 attribute-reach=line", (0, 79), &[("\x1bG4", "reverse")]);
    looks("wy50 attribute-reach=line,tvi950 attribute-reach=line", (1, 0), &[("\x1bG4", "")]);
    looks(
        "wy50,tvi925",
        (1, 0),
        &[("\x1be3\x1bG4", ""), ("\x1be3\x1be2\x1bG4", "reverse"), ("\x1be3\x1be1\x1be0\x1bG4", "")],
    );
}

#[test]
fn a_normal_attribute_that_is_cleared_at_once_takes_no_cell_until_another_comes() {
    shows("tvi950,tvi925,tvi910", "\x1bG0\x1b*", &[("a\x1bG0b", "ab"), ("a\x1bG4b\x1bG0c", "a b c")]);
    shows(EMBEDDED, "", &[("\x1bG0x\x1b*a\x1bG0b", "a b"), ("\x1bG4\x1b*a\x1bG0b", "a b")]);
}

#[test]
fn the_wyse_60_has_character_page_and_line_modes() {
    looks(
        "wy60",
        (0, 1),
        &[("ab\r\x1bG4", ""), ("\x1be2ab\r\x1bG4", "reverse"), ("\x1be3ab\r\x1bG4x", "reverse")],
    );
    looks(
        "wy60",
        (1, 1),
        &[
            ("\x1be2\x1bG4", "reverse"),
            ("\x1be0\x1bG4", "reverse"),
            ("\x1be3\x1bG4", ""),
            ("\x1be2\x1be1\x1bG4", ""),
        ],
    );
}

#[test]
fn the_write_protect_attribute_is_replaced_or_added_to() {
    looks(
        WYSES,
        (0, 0),
        &[
            ("\x1b)a", "dim"),
            ("\x1b)\x1b(a", ""),
            ("\x1b`6\x1b)a", "reverse"),
            ("\x1b`6\x1b`7\x1b)a", "dim"),
            ("\x1b`A\x1b)a", ""),
        ],
    );
    looks(
        WYSES,
        (0, 0),
        &[
            ("\x1b`A\x1b`B\x1b)a", "blink"),
            ("\x1b`A\x1b`E\x1b)a", "underline"),
            ("\x1b`A\x1b`F\x1b)a", "reverse"),
            ("\x1b`A\x1b`G\x1b)a", "dim"),
        ],
    );
    looks(WYSES, (0, 0), &[("\x1b`G\x1b`F\x1b)a", "dim reverse")]);
    shows(WYSES, "", &[("\x1b`C\x1b)a\x1b(b", " b")]);
}

#[test]
fn only_the_wyse_60_keeps_the_write_protect_attribute_with_each_cell() {
    looks("wy60", (0, 0), &[("\x1b)a\x1b`6", "dim")]);
    looks("wy50,viewpoint", (0, 0), &[("\x1b)a\x1b`6", "reverse")]);
    looks(
        "viewpoint",
        (0, 0),
        &[
            ("\x0ea\x1b0P", "reverse"),
            ("\x0ea\x1b0B", "blink"),
            ("\x0ea\x1b0`", "underline"),
            ("\x0e\x0fa", ""),
        ],
    );
}

#[test]
fn the_wyse_50_clears_to_an_attribute_and_the_60_and_the_950_do_not() {
    shows("wy50,tvi925,tvi910", "ab", &[("\x1b!4", "")]);
    looks("wy50", (5, 5), &[("\x1b!4\x1b=%%a", "reverse")]);
    shows("wy60,tvi950", "ab", &[("\x1b!4", "ab")]);
}

#[test]
fn line_drawing_comes_as_a_mode_or_one_character_and_is_protected() {
    shows("wy60,wy50,viewpoint", "", &[("\x1bH2a", "┌a")]);
    shows(TELEVIDEOS, "", &[("\x1bH2a", "a"), ("\x1bH\x02K\x1bH\x03K", "─K")]);
    shows(
        WYSES,
        "",
        &[("\x1bH\x020123456789:;<=>?\x1bH\x030", "┬└┌┐├┘│█┼┤─▒═┴║░0"), ("\x1bH2\x1b&\x1ea", "┌a")],
    );
    shows(TELEVIDEOS, "", &[("\x1b$EFGHIJK\x1b%K", "└┌┐┘┼│─K")]);
}

#[test]
fn banks_are_loaded_and_chosen_as_the_primary_and_secondary_sets() {
    shows(
        "wy60",
        "",
        &[
            ("\x1bcED\x1bcDD", "─D"),
            ("\x1bcB1D", "─"),
            ("\x1bcC0\x1bcED", "D"),
            ("\x1bc@0Cj", "┘"),
            ("\x1bc@0E@", "┌"),
        ],
    );
    shows(
        "wy60",
        "",
        &[
            ("\x1bc@2F\x1bcC2\x1bcEA", "╰"),
            ("\x1bc@0Ni", "é"),
            ("\x1bc@1@\x1bcED", "D"),
            ("\x1bcA04100FE\x19\x1bc?2A", "A"),
        ],
    );
    sends("wy60", "", &[("\x1bc@1A", "\x06"), ("\x1be6\x1bc@1A", ""), ("\x1be6\x1be7\x1bc@1A", "\x06")]);
}

#[test]
fn a_double_width_line_holds_half_as_much_and_a_televideo_has_none() {
    lands(
        WYSES,
        "",
        &[
            ("\x1bGA\x1b= o", (0, 39)),
            ("\x1bGB\x1b= o", (0, 79)),
            ("\x1bGA\x1bGC\x1b= o", (0, 79)),
            ("\x1bGB\x1bGD\x1b= o", (0, 39)),
            ("\x1bGD\x1b= o", (0, 39)),
            ("\x1bGE\x1b= o", (0, 39)),
            ("\x1bGA\x1bG@\x1b= o", (0, 79)),
        ],
    );
    lands(TELEVIDEOS, "", &[("\x1bGA\x1b= o", (0, 79))]);
}

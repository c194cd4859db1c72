//! The keys and their programming (Tables 12-3, 12-4 and 12-9).

use super::*;

#[test]
fn sixteen_function_keys_send_their_codes_plain_and_shifted() {
    types(
        "wy60,wy50,tvi950,tvi925",
        "<f1><f16><shift-f1><shift-f16>",
        &[("", "\x01@\r\x01O\r\x01`\r\x01o\r")],
    );
}

#[test]
fn the_editing_keys_send_their_commands() {
    types(
        WYSES,
        "<up><down><left><right><home><shift-home><back-tab>",
        &[("", "\x0b\n\x08\x0c\x1e\x1b{\x1bI")],
    );
    types(
        WYSES,
        "<insert-char><insert-line><delete-char><delete-line><erase-line><erase-page>",
        &[("", "\x1bQ\x1bE\x1bW\x1bR\x1bT\x1bY")],
    );
    types(
        WYSES,
        "<insert-mode><replace><next-page><previous-page><send><print>",
        &[("", "\x1bq\x1br\x1bK\x1bJ\x1b7\x1bP")],
    );
    types("tvi950,tvi925", "<down>", &[("", "\x16")]);
    types("viewpoint", "<up><down><left><right><home>", &[("", "\x1a\n\x15\x06\x01")]);
}

#[test]
fn a_function_key_is_programmed_and_cleared() {
    types(
        "wy60,wy50,tvi950,tvi925",
        "<f2><shift-f2>",
        &[("\x1bzAx\r\x7f\x1bzay\x7f", "x\ry"), ("\x1bzAx\x7f\x1bzay\x7f\x1bzA\x7f", "\x01A\ry")],
    );
    types(WYSES, "<f2>", &[("\x1bzAx\x7f\x1bcU", "\x01A\r")]);
    types(
        "tvi950",
        "<f1><shift-f1><f12><shift-f16>",
        &[("\x1b|11a\x19\x1b|<1b\x19\x1b|G1c\x19\x1b|P1d\x19", "abcd")],
    );
}

#[test]
fn each_editing_key_is_programmed_by_its_own_code() {
    let keys = "escape tab back-tab backspace return home shift-home up down left right enter insert-mode replace next-page previous-page erase-line erase-page delete-char insert-char print end";
    for (key, code) in keys.split(' ').zip(" !&\"$*/+,-.sqpr:}z57R\\".chars()) {
        types("wy60", &format!("<{key}>"), &[(&format!("\x1bZ1{code}x\x7f"), "x")]);
    }
    types("wy60", "<previous-page>", &[("\x1bZ1;x\x7f", "\x1bJ")]);
}

#[test]
fn a_key_goes_where_its_direction_says() {
    let both = |bench: Bench| {
        let bench = bench.keys("<f1>");
        format!("{}|{}", bench.sent(), bench.text())
    };
    check(
        WYSES,
        "",
        both,
        &[
            ("\x1bZ0@x\x7f", "x|"),
            ("\x1bZ0@x\x7f\x1bDH", "x|x"),
            ("\x1bZ0@x\x7f\x1bB", "|x"),
            ("\x1bZ0@x\x7f\x1bDH\x1bB", "x|x"),
            ("\x1bZ1@x\x7f\x1bB", "x|"),
        ],
    );
    check("wy60,tvi925,tvi910", "", both, &[("\x1bZ2@x\x7f", "|x")]);
    check("tvi950", "", both, &[("\x1b|12x\x19", "|x"), ("\x1b|13x\x19\x1bB", "|x")]);
    lands_after_right("\x1bZ2.\x7f", (0, 1));
    lands_after_right("\x1bZ2.\x7f\x1bz.\x7f", (0, 0));
}

#[track_caller]
fn lands_after_right(bytes: &str, expected: (usize, usize)) {
    assert_eq!(on("wy60", bytes).keys("<right>").cursor(), expected);
}

#[test]
fn a_keys_program_is_read_back() {
    sends("wy60,tvi925", "", &[("\x1bZ2@x\x7f\x1bZ~@", "2@x\x7f"), ("\x1bZ~@", "1@\x7f")]);
}

#[test]
fn the_950s_send_key_takes_the_letter_of_a_send() {
    types("tvi950", "<send><shift-send>", &[("\x1b016\x1b004", "\x1b6\x1b4")]);
}

#[test]
fn the_keyboard_is_locked_and_unlocked() {
    types(WYSES, "a", &[("\x0f", ""), ("\x1b#", ""), ("\x0f\x0e", "a"), ("\x1b#\x1b\"", "a")]);
    types(TELEVIDEOS, "a", &[("\x0f", "a"), ("\x1b#", ""), ("\x1b#\x1b\"", "a")]);
    types("viewpoint", "a", &[("\x04", ""), ("\x1b5", ""), ("\x04\x02", "a"), ("\x1b5\x1b6", "a")]);
}

#[test]
fn the_modes_keep_keys_from_the_host_or_change_them() {
    types(
        WYSES,
        "a<up>",
        &[("\x1bB", ""), ("\x1bB\x1bC", "a\x0b"), ("\x1be&", "A\x0b"), ("\x1be&\x1be'", "a\x0b")],
    );
    types(TELEVIDEOS, "a", &[("\x1bc", "")]);
}

#[test]
fn the_margin_bell_rings_at_its_column_and_the_bell_can_be_silenced() {
    let bells = |bench: Bench| bench.keys("a").frame().bells;
    check(
        WYSES,
        "",
        bells,
        &[
            ("\x1b= g", 0),
            ("\x1beM\x1b= g", 1),
            ("\x1beM\x1beL\x1b= g", 0),
            ("\x1beM", 0),
            ("\x1beM\x1b`J", 1),
        ],
    );
    check(WYSES, "", bells, &[("\x07", 1), ("\x1bc\\0\x07", 0), ("\x1bc\\0\x1bc\\2\x07", 1)]);
}

#[test]
fn local_edit_keeps_the_editing_keys_and_on_a_televideo_the_arrows_too() {
    types(
        WYSES,
        "<up><home><shift-home><delete-char>",
        &[("\x1bk", "\x0b\x1e"), ("\x1bk\x1bl", "\x0b\x1e\x1b{\x1bW")],
    );
    types(TELEVIDEOS, "a<up><delete-char>", &[("\x1bk", "a")]);
}

#[test]
fn a_shifted_legend_has_the_program_of_its_shifted_key() {
    types(
        WYSES,
        "<insert-line><delete-line><previous-page>",
        &[("\x1bZ18a\x7f\x1bZ16b\x7f\x1bZ1wc\x7f", "abc")],
    );
}

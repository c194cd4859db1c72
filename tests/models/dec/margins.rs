//! The VT420's side margins and column editing.

use crate::bench::{Bench, fed, table};

/// Three lines, with margins around their second to fourth columns and the cursor in the middle.
const BOX: &str = "abcde\r\nfghij\r\nklmno\x1b[?69h\x1b[1;3r\x1b[2;4s\x1b[2;3H";

#[test]
fn editing_and_scrolling_stay_between_the_margins() {
    table(
        "vt420",
        BOX,
        Bench::text,
        &[
            ("\x1b[@", "abcde|fg hj|klmno"),
            ("\x1b[P", "abcde|fgi j|klmno"),
            ("\x1b[L", "abcde|f   j|kghio"),
            ("\x1b[M", "abcde|flmnj|k   o"),
            ("\x1b['}", "ab ce|fg hj|kl mo"),
            ("\x1b['~", "abd e|fgi j|kln o"),
            ("\n\n", "aghie|flmnj|k   o"),
            ("\x1bM\x1bM", "a   e|fbcdj|kghio"),
            ("\x1b9\x1b9", "acd e|fhi j|kmn o"),
            ("\x1b6\x1b6", "a bce|f ghj|k lmo"),
            ("123", "abcde|fg12j|k3mno"),
            ("\r1", "abcde|f1hij|klmno"),
            ("\x1b[?6h1", "a1cde|fghij|klmno"),
            ("\x1b[?69l123", "abcde|fg123|klmno"),
        ],
    );
}

#[test]
fn outside_the_margins_the_editing_commands_do_nothing() {
    for command in ["[@", "[P", "[L", "[M", "['}", "['~", "[B\n"] {
        assert_eq!(
            fed("vt420", format!("{BOX}\x1b[2;5H\x1b{command}")).text(),
            "abcde|fghij|klmno",
            "{command}"
        );
    }
    assert_eq!(fed("vt420", "\x1b[2;4sabcdef").text(), "abcdef", "margins need their mode");
}

/// As the firmware has it.
#[test]
fn text_outside_the_margins() {
    table(
        "vt420",
        BOX,
        Bench::text,
        &[
            ("\x1b[4H123456", "abcde|fghij|klmno|123456"),
            ("\x1b[4;80H 1", "abcde|fghij|klmno||1"),
            ("\x1b[3;80H 1", "aghie|flmnj|k1  o"),
            ("\x1b[4h\x1b[H1", "1abce|fghij|klmno"),
        ],
    );
}

#[test]
fn lines_are_single_width_while_there_may_be_margins() {
    table(
        "vt420",
        "",
        Bench::cursor,
        &[("\x1b[?69h\x1b#6\x1b[70G", (0, 69)), ("\x1b#6\x1b[?69h\x1b[70G", (0, 69))],
    );
}

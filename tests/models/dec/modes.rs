//! Modes, as the host sets them and asks for them.

use crate::bench::{Bench, fed, table};

#[test]
fn each_mode_is_reported_as_it_was_set() {
    let private = [1, 3, 4, 5, 6, 7, 8, 18, 19, 25, 42, 64, 66, 67, 69].map(|number| format!("?{number}"));
    for mode in [2, 4, 12, 20].map(|number| number.to_string()).into_iter().chain(private) {
        let sent = fed("vt420", format!("\x1b[{mode}h\x1b[{mode}$p\x1b[{mode}l\x1b[{mode}$p")).sent();
        assert_eq!(sent, format!("\x1b[{mode};1$y\x1b[{mode};2$y"));
    }
}

#[test]
fn some_modes_stay_as_they_are() {
    table(
        "vt420",
        "\x1b[",
        Bench::sent,
        &[
            ("?61l\x1b[?61$p", "\x1b[?61;3$y"),
            ("?60h\x1b[?60$p", "\x1b[?60;4$y"),
            ("3h\x1b[3$p", "\x1b[3;2$y"),
            ("?2h\x1b[?2$p", "\x1b[?2;1$y"),
        ],
    );
}

#[test]
fn only_a_vt420_knows_the_mode_for_side_margins() {
    assert_eq!(fed("vt320", "\x1b[?69h\x1b[?69$p").sent(), "\x1b[?69;0$y");
}

#[test]
fn no_other_change_of_mode_makes_lines_single_width() {
    table("vt420", "\x1b#6\x1b[", Bench::cursor, &[("?69l\x1b[70G", (0, 39)), ("?7h\x1b[70G", (0, 39))]);
}

#[test]
fn column_mode_forbids_side_margins_again() {
    assert_eq!(fed("vt420", "\x1b[?69h\x1b[?3l\x1b[?69$p").sent(), "\x1b[?69;2$y");
}

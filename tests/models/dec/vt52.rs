//! VT52 mode.

use crate::bench::{Bench, fed, table};

const VT52: &str = "vt220 level=vt52";

#[test]
fn an_address_below_the_screen_keeps_the_line() {
    let cases = [("\x1bY7$", (23, 4)), ("\x1bY8$", (1, 4)), ("ab\x08", (1, 1))];
    table(VT52, "\n", Bench::cursor, &cases);
}

#[test]
fn the_answerback_and_the_mark_of_a_cancelled_command_are_as_ever() {
    let terminal = fed("vt220 level=vt52 answerback=ward7", "\x05a\x1b\x1ab");
    assert_eq!([terminal.sent(), terminal.text()], ["ward7", "a␦b"]);
}

#[test]
fn the_printer_has_commands_of_its_own() {
    let terminal = fed(VT52, "a\x1bWb\x1bXc");
    assert_eq!([terminal.text(), terminal.printed()], ["ac", "b"]);
}

#[test]
fn a_stray_ansi_sequence_does_not_litter_the_screen() {
    assert_eq!(fed(VT52, "a\x1b[0mb").text(), "ab");
}

#[test]
fn a_coordinate_is_never_a_line_end() {
    assert_eq!(fed("vt220 level=vt52 receive-newline=lf", "\x1bY\n$a").text(), "    a");
}

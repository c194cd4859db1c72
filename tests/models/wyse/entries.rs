//! What ncurses' entries and those of the Pick system OpenQM send, beyond DEC's tables.

use super::*;

#[test]
fn accuterms_commands_are_skipped_whole() {
    let cases = [
        ("a\x1b\x02A12\rb", "ab"),
        ("a\x1b\x02B0\rb", "ab"),
        ("a\x1b\x02<dir c:\rb", "ab"),
        ("a\x1b\x02jS,1,2,3,4,5\rb", "ab"),
        ("a\x1b\x021b", "ab"),
    ];
    shows("wy60,wy50,viewpoint,viewpoint enhanced=off", "", &cases);
    sends(TELEVIDEOS, "\x1b*", &[("x\x1b\x02A1\x1b\x03\x1bs", "A1\r")]);
}

#[test]
fn the_950_takes_a_second_percent_sign_only_at_the_end_of_line_drawing() {
    shows(
        "tvi950",
        "",
        &[("\x1b$K\x1b%%a", "─a"), ("\x1b$K\x1b%%%", "─%"), ("\x1b$K\x1b%\x1b(%", "─%"), ("5\x1b%%", "5%")],
    );
    shows("tvi925", "", &[("\x1b$K\x1b%%", "─%")]);
}

#[test]
fn the_viewpoints_home_is_the_top_for_a_host_that_uses_what_ncurses_does_not() {
    lands(
        "viewpoint",
        "",
        &[("\x10\x05\x01", (0, 0)), ("\x0b%\x01", (0, 0)), ("\x0e\x1b0Pa\x0f\x01", (0, 0))],
    );
}

#[test]
fn the_viewpoints_function_keys_end_with_cr_only_in_enhanced_mode() {
    types("viewpoint", "<f1><f9><f10><f14><f15><f16>", &[("", "\x021\r\x029\r\x02:\r\x02>\r\x02/\r\x020\r")]);
    types("viewpoint enhanced=off", "<f1><f2><shift-f1><shift-f3>", &[("", "\x021\x022\x02!\x02#")]);
}

#[test]
fn a_back_tab_reaches_the_margin_where_no_stop_was_set() {
    lands(TELEVIDEOS, "\x1b3        \x1b1", &[("\x1bI", (0, 0))]);
}

//! What a frame cannot show, and the program's listings can: which commands are known, which of the
//! user's keys is which, and how a double line is drawn.

use std::io::Write;
use std::process::{Command, Stdio};

/// The lines that `visterm ARGUMENTS` prints for `input`, out of reach of the user's config.
fn visterm(arguments: &str, input: &str) -> Vec<String> {
    let mut command = Command::new(env!("CARGO_BIN_EXE_visterm"));
    command.args(arguments.split(' ')).args(["--config", "/dev/null"]).env_clear();
    let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().expect("visterm starts");
    child.stdin.take().expect("a pipe").write_all(input.as_bytes()).expect("visterm reads");
    let output = child.wait_with_output().expect("visterm ends");
    assert!(output.status.success(), "{arguments}");
    String::from_utf8_lossy(&output.stdout).lines().map(str::to_owned).collect()
}

/// Checks that a trace finds each of `commands` where it starts, and whether it calls it unknown.
#[track_caller]
fn traces(model: &str, commands: &[&str], unknown: bool) {
    let lines = visterm(&format!("trace -m {model}"), &commands.concat());
    assert_eq!(lines.len(), commands.len(), "{lines:#?}");
    let mut offset = 0;
    for (line, command) in lines.iter().zip(commands) {
        assert!(line.trim_start().starts_with(&format!("{offset} ")), "{line}");
        assert_eq!(line.ends_with("unknown"), unknown, "{line}");
        offset += command.len();
    }
}

#[test]
fn commands_that_leave_no_mark_are_still_known() {
    traces(
        "v102",
        &[
            "\0", "\x03", "\x7f", "\x04", "\x10", "\x1b[?4h", "\x1b[?4l", "\x1b[?8h", "\x1b[?8l", "\x1b[?2h",
            "\x1b<", "\x1b[4i",
        ],
        false,
    );
}

#[test]
fn strings_and_the_modes_of_xterm_are_not_held_against_the_terminal() {
    traces("v102", &["\x1b[?1000h", "\x1b[?1049;2004l", "\x1b]a\x07", "\x1bPa\x1b\\"], false);
}

#[test]
fn commands_that_the_manual_lacks_are_unknown() {
    traces(
        "v102",
        &[
            "\x01",
            "\x1c",
            "\x1b[99h",
            "\x1b[?999h",
            "\x1b[1049h",
            "\x1b[?1049n",
            "\x1b[?25;1049l",
            "\x1b[?38h",
            "\x1b[>c",
            "\x1b[2q",
            "\x1b(\\",
            "\x1b((0",
            "\x1b[3J",
        ],
        true,
    );
    traces("vt52", &["\x1bE", "\x1b\0E", "\x1b\x7fE", "\x1b\x1bE"], true);
}

#[test]
fn a_trace_does_not_decode_what_is_meant_for_the_printer() {
    traces("v102", &["\x1b[5i", "a\x01\x1b[99h\x1b[4i", "b"], false);
}

#[test]
fn the_list_of_keys_says_which_to_press_and_what_it_sends() {
    let lines = visterm("keys -m v102", "");
    let rows: Vec<_> =
        lines.iter().map(|line| line.split_whitespace().collect::<Vec<_>>().join(" ")).collect();
    for row in [
        "pf1 F1 ESC O P ",
        "pf4 F4 ESC O S ",
        "f1 F5 ESC _ A ESC \\ ",
        "f8 F12 ESC _ H ESC \\ ",
        "shift-f1 Shift-F5 ESC _ I ESC \\ ",
        "shift-f8 Shift-F12 ESC _ P ESC \\ ",
        "del Delete DEL ",
        "up Up ESC [ A ",
    ] {
        assert!(rows.iter().any(|listed| listed.starts_with(row)), "{row}");
    }
}

#[test]
fn a_double_line_is_drawn_spread_out_with_its_rules_unbroken() {
    let lines =
        visterm("render -m v102 --format ansi --set encoding=utf8", "\x1b#6a漢\x1b(0lqoxk\x1b(B\r\nab");
    assert_eq!(lines[..2], ["a 漢  ┌───⎺⎺│ ┐", "ab"]);
}

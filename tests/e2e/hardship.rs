//! When the host, the user's terminal, the printer or the disk misbehaves: the user is told, and can quit.

use crate::user::{User, folder, from_shell, listener};

const MOST_MEGABYTES: u64 = 64;

#[test]
fn a_child_may_ask_for_a_million_reports_and_read_none() {
    let script =
        r#"stty raw -echo; yes "$(printf '\033Z')" | tr -d '\n' | head -c 2000000; printf asked; sleep 600"#;
    let mut user = User::shell("", script);
    user.sees("The host is not reading").sees("asked");
    assert!(user.peak_memory() < Some(MOST_MEGABYTES));
    assert_eq!(user.commands("q").status(), 0);
}

#[test]
fn a_terminal_that_stops_reading_holds_up_neither_the_child_nor_the_quit_key() {
    // Each turn leaves time for a frame, and together they are more than the terminal's queue holds.
    let script = "echo ready; read go; seq -f %070g 999 >lines; for n in $(seq 300); do sed s/0/$n/g lines | tail -24; done; echo >done; cat";
    let mut user = User::shell("", script);
    user.sees("ready").appetite = 0;
    user.types("\r").finds("done", "\n");
    assert!(user.peak_memory() < Some(MOST_MEGABYTES));
    assert_eq!(user.commands("q").status(), 0);
}

#[test]
#[cfg_attr(target_os = "macos", ignore = "a terminal stays open once the shell has opened /dev/tty")]
fn a_child_that_closes_its_terminal_and_lives_on_is_reported() {
    let mut user = User::shell("", "exec sleep 600 <&- >&- 2>&-");
    assert_eq!(user.sees("closed its terminal").types("x").commands("q").status(), 0);
}

#[test]
fn a_printer_command_that_dies_or_hangs_is_reported_and_its_job_kept() {
    for (command, words) in [
        ("kill -9 $$", "The printer command failed"),
        ("while [ -d \"$HOME\" ]; do sleep 1; done", "has not finished"),
    ] {
        let home = folder();
        let temporary = home.path().to_owned();
        let mut user = User::start(home, "", |visterm| {
            visterm.env("TMPDIR", temporary).args([
                "--printer-command",
                command,
                "--",
                "sh",
                "-c",
                &listener(r"\033Wjob\033X"),
            ]);
        });
        assert_eq!(user.sees(words).commands("q").sees("is saved").status(), 1);
    }
}

#[test]
#[cfg(target_os = "linux")]
fn a_full_disk_under_the_printer_or_the_recorder_is_reported() {
    let mut user = User::shell("--printer /dev/full", &listener(r"\033Wjob\033X"));
    user.sees("no space left").commands("j").finds("visterm-print-1.txt", "job");
    let mut user = User::shell("--record /dev/full", &listener(""));
    user.sees("Stopped writing /dev/full: no space left").sees("ready").types("x").finds("got", "x");
    assert_eq!(user.commands("q").status(), 1);
}

#[test]
fn a_recording_that_outgrows_its_limit_still_opens() {
    let home = folder();
    let script = "(ulimit -f 4; $V --record tape -- sh -c 'echo first; read go; seq 9999; cat'); $V render tape >screen; echo rendered $?; cat screen";
    let command = from_shell(home.path(), script);
    let mut user = User::running(home, command);
    user.sees("first").types("\r").sees("Stopped writing tape").commands("q");
    user.until("the recording's screen", |user| crate::user::has(user, "rendered 0"));
}

#[test]
fn the_quit_key_works_in_a_window_of_any_size() {
    for (cols, rows) in [(0, 0), (1, 1), (u16::MAX, 1)] {
        let mut user = User::shell("", &listener(""));
        user.sees("ready").resize(cols, rows).commands("?").types("x\x03").commands("o").commands("[");
        assert_eq!(user.commands("q").status(), 0);
    }
}

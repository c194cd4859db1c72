//! A program on a pty: what it is given, what it is sent, and every way out.

use nix::sys::signal::Signal;

use crate::user::{User, folder, listener};

#[test]
fn the_child_gets_the_old_terminal_and_nothing_of_the_new() {
    let script =
        "echo $TERM $(stty size) [$COLORTERM$LINES] $(ls $TERMINFO/v); stty -a | grep -o ' erase = ..'; cat";
    let mut user = User::start(folder(), "", |command| {
        command.env("COLORTERM", "truecolor").env("LINES", "50").args(["--", "sh", "-c", script]);
    });
    user.sees("vi200 24 80 [] vi200").sees("erase = ^H").sees("Ctrl-] q quit");
    User::shell("--term vt52", "echo $TERM [$TERMINFO]; cat").sees("vt52 []");
}

#[test]
fn the_status_is_the_childs_and_its_last_screen_stays() {
    let mut user = User::shell("", "echo goodbye; exit 7");
    assert_eq!(user.status(), 7);
    assert!(user.is_restored() && user.screen().starts_with("goodbye\n"));
    assert_eq!(User::shell("", "kill -9 $$").status(), 137);
    assert_eq!(User::start(folder(), "-- ./nowhere", |_| ()).sees("cannot run ./nowhere").status(), 127);
    assert_eq!(User::start(folder(), "-- /", |_| ()).status(), 126);
}

#[test]
fn control_codes_pass_unchanged_but_for_the_prefix_and_backspace() {
    let codes: Vec<u8> = (0..0x20).filter(|code| ![0x1b, 0x1d].contains(code)).collect();
    let mut user = User::shell("", &listener(""));
    user.sees("ready").types(&codes).types("\x7f\x1d\x1d\x1b:wq\x1b[A\x1b");
    user.finds("got", [&codes[..], b"\x08\x1d\x1b:wq\x1bA\x1b"].concat());
}

#[test]
fn the_keypad_follows_the_host() {
    let mut user = User::shell("", &listener(r"\033="));
    user.sees("ready").types("\x1bOw").commands("8").finds("got", "\x1b?w\x1b?x");
    assert!(user.seen.windows(2).any(|pair| pair == b"\x1b="));
}

#[test]
fn the_prefix_can_be_changed_or_turned_off() {
    User::shell("--prefix none", &listener("")).sees("ready").commands("q").finds("got", "\x1dq");
    assert_eq!(User::shell("--prefix ctrl-a", "cat").sees("Ctrl-A q quit").types("\x01q").status(), 0);
}

#[test]
fn a_megabyte_paste_arrives_whole_while_output_is_drawn() {
    let text: String = (0..100_000).map(|n| format!("line {n:05}\n")).collect();
    let mut user = User::shell("", "stty raw -echo; printf ready; tee got");
    user.sees("ready").types(format!("\x1b[200~{text}\x1b[201~")).sees("line 99999");
    user.finds("got", text.replace('\n', "\r"));
}

#[test]
fn ctrl_c_stops_a_flood() {
    assert_eq!(User::shell("", "exec yes").sees("y\ny\n").types("\x03").status(), 130);
}

#[test]
fn a_signal_restores_the_terminal() {
    for signal in [Signal::SIGTERM, Signal::SIGHUP] {
        let mut user = User::shell("", &listener(""));
        assert_eq!(user.sees("ready").signal(signal).status(), 128 + signal as i32);
        assert!(user.is_restored());
    }
}

#[test]
fn suspending_gives_the_terminal_back_until_the_job_goes_on() {
    let mut user = User::shell("", &listener(""));
    user.sees("ready").commands("z").until("the user's own terminal", |user| user.is_restored());
    // The job restores the terminal a moment before it stops.
    user.until("the screen again", |user| user.signal(Signal::SIGCONT).screen().contains("ready"));
    user.types("a").finds("got", "a");
}

#[test]
fn when_the_window_closes_the_child_is_hung_up() {
    let mut user =
        User::shell("", "trap 'echo hup >got; exit' HUP; echo ready; while :; do sleep 1 & wait; done");
    assert_eq!(user.sees("ready").closes_the_window().status(), 129);
    user.finds("got", "hup\n");
}

#[test]
fn a_small_window_pans_and_any_size_is_survived() {
    let mut user = User::shell("", &listener(r"top\033Y7h"));
    user.sees("ready").resize(40, 10).sees("panning").sees("ready");
    user.resize(1, 1).types("a").finds("got", "a").resize(0, 0).types("b").finds("got", "ab");
    user.resize(100, 30).sees("top");
}

#[test]
fn the_visual_102_has_pf_keys_on_f1_to_f4_and_its_own_on_the_rest() {
    User::shell("-m v102", &listener(""))
        .sees("ready")
        .types("\x1bOP\x1b[15~\x1b[24;2~")
        .finds("got", "\x1bOP\x1b_A\x1b\\\x1b_P\x1b\\");
}

#[test]
fn the_childs_window_follows_132_columns() {
    let mut user = User::shell("-m v102", r"printf '\033[?3h\033#6wide\n'; read go; stty size; cat");
    user.sees("w i d e").sees("smaller than 132x24").types("\r").sees("24 132");
}

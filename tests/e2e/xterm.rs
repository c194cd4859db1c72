//! Real keys and a real wheel, in xterm on a virtual X server.

use std::io::{BufRead, BufReader};
use std::process::{Child, Command, Stdio};
use std::time::{Duration, Instant};

use nix::sys::signal::{Signal, kill};
use nix::unistd::Pid;

use crate::user::{at_home, folder};

struct Window {
    server: Child,
    xterm: Child,
    display: String,
    folder: tempfile::TempDir,
}

impl Window {
    /// Runs visterm with a host that writes `output`. After it, the shell keeps what it gets in `after`.
    fn open(options: &str, output: &str) -> Self {
        let mut server = Command::new("Xvfb");
        server.args(["-displayfd", "1", "-nolisten", "tcp"]).stdout(Stdio::piped()).stderr(Stdio::null());
        let mut server = server.spawn().expect("Xvfb");
        let number = BufReader::new(server.stdout.take().expect("a pipe")).lines().next();
        let (display, folder) = (format!(":{}", number.expect("a display").expect("a line")), folder());
        let host = format!("stty raw -echo; printf '{output}'; cat >got");
        let script =
            format!(r#""$0" {options} -- sh -c "$1"; stty raw; printf '\033[?1049h\033[c'; cat >after"#);
        let mut xterm = at_home(folder.path(), "xterm");
        xterm.args(["-xrm", "*alternateScroll: true", "-geometry", "80x25+0+0", "-e", "sh", "-c", &script]);
        let xterm = xterm.args([env!("CARGO_BIN_EXE_visterm"), &host]).env("DISPLAY", &display).spawn();
        let window = Self { server, xterm: xterm.expect("xterm"), display, folder };
        window.until("mousemove 50 50 key x", "got", "x");
        window
    }

    fn act(&self, actions: &str) {
        let status = Command::new("xdotool").args(actions.split(' ')).env("DISPLAY", &self.display).output();
        assert!(status.expect("xdotool").status.success());
    }

    /// Repeats `actions` until `file` ends with `ending`.
    fn until(&self, actions: &str, file: &str, ending: &str) -> &Self {
        let (path, deadline) = (self.folder.path().join(file), Instant::now() + Duration::from_secs(60));
        let got = || std::fs::read_to_string(&path).unwrap_or_default();
        while !got().ends_with(ending) {
            assert!(Instant::now() < deadline, "{file} has {:?}, which does not end with {ending:?}", got());
            self.act(actions);
        }
        self
    }

    /// Does `actions` once, between two keys that mark where their bytes begin and end.
    fn sends(&self, actions: &str, file: &str, bytes: &str) -> &Self {
        ["key a", actions, "key z"].into_iter().for_each(|actions| self.act(actions));
        self.until("getmouselocation --shell", file, &format!("a{bytes}z"))
    }
}

impl Drop for Window {
    fn drop(&mut self) {
        for child in [&mut self.xterm, &mut self.server] {
            let _ = kill(Pid::from_raw(child.id().cast_signed()), Signal::SIGTERM);
            let _ = child.wait();
        }
    }
}

#[test]
#[ignore = "needs xterm, Xvfb and xdotool"]
fn the_keypad_sends_its_own_codes() {
    let window = Window::open("-m v102", r"\033=");
    window.act("key Num_Lock");
    // 79 is the keypad's 7.
    window.until("key 79", "got", "\x1bOw").sends(
        "key KP_Enter shift+KP_Enter KP_Subtract",
        "got",
        "\x1bOM\x1bOM\x1bOm",
    );
}

#[test]
#[ignore = "needs xterm, Xvfb and xdotool"]
fn shifted_function_keys_are_the_old_shifted_keys_and_menu_is_nothing() {
    let keys = "key F1 shift+F1 shift+F3 shift+F12 Menu";
    Window::open("-m tvi924", "").sends(keys, "got", "\x01@\r\x01`\r\x01b\r\x01k\r");
}

#[test]
#[ignore = "needs xterm, Xvfb and xdotool"]
fn the_wheel_types_nothing_until_the_prefix_quits() {
    let window = Window::open("-m adm3a --prefix ctrl-5", "");
    window.sends("click 4 click 5", "got", "").act("key ctrl+5 q");
    window.until("getmouselocation --shell", "after", "c").sends("click 5", "after", &"\x1b[B".repeat(5));
}

#[test]
#[ignore = "needs xterm, Xvfb and xdotool"]
fn alt_sends_escape_first_until_the_exit() {
    let window = Window::open("-m v102 --prefix alt-p", "");
    window.sends("key alt+x", "got", "\x1bx").act("key alt+p q");
    // Left to itself, xterm sets bit 7.
    window.until("getmouselocation --shell", "after", "c").sends("key alt+x", "after", "ø");
}

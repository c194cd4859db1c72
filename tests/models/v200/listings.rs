//! What no screen shows, through the program's own listings.

use std::io::Write;
use std::process::{Command, Stdio};

/// The lines that `visterm ARGS` prints, with single spaces between their words.
fn listing(args: &str, input: &[u8]) -> Vec<String> {
    let mut child = Command::new(env!("CARGO_BIN_EXE_visterm"))
        .args(args.split(' '))
        .env_clear()
        .env("HOME", env!("CARGO_TARGET_TMPDIR"))
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .expect("visterm starts");
    child.stdin.take().expect("a pipe").write_all(input).expect("it reads");
    let out = String::from_utf8(child.wait_with_output().expect("it ends").stdout).expect("text");
    out.lines().map(|line| line.split_whitespace().collect::<Vec<_>>().join(" ")).collect()
}

#[test]
fn each_mode_has_its_own_names_and_terminfo_entry() {
    let models = listing("models", b"");
    for (name, alias, term, mode) in [
        ("v200", "vi200", "vi200", "VT52+"),
        ("v200-adds", "adds520", "regent25", "ADDS 520+"),
        ("v200-hz1500", "hz1500", "hz1500", "Hazeltine 1500+"),
        ("v200-adm3a", "adm3a", "adm3a", "ADM-3A+"),
    ] {
        let start = format!("{name} {alias} {term} ");
        assert!(models.iter().any(|line| line.starts_with(&start) && line.contains(mode)), "{name}");
        let entry = listing(&format!("terminfo -m {name}"), b"");
        assert!(entry.iter().any(|line| line.starts_with(&format!("{term}|"))), "{name}");
    }
}

#[test]
fn the_list_of_keys_says_what_each_sends() {
    let keys = listing("keys -m hz1500", b"");
    let sends = |key, codes| keys.iter().any(|line| line.starts_with(key) && line.contains(codes));
    assert!(sends("f0 ", "ESC P") && sends("up ", "~ FF"));
    assert!(!sends("home ", "~") && !sends("clear-page ", "~"));
}

#[test]
fn a_trace_tells_unknown_commands_from_those_that_do_nothing() {
    let unknown = |model, bytes| {
        let lines = listing(&format!("trace -m {model}"), bytes);
        lines.iter().map(|line| line.ends_with("unknown")).collect::<Vec<_>>()
    };
    assert_eq!(unknown("v200", b"\0\x1b|\x1b!\x01"), [false, false, true, true]);
    assert_eq!(unknown("hz1500", b"~{~H"), [false, true]);
}

//! The transcript, what the palette starts and stops, and saving the scrollback.

use std::os::unix::fs::PermissionsExt;

use crate::programs::models;
use crate::user::{User, finish, folder, run, visterm};

fn transcript(options: &str, bytes: &str) -> String {
    run(&format!("render --format transcript {options}"), bytes).out
}

fn numbers(count: usize) -> String {
    (1..=count).map(|n| format!("{n}\n")).collect()
}

#[test]
fn every_model_keeps_each_line_once_without_a_scrollback() {
    let text = numbers(3000).replace("7\n", "7\n\n") + "end\n";
    for model in models() {
        let options = format!("{model} --set scrollback=0");
        assert!(transcript(&options, &text.replace('\n', "\r\n")) == text, "{model}");
    }
}

#[test]
fn a_page_is_written_when_it_is_cleared() {
    let ansi = ["\x1b[2J\x1b[H", "\x1b[H\x1b[J", "\x1bc", "\x1b[?3h"];
    let clears: [(&str, &[&str]); 4] = [
        ("v102", &ansi),
        ("v400", &ansi),
        ("v200", &["\x1bv", "\x1bH\x1bJ"]),
        ("tvi924", &["\x1a", "\x1b*0", "\x1e\x1bY"]),
    ];
    for (model, clears) in clears {
        for clear in clears {
            let bytes = format!("one\r\n\r\ntwo{clear}{clear}three");
            assert_eq!(
                transcript(&format!("-m {model}"), &bytes),
                "one\n\ntwo\nthree\n",
                "{model} {clear:?}"
            );
        }
    }
}

#[test]
fn lines_that_are_out_of_sight_in_memory_come_before_the_cleared_page() {
    let bytes = numbers(40).replace('\n', "\r\n") + "\x1b[H\x1b[Jend";
    assert_eq!(transcript("-m v400", &bytes), numbers(40) + "end\n");
}

#[test]
fn edits_are_applied_and_invisible_text_stays_so() {
    assert_eq!(transcript("-m v102", "10% done\r\x1b[K\x1b[1m99\x080%"), "90%\n");
    assert_eq!(transcript("-m tvi924", "a\x1bG1secret\x1bG0b").replace(' ', ""), "ab\n");
}

#[test]
fn deleting_the_top_line_of_a_full_page_is_a_scroll() {
    for (model, home, delete) in [
        ("v102", "\x1b[H", "\x1b[M"),
        ("v400", "\x1b[H", "\x1b[M"),
        ("v200", "\x1bH", "\x1bM"),
        ("wy60", "\x1e", "\x1bR"),
    ] {
        let (options, page) = (format!("-m {model}"), numbers(23).replace('\n', "\r\n"));
        assert_eq!(transcript(&options, &(page.clone() + home + &delete.repeat(20))), numbers(23), "{model}");
        assert_eq!(
            transcript(&options, &format!("{page}{home}\n{delete}")),
            numbers(23).replacen("2\n", "", 1)
        );
        assert_eq!(transcript(&options, &format!("wrong\r\nright{home}{delete}")), "right\n", "{model}");
    }
}

#[test]
fn a_script_appends_to_a_private_transcript() {
    let home = folder();
    for _ in 0..2 {
        finish(&mut visterm(home.path(), "script --transcript t - -- seq 100"), "wait exit");
    }
    let path = home.path().join("t");
    assert_eq!(std::fs::read_to_string(&path).unwrap(), numbers(100).repeat(2));
    assert_eq!(path.metadata().unwrap().permissions().mode() & 0o777, 0o600);
}

#[test]
#[cfg(target_os = "linux")]
fn a_script_whose_transcript_is_lost_fails() {
    let done = run("script --transcript /dev/full - -- echo hello", "wait exit");
    assert!(done.status == 1 && done.err.contains("/dev/full: no space left"), "{}", done.err);
}

#[test]
fn the_palette_starts_and_stops_a_transcript_a_log_and_a_recording() {
    let mut user = User::shell("", "stty raw -echo; printf 'one\\r\\ntwo'; cat");
    user.sees("two");
    for name in ["transcript", "log", "record"] {
        user.commands("?").types(format!("{name}\r")).sees(&format!("visterm-{name}"));
    }
    user.commands("t").sees("TRANSCRIPT LOG REC").types("!").sees("two!");
    for name in ["transcript", "log", "record"] {
        user.commands("?").types(format!("{name}\r")).sees(&format!("Stopped the {name}"));
    }
    user.finds("visterm-transcript-1.txt", "one\ntwo!\n").finds("visterm-log-1.log", "!");
    let replayed = finish(&mut visterm(user.folder.path(), "render visterm-recording-1.jsonl"), "");
    assert_eq!(replayed.out.trim_end(), "one\ntwo!");
}

#[test]
fn in_the_scrollback_w_saves_all_of_it() {
    let mut user = User::shell("", "seq 100; cat");
    user.sees("100").commands("[").types("w").finds("visterm-scrollback-1.txt", numbers(100));
    user.commands("[").commands("w").finds("visterm-scrollback-2.txt", numbers(100));
    user.commands("?").types("save-scrollback\r").finds("visterm-scrollback-3.txt", numbers(100));
}

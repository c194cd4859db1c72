//! Recording, and the tools that read a recording or bare bytes.

use std::io::{BufRead, BufReader, Write};
use std::os::unix::fs::PermissionsExt;
use std::process::Stdio;

use nix::sys::signal::Signal;

use crate::user::{User, finish, folder, listener, run, visterm};

/// A recording of format 1, as `docs/recording.md` gives it. Every later release must open it.
const FORMAT_1: &str = r#"{"format":"visterm-recording","version":1,"model":"tvi924","settings":{"charset":"german"}}
{"t":0.1,"host":"\u001b=!![ein\u00b1"}
{"t":0.2,"set":["charset","us"]}
{"t":0.3,"host":"[\u001bB"}
{"t":0.4,"typed":"x"}
{"t":0.5,"key":"down"}
{"t":0.6,"model":"v102"}
{"t":0.7,"host":"\u001b[3Hend"}
"#;

#[test]
fn a_recording_brings_its_model_its_settings_and_their_changes() {
    assert!(run("render", FORMAT_1).out.starts_with("\n Äein1[x\nend\n"));
    assert!(run("render --set charset=us", FORMAT_1).out.starts_with("\n [ein1[x\n"));
}

#[test]
fn a_recording_that_is_cut_anywhere_opens_and_a_later_format_is_refused() {
    for length in (0..FORMAT_1.len()).step_by(23) {
        assert_eq!(run("render", &FORMAT_1[..length]).status, 0, "{length}");
    }
    assert!(run("render", &FORMAT_1[..FORMAT_1.len() - 5]).err.contains("line 8 is cut off"));
    assert!(run("render", &FORMAT_1[..50]).err.contains("line 1 is cut off"));
    assert!(run("render", FORMAT_1.replace(":1,", ":2,")).err.contains("later format"));
}

#[test]
fn a_recording_that_an_editor_saved_opens_or_says_why_not() {
    let reordered = FORMAT_1.replacen(
        r#""format":"visterm-recording","version":1"#,
        r#""version": 1, "format": "visterm-recording""#,
        1,
    );
    for edited in [reordered, format!("\u{feff}{FORMAT_1}"), FORMAT_1.replace('\n', "\r\n")] {
        assert!(run("render", edited).out.starts_with("\n Äein1[x\nend\n"));
    }
    let utf16: Vec<_> = format!("\u{feff}{FORMAT_1}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert!(run("render", utf16).err.contains("saved as UTF-16"));
    assert!(run("render", "{\"a\":1}\r\nb").out.starts_with("{\"a\":1}\nb\n"));
}

#[test]
fn a_recording_is_private_has_no_keys_survives_a_kill_and_is_not_overwritten() {
    let mut user = User::shell("-m v102 --record tape --log bytes", &listener(r"\033[3;3H"));
    user.sees("ready")
        .types("hunter2")
        .finds("got", "hunter2")
        .commands("o")
        .types("reverse\r")
        .sees("reverse-video           on");
    user.signal(Signal::SIGKILL).finds("bytes", "\x1b[3;3Hready");
    let (folder, path) = (user.folder.path(), user.folder.path().join("tape"));
    assert_eq!(path.metadata().unwrap().permissions().mode() & 0o777, 0o600);
    assert!(!std::fs::read_to_string(&path).unwrap().contains("typed"));
    let json = finish(&mut visterm(folder, "render --format json tape"), "").out;
    assert!(json.contains("\"  ready\"") && json.contains("reverse"));
    assert!(finish(&mut visterm(folder, "script --record tape -- true"), "").err.contains("--overwrite"));
    assert_eq!(
        finish(&mut visterm(folder, "script --record tape --overwrite --record-keys -- cat"), "type \"k\"")
            .status,
        0
    );
    assert!(std::fs::read_to_string(&path).unwrap().contains(r#""typed":"k""#));
}

#[test]
fn a_run_that_cannot_start_leaves_the_old_recording() {
    let folder = folder();
    std::fs::write(folder.path().join("tape"), FORMAT_1).unwrap();
    for (rest, words) in [
        ("-- ./absent", "absent"),
        ("--log ./tape -- true", "--record and --log both name tape"),
        ("--printer tape -- true", "--record and --printer both name tape"),
    ] {
        let failed =
            finish(&mut visterm(folder.path(), &format!("script --overwrite --record tape {rest}")), "");
        assert!(failed.status != 0 && failed.err.contains(words), "{}", failed.err);
        assert_eq!(std::fs::read_to_string(folder.path().join("tape")).unwrap(), FORMAT_1);
    }
}

#[test]
fn replay_steps_and_plays_to_the_end() {
    let folder = folder();
    std::fs::write(folder.path().join("bytes"), "one\r\ntwo\r\nthree").unwrap();
    let mut user = User::start(folder, "replay --paused --speed 100 bytes", |_| ());
    assert!(!user.sees("Paused").types(".").sees("one").screen().contains("two"));
    assert_eq!(user.types(" ").sees("one\ntwo\nthree").status(), 0);
}

#[test]
fn an_asciicast_plays_to_the_same_screen() {
    let cast = run("render --format asciicast", FORMAT_1).out;
    let mut lines = cast.lines().map(|line| serde_json::from_str::<serde_json::Value>(line).unwrap());
    assert_eq!(lines.next().unwrap(), serde_json::json!({"version": 2, "width": 80, "height": 25}));
    let mut player = avt::Terminal::new(80, 25).unwrap();
    lines.for_each(|event| player.feed(event[2].as_str().unwrap()));
    assert_eq!(player.screen().row(1).unwrap().text().trim_end(), " Äein1[x");
}

#[test]
fn trace_gives_each_command_its_offset_bytes_and_meaning() {
    let lines = run("trace -m v102", "hi\x1b[2;3H\x1b[?25l\x1b[").out;
    let words: Vec<_> =
        lines.lines().map(|line| line.split_whitespace().collect::<Vec<_>>().join(" ")).collect();
    assert_eq!(
        words,
        [
            "0 hi Text \"hi\"",
            "2 ESC [ 2 ; 3 H Address row: 1, col: 2",
            "8 ESC [ ? 2 5 l unknown",
            "14 ESC [ unfinished"
        ]
    );
    let json: serde_json::Value = serde_json::from_str(&run("trace --json", "\x1bi").out).unwrap();
    assert_eq!(
        json,
        serde_json::json!({"offset": 0, "length": 2, "bytes": "\x1bi", "command": "InsertCharacter", "arguments": "On"})
    );
}

#[test]
fn trace_gives_arguments_in_plain_form() {
    for (model, stream, meaning) in [
        ("v200", "\x1bY!#", "Address row: 1, col: 3"),
        ("tvi924", "\x1b-1!#", "at: (row: 1, col: 3)"),
        ("tvi924", "\x1bG0", "VisualAttribute None"),
        ("tvi924", "\x1bf(Hi)\x19", "LoadMessage \"(Hi)\""),
        ("v102", "Some(text) [65]", "Text \"Some(text) [65]\""),
    ] {
        let line = run(&format!("trace -m {model}"), stream).out;
        assert!(line.trim_end().ends_with(meaning), "{line}");
    }
}

#[test]
fn trace_follows_a_pipe_that_stays_open() {
    let folder = folder();
    let mut child =
        visterm(folder.path(), "trace").stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    child.stdin.as_mut().unwrap().write_all(b"\x1bi").unwrap();
    let line = BufReader::new(child.stdout.take().unwrap()).lines().next().unwrap().unwrap();
    assert!(line.contains("InsertCharacter") && child.wait().unwrap().success());
}

#[test]
fn detect_puts_the_best_fit_first_and_says_when_it_cannot_tell() {
    for (stream, model) in [
        ("~\x1c~\x11\x05\x05hi", "v200-hz1500"),
        ("\x1b*0\x1b=!!\x1bG4hi", "tvi924"),
        ("\x1b[7s\x1b[1Q\x1b[H", "v400"),
        ("\x1d/q(B4c3K", "v102-graphics"),
    ] {
        assert!(run("detect", stream).out.starts_with(&format!("{model} ")), "{model}");
    }
    assert!(
        run("detect", "\x1bH\x1bJ")
            .out
            .lines()
            .next()
            .unwrap()
            .contains("cannot tell it apart from v200-adds")
    );
    assert!(run("detect", "see ~/notes ✛\r\n").out.starts_with("plain text"));
}

#[test]
fn detect_distrusts_commands_that_print_or_clear_and_screens_of_litter() {
    let rows = |line: &dyn Fn(char) -> String| ('!'..='4').map(line).collect::<String>();
    let first = |stream: String| run("detect", &stream).out.lines().next().unwrap().to_owned();
    // To a Viewpoint, the Heath's reverse video is a print job.
    assert!(first(rows(&|row| format!("\x1bY{row} \x1bpsome\x1bq words\x1bK"))).starts_with("h19 "));
    // To a TeleVideo, the Kaypro's erase takes the whole line.
    assert!(first(rows(&|row| format!("\x1b={row} \x1bB1some\x1bC1 words\x18"))).starts_with("kaypro "));
    // The column comes first, as on none of ours.
    assert!(first(rows(&|row| format!("\x1b=H{row}some words\x1bT"))).contains("unsure"));
    assert!(!first(rows(&|row| format!("\x1b={row}Hsome words\x1bT"))).contains("unsure"));
}

#[test]
fn the_bar_counts_unknown_commands_and_suggests_detect() {
    User::shell("-m v102", &listener(r"\033Q\033Q")).sees("2 unknown");
    User::shell("-m v102", &listener(&r"\033Q".repeat(20))).sees("visterm detect");
}

#[test]
#[ignore = "needs vim, less, nano, dialog and ncurses-term"]
fn detect_knows_real_programs_under_each_stock_entry() {
    let entries = [
        ("vi200", "v200"),
        ("vt52", "v102-vt52"),
        ("adm3a", "v200-adm3a"),
        ("hz1500", "v200-hz1500"),
        ("vi300", "v400"),
        ("vt102", "v102"),
        ("tvi924", "tvi924"),
        ("wy60", "wy60"),
        ("wy50", "wy50"),
        ("tvi950", "tvi950"),
        ("tvi925", "tvi925"),
        ("tvi910", "tvi910"),
        ("viewpoint", "viewpoint"),
        ("vt220", "vt220"),
        ("vt320", "vt320"),
        ("vt420", "vt420"),
        ("scoansi", "scoansi"),
        ("at386", "at386"),
        ("ansi", "ansi-bbs"),
        ("h19", "h19"),
        ("kaypro", "kaypro"),
    ];
    let programs = ["vim -u NONE -N -n text", "less -d text", "nano -I text", "dialog --textbox text 15 40"];
    let mut tally = std::collections::BTreeMap::new();
    for ((term, model), program) in
        entries.into_iter().flat_map(|entry| programs.map(|program| (entry, program)))
    {
        let folder = folder();
        let mut script =
            visterm(folder.path(), &format!("script -m {model} --term {term} --record tape - -- sh -c"));
        script.arg(format!("seq -f 'line %g' 100 >text; {program}"));
        assert_eq!(
            finish(&mut script, "wait \"line 9\"\nkey down down\ntype \" \"\nwait quiet").status,
            0,
            "{term} {program}"
        );
        let ranking = finish(&mut visterm(folder.path(), "detect tape"), "").out;
        let best: Vec<_> = ranking.lines().next().unwrap().split([' ', ',', ';']).collect();
        let is_unsure = best.contains(&"unsure:");
        assert!(best.contains(&model) || best[0] == "plain" || is_unsure, "{term} {program}:\n{ranking}");
        let outcome = match (best[0], best.contains(&"cannot")) {
            ("plain", _) => "plain text",
            _ if is_unsure && best.contains(&model) => "named, and unsure",
            _ if is_unsure => "not named, and unsure",
            (_, false) => "first, alone",
            (first, true) if first == model => "first, among equals",
            _ => "named as an equal of the first",
        };
        *tally.entry(outcome).or_insert(0) += 1;
    }
    println!("{tally:?}");
}

#[test]
fn a_recording_keeps_the_end_of_a_wait_and_a_reset() {
    let host = r"printf '\033Fold'; read a; printf 'top\033]'; read a; printf '0;b\007c'; cat";
    let mut user = User::shell("--record tape --printer paper", &format!("stty -echo; {host}"));
    user.sees("GRAPHICS").commands("r").types("\r").finds("paper", "top").types("\r").sees("top0;bc");
    user.commands("q").status();
    let shown = |command| finish(&mut visterm(user.folder.path(), command), "").out;
    assert_eq!(shown("render tape").trim_end(), "top0;bc");
    assert!(shown("trace tape").contains("PrintPage"));
}

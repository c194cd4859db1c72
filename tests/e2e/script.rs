//! `script`.

use std::io::{BufRead, BufReader, Write};
use std::process::Stdio;

use crate::user::{Finished, finish, folder, visterm};

pub fn script(options: &str, lines: &str, host: &str) -> Finished {
    finish(
        visterm(folder().path(), &format!("script {options} - -- sh -c")).arg(host).env("PIN", "1234"),
        lines,
    )
}

#[test]
fn a_dialogue_is_waited_for_typed_and_shown() {
    let lines = "# log in\nwait \"name: \"\ntype \"a \\\"b\\\"\"\nkey return\nwait \"pin\" at 1 0\nwait cursor 1 5\nsecret PIN\nkey return\nwait exit\nscreen\nread 2 3 4\ncursor";
    let done = script(
        "",
        lines,
        r#"printf 'name: '; read a; stty -echo; printf 'pin: '; read b; echo; echo "hi $a $b"; exit 3"#,
    );
    assert_eq!(done.out, format!("name: a \"b\"\npin:\nhi a \"b\" 1234{}a \"b\n3 0\n", "\n".repeat(22)));
    assert_eq!(done.status, 3);
}

#[test]
fn a_wait_that_times_out_gives_its_line_and_the_screen() {
    let failed = script("--timeout 1", "wait \"here\"\nwait \"never\"", "echo here; cat");
    assert!(
        failed.status == 1
            && failed.err.contains("line 2: wait \"never\": timed out")
            && failed.err.contains("\nhere"),
        "{}",
        failed.err
    );
}

#[test]
fn a_mistake_in_a_file_is_reported_before_anything_runs() {
    let folder = folder();
    for (line, words) in [
        ("wiat \"x\"", "did you mean wait?"),
        ("type \"x", "not closed"),
        ("key retrun", "did you mean return?"),
        ("key page-down", "the v200 keyboard has no page-down key"),
        ("key suspend", "not a key"),
        ("read 1", "write it as"),
        ("secret NONE", "not set"),
    ] {
        std::fs::write(folder.path().join("steps"), format!("screen\n{line}\n")).unwrap();
        let failed = finish(&mut visterm(folder.path(), "script steps -- touch ran"), "");
        assert!(
            failed.status == 2 && failed.err.contains("steps, line 2") && failed.err.contains(words),
            "{}",
            failed.err
        );
        assert!(failed.out.is_empty() && !folder.path().join("ran").exists());
    }
}

#[test]
fn a_key_map_holds_as_in_a_live_run() {
    let host = "stty raw -echo; printf '>'; head -c 2 | od -An -tx1";
    let done = script("--keymap wordstar", "wait \">\"\nkey up page-up\nwait exit\nread 0 0 9", host);
    assert_eq!(done.out, "> 05 12\n");
}

#[test]
fn a_script_that_loses_its_reader_fails() {
    let folder = folder();
    let mut command = visterm(folder.path(), "script - -- cat");
    let mut child =
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    drop(child.stdout.take());
    // Another test's child may hold the pipe for a moment, between its fork and its exec.
    let mut input = child.stdin.take().unwrap();
    while writeln!(input, "screen").is_ok() {}
    let failed = child.wait_with_output().unwrap();
    assert_eq!(failed.status.code(), Some(1));
    assert!(String::from_utf8_lossy(&failed.stderr).contains("screen: cannot write the output"));
}

#[test]
fn a_forms_fields_are_listed_and_typing_waits_for_the_keyboard() {
    let host = r"stty raw -echo; printf '\033h\033u\0334No\0333 17\0334 Name\0333Jones\033m\033Y \042\033l'; head -c 12 | tr '\t\r' '<>'; cat";
    let done = script("", "wait \"Jones\"\ntype \"4\"\nfields\nkey send\nwait \"<417<Jones<>\"", host);
    let fields: serde_json::Value = serde_json::from_str(&done.out).unwrap();
    assert_eq!(fields[0], serde_json::json!({"row": 0, "col": 2, "len": 3, "label": "No", "text": "417"}));
    assert_eq!((&fields[1]["label"], &fields[1]["text"]), (&"Name".into(), &"Jones".into()));
}

#[test]
fn another_program_can_drive_it_a_line_at_a_time() {
    let folder = folder();
    let mut child = visterm(folder.path(), "script --ack - -- cat")
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    let (mut input, mut answers) =
        (child.stdin.take().unwrap(), BufReader::new(child.stdout.take().unwrap()).lines());
    for (command, answer) in
        [("type \"hi\"", "ok"), ("wait \"hi\"", "ok"), ("png \"shot.png\"", "ok"), ("read 0 0 9", "hi")]
    {
        writeln!(input, "{command}").unwrap();
        assert_eq!(answers.next().unwrap().unwrap(), answer);
    }
    drop(input);
    assert!(child.wait().unwrap().success());
    assert!(std::fs::read(folder.path().join("shot.png")).unwrap().starts_with(b"\x89PNG"));
}

#[test]
fn the_worked_example_pulls_two_orders() {
    let (folder, example) = (folder(), concat!(env!("CARGO_MANIFEST_DIR"), "/examples/orders"));
    let words = [&format!("{example}/pull.txt"), "--", "sh", &format!("{example}/host.sh")];
    let pulled = finish(visterm(folder.path(), "script").args(words), "").out;
    let customer = |line| serde_json::from_str::<serde_json::Value>(line).unwrap()[1]["text"].clone();
    assert_eq!(pulled.lines().map(customer).collect::<Vec<_>>(), ["Acme Tooling", "Harbour Marine"]);
}

#[test]
fn a_cursor_that_is_out_of_sight_is_given_on_the_nearest_row() {
    assert_eq!(script("-m v400 --set pages=3", "wait exit\ncursor", r"printf '\033[30;5f'").out, "23 4\n");
}

#[test]
fn a_script_can_send_a_long_break_and_drop_dtr() {
    let host = "stty brkint; trap 'echo broken' INT; echo ready; while :; do sleep 0.1; done";
    let done = script("", "wait \"ready\"\nkey long-break\nwait \"broken\"\nkey drop-dtr\nwait exit", host);
    assert_eq!(done.status, 128 + nix::libc::SIGHUP, "{}", done.err);
}

#[test]
fn a_files_name_may_start_at_home() {
    let home = folder();
    std::fs::write(home.path().join("in"), "typed").unwrap();
    let lines = "upload text \"~/in\"\nwait \"typed\"\npng \"~/shot.png\"";
    assert_eq!(finish(&mut visterm(home.path(), "script - -- cat"), lines).status, 0);
    assert!(home.path().join("shot.png").exists());
}

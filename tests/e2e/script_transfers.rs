//! A script's `upload`, `download` and `lend`.

use crate::script::script;
use crate::user::{finish, folder, visterm};
use crate::xmodem::every_byte;

#[test]
fn a_text_file_is_typed() {
    let folder = folder();
    std::fs::write(folder.path().join("note"), "one\ntwo\n").unwrap();
    let done = finish(
        visterm(folder.path(), "script - -- sh -c").arg("head -n 2 >got"),
        "upload text \"note\"\nwait exit",
    );
    assert_eq!(
        (done.status, std::fs::read_to_string(folder.path().join("got")).unwrap().as_str()),
        (0, "one\ntwo\n")
    );
}

#[test]
fn a_lent_command_talks_to_the_host_and_the_script_goes_on() {
    let done =
        script("", "lend \"echo hello\"\nkey return\nwait \"got hello\"", "read a; read b; echo got $a");
    assert_eq!((done.status, done.err.as_str()), (0, ""));
}

#[test]
fn a_transfer_that_fails_exits_1_with_the_reason() {
    for (line, reason) in
        [("lend \"echo no luck >&2; exit 3\"", "status 3: no luck"), ("upload zmodem \"absent\"", "cannot")]
    {
        let failed = script("", line, "cat");
        assert!(failed.status == 1 && failed.err.contains(reason), "{}", failed.err);
    }
}

#[test]
fn a_transfer_that_is_written_wrongly_exits_2() {
    for line in ["upload xmodem \"a\" \"b\"", "upload zmodem", "download text \"a\"", "upload kermit \"a\""] {
        assert_eq!(script("", line, "cat").status, 2, "{line}");
    }
}

#[test]
fn a_lent_command_may_end_after_the_host() {
    let done = script("", "lend \"echo go; head -c 3 >/dev/null\"", "read a; printf bye");
    assert_eq!((done.status, done.err.as_str()), (0, ""));
}

/// Runs `lines` against `host`, which works in a folder of that name. The files `a` and `b` must arrive as `copies`.
fn moves(lines: &str, host: &str, copies: &[&str]) {
    let (home, files) = (folder(), [every_byte(), vec![b'b'; 128]]);
    for (name, contents) in ["a", "b"].into_iter().zip(&files) {
        std::fs::write(home.path().join(name), contents).expect("a file");
    }
    std::fs::create_dir(home.path().join("host")).expect("a folder");
    let mut command = visterm(home.path(), "script -m v102 --timeout 60 - -- sh -c");
    let done = finish(command.arg(format!("cd host; {host}")), format!("{lines}\nwait exit"));
    assert_eq!(done.status, 0, "{host}: {}", done.err);
    for (name, contents) in copies.iter().zip(files) {
        assert!(std::fs::read(home.path().join(name)).expect("a copy") == contents, "{host}: {name}");
    }
}

#[test]
#[ignore = "needs lrzsz"]
fn zmodem_sends_several_files_and_fetches_them_back() {
    let lines = "upload zmodem \"a\" \"b\"\nwait \"next\"\ndownload zmodem \".\"";
    moves(lines, "rz -q; echo next; sz -q a b", &["a.1", "b.1"]);
}

#[test]
#[ignore = "needs lrzsz"]
fn ymodem_moves_several_files_each_way() {
    moves("upload ymodem \"a\" \"b\"", "exec rb", &["host/a", "host/b"]);
    moves("download ymodem \"host\"", "exec sb ../a ../b", &["host/a", "host/b"]);
}

#[test]
#[ignore = "needs lrzsz"]
fn xmodem_moves_a_file_each_way() {
    moves("upload xmodem \"a\"", "exec rx a", &["host/a"]);
    moves("upload xmodem-1k \"a\"", "exec rx -c a", &["host/a"]);
    moves("download xmodem \"copy\"", "exec sx -k ../a", &["copy"]);
}

/// The command turns echo on, as G-Kermit does on its way out, and reads only up to the prompt.
#[test]
#[cfg(target_os = "linux")]
fn what_a_lent_command_leaves_unread_is_shown_and_never_echoed_to_the_host() {
    for modes in ["-raw echo", "sane"] {
        let lines = format!(
            "wait \"ready\"\nlend \"stty {modes} -opost; echo; read line\"\n\
             wait \"prompt>\"\ntype \"mine\\r\"\nwait \"got mine.\""
        );
        let host = r"stty -echo; echo ready; read a; printf '\nprompt>'; read b; echo got $b.";
        let done = script("", &lines, host);
        assert_eq!((done.status, done.err.as_str()), (0, ""), "{modes}");
    }
}

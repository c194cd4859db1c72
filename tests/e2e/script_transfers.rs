//! A script's `upload`, `download` and `lend`.

use crate::script::script;
use crate::user::{finish, folder, visterm};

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

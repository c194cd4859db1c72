use std::fs;

use super::*;
use crate::link::testing::{AGES, Gate, is_due_in, until, wait_for};

fn command(line: &str) -> Printer {
    Printer::new(PrinterTarget::Command(line.to_owned()))
}

/// A command that writes each job on a line of `paper`.
fn line_printer(paper: &Path) -> Printer {
    command(&format!("read job; echo \"$job\" >> {paper:?}"))
}

fn print_job(printer: &mut Printer, job: &[u8]) {
    printer.print(job);
    printer.hear_end();
}

/// Gives the report of `finish` up to the name of the file, and what that file holds.
fn saved(printer: &mut Printer, wait: Duration) -> (String, Vec<u8>) {
    let report = printer.finish(wait).expect("a report");
    let (words, path) = report.split_once(" in ").expect("a file's name");
    let contents = fs::read(path).expect("the file");
    fs::remove_file(path).expect("its removal");
    (words.to_owned(), contents)
}

#[test]
fn a_file_is_added_to_as_the_bytes_come() {
    let paper = tempfile::NamedTempFile::new().expect("a file");
    fs::write(&paper, "old ").expect("an earlier job");
    let mut printer = Printer::new(PrinterTarget::File(paper.path().into()));
    printer.print(b"new");
    assert_eq!(fs::read(&paper).expect("the file"), b"old new");
    assert_eq!((printer.wake_at(), printer.service(), printer.has_failed()), (None, None, false));
}

#[test]
fn a_file_that_cannot_be_opened_is_named_at_the_start_and_tried_again_for_each_job() {
    let folder = tempfile::tempdir().expect("a folder");
    let path = folder.path().join("spool/paper");
    let complaint = Some(format!("Cannot print to {}: no such file or directory", path.display()));
    let mut printer = Printer::new(PrinterTarget::File(path.clone()));
    assert_eq!(printer.service(), complaint);
    printer.print(b"one");
    assert_eq!((printer.service(), printer.has_failed()), (complaint, true));
    fs::create_dir(folder.path().join("spool")).expect("the missing folder");
    printer.print(b"two");
    assert_eq!(fs::read(path).expect("the file"), b"two");
    assert_eq!(printer.kept(), b"one");
}

#[test]
fn a_file_that_takes_a_job_in_parts_gets_all_of_it() {
    let folder = tempfile::tempdir().expect("a folder");
    let (path, job) = (folder.path().join("pipe"), b"0123456".repeat(100_000));
    nix::unistd::mkfifo(&path, nix::sys::stat::Mode::S_IRWXU).expect("a pipe");
    let mut pipe =
        OpenOptions::new().read(true).custom_flags(nix::libc::O_NONBLOCK).open(&path).expect("its far end");
    let (mut printer, mut printed) = (Printer::new(PrinterTarget::File(path)), Vec::new());
    printer.print(&job);
    is_due_in(RETRY, || printer.wake_at());
    while pipe.read_to_end(&mut printed).is_err() && !printer.queue.is_empty() {
        printer.advance();
    }
    assert!(printed == job, "{} bytes were printed", printed.len());
    assert_eq!(printer.queued_bytes, 0);
}

#[test]
fn a_command_gets_each_job_whole_and_in_order_and_the_last_at_exit() {
    let paper = tempfile::NamedTempFile::new().expect("a file");
    let mut printer = line_printer(paper.path());
    printer.print(b"o");
    print_job(&mut printer, b"ne");
    print_job(&mut printer, b"");
    print_job(&mut printer, b"two");
    printer.print(b"three");
    assert_eq!((printer.finish(AGES), printer.has_failed()), (None, false));
    assert_eq!(fs::read(paper).expect("the file"), b"one\ntwo\nthree\n");
}

#[test]
fn two_quiet_seconds_end_a_job_except_in_transparent_print() {
    let paper = tempfile::NamedTempFile::new().expect("a file");
    let mut printer = line_printer(paper.path());
    is_due_in(Duration::from_secs(2), || {
        printer.print(b"one");
        printer.wake_at()
    });
    printer.open_job.1 -= Duration::from_secs(2);
    printer.is_mid_job = true;
    assert_eq!((printer.service(), printer.wake_at()), (None, None));
    printer.is_mid_job = false;
    until("the job", || printer.service().is_none() && fs::read(&paper).is_ok_and(|text| text == b"one\n"));
}

#[test]
fn with_a_chosen_wait_only_that_much_quiet_ends_a_job() {
    let paper = tempfile::NamedTempFile::new().expect("a file");
    let mut printer = line_printer(paper.path());
    printer.wait = Some(AGES);
    print_job(&mut printer, b"one ");
    assert_eq!(printer.service(), None);
    is_due_in(AGES, || {
        print_job(&mut printer, b"page");
        printer.wake_at()
    });
    assert_eq!(printer.finish(AGES), None);
    assert_eq!(fs::read(paper).expect("the file"), b"one page\n");
}

#[test]
fn a_job_that_never_ends_is_cut_at_half_the_limit() {
    let mut printer = command(":");
    printer.print(&vec![b'a'; MOST_HELD / 2 - 1]);
    assert_eq!(printer.queued_bytes, 0);
    printer.print(b"a");
    assert_eq!(printer.queued_bytes, MOST_HELD / 2);
}

#[test]
fn a_command_that_fails_is_quoted_without_control_codes_and_its_job_is_kept() {
    for (line, said) in [("exit 3", ""), (r"printf 'no\033paper\nat all' >&2; exit 3", ": no paper")] {
        let mut printer = command(line);
        print_job(&mut printer, b"job");
        let complaint = wait_for("a complaint", || printer.service());
        assert_eq!(complaint, format!("The printer command failed (exit status: 3){said}"));
        assert!(printer.kept() == b"job" && printer.has_failed());
    }
}

#[test]
fn the_user_is_told_once_of_a_printer_that_is_slow_and_never_of_one_that_is_idle() {
    let gate = Gate::shut();
    let mut printer = command(&gate.command());
    is_due_in(PATIENCE, || {
        print_job(&mut printer, b"job");
        printer.wake_at()
    });
    printer.progress = Some(Instant::now() - PATIENCE);
    assert_eq!(printer.service().as_deref(), Some("The printer has not finished its job"));
    assert_eq!((printer.service(), printer.wake_at()), (None, None));
    gate.open();
    assert_eq!(printer.finish(AGES), None);
    printer.progress = Some(Instant::now() - PATIENCE);
    assert_eq!(printer.service(), None);
}

#[test]
fn jobs_wait_for_a_busy_printer_up_to_the_limit_and_the_next_is_kept() {
    let gate = Gate::shut();
    let mut printer = command(&gate.command());
    for job in [&vec![b'a'; MOST_HELD / 2][..], &vec![b'b'; MOST_HELD / 2], b"last"] {
        print_job(&mut printer, job);
    }
    assert!(printer.kept() == b"last", "{} bytes were kept", printer.kept().len());
}

#[test]
fn what_a_stuck_printer_has_not_finished_is_saved_at_exit() {
    let gate = Gate::shut();
    let mut printer = command(&gate.command());
    print_job(&mut printer, b"one ");
    printer.print(b"two");
    let (words, contents) = saved(&mut printer, RETRY);
    assert_eq!(words, "The printer has not finished. What did not print is saved");
    assert!(contents == b"one two" && printer.has_failed());
}

#[test]
fn with_no_printer_jobs_are_kept_until_they_are_saved_and_that_is_no_failure() {
    let mut printer = Printer::new(PrinterTarget::None);
    printer.print(b"one");
    assert_eq!((printer.service().as_deref(), printer.kept()), (Some("No printer is set"), &b"one"[..]));
    printer.forget_kept();
    printer.print(b"two");
    printer.service();
    assert_eq!(saved(&mut printer, AGES), ("What did not print is saved".to_owned(), b"two".to_vec()));
    assert!(!printer.has_failed());
}

#[test]
fn what_is_too_much_to_keep_is_counted_and_is_a_failure() {
    let mut printer = Printer::new(PrinterTarget::None);
    for job in [&vec![b'a'; MOST_HELD - 2][..], b"12345", b"6789"] {
        printer.print(job);
    }
    assert_eq!(printer.service().as_deref(), Some("No printer is set, and 7 bytes were too many to keep"));
    let (words, contents) = saved(&mut printer, AGES);
    assert_eq!(words, "What did not print is saved, as far as it could be kept,");
    assert!(contents.len() == 16 << 20 && contents.ends_with(b"a12") && printer.has_failed());
}

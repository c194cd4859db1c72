use super::on;
use crate::emulator::{Step, Stream};

/// Each step through `bytes`, with the command that it found and any guess that it made.
fn steps(model: &str, mut bytes: &[u8]) -> Vec<(Step, String)> {
    let (mut terminal, mut steps) = (on(model, ""), Vec::new());
    while !bytes.is_empty() {
        let mut name = String::new();
        let step = terminal.step(bytes, Stream::Ended, &mut |command| name = command.in_full(), &mut drop);
        name.extend(terminal.chassis().guesses.take_made().map(|guess| format!(" by {}", guess.name())));
        let (Step::Known(used) | Step::Unknown(used) | Step::Unfinished(used)) = step;
        assert!(used > 0, "no progress at {}", bytes.escape_ascii());
        bytes = &bytes[used..];
        steps.push((step, name));
    }
    steps
}

fn lengths(model: &str, bytes: &str) -> Vec<Step> {
    steps(model, bytes.as_bytes()).into_iter().map(|(step, _)| step).collect()
}

#[test]
fn a_step_takes_one_command_and_says_whether_the_model_has_it() {
    let steps = [Step::Known(2), Step::Unknown(4), Step::Known(3), Step::Unfinished(3)];
    assert_eq!(lengths("v102", "ab\x1b[9z\x1b[H\x1b[1"), steps);
}

#[test]
fn the_way_back_to_a_wyse_is_unknown_to_a_terminal_that_was_none() {
    assert_eq!(lengths("v102", "\x1b[42h"), [Step::Unknown(5)]);
    assert_eq!(lengths("wy60", "\x1b~;\x1b[42h"), [Step::Known(3), Step::Known(5)]);
}

#[test]
fn a_print_job_is_one_step_with_the_command_that_ends_it() {
    assert_eq!(lengths("v102", "\x1b[5ia\x1b[Hb\x1b[4ic"), [4, 9, 1].map(Step::Known));
}

#[test]
fn steps_go_on_through_a_hold_and_local_mode() {
    for (model, bytes) in [("v200 local=on", String::new()), ("v200", format!("\x1b[\r{}", "\n".repeat(30)))]
    {
        let mut terminal = on(model, bytes);
        assert!(terminal.is_deaf());
        terminal.step(b"a", Stream::Open, &mut |_| {}, &mut drop);
        assert!(!terminal.is_deaf());
    }
}

#[test]
fn what_is_no_terminals_own_has_a_name_and_a_guess_is_named_with_it() {
    let steps = steps("v200 encoding=utf8 receive-newline=lf", "\x1b[2K\u{301}\n".as_bytes());
    let names: Vec<_> = steps.into_iter().map(|(_, name)| name).collect();
    assert_eq!(names, ["AnsiEraseInLine(All) by stray-ansi", "CombiningMark(U+0301)", "NewLine"]);
}

#[test]
fn text_is_shown_in_quotes() {
    let steps = steps("v200 encoding=utf8", "abé".as_bytes());
    assert_eq!(
        steps.into_iter().map(|(_, name)| name).collect::<Vec<_>>(),
        [r#"Text("ab")"#, r#"Text("é")"#]
    );
}

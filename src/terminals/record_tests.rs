//! What the scrollback and the transcript keep.

use super::models;
use crate::testing::terminal;

/// The transcript of `reads`, which the scrollback with the screen must agree with.
fn kept(model: &str, reads: &[&str]) -> String {
    let mut terminal = terminal(model);
    terminal.configure("encoding", "utf8", &mut drop).unwrap();
    terminal.screen_mut().history.set_limit(1000);
    terminal.screen_mut().start_transcript();
    let mut transcript = String::new();
    for read in reads {
        terminal.feed(read.as_bytes(), &mut drop);
        transcript += &terminal.screen_mut().take_transcript();
    }
    transcript += &terminal.screen_mut().end_transcript();
    assert_eq!(terminal.screen().text_with_history().trim_start(), transcript.trim_start(), "{model}");
    transcript.trim_start().to_owned()
}

#[test]
fn lines_after_a_hidden_field_are_all_kept() {
    let lines = "line\r\n".repeat(60);
    assert_eq!(
        kept("wy50", &["Password: \x1bG1", &format!("\x1bG0\r\n{lines}")]).matches("line").count(),
        60
    );
}

#[test]
fn a_hidden_password_stays_hidden_as_it_scrolls_away() {
    let lines = "line\r\n".repeat(60);
    for hidden in ["\x1bG1secret\x1bG0", "\x1bG1\r\n\r\nsecret\x1bG0", "\x1b`C\x1b)secret\x1b("] {
        let text = kept("wy50", &[&format!("Password: {hidden}\r\n{lines}\x1b`A")]);
        assert_eq!((text.contains("secret"), text.matches("line").count()), (false, 60), "{hidden:?}");
    }
}

#[test]
fn a_line_that_wrapped_is_one_line() {
    let lines = format!("{:80}b\n{}\n{}漢\n", "a", "c".repeat(200), "d".repeat(79)).repeat(5) + "end\n";
    for model in models() {
        assert_eq!(kept(model.name(), &[&lines.replace('\n', "\r\n")]), lines, "{}", model.name());
    }
}

#[test]
fn a_full_row_is_a_line_of_its_own_if_an_address_or_an_erase_follows() {
    let row = "a".repeat(80);
    assert_eq!(kept("v200", &[&row, "\x1bY! b"]), format!("{row}\nb\n"));
    assert_eq!(kept("wy60", &[&row, "\x1b=! b"]), format!("{row}\nb\n"));
    assert_eq!(kept("v102", &[&row, "b\x1b[1;2H\x1b[K"]), "a\nb\n");
}

#[test]
fn a_line_keeps_its_colours_in_the_scrollback() {
    let mut terminal = terminal("v102");
    terminal.configure("colour", "on", &mut drop).unwrap();
    terminal.screen_mut().history.set_limit(9);
    terminal.feed(format!("a\x1b[32mb\x1b[41m\x1b[K\x1b[m{}", "\n".repeat(24)).as_bytes(), &mut drop);
    let colours =
        terminal.screen().seen_in_history(0).map(|seen| (seen.colours.fg.index(), seen.colours.bg.index()));
    assert_eq!(colours.take(3).collect::<Vec<_>>(), [(None, None), (Some(2), None), (None, Some(1))]);
}

//! A stream cut into commands, as `trace` lists them and `detect` weighs them.

use super::terminal;
use crate::emulator::{Cap, Key};
use crate::session::dissection::{Command, Commands, Effect, Verdict, Visit};
use crate::session::{Freed, Stimulus};

fn host(bytes: &str) -> Stimulus {
    Stimulus::Host(bytes.into())
}

/// What `read` makes of each command.
fn dissect<T>(model: &str, stimuli: &[Stimulus], read: impl Fn(&Command, Verdict) -> T) -> Vec<T> {
    let (mut commands, mut found) = (Commands::new(terminal(model, &[])), Vec::new());
    let visit: Visit = &mut |command, verdict| {
        found.push(read(command, verdict));
        Ok(())
    };
    stimuli.iter().for_each(|stimulus| commands.take(stimulus, visit).expect("a visit"));
    commands.finish(visit).expect("a visit");
    found
}

/// Each command as its range among the host's bytes, its name and its arguments.
fn listing(model: &str, stimuli: &[Stimulus]) -> Vec<String> {
    dissect(model, stimuli, |command, verdict| {
        let (name, arguments) = command.words(verdict);
        format!("{:?} {name} {arguments}", command.offset..command.offset + command.length)
            .trim_end()
            .to_owned()
    })
}

fn effects(output: &str) -> Vec<Effect> {
    dissect("v102", &[host(output)], |command, _| command.effect)
}

#[test]
fn each_command_has_its_place_and_its_meaning_across_reads() {
    assert_eq!(
        listing("v102", &[host("hi\x1b[2;"), host("3H\x1b[?25l\x1b[1")]),
        ["0..2 Text \"hi\"", "2..8 Address row: 1, col: 2", "8..14 unknown", "14..17 unfinished"]
    );
}

#[test]
fn arguments_are_made_plain_but_text_is_left_as_it_is() {
    for (name, arguments) in [("Text", "Some(1)"), ("Lettering", "Some(1)"), ("Margins", "1")] {
        let command = Command { name, arguments: "Some(1)".to_owned(), ..Command::default() };
        assert_eq!(command.words(Verdict::Known), (name, arguments.to_owned()));
    }
}

#[test]
fn only_the_first_256_bytes_of_a_command_are_kept() {
    let stimuli = [host("\x1bP"), host(&"x".repeat(500)), host("\x1b\\")];
    assert_eq!(dissect("vt220", &stimuli, |command, _| (command.length, command.bytes.len())), [(504, 256)]);
}

#[test]
fn a_wait_that_ran_out_keeps_what_follows_out_of_a_stray_sequence() {
    // The Visual 200 has a command `ESC [` of its own.
    let first_length = |stimuli: &[Stimulus]| dissect("v200", stimuli, |command, _| command.length)[0];
    assert_eq!(first_length(&[host("\x1b["), host("m")]), 3);
    assert_eq!(first_length(&[host("\x1b["), Stimulus::Freed(Freed::Wait), host("m")]), 2);
}

#[test]
fn a_string_that_was_abandoned_is_unfinished() {
    let stimuli = [host("\x1b|11a"), Stimulus::Freed(Freed::String), host("ok")];
    assert_eq!(listing("tvi924", &stimuli), ["0..5 unfinished", "5..7 Text \"ok\""]);
}

#[test]
fn a_command_that_a_cut_a_reset_or_a_change_of_model_fell_in_is_unfinished() {
    for model in ["v102", "v200", "wy60"] {
        for cut in
            [Stimulus::Freed(Freed::Command), Key::Plain(Cap::Reset).into(), Stimulus::Model("h19".into())]
        {
            let found = listing(model, &[host("\x1b"), cut.clone(), host("ok")]);
            assert_eq!(found, ["0..1 unfinished", "1..3 Text \"ok\""], "{model} and {cut:?}");
        }
    }
}

#[test]
fn unlocking_ends_a_string_and_no_other_command() {
    let unlocked = |start| listing("tvi924", &[host(start), Stimulus::Freed(Freed::All), host("  ")]);
    assert_eq!(unlocked("\x1b|11a"), ["0..5 unfinished", "5..7 Text \"  \""]);
    assert_eq!(unlocked("\x1b=").len(), 1);
}

#[test]
fn only_the_command_that_locks_the_keyboard_is_drastic() {
    assert_eq!(effects("\x1b[2h\x1b[H\x1b[2l"), [Effect::Drastic, Effect::Usual, Effect::Usual]);
}

#[test]
fn printing_is_drastic_and_clearing_is_odd_only_from_below_the_top_of_a_page_with_text() {
    for (output, effect) in [
        ("a\x1b[i", Effect::Drastic),
        ("\x1b[?7i", Effect::Drastic),
        ("a\r\n\x1b[2J", Effect::Clearing),
        ("a\x1b[2J", Effect::Usual),
        ("\r\n\x1b[2J", Effect::Usual),
        ("a\r\nb\x1b[2K", Effect::Usual),
    ] {
        assert_eq!(effects(output).last(), Some(&effect), "{output:?}");
    }
}

#[test]
fn a_terminal_is_blocked_if_it_is_left_printing_or_locked() {
    for (output, is_blocked) in [("\x1b[5i", true), ("\x1b[2h", true), ("\x1b[2h\x1b[2l", false)] {
        let mut commands = Commands::new(terminal("v102", &[]));
        commands.take(&host(output), &mut |_, _| Ok(())).expect("a visit");
        assert_eq!(commands.is_blocked(), is_blocked, "{output:?}");
    }
}

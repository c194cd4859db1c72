use super::{feed, on, press, text};
use crate::emulator::{Cap, Event, Key};
use crate::screen::{Colour, CursorShape, Pos};
use crate::settings::Port;
use crate::terminals::find_model;
use crate::testing::value;

#[test]
fn the_users_speed_outlives_a_reset_and_the_hosts_does_not() {
    let mut terminal = on("h19", "");
    terminal.choose_port(Port { baud: 300, ..Port::default() }, &mut drop);
    feed(&mut terminal, "\x1brE");
    press(&mut terminal, Cap::Reset);
    assert_eq!(terminal.chassis().port.baud, 300);
}

#[test]
fn tab_stops_show_as_the_host_left_them_until_the_user_sets_others() {
    let stops = |terminal: &_| ["tab-stops", "tab-width"].map(|name| value(terminal, name));
    assert_eq!(stops(&on("v102", "\x1b[3g")), ["", "0"]);
    let mut terminal = on("v102", "\x1b[3g\x1b[1;5H\x1bH\r");
    assert_eq!(stops(&terminal), ["5", "8"]);
    terminal.configure("tab-width", "3", &mut drop).expect("a width");
    feed(&mut terminal, "\ta");
    assert_eq!((text(&terminal), stops(&terminal)), ("   a".into(), ["".into(), "3".into()]));
}

#[test]
fn a_model_whose_host_cannot_set_tab_stops_shows_the_users() {
    assert_eq!(value(&on("kaypro tab-stops=3,9", ""), "tab-stops"), "3,9");
}

#[test]
fn a_saved_key_sends_the_host_its_own_part_and_that_of_the_key_that_it_links_to() {
    let terminal = on(r"v102 f1=a\{screen}b\{both}c\{f2} f2=d", "");
    assert_eq!(terminal.chassis().saved_keys.text(Key::Plain(Cap::F(1))), Some(b"acd".into()));
    assert_eq!(value(&terminal, "f1"), r"a\{screen}b\{both}c\{f2}");
}

#[test]
fn the_hosts_colour_lasts_from_one_read_to_the_next_while_the_terminal_has_colours() {
    for (model, colour, fg) in
        [("vt220", "auto", Some(1)), ("v102 colour=on", "on", Some(1)), ("v102 colour=on", "auto", None)]
    {
        let mut terminal = on(model, "\x1b[31m");
        terminal.configure("colour", colour, &mut drop).expect("a value");
        feed(&mut terminal, "a");
        assert_eq!(terminal.screen().cell(0).colours.fg, Colour::from(fg), "{model} {colour}");
    }
}

#[test]
fn a_phosphor_or_a_display_without_colours_shows_none_even_under_another_model() {
    for (model, lacks_colours, shows) in
        [("vt220", false, true), ("vt220", true, false), ("vt220 theme=amber", false, false)]
    {
        let mut terminal = on(model, "\x1b[31ma");
        terminal.show_without_colours(lacks_colours);
        terminal.switch(find_model("vt320").expect("a model"));
        assert_eq!(terminal.screen().seen(0).any(|seen| seen.colours.fg == Colour::new(1)), shows);
    }
}

#[test]
fn the_users_cursor_takes_the_place_of_the_hosts_but_may_still_be_hidden() {
    let cursor = |bytes| on("vt220 cursor=steady-underline", bytes).screen().look.cursor;
    assert_eq!(["", "\x1b[?25l"].map(cursor), [Some(CursorShape::SteadyUnderline), None]);
}

#[test]
fn without_a_parity_check_a_garbled_character_shows_as_it_came() {
    let mut terminal = on("v102 parity-check=off", "");
    terminal.garbled(b'x', &mut drop);
    assert_eq!(text(&terminal), "x");
}

#[test]
fn a_shorter_model_keeps_the_rows_that_end_with_the_cursors_and_the_transcript_has_each_once() {
    let lines: String = (0..30).map(|n| format!("{n}\n")).collect();
    let mut terminal = on("wy60 lines=43", lines.replace('\n', "\r\n"));
    terminal.screen_mut().start_transcript();
    terminal.switch(find_model("v200").expect("a model"));
    assert_eq!((terminal.screen().text(0), terminal.screen().cursor), ("7".into(), Pos { row: 23, col: 0 }));
    assert_eq!(terminal.screen_mut().end_transcript(), lines);
}

#[test]
fn what_follows_a_change_of_personality_in_the_same_read_goes_to_the_new_model() {
    let mut terminal = on("wy60", "");
    assert_eq!(feed(&mut terminal, "\x1b~;\x1b[2Ca\x1b[42h\x1b=! b"), [Event::EndOfJob, Event::EndOfJob]);
    assert_eq!((terminal.model().name(), text(&terminal)), ("wy60", "  a|b".into()));
}

/// The transcript of `bytes`, if the terminal then becomes a Visual 102.
fn written_after_switch(model: &str, bytes: &str) -> String {
    let mut terminal = on(model, bytes);
    terminal.screen_mut().start_transcript();
    terminal.switch(find_model("v102").expect("a model"));
    terminal.screen_mut().end_transcript()
}

#[test]
fn hidden_text_stays_hidden_under_another_model() {
    for hidden in
        ["\x1bG1secret\x1bG0", "\x1bG1\r\nsecret\x1bG0", "\x1b`C\x1b)secret\x1b(", "\x1bG1secret\x1bG0\x1b`8"]
    {
        let text = written_after_switch("wy50", &format!("a{hidden}b"));
        assert_eq!(text.split_whitespace().collect::<String>(), "ab", "{hidden:?}");
    }
}

#[test]
fn a_line_that_wrapped_is_still_one_line_under_another_model() {
    let line = "a".repeat(100);
    assert_eq!(written_after_switch("v200", &line), line + "\n");
}

#[test]
fn only_a_row_that_wrapped_and_still_fills_the_width_runs_on() {
    let row = "a".repeat(80);
    assert_eq!(written_after_switch("v102", &format!("{row}\r\nb")), format!("{row}\nb\n"));
    assert_eq!(
        written_after_switch("v102", &format!("\x1b#6{}b", &row[..40])),
        format!("{}\nb\n", &row[..40])
    );
}

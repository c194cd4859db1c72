use super::{events, feed, on, press};
use crate::ascii::{XOFF, XON};
use crate::emulator::{Cap, Event, FlowControl, Key, Terminal};
use crate::settings::Flow;

const STOP: Event = Event::Handshake(XOFF);
const GO: Event = Event::Handshake(XON);

fn on_line(model: &str, line: Flow) -> Terminal {
    let mut terminal = on(model, "");
    terminal.change_flow(|flow| flow.line = Some(line), &mut drop);
    terminal
}

fn fall_behind(terminal: &mut Terminal, behind: bool) -> Vec<Event> {
    events(|sink| terminal.change_flow(|flow| flow.behind = behind, sink))
}

fn type_code(terminal: &mut Terminal, code: u8) -> Vec<Event> {
    events(|sink| terminal.press(Key::Char(code.into()), sink))
}

#[test]
fn the_host_is_stopped_once_however_many_reasons_there_are_and_let_go_after_the_last() {
    let mut terminal = on_line("v102", Flow::Xon);
    assert_eq!([fall_behind(&mut terminal, true), press(&mut terminal, Cap::Scroll)], [vec![STOP], vec![]]);
    assert!(terminal.chassis().flow.has_stopped_host());
    assert_eq!([fall_behind(&mut terminal, false), press(&mut terminal, Cap::Scroll)], [vec![], vec![GO]]);
    assert!(!terminal.chassis().flow.has_stopped_host());
}

#[test]
fn xoff_counts_either_way_only_where_both_the_line_and_the_terminal_use_it() {
    for (model, line, counts) in [
        ("wy60 handshake=xon", Flow::Xon, true),
        ("wy60 handshake=xon", Flow::Rts, false),
        ("wy60 handshake=none", Flow::Xon, false),
    ] {
        let mut terminal = on_line(model, line);
        feed(&mut terminal, [XOFF]);
        let flow = &terminal.chassis().flow;
        assert_eq!([flow.may_be_stopped(), flow.is_stopped()], [counts; 2], "{model} {line:?}");
        assert_eq!(fall_behind(&mut terminal, true).contains(&STOP), counts, "{model} {line:?}");
    }
}

#[test]
fn an_xoff_that_did_not_count_when_it_came_does_not_count_later() {
    let mut terminal = on_line("v102", Flow::None);
    feed(&mut terminal, [XOFF]);
    terminal.change_flow(|flow| flow.line = Some(Flow::Xon), &mut drop);
    assert!(!terminal.chassis().flow.is_stopped());
}

#[test]
fn the_hosts_xoff_ends_with_its_xon_an_unlock_a_reset_or_a_new_connection() {
    let ends: [fn(&mut Terminal); 4] = [
        |terminal| terminal.feed(&[XON], &mut drop),
        |terminal| terminal.press(Key::Plain(Cap::Unlock), &mut drop),
        |terminal| terminal.press(Key::Plain(Cap::Reset), &mut drop),
        |terminal| terminal.change_flow(FlowControl::start_afresh, &mut drop),
    ];
    for end in ends {
        let mut terminal = on("v102", [XOFF]);
        assert!(terminal.chassis().flow.is_stopped());
        end(&mut terminal);
        assert!(!terminal.chassis().flow.is_stopped());
    }
}

#[test]
fn ctrl_s_and_ctrl_q_hold_the_screen_of_a_terminal_that_has_that_handshake() {
    let mut terminal = on_line("v102", Flow::Xon);
    assert_eq!((type_code(&mut terminal, XOFF), terminal.lamps()), (vec![STOP], vec!["HELD"]));
    assert_eq!((type_code(&mut terminal, XON), terminal.lamps()), (vec![GO], vec![]));
}

#[test]
fn elsewhere_they_are_codes_like_any_other() {
    for (model, line, code) in
        [("v200", Flow::Xon, XOFF), ("v102", Flow::None, XOFF), ("v102", Flow::Xon, XON)]
    {
        assert_eq!(type_code(&mut on_line(model, line), code), [Event::Send(vec![code])], "{model} {line:?}");
    }
    let mut local = on_line("v102 local=on", Flow::Xon);
    type_code(&mut local, XOFF);
    assert_eq!((local.lamps(), local.chassis().flow.is_stopped()), (vec!["LOCAL"], false));
}

#[test]
fn a_visual_102_has_the_host_wait_while_it_prints_a_page() {
    let job = [Event::Print(b"\r\n\x0c".into()), Event::EndOfJob];
    assert_eq!(press(&mut on_line("v200", Flow::Xon), Cap::PrintScreen), job);
    assert_eq!(press(&mut on_line("v102", Flow::Xon), Cap::PrintScreen), [&[STOP], &job[..], &[GO]].concat());
}

#[test]
fn dtr_is_low_only_while_a_terminal_with_that_handshake_is_busy() {
    for (handshake, behind, is_low) in [("dtr", true, true), ("dtr", false, false), ("xon", true, false)] {
        let mut terminal = on(&format!("wy60 handshake={handshake}"), "");
        fall_behind(&mut terminal, behind);
        assert_eq!(terminal.chassis().drops_dtr(), is_low);
    }
}

#[test]
fn xon_and_xoff_go_to_the_printer_where_they_are_not_the_lines() {
    for mut terminal in [on("v102", ""), on_line("v102", Flow::None)] {
        assert_eq!(feed(&mut terminal, "\x1b[5i\x13\x11"), [Event::Print(vec![XOFF, XON])]);
    }
}

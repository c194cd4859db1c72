use super::{events, feed, on, press};
use crate::emulator::{Cap, Event};

fn printed(events: Vec<Event>) -> Vec<u8> {
    events
        .into_iter()
        .flat_map(|event| if let Event::Print(bytes) = event { bytes } else { vec![] })
        .collect()
}

#[test]
fn the_screen_is_printed_in_the_hosts_code_page_or_else_in_utf8() {
    for (encoding, page) in [("cp437", &b"\x82?\r\na\r\n\x0c"[..]), ("7bit", "éЖ\r\na\r\n\x0c".as_bytes())]
    {
        let mut terminal = on("v102 encoding=utf8", "éЖ\r\na");
        terminal.configure("encoding", encoding, &mut drop).expect("an encoding");
        assert_eq!(printed(press(&mut terminal, Cap::PrintScreen)), page);
    }
}

#[test]
fn a_page_that_is_printed_within_a_print_mode_does_not_end_its_job() {
    assert_eq!(press(&mut on("v102", "a\x1b[5i"), Cap::PrintScreen), [Event::Print(b"a\r\n\x0c".into())]);
}

#[test]
fn what_might_have_ended_a_print_mode_is_printed_when_the_host_says_no_more() {
    for (model, start, unfinished) in [("v102", "\x1b[5i", "\x1b[4"), ("v200", "\x1b^", "\x1bY!")] {
        let mut terminal = on(model, start);
        assert_eq!(printed(feed(&mut terminal, unfinished)), b"");
        assert_eq!(printed(events(|sink| terminal.flush(sink))), unfinished.as_bytes());
    }
}

#[test]
fn copy_mode_holds_back_no_more_than_32_bytes_of_a_command() {
    let mut terminal = on("v200", "\x1b^");
    assert_eq!(printed(feed(&mut terminal, format!("\x1b@1{}", "a".repeat(29)))).len(), 0);
    assert_eq!(printed(feed(&mut terminal, "a")).len(), 33);
}

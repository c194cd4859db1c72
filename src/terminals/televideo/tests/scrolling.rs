//! What scrolling leaves in the history and the transcript, and how fast it is.

use super::{fed, reply};
use crate::screen::Seen;

#[test]
fn lines_that_scroll_past_a_locked_line_reach_the_history_and_the_transcript() {
    let lines: Vec<_> = (0..300).map(|n| n.to_string()).collect();
    for lock in ["title\x1b`H\r", "\x1b=7 title\x1b`H\x1e"] {
        let mut terminal = fed("wy60", "");
        terminal.screen_mut().history.set_limit(1000);
        terminal.screen_mut().start_transcript();
        terminal.feed(format!("{lock}{}", lines.join("\r\n")).as_bytes(), &mut drop);
        let screen = terminal.screen_mut();
        let kept: Vec<_> = screen.history.numbers().map(|n| Seen::text(screen.seen_in_history(n))).collect();
        assert_eq!(kept, lines[..300 - 23], "{lock:?}");
        let transcript = screen.end_transcript();
        assert_eq!(transcript.lines().filter(|&line| line != "title").collect::<Vec<_>>(), lines, "{lock:?}");
    }
}

/// Table 4-1, character 2.
#[test]
fn the_924_scrolls_six_or_twelve_lines_a_second_as_its_set_up_says() {
    let rates = ["", "\x1b}prpppppppppp", "\x1b}pspppppppppp"]
        .map(|bytes| fed("tvi924", bytes).chassis().scroll_rate);
    assert_eq!(rates, [6, 6, 12]);
    let mut terminal = fed("tvi924", "");
    terminal.configure("scroll-rate", "12", &mut drop).unwrap();
    assert_eq!((terminal.chassis().scroll_rate, &reply(&mut terminal, "\x1bp0")[1..2]), (12, "q"));
}

/// Table 2-7, note 5.
#[test]
fn the_924_says_that_it_is_busy_while_the_host_is_ahead_of_it() {
    let mut terminal = fed("tvi924", "\x1bs2");
    terminal.change_flow(|flow| flow.behind = true, &mut drop);
    assert!(terminal.screen().status_text().contains(" TBSY "));
}

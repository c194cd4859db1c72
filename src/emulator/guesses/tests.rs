//! The forms are those of ECMA-48 and of xterm's control sequences. docs/modern-programs.md says when each counts.

use super::forms::{Certainty, Form, Scan, scan};
use super::{ALL_STARTS, OpenString};
use crate::emulator::tests::{feed, on, text};
use crate::emulator::{Cap, Event, Input, Key, Notice, Stream};
use crate::settings::Encoding;
use crate::testing::value;

fn scanned(bytes: &str, is_modern: bool) -> Scan {
    scan(
        &Input { rest: bytes.as_bytes(), encoding: Encoding::Auto, stream: Stream::Open },
        ALL_STARTS,
        is_modern,
    )
}

/// The `forms` have `|` between them, and lack their first ESC.
fn escaped(forms: &str) -> impl Iterator<Item = String> {
    forms.split('|').map(|form| format!("\x1b{form}"))
}

#[test]
fn each_form_is_trusted_as_far_as_it_is_unlike_text_and_only_once_it_is_whole() {
    for (sure, forms) in [
        (Certainty::Unmistakable, "[?25h|[?1;2l|[1;31m|]0;a\x07|]1337;\x1b\\"),
        (Certainty::Usual, "[m|[107m|[4:3m|[38:5:1m|[K|[2K|[2J|[3J|[>4;2m|[>0c|[?1$p"),
        (Certainty::Usual, "P+q544e\x1b\\|P;\x1b\\|_Gi=1\x1b\\"),
        (Certainty::Doubtful, "[>c|[?u|[H|[5;1f|[4h|[4l|[J|[1J|[c|[s|[6n|[10m|[0001m|[3X|[L|[1;9r|[2 q|[!p"),
        (Certainty::Doubtful, "7|=|]4;1;?\x07|]112\x07|]104\x1b\\"),
        (Certainty::Attached, "(B|)0"),
    ] {
        for form in escaped(forms) {
            let Scan::Whole(Form { certainty, length, .. }) = scanned(&form, false) else {
                panic!("{form:?}")
            };
            assert_eq!((certainty, length), (sure, form.len()), "{form:?}");
            assert!((0..length).all(|cut| scanned(&form[..cut], false) == Scan::Undecided), "{form:?}");
        }
    }
}

#[test]
fn what_only_resembles_a_form_is_none() {
    let forms = "[h|[n|[3K|[4J|[1<m|[?h|[7 |[2 p|[!q|[1$|];a\x07|]12\x07|]1120\x07|]0;a\r|]a|(A|Pa|P+q\x07|Y";
    for form in escaped(forms) {
        assert_eq!(scanned(&form, false), Scan::Other, "{form:?}");
    }
}

#[test]
fn an_unusual_string_counts_only_from_a_modern_host() {
    let long = "a".repeat(1024);
    for form in escaped(&format!("Pab\x1b\\|^a\x1b\\|Xa|]4;{long}")) {
        assert_eq!([false, true].map(|is_modern| scanned(&form, is_modern) == Scan::Other), [true, false]);
    }
}

#[test]
fn a_long_string_is_taken_before_its_end_only_if_it_starts_as_usual() {
    let long = "a".repeat(1024);
    assert_eq!(scanned(&format!("\x1bPq#{long}"), false), Scan::Unended(1024));
    assert_eq!(scanned(&format!("\x1bP{long}"), true), Scan::Other);
}

#[test]
fn a_move_earns_a_notice_if_it_is_taken_or_has_two_numbers() {
    for (bytes, is_noticed) in [("\x1b[m\x1b[Ha", true), ("\x1b[5;1Ha", true), ("\x1b[5Ha", false)] {
        assert_eq!(feed(&mut on("v200", ""), bytes).contains(&Event::Notice(Notice::WantsAnsi)), is_noticed);
    }
}

#[test]
fn the_user_is_told_once_of_addresses_that_miss_the_region() {
    let mut terminal = on("tvi924", "\x1b_*,a");
    assert_eq!([0, 1].map(|_| feed(&mut terminal, "\x1b=+ ").len()), [1, 0]);
}

#[test]
fn only_the_first_or_last_row_of_a_region_below_the_top_shows_that_rows_count_from_the_page() {
    for (region, row, counts) in [(2..9, 2, true), (2..9, 8, true), (2..9, 7, false), (0..9, 8, false)] {
        let mut guesses = on("tvi924", "").chassis().guesses.clone();
        assert_eq!([0, 1].map(|_| guesses.weigh_first_address(&region, row)), [counts, false]);
        assert_eq!(guesses.counts_from_page(), counts);
    }
}

#[test]
fn an_underscore_replaces_text_unless_the_cursor_has_gone_back_over_it() {
    for (model, retraces, replaces) in
        [("v102", false, true), ("v102", true, false), ("v102 strict=on", false, false)]
    {
        let mut guesses = on(model, "").chassis().guesses.clone();
        guesses.note_move(retraces);
        assert_eq!(guesses.replaces_with_underscore(), replaces);
    }
}

#[test]
fn a_text_that_fits_its_command_is_not_stuck() {
    let terminal = on("v102", "");
    let is_stuck = |room| OpenString { taken: b"a\r\n", room }.is_stuck(&terminal.chassis().guesses);
    assert_eq!([2, 3].map(is_stuck), [true, false]);
}

#[test]
fn a_guess_that_is_turned_off_in_set_up_shows_so_and_is_made_no_more() {
    for (name, changed) in [("strict", "on"), ("stray-ansi", "off")] {
        let terminal = on(&format!("v200 {name}={changed}"), "\x1b[1ma");
        assert_eq!([value(&terminal, name), text(&terminal)], [changed, "1ma"]);
    }
}

#[test]
fn a_reset_forgets_that_the_host_is_modern() {
    let mut terminal = on("v200", "\x1b[m");
    terminal.press(Key::Plain(Cap::Reset), &mut drop);
    feed(&mut terminal, "\x1b[HELLO");
    assert_eq!(text(&terminal), "HELLO");
}

#[test]
fn no_more_is_awaited_after_endless_parameters_or_a_row_from_a_host_that_gives_rows() {
    assert_eq!(scanned(&format!("\x1b[{}", "1".repeat(128)), true), Scan::Other);
    assert_eq!(on("wy60", "\x1b[#\x1b[!").screen().cursor.row, 1);
}

#[test]
fn a_title_may_hold_any_character_that_the_encoding_has() {
    assert_eq!(text(&on("v200 encoding=utf8", "\x1b]0;Ç—\x07a")), "a");
}

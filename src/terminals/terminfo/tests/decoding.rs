//! Bytes that come slowly, in another encoding, or fit none of the entry's sequences.

use super::{ANSI, EIGHT_BIT, EQUALS, HAZELTINE, NO_FALLBACK, WHY, csi, on};
use crate::emulator::Awaited;
use crate::screen::Attrs;

#[test]
fn the_host_may_go_quiet_anywhere_in_a_sequence() {
    for (caps, bytes, after) in [
        (NO_FALLBACK.into(), &b"a\x10\x01\x02bc"[..], "a|  bc"),
        (NO_FALLBACK.into(), b"a\x10zzbc", "abc"),
        (NO_FALLBACK.into(), b"a\x1bMbc", "abc"),
        (ANSI.into(), b"a\x1b[2;3Hbc", "a|  bc"),
        (EIGHT_BIT.into(), b"a\x9b2;3Hbc", "a|  bc"),
        (EQUALS.into(), b"a\x1bfnews\rbc", "abc"),
        (format!(r"{EQUALS} civis=\E`0,"), b"a\x1bH:bc", "a─bc"),
        (HAZELTINE.into(), b"a~bc~\x0bd", "a~bc|    d"),
        (format!(r"{NO_FALLBACK} clear=\Exabc,"), b"\x1bxabde", "abde"),
        (format!(r"{NO_FALLBACK} pln=\Ez%p1%d%p2%s\r\n,"), b"a\x1bz1text\r\nbc", "abc"),
    ] {
        for cut in 0..bytes.len() {
            assert_eq!(on(&caps, &bytes[..cut]).then(&bytes[cut..]).text(), after, "{caps} {cut}");
        }
        let slowly = bytes.iter().fold(on(&caps, ""), |run, &byte| run.then([byte]));
        assert_eq!(slowly.text(), after, "{caps}");
    }
}

#[test]
fn a_character_that_was_held_as_part_of_a_sequence_is_still_shown() {
    assert_eq!(
        on(&format!(r"{NO_FALLBACK} clear=\Ex\303\251z,"), "")
            .with("encoding", "utf8")
            .then("\x1bxé")
            .then("ab")
            .text(),
        "éab"
    );
}

#[test]
fn the_terminal_says_what_it_waits_for_until_the_host_goes_quiet() {
    let awaited = |bytes: &[u8]| on(EQUALS, "").with("encoding", "utf8").amid(bytes).0.awaited();
    assert_eq!(awaited(b"\x1b=!"), Some(Awaited::RestOfSequence));
    assert_eq!(awaited(b"\xc3"), Some(Awaited::RestOfCharacter));
    assert!(on(EQUALS, "\x1b").amid("=").0.awaited().is_some());
    assert_eq!(on(EQUALS, "\x1b").then("=").0.awaited(), None);
}

#[test]
fn more_than_eight_bytes_without_an_end_are_a_text() {
    assert_eq!(on(EQUALS, "\x1bf123456").0.awaited(), None);
    assert!(matches!(on(EQUALS, "\x1bf1234567").0.awaited(), Some(Awaited::EndOfString { .. })));
    assert!(matches!(on(ANSI, "\x1bPtext").0.awaited(), Some(Awaited::EndOfString { .. })));
}

#[test]
fn a_relatives_text_is_given_up_after_255_bytes() {
    let after = |count| on(EQUALS, ["\x1bf", &"a".repeat(count)].concat()).text();
    assert_eq!([252, 253, 300].map(after), ["", "aaaaaaaaaa", "aaaaaaaaaa"]);
}

#[test]
fn a_parameter_is_never_taken_for_the_start_of_something_else() {
    let run = on(&format!("lines#30, cols#100, {NO_FALLBACK}"), "\x10").then("\x1b[m");
    assert_eq!(run.at(), (28, 93));
    assert_eq!(on(ANSI, "a\x1b]0;e").with("encoding", "utf8").then("\u{301}\x07").text(), "a");
}

#[test]
fn an_unknown_sequence_is_skipped_but_never_a_later_escape() {
    let caps = format!(r"{NO_FALLBACK} cuf1=\EC, clear=~L,");
    for (bytes, after, unknown) in [
        ("a\x01b", "ab", 1),
        ("a\x1b\x1bCb", "a b", 1),
        ("a\x10\x1bCb", "a b", 1),
        ("a\x10z\x1bCb", "a b", 1),
        ("a\x10zz", "a", 1),
        ("a~b", "a~b", 0),
    ] {
        let run = on(&caps, bytes);
        assert_eq!((run.text().as_str(), run.unknown()), (after, unknown), "{bytes:?}");
    }
}

#[test]
fn the_entry_knows_better_than_its_relative_how_long_its_own_command_is() {
    let run = on(&format!(r"{WHY} hpa=\EB%p1%' '%+%c,"), "a\x1bB~b");
    assert_eq!((run.text().as_str(), run.unknown()), ("ab", 1));
}

#[test]
fn an_address_off_the_screen_goes_to_the_relative_only_if_that_counts_alike() {
    assert_eq!(on(EQUALS, "\x1b=~~").at(), (4, 10));
    let from_0 = r"cup=\E=%p1%'0'%+%c%p2%'0'%+%c,";
    assert_eq!([on(from_0, "\x1b=!\"").at(), on(from_0, "\x1b-0!\"").at()], [(1, 1), (2, 3)]);
}

#[test]
fn a_sequence_may_come_with_parity() {
    let odd = |bytes: &[u8]| bytes.iter().map(|byte| byte | 0x80).collect::<Vec<_>>();
    for (caps, bytes) in [(HAZELTINE, &b"~\x11baX"[..]), (EQUALS, b"\x1b=!\"X"), (ANSI, b"\x1b[2;3HX")] {
        assert_eq!(on(caps, "").then(odd(bytes)).text(), "|  X", "{caps}");
    }
}

#[test]
fn eight_bit_controls_are_read_only_where_the_entry_uses_them() {
    let after = |caps| on(caps, "").with("encoding", "cp437").then(b"\x9b2C\x82\x84a").text();
    assert_eq!([EIGHT_BIT, ANSI].map(after), ["  é|   a", "¢2Céäa"]);
    assert_eq!(on(EIGHT_BIT, csi("[2Ca")).text(), "  a");
    assert_eq!(on(ANSI, b"\x85a").text(), "a");
}

#[test]
fn a_code_of_acsc_needs_no_mode_only_where_the_entry_has_none() {
    let after = |caps, encoding, bytes: &[u8]| {
        on(&format!(r"{NO_FALLBACK} acsc=q\303, {caps}"), "").with("encoding", encoding).then(bytes).text()
    };
    assert_eq!(after("", "latin1", b"\xc3\xc4"), "─Ä");
    assert_eq!(after("", "utf8", "Ãabc".as_bytes()), "Ãabc");
    assert_eq!(after("smacs=^N,", "latin1", b"\xc3\x0e\xc3a"), "Ã─a");
}

#[test]
fn escape_starts_a_sequence_although_acsc_has_it() {
    assert_eq!(on(&format!(r"{ANSI} smacs=^N, acsc=.\E,"), csi("\x0e[CX")).text(), " X");
}

#[test]
fn in_vt52_mode_the_entrys_control_codes_hold_and_its_sequences_do_not() {
    let caps = format!(r"{ANSI} cuf1=^A, clear=\EB,");
    assert_eq!(on(&caps, csi("a[?2l\x01\x1bBb")).text(), "a|  b");
}

#[test]
fn a_stray_sequence_is_not_looked_for_where_the_entry_starts_one_alike() {
    let after = |caps| on(&format!("{NO_FALLBACK} {caps}"), "a\x1b[m\x1b(Bb").text();
    assert_eq!(["", r"cuf1=\E(,", r"cuf1=\E(B,"].map(after), ["ab", "a Bb", "a b"]);
}

#[test]
fn a_televideos_row_is_not_taken_for_a_stray_sequence_while_it_is_on_the_screen() {
    let after = |lines| on(&format!("lines#{lines}, cols#10, {EQUALS}"), "\x1b[?1h\x1b[!\x1b[1m");
    assert_eq!([after(18).at(), after(17).at(), after(10).at()], [(18, 2), (2, 1), (2, 1)]);
    assert_eq!(on(EQUALS, "\x1b[1mX").attrs(), [Attrs::BOLD]);
}

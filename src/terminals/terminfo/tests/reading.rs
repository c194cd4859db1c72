//! Finding the entry's sequences in the host's bytes.

use super::{ANSI, EQUALS, NO_FALLBACK, on};
use crate::emulator::Awaited;

#[test]
fn an_address_is_read_in_any_form_that_tparm_writes() {
    let forms: [(&str, &[u8]); 9] = [
        (r"\E=%p1%' '%+%c%p2%' '%+%c", b"\x1b=,C"),
        (r"\E&a%p2%dc%p1%dY", b"\x1b&a35c12Y"),
        (r"\EF%i%p2%03d%p1%2d", b"\x1bF03613"),
        (r"^L%p2%'`'%^%c%p1%'`'%^%c", b"\x0cCl"),
        (r"^O%p2%{10}%/%{16}%*%p2%{10}%m%+%c%p1%c", b"\x0f\x35\x0c"),
        (r"~^Q%p2%p2%?%{30}%>%t%' '%+%;%'`'%+%c%p1%'`'%+%c", b"~\x11\xa3l"),
        (r"\036FP%p2%2.2X%p1%2.2X$<5>", b"\x1eFP230C"),
        (r"\233%i%p1%d;%p2%dH", b"\x9b13;36H"),
        (r"\E[%p1%d;%p2%dH", b"\x1b[12;35H"),
    ];
    for (formula, bytes) in forms {
        let cursor = on(&format!("lines#24, cols#80, cup={formula},"), bytes).0.screen().cursor;
        assert_eq!((cursor.row, cursor.col), (12, 35), "{formula}");
    }
}

#[test]
fn a_number_that_terminfo_pads_with_spaces_may_come_with_termcaps_zeros() {
    assert_eq!(on(r"cup=\EQ%p1%2d%p2%2d,", "\x1bQ 1 2a\x1bQ0201b").text(), "|  a| b");
}

#[test]
fn padding_inside_a_sequence_is_ignored() {
    assert_eq!(on(r"clear=\EH$<5>\EJ$<5>,", "ab\x1bH\0\0\x1bJ\0c").text(), "c");
    assert_eq!(on(r"pad=\177, cup=\EQ$<2>%p1%d%p2%d,", "\x1bQ\x7f\x7f12a").text(), "|  a");
}

#[test]
fn what_has_too_many_values_for_a_table_is_still_skipped_whole() {
    for (caps, bytes) in [
        (format!(r"{ANSI} initc=\E]P%p1%x%p2%{{255}}%&%02x,"), "\x1b]P1ff"),
        (format!(r"{NO_FALLBACK} initp=\E&v%p2%da%p3%db%p1%dI,"), "\x1b&v1000a5b3I"),
        (format!(r"{NO_FALLBACK} colors#32000, setaf=\Ec%p1%d;,"), "\x1bc31999;"),
        (format!(r"{NO_FALLBACK} smxx=\Exy, Ss=\Es%p1%d.,"), "\x1bxy\x1bs4."),
    ] {
        assert_eq!(on(&caps, ["a", bytes, "b"].concat()).text(), "ab", "{caps}");
    }
}

#[test]
fn a_zero_comes_as_nul_or_with_bit_7() {
    assert_eq!(on(NO_FALLBACK, b"\n\x10\x00\x02a\x10\x80\x80b").text(), "b a");
}

#[test]
fn an_address_out_of_range_is_skipped_whole() {
    let run = on(NO_FALLBACK, "a\x10zzb");
    assert_eq!((run.text().as_str(), run.0.chassis().unknown_commands), ("ab", 1));
}

#[test]
fn the_longest_match_wins_and_a_shorter_is_settled_by_quiet() {
    let mut run = on(&format!(r"{NO_FALLBACK} home=\EH, clear=\EHJ,"), "ab\x1bHJcd");
    run.0.feed(b"\x1bH", &mut drop);
    assert_eq!((run.text().as_str(), run.0.awaited()), ("cd", Some(Awaited::MoreAfterCommand)));
    run.0.flush(&mut drop);
    assert_eq!(run.0.screen().cursor.col, 0);
}

#[test]
fn half_a_sequence_outlasts_a_quiet() {
    let mut run = on(EQUALS, "\x1b=!");
    run.0.feed(b"\"x", &mut drop);
    assert_eq!(run.text(), "|  x");
}

#[test]
fn an_address_that_is_x364s_only_near_the_left_is_read_everywhere() {
    let caps = r"lines#24, cols#80, cup=\E[%i%p1%d;%?%p2%{41}%<%t%p2%dH%e%p2%{40}%-%dx%;,";
    assert_eq!(on(caps, "\x1b[18;7x").0.screen().cursor.col, 46);
}

#[test]
fn an_eight_bit_mc4_ends_printing_in_either_form() {
    let caps = r"cup=\233%i%p1%d;%p2%dH, mc5=\2335i, mc4=\2334i,";
    assert_eq!(on(caps, b"a\x9b5ib\x9b4ic\x9b5id\x1b[4ie").text(), "ace");
}

#[test]
fn a_line_drawing_code_may_come_as_utf8() {
    let caps = format!(r"{ANSI} acsc=q\304x\263, smacs=\E[11m, rmacs=\E[10m,");
    let mut run = on(&caps, "");
    run.0.configure("encoding", "utf8", &mut drop).unwrap();
    run.0.feed("\x1b[11m\u{b3}\u{c4}\x1b[10m\u{c4}".as_bytes(), &mut drop);
    assert_eq!(run.text(), "│─Ä");
}

#[test]
fn a_font_draws_no_lines_where_the_entry_has_another_way() {
    assert_eq!(on(&format!("{ANSI} smacs=^N, rmacs=^O,"), "\x1b[11mq\x0eq").text(), "q─");
}

#[test]
fn all_of_the_ending_of_a_keys_text_is_taken() {
    let run = on(&format!(r#"{NO_FALLBACK} kf2=^A, pfkey=\Ek%p1%d;"%p2%s"p,"#), "a\x1bk2;\"hi\"pb");
    assert_eq!((run.text().as_str(), run.key("f2").as_slice()), ("ab", &b"hi"[..]));
}

//! Each kind of capability at its simplest.

use proptest::prelude::*;

use super::{ANSI, EQUALS, NO_FALLBACK, WHY, model, on};
use crate::emulator::Event;
use crate::screen::Attrs;
use crate::terminals::terminfo::database::{self, ColourCapabilities};
use crate::testing::{chunks, seeded};

#[test]
fn each_capability_does_what_terminfo_says() {
    // From this screen, with the cursor on the `f`. An X is written afterwards.
    let before = "abc\r\nefg\r\nhij\x10\x01\x01";
    for (cap, bytes, after) in [
        ("clear=^A", "\x01", "X"),
        ("home=^A", "\x01", "Xbc|efg|hij"),
        ("ll=^A", "\x01", "abc|efg|hij|X"),
        ("cr=^A", "\x01", "abc|Xfg|hij"),
        ("nel=^A", "\x01", "abc|efg|Xij"),
        ("cuu1=^A", "\x01\x01", "aXc|efg|hij"),
        ("cud1=^A", "\x01\x01\x01", "abc|efg|hij| X"),
        ("cub1=^A", "\x01\x01", "abc|Xfg|hij"),
        ("cub1=^A, bw", "\x01\x01", "abc      X|efg|hij"),
        ("cuf1=^A", "\x01", "abc|efX|hij"),
        ("ind=^A", "\x01\x01\x01", "efg|hij|| X"),
        ("ri=^A", "\x01\x01", " X|abc|efg|hij"),
        ("ht=^A, it#4", "\x01", "abc|efg X|hij"),
        ("cbt=^A", "\x01", "abc|Xfg|hij"),
        ("hts=^A, tbc=^B", "\x02\x01\r\t", "abc|eXg|hij"),
        ("tbc=^B", "\x02\t", "abc|efg      X|hij"),
        ("el=^A", "\x01", "abc|eX|hij"),
        ("el1=^A", "\x01", "abc| Xg|hij"),
        ("ed=^A", "\x01", "abc|eX"),
        ("il1=^A", "\x01", "abc| X|efg|hij"),
        ("dl1=^A", "\x01", "abc|hXj"),
        ("ri=^A, il1=^A", "\x01", "abc| X|efg|hij"),
        ("smir=^A, rmir=^A, clear=^Z", "\x01\x1aab\r", "Xb"),
        ("dl1=^A$<.7*>", "\x01", "abc|hXj"),
        ("ich1=^A", "\x01", "abc|eXfg|hij"),
        ("dch1=^A", "\x01", "abc|eX|hij"),
        ("smir=^A, rmir=^B", "\x01Y\x02", "abc|eYXg|hij"),
        ("smir=^A, rmir=^A", "\x01Y\x01", "abc|eYXg|hij"),
        ("smir=^A, rmir=^B, ich1=^C", "\x01\x03", "abc|eXfg|hij"),
        ("sc=^A, rc=^B", "\x01\r\n\x02", "abc|eXg|hij"),
        ("hpa=^A%p1%d;", "\x014;", "abc|efg X|hij"),
        ("vpa=^A%p1%d;", "\x013;", "abc|efg|hij| X"),
        ("cuu=^A%p1%d;", "\x011;", "aXc|efg|hij"),
        ("cud=^A%p1%d;", "\x012;", "abc|efg|hij| X"),
        ("cub=^A%p1%d;", "\x011;", "abc|Xfg|hij"),
        ("cuf=^A%p1%d;", "\x013;", "abc|efg X|hij"),
        ("il=^A%p1%d;", "\x012;", "abc| X||efg"),
        ("dl=^A%p1%d;", "\x012;", "abc| X"),
        ("indn=^A%p1%d;", "\x012;", "hij| X"),
        ("rin=^A%p1%d;", "\x012;", "| X|abc|efg"),
        ("ich=^A%p1%d;", "\x012;", "abc|eX fg|hij"),
        ("dch=^A%p1%d;", "\r\x012;\n", "abc|g|Xij"),
        ("ech=^A%p1%d;", "\r\x012;", "abc|X g|hij"),
        ("rep=^A%p1%c%p2%d;", "\x01-3;", "abc|e---X|hij"),
        ("rep=%p1%c^A%p2%d;", "-\x013;", "abc|e---X|hij"),
        ("cud=^A%p1%d;, indn=^A%p1%d;", "\x013;", "efg|hij|| X"),
        ("csr=^A%p1%d%p2%d", "\x0101\n\n", "efg|X|hij"),
        ("setaf=^A%p1%d, op=^Bo, is2=^Cinit$<9>", "\x013\x02o\x03init", "abc|eXg|hij"),
    ] {
        assert_eq!(
            on(&format!("{NO_FALLBACK} {cap},"), [before, bytes, "X"].concat()).text(),
            after,
            "{cap}"
        );
    }
}

#[test]
fn the_flags_say_what_the_last_column_does() {
    for (flags, after) in [("", "a123456789"), ("am,", "0123456789|a"), ("am, xenl,", "a123456789")] {
        assert_eq!(on(&format!("{flags} {NO_FALLBACK}"), "0123456789\ra").text(), after, "{flags}");
    }
    assert_eq!(on(&format!("am, xenl, {NO_FALLBACK}"), "0123456789a").text(), "0123456789|a");
    assert_eq!(on(&format!("am, rmam=^A, {NO_FALLBACK}"), "\x010123456789a").text(), "012345678a");
}

#[test]
fn attributes_come_singly_or_through_sgr() {
    let (none, reverse, underline) = (Attrs::empty(), Attrs::REVERSE, Attrs::UNDERLINE);
    let single = format!("{NO_FALLBACK} smso=^A, rmso=^B, smul=^C, rmul=^D, bold=^E, sgr0=^F,");
    let run = on(&single, "\x01a\x03b\x02c\x05d\x06e");
    assert_eq!(run.attrs(), [reverse, reverse | underline, underline, underline | Attrs::BOLD, none]);
    let whole = format!(r"{NO_FALLBACK} sgr=\E4%'@'%?%p2%t%{{2}}%|%;%?%p3%t%{{1}}%|%;%c,");
    assert_eq!(on(&whole, "\x1b4Ca\x1b4Bb\x1b4@c").attrs(), [reverse | underline, underline, none]);
    assert_eq!(on(&format!("{NO_FALLBACK} smso=^A, rmso=^A,"), "\x01a\x01b").attrs(), [reverse, none]);
}

#[test]
fn an_ansi_entrys_attributes_are_as_it_says() {
    let trailing = format!(r"{ANSI} sgr=\E[%?%p2%t4;%;%?%p3%t7;%;m,");
    assert_eq!(on(&trailing, "\x1b[7;ma\x1b[mb").attrs(), [Attrs::REVERSE, Attrs::empty()]);
    let run = on(&format!(r"{ANSI} smacs=\E[1m, rmacs=\E[m,"), "\x1b[1m\x1b[4mq\x1b[mq");
    assert_eq!((run.text().as_str(), run.attrs()), ("─q", vec![Attrs::UNDERLINE, Attrs::empty()]));
}

#[test]
fn sgr0_may_come_without_its_rmacs_as_termcap_programs_send_it() {
    let run = on(&format!(r"{NO_FALLBACK} bold=^A, sgr0=\E4@\E>B, rmacs=\E>B,"), "\x01a\x1b4@b");
    assert_eq!((run.text().as_str(), run.attrs()), ("ab", vec![Attrs::BOLD, Attrs::empty()]));
}

#[test]
fn with_xmc_an_attribute_takes_a_cell_and_rules_what_is_already_there() {
    let caps = format!("{NO_FALLBACK} xmc#1, smso=^A, rmso=^B, clear=^Z,");
    let run = on(&caps, "abc\x02d\r\x01");
    assert_eq!(
        (run.text().as_str(), run.attrs()[2], run.attrs()[4]),
        (" bc d", Attrs::REVERSE, Attrs::empty())
    );
    assert_eq!(on(&caps, "\x02\x1aa\x02b\x01c\x02d").text(), "ab c d");
}

#[test]
fn line_drawing_follows_acsc() {
    assert_eq!(
        on(&format!(r"{NO_FALLBACK} acsc=lAq^B, smacs=^N, rmacs=^O,"), "\x0eA\x02\x0fA").text(),
        "┌─A"
    );
    assert_eq!(on(&format!(r"{NO_FALLBACK} acsc=q\304,"), b"\xc4\xc4aD").text(), "──aD");
    assert_eq!(on(ANSI, "\x1b(0lq\x1b(Bq").text(), "┌─q");
}

#[test]
fn the_status_line_takes_text_up_to_fsl() {
    let caps = format!(r"{NO_FALLBACK} hs, tsl=\Ef, fsl=\r, dsl=\Eh,");
    let run = on(&caps, "a\x1bfnews\rb");
    assert_eq!((run.text().as_str(), run.0.screen().status_text().as_str()), ("ab", "news"));
    assert_eq!(on(&caps, "\x1bfnews\r\x1bh").0.screen().status_text(), "");
    assert_eq!(on(&caps, "ab\rc").text(), "cb");
}

#[test]
fn the_printer_gets_what_comes_between_mc5_and_mc4() {
    for (flag, shown) in [("mc5i,", "ac"), ("", "abc")] {
        let run = on(&format!("{NO_FALLBACK} {flag} mc5=^R, mc4=^T,"), "a\x12b\x14c");
        assert_eq!(
            (run.text().as_str(), &run.1[..]),
            (shown, &[Event::Print(b"b".into()), Event::EndOfJob][..])
        );
    }
    assert_eq!(
        on(&format!("{NO_FALLBACK} mc0=^A,"), "a\x01").1[0],
        Event::Print(b"a\r\n\r\n\r\n\r\n".into())
    );
}

#[test]
fn the_host_can_load_labels_and_keys() {
    let caps = format!(r"{NO_FALLBACK} nlab#2, kf1=^A1, pln=\Ez%p1%d%p2%s\r, pfx=\Ek%p1%d%p2%l%d;%p2%s,");
    let run = on(&caps, "\x1bz2Help\r\x1bk13;abcd");
    assert_eq!(
        (run.0.screen().label_texts(), run.key("f1"), run.text()),
        (vec!["     Help".into()], b"abc".into(), "d".into())
    );
}

#[test]
fn mc5p_gives_the_printer_a_counted_run() {
    let run = on(&format!(r"{ANSI} mc5p=\E[%p1%dv,"), "a\x1b[3v\x1b[Hb");
    assert_eq!((run.text().as_str(), &run.1[..]), ("ab", &[Event::Print(b"\x1b[H".into())][..]));
}

#[test]
fn a_terminal_that_overstrikes_underlines_and_emboldens() {
    let (none, bold, underline) = (Attrs::empty(), Attrs::BOLD, Attrs::UNDERLINE);
    let run = on("os, cr=^M,", "a\x08a_\x08bcd\r  _ ");
    assert_eq!((run.text().as_str(), run.attrs()), ("abcd", vec![bold, underline, underline, none]));
    assert_eq!(on(&format!("os, {NO_FALLBACK}"), "ab\r ").text(), " b");
    assert_eq!(on("os, eo, cr=^M,", "ab\r ").text(), " b");
}

#[test]
fn with_ul_an_underscore_underlines_only_what_the_cursor_went_back_to() {
    let run = on(&format!("ul, {NO_FALLBACK}"), "a\x08_b\x08bc\x10\x00\x02_");
    assert_eq!(
        (run.text().as_str(), run.attrs()),
        ("ab_", vec![Attrs::UNDERLINE, Attrs::empty(), Attrs::empty()])
    );
}

#[test]
fn uc_underlines_one_character_and_moves_past_it() {
    for (cap, bytes) in [("uc=^U,", "a\x08\x15b"), (r"uc=^H\EA,", "a\x08\x1bAb")] {
        let run = on(&format!("{NO_FALLBACK} {cap}"), bytes);
        assert_eq!(
            (run.text().as_str(), run.attrs()),
            ("ab", vec![Attrs::UNDERLINE, Attrs::empty()]),
            "{cap}"
        );
    }
}

#[test]
fn text_wraps_and_scrolls_between_the_margins() {
    let (own, wall) =
        (format!("am, xenl, {NO_FALLBACK} smgl=^A, smgr=^B, smgb=^C, mgc=^D,"), "01234\r\n01234");
    let set = "\x10\x01\x01\x01\x10\x01\x03\x02\x03\r";
    assert_eq!(on(&own, [wall, set, "abcd"].concat()).text(), "0abc4|0d  4");
    assert_eq!(on(&own, [wall, set, "\x04\rab"].concat()).text(), "01234|ab234");
    let counted = format!("am, xenl, {NO_FALLBACK} smglp=^A%p1%d, smgrp=^B%p1%d, smgtb=^C%p1%d%p2%d,");
    assert_eq!(on(&counted, [wall, "\x011\x023\x0301\x10\x01\x01abcd"].concat()).text(), "0abc4|0d  4");
    let dec = format!(r"{ANSI} smglr=\E[?69h\E[%i%p1%d;%p2%ds,");
    assert_eq!(
        on(&dec, [wall, "\x1b[?69h\x1b[2;4s\x1b[1;2H\x1b[L\x1b[B\x1b[P"].concat()).text(),
        "0   4|023 4| 123"
    );
}

#[test]
fn the_source_reads_back_as_the_same_entry() {
    let source = "t|with ^O bug,\n\tcr=^M, el=%\\017%^, Xy@,\n";
    let entry =
        database::entry_of(&database::from_carried(source).unwrap(), ColourCapabilities::Keep).unwrap();
    assert_eq!(entry.title(), Some("with ^O bug"));
    assert!(super::raw(&entry).extended()[0].state().is_cancelled());
    assert_eq!(entry.string("el"), Some(&b"%\x0f%^"[..]));
}

#[test]
fn each_k_capability_is_a_key() {
    let run = on(
        &format!(r"{NO_FALLBACK} kf40=\Ea, khlp=\Eb, kHOM=\Ec, kbs=\177, cuu1=^K, kUP=\Ed, kDC5=\Ee,"),
        "",
    );
    assert_eq!([run.key("shift-up"), run.key("kdc5")], [b"\x1bd", b"\x1be"]);
    let codes = ["f40", "help", "shift-home", "backspace", "up"].map(|name| run.key(name));
    assert_eq!(codes, [&b"\x1ba"[..], b"\x1bb", b"\x1bc", b"\x7f", b"\x0b"]);
}

#[test]
fn an_entry_that_cannot_draw_or_is_huge_is_refused_and_a_printer_scrolls() {
    for (caps, reason) in [("kf1=^A,", "no way to draw"), ("cr=^M, lines#9999,", "9999 lines")] {
        assert!(model(caps).err().is_some_and(|error| error.to_string().contains(reason)), "{caps}");
    }
    assert_eq!(on("hc, cr=^M,", "1\r\n2\r\n3\r\n4\r\n5").text(), "2|3|4|5");
}

proptest! {
    #![proptest_config(seeded(128))]

    #[test]
    fn any_chunking_gives_the_same_screen(chunks in chunks(), size in 1..5usize, fallback in 0..4usize) {
        let more = r"am, home=\EH, clear=\EHJ, nel=\r\r, smso=~1, tsl=\Ef, fsl=\E\\, pln=\Ez%p1%d%p2%s\r,";
        let (caps, bytes) = (format!("{} {more}", [EQUALS, WHY, ANSI, NO_FALLBACK][fallback]), chunks.concat());
        let mut run = on(&caps, "");
        bytes.chunks(size).for_each(|chunk| run.0.feed(chunk, &mut drop));
        run.0.flush(&mut drop);
        prop_assert_eq!(run.text(), on(&caps, &bytes).text());
    }
}

#[test]
fn a_sequence_among_many_plain_lines_is_obeyed() {
    for (clear, bytes) in [("~L", "~L"), (r"\nL", "\r\nL"), (r"\r\nL", "\r\nL")] {
        let lines = "a\r\n".repeat(400);
        let run =
            on(&format!(r"{EQUALS} clear={clear}, cr=\r, ind=\n,"), format!("{lines}a{bytes}b\r\nc\r\nd"));
        assert_eq!(run.text(), "b|c|d", "{clear}");
    }
}

#[test]
fn xoff_stops_what_is_sent_unless_the_entry_has_a_use_for_it() {
    let is_stopped = |caps, bytes| on(&format!("{NO_FALLBACK} {caps}"), bytes).0.chassis().flow.is_stopped();
    assert!(is_stopped("", "\x13") && !is_stopped("", "\x13\x11") && !is_stopped("dl1=^S,", "\x13"));
}

#[test]
fn the_last_cell_scrolls_without_xenl_unless_an_address_follows() {
    let caps = format!("{NO_FALLBACK} am, sgr0=^A,");
    assert_eq!(super::waiting(&caps, "a\x10\x03\x09z\x01\x10\0\x01b").text(), "ab|||         z");
    assert_eq!(super::waiting(&caps, "a\x10\x03\x09z\x01").text(), "||         z");
}

//! Which sequences an entry gives its terminal.

use super::{ANSI, EQUALS, NO_FALLBACK, WHY, csi, on, traced};

#[test]
fn a_sequence_that_starts_as_a_word_does_is_text() {
    for (clear, bytes) in [("x^A", "x"), ("1^A", "1"), (r"\s^A", " ")] {
        assert_eq!(
            on(&format!("{NO_FALLBACK} clear={clear},"), format!("a{bytes}\x01b")).text(),
            format!("a{bytes}b")
        );
    }
}

#[test]
fn a_count_or_a_place_is_known_as_far_as_the_screen_reaches() {
    let ranges = [
        ("cuu cud il dl indn rin", 1, 4),
        ("cub cuf ich dch ech", 1, 10),
        ("vpa smgtp smgbp", 0, 3),
        ("hpa smglp smgrp tsl", 0, 9),
        ("setaf setab setf setb", 0, 15),
        ("scp", 0, 7),
    ];
    let single = |(names, least, most): (&'static str, i32, i32)| {
        names.split(' ').map(move |name| (name, format!("{name}=^A%p1%d;"), "", least, most))
    };
    let others = [
        ("indn", "indn=^A%p1%d;, cud=^A%p1%d;".to_owned(), "", 1, 4),
        ("rep", "rep=%p1%c^A%p2%d;".to_owned(), "", 1, 10),
        ("rep", "rep=^A%p1%c%p2%d;".to_owned(), "~", 1, 10),
        ("csr", "csr=^A%p1%d%p2%d;".to_owned(), "2", 2, 3),
        ("smgtb", "smgtb=^A%p1%d%p2%d;".to_owned(), "2", 2, 3),
        ("smglr", "smglr=^A%p1%d%p2%d;".to_owned(), "2", 3, 9),
        ("mrcup", "mrcup=^A%p1%d%p2%d;".to_owned(), "3", 0, 9),
    ];
    for (name, cap, first, least, most) in ranges.into_iter().flat_map(single).chain(others) {
        let caps = format!("cr=^M, fsl=^B, colors#16, {cap},");
        let is_known = |number| traced(&caps, format!("\x01{first}{number};")).starts_with(name);
        assert_eq!([least - 1, least, most, most + 1].map(is_known), [false, true, true, false], "{cap}");
    }
}

#[test]
fn the_printer_can_be_given_255_bytes_at_once() {
    let after =
        |count| on(&format!("{NO_FALLBACK} mc5p=^A%p1%d;,"), format!("\x01{count};{}", "a".repeat(256)));
    assert_eq!([after(255).text().as_str(), after(254).text().as_str()], ["a", "aa"]);
    assert_eq!(after(256).1, []);
}

#[test]
fn an_address_in_memory_is_not_read_if_it_names_a_page() {
    assert_eq!(on(&format!("{NO_FALLBACK} mrcup=^A%p3%d%p1%d%p2%d,"), "\x01012").at().0, 1);
}

#[test]
fn a_line_feed_scrolls_as_cud1_and_may_mean_something_else() {
    assert_eq!(on(&format!(r"{NO_FALLBACK} cud1=\n,"), "a\n\n\n\nb").text(), "||| b");
    assert_eq!(on(&format!(r"{NO_FALLBACK} cuf1=\n,"), "a\nb").text(), "a b");
}

#[test]
fn a_form_feed_starts_a_line_except_in_x364() {
    assert_eq!([NO_FALLBACK, ANSI].map(|cup| on(&format!("{cup} ff=^L,"), "a\x0cb").text()), ["a|b", "a| b"]);
}

#[test]
fn a_return_is_not_kept_waiting_by_a_nel_that_is_two_other_sequences() {
    let at = |caps| on(&format!(r"{NO_FALLBACK} cr=\r, nel=\r^A, {caps}"), "").amid("a\r").at();
    assert_eq!(["ind=^A,", "cud1=^A,", ""].map(at), [(1, 1), (1, 1), (1, 2)]);
}

#[test]
fn a_digit_after_escape_and_a_code_is_a_parameter_with_other_values() {
    let after = |cap| on(&format!("{NO_FALLBACK} {cap},"), "\x1bG8a").text();
    assert_eq!([r"smso=\EG4", r"smso=\EGx", r"tsl=\EGx, fsl=^B"].map(after), ["a", "8a", "8a"]);
}

#[test]
fn a_margin_that_is_set_as_on_a_vt420_sends_the_cursor_home() {
    let caps = format!(r"{ANSI} smglp=\E[?69h\E[%i%p1%ds, smgtp=\E[%i%p1%dr,");
    assert_eq!(["[3;5H[?69h[2s", "[3;5H[2r"].map(|bytes| on(&caps, csi(bytes)).at()), [(1, 1); 2]);
}

#[test]
fn a_formula_that_is_x364s_is_read_although_the_relative_is_not() {
    assert_eq!(on(&format!(r"{NO_FALLBACK} cuf=\E[%p1%dC,"), csi("[3C")).at(), (1, 4));
}

#[test]
fn a_string_that_changes_nothing_still_does_what_its_parts_do() {
    for (caps, bytes, after) in [
        (format!("{NO_FALLBACK} cuf1=^A, is2=^A^A,"), "\x01\x01", "a  b"),
        (format!("{NO_FALLBACK} cuf1=^A, is2=^A^B,"), "\x01\x02", "ab"),
        (format!(r"{NO_FALLBACK} cuf1=\EC, Xy=\EC\EC,"), "\x1bC\x1bC", "a  b"),
        (format!(r"{WHY} Xy=\EC,"), "\x1bC", "a b"),
        (format!(r"{WHY} is2=\EC,"), "\x1bC", "ab"),
        (format!(r"{ANSI} Xy=\E[C,"), "\x1b[C", "a b"),
    ] {
        assert_eq!(on(&caps, ["a", bytes, "b"].concat()).text(), after, "{caps}");
    }
}

#[test]
fn an_extended_string_is_known_if_it_starts_with_escape_and_is_no_key() {
    let name = |cap, bytes| traced(&format!("{EQUALS} {cap},"), bytes);
    assert_eq!([name(r"Xy=\EB", "\x1bB"), name(r"Xy=\Em%d", "\x1bm%d")], ["Xy"; 2]);
    assert_ne!(name(r"kXy=\Emn", "\x1bmn"), "kXy");
    assert_ne!(name("Xy=^An", "\x01n"), "Xy");
}

#[test]
fn a_formula_with_many_values_is_known_by_its_length_or_its_end_or_not_at_all() {
    for (cup, cap, bytes, after) in [
        (NO_FALLBACK, r"initc=\EI%p1%c%p2%c%p3%c", "\x1bIxyz", "ab"),
        (NO_FALLBACK, r"initc=\EIJK%p1%d;", "\x1bIJK123;", "ab"),
        (NO_FALLBACK, r"initc=\EI%p1%4d;%p2%4d;", "\x1bI   1;  22;", "ab"),
        (NO_FALLBACK, r"initc=\EI%p1%d;%p2%d;", "\x1bI1;2;", "a1;2;b"),
        (NO_FALLBACK, r"initc=\EI%p1%d", "\x1bI12", "a12b"),
        (NO_FALLBACK, "initc=^A%p1%d;", "\x011;", "a1;b"),
        (NO_FALLBACK, r"colors#256, setaf=\Ec%p1%dxyz;", "\x1bc999;", "a999;b"),
        (NO_FALLBACK, r"colors#257, setaf=\Ec%p1%dxyz;", "\x1bc999;", "ab"),
        (ANSI, r"initc=\E[%p1%dxy", "\x1b[C", "a b"),
        (ANSI, r"initc=\E]4;%p1%d\E\\", "\x1b]4;1\x07", "ab"),
    ] {
        assert_eq!(on(&format!("{cup} {cap},"), ["a", bytes, "b"].concat()).text(), after, "{cap}");
    }
}

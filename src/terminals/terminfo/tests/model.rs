//! The model that an entry makes: its names, its size, its trace and what the demo says to it.

use super::{ANSI, EIGHT_BIT, EQUALS, NO_FALLBACK, entry, model, traced};
use crate::screen::Size;
use crate::terminals::terminfo::padding::sent;

#[test]
fn the_model_is_named_after_its_entry() {
    let model = model("cr=^M,").unwrap();
    assert_eq!([model.name(), model.term()], ["terminfo:t", "t"]);
    assert_eq!(model.about(), "a test (what its entry has; no block mode)");
    assert!(model.aliases().is_empty());
}

#[test]
fn the_size_is_24_by_80_unless_the_entry_says_and_at_most_127_by_256() {
    let size = |caps| model(&format!("cr=^M, {caps}")).ok().map(|model| [model.size(), model.largest()]);
    for (caps, rows, cols) in [
        ("", 24, 80),
        ("lines#0, cols#0,", 24, 80),
        ("lines#1, cols#1,", 1, 2),
        ("lines#127, cols#256,", 127, 256),
    ] {
        assert_eq!(size(caps), Some([Size { rows, cols }; 2]), "{caps}");
    }
    assert_eq!(["lines#128,", "cols#257,"].map(size), [None; 2]);
}

#[test]
fn any_one_way_to_draw_is_enough() {
    for name in ["cup", "clear", "cr", "ind", "cud1", "nel"] {
        assert!(model(&format!("{name}=^A,")).is_ok() && model(&format!("{name}=,")).is_err(), "{name}");
    }
}

#[test]
fn only_a_well_formed_delay_is_left_out_of_a_string() {
    for (string, bytes) in [("a$<5>b$<1.5*/>", "ab"), ("$<100>$<2>c", "c")] {
        assert_eq!(sent(string.as_bytes()), bytes.as_bytes());
    }
    for string in ["$<>", "$<5", "$<5x>", "$(5>", "a<5>", "$"] {
        assert_eq!(sent(string.as_bytes()), string.as_bytes());
    }
    assert_eq!(entry("el=$<5>,").plain("el"), None);
}

#[test]
fn padding_can_come_inside_a_sequence_only_if_a_delay_does() {
    let caps = ["el=ab,", "el=ab$<5>,", "el=a$<5>b,", "el=a$<5>b, pad=^A,"];
    assert_eq!(caps.map(|caps| entry(caps).inner_padding()), [None, None, Some(0), Some(1)]);
}

#[test]
fn a_trace_names_the_capability_and_what_it_does() {
    let more = r"el=^A, is2=^B, sgr0=^C, csr=^D%p1%d%p2%d, pln=^E%p1%d%p2%s\r, initc=\EI%p1%d;, acsc=q\304,";
    for (bytes, name) in [
        (&b"ab"[..], "Text(\"ab\")"),
        (b"\x10\x01\x02", "cup(1, 2)"),
        (b"\x0413", "csr(1, 3)"),
        (b"\x01", "el(EraseInLine(ToEnd))"),
        (b"\x02", "is2"),
        (b"\x03", "sgr0"),
        (b"\x052a\r", "pln(Label(2), \"a\")"),
        (b"\x1bI5;", "initc"),
        (b"\xc4", "acsc(─)"),
    ] {
        assert_eq!(traced(&format!("{NO_FALLBACK} {more}"), bytes), name);
    }
    assert_eq!(traced(ANSI, "\x1b[4h"), "Modes(On, [Insert])");
    assert!(traced(ANSI, "\x1b[1m").contains("BOLD"));
}

#[test]
fn the_demo_speaks_the_entrys_language_in_seven_bits() {
    let model = model(&format!(r"{EIGHT_BIT} clear=\2332J$<5>, enacs=\E)0,")).unwrap();
    let book = model.phrasebook();
    assert_eq!([book.clear, &(book.address)(2, 5)], ["\x1b)0\x1b[2J", "\x1b[3;6H"]);
}

#[test]
fn the_demo_starts_a_line_where_it_can_neither_clear_nor_address() {
    let model = model("cr=^M,").unwrap();
    assert_eq!([model.phrasebook().clear, &(model.phrasebook().address)(2, 5)], ["\r\n"; 2]);
}

#[test]
fn the_demo_shows_the_attributes_that_it_can_end_and_marks_fields_with_one_that_takes_no_cell() {
    for (caps, names, field) in [
        ("smso=a, rmso=b, smul=c, rmul=d, bold=e, sgr0=f,", "standout underline bold", ("c", "d")),
        ("smso=a, rmso=b, smul=c, sgr0=f,", "standout", ("a", "b")),
        ("smso=a, rmso=b, xmc#1,", "standout", ("", "")),
    ] {
        let model = model(&format!("{EQUALS} {caps}")).unwrap();
        let book = model.phrasebook();
        let shown: Vec<_> = book.attributes.list().iter().map(|attribute| attribute.0).collect();
        assert_eq!((shown.join(" ").as_str(), (book.fields[0], book.label)), (names, field), "{caps}");
    }
}

#[test]
fn the_demo_draws_boxes_only_with_all_six_lines_in_ascii_and_a_way_to_them() {
    for (caps, way, lines) in [
        ("smacs=<, rmacs=>, acsc=jDkBlAmCqExF,", ("<", ">"), "ABCDEF"),
        ("acsc=jDkBlAmCqExF,", ("", ""), "++++-|"),
        ("smacs=<, rmacs=>, acsc=jDkBlAmCqE,", ("", ""), "++++-|"),
        (r"smacs=<, rmacs=>, acsc=jDkBlAmCqEx\263,", ("", ""), "++++-|"),
    ] {
        let model = model(&format!("{EQUALS} {caps}")).unwrap();
        let book = model.phrasebook();
        assert_eq!((book.drawing, String::from_iter(book.lines).as_str()), (way, lines), "{caps}");
    }
}

//! How an entry's attributes show.

use super::{ANSI, EQUALS, NO_FALLBACK, csi, on, traced};
use crate::emulator::{Cap, Key};
use crate::screen::{Attrs, Colours};

const NONE: Attrs = Attrs::empty();
const BOLD: Attrs = Attrs::BOLD;
const REVERSE: Attrs = Attrs::REVERSE;
const UNDERLINE: Attrs = Attrs::UNDERLINE;

/// Each case has capabilities, bytes, and the attributes of a character that follows.
#[track_caller]
fn check(cup: &str, cases: &[(&str, &str, Attrs)]) {
    for (caps, bytes, attrs) in cases {
        let run = on(&format!("{cup} {caps},"), csi(bytes) + "X");
        assert_eq!((run.text().as_str(), run.0.screen().cell(0).attrs), ("X", *attrs), "{caps} {bytes:?}");
    }
}

#[test]
fn each_attribute_has_its_name_and_its_place_in_sgr() {
    let named = [
        ("smso", REVERSE),
        ("smul", UNDERLINE),
        ("rev", REVERSE),
        ("blink", Attrs::BLINK),
        ("dim", Attrs::DIM),
        ("bold", BOLD),
        ("invis", Attrs::INVISIBLE),
        ("prot", Attrs::PROTECTED),
    ];
    let sgr = "sgr=^B%p1%d%p2%d%p3%d%p4%d%p5%d%p6%d%p7%d%p8%d%p9%d";
    for (n, (name, attrs)) in named.into_iter().enumerate() {
        let bytes = format!("\x02011111110\x02{:09b}", 256 >> n);
        let shown =
            |caps: &str, bytes| on(&format!("{NO_FALLBACK} {caps},"), bytes).then("X").0.screen().cell(0);
        assert_eq!([shown(&format!("{name}=^A"), "\x01").attrs, shown(sgr, &bytes).attrs], [attrs; 2]);
    }
}

#[test]
fn standout_is_whatever_else_the_entry_calls_it() {
    let cases = [
        ("smso=^A, dim=^A, rmso=^B", "\x01\x02", NONE),
        ("smso=^A, bold=^A, sgr=^B%p1%d", "\x021", BOLD),
        ("smso=^A, bold=^C, sgr=^B%p1%d", "\x021", REVERSE),
        ("rev=^A, bold=^C, sgr=^B%p1%d", "\x021", REVERSE),
    ];
    check(NO_FALLBACK, &cases);
}

#[test]
fn one_way_out_of_both_standout_and_underline_ends_every_attribute() {
    let cases = [
        ("bold=^A, smso=^B, rmso=^C, rmul=^C", "\x01\x02\x03", NONE),
        ("bold=^A, smso=^B, rmso=^C, rmul=^D", "\x01\x02\x03", BOLD),
        ("bold=^A, smso=^C, rmso=^C, rmul=^C", "\x01\x03", BOLD | REVERSE),
        ("bold=^A, smul=^C, rmul=^C", "\x01\x03\x03", BOLD),
        ("smul=^A, rmul=^C", "\x01\x01", UNDERLINE),
    ];
    check(NO_FALLBACK, &cases);
}

#[test]
fn of_combinations_that_are_sent_alike_the_plainest_shows_and_standout_gives_way() {
    let cases = [
        ("sgr=^A%p1%p2%|%d", "\x011", UNDERLINE),
        ("sgr=^A%p2%p3%p6%&%|%d", "\x011", UNDERLINE),
        ("sgr=^A%p2%p6%&%d", "\x011", UNDERLINE | BOLD),
    ];
    check(NO_FALLBACK, &cases);
}

#[test]
fn sgr_and_sgr0_leave_line_drawing_alone_unless_they_speak_of_it() {
    for (caps, bytes, shown) in [
        ("sgr=^A%p2%d%p9%d", "\x0101q\x0100q\x0111q\x0110q", "─q─q"),
        ("sgr=^A%p2%d", "\x011q\x0e\x011q", "q─"),
        ("sgr0=^A^O", "\x0eq\x01\x0fq", "─q"),
        ("sgr0=^A^B", "\x0eq\x01\x02q", "──"),
    ] {
        assert_eq!(
            on(&format!("{NO_FALLBACK} smacs=^N, rmacs=^O, acsc=qq, {caps},"), bytes).text(),
            shown,
            "{caps}"
        );
    }
}

#[test]
fn termcaps_normal_is_sgr0_or_sgr_without_rmacs_wherever_that_stands() {
    let cases = [
        (r"bold=^A, rmacs=\EG, sgr0=^B^C^D\EG^E", "\x01\x02\x03\x04\x05", NONE),
        (r"bold=^A, rmacs=\EG, sgr=^B%p2%d\EG", "\x01\x020", NONE),
    ];
    check(NO_FALLBACK, &cases);
}

#[test]
fn x364_has_the_say_where_it_agrees_with_the_entry() {
    let cases = [
        (r"smso=\E[1;4m", "[1;4m", BOLD | UNDERLINE),
        (r"smul=\E[1;4m", "[1;4m", BOLD | UNDERLINE),
        (r"smul=\E[1;4m\E(B\017\E[q", "[1;4m\x1b(B\x0f[q", BOLD | UNDERLINE),
        (r"rmso=\E[m", "[1m[m", NONE),
        (r"rmul=\E[m", "[1m[m", NONE),
        (r"sgr=\E[0%?%p1%t;1;4%;%?%p3%t;7%;m", "[0;1;4m", BOLD | UNDERLINE),
    ];
    check(ANSI, &cases);
}

#[test]
fn the_entry_has_the_say_where_x364_would_show_something_else() {
    let cases = [
        (r"smso=\E[31m", "[31m", REVERSE),
        (r"smso=\E[31m, rmso=\E[39m", "[1m[31m[39m", BOLD),
        (r"smul=\E[1m", "[1m", UNDERLINE),
        (r"smul=\E[4m\E[C", "[4m[C", UNDERLINE),
        (r"rmul=\E[39m", "[4m[39m", NONE),
        (r"sgr0=\E[27m", "[1m[27m", NONE),
        (r"sgr=\E[0%?%p2%t;31%;m", "[0;31m", UNDERLINE),
    ];
    check(ANSI, &cases);
    check(NO_FALLBACK, &[(r"smso=\E[1m", "[1m", REVERSE)]);
}

#[test]
fn rmso_ends_what_x364_made_of_smso() {
    check(ANSI, &[(r"smso=\E[1m, rmso=\E[22m", "[4m[1m[22m", UNDERLINE)]);
}

#[test]
fn rmacs_ends_the_attributes_only_where_it_is_x364s_reset() {
    check(ANSI, &[(r"rmacs=\E[10m", "[1m[10m", BOLD)]);
    check(NO_FALLBACK, &[(r"bold=^A, rmacs=\E[m", "\x01[m", BOLD)]);
}

#[test]
fn a_colour_that_x364_can_read_keeps_the_attributes_that_come_with_it() {
    check(ANSI, &[(r"setaf=\E[1;%p1%{30}%+%dm", "[1;32m", BOLD), (r"op=\E[m", "[1m[m", NONE)]);
}

#[test]
fn a_stray_ansi_attribute_shows_on_any_terminal() {
    check(EQUALS, &[("am", "[1;4m", BOLD | UNDERLINE)]);
}

#[test]
fn a_televideos_attribute_replaces_the_last_and_keeps_protection() {
    check(
        EQUALS,
        &[("am", "\x1bG4\x1bG8", UNDERLINE), ("prot=^A", "\x01\x1bG4", REVERSE | Attrs::PROTECTED)],
    );
}

#[test]
fn an_attribute_takes_as_many_cells_as_xmc_says_and_adds_to_the_last() {
    let run = on(&format!("{NO_FALLBACK} xmc#2, smso=^A, smul=^B,"), "\x01a\x02b");
    assert_eq!(
        (run.text().as_str(), run.attrs()[2], run.attrs()[5]),
        ("  a  b", REVERSE, REVERSE | UNDERLINE)
    );
}

#[test]
fn the_normal_attribute_takes_a_cell_unless_a_clear_came_straight_after_it() {
    let after = |bytes| on(&format!("{NO_FALLBACK} xmc#1, smso=^A, sgr0=^B, clear=^Z,"), bytes).text();
    assert_eq!(
        ["\x02a", "\x1a\x02a", "\x02\x1a\x02a", "\x02\x1a\x1a\x02a"].map(after),
        [" a", " a", "a", "a"]
    );
}

#[test]
fn an_attribute_after_the_last_cell_scrolls_unless_an_address_follows() {
    let after =
        |bytes: &str| super::waiting(&format!("am, xenl, {NO_FALLBACK} xmc#1, smso=^A, sgr0=^B,"), bytes);
    let ends = ["\x10\x03\x09z\x02", "\x10\x03\x09z\x01", "\x10\x01\x09z\x02", "\x01"];
    assert_eq!(ends.map(|bytes| after(bytes).at()), [(4, 2), (4, 2), (3, 2), (1, 2)]);
    assert_eq!(after("a\x10\x03\x08yz\x02\x10\0\x01b").text(), "ab|||        y");
}

#[test]
fn unlocking_ends_invisibility_for_the_next_attribute() {
    let run = on(&format!("{NO_FALLBACK} xmc#1, invis=^A, bold=^B,"), "\x01").press(Key::Plain(Cap::Unlock));
    assert_eq!(run.then("\x02a").attrs()[2], BOLD);
}

#[test]
fn a_trace_names_a_combination_after_the_capability_that_is_sent_alike() {
    let caps = format!("{NO_FALLBACK} sgr=^A%p2%d%p6%d, smul=^A10, rmul=^A00,");
    for (bytes, name) in [("\x0110", "smul("), ("\x0100", "rmul"), ("\x0101", "sgr("), ("\x0111", "sgr(")] {
        assert!(traced(&caps, bytes).starts_with(name), "{name}");
    }
}

#[test]
fn where_an_attribute_takes_a_cell_that_cell_alone_holds_the_colour() {
    let run = on(&format!("{ANSI} xmc#1, colors#8, setaf=\\E[3%p1%dm,"), csi("[31ma"));
    let is_plain = |col| run.0.screen().cell(col).colours == Colours::DEFAULT;
    assert_eq!([0, 1].map(is_plain), [false, true]);
}

#[test]
fn a_trace_gives_the_colour_beside_the_attributes() {
    let [bold, both, red] = ["[1m", "[1;31m", "[31m"].map(|bytes| traced(ANSI, csi(bytes)));
    let colour = red.strip_prefix("sgr(").expect("a colour");
    assert_eq!(both, format!("{}, {colour}", bold.strip_suffix(')').expect("an attribute")));
}

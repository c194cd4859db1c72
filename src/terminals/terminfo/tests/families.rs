//! Which relative an entry gets, by the rules in `docs/terminals/any-terminal.md`.

use super::{ANSI, EIGHT_BIT, EQUALS, HAZELTINE, NO_FALLBACK, WHY, entry, on};
use crate::terminals::terminfo::fallback::Televideo::*;
use crate::terminals::terminfo::fallback::Vt52::*;
use crate::terminals::terminfo::fallback::{Fallback, Vt52};
use crate::terminals::terminfo::rules::Rules;

fn relative(caps: &str) -> Fallback {
    Rules::new(&entry(&format!("lines#4, cols#10, {caps}"))).fallback
}

#[test]
fn the_address_gives_the_family_or_else_another_movement_does() {
    let ansi = Fallback::X364 { has_c1: false };
    for (caps, fallback) in [
        (EQUALS, Fallback::Televideo(Tvi950)),
        (WHY, Fallback::Vt52(Visual200)),
        (HAZELTINE, Fallback::Hazeltine),
        (ANSI, ansi),
        (EIGHT_BIT, Fallback::X364 { has_c1: true }),
        (r"cup=^O\E[%i%p1%d;%p2%dH,", ansi),
        (r"cuu1=\E[A,", ansi),
        (r"el=\E[K,", ansi),
        (r"clear=\E[2J,", ansi),
        (r"cup=^P%p1%c%p2%c, el=\E[K,", Fallback::None),
        (r"clear=\E=,", Fallback::None),
        ("cr=^M,", Fallback::None),
    ] {
        assert_eq!(relative(caps), fallback, "{caps}");
    }
}

#[test]
fn a_member_gains_by_each_sequence_that_it_reads_alike_and_loses_by_each_other() {
    for (cup, caps, fallback) in [
        (WHY, r"dch1=\EN,", Fallback::Vt52(Heath)),
        (WHY, r"clear=\EE,", Fallback::Vt52(Heath)),
        (WHY, r"bold=\Ep,", Fallback::Vt52(Heath)),
        (WHY, r"dim=^N,", Fallback::Televideo(Viewpoint)),
        (WHY, r"clear=^L,", Fallback::Televideo(Viewpoint)),
        (WHY, r"el=\Et,", Fallback::Televideo(Viewpoint)),
        (WHY, r"home=\Et,", Fallback::Vt52(Dec)),
        (WHY, r"is2=\Et,", Fallback::Vt52(Visual200)),
        (WHY, r"home=\Em,", Fallback::Vt52(Visual200)),
        (WHY, r"dch1=\EN, kdch1=\EN, lf1=\EN, el=\Ex,", Fallback::Vt52(Visual200)),
        (EQUALS, r"civis=\E`0,", Fallback::Televideo(Wyse60)),
        (EQUALS, r"mc5=\E`, mc4=\Ea,", Fallback::Televideo(Tvi950)),
        (EQUALS, r"mc5=\Ea,", Fallback::Televideo(Wyse60)),
        (EQUALS, r"clear=\E*0,", Fallback::Televideo(Tvi924)),
    ] {
        assert_eq!(relative(&format!("{cup} {caps}")), fallback, "{caps}");
    }
}

#[test]
fn each_relative_has_its_own_line_drawing() {
    let drawn = |member: Vt52| {
        let pen = crate::screen::Pen { charset: Fallback::Vt52(member).line_drawing(), ..Default::default() };
        pen.cell(b'q').glyph
    };
    assert_eq!([Dec, Visual200, Heath].map(drawn), ['─', '¢', '▐']);
}

#[test]
fn stray_ansi_is_skipped_where_the_relative_has_no_such_command() {
    let dec = format!(r"{WHY} home=\Et,");
    for (caps, bytes, after) in [
        (NO_FALLBACK, "\x1b7\x1b8\x1b(B\x1bPq\x1b\\", "ab"),
        (dec.as_str(), "\x1b[?1h\x1b)0", "ab"),
        (WHY, "\x1b(B\x1b]0;title\x07", "ab"),
        (EQUALS, "\x1b]0;title\x07\x1b(B", "aBb"),
    ] {
        let run = on(caps, ["a", bytes, "b"].concat());
        assert_eq!((run.text().as_str(), run.unknown()), (after, 0), "{caps}");
    }
}

#[test]
fn a_heath_has_no_way_to_end_printing() {
    assert!(Fallback::Vt52(Heath).print_exits().is_empty());
    assert_eq!(Fallback::Vt52(Dec).print_exits(), [b"\x1bX"]);
}

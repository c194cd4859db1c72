//! Which relative an entry gets, by the rules in `docs/any-terminal.md`.

use super::{ANSI, EIGHT_BIT, EQUALS, HAZELTINE, NO_KIN, WHY, entry, on};
use crate::terminals::terminfo::kin::Televideo::*;
use crate::terminals::terminfo::kin::Vt52::*;
use crate::terminals::terminfo::kin::{Kin, Vt52};
use crate::terminals::terminfo::rules::Rules;

fn relative(caps: &str) -> Kin {
    Rules::new(&entry(&format!("lines#4, cols#10, {caps}"))).kin
}

#[test]
fn the_address_gives_the_family_or_else_another_movement_does() {
    let ansi = Kin::X364 { has_c1: false };
    for (caps, kin) in [
        (EQUALS, Kin::Televideo(Tvi950)),
        (WHY, Kin::Vt52(Visual200)),
        (HAZELTINE, Kin::Hazeltine),
        (ANSI, ansi),
        (EIGHT_BIT, Kin::X364 { has_c1: true }),
        (r"cup=^O\E[%i%p1%d;%p2%dH,", ansi),
        (r"cuu1=\E[A,", ansi),
        (r"el=\E[K,", ansi),
        (r"clear=\E[2J,", ansi),
        (r"cup=^P%p1%c%p2%c, el=\E[K,", Kin::None),
        (r"clear=\E=,", Kin::None),
        ("cr=^M,", Kin::None),
    ] {
        assert_eq!(relative(caps), kin, "{caps}");
    }
}

#[test]
fn a_member_gains_by_each_sequence_that_it_reads_alike_and_loses_by_each_other() {
    for (cup, caps, kin) in [
        (WHY, r"dch1=\EN,", Kin::Vt52(Heath)),
        (WHY, r"clear=\EE,", Kin::Vt52(Heath)),
        (WHY, r"bold=\Ep,", Kin::Vt52(Heath)),
        (WHY, r"dim=^N,", Kin::Televideo(Viewpoint)),
        (WHY, r"clear=^L,", Kin::Televideo(Viewpoint)),
        (WHY, r"el=\Et,", Kin::Televideo(Viewpoint)),
        (WHY, r"home=\Et,", Kin::Vt52(Dec)),
        (WHY, r"is2=\Et,", Kin::Vt52(Visual200)),
        (WHY, r"home=\Em,", Kin::Vt52(Visual200)),
        (WHY, r"dch1=\EN, kdch1=\EN, lf1=\EN, el=\Ex,", Kin::Vt52(Visual200)),
        (EQUALS, r"civis=\E`0,", Kin::Televideo(Wyse60)),
        (EQUALS, r"mc5=\E`, mc4=\Ea,", Kin::Televideo(Tvi950)),
        (EQUALS, r"mc5=\Ea,", Kin::Televideo(Wyse60)),
        (EQUALS, r"clear=\E*0,", Kin::Televideo(Tvi924)),
    ] {
        assert_eq!(relative(&format!("{cup} {caps}")), kin, "{caps}");
    }
}

#[test]
fn each_relative_has_its_own_line_drawing() {
    let drawn = |member: Vt52| {
        let pen = crate::screen::Pen { charset: Kin::Vt52(member).line_drawing(), ..Default::default() };
        pen.cell(b'q').glyph
    };
    assert_eq!([Dec, Visual200, Heath].map(drawn), ['─', '¢', 'q']);
}

#[test]
fn stray_ansi_is_skipped_where_the_relative_has_no_such_command() {
    let dec = format!(r"{WHY} home=\Et,");
    for (caps, bytes, after) in [
        (NO_KIN, "\x1b7\x1b8\x1b(B\x1bPq\x1b\\", "ab"),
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
    assert!(Kin::Vt52(Heath).print_exits().is_empty());
    assert_eq!(Kin::Vt52(Dec).print_exits(), [b"\x1bX"]);
}

//! What X3.64's sequences mean, from ECMA-48 and the VT510's Programmer Information.

use super::csi;
use crate::screen::{Attrs, LineSize as Size, Portion};
use crate::settings::Switch::{Off, On};
use crate::terminals::ansi::{Set, Shift};
use crate::terminals::terminfo::fallback::x364;
use crate::terminals::vdu::Action::{self, *};
use crate::terminals::vdu::{Change, Mode};

/// Each case has the sequences that do one thing, with commas between them and without `lead`.
#[track_caller]
fn check(lead: &str, cases: &[(&str, Action)]) {
    for (sequences, action) in cases {
        for sequence in sequences.split(',') {
            let expected = (*action != Unknown).then(|| vec![*action]);
            assert_eq!(x364::actions([lead, sequence].concat().as_bytes()), expected, "{sequence:?}");
        }
    }
}

#[test]
fn each_control_code_has_its_meaning() {
    let cases = [
        ("\0,\x7f,\x11,\x13,\x18,\x1a", Nothing),
        ("\x07", Bell),
        ("\x08", Left(1)),
        ("\t", Tab(1)),
        ("\n,\x0b,\x0c", LineFeed),
        ("\r", CarriageReturn),
        ("\x0e", Mode(Mode::SecondSet, On)),
        ("\x0f", Mode(Mode::SecondSet, Off)),
        ("\x01", Unknown),
    ];
    check("", &cases);
}

#[test]
fn each_escape_sequence_has_its_meaning() {
    let cases = [
        ("D", Index),
        ("E", NextLine),
        ("H", SetTab),
        ("M", ReverseIndex),
        ("7", SaveCursor),
        ("8", RestoreCursor),
        ("c", Reset),
        ("=", Mode(Mode::Keypad, On)),
        (">", Mode(Mode::Keypad, Off)),
        ("Z", Identify),
        ("#3", LineSize(Size::DoubleTop)),
        ("#4", LineSize(Size::DoubleBottom)),
        ("#5", LineSize(Size::Single)),
        ("#6", LineSize(Size::DoubleWidth)),
        ("#8", Fill(b'E')),
        ("(0,(2", Designate(Shift::G0, Set::LineDrawing)),
        ("(A", Designate(Shift::G0, Set::Uk)),
        (")B", Designate(Shift::G1, Set::Us)),
        ("N,O,<,*B,+0,]0;title\x07", Nothing),
        ("~,#1", Unknown),
    ];
    check("\x1b", &cases);
}

#[test]
fn each_control_sequence_has_its_meaning() {
    let cases = [
        ("3;5H,3;5f", Address(2, 4)),
        ("H,0;0H", Address(0, 0)),
        ("3A,3k", Up(3)),
        ("3B,3e", Down(3)),
        ("3C,3a", Right(3)),
        ("3D,3j", Left(3)),
        ("3E", LinesDown(3)),
        ("3F", LinesUp(3)),
        ("3G,3`", Column(2)),
        ("3d", Row(2)),
        ("3I", Tab(3)),
        ("3Z", BackTab(3)),
        ("1J,1O,?1J", EraseInPage(Portion::FromStart)),
        ("2K,?2K", EraseInLine(Portion::All)),
        ("3X", EraseCharacters(3)),
        ("3L", InsertLines(3)),
        ("3M", DeleteLines(3)),
        ("3@", InsertCharacters(3)),
        ("3P", DeleteCharacters(3)),
        ("3S", ScrollUp(3)),
        ("3T", ScrollDown(3)),
        ("3 @", ScrollLeft(3)),
        ("3 A", ScrollRight(3)),
        ("3b", RepeatLast(3)),
        ("3;5r", Region(2, 4)),
        ("3;5s", Margins(2, 4)),
        (";1s", Margins(0, 0)),
        ("s,0s", SaveCursor),
        ("u", RestoreCursor),
        ("W", SetTab),
        ("g,2W", ClearTab),
        ("2g,3g,5g,4W,5W", ClearAllTabs),
        ("5n", ReportCondition),
        ("6n", ReportCursor),
        ("c", Identify),
        ("!p", SoftReset),
        ("i", PrintScreen),
        ("5i", Mode(Mode::Print, On)),
        ("4i", Mode(Mode::Print, Off)),
        ("?5i", Mode(Mode::Copy, On)),
        ("?4i", Mode(Mode::Copy, Off)),
        ("3J,1q,2 q", Nothing),
        ("3K,?3A,1c,7n,1g,9i,1$p", Unknown),
    ];
    check("\x1b[", &cases);
}

#[test]
fn each_mode_has_its_number() {
    for (number, mode) in [
        ("4", Mode::Insert),
        ("20", Mode::NewLine),
        ("?2", Mode::Ansi),
        ("?3", Mode::Wide),
        ("?5", Mode::ReverseVideo),
        ("?6", Mode::Origin),
        ("?7", Mode::Wrap),
        ("?25", Mode::Cursor),
        ("?69", Mode::Margins),
    ] {
        check(&format!("\x1b[{number}"), &[("h", Mode(mode, On)), ("l", Mode(mode, Off))]);
    }
    assert_eq!(x364::actions(b"\x1b[?4;20h\x1b[7h"), Some(Vec::new()));
}

#[test]
fn a_rendition_may_end_all_attributes_or_choose_a_font() {
    let font = |drawing| Attributes(Change { drawing: Some(drawing), ..Change::default() });
    let normal = Attributes(Change::only(Attrs::empty()));
    let bold = Attributes(Change::add(Attrs::BOLD));
    check("\x1b[", &[("m,0m", normal), ("1m", bold), ("10m", font(false)), ("11m,12m", font(true))]);
}

#[test]
fn an_eight_bit_control_is_escape_and_a_letter() {
    assert_eq!(x364::actions(b"\x84\x8d\x9b3A"), Some(vec![Index, ReverseIndex, Up(3)]));
    assert_eq!(
        [0x83, 0x84, 0x9f, 0xa0].map(|byte| crate::terminals::ansi::c1_letter(byte).is_some()),
        [false, true, true, false]
    );
}

#[test]
fn text_and_half_a_sequence_are_not_well_formed() {
    for (bytes, is_well_formed) in [("[1y[A", true), ("[Ax", false), ("[A[1", false)] {
        assert_eq!(x364::is_well_formed(csi(bytes).as_bytes()), is_well_formed, "{bytes}");
        assert_eq!(x364::actions(csi(bytes).as_bytes()), None, "{bytes}");
    }
}

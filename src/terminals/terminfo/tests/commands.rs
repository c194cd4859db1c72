//! What the commands of the relatives mean, from the summaries in their manuals.

use crate::emulator::{Input, Stream};
use crate::screen::{Attrs, LineSize as Size, Portion};
use crate::settings::Encoding;
use crate::settings::Switch::{Off, On};
use crate::terminals::terminfo::command::Command;
use crate::terminals::terminfo::fallback::{Fallback, Televideo, Vt52};
use crate::terminals::vdu::Action::{self, *};
use crate::terminals::vdu::{Change, Mode, Target};

const TVI950: Fallback = Fallback::Televideo(Televideo::Tvi950);
const TVI924: Fallback = Fallback::Televideo(Televideo::Tvi924);
const WYSE: Fallback = Fallback::Televideo(Televideo::Wyse60);

/// Each case has the commands that do one thing, with spaces between them and without `lead`.
#[track_caller]
fn check(fallback: Fallback, lead: &str, cases: &[(&str, Action)]) {
    for (commands, action) in cases {
        for command in commands.split(' ') {
            assert_eq!(fallback.action([lead, command].concat().as_bytes()), Some(*action), "{command:?}");
        }
    }
}

fn only(on: Attrs) -> Action {
    Attributes(Change { on, off: Attrs::VISUAL - on, drawing: None, ..Change::default() })
}

#[test]
fn a_televideo_950_lends_its_commands() {
    let controls = [("\x0b", Up(1)), ("\x16", Down(1)), ("\x08", Left(1)), ("\x0c", Right(1))];
    check(TVI950, "", &controls);
    check(TVI950, "", &[("\x1e", Address(0, 0)), ("\x1f", NextLine), ("\x0e \x0f", Nothing)]);
    let escapes = [
        ("=\"%", Address(2, 5)),
        ("j", ReverseIndex),
        ("i", Tab(1)),
        ("I", BackTab(1)),
        ("1", SetTab),
        ("2", ClearTab),
        ("3", ClearAllTabs),
        ("G4", only(Attrs::REVERSE)),
        (")", Mode(Mode::WriteProtect, On)),
        ("'", Mode(Mode::Protect, Off)),
        ("$", Mode(Mode::Drawing, On)),
        ("%", Mode(Mode::Drawing, Off)),
        (".0", Mode(Mode::Cursor, Off)),
        (".1 .4", Mode(Mode::Cursor, On)),
        ("b", Mode(Mode::ReverseVideo, On)),
        ("q", Mode(Mode::Insert, On)),
        ("r", Mode(Mode::Insert, Off)),
        ("Q", InsertCharacters(1)),
        ("W", DeleteCharacters(1)),
        ("E", InsertLines(1)),
        ("R", DeleteLines(1)),
        ("T t", EraseInLine(Portion::ToEnd)),
        ("Y y", EraseInPage(Portion::ToEnd)),
        ("*", ClearAll),
        ("+ : ; ,", ClearUnprotected),
        ("?", ReportCursor),
        ("@", Mode(Mode::Copy, On)),
        ("`", Mode(Mode::Print, On)),
        ("a", Mode(Mode::Print, Off)),
        ("P L", PrintScreen),
        ("8 > # DH k g C X", Nothing),
        ("B U K 7 !1", Unknown),
    ];
    check(TVI950, "\x1b", &escapes);
}

#[test]
fn a_televideo_924_lends_its_region_and_its_resets() {
    check(TVI924, "\x1b", &[("_!#", Region(1, 3)), ("~0 ~1", Reset), ("*2", ClearUnprotected)]);
}

#[test]
fn a_wyse_60_lends_its_additions() {
    let escapes = [
        ("[#", Row(3)),
        ("_%", Column(5)),
        ("GA", LineSize(Size::DoubleWidth)),
        ("`1", Mode(Mode::Cursor, On)),
        ("d/", Mode(Mode::Wrap, On)),
        ("d.", Mode(Mode::Wrap, Off)),
        (".x", Fill(b'x')),
        (".\x01", Unknown),
        ("cO", EraseInLine(Portion::ToEnd)),
        ("cP", EraseInPage(Portion::ToEnd)),
        ("cK", EraseCharacters(1)),
        ("c?0 e& e,", Nothing),
    ];
    check(WYSE, "\x1b", &escapes);
    check(WYSE, "", &[("\x05 \x18", Nothing)]);
}

#[test]
fn a_viewpoint_lends_its_own_home_and_attributes() {
    let cases = [("\x01 \x1b{", Address(0, 0)), ("\x1bg8", only(Attrs::UNDERLINE)), ("\x0c", ClearAll)];
    check(Fallback::Televideo(Televideo::Viewpoint), "", &cases);
}

#[test]
fn a_relative_loads_keys_labels_and_the_message_line() {
    for (fallback, bytes, target) in [
        (TVI950, "\x1b|31text\x19", Target::Key(3)),
        (TVI950, "\x1b|32text\x19", Target::LocalKey(3)),
        (TVI924, "\x1b|31text\x19", Target::Key(3)),
        (TVI924, "\x1b|32text\x19", Target::LocalKey(3)),
        (WYSE, "\x1bzBtext\x7f", Target::Key(3)),
        (WYSE, "\x1bz2text\r", Target::Label(3)),
        (WYSE, "\x1bFtext\r", Target::Status),
    ] {
        let mut input = Input { rest: bytes.as_bytes(), encoding: Encoding::SevenBit, stream: Stream::Ended };
        let Some(Command::Define(_, read, text)) = fallback.read(&mut input) else { panic!("{bytes:?}") };
        assert_eq!((read, text.as_slice()), (target, &b"text"[..]), "{bytes:?}");
    }
}

#[test]
fn a_wyses_attribute_that_is_a_space_writes_one() {
    assert_eq!(super::on(&format!(r"{} civis=\E`0,", super::EQUALS), "ab\r\x1bG ").text(), " b");
}

#[test]
fn every_vt52_has_decs_commands() {
    let escapes = [
        ("A", Up(1)),
        ("B", Down(1)),
        ("C", Right(1)),
        ("D", Left(1)),
        ("F", Mode(Mode::Drawing, On)),
        ("G", Mode(Mode::Drawing, Off)),
        ("H", Address(0, 0)),
        ("I", ReverseIndex),
        ("J", EraseInPage(Portion::ToEnd)),
        ("K", EraseInLine(Portion::ToEnd)),
        ("L", InsertLines(1)),
        ("M", DeleteLines(1)),
        ("Y\"%", Address(2, 5)),
        ("Y8%", Column(5)),
        ("Z", Identify),
        ("=", Mode(Mode::Keypad, On)),
        (">", Mode(Mode::Keypad, Off)),
        ("<", Mode(Mode::Ansi, On)),
    ];
    for member in [Vt52::Dec, Vt52::Visual200, Vt52::Heath] {
        check(Fallback::Vt52(member), "\x1b", &escapes);
        check(Fallback::Vt52(member), "", &[("\x08", Left(1))]);
    }
}

#[test]
fn decs_printer_is_the_visual_200s_too_and_not_the_heaths() {
    let escapes = [
        ("W", Mode(Mode::Print, On)),
        ("X", Mode(Mode::Print, Off)),
        ("]", PrintScreen),
        ("^", Mode(Mode::Copy, On)),
        ("_", Mode(Mode::Copy, Off)),
    ];
    check(Fallback::Vt52(Vt52::Dec), "\x1b", &escapes);
    check(Fallback::Vt52(Vt52::Visual200), "\x1b", &escapes);
    check(Fallback::Vt52(Vt52::Heath), "\x1b", &[("W X ] ^ _", Unknown)]);
    check(Fallback::Vt52(Vt52::Dec), "\x1b", &[("v x E p", Unknown)]);
}

#[test]
fn a_visual_200_lends_its_additions() {
    let escapes = [
        ("z", BackTab(1)),
        ("1", SetTab),
        ("2", ClearTab),
        ("g", ClearAllTabs),
        ("t", ClearLine),
        ("v", Clear),
        ("w", ClearUnprotected),
        ("x", EraseInLine(Portion::ToEnd)),
        ("y u", EraseInPage(Portion::ToEnd)),
        ("f", EraseField),
        ("i", Mode(Mode::Insert, On)),
        ("j", Mode(Mode::Insert, Off)),
        ("O", DeleteCharacters(1)),
        ("4", Mode(Mode::WriteProtect, On)),
        ("3", Mode(Mode::WriteProtect, Off)),
        ("6", Mode(Mode::Protect, On)),
        ("a", Attributes(Change::add(Attrs::INVISIBLE))),
        ("b", Attributes(Change::remove(Attrs::INVISIBLE))),
        ("c [ h n", Nothing),
        ("m 5", Unknown),
    ];
    check(Fallback::Vt52(Vt52::Visual200), "\x1b", &escapes);
}

#[test]
fn a_heath_19_lends_its_additions() {
    let escapes = [
        ("E", Clear),
        ("b", EraseInPage(Portion::FromStart)),
        ("l", EraseInLine(Portion::All)),
        ("o", EraseInLine(Portion::FromStart)),
        ("N", DeleteCharacters(1)),
        ("@", Mode(Mode::Insert, On)),
        ("O", Mode(Mode::Insert, Off)),
        ("j", SaveCursor),
        ("k", RestoreCursor),
        ("n", ReportCursor),
        ("p", Attributes(Change::add(Attrs::REVERSE))),
        ("q", Attributes(Change::remove(Attrs::REVERSE))),
        ("v", Mode(Mode::Wrap, On)),
        ("w", Mode(Mode::Wrap, Off)),
        ("z", Reset),
        ("x5", Mode(Mode::Cursor, Off)),
        ("y5", Mode(Mode::Cursor, On)),
        ("t u { } [ \\ x1 y4", Nothing),
    ];
    check(Fallback::Vt52(Vt52::Heath), "\x1b", &escapes);
}

#[test]
fn a_hazeltine_has_commands_only_for_a_control_code_after_the_tilde() {
    check(Fallback::Hazeltine, "~", &[("\x12", Address(0, 0)), ("\x1c", Clear), ("\x0c", Up(1))]);
    for text in ["~D", "~\x01"] {
        assert!(super::on(super::HAZELTINE, text).text().starts_with('~'), "{text:?}");
    }
}

#[test]
fn a_second_escape_starts_a_vt52s_command_afresh() {
    let heath = format!(r"{} clear=\EE, dch1=\EN,", super::WHY);
    assert_eq!(super::on(&heath, "a\x1b\x1bCb").text(), "a b");
}

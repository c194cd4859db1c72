//! What the keys send. The names are those of terminfo(5) and user_caps(5).

use super::{ANSI, EQUALS, NO_FALLBACK, csi, model, on};
use crate::emulator::Key::{Plain, Shifted};
use crate::emulator::{Cap, Event};
use crate::terminals::terminfo::fallback::Fallback;
use crate::terminals::terminfo::{database, keys};

fn names(caps: &str) -> Vec<String> {
    let keys = keys::of(&super::entry(caps), Fallback::None);
    keys.iter()
        .filter(|(info, _)| !info.about.contains("relative"))
        .map(|(info, _)| info.key.to_string())
        .collect()
}

#[test]
fn only_keys_are_keys() {
    assert_eq!(names(r"cr=^M, lf1=a, kmous=\E[M, kxIN=\E[I, Ms=\Ex, kf1=^A, kp5=^B,"), ["f1", "kp5"]);
    assert_eq!(names("kcan=^A, kCAN=^B, ka1=^C,"), ["a1", "cancel", "scancel"]);
}

#[test]
fn an_arrow_sends_its_movement_only_where_the_entry_has_no_such_key() {
    let caps = format!("{NO_FALLBACK} cuu1=^A, cud1=^B, cub1=^C, cuf1=^D, home=^E, kcuu1=^F,");
    assert_eq!(
        ["up", "down", "left", "right", "home"].map(|name| on(&caps, "").key(name)[0]),
        [6, 2, 3, 4, 5]
    );
    assert_eq!(names(&caps).len(), 5);
}

#[test]
fn a_wyses_entry_takes_shift_as_the_wyse_does() {
    let caps = format!(r"{NO_FALLBACK} kf1=^A@\r, kf13=^AL\r,");
    assert_eq!(model(&caps).unwrap().key_like(Shifted(Cap::F(1))), Some(Shifted(Cap::F(1))));
    assert_eq!(on(&caps, "").key("shift-f1"), b"\x01`\r");
}

#[test]
fn a_modern_key_stands_for_the_entrys_nearest() {
    for (caps, modern, own) in [
        ("kf0=^A,", Plain(Cap::F(10)), Plain(Cap::F(0))),
        ("kf0=^A, kf10=^B,", Plain(Cap::F(10)), Plain(Cap::F(10))),
        ("", Shifted(Cap::F(1)), Plain(Cap::F(13))),
        ("", Shifted(Cap::F(12)), Plain(Cap::F(24))),
        ("kind=^A,", Shifted(Cap::Down), Plain(Cap::ScrollUp)),
        ("kri=^A,", Shifted(Cap::Down), Shifted(Cap::Down)),
        ("kri=^A,", Shifted(Cap::Up), Plain(Cap::ScrollDown)),
        ("kind=^A,", Shifted(Cap::Up), Shifted(Cap::Up)),
        ("kll=^A,", Plain(Cap::End), Plain(Cap::Named("ll"))),
        ("kll=^A, kend=^B,", Plain(Cap::End), Plain(Cap::End)),
        ("", Plain(Cap::DeleteChar), Plain(Cap::Del)),
        ("kdch1=^A,", Plain(Cap::DeleteChar), Plain(Cap::DeleteChar)),
    ] {
        assert_eq!(model(&format!("{NO_FALLBACK} {caps}")).unwrap().rebind(modern), own, "{caps}");
    }
}

#[test]
fn backspace_follows_its_setting_unless_the_entry_has_a_code_of_its_own() {
    for (kbs, at_first, set_to_del) in [("^H", 0x08, 0x7f), (r"\177", 0x7f, 0x7f), ("^Y", 0x19, 0x19)] {
        let run = on(&format!("{NO_FALLBACK} kbs={kbs},"), "");
        assert_eq!(
            [run.key("backspace"), run.with("backspace", "del").key("backspace")],
            [[at_first], [set_to_del]]
        );
    }
}

#[test]
fn enter_sends_kent_unless_that_is_the_alternate_keypads() {
    let enter = |kent| on(&format!("{NO_FALLBACK} kent={kent},"), "").key("enter");
    assert_eq!([r"\E7", r"\E?M", r"\EOM"].map(enter), [&b"\x1b7"[..], b"\r", b"\r"]);
}

#[test]
fn in_new_line_mode_return_sends_a_line_feed_too() {
    let run = on(&format!("{ANSI} kf1=^A,"), csi("[20h"));
    assert_eq!(
        [run.key("return"), run.key("f1"), on(ANSI, "").key("return")],
        [&b"\r\n"[..], b"\x01", b"\r"]
    );
}

#[test]
fn in_vt52_mode_the_keypad_is_a_vt52s() {
    assert_eq!(on(ANSI, csi("\x1b=[?2l")).key("keypad-7"), b"\x1b?w");
}

#[test]
fn a_programmed_key_goes_to_the_host_or_to_the_screen() {
    let caps =
        format!(r"{NO_FALLBACK} kf1=^A, kf2=^B, kf16=^C, pfx=\Ex%p1%d;%p2%s\r, pfloc=\El%p1%d;%p2%s\r,");
    let run = on(&caps, "\x1bl2;here\r\x1bx16;there\r");
    assert_eq!(run.0.codes(Plain(Cap::F(2))), None);
    let run = [1, 2, 16].into_iter().fold(run, |run, number| run.press(Plain(Cap::F(number))));
    assert_eq!(run.text(), "here");
    assert_eq!(run.1, [Event::Send(b"\x01".into()), Event::Send(b"there".into())]);
}

#[test]
fn the_relative_can_program_a_key() {
    assert_eq!(on(&format!("{EQUALS} kf2=^A,"), "\x1b|21text\x19").key("f2"), b"text");
}

#[test]
fn the_user_can_give_a_text_to_each_function_key_up_to_the_entrys_last() {
    let mut run = on(&format!("{NO_FALLBACK} kf1=^A, kf3=^B,"), "").with("f3", "text");
    assert_eq!(run.key("f3"), b"text");
    assert!(run.0.configure("f4", "text", &mut drop).is_err());
}

#[test]
fn a_key_map_may_name_any_key_that_an_entry_could_have() {
    assert_eq!(["f63", "suspend", "no-such-key"].map(database::may_have_key), [true, true, false]);
}

#[test]
fn a_key_that_the_entry_leaves_out_is_the_relatives() {
    let keys = |caps| ["left", "up", "f2"].map(|name| on(caps, "").key(name).escape_ascii().to_string());
    assert_eq!(keys(EQUALS), [r"\x08", r"\x0b", r"\x01A\r"]);
    assert_eq!(keys(&format!("{ANSI} cub1=^H,")), [r"\x1b[D", r"\x1b[A", r"\x1bOQ"]);
    assert_eq!(on(NO_FALLBACK, "").key("left"), [8]);
    assert!(model(&format!(r"{EQUALS} kf1=^AA\r,")).unwrap().key("f2").is_err());
}

#[test]
fn an_x364_terminals_arrows_follow_the_cursor_key_mode() {
    for (caps, bytes, sent) in [
        (r"kcuu1=\EOA, smkx=\E[?1h\E=,", "", "[A"),
        (r"kcuu1=\EOA, smkx=\E[?1h\E=,", "[?1h\x1b=", "OA"),
        (r"kcuu1=\E[A,", "[?1h", "OA"),
        (r"kcuu1=\EOA,", "", "OA"),
        (r"kcuu1=\EOA,", "[?1l", "[A"),
    ] {
        assert_eq!(
            on(&format!("{ANSI} {caps}"), csi(bytes)).key("up")[1..],
            *sent.as_bytes(),
            "{caps} {bytes}"
        );
    }
}

/// The VT102 User Guide, chapter 5, has the reports.
#[test]
fn an_x364_terminal_reports_on_its_printer_and_its_line_and_has_a_key_that_prints() {
    let sent = ["[?10n", "[2;1;1;112;112;1;0x"].map(|report| Event::Send(csi(report).into()));
    assert_eq!(on(ANSI, csi("[?15n[x")).1, sent);
    assert_eq!(on(ANSI, "a").press(Plain(Cap::Print)).1[0], Event::Print(b"a\r\n\r\n\r\n\r\n".into()));
}

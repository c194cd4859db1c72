use super::*;
use crate::settings::Keyboard;

fn decode(keyboard: Keyboard, reads: &[&[u8]]) -> Vec<Typed> {
    let (mut decoder, mut out) = (Decoder::new(keyboard), Vec::new());
    reads.iter().for_each(|read| decoder.feed(read, &mut out));
    decoder.time_out(&mut out);
    out
}

fn names(keyboard: Keyboard, reads: &[&[u8]]) -> String {
    let name = |typed| match typed {
        Typed::Press(press) => press.to_string(),
        Typed::Either { otherwise, .. } => otherwise.map(|press| press.to_string()).unwrap_or_default(),
        other => format!("{other:?}"),
    };
    decode(keyboard, reads).into_iter().map(name).collect::<Vec<_>>().join(" ")
}

/// Checks sequences, each written without its ESC, against the keys that they stand for.
fn sends(keyboard: Keyboard, sequences: &str, keys: &str) {
    let bytes: String = sequences.split(' ').map(|sequence| format!("\x1b{sequence}")).collect();
    assert_eq!(names(keyboard, &[bytes.as_bytes()]), keys);
}

#[test]
fn every_control_code_is_itself() {
    for code in 0..b' ' {
        assert_eq!(decode(Keyboard::Auto, &[&[code]]), [Typed::Press(char::from(code).into())]);
    }
}

#[test]
fn a_sequence_cut_by_a_pause_is_one_key() {
    assert_eq!(names(Keyboard::Auto, &[b"\x1b", b"[A"]), "up");
}

#[test]
fn only_what_a_person_may_have_typed_gets_the_short_wait() {
    let waiting = |bytes: &str| {
        let mut decoder = Decoder::new(Keyboard::Auto);
        decoder.feed(bytes.as_bytes(), &mut Vec::new());
        decoder.waiting()
    };
    for typed in ["\x1b", "\x1b[", "\x1b_", "\x1bO", "\x1bO1"] {
        assert_eq!(waiting(typed), Some(Waiting::RestOfKey), "{typed:?}");
    }
    for stalled in ["\x1b[1;", "\x1b[20", "\x1b[<0;3", "\x1b[?62;", "\x1b_Gi=31;O"] {
        assert_eq!(waiting(stalled), Some(Waiting::RestOfSequence), "{stalled:?}");
    }
}

#[test]
fn two_escapes_are_two() {
    assert_eq!(names(Keyboard::Auto, &[b"\x1b\x1b"]), "escape escape");
    assert_eq!(names(Keyboard::Auto, &[b"\x1b\x1b[B"]), "escape down");
}

#[test]
fn what_only_looks_like_a_sequence_arrives_whole() {
    assert_eq!(names(Keyboard::Auto, &[b"\x1b:wq\r"]), "alt-: w q enter");
    assert_eq!(names(Keyboard::Auto, &[b"\x1bOhi\x1b[5\x1d"]), "escape O h i escape [ 5 ctrl-]");
}

#[test]
fn xterm_and_vte_keys() {
    sends(
        Keyboard::Auto,
        "[A OB [H OF [2~ [3~ [5~ [6~ [Z",
        "up down home end insert delete page-up page-down shift-tab",
    );
    sends(
        Keyboard::Auto,
        "OP OS [15~ [24~ [1;2R [24;2~ [1;5C O2P O1;2Q",
        "f1 f4 f5 f12 shift-f3 shift-f12 ctrl-right shift-f1 shift-f2",
    );
    sends(
        Keyboard::Auto,
        "Ow Op Om Ol On OM Ok",
        "keypad-7 keypad-0 keypad-minus keypad-comma keypad-period keypad-enter keypad-plus",
    );
    sends(Keyboard::Auto, "[27;5;97~", "ctrl-a");
}

#[test]
fn tmux_and_screen_keys() {
    sends(Keyboard::Auto, "[1~ [4~ OA", "home end up");
}

#[test]
fn linux_console_keys() {
    sends(Keyboard::Linux, "[[A [[E [17~ [25~ [34~ \t", "f1 f5 f6 shift-f1 shift-f8 shift-tab");
}

#[test]
fn rxvt_and_putty_keys() {
    sends(
        Keyboard::Auto,
        "[11~ [14~ [7~ [8~ [25~ [23$ [a Od [3^",
        "f1 f4 home end shift-f3 shift-f11 shift-up ctrl-left ctrl-delete",
    );
}

#[test]
fn kitty_keys() {
    sends(
        Keyboard::Auto,
        "[13~ [13;2~ [P [27u [99;5u [57406u [57414u",
        "f3 shift-f3 f1 escape ctrl-c keypad-7 keypad-enter",
    );
}

#[test]
fn a_paste_comes_whole_and_has_no_keys() {
    let typed = decode(Keyboard::Auto, &[b"\x1b[200~a\n\x1b[A\x1d\x1b[2", b"01~x"]);
    assert_eq!(typed, [Typed::Paste(b"a\n\x1b[A\x1d".to_vec()), Typed::Press('x'.into())]);
}

#[test]
fn keypad_keys_with_modifiers() {
    sends(
        Keyboard::Auto,
        "O2M O5k O1;3w [G OI",
        "shift-keypad-enter ctrl-keypad-plus alt-keypad-7 keypad-5 tab",
    );
}

#[test]
fn what_is_no_press_of_a_key_of_ours_is_dropped() {
    sends(
        Keyboard::Auto,
        "[97;1:3u [1;1:3A [3;1:3~ [57363u [57441;2u [97;9u [I [O [1;2X [>1;2c [?1007;0$y [201~ [29~",
        "",
    );
    sends(Keyboard::Linux, "[P", "");
}

#[test]
fn each_terminal_has_its_own_rule_for_f13_to_f20() {
    sends(Keyboard::Macos, "[25~ [29~ [34~", "shift-f5 shift-f8 shift-f12");
    sends(Keyboard::Putty, "[25~ [29~ [34~", "shift-f3 shift-f6 shift-f10");
    sends(Keyboard::Vt220, "[25~ [29~ [34~ [57376u [57383;2u", "f13 f16 f20 f13 shift-f20");
}

#[test]
fn kitty_reporting_every_key() {
    sends(
        Keyboard::Auto,
        "[97;129;97u [97:65;2;65u [0;;233:33u [13;129u [1;129A [53;5u [1089::99;5u [44:60;4u",
        "a A é ! enter up ctrl-] ctrl-c alt-<",
    );
    sends(
        Keyboard::Auto,
        "[57406;129;55u [57423u [57417u [57426u [57427~",
        "keypad-7 keypad-7 keypad-4 keypad-period keypad-5",
    );
}

#[test]
fn the_old_form_of_mouse_report_is_no_typing() {
    assert_eq!(
        decode(Keyboard::Auto, &[b"\x1b[M`!\""]),
        [Typed::Mouse(Mouse { action: MouseAction::WheelUp, col: 0, row: 1 })]
    );
}

/// The bytes are those that xterm sends.
#[test]
fn ctrl_with_a_digit_or_a_sign_is_the_byte_that_it_sends() {
    for (name, byte) in [
        ("2", 0),
        ("3", 0x1b),
        ("4", 0x1c),
        ("5", 0x1d),
        ("6", 0x1e),
        ("7", 0x1f),
        ("8", 0x7f),
        ("/", 0x1f),
        ("~", 0x1e),
    ] {
        assert_eq!(format!("ctrl-{name}").parse::<Press>().unwrap(), char::from(byte).into());
    }
}

#[test]
fn a_prefix_that_would_never_fire_is_refused() {
    for name in ["ctrl-1", "ctrl-.", "ctrl-enter", "shift-space", "ctrl-alt-a", "keypad-5", "shift-1"] {
        assert!(name.parse::<Prefix>().unwrap_err().to_string().contains("try ctrl-5"), "{name}");
    }
}

#[test]
fn a_byte_that_is_not_utf8_is_kept() {
    assert_eq!(
        decode(Keyboard::Auto, &[b"\xe9a"]),
        [Code::Byte(0xe9), Code::Char('a')].map(|code| Typed::Press(code.into()))
    );
}

#[test]
fn names_are_read_in_their_common_spellings() {
    for name in ["ctrl-a", "Ctrl+A", "C-a", "^A"] {
        assert_eq!(name.parse::<Press>().unwrap(), '\x01'.into());
    }
    assert_eq!(
        "pgae-up".parse::<Press>().unwrap_err().to_string(),
        r#"unknown key "pgae-up" (did you mean page-up?)"#
    );
    Press::special()
        .filter(|press| press.mods.is_empty())
        .for_each(|press| assert_eq!(press.to_string().parse::<Press>().unwrap(), press));
}

#[test]
fn the_mouse_and_the_terminals_answers_are_no_keys() {
    let typed =
        decode(Keyboard::Auto, &[b"\x1b[<0;3;2M\x1b[<0;3;2m\x1b_Gi=31;OK\x1b\\\x1b[6;20;10t\x1b[?62;4;22c"]);
    let answers =
        [Answer::Kitty, Answer::CellSize { width: 10, height: 20 }, Answer::Attributes { sixel: true }];
    assert_eq!(typed[0], Typed::Mouse(Mouse { action: MouseAction::Click, col: 2, row: 1 }));
    assert_eq!(typed[1..], answers.map(Typed::Answer));
}

#[test]
fn a_key_that_cannot_be_shown_is_named_by_its_code_point() {
    assert_eq!(Press::from('\u{83}').label(), "U+0083");
}

#[test]
fn a_modifier_that_the_terminal_lacks_never_gives_another_function_key() {
    for (model, press, key) in [
        ("scoansi", "shift-f2", "f14"),
        ("scoansi", "ctrl-f1", "f25"),
        ("scoansi", "ctrl-shift-f12", "f48"),
        ("scoansi", "alt-f1", ""),
        ("at386", "ctrl-f1", ""),
        ("vt220", "ctrl-f6", "udk6"),
        ("vt220", "ctrl-shift-f8", "udk20"),
        ("v102", "shift-f1", ""),
        ("wy60", "ctrl-f1", ""),
    ] {
        let keys =
            Keymap::default().keys(press.parse().unwrap(), &crate::terminals::find_model(model).unwrap());
        assert_eq!(keys.iter().map(ToString::to_string).collect::<String>(), key, "{press} on {model}");
    }
}

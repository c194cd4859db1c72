//! Attributes, character sets, line sizes, the 25th line and the modes of the display.

use super::{fed, table, v102};
use crate::bench::{Bench, on};

#[test]
fn attributes_add_up_until_a_zero() {
    table(
        "v102",
        "\x1b[",
        |bench| bench.attrs(0, 0),
        &[
            ("1mx", "bold"),
            ("2mx", "invisible"),
            ("4mx", "underline"),
            ("5mx", "blink"),
            ("7mx", "reverse"),
            ("3;6;8mx", ""),
            ("1;2;4;5;7mx", "bold underline blink reverse invisible"),
            ("1;1;2;2;4;4;5;5;7;7mx", "bold underline blink reverse invisible"),
            ("1m\x1b[4mx", "bold underline"),
            ("1m\x1b[1mx", "bold"),
            ("1m\x1b[mx", ""),
            ("1m\x1b[4;0;5mx", "blink"),
            ("1;mx", ""),
            ("?1mx", ""),
        ],
    );
    assert_eq!(v102("a\x1b[2mb\x1b[mc").text(), "a c");
}

#[test]
fn the_arguments_of_a_colour_are_not_attributes() {
    table(
        "v102",
        "\x1b[",
        |bench| bench.attrs(0, 0),
        &[
            ("38;5;1;4mx", "underline"),
            ("48;2;1;5;7;4mx", "underline"),
            ("58;5;7;1mx", "bold"),
            ("38:5:1;4mx", "underline"),
            ("38mx", ""),
        ],
    );
}

#[test]
fn reverse_video_flips_every_cell() {
    let both = |bench: &Bench| [bench.attrs(0, 0), bench.attrs(23, 79)];
    table(
        "v102",
        "\x1b[1;7mx",
        both,
        &[("\x1b[?5h", ["bold", "reverse"]), ("\x1b[?5h\x1b[?5l", ["bold reverse", ""])],
    );
    assert_eq!(v102("\x1b[?5h\x1b[1q").frame().status, "L1");
}

#[test]
fn g0_and_g1_are_chosen_apart() {
    for (set, text) in [('A', "£q["), ('B', "#q["), ('0', "#─["), ('1', "#qÄ"), ('2', "#─[")] {
        assert_eq!(
            fed("v102 charset=german", format!("\x1b)B\x1b({set}#q[\x0e#q[")).text(),
            format!("{text}#q[")
        );
        assert_eq!(
            fed("v102 charset=german", format!("\x1b(B\x1b){set}\x0e#q[\x0f#q[")).text(),
            format!("{text}#q[")
        );
    }
    assert_eq!(v102("\x1b(0\x1b(Zq\x1b*Bq").text(), "──");
}

#[test]
fn line_drawing_is_table_5_16() {
    assert_eq!(v102("\x1b(0^_`abcdefghijklmnopqrstuvwxyz{|}~").text(), "^ ◆▒␉␌␍␊°±␤␋┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·");
}

#[test]
fn the_national_sets_are_those_of_appendix_vi() {
    for (set, codes, text) in [
        ("uk", "#@", "£@"),
        ("french", "#@[\\]{|}~", "£à°ç§éùè¨"),
        ("german", "#@[\\]{|}~", "#§ÄÖÜäöüß"),
        ("swedish", "@[]^`{}~", "ÉÄÅÜéäåü"),
        ("norwegian", "[\\]^{|}~", "ÆØÅÜæøå~"),
        ("spanish", "[\\]{|", "¡Ñ¿°ñ"),
    ] {
        let bench = fed(&format!("v102 charset={set}"), codes).keys(text);
        assert_eq!([bench.text(), bench.sent()], [text, codes], "{set}");
    }
}

#[test]
fn a_single_shift_takes_one_character_and_keeps_its_attributes() {
    table("v102 charset=uk", "\x1b(0", Bench::text, &[("\x1bN#q#", "£─#"), ("\x1bO#q#", "£─#")]);
    assert_eq!(v102("\x1b[1m\x1bNq").attrs(0, 0), "bold");
}

#[test]
fn a_double_line_holds_half_as_many_characters() {
    table(
        "v102",
        "\x1b[;70H",
        Bench::cursor,
        &[
            ("\x1b#3", (0, 39)),
            ("\x1b#4", (0, 39)),
            ("\x1b#6", (0, 39)),
            ("\x1b#5", (0, 69)),
            ("\x1b#6\x1b#5\x1b[99C", (0, 79)),
            ("\x1b#6ab", (1, 1)),
            ("\n\x1b#6\x1b[;70H\n", (1, 39)),
            ("\x1b[?3h\x1b#6\x1b[99C", (0, 65)),
        ],
    );
}

#[test]
fn a_column_change_clears_the_screen_and_the_region() {
    for (mode, cols) in [("\x1b[?3h", 132), ("\x1b[?3l", 80), ("\x1b[?3h\x1b[?3l", 80)] {
        let bench = v102(format!("\x1b[2;5rab{mode}\x1b[99B"));
        assert_eq!((bench.frame().cols, bench.text(), bench.cursor()), (cols, "".into(), (23, 0)));
    }
    assert_eq!(fed("v102 columns=132", "\x1b[?3l\x1bc").frame().cols, 132);
}

#[test]
fn screen_alignment_fills_every_line_with_plain_letters_and_homes() {
    let frame = v102("\x1b[1m\x1b#6ab\x1b#8").frame();
    assert_eq!((frame.lines, frame.spans, frame.cursor.col), (vec!["E".repeat(80); 24], vec![], 0));
}

#[test]
fn the_status_line_shows_the_led_the_lock_and_insert_mode() {
    table(
        "v102",
        "\x1b[",
        |bench| bench.frame().status,
        &[
            ("1q", "L1"),
            ("1q\x1b[q", ""),
            ("1q\x1b[0q", ""),
            ("0;1q", "L1"),
            ("1;0q", ""),
            ("2q", ""),
            ("1q\x1b[2q", "L1"),
            ("2h", "LOCKED"),
            ("2h\x1b[2l", ""),
            ("4h", "INSERT"),
            ("4h\x1b[4l", ""),
        ],
    );
    assert_eq!(fed("v102 status-line=off", "\x1b[1q").frame().status, "");
}

#[test]
fn a_question_mark_anywhere_makes_every_mode_private() {
    for modes in ["?3;4", "3;?4", "?99;3;4", "?1049;3"] {
        let frame = v102(format!("\x1b[{modes}h")).frame();
        assert_eq!((frame.cols, frame.status.as_str()), (132, ""), "{modes}");
    }
}

#[test]
fn the_cursor_shows_in_every_style() {
    for style in ["native", "blinking-block", "steady-block", "blinking-underline", "steady-underline"] {
        assert!(on(&format!("v102 cursor={style}"), "").frame().cursor.visible);
    }
}

#[test]
fn control_representation_shows_each_code_as_an_underlined_letter() {
    let codes: Vec<u8> = (0..32).filter(|code| ![0x11, 0x13, 0x1b].contains(code)).collect();
    let frame = fed("v102 control-representation=on", codes).frame();
    assert_eq!(frame.lines[0], "@ABCDEFGHIJKLMNOPRTUVWXYZ\\]^_");
    assert_eq!((frame.spans[0].len, &frame.spans[0].attrs[..], frame.bells), (29, &["underline"][..], 0));
}

#[test]
fn control_representation_obeys_only_the_sequence_that_ends_it() {
    table(
        "v102",
        "\x1b[3h",
        Bench::text,
        &[
            ("\x1b[4l\r", "[[4lM"),
            ("\x1b[?3l\r", "[[?3lM"),
            ("\x1b[3h\r", "[[3hM"),
            ("\x1bc\r", "[cM"),
            ("\x1b]a\r", "[]aM"),
            ("\x1b[\r3l\r", "[[M3lM"),
            ("a\x1b[4;3l\rb", "b"),
        ],
    );
}

#[test]
fn control_representation_shows_a_sequence_that_never_ends() {
    let digits = "1".repeat(70);
    assert_eq!(v102(format!("\x1b[3h\x1b[{digits}")).text(), format!("[[{digits}"));
}

#[test]
fn a_reset_forgets_all_that_the_host_set() {
    let changes = "\x1b[3g\x1b[2;3r\x1b[?1;6h\x1b[?7;18l\x1b[2;4;20h\x1b[12l\x1b[1q\x1b=\x1b[1;65p\x1b[7m\x1b(0\x1b)0\x0eab\x1b7\x1b#6";
    let probe = |start: &str| {
        v102(format!("{start}\x1b8q\tq\n\n\n\x1b[99Cab\x1b[i")).keys("<f1><up><keypad-1><return>").frame()
    };
    for reset in ["\x1bc", "\x1b[2;0y"] {
        assert_eq!(probe(&format!("{changes}{reset}")), probe(""));
    }
    assert_eq!(v102("a\x1b[1;1y").text(), "a");
}

#[test]
fn attributes_sets_sizes_and_the_status_line_show() {
    let screen = "\x1b)0\x0elqk\x0f\x1b(A#\x1b(B\r\n\x1b[1;4mab\x1b[0;5;7mcd\x1b[0;2mef\x1b[m\r\n\x1b#6wide\x1b[1q\x1b[2;4h";
    v102(screen).snapshot("v102-display");
}

#[test]
fn a_single_shift_and_the_alternate_rom_give_the_set_of_set_up() {
    assert_eq!(v102("\x1b(0q\x1bNqq").text(), "─q─");
    assert_eq!(on("v102 charset=german", "[\x1b(B[\x1b(1[").text(), "Ä[Ä");
}

#[test]
fn a_column_change_clears_and_a_double_line_holds_half() {
    assert_eq!(v102("a\x1b[?3h\x1b[999C").cursor(), (0, 131));
    assert_eq!(v102(format!("{}\x1b#6\x1b#5", "x".repeat(50))).text(), "x".repeat(40));
    assert_eq!(v102("\x1b#3\x1b[99C").cursor(), (0, 39));
    assert_eq!(v102("\x1b#6\x1b[2K\x1b[99C").cursor(), (0, 79));
    assert_eq!(v102("\x1b#8").line(23), "E".repeat(80));
}

#[test]
fn control_representation_shows_codes_until_it_is_reset() {
    let bench = v102("\x1b[3ha\r\x1b[H\x1b[3l\rb");
    assert_eq!(
        (bench.text(), bench.attrs(0, 1), bench.attrs(0, 3)),
        ("bM[[H".into(), "underline".into(), "".into())
    );
}

#[test]
fn a_reset_or_a_self_test_goes_back_to_set_up() {
    for reset in ["\x1bc", "\x1b[2;1y"] {
        let bench = v102(format!("\x1b[?3;5h\x1b[2;20ha{reset}")).keys("<return>");
        assert_eq!((bench.frame().cols, bench.frame().spans.len(), bench.sent()), (80, 0, "\r".into()));
    }
}

#[test]
fn control_representation_sets_the_attributes_aside_and_ignores_del() {
    let bench = v102("\x1b[1;7m\x1b[3ha\x7f\r\x1b[3lb");
    assert_eq!(bench.text(), "aMb");
    assert_eq!([0, 1, 2].map(|col| bench.attrs(0, col)), ["", "underline", "bold reverse"]);
}

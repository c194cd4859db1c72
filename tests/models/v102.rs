//! The Visual 102 in ANSI and VT52 modes.

use crate::bench::{Bench, on};

fn v102(bytes: impl AsRef<[u8]>) -> Bench {
    on("v102", bytes)
}

#[test]
fn attributes_sets_sizes_and_the_status_line_show() {
    let screen = "\x1b)0\x0elqk\x0f\x1b(A#\x1b(B\r\n\x1b[1;4mab\x1b[0;5;7mcd\x1b[0;2mef\x1b[m\r\n\x1b#6wide\x1b[1q\x1b[2;4h";
    v102(screen).snapshot("v102-display");
}

#[test]
fn a_wrap_waits_for_the_next_character_and_a_move_forgets_it() {
    let line = "x".repeat(80);
    assert_eq!(v102(format!("{line}\x1b[1my")).cursor(), (1, 1));
    assert_eq!(v102(format!("{line}\x08y")).cursor(), (0, 79));
    assert_eq!(v102(format!("\x1b[?7l{line}yz")).text(), "x".repeat(79) + "z");
}

#[test]
fn the_region_holds_the_cursor_and_origin_mode_counts_from_it() {
    assert_eq!(v102("\x1b[5;10r\x1b[99B").cursor(), (9, 0));
    assert_eq!(v102("\x1b[5;10r\x1b[?6h\x1b[99;3H\x1b[6n").sent(), "\x1b[6;3R");
    assert_eq!(v102("a\x1b[1;2r\x1b[24H\n\n").text(), "a");
    assert_eq!(v102("\x1b[3;3H\x1b[5;5r").cursor(), (2, 2));
}

#[test]
fn the_cursor_is_saved_with_its_attributes_and_sets() {
    let bench = v102("\x1b[2;2H\x1b[7m\x1b(0\x1b7\x1b[m\x1b(B\x1b[H\x1b8q");
    assert_eq!((bench.text(), bench.attrs(1, 1)), ("| ─".into(), "reverse".into()));
}

#[test]
fn a_single_shift_and_the_alternate_rom_give_the_set_of_set_up() {
    assert_eq!(v102("\x1b(0q\x1bNqq").text(), "─q─");
    assert_eq!(on("v102 charset=german", "[\x1b(B[\x1b(1[").text(), "Ä[Ä");
}

#[test]
fn a_control_code_acts_inside_a_sequence_and_can_ends_one() {
    assert_eq!(v102("abc\x1b[\r2Cx").text(), "abx");
    assert_eq!(v102("\x1b[2\x18C\x1a").text(), "▒C");
}

#[test]
fn modern_sequences_draw_nothing() {
    let bench = on(
        "v102 encoding=auto",
        "\x1b[38;5;2m\x1b[48;2;1;4;5m\x1b[4:3m\x1b]0;Û ✓\x07\x1bPq#0\x1b\\\x1b[>0c\x1b[2 q\x1b[?25lok",
    );
    assert_eq!((bench.text(), bench.attrs(0, 0), bench.sent()), ("ok".into(), "".into(), "".into()));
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
fn deleting_brings_in_spaces_with_the_attributes_of_what_moved() {
    assert_eq!(v102("\x1b[1;80H\x1b[7mx\r\x1b[P").attrs(0, 79), "reverse");
    assert_eq!(v102("\x1b[24H\x1b[4mx\x1b[H\x1b[M").attrs(23, 0), "underline");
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
fn every_report_is_answered() {
    assert_eq!(v102("\x1b[c\x1bZ\x1b[5n\x1b[?15n").sent(), "\x1b[?6c\x1b[?6c\x1b[0n\x1b[?10n");
    assert_eq!(v102("\x1b[1x").sent(), "\x1b[3;1;1;112;112;1;0;1;1;1;112;112x");
    assert_eq!(
        on("v102 answerback=hi identity=vt100 auto-turnaround=on", "\x05\x1b[c").sent(),
        "hi\x03\x1b[1;11c\x03"
    );
    assert_eq!(on("v102 answerback=hi auto-answerback=on", "").keys("<answerback>").sent(), "hihi");
}

#[test]
fn a_reset_or_a_self_test_goes_back_to_set_up() {
    for reset in ["\x1bc", "\x1b[2;1y"] {
        let bench = v102(format!("\x1b[?3;5h\x1b[2;20ha{reset}")).keys("<return>");
        assert_eq!((bench.frame().cols, bench.frame().spans.len(), bench.sent()), (80, 0, "\r".into()));
    }
}

#[test]
fn the_keys_follow_the_modes() {
    let sent = |modes| v102(modes).keys("<pf1><up><keypad-7><return>").sent();
    assert_eq!(sent(""), "\x1bOP\x1b[A7\r");
    assert_eq!(sent("\x1b[?1h\x1b[20h"), "\x1bOP\x1bOA7\r\n");
    assert_eq!(sent("\x1b="), "\x1bOP\x1b[A\x1bOw\r");
    assert_eq!(sent("\x1b[?2l\x1b="), "\x1bP\x1bA\x1b?w\r");
    assert_eq!(v102("\x1b[12l").keys("hi").text(), "hi");
    assert_eq!(on("v102 margin-bell=on local-echo=on", "").keys(&"x".repeat(80)).frame().bells, 1);
}

#[test]
fn function_keys_route_link_and_stop_looping() {
    assert_eq!(v102("").keys("<f1><shift-f8>").sent(), "\x1b_A\x1b\\\x1b_P\x1b\\");
    let linked = v102("\x1b[1;72;211;128;2p\x1b[2;135p").keys("<f1>");
    assert_eq!((linked.sent(), linked.text(), linked.frame().bells), ("H".into(), "S".into(), 1));
    assert_eq!(v102("\x1b[9;65;128;9p").keys("<shift-f1>").sent(), "A".repeat(16));
}

#[test]
fn vt52_mode_has_its_own_commands() {
    assert_eq!(on("vt52", "\x1bY# \x1bY8%").cursor(), (3, 5));
    assert_eq!(on("vt52", "ab\x1bD\x1bK\x1bI\x1bFq\x1bGq\x1b<\x1b[Cz").text(), " ─q z|a");
    assert_eq!(on("vt52", "\x1bZ").sent(), "\x1b/M");
    assert_eq!(on("vt52", "a\x1bV\x1bWb\x1bX\x1b^c\n\x1b_\n").printed(), "a\r\nbac\r\n");
}

#[test]
fn a_page_print_follows_its_extent_terminator_and_set_up() {
    let page = "a\r\n\x1b[4mb\x1b[m  \r\nc\x1b[2;3r";
    assert_eq!(v102(format!("{page}\x1b[i")).printed(), "b\r\nc\r\n\x0c");
    assert_eq!(
        v102(format!("{page}\x1b[?19h\x1b[?18l\x1b[i")).printed(),
        format!("a\r\nb\r\nc{}", "\r\n".repeat(22))
    );
    assert_eq!(
        on("v102 print-underline=on print-suppress-lf=on", format!("{page}\x1b[i")).printed(),
        "b\x08_\rc\r\x0c"
    );
    assert_eq!(v102(format!("{page}\x1b[?1i\x1b[?1;3i\x1b[?1;1;2i")).printed(), "a\r\nc\r\na\r\nb\r\n");
}

#[test]
fn the_print_modes_end_without_printing_their_exits() {
    assert_eq!(v102("\x1b[?5ia\x0b\rb\x0c\x1b[?4i\n").printed(), "a\r\x0bb\r\x0c");
    let bench = v102("\x1b[?7ia\x1b[?6i\x1b[5ib\x1b[1m\x1b[4ic");
    assert_eq!((bench.text(), bench.printed()), ("ac".into(), "ab\x1b[1m".into()));
    assert_eq!(on("v102 print-exit=can", "\x1b[5ia\x1b[4i").printed(), "a\x1b[4i\x18");
}

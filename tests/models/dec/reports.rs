//! What the terminal answers.

use crate::bench::{Bench, fed, table};

#[test]
fn each_says_what_it_is_and_claims_no_more_than_it_has() {
    for (model, identity, version) in [
        ("vt220", "62;1;2;6;8;9;22", 1),
        ("vt320", "63;1;2;6;8;9;22", 24),
        ("vt420", "64;1;2;6;8;9;15;21;22", 41),
        ("vt220 colour=off", "62;1;2;6;8;9", 1),
    ] {
        assert_eq!(fed(model, "\x1b[c\x1b[>c").sent(), format!("\x1b[?{identity}c\x1b[>{version};10;0c"));
    }
    assert_eq!(fed("vt420", "\x1b[=c").sent(), "\x1bP!|00000000\x1b\\");
    assert_eq!(fed("vt220 answerback=ward7", "\x05").sent(), "ward7");
}

#[test]
fn status_and_mode_reports() {
    table(
        "vt420",
        "\x1b[",
        |terminal| terminal.sent().replace("\x1b[", ""),
        &[
            ("3;9r\x1b[?6h\x1b[2;4H\x1b[6n", "2;4R"),
            ("2 P\x1b[?6n", "?1;1;2R"),
            ("?15n", "?10n"),
            ("?25n", "?20n"),
            ("?26n", "?27;1;0;1n"),
            ("?62n", "384*{"),
            ("?75n", "?70n"),
            ("?85n", "?83n"),
            ("4$p", "4;2$y"),
            ("4h\x1b[4$p", "4;1$y"),
            ("1$p", "1;4$y"),
            ("?7$p", "?7;1$y"),
            ("?69h\x1b[?69$p", "?69;1$y"),
            ("?67l\x1b[?67$p", "?67;2$y"),
            ("?999$p", "?999;0$y"),
            ("\"v", "24;80;1;1;1\"w"),
        ],
    );
    assert_eq!(fed("vt220 charset=german", "\x1b[?26n").sent(), "\x1b[?27;7n");
}

#[test]
fn a_setting_is_reported_as_the_command_that_would_set_it() {
    for (command, name) in [
        ("0;1;4m", "m"),
        ("3;9r", "r"),
        ("1\"q", "\"q"),
        ("64;1\"p", "\"p"),
        ("2$~", "$~"),
        ("0$}", "$}"),
        ("132$|", "$|"),
        ("5;9s", "s"),
        ("36t", "t"),
        ("48*|", "*|"),
        ("2*x", "*x"),
    ] {
        let sent = fed("vt420", format!("\x1b[?69h\x1b[{command}\x1bP$q{name}\x1b\\")).sent();
        assert_eq!(sent, format!("\x1bP1$r{command}\x1b\\"));
    }
    assert_eq!(
        fed("vt420", "\x1bP$qrm -r\x1b\\").sent(),
        "\x1bP0$r\x1b\\",
        "the host's text never comes back"
    );
}

#[test]
fn tabs_and_the_cursors_state_are_reported_and_restored() {
    table(
        "vt320",
        "",
        Bench::sent,
        &[
            ("\x1b[3g\x1b[5G\x1bH\x1b[12G\x1bH\x1b[2$w", "\x1bP2$u5/12\x1b\\"),
            ("\x1bP2$t3/7\x1b\\\x1b[2$w", "\x1bP2$u3/7\x1b\\"),
            ("\x1b[1$w", "\x1bP1$u1;1;1;@;@;@;0;2;@;BB%5%5\x1b\\"),
            ("\x1b[3;4H\x1b[1;7m\x1b[1\"q\x1b)0\x0e\x1bN\x1b[1$w", "\x1bP1$u3;4;1;I;A;B;1;2;@;B0%5%5\x1b\\"),
        ],
    );
    let restored = fed("vt320", "\x1bP1$t2;3;1;B;@;@;1;2;@;B0%5%5\x1b\\q");
    assert_eq!((restored.text(), restored.attrs(1, 2)), ("|  ─".into(), "underline".into()));
    assert_eq!(fed("vt320", "\x1bP1$t2;3;1;B\x1b\\q").text(), "q");
}

#[test]
fn a_checksum_hands_back_what_the_host_wrote_and_so_needs_readback() {
    let (screen, macros) = ("AB\x1b[7;1;1;1;1;2*y", "\x1bP1;0;0!zAB\x1b\\\x1b[?63;7n");
    for request in [screen, macros] {
        assert_eq!(fed("vt420", request).sent(), "");
        assert_eq!(fed("vt420 host-readback=on", request).sent(), "\x1bP7!~FF7D\x1b\\", "-(65 + 66)");
    }
}

#[test]
fn the_cursor_is_reported_from_1_and_the_identity_has_an_older_request() {
    assert_eq!(fed("vt420", "\x1b[5;7H\x1b[?6n").sent(), "\x1b[?5;7;1R");
    assert_eq!(fed("vt220", "\x1bZ").sent(), fed("vt220", "\x1b[c").sent());
}

#[test]
fn a_rendition_is_reported_with_its_colours() {
    for rendition in ["0;5;7;8", "0;37;42", "0;38;5;8;48;5;200"] {
        let sent = fed("vt420", format!("\x1b[{rendition}m\x1bP$qm\x1b\\")).sent();
        assert_eq!(sent, format!("\x1bP1$r{rendition}m\x1b\\"));
    }
}

#[test]
fn a_vt320_does_not_report_the_vt420s_settings() {
    table("vt320", "\x1bP$q", Bench::sent, &[("s\x1b\\", "\x1bP0$r\x1b\\"), ("*x\x1b\\", "\x1bP0$r\x1b\\")]);
}

#[test]
fn each_part_of_the_cursors_state_comes_back_as_it_was_restored() {
    for state in ["3;80;2;O;A;M;3;1;N;0AAA", "24;1;6;D;@;B;2;3;@;K>%6A", "1;2;1;@;@;@;0;2;@; @B%5%5"] {
        let sent = fed("vt420", format!("\x1bP1$t{state}\x1b\\\x1b[1$w")).sent();
        assert_eq!(sent, format!("\x1bP1$u{state}\x1b\\"));
    }
}

#[test]
fn a_state_with_a_mistake_in_it_restores_nothing() {
    for state in ["2;3;1;@;@;@;4;2;@;BB%5%5", "2;3;1;@;@;@;0;2;@;B~%5%5", "2;x;1;@;@;@;0;2;@;BB%5%5"] {
        assert_eq!(fed("vt320", format!("\x1bP1$t{state}\x1b\\q")).text(), "q", "{state}");
    }
}

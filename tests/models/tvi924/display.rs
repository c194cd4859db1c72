//! Attributes, blocks, character sets and monitor mode.

use super::{at, tvi};

#[test]
fn attributes_blocks_graphics_and_the_message_line_show() {
    let screen = "\x1bH+\"\x1b=!!\x1bG4rev\x1bG(dim\x1bG1pw\x1bG0\x1b=$ \x1b$BKc\x1b%\x1b\x01\x1bG2\x1b=% \x1bF\"!\x1bs1\x1bfReady \x10\x19\x19";
    tvi(screen).snapshot("tvi924-display");
}

#[test]
fn monitor_mode_shows_commands() {
    assert_eq!(tvi("\x1bUa\r\x1b*1\x7f\x1bX\rb").text(), "b␍␛*1␡");
}

#[test]
fn a_screen_that_is_off_keeps_its_text() {
    assert_eq!(tvi("a\x1bn1b").text(), "");
    assert_eq!(tvi("a\x1bn1b\x1bn0").text(), "ab");
    assert!(!tvi("\x1b.0").frame().cursor.visible);
    assert_eq!(tvi("\x1bb").attrs(9, 9), "reverse");
}

#[test]
fn national_sets_apply_from_then_on_and_dead_keys_wait_for_a_vowel() {
    assert_eq!(tvi("[\x1bc3[\x1bc1#").text(), "[Ä£");
    assert_eq!(tvi("\x1bc2^").cursor(), (0, 0));
    assert_eq!(tvi("\x1bc2^e^x\x1bc4`o").text(), "êxó");
    assert_eq!(tvi("\x1bc2^e\x08\x1bS3").keys("ô").sent(), "^e\r^o");
}

#[test]
fn each_visual_attribute_comes_in_full_and_half_intensity() {
    let names = ["invisible", "blink", "reverse", "underline", "dim"];
    for (bits, code) in (b'0'..=b'?').chain(b' '..=b'/').enumerate() {
        let attrs = tvi([0x1b, b'G', b'?', 0x1b, b'G', code, b'a']).attrs(0, 0);
        assert_eq!(names.map(|name| attrs.contains(name)), [1, 2, 4, 8, 16].map(|bit| bits & bit != 0));
    }
}

#[test]
fn a_command_with_a_parameter_that_it_lacks_is_skipped_whole() {
    let bench =
        tvi("a\x1bG@\x1bc8\x1b.5\x1bn2\x1b*4\x1bS4\x1bS8\x1bP5\x1bg3\x1bg7\x1bg;\x1bs3\x1b^2\x1b~2\x1bub");
    assert_eq!((bench.text(), bench.sent(), bench.printed()), ("ab".into(), "".into(), "".into()));
}

#[test]
fn the_bell_rings_and_the_background_and_cursor_come_back() {
    assert_eq!(tvi("\x07\x07").frame().bells, 2);
    assert_eq!(tvi("\x1bb\x1bd").attrs(9, 9), "");
    assert!(tvi("\x1b.0\x1b.2").frame().cursor.visible);
}

#[test]
fn a_box_has_the_outside_size_given_and_leaves_the_cursor() {
    let bench = tvi("\x1b=\"#ab\x1b=!\"\x1bH#\"");
    assert_eq!((bench.text(), bench.cursor()), ("|  ┌──┐|  │ab│|  └──┘".into(), (1, 2)));
    assert_eq!(tvi("\x1bH\" ").text(), "───");
    assert_eq!(tvi("\x1bH \"").text(), "│|│|│");
    assert_eq!(tvi("\x1bG4\x1bH!!").attrs(1, 1), "reverse");
}

#[test]
fn a_box_ends_at_the_margin_and_at_the_end_of_the_region() {
    assert_eq!(tvi("\x1b_ !\x1b= m\x1bH~~").text(), format!("{0:77}┌─┐|{0:77}└─┘", ""));
}

#[test]
fn a_block_of_attributes_replaces_those_under_it_but_keeps_text_and_protection() {
    let bench = tvi("\x1b=!\"\x1bG2\x1b)a\x1b(\x1bG4\x08\x1bF\"!");
    let spans: Vec<_> = bench.frame().spans.iter().map(|span| (span.row, span.col, span.len)).collect();
    assert_eq!(spans, [(1, 2, 1), (1, 3, 2), (2, 2, 3)]);
    assert_eq!(
        [bench.attrs(1, 2), bench.attrs(2, 4), bench.text()],
        ["reverse protected", "reverse", "|  a"]
    );
}

#[test]
fn protect_mode_ignores_blocks_and_logical_attributes() {
    let frame = tvi("\x1b&\x1bG4\x1bF!!\x1bH!!\x1bg1").frame();
    assert_eq!((frame.lines.concat(), frame.spans.len(), frame.cursor.col), ("".into(), 0, 0));
}

#[test]
fn special_graphics_are_the_same_in_both_cases() {
    for letters in ["ABCDEFGHIJKLMNOPQR", "abcdefghijklmnopqr"] {
        assert_eq!(tvi(format!("\x1b${letters}_1\x1b%A")).text(), "╰╭╮╯└┌┐┘┼│─┤├┬┴⎺⎽◆█1A");
    }
}

#[test]
fn the_national_sets_are_those_of_table_h_1() {
    let sets = [
        "#@[\\]^`{|}~",
        "£@[\\]^`{|}~",
        "£à°ç§^ëéùèï",
        "#§ÄÖÜ^`äöüß",
        "#¿ñ¡Ñ^´{|}°",
        "#ÉÄÖÅÜéäöåü",
        "#@ÆØÅÜ`æøåü",
        "#§ÃÇÕ^`ãçõ°",
    ];
    for (n, glyphs) in sets.into_iter().enumerate() {
        assert_eq!(tvi(format!("\x1bc3\x1bc{n}\x1bL0  {}\x19", sets[0])).text(), glyphs);
    }
}

#[test]
fn an_accent_joins_only_a_lowercase_vowel_that_comes_next() {
    assert_eq!(tvi("\x1bc2^a^e^i^o^u\x1bc4`a`e`i`o`u").text(), "âêîôûáéíóú");
    let after = |text| tvi("\x1bc2").feed(text).text();
    assert_eq!(
        ["^", "^E", "^^a", "ae", "^\0e", "^\x0ce", "^\x1bG0e"].map(after),
        ["^", "E", "^a", "ae", "ê", "^e", "e"]
    );
    assert_eq!(["\x1b$^e", "\x1bU^e"].map(after), ["^└", "^e"]);
    assert_eq!(after(&(at(0, 79) + "x^e")), format!("{:79}x|ê", ""));
}

#[test]
fn an_accent_waits_for_its_vowel_before_it_is_protected() {
    let bench = tvi("\x1bc2\x1b)\x1b&^").feed("e");
    assert_eq!([bench.text(), bench.attrs(0, 0)], ["ê", "protected"]);
}

#[test]
fn monitor_mode_shows_every_control_code_and_ends_across_a_pause() {
    assert_eq!(tvi("\x1bU\0\x07\x1b\x1b").feed("X\x1b\x1f\x1b\x07").text(), "␀␇␛␟␇");
}

/// Chapter 6.
#[test]
fn the_self_test_clears_the_page_and_shows_every_character_and_32_attributes() {
    let bench = tvi(at(23, 0) + "old\x1bV");
    assert!(('!'..='~').all(|glyph| bench.text().contains(glyph)) && !bench.text().contains("old"));
    let looks: std::collections::BTreeSet<_> =
        (0..24).flat_map(|row| [0, 79].map(|col| bench.attrs(row, col))).collect();
    assert_eq!(looks.len(), 32);
}

#[test]
fn the_self_test_is_on_the_cursors_page_and_has_the_graphics_and_the_control_codes() {
    let bench = tvi("a\x1bK\x1bV");
    assert!("┌█␀␟".chars().all(|glyph| bench.text().contains(glyph)));
    assert_eq!(bench.feed("\x1bJ").text(), "a");
}

#[test]
fn an_accent_that_waits_has_the_visual_attribute() {
    assert_eq!(tvi("\x1bc2\x1bG4\x1b)^").attrs(0, 0), "reverse");
}

#[test]
fn special_graphics_and_boxes_are_protected_only_under_write_protect() {
    let attrs = ["\x1b$K", "\x1bH!!", "\x1b)\x1b$K", "\x1b)\x1bH!!"].map(|bytes| tvi(bytes).attrs(0, 0));
    assert_eq!(attrs, ["", "", "protected", "protected"]);
}

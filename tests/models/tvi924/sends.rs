//! What the terminal sends of its page (Tables 4-19 and 4-20).

use super::{form, tvi};
use crate::bench::on;

/// What `ESC S n` sends of a page of nulls, and where it leaves the cursor. In `text`, braces write-protect,
/// and `<` and `>` are STX and ETX.
fn sends(text: &str, n: char) -> (String, (usize, usize)) {
    let marks = [("{", "\x1b)"), ("}", "\x1b("), ("<", "\x1b\x02"), (">", "\x1b\x03")];
    let text = marks.iter().fold(text.to_owned(), |text, (mark, codes)| text.replace(mark, codes));
    let bench = tvi(format!("\x1b*0{text}\x1bS{n}"));
    (bench.sent(), bench.cursor())
}

#[test]
fn a_line_is_sent_through_the_cursor_without_its_nulls() {
    let sent = |n| form("").feed(format!("a\tde\x1b= )\x1bS{n}")).sent();
    assert_eq!([1, 2, 3].map(sent), ["\x1ca\x1cde\r", "A: \x1cB:\x1c\r", "A: aB:de\r"]);
}

#[test]
fn a_page_is_sent_with_a_delimiter_after_each_line() {
    let page = "\x1b*0a\x1b)b\x1b(\x1fc";
    assert_eq!(tvi(format!("{page}\x1bS5\x1bS7")).sent(), "a\x1c\x1fc\rab\x1fc\r");
    assert_eq!(tvi(format!("{page}\x1bx,\0\r\n.\0\0\0\x1bS5")).sent(), "a,\r\nc.");
}

#[test]
fn a_message_runs_from_stx_to_etx_where_the_cursor_ends() {
    let bench = tvi("a\x1b\x02bc\x1b\x03d\x1bS;");
    assert_eq!((bench.sent(), bench.cursor()), ("bc\r".into(), (0, 4)));
}

#[test]
fn a_form_is_sent_with_the_commands_that_drew_it() {
    let sent = tvi("\x1b*0\x1b)a\x1b(\x1bG4b\x1bG0\x1b$K\x1b%c\x1bS?").sent();
    assert_eq!(sent, format!("\x1b)a\x1b(\x1bG4b\x1b$\x1bG0K\x1b%c{}\r", "\x1f".repeat(24)));
}

#[test]
fn the_echo_of_the_send_key_works_once_without_host_readback() {
    assert_eq!(on("tvi924", "\x1b*0a").keys("<send>").feed("\x1bS3\x1bS3").sent(), "\x1bS3a\r");
}

#[test]
fn an_unprotected_page_starts_at_the_first_unprotected_cell() {
    assert_eq!(form("").feed("a\td\x1bS5").sent(), "a\x1cd\r");
}

#[test]
fn what_the_host_wrote_comes_back_only_with_host_readback() {
    let asks = "\x1bM\x1b^0\x1b^1id\x19\x1b^0\x1bfhi\x19\x1bZ0";
    assert_eq!(on("tvi924", asks).sent(), "TVS 924 REV. A\r".repeat(2));
    assert!(tvi(asks).sent().ends_with(&format!("\ridhi{:78}\r", "")));
    assert_eq!(on("tvi924 answerback=me\\r", "\x1b^0").sent(), "me\r");
    assert_eq!(on("tvi924", "\x1bx\0\0\0\0\0\0ls\x1bP4").sent(), "");
}

#[test]
fn a_line_has_no_line_delimiter_and_includes_the_cursors_cell() {
    assert_eq!(sends("a\x1fbcd\x08\x08", '3'), ("bc\r".into(), (1, 1)));
    assert_eq!(sends("\x1b= oz", '3').0, "z\r");
}

#[test]
fn a_page_has_one_delimiter_for_each_field_left_out() {
    let page = "a{BC}de{F}\x1fg{H}\x08";
    assert_eq!(sends(page, '5'), ("a\x1cde\x1c\x1fg\x1c\r".into(), (1, 1)));
    assert_eq!(sends(page, '6').0, "BC\x1cF\x1c\x1fH\r");
    assert_eq!(sends(page, '7').0, "aBCdeF\x1fgH\r");
    assert_eq!(sends("a\x1b= oz", '7').0, "az\x1f\r");
    assert_eq!(sends("ab", '6').0, "\r");
}

#[test]
fn a_page_starts_at_the_top_of_the_region() {
    assert_eq!(sends("a\x1fb\x1b_!\"", '7').0, "b\r");
}

#[test]
fn graphics_and_marks_are_left_out_and_other_control_codes_are_sent() {
    assert_eq!(sends("a\x1b$K\x1b%<>\x1b\x01\x1bU\0\x1bX\x1bG1b", '3').0, "a\x01b\r");
}

#[test]
fn a_message_comes_in_three_parts() {
    let message = |n| sends("x{Y}<a{B}c>z", n);
    assert_eq!(['9', ':', ';'].map(|n| message(n).0), ["a\x1cc\r", "\x1cB\x1c\r", "aBc\r"]);
    assert_eq!(['9', ':', ';'].map(|n| message(n).1), [(0, 6); 3]);
}

#[test]
fn a_message_starts_at_the_last_stx_before_the_cursor_or_else_at_home() {
    assert_eq!(sends("<a><b><c>\x1b= $", ';'), ("b\r".into(), (0, 5)));
    assert_eq!(sends("a<b>\r", ';'), ("ab\r".into(), (0, 3)));
    assert_eq!(sends("{A}b>", '9').0, "b\r");
    assert_eq!(sends("a{B>}", ':').0, "B\r");
    assert_eq!(sends("{<}a>", '9').0, "a\r");
}

#[test]
fn a_message_without_etx_runs_to_the_end_of_the_page() {
    let lines = "\x1f".repeat(24);
    assert_eq!(sends("a<bc\x08\x08", ';'), (format!("bc{lines}\r"), (0, 0)));
    assert_eq!(sends("a<bc\x08\x08", '9').0, format!("bc{lines}\r"));
    assert_eq!(sends("{AB}\r", ':').0, format!("AB\x1c{lines}\r"));
}

#[test]
fn a_protected_message_without_etx_runs_from_stx_through_the_cursor() {
    assert_eq!(sends("{A<BCD}\x08\x08", ':').0, "BC\r");
}

#[test]
fn invisible_marks_do_not_count() {
    assert_eq!(sends("a\x1bG1<b>\x1bG0c>", ';'), ("abc\r".into(), (0, 5)));
}

#[test]
fn a_form_names_each_visual_attribute_as_the_host_did() {
    for code in (b' '..=b'/').chain(b'1'..=b'?').map(char::from) {
        let sent = tvi(format!("\x1b*0\x1bG{code}a\x1bS?")).sent();
        assert_eq!(sent, format!("\x1bG{code}a{}\x1bG0\x1f\r", "\x1f".repeat(23)));
    }
}

#[test]
fn a_form_ends_its_modes_and_leaves_the_cursor() {
    let expected = format!("{}\x1b)\x1b$K\x1b(\x1b%\x1f\r", "\x1f".repeat(23));
    assert_eq!(sends("\x1b=7 {\x1b$K", '?'), (expected, (23, 1)));
}

#[test]
fn each_delimiter_is_two_codes_until_a_reset() {
    let page = "\x1bx12345678\x1b*0a\x1b)b\x1b(\x1fc";
    assert_eq!(tvi(format!("{page}\x1bS5\x1bP4")).sent(), "a1234c5678");
    assert_eq!(tvi(format!("{page}\x1b~1a\x08\x1bS3")).sent(), "a\r");
}

#[test]
fn without_host_readback_only_the_user_can_send() {
    assert_eq!(on("tvi924", "a\x1bS3\x1bS7\x1bS;\x1bS?\x1b?").sent(), " !\r");
    assert_eq!(on("tvi924", "\x1b*0a\x1bB").keys("<send>").feed("\x1bS3").sent(), "a\r");
    assert_eq!(on("tvi924", "\x1b*0a").keys("b").feed("\x1bS3").sent(), "b");
    assert_eq!(on("tvi924", "\x1b*0a").keys("<shift-send>").feed("\x1bS7").sent(), "\x1bS7a\r");
}

#[test]
fn an_answerback_holds_sixteen_codes_and_leaves_the_identity() {
    let sent = tvi("\x1b^1\x10\x19\x10\x10abcdefghijklmnop\x19\x1b^0\x1bM").sent();
    assert_eq!(sent, "\x19\x10abcdefghijklmnTVS 924 REV. A\r");
    assert_eq!(on("tvi924 host-readback=on answerback=me", "\x1b^1id\x19\x1b^0").sent(), "id");
}

#[test]
fn a_protected_message_without_etx_leaves_the_cursor_on_the_first_unprotected_position() {
    assert_eq!(["{AB}c", "{A<B}c"].map(|text| sends(text, ':').1), [(0, 2), (0, 3)]);
    assert_eq!(sends("{AB}c", ';').1, (0, 0));
}

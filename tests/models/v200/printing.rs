//! The printer port (4.10).

use super::*;

fn shown_and_printed(bench: Bench) -> [String; 2] {
    [bench.text(), bench.printed()]
}

fn printed(bench: Bench) -> String {
    bench.printed()
}

#[test]
fn copy_shows_and_prints_until_either_command_ends_it() {
    for end in ["<copy-off>", "<transparent-off>"] {
        assert_eq!(all("", &format!("a<copy>b\r\n{end}c"), shown_and_printed), ["ab|c", "b\r\n"]);
    }
    assert_eq!(shown_and_printed(on("adds520", "a\x12b\x14c")), ["abc", "b"]);
}

#[test]
fn transparent_print_shows_and_obeys_nothing() {
    let script = "a<transparent>b\x1bv~t<transparent-off>c";
    assert_eq!(all("", script, shown_and_printed), ["ac", "b\x1bv~t"]);
}

#[test]
fn print_page_stops_short_of_the_cursor_and_leaves_it_there() {
    assert_eq!(all("", "one  \r\ntwo<left><print>", printed), "one\r\ntw");
    assert_eq!(all("", "one\r\ntwo\r<print>", printed), "one\r\n");
    assert_eq!(all("", "one\r\ntwo<print>", cursor), (1, 3));
}

#[test]
fn from_home_the_whole_page_is_printed() {
    let page = "one\r\ntwo".to_owned() + &"\r\n".repeat(23);
    assert_eq!(all("", "one\r\ntwo<home><print>", printed), page);
    assert_eq!(all("", "one\r\ntwo<0,0><print>", printed), page);
}

#[test]
fn security_text_prints_as_spaces() {
    assert_eq!(all("", "a<security>b<security-off>c<print>", printed), "a c");
}

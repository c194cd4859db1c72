//! The print modes and page prints (Table 4-21).

use super::{form, lands, position, status, tvi};
use crate::bench::on;

#[test]
fn the_three_print_modes_pass_the_hosts_bytes() {
    let bench = tvi("\x1b@a\x1bA\x1b`b\x1ba\x12c\x14d");
    assert_eq!((bench.text(), bench.printed()), ("acd".into(), "abc".into()));
}

#[test]
fn a_page_print_runs_through_the_cursor_and_is_acknowledged() {
    let print = |n| tvi(format!("\x1b*0a\x1b)b\x1b(\x1b$K\x1b%\x0c\x1bP{n}"));
    assert_eq!(
        [1, 2, 3, 4].map(|n| print(n).printed()),
        ["a    \r\n\0", " b   \r\n\0", "ab   \r\n\0", "ab "]
    );
    assert_eq!(print(3).feed("\x1b/").sent(), "\x061  \r");
}

#[test]
fn a_print_mode_replaces_the_others_and_ends_only_by_its_own_command() {
    let mode = |bytes| status(&tvi("\x1bs2").feed(bytes)).replace("FDX 9600 DUPE LINE", "");
    assert_eq!(["\x1b@", "\x12", "\x1b`"].map(mode), ["COPY ", "BDIR ", "TRSP "]);
    assert_eq!(["\x1b@\x12", "\x12\x1b@"].map(mode), ["BDIR ", "COPY "]);
    assert_eq!(["\x1b@\x14\x1ba", "\x12\x1bA\x1ba"].map(mode), ["COPY ", "BDIR "]);
    assert_eq!(["\x1b@\x1bA", "\x12\x14", "\x1b`\x1ba"].map(mode), [""; 3]);
}

#[test]
fn transparent_print_passes_other_commands_unread() {
    let bench = tvi("a\x1b`\x1b*0\x1bA\x1bab");
    assert_eq!([bench.text(), bench.printed()], ["ab", "\x1b*0\x1bA"]);
}

#[test]
fn a_page_print_starts_at_the_top_of_its_own_page() {
    let page = "a\x1bK\x1b*0b\x1fcd\x08\x08";
    assert_eq!(tvi(format!("{page}\x1bP3")).printed(), format!("{:80}\r\n\0c\r\n\0", "b"));
    assert_eq!(tvi(format!("{page}\x1bP4")).printed(), "bc");
}

#[test]
fn an_accent_prints_before_its_vowel_and_invisible_text_as_spaces() {
    assert_eq!(tvi("\x1b*0\x1bc2^e\x1bG1^ax\x1bG0\x1bc4`o\x1bP4").printed(), "^e  `o");
}

#[test]
fn the_usual_acknowledgement_needs_no_host_readback() {
    assert_eq!(on("tvi924", "\x1bP1").sent(), "\x06");
}

#[test]
fn a_page_print_stays_in_a_demanding_field_and_on_an_only_page() {
    assert_eq!(position(form("4").feed("\x1bo1a\x1bP3")), (0, 0, 4));
    lands("\x1b\\3\x1b&\x1bo1a", &[("\x1bP3", (0, 0, 1))]);
}

#[test]
fn bidirectional_mode_gives_the_printer_port_the_computer_ports_settings() {
    let memory = tvi("\x1b{03100\x12\x14\x1bp0").sent();
    assert_eq!(memory[6..8], memory[8..10]);
}

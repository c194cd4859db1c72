//! The status line (Table 2-7) and the message line.

use super::{status, tvi};

#[test]
fn the_status_line_follows_table_2_7() {
    let status = tvi("\x1bs2\x1b=$)\x1b#\x1b)\x1b&\x1bB\x1bN1").frame().status;
    assert_eq!(
        status.split_whitespace().collect::<Vec<_>>(),
        ["PRC=00510", "KLOK", "PROT", "W.P.", "BLK", "9600", "DUPE", "PAGE"]
    );
    assert_eq!(tvi("\x1bZ1").sent().len(), 81);
}

#[test]
fn each_mode_has_its_word_on_the_status_line() {
    for (bytes, words) in [
        ("", "FDX 9600 DUPE LINE"),
        ("\x13", "CBSY FDX 9600 DUPE LINE"),
        ("\x1b#", "KLOK FDX 9600 DUPE LINE"),
        ("\x1bU", "MONT FDX 9600 DUPE LINE"),
        ("\x1b&", "PROT FDX 9600 DUPE LINE"),
        ("\x1b)", "W.P. FDX 9600 DUPE LINE"),
        ("\x1b81", "SMTH FDX 9600 DUPE LINE"),
        ("\x1bDH", "HDX 9600 DUPE LINE"),
        ("\x1bDH\x1bB", "BLK 9600 DUPE LINE"),
        ("\x1bB\x1bDH", "HDX 9600 DUPE LINE"),
        ("\x1bk1", "FDX 9600 LOCE LINE"),
        ("\x1bN1", "FDX 9600 DUPE PAGE"),
    ] {
        assert_eq!(status(&tvi("\x1bs2").feed(bytes)), words, "{bytes:?}");
    }
    assert_eq!(status(&tvi("\x1bs2").keys("<scroll>")), "TBSY FDX 9600 DUPE LINE");
}

#[test]
fn each_word_goes_when_its_mode_ends() {
    let ends = [
        "\x13\x11",
        "\x1b#\x1b\"",
        "\x1bU\x1bX",
        "\x1b&\x1b'",
        "\x1b)\x1b(",
        "\x1b81\x1b80",
        "\x1bDH\x1bDF",
        "\x1bB\x1bC",
        "\x1bk1\x1bk0",
        "\x1bN1\x1bN0",
    ];
    for bytes in ends {
        assert_eq!(status(&tvi("\x1bs2").feed(bytes)), "FDX 9600 DUPE LINE", "{bytes:?}");
    }
}

#[test]
fn only_the_hosts_xoff_under_the_xon_handshake_makes_it_busy() {
    let busy = |bytes| status(&tvi("\x1bs2").feed(bytes)).contains("CBSY");
    assert_eq!(["\x0e\x13", "\x13\x0e", "\x0e\x0f\x13", "\x11"].map(busy), [false, false, true, false]);
    assert!(!status(&tvi("\x1bs2\x1bB").keys("\x13")).contains("CBSY"));
    assert!(!status(&tvi("\x1bs2\x13").keys("<unlock>")).contains("CBSY"));
}

#[test]
fn the_status_line_is_sent_as_it_shows() {
    let bench = tvi("\x1bs2\x1b-2+A\x1bZ1");
    assert!(bench.sent().starts_with("PRC=21234 "));
    assert_eq!(bench.sent(), format!("{:80}\r", bench.frame().status));
}

#[test]
fn the_25th_line_is_blank_until_it_is_chosen() {
    let shown = |choice| tvi(format!("\x1bflonger\x19\x1bfhi\x19{choice}")).frame().status;
    assert_eq!(["", "\x1bs1", "\x1bs1\x1bs0"].map(shown), ["", "hi", ""]);
    assert_eq!(shown("\x1b~1\x1bs1"), "");
}

#[test]
fn a_message_obeys_attributes_and_character_sets_and_shows_other_codes() {
    let shown = |text| tvi(format!("\x1bs1\x1bf{text}\x19")).frame().status;
    assert_eq!(["a\x1bG2b", "\x1b$K\x1b%K", "[\x1bc3[\x1b$K\x1b%["].map(shown), ["ab", "─K", "[Ä─Ä"]);
    assert_eq!(["a\r\x1bT\x10\x10", "a$KxG2", "\x1bG"].map(shown), ["a␍␛T␐", "a$KxG2", "␛G"]);
    assert_eq!(tvi("\x1bc1\x1bs1\x1bf#\x19").frame().status, "£");
}

#[test]
fn a_message_is_cut_at_eighty_characters_and_leaves_the_page_alone() {
    let bench = tvi(format!("\x1bf\x1bc3{}\x19[\x1bZ0", "x".repeat(90)));
    assert_eq!([bench.sent(), bench.text()], ["x".repeat(80) + "\r", "[".into()]);
}

#[test]
fn a_text_that_never_ends_is_ended() {
    let after = |length| tvi(format!("\x1bf{}z", "x".repeat(length))).text();
    assert_eq!(after(8191), "");
    assert!(after(8193).ends_with('z'));
}

#[test]
fn no_code_is_lost_after_a_text_that_was_too_long() {
    assert_eq!(tvi(format!("\x1bf{}yz", "x".repeat(8192))).text(), "yz");
}

#[test]
fn send_shows_while_a_block_waits_for_the_hosts_xon() {
    let sending = |bytes| status(&tvi("\x1bs2").feed(bytes)).contains("SEND");
    assert_eq!(["\x13\x1bS3", "\x13\x1bS?", "\x13\x1bS3\x13"].map(sending), [true; 3]);
    assert_eq!(["\x1bS3\x13", "\x13\x1bS3\x11", "\x13\x1bS3\x11\x13"].map(sending), [false; 3]);
}

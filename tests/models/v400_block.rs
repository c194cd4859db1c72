//! The Visual 400's qualified areas and transmissions.

use crate::bench::{Bench, on};

fn block(bytes: &str) -> Bench {
    on("v400 host-readback=on", format!("\x1b[12l{bytes}"))
}

/// A guarded `A`, a field of three, an unguarded `B`, a field of three, and the rest guarded.
fn form(first: &str, second: &str) -> Bench {
    block(&format!("\x1b[1oA\x1b[7;{first}o\x1b[5G\x1b[8oB\x1b[7;{second}o\x1b[9G\x1b[1o\x1b[?0h\x1b[2G"))
}

#[test]
fn the_example_of_6_2_1_is_sent_byte_for_byte() {
    let screen = "\x1b[23H\x1b[8oNAME:\x1b[o\x1b[16G\x1b[8oAGE:\x1b[5;7o\x1b[26G\x1b[1o\x1b[15;?0h\x1b[23;6H";
    let filled = || block(screen).keys("JONES<tab>28");
    assert_eq!(filled().line(22), "NAME:JONES     AGE:    28");
    assert_eq!(filled().keys("<send>").sent(), "\x02NAME:\x1fJONES\x1fAGE:\x1f28\r\n\x03\x04");
    assert_eq!(filled().feed("\x1b[160h").keys("<send>").sent(), "\x02NAME:\x1fJONES\x1fAGE:\x1f28\x03\x04");
}

#[test]
fn the_examples_of_6_2_3_frame_their_character_sets() {
    let case_1 = block("\x1b[24H\x1b[0;8(DNAME: JONES AGE: 28 \x0eg\x0f 1 year\x1b\x03");
    assert_eq!(case_1.sent(), "\x02NAME: JONES AGE: 28 \x0eg\x0f 1 year\x03\x04");
    let text = "NAME: F\x1b[0;3(D\x0e|\x0fldvary AGE: 28 \x1b[0;8(D\x0eg\x0f 1 year";
    assert_eq!(block(&format!("\x1b[24H{text}\x1b\x03")).sent(), format!("\x02{text}\x03\x04"));
}

#[test]
fn every_combination_of_table_6_1() {
    // The host has written the first field. The operator has typed the second, and is at its first cell.
    let sent = |modes: &str| {
        let sent = form("", "")
            .feed(format!("abc\x1b[160{modes}h\t"))
            .keys("xyz")
            .feed("\x1b[6G")
            .keys("<send>")
            .sent();
        sent.trim_matches(['\x02', '\x03', '\x04']).replace('\x1f', ",").replace("\x1b[1;", "@")
    };
    let single = [("", "xyz"), (";16", "x"), (";?2", "@6Rxyz"), (";16;?2", "@6Rx")];
    for (modes, data) in single {
        assert_eq!([sent(modes), sent(&format!(";1{modes}"))], [data, data], "{modes}");
    }
    assert_eq!(
        [";15", ";15;16", ";15;1", ";15;1;16"].map(sent),
        ["abc,B,xyz", "abc,B,x", "A,abc,B,xyz", "A,abc,B,x"]
    );
    assert_eq!(
        [";15;?2", ";15;16;?2", ";15;1;?2", ";15;1;16;?2"].map(sent),
        ["@5RB@6Rxyz", "@5RB@6Rx", "@1RA@5RB@6Rxyz@9R", "@1RA@5RB@6Rx"]
    );
}

#[test]
fn the_flags_stay_until_the_host_clears_them() {
    let sent = |clear| form("30", "").feed(format!("a\x1b[15;160;?2h{clear}\x1b\x03")).sent();
    assert_eq!(
        ["", "\x1b[3u", "\x1b[4u", "\x1b[5u"].map(sent),
        [
            "\x02\x1b[1;2Ra\x1b[1;5RB\x03\x04",
            "\x02\x1b[1;5RB\x03\x04",
            "\x02\x1b[1;2Ra\x03\x04",
            "\x02\x03\x04"
        ]
    );
}

#[test]
fn an_area_refuses_what_it_does_not_accept() {
    let typed = form("3", "4").keys("1a-<tab>2b");
    assert_eq!((typed.text(), typed.frame().bells), ("A1- Bb".into(), 2));
    assert_eq!(form("", "").keys("abcde").cursor(), (0, 4));
    assert_eq!(form("", "").feed("\x1b[?1h").keys("abcde").text(), "AabcBe");
    assert_eq!(form("3", "").feed("\x1b[?0l").keys("abcd").text(), "Aabcd");
}

#[test]
fn an_unfilled_area_stops_a_transmission_with_two_bells() {
    let tried = |keys| {
        let bench = form("10", "20").feed("\x1b[15h").keys(keys).keys("<send>");
        (bench.frame().bells, bench.cursor().1, bench.sent().is_empty())
    };
    assert_eq!(["<tab>", " <tab>xy", " <tab>xyz"].map(tried), [(2, 1, true), (2, 5, true), (0, 8, false)]);
}

#[test]
fn a_shift_snakes_past_protection_drops_improper_data_and_ends_at_right_justify() {
    let shifted = |second, extent| {
        form("", second).keys("abc<tab>1").feed(format!("\x1b[2G\x1b[{extent}Q\x1b[@")).text()
    };
    assert_eq!([shifted("", 1), shifted("3", 1), shifted("5", 1)], ["A abBc1", "A abB 1", "A abB  1"]);
    assert_eq!([shifted("", 2), shifted("", 3)], ["A abB1", "A abB1"]);
}

#[test]
fn erasure_mode_decides_whether_protected_data_goes() {
    let erased = |erase| form("", "").keys("abc<tab>xyz").feed(format!("\x1b[3G{erase}")).text();
    assert_eq!(
        ["\x1b[O", "\x1b[2N", "\x1b[4X", "\x1b[2J"].map(erased),
        ["Aa  Bxyz", "A   Bxyz", "Aa  B yz", "A   B"]
    );
    assert_eq!(["\x1b[6h\x1b[N", "\x1b[6h\x1b[2Jq"].map(erased), ["Aa   xyz", "  q"]);
}

#[test]
fn tabs_go_from_field_to_field_and_home_without_any() {
    assert_eq!(
        ["\t", "\t\t", "\x1b[Z", "\t\x1b[g\x1b[3G\t", "\x1b[3g\t", "\x1b[2u\t"]
            .map(|tabs| form("", "").feed(tabs).cursor().1),
        [5, 1, 5, 1, 0, 0]
    );
}

#[test]
fn a_line_holds_32_area_codes() {
    assert_eq!(block(&"\x1b[7ox".repeat(33)).frame().bells, 1);
}

#[test]
fn block_mode_never_scrolls_and_inserts_lines_only_in_display_extent() {
    assert_eq!(block("a\x1b[24H\nb").text(), "b");
    assert_eq!([block("a\x1b[L").text(), block("a\x1b[Q\x1b[L").text()], ["a", "|a"]);
}

#[test]
fn the_hosts_framing_codes_act_when_it_sends_them() {
    assert_eq!(block("\x1b[2;124;60;62;3;4;13ta|b\r\n<>c").text(), "ab|c");
}

#[test]
fn a_transmit_request_lets_the_host_start_one_transmission() {
    let bench = on("v400", "\x1b[12l\x1b[160;?9ha\x1b\x03").keys("<send>").feed("\x1b\x04\x1b\x04");
    assert_eq!(bench.sent(), "\x02\x1b_Z\x1b\\\x03\x04\x02a\x03\x04");
}

#[test]
fn a_total_fill_area_may_be_sent_up_to_the_cursor() {
    assert_eq!(form("20", "").feed("\x1b[16h").keys("ab<send>").sent(), "\x02ab\x03\x04");
}

#[test]
fn an_area_defined_after_a_full_line_starts_on_the_next() {
    assert_eq!(
        block(&format!("\x1b[1o{}\x1b[ofield\x1b[?0;15;16h\x1b\x03", "L".repeat(80))).sent(),
        "\x02field\x03\x04"
    );
}

#[test]
fn a_deletion_pulls_nothing_into_a_right_justified_area() {
    assert_eq!(form("5", "").keys("123<tab>xyz").feed("\x1b[2G\x1b[P").text(), "A23 Bxyz");
}

#[test]
fn with_protect_off_the_page_is_one_area_that_typing_modifies() {
    assert_eq!(block("\x1b[7o\x1b[160;?2h").keys("a<send>").sent(), "\x02\x1b[1;1Ra\x03\x04");
}

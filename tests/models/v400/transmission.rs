//! What a block transmission holds (chapter 6).

use super::{block, check, data, filled, form, v400};
use crate::bench::on;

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
        ["abc,B,xyz", "abc,B,x", "A,abc,B,xyz,", "A,abc,B,x"]
    );
    assert_eq!(
        [";15;?2", ";15;16;?2", ";15;1;?2", ";15;1;16;?2"].map(sent),
        ["@5RB@6Rxyz", "@5RB@6Rx", "@5RB@6Rxyz", "@5RB@6Rx"]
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
fn an_unfilled_area_stops_a_transmission_with_two_bells() {
    let tried = |keys| {
        let bench = form("10", "20").feed("\x1b[15h").keys(keys).keys("<send>");
        (bench.frame().bells, bench.cursor().1, bench.sent().is_empty())
    };
    assert_eq!(["<tab>", " <tab>xy", " <tab>xyz"].map(tried), [(2, 1, true), (2, 5, true), (0, 8, false)]);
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
fn with_protect_off_the_page_is_one_area_that_typing_modifies() {
    assert_eq!(block("\x1b[7o\x1b[160;?2h").keys("a<send>").sent(), "\x02\x1b[1;1Ra\x03\x04");
}

#[test]
fn lines_with_data_are_sent_without_trailing_spaces() {
    check(
        |page| data(block(page)),
        &[
            ("", ""),
            ("a\r\nb", "a\r\nb\r\n"),
            ("a\x1b[4Gb  \x1b[3Hc", "a  b\r\nc\r\n"),
            ("\x1b[23Ha\x1b[24Hb", "a\r\nb"),
            ("a\r\nb\x1b[160h", "b"),
            ("a\r\nbcd\x1b[2G\x1b[16h", "a\r\nbc"),
            ("a\x1b[80G\x1b[16h", "a"),
            ("a\x1b[2H\x1b[16h", "a\r\n"),
            ("\x1b[1oa\x1b[ob\x1b[160h", "ab"),
        ],
    );
}

#[test]
fn separators_stand_between_areas_even_empty_ones() {
    check(
        |page| data(block(&format!("{page}\x1b[1o\x1b[?0;15;160h"))),
        &[
            ("\x1b[o\x1b[4G\x1b[ox", ",x"),
            ("\x1b[oa\x1b[o\x1b[4G\x1b[o\x1b[6G\x1b[ob", "a,,,b"),
            ("\x1b[o a\x1b[ob", " a,b"),
            ("\x1b[5G\x1b[oab", "ab"),
            ("x\x1b[5G\x1b[oab", "x,ab"),
        ],
    );
}

#[test]
fn an_area_goes_on_over_lines_and_is_cut_at_the_end_of_a_sent_line() {
    check(
        |modes| data(block(&format!("\x1b[1oA\x1b[oab\r\ncd\x1b[1oB\x1b[?0h\x1b[2H{modes}"))),
        &[("", "ab\r\ncd"), ("\x1b[160h", "cd"), ("\x1b[H\x1b[160;1h", "A"), ("\x1b[H", "")],
    );
}

#[test]
fn each_change_of_set_is_sent_once() {
    check(
        |text| data(block(&format!("\x1b[160h{text}"))),
        &[
            ("\x0e##\x0fa", "\x0e##\x0fa"),
            ("\x1b[0;3(D\x0e||\x1b[0;8(Dg\x1b[0;1(D\x0fa", "@0;3(D\x0e||@0;8(D\x0eg\x0fa"),
        ],
    );
}

#[test]
fn the_operators_changes_flag_an_area_and_the_hosts_do_not() {
    check(
        |keys| data(filled("\x1b[15;160;?2h").keys(keys)),
        &[
            ("", "@1;5RB"),
            ("qr", "@1;2Rqrc@1;5RB"),
            ("<tab>q", "@1;5RB@1;6Rqyz"),
            ("<right><erase-field>", "@1;2Ra@1;5RB"),
            ("<delete-char>", "@1;2Rbcx@1;5RB@1;6Ryz"),
            ("<tab><erase-line>", "@1;5RB@1;6R"),
        ],
    );
    assert_eq!(data(filled("\x1b[15;160;?2h\x1b[P\x1b[O")), "@1;5RB");
    assert_eq!(data(form("", "").feed("abc\x1b[2G\x1b[15;160;?2h").keys("<delete-char>")), "@1;2Rbc@1;5RB");
    assert_eq!(data(form("5", "").feed("\x1b[160;?2h").keys("1")), "@1;2R  1");
}

#[test]
fn a_page_without_areas_is_modified_until_it_is_cleared() {
    let after = |host: &str| data(block("\x1b[160;?2h").keys("ab").feed(host));
    check(
        after,
        &[
            ("", "@1;1Rab"),
            ("\x1b[3u", ""),
            ("\x1b[4u", "@1;1Rab"),
            ("\x1b[6h\x1b[2Jc", ""),
            ("\x1b[6h\x1b[2G\x1b[K", "@1;1Ra"),
        ],
    );
    assert_eq!(data(block("\x1b[160;?2h").keys(" ")), "@1;1R");
    assert_eq!(data(block("\x1b[160;?2ha")), "");
}

#[test]
fn a_modified_area_follows_the_end_of_the_line_before_it() {
    assert_eq!(
        data(block("\x1b[30oa\x1b[1o\x1b[3;5H\x1b[30ob\x1b[1o\x1b[?0;?2;15h")),
        "@1;1Ra\r\n@3;5Rb\r\n"
    );
}

#[test]
fn the_notes_of_table_5_6_say_when_an_area_is_full_enough() {
    let refused = |kind, host: &str| form(kind, "").feed(host).keys("<send>").sent().is_empty();
    check(
        |host| refused("20", host),
        &[
            ("abc\x1b[2G", false),
            ("ab", true),
            ("\x1b[16h", true),
            ("\x1b[16ha\x1b[C", true),
            ("\x1b[16h\x1b[Cb", true),
            ("\x1b[16ha", false),
        ],
    );
    check(
        |host| refused("10", host),
        &[
            ("", true),
            ("\x1b[16h", true),
            ("\x1b[Cb", false),
            ("\x1b[16h\x1b[Cb\x1b[D", false),
            ("\x1b[16h\x1b[Cb\x1b[2G", true),
            ("\x1b[15;?2h", true),
        ],
    );
    assert!(!refused("1;10", "\x1b[15h"));
}

#[test]
fn character_mode_never_transmits() {
    assert_eq!(on("v400 host-readback=on", "a\x1b\x03").keys("<send>").sent(), "");
    assert_eq!(v400("\x1b[?9h").keys("<send>").sent(), "");
}

#[test]
fn the_count_of_separators_does_not_depend_on_what_is_filled_in() {
    check(
        |keys| data(form("", "").feed("\x1b[15;160h").keys(keys)),
        &[("", ",B,"), ("a", "a,B,"), ("<tab>x", ",B,x")],
    );
    assert_eq!(data(form("", "").feed("\x1b[15h").keys("a")), "a,B,\r\n");
}

#[test]
fn send_modified_takes_a_guarded_area_only_if_it_is_flagged_and_send_guarded_is_set() {
    let sent = |modes: &str| data(block(&format!("\x1b[1oA\x1b[1;30oB\x1b[?0;?2;15;160{modes}h")));
    check(sent, &[("", ""), (";1", "@1;2RB")]);
}

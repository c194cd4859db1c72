//! The read commands (4.11). Figure 4-1 is lost, so the status is laid out as docs/terminals/visual-200.md says.

use super::*;

const HALF: &str = "duplex=half end-of-message=etx";

#[test]
fn each_mode_reports_the_cursor_in_its_own_form() {
    assert_eq!(each("", "<5,40><where>", sent), ["%H", "%H\r", "(e\r", "%H\r"]);
    assert_eq!(each("end-of-message=etx", "<23,79><where>", sent), ["7o", "7o\r", "Ow\r", "7o\r"]);
    assert_eq!(each(HALF, "<5,40><where>\x03", sent), ["%H\r", "%H\x03", "(e\r", "%H\x03"]);
}

#[test]
fn the_hazeltine_reports_the_first_32_columns_from_96() {
    let report = |col| run("hz1500", &format!("<0,{col}><where>")).sent();
    assert_eq!([0, 3, 31, 32].map(report), ["``\r", "c`\r", "\x7f`\r", " `\r"]);
}

#[test]
fn the_identity_ends_with_a_return_but_in_the_full_duplex_visual_mode() {
    assert_eq!(each("", "<id>", sent), ["\x1b/K", "\x1b/K\r", "~/K\r", "\x1b/K\r"]);
    assert_eq!(run("v200 duplex=half", "<id>\r").sent(), "\x1b/K\r");
}

#[test]
fn half_duplex_holds_a_report_until_the_chosen_turn_around_code() {
    let turn_arounds = [("cr", '\r'), ("eot", '\x04'), ("etx", '\x03')];
    for (name, chosen) in turn_arounds {
        for (_, code) in turn_arounds {
            let settings = format!("duplex=half end-of-message={name}");
            let answers =
                all(&settings, &format!("<id>{code}{code}"), |bench| bench.sent().matches('K').count());
            assert_eq!(answers, usize::from(code == chosen), "{name} {code:?}");
        }
    }
}

#[test]
fn only_the_adds_modes_lock_is_a_turn_around_code() {
    assert_eq!(run("v200 duplex=half end-of-message=eot", "<id><lock>").sent(), "");
    assert_eq!(run("adds520 duplex=half end-of-message=eot", "<id>\x02").sent(), "");
}

#[test]
fn reports_that_wait_for_a_turn_around_are_kept_up_to_16_kib() {
    assert_eq!(run("v200 duplex=half", &("<id>".repeat(5000) + "\r")).sent(), "\x1b/K\r".repeat(4096));
}

#[test]
fn the_status_gives_the_speed_the_parity_and_the_mode() {
    assert_eq!(each("", "<status>", sent), ["63000  0010", "63100  0010", "63200  0010", "63300  0000"]);
}

#[test]
fn the_status_gives_the_switches_and_the_cursor() {
    let status = run(&format!("v200 {HALF} scroll-mode=page reverse-video=on"), "<5,40><status>\x03");
    assert_eq!(status.sent(), "63012%H0001");
}

#[test]
fn the_status_gives_slow_scroll() {
    let scrolling = |script| all("scroll-mode=scroll", script, |bench| bench.sent().remove(9));
    assert_eq!(["<slow><status>", "<slow><slow-off><status>"].map(scrolling), ['3', '1']);
}

#[test]
fn the_status_sums_the_background_alone() {
    // 0x61 + 0x62 + 0x72 is 0x135.
    assert_eq!(all("", "x<bg>abr<fg>y<status>", |bench| bench.sent()[7..9].to_owned()), "35");
}

#[test]
fn only_the_computer_turns_the_line_around() {
    assert_eq!(on("v200 duplex=half", "\x1bZ").keys("<return>").sent(), "\r");
}

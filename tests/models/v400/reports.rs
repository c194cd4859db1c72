//! Reports (5.3.9, 8.6.4, 8.6.5).

use super::{check, paged, v400};
use crate::bench::on;

#[test]
fn reports_and_function_keys_are_framed() {
    assert_eq!(v400("\x1b[c\x1b[5n\x1b[6n").sent(), "\x02\x1b[2c\r\x02\x1b[0n\r\x02\x1b[1;1R\r");
    assert_eq!(v400("\x1b[12l\x1b[1x").sent(), "\x02\x1b[3;1;1;112;112x\x03\x04");
    assert_eq!(on("v400 answerback=hi", "\x1b[t\x05").sent(), "hi");
    assert_eq!(
        v400("\x1b[2;72;193p").keys("<f1><f2>").feed("\x1b[p").keys("<f2>").sent(),
        "\x02\x1b_A\x1b\\\r\x02H\x1bA\r\x02\x1b_B\x1b\\\r"
    );
}

#[test]
fn a_host_cannot_type_through_the_framing_codes() {
    assert_eq!(v400("\x1b[108;0;0;0;0;0;115t\x1b[5n").sent(), "");
}

#[test]
fn a_cursor_out_of_sight_is_reported_with_its_side() {
    assert_eq!(
        paged("\x1b[t\x1b[U\x1b[6n\x1b[?n\x1b[2f\x1b[6n\x1b[60;5f\x1b[6n").sent(),
        "\x1b[1;1R\x1b[25;1R\x1b[<2;1R\x1b[>60;5R"
    );
}

#[test]
fn each_request_gets_its_answer_and_others_none() {
    check(
        |request| v400(format!("\x1b[t{request}")).sent(),
        &[
            ("\x1b[0c", "\x1b[2c"),
            ("\x1b[x", "\x1b[2;1;1;112;112x"),
            ("\x1b[3;7H\x1b[6n", "\x1b[3;7R"),
            ("\x1b[?6h\x1b[5;10r\x1b[3;7H\x1b[6n", "\x1b[3;7R"),
            ("\x1b[5;10r\x1b[7H\x1b[6n", "\x1b[7;1R"),
            ("\x1b[1c", ""),
            ("\x1b[2x", ""),
            ("\x1b[n", ""),
            ("\x1b[?5n", ""),
            ("\x1b[?c", ""),
        ],
    );
}

#[test]
fn an_empty_answerback_sends_not_even_its_frame() {
    assert_eq!(v400("\x05").sent(), "");
}

#[test]
fn the_edges_of_the_window_decide_whether_the_cursor_is_in_sight() {
    check(
        |line| paged(&format!("\x1b[t\x1b[U\x1b[{line};3f\x1b[6n")).sent(),
        &[("24", "\x1b[<24;3R"), ("25", "\x1b[1;3R"), ("48", "\x1b[24;3R"), ("49", "\x1b[>49;3R")],
    );
}

#[test]
fn printable_framing_needs_the_users_consent() {
    check(
        |model| on(model, "\x1b[33t\x1b[5n").sent(),
        &[("v400", ""), ("v400 host-readback=on", "!\x1b[0n"), ("v400 start-of-message=!", "!\x1b[0n")],
    );
}

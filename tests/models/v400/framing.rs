//! The seven framing codes, sent and received, and the keyboard lock (3.2.2.41 to 3.2.2.45, 5.3.13).

use super::{block, check, v400};
use crate::bench::on;

/// Sets the codes to `!`, `/`, `(`, `)`, `$`, `%` and `#`.
const PRINTABLE: &str = "\x1b[33;47;40;41;36;37;35t";

#[test]
fn the_hosts_framing_codes_act_when_it_sends_them() {
    assert_eq!(block("\x1b[2;124;60;62;3;4;13ta|b\r\n<>c").text(), "ab|c");
}

#[test]
fn the_keyboard_is_locked_from_the_start_of_a_message_to_its_end() {
    assert_eq!(v400("\x02").keys("a").feed("\x03").keys("b").feed("\x02\r").keys("c").sent(), "bc");
    assert_eq!(v400("\x1b[2h\x02\x03").keys("a").feed("\x1b[2l").keys("b").sent(), "b");
}

#[test]
fn the_host_can_lock_again_what_the_user_unlocked_and_any_turn_around_code_unlocks() {
    assert_eq!(v400("\x1b[2h").keys("<unlock>a").feed("\x1b[2h").keys("b").sent(), "a");
    assert_eq!(on("v400 turnaround=LF", "\x02\n").keys("a").sent(), "a");
}

#[test]
fn each_code_has_its_place_and_nul_is_not_sent() {
    let sent = |codes: &str| block(&format!("\x1b[oa\x1b[ob\x1b[?0;15h{codes}")).keys("<send>").sent();
    check(
        sent,
        &[
            (PRINTABLE, "!a/b()$%"),
            ("\x1b[t", "ab"),
            ("\x1b[;47;;41;;37t", "a/b)%"),
            ("\x1b[127t", "\x7fab"),
            ("\x1b[128t", "\x02a\x1fb\r\n\x03\x04"),
        ],
    );
}

#[test]
fn escape_and_either_end_of_message_transmits() {
    let sent = |bytes: &str| block(&format!("\x1b[160ha{bytes}")).sent();
    check(
        sent,
        &[
            ("\x1b[;;;;36;37t\x1b$", "a$%"),
            ("\x1b[;;;;36;37t\x1b%", "a$%"),
            ("\x1b[;;;;36;37t\x1b\x03", ""),
            ("\x1b[t\x1b\0", ""),
            ("\x1b\x11", ""),
        ],
    );
}

#[test]
fn character_mode_shows_the_codes_of_block_mode() {
    assert_eq!(v400(format!("{PRINTABLE}a/()$%#b")).text(), "a/()$%#b");
    assert_eq!(block(&format!("{PRINTABLE}a/$%#b")).text(), "a#b");
}

#[test]
fn only_the_end_of_line_codes_return_and_feed_unless_they_are_nul() {
    check(
        |bytes| block(bytes).text(),
        &[
            ("\x1b[;;40;41tab(c", "cb"),
            ("\x1b[;;40;41tab)c", "ab|  c"),
            ("\x1b[;;40;41tab\r\nc", "abc"),
            ("\x1b[;;;41tab\r\nc", "cb"),
            ("\x1b[;;40tab\r\nc", "ab|  c"),
            ("\x1b[tab\0\r\nc", "ab|c"),
        ],
    );
}

#[test]
fn typed_codes_frame_nothing() {
    assert_eq!(block(PRINTABLE).keys("ab!/()$<return>c").text(), "cb!/()$");
}

#[test]
fn a_message_ends_at_the_turn_around_in_character_mode_and_at_either_end_code_in_block_mode() {
    let open =
        |mode: &str, bytes: &str| v400(format!("{mode}{PRINTABLE}{bytes}\x1b[12h")).keys("k").sent() == "k";
    check(|bytes| open("", bytes), &[("a!b", false), ("a!b#c", true), ("!\r", false), ("!#!", false)]);
    check(
        |bytes| open("\x1b[12l", bytes),
        &[("a!b", false), ("!a$b", true), ("!%", true), ("!#", false), ("!\x03", false)],
    );
}

#[test]
fn the_turn_around_code_also_does_its_own_work() {
    assert_eq!(v400("\x02ab\rc").text(), "cb");
    assert_eq!(v400(format!("{PRINTABLE}!a#b")).text(), "a#b");
}

#[test]
fn either_lock_holds_the_keyboard_by_itself() {
    check(
        |bytes| v400(bytes).keys("k").sent(),
        &[
            ("\x1b[2h", ""),
            ("\x02\x1b[2h\x1b[2l", ""),
            ("\x02\x1b[2h\x1b[2l\x04", "k"),
            ("\x1b[2h\x02\r", ""),
            ("\x1b[t\0", "k"),
        ],
    );
}

#[test]
fn unlocking_ends_both_locks_and_control_representation() {
    let bench = v400("\x02\x1b[2h\x1b[3h").keys("<unlock>").feed("\x02\x03\r\na").keys("k");
    assert_eq!([bench.text(), bench.sent()], ["|a", "k"]);
}

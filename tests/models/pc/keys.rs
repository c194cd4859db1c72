//! What the keys send, and who may change that.

use crate::bench::{fed, on};

#[test]
fn keys_send_their_codes_until_the_host_defines_them() {
    let keys = "<f1><f14><f25><f48><delete-char><end><next-page>";
    assert_eq!(on("scoansi", "").keys(keys).sent(), "\x1b[M\x1b[Z\x1b[k\x1b[{\x7f\x1b[F\x1b[G");
    assert_eq!(on("at386", "").keys("<f1><f12><f13><end>").sent(), "\x1bOP\x1bOA\x1bOp\x1b[Y");
    let defined = fed("scoansi", "\x1bQ0\"date^-\"\x1bQa|up|x").keys("<f1><up><f2>");
    assert_eq!((defined.sent(), defined.text()), ("date\rup\x1b[N".into(), "x".into()));
}

#[test]
fn each_dialect_has_its_own_editing_keys() {
    let keys = "<home><previous-page><next-page><end><insert-char><beg><delete-char><back-tab>";
    for (model, sent) in [
        ("scoansi", "\x1b[H\x1b[I\x1b[G\x1b[F\x1b[L\x1b[E\x7f\x1b[Z"),
        ("at386", "\x1b[H\x1b[V\x1b[U\x1b[Y\x1b[@\x1b[G\x1b[P\x1d"),
        ("ansi-bbs", "\x1b[H\x1b[V\x1b[U\x1b[K\x1b[@\x1b[E\x7f\x1b[Z"),
    ] {
        assert_eq!(on(model, "").keys(keys).sent(), sent, "{model}");
    }
    assert_eq!(on("at386", "").keys("<eic><f24>").sent(), "\x1b0\x1bOa");
    assert_eq!(on("ansi-bbs", "").keys("<f4><f5><f12>").sent(), "\x1bOS\x1b[15~\x1b[24~");
}

#[test]
fn the_hosts_text_on_a_key_goes_over_the_users_until_a_reset() {
    let defined = fed("scoansi f1=mine", "\x1bQ0'its'").keys("<f1>");
    assert_eq!(defined.feed("\x1bc").keys("<f1>").sent(), "itsmine");
}

#[test]
fn a_key_takes_64_characters_and_no_more() {
    let longest = "x".repeat(64);
    for (text, sent) in [(longest.clone(), longest.as_str()), (longest.clone() + "x", "\x1b[M")] {
        assert_eq!(fed("scoansi", format!("\x1bQ0'{text}'")).keys("<f1>").sent(), sent);
    }
}

#[test]
fn a_board_cannot_define_a_key_as_a_console_can() {
    assert_eq!(fed("at386", "\x1bQ0'a'").keys("<f1>").sent(), "a");
    assert_eq!(fed("ansi-bbs", "\x1bQ0'a'").keys("<f1>").sent(), "\x1bOP");
}

#[test]
fn the_host_locks_and_unlocks_the_keyboard() {
    assert_eq!(fed("scoansi", "\x1b[2h").keys("a").feed("\x1b[2l").keys("b").sent(), "b");
}

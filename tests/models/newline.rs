//! The setting `send-newline`.

use crate::bench::on;

#[test]
fn return_and_enter_follow_the_setting_on_every_model() {
    for model in [
        "v200",
        "hz1500",
        "v102",
        "vt52",
        "v102-graphics",
        "v400",
        "tvi924",
        "wy60",
        "wy50",
        "tvi950",
        "tvi925",
        "tvi910",
        "viewpoint",
    ] {
        for (value, sent) in [("auto", "\r"), ("cr", "\r"), ("crlf", "\r\n"), ("lf", "\n")] {
            assert_eq!(
                on(&format!("{model} send-newline={value}"), "").keys("<return><enter>").sent(),
                sent.repeat(2)
            );
        }
    }
}

#[test]
fn only_auto_leaves_it_to_new_line_mode() {
    assert_eq!(on("v102", "\x1b[20h").keys("<return>").sent(), "\r\n");
    assert_eq!(on("v102 send-newline=cr", "\x1b[20h").keys("<return>").sent(), "\r");
}

#[test]
fn a_return_that_is_not_sent_and_an_alternate_keypad_are_the_models_own() {
    assert_eq!(on("tvi924 send-newline=lf", "\x1bBab").keys("<return>").cursor(), (0, 0));
    assert_eq!(on("v102 send-newline=lf", "\x1b=").keys("<enter>").sent(), "\x1bOM");
}

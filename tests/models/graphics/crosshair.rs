//! Crosshair mode (6.7.6), and the keys that the board adds.

use super::*;

fn aimed(x: i32, y: i32) -> Bench {
    direct(&(line(&[(x, y)]) + "\x1b\x1a"))
}

#[test]
fn the_example_of_figure_6_9_puts_the_crosshair_at_60_40() {
    assert_eq!(direct("\x1d!h!\\\x1b/f\x1b\x1a").keys("k").sent(), report('k', 60, 40));
    assert_eq!(tek("\x1d/q(B\x1b\x1a").keys("k").sent(), report('k', 258, 497));
}

#[test]
fn the_keypad_and_the_arrows_move_a_dot_and_shifted_arrows_eight() {
    let pad = [(-1, -1), (0, -1), (1, -1), (-1, 0), (0, 0), (1, 0), (-1, 1), (0, 1), (1, 1)];
    let arrows = [("up", 0, 1), ("down", 0, -1), ("left", -1, 0), ("right", 1, 0)];
    let keys = (1..).zip(pad).map(|(digit, (x, y))| (format!("keypad-{digit}"), x, y));
    let arrows = arrows.map(|(key, x, y)| [(key.into(), x, y), (format!("shift-{key}"), 8 * x, 8 * y)]);
    for (key, x, y) in keys.chain(arrows.concat()) {
        assert_eq!(aimed(60, 40).keys(&format!("<{key}>k")).sent(), report('k', 60 + x, 40 + y), "{key}");
    }
}

#[test]
fn the_crosshair_stays_on_the_plane() {
    assert_eq!(aimed(3, 3).keys("<shift-left><shift-down>k").sent(), report('k', 0, 0));
    assert_eq!(aimed(765, 290).keys("<shift-right><shift-up>k").sent(), report('k', 767, 292));
    assert_eq!(aimed(1000, 700).keys("k").sent(), report('k', 767, 292));
}

#[test]
fn return_and_enter_report_as_cr_whatever_the_keypad_mode() {
    for key in ["<return>", "<enter>"] {
        assert_eq!(direct("\x1b=\x1d!h!\\\x1b\x1a").keys(key).sent(), report('\r', 60, 40));
    }
}

#[test]
fn a_report_enters_alphagraphics_at_the_crosshair() {
    let sent = aimed(60, 40).keys("<up>kj").feed("\x1b\x05").sent();
    assert_eq!(sent, report('k', 60, 41) + "j" + &report(LETTERING, 60, 41));
}

#[test]
fn an_inquiry_reports_the_crosshair_and_ends_the_mode() {
    assert_eq!(aimed(60, 40).keys("<up>").feed("\x1b\x05").keys("k").sent(), report(PLOTTING, 60, 41) + "k");
}

#[test]
fn neither_text_nor_a_second_esc_sub_moves_the_crosshair() {
    let after = aimed(60, 40).keys("<up>").feed("text ABC\x1b\x1a").keys("k");
    assert_eq!((after.sent(), after.dots()), (report('k', 60, 41), vec![]));
}

#[test]
fn keys_are_the_terminals_outside_crosshair_mode() {
    for mode in ["", "\x1d", "\x1f"] {
        assert_eq!(tek(mode).keys("k<up><shift-left><keypad-1><return>").sent(), "k\x1b[A\x1b[D1\r");
        assert_eq!(
            tek(&format!("\x1b={mode}")).keys("<enter><shift-f1>").sent(),
            on("v102", "\x1b=").keys("<enter><shift-f1>").sent()
        );
    }
}

#[test]
fn the_text_and_unlock_keys_keep_the_plot_and_the_erase_key_does_not() {
    for (key, dots) in [("<text>", 1), ("<unlock>", 1), ("<erase-page>", 0)] {
        let after = tek("a\x1c ` @").keys(key).feed("b");
        assert_eq!((after.text().as_str(), after.dots().len()), ("ab", dots), "{key}");
    }
}

#[test]
fn shifted_set_up_clears_the_screen_and_enters_alphagraphics() {
    let after = direct("a\x1c ` @").keys("<clear-page>").feed("\x1b\x05");
    assert_eq!(
        (after.text(), after.dots(), after.sent()),
        (String::new(), vec![], report(LETTERING, 0, 281))
    );
}

#[test]
fn the_erase_key_homes_the_alphagraphics_cursor() {
    assert_eq!(aimed(60, 40).keys("<erase-page>").feed("\x1f\x1b\x05").sent(), report(LETTERING, 0, 281));
}

#[test]
fn a_loaded_crosshair_keeps_its_place_while_more_is_drawn_and_serves_once() {
    let loaded = || tek(&format!("{}\x1b/f{}\x1b\x1a", line(&[(61, 41)]), at(200, 100))).keys("k");
    assert_eq!(loaded().sent(), report('k', 61, 41));
    assert!(loaded().feed(line(&[(8, 8)]) + "\x1b\x1a").keys("j").sent().ends_with(&report('j', 8, 8)));
}

#[test]
fn half_a_character_is_never_sent_with_the_crosshair() {
    assert_eq!(crate::bench::on("v102-graphics encoding=utf8", "\x1b\x1a").keys("é").sent(), "");
}

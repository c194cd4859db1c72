//! How text looks (4.6, 4.9, Appendix II), and what draws nothing.

use super::*;

#[test]
fn intensity_security_line_drawing_and_the_blinking_line_show() {
    let screen = "\x1bFs``d``l\r\na\x1bG\x1b4bg\x1b3\x1bFa\x1bGfg\x1bFa\r\ne``c``m\x1bG\r\npin \x1ba1234\x1bb\r\n\x1bsblink";
    on("v200", screen).snapshot("v200-attributes");
}

#[test]
fn intensity_and_security_are_set_apart() {
    let script = "<bg>a<security>b<fg>c<bg>d<security-off>e<fg>f";
    let looks = all("", script, |bench| [0, 1, 2, 3, 4, 5].map(|col| bench.attrs(0, col)));
    assert_eq!(looks, ["dim", "dim invisible", "invisible", "dim invisible", "dim", ""]);
}

#[test]
fn one_line_blinks_and_stays_put_when_the_page_scrolls() {
    let looks = |bench: Bench| [1, 2].map(|row| bench.attrs(row, 0));
    assert_eq!(all("", "\n<blink>\n<blink><23,0>\n", looks), ["", "blink"]);
    assert_eq!(all("", "\n<blink>\n<blink-off>", looks), ["", ""]);
}

#[test]
fn graphics_mode_draws_the_lower_case_codes() {
    let script = "<graphics>A_`abcdefghijklmnopqrstuvwxyz{|}<graphics-off>a^";
    assert_eq!(all("", script, text), "A_─│┼┴┬└°±→…÷↓┐┘├┤¥¢£┌₀₁₂₃₄₅₆₇₈₉a^");
    assert_eq!(all("", "a^<insert>a^", text), "a^a^");
}

#[test]
fn the_paragraph_sign_is_the_tilde_or_on_the_hazeltine_the_caret() {
    assert_eq!(each("", "<graphics>^A", text), [" A", " A", "¶A", " A"]);
    assert_eq!(run("v200", "<graphics>~").text(), "¶");
}

#[test]
fn each_national_set_replaces_its_own_characters() {
    let shown = |set| on(&format!("v200 charset={set}"), r"$@[\]{|}~").text();
    let sets = ["us", "swedish", "norwegian", "german"];
    assert_eq!(sets.map(shown), [r"$@[\]{|}~", "¤@ÄÖÅäöå~", "$@ÆØÅæøå~", "$§ÄÖÜäöüß"]);
}

#[test]
fn reverse_video_turns_the_whole_screen() {
    assert_eq!(all("reverse-video=on", "", |bench| bench.attrs(5, 5)), "reverse");
}

#[test]
fn a_wide_character_is_not_split_at_the_margin() {
    assert_eq!(all("encoding=utf8", "<0,79>漢", screen), "|漢 @1,2");
}

#[test]
fn bel_rings_and_padding_draws_nothing() {
    assert_eq!(all("", "a\x07\0\x7fb", |bench| (bench.text(), bench.frame().bells)), ("ab".into(), 1));
}

#[test]
fn an_unknown_command_draws_nothing_and_a_second_lead_in_starts_afresh() {
    assert_eq!(on("v200", "a\x1b!b\x1b\x1bDc").text(), "ac");
    assert_eq!(on("hz1500", "a~!b~~Dc").text(), "ac");
    assert_eq!(all("", "a<end><to-host><to-screen><call>1b", text), "ab");
}

#[test]
fn padding_after_the_lead_in_is_skipped() {
    assert_eq!([on("v200", "ab\x1b\0\x7fDc"), on("hz1500", "ab~\0\x7fDc")].map(text), ["ac", "ac"]);
}

#[test]
fn a_command_may_be_cut_anywhere() {
    for mode in MODES {
        let bytes = codes(mode, "a<1,2>b<program>1x<end><eom1>03c");
        assert_eq!(bytes.bytes().fold(on(mode, ""), |bench, byte| bench.feed([byte])).text(), "a|  bc");
    }
}

#[test]
fn a_hazeltine_tilde_is_text_only_beside_stray_ansi() {
    assert_eq!(on("hz1500", "~\x1b[ma").text(), "~a");
    assert_eq!(on("hz1500 stray-ansi=off", "~\x1b[ma").text(), "[ma");
    assert_eq!(on("hz1500", "\x1b[m~$\n~$").text(), "~$");
    assert_eq!(on("hz1500", "\x1b[ma~1 ~$").text(), "a ~$");
}

#[test]
fn reset_clears_the_screen_and_every_mode() {
    let reset = |bench: Bench| bench.keys("<reset>").feed("a");
    let script = "old<bg><graphics><block>";
    assert_eq!(all("scroll-mode=page", script, |bench| screen(reset(bench))), "a @0,1");
    assert_eq!(all("", script, |bench| reset(bench).frame().spans), []);
    assert_eq!(on("adds520", "").keys("<reset>").cursor(), (23, 0));
}

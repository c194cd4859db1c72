//! Today's programs on yesterday's terminals. Expected values are those of ECMA-48, xterm and Unicode.

use crate::bench::on;

const NOT_ANSI: [&str; 12] = [
    "v200",
    "adds520",
    "hz1500",
    "adm3a",
    "vt52",
    "tvi924",
    "wy60",
    "wy50",
    "tvi950",
    "tvi925",
    "tvi910",
    "viewpoint",
];

fn all_models() -> impl Iterator<Item = &'static str> {
    NOT_ANSI.into_iter().chain(["v102", "v102-graphics", "v400"])
}

#[test]
fn sgr_shows_as_attributes_and_its_colours_are_dropped() {
    for model in NOT_ANSI {
        let bench = on(model, "\x1b[01;31ma\x1b[22;4;38;5;7mb\x1b[24;7;48;2;1;4;5mc\x1b[;2;5md\x1b[me");
        assert_eq!(bench.text(), "abcde");
        assert_eq!(
            [0, 1, 2, 3, 4].map(|col| bench.attrs(0, col)),
            ["bold", "underline", "reverse", "dim blink", ""]
        );
    }
}

#[test]
fn each_attribute_has_its_own_way_off() {
    let bench = on("v200", "\x1b[5;7;8m\x1b[25ma\x1b[27mb\x1b[28;4:3mc\x1b[4:0;38:5:1md");
    assert_eq!(
        [0, 1, 2, 3].map(|col| bench.attrs(0, col)),
        ["reverse invisible", "invisible", "underline", ""]
    );
}

#[test]
fn sgr_neither_protects_nor_unprotects() {
    let form = on("v200", "\x1b[2ma\x1b4\x1b[0mb\x1bm");
    assert_eq!([form.attrs(0, 0), form.attrs(0, 1)], ["dim", "dim protected"]);
}

#[test]
fn the_terminals_own_normal_ends_what_sgr_began() {
    assert_eq!(on("v200", "\x1b[1;7m\x1b3a").attrs(0, 0), "");
    assert_eq!(on("tvi924", "\x1b[1;7m\x1bG0a").attrs(0, 0), "");
}

#[test]
fn erase_in_line_erases_each_portion() {
    for model in NOT_ANSI {
        let erased =
            ["", "1", "2"].map(|portion| on(model, format!("abcde\x08\x08\x08\x1b[{portion}K")).text());
        assert_eq!(erased, ["ab", "   de", ""]);
    }
}

#[test]
fn erase_in_line_spares_a_forms_labels_and_the_character_that_filled_the_line() {
    assert_eq!(on("tvi924", "a\x1b)b\x1b(c\x1b&\r\x1b[K").text(), " b");
    assert_eq!(on("tvi924", "x".repeat(80) + "\x1b[Ky").text(), "x".repeat(80) + "|y");
}

#[test]
fn modes_titles_and_links_draw_nothing_print_nothing_and_hold_nothing() {
    let link = "\x1b]8;;file:///tmp/é\x1b\\b\x1b]8;;\x1b\\";
    let clipboard = format!("\x1b]52;c;{}\x1b\\", "A".repeat(5000));
    for model in all_models() {
        let stream =
            format!("\x1b[?2004h\x1b]0;~/src\x07a\x1b[?25l\x1b[2 q\x1b[>4;2m{link}\x1b]112\x07{clipboard}c");
        let bench = on(&format!("{model} encoding=auto"), stream);
        assert_eq!((bench.text(), bench.printed(), bench.attrs(0, 1)), ("abc".into(), "".into(), "".into()));
        assert_eq!(bench.feed("\r\n".repeat(30) + "end").line(23), "end");
    }
}

#[test]
fn other_sequences_are_taken_where_the_terminal_has_no_such_command() {
    assert_eq!(on("v200", "\x1b(B\x1bP+q544e\x1b\\a").text(), "a");
    assert_eq!(on("hz1500", "\x1b7\x1b=\x1b_Gi=1\x1b\\a").text(), "a");
    assert_eq!(on("tvi924", "\x1b(Bob").text(), "Bob");
}

#[test]
fn a_cursor_address_in_ansi_is_taken_whole_and_not_obeyed() {
    assert_eq!(on("adm3a", "a\x1b[5;10H\x1b[Kb").text(), "ab");
}

#[test]
fn the_terminals_own_commands_keep_their_meaning() {
    assert_eq!(on("v200", "\x1b[\r\n".to_owned() + &"\r\n".repeat(30) + "end").text(), "");
    assert_eq!(on("v200", "ab\x1b]").printed(), "ab");
    assert_eq!(on("v200", "ab\x1b]0;c\r\n").printed(), "ab");
    assert_eq!(on("tvi924", format!("\x1b]0{}", "abc".repeat(20))).keys("<home>").sent(), "abc");
}

#[test]
fn a_sequence_may_be_cut_anywhere() {
    let stream = b"\x1b]0;title\x1b\\\x1b[1ma\x1b[m";
    for cut in 0..stream.len() {
        let bench = on("v200", &stream[..cut]).feed(&stream[cut..]);
        assert_eq!(
            (bench.text(), bench.attrs(0, 0), bench.printed()),
            ("a".into(), "bold".into(), "".into())
        );
    }
}

#[test]
fn a_sequence_with_parity_bits_is_one_too() {
    assert_eq!(on("v200", b"\x9b\xdb\xb1\xeda").attrs(0, 0), "bold");
}

#[test]
fn a_coordinate_starts_no_sequence_and_monitor_mode_shows_all() {
    assert_eq!(on("hz1500", "~\x11\x1b[m").text().trim_start_matches(['|', ' ']), "m");
    assert_eq!(on("tvi924", "\x1bU\x1b[m").text(), "␛[m");
}

#[test]
fn parameters_without_end_are_no_sequence() {
    assert_eq!(on("vt52", "\x1b[".to_owned() + &"1".repeat(126)).line(0), "1".repeat(80));
}

#[test]
fn with_the_setting_off_the_manual_holds() {
    assert_eq!(on("v200 stray-ansi=off", "\x1b[1ma").text(), "1ma");
    assert_eq!(on("v200 stray-ansi=off", "a\x1b]0;x\x07").printed(), "a");
}

#[test]
fn the_tilde_of_a_modern_prompt_is_no_hazeltine_lead_in() {
    assert_eq!(on("hz1500", "\x1b[?2004hme:~# \x1b[1m~/src ~\x1b[m$").text(), "me:~# ~/src ~$");
    assert_eq!(on("hz1500", "\x1b[?2004l\r~/a~?").printed(), "a");
}

#[test]
fn unlock_ends_hold_screen_mode_itself() {
    let held = on("v200", "\x1b[\r\n".to_owned() + &"\r\n".repeat(30) + "first");
    assert_eq!(held.keys("<unlock>").feed("\r\n".repeat(30) + "last").line(23), "last");
}

#[test]
fn unlock_ends_a_string_and_shows_what_it_swallowed() {
    for (model, start) in
        [("v102", "\x1bP"), ("v102-graphics", "\x1b^"), ("v400", "\x1b]"), ("tvi924", "\x1bf")]
    {
        assert_eq!(on(model, format!("a{start}b\r\nc")).keys("<unlock>").feed("d").text(), "ab|cd");
    }
    assert_eq!(on("v200", "a\x1b@1").keys("<unlock>").feed("b").text(), "ab");
}

#[test]
fn unlock_ends_every_mode_that_hides_output() {
    for (model, mode) in [
        ("v200", "\x1ba"),
        ("v200", "\x1bW"),
        ("v102", "\x1b[2m"),
        ("v102", "\x1b[3h"),
        ("v102-graphics", "\x1d"),
        ("v400", "\x1b[3h"),
        ("tvi924", "\x1bn1"),
        ("tvi924", "\x1bU"),
    ] {
        assert_eq!(on(model, format!("a{mode}")).keys("<unlock>").feed("b\r\nc").text(), "ab|c", "{model}");
    }
    for model in all_models() {
        assert_eq!(on(model, "").keys("<local><unlock>a").sent(), "a");
    }
    assert_eq!(on("v102", "").keys("<scroll>").feed("a").keys("<unlock>").text(), "a");
}

#[test]
fn receive_newline_completes_a_bare_lf_or_cr() {
    for model in all_models() {
        assert_eq!(on(&format!("{model} receive-newline=lf"), "a\nb\r\nc\rd").text(), "a|b|d");
        assert_eq!(on(&format!("{model} receive-newline=cr"), "a\rb\nc").text(), "a|b| c");
    }
}

#[test]
fn receive_newline_leaves_a_coordinate_alone() {
    assert_eq!(on("hz1500 receive-newline=lf", "~\x11\x05\n").cursor(), (10, 5));
    assert_eq!(on("hz1500 receive-newline=cr", "~\x11\r\r").cursor(), (13, 13));
    assert_eq!(on("adds520 receive-newline=lf", "abc\x0b\n").cursor(), (10, 3));
}

#[test]
fn a_combining_mark_joins_its_character() {
    for model in all_models().map(|model| format!("{model} encoding=utf8")) {
        assert_eq!(on(&model, "re\u{301}sume\u{301} e\u{302}\u{323} か\u{3099}").text(), "résumé ệ が");
        assert_eq!(on(&model, "x".repeat(79) + "e\u{301}").line(0), "x".repeat(79) + "é");
        assert_eq!(
            on(&(model.clone() + " auto-wrap=off"), "e".repeat(80) + "\u{301}").line(0),
            "e".repeat(79) + "é"
        );
        assert_eq!(on(&model, "\u{301}q\u{301}!").text(), "q!");
        assert_eq!(on(&model, "").keys("<local>e\u{301}").text(), "é");
    }
}

#[test]
fn what_clears_or_follows_a_modern_prompt_is_no_row_address() {
    for model in ["wy60", "tvi950", "viewpoint"] {
        assert_eq!(on(model, "a\x1b[2Jb\x1b[1mc").text(), "abc");
        assert_eq!(on(model, "\x1b[?2004la\x1b[1G\x1b[6nb\x1b[1Ac").text(), "abc");
    }
    assert_eq!(on("wy60", "\x1b[?2004l\x1b+\x1b[1Go").line(17), "Go");
    assert_eq!(on("wy60", "\x1b[!a\x1b[01;31mb\x1b[0mc").text(), "|abc");
}

#[test]
fn a_title_may_hold_a_tab() {
    assert_eq!(on("v200", "a\x1b]0;b\tc\x07d").text(), "ad");
}

#[test]
fn unlock_ends_invisible_text_that_is_ruled_from_elsewhere() {
    for (model, mode, shown) in [("tvi950", "\x1bG1", "a b|c"), ("viewpoint", "\x1b0D\x0e", "ab|c")] {
        let bench = on(model, format!("a{mode}")).keys("<unlock>").feed("b\r\nc");
        assert_eq!((bench.text(), bench.attrs(1, 0).contains("invisible")), (shown.into(), false));
    }
}

#[test]
fn a_doubtful_row_address_does_not_spoil_later_sequences() {
    assert_eq!(on("wy60", "\x1b[1A\x1a\x1b[1mbold\x1b[0m").text(), "bold");
    assert_eq!(on("wy60", "\x1b[!").keys("<reset>").feed("\x1b[1mbold").text(), "bold");
    assert_eq!(on("wy60 lines=43", "\x1b[ \x1b[?2004ha\x1b[>c\x1b[H\x1b[Jb").text(), "ab");
}

#[test]
fn the_block_key_ends_block_mode() {
    for model in ["tvi924", "wy60", "tvi950"] {
        assert_eq!(on(model, "\x1bB").keys("a<block>b").sent(), "b");
    }
}

#[test]
fn without_auto_wrap_a_mark_joins_the_character_before_the_cursor_until_the_margin_is_written() {
    let model = "v102 encoding=utf8 auto-wrap=off";
    assert_eq!(on(model, "ao\re\u{301}").text(), "éo");
    assert_eq!(on(model, "e".repeat(79) + "\u{301}").text(), "e".repeat(78) + "é");
}

#[test]
fn an_attribute_that_is_asked_for_twice_stays_on() {
    assert_eq!(on("v200", "\x1b[1;1ma\x1b[1mb").frame().spans.iter().map(|span| span.len).sum::<usize>(), 2);
}

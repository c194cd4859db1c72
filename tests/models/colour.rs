//! Colour. The numbers are xterm's, and the entries' meanings are those of terminfo(5).

use crate::bench::{Bench, on};

type Pair = (Option<u8>, Option<u8>);

fn at(bench: &Bench, row: usize, col: usize) -> Pair {
    let runs = bench.frame().colours;
    let run = runs.iter().find(|run| run.row == row && (run.col..run.col + run.len).contains(&col));
    run.map_or((None, None), |run| (run.fg, run.bg))
}

#[test]
fn a_monochrome_model_shows_the_colours_of_sgr_only_when_asked() {
    for model in ["v200", "v102", "v400", "tvi924", "wy50"] {
        let stream = "\x1b[31;44ma\x1b[39mb\x1b[mc";
        let bench = on(&format!("{model} color=on"), stream);
        assert_eq!(
            [0, 1, 2].map(|col| at(&bench, 0, col)),
            [(Some(1), Some(4)), (None, Some(4)), (None, None)]
        );
        assert_eq!(on(model, stream).frame().colours, [], "{model}");
    }
}

#[test]
fn each_way_to_name_a_colour_gives_one_of_256() {
    for model in ["v102 colour=on", "v200 colour=on"] {
        for (sgr, fg) in [
            ("91", 9),
            ("38;5;200", 200),
            ("38:5:200", 200),
            ("38;2;255;0;0", 196),
            ("38:2::0:0:250", 21),
            ("38:2:8:8:8", 232),
        ] {
            let bench = on(model, format!("\x1b[{sgr};1ma"));
            assert_eq!(
                (at(&bench, 0, 0), bench.attrs(0, 0)),
                ((Some(fg), None), "bold".into()),
                "{model} {sgr}"
            );
        }
    }
}

#[test]
fn accuterms_colours_count_as_a_pcs_do() {
    let bench = on("wy60 colour=on", "\x1b\x02A14\r\x1b\x02B1\r\x1aa");
    assert_eq!([at(&bench, 0, 0), at(&bench, 5, 5)], [(Some(11), Some(4)), (None, Some(4))]);
    assert_eq!(on("wy60", "\x1b\x02A14\ra").frame().colours, []);
}

#[test]
fn the_saved_cursor_keeps_its_colours_and_an_accent_those_of_its_letter() {
    assert_eq!(
        at(&on("v102 colour=on encoding=utf8", "\x1b[32m\x1b7\x1b[m\x1b8e\u{301}"), 0, 0),
        (Some(2), None)
    );
}

#[test]
#[ignore = "needs ncurses-term"]
fn erasing_takes_the_background_only_with_bce() {
    for erase in ["\x1b[K", "\x1b[2J", "\x1b[5X", "\x1b[L", "\x1b[3@"] {
        let [with, without] = ["linux", "pcansi"]
            .map(|entry| at(&on(&format!("terminfo:{entry}"), format!("\x1b[33;44m{erase}")), 0, 1));
        assert_eq!([with, without], [(None, Some(4)), (None, None)], "{erase:?}");
    }
}

#[test]
#[ignore = "needs ncurses-term"]
fn an_entry_has_its_own_codes_its_own_way_back_and_attributes_that_give_way() {
    assert_eq!(at(&on("terminfo:wy370", "\x1b[61;1wa"), 0, 0), (Some(4), None));
    assert_eq!(at(&on("terminfo:pcansi", "\x1b[31m\x1b[37;40ma"), 0, 0), (None, None));
    let linux = on("terminfo:linux", "\x1b[4ma\x1b[31mb");
    assert_eq!([linux.attrs(0, 0), linux.attrs(0, 1)], ["underline", ""]);
}

#[test]
#[ignore = "needs ncurses-term"]
fn a_wyse_350s_colour_takes_a_cell_and_rules_those_after_it() {
    let bench = on("terminfo:wy350", "\x1bG4red\r\nmore\x1bG:green\x1bG0plain");
    assert_eq!(
        [at(&bench, 0, 1), at(&bench, 1, 0), at(&bench, 1, 5), at(&bench, 1, 11)].map(|pair| pair.0),
        [Some(1), Some(1), Some(2), None]
    );
    assert_eq!([bench.attrs(0, 1), bench.attrs(1, 5)], ["", "blink"]);
    assert_eq!(on("terminfo:wy350 colour=off", "\x1bG4red").attrs(0, 1), "reverse");
}

#[test]
#[ignore = "needs ncurses-term"]
fn without_colours_a_selection_still_stands_out_and_hidden_text_stays_hidden() {
    for setting in ["colour=off", "theme=green"] {
        let panel = "\x1b[37;44m\x1b[2Ja\x1b[30;46mb\x1b[37;44mc\x1b[30;47md\x1b[30;46me\x1b[34;44mf";
        let bench = on(&format!("terminfo:linux {setting}"), panel);
        assert_eq!([0, 1, 2, 3, 4].map(|col| bench.attrs(0, col)), ["", "reverse", "", "reverse", ""]);
        assert_eq!((bench.text(), bench.frame().colours), ("abcde".into(), vec![]));
    }
}

#[test]
fn backgrounds_are_named_as_foregrounds_are_and_the_underlines_colour_is_passed_over() {
    for (sgr, colours) in [
        ("102", (None, Some(10))),
        ("48;5;200", (None, Some(200))),
        ("48:2:255:0:0", (None, Some(196))),
        ("31;42;49", (Some(1), None)),
        ("31;58;5;32", (Some(1), None)),
        ("31;38;5;256", (Some(1), None)),
    ] {
        assert_eq!(at(&on("v200 colour=on", format!("\x1b[{sgr}ma")), 0, 0), colours, "{sgr}");
    }
}

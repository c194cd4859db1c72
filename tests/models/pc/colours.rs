//! Attributes, colours and the three pairs.

use crate::bench::{Bench, fed, table};

/// The first cell's colours, in xterm's numbers, and its attributes.
fn look(terminal: &Bench) -> String {
    let first = terminal.frame().colours.into_iter().find(|run| (run.row, run.col) == (0, 0));
    let number = |colour: Option<u8>| colour.map_or("-".to_owned(), |number| number.to_string());
    let (fg, bg) = first.map_or((None, None), |run| (run.fg, run.bg));
    format!("{}/{} {}", number(fg), number(bg), terminal.attrs(0, 0)).trim_end().to_owned()
}

#[test]
fn sco_has_three_ways_to_set_colours_and_three_pairs() {
    table(
        "scoansi",
        "\x1b[",
        look,
        &[
            ("31;44mx", "1/4"),
            ("1;31mx", "9/- bold"),
            ("=4F\x1b[=1Gx", "1/4"),
            ("=14F\x1b[32m\x1b[mx", "11/-"),
            ("2;4;1m\x1b[mx", "1/4"),
            ("2;1x\x1b[1;4xx", "1/4"),
            ("3;20xx", "1/4"),
            ("7mx", "-/- reverse"),
            ("=15H\x1b[=4I\x1b[7mx", "15/1"),
            ("=1G\x1b[7mx", "0/7"),
            ("31;44;7;1mx", "1/12 bold reverse"),
            ("=2J\x1b[=1K\x1b[12mD", "2/4"),
            ("=2J\x1b[=1KD", "-/-"),
            ("91mx", "12/-"),
            ("=4F\x1b[32m\x1b[50mx", "1/-"),
            ("=4F\x1b[51mx", "-/-"),
            ("5;44mx", "-/4 blink"),
            ("5;6mx", "-/-"),
            ("=0E\x1b[5;44mx", "-/12"),
            ("=1D\x1b[5;44mx", "-/12"),
            ("3;0m\x1b[=1E\x1b[5;44mx", "-/4 blink"),
            ("44m\x1b[K", "-/4"),
            ("31;44;7m\x1b[K", "-/1"),
            ("7m\x1b[K", "-/7"),
            ("1;21mx", "-/-"),
            ("44;1m\x1b[m\x1b[Kx", "-/4"),
            ("44;1m\x1b[0m\x1b[Kx", "-/-"),
            ("=2G\x1b[=1L\x1b[44m\x1b[K", "-/2"),
        ],
    );
    table("at386", "\x1b[", look, &[("2mx", "-/- dim"), ("=4Fx", "1/-")]);
    assert_eq!(fed("at386", "\x1b[9mx").attrs(0, 0), fed("scoansi", "\x1b[8mx").attrs(0, 0));
}

#[test]
fn ice_colours_turn_blinking_into_a_bright_background() {
    assert_eq!(look(&fed("ansi-bbs ice-colours=on", "\x1b[5;41mx")), "-/9");
    table(
        "ansi-bbs",
        "\x1b[5;1;41;32m\x1b[",
        look,
        &[("?7;33hx", "10/9 bold"), ("?35h\x1b[?32hx", "2/1"), ("2;25mx", "2/1")],
    );
}

#[test]
fn the_x_commands_count_in_the_iso_order_but_for_a_whole_attribute_byte() {
    table(
        "scoansi",
        "\x1b[",
        look,
        &[
            ("2;9xx", "9/-"),
            ("2;17xx", "1/-"),
            ("3;30xx", "11/4"),
            ("5;4x\x1b[6;1xx", "-/-"),
            ("5;4x\x1b[6;1x\x1b[7mx", "1/4"),
            ("7;20x\x1b[7mx", "1/4"),
        ],
    );
}

#[test]
fn a_reset_of_the_pairs_ends_the_attributes_only_in_its_x_form() {
    table("scoansi", "\x1b[=4F\x1b[1;42m\x1b[", look, &[("xx", "-/-"), ("51mx", "-/- bold")]);
    assert_eq!(fed("scoansi", "\x1b[12m\x1b[xD").text(), "─");
}

#[test]
fn a_rendition_that_is_not_quite_one_of_scos_own_has_its_standard_meaning() {
    table(
        "scoansi",
        "\x1b[",
        look,
        &[
            ("2;15;1mx", "15/4"),
            ("2;1;16mx", "-/- bold dim"),
            ("2;4mx", "-/- dim underline"),
            ("3;0m\x1b[5;44mx", "-/12"),
            ("3m\x1b[5;44mx", "-/4 blink"),
            ("=0E\x1b[3;1m\x1b[5;44mx", "-/4 blink"),
            ("=0E\x1b[3;2m\x1b[5;44mx", "-/12 dim"),
            ("38;5;91mx", "91/-"),
            ("48;5;50mx", "-/50"),
        ],
    );
}

#[test]
fn the_dialects_read_some_renditions_differently() {
    for (numbers, looks) in [
        ("94;103", ["9/14", "12/11", "12/11"]),
        ("31;44;50", ["-/-", "1/4", "1/4"]),
        ("1;2", ["-/- bold dim", "-/- bold dim", "-/-"]),
        ("6", ["-/-", "-/- blink", "-/- blink"]),
        ("26", ["-/- blink", "-/-", "-/-"]),
        ("44m\x1b[m\x1b[J\x1b[1", ["-/4 bold", "-/- bold", "-/- bold"]),
    ] {
        let on_model = |model| look(&fed(model, format!("\x1b[{numbers}mx")));
        assert_eq!(["scoansi", "at386", "ansi-bbs"].map(on_model), looks, "{numbers:?}");
    }
}

#[test]
fn a_new_normal_colour_replaces_the_chosen_one_and_the_other_pairs_wait() {
    table(
        "at386",
        "\x1b[32;43m\x1b[",
        look,
        &[("=4Fx", "1/3"), ("=1Gx", "2/4"), ("=20Fx", "1/3"), ("=4H\x1b[=1Ix", "2/3")],
    );
}

#[test]
fn a_pair_shows_only_where_no_colour_is_chosen() {
    table(
        "scoansi",
        "\x1b[=4F\x1b[=1G\x1b[",
        look,
        &[("32;7mx", "2/4 reverse"), ("12mD", "1/4"), ("=2J\x1b[12mD", "2/4"), ("=2J\x1b[12;33mD", "3/4")],
    );
}

#[test]
fn only_the_first_eight_colours_have_bright_ones() {
    table(
        "ansi-bbs ice-colours=on",
        "\x1b[",
        look,
        &[("1;37mx", "15/- bold"), ("1;90mx", "8/- bold"), ("5mx", "-/8"), ("5;7mx", "15/- reverse")],
    );
}

#[test]
fn the_fill_mode_colours_what_is_erased_and_not_what_is_written() {
    table(
        "scoansi",
        "\x1b[=2G\x1b[=1L\x1b[44m\x1b[",
        look,
        &[("2V", "-/2"), ("=10L\x1b[K", "-/2"), ("=0L\x1b[K", "-/4"), ("Kx", "-/4")],
    );
}

#[test]
fn a_repeated_character_looks_as_the_first_does() {
    for (model, start, looks) in [
        ("ansi-bbs", "7m", "-/- reverse"),
        ("ansi-bbs", "31;44;7m", "1/4 reverse"),
        ("scoansi", "=1L\x1b[31;44m", "1/4"),
    ] {
        assert_eq!(look(&fed(model, format!("\x1b[{start}x\x1b[b\r\x1b[P"))), looks, "{start:?}");
    }
}

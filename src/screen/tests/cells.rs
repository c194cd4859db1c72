use crate::screen::{Attrs, Cell, Charset, Colour, Colours, Kind, Paint, Pen, Row, SetTag, Tabs, braille};

const RED_ON_BLUE: Colours = Colours { fg: Colour::new(1), bg: Colour::new(4) };

#[test]
fn a_cell_takes_the_look_of_the_pen_and_keeps_it_when_it_is_erased() {
    let pen = Pen { attrs: Attrs::BOLD, colours: RED_ON_BLUE, ..Pen::default() };
    for cell in "aé漢".chars().flat_map(|glyph| pen.character(glyph)) {
        assert_eq!((cell.attrs, cell.colours), (Attrs::BOLD, RED_ON_BLUE));
        assert_eq!(cell.erased(), Cell { colours: RED_ON_BLUE, ..Cell::blank(Attrs::BOLD) });
    }
}

#[test]
fn a_character_takes_as_many_cells_as_it_is_wide_and_a_control_code_shows_as_its_name() {
    let cells = "a\u{301}é漢\x1f\x7f".chars().flat_map(|glyph| Pen::default().character(glyph));
    let (glyphs, kinds): (String, Vec<_>) = cells.map(|cell| (cell.glyph, cell.kind)).unzip();
    assert_eq!(glyphs, "aé漢 ␟␡");
    assert_eq!(kinds, [Kind::Text, Kind::Unicode, Kind::Wide, Kind::Tail, Kind::Control, Kind::Control]);
}

#[test]
fn a_null_is_a_space_unless_it_shows_as_a_symbol() {
    let (plain, pen) = (Attrs::empty(), Pen::default());
    assert!([Cell::BLANK, Cell::null(plain), pen.cell(b' ')].iter().all(Cell::is_space));
    assert!(![pen.cell(b'a'), pen.shown(0), Cell::control(2, ' ', plain)].iter().any(Cell::is_space));
}

#[test]
fn a_line_of_text_is_cut_or_padded_to_its_width() {
    let glyphs = |text| Row::of_text(text, Attrs::BOLD, 3).cells.iter().map(|cell| cell.glyph).collect();
    assert_eq!(["a", "abcd"].map::<_, String>(glyphs), ["a  ", "abc"]);
    assert!(Row::of_text("a", Attrs::BOLD, 3).cells.iter().all(|cell| cell.attrs == Attrs::BOLD));
}

#[test]
fn a_character_set_replaces_only_the_glyphs_that_it_lists() {
    let set = Charset::new(SetTag(1), b"#", &['£']).with_run(b'a', "zéЯ─\u{ffee}");
    assert_eq!(b"#`abcdef".map(|code| set.cell(code).glyph), ['£', '`', 'z', 'é', 'Я', '─', '\u{ffee}', 'f']);
    assert_eq!(['─', '#'].map(|glyph| set.code(glyph)), [Some(b'd'), None]);
}

#[test]
fn the_colours_are_those_of_xterm() {
    for (index, rgb) in [
        (1, [205, 0, 0]),
        (12, [92, 92, 255]),
        (16, [0, 0, 0]),
        (67, [95, 135, 175]),
        (231, [255, 255, 255]),
        (232, [8, 8, 8]),
        (255, [238, 238, 238]),
    ] {
        assert_eq!(Colour::rgb(index), rgb);
    }
}

#[test]
fn a_pc_swaps_red_and_blue_among_the_first_sixteen_colours() {
    let numbers = [0, 1, 2, 3, 4, 6, 9, 14, 15, 16, 17];
    assert_eq!(numbers.map(Colour::of_pc), [0, 4, 2, 6, 1, 3, 12, 11, 15, 16, 17].map(Colour::new));
}

#[test]
fn a_trace_names_only_the_colours_that_change() {
    let paints = [Paint::fg(Colour::new(1)), Paint::bg(Colour::new(4)), Paint::RESET];
    assert_eq!(paints.map(|paint| format!("{paint:?}")), ["fg: 1", "bg: 4", "fg: default, bg: default"]);
}

#[test]
fn even_tab_stops_leave_out_the_first_column() {
    let stops = |step| Tabs::every(step).among(0..10).collect::<Vec<_>>();
    assert_eq!([stops(4), stops(0)], [vec![4, 8], vec![]]);
}

/// Unicode numbers the dots down the left, down the right, and then along the bottom.
#[test]
fn each_braille_dot_has_its_place() {
    let places = [(0, 0), (0, 1), (0, 2), (1, 0), (1, 1), (1, 2), (0, 3), (1, 3)];
    for (glyph, place) in "⠁⠂⠄⠈⠐⠠⡀⢀".chars().zip(places) {
        assert_eq!(braille::glyph(|x, y| (x, y) == place), glyph);
        let has_dot = braille::dots(glyph).expect("braille");
        assert_eq!(places.map(|(x, y)| has_dot(x, y)), places.map(|other| other == place));
    }
    assert_eq!(['a', '⣿', '\u{2900}'].map(|glyph| braille::dots(glyph).is_some()), [false, true, false]);
}

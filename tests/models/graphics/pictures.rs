//! The plane as it is printed and shown. What only a view can see is asked of `visterm render`.

use std::io::Cursor;

use super::*;

/// The size of a PNG file, and its pixels that are not of the `ground` colour, from the top left.
fn inked(file: Vec<u8>, ground: u8) -> ((u32, u32), Vec<Dot>) {
    let mut decoder = png::Decoder::new(Cursor::new(file));
    decoder.set_transformations(png::Transformations::EXPAND);
    let mut reader = decoder.read_info().expect("a PNG file");
    let mut pixels = vec![0; reader.output_buffer_size().expect("a size")];
    let frame = reader.next_frame(&mut pixels).expect("a PNG file");
    assert_eq!(frame.color_type, png::ColorType::Rgb);
    let width = frame.width as i32;
    let marks = (0..).zip(pixels.chunks(3)).filter(|(_, pixel)| *pixel != [ground; 3]);
    ((frame.width, frame.height), marks.map(|(n, _)| (n % width, n / width)).collect())
}

fn shown_in(mode: &str, bytes: &str) -> String {
    let setting = format!("display-mode={mode}");
    String::from_utf8(visterm(&["render", "--format", "ansi", "--set", &setting], bytes)).expect("text")
}

/// The screen in braille, with lettering as text.
fn shown(bytes: &str) -> String {
    shown_in("both", bytes)
}

const POINTS: [Dot; 5] = [(0, 0), (767, 292), (13, 100), (14, 100), (402, 57)];

fn points() -> String {
    POINTS.iter().fold("\x1c".into(), |bytes, &(x, y)| bytes + &at(x, y))
}

/// Where those are when the plane's 293 rows are stretched to 576, from the top left.
fn stretched() -> Vec<Dot> {
    let row = |y: i32| [0, 13, 14, 402, 767].map(|x| (x, y));
    (0..576).flat_map(row).filter(|&(x, y)| POINTS.contains(&(x, 292 - y * 293 / 576))).collect()
}

#[test]
fn the_graphics_print_is_a_png_file_in_the_tubes_shape() {
    assert_eq!(inked(direct(&(points() + "\x1b\x17")).frame().printed, 255), ((768, 576), stretched()));
}

#[test]
fn a_rotated_print_is_turned_clockwise() {
    let mut turned = Vec::from_iter(stretched().into_iter().map(|(x, y)| (575 - y, x)));
    turned.sort_by_key(|&(x, y)| (y, x));
    let printed =
        on("v102-graphics graphics-scale=direct print-rotated=on", points() + "\x1b\x17").frame().printed;
    assert_eq!(inked(printed, 255), ((576, 768), turned));
}

#[test]
fn a_page_print_takes_a_plane_that_always_shows_and_has_something_on_it() {
    let (dot, cleared) = ("\x1c ` @\x18", "\x1c ` @\x1b\x0c\x18");
    for (mode, plot, is_picture) in [
        ("both", dot, true),
        ("graphics", dot, true),
        ("auto", dot, false),
        ("alphanumeric", dot, false),
        ("both", "", false),
        ("both", cleared, false),
        ("both", "\x1fa\x18", true),
    ] {
        let page = || on(&format!("v102-graphics display-mode={mode}"), format!("{plot}hi"));
        for printed in [page().feed("\x1b[i").printed(), page().keys("<print>").printed()] {
            assert!(printed.starts_with(if is_picture { "\u{89}PNG" } else { "hi" }), "{mode} {plot:?}");
        }
    }
}

#[test]
fn a_picture_of_the_screen_has_the_planes_dots() {
    assert_eq!(inked(visterm(&["render", "--format", "png"], &points()), 0), ((768, 576), stretched()));
}

#[test]
fn the_display_mode_says_whether_the_plane_shows_in_alphanumeric_mode() {
    for (mode, stays) in [("auto", false), ("alphanumeric", false), ("graphics", true), ("both", true)] {
        let shows = ["", "\x18"].map(|then| shown_in(mode, &format!("\x1c ` @{then}")).contains('⡀'));
        assert_eq!(shows, [true, stays], "{mode}");
    }
}

#[test]
fn braille_loses_no_dot() {
    // A braille dot stands for six dots across and three up.
    for (x, y, cell) in [(0, 0, "⡀"), (5, 2, "⡀"), (6, 0, "⢀"), (0, 4, "⠄")] {
        assert_eq!(shown(&format!("\x1c{}", at(x, y))).trim(), cell);
    }
    assert_eq!(shown(&line(&[(0, 0), (0, 2)])).trim(), "⡀");
}

#[test]
fn a_fill_shows_in_braille_and_the_crosshair_does_on_a_blank_plane() {
    assert_eq!(shown("\x1b/0;0;768;293y").matches('⣿').count(), 64 * 24);
    assert_eq!(shown("\x1d ` @\x1b\x1a").matches('⡇').count(), 23);
}

#[test]
fn lettering_shows_as_text_in_the_cell_that_holds_its_middle() {
    // The plot is 64 cells by 24, in the middle of the screen.
    for (turn, (x, y), row, col) in
        [(0, (115, 141), 11, 18), (0, (114, 140), 11, 17), (0, (115, 139), 12, 18), (4, (124, 151), 12, 17)]
    {
        let screen = shown(&format!("{}\x1b/{turn}eH", write_at(x, y)));
        assert_eq!((screen.trim(), screen.lines().nth(row).unwrap().find('H')), ("H", Some(col)), "{x} {y}");
    }
}

#[test]
fn lettering_shows_as_text_until_it_is_erased() {
    let cases = [
        ("", "HMH"),
        ("\x08\x08 ", "H H"),
        ("\x08\x08\x1b/1dM", "H H"),
        ("\x08\x08\x1b/3dx", "HxH"),
        ("\x1b/1d\x1b/110;100;10;12y", "H H"),
        ("\x1b\x0c", ""),
        (".'`,|", "HMH.'`,|"),
    ];
    for (then, text) in cases {
        assert_eq!(shown(&format!("{}HMH{then}", write_at(100, 100))).trim(), text, "{then:?}");
    }
    assert_eq!(shown(&(write_at(100, 100) + "\x1b/2eup")).split_whitespace().collect::<Vec<_>>(), ["u", "p"]);
}

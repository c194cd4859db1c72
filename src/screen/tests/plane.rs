use embedded_graphics::mock_display::MockDisplay;
use embedded_graphics::mono_font::{MonoTextStyle, ascii::FONT_6X10};
use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::text::{Baseline, Text};
use embedded_graphics::{Drawable, geometry};

use crate::screen::plane::{HEIGHT, Label, Layer, Level, Pointer, WIDTH};
use crate::screen::{Beam, Picture, Plane, Point, black_on_white, dots};

const ORIGIN: Point = Point { x: 0, y: 0 };

fn with_dot(at: Point, layer: Layer) -> Plane {
    let mut plane = Plane::default();
    plane.dot(at, true, Level::On, layer);
    plane
}

fn drawing(is_lit: impl Fn(Point) -> bool) -> String {
    (0..12).map(|x| if is_lit(Point { x, y: 0 }) { '#' } else { '.' }).collect()
}

#[test]
fn each_level_draws_a_pattern_alike_as_a_span_and_dot_by_dot() {
    for (level, layer, all, figures) in [
        (Level::On, Layer::Figures, "#######.#...", "#######.#..."),
        (Level::Off, Layer::Figures, "##.#.#......", "##.#.#......"),
        (Level::Complement, Layer::Figures, "##.#.##.#...", "##.#.##.#..."),
        (Level::Replace, Layer::Figures, "###.#.#.#...", "###.#.#.#..."),
        (Level::Replace, Layer::Lettering, "###.#.#.#...", "##.........."),
    ] {
        let mut spanned = Plane::default();
        spanned.span(0, -3..6, 0xff, Level::On, Layer::Figures);
        let mut dotted = spanned.clone();
        spanned.span(0, 2..10, 0b0101_0101, level, layer);
        (2..10).for_each(|x| dotted.dot(Point { x, y: 0 }, x % 2 == 0, level, layer));
        for plane in [spanned, dotted] {
            assert_eq!([drawing(|at| plane.is_lit(at)), drawing(|at| plane.is_figure(at))], [all, figures]);
        }
    }
}

#[test]
fn every_change_has_a_later_revision() {
    let changes: [fn(&mut Plane); 3] = [
        |plane| plane.dot(ORIGIN, true, Level::On, Layer::Figures),
        |plane| plane.span(0, 0..9, 0xff, Level::On, Layer::Figures),
        Plane::clear,
    ];
    let mut plane = Plane::default();
    for change in changes {
        let before = plane.revision();
        change(&mut plane);
        assert!(plane.revision() > before);
    }
}

#[test]
fn a_plot_shows_while_its_beam_is_on_and_it_has_a_dot_or_a_crosshair() {
    let mut screen = super::screen("");
    let mut shows = |plane: &Plane| {
        screen.plane = Some(plane.clone());
        screen.plot().is_some()
    };
    let mut plane = with_dot(ORIGIN, Layer::Figures);
    assert!(shows(&plane));
    plane.clear();
    assert!(!shows(&plane));
    plane.pointer = Pointer::Crosshair(ORIGIN);
    assert!(shows(&plane));
    plane.beam = Beam::Off;
    assert!(!shows(&plane));
}

#[test]
fn a_point_off_the_plane_is_brought_to_its_edge() {
    assert_eq!(Point { x: 999, y: 999 }.clamped(), Point { x: 767, y: 292 });
}

#[test]
fn a_character_is_text_while_a_dot_is_lit_within_half_its_advance() {
    let middle = Point { x: 20, y: 30 };
    for advance in [Point { x: 8, y: 0 }, Point { x: 0, y: -8 }, Point { x: 6, y: 2 }] {
        for (x, y, count) in [(16, 26, 1), (23, 33, 1), (24, 30, 0), (20, 25, 0)] {
            let mut plane = with_dot(Point { x, y }, Layer::Lettering);
            plane.set_label(middle, Some(Label { glyph: 'a', advance }));
            assert_eq!(plane.labels().count(), count, "{advance:?} {x} {y}");
        }
    }
}

#[test]
fn only_so_many_characters_are_remembered_as_text() {
    let (mut plane, place) = (Plane::default(), |n| Point { x: n % WIDTH, y: n / WIDTH });
    (0..=8192).for_each(|n| plane.set_label(place(n), Some(Label { glyph: 'a', advance: ORIGIN })));
    assert_eq!([8191, 8192].map(|n| plane.has_label(place(n))), [true, false]);
}

#[test]
fn a_dot_keeps_its_place_in_a_picture_of_any_size() {
    let plane = with_dot(Point { x: WIDTH - 1, y: HEIGHT - 1 }, Layer::Lettering);
    assert_eq!(plane.picture(3, 2, Layer::Lettering).pixels, [0, 0, 255, 0, 0, 0]);
    assert_eq!(plane.picture(3, 2, Layer::Figures).pixels, [0; 6]);
    let tall = plane.picture(1, 2 * HEIGHT as usize, Layer::Lettering);
    assert_eq!(tall.pixels[..3], [255, 255, 0]);
}

#[test]
fn a_picture_is_dark_below_its_last_row() {
    let picture = Picture::new(3, 3, |x, y| (x, y) == (1, 2));
    assert_eq!([(1, 2), (2, 1), (1, 3)].map(|(x, y)| picture.is_lit(x, y)), [true, false, false]);
}

/// The red, green and blue of each pixel of a PNG file, with its opacity if any has one.
fn decoded(file: &[u8]) -> Vec<u8> {
    let mut decoder = png::Decoder::new(std::io::Cursor::new(file));
    decoder.set_transformations(png::Transformations::EXPAND);
    let (mut reader, mut pixels) = (decoder.read_info().expect("a header"), [0; 16]);
    let length = reader.next_frame(&mut pixels).expect("a picture").buffer_size();
    pixels[..length].to_vec()
}

#[test]
fn a_png_file_has_the_colours_of_its_palette_and_an_opacity_only_if_it_needs_one() {
    let picture = Picture::new(2, 1, |x, _| x == 1);
    assert_eq!(decoded(&picture.png(|value| [value, 1, 2, 255])), [0, 1, 2, 255, 1, 2]);
    assert_eq!(decoded(&picture.png(|value| [1, 2, 3, value])), [1, 2, 3, 0, 1, 2, 3, 255]);
    assert_eq!(decoded(&black_on_white(&[0x80], 2, 1)), [0, 0, 0, 255, 255, 255]);
}

#[test]
fn a_characters_dots_are_those_that_its_font_draws_and_none_of_its_neighbours() {
    for glyph in '!'..='~' {
        let (mut display, style) = (MockDisplay::new(), MonoTextStyle::new(&FONT_6X10, BinaryColor::On));
        let text = glyph.to_string();
        Text::with_baseline(&text, geometry::Point::zero(), style, Baseline::Top)
            .draw(&mut display)
            .expect("room");
        let drawn = |x, y| display.get_pixel(geometry::Point::new(x as i32, y as i32)).is_some();
        assert_eq!(Picture::new(8, 12, dots(&FONT_6X10, glyph)), Picture::new(8, 12, drawn), "{glyph}");
    }
}

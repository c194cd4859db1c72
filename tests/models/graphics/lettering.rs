//! The dots of alphagraphics characters (6.6.6), against the font as its own library draws it.

use embedded_graphics::mock_display::MockDisplay;
use embedded_graphics::mono_font::{MonoTextStyle, iso_8859_1::FONT_6X10};
use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::{Drawable, Point};
use embedded_graphics::text::{Baseline, Text};

use super::*;

/// The dots of `text` from its lower left: the font is stretched across a cell, and `size` times up.
fn lettered(text: &str, (width, height): Dot, size: i32) -> impl Fn(i32, i32) -> bool + use<> {
    let (mut display, style) = (MockDisplay::new(), MonoTextStyle::new(&FONT_6X10, BinaryColor::On));
    let Ok(_) = Text::with_baseline(text, Point::zero(), style, Baseline::Top).draw(&mut display);
    move |x, y| {
        let dot = Point::new(x * 6 / (width * size), 9 - y / size);
        x >= 0 && dot.x < 64 && (0..height.min(10) * size).contains(&y) && display.get_pixel(dot).is_some()
    }
}

/// The dots of `text` in the usual cell, from 20 across and 30 up.
fn plain(text: &str) -> impl Fn(i32, i32) -> bool + use<> {
    let has_dot = lettered(text, (10, 12), 1);
    move |x, y| has_dot(x - 20, y - 30)
}

fn written(before: &str, text: &str) -> Vec<Dot> {
    lit(&format!("{before}{}{text}", write_at(20, 30)))
}

const SOLID: &str = "\x1b/0;0;100;100y";

fn in_first_cell(x: i32, y: i32) -> bool {
    (20..30).contains(&x) && (30..42).contains(&y)
}

#[test]
fn every_character_has_the_fonts_dots() {
    for run in Vec::from_iter((' '..='~').chain(['é', 'Å'])).chunks(8) {
        let text = String::from_iter(run);
        assert_eq!(written("", &text), near(plain(&text)), "{text}");
    }
}

#[test]
fn each_cell_comes_in_four_sizes() {
    for (font, cell) in [('8', (10, 12)), ('9', (9, 10)), (':', (7, 9)), (';', (7, 9))] {
        for (code, size) in ('0'..='3').zip(1..) {
            let has_dot = lettered("Rg", cell, size);
            assert_eq!(
                written("", &format!("\x1b{font}\x1b{code}Rg")),
                near(|x, y| has_dot(x - 20, y - 30)),
                "{font} {code}"
            );
        }
    }
}

#[test]
fn lettering_turns_as_table_6_9_says() {
    let has_dot = lettered("Rg", (10, 12), 2);
    for (code, (right, up)) in [(0, (1, 0)), (2, (0, -1)), (4, (-1, 0)), (6, (0, 1))] {
        let turned = near(|x, y| has_dot((x - 45) * right + (y - 50) * up, (y - 50) * right - (x - 45) * up));
        assert_eq!(lit(&format!("{}\x1b1\x1b/{code}eRg", write_at(45, 50))), turned, "{code}");
    }
}

#[test]
fn a_direction_outside_alphagraphics_does_not_turn_lettering() {
    assert_eq!(written("\x1d\x1b/4e", "R"), near(plain("R")));
}

#[test]
fn lettering_obeys_the_data_level() {
    let (r, o) = (plain("R"), plain("o"));
    assert_eq!(written("", "R\x08o"), near(|x, y| r(x, y) || o(x, y)));
    assert_eq!(written("", "R\x08\x1b/1do"), near(|x, y| r(x, y) && !o(x, y)));
    assert_eq!(written("", "R\x08\x1b/2do"), near(|x, y| r(x, y) != o(x, y)));
    assert_eq!(written(SOLID, "\x1b/3do"), near(|x, y| o(x, y) || !in_first_cell(x, y)));
}

#[test]
fn a_space_erases_unless_it_is_told_not_to() {
    assert_eq!(written("", "AB\x08\x08 "), near(plain(" B")));
    assert_eq!(written("\x1b/2h", "A\x08 B"), near(plain("AB")));
    assert_eq!(written("\x1b/2h\x1b/2l", "A\x08 "), []);
    assert!(!on("v102-graphics graphics-space-erases=off", "\x1f\nA\x08 ").dots().is_empty());
}

#[test]
fn a_space_erases_its_whole_cell_of_a_figure() {
    assert_eq!(written(SOLID, " "), near(|x, y| !in_first_cell(x, y)));
    assert_eq!(written(&line(&[(20, 35), (30, 35)]), " "), [(30, 35)]);
    assert_eq!(written(&format!("{SOLID}\x1b1"), " ").len(), 100 * 100 - 20 * 24);
}

#[test]
fn a_space_spares_the_edge_of_a_character_in_another_cell() {
    for (x, y) in [(20, 36), (20, 24), (25, 30), (15, 30)] {
        assert_eq!(written("", &format!("R{} ", write_at(x, y))), near(plain("R")), "{x} {y}");
    }
}

#[test]
fn a_tektronixs_top_line_is_whole_and_the_cursor_stays_on_it() {
    let (has_dot, after) = (lettered("Tg", (10, 12), 1), tek(&(write_at(0, 767) + "Tg\x1b\x05")));
    assert_eq!(after.dots(), dots_where(0..20, 283..293, |x, y| has_dot(x, y - 283)));
    assert_eq!(after.sent(), report(LETTERING, 27, 766));
}

//! Rectangles, circles and arcs (6.7.3, 6.7.4), against their geometry a dot at a time.

use super::*;

/// More than rounding can move a dot.
const HAIR: f64 = 1e-9;

/// The dots of a shape that have a neighbour outside it.
fn edge(shape: impl Fn(i32, i32) -> bool) -> impl Fn(i32, i32) -> bool {
    move |x, y| shape(x, y) && !(shape(x - 1, y) && shape(x + 1, y) && shape(x, y - 1) && shape(x, y + 1))
}

fn rectangle(corner: Dot, (width, height): Dot, degrees: i32) -> impl Fn(i32, i32) -> bool + Copy {
    let (sin, cos) = f64::from(degrees).to_radians().sin_cos();
    let within = |distance, dots: i32| (-HAIR..f64::from(dots - 1) + HAIR).contains(&distance);
    move |x, y| {
        let (x, y) = (f64::from(x - corner.0), f64::from(y - corner.1));
        within(x * cos + y * sin, width) && within(y * cos - x * sin, height)
    }
}

/// The dots whose distance from the centre rounds to `radius` or less, with each row `tall` dots high.
fn disc(centre: Dot, radius: i32, tall: i32) -> impl Fn(i32, i32) -> bool + Copy {
    move |x, y| (x - centre.0).pow(2) + ((y - centre.1) * tall).pow(2) <= radius * (radius + 1)
}

#[test]
fn the_rectangle_of_figure_6_8_is_fifty_dots_square() {
    let square = |x, y| (20..70).contains(&x) && (50..100).contains(&y);
    assert_eq!(direct("\x1b/20;50;50;50;x").dots(), near(edge(square)));
    assert_eq!(lit("\x1b/20;50;50;50;y"), near(square));
}

#[test]
fn a_rectangle_turns_about_its_corner_in_steps_of_45_degrees() {
    for (code, degrees) in [(0, 270), (1, 315), (2, 0), (3, 45), (4, 90), (5, 135), (6, 180), (7, 225)] {
        let shape = rectangle((45, 50), (30, 11), degrees);
        assert_eq!(lit(&format!("\x1b/{code}e\x1b/45;50;30;11y")), near(shape), "{code}");
        assert_eq!(lit(&format!("\x1b/{code}e\x1b/45;50;30;11x")), near(edge(shape)), "{code}");
    }
}

#[test]
fn a_direction_stays_until_the_next_or_a_reset() {
    for (then, degrees) in [("\x1b/8e", 90), ("\x1b\x0c", 90), ("\x1b/2e", 0), ("\x1bc", 0)] {
        assert_eq!(lit(&format!("\x1b/4e{then}\x1b/20;5;9;4y")), near(rectangle((20, 5), (9, 4), degrees)));
    }
}

#[test]
fn a_figure_of_any_width_complements_each_of_its_dots_once() {
    for (left, width, height) in
        [(8, 0, 5), (8, 5, 0), (8, 1, 1), (8, 1, 5), (8, 2, 5), (9, 3, 3), (9, 6, 4), (7, 10, 3), (3, 40, 5)]
    {
        let (figure, shape) =
            (format!("\x1b/2d\x1b/{left};4;{width};{height}y"), rectangle((left, 4), (width, height), 0));
        assert_eq!(lit(&figure), near(shape), "{figure:?}");
        assert_eq!(lit(&format!("\x1b/0;0;100;100y{figure}")), near(|x, y| !shape(x, y)), "{figure:?}");
    }
}

#[test]
fn a_circle_has_the_dots_within_its_radius() {
    for radius in [0, 1, 2, 7, 30] {
        let shape = disc((45, 50), radius, 1);
        assert_eq!(lit(&format!("\x1b/2d\x1b/45;50;{radius}B")), near(shape), "{radius}");
        assert_eq!(lit(&format!("\x1b/2d\x1b/45;50;{radius}A")), near(edge(shape)), "{radius}");
    }
}

#[test]
fn an_arc_of_no_length_or_a_whole_turn_or_more_is_a_circle() {
    for length in [0, 360, 361, 450] {
        assert_eq!(lit(&format!("\x1b/45;50;9;30;{length};B")), near(disc((45, 50), 9, 1)), "{length}");
    }
}

#[test]
fn an_arc_runs_anticlockwise_from_its_start_at_either_scale() {
    let arcs = [
        (0, 90),
        (90, 90),
        (180, 45),
        (270, 180),
        (0, 180),
        (20, 1),
        (20, 50),
        (310, 100),
        (100, 179),
        (20, 181),
        (50, 270),
        (200, 359),
    ];
    for (centre, tall) in [("\x1b/45;48", 1), ("\x1b/1l\x1b/60;128", 2)] {
        for (start, length) in arcs {
            let turn = |x: i32, y: i32| f64::from((y - 48) * tall).atan2(f64::from(x - 45)).to_degrees();
            let swept = |x, y| {
                (turn(x, y) - f64::from(start) + HAIR).rem_euclid(360.0) <= f64::from(length) + 2.0 * HAIR
            };
            let (shape, arc) = (disc((45, 48), 40, tall), format!("\x1b/2d{centre};40;{start};{length}"));
            // The centre has no angle.
            let off_centre = |mut dots: Vec<Dot>| {
                dots.retain(|&dot| dot != (45, 48));
                dots
            };
            assert_eq!(lit(&format!("{arc}A")), near(|x, y| edge(shape)(x, y) && swept(x, y)), "{arc:?}");
            assert_eq!(
                off_centre(lit(&format!("{arc}B"))),
                off_centre(near(|x, y| shape(x, y) && swept(x, y))),
                "{arc:?}"
            );
        }
    }
}

#[test]
fn a_rectangles_place_is_scaled_and_its_size_is_not() {
    assert_eq!(lit("\x1b/1l\x1b/40;40;20;10y"), near(rectangle((30, 15), (20, 10), 0)));
}

#[test]
fn a_figure_has_an_edge_at_the_planes_border_only_if_it_ends_there() {
    assert_eq!(
        direct("\x1b/0;0;768;293x").dots(),
        dots_where(0..768, 0..293, |x, y| x % 767 == 0 || y % 292 == 0)
    );
    assert_eq!(lit("\x1b/3;2;20A"), near(edge(disc((3, 2), 20, 1))));
    assert_eq!(
        lit_in(700..768, 250..293, "\x1b/765;290;20A"),
        dots_where(700..768, 250..293, edge(disc((765, 290), 20, 1)))
    );
    assert_eq!(lit("\x1b/6e\x1b/9;9;30;30x"), near(edge(rectangle((9, 9), (30, 30), 180))));
}

#[test]
fn an_absurd_figure_only_fills_the_plane() {
    assert_eq!(direct("\x1b/9;9;99999999999B").dots().len(), 768 * 293);
    assert_eq!(direct("\x1b/0;0;99999;99999y\x1b/2d\x1b/0;0;99999;99999y").dots(), []);
}

#[test]
fn a_filled_arc_of_more_than_half_a_turn_has_its_centre_and_radii() {
    assert_eq!(lit("\x1b/50;50;20;0;270B"), near(|x, y| disc((50, 50), 20, 1)(x, y) && (x <= 50 || y >= 50)));
}

#[test]
fn a_slanted_edge_has_its_line_style_whichever_way_it_runs() {
    // Each is a line of 16 dots, and the style lights one in four.
    for direction in [1, 3, 5, 7] {
        assert_eq!(lit(&format!("\x1b/4369a\x1bx\x1b/{direction}e\x1b/50;50;23;1x")).len(), 4, "{direction}");
    }
}

//! Addresses, points, increments, vectors and data levels.

use super::*;

#[test]
fn a_plotting_programs_line_is_scaled_and_writes_no_text() {
    let plot = tek("\x1b[?38h\x1d/q(B4c3K\x1f\x1b\x03");
    let (dots, ends) = (plot.dots(), [(258 * 3 / 4, 497 * 3 / 8), (619 * 3 / 4, 643 * 3 / 8)]);
    assert_eq!((plot.text().as_str(), dots.len()), ("", 272));
    assert!(ends.iter().all(|end| dots.contains(end)));
}

#[test]
fn an_address_may_be_shortened_lengthened_or_spell_its_rubout() {
    assert_eq!(lit("\x1c!p!@A\x1b?Blq\"C"), [(32, 48), (33, 48), (67, 49), (34, 63)]);
    assert_eq!(lit("\x1d!\x1b?!@@"), [(32, 63)]);
    assert_eq!(lit("\x1c!\x7f!_"), [(63, 63)]);
}

#[test]
fn a_part_that_an_address_leaves_out_is_the_last_ones() {
    for (rest, x, y) in
        [("A", 97, 75), ("aA", 97, 65), ("%A", 97, 171), ("k%A", 161, 75), ("?k?_", 1023, 1003)]
    {
        assert_eq!(inquired(&(line(&[(109, 75)]) + rest)), report(PLOTTING, x, y), "{rest}");
    }
}

#[test]
fn a_change_of_mode_starts_an_address_again_and_other_controls_do_not() {
    for change in ["\x1c", "\x1d", "\x1f\x1d", "\r\x1d", "\x18\x1d"] {
        assert_eq!(inquired(&format!("\x1da{change}\"b#C")), report(PLOTTING, 99, 66), "{change:?}");
    }
    for control in ["\0", "\x07", "\x08", "\t", "\n", "\x0b", "\x0f", "\x16", "\x1b`"] {
        assert_eq!(
            inquired(&format!("\x1d\"{control}b{control}#C")),
            report(PLOTTING, 99, 66),
            "{control:?}"
        );
    }
}

#[test]
fn the_planes_corners_take_points_and_what_lies_beyond_does_not() {
    let corners = [(0, 0), (767, 0), (0, 292), (767, 292)];
    let points = corners.iter().chain(&[(768, 5), (5, 293), (1023, 1023)]).map(|&(x, y)| at(x, y));
    assert_eq!(direct(&format!("\x1c{}", String::from_iter(points))).dots(), corners);
    assert_eq!(lit_in(-9..777, -1..2, "\x1b/0;0;768;9y"), dots_where(0..768, 0..2, |_, _| true));
}

#[test]
fn the_scale_is_three_quarters_across_and_three_eighths_up_unless_it_is_direct() {
    let point = format!("\x1c{}", at(41, 83));
    assert_eq!(lit(&format!("\x1b/1l{point}")), [(30, 31)]);
    assert_eq!(lit(&format!("\x1b/1l\x1b/1h{point}")), [(41, 83)]);
    assert_eq!(lit(&format!("\x1b/0;2;3;4l{point}")), [(41, 83)]);
    assert_eq!(lit(&format!("\x1b/3;1l{point}")), [(30, 31)]);
}

#[test]
fn increments_go_the_eight_ways_of_table_6_5() {
    let ways = [(0, 1), (1, 1), (1, 0), (1, -1), (0, -1), (-1, -1), (-1, 0), (-1, 1)];
    for (code, (x, y)) in "DEAIHJBF".chars().zip(ways) {
        assert_eq!(lit(&format!("{}\x1eP{code}", line(&[(5, 9)]))), [(5 + x, 9 + y)], "{code}");
    }
}

#[test]
fn increments_draw_only_with_the_pen_down_and_are_no_addresses() {
    assert_eq!(lit(&(line(&[(5, 5)]) + "\x1e APAED AA")), [(7, 5), (8, 6), (8, 7)]);
    assert_eq!(inquired(&(line(&[(5, 5)]) + "\x1eP!z@KQ")), report(PLOTTING, 5, 5));
}

#[test]
fn the_triangle_of_figure_6_7_is_drawn() {
    let sides = near(|x, y| (y == 0 && x <= 20) || (y <= 10 && (x == y || x == 20 - y)));
    assert_eq!(lit("\x1d ` @TjJ`@"), sides);
}

#[test]
fn a_vector_takes_the_nearest_dots_in_every_direction() {
    for (long, short) in [(0, 0), (21, 0), (21, 1), (21, 8), (21, 20), (21, 21)] {
        for (a, b) in [(long, short), (short, long)] {
            for (dx, dy) in [(a, b), (-a, b), (a, -b), (-a, -b)] {
                let part =
                    |whole: i32, n: i32| (f64::from(whole * n) / f64::from(long.max(1))).round() as i32;
                let mut dots: Vec<_> = (0..=long).map(|n| (30 + part(dx, n), 40 + part(dy, n))).collect();
                dots.sort_by_key(|&(x, y)| (y, x));
                assert_eq!(lit(&line(&[(30, 40), (30 + dx, 40 + dy)])), dots, "{dx} {dy}");
            }
        }
    }
}

#[test]
fn a_vector_is_erased_by_drawing_it_from_its_other_end() {
    for end in [(28, 24), (24, 28), (12, 24), (24, 12)] {
        assert_eq!(lit(&format!("{}\x1b/1d{}", line(&[(20, 20), end]), line(&[end, (20, 20)]))), []);
    }
}

#[test]
fn the_vector_after_gs_is_dark() {
    assert_eq!(lit(&(line(&[(1, 1), (2, 1)]) + &line(&[(8, 1), (9, 1)]))), [(1, 1), (2, 1), (8, 1), (9, 1)]);
}

#[test]
fn a_vector_that_leaves_the_plane_keeps_its_slope() {
    let dots = lit_in(760..768, 0..20, &line(&[(765, 0), (865, 100)]));
    assert_eq!(dots, [(765, 0), (766, 1), (767, 2)]);
}

#[test]
fn each_data_level_does_as_table_6_10_says_to_lines_and_fills() {
    // Over two lit dots and two dark, a pattern of a gap, two dots and a gap.
    let under = format!("\x1c{}{}", at(8, 5), at(9, 5));
    let figures = [
        format!("\x1b/6a\x1bx{}", line(&[(8, 5), (11, 5)])),
        "\x1b/6;6;6;6;6;6;6;6C\x1bL\x1b/0;0;30;9y".into(),
    ];
    for figure in figures {
        for (level, xs) in [(0, &[8, 9, 10][..]), (1, &[8]), (2, &[8, 10]), (3, &[9, 10])] {
            let dots = lit_in(8..12, 5..6, &format!("{under}\x1b/{level}d{figure}"));
            assert_eq!(dots, Vec::from_iter(xs.iter().map(|&x| (x, 5))), "{level} {figure:?}");
        }
    }
}

#[test]
fn points_and_increments_obey_the_data_level() {
    assert_eq!(lit(&format!("\x1b/2d\x1c{0}{0}{1}", at(1, 1), at(2, 1))), [(2, 1)]);
    assert_eq!(lit(&format!("\x1b/2d{}\x1ePAAB", line(&[(0, 1)]))), [(2, 1)]);
}

#[test]
fn cr_and_a_clear_set_dots_on_and_us_or_an_unknown_level_does_not() {
    for (code, dots) in [("\r", 1), ("\x1b\r", 1), ("\x1b\x0c", 1), ("\x1f", 0), ("\x1b/9d", 0)] {
        assert_eq!(lit(&format!("\x1d\x1b/1d{code}\x1c{}", at(1, 1))).len(), dots, "{code:?}");
    }
}

#[test]
fn a_scaled_increment_is_a_tektronix_unit() {
    let sent = tek(&format!("{}\x1e{}\x1b\x05", line(&[(100, 100)]), "E".repeat(41))).sent();
    assert_eq!(sent, report(PLOTTING, 141, 141));
}

#[test]
fn scaled_increments_complement_a_dot_once() {
    assert_eq!(lit("\x1b/1l\x1b/2d\x1d ` @\x1ePDDDDDDDD"), [(0, 0), (0, 1), (0, 2), (0, 3)]);
}

#[test]
fn esc_lf_does_not_move_the_pen() {
    assert_eq!(inquired(&(line(&[(50, 50)]) + "\x1b\n")), report(PLOTTING, 50, 50));
}

//! Line styles (Table 6-6) and fills (Table 6-7). The manual only names them, so each must fit its name.

use std::collections::HashSet;

use super::*;

/// The first 32 dots of a line after `bytes`.
fn styled(bytes: &str) -> String {
    let dots = lit_in(0..32, 0..1, &format!("\x1d{bytes}{}", line(&[(0, 0), (40, 0)])));
    (0..32).map(|x| if dots.contains(&(x, 0)) { '#' } else { ' ' }).collect()
}

/// Sixteen dots square from inside a rectangle that is filled after `bytes`.
fn filled(bytes: &str) -> Vec<Dot> {
    lit_in(8..24, 8..24, &format!("\x1d{bytes}\x1b/3;2;30;30y"))
}

#[test]
fn each_line_style_fits_its_name() {
    let dashes = |code| Vec::from_iter(styled(code).split_whitespace().map(str::len));
    let [normal, dotted, dot_dash, short, long] = ["\x1b`", "\x1ba", "\x1bb", "\x1bc", "\x1bd"].map(dashes);
    assert_eq!((normal, dashes("")), (vec![32], vec![32]));
    assert!(
        [&dotted, &short, &long].iter().all(|runs| runs.len() > 1 && runs.iter().all(|&run| run == runs[0]))
    );
    assert!(dotted[0] == 1 && dotted[0] < short[0] && short[0] < long[0]);
    assert!(dot_dash[0] > 2 * dot_dash[1] && dot_dash[..2] == dot_dash[2..]);
}

#[test]
fn a_4014s_other_beams_have_the_same_styles_and_its_spare_codes_are_normal() {
    for (first, same) in [('`', "hpefgmnouvw"), ('a', "iq"), ('b', "jr"), ('c', "ks"), ('d', "lt")] {
        for code in same.chars() {
            assert_eq!(styled(&format!("\x1b/1a\x1bx\x1b{code}")), styled(&format!("\x1b{first}")), "{code}");
        }
    }
}

#[test]
fn the_three_user_line_styles_have_sixteen_dots_and_start_with_the_lowest_bit() {
    for (code, dots) in [('x', "# #             "), ('y', " ##             "), ('z', "#              #")] {
        assert_eq!(styled(&format!("\x1b/5a\x1b/6b\x1b/32769c\x1b{code}")), dots.repeat(2));
    }
}

#[test]
fn a_style_runs_on_round_a_corner_and_starts_again_after_gs() {
    assert_eq!(lit(&format!("\x1b/33a\x1bx{}", line(&[(0, 0), (3, 0), (3, 9)]))), [(0, 0), (3, 2)]);
    assert_eq!(
        lit(&format!("\x1b/1a\x1bx{}{}", line(&[(0, 0), (3, 0)]), line(&[(0, 1), (3, 1)]))),
        [(0, 0), (0, 1)]
    );
}

#[test]
fn a_clear_selects_the_normal_line_and_keeps_the_users() {
    assert_eq!(styled("\x1ba\x1b\x0c"), "#".repeat(32));
    assert_eq!(styled("\x1b/1a\x1b\x0c\x1bx"), format!("{:16}", "#").repeat(2));
}

#[test]
fn an_outline_is_drawn_in_the_line_style() {
    let outline = lit("\x1b/5;3;40;40x");
    let every_fourth = near(|x, y| outline.contains(&(x, y)) && (x + y) % 4 == 0);
    assert_eq!(lit("\x1b/4369a\x1bx\x1b/5;3;40;40x"), every_fourth);
}

#[test]
fn the_twelve_fills_differ_and_solid_grey_and_checkerboard_have_their_share_of_dots() {
    assert_eq!(('@'..='K').map(|code| filled(&format!("\x1b{code}"))).collect::<HashSet<_>>().len(), 12);
    assert_eq!(["", "\x1bA\x1b@", "\x1bA", "\x1bH"].map(|code| filled(code).len()), [256, 256, 128, 128]);
}

#[test]
fn lines_in_a_fill_run_the_way_that_its_name_says() {
    for (code, ways) in [
        ('B', &[(1, 1)][..]),
        ('C', &[(-1, 1)]),
        ('D', &[(1, 0)]),
        ('E', &[(0, 1)]),
        ('F', &[(1, 1), (-1, 1)]),
        ('G', &[(1, 0), (0, 1)]),
        ('I', &[]),
    ] {
        let dots = filled(&format!("\x1b{code}"));
        let runs = |&(dx, dy): &Dot| {
            dots.iter().any(|(x, y)| (0..8).all(|n| dots.contains(&(x + n * dx, y + n * dy))))
        };
        assert_eq!(
            Vec::from_iter([(1, 0), (0, 1), (1, 1), (-1, 1)].into_iter().filter(runs)),
            ways,
            "{code}"
        );
    }
}

#[test]
fn the_two_user_fills_have_eight_rows_that_start_with_the_lowest_bit() {
    let rows = [[1, 3, 7, 15, 31, 63, 127, 254], [128, 0, 5, 0, 0, 9, 0, 2]];
    let [first, second] = rows.map(|rows| rows.map(|row: i32| row.to_string()).join(";"));
    for (one, two) in [('C', 'D'), ('L', 'M')] {
        for (code, rows) in ['L', 'M'].into_iter().zip(rows) {
            let dots = dots_where(8..24, 8..24, |x, y| rows[y as usize % 8] >> (x % 8) & 1 == 1);
            assert_eq!(filled(&format!("\x1b/{first}{one}\x1b/{second}{two}\x1b{code}")), dots);
        }
    }
}

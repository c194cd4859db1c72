//! Vectors, rectangles and arcs (6.6.11, 6.7.3).
//!
//! A figure is worked out for each row of the plane, so its cost does not depend on its size.

use std::f64::consts::FRAC_PI_4;
use std::ops::Range;

use super::Board;
use super::settings::Scale;
use crate::screen::Point;
use crate::screen::plane::{HEIGHT, Layer, WIDTH};
use crate::settings::Switch;

/// Keeps a dot that lies on an edge inside, whatever the rounding.
const SLACK: f64 = 1e-6;
/// A dot beyond each side, so that a figure that runs off the plane has no edge drawn there.
const COLUMNS: Range<i32> = -1..WIDTH + 1;

/// The dots on one side of a line: those for which `x * across + y * up + offset` is not negative.
#[derive(Clone, Copy)]
struct Side {
    across: f64,
    up: f64,
    offset: f64,
}

impl Side {
    /// The side towards `(across, up)` of the line that lies `distance` that way from `origin`.
    fn new(origin: Point, (across, up): (f64, f64), distance: f64) -> Self {
        Self {
            across,
            up,
            offset: SLACK - distance - across * f64::from(origin.x) - up * f64::from(origin.y),
        }
    }

    fn clip(self, y: i32, xs: Range<i32>) -> Range<i32> {
        let rest = self.up * f64::from(y) + self.offset;
        match self.across {
            across if across > SLACK => xs.start.max((-rest / across).ceil() as i32)..xs.end,
            across if across < -SLACK => {
                xs.start..xs.end.min(((-rest / across).floor() as i32).saturating_add(1))
            }
            _ if rest >= 0.0 => xs,
            _ => 0..0,
        }
    }
}

fn overlap(a: &Range<i32>, b: &Range<i32>) -> Range<i32> {
    a.start.max(b.start)..a.end.min(b.end)
}

/// What is left of `whole` on each side of `part`.
fn without(whole: Range<i32>, part: &Range<i32>) -> [Range<i32>; 2] {
    if part.is_empty() {
        [whole, 0..0]
    } else {
        [whole.start..part.start.min(whole.end), part.end.max(whole.start)..whole.end]
    }
}

impl Board {
    pub(super) fn vector(&mut self, from: Point, to: Point) {
        let steps: i32 = (to.x - from.x).abs().max((to.y - from.y).abs());
        // Bresenham's way: each coordinate keeps how far past a whole dot it is, in halves of a step.
        let (mut at, mut past) = (from, Point { x: steps, y: steps });
        let advance = |at: &mut i32, past: &mut i32, distance: i32| {
            *past += 2 * distance;
            let whole = i32::from(*past >= 2 * steps) - i32::from(*past < 0);
            (*at, *past) = (*at + whole, *past - 2 * steps * whole);
        };
        let (patterns, plane) =
            (&self.state.patterns, self.terminal.vdu.chassis.screen.plane.get_or_insert_default());
        for step in 0..=steps as u32 {
            plane.dot(at, patterns.inks(patterns.phase.wrapping_add(step)), self.state.level, Layer::Figures);
            advance(&mut at.x, &mut past.x, to.x - from.x);
            advance(&mut at.y, &mut past.y, to.y - from.y);
        }
        self.state.patterns.phase = self.state.patterns.phase.wrapping_add(steps as u32);
    }

    /// Draws the part that `keep` gives of a convex figure, whose rows `shape` gives.
    /// `along` counts the dots along its edge, for the line style.
    fn figure(
        &mut self,
        shape: impl Fn(i32) -> Range<i32>,
        keep: impl Fn(i32, Range<i32>) -> [Range<i32>; 2],
        along: impl Fn(i32, i32) -> i32,
        filled: Switch,
    ) {
        let (level, rows): (_, Vec<Range<i32>>) = (self.state.level, (-1..=HEIGHT).map(shape).collect());
        for (y, near) in (0i32..).zip(rows.windows(3)).filter(|(_, near)| !near[1].is_empty()) {
            let inside = overlap(&(near[1].start + 1..near[1].end - 1), &overlap(&near[0], &near[2]));
            for xs in without(near[1].clone(), &inside).into_iter().flat_map(|edge| keep(y, edge)) {
                xs.for_each(|x| self.dot(Point { x, y }, self.state.patterns.inks(along(x, y) as u32)));
            }
            if filled.is_on() {
                let pattern = self.state.patterns.fill_row(y);
                keep(y, inside)
                    .into_iter()
                    .for_each(|xs| self.plane().span(y, xs, pattern, level, Layer::Figures));
            }
        }
    }

    pub(super) fn rectangle(&mut self, corner: Point, size: Point, filled: Switch) {
        let (sin, cos) = (f64::from(self.state.figure_turn) * FRAC_PI_4).sin_cos();
        let sides = [
            Side::new(corner, (cos, sin), 0.0),
            Side::new(corner, (-sin, cos), 0.0),
            Side::new(corner, (-cos, -sin), f64::from(1 - size.x)),
            Side::new(corner, (sin, -cos), f64::from(1 - size.y)),
        ];
        let slanted = self.state.figure_turn % 2 != 0;
        let along = |x, y| if slanted { x } else { x + y };
        self.figure(
            |y| sides.iter().fold(COLUMNS, |xs, side| side.clip(y, xs)),
            |_, xs| [xs, 0..0],
            along,
            filled,
        );
    }

    /// The angles are in degrees, anticlockwise from the right.
    pub(super) fn arc(&mut self, centre: Point, radius: i32, (start, length): (i32, i32), filled: Switch) {
        // Tektronix scaling halves heights against widths, which makes a circle round on the tube.
        let squash = if self.setup.scale == Scale::Direct { 1.0 } else { 2.0 };
        let disc = |y: i32| {
            let square = (f64::from(radius) + 0.5).powi(2) - (f64::from(y - centre.y) * squash).powi(2);
            let half = square.max(0.0).sqrt() as i32;
            if square < 0.0 { 0..0 } else { overlap(&(centre.x - half..centre.x + half + 1), &COLUMNS) }
        };
        let wedge = |from: i32, to: i32, inset: f64| {
            let [(sin_a, cos_a), (sin_b, cos_b)] =
                [from, to].map(|angle| f64::from(angle).to_radians().sin_cos());
            [
                Side::new(centre, (-sin_a, cos_a * squash), inset),
                Side::new(centre, (sin_b, -cos_b * squash), inset),
            ]
        };
        // More than half a circle is not convex, but what it leaves out is. The radii are not left out.
        let sides = if length <= 180 {
            wedge(start, start + length, 0.0)
        } else {
            wedge(start + length, start, 2.0 * SLACK)
        };
        let keep =
            |y, xs: Range<i32>| match (length, sides.iter().fold(xs.clone(), |xs, side| side.clip(y, xs))) {
                (1..=180, part) => [part, 0..0],
                (181..360, part) => without(xs, &part),
                _ => [xs, 0..0],
            };
        let along = |x: i32, y: i32| {
            let steep = f64::from(x - centre.x).abs() > f64::from(y - centre.y).abs() * squash * squash;
            if steep { y } else { x }
        };
        self.figure(disc, keep, along, filled);
    }
}

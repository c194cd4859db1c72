//! The capabilities that set colours.

use super::builder::Builder;
use super::entry::Entry;
use super::fallback::x364;
use crate::screen::{Attrs, Colour, Paint};
use crate::terminals::vdu::{Action, Change};

/// No more than these can be told apart. A terminal with more spells the rest in red, green and blue.
const MOST_COLOURS: usize = 256;

/// In the order of the bits of `ncv`. Standout is whichever of the others it is.
const NO_COLOUR_VIDEO: [Attrs; 7] = [
    Attrs::empty(),
    Attrs::UNDERLINE,
    Attrs::REVERSE,
    Attrs::BLINK,
    Attrs::DIM,
    Attrs::BOLD,
    Attrs::INVISIBLE,
];

pub fn has_any(entry: &Entry) -> bool {
    entry.number("colors").is_some() && ["setaf", "setf"].into_iter().any(|name| entry.string(name).is_some())
}

/// The attributes that the terminal cannot show together with a colour.
pub fn not_with_colour(entry: &Entry) -> Attrs {
    let bits = entry.number("ncv").unwrap_or(0);
    (0..).zip(NO_COLOUR_VIDEO).filter(|(bit, _)| bits >> bit & 1 == 1).map(|(_, attrs)| attrs).collect()
}

/// Each sequence that sets one colour, with its capability's name and its colour's number.
fn sequences(entry: &Entry) -> Vec<(&'static str, Vec<u8>, u8, Paint)> {
    let count = entry.number("colors").map_or(8, |count| if count > MOST_COLOURS { 8 } else { count });
    let mut sequences = Vec::new();
    for (names, paint) in [(["setaf", "setf"], Paint::fg as fn(_) -> _), (["setab", "setb"], Paint::bg)] {
        // As in curses, the newer capability is the one that counts.
        let Some((name, formula)) = names.into_iter().find_map(|name| Some((name, entry.formula(name)?)))
        else {
            continue;
        };
        let colour = if name == names[0] { Colour::new } else { Colour::of_pc };
        if formula.with(&[1]) != formula.with(&[2]) {
            let numbers = (0..=u8::MAX).take(count);
            sequences.extend(numbers.map(|n| (name, formula.with(&[n.into()]), n, paint(colour(n)))));
        }
    }
    sequences
}

/// Where a colour takes a cell, as on the Wyse 350, it shares that cell's code with the attributes. Gives each such
/// code, with and without blinking and blanking.
pub fn cells(entry: &Entry) -> Vec<(Vec<u8>, Change)> {
    let Some(normal) = entry.plain("op").filter(|_| entry.number("xmc").is_some()) else { return Vec::new() };
    let step = |name| {
        let (bytes, (&last, start)) = (entry.plain(name)?, normal.split_last()?);
        Some(bytes.strip_prefix(start)?.first()?.wrapping_sub(last))
    };
    let extras = [("blink", Attrs::BLINK), ("invis", Attrs::INVISIBLE)];
    let extras = extras.into_iter().filter_map(|(name, attrs)| Some((step(name)?, attrs)));
    let mut cells = Vec::new();
    for (step, attrs) in extras.chain([(0, Attrs::empty())]) {
        for (_, mut bytes, _, paint) in sequences(entry).into_iter().filter(|found| found.1 != normal) {
            if bytes.len() == normal.len()
                && let Some(last) = bytes.last_mut()
            {
                *last = last.wrapping_add(step);
                cells.push((bytes, Change { paint, ..Change::only(attrs) }));
            }
        }
    }
    cells
}

pub fn add(builder: &mut Builder) {
    let (entry, is_x364) = (builder.entry, builder.fallback.is_x364());
    for (bytes, change) in cells(entry) {
        builder.add("setf", &bytes, Action::Attributes(change), false);
    }
    let normal = entry.plain("op").map(|bytes| ("op", bytes, 0, Paint::RESET));
    for (name, bytes, number, paint) in normal.into_iter().chain(sequences(entry)) {
        let standard = match x364::actions(&bytes).filter(|_| is_x364).as_deref() {
            Some([Action::Attributes(change)]) => change.paint,
            _ => Paint::NONE,
        };
        // Past the eighth, a formula that was meant for eight runs into X3.64's other parameters.
        if standard != paint && (number < 8 || standard == Paint::NONE) {
            builder.add(
                name,
                &bytes,
                Action::Attributes(Change { paint, ..Change::default() }),
                name != "op",
            );
        }
    }
}

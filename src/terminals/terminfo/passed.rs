//! The capabilities that are taken whole and change nothing: colour pairs, palettes, initialisation and the like.

use super::builder::{Builder, LONGEST_TEXT};
use super::fallback::x364;
use super::formula::Formula;
use super::padding::sent;
use crate::ascii::ESC;
use crate::terminals::vdu::Action::{Define, Nothing, Unknown};
use crate::terminals::vdu::{Action, Extent, Mode, Target};
use crate::text::intern;

/// One that is made of sequences that are known does what those do.
const PLAIN: &[&str] = &[
    "is1", "is2", "is3", "rs1", "rs2", "rs3", "smcup", "rmcup", "smkx", "rmkx", "enacs", "flash", "op", "oc",
    "ip", "pad", "smdc", "rmdc", "smm", "rmm", "smxon", "rmxon", "meml", "memu", "sitm", "ritm", "smpch",
    "rmpch", "s0ds", "s1ds", "s2ds", "s3ds", "rmclk", "dclk", "hd", "hu", "smsc", "rmsc",
];
/// Each with the number that says how many values its parameter has.
const COLOURS: [(&str, &str); 5] =
    [("setaf", "colors"), ("setab", "colors"), ("setf", "colors"), ("setb", "colors"), ("scp", "pairs")];
const MOST_COLOURS: usize = 256;
/// These have too many values for a table.
const SHAPED: [&str; 4] = ["initc", "initp", "sclk", "wind"];

pub fn add(builder: &mut Builder) {
    let entry = builder.entry;
    for (name, count) in COLOURS {
        let (count, Some(formula)) = (entry.number(count).unwrap_or(8), entry.formula(name)) else {
            continue;
        };
        for bytes in (0..count.min(MOST_COLOURS)).map(|number| formula.with(&[number])) {
            if !(builder.fallback.is_x364() && x364::actions(&bytes).is_some()) {
                builder.add(name, &bytes, Nothing, true);
            }
        }
        if count > MOST_COLOURS {
            add_shape(builder, name, &formula);
        }
    }
    for name in PLAIN {
        if entry.plain(name).is_some_and(|bytes| {
            !builder.is_made_of_known(&bytes)
                && !matches!(builder.fallback.action(&bytes), Some(Action::Mode(Mode::Keypad, _)))
        }) {
            builder.add_plain(name, Nothing);
        }
    }
    for name in SHAPED {
        entry.formula(name).inspect(|formula| add_shape(builder, name, formula));
    }
    // X3.64 has its own way to skip what it does not know.
    let fallback = builder.fallback;
    for (name, string) in entry.extended().filter(|(name, _)| !name.starts_with('k') && !fallback.is_x364()) {
        let bytes = sent(string);
        let is_new = !builder.is_made_of_known(&bytes)
            && fallback.action(&bytes).is_none_or(|action| action == Unknown);
        match Formula::new(&bytes) {
            _ if !is_new || bytes.first() != Some(&ESC) => {}
            Some(formula) if bytes.windows(2).any(|pair| pair == b"%p") => {
                add_shape(builder, intern(name), &formula)
            }
            _ => builder.add(intern(name), &bytes, Nothing, false),
        }
    }
}

/// Knows a formula by how it starts, and by its length or its last code.
fn add_shape(builder: &mut Builder, name: &'static str, formula: &Formula) {
    let samples = [[0; 7], [1; 7], [7, 1000, 500, 20, 999, 3, 70], [12, 13, 1000, 750, 1, 1000, 0]]
        .map(|numbers| formula.with(&numbers));
    let first = &samples[0];
    let start =
        (0..first.len()).take_while(|&n| samples.iter().all(|other| other.get(n) == first.get(n))).count();
    let Some(&last) = first.last().filter(|_| (2..first.len()).contains(&start)) else { return };
    let ends_with_last = |sample: &Vec<u8>| {
        sample[start..].iter().position(|&byte| byte == last).is_some_and(|n| start + n + 1 == sample.len())
    };
    let extent = match first.len() - start {
        _ if builder.fallback.is_x364() && (start == 2 || x364::is_well_formed(first)) => return,
        _ if samples.iter().all(ends_with_last) => Extent::Until(last, 1),
        rest @ ..=LONGEST_TEXT if samples.iter().all(|sample| sample.len() == first.len()) => {
            Extent::Bytes(rest as u8)
        }
        _ => return,
    };
    builder.add(name, &first[..start], Define(Target::Nowhere, extent), false);
}

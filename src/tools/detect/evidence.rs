//! What speaks for a model and against it, command by command.

use std::collections::BTreeMap;

use crate::ascii::{BEL, BS, CR, DEL, EM, ESC, FF, HT, LF, NUL, XOFF, XON, spell, strip};
use crate::session::dissection::{Command, Effect, Verdict};

/// The codes of plain text and of the line, which say nothing of a terminal.
pub const PLAIN: [u8; 10] = [NUL, BEL, BS, HT, LF, FF, CR, XON, XOFF, DEL];
/// A command counts for no more bytes than an address has, so that swallowing text earns little.
pub const MOST_CREDIT: u64 = 4;
const UNKNOWN_COST: i64 = 8;
const MISREADING_COST: i64 = 2;
/// A fit is in doubt with an unknown command, or an unlikely one, for so many that are known. Today's programs
/// ask any terminal a few things that it does not know.
const KNOWN_FOR_AN_UNKNOWN: u64 = 40;
const KNOWN_FOR_AN_UNLIKELY: u64 = 500;
/// No program draws a screen with fewer bytes, only to clear it again.
const LEAST_SCREEN: u64 = 48;
/// Few programs address more rows.
const MOST_ROWS: u8 = 25;
const MOST_SPELT: usize = 8;
const MOST_EXAMPLES: usize = 3;

#[derive(Default)]
pub struct Evidence {
    pub score: i64,
    known: BTreeMap<&'static str, u64>,
    unknown: u64,
    /// Commands that it has, but that a program is unlikely to have meant.
    unlikely: u64,
    pub ends_blocked: bool,
    cleared_at: Option<u64>,
    /// Sequences that it has only through `stray-ansi`.
    strays: u64,
    first_unknown: Option<String>,
}

impl Evidence {
    pub fn weigh(&mut self, command: &Command, verdict: Verdict, most_credit: u64) {
        let universal = matches!(command.bytes[..], [code] if code != FF && PLAIN.contains(&strip(code)));
        let name = command.name;
        let clears_again = command.effect == Effect::Clearing
            && self
                .cleared_at
                .replace(command.offset)
                .is_some_and(|last| command.offset < last + LEAST_SCREEN);
        match verdict {
            _ if universal || (verdict == Verdict::Known && command.is_text()) => {}
            // Today's programs send these to any terminal, so they only break a tie.
            _ if matches!(name, "Modern" | "AnsiMode" | "AnsiString") => {}
            Verdict::Known if matches!(name, "AnsiAttributes" | "AnsiEraseInLine") => {
                self.score += command.length.min(MOST_CREDIT).cast_signed();
                self.strays += 1;
            }
            Verdict::Known if name.starts_with("Ansi") => self.score -= UNKNOWN_COST,
            Verdict::Known if clears_again || is_unlikely(command) => {
                (self.score, self.unlikely) = (self.score - MISREADING_COST, self.unlikely + 1)
            }
            Verdict::Known if command.effect == Effect::Drastic => {
                // Once may well be meant.
                self.unlikely += u64::from(self.known.contains_key(name));
                self.credit(command, most_credit);
            }
            Verdict::Known if runs_on(command) => self.score -= MISREADING_COST,
            Verdict::Known => self.credit(command, most_credit),
            Verdict::Unknown | Verdict::Unfinished => {
                (self.score, self.unknown) = (self.score - UNKNOWN_COST, self.unknown + 1);
                self.first_unknown
                    .get_or_insert_with(|| spell(&command.bytes[..command.bytes.len().min(MOST_SPELT)]));
            }
        }
    }

    pub fn credit(&mut self, command: &Command, most: u64) {
        self.score += match command.effect {
            Effect::Usual => command.length.min(most).cast_signed(),
            Effect::Clearing => 1,
            Effect::Drastic => 0,
        };
        *self.known.entry(command.name).or_default() += 1;
    }

    /// The lower, the better the fit.
    pub fn rank(&self) -> (i64, u64) {
        (-self.score, self.strays)
    }

    /// Why even the best model may be the wrong one, if there is cause to think so.
    pub fn doubt(&self) -> Option<&'static str> {
        let known = self.known.values().sum();
        if self.unknown * 4 > known {
            Some("even this is a poor fit")
        } else if self.unknown * KNOWN_FOR_AN_UNKNOWN + self.unlikely * KNOWN_FOR_AN_UNLIKELY > known {
            Some("some commands make no sense to it")
        } else {
            self.ends_blocked.then_some("it is left printing or locked")
        }
    }

    pub fn describe(&self) -> String {
        let mut kinds: Vec<_> = self.known.iter().collect();
        kinds.sort_by_key(|(_, count)| std::cmp::Reverse(**count));
        let mostly: Vec<_> = kinds.iter().take(MOST_EXAMPLES).map(|&(&name, _)| name).collect();
        let mostly = if mostly.is_empty() { String::new() } else { format!(" ({})", mostly.join(", ")) };
        let first = self.first_unknown.as_ref().map(|bytes| format!(" (first {bytes})")).unwrap_or_default();
        format!(
            "score {}: {} known{mostly}, {} unknown{first}",
            self.score,
            self.known.values().sum::<u64>(),
            self.unknown
        )
    }
}

/// Whether a command that the model has is more likely a piece of another terminal's.
fn is_unlikely(command: &Command) -> bool {
    match command.bytes.iter().copied().map(strip).collect::<Vec<_>>()[..] {
        // How most ANSI commands start, and the addresses of the later Hazeltines.
        [ESC, b'[' | XON] => true,
        [ESC, b'=' | b'Y', row, _] => row >= b' ' + MOST_ROWS,
        // A PC's console has a glyph for any control code.
        [code] => command.name == "Code" && code == command.bytes[0],
        _ => false,
    }
}

/// Whether its parameters ran into the next line or the next command. Only EM ends a text.
fn runs_on(command: &Command) -> bool {
    matches!(command.bytes[..], [escape, lead, ref parameters @ ..]
        if strip(escape) == ESC && strip(lead) != b'[' && parameters.iter().any(|&code| code < b' ' && code != EM))
}

//! Everything that an entry can make a program send, and what each sequence means.

use std::ops::Range;

use super::entry::Entry;
use super::fallback::{Fallback, x364};
use super::formula::Formula;
use super::trie::Trie;
use crate::ascii::{BS, DEL, ESC, LF};
use crate::screen::{Portion, Size};
use crate::settings::Switch::{Off, On};
use crate::terminals::vdu::Action::{self, *};
use crate::terminals::vdu::{Change, Extent, Meaning, Mode, Side, Target};

/// Where two capabilities are one sequence, the earlier says what it does.
const PLAIN: &[(&str, Action)] = &[
    ("cr", CarriageReturn),
    ("il1", InsertLines(1)),
    ("dl1", DeleteLines(1)),
    ("ind", Index),
    ("ri", ReverseIndex),
    ("cud1", Down(1)),
    ("cuu1", Up(1)),
    ("cub1", Left(1)),
    ("cuf1", Right(1)),
    ("home", Address(0, 0)),
    ("nel", NextLine),
    ("ht", Tab(1)),
    ("cbt", BackTab(1)),
    ("el", EraseInLine(Portion::ToEnd)),
    ("el1", EraseInLine(Portion::FromStart)),
    ("ed", EraseInPage(Portion::ToEnd)),
    ("ich1", InsertCharacters(1)),
    ("dch1", DeleteCharacters(1)),
    ("sc", SaveCursor),
    ("rc", RestoreCursor),
    ("bel", Bell),
];

pub const RARE: &[(&str, Action)] = &[
    ("hts", SetTab),
    ("tbc", ClearAllTabs),
    ("cnorm", Mode(Mode::Cursor, On)),
    ("cvvis", Mode(Mode::Cursor, On)),
    ("civis", Mode(Mode::Cursor, Off)),
    ("fsl", LeaveStatus),
    ("dsl", ClearStatus),
    ("mc0", PrintScreen),
    ("u7", ReportCursor),
    ("u9", Identify),
    ("smgl", Margin(Side::Left, None)),
    ("smgr", Margin(Side::Right, None)),
    ("smgt", Margin(Side::Top, None)),
    ("smgb", Margin(Side::Bottom, None)),
    ("mgc", Mode(Mode::Margins, Off)),
];

const MODES: [(&str, &str, Mode); 3] =
    [("smir", "rmir", Mode::Insert), ("smam", "rmam", Mode::Wrap), ("smln", "rmln", Mode::Labels)];

/// Parameters that show how a formula behaves.
const SAMPLES: [[usize; 2]; 3] = [[1, 2], [12, 17], [23, 79]];

pub const LONGEST_TEXT: usize = 255;

pub struct Builder<'a> {
    pub entry: &'a Entry,
    pub fallback: Fallback,
    pub trie: Trie,
    /// The codes of attributes that are colours too.
    pub colour_cells: Vec<(Vec<u8>, Change)>,
}

fn grid(rows: Range<usize>, cols: Range<usize>) -> impl Iterator<Item = [usize; 2]> {
    rows.flat_map(move |row| cols.clone().map(move |col| [row, col]))
}

impl Builder<'_> {
    /// Whether X3.64 would do the same with `bytes`, on a terminal that follows it.
    fn is_standard(&self, bytes: &[u8], action: Action) -> bool {
        self.fallback.is_x364()
            && x364::actions(bytes).is_some_and(|actions| {
                matches!(
                    (action, &actions[..]),
                    (Index, [ScrollUp(1)]) | (ReverseIndex, [ScrollDown(1)]) | (Nothing, _)
                )
            })
    }

    pub fn add(&mut self, name: &'static str, bytes: &[u8], mut action: Action, has_parameters: bool) {
        if let Attributes(change) = &mut action
            && let Some((_, cell)) = self.colour_cells.iter().find(|(code, _)| bytes.starts_with(code))
        {
            change.paint = cell.paint;
        }
        // What starts as a word does could not be told from text.
        if bytes.first().is_some_and(|&lead| lead != b' ' && !lead.is_ascii_alphanumeric()) {
            self.trie.insert(bytes, Meaning(name, action), has_parameters);
        }
    }

    pub fn add_plain(&mut self, name: &'static str, action: Action) {
        if let Some(bytes) = self.entry.plain(name).filter(|bytes| !self.is_standard(bytes, action)) {
            let action = if bytes == [LF] && matches!(action, Index | Down(1)) { LineFeed } else { action };
            // The third code is most likely a parameter, of which the entry knows one value.
            self.add(name, &bytes, action, matches!(bytes[..], [ESC, _, b'0'..=b'9']));
        }
    }

    /// Adds a formula with each pair of parameters. One that is X3.64's own needs no table.
    fn add_pairs(
        &mut self,
        name: &'static str,
        pairs: impl Iterator<Item = [usize; 2]>,
        action: impl Fn(usize, usize) -> Action,
    ) {
        let Some(formula) = self.entry.formula(name) else { return };
        let varies = formula.with(&SAMPLES[0]) != formula.with(&SAMPLES[1]);
        let is_standard = |[a, b]: [usize; 2]| {
            let (meant, actions) = (action(a, b), x364::actions(&formula.with(&[a, b])));
            actions.is_some_and(|actions| match meant {
                Nothing => true,
                Margins(..) | Margin(..) => matches!(actions[..], [.., Margins(..) | Region(..)]),
                _ => actions == [meant],
            })
        };
        if !(self.fallback.is_x364() && SAMPLES.into_iter().all(is_standard)) {
            let forms: Vec<_> = [formula.with_zeros(), Some(formula)].into_iter().flatten().collect();
            for [a, b] in pairs {
                forms.iter().for_each(|form| self.add(name, &form.with(&[a, b]), action(a, b), varies));
            }
        }
    }

    pub fn add_range(&mut self, name: &'static str, numbers: Range<usize>, action: impl Fn(usize) -> Action) {
        self.add_pairs(name, numbers.map(|number| [number, 0]), |number, _| action(number));
    }

    pub fn add_movement(&mut self) {
        let Size { rows, cols } = self.entry.size();
        // The relative knows what the entry cannot say: whether this way to clear spares what is protected.
        let clear = self.entry.plain("clear").and_then(|bytes| self.fallback.action(&bytes));
        self.add_plain(
            "clear",
            clear.filter(|action| matches!(action, ClearAll | ClearUnprotected)).unwrap_or(Clear),
        );
        let joined = |names: [&str; 2]| names.map(|name| self.entry.plain(name).unwrap_or_default()).concat();
        // A sequence that is two others need not be waited for.
        let is_two = [["cr", "ind"], ["cr", "cud1"]].map(joined).contains(&joined(["nel", ""]));
        for &(name, action) in PLAIN.iter().filter(|(name, _)| !(is_two && *name == "nel")) {
            self.add_plain(name, action);
        }
        self.add_plain("ll", Address(rows - 1, 0));
        // Programs that were not written with the entry often go one past the edge. A relative has its own rule.
        let past = usize::from(!self.fallback.addresses_as(self.entry));
        self.add_pairs("cup", grid(0..rows, 0..cols), Address);
        self.add_pairs(
            "cup",
            grid(rows..rows + past, 0..cols + 1).chain(grid(0..rows, cols..cols + past)),
            Address,
        );
        // There is no more memory than the screen. A third parameter would be a page.
        if self.entry.string("mrcup").is_some_and(|formula| !formula.windows(3).any(|part| part == b"%p3")) {
            self.add_pairs("mrcup", grid(0..rows, 0..cols), Address);
        }
        self.add_pairs("csr", grid(0..rows, 0..rows).filter(|[top, bottom]| top <= bottom), Region);
        self.add_range("vpa", 0..rows, Row);
        self.add_range("hpa", 0..cols, Column);
        type Counted = (&'static str, fn(usize) -> Action);
        let by_rows: [Counted; 4] = [("cuu", Up), ("cud", Down), ("il", InsertLines), ("dl", DeleteLines)];
        let scrolls: [Counted; 2] = [("indn", ScrollUp), ("rin", ScrollDown)];
        let by_cols: [Counted; 5] = [
            ("cub", Left),
            ("cuf", Right),
            ("ich", InsertCharacters),
            ("dch", DeleteCharacters),
            ("ech", EraseCharacters),
        ];
        // Some entries give a movement or an edit as their way to scroll.
        let entry = self.entry;
        let moving: [(&str, Counted); 2] = [("cud", ("indn", Indexes)), ("cuu", ("rin", ReverseIndexes))];
        for (movement, (name, action)) in moving {
            if entry.plain(movement) == entry.plain(name) {
                self.add_range(name, 1..rows + 1, action);
            }
        }
        let is_own =
            |&(name, _): &Counted| by_rows.iter().all(|other| entry.plain(other.0) != entry.plain(name));
        for (name, action) in by_rows.into_iter().chain(scrolls.into_iter().filter(is_own)) {
            self.add_range(name, 1..rows + 1, action);
        }
        by_cols.into_iter().for_each(|(name, action)| self.add_range(name, 1..cols + 1, action));
    }

    /// `rep` either holds the character, or sends it as text and then has it repeated.
    pub fn add_repeat(&mut self) {
        let (Some(formula), cols) = (self.entry.formula("rep"), self.entry.size().cols) else { return };
        let after_text = |count| formula.with(&[b'a'.into(), count]).strip_prefix(b"a").map(<[u8]>::to_vec);
        match after_text(2) {
            Some(bytes) if self.fallback.is_x364() && x364::actions(&bytes) == Some(vec![RepeatLast(1)]) => {}
            Some(_) => (1..=cols).for_each(|count| {
                self.add("rep", &after_text(count).unwrap_or_default(), RepeatLast(count - 1), true)
            }),
            None => self.add_pairs("rep", grid(b' '.into()..DEL.into(), 1..cols + 1), |code, count| {
                Repeat(code as u8, count)
            }),
        }
    }

    pub fn add_modes(&mut self) {
        let printing =
            if self.entry.flag("mc5i") || self.fallback.is_x364() { Mode::Print } else { Mode::Copy };
        for (start, end, mode) in MODES.into_iter().chain([("mc5", "mc4", printing)]) {
            if self.entry.plain(start) == self.entry.plain(end) {
                self.add_plain(start, Toggle(mode));
            }
            self.add_plain(start, Mode(mode, On));
            self.add_plain(end, Mode(mode, Off));
        }
    }

    pub fn add_margins(&mut self) {
        let Size { rows, cols } = self.entry.size();
        self.add_pairs("smgtb", grid(0..rows, 0..rows).filter(|[top, bottom]| top <= bottom), Region);
        self.add_pairs("smglr", grid(0..cols, 0..cols).filter(|[left, right]| left < right), Margins);
        let sides = [
            ("smglp", Side::Left, cols),
            ("smgrp", Side::Right, cols),
            ("smgtp", Side::Top, rows),
            ("smgbp", Side::Bottom, rows),
        ];
        for (name, side, count) in sides {
            self.add_range(name, 0..count, |place| Margin(side, Some(place)));
        }
    }

    pub fn add_printer(&mut self) {
        self.add_range("mc5p", 0..LONGEST_TEXT + 1, |count| {
            Define(Target::Printer, Extent::Bytes(count as u8))
        });
        if !self.fallback.is_x364() {
            self.add_plain("ff", NextLine);
        }
    }

    /// A backspace that `uc` starts with acts by itself, so that no backspace has to wait for more.
    pub fn add_underline(&mut self) {
        let Some(bytes) = self.entry.plain("uc") else { return };
        let bytes = bytes.strip_prefix(&[BS]).unwrap_or(&bytes);
        if !self.is_made_of_known(bytes) {
            self.add("uc", bytes, Underline, false);
        }
    }

    pub fn add_texts(&mut self) {
        if self.entry.string("fsl").is_some() {
            self.add_range("tsl", 0..self.entry.size().cols, EnterStatus);
        }
        type Defining = (&'static str, fn(u8) -> Target);
        let targets: [Defining; 4] = [
            ("pln", Target::Label),
            ("pfx", Target::Key),
            ("pfkey", Target::Key),
            ("pfloc", Target::LocalKey),
        ];
        for (name, target) in targets {
            if let Some(formula) = self.entry.formula(name) {
                (1..=16).for_each(|number| self.add_definition(name, &formula, number, target(number)));
            }
        }
    }

    /// A text is either counted beforehand, or ended by a code.
    fn add_definition(&mut self, name: &'static str, formula: &Formula, number: u8, target: Target) {
        const MARK: u8 = 0xff;
        for length in 1..=80 {
            let bytes = formula.with_text(&[number.into()], &vec![MARK; length]);
            let Some(start) = bytes.iter().position(|&byte| byte == MARK) else { return };
            let padding = bytes[start..].iter().take_while(|byte| [MARK, b' '].contains(byte)).count();
            let extent = match bytes[start + padding..] {
                ref ending @ [end, ..] => Extent::Until(end, ending.len().min(LONGEST_TEXT) as u8),
                [] => Extent::Bytes(padding.min(LONGEST_TEXT) as u8),
            };
            let is_new = self.trie.find(&bytes[..start]).whole.is_none_or(|(_, taken)| taken < start);
            if !is_new {
                return;
            }
            self.add(name, &bytes[..start], Define(target, extent), false);
        }
    }

    pub fn is_made_of_known(&self, mut bytes: &[u8]) -> bool {
        while let Some((_, length)) = self.trie.find(bytes).whole {
            bytes = &bytes[length..];
        }
        bytes.is_empty()
    }
}

//! The nearest of our own terminals, which says what the sequences mean that an entry leaves out.

use super::action::Action::{self, *};
use super::action::{Change, Meaning, Mode};
use super::entry::Entry;
use super::trie::Trie;
use crate::ascii::*;
use crate::screen::{Attrs, Portion};
use crate::settings::Switch::{Off, On};
use crate::terminals::televideo::visual;

pub const CSI: u8 = 0x9b;

/// By how the entry addresses the cursor.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kin {
    /// `ESC =`: the TeleVideo family.
    Televideo,
    /// `ESC Y`: the VT52, and the Visual 200 that builds on it.
    Vt52,
    /// `ESC [`, or its one byte.
    X364 {
        has_c1: bool,
    },
    None,
}

type Table = &'static [(&'static [u8], &'static str, Action)];

const EVERY: Table = &[
    (&[NUL], "pad", Nothing),
    (&[DEL], "pad", Nothing),
    (&[XON], "xonc", Nothing),
    (&[XOFF], "xoffc", Nothing),
    (&[BEL], "bel", Bell),
    (&[BS], "cub1", Left(1)),
    (&[HT], "ht", Tab(1)),
    (&[LF], "ind", Index),
    (&[CR], "cr", CarriageReturn),
];

const TELEVIDEO: Table = &[
    (&[VT], "cuu1", Up(1)),
    (&[FF], "cuf1", Right(1)),
    (&[SYN], "cud1", Down(1)),
    (&[SUB], "clear", Clear),
    (&[RS], "home", Address(0, 0)),
    (&[US], "nel", NextLine),
    (b"\x1b*", "clear", Clear),
    (b"\x1b+", "clear", Clear),
    (b"\x1b:", "clear", Clear),
    (b"\x1b;", "clear", Clear),
    (b"\x1bT", "el", EraseInLine(Portion::ToEnd)),
    (b"\x1bt", "el", EraseInLine(Portion::ToEnd)),
    (b"\x1bY", "ed", EraseInPage(Portion::ToEnd)),
    (b"\x1by", "ed", EraseInPage(Portion::ToEnd)),
    (b"\x1bE", "il1", InsertLines(1)),
    (b"\x1bR", "dl1", DeleteLines(1)),
    (b"\x1bQ", "ich1", InsertCharacters(1)),
    (b"\x1bW", "dch1", DeleteCharacters(1)),
    (b"\x1bq", "smir", Mode(Mode::Insert, On)),
    (b"\x1br", "rmir", Mode(Mode::Insert, Off)),
    (b"\x1bj", "ri", ReverseIndex),
    (b"\x1bI", "cbt", BackTab(1)),
    (b"\x1b1", "hts", SetTab),
    (b"\x1b2", "ClearTab", ClearTab),
    (b"\x1b3", "tbc", ClearAllTabs),
    (b"\x1b)", "dim", Attributes(Change::add(Attrs::DIM))),
    (b"\x1b(", "EndDim", Attributes(Change::remove(Attrs::DIM))),
    (b"\x1b.0", "civis", Mode(Mode::Cursor, Off)),
    (b"\x1b.1", "cnorm", Mode(Mode::Cursor, On)),
    (b"\x1b.2", "cnorm", Mode(Mode::Cursor, On)),
    (b"\x1b.3", "cnorm", Mode(Mode::Cursor, On)),
    (b"\x1b.4", "cnorm", Mode(Mode::Cursor, On)),
];

const VT52: Table = &[
    (b"\x1bA", "cuu1", Up(1)),
    (b"\x1bB", "cud1", Down(1)),
    (b"\x1bC", "cuf1", Right(1)),
    (b"\x1bD", "cub1", Left(1)),
    (b"\x1bF", "smacs", Mode(Mode::Drawing, On)),
    (b"\x1bG", "rmacs", Mode(Mode::Drawing, Off)),
    (b"\x1bH", "home", Address(0, 0)),
    (b"\x1bI", "ri", ReverseIndex),
    (b"\x1bJ", "ed", EraseInPage(Portion::ToEnd)),
    (b"\x1bK", "el", EraseInLine(Portion::ToEnd)),
    (b"\x1bL", "il1", InsertLines(1)),
    (b"\x1bM", "dl1", DeleteLines(1)),
    (b"\x1b=", "smkx", Nothing),
    (b"\x1b>", "rmkx", Nothing),
];

impl Kin {
    pub fn of(entry: &Entry) -> Self {
        let address = entry.formula("cup").map(|formula| formula.with(&[1, 1]));
        let sample =
            address.or_else(|| ["cuu1", "el", "clear"].into_iter().find_map(|name| entry.plain(name)));
        match *sample.unwrap_or_default() {
            [ESC, b'=', _, _, ..] => Self::Televideo,
            [ESC, b'Y', _, _, ..] => Self::Vt52,
            [ESC, b'[', ..] | [_, ESC, b'[', ..] => Self::X364 { has_c1: false },
            [CSI, ..] => Self::X364 { has_c1: true },
            _ => Self::None,
        }
    }

    pub fn is_x364(self) -> bool {
        matches!(self, Self::X364 { .. })
    }

    /// Adds the relative's sequences, but for those that the entry's own would be mistaken for.
    pub fn add(self, trie: &mut Trie) {
        let own = match self {
            Self::Televideo => TELEVIDEO,
            Self::Vt52 => VT52,
            Self::X364 { .. } | Self::None => &[],
        };
        let mut add = |bytes: &[u8], name, action| {
            if trie.find(bytes).whole.is_none() {
                trie.insert(bytes, Meaning(name, action), bytes.len() > 2);
            }
        };
        EVERY.iter().chain(own).for_each(|&(bytes, name, action)| add(bytes, name, action));
        for code in (b'0'..=b'?').filter(|_| self == Self::Televideo) {
            let (on, every) = (visual(code), visual(b'?'));
            add(&[ESC, b'G', code], "sgr", Attributes(Change { on, ..Change::remove(every - on) }));
        }
    }
}

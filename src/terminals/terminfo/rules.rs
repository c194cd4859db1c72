//! All that the terminal needs of its entry, worked out once.

use super::action::Action::LeaveStatus;
use super::action::Meaning;
use super::drawing::Glyphs;
use super::entry::Entry;
use super::kin::Kin;
use super::trie::Trie;
use super::{builder, keys, x364};
use crate::ascii::{DEL, ESC, strip};
use crate::emulator::KeyInfo;
use crate::terminals::ansi::MediaCopy;

pub struct Rules {
    pub trie: Trie,
    /// What ends text for the status line, which may mean something else outside it.
    pub status_end: Trie,
    pub kin: Kin,
    pub glyphs: Glyphs,
    pub keys: Vec<(KeyInfo, Vec<u8>)>,
    /// A sequence starts with a printable character, as on a Hazeltine.
    pub has_printable_lead: bool,
    /// `xenl`, `bw` and `xmc`.
    pub wraps_late: bool,
    pub wraps_back: bool,
    pub attribute_cells: usize,
    /// `smir` and `rmir` are one sequence.
    pub toggles_insert: bool,
    pub stray_starts: &'static [u8],
    pub print_exits: &'static [&'static [u8]],
    pub entry: Entry,
}

impl Rules {
    pub fn new(entry: &Entry) -> Self {
        let kin = Kin::of(entry);
        let mut trie = builder::sequences(entry, kin);
        let is_free = |&code: &char| {
            let found = trie.find(&[ESC, code as u8]);
            !kin.is_x364() && found.whole.is_none() && !found.may_grow
        };
        let starts: String = "[]P()78".chars().filter(is_free).collect();
        kin.add(&mut trie);
        let mut status_end = Trie::default();
        status_end.insert(&entry.plain("fsl").unwrap_or_default(), Meaning("fsl", LeaveStatus), false);
        Self {
            has_printable_lead: (b' '..DEL).any(|code| trie.starts(code)),
            wraps_late: entry.flag("xenl"),
            wraps_back: entry.flag("bw"),
            toggles_insert: entry.string("smir").is_some() && entry.plain("smir") == entry.plain("rmir"),
            attribute_cells: entry.number("xmc").unwrap_or(0).min(8),
            stray_starts: crate::text::intern(&starts).as_bytes(),
            print_exits: print_exits(entry, kin),
            glyphs: Glyphs::new(entry, kin),
            keys: keys::of(entry),
            entry: entry.clone(),
            trie,
            status_end,
            kin,
        }
    }
}

/// An entry that can end printing costs these few bytes for good.
fn print_exits(entry: &Entry, kin: Kin) -> &'static [&'static [u8]] {
    let standard = kin.is_x364().then_some(MediaCopy::EXITS[0]);
    let own = entry.plain("mc4").map(|bytes| bytes.into_iter().flat_map(x364::seven_bit_form).map(strip));
    own.map(|bytes| &*bytes.collect::<Vec<_>>().leak()).into_iter().chain(standard).collect::<Vec<_>>().leak()
}

//! All that the terminal needs of its entry, worked out once.

use super::colours;
use super::drawing::Glyphs;
use super::entry::Entry;
use super::fallback::{COMMON, Fallback, x364};
use super::keys;
use super::sequences::sequences;
use super::trie::Trie;
use crate::ascii::{DEL, ESC, strip};
use crate::emulator::{KeyInfo, printable_run};
use crate::settings::Switch::Off;
use crate::terminals::vdu::Action::{self, LeaveStatus};
use crate::terminals::vdu::{Meaning, Mode, Overstrike, Traits};

pub struct Rules {
    pub trie: Trie,
    /// What ends text for the status line, which may mean something else outside it.
    pub status_end: Trie,
    pub fallback: Fallback,
    /// The relative can be left the addresses that are off the screen.
    pub shares_addresses: bool,
    pub traits: Traits,
    pub glyphs: Glyphs,
    pub keys: Vec<(KeyInfo, Vec<u8>)>,
    /// A sequence starts with a printable character, as on a Hazeltine.
    has_printable_lead: bool,
    /// SGR 11 is not the way into line drawing, since the entry has another.
    pub ignores_fonts: bool,
    pub stray_starts: Vec<u8>,
    pub print_exits: Vec<Vec<u8>>,
    pub entry: Entry,
}

impl Rules {
    pub fn new(entry: &Entry) -> Self {
        let family = Fallback::of(entry);
        let mut trie = sequences(entry, family);
        let fallback = family.nearest(entry, &trie);
        let is_free = |&code: &char| {
            let found = trie.find(&[ESC, code as u8]);
            found.whole.is_none() && !found.may_grow
        };
        let starts: String = fallback.stray_starts().chars().filter(is_free).collect();
        COMMON.into_iter().for_each(|(code, meaning)| trie.insert(&[code], meaning, false));
        let mut status_end = Trie::default();
        status_end.insert(&entry.plain("fsl").unwrap_or_default(), Meaning("fsl", LeaveStatus), false);
        let (print_exits, glyphs) = (print_exits(entry, fallback, &trie), Glyphs::new(entry, fallback));
        Self {
            has_printable_lead: (b' '..DEL).any(|code| trie.starts(code)),
            shares_addresses: family.addresses_as(entry),
            traits: Traits {
                overstrike: match (entry.flag("os"), entry.flag("ul")) {
                    (true, _) => {
                        Overstrike::Always { space_erases: entry.flag("eo") || entry.string("cup").is_some() }
                    }
                    (_, true) => Overstrike::Underscore,
                    _ => Overstrike::Never,
                },
                wraps_late: entry.flag("xenl"),
                wraps_back: entry.flag("bw"),
                toggles_insert: entry.string("smir").is_some() && entry.plain("smir") == entry.plain("rmir"),
                inserts_twice: !fallback.is_x364()
                    && entry.string("ich1").is_some()
                    && entry.string("smir").is_some(),
                attribute_cells: entry.number("xmc").unwrap_or(0).min(8),
                has_colours: colours::has_any(entry),
                erases_with_background: entry.flag("bce"),
                not_with_colour: colours::not_with_colour(entry),
                least_region: 1,
                line_edits_need_region: fallback.is_x364(),
                line_edits_return: fallback != Fallback::None,
                has_printer: !print_exits.is_empty(),
                drawing: Some(glyphs.by_code.clone()),
                ..Traits::STANDARD
            },
            ignores_fonts: entry.plain("smacs").is_some_and(|bytes| !bytes.ends_with(b"m")),
            stray_starts: starts.into_bytes(),
            print_exits,
            glyphs,
            keys: keys::of(entry, fallback),
            entry: entry.clone(),
            trie,
            status_end,
            fallback,
        }
    }

    /// Whether it has a key that prints the screen, as a VT102 has.
    pub fn prints_screen(&self) -> bool {
        self.fallback.is_x364() && self.entry.string("kprt").is_none()
    }

    /// How many of `bytes`, from the start, are printable and start no sequence.
    #[inline]
    pub fn text_length(&self, bytes: &[u8]) -> usize {
        if self.has_printable_lead {
            bytes.iter().take_while(|&&code| (b' '..DEL).contains(&code) && !self.trie.starts(code)).count()
        } else {
            printable_run(bytes)
        }
    }
}

fn print_exits(entry: &Entry, fallback: Fallback, trie: &Trie) -> Vec<Vec<u8>> {
    let ends_printing = |exit: &&[u8]| {
        let own = trie.find(exit).whole;
        own.is_none_or(|(meaning, _)| matches!(meaning.1, Action::Mode(Mode::Print | Mode::Copy, Off)))
    };
    let standard = fallback.print_exits().iter().copied().filter(ends_printing);
    // An eight-bit control may come as it is, or as ESC and a letter.
    let own = entry
        .plain("mc4")
        .into_iter()
        .flat_map(|bytes| [bytes.iter().copied().flat_map(x364::seven_bit_form).map(strip).collect(), bytes]);
    own.chain(standard.map(<[u8]>::to_vec)).collect()
}

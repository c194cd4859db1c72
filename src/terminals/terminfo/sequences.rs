//! The order in which an entry's capabilities are filed. Of two that are one sequence, the first stays.

use super::builder::{Builder, RARE};
use super::entry::Entry;
use super::fallback::Fallback;
use super::trie::Trie;
use super::{attributes, colours, passed};
use crate::ascii::{CR, LF};

pub fn sequences(entry: &Entry, fallback: Fallback) -> Trie {
    let mut builder = Builder {
        entry,
        fallback,
        trie: Trie::padded_with(entry.inner_padding()),
        colour_cells: colours::cells(entry),
    };
    builder.add_movement();
    builder.add_repeat();
    builder.add_modes();
    attributes::add(&mut builder);
    colours::add(&mut builder);
    for &(name, action) in RARE {
        // A return that ends the status line is still a return elsewhere, although the entry may lack `cr`.
        if !matches!(entry.plain(name).as_deref(), Some([CR | LF])) {
            builder.add_plain(name, action);
        }
    }
    builder.add_margins();
    builder.add_printer();
    builder.add_underline();
    builder.add_texts();
    passed::add(&mut builder);
    builder.trie
}

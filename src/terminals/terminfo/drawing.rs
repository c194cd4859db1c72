//! The line drawing characters of `acsc`.

use std::sync::Arc;

use super::entry::Entry;
use super::fallback::Fallback;
use crate::ascii::DEL;
use crate::screen::Pen;
use crate::terminals::vdu::Drawing;

/// `acsc` names each glyph by its code on a VT100, and a few more by these.
const NAMES: &[u8] = b"+,-.0`afghijklmnopqrstuvwxyz{|}~";
const GLYPHS: &str = "→←↑↓█◆▒°±░␋┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·";

/// What each code shows as while line drawing is on.
pub struct Glyphs {
    pub by_code: Arc<Drawing>,
    /// The entry has no `smacs`: its glyphs have codes of their own, beyond ASCII.
    pub need_no_mode: bool,
}

/// Each glyph that the entry has, and its code.
pub fn pairs(entry: &Entry) -> impl DoubleEndedIterator<Item = (char, u8)> {
    let pairs = entry.string("acsc").unwrap_or_default().as_chunks().0.iter();
    pairs.filter_map(|&[name, code]| {
        Some((GLYPHS.chars().nth(NAMES.iter().position(|&known| known == name)?)?, code))
    })
}

impl Glyphs {
    pub fn new(entry: &Entry, fallback: Fallback) -> Self {
        let mut by_code = [None; 256];
        // Only X3.64 has one set for all: elsewhere the entry's own would be mixed with a stranger's.
        if fallback.is_x364() || pairs(entry).next().is_none() {
            let pen = Pen { charset: fallback.line_drawing(), ..Pen::default() };
            for code in (b' '..DEL).filter(|&code| pen.cell(code).glyph != char::from(code)) {
                by_code[usize::from(code)] = Some(pen.cell(code).glyph);
            }
        }
        // A code that stands in for several glyphs is most likely a line, if it is one of them.
        let (lines, others): (Vec<_>, Vec<_>) =
            pairs(entry).rev().partition(|&(glyph, _)| "─│┌┐└┘├┤┬┴┼".contains(glyph));
        others.into_iter().chain(lines).for_each(|(glyph, code)| by_code[usize::from(code)] = Some(glyph));
        Self { by_code: Arc::new(by_code), need_no_mode: entry.string("smacs").is_none() }
    }

    #[inline]
    pub fn of(&self, code: u8) -> Option<char> {
        self.by_code[usize::from(code)]
    }
}

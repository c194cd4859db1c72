//! Editing a line of text, and choosing from a list that the text filters.

use crate::ascii::{BS, CAN, DEL, ESC, ETX, NAK};
use crate::keyboard::{Code, Press};

const PAGE: usize = 10;
pub const LONGEST_LINE: usize = 200;

pub const ENTER: Code = Code::Char('\r');

pub fn cancels(press: Press) -> bool {
    [ESC, ETX].iter().any(|&code| press.code == Code::Char(code.into()))
}

/// Says whether `press` changed `line`.
pub fn edit(line: &mut String, press: Press) -> bool {
    match press.code {
        Code::Char(typed) if [BS, DEL].map(char::from).contains(&typed) => _ = line.pop(),
        Code::Char(typed) if [NAK, CAN].map(char::from).contains(&typed) => line.clear(),
        Code::Char(typed) | Code::Pad(typed) if !typed.is_control() && line.len() < LONGEST_LINE => {
            line.push(typed)
        }
        _ => return false,
    }
    true
}

#[derive(Default)]
pub struct Picker {
    pub filter: String,
    /// A place among the items that pass the filter.
    pub selected: usize,
}

impl Picker {
    /// The items that have every word of the filter in their name or description, the likeliest first.
    pub fn matches<T, About: AsRef<str>>(
        &self,
        items: impl IntoIterator<Item = T>,
        describe: impl Fn(&T) -> (String, About),
    ) -> Vec<T> {
        let filter = self.filter.to_lowercase();
        let whole = filter.trim().replace(' ', "-");
        let rank = |item: &T| {
            let (name, about) = describe(item);
            let all_in = |text: &str| filter.split_whitespace().all(|word| text.contains(word));
            [
                name == whole,
                name.starts_with(&whole),
                all_in(&name),
                all_in(&format!("{name} {}", about.as_ref().to_lowercase())),
            ]
            .iter()
            .position(|&fits| fits)
        };
        let mut found: Vec<_> = items.into_iter().filter_map(|item| Some((rank(&item)?, item))).collect();
        found.sort_by_key(|(rank, _)| *rank);
        found.into_iter().map(|(_, item)| item).collect()
    }

    /// Moves among `count` items, or edits the filter.
    pub fn press(&mut self, press: Press, count: usize) {
        let selected = match press.code {
            Code::Up => self.selected.checked_sub(1).unwrap_or(usize::MAX),
            Code::Down | Code::Char('\t') => (self.selected + 1) % count.max(1),
            Code::PageUp => self.selected.saturating_sub(PAGE),
            Code::PageDown => self.selected + PAGE,
            Code::Home => 0,
            Code::End => usize::MAX,
            _ if edit(&mut self.filter, press) => 0,
            _ => self.selected,
        };
        self.selected = selected.min(count.saturating_sub(1));
    }
}

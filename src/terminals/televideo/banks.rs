//! A Wyse's four font banks, and its primary and secondary sets.

use super::command::Slot;
use super::relatives::charsets::{MULTINATIONAL, loadable};
use crate::screen::Charset;

#[derive(Clone)]
pub struct Banks {
    /// `None` is the native set, which has the national characters.
    sets: [Option<&'static Charset>; 4],
    /// The banks of the primary and the secondary set, and which is in use once the host has said.
    slots: [usize; 2],
    slot: Option<Slot>,
}

impl Default for Banks {
    fn default() -> Self {
        Self { sets: [None, Some(&MULTINATIONAL), None, Some(&MULTINATIONAL)], slots: [0, 1], slot: None }
    }
}

impl Banks {
    pub fn load(&mut self, bank: usize, set: u8) {
        self.sets[bank] = loadable(set);
        self.slot.get_or_insert(Slot::Primary);
    }

    pub fn choose(&mut self, slot: Slot, bank: usize) {
        self.slots[slot as usize] = bank;
        self.slot.get_or_insert(Slot::Primary);
    }

    pub fn use_set(&mut self, slot: Slot) {
        self.slot = Some(slot);
    }

    /// The set in use, unless it is the native one.
    #[inline]
    pub fn chosen_set(&self) -> Option<&'static Charset> {
        self.slot.and_then(|slot| self.sets[self.slots[slot as usize]])
    }
}

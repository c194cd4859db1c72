//! A Wyse's four font banks, and its primary and secondary sets.

use super::command::Slot;
use super::relatives::charsets::{MULTINATIONAL, loadable};
use crate::screen::Charset;

#[derive(Clone)]
pub struct Banks {
    sets: [&'static Charset; 4],
    /// The banks of the primary and the secondary set, and which is in use once the host has said.
    slots: [usize; 2],
    slot: Option<Slot>,
}

impl Default for Banks {
    fn default() -> Self {
        Self {
            sets: [&Charset::ASCII, &MULTINATIONAL, &Charset::ASCII, &MULTINATIONAL],
            slots: [0, 1],
            slot: None,
        }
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

    #[inline]
    pub fn chosen_set(&self) -> Option<&'static Charset> {
        self.slot.map(|slot| self.sets[self.slots[slot as usize]])
    }
}

//! Pressing keys, some of which act on the session as well as on the terminal.

use super::wire::Origin;
use super::{News, Session};
use crate::emulator::{Cap, Key};

impl Session {
    pub fn press(&mut self, key: Key) {
        self.outlets.record(|| key.into());
        self.press_unrecorded(key);
    }

    /// Presses all of `keys`, or if one cannot be sent, only that one, which tells the user.
    pub fn press_all(&mut self, keys: &[Key]) {
        let unsendable = keys.iter().find(|&&key| self.terminal.cannot_send(key));
        unsendable.map_or(keys, std::slice::from_ref).iter().for_each(|&key| self.press(key));
    }

    pub fn has_room_for(&self, bytes: usize) -> bool {
        self.wire().has_room_for(bytes)
    }

    pub fn press_unrecorded(&mut self, key: Key) {
        if self.job.is_some() {
            if key == Key::Plain(Cap::Unlock) {
                self.stop_draining();
                return self.cancel_transfer();
            }
            return self.outlets.tell(News::KeysDropped);
        }
        if key == Key::Plain(Cap::Unlock) {
            self.cancel_transfer();
        }
        if key == Key::Plain(Cap::Reset) {
            self.halt();
        }
        // NO SCROLL lets go on what Ctrl-S stopped.
        if key == Key::Plain(Cap::Scroll) && self.link().is_output_stopped() && !self.terminal.is_deaf() {
            return self.link_mut().restart_output();
        }
        if matches!(key, Key::Plain(Cap::Reset | Cap::Unlock)) {
            self.link_mut().restart_output();
        }
        self.terminal.press(key, &mut self.outlets.sink(Origin::User));
    }

    /// Gives up what an XOFF, a delay or a slow line holds back, but not what was typed just before.
    fn halt(&mut self) {
        // A failure will show again at the next flush.
        let _ = self.flush();
        self.stop_text("halted by Reset");
        if let count @ 1.. = self.stop_sending() {
            self.outlets.tell(News::Link(format!("Reset halted the transmission; bytes not sent: {count}")));
        }
    }
}

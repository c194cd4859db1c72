//! Enter in a protected form, where it does not do what today's users expect.

use super::App;
use crate::emulator::{Cap, Key};
use crate::link::FormKey;
use crate::live::messages::Messages;

impl App {
    /// The key to press for `key`. The first Enter in a form earns a hint.
    pub(super) fn in_form(&mut self, key: Key) -> Key {
        let terminal = self.session.terminal();
        if !matches!(key, Key::Plain(Cap::Return | Cap::Enter)) || !terminal.in_protect_mode() {
            return key;
        }
        let instead = self.session.link().return_in_form(terminal.screen().cursor.row);
        if instead != Some(FormKey::Send) && !std::mem::replace(&mut self.notices.form_explained, true) {
            self.notices.flash(Messages(&self.keymap).form_keys());
        }
        match instead {
            Some(FormKey::Tab) => Key::Plain(Cap::Tab),
            Some(FormKey::Send) => Key::Plain(Cap::Send),
            None => key,
        }
    }
}

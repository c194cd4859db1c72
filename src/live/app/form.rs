//! Enter in a protected form, where it does not do what today's users expect.

use super::App;
use crate::emulator::{Cap, Key, PROTECT_LAMP};
use crate::link::FormKey;
use crate::live::messages::Messages;

impl App {
    /// The key to press for `key`. The first Enter in a form earns a hint.
    pub(super) fn in_form(&mut self, key: Key) -> Key {
        let terminal = self.session.terminal();
        if !matches!(key, Key::Plain(Cap::Return | Cap::Enter)) || !terminal.lamps().contains(&PROTECT_LAMP) {
            return key;
        }
        let instead = self.session.link().return_in_form(terminal.screen().cursor.row);
        if instead != Some(FormKey::Send) && !std::mem::replace(&mut self.notices.form_explained, true) {
            let messages = Messages(&self.keymap);
            self.notices.flash(if terminal.in_form() {
                messages.form_keys()
            } else {
                messages.hosts_form_keys()
            });
        }
        match instead {
            Some(FormKey::Tab) => Key::Plain(Cap::Tab),
            Some(FormKey::Send) => Key::Plain(Cap::Send),
            None => key,
        }
    }
}

//! Becoming another terminal at the host's command.

use super::{Televideo, relatives};

impl Televideo {
    pub(super) fn change_personality(&mut self, name: &str) {
        if name == self.member.name {
            self.state.protect &= self.member.facts.own_personality_keeps_protect;
        } else if let Some(model) = relatives::personality(name) {
            self.chassis.become_model(model);
        }
    }
}

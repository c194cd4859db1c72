//! The family as the emulator drives it.

use super::command::Command;
use super::keys::Sticky;
use super::state::State;
use super::{Decoder, Televideo, tabs};
use crate::emulator::{
    Chassis, Engine, Input, Key, KeyProgram, NextCommand, OpenString, Prelude, Writing, lit,
};
use crate::screen::{Attrs, Beam};
use crate::settings::{Duplex, Group};

impl Engine for Televideo {
    type Decoder = Decoder;
    type Command<'a> = Command<'a>;

    fn chassis(&self) -> &Chassis {
        &self.chassis
    }

    fn chassis_mut(&mut self) -> &mut Chassis {
        &mut self.chassis
    }

    #[inline(always)]
    fn decode<'a>(&self, decoder: &mut Decoder, input: &mut Input<'a>) -> Option<Command<'a>> {
        if self.state.monitor {
            decoder.monitor(self.member, input)
        } else {
            decoder.next(self.member, self.enhancement(), input)
        }
    }

    #[inline(always)]
    fn apply(&mut self, command: &Command) {
        let before = self.chassis.screen.cursor;
        if self.chassis.typing() {
            self.state.sticky.take_if(|sticky| *sticky == Sticky::LocalEscape);
        }
        match *command {
            Command::Text(text) => self.text(text),
            Command::Padding => {}
            Command::Flow(switch) => {
                self.state.send_waits &= self.chassis.flow.is_stopped();
                self.chassis.hear_flow(switch);
            }
            _ => {
                self.state.has_accent = false;
                let prelude = self.chassis.guesses.follow_with(Prelude::None);
                if let (Prelude::Region, Command::Address { at, .. }) = (prelude, command) {
                    self.weigh_first_address(at.row);
                }
                self.obey(command);
            }
        }
        if self.state.has_double_lines {
            self.chassis.screen.confine_cursor();
        }
        if self.state.protect
            && self.member.facts.leaves_protected.after(command)
            && self.chassis.screen.cell(self.chassis.screen.here()).is_protected()
        {
            self.land_forward(self.chassis.screen.here());
        }
        if self.chassis.screen.cursor.row != before.row {
            self.chassis.screen.follow_cursor();
        }
    }

    fn is_between_commands(&self, decoder: &Decoder) -> bool {
        decoder.is_between_commands() && !self.state.monitor
    }

    fn open_string<'a>(&self, decoder: &'a Decoder) -> Option<OpenString<'a>> {
        decoder.open_text(self.member, self.cols())
    }

    #[inline]
    fn stray_starts(&self) -> &[u8] {
        b"[]"
    }

    fn takes_coordinate(&self, start: u8, code: u8) -> bool {
        let limit = match start {
            _ if !self.member.facts.coordinate_starts.contains(&start) => 0,
            b'[' => self.state.pages.rows().len(),
            _ => self.cols(),
        };
        usize::from(code.wrapping_sub(b' ')) < limit
    }

    fn after_last_cell(&self, command: &Command) -> NextCommand {
        match command {
            Command::Address { .. } => NextCommand::Address,
            Command::Padding
            | Command::VisualAttribute(_)
            | Command::WriteProtect(_)
            | Command::Graphics(_)
            | Command::CursorStyle(_)
            | Command::CharacterAttribute(_)
            | Command::CursorShown
            | Command::Feature(..)
            | Command::UseSet(_)
            | Command::ProtectAttribute { .. } => NextCommand::Looks,
            _ => NextCommand::Other,
        }
    }

    fn end_put_off_wrap(&mut self, wraps: bool) {
        self.state.wrap_due &= wraps;
        self.wrap_unless_late();
    }

    fn writing(&mut self) -> Writing<'_> {
        Writing {
            attrs: &mut self.state.visual,
            wrap_due: self.state.wrap_due,
            protecting: self.state.protect,
        }
    }

    fn print_exits(&self) -> Vec<&[u8]> {
        self.member.print_exits.to_vec()
    }

    fn codes(&self, key: Key) -> Option<Vec<u8>> {
        self.key_codes(key)
    }

    fn press(&mut self, key: Key) {
        self.press_key(key);
    }

    /// The manual names no symbol, so it is the one that says that something was replaced.
    fn garbled(&mut self) {
        self.apply(&Command::Quoted(crate::ascii::SUB));
    }

    fn unblock(&mut self) {
        (self.state.monitor, self.state.sticky) = (false, None);
        self.chassis.screen.look.beam = Beam::On;
        self.state.protect_attribute.remove(Attrs::INVISIBLE);
    }

    fn port_chosen(&mut self) {
        (self.nonvolatile.port, self.factory.port) = (self.chassis.port, self.chassis.port);
    }

    fn preset_tabs(&mut self) {
        self.state.tabs = tabs::presets(&self.chassis);
    }

    fn host_tab_stops(&self) -> Option<Vec<usize>> {
        let tabs = &self.state.tabs;
        (*tabs != tabs::presets(&self.chassis)).then(|| tabs.among(0..self.cols()).collect())
    }

    fn host_program(&self, key: Key) -> Option<KeyProgram> {
        self.keys.host_program(key)
    }

    fn forget_host_program(&mut self, key: Key) {
        self.keys.forget(key);
    }

    fn reset(&mut self) {
        self.options.recall();
        if let Some(options) = &self.saved_options {
            *self.options = options.clone();
        }
        self.chassis.reset(self.chassis.screen.rows(), self.chassis.screen.cols());
        self.adopt(self.nonvolatile.clone());
        self.state = State::new(self.member, &self.chassis);
        if let Some(tabs) = &self.saved_tabs {
            self.state.tabs.clone_from(tabs);
        }
        self.take_up_size();
        self.tell_screen();
    }

    fn setting(&self, name: &str) -> Option<String> {
        self.setup.get(name).or_else(|| self.options.get(name))
    }

    fn configure(&mut self, name: &str, value: &str) {
        let size = self.options.size();
        self.options.choose(name, value);
        if let Some(options) = &mut self.saved_options {
            options.set(name, value);
        }
        if self.options.size() != size {
            self.take_up_size();
        }
        self.setup.set(name, value);
        for configuration in [&mut self.nonvolatile, &mut self.factory] {
            configuration.common.set(name, value);
            configuration.setup.set(name, value);
        }
    }

    fn in_block_mode(&self) -> bool {
        self.setup.block_mode.is_on()
    }

    fn in_protect_mode(&self) -> bool {
        self.state.protect
    }

    fn lamps(&self) -> Vec<&'static str> {
        lit([
            (self.state.insert, "INSERT"),
            (self.state.monitor, "MONITOR"),
            (self.state.graphics, "GRAPHICS"),
            (self.setup.duplex == Duplex::Half, "HDX"),
            (self.state.sticky == Some(Sticky::Funct), "FUNCT"),
            (self.state.sticky == Some(Sticky::LocalEscape), "LOC-ESC"),
            (self.state.pages.current() == 1, "PAGE-2"),
            (self.state.pages.current() == 2, "PAGE-3"),
            (self.state.pages.current() == 3, "PAGE-4"),
        ])
    }

    fn settle(&mut self) {
        self.take_up_handshake();
        self.chassis.scroll_rate = self.setup.scroll_rate.lines_a_second();
        self.show_footer();
        self.show_attributes();
    }
}

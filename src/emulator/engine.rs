//! What one terminal must supply.

use super::{Chassis, Input, Key, KeyProgram, Named, NextCommand, OpenString, SavedKeys};
use crate::screen::Attrs;
use crate::settings::{ColumnList, LineSignal, Value};

/// How text is being written, for the commands that every terminal takes alike.
pub struct Writing<'a> {
    /// The attributes of the next character.
    pub attrs: &'a mut Attrs,
    /// The cursor is still on the character that filled the line.
    pub wrap_due: bool,
    /// Protected cells must not be erased.
    pub protecting: bool,
}

pub trait Engine: Clone + Send {
    /// Where the engine is inside a command. The host and the keyboard each have their own.
    type Decoder: Clone + Default + Send;
    type Command<'a>: Named;

    fn chassis(&self) -> &Chassis;
    fn chassis_mut(&mut self) -> &mut Chassis;

    /// Reads one command. `None` means that the input has run out.
    fn decode<'a>(&self, decoder: &mut Self::Decoder, input: &mut Input<'a>) -> Option<Self::Command<'a>>;
    fn apply(&mut self, command: &Self::Command<'_>);

    /// Whether the next byte starts a command or is text: it is no parameter, and codes are obeyed.
    fn is_between_commands(&self, decoder: &Self::Decoder) -> bool;

    fn open_string<'a>(&self, _decoder: &'a Self::Decoder) -> Option<OpenString<'a>> {
        None
    }

    /// The codes after ESC that may start a stray sequence. An X3.64 terminal has none.
    fn stray_starts(&self) -> &[u8] {
        b""
    }

    /// Whether ESC, `start` and `code` are a cursor address of the terminal's own.
    fn takes_coordinate(&self, _start: u8, _code: u8) -> bool {
        false
    }

    /// Whether `bytes`, which the decoder has left, start with a command that needs no more of them.
    fn is_whole(&self, _bytes: &[u8]) -> bool {
        false
    }

    /// What `command` means for a wrap that [`Chassis::puts_off_wrap`].
    fn after_last_cell(&self, _command: &Self::Command<'_>) -> NextCommand {
        NextCommand::Other
    }

    /// Makes that wrap now, or drops it.
    fn end_put_off_wrap(&mut self, _wraps: bool) {}

    fn writing(&mut self) -> Writing<'_>;

    /// The commands that end transparent print.
    fn print_exits(&self) -> Vec<&[u8]> {
        Vec::new()
    }

    /// What `key` sends as things stand, or `None` if it acts within the terminal.
    fn codes(&self, key: Key) -> Option<Vec<u8>>;

    /// Acts on a key. The keyboard lock and the keys that all models share are already seen to.
    fn press(&mut self, key: Key);

    /// Sends a key's codes, on a terminal that may have to wait for its turn.
    fn transmit(&mut self, bytes: Vec<u8>) {
        self.chassis_mut().send(bytes);
    }

    /// The host's `bytes` have just been obeyed or printed, and may give the terminal that turn.
    fn heard(&mut self, _bytes: &[u8]) {}

    /// Shows that a character came with a parity or framing error.
    fn garbled(&mut self);

    /// Ends the model's own modes that stop or hide output or typing, and keeps the screen.
    fn unblock(&mut self);

    /// The user has changed the port in the chassis.
    fn port_chosen(&mut self) {}

    /// The user is about to put `signal` on the line.
    fn before_signal(&mut self, _signal: LineSignal) {}

    /// The user has opened Set-Up.
    fn enter_set_up(&mut self) {}

    /// Takes up the stops of [`Chassis::preset_tabs`], which the user has changed.
    fn preset_tabs(&mut self) {}

    /// The columns, from 0, that have a tab stop, if the host has changed them from the presets.
    fn host_tab_stops(&self) -> Option<Vec<usize>> {
        None
    }

    /// What the host has put on a function key, in place of the user's or the terminal's own.
    fn host_program(&self, _key: Key) -> Option<KeyProgram> {
        None
    }

    /// Drops that, because the user has changed the key.
    fn forget_host_program(&mut self, _key: Key) {}

    /// As switching the power off and on.
    fn reset(&mut self);

    /// The model's own settings as they stand.
    fn setting(&self, _name: &str) -> Option<String> {
        None
    }

    /// Takes a checked setting from the user, for now and for after a reset.
    fn configure(&mut self, _name: &str, _value: &str) {}

    fn in_block_mode(&self) -> bool {
        false
    }

    /// Whether protected cells are kept from the operator.
    fn in_protect_mode(&self) -> bool {
        false
    }

    /// The model's own modes that are worth a word on the bar.
    fn lamps(&self) -> Vec<&'static str>;

    /// Brings up to date what the display derives from the modes, after each batch of input.
    fn settle(&mut self) {}
}

/// The value of a function key's or the tab stops' setting, if the host has changed what it stands for.
pub fn set_by_host(engine: &impl Engine, name: &str) -> Option<String> {
    match name {
        "tab-stops" => Some(ColumnList(engine.host_tab_stops()?.iter().map(|col| col + 1).collect()).show()),
        // An empty list of stops alone would bring back the even ones.
        "tab-width" => engine.host_tab_stops()?.is_empty().then(|| "0".to_owned()),
        _ => Some(engine.host_program(SavedKeys::key(name)?)?.spelling()),
    }
}

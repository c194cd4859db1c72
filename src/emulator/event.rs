//! What a terminal does to the world outside its screen.

use crate::settings::LineSignal;

/// Takes each event as it happens, so that a few bytes from the host cannot pile up much output.
pub type Sink<'a> = &'a mut dyn FnMut(Event);

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Event {
    /// Bytes for the host.
    Send(Vec<u8>),
    /// Bytes for the printer.
    Print(Vec<u8>),
    /// A print mode has ended, or a page has been printed.
    EndOfJob,
    Bell,
    /// Our own XON or XOFF, which goes before all that waits.
    Handshake(u8),
    Signal(LineSignal),
    Notice(Notice),
}

/// Something that the user should know.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Notice {
    /// The host ordered its own text sent back while `host-readback` is off.
    ReadbackRefused,
    /// A key was pressed while the keyboard is locked.
    KeyboardLocked,
    /// A character was typed that the encoding cannot carry.
    CannotEncode(char),
    /// The host moves the cursor with ANSI sequences, which this terminal lacks.
    WantsAnsi,
    /// The host seems to expect another value of a setting.
    TrySetting { symptom: &'static str, assignment: &'static str },
}

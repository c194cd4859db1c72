//! XON, XOFF and DTR: who may send, and who has been asked to wait, for every link and model.
//!
//! The session says what the line does and the model what it has. All that follows from those is kept here.

use super::{Chassis, Event};
use crate::ascii::{XOFF, XON};
use crate::settings::{Flow, ModemInputs, Switch};

/// What a model does with XON and XOFF, in the modes that it is in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Handshake {
    /// The host's XOFF stops what the terminal sends.
    pub obeys: bool,
    /// The terminal sends XOFF while it cannot take more.
    pub asks: bool,
    /// Ctrl-S and Ctrl-Q act as NO SCROLL does.
    pub keys_hold: bool,
    /// It asks the host to wait while it prints a page.
    pub brackets_prints: bool,
    /// It drops DTR while it cannot take more.
    pub drops_dtr: bool,
}

impl Handshake {
    /// Both ways if the terminal has a handshake `at_all`, which in half duplex it has not.
    pub const fn both_ways(at_all: bool) -> Self {
        Self { obeys: at_all, asks: at_all, keys_hold: false, brackets_prints: false, drops_dtr: false }
    }
}

#[derive(Clone, Debug)]
pub struct FlowControl {
    /// What the line uses. Without XON and XOFF, the host is made to wait by not being read. With no line,
    /// as in `render`, the host's codes are noted and ours have nowhere to go.
    pub line: Option<Flow>,
    pub handshake: Handshake,
    /// The session cannot take more for now, whatever the terminal could.
    pub behind: bool,
    /// The host's modem lines, where the link has any.
    pub modem: Option<ModemInputs>,
    /// The last of the host's codes was XOFF.
    host_sent_xoff: bool,
    /// The last of ours was.
    we_sent_xoff: bool,
}

impl Default for FlowControl {
    fn default() -> Self {
        let handshake = Handshake::both_ways(true);
        Self { line: None, handshake, behind: false, modem: None, host_sent_xoff: false, we_sent_xoff: false }
    }
}

impl FlowControl {
    fn obeys(&self) -> bool {
        self.handshake.obeys && self.line.is_none_or(|line| line == Flow::Xon)
    }

    /// Whether our own XON and XOFF go out.
    pub fn asks(&self) -> bool {
        self.handshake.asks && self.line == Some(Flow::Xon)
    }

    /// Whether an XOFF may come, so that little should be on its way at a time.
    pub fn may_be_stopped(&self) -> bool {
        self.obeys()
    }

    /// Whether the host's XOFF holds what we send.
    pub fn is_stopped(&self) -> bool {
        self.host_sent_xoff && self.obeys()
    }

    pub fn has_stopped_host(&self) -> bool {
        self.we_sent_xoff
    }

    /// Sends again without waiting for the host's XON.
    pub fn resume(&mut self) {
        self.host_sent_xoff = false;
    }

    /// Forgets what was said on a connection that has gone.
    pub fn start_afresh(&mut self) {
        (self.host_sent_xoff, self.we_sent_xoff) = (false, false);
    }

    /// The state of a line that goes on under another model.
    pub fn inherit(&mut self, old: &Self) {
        *self = Self { handshake: self.handshake, ..old.clone() };
    }
}

impl Chassis {
    /// XON or XOFF, which mean nothing when they were typed.
    pub fn hear_flow(&mut self, switch: Switch) {
        if !self.typing() {
            self.flow.host_sent_xoff = switch.is_off() && self.flow.obeys();
        }
    }

    /// Takes the line's own XON and XOFF out of bytes that are meant for the printer.
    pub fn sift_flow(&mut self, bytes: &mut Vec<u8>) {
        if self.flow.line.is_some() && self.flow.obeys() {
            for code in bytes.extract_if(.., |&mut byte| matches!(byte, XON | XOFF)) {
                self.hear_flow((code == XON).into());
            }
        }
    }

    /// Whether the terminal can take no more for now.
    pub fn is_busy(&self) -> bool {
        self.is_deaf() || self.flow.behind
    }

    /// Whether it holds DTR low to say so.
    pub fn drops_dtr(&self) -> bool {
        self.flow.handshake.drops_dtr && self.is_busy()
    }

    /// Sends XOFF or XON if the host does not know how things stand, and so never the same one twice.
    pub fn tell_host(&mut self, printing: bool) {
        let busy = self.is_busy() || (printing && self.flow.handshake.brackets_prints);
        let wait = busy && self.flow.asks();
        if std::mem::replace(&mut self.flow.we_sent_xoff, wait) != wait {
            self.emit(Event::Handshake(if wait { XOFF } else { XON }));
        }
    }

    /// Acts on a typed `code` if it is Ctrl-S or Ctrl-Q and they hold the screen. Says whether it did.
    pub fn holds_by_key(&mut self, code: char) -> bool {
        let ours = self.flow.handshake.keys_hold && !self.typing_stays;
        match u8::try_from(code) {
            Ok(XOFF) if ours && self.flow.asks() => self.hold = true,
            Ok(XON) if ours && self.hold => self.hold = false,
            _ => return false,
        }
        true
    }
}

//! The telnet protocol (RFC 854), with no I/O. It only answers, so it never waits and cannot loop.
//!
//! The crates that we tried lose the data after a doubled IAC, and buffer a subnegotiation without bound.

use super::WindowSize;
use crate::ascii::{CR, LF, NUL};

const IAC: u8 = 255;
const DONT: u8 = 254;
const DO: u8 = 253;
const WONT: u8 = 252;
const WILL: u8 = 251;
const SB: u8 = 250;
const BREAK: u8 = 243;
const SE: u8 = 240;

/// The options of RFCs 856, 857, 858, 1091 and 1073.
const BINARY: u8 = 0;
const ECHO: u8 = 1;
const SUPPRESS_GO_AHEAD: u8 = 3;
const TERMINAL_TYPE: u8 = 24;
const WINDOW_SIZE: u8 = 31;
const IS: u8 = 0;
const SEND: u8 = 1;

const OURS: [u8; 4] = [BINARY, SUPPRESS_GO_AHEAD, TERMINAL_TYPE, WINDOW_SIZE];
const THEIRS: [u8; 3] = [BINARY, ECHO, SUPPRESS_GO_AHEAD];
/// A server that asks without reading gets no more answers than this.
const MOST_UNSENT: usize = 64 * 1024;
/// Only the start of a subnegotiation is kept: the one that we answer has two bytes.
const MOST_KEPT: usize = 3;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum State {
    Data,
    AfterReturn,
    Command,
    Option(u8),
    Subnegotiation,
    SubnegotiationCommand,
}

pub struct Telnet {
    /// The terminal type, and the one that the user gave in its place.
    term: String,
    chosen_term: Option<String>,
    size: WindowSize,
    state: State,
    subnegotiation: Vec<u8>,
    /// The options that are on at our end, and at the server's.
    ours: Vec<u8>,
    theirs: Vec<u8>,
    pub unsent: Vec<u8>,
}

impl Telnet {
    pub fn new(term: &str, chosen_term: Option<String>, size: WindowSize) -> Self {
        let [subnegotiation, ours, theirs, unsent] = Default::default();
        Self {
            term: term.to_owned(),
            chosen_term,
            size,
            state: State::Data,
            subnegotiation,
            ours,
            theirs,
            unsent,
        }
    }

    /// Takes the commands out of `bytes`, and says how many bytes of data are left at its start.
    pub fn decode(&mut self, bytes: &mut [u8]) -> usize {
        let mut count = 0;
        for n in 0..bytes.len() {
            if self.take(bytes[n]) {
                bytes[count] = bytes[n];
                count += 1;
            }
        }
        count
    }

    /// Says whether `byte` is data.
    fn take(&mut self, byte: u8) -> bool {
        let state = std::mem::replace(&mut self.state, State::Data);
        match (state, byte) {
            (State::AfterReturn, NUL) => {}
            (State::Data | State::AfterReturn, IAC) => self.state = State::Command,
            (State::Data | State::AfterReturn, _) | (State::Command, IAC) => {
                if byte == CR && !self.theirs.contains(&BINARY) {
                    self.state = State::AfterReturn;
                }
                return true;
            }
            (State::Option(verb), _) => self.negotiate(verb, byte),
            (State::Subnegotiation, IAC) => self.state = State::SubnegotiationCommand,
            (State::Subnegotiation, _) | (State::SubnegotiationCommand, IAC) => {
                self.subnegotiation.extend((self.subnegotiation.len() < MOST_KEPT).then_some(byte));
                self.state = State::Subnegotiation;
            }
            (State::SubnegotiationCommand, SE)
                if self.subnegotiation == [TERMINAL_TYPE, SEND] && self.ours.contains(&TERMINAL_TYPE) =>
            {
                let term = self.chosen_term.as_ref().unwrap_or(&self.term);
                self.subnegotiate(TERMINAL_TYPE, &[&[IS], term.as_bytes()].concat());
            }
            (_, WILL..=DONT) => self.state = State::Option(byte),
            (_, SB) => {
                self.subnegotiation.clear();
                self.state = State::Subnegotiation;
            }
            _ => {}
        }
        false
    }

    /// Answers only a request that would change something.
    fn negotiate(&mut self, verb: u8, option: u8) {
        let (enabled, supported, yes, no) = match verb {
            DO | DONT => (&mut self.ours, &OURS[..], WILL, WONT),
            _ => (&mut self.theirs, &THEIRS[..], DO, DONT),
        };
        let wanted = matches!(verb, DO | WILL);
        if wanted == enabled.contains(&option) {
            return;
        }
        let agreed = wanted && supported.contains(&option);
        enabled.retain(|&other| other != option);
        enabled.extend(agreed.then_some(option));
        self.command(&[IAC, if agreed { yes } else { no }, option]);
        if (verb, option) == (DO, WINDOW_SIZE) {
            self.resize(self.size);
        }
    }

    fn command(&mut self, bytes: &[u8]) {
        if self.unsent.len() < MOST_UNSENT {
            self.unsent.extend(bytes);
        }
    }

    fn subnegotiate(&mut self, option: u8, data: &[u8]) {
        let escaped: Vec<_> =
            data.iter().flat_map(|&byte| std::iter::repeat_n(byte, 1 + usize::from(byte == IAC))).collect();
        self.command(&[&[IAC, SB, option], &escaped[..], &[IAC, SE]].concat());
    }

    pub fn resize(&mut self, size: WindowSize) {
        self.size = size;
        if self.ours.contains(&WINDOW_SIZE) {
            self.subnegotiate(WINDOW_SIZE, &[size.cols.to_be_bytes(), size.rows.to_be_bytes()].concat());
        }
    }

    /// Only the server may ask for the terminal type (RFC 1091), so it learns of this when it next does.
    pub fn model_changed(&mut self, term: &str) {
        term.clone_into(&mut self.term);
    }

    pub fn send_break(&mut self) {
        self.command(&[IAC, BREAK]);
    }

    /// Queues data for the server.
    pub fn encode(&mut self, bytes: &[u8]) {
        for (n, &byte) in bytes.iter().enumerate() {
            match byte {
                IAC => self.unsent.extend([IAC, IAC]),
                CR if !self.ours.contains(&BINARY) && bytes.get(n + 1) != Some(&LF) => {
                    self.unsent.extend([CR, NUL])
                }
                _ => self.unsent.push(byte),
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The data that comes of `from_server` a byte at a time, and all that is sent once `typed` is.
    fn exchange(from_server: &[u8], typed: &[u8]) -> (Vec<u8>, Vec<u8>) {
        let mut telnet = Telnet::new("vi200", None, WindowSize { cols: 80, rows: 24 });
        let data = from_server.iter().copied().filter(|&byte| telnet.decode(&mut [byte]) == 1).collect();
        telnet.encode(typed);
        (data, telnet.unsent)
    }

    #[test]
    fn line_mode_is_refused_and_the_rest_accepted() {
        let (data, sent) = exchange(b"\xff\xfb\x22\xff\xfb\x03\xff\xfb\x01\xff\xfb\0\xff\xfd\0", b"\r");
        assert_eq!(
            (&data[..], &sent[..]),
            (&b""[..], &b"\xff\xfe\x22\xff\xfd\x03\xff\xfd\x01\xff\xfd\0\xff\xfb\0\r"[..])
        );
    }

    #[test]
    fn the_terminal_type_follows_the_model_unless_the_user_chose_one() {
        for (chosen, given) in [(None, "\0tvi924"), (Some("vt52".to_owned()), "\0vt52")] {
            let mut telnet = Telnet::new("vi200", chosen, WindowSize { cols: 80, rows: 24 });
            telnet.model_changed("tvi924");
            telnet.decode(&mut [IAC, DO, TERMINAL_TYPE, IAC, SB, TERMINAL_TYPE, SEND, IAC, SE]);
            assert!(telnet.unsent.ends_with(&[given.as_bytes(), &[IAC, SE]].concat()));
        }
    }

    #[test]
    fn what_changes_nothing_gets_no_answer() {
        assert_eq!(
            exchange(b"\xff\xfb\x01\xff\xfb\x01\xff\xfe\x22\xff\xfc\x22\xff\xfc\x01", b"").1,
            b"\xff\xfd\x01\xff\xfe\x01"
        );
    }

    #[test]
    fn iac_is_doubled_and_a_bare_return_has_a_nul_both_ways() {
        assert_eq!(
            exchange(b"a\xff\xffb\r\0\0\xff\xf2c", b"\xff\r\r\n"),
            (b"a\xffb\r\0c".to_vec(), b"\xff\xff\r\0\r\n".to_vec())
        );
    }

    #[test]
    fn the_terminal_type_and_window_size_are_given_on_request() {
        let (_, sent) = exchange(b"\xff\xfd\x18\xff\xfa\x18\x01\xff\xf0\xff\xfd\x1f", b"");
        assert_eq!(
            sent,
            b"\xff\xfb\x18\xff\xfa\x18\0vi200\xff\xf0\xff\xfb\x1f\xff\xfa\x1f\0\x50\0\x18\xff\xf0"
        );
    }
}

//! The telnet protocol (RFC 854), with no I/O. It asks only for a remote port and for a transfer,
//! never in reply, so it cannot loop.
//!
//! The crates that we tried lose the data after a doubled IAC, and buffer a subnegotiation without bound.

mod binary;
mod com_port;
#[cfg(test)]
mod tests;

use self::com_port::{COM_PORT, ComPort};
use super::WindowSize;
use crate::ascii::{CR, LF, NUL};
use crate::settings::{Flow, LineSignal, ModemLine, ModemOutputs, Port, Switch};

const IAC: u8 = 255;
const DONT: u8 = 254;
const DO: u8 = 253;
const WONT: u8 = 252;
const WILL: u8 = 251;
const SB: u8 = 250;
const ARE_YOU_THERE: u8 = 246;
const ABORT_OUTPUT: u8 = 245;
const INTERRUPT_PROCESS: u8 = 244;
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
/// Only the start of a subnegotiation is kept: the longest that we read has six bytes.
const MOST_KEPT: usize = 7;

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
    /// Our requests that have had no answer: the verb and the option.
    asked: Vec<(u8, u8)>,
    /// During a transfer, the verbs with which we asked for binary.
    transfer: Option<Vec<u8>>,
    com_port: Option<ComPort>,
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
            asked: Vec::new(),
            transfer: None,
            com_port: None,
            unsent,
        }
    }

    /// The same, for a server that has a serial port to set (RFC 2217).
    pub fn with_port(self, port: Port, flow: Flow, outputs: ModemOutputs) -> Self {
        Self { com_port: Some(ComPort::new(port, flow, outputs)), ..self }
    }

    /// Begins a connection, and forgets all that was agreed on the last.
    pub fn start(&mut self) {
        let com_port = self.com_port.take();
        *self = Self { com_port, ..Self::new(&self.term, self.chosen_term.clone(), self.size) };
        if self.com_port.is_some() {
            for (verb, option) in [(WILL, BINARY), (DO, BINARY), (WILL, COM_PORT)] {
                self.ask(verb, option);
            }
        }
    }

    fn ask(&mut self, verb: u8, option: u8) {
        self.asked.push((verb, option));
        self.command(&[IAC, verb, option]);
    }

    pub fn com_port(&self) -> Option<&ComPort> {
        self.com_port.as_ref()
    }

    /// Whether the server lets us set its port.
    pub fn controls_port(&self) -> bool {
        self.ours.contains(&COM_PORT)
    }

    pub fn is_port_refused(&self) -> bool {
        self.com_port.is_some() && !self.controls_port() && !self.asked.contains(&(WILL, COM_PORT))
    }

    pub fn set_port(&mut self, port: Port, flow: Flow) {
        if let Some(com_port) = &mut self.com_port {
            com_port.set_port(port, flow);
            self.send_settings();
        }
    }

    pub fn set_modem_line(&mut self, line: ModemLine, level: Switch) {
        let request = self.com_port.as_mut().map(|com_port| com_port.set_line(line, level));
        if let Some(request) = request.filter(|_| self.controls_port()) {
            self.subnegotiate(COM_PORT, &request);
        }
    }

    fn send_settings(&mut self) {
        if self.controls_port() {
            for request in self.com_port.as_mut().map(ComPort::ask).unwrap_or_default() {
                self.subnegotiate(COM_PORT, &request);
            }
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
            (State::SubnegotiationCommand, SE) => {
                if let (Some(com_port), [COM_PORT, answer @ ..]) =
                    (&mut self.com_port, &self.subnegotiation[..])
                {
                    com_port.hear(answer);
                }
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
        let oldest = self.asked.iter().position(|request| [(yes, option), (no, option)].contains(request));
        let is_answer = oldest.is_some_and(|oldest| self.asked.remove(oldest).0 == yes || !wanted);
        if wanted == enabled.contains(&option) {
            return;
        }
        let agreed =
            wanted && (supported.contains(&option) || (option == COM_PORT && self.com_port.is_some()));
        enabled.retain(|&other| other != option);
        enabled.extend(agreed.then_some(option));
        if !is_answer {
            self.command(&[IAC, if agreed { yes } else { no }, option]);
        }
        match (verb, option) {
            (DO, WINDOW_SIZE) => self.resize(self.size),
            (DO, COM_PORT) => {
                self.send_settings();
                for request in self.com_port.as_mut().map(ComPort::start).unwrap_or_default() {
                    self.subnegotiate(COM_PORT, &request);
                }
            }
            _ => {}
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

    /// Starts a signal, or ends it. Only a remote port's have a length.
    pub fn signal(&mut self, signal: LineSignal, switch: Switch) {
        if !signal.is_telnets()
            && let Some(request) = self.com_port.as_mut().map(|com_port| com_port.set_break(switch))
        {
            return self.subnegotiate(COM_PORT, &request);
        }
        let command = match (signal, switch) {
            (_, Switch::Off) | (LineSignal::Disconnect, _) => return,
            (LineSignal::Break | LineSignal::LongBreak, _) => BREAK,
            (LineSignal::InterruptProcess, _) => INTERRUPT_PROCESS,
            (LineSignal::AbortOutput, _) => ABORT_OUTPUT,
            (LineSignal::AreYouThere, _) => ARE_YOU_THERE,
        };
        self.command(&[IAC, command]);
    }

    /// Queues data for the server.
    pub fn encode(&mut self, bytes: &[u8]) {
        // Servers turn CR LF into one byte, so a file's CR is always sent as a bare one.
        let is_file = self.transfer.is_some();
        for (n, &byte) in bytes.iter().enumerate() {
            match byte {
                IAC => self.unsent.extend([IAC, IAC]),
                CR if !self.ours.contains(&BINARY) && (is_file || bytes.get(n + 1) != Some(&LF)) => {
                    self.unsent.extend([CR, NUL])
                }
                _ => self.unsent.push(byte),
            }
        }
    }
}

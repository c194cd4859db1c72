//! A TCP connection, bare or with telnet over it, which can be made again when it is lost.

mod address;
mod attempt;
mod socket;
#[cfg(test)]
mod tests;

use std::os::fd::{AsFd, BorrowedFd};
use std::time::{Duration, Instant};

use anyhow::{Result, bail};

pub use self::address::Address;
use self::address::Whereabouts;
use self::attempt::{Attempt, Connection, PORT_REFUSED, Progress, Unreachable};
use super::pause::Pause;
use super::{Ending, Link, Received, Telnet, WindowSize, cause, no_such_line, would_block};
use crate::settings::{Flow, LineSignal, ModemLine, ModemStatus, Port, Switch};

/// The most that is encoded for telnet at a time.
const LONGEST_SEND: usize = 4096;
/// How often an attempt is looked at: at the start, and while there is a screen to serve.
const FIRST_STEP: Duration = Duration::from_millis(2);
const STEP: Duration = Duration::from_millis(25);

enum State {
    Up(Connection),
    Down { why: String, attempt: Option<Attempt>, next_step: Instant },
    Ended(Ending),
}

pub struct Network {
    address: Address,
    whereabouts: Whereabouts,
    state: State,
    telnet: Option<Telnet>,
    reconnects: bool,
    pause: Pause,
    hung_up: bool,
    /// How many bytes earlier connections took and never sent.
    stranded: usize,
}

impl Network {
    /// Waits for the first attempt. If the link `reconnects`, a host that is not up yet is tried again.
    pub fn connect(address: Address, mut telnet: Option<Telnet>, reconnects: bool) -> Result<Self> {
        let mut whereabouts = Whereabouts::find(&address)?;
        let mut progress = Attempt::new(whereabouts.latest()).map(Progress::Pending);
        let state = loop {
            match progress {
                Ok(Progress::Made(connection)) => break State::Up(connection),
                Ok(Progress::Pending(attempt)) => progress = attempt.advance(telnet.as_mut()),
                Err(error) if reconnects && error.is::<Unreachable>() => {
                    break State::Down { why: error.to_string(), attempt: None, next_step: Instant::now() };
                }
                Err(error) => return Err(error.context(format!("cannot connect to {address}"))),
            }
            if matches!(progress, Ok(Progress::Pending(_))) {
                std::thread::sleep(FIRST_STEP);
            }
        };
        Ok(Self {
            address,
            whereabouts,
            state,
            telnet,
            reconnects,
            pause: Pause::default(),
            hung_up: false,
            stranded: 0,
        })
    }

    fn connection(&self) -> Option<&Connection> {
        if let State::Up(connection) = &self.state { Some(connection) } else { None }
    }

    /// The connection has failed, or else been closed.
    fn lose(&mut self, failure: Option<String>) -> Received {
        self.stranded = self.lost() + self.in_flight();
        if self.reconnects && !self.hung_up {
            self.rest(failure.unwrap_or_else(|| "connection closed".to_owned()));
            return Received::Nothing;
        }
        let (status, message) = match failure {
            _ if self.hung_up => (0, format!("the terminal hung up on {}", self.address)),
            Some(why) => (1, format!("the connection to {} was lost: {why}", self.address)),
            None => (0, format!("connection closed by {}", self.address)),
        };
        let ending = Ending { status, message: Some(message) };
        self.state = State::Ended(ending.clone());
        Received::Ended(ending)
    }

    fn rest(&mut self, why: String) {
        let next_step = self.pause.end(self.connection().map(|connection| connection.since));
        self.state = State::Down { why, attempt: None, next_step };
        self.whereabouts.refresh(&self.address);
    }

    /// Takes the next step towards a new connection, if it is due.
    fn reconnect(&mut self) -> Received {
        if let State::Down { attempt, next_step, .. } = &mut self.state
            && *next_step <= Instant::now()
        {
            let begun = attempt.take().map_or_else(|| Attempt::new(self.whereabouts.latest()), Ok);
            match begun.and_then(|attempt| attempt.advance(self.telnet.as_mut())) {
                Ok(Progress::Made(connection)) => {
                    self.state = State::Up(connection);
                    return Received::Reconnected;
                }
                Ok(Progress::Pending(pending)) => {
                    (*attempt, *next_step) = (Some(pending), Instant::now() + STEP)
                }
                Err(error) => self.rest(error.to_string()),
            }
        }
        Received::Nothing
    }
}

impl Link for Network {
    fn fd(&self) -> Option<BorrowedFd<'_>> {
        self.connection().map(|connection| connection.socket.as_fd())
    }

    fn wake_at(&self) -> Option<Instant> {
        match &self.state {
            State::Up(connection) => (!connection.early.is_empty()).then(Instant::now),
            State::Down { next_step, .. } => Some(*next_step),
            State::Ended(_) => None,
        }
    }

    fn receive(&mut self, buffer: &mut [u8]) -> Result<Received> {
        let Connection { socket, early, .. } = match &mut self.state {
            State::Up(connection) => connection,
            State::Down { .. } => return Ok(self.reconnect()),
            State::Ended(ending) => return Ok(Received::Ended(ending.clone())),
        };
        if let count @ 1.. = early.len().min(buffer.len()) {
            buffer[..count].copy_from_slice(early.drain(..count).as_slice());
            return Ok(Received::Bytes(count));
        }
        Ok(match (socket.read(buffer), &mut self.telnet) {
            (Ok(0), _) => self.lose(None),
            (Ok(count), None) => Received::Bytes(count),
            (Ok(count), Some(telnet)) => {
                let data = telnet.decode(&mut buffer[..count]);
                if telnet.is_port_refused() {
                    return Ok(self.lose(Some(PORT_REFUSED.to_owned())));
                }
                // A Synch cancels the data before it, but not the commands (RFC 854).
                Received::Bytes(if socket.is_urgent() { 0 } else { data })
            }
            (Err(error), _) if would_block(&error) && !self.hung_up => Received::Nothing,
            (Err(error), _) => self.lose(Some(cause(&error))),
        })
    }

    fn send(&mut self, bytes: &[u8]) -> Result<usize> {
        let fitting = bytes
            .get(LONGEST_SEND..)
            .map_or(bytes.len(), |rest| bytes.len().min(LONGEST_SEND + self.indivisible(rest)));
        let State::Up(Connection { socket, .. }) = &mut self.state else { return Ok(bytes.len()) };
        let Some(telnet) = &mut self.telnet else { return Ok(socket.write(bytes)) };
        let taken = if telnet.unsent.len() < LONGEST_SEND { fitting } else { 0 };
        telnet.encode(&bytes[..taken]);
        telnet.unsent.drain(..socket.write(&telnet.unsent));
        Ok(taken)
    }

    /// To telnet, CR LF is one character (RFC 854).
    fn indivisible(&self, bytes: &[u8]) -> usize {
        1 + usize::from(self.telnet.is_some() && bytes.starts_with(b"\r\n"))
    }

    fn is_sending(&self) -> bool {
        self.connection().is_some() && self.telnet.as_ref().is_some_and(|telnet| !telnet.unsent.is_empty())
    }

    fn in_flight(&self) -> usize {
        let encoded = self.telnet.as_ref().map_or(0, |telnet| telnet.unsent.len());
        self.connection().map_or(0, |connection| encoded + connection.socket.watch_queue())
    }

    fn keeps_its_speed(&self) -> bool {
        self.has_port()
    }

    fn lost(&self) -> usize {
        self.stranded + self.connection().map_or(0, |connection| connection.socket.refused)
    }

    fn resize(&mut self, size: WindowSize) {
        self.telnet.iter_mut().for_each(|telnet| telnet.resize(size));
    }

    fn model_changed(&mut self, _: &str, term: &str) {
        self.telnet.iter_mut().for_each(|telnet| telnet.model_changed(term));
    }

    fn place(&self) -> Option<String> {
        Some(self.address.to_string())
    }

    fn has_port(&self) -> bool {
        self.telnet.as_ref().is_some_and(|telnet| telnet.com_port().is_some())
    }

    fn set_binary(&mut self, switch: Switch) {
        self.telnet.iter_mut().for_each(|telnet| telnet.set_binary(switch));
    }

    fn is_negotiating(&self) -> bool {
        self.telnet.as_ref().is_some_and(Telnet::is_negotiating)
    }

    fn spoils_controls(&self) -> bool {
        self.telnet.as_ref().is_some_and(|telnet| !telnet.receives_binary())
    }

    fn is_telnet(&self) -> bool {
        self.telnet.is_some()
    }

    fn outage(&self) -> Option<&str> {
        if let State::Down { why, .. } = &self.state { Some(why) } else { None }
    }

    fn set_port(&mut self, port: Port, flow: Flow) -> Result<()> {
        self.telnet.iter_mut().for_each(|telnet| telnet.set_port(port, flow));
        Ok(())
    }

    fn signal(&mut self, signal: LineSignal, switch: Switch) -> Result<()> {
        let State::Up(connection) = &self.state else { bail!("not connected") };
        match &mut self.telnet {
            _ if signal == LineSignal::Disconnect => {
                self.hung_up = true;
                connection.socket.hang_up();
            }
            None => bail!("bare TCP has no break (--telnet has)"),
            Some(telnet) => telnet.signal(signal, switch),
        }
        Ok(())
    }

    fn set_modem_line(&mut self, line: ModemLine, level: Switch) -> Result<()> {
        let telnet = self.telnet.as_mut().filter(|telnet| telnet.com_port().is_some());
        telnet.map(|telnet| telnet.set_modem_line(line, level)).ok_or_else(|| no_such_line(line))
    }

    fn modem_status(&self) -> Option<ModemStatus> {
        self.connection().and(self.telnet.as_ref()?.com_port()).map(|port| port.status())
    }

    fn trouble(&self) -> Option<String> {
        if let Some(why) = self.outage() {
            return Some(format!("Reconnecting, typing is dropped: {why}"));
        }
        Some(format!("The server's port has {}", self.telnet.as_ref()?.com_port()?.differences()?))
    }
}

//! A TCP connection, bare or with telnet over it.

use std::io::{self, Read, Write};
use std::net::{Shutdown, TcpStream, ToSocketAddrs};
use std::os::fd::{AsFd, BorrowedFd};
use std::time::Duration;

use anyhow::{Context, Result, anyhow, bail};
use nix::poll::{PollFd, PollFlags, PollTimeout, poll};
use nix::sys::socket::{setsockopt, sockopt};

use super::{Ending, Link, Received, Telnet, WindowSize, cause, would_block};
use crate::settings::{LineSignal, Switch};

const CONNECT_WAIT: Duration = Duration::from_secs(10);
/// The most that is encoded for telnet at a time.
const LONGEST_SEND: usize = 4096;

#[derive(Clone, Debug)]
pub struct Address {
    host: String,
    port: u16,
}

impl Address {
    /// Reads `HOST`, `HOST:PORT` or `[IPV6]:PORT`.
    pub fn parse(text: &str, default_port: Option<u16>) -> Result<Self> {
        let (host, port) = match text
            .rsplit_once(':')
            .filter(|(host, _)| !host.contains(':') || host.ends_with(']'))
        {
            Some((host, port)) => (
                host,
                port.parse().ok().filter(|&port| port > 0).context("the port is a number from 1 to 65535")?,
            ),
            None => (text, default_port.context("give a port too, as HOST:PORT")?),
        };
        anyhow::ensure!(!host.is_empty(), "give a host");
        Ok(Self { host: host.trim_matches(['[', ']']).to_owned(), port })
    }
}

impl std::fmt::Display for Address {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        let Self { host, port } = self;
        if host.contains(':') { write!(f, "[{host}]:{port}") } else { write!(f, "{host}:{port}") }
    }
}

pub struct Network {
    address: Address,
    stream: TcpStream,
    telnet: Option<Telnet>,
    hung_up: bool,
}

impl Network {
    pub fn connect(address: Address, telnet: Option<Telnet>) -> Result<Self> {
        let found = (address.host.as_str(), address.port).to_socket_addrs();
        let mut outcome = Err(io::ErrorKind::NotFound.into());
        for candidate in
            found.map_err(|error| anyhow!("cannot find the host {}: {}", address.host, cause(&error)))?
        {
            outcome = outcome.or_else(|_| TcpStream::connect_timeout(&candidate, CONNECT_WAIT));
        }
        let stream = outcome.map_err(|error| anyhow!("cannot connect to {address}: {}", cause(&error)))?;
        stream.set_nonblocking(true)?;
        stream.set_nodelay(true)?;
        setsockopt(&stream, sockopt::KeepAlive, &true)?;
        // Telnet's Synch marks a byte of a command as urgent, and it must stay in its place.
        setsockopt(&stream, sockopt::OobInline, &true)?;
        Ok(Self { address, stream, telnet, hung_up: false })
    }
}

/// A failure to write is left for the next read to report, after the host's last words.
fn write(mut stream: &TcpStream, bytes: &[u8]) -> usize {
    stream.write(bytes).unwrap_or_else(|error| if would_block(&error) { 0 } else { bytes.len() })
}

/// Whether urgent data waits. A read stops short of it, so all that was just read came before it.
fn is_urgent(stream: &TcpStream) -> bool {
    let mut watched = [PollFd::new(stream.as_fd(), PollFlags::POLLPRI)];
    poll(&mut watched, PollTimeout::ZERO).is_ok()
        && watched[0].revents().is_some_and(|events| events.contains(PollFlags::POLLPRI))
}

impl Link for Network {
    fn fd(&self) -> Option<BorrowedFd<'_>> {
        Some(self.stream.as_fd())
    }

    fn receive(&mut self, buffer: &mut [u8]) -> Result<Received> {
        let (status, message) = match self.stream.read(buffer) {
            Ok(count @ 1..) => {
                let Some(telnet) = &mut self.telnet else { return Ok(Received::Bytes(count)) };
                let data = telnet.decode(&mut buffer[..count]);
                // A Synch cancels the data before it, but not the commands (RFC 854).
                return Ok(Received::Bytes(if is_urgent(&self.stream) { 0 } else { data }));
            }
            _ if self.hung_up => (0, format!("the terminal hung up on {}", self.address)),
            Err(error) if would_block(&error) => return Ok(Received::Nothing),
            Err(error) if error.kind() != io::ErrorKind::ConnectionReset => {
                (1, format!("the connection to {} was lost: {}", self.address, cause(&error)))
            }
            _ => (0, format!("connection closed by {}", self.address)),
        };
        Ok(Received::Ended(Ending { status, message: Some(message) }))
    }

    fn send(&mut self, bytes: &[u8]) -> Result<usize> {
        let fitting = bytes
            .get(LONGEST_SEND..)
            .map_or(bytes.len(), |rest| bytes.len().min(LONGEST_SEND + self.indivisible(rest)));
        let Some(telnet) = &mut self.telnet else { return Ok(write(&self.stream, bytes)) };
        let taken = if telnet.unsent.len() < LONGEST_SEND { fitting } else { 0 };
        telnet.encode(&bytes[..taken]);
        telnet.unsent.drain(..write(&self.stream, &telnet.unsent));
        Ok(taken)
    }

    /// To telnet, CR LF is one character (RFC 854).
    fn indivisible(&self, bytes: &[u8]) -> usize {
        1 + usize::from(self.telnet.is_some() && bytes.starts_with(b"\r\n"))
    }

    fn is_sending(&self) -> bool {
        self.telnet.as_ref().is_some_and(|telnet| !telnet.unsent.is_empty())
    }

    fn resize(&mut self, size: WindowSize) {
        self.telnet.iter_mut().for_each(|telnet| telnet.resize(size));
    }

    fn model_changed(&mut self, _: &str, term: &str) {
        self.telnet.iter_mut().for_each(|telnet| telnet.model_changed(term));
    }

    fn signal(&mut self, signal: LineSignal, switch: Switch) -> Result<()> {
        match (&mut self.telnet, signal, switch) {
            (_, LineSignal::Disconnect, _) => {
                self.hung_up = true;
                // It fails only if the connection has gone already.
                let _ = self.stream.shutdown(Shutdown::Both);
            }
            (None, ..) => bail!("bare TCP has no break (--telnet has)"),
            (Some(telnet), _, Switch::On) => telnet.send_break(),
            _ => {}
        }
        Ok(())
    }
}

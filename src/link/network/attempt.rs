//! One try at connecting, in steps that never block: each address in turn, then a remote port's settings.

use std::collections::VecDeque;
use std::io::{self, ErrorKind};
use std::net::SocketAddr;
use std::time::{Duration, Instant};

use anyhow::{Result, bail, ensure};

use super::socket::Socket;
use crate::link::{Telnet, cause, would_block};

const CONNECT_WAIT: Duration = Duration::from_secs(10);
const AGREEMENT_WAIT: Duration = Duration::from_secs(5);
/// Some servers do not answer every setting.
const SETTINGS_WAIT: Duration = Duration::from_secs(1);
pub const PORT_REFUSED: &str = "the server refuses RFC 2217 (try --telnet)";

/// No address took the connection, for this cause.
#[derive(Debug)]
pub struct Unreachable(String);

impl std::fmt::Display for Unreachable {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for Unreachable {}

pub struct Connection {
    pub socket: Socket,
    /// What the host said while its port was being set.
    pub early: Vec<u8>,
    pub since: Instant,
}

pub enum Progress {
    Pending(Attempt),
    Made(Connection),
}

pub struct Attempt {
    connection: Connection,
    untried: VecDeque<SocketAddr>,
    is_connected: bool,
}

impl Attempt {
    pub fn new(candidates: &[SocketAddr]) -> Result<Self> {
        Self::dial(candidates.iter().copied().collect(), ErrorKind::NotFound.into())
    }

    fn dial(mut untried: VecDeque<SocketAddr>, last_failure: io::Error) -> Result<Self> {
        match untried.pop_front().map(Socket::dial) {
            None => bail!(Unreachable(cause(&last_failure))),
            Some(Err(error)) => Self::dial(untried, error),
            Some(Ok(socket)) => {
                let connection = Connection { socket, early: Vec::new(), since: Instant::now() };
                Ok(Self { connection, untried, is_connected: false })
            }
        }
    }

    pub fn advance(mut self, mut telnet: Option<&mut Telnet>) -> Result<Progress> {
        if !self.is_connected {
            let failure = match self.connection.socket.is_connected() {
                Ok(true) => None,
                Ok(false) if self.connection.since.elapsed() < CONNECT_WAIT => {
                    return Ok(Progress::Pending(self));
                }
                Ok(false) => Some(io::Error::new(ErrorKind::TimedOut, "connection timed out")),
                Err(error) => Some(error),
            };
            if let Some(failure) = failure {
                return Self::dial(self.untried, failure).map(Progress::Pending);
            }
            (self.is_connected, self.connection.since) = (true, Instant::now());
            telnet.iter_mut().for_each(|telnet| telnet.start());
        }
        let is_ready = match telnet.filter(|telnet| telnet.com_port().is_some()) {
            Some(telnet) => self.set_up_port(telnet)?,
            None => true,
        };
        Ok(if is_ready { Progress::Made(self.connection) } else { Progress::Pending(self) })
    }

    /// Says whether it is done. Until then nothing is typed, since it would go at the wrong speed.
    fn set_up_port(&mut self, telnet: &mut Telnet) -> Result<bool> {
        let Connection { socket, early, since } = &mut self.connection;
        // One read a step and a limit on the time also bound what is kept.
        let mut buffer = [0; 4096];
        match socket.read(&mut buffer) {
            Ok(0) if telnet.controls_port() => return Ok(true),
            Ok(0) => {
                let said = String::from_utf8_lossy(early);
                let said: String = said.trim().chars().filter(|c| !c.is_control()).take(80).collect();
                let colon = if said.is_empty() { "" } else { ": " };
                bail!("the server closed before it agreed to RFC 2217{colon}{said}")
            }
            Ok(count) => {
                let data = telnet.decode(&mut buffer[..count]);
                early.extend(&buffer[..data]);
            }
            Err(error) => ensure!(would_block(&error), cause(&error)),
        }
        telnet.unsent.drain(..socket.write(&telnet.unsent));
        ensure!(!telnet.is_port_refused(), PORT_REFUSED);
        if !telnet.controls_port() {
            ensure!(since.elapsed() < AGREEMENT_WAIT, "the server does not answer RFC 2217 (try --tcp)");
            return Ok(false);
        }
        Ok(telnet.com_port().is_some_and(|port| port.is_answered()) || since.elapsed() > SETTINGS_WAIT)
    }
}

#[cfg(test)]
mod tests {
    use std::io::Write;
    use std::net::{Shutdown, TcpStream};

    use nix::poll::PollFlags;

    use super::*;
    #[cfg(target_os = "linux")]
    use crate::link::network::tests::not_up_yet;
    use crate::link::network::tests::{AGREE, accept, listen, rfc2217};
    use crate::link::testing::{await_event, refusal};

    #[track_caller]
    fn pending(progress: Result<Progress>) -> Attempt {
        let Ok(Progress::Pending(attempt)) = progress else { panic!("the attempt is over") };
        attempt
    }

    fn aged(mut attempt: Attempt, seconds: u64) -> Attempt {
        attempt.connection.since -= Duration::from_secs(seconds);
        attempt
    }

    /// Takes the next step once the socket has `event`.
    fn step(attempt: Attempt, event: PollFlags, telnet: Option<&mut Telnet>) -> Result<Progress> {
        await_event(&attempt.connection.socket, event);
        attempt.advance(telnet)
    }

    /// An attempt that has asked for a remote port, and has read the server's `words`.
    fn having_heard(words: &[u8]) -> (Attempt, Telnet, TcpStream) {
        let ((listener, address), mut telnet) = (listen(), rfc2217());
        let attempt = Attempt::new(&[address]).expect("an attempt");
        let mut server = accept(&listener);
        server.write_all(words).expect("the server's words");
        (pending(step(attempt, PollFlags::POLLIN, Some(&mut telnet))), telnet, server)
    }

    fn closed_after(words: &[u8]) -> Result<Progress> {
        let (attempt, mut telnet, server) = having_heard(words);
        server.shutdown(Shutdown::Write).expect("an orderly end");
        step(attempt, PollFlags::POLLIN, Some(&mut telnet))
    }

    #[test]
    fn a_server_has_five_seconds_to_agree() {
        let (attempt, mut telnet, _server) = having_heard(b"login:");
        let attempt = pending(aged(attempt, 2).advance(Some(&mut telnet)));
        let words = refusal(aged(attempt, 3).advance(Some(&mut telnet)));
        assert_eq!(words, "the server does not answer RFC 2217 (try --tcp)");
    }

    #[test]
    fn a_server_that_has_agreed_need_not_answer_the_settings() {
        let (attempt, mut telnet, _server) = having_heard(AGREE);
        assert!(matches!(aged(attempt, 2).advance(Some(&mut telnet)), Ok(Progress::Made(_))));
    }

    #[test]
    fn a_server_that_closes_is_quoted_unless_it_had_agreed() {
        let closed = "the server closed before it agreed to RFC 2217";
        assert_eq!(refusal(closed_after(b"\r\n")), closed);
        assert_eq!(refusal(closed_after(b"\r\nPort\x07 in use\r\n")), format!("{closed}: Port in use"));
        let progress = closed_after(&[AGREE, b"bye"].concat());
        assert!(matches!(progress, Ok(Progress::Made(connection)) if connection.early == b"bye"));
    }

    #[test]
    #[cfg(target_os = "linux")]
    fn the_next_address_is_tried_when_one_refuses() {
        let ((_taken, refusing), (_listener, listening)) = (not_up_yet(), listen());
        let first = Attempt::new(&[refusing, listening]).expect("an attempt");
        let second = pending(step(first, PollFlags::POLLOUT, None));
        assert!(matches!(step(second, PollFlags::POLLOUT, None), Ok(Progress::Made(_))));
    }

    #[test]
    #[cfg(target_os = "linux")]
    fn a_host_has_ten_seconds_to_answer() {
        // Linux ignores callers while a listener's queue is full, and this one holds one.
        let (listener, address) = not_up_yet();
        listener.listen(0).expect("a listener");
        let _first = TcpStream::connect(address).expect("a place in the queue");
        await_event(&listener, PollFlags::POLLIN);
        let attempt = pending(Attempt::new(&[address]).expect("an attempt").advance(None));
        assert_eq!(refusal(aged(attempt, 10).advance(None)), "connection timed out");
    }
}

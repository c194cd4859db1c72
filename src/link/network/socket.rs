//! A TCP socket that never blocks and notices a dead peer. What differs between systems is here.

use std::io::{self, ErrorKind, Read, Write};
use std::net::{Shutdown, SocketAddr, TcpStream};
use std::os::fd::{AsFd, BorrowedFd};
use std::time::Duration;

use nix::libc;
use nix::poll::{PollFd, PollFlags, PollTimeout, poll};
use socket2::{Domain, TcpKeepalive, Type};

use crate::link::would_block;

/// How long a peer may acknowledge nothing.
const SILENCE: Duration = Duration::from_secs(60);

pub struct Socket {
    stream: TcpStream,
    /// The system reports a failure once, and a write may be what gets it.
    write_failure: Option<io::Error>,
    /// How many bytes were given to writes that failed.
    pub refused: usize,
}

impl Socket {
    /// Starts to connect.
    pub fn dial(address: SocketAddr) -> io::Result<Self> {
        let socket = socket2::Socket::new(Domain::for_address(address), Type::STREAM, None)?;
        socket.set_nonblocking(true)?;
        socket.set_tcp_nodelay(true)?;
        // Telnet's Synch marks a byte of a command as urgent, and it must stay in its place.
        socket.set_out_of_band_inline(true)?;
        let keepalive = TcpKeepalive::new().with_time(SILENCE / 2);
        #[cfg(any(target_os = "linux", target_os = "macos", target_os = "freebsd", target_os = "netbsd"))]
        let keepalive = keepalive.with_interval(SILENCE / 6).with_retries(3);
        socket.set_tcp_keepalive(&keepalive)?;
        #[cfg(target_os = "linux")]
        socket.set_tcp_user_timeout(Some(SILENCE))?;
        match socket.connect(&address.into()) {
            Err(error) if error.raw_os_error() != Some(libc::EINPROGRESS) => Err(error),
            _ => Ok(Self { stream: socket.into(), write_failure: None, refused: 0 }),
        }
    }

    pub fn is_connected(&self) -> io::Result<bool> {
        if self.events(PollFlags::POLLOUT).is_empty() {
            return Ok(false);
        }
        match (self.stream.peer_addr(), self.stream.local_addr()) {
            // TCP can join a socket to itself, when nothing listens on a port of this machine.
            (Ok(far), Ok(near)) if far == near => Err(ErrorKind::ConnectionRefused.into()),
            (Ok(_), _) => Ok(true),
            // With no error it was made and has been closed already, which a read will show.
            _ => self.stream.take_error()?.filter(|error| !is_late_write(error)).map_or(Ok(true), Err),
        }
    }

    /// Gives 0 only if the peer closed in good order.
    pub fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        match self
            .stream
            .read(buffer)
            .or_else(|error| if is_late_write(&error) { Ok(0) } else { Err(error) })?
        {
            0 => self.write_failure.take().map_or(Ok(0), Err),
            count => {
                self.acknowledge();
                Ok(count)
            }
        }
    }

    /// A server such as ser2net holds the rest of a block until the start is acknowledged, which Linux would
    /// put off in the hope of an answer to send with it. The request lapses, so each read makes it again.
    fn acknowledge(&self) {
        #[cfg(target_os = "linux")]
        let _ = socket2::SockRef::from(self).set_tcp_quickack(true);
    }

    /// A failure is left for a read to report, after the host's last words.
    pub fn write(&mut self, bytes: &[u8]) -> usize {
        match self.stream.write(bytes) {
            Ok(count) => count,
            Err(error) if would_block(&error) => 0,
            Err(error) => {
                if !is_late_write(&error) {
                    self.write_failure.get_or_insert(error);
                }
                self.refused += bytes.len();
                bytes.len()
            }
        }
    }

    pub fn hang_up(&self) {
        // It fails only if the connection has gone already.
        let _ = self.stream.shutdown(Shutdown::Both);
    }

    /// Whether urgent data waits. A read stops short of it, so all that was just read came before it.
    pub fn is_urgent(&self) -> bool {
        means_urgent(self.events(PollFlags::POLLPRI))
    }

    fn events(&self, wanted: PollFlags) -> PollFlags {
        let mut watched = [PollFd::new(self.as_fd(), wanted)];
        let events = poll(&mut watched, PollTimeout::ZERO).ok().and_then(|_| watched[0].revents());
        events.unwrap_or(PollFlags::empty())
    }

    /// How many bytes the system has yet to send.
    ///
    /// Linux's time limit also runs while a live peer keeps its window shut, so this lifts the limit while
    /// all that was sent is acknowledged and more waits. The wire keeps asking while any does.
    #[cfg(target_os = "linux")]
    pub fn watch_queue(&self) -> usize {
        let [unsent, unacknowledged] = [libc::SIOCOUTQNSD as _, libc::TIOCOUTQ].map(|request| {
            let mut count: libc::c_int = 0;
            // SAFETY: the socket is open, and both requests write one `int`.
            unsafe { libc::ioctl(std::os::fd::AsRawFd::as_raw_fd(&self.stream), request, &raw mut count) };
            usize::try_from(count).unwrap_or(0)
        });
        let is_window_shut = unsent > 0 && unsent == unacknowledged;
        let _ = socket2::SockRef::from(self).set_tcp_user_timeout((!is_window_shut).then_some(SILENCE));
        unsent
    }

    #[cfg(not(target_os = "linux"))]
    pub fn watch_queue(&self) -> usize {
        0
    }
}

impl Drop for Socket {
    /// What the system has yet to send was reported as not sent, so it must not arrive later.
    fn drop(&mut self) {
        if self.watch_queue() > 0 {
            let _ = socket2::SockRef::from(&*self).set_linger(Some(Duration::ZERO));
        }
    }
}

impl AsFd for Socket {
    fn as_fd(&self) -> BorrowedFd<'_> {
        self.stream.as_fd()
    }
}

/// Whether an error only says that we wrote after the peer had closed.
fn is_late_write(error: &io::Error) -> bool {
    error.kind() == ErrorKind::BrokenPipe
}

/// macOS sets POLLPRI with every POLLHUP, urgent data or none.
fn means_urgent(events: PollFlags) -> bool {
    events.contains(PollFlags::POLLPRI) && !events.contains(PollFlags::POLLHUP)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_peer_that_has_closed_is_not_taken_for_a_synch() {
        assert!(means_urgent(PollFlags::POLLPRI) && !means_urgent(PollFlags::POLLPRI | PollFlags::POLLHUP));
    }

    #[test]
    #[cfg(target_os = "linux")]
    fn a_read_ends_the_delay_of_acknowledgements() {
        let listener = std::net::TcpListener::bind("127.0.0.1:0").unwrap();
        let mut socket = Socket::dial(listener.local_addr().unwrap()).unwrap();
        let (mut peer, _) = listener.accept().unwrap();
        peer.write_all(b"x").unwrap();
        socket.stream.set_nonblocking(false).unwrap();
        socket.stream.peek(&mut [0]).unwrap();
        socket2::SockRef::from(&socket).set_tcp_quickack(false).unwrap();
        assert_eq!(socket.read(&mut [0]).unwrap(), 1);
        assert!(socket2::SockRef::from(&socket).tcp_quickack().unwrap());
    }

    #[test]
    #[cfg(target_os = "linux")]
    fn the_time_limit_is_lifted_for_a_peer_that_is_only_not_reading() {
        let listener = std::net::TcpListener::bind("127.0.0.1:0").unwrap();
        let mut socket = Socket::dial(listener.local_addr().unwrap()).unwrap();
        let _peer = listener.accept().unwrap();
        let limit = |socket: &Socket| socket2::SockRef::from(socket).tcp_user_timeout().unwrap();
        assert_eq!((socket.watch_queue(), limit(&socket)), (0, Some(SILENCE)));
        let began = std::time::Instant::now();
        while socket.watch_queue() == 0 || limit(&socket).is_some() {
            socket.write(&[0; 1 << 16]);
            assert!(began.elapsed() < SILENCE / 2, "the limit stayed");
        }
    }

    #[test]
    #[cfg(target_os = "linux")]
    fn a_silent_peer_is_probed_and_given_up_after_a_minute() {
        let (_listener, address) = crate::link::network::tests::listen();
        let socket = Socket::dial(address).expect("a socket");
        let options = socket2::SockRef::from(&socket);
        let [idle, interval] = [options.tcp_keepalive_time(), options.tcp_keepalive_interval()]
            .map(|time| time.expect("a time"));
        let probes = options.tcp_keepalive_retries().expect("a count");
        assert_eq!(idle + probes * interval, Duration::from_secs(60));
    }

    #[test]
    #[cfg(target_os = "linux")]
    fn a_socket_that_has_reached_itself_counts_as_refused() {
        let (socket, address) = crate::link::network::tests::not_up_yet();
        socket.connect(&address.into()).expect("a connection to itself");
        let socket = Socket { stream: socket.into(), write_failure: None, refused: 0 };
        assert_eq!(socket.is_connected().map_err(|error| error.kind()), Err(ErrorKind::ConnectionRefused));
    }
}

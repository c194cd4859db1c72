//! A host and a port, as the user writes them.

use std::net::{SocketAddr, ToSocketAddrs};
use std::sync::mpsc::{Receiver, channel};

use anyhow::{Context, Result, anyhow};

use crate::link::cause;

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

    /// Asks the resolver, which may block.
    fn look_up(&self) -> Result<Vec<SocketAddr>> {
        let found = (self.host.as_str(), self.port).to_socket_addrs();
        Ok(found.map_err(|error| anyhow!("cannot find the host {}: {}", self.host, cause(&error)))?.collect())
    }
}

/// Where a host was last found. Later look-ups have a thread each, so that the screen never waits for one.
pub(super) struct Whereabouts {
    known: Vec<SocketAddr>,
    answer: Option<Receiver<Result<Vec<SocketAddr>>>>,
}

impl Whereabouts {
    pub fn find(address: &Address) -> Result<Self> {
        Ok(Self { known: address.look_up()?, answer: None })
    }

    /// Starts a look-up, unless one is under way.
    pub fn refresh(&mut self, address: &Address) {
        if self.answer.is_none() {
            let ((sender, answer), address) = (channel(), address.clone());
            let started = std::thread::Builder::new().spawn(move || _ = sender.send(address.look_up()));
            self.answer = started.ok().map(|_| answer);
        }
    }

    /// A look-up that failed, or has yet to end, changes nothing.
    pub fn latest(&mut self) -> &[SocketAddr] {
        if let Some(Ok(found)) = self.answer.as_ref().map(Receiver::try_recv) {
            self.answer = None;
            found.into_iter().for_each(|found| self.known = found);
        }
        &self.known
    }
}

impl std::fmt::Display for Address {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        let Self { host, port } = self;
        if host.contains(':') { write!(f, "[{host}]:{port}") } else { write!(f, "{host}:{port}") }
    }
}

#[test]
fn a_host_that_has_moved_is_found_again() {
    let [old, new] = ["127.0.0.1:1", "127.0.0.2:1"].map(|text| Address::parse(text, None).unwrap());
    let mut whereabouts = Whereabouts::find(&old).unwrap();
    whereabouts.refresh(&new);
    while whereabouts.answer.is_some() {
        whereabouts.latest();
        std::thread::yield_now();
    }
    assert_eq!(whereabouts.latest(), [SocketAddr::from(([127, 0, 0, 2], 1))]);
}

#[test]
fn an_address_is_a_host_and_perhaps_a_port() {
    let cases = [
        ("host", "host:23"),
        ("host:1", "host:1"),
        ("::1", "[::1]:23"),
        ("[::1]", "[::1]:23"),
        ("[::1]:65535", "[::1]:65535"),
    ];
    for (text, shown) in cases {
        assert_eq!(Address::parse(text, Some(23)).expect("an address").to_string(), shown);
    }
}

#[test]
fn a_bad_address_is_told_what_it_lacks() {
    let cases = [
        ("host", "give a port"),
        (":23", "give a host"),
        ("host:0", "1 to 65535"),
        ("host:65536", "1 to 65535"),
    ];
    for (text, words) in cases {
        assert!(crate::link::testing::refusal(Address::parse(text, None)).contains(words), "{text}");
    }
}

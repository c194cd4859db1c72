//! A host and a port, as the user writes them.

use std::net::{SocketAddr, ToSocketAddrs};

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
    pub(super) fn look_up(&self) -> Result<Vec<SocketAddr>> {
        let found = (self.host.as_str(), self.port).to_socket_addrs();
        Ok(found.map_err(|error| anyhow!("cannot find the host {}: {}", self.host, cause(&error)))?.collect())
    }
}

impl std::fmt::Display for Address {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        let Self { host, port } = self;
        if host.contains(':') { write!(f, "[{host}]:{port}") } else { write!(f, "{host}:{port}") }
    }
}

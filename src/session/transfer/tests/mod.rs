//! Transfers on the simulated line. What must arrive is the file itself.

mod ending;
mod failing;
mod fake;
mod files;
mod lent;
#[cfg(target_os = "linux")]
mod lrzsz;
mod property;
mod slow;
mod turns;
mod typed;
mod xmodem;

use std::path::PathBuf;
use std::time::Duration;

use tempfile::TempDir;

use crate::link::Ending;
use crate::session::Line;
use crate::session::simulation::{Hardware, Peer, Rig, line, noise};
use crate::testing::{SECOND, millis};
use crate::transfer::{Inbox, Outgoing, Protocol};

/// A port on which a character takes 10 ms.
fn slow_port() -> Rig {
    Rig::new("v102", &[], Hardware::Uart, line(1000, "8N1"))
}

/// Ends the host, as a program that exits does.
fn end_host(rig: &mut Rig, status: u8) {
    rig.session.outlets.ending = Some(Ending::status(status));
}

/// Has all of `bytes` waiting when the session is next served.
fn host_said(rig: &mut Rig, bytes: &[u8]) {
    rig.cable_mut().host_says(bytes);
    let time = rig.session.character_time() * bytes.len() as u32;
    rig.session.outlets.clock.sleep_until(rig.session.now() + time);
}

/// Whether the user has told us the speed of the line beyond a server, or there is a port that knows it.
#[derive(Clone, Copy, Debug)]
enum Way {
    Port,
    DescribedServer,
    BareServer,
}

const WAYS: [Way; 3] = [Way::Port, Way::DescribedServer, Way::BareServer];

/// A session, a file to move, and a folder `to` for its copy.
struct Trial {
    rig: Rig,
    data: Vec<u8>,
    folder: TempDir,
}

impl Trial {
    fn new(way: Way, baud: u32, data: Vec<u8>) -> Self {
        let line = Line { is_stated: !matches!(way, Way::BareServer), ..line(baud, "8N1") };
        let hardware = if matches!(way, Way::Port) { Hardware::Uart } else { Hardware::Server };
        Self::on(Rig::new("v102", &[], hardware, line), data)
    }

    fn on(rig: Rig, data: Vec<u8>) -> Self {
        let trial = Self { rig, data, folder: tempfile::tempdir().unwrap() };
        std::fs::write(trial.path("file"), &trial.data)
            .and_then(|()| std::fs::create_dir(trial.path("to")))
            .unwrap();
        trial
    }

    fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    fn destination(&self, protocol: Protocol) -> PathBuf {
        self.path(if protocol.has_names() { "to" } else { "to/file" })
    }

    fn upload(&mut self, protocol: Protocol) -> &mut Rig {
        self.rig.session.upload(protocol, &[self.path("file")]).unwrap();
        self.rig.press([])
    }

    fn download(&mut self, protocol: Protocol) -> &mut Rig {
        self.rig.session.download(protocol, &self.destination(protocol)).unwrap();
        self.rig.press([])
    }

    fn with_receiver(&mut self, protocol: Protocol) -> &mut Self {
        let place = self.destination(protocol);
        let inbox = if protocol.has_names() { Inbox::folder(&place) } else { Inbox::file(&place) };
        let peer = Peer::new(protocol.receiver(inbox.unwrap()).unwrap(), &self.rig);
        self.rig.cable_mut().connect(peer);
        self
    }

    fn with_sender(&mut self, protocol: Protocol) -> &mut Self {
        let sender = protocol.sender(vec![Outgoing::open(&self.path("file")).unwrap()], b"");
        let peer = Peer::new(sender.unwrap(), &self.rig);
        self.rig.cable_mut().connect(peer);
        self
    }

    /// Runs a script's transfer, with its time-outs. `place` is in the folder.
    fn script(&mut self, command: &str, place: &str) -> anyhow::Result<()> {
        let line = format!("{command} {:?}", self.path(place));
        crate::script::run_on(&mut self.rig, &line)
    }

    fn has_arrived(&self) -> bool {
        std::fs::read(self.path("to/file")).is_ok_and(|copy| copy == self.data)
    }

    fn screen(&self) -> String {
        self.rig.session.terminal().screen().all_text().trim().to_owned()
    }
}

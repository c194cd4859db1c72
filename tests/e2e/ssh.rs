//! An SSH server of the test's own, on loopback.

use std::io::{BufRead, BufReader};
use std::net::TcpListener;
use std::process::{Child, Command, Stdio};

use crate::user::{User, folder};

pub struct Sshd {
    server: Child,
    port: u16,
    keys: tempfile::TempDir,
}

impl Sshd {
    pub fn start() -> Self {
        let keys = folder();
        let port =
            TcpListener::bind("127.0.0.1:0").and_then(|free| free.local_addr()).expect("a port").port();
        let key = keys.path().join("key").display().to_string();
        let made = Command::new("ssh-keygen").args(["-q", "-t", "ed25519", "-N", "", "-f", &key]).status();
        assert!(made.expect("ssh-keygen").success());
        let mut sshd = Command::new("/usr/sbin/sshd");
        sshd.args(["-D", "-e", "-f", "/dev/null", "-h", &key, "-oStrictModes=no", "-oPidFile=none"]);
        sshd.args([format!("-oListenAddress=127.0.0.1:{port}"), format!("-oAuthorizedKeysFile={key}.pub")]);
        let mut server = sshd.stderr(Stdio::piped()).spawn().expect("sshd");
        let mut lines = BufReader::new(server.stderr.take().expect("a pipe")).lines();
        assert!(lines.any(|line| line.expect("a line").contains("listening")));
        Self { server, port, keys }
    }

    /// As [`User::shell`], with `script` run through ssh, where only the stock entries are known.
    pub fn shell(&self, options: &str, script: &str) -> User {
        let (home, keys) = (folder(), self.keys.path().display());
        let remote = format!("cd {}; export HOME=$PWD LANG=C.UTF-8; {script}", home.path().display());
        let trust = format!("-oStrictHostKeyChecking=no -oUserKnownHostsFile={keys}/hosts");
        let ssh = format!("{options} -- ssh -qt -F none -i {keys}/key -p {} {trust} 127.0.0.1", self.port);
        User::start(home, &ssh, |command| _ = command.arg(remote))
    }
}

impl Drop for Sshd {
    fn drop(&mut self) {
        let _ = self.server.kill();
        let _ = self.server.wait();
    }
}

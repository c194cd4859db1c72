//! Standard input or output, as a descriptor that never blocks.

use std::io;
use std::os::fd::{AsFd, BorrowedFd, OwnedFd};

use nix::fcntl::{FcntlArg, OFlag, fcntl, open};
use nix::sys::stat::Mode;
use nix::unistd::ttyname;

pub struct End {
    fd: OwnedFd,
    /// The flags to put back, if other processes share them.
    shared: Option<OFlag>,
}

impl End {
    /// Opens the terminal afresh, since the shell's other jobs would fail if theirs stopped blocking.
    /// After `su` that is not allowed, and the flags must be shared.
    pub fn open(standard: BorrowedFd) -> io::Result<Self> {
        let flags = OFlag::O_RDWR | OFlag::O_NONBLOCK | OFlag::O_NOCTTY | OFlag::O_CLOEXEC;
        let path = ttyname(standard).ok().filter(|path| !path.ends_with("ptmx"));
        Ok(match path.and_then(|path| open(&path, flags, Mode::empty()).ok()) {
            Some(fd) => Self { fd, shared: None },
            None => Self {
                fd: standard.try_clone_to_owned()?,
                shared: Some(OFlag::from_bits_retain(fcntl(standard, FcntlArg::F_GETFL)?)),
            },
        })
    }

    pub fn take(&self) -> nix::Result<()> {
        self.shared
            .iter()
            .try_for_each(|&flags| fcntl(self, FcntlArg::F_SETFL(flags | OFlag::O_NONBLOCK)).map(drop))
    }

    pub fn give_back(&self) {
        let _ = self.shared.map(|flags| fcntl(self, FcntlArg::F_SETFL(flags)));
    }
}

impl AsFd for End {
    fn as_fd(&self) -> BorrowedFd<'_> {
        self.fd.as_fd()
    }
}

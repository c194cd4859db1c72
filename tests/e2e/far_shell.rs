//! A host for transfers: an interactive shell that works in the folder `host`.

use std::fs::{self, File};
use std::io::{Read, Write};
use std::os::fd::OwnedFd;

use nix::fcntl::{FcntlArg, OFlag, fcntl};

use crate::network::Server;
use crate::user::{User, at_home};

pub const SHELL: &str = "mkdir host; cd host; PS1='host> ' exec sh -i";

pub fn on_a_pty(options: &str) -> User {
    let mut user = User::shell(&format!("-m v102 {options}"), SHELL);
    user.sees("host>");
    user
}

pub type Filter = Box<dyn FnMut(u8, &mut Vec<u8>) + Send>;

pub fn clean() -> Filter {
    Box::new(|byte, out| out.push(byte))
}

/// Puts a shell at the far end of a link, with a filter on the way to it and one on the way back.
pub fn serve(user: &mut User, far_end: impl Into<OwnedFd>, filters: [Filter; 2]) -> Server {
    let mut shell = at_home(user.folder.path(), "sh");
    shell.args(["-c", SHELL]);
    let ((host, child), link) = (crate::pty::spawn(shell, 80, 24), File::from(far_end.into()));
    for ((from, to), mut filter) in [(&link, &host), (&host, &link)].into_iter().zip(filters) {
        fcntl(from, FcntlArg::F_SETFL(OFlag::empty())).expect("blocking");
        let [mut from, mut to] = [from, to].map(|end| end.try_clone().expect("a copy"));
        std::thread::spawn(move || {
            let mut buffer = [0; 4096];
            while let Ok(count @ 1..) = from.read(&mut buffer) {
                let mut out = Vec::new();
                buffer[..count].iter().for_each(|&byte| filter(byte, &mut out));
                let _ = to.write_all(&out);
            }
        });
    }
    user.sees("host>");
    Server(child)
}

pub fn put(user: &User, name: &str, contents: impl AsRef<[u8]>) {
    fs::write(user.folder.path().join(name), contents).expect("a file");
}

/// A file of zeros that takes no room.
pub fn put_huge(user: &User, name: &str, size: u64) {
    File::create(user.folder.path().join(name)).and_then(|file| file.set_len(size)).expect("a file");
}

pub fn download<'a>(user: &'a mut User, command: &str) -> &'a mut User {
    user.types(format!("{command}\r")).sees("offers a file").commands("D")
}

pub fn upload<'a>(user: &'a mut User, command: &str, name: &str) -> &'a mut User {
    user.types(format!("{command}\r")).sees("wants a file").commands(&format!("U{name}\r"))
}

pub fn is_at_the_prompt(user: &mut User) {
    user.types("clear; echo $((6 * 7))th\r").sees("42th\nhost>");
}

pub fn has_only_the_hosts_folder(user: &User) {
    let names: Vec<_> = fs::read_dir(user.folder.path())
        .expect("a folder")
        .flatten()
        .map(|entry| entry.file_name())
        .collect();
    assert_eq!(names, ["host"]);
}

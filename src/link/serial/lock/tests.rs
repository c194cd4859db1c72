use std::process::{Child, Command, Stdio};
use std::time::SystemTime;

use tempfile::TempDir;

use super::*;
#[cfg(target_os = "linux")]
use crate::link::testing::until;

/// Another process, which lives until its input is closed.
struct Holder(Child);

impl Holder {
    fn of(file: impl Into<Stdio>) -> Self {
        let mut shell = Command::new("/bin/sh");
        shell.args(["-c", "echo; read line"]).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(file);
        let mut holder = Self(shell.spawn().expect("a process"));
        holder.0.stdout.as_mut().expect("its output").read_exact(&mut [0]).expect("a sign of life");
        holder
    }

    fn pid(&self) -> i32 {
        self.0.id().cast_signed()
    }
}

impl Drop for Holder {
    fn drop(&mut self) {
        let _ = self.0.wait();
    }
}

fn place() -> (TempDir, PathBuf) {
    let folder = tempfile::tempdir().expect("a folder");
    let file = folder.path().join("LCK..ttyS0");
    (folder, file)
}

/// Whether a lock with these contents, written at that time, keeps us out. It must be gone if it does not.
fn is_honoured(contents: impl AsRef<[u8]>, written: SystemTime) -> bool {
    let (_folder, file) = place();
    fs::write(&file, contents).and_then(|()| File::open(&file)?.set_modified(written)).expect("a lock");
    let is_busy = clear_if_stale(&file).is_err();
    assert_eq!(file.exists(), is_busy);
    is_busy
}

#[test]
fn a_lock_is_named_as_minicom_names_it() {
    for (device, name) in
        [("/dev/ttyS0", "LCK..ttyS0"), ("/dev/pts/3", "LCK..pts_3"), ("/a/cable", "LCK..cable")]
    {
        assert_eq!(file_name(Path::new(device)), name);
    }
}

#[test]
fn our_lock_is_ten_digits_and_a_newline_that_all_can_read_and_replaces_no_other() {
    let (folder, file) = place();
    create(folder.path(), &file).expect("a lock");
    assert_eq!(fs::read_to_string(&file).expect("its text"), format!("{:>10}\n", std::process::id()));
    assert_eq!(file.metadata().expect("its mode").mode() & 0o777, 0o644);
    assert!(create(folder.path(), &file).is_err());
}

#[test]
fn a_live_programs_lock_is_honoured_in_each_format_however_old() {
    let holder = Holder::of(Stdio::null());
    let pid = holder.pid();
    for contents in
        [format!("{pid:10}\n").as_bytes(), format!("{pid} cu root\n").as_bytes(), &pid.to_ne_bytes()]
    {
        assert!(is_honoured(contents, SystemTime::UNIX_EPOCH), "{contents:?}");
    }
}

#[test]
fn a_lock_is_cleared_if_no_other_program_has_its_pid() {
    for pid in [i32::MAX, Pid::this().as_raw()] {
        assert!(!is_honoured(format!("{pid:10}\n"), SystemTime::now()), "{pid}");
    }
}

#[test]
fn a_lock_with_no_pid_is_honoured_only_while_it_may_yet_be_filled_in() {
    for contents in ["", "         0\n", "        -1\n"] {
        assert!(is_honoured(contents, SystemTime::now()), "{contents:?}");
        assert!(!is_honoured(contents, SystemTime::now() - TIME_TO_FILL_IN), "{contents:?}");
    }
}

#[test]
#[cfg(target_os = "linux")]
fn a_program_that_has_died_holds_no_lock_although_it_has_not_been_waited_for() {
    let mut holder = Holder::of(Stdio::null());
    drop(holder.0.stdin.take());
    until("the lock to lapse", || !is_honoured(format!("{:10}\n", holder.pid()), SystemTime::now()));
}

/// Root can read any lock, and then finds this one stale.
#[test]
fn a_lock_that_we_may_not_read_is_honoured() {
    let (_folder, file) = place();
    fs::write(&file, format!("{:10}\n", i32::MAX)).expect("a lock");
    fs::set_permissions(&file, Permissions::from_mode(0o000)).expect("no access");
    let is_secret = File::open(&file).is_err();
    assert_eq!(clear_if_stale(&file).is_err(), is_secret);
}

#[test]
fn a_link_in_a_locks_place_is_not_followed_and_a_pipe_is_not_waited_for() {
    let ((_first, link), (_second, pipe)) = (place(), place());
    nix::unistd::mkfifo(&pipe, nix::sys::stat::Mode::S_IRWXU).expect("a pipe");
    assert_eq!(owner(&open(&pipe).expect("the pipe")), None);
    std::os::unix::fs::symlink(&pipe, &link).expect("a link");
    assert!(clear_if_stale(&link).is_ok() && link.exists());
}

#[test]
fn at_the_end_only_the_locks_that_are_still_ours_are_removed() {
    let ((folder, ours), (_other, taken_over)) = (place(), place());
    create(folder.path(), &ours).expect("a lock");
    fs::write(&taken_over, format!("{:10}\n", i32::MAX)).expect("another's lock");
    drop(LockFiles(vec![ours.clone(), taken_over.clone()]));
    assert!(!ours.exists() && taken_over.exists());
}

#[test]
fn a_refusal_names_each_holder_and_the_lock() {
    let holders = [i32::MAX - 1, i32::MAX].map(Pid::from_raw).into();
    assert_eq!(
        Busy { holders, file: Some("/var/lock/LCK..ttyS0".into()) }.to_string(),
        "busy, another program has it: pid 2147483646 or pid 2147483647 \
         (close that; its lock is /var/lock/LCK..ttyS0)"
    );
}

#[test]
#[cfg(target_os = "linux")]
fn the_program_that_has_a_port_open_is_named_unless_another_has_locked_it() {
    let (_folder, port) = place();
    let open_port = || File::create(&port).expect("a port");
    // A child of another test has our files too, until it has started its program.
    let await_naming = |holder: &Holder| {
        let words = format!("busy, another program has it: sh, pid {} (close that)", holder.pid());
        until(&words, || Busy::find(&port).to_string() == words);
    };
    let reader = Holder::of(open_port());
    await_naming(&reader);
    let locked = Flock::lock(open_port(), FlockArg::LockExclusiveNonblock).expect("an flock");
    await_naming(&Holder::of(locked.try_clone().expect("a copy")));
}

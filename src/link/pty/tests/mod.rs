#[cfg(target_os = "linux")]
mod driver;

use nix::sys::termios::SpecialCharacterIndices::{VERASE, VSUSP};

use super::*;
use crate::link::CompiledEntry;
use crate::link::testing::{Gate, SCREEN, Served, script, until, wait_for};

fn spawn(program: Program) -> Pty {
    Pty::spawn(program).expect("a program")
}

/// Waits for the program's death, and reads nothing.
fn await_death(pty: &mut Pty) {
    until("the program's end", || pty.look_at_child().is_ok() && pty.wake_at().is_some());
}

#[test]
fn a_programs_last_words_come_before_the_status_that_a_shell_would_give() {
    for (end, status) in [("exit 0", 0), ("exit 3", 3), ("kill -KILL $$", 137), ("kill -STOP $$; exit 4", 4)]
    {
        let mut pty = spawn(script(&format!("printf bye; {end}")));
        pty.hears(b"bye");
        assert_eq!(pty.ending(), Ending::status(status), "{end}");
    }
}

#[test]
fn a_program_that_cannot_be_run_has_the_status_that_a_shell_would_give() {
    let folder = tempfile::tempdir().expect("a folder");
    std::fs::write(folder.path().join("text"), "").expect("a file");
    for (name, status, why) in
        [("none", 127, "no such file or directory"), ("text", 126, "permission denied")]
    {
        let path = folder.path().join(name);
        let error = Pty::spawn(Program { path: path.clone().into(), ..script("") }).err().expect("a refusal");
        assert_eq!(error.to_string(), format!("cannot run {}: {why}", path.display()));
        assert_eq!(error.downcast_ref().map(CannotStart::status), Some(status));
    }
}

#[test]
fn a_program_is_told_its_terminal_and_finds_the_entry() {
    let entry = Some(CompiledEntry { names: vec!["vi200".to_owned()], bytes: b"entry\n".to_vec() });
    let reader = script(r#"read text < "$TERMINFO/v/$TERM"; printf '%s %s' "$TERM" "$text""#);
    spawn(Program { term: TermEntry { name: "vi200".to_owned(), entry }, ..reader }).hears(b"vi200 entry");
}

#[test]
fn the_driver_knows_the_size_and_how_to_erase_and_follows_a_change() {
    let told = |pty: &Pty| {
        let modes = pty.modes();
        (pty.window(), modes.control_chars[VERASE as usize], modes.input_flags & ERASES_UTF8)
    };
    let (mut pty, wide) = (spawn(script("read line")), WindowSize { cols: 132, rows: 43 });
    assert_eq!(told(&pty), (SCREEN, 0x7f, ERASES_UTF8));
    pty.resize(wide);
    pty.set_typing(Typing { erase: 8, encoding: Encoding::Cp437 });
    assert_eq!(told(&pty), (wide, 8, InputFlags::empty()));
}

#[test]
fn ctrl_z_suspends_unless_it_is_the_up_key() {
    for (up, suspend) in [(&b"\x1bA"[..], 0x1a), (b"\x1a", nix::libc::_POSIX_VDISABLE)] {
        let pty = spawn(Program { up: up.to_vec(), ..script("read line") });
        assert_eq!(pty.modes().control_chars[VSUSP as usize], suspend);
    }
}

#[test]
fn a_program_that_does_not_read_holds_typing_back_and_only_its_death_loses_any() {
    let gate = Gate::shut();
    let mut pty = spawn(Program { raw: true, ..script(&gate.command()) });
    assert!(pty.fill() > 0 && pty.lost() == 0);
    let mut pty = spawn(script(""));
    await_death(&mut pty);
    pty.types(b"too ");
    pty.types(b"late");
    assert_eq!(pty.lost(), 8);
}

#[test]
fn hanging_up_sends_sighup_and_says_so_and_later_typing_is_lost() {
    let gate = Gate::shut();
    let mut pty = spawn(script(&gate.command()));
    pty.signal(LineSignal::Disconnect, Switch::On).expect("a hang-up");
    let message = Some("the terminal hung up on the program".to_owned());
    assert_eq!(pty.ending(), Ending { status: 129, message });
    let status = wait_for("the program's end", || pty.exit_status().expect("its status"));
    assert_eq!(status.signal(), Some(nix::libc::SIGHUP));
    pty.types(b"late");
    assert_eq!(pty.lost(), 4);
}

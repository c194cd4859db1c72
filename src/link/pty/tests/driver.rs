//! With the test at the program's end of the terminal. What it sees there is Linux's.

use nix::poll::PollFlags;
use nix::sys::termios::{FlushArg, LocalFlags, cfmakeraw, tcflush};

use super::*;
use crate::link::testing::{await_event, gets, is_due_in};

/// A terminal whose program only waits, and the program's end of it.
fn idle(gate: &Gate, change: impl FnOnce(&mut Termios)) -> (Pty, File) {
    let pty = spawn(script(&gate.command()));
    let mut modes = pty.modes();
    change(&mut modes);
    pty.set_modes(&modes).expect("new modes");
    let slave = pty.open_slave().expect("the program's end").into();
    (pty, slave)
}

/// Makes one read, once there is something for it.
fn read(pty: &mut Pty, buffer: &mut [u8]) -> Received {
    await_event(pty.fd().expect("a terminal"), PollFlags::POLLIN);
    pty.receive(buffer).expect("a read")
}

fn send_break(pty: &mut Pty) {
    for switch in [Switch::On, Switch::Off] {
        pty.signal(LineSignal::Break, switch).expect("a break");
    }
}

#[test]
fn a_bare_line_changes_nothing_and_echoes_nothing() {
    let gate = Gate::shut();
    let mut pty = spawn(Program { raw: true, ..script(&gate.command()) });
    let mut slave = File::from(pty.open_slave().expect("the program's end"));
    pty.types(b"\r\x03\x13\x7f");
    gets(&slave, b"\r\x03\x13\x7f");
    slave.write_all(b"\n").expect("output");
    pty.hears(b"\n");
}

#[test]
fn echo_is_turned_off_again_unless_the_driver_ignores_it() {
    let (echo, ignored) = (LocalFlags::ECHO | LocalFlags::ECHONL, LocalFlags::EXTPROC);
    for (before, after) in [(echo, ignored), (echo | ignored, echo | ignored)] {
        let gate = Gate::shut();
        let (pty, _) = idle(&gate, |modes| modes.local_flags = before);
        pty.forbid_echo();
        assert_eq!(pty.modes().local_flags, after);
    }
}

#[test]
fn a_read_fills_the_buffer_and_then_waits_on_the_terminal() {
    let (gate, mut buffer) = (Gate::shut(), [0; 4]);
    let (mut pty, mut slave) = idle(&gate, cfmakeraw);
    // Leaving XON/XOFF behind is news, which comes first.
    assert!(matches!(read(&mut pty, &mut buffer), Received::Bytes(0)));
    slave.write_all(b"full").expect("output");
    assert!(matches!(read(&mut pty, &mut buffer), Received::Bytes(4)) && buffer == *b"full");
    assert!(matches!(pty.turn(&mut buffer), Received::Nothing));
    assert!(pty.fd().is_some() && pty.wake_at().is_none());
}

#[test]
fn only_ctrl_s_stops_output_and_only_a_restart_starts_it() {
    let gate = Gate::shut();
    let (mut pty, slave) = idle(&gate, |_| ());
    let is_stopped_after_a_flush = |pty: &mut Pty| {
        tcflush(&slave, FlushArg::TCIFLUSH).expect("a flush");
        read(pty, &mut [0]);
        pty.is_output_stopped()
    };
    assert!(!is_stopped_after_a_flush(&mut pty));
    pty.types(b"\x13");
    pty.serve_until("the stop", Pty::is_output_stopped);
    assert!(is_stopped_after_a_flush(&mut pty));
    pty.restart_output();
    pty.serve_until("the start", |pty| !pty.is_output_stopped());
}

#[test]
fn a_program_that_closes_its_terminal_is_named_after_a_while_and_may_open_it_again() {
    let gate = Gate::shut();
    let mut pty = spawn(script(&format!("exec <&- >&- 2>&-; {}", gate.command())));
    pty.serve_until("the closing", |pty| pty.fd().is_none());
    pty.closed.iter_mut().for_each(|(since, _)| *since -= REOPEN_CHECK);
    is_due_in(REOPEN_CHECK, || {
        pty.turn(&mut [0]);
        pty.wake_at()
    });
    assert_eq!(pty.trouble().as_deref(), Some("The program closed its terminal but is still running"));
    let mut slave = File::from(pty.open_slave().expect("the program's end"));
    slave.write_all(b"back").expect("output");
    pty.hears(b"back");
    assert_eq!(pty.trouble(), None);
}

#[test]
fn a_process_that_outlives_the_program_cannot_keep_the_session_going_by_writing() {
    let (gate, mut block, mut heard) = (Gate::shut(), [b'x'; 1000], 0);
    let (mut pty, mut survivor) = idle(&gate, |_| ());
    gate.open();
    await_death(&mut pty);
    survivor.write_all(&block).expect("output");
    while let Received::Bytes(count) = read(&mut pty, &mut block) {
        heard += count;
        assert!(heard < 2 * MOST_AFTER_DEATH, "it is still being heard");
        survivor.write_all(&block[..count]).expect("output");
    }
    assert!(heard > MOST_AFTER_DEATH / 2, "only {heard} bytes were heard");
    assert_eq!(pty.ending.map(|ending| ending.status), Some(0));
}

/// The cases are those of termios(3).
#[test]
fn a_break_is_ignored_or_read_as_the_modes_say() {
    let cases = [
        (InputFlags::IGNBRK | InputFlags::BRKINT, &b"x"[..]),
        (InputFlags::empty(), b"\0x"),
        (InputFlags::PARMRK, b"\xff\0\0x"),
        (InputFlags::PARMRK | InputFlags::ISTRIP, b"\xff\0\0x"),
    ];
    for (flags, expected) in cases {
        let gate = Gate::shut();
        let (mut pty, slave) = idle(&gate, |modes| {
            cfmakeraw(modes);
            modes.input_flags = flags;
        });
        send_break(&mut pty);
        pty.types(b"x");
        gets(slave, expected);
        assert_eq!(pty.modes().input_flags, flags);
    }
}

#[test]
fn under_brkint_a_break_interrupts_and_drops_what_was_typed_unless_noflsh_is_set() {
    for (flags, left) in [(LocalFlags::empty(), &b""[..]), (LocalFlags::NOFLSH, b"typed")] {
        let gate = Gate::shut();
        let (mut pty, slave) =
            idle(&gate, |modes| (modes.input_flags, modes.local_flags) = (InputFlags::BRKINT, flags));
        pty.types(b"typed");
        await_event(&slave, PollFlags::POLLIN);
        send_break(&mut pty);
        assert_eq!(pty.ending().status, 130);
        assert_eq!(pty.take_unread(), left);
    }
}

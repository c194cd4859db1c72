//! A port, with a pseudo-terminal for the cable.

use std::fs::{self, File};
use std::io::{Read, Write};
use std::os::fd::OwnedFd;
use std::os::unix::net::UnixStream;

use nix::fcntl::OFlag;
use nix::libc;
use nix::pty::{grantpt, posix_openpt, ptsname_r, unlockpt};
use nix::sys::termios::{ControlFlags, InputFlags, SetArg, Termios, tcgetattr, tcsetattr};
use tempfile::TempDir;

use super::*;
use crate::link::serial::modem::Modem;
use crate::link::testing::{AGES, Served, await_event, gets, is_due_in, port, refusal, until};

/// A name at which devices come and go.
struct Jack(TempDir);

impl Jack {
    fn empty() -> Self {
        Self(tempfile::tempdir().expect("a folder"))
    }

    fn path(&self) -> PathBuf {
        self.0.path().join("line")
    }

    /// Gives the host's end.
    fn plug_in(&self) -> File {
        let flags = OFlag::O_RDWR | OFlag::O_NOCTTY | OFlag::O_CLOEXEC | OFlag::O_NONBLOCK;
        let host = posix_openpt(flags).expect("a pseudo-terminal");
        let device = grantpt(&host).and_then(|()| unlockpt(&host)).and_then(|()| ptsname_r(&host));
        std::os::unix::fs::symlink(device.expect("its other end"), self.path()).expect("a link");
        OwnedFd::from(host).into()
    }

    /// The name goes first, since the number of a closed pseudo-terminal may go to another test.
    fn unplug(&self, host: File) {
        fs::remove_file(self.path()).expect("no more link");
        drop(host);
    }

    fn setup(&self) -> SerialSetup {
        let (port, outputs) = (Port::default(), ModemOutputs::default());
        SerialSetup { path: self.path(), port, flow: Flow::None, outputs, reconnects: false }
    }
}

fn attach(flow: Flow) -> (Serial, File, Jack) {
    let jack = Jack::empty();
    let host = jack.plug_in();
    (Serial::open(SerialSetup { flow, ..jack.setup() }).expect("a port"), host, jack)
}

fn modes(host: &File) -> Termios {
    tcgetattr(host).expect("the modes")
}

fn speed_code(host: &File) -> libc::tcflag_t {
    libc::termios::from(modes(host)).c_cflag & (libc::CBAUD | libc::CIBAUD)
}

fn heeds_cts(host: &File) -> bool {
    modes(host).control_flags.contains(ControlFlags::CRTSCTS)
}

impl Serial {
    /// Gives the link a turn, with its next look for the device due after `wait`.
    fn look_in(&mut self, wait: Duration) {
        self.device.as_mut().err().expect("no device").again = Instant::now() + wait;
        self.tend();
    }
}

#[test]
fn every_byte_passes_both_ways() {
    let ((mut link, mut host, _jack), bytes) = (attach(Flow::None), Vec::from_iter(0..=255));
    host.write_all(&bytes).expect("output");
    link.hears(&bytes);
    link.types(&bytes);
    gets(host, &bytes);
}

#[test]
fn a_pseudo_terminal_is_a_port_with_no_speed_of_its_own_and_no_lines() {
    let (mut link, _host, jack) = attach(Flow::Rts);
    assert!(link.has_port() && !link.keeps_its_speed() && !link.is_held() && !link.is_unplugged());
    assert_eq!((link.place(), link.modem_status()), (Some(jack.path().display().to_string()), None));
    assert_eq!(refusal(link.set_modem_line(ModemLine::Dtr, Switch::On)), "this device has no DTR line");
    assert_eq!((link.wake_at(), link.tend_at(), link.trouble()), (None, None, None));
}

#[test]
fn whatever_modes_a_port_had_it_marks_errors_ignores_the_carrier_and_is_put_back() {
    let jack = Jack::empty();
    let host = jack.plug_in();
    let (odd, mut left) = (ControlFlags::PARODD | ControlFlags::CMSPAR, modes(&host));
    left.input_flags =
        InputFlags::IGNPAR | InputFlags::ISTRIP | InputFlags::IGNBRK | InputFlags::BRKINT | InputFlags::IXANY;
    left.control_flags |= odd | ControlFlags::HUPCL | ControlFlags::CRTSCTS;
    tcsetattr(&host, SetArg::TCSANOW, &left).expect("another program's modes");
    let before = modes(&host);
    let link = Serial::open(SerialSetup { port: port(9600, "7E2"), ..jack.setup() }).expect("a port");
    let Termios { input_flags, control_flags, .. } = modes(&host);
    assert_eq!(input_flags, InputFlags::INPCK | InputFlags::PARMRK);
    assert!(control_flags.contains(ControlFlags::CLOCAL | ControlFlags::CSTOPB | ControlFlags::HUPCL));
    assert!(!control_flags.intersects(odd | ControlFlags::CRTSCTS));
    drop(link);
    assert_eq!(modes(&host), before);
}

#[test]
fn a_standard_speed_has_its_code_and_any_other_is_a_custom_one() {
    let (mut link, host, _jack) = attach(Flow::None);
    let custom = libc::BOTHER | (libc::BOTHER << libc::IBSHIFT);
    let cases = [(50, libc::B50), (38400, libc::B38400), (250_000, custom), (460_800, libc::B460800)];
    for (baud, code) in cases {
        link.set_port(port(baud, "8N1"), Flow::None).expect("a speed");
        assert_eq!(speed_code(&host), code, "{baud}");
    }
}

#[test]
fn cts_is_ignored_during_a_break_or_on_request_and_then_heeded_as_the_flow_says() {
    for flow in [Flow::None, Flow::Xon, Flow::Rts] {
        let (mut link, host, _jack) = attach(flow);
        assert_eq!(heeds_cts(&host), flow == Flow::Rts);
        link.signal(LineSignal::Break, Switch::On).expect("a break");
        assert!(!heeds_cts(&host));
        link.signal(LineSignal::Break, Switch::Off).expect("its end");
        assert_eq!(heeds_cts(&host), flow == Flow::Rts);
        link.ignore_cts();
        assert!(!heeds_cts(&host));
        link.set_port(Port::default(), flow).expect("the same modes");
        assert_eq!(heeds_cts(&host), flow == Flow::Rts);
    }
}

#[test]
fn a_port_that_refuses_a_frame_keeps_all_of_its_old_modes() {
    let (mut link, host, _jack) = attach(Flow::Rts);
    let (before, device) = (modes(&host), link.device().expect("a device"));
    device.modem = Some(Modem::pretend(&device.port).0);
    assert!(refusal(link.set_port(port(1200, "8E2"), Flow::None)).starts_with("1200 baud 8E2: "));
    assert_eq!((modes(&host), link.setup.port), (before, Port::default()));
}

#[test]
fn a_port_with_lines_shows_them_wakes_when_one_moves_and_reports_a_refusal() {
    let (mut link, _host, _jack) = attach(Flow::None);
    let device = link.device().expect("a device");
    let (modem, mut clapper) = Modem::pretend(&device.port);
    device.modem = Some(modem);
    clapper.write_all(&[0]).expect("a ring");
    let (bell, event) = link.alarm().expect("an alarm");
    assert_eq!(event, PollFlags::POLLIN);
    await_event(bell, event);
    assert!(link.modem_status().is_some());
    assert_eq!(refusal(link.set_modem_line(ModemLine::Dtr, Switch::Off)), cause(&Errno::ENOTTY.into()));
}

#[test]
fn what_has_left_the_driver_is_not_taken_back() {
    let (mut link, host, _jack) = attach(Flow::None);
    let sent = link.fill();
    assert_eq!((link.in_flight(), link.recall(), link.is_unplugged()), (0, 0, false));
    gets(host, &vec![b'x'; sent]);
}

/// A socket counts what its peer has not read and gives none of it up, as a USB adapter's driver does.
#[test]
fn a_driver_that_does_not_send_refuses_a_change_and_a_break_but_can_be_closed() {
    let (mut link, _host, _jack) = attach(Flow::None);
    let (driver, mut far) = UnixStream::pair().expect("a driver");
    link.device().expect("a device").port = OwnedFd::from(driver).into();
    link.types(b"held");
    assert!(link.in_flight() >= 4 && link.recall() == 0);
    let held = "the port does not send what it holds";
    assert_eq!(refusal(link.set_port(port(300, "8N1"), Flow::None)), format!("300 baud 8N1: {held}"));
    assert_eq!(refusal(link.signal(LineSignal::Break, Switch::On)), held);
    drop(link);
    assert_eq!(far.read_to_end(&mut Vec::new()).ok(), Some(4));
}

#[test]
fn bytes_that_have_been_read_need_no_wake_up_unless_they_are_half_a_mark() {
    let (mut link, _host, _jack) = attach(Flow::None);
    for (marked, is_due) in [(&b"\xff"[..], false), (b"\xff\0", false), (b"\xff\0a", true), (b"a", true)] {
        link.marked = marked.to_vec().into();
        assert_eq!(link.wake_at().is_some(), is_due, "{marked:?}");
    }
}

#[test]
fn a_port_that_is_in_use_is_refused_even_if_the_link_reconnects() {
    let (_first, _host, jack) = attach(Flow::None);
    assert!(refusal(Serial::open(SerialSetup { reconnects: true, ..jack.setup() })).contains("busy"));
}

#[test]
fn a_missing_device_is_a_failure_unless_the_link_reconnects() {
    let jack = Jack::empty();
    assert!(refusal(Serial::open(jack.setup())).contains("line: no such file or directory"));
    let mut link = Serial::open(SerialSetup { reconnects: true, ..jack.setup() }).expect("a link that waits");
    is_due_in(RECONNECT_CHECK, || {
        link.look_in(Duration::ZERO);
        link.tend_at()
    });
    assert_eq!(link.trouble().as_deref(), Some("Waiting for the device to be plugged in"));
    let _host = jack.plug_in();
    link.look_in(AGES);
    assert!(link.is_unplugged() && link.starts_afresh());
    link.look_in(Duration::ZERO);
    assert!(link.wake_at().is_some() && matches!(link.turn(&mut [0]), Received::Reconnected));
}

#[test]
fn an_unplugged_device_takes_nothing_and_comes_back_with_the_latest_settings() {
    let (mut link, host, jack) = attach(Flow::None);
    jack.unplug(host);
    await_event(link.alarm().expect("an alarm").0, PollFlags::POLLHUP);
    is_due_in(RECONNECT_CHECK, || {
        link.tend();
        link.tend_at()
    });
    assert_eq!(link.trouble().as_deref(), Some("Device disconnected, waiting for it to return"));
    assert!(link.send(b"kept").is_ok_and(|count| count == 0) && !link.starts_afresh());
    assert!(refusal(link.signal(LineSignal::Break, Switch::On)).ends_with("line is unplugged"));
    link.set_port(port(300, "8N1"), Flow::Rts).expect("settings for later");
    let host = jack.plug_in();
    link.look_in(Duration::ZERO);
    assert!(matches!(link.turn(&mut [0]), Received::Resumed));
    assert!(speed_code(&host) == libc::B300 && heeds_cts(&host));
}

#[test]
fn a_read_finds_an_unplugging_too_and_the_bar_says_what_is_wrong_with_the_next_device() {
    let (mut link, host, jack) = attach(Flow::None);
    jack.unplug(host);
    until("the unplugging", || link.receive(&mut [0]).is_ok() && link.is_unplugged());
    fs::write(jack.path(), "").expect("a file in its place");
    link.look_in(Duration::ZERO);
    let trouble = link.trouble().expect("a reason");
    assert!(
        trouble.starts_with("Waiting for the device: ") && trouble.contains("not a serial device"),
        "{trouble}"
    );
}

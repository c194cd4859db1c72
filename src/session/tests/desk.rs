//! A session on a link that takes no time, and that does whatever a test has it do.

use std::cell::{RefCell, RefMut};
use std::collections::VecDeque;
use std::fs::File;
use std::os::fd::{AsFd, BorrowedFd};
use std::rc::Rc;
use std::time::{Duration, Instant};

use anyhow::Result;

use super::terminal;
use crate::emulator::{Cap, Key};
use crate::link::{Ending, Link, Printer, PrinterTarget, Received, Typing, WindowSize};
use crate::session::clock::Clock;
use crate::session::recording::Recorder;
use crate::session::{Line, News, Session, Timing};
use crate::settings::{LineSignal, Switch};

/// What the link has been told.
#[derive(Debug, PartialEq, Eq)]
pub enum Call {
    Resize { cols: u16 },
    Erase(u8),
    Term(String),
    Signal(LineSignal),
    RestartOutput,
}

/// The link and the host beyond it.
#[derive(Default)]
pub struct FarEnd {
    pub output: VecDeque<u8>,
    /// What a read gives once the output has run out.
    pub event: Option<Received>,
    pub heard: Vec<u8>,
    pub calls: Vec<Call>,
    pub place: Option<&'static str>,
    pub wanted_model: Option<&'static str>,
    /// The status with which a child has ended unnoticed.
    pub exit: Option<u8>,
    pub lost: usize,
    pub is_telnet: bool,
    pub is_full: bool,
    pub is_output_stopped: bool,
    pub is_unplugged: bool,
}

struct Stub {
    far_end: Rc<RefCell<FarEnd>>,
    fd: File,
}

impl Stub {
    fn note(&self, call: Call) {
        self.far_end.borrow_mut().calls.push(call);
    }
}

impl Link for Stub {
    fn fd(&self) -> Option<BorrowedFd<'_>> {
        Some(self.fd.as_fd())
    }

    fn receive(&mut self, buffer: &mut [u8]) -> Result<Received> {
        let mut far_end = self.far_end.borrow_mut();
        Ok(match std::io::Read::read(&mut far_end.output, buffer)? {
            0 => far_end.event.take().unwrap_or(Received::Nothing),
            count => Received::Bytes(count),
        })
    }

    fn send(&mut self, bytes: &[u8]) -> Result<usize> {
        let mut far_end = self.far_end.borrow_mut();
        let taken = if far_end.is_full { &[] } else { bytes };
        far_end.heard.extend(taken);
        Ok(taken.len())
    }

    fn look_at_child(&mut self) -> Result<()> {
        let mut far_end = self.far_end.borrow_mut();
        far_end.event = far_end.exit.map(Ending::status).map(Received::Ended);
        Ok(())
    }

    fn resize(&mut self, size: WindowSize) {
        self.note(Call::Resize { cols: size.cols });
    }

    fn set_typing(&mut self, typing: Typing) {
        self.note(Call::Erase(typing.erase));
    }

    fn model_changed(&mut self, _: &str, term: &str) {
        self.far_end.borrow_mut().wanted_model = None;
        self.note(Call::Term(term.to_owned()));
    }

    fn signal(&mut self, signal: LineSignal, _: Switch) -> Result<()> {
        self.note(Call::Signal(signal));
        Ok(())
    }

    fn restart_output(&mut self) {
        self.note(Call::RestartOutput);
    }

    fn place(&self) -> Option<String> {
        self.far_end.borrow().place.map(str::to_owned)
    }

    fn wanted_model(&self) -> Option<&'static str> {
        self.far_end.borrow().wanted_model
    }

    fn lost(&self) -> usize {
        self.far_end.borrow().lost
    }

    fn is_telnet(&self) -> bool {
        self.far_end.borrow().is_telnet
    }

    fn is_output_stopped(&self) -> bool {
        self.far_end.borrow().is_output_stopped
    }

    fn is_unplugged(&self) -> bool {
        self.far_end.borrow().is_unplugged
    }
}

/// Moves on a little each time it is read, so that work takes time, and the same on every machine.
struct Ticking(RefCell<Instant>);

impl Clock for Ticking {
    fn now(&self) -> Instant {
        self.0.replace_with(|now| *now + Duration::from_micros(50))
    }

    fn sleep_until(&self, time: Instant) {
        self.0.replace_with(|now| time.max(*now));
    }
}

pub struct Desk {
    pub session: Session,
    far_end: Rc<RefCell<FarEnd>>,
}

impl Desk {
    /// A Visual 102, on a line of which nothing is known.
    pub fn new() -> Self {
        Self::with(Line::default(), Vec::new())
    }

    pub fn with(line: Line, recorders: Vec<Box<dyn Recorder>>) -> Self {
        let far_end = Rc::<RefCell<FarEnd>>::default();
        let link = Stub { far_end: far_end.clone(), fd: File::open("/dev/null").expect("a descriptor") };
        let timing = Timing { pace: None, line, clock: Rc::new(Ticking(Instant::now().into())) };
        let printer = Printer::new(PrinterTarget::None);
        Self {
            session: Session::new(terminal("v102", &[]), Box::new(link), printer, timing, recorders),
            far_end,
        }
    }

    pub fn far_end(&self) -> RefMut<'_, FarEnd> {
        self.far_end.borrow_mut()
    }

    pub fn serve(&mut self) -> &mut Self {
        self.session.service().expect("a link that works");
        self
    }

    pub fn host_says(&mut self, bytes: impl AsRef<[u8]>) -> &mut Self {
        self.far_end().output.extend(bytes.as_ref());
        self.serve()
    }

    pub fn link_gives(&mut self, event: Received) -> &mut Self {
        self.far_end().event = Some(event);
        self.serve()
    }

    pub fn press(&mut self, key: Key) -> &mut Self {
        self.session.press(key);
        self.serve()
    }

    pub fn press_cap(&mut self, cap: Cap) -> &mut Self {
        self.press(Key::Plain(cap))
    }

    /// What the user has been told since the last call.
    pub fn told(&mut self) -> Vec<String> {
        self.session.take_news().iter().filter_map(News::message).collect()
    }

    pub fn screen(&self) -> String {
        self.session.terminal().screen().all_text().trim_end().to_owned()
    }
}

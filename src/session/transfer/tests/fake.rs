//! A protocol that does what a test tells it to, to show what the session does for any protocol.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::rc::Rc;
use std::time::Duration;

use anyhow::{Result, ensure};

use crate::ascii::{CAN, EOT};
use crate::session::Session;
use crate::session::simulation::Rig;
use crate::session::transfer::Party;
use crate::session::transfer::last_words::Direction;
use crate::session::wire::Xoff;
use crate::transfer::{Line, Progress, Transfer};

/// No multiple of the gauge's tick, which would hide a wake-up that is missing.
pub const PATIENCE: Duration = Duration::from_millis(10_250);

/// It ends well at an EOT, fails at a CAN, and sends `?` when it has waited too long.
#[derive(Default)]
pub struct Fake {
    pub is_download: bool,
    pub xoff: Xoff,
    /// What it has yet to send unasked, and what it says to all that it hears.
    pub blocks: VecDeque<Vec<u8>>,
    pub answer: &'static str,
    pub turnaround: Duration,
    pub parting_wait: Duration,
    pub progress: Progress,
    /// What the session has told it.
    pub heard: Vec<u8>,
    pub line: Line,
    pub has_host_succeeded: Option<bool>,
}

impl Fake {
    /// One that sends blocks of these sizes.
    pub fn sending(sizes: &[usize]) -> Self {
        Self { blocks: sizes.iter().map(|&size| vec![b'b'; size]).collect(), ..Self::default() }
    }

    pub fn start(self, rig: &mut Rig) -> Rc<RefCell<Self>> {
        let direction = if self.is_download { Direction::Download } else { Direction::Upload };
        let (xoff, fake) = (self.xoff, Rc::new(RefCell::new(self)));
        let Session { transfers, terminal, outlets, .. } = &mut rig.session;
        transfers.start(Party::Files(Box::new(fake.clone()), direction), xoff, terminal, outlets);
        rig.press([]);
        fake
    }
}

impl Transfer for Rc<RefCell<Fake>> {
    fn observe(&mut self, line: Line) {
        self.borrow_mut().line = line;
    }

    fn receive(&mut self, bytes: &[u8], out: &mut Vec<u8>) -> Result<usize> {
        let taken = bytes.split_inclusive(|&byte| byte == EOT).next().unwrap_or_default();
        ensure!(!taken.contains(&CAN), "refused");
        self.borrow_mut().heard.extend(taken);
        out.extend(self.borrow().answer.bytes());
        Ok(taken.len())
    }

    fn produce(&mut self, out: &mut Vec<u8>) -> Result<()> {
        out.extend(self.borrow_mut().blocks.pop_front().unwrap_or_default());
        Ok(())
    }

    fn patience(&self) -> Duration {
        PATIENCE
    }

    fn time_out(&mut self, out: &mut Vec<u8>) -> Result<()> {
        out.push(b'?');
        Ok(())
    }

    fn turnaround(&self) -> Duration {
        self.borrow().turnaround
    }

    fn host_ended(&mut self, has_succeeded: bool) {
        self.borrow_mut().has_host_succeeded = Some(has_succeeded);
    }

    fn progress(&self) -> Progress {
        self.borrow().progress.clone()
    }

    fn finished(&self) -> Option<Vec<String>> {
        self.borrow().heard.ends_with(&[EOT]).then(|| vec!["one".to_owned(), "two".to_owned()])
    }

    fn parting_wait(&self) -> Duration {
        self.borrow().parting_wait
    }
}

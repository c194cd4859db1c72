//! The printer: a file, a command or nothing. What cannot be printed is kept for the user to save.

#[cfg(test)]
mod tests;

use std::collections::VecDeque;
use std::fs::{File, OpenOptions};
use std::io::{self, Read, Seek, Write};
use std::os::unix::fs::OpenOptionsExt;
use std::os::unix::process::CommandExt;
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::time::{Duration, Instant};

use super::{cause, would_block};

/// A job that the host does not end is over after this long without data, unless the user has chosen a wait.
const QUIET_SPELL: Duration = Duration::from_secs(2);
/// A printer that takes this long over a job is worth a word to the user.
const PATIENCE: Duration = Duration::from_secs(5);
const RETRY: Duration = Duration::from_millis(20);
/// The most that waits for the printer, and the most that is kept when it fails.
const MOST_HELD: usize = 16 << 20;

#[derive(Clone, Debug)]
pub enum PrinterTarget {
    None,
    File(PathBuf),
    /// A shell command line, which gets each job on its standard input.
    Command(String),
}

struct Running {
    child: Child,
    errors: File,
}

pub struct Printer {
    target: PrinterTarget,
    file: Option<File>,
    running: Option<Running>,
    /// The job that the host is still sending, and when it last grew.
    open_job: (Vec<u8>, Instant),
    /// The quiet that alone ends a job, if the user has chosen one.
    pub wait: Option<Duration>,
    /// The host is in transparent print, and so cannot have finished, however long it pauses.
    pub is_mid_job: bool,
    /// Whole jobs. The first stays here until it is known to have printed.
    queue: VecDeque<Vec<u8>>,
    queued_bytes: usize,
    /// When the printer last made progress, until the user has been told that it makes none.
    progress: Option<Instant>,
    kept: Vec<u8>,
    lost_bytes: usize,
    complaint: Option<String>,
}

impl Printer {
    pub fn new(target: PrinterTarget) -> Self {
        let mut printer = Self {
            target,
            file: None,
            running: None,
            open_job: (Vec::new(), Instant::now()),
            wait: None,
            is_mid_job: false,
            queue: VecDeque::new(),
            queued_bytes: 0,
            progress: None,
            kept: Vec::new(),
            lost_bytes: 0,
            complaint: None,
        };
        if let PrinterTarget::File(path) = &printer.target {
            printer.file =
                open(path).map_err(|error| printer.complaint = Some(file_failure(path, &error))).ok();
        }
        printer
    }

    pub fn print(&mut self, bytes: &[u8]) {
        self.open_job.0.extend(bytes);
        self.open_job.1 = Instant::now();
        // Only a command needs its jobs whole.
        if !matches!(self.target, PrinterTarget::Command(_)) || self.open_job.0.len() >= MOST_HELD / 2 {
            self.end_job();
        }
    }

    /// The host has ended a print mode, or printed a page.
    pub fn hear_end(&mut self) {
        if self.wait.is_none() {
            self.end_job();
        }
    }

    fn quiet_ends(&self) -> Option<Instant> {
        let (job, last) = &self.open_job;
        (!job.is_empty() && !self.is_mid_job).then(|| *last + self.wait.unwrap_or(QUIET_SPELL))
    }

    pub fn end_job(&mut self) {
        let job = std::mem::take(&mut self.open_job.0);
        if self.queued_bytes + job.len() > MOST_HELD {
            self.keep(&job, "The printer is too far behind".to_owned());
        } else if !job.is_empty() {
            self.queued_bytes += job.len();
            self.queue.push_back(job);
            if self.queue.len() == 1 {
                self.progress = Some(Instant::now());
                self.advance();
            }
        }
    }

    /// When `service` has work that no signal will announce.
    pub fn wake_at(&self) -> Option<Instant> {
        let stuck = match self.running {
            _ if self.queue.is_empty() => None,
            Some(_) => self.progress.map(|since| since + PATIENCE),
            None => Some(Instant::now() + RETRY),
        };
        self.quiet_ends().into_iter().chain(stuck).min()
    }

    /// Moves the jobs along. Gives what the user should be told, if anything.
    pub fn service(&mut self) -> Option<String> {
        if self.quiet_ends().is_some_and(|end| end <= Instant::now()) {
            self.end_job();
        }
        self.advance();
        if !self.queue.is_empty() && self.progress.take_if(|since| since.elapsed() >= PATIENCE).is_some() {
            self.complaint = Some("The printer has not finished its job".to_owned());
        }
        self.complaint.take()
    }

    fn advance(&mut self) {
        while !self.queue.is_empty() {
            let Some(outcome) = self.try_first_job() else { return };
            let job = self.queue.pop_front().unwrap_or_default();
            self.queued_bytes -= job.len();
            self.progress = Some(Instant::now());
            if let Err(why) = outcome {
                self.keep(&job, why);
            }
        }
    }

    /// `None` while the job is under way.
    fn try_first_job(&mut self) -> Option<Result<(), String>> {
        let job = self.queue.front_mut()?;
        match (&self.target, &mut self.running) {
            (PrinterTarget::None, _) => Some(Err("No printer is set".to_owned())),
            (PrinterTarget::File(path), _) => loop {
                let written = self
                    .file
                    .take()
                    .map_or_else(|| open(path), Ok)
                    .and_then(|file| self.file.insert(file).write(job));
                match written {
                    Ok(count) if count == job.len() => return Some(Ok(())),
                    Ok(count @ 1..) => {
                        job.drain(..count);
                        self.queued_bytes -= count;
                        self.progress = Some(Instant::now());
                    }
                    Err(error) if !would_block(&error) => return Some(Err(file_failure(path, &error))),
                    _ => return None,
                }
            },
            (PrinterTarget::Command(line), None) => match start(line, job) {
                Ok(running) => {
                    self.running = Some(running);
                    None
                }
                Err(error) => Some(Err(format!("Cannot run the printer command: {}", cause(&error)))),
            },
            (PrinterTarget::Command(_), Some(running)) => {
                let status = running.child.try_wait().transpose()?;
                let said =
                    first_line(&mut running.errors).map(|line| format!(": {line}")).unwrap_or_default();
                self.running = None;
                Some(match status {
                    Ok(status) if status.success() => Ok(()),
                    Ok(status) => Err(format!("The printer command failed ({status}){said}")),
                    Err(error) => Err(format!("The printer command was lost: {}", cause(&error))),
                })
            }
        }
    }

    fn keep(&mut self, job: &[u8], why: String) {
        let room = job.len().min(MOST_HELD - self.kept.len());
        self.kept.extend(&job[..room]);
        self.lost_bytes += job.len() - room;
        self.complaint = Some(match self.lost_bytes {
            0 => why,
            lost => format!("{why}, and {lost} bytes were too many to keep"),
        });
    }

    /// Whether a job that was meant for a printer has not reached it, or a job could not even be kept.
    pub fn has_failed(&self) -> bool {
        self.lost_bytes > 0 || (!self.kept.is_empty() && !matches!(self.target, PrinterTarget::None))
    }

    /// What could not be printed.
    pub fn kept(&self) -> &[u8] {
        &self.kept
    }

    pub fn forget_kept(&mut self) {
        (self.kept, self.lost_bytes) = (Vec::new(), 0);
    }

    /// Waits a while for the last jobs, then saves whatever did not print. Gives a report of that.
    pub fn finish(&mut self, wait: Duration) -> Option<String> {
        self.end_job();
        let mut deadline = Instant::now() + wait;
        while !self.queue.is_empty() && Instant::now() < deadline {
            let before = self.queue.len();
            std::thread::sleep(RETRY / 4);
            self.advance();
            if self.queue.len() < before {
                deadline = Instant::now() + wait;
            }
        }
        for job in std::mem::take(&mut self.queue) {
            self.keep(&job, "The printer has not finished".to_owned());
        }
        if self.kept.is_empty() {
            return None;
        }
        let why = self.complaint.take().map(|why| format!("{why}. ")).unwrap_or_default();
        let lost = if self.lost_bytes > 0 && why.is_empty() { ", as far as it could be kept," } else { "" };
        let save = |folder: PathBuf| -> io::Result<PathBuf> {
            let mut file = tempfile::Builder::new().prefix("visterm-print-").tempfile_in(folder)?;
            file.write_all(&self.kept)?;
            Ok(file.keep()?.1)
        };
        Some(match save(std::env::temp_dir()).or_else(|_| save(".".into())) {
            Ok(path) => format!("{why}What did not print is saved{lost} in {}", path.display()),
            Err(error) => {
                self.lost_bytes += self.kept.len();
                format!("{why}{} bytes did not print and cannot be saved: {}", self.kept.len(), cause(&error))
            }
        })
    }
}

/// The file may be a device or a pipe, which must not block us or become our terminal.
fn open(path: &Path) -> io::Result<File> {
    OpenOptions::new()
        .append(true)
        .create(true)
        .custom_flags(nix::libc::O_NONBLOCK | nix::libc::O_NOCTTY)
        .open(path)
}

fn file_failure(path: &Path, error: &io::Error) -> String {
    format!("Cannot print to {}: {}", path.display(), cause(error))
}

/// The job goes through an unnamed file, so that the command may read at its own pace and outlive us.
fn start(line: &str, job: &[u8]) -> io::Result<Running> {
    let (mut input, errors) = (tempfile::tempfile()?, tempfile::tempfile()?);
    input.write_all(job)?;
    input.rewind()?;
    let mut command = Command::new("/bin/sh");
    command
        .args(["-c", line])
        .process_group(0)
        .stdin(input)
        .stdout(Stdio::null())
        .stderr(errors.try_clone()?);
    Ok(Running { child: command.spawn()?, errors })
}

fn first_line(file: &mut File) -> Option<String> {
    let mut start = Vec::new();
    file.rewind().and_then(|()| file.take(120).read_to_end(&mut start)).ok()?;
    Some(String::from_utf8_lossy(&start).lines().next()?.replace(char::is_control, " "))
}

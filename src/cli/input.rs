//! The FILE of a subcommand, which may be standard input.

use std::fs::File;
use std::io::{self, IsTerminal};
use std::os::fd::AsFd;
use std::path::Path;

use anyhow::{Result, anyhow};
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use crate::link::cause;
use crate::session::recording::Source;

/// A file of this size takes long enough to deserve a progress bar.
const LARGE: u64 = 8 << 20;

/// Whether the user's terminal is free for a progress bar while the input is read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Progress {
    Shown,
    /// The output comes as the input is read.
    IfOutputIsElsewhere,
}

/// The file, and its name for messages.
pub fn open(path: Option<&Path>) -> Result<(File, String)> {
    match path.filter(|path| *path != Path::new("-")) {
        Some(path) => match File::open(path) {
            Ok(file) => Ok((file, path.display().to_string())),
            Err(error) => Err(anyhow!("cannot open {}: {}", path.display(), cause(&error))),
        },
        None => Ok((io::stdin().as_fd().try_clone_to_owned()?.into(), "standard input".to_owned())),
    }
}

pub fn source(path: Option<&Path>, progress: Progress) -> Result<Source> {
    let (file, name) = open(path)?;
    let size = file.metadata()?.len();
    if size < LARGE || (progress == Progress::IfOutputIsElsewhere && io::stdout().is_terminal()) {
        return Source::new(file, name);
    }
    // It draws only if standard error is a terminal.
    let bar =
        ProgressBar::new(size).with_style(ProgressStyle::with_template("{wide_bar} {percent:>3}% {eta}")?);
    Source::new(bar.with_finish(ProgressFinish::AndClear).wrap_read(file), name)
}

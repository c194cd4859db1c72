//! What [`super::Terminal`] asks of a running terminal, whichever it is. [`super::Driver`] gives it.

use super::{Chassis, Key, Named, OpenString, Sink, Stream};
use crate::settings::Port;

/// Is shown a command.
pub type Describe<'a> = &'a mut dyn FnMut(&dyn Named);

/// What came of reading for one command.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    /// This many bytes ended a command, which the model has or lacks.
    Known(usize),
    Unknown(usize),
    /// This many bytes were taken, and more are needed.
    Unfinished(usize),
}

/// Any terminal, with its decoder's and its commands' types hidden.
pub trait AnyEngine: Send {
    fn chassis(&self) -> &Chassis;
    fn chassis_mut(&mut self) -> &mut Chassis;
    /// Takes bytes from the host. Says how many: fewer than all if output is held or a character is cut.
    fn feed(&mut self, bytes: &[u8], stream: Stream, sink: Sink) -> usize;
    fn step(&mut self, bytes: &[u8], stream: Stream, describe: Describe, sink: Sink) -> Step;
    fn open_string(&self) -> Option<OpenString<'_>>;
    /// Ends it, and gives what it had taken.
    fn abandon_string(&mut self) -> Vec<u8>;
    /// Forgets a command that the host has half sent.
    fn forget_command(&mut self);
    /// A number that grows whenever the host has finished a command.
    fn progress(&self) -> u64;
    /// Whether `bytes`, which were left to wait, are a whole command if no more come.
    fn is_whole(&self, bytes: &[u8]) -> bool;
    fn duplicate(&self) -> Box<dyn AnyEngine>;
    /// Brings all up to date after a change to the chassis.
    fn refresh(&mut self, sink: Sink);
    fn choose_port(&mut self, port: Port, sink: Sink);
    fn garbled(&mut self, sink: Sink);
    fn press(&mut self, key: Key, sink: Sink);
    fn codes(&self, key: Key) -> Option<Vec<u8>>;
    fn setting(&self, name: &str) -> Option<String>;
    fn configure(&mut self, name: &str, value: &str, sink: Sink);
    fn in_block_mode(&self) -> bool;
    fn in_protect_mode(&self) -> bool;
    fn lamps(&self) -> Vec<&'static str>;
}

//! What sets one terminal of the family apart.

use super::command::{AttributeMode, Command};
use super::configuration::Configuration;
use super::facts::Facts;
use super::settings::Language;
use crate::emulator::Cap;
use crate::screen::Charset;
use crate::settings::Encoding;

/// In a command's codes, marks a first one that came without ESC.
pub const BARE: u8 = 0x80;
/// Marks a printable first code that has the meaning of [`Enhancement::AskedFor`].
pub const ENHANCED: u8 = 0x80;

/// How far the Wyse's commands are obeyed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Enhancement {
    Off,
    /// Where the member has none that starts alike.
    On,
    /// The host has turned enhanced mode on, so it means that mode's commands.
    AskedFor,
}

impl From<bool> for Enhancement {
    fn from(enhanced: bool) -> Self {
        if enhanced { Self::On } else { Self::Off }
    }
}

/// What a command still needs, after the codes that have followed its ESC so far.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Needs {
    Nothing,
    Codes(usize),
    /// A text that ends with EM, and in which DLE quotes.
    Text,
    /// A text that ends with this code.
    Until(u8),
}

/// How write-protected characters show.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Marking {
    Unseen,
    /// With the write-protect attribute of the time when each was written.
    AsWritten,
    /// All with the one of now.
    Screenwide,
}

/// An editing key, its legend, and what it sends plain and shifted.
pub type EditingKey = (Cap, &'static str, &'static [u8], &'static [u8]);

/// The layouts in which the engine can tell its state.
pub trait StatusLines {
    fn tvi924_status(&self) -> String;
    fn wyse_status(&self) -> String;
}

pub struct Member {
    pub name: &'static str,
    pub facts: Facts,
    pub control: fn(u8) -> Command<'static>,
    /// The control codes that take parameters.
    pub prefixes: &'static [u8],
    /// The code after ESC that starts an address in every mode.
    pub address: u8,
    pub needs: fn(&[u8]) -> Needs,
    /// The meaning of the codes that have followed an ESC.
    pub escape: fn(&[u8]) -> Command<'static>,
    /// The meaning of those codes, once the text that they asked for has come.
    pub with_text: fn(&[u8], Vec<u8>) -> Command<'static>,
    /// The codes after ESC that it lacks outside enhanced mode.
    pub only_enhanced: &'static [u8],
    /// Those that mean something else once the host has asked for enhanced mode.
    pub redefined_by_enhanced: &'static [u8],
    pub print_exits: &'static [&'static [u8]],
    pub attributes: AttributeMode,
    pub marking: Marking,
    /// The cursor goes to the next line as soon as the last column is written.
    pub wraps_at_once: bool,
    /// A `%` straight after the end of line drawing is part of that command.
    pub takes_second_percent: bool,
    /// ncurses' entry has the normal attribute sent within text, as if it took no cell.
    pub normal_may_be_uncounted: bool,
    /// The most that a function key's text can have.
    pub longest_program: usize,
    pub editing_keys: &'static [EditingKey],
    /// What a function key sends until it is programmed: by its number from 0, Shift and enhanced mode.
    pub function_key: fn(u8, bool, bool) -> Vec<u8>,
    pub identity: &'static [u8],
    /// What `encoding=native` stands for.
    pub native: Encoding,
    pub national: fn(Language) -> &'static Charset,
    pub graphics: &'static Charset,
    /// The same glyphs, for when they are protected without write-protect being on.
    pub bare_graphics: &'static Charset,
    pub(super) status_line: fn(&dyn StatusLines) -> String,
    /// The set-up memory as the host reads it and writes it, on the one member that has commands for that.
    pub(super) pack: fn(&Configuration) -> Vec<u8>,
    pub(super) unpack: fn(&[u8], &mut Configuration),
}

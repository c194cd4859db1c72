//! Each test has an entry of its own. What a capability does is as terminfo(5) says.

mod attributes;
mod capabilities;
mod commands;
mod cursor;
mod database;
mod decoding;
mod editing;
mod families;
mod files;
mod keys;
mod model;
mod modes;
mod reading;
mod relatives;
mod sequences;
mod status;
mod termcap;
mod trie;
mod writing;
mod x364;

use super::entry::Entry;
use crate::emulator::{Event, Key, Model, Stream, Terminal};
use crate::screen::{Attrs, Seen};
use crate::settings::Port;

const EQUALS: &str = r"cup=\E=%p1%' '%+%c%p2%' '%+%c,";
const WHY: &str = r"cup=\EY%p1%' '%+%c%p2%' '%+%c,";
const ANSI: &str = r"cup=\E[%i%p1%d;%p2%dH,";
const NO_FALLBACK: &str = r"cup=^P%p1%c%p2%c,";

const HAZELTINE: &str = "cup=~^Q%p2%'`'%+%c%p1%'`'%+%c,";
const EIGHT_BIT: &str = r"cup=\233%i%p1%d;%p2%dH,";

fn entry(caps: &str) -> Entry {
    let compiled = terminfokit::Compiler::new().compile(format!("t|a test,\n\t{caps}\n").as_bytes()).unwrap();
    Entry::decode(compiled.entries()[0].bytes()).unwrap()
}

/// The library's own view of `entry`, which has the types and the cancellations of extended capabilities.
fn raw(entry: &Entry) -> terminfokit::Entry {
    terminfokit::binary::decode(&entry.compiled().unwrap()).unwrap().into_entry()
}

fn model(caps: &str) -> anyhow::Result<Model> {
    super::model::describe(entry(caps))
}

/// `text` with ESC before each `[`.
fn csi(text: &str) -> String {
    text.replace('[', "\x1b[")
}

struct Run(Terminal, Vec<Event>);

/// A terminal of 4 lines and 10 columns, unless `caps` has a size.
fn on(caps: &str, bytes: impl AsRef<[u8]>) -> Run {
    let size = if caps.contains("lines#") { "" } else { "lines#4, cols#10," };
    let model = model(&format!("{size} {caps}")).unwrap();
    Run(Terminal::new(model.clone(), model.settings(), Port::default()), Vec::new()).then(bytes)
}

/// As [`on`], where the wrap from the last cell waits for the next command.
fn waiting(caps: &str, bytes: impl AsRef<[u8]>) -> Run {
    on(caps, "").with("last-cell", "waits").then(bytes)
}

/// What `visterm trace` calls the command that `bytes` start with.
fn traced(caps: &str, bytes: impl AsRef<[u8]>) -> String {
    let mut name = String::new();
    on(caps, "").0.step(bytes.as_ref(), Stream::Ended, &mut |command| name = command.in_full(), &mut drop);
    name
}

impl Run {
    /// The host sends `bytes`, and may have more to say.
    fn amid(mut self, bytes: impl AsRef<[u8]>) -> Self {
        self.0.feed(bytes.as_ref(), &mut |event| self.1.push(event));
        self
    }

    /// The host sends `bytes`, and goes quiet.
    fn then(self, bytes: impl AsRef<[u8]>) -> Self {
        let mut run = self.amid(bytes);
        run.0.flush(&mut |event| run.1.push(event));
        run
    }

    fn with(mut self, setting: &str, value: &str) -> Self {
        self.0.configure(setting, value, &mut drop).unwrap();
        self
    }

    fn press(mut self, key: Key) -> Self {
        self.0.press(key, &mut |event| self.1.push(event));
        self
    }

    /// The cursor's row and column, from 1.
    fn at(&self) -> (usize, usize) {
        (self.0.screen().cursor.row + 1, self.0.screen().cursor.col + 1)
    }

    fn status(&self) -> String {
        self.0.screen().status_text()
    }

    fn unknown(&self) -> u64 {
        self.0.chassis().unknown_commands
    }

    fn text(&self) -> String {
        let rows: Vec<_> = self.0.screen().window().map(|row| self.0.screen().text(row)).collect();
        rows.join("|").trim_end_matches('|').to_owned()
    }

    fn attrs(&self) -> Vec<Attrs> {
        self.0
            .screen()
            .seen(0)
            .take(self.text().chars().count())
            .map(|seen: Seen| seen.attrs & Attrs::VISUAL)
            .collect()
    }

    fn key(&self, name: &str) -> Vec<u8> {
        self.0.codes(self.0.model().key(name).unwrap()).unwrap()
    }
}

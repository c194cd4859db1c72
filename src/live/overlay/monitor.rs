//! The monitor: the bytes on the line in hex, beside the names that `trace` gives them.

use super::picker::{ENTER, cancels};
use super::{Outcome, Overlay};
use crate::ascii::spell;
use crate::emulator::Terminal;
use crate::keyboard::{Code, Press};
use crate::session::dissection::{Command, Commands, Verdict};
use crate::session::{Passage, Session, Stimulus};
use crate::view::{Cover, Menu};

const BYTES_A_ROW: usize = 10;
const PAGE: usize = 15;

#[derive(Default)]
pub struct Monitor {
    /// What had passed when the rows were made.
    runs: Vec<(Passage, Vec<u8>)>,
    rows: Vec<Vec<String>>,
    line: String,
    /// How many rows the user has gone back. The list stands still while that is any.
    back: usize,
}

/// `bytes` in pieces of a row each, for which `name` gives the words by their number.
fn rows<'a>(
    way: &'a str,
    bytes: &'a [u8],
    name: impl Fn(usize, &[u8]) -> String + 'a,
) -> impl Iterator<Item = Vec<String>> + 'a {
    bytes.chunks(BYTES_A_ROW).enumerate().map(move |(number, piece)| {
        let hex: Vec<_> = piece.iter().map(|byte| format!("{byte:02x}")).collect();
        vec![way.to_owned(), hex.join(" "), name(number, piece)]
    })
}

fn typed(bytes: &[u8]) -> String {
    match str::from_utf8(bytes) {
        Ok(text) if !text.contains(char::is_control) => format!("Text {text:?}"),
        _ => spell(bytes),
    }
}

fn command_rows(command: &Command, verdict: Verdict) -> Vec<Vec<String>> {
    let (name, arguments) = command.words(verdict);
    let name = |number, piece: &[u8]| match verdict {
        Verdict::Known if command.is_text() && piece.is_ascii() => {
            format!("{name} {:?}", String::from_utf8_lossy(piece))
        }
        Verdict::Known if number == 0 => format!("{name} {arguments}"),
        Verdict::Unknown | Verdict::Unfinished if number == 0 => format!("?? {name}: {}", spell(piece)),
        _ => String::new(),
    };
    rows("host", &command.bytes, name).collect()
}

/// A terminal like the session's, with the modes that settings can tell, to read the bytes again.
fn reader(terminal: &Terminal) -> Commands {
    let mut settings = terminal.settings().clone();
    for setting in terminal.settings().declared() {
        let _ = settings.choose(setting.name, &terminal.value(setting));
    }
    let _ = settings.choose("local", "off");
    Commands::new(Terminal::new(terminal.model().clone(), settings, terminal.chassis().port))
}

/// The rows for all of `runs`, as `terminal` reads them.
fn listing(runs: &[(Passage, Vec<u8>)], terminal: &Terminal) -> Vec<Vec<String>> {
    let (mut commands, mut all) = (reader(terminal), Vec::new());
    for (passage, bytes) in runs {
        match *passage {
            Passage::Received => {
                _ = commands.take(&Stimulus::Host(bytes.clone()), &mut |command, verdict| {
                    all.extend(command_rows(command, verdict));
                    Ok(())
                })
            }
            Passage::Garbled => {
                all.extend(rows("host", bytes, |_, _| "?? parity or framing error".to_owned()))
            }
            Passage::Sent => all.extend(rows("you", bytes, |_, piece| typed(piece))),
            Passage::Hidden { is_sent } => {
                all.push([if is_sent { "you" } else { "host" }, "", "(secret)"].map(String::from).to_vec())
            }
        }
    }
    let _ = commands.finish(&mut |command, verdict| {
        all.extend(command_rows(command, verdict));
        Ok(())
    });
    all
}

impl Overlay for Monitor {
    fn refresh(&mut self, session: &Session) {
        self.line = session.describe_link().unwrap_or_else(|| "a program".to_owned());
        if self.back == 0
            && let runs = session.tap().runs()
            && runs != self.runs
        {
            self.rows = listing(&runs, session.terminal());
            self.runs = runs;
        }
    }

    fn press(&mut self, press: Press, _: &Terminal) -> Outcome {
        let back = match press.code {
            Code::Char('q') | ENTER => return Outcome::Close,
            _ if cancels(press) => return Outcome::Close,
            Code::Up => self.back + 1,
            Code::Down => self.back.saturating_sub(1),
            Code::PageUp => self.back + PAGE,
            Code::PageDown => self.back.saturating_sub(PAGE),
            Code::Home => self.rows.len(),
            Code::End => 0,
            _ => self.back,
        };
        self.back = back.min(self.rows.len().saturating_sub(1));
        Outcome::Stay
    }

    fn cover(&self, terminal: &Terminal) -> Cover {
        let about = if self.back > 0 {
            "The list stands still. End follows the line again."
        } else {
            "?? marks what this model cannot read. Many such marks mean the wrong model, speed or parity."
        };
        Cover::Menu(Menu {
            title: format!("Monitor: {}", terminal.model().name()),
            prompt: ("The line".into(), self.line.clone()),
            columns: &[("FROM", 5), ("HEX", 30), ("WHAT IT IS", 38)],
            rows: self.rows.clone(),
            groups: Vec::new(),
            selected: self.rows.len().saturating_sub(1 + self.back),
            about: about.into(),
            help: "arrows and Page Up look back, End follows, Esc closes",
        })
    }

    fn takes_text(&self) -> bool {
        false
    }
}

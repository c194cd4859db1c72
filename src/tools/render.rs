//! `render`: a host's bytes in, the last screen out.

use std::io::{self, IsTerminal, Read, Write};

use anyhow::{Context, Result, ensure};

use super::frame::{Frame, MOST_REMEMBERED, Output};
use crate::model::{Cap, Key, Sink, Terminal};
use crate::screen::plane::{HEIGHT, WIDTH};
use crate::view::{Glyphs, png, styled_lines};

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Format {
    /// The 24 rows
    Text,
    /// The 24 rows with their attributes
    Ansi,
    /// The rows, cursor and attributes, and what was sent and printed
    Json,
    /// A picture of the text and the graphics plane
    Png,
    /// The bare graphics plane, 768 by 293
    Pbm,
}

impl Format {
    /// Says why the format cannot be given, if it cannot.
    pub fn check(self, terminal: &Terminal) -> Result<()> {
        let model = terminal.model().name;
        ensure!(
            self != Self::Pbm || terminal.screen().plane.is_some(),
            "{model} has no graphics plane (use --model v102-graphics, or --format png)"
        );
        ensure!(
            !matches!(self, Self::Png | Self::Pbm) || !io::stdout().is_terminal(),
            "a picture cannot go to a terminal (add > FILE)"
        );
        Ok(())
    }
}

/// Feeds `bytes` as if an operator sat by to press the scroll key whenever output is held.
pub fn feed_unattended(terminal: &mut Terminal, bytes: &[u8], sink: Sink) {
    for part in bytes.chunks(4096) {
        terminal.feed(part, sink);
        while terminal.chassis().hold.is_on() {
            terminal.press(Key::Shifted(Cap::Scroll), sink);
        }
    }
}

pub fn render(
    mut terminal: Terminal,
    input: &mut dyn Read,
    format: Format,
    out: &mut dyn Write,
) -> Result<()> {
    let (mut output, mut buffer) = (Output::default(), vec![0; 64 * 1024]);
    let mut sink = |event| {
        if format == Format::Json {
            output.take(event);
        }
    };
    loop {
        match input.read(&mut buffer) {
            Ok(0) => break,
            Ok(count) => feed_unattended(&mut terminal, &buffer[..count], &mut sink),
            Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
            Err(error) => return Err(error).context("cannot read the input"),
        }
    }
    terminal.flush(&mut sink);
    if output.is_full() {
        eprintln!("visterm: sent and printed hold only their first {} MiB", MOST_REMEMBERED >> 20);
    }

    let frame = Frame::new(&terminal, &output);
    let lines = match format {
        Format::Text => frame.lines.into_iter().map(String::into_bytes).collect(),
        Format::Ansi => styled_lines(terminal.screen(), Glyphs::Unicode),
        Format::Json => vec![json(&frame)?.into_bytes()],
        Format::Png => return Ok(out.write_all(&png(terminal.screen(), [u8::MAX; 3]))?),
        Format::Pbm => {
            write!(out, "P4\n{WIDTH} {HEIGHT}\n")?;
            return Ok(out.write_all(terminal.screen_mut().plane.get_or_insert_default().bits())?);
        }
    };
    lines.iter().try_for_each(|line| out.write_all(line).and_then(|()| out.write_all(b"\n")))?;
    Ok(())
}

/// JSON that is safe to print: serde escapes the C0 controls, but not DEL and the C1 controls.
pub fn json(value: &impl serde::Serialize) -> Result<String> {
    let mut safe = String::new();
    for letter in serde_json::to_string(value)?.chars() {
        match letter {
            _ if letter.is_control() => safe.push_str(&format!("\\u{:04x}", u32::from(letter))),
            _ => safe.push(letter),
        }
    }
    Ok(safe)
}

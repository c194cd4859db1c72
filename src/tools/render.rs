//! `render`: a host's bytes in, the last screen out.

use std::io::{self, IsTerminal, Write};

use anyhow::{Result, ensure};

use super::asciicast;
use crate::embed::{Frame, MOST_REMEMBERED, Output};
use crate::emulator::Terminal;
use crate::json;
use crate::screen::plane::{HEIGHT, WIDTH};
use crate::session::recording::Source;
use crate::session::take_up_timestamps;
use crate::settings::{Interface, Theme};
use crate::text::complain;
use crate::view::{Style, png, styled_lines};

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Format {
    /// The rows
    Text,
    /// The rows with their attributes and colours
    Ansi,
    /// The rows, cursor, attributes and colours, and what was sent and printed
    Json,
    /// A picture of the text and the graphics plane
    Png,
    /// The bare graphics plane, 768 by 293
    Pbm,
    /// Every screen with its time, for asciinema
    Asciicast,
    /// Every line that was shown, as text
    Transcript,
}

impl Format {
    /// Whether it is written as the input is read.
    pub fn streams(self) -> bool {
        matches!(self, Self::Asciicast | Self::Transcript)
    }

    /// Says why the format cannot be given, if it cannot.
    pub fn check(self, terminal: &Terminal) -> Result<()> {
        let model = terminal.model().name();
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

/// The screen as a PNG file, white on black unless there is a theme.
pub fn picture(terminal: &Terminal) -> Vec<u8> {
    let theme = Some(Interface::new(terminal.settings()).theme).filter(|&theme| theme != Theme::Default);
    png(terminal.screen(), Style { theme: theme.unwrap_or(Theme::White), ..Style::default() }.phosphor())
}

/// Takes all of `source`. Gives what the terminal sent and printed, if `format` has a use for that.
fn run(terminal: &mut Terminal, source: &mut Source, format: Format) -> Result<Output> {
    let mut output = Output::default();
    let mut sink = |event| {
        if format == Format::Json {
            output.take(event);
        }
    };
    while let Some(moment) = source.next()? {
        moment.stimulus.apply(terminal, &mut sink);
    }
    terminal.flush(&mut sink);
    terminal.let_through(&mut sink);
    if output.lost > 0 {
        eprintln!("visterm: sent and printed hold only their first {} MiB", MOST_REMEMBERED >> 20);
    }
    Ok(output)
}

fn transcribe(mut terminal: Terminal, source: &mut Source, out: &mut dyn Write) -> Result<()> {
    terminal.screen_mut().start_transcript();
    take_up_timestamps(&mut terminal);
    if source.header.is_none() && terminal.screen_mut().times.spelling.take().is_some() {
        complain("bare bytes have no times, so the lines get none (--record keeps them)");
    }
    while let Some(moment) = source.next()? {
        terminal.screen_mut().set_time(source.time(moment.time));
        moment.stimulus.apply(&mut terminal, &mut drop);
        out.write_all(terminal.screen_mut().take_transcript().as_bytes())?;
    }
    terminal.flush(&mut drop);
    terminal.let_through(&mut drop);
    Ok(out.write_all(terminal.screen_mut().end_transcript().as_bytes())?)
}

pub fn render(
    mut terminal: Terminal,
    source: &mut Source,
    format: Format,
    out: &mut dyn Write,
) -> Result<()> {
    let output = if format.streams() { Output::default() } else { run(&mut terminal, source, format)? };
    match format {
        Format::Text => out.write_all(terminal.screen().all_text().as_bytes())?,
        Format::Ansi => out.write_all(
            &[styled_lines(terminal.screen(), Style::default()).join(&b'\n'), vec![b'\n']].concat(),
        )?,
        Format::Json => json::write_line(&Frame::new(&terminal, &output), out)?,
        Format::Png => out.write_all(&picture(&terminal))?,
        Format::Pbm => {
            write!(out, "P4\n{WIDTH} {HEIGHT}\n")?;
            out.write_all(terminal.screen_mut().plane.get_or_insert_default().bits())?;
        }
        Format::Transcript => transcribe(terminal, source, out)?,
        Format::Asciicast => asciicast::write(terminal, source, out)?,
    }
    Ok(())
}

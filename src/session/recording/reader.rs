//! Reading a recording or bare bytes, a moment at a time.

use std::io::{self, BufRead, BufReader, Cursor, Read};

use anyhow::{Context, Result, ensure};
use encoding_rs::UTF_8;
use serde_json::Value;

use super::art;
use super::{FORMAT, Header, MAGIC, Moment, VERSION};
use crate::screen::Time;
use crate::session::Stimulus;
use crate::text::unreadable;

/// Longer than any line that we write. A longer one is damage.
const LONGEST_LINE: u64 = 1 << 20;
/// Bare bytes have no times, so they get those of a line at 9600 baud.
const BYTES_A_SECOND: f64 = 960.0;

const LONGEST_ART: u64 = 16 << 20;

pub struct Source {
    input: Box<dyn BufRead>,
    name: String,
    pub header: Option<Header>,
    /// How many bare bytes make a moment.
    pub grain: usize,
    bytes_read: u64,
    lines_read: u64,
    /// The first line that could not be read, and how many could not.
    damage: Option<(u64, u64)>,
    /// The user named the model, so that the recording's changes of model do not hold.
    pub model_is_fixed: bool,
}

impl Source {
    pub fn new(input: impl Read + 'static, name: String) -> Result<Self> {
        let mut input = BufReader::with_capacity(1 << 16, input);
        let mut first_line = opening(&mut input).map_err(|error| unreadable(&name, &error))?;
        let header = header(&first_line, &name)?;
        let cut_off = header.is_none() && first_line.starts_with(MAGIC);
        if header.is_some() || cut_off {
            first_line.clear();
        }
        Ok(Self {
            input: Box::new(Cursor::new(first_line).chain(input)),
            name,
            header,
            grain: usize::MAX,
            bytes_read: 0,
            lines_read: 1,
            damage: cut_off.then_some((1, 1)),
            model_is_fixed: false,
        })
    }

    /// Leaves out what is no part of the picture, if these are bare bytes. A longer stream is no such file.
    pub fn take_for_art(&mut self) -> Result<()> {
        if self.header.is_none() {
            let mut file = Vec::new();
            let read = self.input.by_ref().take(LONGEST_ART).read_to_end(&mut file);
            let is_whole = (read.map_err(|error| unreadable(&self.name, &error))? as u64) < LONGEST_ART;
            let rest = std::mem::replace(&mut self.input, Box::new(io::empty()));
            self.input = Box::new(Cursor::new(if is_whole { art::picture(&file) } else { file }).chain(rest));
        }
        Ok(())
    }

    fn line(&mut self) -> io::Result<Vec<u8>> {
        let mut line = Vec::new();
        let mut input = self.input.by_ref().take(LONGEST_LINE);
        input.read_until(b'\n', &mut line)?;
        if input.limit() == 0 && !line.ends_with(b"\n") {
            self.input.skip_until(b'\n')?;
        }
        self.lines_read += 1;
        Ok(line)
    }

    pub fn next(&mut self) -> Result<Option<Moment>> {
        if self.header.is_none() {
            let bytes = self.input.fill_buf().map_err(|error| unreadable(&self.name, &error))?;
            let bytes = bytes[..bytes.len().min(self.grain)].to_vec();
            self.input.consume(bytes.len());
            self.bytes_read += bytes.len() as u64;
            return Ok((!bytes.is_empty()).then(|| Moment {
                time: self.bytes_read as f64 / BYTES_A_SECOND,
                stimulus: Stimulus::Host(bytes),
            }));
        }
        loop {
            let line = self.line().map_err(|error| unreadable(&self.name, &error))?;
            match serde_json::from_slice(&line) {
                Ok(Moment { stimulus: Stimulus::Model(_) | Stimulus::Terminfo(_), .. })
                    if self.model_is_fixed => {}
                Ok(moment) => return Ok(Some(moment)),
                Err(_) if line.is_empty() => return Ok(None),
                Err(_) if line.trim_ascii().is_empty() => {}
                Err(_) => self.damage.get_or_insert((self.lines_read, 0)).1 += 1,
            }
        }
    }

    /// The time that is `seconds` into it. If it does not say when it began, that counts from 0.
    pub fn time(&self, seconds: f64) -> Time {
        let started = self.header.as_ref().and_then(|header| header.started).unwrap_or(0);
        Time(started.saturating_add((seconds * 1000.0).round() as i64))
    }

    /// What to tell the user of lines that were skipped.
    pub fn warning(&self) -> Option<String> {
        self.damage.map(|(first, count)| match count {
            1 => format!("{}: line {first} is cut off or damaged, and was skipped", self.name),
            _ => format!("{}: {count} damaged lines were skipped, from line {first}", self.name),
        })
    }
}

/// The first line, if it may be a header: it starts as JSON does, or with a byte-order mark.
fn opening(input: &mut impl BufRead) -> io::Result<Vec<u8>> {
    let mut line = Vec::new();
    if let [b'{' | 0xef | 0xff, ..] = input.fill_buf()? {
        input.take(LONGEST_LINE).read_until(b'\n', &mut line)?;
    }
    Ok(line)
}

/// `None` for bare bytes, and for a header that was cut off, which has nothing after it.
fn header(line: &[u8], name: &str) -> Result<Option<Header>> {
    let (text, encoding, _) = UTF_8.decode(line);
    let fields = serde_json::from_str::<Value>(text.trim_end_matches(['\u{fffd}', '\n'])).unwrap_or_default();
    if fields["format"] != FORMAT {
        ensure!(!(line.starts_with(MAGIC) && line.contains(&b'\n')), "the header of {name} is damaged");
        return Ok(None);
    }
    ensure!(
        encoding == UTF_8,
        "{name} is a recording that was saved as {} (save it as UTF-8)",
        encoding.name()
    );
    ensure!(
        fields["version"].as_u64() <= Some(VERSION.into()),
        "{name} is a recording of a later format than {VERSION} (use a newer visterm)"
    );
    serde_json::from_value(fields).with_context(|| format!("the header of {name} is damaged"))
}

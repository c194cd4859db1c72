//! A short cut for a flood of plain lines, which is the same for every terminal.
//!
//! The terminal obeys the first line as ever. If that only wrote the line and rolled the screen, the screen
//! repeats it for those that follow. The last is the terminal's again, so that it ends in the state it would have.

use super::{Engine, Input};
use crate::ascii::{CR, LF};

const LINE_END: &[u8] = &[CR, LF];
/// Fewer lines are not worth the trial, and more would make the list of them long.
const FEWEST_LINES: usize = 8;
const MOST_LINES: usize = 1024;
/// How many bytes are let by before the next look, so that output of another kind pays little.
const PAUSE: usize = 512;

/// Says when a look for a flood is due: at the start of a line, and not too often.
pub struct Lookout {
    /// How many bytes of the input will be left then.
    left: usize,
}

impl Lookout {
    /// For the line that starts after the first `skipped` of `bytes`.
    pub fn after(skipped: usize, bytes: &[u8]) -> Self {
        let rest = bytes.get(skipped..).unwrap_or_default();
        let line_end = rest.iter().take(PAUSE).position(|&byte| byte == LF);
        Self { left: rest.len().saturating_sub(line_end.map_or(PAUSE, |at| at + 1)) }
    }

    #[inline(always)]
    pub fn is_due(&self, input: &Input) -> bool {
        input.rest.len() <= self.left && !input.rest.is_empty()
    }
}

/// The lines of text at the start of `bytes` that cannot wrap, without their ends. The last is not empty.
fn plain_lines<'a>(engine: &impl Engine, mut bytes: &'a [u8]) -> Vec<&'a [u8]> {
    let (mut lines, longest) = (Vec::new(), engine.chassis().screen.cols() - 1);
    while lines.len() < MOST_LINES {
        let (line, rest) = bytes.split_at(engine.text_length(&bytes[..bytes.len().min(longest)]));
        let Some(rest) = rest.strip_prefix(LINE_END) else { break };
        lines.push(line);
        bytes = rest;
    }
    lines.truncate(lines.iter().rposition(|line| !line.is_empty()).map_or(0, |last| last + 1));
    lines
}

fn length(lines: &[&[u8]]) -> usize {
    lines.iter().map(|line| line.len() + LINE_END.len()).sum()
}

/// Takes what it can of a flood from `input`, which must be at the start of a command.
#[cold]
pub fn pass<E: Engine>(engine: &mut E, decoder: &mut E::Decoder, input: &mut Input) -> Lookout {
    let lines = plain_lines(engine, input.rest);
    let next = Lookout::after(length(&lines).max(PAUSE), input.rest);
    if let [first, middle @ .., _] = &lines[..]
        && lines.len() >= FEWEST_LINES
        && is_rolled_plainly(engine, decoder, input, first)
    {
        engine.chassis_mut().screen.roll_lines(middle);
        input.rest = &input.rest[length(middle)..];
    }
    next
}

/// Has the terminal obey `line`, which `input` starts with, unless it stops to hold, print or send.
fn is_rolled_plainly<E: Engine>(
    engine: &mut E,
    decoder: &mut E::Decoder,
    input: &mut Input,
    line: &[u8],
) -> bool {
    let (before, left) = (engine.chassis_mut().screen.watch_line(), input.rest.len() - length(&[line]));
    while input.rest.len() > left
        && engine.chassis().only_shows()
        && let Some(command) = &engine.decode(decoder, input)
    {
        engine.apply(command);
    }
    input.rest.len() == left
        && engine.chassis().only_shows()
        && engine.is_between_commands(decoder)
        && engine.chassis().screen.has_rolled_plainly(line, before)
}

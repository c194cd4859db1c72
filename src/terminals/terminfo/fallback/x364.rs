//! ANSI X3.64, for the sequences that an entry does not spell out.

use crate::ascii::ESC;
use crate::emulator::{Input, Stream};
use crate::settings::Encoding;
use crate::terminals::ansi::{Parameters, Sequence, Tokenizer, c1_letter};
use crate::terminals::terminfo::command::Command;
use crate::terminals::vdu::x364::{meaning, modes};
use crate::terminals::vdu::{Action, Meaning, Mode};

/// What `bytes` do, if they are whole sequences and no text.
pub fn actions(bytes: &[u8]) -> Option<Vec<Action>> {
    let widened: Vec<_> = bytes.iter().flat_map(|&byte| seven_bit_form(byte)).collect();
    let mut input = Input { rest: &widened, encoding: Encoding::SevenBit, stream: Stream::Ended };
    let (mut tokenizer, mut actions) = (Tokenizer::default(), Vec::new());
    while let Some(sequence) = tokenizer.next(&mut input, |_| false) {
        match command(sequence, &tokenizer.parameters) {
            Command::Do(Meaning(_, Action::Unknown)) => return None,
            Command::Do(Meaning(_, action)) => actions.push(action),
            Command::Modes(modes, switch) => {
                actions.extend(modes.into_iter().map(|mode| Action::Mode(mode, switch)))
            }
            _ => return None,
        }
    }
    tokenizer.is_between_sequences().then_some(actions)
}

/// Whether the tokenizer finds an end to all of `bytes`, and no text among them.
pub fn is_well_formed(bytes: &[u8]) -> bool {
    let widened: Vec<_> = bytes.iter().flat_map(|&byte| seven_bit_form(byte)).collect();
    let mut input = Input { rest: &widened, encoding: Encoding::SevenBit, stream: Stream::Ended };
    let mut tokenizer = Tokenizer::default();
    let has_text = std::iter::from_fn(|| tokenizer.next(&mut input, |_| false))
        .any(|sequence| matches!(sequence, Sequence::Text(_)));
    !has_text && tokenizer.is_between_sequences()
}

/// An eight-bit control is ESC and a letter.
pub fn seven_bit_form(byte: u8) -> impl Iterator<Item = u8> {
    c1_letter(byte).map(|_| ESC).into_iter().chain([c1_letter(byte).unwrap_or(byte)])
}

#[inline(always)]
pub fn command<'a>(sequence: Sequence<'a>, parameters: &Parameters) -> Command<'a> {
    // The others would lock the keyboard, or do what an entry cannot describe.
    let is_kept = |mode: &Mode| {
        use self::Mode::*;
        matches!(
            mode,
            Insert | NewLine | Ansi | Wide | ReverseVideo | Origin | Wrap | Cursor | Margins | CursorKeys
        )
    };
    match sequence {
        Sequence::Text(text) => Command::Text(text),
        Sequence::Csi { intermediate: None, last: last @ (b'h' | b'l') } => {
            Command::Modes(modes(parameters).filter(is_kept).collect(), (last == b'h').into())
        }
        Sequence::Csi { intermediate: None, last: b'n' }
            if parameters.any_private() && parameters.get(0) == 15 =>
        {
            Command::Do(Meaning("Printer", Action::ReportPrinter))
        }
        Sequence::Csi { intermediate: None, last: b'x' }
            if parameters.all().eq([0]) || parameters.all().eq([1]) =>
        {
            Command::Do(Meaning("Parameters", Action::ReportParameters(parameters.get(0))))
        }
        _ => Command::Do(meaning(sequence, parameters)),
    }
}

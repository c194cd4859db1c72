//! What each code and sequence means (Table 5-1, 5.3, 5.4).

use super::V400;
use super::command::Command::{self, *};
use super::command::{Mode, Reach, Report};
use super::keys::{FUNCTION_KEYS, LONGEST_PROGRAM};
use super::qualifiers::Qualifiers;
use super::settings::Extent;
use crate::ascii::*;
use crate::emulator::{Input, Text, printable_run};
use crate::screen::{Attrs, LineSize, Portion};
use crate::settings::Switch::{Off, On};
use crate::terminals::ansi::{MediaCopy, Parameters, ROWS, Rendition, Sequence, Set, Shift, Tokenizer};

const MOST_ERASED: usize = 255;

impl V400 {
    #[inline]
    pub(super) fn next_command<'a>(
        &self,
        tokenizer: &mut Tokenizer,
        input: &mut Input<'a>,
    ) -> Option<Command<'a>> {
        let ends = [self.setup.first_end_of_message.0, self.setup.second_end_of_message.0];
        let sequence = if self.ansi.control_representation.is_on() {
            tokenizer.next_shown(input, |parameters| {
                modes(parameters).is_some_and(|modes| modes.contains(&Mode::ControlRepresentation))
            })?
        } else {
            // A printable framing code must come alone to be noticed.
            let measure = |bytes: &[u8]| {
                if self.framing_codes().iter().any(|&code| code >= b' ') { 1 } else { printable_run(bytes) }
            };
            tokenizer.next_with(input, measure, |code| {
                matches!(code, XON | XOFF) || (code != NUL && ends.contains(&code))
            })?
        };
        Some(match sequence {
            Sequence::Text(text @ Text::Ascii(&[code])) => self.framing(code).unwrap_or(Command::Text(text)),
            Sequence::Text(text) => Command::Text(text),
            Sequence::Control(code) => self.framing(code).unwrap_or_else(|| control(code)),
            Sequence::Csi { intermediate: None, last } => csi(last, &tokenizer.parameters).unwrap_or(Unknown),
            Sequence::Csi { intermediate: Some(b'('), last: b'D' } => {
                sets(&tokenizer.parameters).unwrap_or(Unknown)
            }
            Sequence::Escape { intermediate: None, last } => escape(last),
            Sequence::Claimed(code) if ends.contains(&code) => RemoteTransmit,
            Sequence::Claimed(_) | Sequence::Cancelled(_) => Padding,
            Sequence::Modern | Sequence::Device { .. } => Modern,
            Sequence::Shown => Shown(tokenizer.take_shown()),
            Sequence::Csi { .. }
            | Sequence::Escape { .. }
            | Sequence::Marked { .. }
            | Sequence::LongEscape { .. }
            | Sequence::Foreign => Unknown,
        })
    }

    #[inline]
    fn framing_codes(&self) -> [u8; 7] {
        let setup = &self.setup;
        [
            setup.start_of_message.0,
            setup.area_separator.0,
            setup.first_end_of_line.0,
            setup.second_end_of_line.0,
            setup.first_end_of_message.0,
            setup.second_end_of_message.0,
            setup.turnaround.0,
        ]
    }

    /// What a framing code does when the host sends it (3.2.2.41 to 3.2.2.45).
    #[inline]
    fn framing(&self, code: u8) -> Option<Command<'static>> {
        let [start, separator, first_line, second_line, first_end, second_end, turnaround] =
            self.framing_codes();
        Some(match code {
            NUL => return None,
            _ if self.chassis.typing() || self.ansi.control_representation.is_on() => return None,
            _ if code == start => StartOfMessage,
            _ if self.block() && code == first_line => CarriageReturn,
            _ if self.block() && code == second_line => LineFeed,
            _ if (code == first_end || code == second_end) && (self.block() || matches!(code, ETX | EOT)) => {
                EndOfMessage
            }
            _ if !self.block() && code == turnaround && self.state.in_message => {
                TurnAround(Box::new(match control(code) {
                    _ if (b' '..DEL).contains(&code) => Command::Text(Text::one(code)),
                    Unknown => Padding,
                    command => command,
                }))
            }
            _ if !self.block() => return None,
            _ if code == separator => Padding,
            CR if first_line != NUL => Padding,
            LF if second_line != NUL => Padding,
            _ => return None,
        })
    }
}

#[inline]
fn control(code: u8) -> Command<'static> {
    match code {
        NUL | DEL | CAN | SUB => Padding,
        ENQ => Command::Report(Report::Answerback),
        BEL => Bell,
        BS => Backspace,
        HT => HorizontalTab,
        LF => LineFeed,
        FF => FormFeed,
        CR => CarriageReturn,
        SO => Command::Shift(Shift::G1),
        SI => Command::Shift(Shift::G0),
        XON => Flow(On),
        XOFF => Flow(Off),
        _ => Unknown,
    }
}

fn escape(last: u8) -> Command<'static> {
    match last {
        b'D' => Index,
        b'M' => ReverseIndex,
        b'H' => SetTab,
        b'c' => Reset,
        _ => Unknown,
    }
}

#[inline]
fn csi(last: u8, parameters: &Parameters) -> Option<Command<'static>> {
    let (first, count) = (parameters.get(0), parameters.count(0));
    Some(match (last, first) {
        (b'h', _) => Modes(On, modes(parameters)?),
        (b'l', _) => Modes(Off, modes(parameters)?),
        (b'i', 9) if parameters.any_private() => PrintAll,
        (b'i', _) => Print(MediaCopy::new(parameters)?),
        (b'n', 0 | 6) if parameters.any_private() => Command::Report(Report::CursorInMemory),
        _ if parameters.any_private() => return None,

        (b'H', _) => Address { row: count - 1, col: parameters.count(1) - 1 },
        (b'f', _) => Position { row: count - 1, col: parameters.count(1) - 1 },
        (b'm', _) => {
            let (rendition, paint) = Rendition::new(parameters, Attrs::all() - Attrs::INVISIBLE);
            VideoAttributes(rendition, paint)
        }
        (b'A', _) => Up(count),
        (b'B', _) => Down(count),
        (b'C', _) => Right(count),
        (b'D', _) => Left(count),
        (b'E', _) => NextLine(count),
        (b'F', _) => PreviousLine(count),
        (b'G', _) => HorizontalAbsolute(count - 1),
        (b'a', _) => HorizontalRelative(count),
        (b'd', _) => VerticalAbsolute(count - 1),
        (b'e', _) => VerticalRelative(count),
        (b's', 7) => SaveCursor,
        (b's', 8) => RestoreCursor,
        (b'r', _) => {
            ScrollingRegion { top: count - 1, bottom: parameters.get(1).checked_sub(1).unwrap_or(ROWS - 1) }
        }

        (b'I', _) => Tab(count),
        (b'Z', _) => BackTab(count),
        (b'W', 0) => SetTab,
        (b'W', 2) | (b'g', 0) => ClearTabs(Reach::Cursor),
        (b'W', 4) | (b'g', 2) => ClearTabs(Reach::Line),
        (b'W', 5) | (b'g', 3) => ClearTabs(Reach::All),

        (b'J', _) => EraseInPage(Portion::new(first)?),
        (b'K', _) => EraseInLine(Portion::new(first)?),
        (b'O', _) => EraseInArea(Portion::new(first)?),
        (b'N', _) => EraseInField(Portion::new(first)?),
        (b'X', _) => EraseCharacters(count.min(MOST_ERASED)),
        (b'L', _) => InsertLines(count),
        (b'M', _) => DeleteLines(count),
        (b'@', _) => InsertCharacters(count),
        (b'P', _) => DeleteCharacters(count),
        (b'Q', _) => EditingExtent(*[Extent::Display, Extent::Line, Extent::Field, Extent::Area].get(first)?),
        (b'v', 0 | 5) => CharacterSize(LineSize::Single),
        (b'v', 3) => CharacterSize(LineSize::DoubleTop),
        (b'v', 4) => CharacterSize(LineSize::DoubleBottom),
        (b'v', 6) => CharacterSize(LineSize::DoubleWidth),
        (b'v', 8) => ScreenAlignment,

        (b'o', _) => DefineArea(parameters.all().map(qualifier).collect()),
        (b'u', 0) => ClearAreaCodes(Reach::Cursor),
        (b'u', 1) => ClearAreaCodes(Reach::Line),
        (b'u', 2) => ClearAreaCodes(Reach::All),
        (b'u', 3) => ClearFlags(Qualifiers::MODIFIED),
        (b'u', 4) => ClearFlags(Qualifiers::UNGUARDED),
        (b'u', 5) => ClearFlags(Qualifiers::MODIFIED | Qualifiers::UNGUARDED),
        (b't', _) if parameters.all().all(|code| code <= DEL.into()) => {
            CommunicationCodes(std::array::from_fn(|n| parameters.get(n) as u8))
        }

        (b'S', _) => ScrollUp(count),
        (b'T', _) => ScrollDown(count),
        (b'U', _) => NextPage(count),
        (b'V', _) => PreviousPage(count),

        (b'q', 0 | 1) => Led((first == 1).into()),
        (b'p', 0) => ResetFunctionKeys,
        (b'p', ..=FUNCTION_KEYS) => ProgramFunctionKey { key: first - 1, codes: program(parameters) },
        (b'c', 0) => Command::Report(Report::Identity),
        (b'n', 5) => Command::Report(Report::Condition),
        (b'n', 6) => Command::Report(Report::Cursor),
        (b'x', 0 | 1) => Command::Report(Report::Parameters(first)),
        (b'y', _) => SelfTest,
        _ => return None,
    })
}

/// The manual has no way to choose G1 alone, which our terminfo entry needs, so we give it one.
fn sets(parameters: &Parameters) -> Option<Command<'static>> {
    const KEEP_G0: usize = 99;
    let g1 = Set::numbered(parameters.get(1))?;
    Some(match parameters.get(0) {
        KEEP_G0 => SecondCharacterSet(g1),
        g0 => CharacterSets([Set::numbered(g0)?, g1]),
    })
}

/// A value from 128 up stands for ESC and a character (5.3.6).
fn program(parameters: &Parameters) -> Vec<u8> {
    let values = parameters.all().skip(1).take(LONGEST_PROGRAM).filter_map(|value| u8::try_from(value).ok());
    values.flat_map(|value| (!value.is_ascii()).then_some(ESC).into_iter().chain([strip(value)])).collect()
}

/// Table 5-6.
fn qualifier(number: usize) -> Qualifiers {
    match number {
        1 => Qualifiers::PROTECTED,
        3 => Qualifiers::NUMERIC,
        4 => Qualifiers::ALPHA,
        5 => Qualifiers::RIGHT_JUSTIFY,
        7 => Qualifiers::TAB,
        8 => Qualifiers::PROTECTED | Qualifiers::UNGUARDED,
        10 => Qualifiers::MUST_FILL,
        20 => Qualifiers::TOTAL_FILL,
        30 => Qualifiers::MODIFIED,
        _ => Qualifiers::empty(),
    }
}

/// Each private mode has a question mark of its own.
fn modes(parameters: &Parameters) -> Option<Vec<Mode>> {
    let mode = |(n, number)| {
        Some(match (parameters.is_private(n), number) {
            (false, 1) => Mode::GuardedAreaTransfer,
            (false, 2) => Mode::KeyboardAction,
            (false, 3) => Mode::ControlRepresentation,
            (false, 4) => Mode::InsertReplace,
            (false, 6) => Mode::Erasure,
            (false, 7) => Mode::VerticalEditing,
            (false, 10) => Mode::HorizontalEditing,
            (false, 12) => Mode::Character,
            (false, 15) => Mode::MultipleAreaTransfer,
            (false, 16) => Mode::TransferTermination,
            (false, 19) => Mode::EditBoundary,
            (false, 20) => Mode::NewLine,
            (false, 160) => Mode::LineTransmit,
            (false, 161) => Mode::PageTransfer,
            (true, 0) => Mode::Protect,
            (true, 1) => Mode::AutoTab,
            (true, 2) => Mode::ModifiedDataAreaTransfer,
            (true, 3) => Mode::Column,
            (true, 4) => Mode::Scrolling,
            (true, 5) => Mode::Screen,
            (true, 6) => Mode::Origin,
            (true, 7) => Mode::Autowrap,
            (true, 8) => Mode::Autorepeat,
            (true, 9) => Mode::TransmitRequest,
            _ => return None,
        })
    };
    Some(parameters.all().enumerate().filter_map(mode).collect::<Vec<_>>()).filter(|modes| !modes.is_empty())
}

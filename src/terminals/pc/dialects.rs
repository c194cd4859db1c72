//! What each sequence means in each dialect.

use super::command::Command::{self, *};
use super::command::{Dialect, Font, Pair};
use crate::ascii::*;
use crate::emulator::Sgr;
use crate::screen::{Attrs, Colour, CursorShape, Paint, Portion};
use crate::settings::Switch::{Off, On};
use crate::terminals::ansi::{Parameters, Sequence};
use crate::terminals::vdu::{Action, Meaning, Mode, Side, x364};

const PAIRS: [Pair; 3] = [Pair::Normal, Pair::Reverse, Pair::Graphics];
const CLEAR: Command = Do(Meaning("clear", Action::Clear));
const IGNORED: Command = Do(Meaning("Ignored", Action::Nothing));
/// The last row or column, whatever the size.
const LAST: usize = usize::MAX;

#[inline(always)]
pub fn meaning<'a>(sequence: Sequence<'a>, parameters: &Parameters, dialect: Dialect) -> Command<'a> {
    match sequence {
        Sequence::Text(text) => Text(text),
        Sequence::Control(CR | LF) | Sequence::Csi { intermediate: None, last: b'H' | b'K' } => {
            Do(x364::meaning(sequence, parameters))
        }
        _ => rarer(sequence, parameters, dialect),
    }
}

#[inline(never)]
fn rarer(sequence: Sequence, parameters: &Parameters, dialect: Dialect) -> Command<'static> {
    let own = match dialect {
        Dialect::Sco => sco(sequence, parameters).or_else(|| console(sequence, parameters)),
        Dialect::At386 => at386(sequence, parameters).or_else(|| console(sequence, parameters)),
        Dialect::Bbs => bbs(sequence, parameters),
    };
    own.unwrap_or_else(|| match sequence {
        Sequence::Control(FF) => CLEAR,
        Sequence::Control(SO | SI) => IGNORED,
        Sequence::Control(code @ (XON | XOFF)) => Do(Meaning("Flow", Action::Flow((code == XON).into()))),
        Sequence::Escape { intermediate: None, last: b'7' } => SavePlace,
        Sequence::Escape { intermediate: None, last: b'8' } => RestorePlace,
        Sequence::Csi { intermediate: None, last } => match (last, parameters.any_private()) {
            (b'J', false) if parameters.get(0) == 2 => CLEAR,
            (b'm', false) => rendition(parameters, dialect),
            (b's', false) => SavePlace,
            (b'u', false) => RestorePlace,
            (b'h' | b'l', true) => Modes((last == b'h').into(), parameters.all().collect()),
            (b'h' | b'l', false) => match x364::mode(false, parameters.get(0)) {
                Some(mode @ (Mode::Insert | Mode::KeyboardLock)) => {
                    Do(Meaning("Mode", Action::Mode(mode, (last == b'h').into())))
                }
                _ => Do(Meaning::UNKNOWN),
            },
            _ => Do(x364::meaning(sequence, parameters)),
        },
        Sequence::Escape { intermediate: Some(b'#'), .. } => Do(Meaning::UNKNOWN),
        _ => Do(x364::meaning(sequence, parameters)),
    })
}

/// A colour by its number in the PC's order.
fn colour(number: usize) -> Colour {
    Colour::of_pc((number % 16) as u8)
}

fn rendition(parameters: &Parameters, dialect: Dialect) -> Command<'static> {
    let mut font = None;
    // SCO counts its bright colours in the PC's order, and 50 is the normal pair.
    let is_sco = dialect == Dialect::Sco && parameters.all().all(|number| number != 38 && number != 48);
    let standard = parameters.all().flat_map(|number| match number {
        90..=97 | 100..=107 if is_sco => {
            [Some(number / 10 * 10 + colour(number % 10).index().map_or(0, usize::from)), None]
        }
        50 if is_sco => [Some(39), Some(49)],
        _ => [Some(number), None],
    });
    let change = Sgr::read(standard.flatten(), |number| match (number, dialect) {
        (10..=12, Dialect::Sco | Dialect::At386) => {
            font = Some([Font::Primary, Font::Low, Font::Flipped][number - 10]);
            Sgr::default()
        }
        (2, Dialect::Bbs) | (21, _) => Sgr::off(Attrs::BOLD),
        (6, Dialect::Sco) => Sgr::off(Attrs::BLINK),
        (26, Dialect::Sco) => Sgr::on(Attrs::BLINK),
        (9, Dialect::At386) => Sgr::on(Attrs::INVISIBLE),
        _ => Sgr::standard(number),
    });
    Rendition(change, font)
}

/// What the consoles of SCO and AT&T share.
fn console(sequence: Sequence, parameters: &Parameters) -> Option<Command<'static>> {
    let (first, second) = (parameters.get(0), parameters.get(1));
    let Sequence::Marked { marker: b'=', last } = sequence else { return None };
    Some(match last {
        // The border's colour, and the bell's pitch.
        b'A' | b'B' => IGNORED,
        b'C' if parameters.all().count() < 2 => Cursor(Some(CursorShape::Native)),
        b'C' if first > second => Cursor(None),
        // The first and the last scan line of the cursor.
        b'C' => {
            Cursor(Some(if second - first > 3 { CursorShape::BlinkingBlock } else { CursorShape::Native }))
        }
        b'D' => BrightGround((first == 1).into()),
        b'E' => BrightGround((first == 0).into()),
        b'F' | b'H' | b'J' => SetPair(PAIRS[usize::from(last - b'F') / 2], Paint::fg(colour(first))),
        b'G' | b'I' | b'K' => SetPair(PAIRS[usize::from(last - b'G') / 2], Paint::bg(colour(first))),
        b'g' => Glyph(u8::try_from(first).ok()?),
        _ => return None,
    })
}

fn at386(sequence: Sequence, parameters: &Parameters) -> Option<Command<'static>> {
    Some(match (sequence, parameters.get(0)) {
        (Sequence::Marked { marker: b'=', last: b'C' }, first) if parameters.all().count() < 2 => {
            Cursor((first > 0).then_some(CursorShape::Native))
        }
        _ => return None,
    })
}

fn sco(sequence: Sequence, parameters: &Parameters) -> Option<Command<'static>> {
    let ([first, second, third], count) = ([0, 1, 2].map(|n| parameters.get(n)), parameters.all().count());
    let both = |fg, bg| Paint { fg: Some(colour(fg)), bg: Some(colour(bg)) };
    let iso = Colour::new((second % 16) as u8);
    Some(match sequence {
        Sequence::Escape { intermediate: None, last: b'l' } => LockAbove,
        Sequence::Escape { intermediate: None, last: b'm' } => Window([0, LAST, 0, LAST]),
        Sequence::Csi { intermediate: None, last } if !parameters.any_private() => match (last, first) {
            (b'm', 2) if count == 3 && second.max(third) < 16 => SetPair(Pair::Normal, both(second, third)),
            (b'm', 3) if count == 2 && second < 2 => BrightGround((second == 0).into()),
            (b'm', 51) => ResetPairs,
            (b'x', 0) => ResetInk,
            (b'x', 1 | 5) => SetPair(PAIRS[first / 4], Paint::bg(iso)),
            (b'x', 2 | 6) => SetPair(PAIRS[first / 4], Paint::fg(iso)),
            (b'x', 3 | 7) => SetPair(PAIRS[first / 4], both(second, second / 16)),
            (b'b', ..=255) if count == 2 => Do(Meaning("rep", Action::Repeat(first as u8, second))),
            (b'g', _) => Glyph(u8::try_from(first).ok()?),
            (b'h' | b'l', 6 | 7 | 25 | 48) => Modes((last == b'h').into(), parameters.all().collect()),
            (b'n', 0) => ReportPlace,
            (b'r', _) if count > 2 => Window([0, 1, 2, 3].map(|n| {
                if n % 2 == 0 { parameters.count(n) - 1 } else { parameters.get(n).wrapping_sub(1) }
            })),
            (b'R', _) => Do(Meaning("dl", Action::DeleteLines(first.max(1)))),
            (b'U', _) => Do(Meaning("rs1", Action::Reset)),
            (b'V', _) => EraseInRegion(Portion::new(first)?),
            // The key click, and a switch to another of the console's screens.
            (b'k' | b'z', _) => IGNORED,
            _ => return None,
        },
        Sequence::Marked { marker: b'=', last } => match (last, first) {
            (b'c', 0..=2) => {
                Cursor([None, Some(CursorShape::Native), Some(CursorShape::BlinkingBlock)][first])
            }
            (b'L', 0..=1) => FillNormal((first == 1).into()),
            // Both dialects are always obeyed, and Alt sends ESC.
            (b'L', _) => IGNORED,
            (b'M', 0..=2) => ReportPair(PAIRS[first]),
            (b'l', _) => CLEAR,
            (b'm', 0..=3) => {
                let side = [Side::Top, Side::Bottom, Side::Left, Side::Right][first];
                Do(Meaning("Margin", Action::Margin(side, second.checked_sub(1))))
            }
            (b'r', _) => Window([0, LAST, 0, LAST]),
            (b'z', _) => Do(Meaning("tbc", Action::ClearAllTabs)),
            _ => return None,
        },
        _ => return None,
    })
}

fn bbs(sequence: Sequence, parameters: &Parameters) -> Option<Command<'static>> {
    let first = parameters.get(0);
    Some(match sequence {
        Sequence::Control(NUL | BEL | BS | HT | FF) => return None,
        Sequence::Control(code) => Code(code),
        Sequence::Csi { intermediate: None, last } => match (last, first) {
            (b'n', 255) => ReportSize,
            // ANSI.SYS would put a text on a key, and so let any file run commands.
            (b'p', _) => IGNORED,
            _ => return None,
        },
        // A font, and a speed.
        Sequence::Csi { intermediate: Some(b' '), last: b'D' }
        | Sequence::Csi { intermediate: Some(b'*'), last: b'r' } => IGNORED,
        Sequence::Marked { marker: b'=', last } => {
            let switch = if last == b'h' { On } else { Off };
            match (last, first) {
                (b'h' | b'l', 7) => Do(Meaning("Mode", Action::Mode(Mode::Wrap, switch))),
                (b'h' | b'l', 255) => Doorway(switch),
                // The video mode, and what starts music.
                (b'h' | b'l' | b'M', _) => IGNORED,
                _ => return None,
            }
        }
        _ => return None,
    })
}

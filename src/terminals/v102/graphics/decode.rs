//! Appendices X and XI: addresses, and what each code means to the board.

use super::command::Command::{self, *};
use super::command::{Mode, Parameter};
use super::patterns::{FIRST_USER_FILL, FIRST_USER_STYLE};
use super::settings::{AuxiliaryPort, CellSize};
use crate::ascii::*;
use crate::emulator::{Guess, Input, Stream, Token};
use crate::screen::Point;
use crate::screen::plane::Level;
use crate::settings::Switch::{Off, On};
use crate::terminals::ansi::{Parameters, Tokenizer};
use crate::terminals::v102::command::Command as Terminal;
use crate::terminals::v102::{self, V102};
use crate::terminals::vdu::Action;

const UNKNOWN: Command = Alphanumeric(Terminal::Unknown);
const PADDING: Command = Alphanumeric(Terminal::PADDING);
/// What may follow ESC in alphanumeric mode and be the board's, in VT52 mode too and in ANSI mode alone.
const ALWAYS_OURS: &[u8] = b"\x03\x0c\x17\x1a\x1c\x1d\x1e\x1f/\"+";
const UNUSED_BY_ANSI: &[u8] = b"\x05`abdxyz@ABCFGIJKL0123";

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum State {
    #[default]
    Ground,
    Escape,
    /// After ESC and this code.
    Numbers(u8),
    Loading,
    /// In an escape sequence with intermediates that are not the board's.
    Foreign,
    String,
}

#[derive(Clone, Debug, Default)]
pub struct Decoder {
    terminal: v102::Decoder,
    state: State,
    numbers: Parameters,
    /// Reads strings, so that they end in graphics as they do in text.
    strings: Tokenizer,
    /// The last address, whose parts stand in for those that the next leaves out.
    address: Point,
    had_low_y: bool,
}

impl Decoder {
    /// The terminal's own decoder, unless the board is inside a command.
    pub(in crate::terminals::v102) fn terminal(&self) -> Option<&v102::Decoder> {
        (self.state == State::Ground).then_some(&self.terminal)
    }

    pub(super) fn open_string(&self) -> Option<&[u8]> {
        self.strings.open_string().or_else(|| self.terminal()?.open_string())
    }

    #[inline(always)]
    pub(in crate::terminals::v102) fn next<'a>(
        &mut self,
        terminal: &V102,
        mode: Mode,
        input: &mut Input<'a>,
    ) -> Option<Command<'a>> {
        let as_xterm = || terminal.vdu.chassis.guesses.makes(Guess::XtermGraphics);
        loop {
            let command = match (self.state, mode) {
                (State::Ground, Mode::Alphanumeric) => {
                    // The first test spares nearly every sequence the search.
                    let ours = |code| {
                        code != b'['
                            && (ALWAYS_OURS.contains(&code)
                                || (!terminal.in_vt52_mode() && UNUSED_BY_ANSI.contains(&code)))
                    };
                    match terminal.next_command(&mut self.terminal, input, ours)? {
                        Terminal::BoardEntry if as_xterm() => Some(Enter(Mode::Alphagraphics)),
                        Terminal::BoardControl(code) => self.control(code, mode),
                        Terminal::BoardEscape(code) => self.escape(code, mode),
                        command => return Some(Alphanumeric(command)),
                    }
                }
                (State::Ground, Mode::Alphagraphics) => match input.token()? {
                    Token::Text(text) => Some(Lettering(text)),
                    Token::Control(code) => self.control(code, mode),
                },
                (State::Ground, _) => self.plotted(input.code()?, mode),
                (State::Escape, _) => match input.code()? {
                    code @ (b']' | b'P' | b'X' | b'^' | b'_') => self.string(&[ESC, code], input, mode),
                    code => self.escape(code, mode),
                },
                (State::String, _) => self.string(&[*input.rest.split_off_first()?], input, mode),
                (state, _) => self.argument(state, input.code()?, mode),
            };
            match command {
                None => {}
                Some(LeaveAsXterm) => {
                    return Some(if as_xterm() { Enter(Mode::Alphanumeric) } else { UNKNOWN });
                }
                Some(_) => return command,
            }
        }
    }

    /// Takes the start of a string or its next byte. ESC and CAN end it and keep their meaning.
    fn string(&mut self, bytes: &[u8], input: &Input, mode: Mode) -> Option<Command<'static>> {
        self.strings.next(&mut Input { rest: bytes, stream: Stream::Ended, ..*input }, |_| false);
        if self.strings.open_string().is_some() {
            self.state = State::String;
            return None;
        }
        (self.state, self.strings) = Default::default();
        match strip(*bytes.last()?) {
            code @ (ESC | CAN) => self.control(code, mode),
            _ => Some(Alphanumeric(Terminal::Modern)),
        }
    }

    /// Table 6-1.
    fn control(&mut self, code: u8, mode: Mode) -> Option<Command<'static>> {
        let cells = |x, y| if mode == Mode::Alphagraphics { MoveCursor(Point { x, y }) } else { PADDING };
        self.had_low_y &= !matches!(code, FS..=US | CR | CAN);
        Some(match code {
            ESC => {
                self.state = State::Escape;
                return None;
            }
            NUL | DEL | SI | SYN => PADDING,
            BEL => Alphanumeric(Terminal::of(Action::Bell)),
            XON => Alphanumeric(Terminal::of(Action::Flow(On))),
            XOFF => Alphanumeric(Terminal::of(Action::Flow(Off))),
            BS => cells(-1, 0),
            HT => cells(1, 0),
            LF => cells(0, -1),
            VT => cells(0, 1),
            CR => CarriageReturn,
            EM => Home,
            CAN => Enter(Mode::Alphanumeric),
            FS => Enter(Mode::PointPlot),
            GS => Enter(Mode::Vector),
            RS => Enter(Mode::Incremental),
            US => Enter(Mode::Alphagraphics),
            _ => UNKNOWN,
        })
    }

    /// A code in one of the plotting modes.
    fn plotted(&mut self, code: u8, mode: Mode) -> Option<Command<'static>> {
        let (bits, bit) = (i32::from(code % 32), |place: u8| i32::from(code >> place & 1));
        let Point { x, y } = &mut self.address;
        match (mode, code) {
            (_, ..b' ') => return self.control(code, mode),
            (Mode::Crosshair, _) => return Some(PADDING),
            (Mode::Incremental, b' ') => return Some(Pen(Off)),
            (Mode::Incremental, b'P') => return Some(Pen(On)),
            (Mode::Incremental, b'A'..=b'J') => {
                return Some(Step(Point { x: bit(0) - bit(1), y: bit(2) - bit(3) }));
            }
            (Mode::Incremental, _) => return Some(UNKNOWN),
            (_, ..=b'?') if self.had_low_y => *x = *x % 32 + bits * 32,
            (_, ..=b'?') => *y = *y % 32 + bits * 32,
            // A 4014's extra byte looks like a low Y, and the real one then replaces it.
            (_, b'`'..) => (*y, self.had_low_y) = (*y / 32 * 32 + bits, true),
            _ => {
                (*x, self.had_low_y) = (*x / 32 * 32 + bits, false);
                return Some(Address(self.address));
            }
        }
        None
    }

    fn escape(&mut self, code: u8, mode: Mode) -> Option<Command<'static>> {
        self.state = State::Ground;
        Some(match code {
            NUL | DEL | ESC => return self.control(ESC, mode),
            FF => ClearScreen,
            ENQ => Inquiry,
            SUB => Enter(Mode::Crosshair),
            ETB => Print,
            ETX => LeaveAsXterm,
            ..b' ' => return self.control(code, mode),
            b'?' if matches!(mode, Mode::Vector | Mode::PointPlot) => return self.plotted(DEL, mode),
            b'0'..=b'3' => CharacterSize((code - b'0' + 1).into()),
            b'8' => FontSize(CellSize::Large),
            b'9' => FontSize(CellSize::Medium),
            b':' | b';' => FontSize(CellSize::Small),
            b'@'..=b'M' => FillType((code - b'@').into()),
            // The 4014 has the same styles again for its other beams.
            b'`'..=b'w' => {
                LineStyle(Some(usize::from(code % 8)).filter(|&style| style < FIRST_USER_STYLE).unwrap_or(0))
            }
            b'x'..=b'z' => LineStyle(FIRST_USER_STYLE + usize::from(code - b'x')),
            b'/' | b'"' | b'[' => {
                self.numbers.begin();
                self.state = State::Numbers(code);
                return None;
            }
            b'+' => {
                self.state = State::Loading;
                return None;
            }
            b' '..b'0' => {
                self.state = State::Foreign;
                return None;
            }
            b'\\' => Alphanumeric(Terminal::Modern),
            _ => UNKNOWN,
        })
    }

    fn argument(&mut self, state: State, code: u8, mode: Mode) -> Option<Command<'static>> {
        let command = match (state, code) {
            (_, ESC | CAN | SI | FS..=US) => {
                self.state = State::Ground;
                return self.control(code, mode);
            }
            (_, ..=b' ' | DEL) | (State::Foreign, ..b'0') => return None,
            (State::Loading, b'@'..=b'_') => return Some(DataLoad(code % 32)),
            (State::Loading, b'#') => PADDING,
            (State::Numbers(_), _) if self.numbers.read(&[code]).is_empty() || code < b'@' => return None,
            (State::Numbers(lead), _) => numbered(lead, code, &self.numbers).unwrap_or(UNKNOWN),
            _ => UNKNOWN,
        };
        self.state = State::Ground;
        Some(command)
    }
}

fn numbered(lead: u8, last: u8, numbers: &Parameters) -> Option<Command<'static>> {
    let (first, number) = (numbers.get(0), |n| numbers.get(n) as i32);
    let point = |n| Point { x: number(n), y: number(n + 1) };
    let parameter = |number: usize| {
        [Parameter::DirectScale, Parameter::NondestructiveSpace, Parameter::SmallCell]
            .get(number.wrapping_sub(1))
            .copied()
    };
    let cells = numbers.count(0) as i32;
    Some(match (lead, last) {
        (b'/', b'a'..=b'c') => {
            DefineLineStyle { style: FIRST_USER_STYLE + usize::from(last - b'a'), dots: first as u16 }
        }
        (b'/', b'C' | b'L') => {
            DefineFill { fill: FIRST_USER_FILL, rows: std::array::from_fn(|n| number(n) as u8) }
        }
        (b'/', b'D' | b'M') => {
            DefineFill { fill: FIRST_USER_FILL + 1, rows: std::array::from_fn(|n| number(n) as u8) }
        }
        (b'/', b'x' | b'y') => Rectangle { corner: point(0), size: point(2), filled: (last == b'y').into() },
        (b'/', b'A' | b'B') => Arc {
            centre: point(0),
            radius: number(2),
            start: number(3),
            length: number(4),
            filled: (last == b'B').into(),
        },
        (b'/', b'e') if first < 8 => Direction(first),
        (b'/', b'd') => DataLevel(*[Level::On, Level::Off, Level::Complement, Level::Replace].get(first)?),
        (b'/', b'f') => LoadCrosshair,
        (b'/', b'h' | b'l') => {
            Command::Parameters((last == b'h').into(), numbers.all().filter_map(parameter).collect())
        }
        (b'/', b'p') => Command::AuxiliaryPort(
            *[AuxiliaryPort::CursorMove, AuxiliaryPort::Pass, AuxiliaryPort::Transparent]
                .get(first.checked_sub(1)?)?,
        ),
        (b'"', b'a') => AddressLoad(point(0)),
        (b'"', b'b') => MemoryRead { from: point(0), count: numbers.get(2) },
        // The cursor keys' own sequences, and xterm's ways in and out.
        (b'[', b'A') => MoveCursor(Point { x: 0, y: cells }),
        (b'[', b'B') => MoveCursor(Point { x: 0, y: -cells }),
        (b'[', b'C') => MoveCursor(Point { x: cells, y: 0 }),
        (b'[', b'D') => MoveCursor(Point { x: -cells, y: 0 }),
        (b'[', b'H') => Home,
        (b'[', b'h') if first == 38 => PADDING,
        (b'[', b'l') if first == 38 => LeaveAsXterm,
        _ => return None,
    })
}

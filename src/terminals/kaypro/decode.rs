//! What each code and sequence means.

use super::pixels::{Block, Pixel};
use crate::ascii::*;
use crate::emulator::{Input, Text, Token, names};
use crate::screen::{Attrs, Portion};
use crate::settings::Encoding;
use crate::settings::Switch::{self, Off, On};
use crate::terminals::vdu::{Action, Change, Meaning, Mode};

#[derive(Clone, Copy)]
pub enum Command<'a> {
    Do(Meaning),
    Text(Text<'a>),
    /// A code with bit 7 set.
    Block(Block),
    /// Right, and from the last column on to the next line.
    Forward,
    SavePlace,
    RestorePlace,
    /// Blocks come as two codes each, so that all eight of their pixels can be given.
    VideoMode(Switch),
    /// The 25th line neither scrolls nor is cleared.
    KeepLine25(Switch),
    Pixel(Switch, Pixel),
    Line(Switch, Pixel, Pixel),
}

names!(Command<'_>, wrapping Do {
    Text(text) => "Text",
    Block(block) => "Block",
    Forward => "cuf1",
    SavePlace => "sc",
    RestorePlace => "rc",
    VideoMode(switch) => "VideoMode",
    KeepLine25(switch) => "KeepLine25",
    Pixel(switch, at) => "Pixel",
    Line(switch, from, to) => "Line",
});

#[derive(Clone, Default)]
pub struct Decoder {
    /// ESC, the letter and the parameters, as far as they have come.
    sequence: Vec<u8>,
    /// In video mode, the first code of a block.
    first_half: Option<u8>,
}

/// The modes that change how a byte with bit 7 set is read.
#[derive(Clone, Copy)]
pub struct Reading {
    pub encoding: Encoding,
    pub is_video_mode: bool,
}

impl Reading {
    /// Whether the input starts with a block. `None` if it is too early to say.
    fn has_block(self, input: &Input) -> Option<bool> {
        Some(match self.encoding {
            Encoding::SevenBit => false,
            Encoding::Native => true,
            _ if self.is_video_mode => true,
            Encoding::Auto => Input { ..*input }.character()?.len() == 1,
            _ => false,
        })
    }
}

impl Decoder {
    pub fn is_between_commands(&self) -> bool {
        self.sequence.is_empty()
    }

    #[inline(always)]
    pub fn next<'a>(&mut self, input: &mut Input<'a>, reading: Reading) -> Option<Command<'a>> {
        while self.sequence.is_empty() {
            let &byte = input.rest.first()?;
            if !byte.is_ascii() && reading.has_block(input)? {
                input.code();
                match self.first_half.take().filter(|_| reading.is_video_mode) {
                    Some(first) => return Some(Command::Block(Block::of_pair(first, byte))),
                    None if reading.is_video_mode => self.first_half = Some(byte),
                    None => return Some(Command::Block(Block::of_code(byte))),
                }
                continue;
            }
            match input.token()? {
                Token::Text(text) => return Some(Command::Text(text)),
                Token::Control(ESC) => self.sequence.push(ESC),
                Token::Control(code) => return Some(control(code)),
            }
        }
        loop {
            let &byte = input.rest.split_off_first()?;
            // A coordinate needs bit 7, unless the user has said that it is parity.
            let is_whole = self.sequence.len() > 1 && reading.encoding != Encoding::SevenBit;
            self.sequence.push(if is_whole { byte } else { strip(byte) });
            if let Some(command) = escape(&self.sequence[1..]) {
                self.sequence.clear();
                self.first_half.take_if(|_| matches!(command, Command::VideoMode(_)));
                return Some(command);
            }
        }
    }
}

fn does(name: &'static str, action: Action) -> Command<'static> {
    Command::Do(Meaning(name, action))
}

#[inline]
fn control(code: u8) -> Command<'static> {
    match code {
        NUL | DEL => does("pad", Action::Nothing),
        BEL => does("bel", Action::Bell),
        BS => does("cub1", Action::Left(1)),
        HT => does("ht", Action::Tab(1)),
        LF => does("ind", Action::LineFeed),
        VT => does("cuu1", Action::Up(1)),
        FF => Command::Forward,
        CR => does("cr", Action::CarriageReturn),
        XON | XOFF => does("Flow", Action::Flow((code == XON).into())),
        ETB => does("ed", Action::EraseInPage(Portion::ToEnd)),
        CAN => does("el", Action::EraseInLine(Portion::ToEnd)),
        SUB => does("clear", Action::Clear),
        RS => does("home", Action::Address(0, 0)),
        _ => Command::Do(Meaning::UNKNOWN),
    }
}

/// The command that `codes` make after ESC, or `None` while it lacks a parameter.
#[inline]
fn escape(codes: &[u8]) -> Option<Command<'static>> {
    let place = |code: u8| usize::from(strip(code).wrapping_sub(b' '));
    Some(match *codes {
        [b'=', row, col] => does("cup", Action::Address(place(row), place(col))),
        [b'E'] => does("il1", Action::InsertLines(1)),
        [b'R'] => does("dl1", Action::DeleteLines(1)),
        [b'B', feature] => switch(strip(feature), On),
        [b'C', feature] => switch(strip(feature), Off),
        [b'*', y, x] => Command::Pixel(On, Pixel::new(y, x)),
        [b' ', y, x] => Command::Pixel(Off, Pixel::new(y, x)),
        [b'L', y, x, to_y, to_x] => Command::Line(On, Pixel::new(y, x), Pixel::new(to_y, to_x)),
        [b'D', y, x, to_y, to_x] => Command::Line(Off, Pixel::new(y, x), Pixel::new(to_y, to_x)),
        // The Kaypro II's way into its Greek letters and out, which the later ROMs take and ignore.
        [b'G' | b'A'] => does("Ignored", Action::Nothing),
        [b'=' | b'B' | b'C' | b'*' | b' ' | b'L' | b'D', ..] => return None,
        _ => Command::Do(Meaning::UNKNOWN),
    })
}

fn switch(feature: u8, switch: Switch) -> Command<'static> {
    let change = if switch.is_on() { Change::add } else { Change::remove };
    let attribute = |attrs| does("sgr", Action::Attributes(change(attrs)));
    match (feature, switch) {
        (b'0', _) => attribute(Attrs::REVERSE),
        (b'1', _) => attribute(Attrs::DIM),
        (b'2', _) => attribute(Attrs::BLINK),
        (b'3', _) => attribute(Attrs::UNDERLINE),
        (b'4', On) => does("cnorm", Action::Mode(Mode::Cursor, On)),
        (b'4', Off) => does("civis", Action::Mode(Mode::Cursor, Off)),
        (b'5', _) => Command::VideoMode(switch),
        (b'6', On) => Command::SavePlace,
        (b'6', Off) => Command::RestorePlace,
        (b'7', _) => Command::KeepLine25(switch),
        _ => Command::Do(Meaning::UNKNOWN),
    }
}

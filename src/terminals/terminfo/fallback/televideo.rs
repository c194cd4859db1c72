//! The commands of the TeleVideo family, as far as a terminal with one page and no block mode has them.

use crate::emulator::{Cap, Input, Key, Route, Text};
use crate::screen::{Attrs, Charset, Pen, Portion};
use crate::settings::Switch::{Off, On};
use crate::terminals::televideo::command::{Command as Own, Extent, Motion, Report};
use crate::terminals::televideo::{Decoder, Member, relatives, tvi924};
use crate::terminals::terminfo::command::Command;
use crate::terminals::vdu::Action::*;
use crate::terminals::vdu::{Change, Meaning, Mode, Target};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Televideo {
    Tvi950,
    Tvi924,
    Wyse60,
    Viewpoint,
}

impl Televideo {
    fn member(self) -> &'static Member {
        match self {
            Self::Tvi950 => &relatives::TELEVIDEO_950,
            Self::Tvi924 => &tvi924::MEMBER,
            Self::Wyse60 => &relatives::WYSE_60,
            Self::Viewpoint => &relatives::ADDS,
        }
    }

    pub fn print_exits(self) -> &'static [&'static [u8]] {
        self.member().print_exits
    }

    pub fn line_drawing(self) -> &'static Charset {
        self.member().graphics
    }

    pub fn read(self, input: &mut Input) -> Option<Command<'static>> {
        let function_key = |number, route, text| match route {
            Some(Route::Screen) => Command::Define("pfloc", Target::LocalKey(number), text),
            _ => Command::Define("pfx", Target::Key(number), text),
        };
        Some(match Decoder::default().next(self.member(), true, input)? {
            Own::Text(Text::Ascii(&[code])) => Command::Text(Text::one(code)),
            Own::LoadMessage(text) | Own::Message(text) => Command::Define("tsl", Target::Status, text),
            Own::FunctionKey { shift: Off, key, route, text } => {
                function_key(key as u8 + 1, Some(route), text)
            }
            Own::ProgramKey { key: Key::Plain(Cap::F(number)), route, text } => {
                function_key(number, route, text)
            }
            Own::Label { shift: Off, key, text } => {
                Command::Define("pln", Target::Label(key as u8 + 1), text)
            }
            Own::GraphicsCharacter(code) => {
                Command::Glyph(Pen { charset: self.line_drawing(), ..Pen::default() }.cell(code).glyph)
            }
            ref command => Command::Do(meaning(command)),
        })
    }
}

fn meaning(command: &Own) -> Meaning {
    let (name, action) = match *command {
        Own::Move(Motion::Up) => ("cuu1", Up(1)),
        Own::Move(Motion::Down) => ("cud1", Down(1)),
        Own::Move(Motion::Left) => ("cub1", Left(1)),
        Own::Move(Motion::Right) => ("cuf1", Right(1)),
        Own::Move(Motion::Home) | Own::TopHome => ("home", Address(0, 0)),
        Own::Move(Motion::ReverseLineFeed) => ("ri", ReverseIndex),
        Own::Move(Motion::NewLine) => ("nel", NextLine),
        Own::Address { at, .. } => ("cup", Address(at.row, at.col)),
        Own::FieldTab => ("ht", Tab(1)),
        Own::BackTab => ("cbt", BackTab(1)),
        Own::SetTab => ("hts", SetTab),
        Own::ClearTab => ("ClearTab", ClearTab),
        Own::ClearAllTabs => ("tbc", ClearAllTabs),
        Own::ScrollingRegion { top, bottom } => ("csr", Region(top, bottom)),

        Own::VisualAttribute(on) | Own::CharacterAttribute(on) => {
            ("sgr", Attributes(Change { on, ..Change::remove(Attrs::VISUAL - on) }))
        }
        Own::WriteProtect(switch) => ("prot", Mode(Mode::WriteProtect, switch)),
        Own::Protect(switch) => ("Protect", Mode(Mode::Protect, switch)),
        Own::Graphics(On) => ("smacs", Mode(Mode::Drawing, On)),
        Own::Graphics(Off) => ("rmacs", Mode(Mode::Drawing, Off)),
        Own::CursorStyle(None) => ("civis", Mode(Mode::Cursor, Off)),
        Own::CursorStyle(Some(_)) => ("cnorm", Mode(Mode::Cursor, On)),
        Own::LightBackground(switch) => ("LightBackground", Mode(Mode::ReverseVideo, switch)),

        Own::InsertCharacter => ("ich1", InsertCharacters(1)),
        Own::DeleteCharacter => ("dch1", DeleteCharacters(1)),
        Own::InsertLine => ("il1", InsertLines(1)),
        Own::DeleteLine => ("dl1", DeleteLines(1)),
        Own::EraseLine(_) => ("el", EraseInLine(Portion::ToEnd)),
        Own::ErasePage(_) => ("ed", EraseInPage(Portion::ToEnd)),
        Own::ClearAll(_) => ("clear", ClearAll),
        Own::ClearUnprotected(_) => ("clear", ClearUnprotected),

        Own::Row(row) => ("vpa", Row(row)),
        Own::Column(col) => ("hpa", Column(col)),
        Own::CharacterSize(size) => ("LineSize", LineSize(size)),
        Own::CursorShown => ("cnorm", Mode(Mode::Cursor, On)),
        Own::InsertMode(On) => ("smir", Mode(Mode::Insert, On)),
        Own::InsertMode(Off) => ("rmir", Mode(Mode::Insert, Off)),
        Own::AutoWrap(On) => ("smam", Mode(Mode::Wrap, On)),
        Own::AutoWrap(Off) => ("rmam", Mode(Mode::Wrap, Off)),
        Own::ClearToProtected(_) => ("clear", ClearUnprotected),
        Own::ClearToCharacter(code @ b' '..=b'~') => ("Fill", Fill(code)),
        Own::EraseUnprotected { extent: Extent::Line, .. } => ("el", EraseInLine(Portion::ToEnd)),
        Own::EraseUnprotected { .. } => ("ed", EraseInPage(Portion::ToEnd)),
        Own::EraseCharacter => ("ech", EraseCharacters(1)),

        Own::Report(Report::Cursor) => ("u7", ReportCursor),
        Own::ExtensionPrint(switch) => ("Copy", Mode(Mode::Copy, switch)),
        Own::TransparentPrint(switch) => ("Print", Mode(Mode::Print, switch)),
        Own::FormattedPrint(_) | Own::UnformattedPrint => ("mc0", PrintScreen),
        Own::Reset | Own::FactoryReset => ("rs1", Reset),
        Own::SmoothScroll(_)
        | Own::KeyClick(_)
        | Own::LockKeyboard(_)
        | Own::Handshake(_)
        | Own::Duplex(_)
        | Own::EditKeys(_)
        | Own::Show25thLine(_)
        | Own::Cancel
        | Own::Enquiry
        | Own::Colour(_)
        | Own::Font
        | Own::Feature(..)
        | Own::Keep(..)
        | Own::BlockMode(Off)
        | Own::Monitor(Off) => ("Ignored", Nothing),
        _ => ("unknown", Unknown),
    };
    Meaning(name, action)
}

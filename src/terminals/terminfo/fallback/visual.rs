//! The commands of the Visual 200, as far as a terminal with no block mode has them.

use crate::emulator::Input;
use crate::screen::{Attrs, Portion};
use crate::settings::Switch::{Off, On};
use crate::terminals::v200::{Command as Own, Decoder, Dialect};
use crate::terminals::vdu::Action::*;
use crate::terminals::vdu::{Change, Meaning, Mode};

pub fn read(dialect: Dialect, input: &mut Input) -> Option<Meaning> {
    let (name, action) = match Decoder::default().next(dialect, 1, |_| false, input)? {
        Own::Home => ("home", Address(0, 0)),
        Own::Up => ("cuu1", Up(1)),
        Own::Down => ("cud1", Down(1)),
        Own::Right => ("cuf1", Right(1)),
        Own::Left => ("cub1", Left(1)),
        Own::UpScroll => ("ri", ReverseIndex),
        Own::Address { row: Some(row), col: Some(col) } => ("cup", Address(row, col)),
        Own::Address { row: None, col: Some(col) } => ("cup", Column(col)),
        Own::BackTab => ("cbt", BackTab(1)),
        Own::SetTab => ("hts", SetTab),
        Own::ClearTab => ("ClearTab", ClearTab),
        Own::ClearAllTabs => ("tbc", ClearAllTabs),

        Own::ClearLine => ("ClearLine", ClearLine),
        Own::ClearPage => ("clear", Clear),
        Own::ErasePage => ("clear", ClearUnprotected),
        Own::ClearEndOfLine | Own::EraseEndOfLine => ("el", EraseInLine(Portion::ToEnd)),
        Own::ClearEndOfPage | Own::ClearEndOfPageBackground | Own::EraseEndOfPage => {
            ("ed", EraseInPage(Portion::ToEnd))
        }
        Own::EraseEndOfField => ("EraseField", EraseField),
        Own::InsertLine => ("il1", InsertLines(1)),
        Own::DeleteLine => ("dl1", DeleteLines(1)),
        Own::InsertCharacter(On) => ("smir", Mode(Mode::Insert, On)),
        Own::InsertCharacter(Off) => ("rmir", Mode(Mode::Insert, Off)),
        Own::DeleteCharacter => ("dch1", DeleteCharacters(1)),

        Own::Background => ("prot", Mode(Mode::WriteProtect, On)),
        Own::Foreground => ("prot", Mode(Mode::WriteProtect, Off)),
        Own::Protect(switch) => ("Protect", Mode(Mode::Protect, switch)),
        Own::Security(On) => ("invis", Attributes(Change::add(Attrs::INVISIBLE))),
        Own::Security(Off) => ("EndInvisible", Attributes(Change::remove(Attrs::INVISIBLE))),
        Own::Graphics(On) => ("smacs", Mode(Mode::Drawing, On)),
        Own::Graphics(Off) => ("rmacs", Mode(Mode::Drawing, Off)),

        Own::Copy(switch) => ("Copy", Mode(Mode::Copy, switch)),
        Own::TransparentOn => ("mc5", Mode(Mode::Print, On)),
        Own::TransparentAndCopyOff => ("mc4", Mode(Mode::Print, Off)),
        Own::PrintPage => ("mc0", PrintScreen),
        Own::ReadTerminalId => ("u9", Identify),
        Own::PadFunction(On) => ("smkx", Mode(Mode::Keypad, On)),
        Own::PadFunction(Off) => ("rmkx", Mode(Mode::Keypad, Off)),
        Own::SlowScroll(_) | Own::HoldScreen(_) | Own::LockKeyboard(_) | Own::BlockMode(Off) => {
            ("Ignored", Nothing)
        }
        _ => ("unknown", Unknown),
    };
    Some(Meaning(name, action))
}

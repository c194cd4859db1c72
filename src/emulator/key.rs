//! The keys of the old keyboards, named by what they are for.

use std::fmt;

use crate::screen::{Point, Pos};
use crate::settings::LineSignal;

/// A key press on the emulated keyboard.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Key {
    /// A character or control code, which is sent as it is.
    Char(char),
    /// A byte that is sent whatever the encoding.
    Byte(u8),
    Plain(Cap),
    Shifted(Cap),
    /// The mouse has moved to a dot of the graphics plane.
    Point(Point),
    /// The mouse has picked a cell of memory, in block mode.
    Click(Pos),
    /// Something done to the line, for which the old keyboard may have no key.
    Signal(LineSignal),
}

/// A key that is not a character. No keyboard has them all.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cap {
    Return,
    Backspace,
    Tab,
    BackTab,
    LineFeed,
    Escape,
    Del,
    Up,
    Down,
    Left,
    Right,
    Home,
    F(u8),
    /// One of the four fixed function keys over a DEC keypad.
    Pf(u8),
    /// A keypad digit or sign.
    Pad(char),
    KeypadTab,
    DoubleZero,
    Enter,
    Funct,
    LocalEscape,
    InsertMode,
    Replace,
    End,
    InsertChar,
    DeleteChar,
    InsertLine,
    DeleteLine,
    EraseField,
    EraseLine,
    ErasePage,
    ClearLine,
    ClearPage,
    SetTab,
    ClearTab,
    NextPage,
    PreviousPage,
    FirstPage,
    ScrollUp,
    ScrollDown,
    Send,
    Block,
    Print,
    /// Prints the screen here, whatever the terminal's own PRINT key does.
    PrintScreen,
    Copy,
    Scroll,
    Caps,
    /// From graphics back to text.
    Text,
    /// The way into Set-Up, which on some models does more than that.
    SetUp,
    Answerback,
    Break,
    Local,
    Unlock,
    PartialReset,
    Reset,
    /// A key that only a terminfo entry has, by its name there.
    Named(&'static str),
}

/// The name that the palette, key maps and scripts use.
impl fmt::Display for Key {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Char(typed) => write!(f, "{}", typed.escape_debug()),
            Self::Byte(byte) => write!(f, "\\x{byte:02x}"),
            Self::Point(Point { x, y }) => write!(f, "point-{x}-{y}"),
            Self::Click(Pos { row, col }) => write!(f, "click-{row}-{col}"),
            Self::Signal(signal) => f.write_str(signal.name()),
            Self::Plain(cap) => write!(f, "{cap}"),
            Self::Shifted(cap) => write!(f, "shift-{cap}"),
        }
    }
}

impl fmt::Display for Cap {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Named(name) => f.write_str(name),
            Self::F(number) => write!(f, "f{number}"),
            Self::Pf(number) => write!(f, "pf{number}"),
            Self::Pad('-') => f.write_str("keypad-minus"),
            Self::Pad(',') => f.write_str("keypad-comma"),
            Self::Pad('.') => f.write_str("keypad-period"),
            Self::Pad(digit) => write!(f, "keypad-{digit}"),
            _ => format!("{self:?}").char_indices().try_for_each(|(n, letter)| {
                let dash = if n > 0 && letter.is_uppercase() { "-" } else { "" };
                write!(f, "{dash}{}", letter.to_lowercase())
            }),
        }
    }
}

/// One key of a model's keyboard.
#[derive(Clone, Copy, Debug)]
pub struct KeyInfo {
    pub key: Key,
    /// The legend on the key, and what it does.
    pub about: &'static str,
}

impl KeyInfo {
    pub const fn plain(cap: Cap, about: &'static str) -> Self {
        Self { key: Key::Plain(cap), about }
    }

    pub const fn shifted(cap: Cap, about: &'static str) -> Self {
        Self { key: Key::Shifted(cap), about }
    }

    /// The keys that every model has.
    pub fn shared() -> impl Iterator<Item = Self> {
        let named = [
            Self::plain(Cap::Up, "cursor up"),
            Self::plain(Cap::Down, "cursor down"),
            Self::plain(Cap::Left, "cursor left"),
            Self::plain(Cap::Right, "cursor right"),
            Self::plain(Cap::Home, "HOME"),
            Self::plain(Cap::Return, "RETURN"),
            Self::plain(Cap::LineFeed, "LINE FEED"),
            Self::plain(Cap::Tab, "TAB"),
            Self::plain(Cap::Backspace, "BACK SPACE"),
            Self::plain(Cap::Del, "DEL, or rub out"),
            Self::plain(Cap::Escape, "ESC"),
            Self::plain(Cap::Break, "BREAK"),
            Self::plain(Cap::Local, "go off line, or on line again"),
            Self::plain(Cap::Unlock, "end whatever stops output or typing, and keep the screen"),
            Self::plain(Cap::Reset, "RESET: as power off and on"),
            Self::plain(Cap::PrintScreen, "print the screen as it shows"),
            Self::plain(Cap::Enter, "keypad ENTER"),
        ];
        named
            .into_iter()
            .chain("0123456789-,.".chars().map(|sign| Self::plain(Cap::Pad(sign), "numeric keypad")))
    }
}

impl super::Chassis {
    /// The codes of the keys that send the same on every model unless it says otherwise.
    pub fn shared_codes(&self, key: Key, national: &crate::screen::Charset) -> Option<Vec<u8>> {
        use crate::ascii::{CR, DEL, ESC, HT, LF};
        Some(vec![match key {
            Key::Char(typed) | Key::Plain(Cap::Pad(typed)) => return self.encode_key(typed, national),
            Key::Byte(byte) => byte,
            Key::Plain(Cap::Return | Cap::Enter) => return Some(self.newline(&[CR])),
            Key::Plain(Cap::Backspace) => self.setup.backspace.code(),
            Key::Plain(Cap::Tab) => HT,
            Key::Plain(Cap::LineFeed) => LF,
            Key::Plain(Cap::Escape) => ESC,
            Key::Plain(Cap::Del) => DEL,
            _ => return None,
        }])
    }

    /// The letter that ends a keypad key's sequence, if the alternate keypad is on. It is DEC's
    /// scheme: the key's own code, moved up by 64.
    pub fn keypad_letter(&self, key: Key) -> Option<u8> {
        match key {
            _ if !self.alternate_keypad => None,
            Key::Plain(Cap::Pad(sign)) => u8::try_from(sign).ok().map(|code| code | b'@'),
            Key::Plain(Cap::Enter) => Some(crate::ascii::CR | b'@'),
            _ => None,
        }
    }
}

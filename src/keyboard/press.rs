//! A key press on a modern keyboard, and its name.

use std::fmt;
use std::str::FromStr;

use anyhow::Error;
use unicode_width::UnicodeWidthChar;

use crate::ascii::{DEL, ESC, NUL, US};
use crate::settings::unknown;

bitflags::bitflags! {
    /// The bits are those of xterm's modifier parameter, less one.
    #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
    pub struct Mods: u8 {
        const SHIFT = 1;
        const ALT = 1 << 1;
        const CTRL = 1 << 2;
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Code {
    /// A character. Ctrl with a letter is its control code, with no modifier.
    Char(char),
    /// A byte that is not UTF-8.
    Byte(u8),
    Up,
    Down,
    Left,
    Right,
    Home,
    End,
    Insert,
    Delete,
    PageUp,
    PageDown,
    F(u8),
    /// A key of the keypad in application mode. Its Enter is `\r`.
    Pad(char),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Press {
    pub code: Code,
    pub mods: Mods,
}

impl From<Code> for Press {
    fn from(code: Code) -> Self {
        Self { code, mods: Mods::empty() }
    }
}

impl From<char> for Press {
    fn from(typed: char) -> Self {
        Code::Char(typed).into()
    }
}

/// The keys with names. Of two names for one key, the first is the one shown.
const NAMES: &[(&str, Code)] = &[
    ("up", Code::Up),
    ("down", Code::Down),
    ("left", Code::Left),
    ("right", Code::Right),
    ("home", Code::Home),
    ("end", Code::End),
    ("insert", Code::Insert),
    ("delete", Code::Delete),
    ("page-up", Code::PageUp),
    ("page-down", Code::PageDown),
    ("pageup", Code::PageUp),
    ("pagedown", Code::PageDown),
    ("enter", Code::Char('\r')),
    ("return", Code::Char('\r')),
    ("tab", Code::Char('\t')),
    ("escape", Code::Char('\x1b')),
    ("esc", Code::Char('\x1b')),
    ("space", Code::Char(' ')),
    ("backspace", Code::Char(DEL as char)),
    ("keypad-enter", Code::Pad('\r')),
    ("keypad-minus", Code::Pad('-')),
    ("keypad-comma", Code::Pad(',')),
    ("keypad-period", Code::Pad('.')),
    ("keypad-plus", Code::Pad('+')),
    ("keypad-star", Code::Pad('*')),
    ("keypad-slash", Code::Pad('/')),
];

const MODIFIERS: [(&str, Mods); 6] = [
    ("ctrl", Mods::CTRL),
    ("alt", Mods::ALT),
    ("shift", Mods::SHIFT),
    ("control", Mods::CTRL),
    ("c", Mods::CTRL),
    ("m", Mods::ALT),
];

impl Press {
    pub const ENTER: Self = Self { code: Code::Char('\r'), mods: Mods::empty() };

    /// Folds Ctrl into a character as a terminal does.
    pub fn new(code: Code, mods: Mods) -> Self {
        let control = match code {
            _ if !mods.contains(Mods::CTRL) => return Self { code, mods },
            Code::Char(typed @ ('@'..='~' | ' ')) => typed as u8 % 32,
            Code::Char('2') => NUL,
            Code::Char(digit @ '3'..='7') => ESC + (digit as u8 - b'3'),
            Code::Char('8' | '?') => DEL,
            Code::Char('/') => US,
            _ => return Self { code, mods },
        };
        Self { code: Code::Char(control.into()), mods: mods & Mods::ALT }
    }

    /// Whether an ordinary terminal, in its usual modes, sends this press as something of its own.
    pub fn is_always_told_apart(self) -> bool {
        match self.code {
            Code::Char('\t') if self.mods == Mods::SHIFT => true,
            Code::Char(typed) if self.mods == Mods::ALT => typed.is_ascii_graphic() || typed == ' ',
            Code::Char(_) | Code::Byte(_) => self.mods.is_empty(),
            Code::Pad(_) => false,
            _ => true,
        }
    }

    /// As it is written on a keyboard: `Ctrl-]`, `Shift-F1`, but `q`.
    pub fn label(self) -> String {
        capitalised(&self.to_string())
    }

    /// Every key that is not a character, with and without Shift, and the function keys with Ctrl too.
    pub fn special() -> impl Iterator<Item = Self> {
        let numbered = (1..=12).map(Code::F).chain(('0'..='9').map(Code::Pad));
        let codes = NAMES.iter().map(|named| named.1).chain(numbered);
        [Mods::empty(), Mods::SHIFT]
            .into_iter()
            .flat_map(move |mods| codes.clone().map(move |code| Self { code, mods }))
            .chain(
                [Mods::CTRL, Mods::CTRL | Mods::SHIFT]
                    .into_iter()
                    .flat_map(|mods| (1..=12).map(move |number| Self { code: Code::F(number), mods })),
            )
    }
}

impl fmt::Display for Press {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        for (name, _) in MODIFIERS[..3].iter().filter(|(_, bit)| self.mods.contains(*bit)) {
            write!(f, "{name}-")?;
        }
        match (NAMES.iter().find(|named| named.1 == self.code), self.code) {
            (Some((name, _)), _) => f.write_str(name),
            (_, Code::F(number)) => write!(f, "f{number}"),
            (_, Code::Pad(sign)) => write!(f, "keypad-{sign}"),
            (_, Code::Char(typed @ ..' ')) => {
                write!(f, "ctrl-{}", char::from(typed as u8 + b'@').to_ascii_lowercase())
            }
            (_, Code::Char(typed)) if typed.width().unwrap_or(0) == 0 => {
                write!(f, "U+{:04X}", u32::from(typed))
            }
            (_, Code::Char(typed)) => write!(f, "{typed}"),
            (_, code) => write!(f, "{code:?}"),
        }
    }
}

impl FromStr for Press {
    type Err = Error;

    /// Reads `f5`, `shift-tab`, `Ctrl+A`, `C-a`, `^A` and the like.
    fn from_str(text: &str) -> Result<Self, Error> {
        let (mut rest, mut mods) = match text.strip_prefix('^') {
            Some(rest) if !rest.is_empty() => (rest, Mods::CTRL),
            _ => (text, Mods::empty()),
        };
        while let Some((word, after)) = rest.split_once(['-', '+'])
            && let Some((_, bit)) = MODIFIERS.iter().find(|(name, _)| name.eq_ignore_ascii_case(word))
        {
            (rest, mods) = (after, mods | *bit);
        }
        let name = rest.to_lowercase().replace('_', "-");
        let numbered = |prefix| name.strip_prefix(prefix).and_then(|number: &str| number.parse::<u8>().ok());
        let code = match (rest.parse::<char>(), numbered("f"), numbered("keypad-")) {
            (Ok(typed), ..)
                if mods.contains(Mods::SHIFT) && (typed.is_ascii_alphabetic() || mods == Mods::SHIFT) =>
            {
                return Ok(Self::new(Code::Char(typed.to_ascii_uppercase()), mods - Mods::SHIFT));
            }
            (Ok(typed), ..) => Some(Code::Char(typed)),
            (_, Some(number @ 1..=20), _) => Some(Code::F(number)),
            (_, _, Some(digit @ 0..=9)) => Some(Code::Pad(char::from(b'0' + digit))),
            _ => NAMES.iter().find(|named| named.0 == name).map(|named| named.1),
        };
        let known = || Self::special().map(|press| press.to_string());
        code.map(|code| Self::new(code, mods)).ok_or_else(|| unknown("key", text, known()))
    }
}

/// A key's name as it is written on a keyboard.
fn capitalised(name: &str) -> String {
    let capital =
        |word: &str| word.chars().take(1).flat_map(char::to_uppercase).chain(word.chars().skip(1)).collect();
    if name.chars().count() > 1 {
        name.split('-').map(capital).collect::<Vec<String>>().join("-")
    } else {
        name.to_owned()
    }
}

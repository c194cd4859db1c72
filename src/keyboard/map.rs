//! Modern presses to the keys of a legacy keyboard.

use std::collections::BTreeSet;
use std::str::FromStr;

use super::{Code, Mods, Press};
use crate::emulator::{Cap, Key, Model, Terminal};

/// What the user has put on a modern key.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Binding {
    /// Characters and control codes to type.
    Text(String),
    /// Bytes that go as they are, whatever the encoding.
    Bytes(Vec<u8>),
    /// A legacy key or a command, by its name.
    Key(String),
}

/// A ready-made set of bindings.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Preset {
    None,
    /// The arrows and the editing keys send WordStar's control codes
    Wordstar,
}

const WORDSTAR: [(&str, &str); 14] = [
    ("up", "\x05"),
    ("down", "\x18"),
    ("left", "\x13"),
    ("right", "\x04"),
    ("ctrl-left", "\x01"),
    ("ctrl-right", "\x06"),
    ("page-up", "\x12"),
    ("page-down", "\x03"),
    ("home", "\x11S"),
    ("end", "\x11D"),
    ("ctrl-home", "\x11R"),
    ("ctrl-end", "\x11C"),
    ("insert", "\x16"),
    ("delete", "\x07"),
];

impl Preset {
    pub fn bindings(self) -> impl Iterator<Item = (Press, Binding)> {
        let pairs: &[_] = if self == Self::Wordstar { &WORDSTAR } else { &[] };
        pairs.iter().filter_map(|(name, text)| Some((name.parse().ok()?, Binding::Text((*text).to_owned()))))
    }
}

/// The key that comes before a command to visterm itself.
#[derive(Clone, Debug)]
pub struct Prefix {
    pub press: Press,
    /// Ctrl-5 and Ctrl-] are one byte, and the user is shown the one that they asked for.
    pub label: String,
}

impl FromStr for Prefix {
    type Err = anyhow::Error;

    fn from_str(name: &str) -> anyhow::Result<Self> {
        let press: Press = name.parse()?;
        anyhow::ensure!(
            press.is_always_told_apart(),
            "most terminals cannot tell {press} from other keys (try ctrl-5, ctrl-a or f12)"
        );
        let is_shifted_sign = name.to_lowercase().contains("shift")
            && matches!(press.code, Code::Char(typed) if typed.is_ascii_graphic() && !typed.is_ascii_alphabetic());
        anyhow::ensure!(
            !is_shifted_sign,
            "what {name} types depends on the keyboard (give that character, or try ctrl-5, ctrl-a or f12)"
        );
        let alias = name.chars().last().filter(|last| {
            "2345678/?".contains(*last) && matches!(press.code, Code::Char(typed) if typed.is_control())
        });
        Ok(Self { press, label: alias.map_or(press.label(), |last| format!("Ctrl-{last}")) })
    }
}

/// A function key with Ctrl or Alt, as terminfo counts it: twelve for each modifier, after plain and Shift.
fn counted_on(number: u8, mods: Mods) -> Option<Key> {
    let banks = [Mods::CTRL, Mods::CTRL | Mods::SHIFT, Mods::ALT, Mods::ALT | Mods::SHIFT];
    let bank = (2..).zip(banks).find(|bank| bank.1 == mods && number <= 12)?.0;
    Some(Key::Plain(Cap::F(12 * bank + number)))
}

#[derive(Clone, Debug)]
pub struct Keymap {
    /// Of two for one key, the later holds.
    pub bindings: Vec<(Press, Binding)>,
    pub prefix: Option<Prefix>,
    /// The names of the commands and keys that the config files have taken away.
    pub disabled: BTreeSet<String>,
}

impl Default for Keymap {
    fn default() -> Self {
        Self { bindings: Vec::new(), prefix: "ctrl-]".parse().ok(), disabled: BTreeSet::new() }
    }
}

impl Keymap {
    pub fn is_prefix(&self, press: Press) -> bool {
        self.prefix.as_ref().is_some_and(|prefix| prefix.press == press)
    }

    /// The keys to press for `key`. While it sends no code of its own, the keypad's Enter is the user's Return.
    pub fn as_return(&self, key: Key, terminal: &Terminal) -> Vec<Key> {
        let follows =
            key == Key::Plain(Cap::Enter) && !terminal.chassis().alternate_keypad && self.binds(Press::ENTER);
        if follows { self.keys(Press::ENTER, terminal.model()) } else { vec![key] }
    }

    pub fn binds(&self, press: Press) -> bool {
        self.bindings.iter().any(|(bound, _)| *bound == press)
    }

    /// Says so if the command or key `name` is disabled.
    pub fn allow(&self, name: &str) -> anyhow::Result<()> {
        anyhow::ensure!(!self.disabled.contains(name), "{name} is disabled by the config file");
        Ok(())
    }

    /// The name that `press` is bound to, if that is none of `model`'s keys, and so may be a command's.
    pub fn command(&self, press: Press, model: &Model) -> Option<&str> {
        match self.bindings.iter().rfind(|(bound, _)| *bound == press)? {
            (_, Binding::Key(name)) if model.key(name).is_err() => Some(name),
            _ => None,
        }
    }

    /// The keys to press on `model` for a modern key: none if it has nothing like it.
    pub fn keys(&self, press: Press, model: &Model) -> Vec<Key> {
        match self.bindings.iter().rfind(|(bound, _)| *bound == press) {
            Some((_, Binding::Text(text))) => return text.chars().map(Key::Char).collect(),
            Some((_, Binding::Bytes(bytes))) => return bytes.iter().copied().map(Key::Byte).collect(),
            Some((_, Binding::Key(name))) => return model.key(name).into_iter().collect(),
            None => {}
        }
        let shift = press.mods.contains(Mods::SHIFT);
        let cap = |cap| model.key_like(if shift { Key::Shifted(cap) } else { Key::Plain(cap) });
        let key = match press.code {
            Code::Char('\t') if shift => model.key_like(Key::Plain(Cap::BackTab)),
            Code::Char('\t') => Some(Key::Plain(Cap::Tab)),
            Code::Char('\r') => Some(Key::Plain(Cap::Return)),
            Code::Char('\x7f') => Some(Key::Plain(Cap::Backspace)),
            Code::Char(typed) | Code::Pad(typed @ ('+' | '*' | '/' | '=')) => Some(Key::Char(typed)),
            Code::Byte(byte) => Some(Key::Byte(byte)),
            Code::Up => cap(Cap::Up),
            Code::Down => cap(Cap::Down),
            Code::Left => cap(Cap::Left),
            Code::Right => cap(Cap::Right),
            Code::Home => cap(Cap::Home),
            Code::End => cap(Cap::End),
            Code::Insert => cap(Cap::InsertChar),
            Code::Delete => cap(Cap::DeleteChar),
            Code::PageUp => cap(Cap::PreviousPage),
            Code::PageDown => cap(Cap::NextPage),
            Code::F(number) if (press.mods - Mods::SHIFT).is_empty() => cap(Cap::F(number)),
            Code::F(number) => counted_on(number, press.mods).and_then(|key| model.key_like(key)),
            Code::Pad('\r') => cap(Cap::Enter),
            Code::Pad(sign) => cap(Cap::Pad(sign)),
        };
        let alt = press.mods.contains(Mods::ALT) && matches!(press.code, Code::Char(_));
        alt.then_some(Key::Plain(Cap::Escape)).into_iter().chain(key).collect()
    }

    /// Each modern key that presses one of `model`'s, and which: the user's bindings first.
    pub fn presses(&self, model: &Model) -> Vec<(Press, Key)> {
        let all = self.bindings.iter().map(|(press, _)| *press).chain(Press::special());
        let own = |press| match self.keys(press, model)[..] {
            [Key::Char('\x1b')] => Some((press, Key::Plain(Cap::Escape))),
            [key] => Some((press, key)),
            _ => None,
        };
        all.filter(|&press| !self.is_prefix(press)).filter_map(own).collect()
    }
}

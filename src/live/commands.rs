//! What the key after the prefix does, and the catalogue of all keys and commands.

use super::request::Step;
use crate::ascii::spell;
use crate::emulator::{Cap, Key, Terminal};
use crate::keyboard::{Code, Keymap, Press};
use crate::session::recording::Capture;
use crate::settings::{LineSignal, ModemLine};
use crate::view::Way;

/// Something that visterm itself does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Command {
    Palette,
    Quit,
    SetUp,
    Scrollback,
    Search,
    Copy,
    SaveText,
    SaveScrollback,
    Capture(Capture),
    SavePicture,
    SavePrintJob,
    AllowReadback,
    Show25thLine,
    Mouse,
    Signal(LineSignal),
    Toggle(ModemLine),
    Transfer(Step),
    Suspend,
    Redraw,
    Monitor,
    Pan(Way),
}

/// Each command with its shortcut, its name and what it does.
const COMMANDS: [(Command, char, &str, &str); 22] = [
    (Command::Quit, 'q', "quit", "hang up and leave visterm"),
    (Command::SetUp, 'o', "set-up", "see and change settings (setup), switch model, save a profile"),
    (Command::Transfer(Step::UploadProtocol), 'U', "upload", "send a file: ZMODEM, YMODEM, XMODEM or text"),
    (Command::Transfer(Step::DownloadProtocol), 'D', "download", "receive a file: ZMODEM, YMODEM or XMODEM"),
    (Command::Transfer(Step::Command), '!', "lend-line", "give the line to a command, such as Kermit"),
    (Command::Scrollback, '[', "scrollback", "look at the lines that have scrolled off"),
    (Command::Search, '/', "search", "search the scrollback"),
    (Command::Pan(Way::Left), '<', "pan-left", "see the left of a screen that is wider than the window"),
    (Command::Pan(Way::Right), '>', "pan-right", "see the right of a screen that is wider than the window"),
    (Command::Monitor, 'M', "monitor", "watch the bytes on the line, in hex and by name"),
    (Command::Copy, 'c', "copy-screen", "ask your terminal to copy the screen"),
    (Command::SaveText, 'w', "save-text", "save the screen as a text file"),
    (Command::SavePicture, 'W', "save-png", "save the screen as a PNG picture"),
    (Command::SavePrintJob, 'j', "save-print-job", "save what could not be printed"),
    (Command::AllowReadback, 'a', "allow-readback", "turn host-readback on for this run"),
    (Command::Show25thLine, 't', "status-line", "show the 25th line, the modes and the modem lines"),
    (Command::Mouse, 'm', "mouse", "the wheel scrolls back and a click picks a field, on or off"),
    (Command::Signal(LineSignal::LongBreak), 'B', "long-break", "a break of 3.5 seconds"),
    (
        Command::Signal(LineSignal::Disconnect),
        'd',
        "drop-dtr",
        "drop DTR: hang up a modem, a connection or a program",
    ),
    (Command::Suspend, 'z', "suspend", "stop visterm, until the shell's fg"),
    (Command::Redraw, '\x0c', "redraw", "draw the window afresh"),
    (Command::Palette, '?', "palette", "this list of keys and commands (help)"),
];

/// Those that only the palette has.
const RARE_COMMANDS: &[(Command, &str, &str)] = &[
    (Command::Pan(Way::Up), "pan-up", "see the top of a screen that is taller than the window"),
    (Command::Pan(Way::Down), "pan-down", "see the bottom of a screen that is taller than the window"),
    (Command::SaveScrollback, "save-scrollback", "save the scrollback and the screen as a text file"),
    (Command::Capture(Capture::Transcript), "transcript", "start or stop saving the session as text"),
    (Command::Capture(Capture::Log), "log", "start or stop saving the host's bare bytes"),
    (Command::Capture(Capture::Recording), "record", "start or stop a recording, to replay"),
    (Command::Toggle(ModemLine::Dtr), "toggle-dtr", "turn the port's DTR line off, or on again"),
    (Command::Toggle(ModemLine::Rts), "toggle-rts", "turn the port's RTS line off, or on again"),
    (
        Command::Signal(LineSignal::InterruptProcess),
        LineSignal::InterruptProcess.name(),
        "telnet's Interrupt Process",
    ),
    (Command::Signal(LineSignal::AbortOutput), LineSignal::AbortOutput.name(), "telnet's Abort Output"),
    (Command::Signal(LineSignal::AreYouThere), LineSignal::AreYouThere.name(), "telnet's Are You There"),
];

fn commands() -> impl Iterator<Item = (Command, &'static str, &'static str)> {
    COMMANDS
        .into_iter()
        .map(|(command, _, name, about)| (command, name, about))
        .chain(RARE_COMMANDS.iter().copied())
}

pub fn command_names() -> impl Iterator<Item = &'static str> {
    commands().map(|(_, name, _)| name)
}

pub fn is_command(name: &str) -> bool {
    Action::command(name).is_some()
}

const KEYS: [(char, Key); 18] = [
    ('s', Key::Plain(Cap::Send)),
    ('S', Key::Shifted(Cap::Send)),
    ('p', Key::Plain(Cap::Print)),
    ('b', Key::Plain(Cap::Break)),
    ('P', Key::Plain(Cap::PrintScreen)),
    ('k', Key::Plain(Cap::Block)),
    ('h', Key::Plain(Cap::Scroll)),
    ('H', Key::Shifted(Cap::Scroll)),
    ('i', Key::Plain(Cap::InsertLine)),
    ('x', Key::Plain(Cap::DeleteLine)),
    ('e', Key::Plain(Cap::EraseLine)),
    ('E', Key::Plain(Cap::ErasePage)),
    ('f', Key::Plain(Cap::Funct)),
    ('g', Key::Plain(Cap::Text)),
    ('u', Key::Plain(Cap::Unlock)),
    ('l', Key::Plain(Cap::Local)),
    ('r', Key::Plain(Cap::Reset)),
    ('\r', Key::Plain(Cap::Enter)),
];

/// The signs of the keypad, which after the prefix stand for its keys.
const KEYPAD: &str = "0123456789-,.";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    Run(Command),
    Press(Key),
}

fn shortcuts() -> impl Iterator<Item = (char, Action)> {
    let keys = KEYS.into_iter().chain(KEYPAD.chars().map(|sign| (sign, Key::Plain(Cap::Pad(sign)))));
    let commands = COMMANDS.into_iter().map(|(command, typed, ..)| (typed, Action::Run(command)));
    commands.chain(keys.map(|(typed, key)| (typed, Action::Press(key))))
}

impl Action {
    pub fn after_prefix(press: Press) -> Option<Self> {
        let way = match press.code {
            Code::Left => Way::Left,
            Code::Right => Way::Right,
            Code::Up => Way::Up,
            Code::Down => Way::Down,
            code => {
                let found =
                    shortcuts().find(|(typed, _)| [Code::Char(*typed), Code::Pad(*typed)].contains(&code));
                return found.map(|(_, action)| action);
            }
        };
        Some(Self::Run(Command::Pan(way)))
    }

    pub fn command(name: &str) -> Option<Self> {
        commands()
            .find(|(_, known, _)| known.eq_ignore_ascii_case(name))
            .map(|(command, ..)| Self::Run(command))
    }

    /// Says so if the config files have disabled it.
    pub fn allowed_by(self, keymap: &Keymap) -> anyhow::Result<()> {
        match self {
            Self::Press(key) => keymap.allow(&key.to_string()),
            Self::Run(wanted) => commands()
                .filter(|(command, ..)| *command == wanted)
                .try_for_each(|(_, name, _)| keymap.allow(name)),
        }
    }

    pub fn shortcut(self) -> Option<Press> {
        shortcuts().find(|(_, action)| *action == self).map(|(typed, _)| typed.into())
    }
}

/// A key or a command, as the palette and `visterm keys` list it.
pub struct Entry {
    pub action: Action,
    pub name: String,
    /// What to type for it, if anything short of the palette will do.
    pub binding: String,
    pub sends: String,
    pub about: &'static str,
}

/// The keys that a modern keyboard is most likely to lack, then the commands, then the other keys.
pub fn catalogue(terminal: &Terminal, keymap: &Keymap) -> Vec<Entry> {
    let (model, presses) = (terminal.model(), keymap.presses(terminal.model()));
    let shortcut =
        |action: Action| Some(format!("{} {}", keymap.prefix.as_ref()?.label, action.shortcut()?.label()));
    let keys = model.keys().into_iter().map(|info| {
        let action = Action::Press(info.key);
        let press = presses.iter().find(|(_, key)| *key == info.key).map(|&(press, _)| press);
        let bound = press.filter(|&press| keymap.binds(press)).map(Press::label);
        let binding = bound.or_else(|| shortcut(action)).or_else(|| press.map(Press::label));
        let sends = terminal.codes(info.key).map(|codes| spell(&codes)).unwrap_or_default();
        Entry {
            action,
            name: info.key.to_string(),
            binding: binding.unwrap_or_default(),
            sends,
            about: info.about,
        }
    });
    let commands = commands().map(|(command, name, about)| {
        let action = Action::Run(command);
        let mut bound = keymap.bindings.iter().map(|&(press, _)| press);
        let bound = bound.find(|&press| keymap.command(press, model) == Some(name)).map(Press::label);
        Entry {
            action,
            name: name.to_owned(),
            binding: bound.or_else(|| shortcut(action)).unwrap_or_default(),
            sends: String::new(),
            about,
        }
    });
    let mut entries: Vec<_> =
        keys.chain(commands).filter(|entry| entry.action.allowed_by(keymap).is_ok()).collect();
    entries.sort_by_key(|entry| {
        match KEYS[..4].iter().position(|(_, key)| entry.action == Action::Press(*key)) {
            Some(place) => place,
            None => KEYS.len() + usize::from(matches!(entry.action, Action::Press(_))),
        }
    });
    entries
}

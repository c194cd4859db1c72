//! What `trace` and `detect` call each command.

use super::command::{Command, Shared};
use crate::emulator::{Named, names};
use crate::terminals::ansi::ROWS;
use crate::terminals::vdu::{Action, Mode};

names!(Command<'_>, wrapping Shared {
    Text(text) => "Text",
    Shown(codes) => "Shown",
    Substitute => "Substitute",
    Modern => "Modern",
    LineControl(code) => "LineControl",

    Backspace => "Backspace",
    LineFeed(code) => "LineFeed",
    Vt52Address { row, col } => "Vt52Address",

    VideoAttributes(rendition) => "VideoAttributes",
    EndAttributes(rendition, paint, attrs) => "EndAttributes",
    CharacterSet(shift, set) => "CharacterSet",
    SingleShift => "SingleShift",

    Modes(switch, modes) => "Modes",
    EnterAnsi => "EnterAnsi",
    NativePersonality => "NativePersonality",
    Led(switch) => "Led",
    ProgramFunctionKey { key, program } => "ProgramFunctionKey",
    Report(report) => "Report",
    Print(copy) => "Print",
    SelfTest => "SelfTest",
    Reset => "Reset",

    BoardControl(code) => "BoardControl",
    BoardEscape(code) => "BoardEscape",
    BoardEntry => "BoardEntry",
    Unknown => "Unknown",
});

impl Shared {
    /// The name and the arguments, where the manual's are not the action's own.
    fn in_manual(self) -> Option<(&'static str, String)> {
        Some(match self.0 {
            Action::Nothing => ("Padding", String::new()),
            Action::Tab(_) => ("Tab", String::new()),
            Action::Fill(_) => ("ScreenAlignment", String::new()),
            Action::Address(row, col) => ("Address", format!("row: {row}, col: {col}")),
            Action::Region(top, bottom) => {
                ("ScrollingRegion", format!("top: {top}, bottom: {}", bottom.min(ROWS - 1)))
            }
            Action::LineSize(size) => ("CharacterSize", format!("{size:?}")),
            Action::Mode(Mode::SecondSet, switch) => ("Shift", format!("G{}", u8::from(switch.is_on()))),
            Action::Mode(Mode::Drawing, switch) => ("Vt52Graphics", format!("{switch:?}")),
            Action::Mode(Mode::Keypad, switch) => ("AlternateKeypad", format!("{switch:?}")),
            _ => return None,
        })
    }
}

impl Named for Shared {
    fn name(&self) -> &'static str {
        self.in_manual().map_or(self.0.name(), |(name, _)| name)
    }

    fn arguments(&self) -> String {
        self.in_manual().map_or_else(|| self.0.arguments(), |(_, arguments)| arguments)
    }
}

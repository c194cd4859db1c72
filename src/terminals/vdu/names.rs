//! What `trace` and `detect` call each action.

use super::action::{Action, Change, Meaning};
use crate::emulator::{Named, names};
use crate::screen::Paint;

names!(Action {
    Nothing => "Nothing",
    Unknown => "Unknown",
    Bell => "Bell",
    Flow(switch) => "Flow",
    CarriageReturn => "CarriageReturn",
    NextLine => "NextLine",
    Index => "Index",
    LineFeed => "LineFeed",
    ReverseIndex => "ReverseIndex",
    Indexes(number) => "Indexes",
    ReverseIndexes(number) => "ReverseIndexes",
    Up(number) => "Up",
    Down(number) => "Down",
    LinesUp(number) => "LinesUp",
    LinesDown(number) => "LinesDown",
    Left(number) => "Left",
    Right(number) => "Right",
    Address(row, col) => "Address",
    Row(number) => "Row",
    Column(number) => "Column",
    SaveCursor => "SaveCursor",
    RestoreCursor => "RestoreCursor",
    Tab(number) => "Tab",
    BackTab(number) => "BackTab",
    SetTab => "SetTab",
    ClearTab => "ClearTab",
    ClearAllTabs => "ClearAllTabs",
    Region(top, bottom) => "Region",
    Margins(left, right) => "Margins",
    Margin(side, place) => "Margin",
    ScrollLeft(number) => "ScrollLeft",
    ScrollRight(number) => "ScrollRight",
    ScrollUp(number) => "ScrollUp",
    ScrollDown(number) => "ScrollDown",
    Clear => "Clear",
    ClearAll => "ClearAll",
    ClearUnprotected => "ClearUnprotected",
    ClearLine => "ClearLine",
    Fill(code) => "Fill",
    EraseField => "EraseField",
    EraseInPage(portion) => "EraseInPage",
    EraseInLine(portion) => "EraseInLine",
    EraseCharacters(number) => "EraseCharacters",
    InsertLines(number) => "InsertLines",
    DeleteLines(number) => "DeleteLines",
    InsertCharacters(number) => "InsertCharacters",
    DeleteCharacters(number) => "DeleteCharacters",
    Repeat(code, number) => "Repeat",
    RepeatLast(number) => "RepeatLast",
    Attributes(change) => "Attributes",
    Underline => "Underline",
    LineSize(size) => "LineSize",
    Designate(shift, set) => "Designate",
    Mode(mode, switch) => "Mode",
    Toggle(mode) => "Toggle",
    EnterStatus(number) => "EnterStatus",
    LeaveStatus => "LeaveStatus",
    ClearStatus => "ClearStatus",
    PrintScreen => "PrintScreen",
    ReportCursor => "ReportCursor",
    ReportCondition => "ReportCondition",
    ReportPrinter => "ReportPrinter",
    ReportParameters(request) => "ReportParameters",
    PenAttributes(change) => "PenAttributes",
    Identify => "Identify",
    Define(target, extent) => "Define",
    SoftReset => "SoftReset",
    Reset => "Reset",
});

/// The capability's name, and then what it does.
impl Named for Meaning {
    fn name(&self) -> &'static str {
        self.0
    }

    fn arguments(&self) -> String {
        match self.1 {
            Action::Nothing => String::new(),
            Action::Address(..) | Action::Region(..) => self.1.arguments(),
            Action::Attributes(Change { on, paint, .. }) if ![Paint::NONE, Paint::RESET].contains(&paint) => {
                if on.is_empty() {
                    format!("{paint:?}")
                } else {
                    format!("{on:?}, {paint:?}")
                }
            }
            Action::Attributes(Change { on, .. }) if on.is_empty() => String::new(),
            Action::Attributes(Change { on, .. }) => format!("{on:?}"),
            action => action.in_full(),
        }
    }
}

//! The Set-Up items that both terminals have.

use super::Set;

use crate::emulator::PrintMode;
use crate::settings::{Switch, choice, settings};

pub const ROWS: usize = 24;
pub const COLS: usize = 80;
pub const WIDE_COLS: usize = 132;

choice! {
    pub enum Columns { Normal = "80", Wide = "132" }
}

impl Columns {
    pub fn count(self) -> usize {
        if self == Self::Wide { WIDE_COLS } else { COLS }
    }
}

impl From<Switch> for Columns {
    fn from(wide: Switch) -> Self {
        if wide.is_on() { Self::Wide } else { Self::Normal }
    }
}

choice! {
    pub enum PrintExit { Withheld = "none", Cancel = "can", Delete = "del" }
}

choice! {
    pub enum Printing { Off = "off", Copy = "copy", Controller = "controller" }
}

impl From<Printing> for PrintMode {
    fn from(printing: Printing) -> Self {
        match printing {
            Printing::Off => Self::Off,
            Printing::Copy => Self::Copy,
            Printing::Controller => Self::Transparent,
        }
    }
}

impl From<PrintMode> for Printing {
    fn from(mode: PrintMode) -> Self {
        match mode {
            PrintMode::Off => Self::Off,
            PrintMode::Copy => Self::Copy,
            PrintMode::Transparent => Self::Controller,
        }
    }
}

settings! {
    pub struct Setup {
        /// Characters in a line. Changing it clears the screen.
        columns: Columns = ("columns", "80"),
        /// Return sends CR LF, and a line feed also goes to the left margin.
        new_line: Switch = ("new-line", "off"),
        /// Addresses count from the top of the scrolling region.
        origin: Switch = ("origin", "off"),
        /// Show control codes as underlined letters, and do not obey them.
        control_representation: Switch = ("control-representation", "off"),
        /// Show what is typed, as well as sending it.
        local_echo: Switch = ("local-echo", "off"),
        /// Only kept: your own keyboard decides whether keys repeat.
        auto_repeat: Switch = ("auto-repeat", "on"),
        /// Ring the bell when typing comes to eight columns from the end of the line.
        margin_bell: Switch = ("margin-bell", "off"),
        /// The keyboard's language, and the character set at power-up.
        charset: Set = ("charset", "us"),
        /// What the host sends goes to the printer too (copy), or to the printer alone (controller).
        print_mode: Printing = ("print-mode", "off"),
        /// Print each line as the cursor leaves it.
        auto_print: Switch = ("auto-print", "off"),
        /// A page print underlines, with a backspace and an underscore.
        print_underline: Switch = ("print-underline", "off"),
        /// Keep line feeds from the printer.
        suppress_line_feeds: Switch = ("print-suppress-lf", "off"),
        /// Print the command that ends copy or controller mode, and then this code to cancel it.
        print_exit: PrintExit = ("print-exit", "none"),
    }
}

#[cfg(test)]
mod tests {
    use crate::testing::{terminal, value};

    #[test]
    fn a_print_mode_chosen_in_set_up_applies_at_once_and_the_host_may_end_it() {
        for model in ["v102", "v400"] {
            let mut terminal = terminal(model);
            terminal.configure("print-mode", "controller", &mut drop).unwrap();
            terminal.feed(b"a\x1b[4ib", &mut drop);
            assert_eq!([terminal.screen().text(0), value(&terminal, "print-mode")], ["b", "off"]);
        }
    }
}

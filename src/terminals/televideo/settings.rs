//! The set-up lines (Tables 2-2 to 2-6).

use crate::settings::{Duplex, Phrase, Port, Switch, choice, settings};

pub const LONGEST_ANSWERBACK: usize = 16;

choice! {
    pub enum Language {
        Us = "us",
        Uk = "uk",
        French = "french",
        German = "german",
        Spanish = "spanish",
        Swedish = "swedish" | "finnish",
        Norwegian = "norwegian" | "danish",
        Portuguese = "portuguese",
    }
}

choice! {
    pub enum Line25 { Blank = "blank" | "off", Message = "message", Status = "status" | "on" }
}

choice! {
    pub enum EditBoundary { Line = "line", Page = "page" }
}

choice! {
    pub enum EditKeys { Duplex = "duplex", Local = "local" }
}

choice! {
    pub enum DownKey { CursorDown = "ctrl-v", LineFeed = "ctrl-j" }
}

choice! {
    pub enum Handshake { XonXoff = "xon", Dtr = "dtr" }
}

choice! {
    pub enum Addressing { Auto = "auto", Relative = "relative", Absolute = "absolute" }
}

settings! {
    pub struct Setup {
        /// Typing stays on the screen until it is sent.
        block_mode: Switch = ("block-mode", "off"),
        /// Half duplex shows what is typed, as well as sending it.
        duplex: Duplex = ("duplex", "full"),
        /// The editing keys go where other keys go, or to the screen alone.
        edit_keys: EditKeys = ("edit-keys", "duplex"),
        /// How far inserting and deleting a character moves the text.
        edit_boundary: EditBoundary = ("edit-boundary", "line"),
        /// At the end of a page, turn to the next one instead of scrolling.
        auto_page: Switch = ("auto-page", "off"),
        /// Tabs go on to the next line or back to the one before.
        auto_tab: Switch = ("auto-tab", "off"),
        /// A carriage return also moves down a line.
        auto_line_feed: Switch = ("auto-lf", "off"),
        /// What the down arrow sends.
        down_key: DownKey = ("down-key", "ctrl-v"),
        /// The national character set.
        charset: Language = ("charset", "us"),
        /// What the 25th line shows.
        line25: Line25 = ("status-line", "blank"),
        /// Under dtr, the host's XON and XOFF mean nothing.
        handshake: Handshake = ("handshake", "xon"),
        /// Rows count from the top of the scrolling region, as the manual says, or from the top of the
        /// page, as ncurses' own tvi924 entry assumes. Auto follows the manual until the host shows
        /// that it counts from the page.
        region_addressing: Addressing = ("region-addressing", "auto"),
        /// What the host gets when it asks, in place of the terminal's identity.
        answerback: Phrase<LONGEST_ANSWERBACK> = ("answerback", ""),
    }
}

/// Electrical and optical matters, which are only kept and reported.
#[derive(Clone, Copy)]
pub struct Kept {
    pub key_click: bool,
    pub fast_scroll: bool,
    pub time_out: bool,
    pub fifty_hertz: bool,
    /// From 0 to 31.
    pub contrast: u8,
    pub printer: Port,
}

impl Default for Kept {
    fn default() -> Self {
        let (off, printer) = (Switch::Off, Port::default());
        Self {
            key_click: true,
            fast_scroll: off.is_on(),
            time_out: off.is_on(),
            fifty_hertz: off.is_on(),
            contrast: 16,
            printer,
        }
    }
}

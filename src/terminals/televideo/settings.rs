//! The set-up lines (Tables 2-2 to 2-6).

use crate::screen::Size;
use crate::settings::{Duplex, Phrase, Port, Setting, Switch, choice, settings};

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
    pub enum Handshake { XonXoff = "xon", Dtr = "dtr", Both = "both", None = "none" }
}

choice! {
    pub enum Addressing { Auto = "auto", Relative = "relative", Absolute = "absolute" }
}

choice! {
    pub enum ScrollRate { Slow = "6", Fast = "12" }
}

impl ScrollRate {
    pub fn lines_a_second(self) -> u32 {
        match self {
            Self::Slow => 6,
            Self::Fast => 12,
        }
    }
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
        /// A carriage return also moves down a line.
        auto_line_feed: Switch = ("auto-lf", "off"),
        /// What the down arrow sends.
        down_key: DownKey = ("down-key", "ctrl-v"),
        /// What the 25th line shows.
        line25: Line25 = ("status-line", "blank"),
        /// How the terminal makes the host wait: by XON and XOFF under --flow xon, or by dropping DTR.
        handshake: Handshake = ("handshake", "xon"),
        /// What the host gets when it asks. Without one, the 924 gives its identity.
        answerback: Phrase<LONGEST_ANSWERBACK> = ("answerback", ""),
        /// The national character set.
        charset: Language = ("charset", "us"),
        /// Rows count from the top of the scrolling region, as the manual says, or from the top of the
        /// page, as ncurses' own tvi924 entry assumes. Auto follows the manual until the host shows
        /// that it counts from the page.
        region_addressing: Addressing = ("region-addressing", "auto"),
        /// Tabs go on to the next line or back to the one before.
        auto_tab: Switch = ("auto-tab", "off"),
        /// Lines a second in smooth scroll.
        scroll_rate: ScrollRate = ("scroll-rate", "6"),
    }
}

/// Electrical and optical matters, which are only kept and reported.
#[derive(Clone, Copy)]
pub struct Kept {
    pub key_click: bool,
    pub time_out: bool,
    pub fifty_hertz: bool,
    /// From 0 to 31.
    pub contrast: u8,
    pub printer: Port,
}

impl Default for Kept {
    fn default() -> Self {
        Self { key_click: true, time_out: false, fifty_hertz: false, contrast: 16, printer: Port::default() }
    }
}

impl Setup {
    /// All but the last three, which are the 924's alone.
    pub const SHARED: &[Setting] = Self::DECLARED.split_at(Self::DECLARED.len() - 3).0;
}

choice! {
    pub enum AttributeReach { Page = "page", Line = "line" }
}

choice! {
    pub enum Columns { Normal = "80", Wide = "132" }
}

choice! {
    pub enum Lines { L24 = "24", L25 = "25", L42 = "42", L43 = "43" }
}

choice! {
    pub enum BlockEnd { UsCr = "us-cr", CrLfEtx = "crlf-etx" }
}

choice! {
    pub enum Home { Auto = "auto", Top = "top", Bottom = "bottom" }
}

settings! {
    /// What the 924 lacks. Each relative declares a run of these.
    pub struct Options {
        /// Where Ctrl-A goes: the top left as Pick systems have it, or the bottom left as ncurses has it.
        /// Auto is the bottom until the host uses a command that ncurses does not.
        home: Home = ("home", "top"),
        /// Obey the Wyse's commands too, where the terminal has none that starts alike.
        enhanced: Switch = ("enhanced", "on"),
        /// At the bottom of the page, scroll and do not go back to the top.
        auto_scroll: Switch = ("auto-scroll", "on"),
        /// How far an attribute that takes a cell rules, if no other follows it.
        attribute_reach: AttributeReach = ("attribute-reach", "page"),
        /// Characters in a line. Changing it clears the screen.
        columns: Columns = ("columns", "80"),
        /// Lines on the screen. Changing it clears the screen.
        lines: Lines = ("lines", "24"),
        /// What ends each line of a send, and the whole of it.
        block_end: BlockEnd = ("block-end", "us-cr"),
    }
}

impl Options {
    pub const OF_VIEWPOINT: &[Setting] = Self::DECLARED;
    pub const OF_TELEVIDEO: &[Setting] = Self::OF_WYSE.split_at(3).0;
    pub const OF_WYSE: &[Setting] = Self::DECLARED.split_at(1).1;

    pub fn size(&self) -> Size {
        Size { rows: [24, 25, 42, 43][self.lines as usize], cols: [80, 132][self.columns as usize] }
    }
}

//! The settings that every model has.

use super::{ColumnList, Number, Switch, choice, settings};

choice! {
    pub enum Backspace { Bs = "bs", Del = "del" }
}

impl Backspace {
    pub fn code(self) -> u8 {
        match self {
            Self::Bs => crate::ascii::BS,
            Self::Del => crate::ascii::DEL,
        }
    }
}

choice! {
    pub enum Encoding {
        SevenBit = "7bit",
        Auto = "auto",
        Utf8 = "utf8" | "utf-8",
        Native = "native",
        Cp437 = "cp437",
        Cp850 = "cp850",
        Cp852 = "cp852",
        Cp858 = "cp858",
        Cp865 = "cp865",
        Cp866 = "cp866",
        Latin1 = "latin1" | "iso-8859-1",
        Latin2 = "latin2" | "iso-8859-2",
        Latin9 = "latin9" | "iso-8859-15",
        Cp1250 = "cp1250",
        Cp1251 = "cp1251",
        Cp1252 = "cp1252",
        Koi8R = "koi8-r",
    }
}

impl Encoding {
    /// Whether the bytes from 0x80 to 0x9F are free to be control codes, where a character would start.
    pub fn spares_c1(self) -> bool {
        matches!(self, Self::Auto | Self::Utf8 | Self::Latin1 | Self::Latin2 | Self::Latin9)
    }

    /// Whether each byte is a character, and all eight bits count.
    pub fn is_code_page(self) -> bool {
        !matches!(self, Self::SevenBit | Self::Auto | Self::Utf8 | Self::Native)
    }
}

choice! {
    pub enum Colouring { Auto = "auto", On = "on" | "true" | "yes", Off = "off" | "false" | "no" }
}

choice! {
    pub enum ReceiveNewline { AsIs = "as-is", Lf = "lf", Cr = "cr" }
}

choice! {
    pub enum SendNewline { Auto = "auto", Cr = "cr", CrLf = "crlf", Lf = "lf" }
}

choice! {
    pub enum Duplex { Full = "full", Half = "half" }
}

choice! {
    pub enum CursorStyle {
        Native = "native",
        BlinkingBlock = "blinking-block",
        SteadyBlock = "steady-block",
        BlinkingUnderline = "blinking-underline",
        SteadyUnderline = "steady-underline",
    }
}

settings! {
    /// What the emulated terminal does, whichever it is.
    pub struct Common {
        /// Text that passes the last column goes on at the start of the next line.
        auto_wrap: Switch = ("auto-wrap", "on"),
        /// The code that the Backspace key sends.
        backspace: Backspace = ("backspace", "bs"),
        /// How text with bit 7 set is read. A spawned program starts with auto: valid UTF-8 shows as
        /// such, and other bytes lose bit 7. Native is a DEC's own sets, a Kaypro's blocks, cp437 on a Wyse 60 or a
        /// PC's console, and 7bit on the others.
        encoding: Encoding = ("encoding", "7bit"),
        /// For a host that ends its lines with one code: under lf a line feed also returns, and under cr
        /// a carriage return also feeds.
        receive_newline: ReceiveNewline = ("receive-newline", "as-is"),
        /// What Return, the keypad's Enter and each line end of a paste send. Auto is the model's own.
        send_newline: SendNewline = ("send-newline", "auto"),
        /// The host may order text that it wrote to be sent back as if typed. Forms programs need
        /// this; a hostile file could use it to run commands.
        host_readback: Switch = ("host-readback", "off"),
        /// Show colours. Auto does so where the terminal had them. On also shows those that programs send to a
        /// terminal that had none. Off shows a change of background as reverse video.
        colour: Colouring = ("colour", "auto"),
        /// Dark characters on a light background.
        reverse_video: Switch = ("reverse-video", "off"),
        /// The cursor's shape. Native leaves it to your terminal.
        cursor: CursorStyle = ("cursor", "native"),
        /// Scroll a line at a time, six lines a second or at a 924's scroll-rate. The host's own command for this slows
        /// nothing unless you turn this on or give --pace.
        smooth_scroll: Switch = ("smooth-scroll", "off"),
        /// Keys act on the screen, and the host is neither heard nor sent to.
        local: Switch = ("local", "off"),
        /// A character that a serial line garbled shows as an error symbol, and not as it came.
        parity_check: Switch = ("parity-check", "on"),
        /// The BREAK key works.
        break_key: Switch = ("break-key", "on"),
        /// Columns between the tab stops at power-up, or 0 for no stops.
        tab_width: Number<80> = ("tab-width", "8"),
        /// Single tab stops at power-up, in place of those of tab-width: columns from 1, such as 10,25,40.
        tab_stops: ColumnList = ("tab-stops", ""),
    }
}

impl Common {
    /// The settings that together give the tab stops.
    pub const TABS: [&str; 2] = ["tab-width", "tab-stops"];
}

choice! {
    pub enum Graphics { Auto = "auto", Braille = "braille", Sixel = "sixel", Kitty = "kitty" }
}

choice! {
    pub enum Keyboard { Auto = "auto", Putty = "putty" | "rxvt", Macos = "macos", Linux = "linux", Vt220 = "vt220" }
}

choice! {
    pub enum Theme { Default = "default", Green = "green", Amber = "amber", White = "white" }
}

choice! {
    pub enum DoubleSize { Auto = "auto", Native = "native", Spaced = "spaced" }
}

choice! {
    pub enum Placement { Centre = "centre" | "center", TopLeft = "top-left" }
}

settings! {
    /// How visterm behaves towards its user.
    pub struct Interface {
        /// Milliseconds that a lone Escape waits for the rest of a key's sequence.
        escape_wait: Number<2000> = ("escape-wait", "50"),
        /// Whose shifted function keys your terminal sends, or vt220 for a real F13 to F20. Auto goes by TERM.
        keyboard: Keyboard = ("keyboard", "auto"),
        /// Show the bar under the screen, where there is room.
        bar: Switch = ("bar", "on"),
        /// Where the screen goes in a larger window. In the centre its edge is marked, and a plot grows.
        placement: Placement = ("placement", "centre"),
        /// Your terminal's own colours, or a phosphor's. NO_COLOR overrides it.
        theme: Theme = ("theme", "default"),
        /// Lines that are kept after they scroll off the top.
        scrollback: Number<1_000_000> = ("scrollback", "10000"),
        /// Each line of a transcript and of the scrollback starts with the local time at which it came.
        timestamps: Switch = ("timestamps", "off"),
        /// Ask before quitting.
        confirm_quit: Switch = ("confirm-quit", "off"),
        /// The wheel scrolls back, and in block mode a click moves the cursor. Selecting text then needs Shift.
        mouse: Switch = ("mouse", "off"),
        /// Double-size lines are drawn by your terminal, or as spaced letters. Auto asks only xterm to draw them.
        double_size: DoubleSize = ("double-size", "auto"),
        /// How a plot is shown on your terminal. Auto asks it, and uses braille until it answers.
        graphics: Graphics = ("graphics", "auto"),
    }
}

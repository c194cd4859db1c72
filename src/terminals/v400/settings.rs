//! The Set-Up items (3.2.2) that the Visual 102 lacks.

use crate::settings::{AsciiCode, Duplex, Phrase, Switch, choice, settings};
use crate::terminals::ansi::{ROWS, Set};

choice! {
    pub enum Pages { One = "1", Three = "3", Five = "5" }
}

impl Pages {
    pub fn lines(self) -> usize {
        ROWS * (2 * self as usize + 1)
    }
}

choice! {
    pub enum Extent { Display = "display", Line = "line", Field = "field", Area = "area" }
}

settings! {
    pub struct Setup {
        /// Under --flow xon, send XOFF while the screen is held or a page is printed.
        transmitter_xon: Switch = ("transmitter-xon", "on"),
        /// Under --flow xon, stop sending when the host sends XOFF.
        receiver_xon: Switch = ("receiver-xon", "on"),
        /// Pages of memory, of 24 lines each. Changing it clears the screen.
        pages: Pages = ("pages", "1"),
        /// Typing stays on the screen until it is sent.
        block_mode: Switch = ("block-mode", "off"),
        /// Half duplex shows what is typed, and has no XON and XOFF.
        duplex: Duplex = ("duplex", "full"),
        /// The second character set at power-up.
        g1: Set = ("g1-charset", "uk"),
        /// A key that a protected area refuses moves the cursor on to the next that is not protected.
        auto_tab: Switch = ("auto-tab", "off"),
        /// In block mode an erase takes protected data and area codes too.
        erasure: Switch = ("erase-all", "off"),
        /// Inserting and deleting lines moves the lines above the cursor, not those below.
        vertical_editing: Switch = ("edit-above", "off"),
        /// Inserting and deleting characters moves those left of the cursor, not those right of it.
        horizontal_editing: Switch = ("edit-left", "off"),
        /// How far inserting and deleting a character moves the text.
        extent: Extent = ("editing-extent", "line"),
        /// Cursor and editing commands reach all the pages, not just the lines on display.
        edit_boundary: Switch = ("edit-all-pages", "off"),
        /// A transmission takes guarded areas too.
        guarded_area_transfer: Switch = ("send-guarded", "off"),
        /// A transmission takes every area, not just the cursor's.
        multiple_area_transfer: Switch = ("send-all-areas", "off"),
        /// A transmission stops at the cursor.
        transfer_termination: Switch = ("send-to-cursor", "off"),
        /// A transmission takes only modified and unguarded areas, each after its position.
        modified_area_transfer: Switch = ("send-modified", "off"),
        /// A transmission takes only the cursor's line.
        line_transmit: Switch = ("send-line", "off"),
        /// A transmission takes only the lines on display, not all the pages.
        page_transfer: Switch = ("send-window", "off"),
        /// The XMIT key only asks the host for leave to transmit.
        transmit_request: Switch = ("send-request", "off"),
        /// Starts each transmission, report and function key. NUL is not sent.
        start_of_message: AsciiCode = ("start-of-message", "STX"),
        /// Comes between the areas of a transmission.
        area_separator: AsciiCode = ("area-separator", "US"),
        /// Ends a line of a transmission.
        first_end_of_line: AsciiCode = ("first-end-of-line", "CR"),
        /// Follows the first end of line.
        second_end_of_line: AsciiCode = ("second-end-of-line", "LF"),
        /// Ends each message in block mode.
        first_end_of_message: AsciiCode = ("first-end-of-message", "ETX"),
        /// Follows the first end of message.
        second_end_of_message: AsciiCode = ("second-end-of-message", "EOT"),
        /// Ends each report and function key in character mode.
        turnaround: AsciiCode = ("turnaround", "CR"),
        /// What the host gets when it sends ENQ.
        answerback: Phrase<20> = ("answerback", ""),
    }
}

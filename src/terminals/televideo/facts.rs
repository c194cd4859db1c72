//! Where the members obey the same command in different ways.

use super::command::Command;

pub struct Facts {
    /// An address past the page means its edge, and is not ignored.
    pub address_stops_at_edge: bool,
    /// Up, left and a field back tab go from the start of the page to its end.
    pub goes_back_round_the_page: bool,
    /// A back tab with no stop before it goes to the first column.
    pub back_tab_stops_at_margin: bool,
    /// Which of `ESC [` and `ESC ]` address a row or a column alone.
    pub coordinate_starts: &'static [u8],

    pub leaves_protected: LeavesProtected,
    /// This and the next two are from the VT510 Programmer Information, 11.3.2.
    pub up_may_land_on_protected: bool,
    pub down_may_land_on_protected: bool,
    pub reverse_feed_may_land_on_protected: bool,
    /// With protect mode off a field tab does nothing, and is no ordinary tab.
    pub field_tab_needs_protect: bool,
    /// Setting a tab in protect mode makes a protected column, and no stop.
    pub tab_protects_column: bool,
    /// In protect mode write protect cannot go on, and if it is on already nothing is erased.
    pub protect_bars_write_protect: bool,
    /// The bell rings when protect mode refuses to insert or delete a line.
    pub refused_line_edit_rings: bool,
    pub protect_forces_line_edit: bool,
    /// In protect mode, erasing to the end of the page takes the cursor's field alone.
    pub erase_page_ends_with_field: bool,
    /// Each page has its own protect mode, and new pages start without it.
    pub protect_is_per_page: bool,
    /// A personality command that names the model itself leaves protect mode on.
    pub own_personality_keeps_protect: bool,
    /// Line drawing is protected even with write protect off.
    pub graphics_are_protected: bool,

    /// Erased cells take the attribute in force, and clearing everything ends that attribute.
    pub erases_with_attribute: bool,
    pub page_size_clears_to_nulls: bool,
    pub bottom_line: BottomLine,
    /// In French and Spanish an accent waits for its vowel (Table 2-6).
    pub has_dead_keys: bool,

    /// In half duplex, keys go to the host in block mode too.
    pub has_half_duplex_block: bool,
    /// Keys that only move the cursor are no editing keys (VT510 Programmer Information, Table 12-9).
    pub cursor_keys_follow_duplex: bool,
    /// The identity stands in for an empty answerback.
    pub answers_with_identity: bool,

    /// With protect mode off, every send takes all the cells.
    pub field_sends_need_protect: bool,
    /// A page is sent from the first cell that is wanted, and not from home.
    pub page_send_starts_at_field: bool,
    /// Sending a message moves the cursor in protect mode too (VT510 Programmer Information, 12.5.1).
    pub protected_send_moves_cursor: bool,
    pub brackets: Brackets,
    /// Line drawing is sent as spaces, and not left out.
    pub sends_graphics_as_spaces: bool,
    /// The last line of a page or a message has a delimiter too, if it is sent to its end.
    pub delimits_full_last_line: bool,
    pub print_end: PrintEnd,
    /// A page print goes on to the next page.
    pub print_turns_page: bool,
}

/// When the cursor moves on from a protected cell, in protect mode.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LeavesProtected {
    Always,
    /// Only when a character is to be written.
    ToWrite,
    /// Also when it is addressed there, or when protect mode or a protected column starts under it.
    WhenPlaced,
}

impl LeavesProtected {
    #[inline]
    pub fn after(self, command: &Command) -> bool {
        use Command::{Address, Column, Protect, Row, SetTab};
        match self {
            Self::Always => true,
            Self::WhenPlaced => matches!(command, Address { .. } | Row(_) | Column(_) | Protect(_) | SetTab),
            Self::ToWrite => false,
        }
    }
}

/// What the line under the screen can show.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BottomLine {
    /// The status, or the user line that `ESC f` loads.
    UserLine,
    /// Those, and while they are blank the Wyse's message.
    UserLineOrMessage,
    /// The status and the message side by side.
    StatusAndMessage,
}

/// Where a send of all the cells marks the start and the end of protection, in protect mode.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Brackets {
    Never,
    BetweenFields,
    /// Between fields, and before a protected field that the send starts with.
    FromTheStart,
}

/// Which of the commands that end print modes ends the one in force.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PrintEnd {
    Own,
    /// Extension print and bidirectional print each end by the other's too.
    EitherCopy,
    Any,
}

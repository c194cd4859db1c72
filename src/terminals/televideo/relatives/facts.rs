//! How the relatives obey the family's commands.

use crate::terminals::televideo::facts::{BottomLine, Brackets, Facts, LeavesProtected, PrintEnd};

/// The Viewpoint's too.
pub const WYSE: Facts = Facts {
    address_stops_at_edge: true,
    goes_back_round_the_page: true,
    back_tab_stops_at_margin: true,
    coordinate_starts: b"[",

    leaves_protected: LeavesProtected::ToWrite,
    up_may_land_on_protected: false,
    down_may_land_on_protected: true,
    reverse_feed_may_land_on_protected: true,
    field_tab_needs_protect: false,
    tab_protects_column: false,
    protect_bars_write_protect: false,
    refused_line_edit_rings: false,
    protect_forces_line_edit: true,
    erase_page_ends_with_field: false,
    protect_is_per_page: true,
    own_personality_keeps_protect: false,
    graphics_are_protected: true,

    erases_with_attribute: false,
    page_size_clears_to_nulls: true,
    bottom_line: BottomLine::StatusAndMessage,
    has_dead_keys: false,

    has_half_duplex_block: true,
    cursor_keys_follow_duplex: true,
    answers_with_identity: false,

    field_sends_need_protect: true,
    page_send_starts_at_field: false,
    protected_send_moves_cursor: false,
    brackets: Brackets::BetweenFields,
    sends_graphics_as_spaces: true,
    delimits_full_last_line: false,
    print_end: PrintEnd::Any,
    print_turns_page: false,
};

/// The 950, 925 and 910+, which follow the firmware of the 912C where that differs from DEC's account.
pub const TELEVIDEO: Facts = Facts {
    coordinate_starts: b"[]",
    leaves_protected: LeavesProtected::WhenPlaced,
    up_may_land_on_protected: true,
    field_tab_needs_protect: true,
    tab_protects_column: true,
    own_personality_keeps_protect: true,
    bottom_line: BottomLine::UserLineOrMessage,
    has_half_duplex_block: false,
    cursor_keys_follow_duplex: false,
    brackets: Brackets::FromTheStart,
    print_end: PrintEnd::EitherCopy,
    print_turns_page: true,
    ..WYSE
};

//! How the 924 obeys the family's commands.

use crate::terminals::televideo::facts::{BottomLine, Brackets, Facts, LeavesProtected, PrintEnd};

pub const TVI924: Facts = Facts {
    address_stops_at_edge: false,
    goes_back_round_the_page: false,
    back_tab_stops_at_margin: false,
    coordinate_starts: b"",

    leaves_protected: LeavesProtected::Always,
    up_may_land_on_protected: false,
    down_may_land_on_protected: false,
    reverse_feed_may_land_on_protected: false,
    field_tab_needs_protect: true,
    tab_protects_column: true,
    protect_bars_write_protect: true,
    refused_line_edit_rings: true,
    protect_forces_line_edit: false,
    erase_page_ends_with_field: true,
    protect_is_per_page: false,
    own_personality_keeps_protect: false,
    graphics_are_protected: false,

    erases_with_attribute: true,
    page_size_clears_to_nulls: false,
    bottom_line: BottomLine::UserLine,
    has_dead_keys: true,

    has_half_duplex_block: false,
    cursor_keys_follow_duplex: false,
    answers_with_identity: true,

    field_sends_need_protect: false,
    page_send_starts_at_field: true,
    protected_send_moves_cursor: true,
    brackets: Brackets::Never,
    sends_graphics_as_spaces: false,
    delimits_full_last_line: true,
    print_end: PrintEnd::Own,
    print_turns_page: true,
};

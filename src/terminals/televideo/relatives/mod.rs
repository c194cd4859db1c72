//! The Wyse 60 and 50, the TeleVideo 950, 925 and 910+ and the ADDS Viewpoint: tables of differences.
//!
//! No vendor's manual could be had. `docs/terminals/wyse-family.md` says what they were written from.

mod adds;
pub(super) mod charsets;
mod facts;
mod keys;
mod parameters;
mod phrasebook;
mod televideo;
mod wyse;
mod wyse_groups;

use super::command::AttributeMode;
use super::keys::list_with;
use super::member::{Marking, Member};
use super::programs::KEY_MEMORY;
use super::settings::{Options, Setup};
use super::{Televideo, tvi924};
use crate::ascii::{DC4, DLE, VT};
use crate::emulator::{BuiltIn, Driver, LastCellSetup, SavedKeys, StraySetup};
use crate::screen::Size;
use crate::settings::Encoding;
use crate::terminals::v102;

pub const WY60: BuiltIn = BuiltIn {
    name: "wy60",
    aliases: &["wyse60"],
    about: "Wyse 60",
    term: "wy60",
    terminfo: include_str!("wy60.ti"),
    phrasebook: &phrasebook::WYSE_60,
    largest: Size { rows: 43, cols: 132 },
    groups: &[
        StraySetup::DECLARED,
        LastCellSetup::DECLARED,
        Setup::SHARED,
        Options::OF_WYSE,
        SavedKeys::plain(16),
        SavedKeys::shifted(16),
    ],
    defaults: &[("down-key", "ctrl-j"), ("status-line", "message")],
    own_keys: || list_with(&keys::WYSE),
    build: |chassis, settings| Driver::boxed(Televideo::new(&WYSE_60, chassis, settings)),
    ..tvi924::MODEL
};

pub const WY50: BuiltIn = BuiltIn {
    name: "wy50",
    aliases: &["wyse50"],
    about: "Wyse 50",
    term: "wy50",
    terminfo: include_str!("wy50.ti"),
    phrasebook: &phrasebook::WYSE_50,
    build: |chassis, settings| Driver::boxed(Televideo::new(&WYSE_50, chassis, settings)),
    ..WY60
};

pub const TVI950: BuiltIn = BuiltIn {
    name: "tvi950",
    aliases: &[],
    about: "TeleVideo 950",
    term: "tvi950",
    terminfo: include_str!("tvi950.ti"),
    phrasebook: &phrasebook::TELEVIDEO,
    groups: &[
        StraySetup::DECLARED,
        LastCellSetup::DECLARED,
        Setup::SHARED,
        Options::OF_TELEVIDEO,
        SavedKeys::plain(16),
        SavedKeys::shifted(16),
    ],
    defaults: &[],
    own_keys: || list_with(&keys::TELEVIDEO),
    build: |chassis, settings| Driver::boxed(Televideo::new(&TELEVIDEO_950, chassis, settings)),
    ..WY60
};

pub const TVI925: BuiltIn = BuiltIn {
    name: "tvi925",
    aliases: &[],
    about: "TeleVideo 925",
    term: "tvi925",
    terminfo: include_str!("tvi925.ti"),
    build: |chassis, settings| Driver::boxed(Televideo::new(&TELEVIDEO_925, chassis, settings)),
    ..TVI950
};

pub const TVI910: BuiltIn = BuiltIn {
    name: "tvi910",
    aliases: &[],
    about: "TeleVideo 910+",
    term: "tvi910",
    terminfo: include_str!("tvi910.ti"),
    defaults: &[("down-key", "ctrl-j")],
    build: |chassis, settings| Driver::boxed(Televideo::new(&TELEVIDEO_910, chassis, settings)),
    ..TVI950
};

pub const VIEWPOINT: BuiltIn = BuiltIn {
    name: "viewpoint",
    aliases: &["adds-a2"],
    about: "ADDS Viewpoint A2",
    term: "viewpoint",
    terminfo: include_str!("viewpoint.ti"),
    phrasebook: &phrasebook::VIEWPOINT,
    groups: &[
        StraySetup::DECLARED,
        LastCellSetup::DECLARED,
        Setup::SHARED,
        Options::OF_VIEWPOINT,
        SavedKeys::plain(16),
        SavedKeys::shifted(16),
    ],
    defaults: &[("home", "auto"), ("status-line", "message")],
    own_keys: || list_with(&keys::VIEWPOINT),
    build: |chassis, settings| Driver::boxed(Televideo::new(&ADDS, chassis, settings)),
    ..WY60
};

/// The model that a personality command names.
pub(super) fn personality(name: &str) -> Option<&'static BuiltIn> {
    [&WY60, &WY50, &TVI950, &TVI925, &TVI910, &VIEWPOINT, &v102::ANSI, &v102::VT52]
        .into_iter()
        .find(|model| model.name == name)
}

pub const WYSE_60: Member = Member {
    name: "wy60",
    facts: facts::WYSE,
    control: wyse::control,
    prefixes: &[DLE],
    needs: wyse::needs,
    escape: wyse::escape_of_60,
    with_text: wyse::with_text,
    print_exits: &[&[DC4]],
    marking: Marking::AsWritten,
    wraps_at_once: true,
    longest_program: KEY_MEMORY,
    editing_keys: &keys::WYSE,
    identity: b"60\r",
    native: Encoding::Cp437,
    graphics: &charsets::WYSE_GRAPHICS,
    bare_graphics: &charsets::BARE_WYSE_GRAPHICS,
    status_line: |lines| lines.wyse_status(),
    ..tvi924::MEMBER
};

const WYSE_50: Member = Member {
    name: "wy50",
    control: wyse::control_of_50,
    escape: wyse::escape_of_50,
    attributes: AttributeMode::Cell,
    marking: Marking::Screenwide,
    identity: b"50\r",
    native: Encoding::SevenBit,
    ..WYSE_60
};

const TELEVIDEO_925: Member = Member {
    name: "tvi925",
    facts: facts::TELEVIDEO,
    control: televideo::control,
    prefixes: &[DLE],
    needs: televideo::needs,
    escape: televideo::escape,
    with_text: televideo::with_text,
    only_enhanced: b"e",
    redefined_by_enhanced: br"\",
    attributes: AttributeMode::Cell,
    marking: Marking::Screenwide,
    wraps_at_once: true,
    normal_may_be_uncounted: true,
    longest_program: KEY_MEMORY,
    editing_keys: &keys::TELEVIDEO,
    identity: b"TVS 925 REV.I\r",
    bare_graphics: &charsets::BARE_TELEVIDEO_GRAPHICS,
    ..tvi924::MEMBER
};

const TELEVIDEO_910: Member = Member { name: "tvi910", identity: b"TVS 910 REV.I\r", ..TELEVIDEO_925 };

pub const TELEVIDEO_950: Member = Member {
    name: "tvi950",
    needs: televideo::needs_of_950,
    escape: televideo::escape_of_950,
    only_enhanced: b"",
    wraps_at_once: false,
    takes_second_percent: true,
    identity: b"1.0,0\r",
    ..TELEVIDEO_925
};

pub const ADDS: Member = Member {
    name: "viewpoint",
    control: adds::control,
    prefixes: &[VT, DLE],
    address: b'Y',
    needs: adds::needs,
    escape: adds::escape,
    only_enhanced: b" !\"#&'()*+,-./12789:;=?@ABCDEFGHIJLNOPQRSTUVWXZ[^_`abcdefghijqrstuwyz{",
    print_exits: &[b"\x1b4"],
    editing_keys: &keys::VIEWPOINT,
    function_key: keys::viewpoint_function_key,
    ..WYSE_50
};

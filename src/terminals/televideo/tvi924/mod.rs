//! What is the TeleVideo 924's alone.
//!
//! Its codes, glyphs and set-up memory. The relatives take from its table whatever they do not change.

pub(super) mod charsets;
pub(super) mod codes;
mod facts;
mod memory;
mod phrasebook;

use super::command::AttributeMode;
use super::member::{Marking, Member};
use super::pages::{COLS, ROWS};
use super::settings::Setup;
use super::{Televideo, keys};
use crate::ascii::{CR, SOH};
use crate::emulator::{BuiltIn, Driver, SavedKeys, StraySetup};
use crate::screen::Size;
use crate::settings::Encoding;

pub const MODEL: BuiltIn = BuiltIn {
    name: "tvi924",
    aliases: &[],
    about: "TeleVideo 924, extra memory fitted",
    term: "tvi924",
    terminfo: include_str!("tvi924.ti"),
    phrasebook: &phrasebook::PHRASEBOOK,
    size: Size { rows: ROWS, cols: COLS },
    largest: Size { rows: ROWS, cols: COLS },
    groups: &[StraySetup::DECLARED, Setup::DECLARED, SavedKeys::plain(16), SavedKeys::shifted(16)],
    defaults: &[],
    own_keys: keys::list,
    rebind: |key| key,
    build: |chassis, settings| Driver::boxed(Televideo::new(&MEMBER, chassis, settings)),
};

pub const MEMBER: Member = Member {
    name: "tvi924",
    facts: facts::TVI924,
    prefixes: b"",
    address: b'=',
    only_enhanced: b"",
    redefined_by_enhanced: b"",
    print_exits: &[b"\x1ba"],
    attributes: AttributeMode::Character,
    marking: Marking::Unseen,
    wraps_at_once: false,
    takes_second_percent: false,
    normal_may_be_uncounted: false,
    longest_program: keys::LONGEST_PROGRAM,
    editing_keys: &keys::EDITING,
    function_key: |number, shift, _| vec![SOH, number + if shift { b'`' } else { b'@' }, CR],
    control: codes::control,
    needs: codes::needs,
    escape: codes::escape,
    with_text: codes::with_text,
    identity: b"TVS 924 REV. A\r",
    native: Encoding::SevenBit,
    national: charsets::national,
    graphics: &charsets::GRAPHICS,
    bare_graphics: &charsets::GRAPHICS,
    status_line: |lines| lines.tvi924_status(),
    pack: memory::pack,
    unpack: memory::unpack,
};

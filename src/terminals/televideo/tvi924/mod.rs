//! What is the TeleVideo 924's alone.

mod charsets;
mod codes;
mod memory;
mod phrasebook;
mod status;

use super::pages::{COLS, ROWS};
use super::settings::Setup;
use super::{Member, Televideo, keys};
use crate::emulator::{Blueprint, Driver, SavedKeys, StraySetup};
use crate::screen::Size;

pub const MODEL: Blueprint = Blueprint {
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

static MEMBER: Member = Member {
    control: codes::control,
    needs: codes::needs,
    escape: codes::escape,
    with_text: codes::with_text,
    identity: b"TVS 924 REV. A\r",
    national: charsets::national,
    graphics: &charsets::GRAPHICS,
    status_line: status::line,
    pack: memory::pack,
    unpack: memory::unpack,
};

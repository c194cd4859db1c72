//! The status line of Table 2-7.

use crate::emulator::PrintMode;
use crate::settings::{Duplex, ModemInputs};
use crate::terminals::televideo::Televideo;
use crate::terminals::televideo::settings::{EditBoundary, EditKeys};

pub fn line(terminal: &Televideo) -> String {
    let Televideo { chassis, setup, state, .. } = terminal;
    let word = |on: bool, word| if on { word } else { "" };
    let print = match chassis.print_mode {
        PrintMode::Off => "",
        PrintMode::Transparent => "TRSP",
        PrintMode::Copy if state.bidirectional => "BDIR",
        PrintMode::Copy => "COPY",
    };
    let talk = match setup.duplex {
        _ if setup.block_mode.is_on() => "BLK",
        Duplex::Half => "HDX",
        Duplex::Full => "FDX",
    };
    let handshake = match chassis.flow.modem {
        _ if chassis.flow.is_stopped() => "CBSY",
        Some(ModemInputs { cts: false, .. }) => "CTS",
        Some(ModemInputs { dsr: false, .. }) => "DSR",
        Some(ModemInputs { dcd: false, .. }) => "DCD",
        _ => "",
    };
    // The empty field is PBSY: the printer here never makes the terminal wait.
    let fields = [
        handshake,
        word(chassis.hold || chassis.flow.behind, "TBSY"),
        "",
        print,
        word(chassis.keyboard_lock, "KLOK"),
        word(state.send_waits && chassis.flow.is_stopped(), "SEND"),
        word(state.monitor, "MONT"),
        word(state.protect, "PROT"),
        word(state.write_protect, "W.P."),
        word(chassis.setup.smooth_scroll.is_on(), "SMTH"),
        talk,
    ];
    let cursor = chassis.screen.cursor;
    format!(
        "PRC={}{:02}{:02} {}{:>6} {} {}",
        state.pages.current(),
        cursor.row - state.pages.rows().start + 1,
        cursor.col + 1,
        fields.map(|field| format!("{field:4}")).join(" "),
        chassis.port.baud.min(999_999),
        if setup.edit_keys == EditKeys::Local { "LOCE" } else { "DUPE" },
        if setup.edit_boundary == EditBoundary::Page { "PAGE" } else { "LINE" },
    )
}

//! What the status lines say.

use super::Televideo;
use super::command::Features;
use super::member::StatusLines;
use super::settings::{EditBoundary, EditKeys};
use crate::emulator::PrintMode;
use crate::settings::{Duplex, ModemInputs};

impl StatusLines for Televideo {
    /// Table 2-7.
    fn tvi924_status(&self) -> String {
        let Televideo { chassis, setup, state, .. } = self;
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

    /// The terminal's own part of a Wyse's status line.
    fn wyse_status(&self) -> String {
        let word = |on: bool, word| if on { word } else { "" };
        let talk = match self.setup.duplex {
            _ if self.chassis.setup.local.is_on() => "LCL",
            _ if self.chassis.hold => "HLD",
            Duplex::Half if self.setup.block_mode.is_on() => "HBLK",
            _ if self.setup.block_mode.is_on() => "BLK",
            Duplex::Half => "HDX",
            Duplex::Full => "FDX",
        };
        let print = match self.chassis.print_mode {
            PrintMode::Off => word(self.state.monitor, "*"),
            PrintMode::Copy => ">",
            PrintMode::Transparent => "=",
        };
        let rest = if self.state.footer.editing {
            format!(
                "{:4} {:4} {:3}",
                word(self.state.protect, "PROT"),
                word(self.state.write_protect, "WRPT"),
                word(self.state.insert, "INS")
            )
        } else {
            let at = self.coordinates();
            format!("{} {:03}-{:03}", self.clock(), at.row + 1, at.col + 1)
        };
        let lock =
            if self.chassis.keyboard_lock { "LOCK" } else { word(self.state.has(Features::CAPS), "CAPS") };
        let page = Some(self.state.pages.current()).filter(|&page| page > 0).map(|page| page.to_string());
        let aux = word(self.state.has(Features::AUX_RECEIVE), "<AUX");
        format!("{lock:4} {:1} {talk:4} {print:1} {rest:13} {aux}", page.unwrap_or_default())
    }
}

//! Printing a page, and the print modes.

use super::Vdu;
use crate::ascii::FF;
use crate::settings::{Switch, choice, settings};
use crate::terminals::ansi::MediaCopy;

choice! {
    pub enum PrintExtent { Region = "region", Screen = "screen" }
}

choice! {
    pub enum PrintTerminator { FormFeed = "ff", None = "none" }
}

settings! {
    pub struct PageSetup {
        /// What a page print takes.
        extent: PrintExtent = ("print-extent", "region"),
        /// What follows a page print.
        terminator: PrintTerminator = ("print-terminator", "ff"),
    }
}

impl Vdu {
    /// Obeys `command`. `exit` is how the host ends controller mode.
    pub fn print(&mut self, command: MediaCopy, exit: &[u8]) {
        if command == MediaCopy::Controller(Switch::Off) {
            return self.setup.end_print_mode(&mut self.chassis, exit);
        }
        let is_region = self.page_setup.extent == PrintExtent::Region;
        let rows = if is_region { self.state.region.clone() } else { self.chassis.screen.window() };
        let terminator = (self.page_setup.terminator == PrintTerminator::FormFeed).then_some(FF);
        self.setup.media_copy(&mut self.chassis, command, rows, terminator);
    }
}

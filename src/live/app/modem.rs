//! The modem lines: toggling them, and showing them.

use anyhow::Result;

use super::App;
use crate::settings::{ModemLine, Switch, Value};

impl App {
    pub(super) fn toggle_modem_line(&mut self, line: ModemLine) -> Result<String> {
        let level = Switch::from(self.session.wire().modem_line(line).is_off());
        let set = self.session.set_modem_line(line, level);
        set.map_err(|error| error.context(format!("Cannot set {}", line.name())))?;
        Ok(format!("{} is {}", line.name(), level.show()))
    }

    fn modem_levels(&self) -> impl Iterator<Item = (&'static str, bool)> {
        self.session.link().modem_status().into_iter().flat_map(|status| status.levels())
    }

    /// The names of the lines that are on.
    pub(super) fn modem_lamps(&self) -> String {
        self.modem_levels().filter(|&(_, is_on)| is_on).map(|(name, _)| format!(" {name}")).collect()
    }

    /// The 25th line and the labels, or else the modes, and then each modem line.
    pub(super) fn status_display(&self) -> String {
        let screen = self.session.terminal().screen();
        let mut parts = [vec![screen.status_text()], screen.label_texts()].concat();
        parts.retain(|part| !part.is_empty());
        if parts.is_empty() {
            parts.push(format!("{}: the 25th line is blank", self.state().join(" ")));
        }
        parts.extend(
            self.modem_levels().map(|(name, is_on)| format!("{name} {}", Switch::from(is_on).show())),
        );
        parts.join("  ")
    }
}

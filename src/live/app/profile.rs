//! Saving a profile, as the terminals' SAVE did to their nonvolatile memory.

use std::collections::BTreeMap;

use anyhow::Result;

use super::App;
use super::actions::READBACK;
use crate::emulator::{SavedKeys, Terminal};
use crate::settings::Common;

/// The function keys and tab stops that the host has set, as settings.
fn set_by_host(terminal: &Terminal) -> Vec<(&'static str, String)> {
    let settings = terminal.settings();
    let is_kept = |name| SavedKeys::key(name).is_some() || Common::TABS.contains(&name);
    let kept = settings.declared().iter().filter(|setting| is_kept(setting.name));
    kept.map(|setting| (setting, terminal.value(setting)))
        .filter(|(setting, value)| value != settings.value(setting))
        .map(|(setting, value)| (setting.name, value))
        .collect()
}

impl App {
    pub(super) fn save_profile(&mut self, name: String) -> Result<String> {
        let terminal = self.session.terminal();
        let (hosts, mut settings) =
            (set_by_host(terminal), BTreeMap::from_iter(terminal.settings().chosen()));
        if self.readback_for_this_run {
            settings.remove(READBACK);
        }
        for (setting, value) in &hosts {
            // A profile with a value that is refused would not open.
            terminal.settings().find(setting)?.check(value).map_err(|error| error.context("Not saved"))?;
            settings.insert(setting, value);
        }
        let (settings, port, flow) = (Vec::from_iter(settings), terminal.chassis().port, self.session.flow());
        let path = self.profiles.save(&name, terminal.model().name(), &settings, port, flow)?;
        // From now on a reset brings them back too.
        hosts.iter().try_for_each(|(setting, value)| self.session.configure(setting, value))?;
        let with = if hosts.is_empty() { "" } else { " with the host's keys and tabs" };
        Ok(format!("Saved{with}: use --profile {name} ({})", path.display()))
    }
}

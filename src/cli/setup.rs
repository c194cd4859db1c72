//! From the options to a model with its settings.

use anyhow::{Context, Result, bail};

use super::args::TerminalArgs;
use crate::model::{MODELS, Model, Terminal};
use crate::settings::{Port, Settings};

pub struct Setup {
    pub model: &'static Model,
    pub settings: Settings,
}

impl Setup {
    pub fn new(args: &TerminalArgs) -> Result<Self> {
        let model = args.model.as_deref().map_or(Ok(MODELS[0]), Model::find)?;
        let mut settings = model.settings();
        for assignment in &args.set {
            let (name, value) = assignment
                .split_once('=')
                .with_context(|| format!("--set {assignment}: write it as KEY=VALUE"))?;
            let owners: Vec<_> = MODELS
                .iter()
                .filter(|other| other.settings().find(name).is_ok())
                .map(|other| other.name)
                .collect();
            if !owners.is_empty() && !owners.contains(&model.name) {
                bail!("{} has no setting {name:?} (it belongs to {})", model.name, owners.join(", "));
            }
            settings.choose(name, value)?;
        }
        Ok(Self { model, settings })
    }

    pub fn terminal(self) -> Terminal {
        Terminal::new(self.model, self.settings, Port::default())
    }

    /// A terminal with no host to deceive and no operator to put it on line.
    pub fn unattended(mut self) -> Result<Terminal> {
        self.settings.choose("host-readback", "on")?;
        self.settings.choose("local", "off")?;
        Ok(self.terminal())
    }
}

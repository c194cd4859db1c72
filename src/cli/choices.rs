//! From the options and the config file to a model with its settings and keys.

use anyhow::{Context, Result, bail};

use super::args::{LinkArgs, Options};
use super::config::{self, ProfileFile};
use crate::emulator::{Model, Terminal};
use crate::keyboard::{Keymap, Preset};
use crate::live::is_command as is_live_command;
use crate::script::Surroundings;
use crate::session::recording::Header;
use crate::settings::{Port, Settings};
use crate::terminals::{default_model, find_model, models};
use crate::tools::picture;

pub struct Choices {
    pub model: Model,
    pub settings: Settings,
    pub keymap: Keymap,
    pub link: LinkArgs,
    pub profiles: ProfileFile,
}

impl Choices {
    /// The command line wins over a recording, that over the profile, and that over the file's top level.
    pub fn new(mut options: Options, recorded: Option<&Header>) -> Result<Self> {
        options.terminal.model = options.terminal.model.or(recorded.map(|header| header.model.clone()));
        let (given, profile) = (options.terminal.config.take(), options.terminal.profile.take());
        let path = given.clone().or_else(config::default_path);
        let layers =
            match path.as_deref().filter(|path| given.is_some() || profile.is_some() || path.exists()) {
                Some(path) => config::load(path, profile.as_deref())?,
                None => Vec::new(),
            };
        let typed = options.link.clone();
        let (mut from_file, mut keymap) = (Vec::new(), Keymap::default());
        keymap.bindings.extend(options.keyboard.keymap.into_iter().flat_map(Preset::bindings));
        for layer in layers.into_iter().rev() {
            // The preset that holds has the rank of the layer that names it.
            let preset = layer.options.keyboard.keymap.filter(|_| options.keyboard.keymap.is_none());
            keymap.bindings.splice(..0, preset.into_iter().flat_map(Preset::bindings).chain(layer.bindings));
            options = options.or(layer.options);
            from_file.splice(..0, layer.settings);
        }
        // The config file serves every link, so only the command line is held to this one.
        typed.check_against(&options.link)?;
        keymap.prefix = options.keyboard.prefix.map_or(keymap.prefix, |prefix| prefix.0);

        let model = options.terminal.model.as_deref().map_or(Ok(default_model()), find_model)?;
        let mut settings = model.settings();
        // The file has been checked, so what this model refuses would suit another.
        for (name, value) in from_file {
            if let Err(error) = settings.choose(&name, &value)
                && settings.find(&name).is_ok()
            {
                crate::text::complain(&format!(
                    "{} skips a setting of the config file: {error:#}",
                    model.name()
                ));
            }
        }
        recorded
            .iter()
            .flat_map(|header| &header.settings)
            .for_each(|(name, value)| _ = settings.choose(name, value));
        options.terminal.set.iter().try_for_each(|assignment| assign(&mut settings, &model, assignment))?;
        Ok(Self {
            model,
            settings,
            keymap,
            link: options.link,
            profiles: ProfileFile { path, current: profile },
        })
    }

    pub fn surroundings(&self) -> Surroundings {
        Surroundings { model: self.model.clone(), keymap: self.keymap.clone(), picture, is_live_command }
    }

    pub fn terminal(&self) -> Terminal {
        let usual = Port::default();
        let port = Port {
            baud: self.link.baud.unwrap_or(usual.baud),
            frame: self.link.frame.unwrap_or(usual.frame),
        };
        Terminal::new(self.model.clone(), self.settings.clone(), port)
    }

    /// A terminal with no host to deceive and no operator to put it on line.
    pub fn unattended(&mut self) -> Result<Terminal> {
        self.settings.choose("host-readback", "on")?;
        self.settings.choose("local", "off")?;
        Ok(self.terminal())
    }
}

fn assign(settings: &mut Settings, model: &Model, assignment: &str) -> Result<()> {
    let (name, value) =
        assignment.split_once('=').with_context(|| format!("--set {assignment}: write it as KEY=VALUE"))?;
    let owners: Vec<_> = models()
        .filter(|other| other.settings().find(name).is_ok())
        .map(|other| other.name().to_owned())
        .collect();
    if !owners.is_empty() && !owners.iter().any(|owner| owner == model.name()) {
        bail!("{} has no setting {name:?} (it belongs to {})", model.name(), owners.join(", "));
    }
    settings.choose(name, value).map(drop)
}

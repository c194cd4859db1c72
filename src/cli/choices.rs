//! From the options and the config file to a model with its settings and keys.

use std::collections::BTreeMap;

use anyhow::{Context, Result, bail};

use super::args::{LinkArgs, Options};
use super::config::{Files, ProfileFile};
use crate::emulator::{Model, Terminal};
use crate::keyboard::{Keymap, Preset};
use crate::live::is_command as is_live_command;
use crate::script::Surroundings;
use crate::session::recording::Header;
use crate::settings::{Port, Setting, Settings};
use crate::terminals::terminfo::database::from_carried;
use crate::terminals::terminfo::file::EntryFile;
use crate::terminals::{default_model, find_model_with, models};
use crate::text::complain;
use crate::tools::picture;

pub struct Choices {
    pub model: Model,
    /// An option, a profile or the config file asked for `model`.
    pub model_is_chosen: bool,
    pub settings: Settings,
    /// Where each value was stated that is not the default.
    pub origins: BTreeMap<&'static str, String>,
    pub keymap: Keymap,
    pub link: LinkArgs,
    pub profiles: ProfileFile,
    pub entries: Option<EntryFile>,
}

/// A setting in a config file.
struct Stated {
    name: String,
    value: String,
    place: String,
}

/// What the command line and the config files say, before a recording has its say.
pub struct Wishes {
    options: Options,
    from_file: Vec<Stated>,
    keymap: Keymap,
    profiles: ProfileFile,
    entries: Option<EntryFile>,
    /// The model that the command line names.
    named: Option<Model>,
    /// The command line gives a file of entries.
    brings_entries: bool,
    /// The file of entries was given with more weight than any model.
    entries_lead: bool,
}

impl Wishes {
    pub fn new(mut options: Options) -> Result<Self> {
        let (name, brings_entries) = (options.terminal.model.clone(), options.terminal.terminfo.is_some());
        let (given, profile) = (options.terminal.config.take(), options.terminal.profile.take());
        let files = Files::find(given);
        let layers = files.layers(profile.as_deref(), brings_entries)?;
        let ranked = std::iter::once(&options).chain(layers.iter().rev().map(|ranked| &ranked.layer.options));
        let mut ranked = ranked.map(|options| &options.terminal);
        let entries_lead = ranked
            .find(|args| args.model.is_some() || args.terminfo.is_some())
            .is_some_and(|args| args.model.is_none());
        let typed = options.link.clone();
        let (mut from_file, mut keymap) = (Vec::new(), Keymap::default());
        keymap.bindings.extend(options.keyboard.keymap.into_iter().flat_map(Preset::bindings));
        for ranked in layers.into_iter().rev() {
            let (place, layer) = (ranked.place(), ranked.layer);
            // The preset that holds has the rank of the layer that names it.
            let preset = layer.options.keyboard.keymap.filter(|_| options.keyboard.keymap.is_none());
            keymap.bindings.splice(..0, preset.into_iter().flat_map(Preset::bindings).chain(layer.bindings));
            options = options.or(layer.options);
            from_file.splice(
                ..0,
                layer.settings.into_iter().map(|(name, value)| Stated { name, value, place: place.clone() }),
            );
            keymap.disabled.extend(layer.disabled);
        }
        // The config file serves every link, so only the command line is held to this one.
        typed.check_against(&options.link)?;
        keymap.prefix = options.keyboard.prefix.take().map_or(keymap.prefix, |prefix| prefix.0);

        let entries = options.terminal.terminfo.as_deref().map(EntryFile::open).transpose()?;
        let named = match name {
            Some(name) => Some(find_model_with(&name, entries.as_ref())?),
            None => {
                entries.as_ref().filter(|_| brings_entries).and_then(EntryFile::only_model).transpose()?
            }
        };
        let terminfo = options.terminal.terminfo.as_ref().and_then(|path| path.canonicalize().ok());
        let profiles = ProfileFile { files, current: profile, terminfo, link: None };
        Ok(Self { options, from_file, keymap, profiles, entries, named, brings_entries, entries_lead })
    }

    pub fn names_model(&self) -> bool {
        self.named.is_some()
    }

    pub fn entries(&self) -> Option<&EntryFile> {
        self.entries.as_ref()
    }

    /// `None` if nothing asks for one.
    fn model(&self, recorded: Option<&Header>) -> Result<Option<Model>> {
        let entries = self.entries();
        match (&self.named, recorded) {
            (Some(model), _) => return Ok(Some(model.clone())),
            (_, Some(Header { terminfo: Some(source), .. })) => return from_carried(source).map(Some),
            (_, Some(header)) => return find_model_with(&header.model, entries).map(Some),
            _ => {}
        }
        let only = entries.filter(|_| self.entries_lead).and_then(EntryFile::only_model);
        match (only, &self.options.terminal.model, entries) {
            (Some(model), ..) => model.map(Some),
            (_, Some(name), _) => find_model_with(name, entries).map(Some),
            (.., Some(file)) if self.brings_entries => {
                let names = file.names();
                let first = names.first().unwrap_or(&"NAME");
                bail!(
                    "{} has {} entries (choose one, as with --model terminfo:{first})",
                    file.name(),
                    names.len()
                )
            }
            _ => Ok(None),
        }
    }

    /// The command line wins over a recording, that over the profile, and that over the file's top level.
    pub fn choose(self, recorded: Option<&Header>) -> Result<Choices> {
        let model = self.model(recorded)?;
        let model_is_chosen = model.is_some() || self.profiles.current.is_some();
        let model = model.unwrap_or_else(default_model);
        let Self { options, from_file, keymap, profiles, entries, .. } = self;
        let (mut settings, mut origins) = (model.settings(), BTreeMap::new());
        // The files have been checked, so what this model refuses would suit another.
        for Stated { name, value, place } in from_file {
            match settings.choose(&name, &value) {
                Ok(setting) => _ = origins.insert(setting.name, place),
                Err(_) if settings.find(&name).is_err() => {}
                Err(error) => {
                    complain(&format!("{} skips a setting of the config file: {error:#}", model.name()))
                }
            }
        }
        recorded
            .iter()
            .flat_map(|header| &header.settings)
            .for_each(|(name, value)| _ = settings.choose(name, value));
        for assignment in &options.terminal.set {
            origins.insert(assign(&mut settings, &model, assignment)?.name, "--set".to_owned());
        }
        Ok(Choices {
            model,
            model_is_chosen,
            settings,
            origins,
            keymap,
            link: options.link,
            profiles,
            entries,
        })
    }
}

impl Choices {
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

fn assign(settings: &mut Settings, model: &Model, assignment: &str) -> Result<&'static Setting> {
    let (name, value) =
        assignment.split_once('=').with_context(|| format!("--set {assignment}: write it as KEY=VALUE"))?;
    let owners: Vec<_> = models()
        .filter(|other| other.settings().find(name).is_ok())
        .map(|other| other.name().to_owned())
        .collect();
    if !owners.is_empty() && settings.find(name).is_err() {
        bail!("{} has no setting {name:?} (it belongs to {})", model.name(), owners.join(", "));
    }
    settings.choose(name, value)
}

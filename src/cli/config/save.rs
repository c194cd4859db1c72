//! Saving a profile, and leaving the rest of the file as it was.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow, ensure};
use toml_edit::{DocumentMut, Item, Table, TableLike, Value};

use super::files::Files;
use super::inherited::Inherited;
use super::link;
use super::reader::{option, plain, position, read};
use super::replace::{check, replace};
use crate::cli::args::LinkArgs;
use crate::link::cause;
use crate::live::Profiles;
use crate::settings::{Flow, Port};
use crate::terminals::terminfo::PREFIX;

pub struct ProfileFile {
    /// Only the user's is written.
    pub files: Files,
    pub current: Option<String>,
    /// The way to this run's host. The demo and a replay have none.
    pub link: Option<LinkArgs>,
    /// The file of entries that this run uses.
    pub terminfo: Option<PathBuf>,
}

/// The entry called `name`, however the file spells it.
fn find<'a>(table: &'a dyn TableLike, name: &str) -> Option<(&'a str, &'a Item)> {
    table.iter().nth(position(table.iter().map(|(key, _)| key), name)?)
}

/// A new profile that has the options and keys of `current`.
fn successor(profiles: &dyn TableLike, current: &str) -> Option<Table> {
    let entries =
        find(profiles, current)?.1.as_table_like()?.iter().filter(|(key, _)| plain(key) != "settings");
    Some(entries.filter_map(|(key, item)| Some((key, item.clone().into_value().ok()?))).collect())
}

/// Gives the profile `name` what it inherits from `current`, and nothing that another session left in it.
/// `site` are the site's files, the weakest first, where `current` may be too.
fn start_afresh(
    profiles: &mut dyn TableLike,
    name: &str,
    current: Option<&str>,
    site: &[PathBuf],
) -> Result<()> {
    let in_site = |path: &PathBuf| {
        let current = current.filter(|current| plain(current) != plain(name))?;
        successor(find(open(path).ok()?.1.as_table(), "profile")?.1.as_table_like()?, current)
    };
    let mut tables: Vec<_> = site.iter().filter_map(in_site).collect();
    tables.extend(current.and_then(|current| successor(profiles, current)));
    let profile = subtable(profiles, name)?;
    profile.clear();
    tables.into_iter().flatten().for_each(|(key, item)| _ = profile.insert(&key, item));
    Ok(())
}

fn remove(table: &mut dyn TableLike, name: &str) {
    if let Some(spelt) = find(table, name).map(|(key, _)| key.to_owned()) {
        table.remove(&spelt);
    }
}

/// The profile that `name` means, as the file spells it, unless there is none or it is `current`.
fn other<'a>(profiles: &'a dyn TableLike, name: &str, current: Option<&str>) -> Option<&'a str> {
    let spelt = |name| find(profiles, name).map(|(key, _)| key);
    spelt(name).filter(|&key| Some(key) != current.and_then(spelt))
}

/// The file's text, which is empty if there is no file yet, and what it says.
fn open(path: &Path) -> Result<(String, DocumentMut)> {
    let text = if path.exists() { read(path)? } else { String::new() };
    let document =
        text.parse().map_err(|_| anyhow!("Not saved: {} is no longer valid TOML", path.display()))?;
    Ok((text, document))
}

/// As [`find`], but if there is no such entry, `new` becomes it.
fn entry<'a>(table: &'a mut dyn TableLike, name: &str, new: Item) -> Option<&'a mut Item> {
    let spelt = find(table, name).map_or(name, |(key, _)| key).to_owned();
    if !table.contains_key(&spelt) {
        table.insert(&spelt, new);
    }
    table.get_mut(&spelt)
}

fn subtable<'a>(table: &'a mut dyn TableLike, name: &str) -> Result<&'a mut dyn TableLike> {
    let mut new = Table::new();
    new.set_implicit(true);
    entry(table, name, Item::Table(new))
        .and_then(Item::as_table_like_mut)
        .with_context(|| format!("{name} is not a table"))
}

/// Keeps any comment that follows the old value.
fn set(table: &mut dyn TableLike, name: &str, new: impl Into<Value>) {
    let new = new.into();
    if let Some(Item::Value(value)) = entry(table, name, toml_edit::value(new.clone())) {
        let decor = value.decor().clone();
        *value = new;
        *value.decor_mut() = decor;
    }
}

/// An entry that already means the same keeps its spelling, such as a `~/`.
fn set_link(profile: &mut dyn TableLike, link: &LinkArgs, inherited: &Inherited) -> Result<()> {
    let (sites, entries): (Vec<_>, Vec<_>) = link::entries(link)?
        .into_iter()
        .partition(|(name, value)| inherited.has_option(name, &value.to_string()));
    let other_hosts = link::HOSTS.into_iter().filter(|host| entries.iter().all(|(name, _)| name != host));
    other_hosts.chain(sites.iter().map(|(name, _)| *name)).for_each(|name| remove(profile, name));
    for (name, value) in entries {
        let old =
            find(profile, name).and_then(|(_, item)| link::entries(&option(name, item).ok()?.link).ok());
        if !old.iter().flatten().any(|(_, old)| old.to_string() == value.to_string()) {
            set(profile, name, value);
        }
    }
    Ok(())
}

impl Profiles for ProfileFile {
    fn current(&self) -> Option<&str> {
        self.current.as_deref()
    }

    fn would_replace(&self, name: &str) -> Option<String> {
        let path = self.files.user.as_ref().filter(|path| check(path).is_ok())?;
        let (_, document) = open(path).ok()?;
        let profiles = find(document.as_table(), "profile")?.1.as_table_like()?;
        other(profiles, name.trim(), self.current()).map(str::to_owned)
    }

    fn save(
        &mut self,
        name: &str,
        model: &str,
        settings: &[(&str, &str)],
        port: Port,
        flow: Flow,
    ) -> Result<PathBuf> {
        let (name, path) = (
            name.trim(),
            self.files.user.clone().context("There is no home directory to save in (use --config FILE)")?,
        );
        ensure!(!name.is_empty(), "A profile needs a name");
        let cannot = |error| anyhow!("Cannot save {}: {}", path.display(), cause(&error));
        check(&path).map_err(cannot)?;
        let (old, mut document) = open(&path)?;
        let profiles = subtable(document.as_table_mut(), "profile")?;
        if find(profiles, name).is_none() || other(profiles, name, self.current()).is_some() {
            start_afresh(profiles, name, self.current(), &self.files.site)?;
        }
        let (profile, inherited) = (subtable(profiles, name)?, Inherited::new(&self.files, name));
        if inherited.has_model(model) {
            remove(profile, "model")
        } else {
            set(profile, "model", model)
        }
        if let Some(file) = self.terminfo.as_ref().filter(|_| model.starts_with(PREFIX)) {
            set(
                profile,
                "terminfo",
                file.to_str().context("Not saved: the path of --terminfo is not UTF-8")?,
            );
        }
        if let Some(link) = &self.link {
            set_link(profile, &link::as_it_stands(link, port, flow), &inherited)?;
        }
        for (setting, value) in settings {
            let table = subtable(profile, "settings")?;
            if inherited.has_setting(setting, value) {
                remove(table, setting)
            } else {
                set(table, setting, *value)
            }
        }
        // A profile that takes all from the site must still be written.
        if let Some(profile) = entry(profiles, name, Item::None).and_then(Item::as_table_mut) {
            profile.set_implicit(false);
        }
        let text = document.to_string().replace("\r\n", "\n");
        let text = if old.contains("\r\n") { text.replace('\n', "\r\n") } else { text };
        replace(&path, text.as_bytes()).map_err(cannot)?;
        self.current = Some(name.to_owned());
        Ok(path)
    }
}

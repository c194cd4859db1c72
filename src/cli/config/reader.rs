//! Reading and checking one config file.

use std::any::TypeId;
use std::ffi::OsString;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow, bail, ensure};
use clap::{CommandFactory, Parser};
use toml_edit::{Document, Item, TableLike, Value};

use super::home;
use crate::cli::args::Options;
use crate::keyboard::{Binding, Press};
use crate::live::command_names;
use crate::settings::unknown;
use crate::terminals::terminfo::{PREFIX, database};
use crate::terminals::{find_model, models};
use crate::text::{expanded, read_whole};

const LONGEST: u64 = 1 << 20;
/// The options that make no sense in the file itself.
const COMMAND_LINE_ONLY: [&str; 5] = ["config", "profile", "set", "help", "version"];

/// What the top level or one profile says.
#[derive(Default)]
pub struct Layer {
    pub options: Options,
    pub settings: Vec<(String, String)>,
    pub bindings: Vec<(Press, Binding)>,
    pub disabled: Vec<String>,
}

pub struct Contents {
    pub top: Layer,
    pub profiles: Vec<(String, Layer)>,
    /// The top level names a file of terminfo entries, or something before it has.
    pub has_entries: bool,
}

/// Names ignore letter case, and take `_` for `-`.
pub fn plain(name: &str) -> String {
    name.trim().to_lowercase().replace('_', "-")
}

/// Where `wanted` is among `names`: spelt just so, or else in any way.
pub fn position<'a>(names: impl Iterator<Item = &'a str>, wanted: &str) -> Option<usize> {
    let alike = names.enumerate().filter(|(_, name)| plain(name) == plain(wanted));
    alike.min_by_key(|(_, name)| *name != wanted).map(|(index, _)| index)
}

pub fn read(path: &Path) -> Result<String> {
    let bytes = read_whole(path, LONGEST, "for a config file (over 1 MiB)")?;
    crate::text::decode(&bytes).with_context(|| format!("cannot read {}", path.display()))
}

/// Reads and checks the whole file. With `has_entries`, a file of terminfo entries has been named already.
pub fn load(path: &Path, has_entries: bool) -> Result<Contents> {
    let text = read(path)?;
    let mut reader = Reader { path, text: &text, has_entries };
    let document = Document::parse(text.as_str())
        .map_err(|error| reader.at(error.span(), anyhow!("{}", error.message().trim())))?;
    reader.has_entries |= names_entries(document.as_table());
    let mut profiles = Vec::new();
    let top = reader.layer(document.as_table(), Some(&mut profiles))?;
    Ok(Contents { top, profiles, has_entries: reader.has_entries })
}

struct Reader<'a> {
    path: &'a Path,
    text: &'a str,
    /// Every profile has a file of terminfo entries.
    has_entries: bool,
}

fn names_entries(table: &dyn TableLike) -> bool {
    table.iter().any(|(name, _)| plain(name) == "terminfo")
}

/// An error that already names its line.
#[derive(Debug)]
struct Placed(String);

impl std::fmt::Display for Placed {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for Placed {}

impl Reader<'_> {
    fn at(&self, span: Option<std::ops::Range<usize>>, error: anyhow::Error) -> anyhow::Error {
        let line =
            self.text.bytes().take(span.map_or(0, |span| span.start)).filter(|&byte| byte == b'\n').count()
                + 1;
        if error.is::<Placed>() {
            error
        } else {
            Placed(format!("{}, line {line}: {error:#}", self.path.display())).into()
        }
    }

    /// Calls `take` on each entry of a table, and adds the line to any error.
    fn each(
        &self,
        table: Option<&dyn TableLike>,
        mut take: impl FnMut(&str, &Item) -> Result<()>,
    ) -> Result<()> {
        let table = table.context("this must be a table, with its name in [brackets]")?;
        table.iter().try_for_each(|(name, item)| {
            take(name, item).map_err(|error| self.at(table.key(name).and_then(|key| key.span()), error))
        })
    }

    fn layer(&self, table: &dyn TableLike, mut profiles: Option<&mut Vec<(String, Layer)>>) -> Result<Layer> {
        let mut layer = Layer::default();
        self.each(Some(table), |name, item| match (plain(name).as_str(), &mut profiles) {
            ("settings", _) => self.each(item.as_table_like(), |name, item| {
                setting(name, item).map(|pair| layer.settings.push(pair))
            }),
            ("keys", _) => self.each(item.as_table_like(), |name, item| {
                layer.bindings.push((name.parse()?, binding(item)?));
                Ok(())
            }),
            ("disable", _) => disabled(item).map(|names| layer.disabled = names),
            ("profile", Some(profiles)) => self.each(item.as_table_like(), |name, item| {
                let table = item.as_table_like().context("a profile is a table: [profile.NAME]")?;
                profiles.push((name.to_owned(), self.layer(table, None)?));
                Ok(())
            }),
            (name, _) => {
                let given = option(name, item)?;
                // An entry is looked for only when it is used, so one that is missing spoils no other profile.
                if let Some(model) = &given.terminal.model
                    && !(self.has_entries || names_entries(table) || model.starts_with(PREFIX))
                {
                    find_model(model)?;
                }
                if given.link.names_host() && layer.options.link.names_host() {
                    bail!("only one of serial, telnet, tcp, rfc2217 and command can be given");
                }
                layer.options = given.or(std::mem::take(&mut layer.options));
                Ok(())
            }
        })?;
        Ok(layer)
    }
}

fn scalar(item: &Item) -> Result<String> {
    Ok(match item.as_value() {
        Some(Value::String(text)) => text.value().clone(),
        Some(Value::Integer(number)) => number.value().to_string(),
        Some(Value::Boolean(switch)) => switch.value().to_string(),
        _ => bail!("the value must be a string, a whole number, true or false, not {}", item.type_name()),
    })
}

/// A setting that some model has, with a value that it takes.
fn setting(name: &str, item: &Item) -> Result<(String, String)> {
    ensure!(!option_names().contains(&plain(name)), "{name} is an option: put it above the settings table");
    let (all, value): (Vec<_>, _) = (models().map(|model| model.settings()).collect(), scalar(item)?);
    let checks =
        all.iter().filter_map(|settings| settings.find(name).ok()).map(|setting| setting.check(&value));
    let names = || all.iter().flat_map(|settings| settings.declared()).map(|setting| setting.name);
    checks
        .reduce(|first, next| if next.is_ok() { next } else { first })
        .unwrap_or_else(|| Err(unknown("setting", name, names())))?;
    Ok((name.to_owned(), value))
}

/// `name` as `visterm keys` spells it. An error calls it a `kind`.
fn key_or_command(name: &str, kind: &str) -> Result<String> {
    let spelt = plain(name).replace([' ', '+'], "-");
    let is_key = || models().any(|model| model.key(name).is_ok()) || database::may_have_key(name);
    if command_names().any(|command| command == spelt) || is_key() {
        return Ok(spelt);
    }
    let keys = models().flat_map(|model| model.keys()).map(|info| info.key.to_string());
    Err(unknown(kind, name, keys.chain(command_names().map(str::to_owned))))
}

fn disabled(item: &Item) -> Result<Vec<String>> {
    let names = strings(item).context("disable is a list of commands, as [\"lend-line\", \"suspend\"]")?;
    names.into_iter().map(|name| key_or_command(name, "command")).collect()
}

fn strings(item: &Item) -> Option<Vec<&str>> {
    item.as_array()?.iter().map(Value::as_str).collect()
}

fn binding(item: &Item) -> Result<Binding> {
    let field = |wanted| Some(item.as_table_like()?.iter().find(|(name, _)| plain(name) == wanted)?.1);
    if let Some(list) = field("bytes") {
        let byte = |value: &Value| value.as_integer()?.try_into().ok();
        let bytes = list.as_array().and_then(|list| list.iter().map(byte).collect());
        return bytes
            .map(Binding::Bytes)
            .context("bytes is a list of numbers from 0 to 255, as [0x9b, 0x41]");
    }
    match (item.as_str(), field("key").and_then(Item::as_str)) {
        (Some(text), _) => Ok(Binding::Text(text.to_owned())),
        (_, Some(name)) => key_or_command(name, "key").map(Binding::Key),
        _ => bail!(
            "a key is bound to text, as \"\\u0005\", to {{ key = \"send\" }} or to {{ bytes = [0x9b] }}"
        ),
    }
}

fn option_names() -> Vec<String> {
    let command = Options::command();
    let long = command.get_arguments().filter_map(|arg| arg.get_long());
    long.filter(|name| !COMMAND_LINE_ONLY.contains(name)).chain(["command"]).map(str::to_owned).collect()
}

/// Reads one entry as if it stood on the command line.
pub fn option(name: &str, item: &Item) -> Result<Options> {
    let known = option_names();
    let words = match name {
        "command" => {
            let words = strings(item).context("a command is a list of strings, as [\"vim\", \"notes\"]")?;
            [vec!["--".into()], home::in_command(&words)].concat()
        }
        _ if known.iter().any(|option| option == name) => {
            let (mut word, value) = (OsString::from(format!("--{name}=")), scalar(item)?);
            word.push(if takes_path(name) { expanded(&value).into_os_string() } else { value.into() });
            vec![word]
        }
        _ if models().any(|model| model.settings().find(name).is_ok()) => {
            bail!("{name} is a setting: put it in the settings table")
        }
        _ => {
            return Err(unknown(
                "option",
                name,
                known.iter().map(String::as_str).chain(["settings", "keys", "profile", "disable"]),
            ));
        }
    };
    Options::try_parse_from(["visterm".into()].into_iter().chain(words)).map_err(|error| {
        let message = error.to_string();
        anyhow!(
            "{}",
            message.trim_start_matches("error: ").split("\n\n").next().unwrap_or_default().replace("\n ", "")
        )
    })
}

fn takes_path(option: &str) -> bool {
    Options::command().get_arguments().any(|arg| {
        arg.get_long() == Some(option) && arg.get_value_parser().type_id() == TypeId::of::<PathBuf>()
    })
}

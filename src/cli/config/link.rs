//! A link as the entries of a profile.

use std::ffi::OsStr;
use std::path::Path;

use anyhow::{Context, Result};
use clap::ValueEnum;
use toml_edit::Value;

use crate::cli::args::LinkArgs;
use crate::settings::{Flow, Port, Switch, Value as _};

/// A profile may have only one of these.
pub const HOSTS: [&str; 5] = ["serial", "telnet", "tcp", "rfc2217", "command"];

/// `link` with its line as it is now. A port gets all of that, so that no other layer can change it.
pub fn as_it_stands(link: &LinkArgs, port: Port, flow: Flow) -> LinkArgs {
    let has_port = link.has_port();
    LinkArgs {
        baud: (has_port || link.baud.is_some()).then_some(port.baud),
        frame: (has_port || link.frame.is_some()).then_some(port.frame),
        flow: (has_port || link.flow.is_some() || flow != Flow::None).then_some(flow),
        ..link.clone()
    }
}

fn text(word: &OsStr) -> Result<Value> {
    word.to_str().map(Value::from).with_context(|| format!("Not saved: {word:?} is not UTF-8"))
}

/// A path that holds in any directory. Links are not followed, since a device's link is its lasting name.
fn path(path: &Path) -> Result<Value> {
    text(std::path::absolute(path)?.as_os_str())
}

fn command(link: &LinkArgs) -> Result<Option<Value>> {
    let Some((program, arguments)) = link.program.split_first() else { return Ok(None) };
    let is_path = program.as_encoded_bytes().contains(&b'/');
    let program = if is_path { path(program.as_ref()) } else { text(program) };
    std::iter::once(program).chain(arguments.iter().map(|word| text(word))).collect::<Result<_>>().map(Some)
}

/// What opens the link again. The files that a run writes are left out, so that the next does not write there.
pub fn entries(link: &LinkArgs) -> Result<Vec<(&'static str, Value)>> {
    let number = |number: Option<u32>| number.map(|number| i64::from(number).into());
    fn shown(value: Option<impl ToString>) -> Option<Value> {
        value.map(|value| value.to_string().into())
    }
    let entries = [
        ("serial", link.serial.iter().flatten().next().map(|device| path(device)).transpose()?),
        ("telnet", shown(link.telnet.as_ref())),
        ("tcp", shown(link.tcp.as_ref())),
        ("rfc2217", shown(link.rfc2217.as_ref())),
        ("command", command(link)?),
        ("baud", number(link.baud)),
        ("frame", shown(link.frame)),
        ("flow", link.flow.and_then(|flow| flow.to_possible_value()).map(|flow| flow.get_name().into())),
        ("dtr", shown(link.dtr.map(|level| level.show()))),
        ("rts", shown(link.rts.map(|level| level.show()))),
        ("reconnect", link.reconnect.map(|switch| (switch == Switch::On).into())),
        ("restart", link.restart.map(|switch| (switch == Switch::On).into())),
        ("pace", number(link.pace)),
        ("char-delay", number(link.char_delay)),
        ("line-delay", number(link.line_delay)),
        ("term", shown(link.term.as_ref())),
        ("script", link.script.as_deref().map(path).transpose()?),
    ];
    Ok(entries.into_iter().filter_map(|(name, value)| Some((name, value?))).collect())
}

//! A script's lines: words and quoted texts, one command a line.

use std::path::PathBuf;
use std::time::Duration;

use anyhow::{Context, Result, anyhow, bail, ensure};
use regex_lite::RegexBuilder;

use super::Surroundings;
use super::sought::Sought;
use super::transfer::Request;
use crate::ascii::unescape;
use crate::emulator::Key;
use crate::keyboard::Press;
use crate::screen::{Pos, Size};
use crate::settings::{LineSignal, ModemLine, Switch, Value, unknown};
use crate::text::expanded;
use crate::transfer::Protocol;

/// Scripts have always been allowed these columns, on any model.
const WIDEST_ONCE_TAKEN: usize = 132;
const USUAL_QUIET: Duration = Duration::from_millis(200);

/// Each command, and how it is written.
const FORMS: [(&str, &str); 15] = [
    (
        "wait",
        r#"wait "TEXT" [at ROW COL], wait [any] "TEXT"..., wait regex "PATTERN", wait cursor ROW COL, wait unlocked, wait quiet [MS] or wait exit"#,
    ),
    ("type", r#"type "TEXT""#),
    ("secret", "secret VARIABLE"),
    ("key", "key NAME..."),
    ("timeout", "timeout SECONDS"),
    ("sleep", "sleep MS"),
    ("line", "line dtr|rts on|off"),
    ("upload", r#"upload PROTOCOL "FILE"..."#),
    ("download", r#"download PROTOCOL "PATH""#),
    ("lend", r#"lend "COMMAND""#),
    ("screen", "screen"),
    ("cursor", "cursor"),
    ("read", "read ROW COL WIDTH [HEIGHT]"),
    ("fields", "fields"),
    ("png", r#"png "FILE""#),
];

#[derive(Debug)]
pub enum Command {
    Wait(Condition),
    Press(Vec<Key>),
    /// Text from the environment, which no recording and no message shows.
    Secret(String),
    Timeout(Duration),
    Sleep(Duration),
    Line(ModemLine, Switch),
    Transfer(Request),
    Screen,
    Cursor,
    Read {
        at: Pos,
        width: usize,
        height: usize,
    },
    Fields,
    Png(PathBuf),
}

#[derive(Debug)]
pub enum Condition {
    Text(Sought),
    Cursor(Pos),
    Unlocked,
    Quiet(Duration),
    Exit,
    /// All that was typed has gone to the host.
    Sent,
}

#[derive(Debug)]
enum Token<'a> {
    Word(&'a str),
    Quoted(String),
}

use Token::{Quoted, Word};

fn tokens(mut rest: &str) -> Result<Vec<Token<'_>>> {
    let mut tokens = Vec::new();
    loop {
        rest = rest.trim_start_matches(|letter: char| letter.is_whitespace() || letter == '\u{feff}');
        if rest.is_empty() || rest.starts_with('#') {
            return Ok(tokens);
        }
        let token;
        (token, rest) = match rest.strip_prefix('"') {
            Some(inside) => {
                let mut escaped = false;
                let end = inside.find(|letter| {
                    let ends = letter == '"' && !escaped;
                    escaped = letter == '\\' && !escaped;
                    ends
                });
                let end = end.context("a quotation mark is not closed")?;
                // A regular expression has its own use for backslashes.
                let is_pattern = matches!(tokens[..], [Word(_), Word("regex")]);
                let text = if is_pattern { inside[..end].to_owned() } else { unescape(&inside[..end])? };
                (Quoted(text), &inside[end + 1..])
            }
            None => rest
                .split_once(char::is_whitespace)
                .map_or((Word(rest), ""), |(word, after)| (Word(word), after)),
        };
        tokens.push(token);
    }
}

fn number(word: &str) -> Result<usize> {
    word.parse::<u32>()
        .map(|number| number as usize)
        .ok()
        .with_context(|| format!("{word:?} is not a number"))
}

/// One quoted text or more, and nothing else.
fn quoted(tokens: &[Token], form: &str) -> Result<Vec<String>> {
    let texts = tokens.iter().map(|token| if let Quoted(text) = token { Some(text.clone()) } else { None });
    texts
        .collect::<Option<Vec<_>>>()
        .filter(|texts| !texts.is_empty())
        .with_context(|| format!("write it as {form}"))
}

fn paths(tokens: &[Token], form: &str) -> Result<Vec<PathBuf>> {
    Ok(quoted(tokens, form)?.iter().map(|path| expanded(path)).collect())
}

/// `others` are names that the command takes besides.
fn protocol(name: &str, others: &[&'static str]) -> Result<Protocol> {
    let found = Protocol::ALL.into_iter().find(|protocol| protocol.name().eq_ignore_ascii_case(name));
    found.ok_or_else(|| unknown("protocol", name, [&Protocol::ALL.map(Protocol::name), others].concat()))
}

/// A place must be on the largest screen that the model can have.
fn position(row: &str, col: &str, largest: Size) -> Result<Pos> {
    let at = Pos { row: number(row)?, col: number(col)? };
    ensure!(
        at.row < largest.rows && at.col < largest.cols.max(WIDEST_ONCE_TAKEN),
        "{row} {col} is off the screen (rows and columns count from 0)"
    );
    Ok(at)
}

/// A key that the user has bound, or else one of the old keyboard, or else a modern one such as `ctrl-c`.
fn keys(name: &str, Surroundings { model, keymap, is_live_command, .. }: &Surroundings) -> Result<Vec<Key>> {
    let name = name
        .parse()
        .ok()
        .and_then(|press| keymap.command(press, model))
        .filter(|name| is_live_command(name))
        .unwrap_or(name);
    let signal = LineSignal::ALL.into_iter().find(|signal| signal.name().eq_ignore_ascii_case(name));
    match (name.parse::<Press>(), model.key(name)) {
        (Ok(press), _) if keymap.binds(press) => Ok(keymap.keys(press, model)),
        (_, Ok(key)) => Ok(vec![key]),
        (Ok(press), _) => Some(keymap.keys(press, model))
            .filter(|keys| !keys.is_empty())
            .with_context(|| format!("the {} keyboard has no {press} key", model.name())),
        _ if signal.is_some() => Ok(signal.into_iter().map(Key::Signal).collect()),
        _ if is_live_command(name) => bail!("{name} is a command of a live run, not a key"),
        (_, Err(error)) => Err(error),
    }
}

/// `None` for a line with no command.
pub fn parse(line: &str, surroundings: &Surroundings) -> Result<Option<Command>> {
    let (tokens, largest) = (tokens(line)?, surroundings.model.largest());
    let (name, arguments) = match tokens.split_first() {
        None => return Ok(None),
        Some((Word(name), arguments)) => (name.to_lowercase(), arguments),
        Some(_) => bail!("a line starts with a command, such as wait or type"),
    };
    let form = FORMS
        .iter()
        .find(|form| form.0 == name)
        .ok_or_else(|| unknown("command", &name, FORMS.map(|form| form.0)))?
        .1;
    let command = match (name.as_str(), arguments) {
        ("wait", [Quoted(text), Word("at"), Word(row), Word(col)]) => {
            Command::Wait(Condition::Text(Sought::At(text.clone(), position(row, col, largest)?)))
        }
        ("wait", [Word("any"), texts @ ..] | texts @ [Quoted(_), ..]) => {
            Command::Wait(Condition::Text(Sought::Any(quoted(texts, form)?)))
        }
        ("wait", [Word("regex"), Quoted(pattern)]) => {
            let pattern = RegexBuilder::new(pattern).multi_line(true).build();
            let pattern = pattern.map_err(|error| anyhow!("bad regular expression: {error}"))?;
            Command::Wait(Condition::Text(Sought::Pattern(pattern)))
        }
        ("wait", [Word("cursor"), Word(row), Word(col)]) => {
            Command::Wait(Condition::Cursor(position(row, col, largest)?))
        }
        ("wait", [Word("unlocked")]) => Command::Wait(Condition::Unlocked),
        ("wait", [Word("quiet")]) => Command::Wait(Condition::Quiet(USUAL_QUIET)),
        ("wait", [Word("quiet"), Word(millis)]) => {
            Command::Wait(Condition::Quiet(Duration::from_millis(number(millis)? as u64)))
        }
        ("wait", [Word("exit")]) => Command::Wait(Condition::Exit),
        ("type", [Quoted(text)]) => Command::Press(text.chars().map(Key::Char).collect()),
        ("secret", [Word(variable)]) => Command::Secret(
            std::env::var(variable)
                .ok()
                .with_context(|| format!("the environment variable {variable:?} is not set"))?,
        ),
        ("key", [_, ..]) => {
            let named = arguments.iter().map(|token| match token {
                Word(name) => keys(name, surroundings),
                Quoted(name) => keys(name, surroundings),
            });
            Command::Press(named.collect::<Result<Vec<_>>>()?.concat())
        }
        ("timeout", [Word(seconds)]) => {
            ensure!(number(seconds)? > 0, "a timeout is 1 second or more");
            Command::Timeout(Duration::from_secs(number(seconds)? as u64))
        }
        ("sleep", [Word(millis)]) => Command::Sleep(Duration::from_millis(number(millis)? as u64)),
        ("line", [Word(name), Word(level)]) => {
            let line = ModemLine::ALL.into_iter().find(|line| line.name().eq_ignore_ascii_case(name));
            Command::Line(
                line.ok_or_else(|| unknown("modem line", name, ["dtr", "rts"]))?,
                Switch::parse(level)?,
            )
        }
        ("upload", [Word(name), files @ ..]) if name.eq_ignore_ascii_case("text") => {
            Command::Transfer(Request::UploadText(paths(files, form)?))
        }
        ("upload", [Word(name), files @ ..]) if name.eq_ignore_ascii_case("raw") => {
            Command::Transfer(Request::UploadRaw(paths(files, form)?))
        }
        ("upload", [Word(name), files @ ..]) => {
            let (protocol, files) = (protocol(name, &["text", "raw"])?, paths(files, form)?);
            ensure!(protocol.has_names() || files.len() == 1, "{name} sends one file at a time");
            Command::Transfer(Request::Upload(protocol, files))
        }
        ("download", [Word(name), Quoted(path)]) => {
            Command::Transfer(Request::Download(protocol(name, &[])?, expanded(path)))
        }
        ("lend", [Quoted(command)]) => Command::Transfer(Request::Lend(command.clone())),
        ("screen", []) => Command::Screen,
        ("cursor", []) => Command::Cursor,
        ("read", [Word(row), Word(col), Word(width)]) => {
            Command::Read { at: position(row, col, largest)?, width: number(width)?, height: 1 }
        }
        ("read", [Word(row), Word(col), Word(width), Word(height)]) => {
            Command::Read { at: position(row, col, largest)?, width: number(width)?, height: number(height)? }
        }
        ("fields", []) => Command::Fields,
        ("png", [Quoted(path)]) => Command::Png(expanded(path)),
        _ => bail!("write it as {form}"),
    };
    command.live_names().iter().try_for_each(|name| surroundings.keymap.allow(name))?;
    Ok(Some(command))
}

impl Command {
    /// What a live run calls it, or each of its keys: the names that a config file disables.
    fn live_names(&self) -> Vec<String> {
        let name = match self {
            Self::Press(keys) => return keys.iter().map(Key::to_string).collect(),
            Self::Transfer(Request::Lend(_)) => "lend-line",
            Self::Transfer(Request::Download(..)) => "download",
            Self::Transfer(_) => "upload",
            Self::Line(ModemLine::Dtr, _) => "toggle-dtr",
            Self::Line(ModemLine::Rts, _) => "toggle-rts",
            Self::Png(_) => "save-png",
            _ => return Vec::new(),
        };
        vec![name.to_owned()]
    }
}

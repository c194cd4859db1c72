//! Makes `man/` from the clap definitions and the settings, and checks that they are current.

use std::fs;
use std::path::Path;

use clap::CommandFactory;

use clap_mangen::Man;
use clap_mangen::roff::{Roff, bold, italic, roman};

use super::args::Cli;
use super::examples::EXAMPLES;
use crate::emulator::Terminal;
use crate::keyboard::Keymap;
use crate::live::catalogue;
use crate::settings::Port;
use crate::terminals;

const EXIT_STATUS: [(&str, &str); 5] = [
    ("the program's own", "The program exited. If signal N killed it, or visterm, the status is 128+N."),
    ("0", "The far end closed the connection, or you quit."),
    ("126, 127", "The program could not be started, or was not found."),
    ("2", "Bad usage or configuration, or a mistake in a script."),
    ("1", "Any other failure, such as a script's wait that timed out."),
];

const FILES: [(&str, &str); 4] = [
    ("~/.config/visterm/config.toml", "Options, settings, key bindings and profiles. Set-Up saves to it."),
    ("/var/lock/LCK..DEVICE", "The lock on a serial port, shared with programs such as minicom."),
    ("visterm-screen-N.txt", "A saved screen, in the current directory. Pictures and logs are named alike."),
    ("/usr/share/doc/visterm/docs/", "The manual, where a package installed it."),
];

const SEE_ALSO: [&str; 5] = ["terminfo(5)", "tic(1)", "infocmp(1)", "stty(1)", "sz(1)"];

const ENVIRONMENT: [(&str, &str); 6] = [
    ("TERMINFO, TERMINFO_DIRS", "Where terminfo entries are looked for, besides the system's database."),
    ("SHELL", "The program to run when none is given."),
    ("XDG_CONFIG_HOME", "Where the config file is, as visterm/config.toml. The default is ~/.config."),
    ("LC_ALL, LC_CTYPE, LANG", "Outside a UTF-8 locale, lines are drawn in ASCII."),
    ("NO_COLOR", "If it is set, no colour and no theme is used."),
    ("TMPDIR", "Where the private terminfo directory goes, and a print job that is left at exit."),
];

fn list(page: &mut Roff, entries: &[(impl AsRef<str>, impl AsRef<str>)]) {
    for (name, meaning) in entries {
        page.control("TP", []).text([bold(name.as_ref())]).text([roman(meaning.as_ref())]);
    }
}

/// What follows the prefix on any model: the commands, and then the old keys.
fn prefix_keys() -> Vec<(String, String)> {
    let mut keys = Vec::new();
    for model in terminals::models() {
        let terminal = Terminal::new(model.clone(), model.settings(), Port::default());
        for entry in catalogue(&terminal, &Keymap::default()) {
            let Some(typed) = entry.action.shortcut().map(|press| press.label()) else { continue };
            let is_key = !crate::live::is_command(&entry.name);
            let (typed, about) = match entry.name {
                _ if !is_key => (typed, entry.about.to_owned()),
                name if name.starts_with("keypad-") => {
                    ("0-9 - , .".into(), "that key of the old keypad".into())
                }
                name => (typed, format!("the old key {name}")),
            };
            if keys.iter().all(|(_, known, _)| *known != typed) {
                keys.push((is_key, typed, about));
            }
        }
    }
    keys.sort_by_key(|(is_key, typed, _)| is_key.then(|| typed.to_lowercase()));
    keys.into_iter().map(|(_, typed, about)| (typed, about)).collect()
}

fn extra_sections(root: &clap::Command) -> Roff {
    let mut page = Roff::new();
    list(page.control("SH", ["EXAMPLES"]), &EXAMPLES);

    page.control("SH", ["PREFIX KEYS"]).text([roman(
        "Type Ctrl-], or the key that --prefix names, and then one of these. Twice sends the prefix itself. \
         An old key works where the model has it: visterm keys MODEL lists them.",
    )]);
    list(&mut page, &prefix_keys());

    page.control("SH", ["MODELS"]);
    for model in terminals::models() {
        let about = format!("{}. TERM is {}.", model.about(), model.term());
        page.control("TP", []).text([bold(model.name())]).text([roman(about)]);
    }

    page.control("SH", ["SETTINGS"]);
    let mut entries: Vec<(_, Vec<String>)> = Vec::new();
    for model in terminals::models() {
        let settings = model.settings();
        for setting in settings.declared() {
            let entry = (
                setting.name,
                setting.values.to_string(),
                setting.about(),
                settings.value(setting).to_owned(),
            );
            match entries.iter_mut().find(|(known, _)| *known == entry) {
                Some((_, models)) => models.push(model.name().to_owned()),
                None => entries.push((entry, vec![model.name().to_owned()])),
            }
        }
    }
    for ((name, values, about, default), models) in entries {
        let models =
            if models.len() == terminals::models().count() { "all".to_owned() } else { models.join(", ") };
        let default = if default.is_empty() { "none" } else { &default };
        page.control("TP", []).text([bold(name), roman(" = "), italic(values.replace('|', " | "))]);
        page.text([roman(format!("{about} Default: {default}. Models: {models}."))]);
    }

    list(page.control("SH", ["EXIT STATUS"]), &EXIT_STATUS);
    list(page.control("SH", ["ENVIRONMENT"]), &ENVIRONMENT);
    list(page.control("SH", ["FILES"]), &FILES);
    let ours = root.get_subcommands().map(|command| format!("visterm-{}(1)", command.get_name()));
    let pages: Vec<_> = ours.chain(SEE_ALSO.map(str::to_owned)).collect();
    page.control("SH", ["SEE ALSO"]).text([roman(pages.join(", "))]);
    page
}

fn check(name: String, contents: &[u8]) {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("man").join(name);
    if std::env::var_os("UPDATE_MAN").is_some() {
        fs::write(&path, contents).unwrap();
    }
    assert!(
        fs::read(&path).is_ok_and(|old| old == contents),
        "{} is stale: run UPDATE_MAN=1 cargo test",
        path.display()
    );
}

#[test]
fn the_man_pages_are_current() {
    let mut root = Cli::command().disable_help_subcommand(true);
    root.build();
    for command in [&root].into_iter().chain(root.get_subcommands()) {
        let (man, mut page) = (Man::new(command.clone()).source("visterm"), Vec::new());
        man.render(&mut page).unwrap();
        if command.has_subcommands() {
            page.extend(extra_sections(command).to_roff().bytes());
        }
        check(man.get_filename(), &page);
    }
}

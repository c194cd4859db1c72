//! Makes `man/` from the clap definitions and the settings, and checks that they are current.

use std::fs;
use std::path::Path;

use clap::CommandFactory;

use clap_mangen::Man;
use clap_mangen::roff::{Roff, bold, italic, roman};

use super::args::Cli;
use crate::terminals;

const EXIT_STATUS: [(&str, &str); 5] = [
    ("the program's own", "The program exited. If signal N killed it, or visterm, the status is 128+N."),
    ("0", "The far end closed the connection, or you quit."),
    ("126, 127", "The program could not be started, or was not found."),
    ("2", "Bad usage or configuration, or a mistake in a script."),
    ("1", "Any other failure, such as a script's wait that timed out."),
];

const ENVIRONMENT: [(&str, &str); 5] = [
    ("SHELL", "The program to run when none is given."),
    ("XDG_CONFIG_HOME", "Where the config file is, as visterm/config.toml. The default is ~/.config."),
    ("LC_ALL, LC_CTYPE, LANG", "Outside a UTF-8 locale, lines are drawn in ASCII."),
    ("NO_COLOR", "If it is set, no theme is used."),
    ("TMPDIR", "Where the private terminfo directory goes, and a print job that is left at exit."),
];

fn extra_sections() -> Roff {
    let mut page = Roff::new();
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

    for (heading, entries) in [("EXIT STATUS", EXIT_STATUS), ("ENVIRONMENT", ENVIRONMENT)] {
        page.control("SH", [heading]);
        for (name, meaning) in entries {
            page.control("TP", []).text([bold(name)]).text([roman(meaning)]);
        }
    }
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
            page.extend(extra_sections().to_roff().bytes());
        }
        check(man.get_filename(), &page);
    }
}

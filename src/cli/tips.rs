//! What is suggested after a command line that cannot be read.

use clap::CommandFactory;
use clap::error::{ContextKind, ContextValue, Error, ErrorKind};

use super::args::Cli;
use crate::settings::nearest;
use crate::terminals::models;
use crate::terminals::terminfo::PREFIX;

/// What was typed, and what clap offers for it.
const OFFERS: [(ContextKind, ContextKind); 3] = [
    (ContextKind::InvalidArg, ContextKind::SuggestedArg),
    (ContextKind::InvalidValue, ContextKind::SuggestedValue),
    (ContextKind::InvalidSubcommand, ContextKind::SuggestedSubcommand),
];

/// Drops clap's suggestions that are not near, and adds a tip for a stray word.
pub fn improve(mut error: Error) -> Error {
    for (typed, offered) in OFFERS {
        let [typed, name] = [typed, offered].map(|kind| error.get(kind).map(ToString::to_string));
        if let (Some(typed), Some(name)) = (typed, name)
            && nearest(typed.trim_start_matches('-'), [name.trim_start_matches('-')]).is_none()
        {
            error.remove(offered);
        }
    }
    let stray = error.get(ContextKind::InvalidSubcommand).or(error.get(ContextKind::InvalidArg));
    if matches!(error.kind(), ErrorKind::InvalidSubcommand | ErrorKind::UnknownArgument)
        && std::env::args_os().all(|word| Cli::command().find_subcommand(word).is_none())
        && let Some(word) = stray.map(ToString::to_string).filter(|word| !word.starts_with('-'))
    {
        error.remove(ContextKind::SuggestedSubcommand);
        error.insert(ContextKind::Suggested, ContextValue::StyledStrs(vec![tip_for(&word).into()]));
    }
    error
}

/// The option that `word` looks like a value of.
fn option_for(word: &str) -> Option<&'static str> {
    if word.starts_with("/dev/") {
        Some("--serial")
    } else if word.rsplit_once(':').is_some_and(|(_, port)| port.parse::<u16>().is_ok()) {
        Some("--telnet")
    } else {
        // Not any entry of the database: `screen` and `tmux` are programs too.
        let is_ours = models().any(|model| model.name() == word || model.aliases().contains(&word));
        (is_ours || word.starts_with(PREFIX)).then_some("--model")
    }
}

/// A stray word has lost its option, or is a subcommand with a slip of the finger, or else is a program.
fn tip_for(word: &str) -> String {
    if let Some(option) = option_for(word) {
        return format!("did you mean 'visterm {option} {word}'?");
    }
    match nearest(word, Cli::command().get_subcommands().map(clap::Command::get_name)) {
        Some(name) => format!("did you mean '{name}'? To run a program, use 'visterm -- {word}'"),
        None => format!("a program to run goes after '--', as in 'visterm -- {word}'"),
    }
}

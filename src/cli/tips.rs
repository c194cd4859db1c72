//! What is suggested after a command line that cannot be read.

use clap::CommandFactory;
use clap::error::{ContextKind, ContextValue, Error, ErrorKind};

use super::args::Cli;
use crate::settings::nearest;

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

/// A stray word is a subcommand with a slip of the finger, or else a program.
fn tip_for(word: &str) -> String {
    match nearest(word, Cli::command().get_subcommands().map(clap::Command::get_name)) {
        Some(name) => format!("did you mean '{name}'? To run a program, use 'visterm -- {word}'"),
        None => format!("a program to run goes after '--', as in 'visterm -- {word}'"),
    }
}

//! Where `~/` stands for the home directory: in a path, but not in text or a line for a shell.

use std::ffi::OsString;

use crate::text::expanded;

const SHELLS: [&str; 9] = ["sh", "ash", "bash", "dash", "ksh", "zsh", "csh", "tcsh", "fish"];
const REMOTE_SHELLS: [&str; 3] = ["ssh", "rsh", "mosh"];
/// The options of ssh that name a file on this machine.
const LOCAL_FILES: [&str; 4] = ["-i", "-E", "-F", "-S"];

/// Whether the word that follows `before` is read by a shell, which knows its own home.
fn is_for_a_shell(before: &[&str]) -> bool {
    let runs = |programs: &[&str]| {
        before.iter().filter_map(|word| word.rsplit('/').next()).any(|name| programs.contains(&name))
    };
    before.last().is_some_and(|last| {
        (runs(&SHELLS) && last.starts_with('-') && last.ends_with('c'))
            || (runs(&REMOTE_SHELLS) && !LOCAL_FILES.contains(last))
    })
}

pub fn in_command(words: &[&str]) -> Vec<OsString> {
    let word = |(index, word): (usize, &&str)| {
        if word.starts_with("~/") && !is_for_a_shell(&words[..index]) {
            expanded(word).into()
        } else {
            word.into()
        }
    };
    words.iter().enumerate().map(word).collect()
}

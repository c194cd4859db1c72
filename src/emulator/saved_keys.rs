//! What the user has put on the function keys, as on the terminals whose Set-Up could save that.

use std::collections::BTreeMap;

use anyhow::{Result, ensure};

use super::{Cap, Key, Route};
use crate::ascii;
use crate::settings::{Group, Phrase, Setting, Settings, Value, Values};

/// As much as a host can put on one key of any model.
const LONGEST: usize = 1024;
/// A press ends after this many keys' programs, so that a loop of links does.
const MOST_LINKS: usize = 16;
const ROUTES: [(Route, &str); 3] = [(Route::Host, "host"), (Route::Screen, "screen"), (Route::Both, "both")];
/// Marks a key that does nothing, since an empty setting leaves the key to the terminal.
const NOTHING: &str = "nothing";

macro_rules! declare {
    ($shift:literal: $($number:literal)*) => {
        &[$(Setting::new::<Text>(
            concat!($shift, "f", $number),
            "What this function key sends until the host programs it. Empty leaves it to the terminal. \
             What follows \\{screen} stays on the screen, and \\{f2} at the end links to that key.",
            "",
        )),*]
    };
}

const PLAIN: &[Setting] = declare!("": 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16);
const SHIFTED: &[Setting] = declare!("shift-": 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16);

/// What one function key holds.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct KeyProgram {
    pub codes: Vec<(Route, u8)>,
    /// The key whose program follows this one.
    pub link: Option<Key>,
}

impl KeyProgram {
    /// A `text` that all goes one way.
    pub fn new(route: Route, text: &[u8]) -> Self {
        Self { codes: text.iter().map(|&code| (route, code)).collect(), link: None }
    }

    /// All that a press of `key` produces, with its links. `None` is a key for which `program` has nothing.
    pub fn follow(key: Key, program: impl Fn(Key) -> Option<Self>) -> Option<Vec<(Route, u8)>> {
        let chain = std::iter::successors(Some(program(key)?), |last| program(last.link?));
        Some(chain.take(MOST_LINKS).flat_map(|program| program.codes).collect())
    }

    /// The program as its key's setting spells it.
    pub fn spelling(&self) -> String {
        let (mut text, mark) = (String::new(), |word: &str| format!("\\{{{word}}}"));
        for (n, run) in self.codes.chunk_by(|a, b| a.0 == b.0).enumerate() {
            let route = ROUTES.iter().find(|route| route.0 == run[0].0);
            text.extend(route.filter(|route| n > 0 || route.0 != Route::Host).map(|route| mark(route.1)));
            text += &ascii::escape(&run.iter().map(|&(_, code)| code).collect::<Vec<_>>());
        }
        text.extend(self.link.map(|key| mark(&key.to_string())));
        if text.is_empty() { mark(NOTHING) } else { text }
    }
}

/// A key's setting: text, with marks such as `\{screen}` for its routes and `\{f2}` for its link.
#[derive(Clone, Debug, Default)]
struct Text(Option<KeyProgram>);

/// What stands before the first mark, the mark's word, and the rest. Other braces are text.
fn split_at_mark(text: &str) -> Option<(&str, &str, &str)> {
    let is_mark = |word: &str| {
        word == NOTHING || ROUTES.iter().any(|route| route.1 == word) || SavedKeys::key(word).is_some()
    };
    text.match_indices("\\{").find_map(|(at, opening)| {
        let (before, (word, rest)) = (&text[..at], text[at + opening.len()..].split_once('}')?);
        let is_escaped = before.bytes().rev().take_while(|&byte| byte == b'\\').count() % 2 == 1;
        (!is_escaped && is_mark(word)).then_some((before, word, rest))
    })
}

impl Value for Text {
    const VALUES: Values = Values::Text(LONGEST);

    fn parse(text: &str) -> Result<Self> {
        let (mut program, mut route, mut rest) = (KeyProgram::default(), Route::Host, text);
        while !rest.is_empty() {
            ensure!(program.link.is_none(), "a link to another key must come last");
            let (run, word, after) = split_at_mark(rest).unwrap_or((rest, "", ""));
            program.codes.extend(KeyProgram::new(route, &Phrase::<LONGEST>::parse(run)?.0).codes);
            route = ROUTES.iter().find(|route| route.1 == word).map_or(route, |route| route.0);
            (program.link, rest) = (SavedKeys::key(word), after);
        }
        ensure!(program.codes.len() <= LONGEST, "the text is longer than {LONGEST} characters");
        ensure!(program.link.is_none() || !program.codes.is_empty(), "a key cannot start with a link");
        Ok(Self((!text.is_empty()).then_some(program)))
    }

    fn show(&self) -> String {
        self.0.as_ref().map(KeyProgram::spelling).unwrap_or_default()
    }
}

/// Each setting has its key's name.
#[derive(Clone, Debug, Default)]
pub struct SavedKeys(BTreeMap<&'static str, Text>);

impl SavedKeys {
    /// The settings for this many keys.
    pub const fn plain(count: usize) -> &'static [Setting] {
        PLAIN.split_at(count).0
    }

    pub const fn shifted(count: usize) -> &'static [Setting] {
        SHIFTED.split_at(count).0
    }

    /// The key that the setting `name` is for, if it is for one.
    pub fn key(name: &str) -> Option<Key> {
        let cap = |settings: &[Setting]| {
            settings.iter().zip(1..).find(|(setting, _)| setting.name == name).map(|(_, n)| Cap::F(n))
        };
        cap(PLAIN).map(Key::Plain).or_else(|| cap(SHIFTED).map(Key::Shifted))
    }

    pub fn new(settings: &Settings) -> Self {
        Self(
            PLAIN
                .iter()
                .chain(SHIFTED)
                .map(|setting| (setting.name, settings.typed(setting.name, "")))
                .collect(),
        )
    }

    pub fn program(&self, key: Key) -> Option<KeyProgram> {
        self.0.get(key.to_string().as_str())?.0.clone()
    }

    /// What the host gets of that, and of the saved keys that it links to.
    pub fn text(&self, key: Key) -> Option<Vec<u8>> {
        KeyProgram::follow(key, |key| self.program(key)).map(Route::for_host)
    }
}

impl Group for SavedKeys {
    fn get(&self, name: &str) -> Option<String> {
        self.0.get(name).map(Text::show)
    }

    fn set(&mut self, name: &str, value: &str) {
        if let (Some(text), Ok(new)) = (self.0.get_mut(name), Text::parse(value)) {
            *text = new;
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::{fed, seeded, value};

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn any_program_comes_back_whole_from_its_spelling(
            runs in prop::collection::vec((0..3usize, r"(\\|\{host\}|\{f1\}|[\x00-\xff]){1,9}"), 0..4),
            links: bool,
        ) {
            let codes: Vec<_> =
                runs.iter().flat_map(|(route, text)| text.chars().map(|code| (ROUTES[*route].0, code as u8))).collect();
            let link = (links && !codes.is_empty()).then_some(Key::Shifted(Cap::F(16)));
            let program = KeyProgram { codes, link };
            prop_assert_eq!(Text::parse(&program.spelling()).unwrap().0, Some(program));
        }
    }

    #[test]
    fn a_link_neither_starts_a_key_nor_has_anything_after_it() {
        assert!([r"\{f2}", r"a\{f2}b", r"a\{f2}\{f3}"].into_iter().all(|text| Text::parse(text).is_err()));
    }

    #[test]
    fn set_up_shows_the_hosts_keys_with_their_routes_and_links() {
        let terminal = fed("v102-graphics", "\x1b[1;72;211;128;10p\x1b[2p");
        assert_eq!(
            ["f1", "f2", "f3"].map(|key| value(&terminal, key)),
            [r"H\{screen}S\{shift-f2}", r"\{nothing}", ""]
        );
        assert_eq!(value(&fed("v400", "\x1b[12;193;13p"), "f12"), r"\eA\r");
    }

    #[test]
    fn a_key_changed_in_set_up_replaces_the_hosts() {
        for (model, codes) in [("v102", "b"), ("v102-graphics", "b"), ("v400", "\x02b\r")] {
            let mut terminal = fed(model, "\x1b[1;97p");
            terminal.configure("f1", "b", &mut drop).unwrap();
            assert_eq!(terminal.codes(Key::Plain(Cap::F(1))), Some(codes.into()), "{model}");
        }
    }

    #[test]
    fn braces_that_are_no_mark_are_text() {
        assert_eq!(Text::parse(r"\{a}\{").unwrap().0, Some(KeyProgram::new(Route::Host, br"\{a}\{")));
    }
}

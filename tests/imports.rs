//! Imports run one way, as docs/architecture.md has it.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

/// Each folder of `src/`, and the others that it may use.
const MAY_USE: [(&str, &str); 13] = [
    ("screen", ""),
    ("settings", ""),
    ("emulator", "screen settings"),
    ("terminals", "emulator screen settings"),
    ("keyboard", "emulator settings"),
    ("link", "settings"),
    ("transfer", ""),
    ("session", "transfer link keyboard terminals emulator screen settings"),
    ("script", "session transfer link keyboard emulator screen settings"),
    ("view", "screen settings"),
    ("live", "view script session transfer link keyboard terminals emulator screen settings"),
    ("embed", "terminals emulator screen settings"),
    ("tools", "embed view session transfer link keyboard terminals emulator screen settings"),
];

/// The folders in which no files may use each other, directly or round a ring.
const WITHOUT_RINGS: &str = "keyboard live session terminals/televideo terminals/terminfo";

/// A file of `src/`, less its tests and comments.
struct Module {
    /// All but its `use` lines.
    body: String,
    imports: Vec<Import>,
}

struct Import {
    /// What it is called here, or `*`.
    name: String,
    path: Vec<String>,
    is_export: bool,
}

/// By their paths, such as `live/app` and `live/app/frame`.
type Modules = BTreeMap<String, Module>;

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|letter: char| !letter.is_alphanumeric() && letter != '_').filter(|word| !word.is_empty())
}

/// Flattens what follows a `use`.
fn imports(tree: &str, is_export: bool) -> Vec<Import> {
    let (mut found, mut prefixes) = (Vec::new(), vec![String::new()]);
    for piece in tree.split_inclusive(['{', '}', ',', ';']) {
        let (own, mark) = piece.split_at(piece.len() - 1);
        let whole = prefixes.concat() + own;
        if mark == "{" {
            prefixes.push(own.to_owned());
        } else if !own.trim().is_empty() {
            let (path, alias) = whole.split_once(" as ").unwrap_or((&whole, ""));
            let mut path: Vec<_> = words(path).map(str::to_owned).collect();
            path.pop_if(|last| last == "self");
            let name =
                if own.contains('*') { "*" } else { words(alias).next().unwrap_or(&path[path.len() - 1]) };
            found.push(Import { name: name.to_owned(), path, is_export });
        }
        if mark == "}" {
            prefixes.pop();
        }
    }
    found
}

impl Module {
    fn new(source: &str) -> Self {
        let mut module = Self { body: String::new(), imports: Vec::new() };
        let product = source.split("#[cfg(test)]\nmod tests {").next().unwrap_or_default();
        let mut lines = product.lines().filter(|line| !line.trim_start().starts_with("//"));
        let mut is_in_enum = false;
        while let Some(line) = lines.next() {
            is_in_enum &= line != "}";
            let is_export = |before: &str| before.starts_with("pub") && !before.contains('"');
            match line.split_once("use ") {
                Some((before, tree))
                    if before.trim().is_empty() || (is_export(before) && before.ends_with(' ')) =>
                {
                    let mut tree = tree.to_owned();
                    while !tree.ends_with(';') {
                        tree += lines.next().expect("the rest of an import");
                    }
                    module.imports.extend(imports(&tree, is_export(before)));
                }
                // A variant may have the name of a type, and is no use of it.
                _ if is_in_enum => {
                    module.body += &format!(" {}\n", line.trim().trim_start_matches(char::is_alphanumeric))
                }
                _ => module.body += &format!("{line}\n"),
            }
            is_in_enum |= !line.starts_with(' ') && line.contains("enum ") && line.ends_with('{');
        }
        module
    }

    /// The paths that it uses. To export a name is not to use it.
    fn paths(&self) -> impl Iterator<Item = Vec<String>> {
        let written = self.body.split(|letter: char| !letter.is_alphanumeric() && !"_:".contains(letter));
        let written: BTreeSet<Vec<_>> =
            written.map(|path| words(path).map(str::to_owned).collect()).collect();
        let imported = self.imports.iter().filter(|import| !import.is_export);
        imported.map(|import| import.path.clone()).chain(written)
    }

    fn defines(&self, item: &str) -> bool {
        let kinds = ["struct", "enum", "trait", "type", "fn", "const", "static"];
        let mut outermost = self.body.lines().filter(|line| !line.starts_with(' '));
        outermost.any(|line| {
            words(line).zip(words(line).skip(1)).any(|(kind, name)| name == item && kinds.contains(&kind))
        })
    }

    fn implements(&self, item: &str) -> bool {
        let mut heads = self.body.lines().filter(|line| line.starts_with("impl"));
        heads.any(|head| words(head.rsplit(" for ").next().unwrap_or(head)).any(|word| word == item))
    }
}

fn read(path: &Path, name: &str, modules: &mut Modules) {
    if let Ok(entries) = path.read_dir() {
        for path in entries.flatten().map(|entry| entry.path()) {
            match path.file_stem().and_then(|stem| stem.to_str()).expect("a name") {
                "tests" => {}
                _ if path.is_file() && path.extension().is_none_or(|extension| extension != "rs") => {}
                "mod" | "lib" => read(&path, name, modules),
                stem => read(&path, &child(name, stem), modules),
            }
        }
    } else {
        modules.insert(name.to_owned(), Module::new(&std::fs::read_to_string(path).expect("a source file")));
    }
}

fn sources() -> Modules {
    let mut modules = Modules::new();
    read(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"), "", &mut modules);
    modules
}

fn child(parent: &str, name: &str) -> String {
    format!("{parent}/{name}").trim_start_matches('/').to_owned()
}

fn is_within(module: &str, folder: &str) -> bool {
    Path::new(module).starts_with(folder)
}

/// The module that has the item which `path` names in `at`, and that item. It follows up to `hops` imports.
fn resolve(modules: &Modules, at: &str, path: &[String], hops: u8) -> Option<(String, String)> {
    let ((first, rest), module) = (path.split_first()?, modules.get(at)?);
    let next = match first.as_str() {
        "crate" => String::new(),
        "self" => at.to_owned(),
        "super" => at.rsplit_once('/').map_or("", |(parent, _)| parent).to_owned(),
        _ => child(at, first),
    };
    if !rest.is_empty() && modules.contains_key(&next) {
        return resolve(modules, &next, rest, hops);
    }
    let follow = |import: &Import, rest| {
        resolve(modules, at, &[&import.path[..], rest].concat(), hops.checked_sub(1)?)
    };
    if let Some(import) = module.imports.iter().find(|import| import.name == *first) {
        return follow(import, rest);
    }
    let globs = module.imports.iter().filter(|import| import.name == "*");
    let mut globbed = globs.filter_map(|glob| follow(glob, path));
    let found = globbed.find(|(home, item)| item == first && modules[home].defines(item));
    found.or_else(|| (!modules.contains_key(&next)).then(|| (at.to_owned(), first.clone())))
}

/// The other files of `folder` that `at` uses, and an item of each. A child may add methods to its parent's struct.
fn uses(modules: &Modules, at: &str, folder: &str) -> BTreeMap<String, String> {
    let used = modules[at].paths().filter_map(|path| resolve(modules, at, &path, 4));
    let is_excused = |home: &str, item: &str| is_within(at, home) && modules[at].implements(item);
    used.filter(|(home, item)| home != at && is_within(home, folder) && !is_excused(home, item)).collect()
}

/// The uses in `folder` that are a part of a ring.
fn rings(modules: &Modules, folder: &str) -> Vec<String> {
    let files = modules.keys().filter(|name| is_within(name, folder));
    let graph: BTreeMap<_, _> = files.map(|name| (name, uses(modules, name, folder))).collect();
    assert!(!graph.is_empty(), "there is no {folder}");
    let leads = |from, to| {
        let (mut seen, mut open) = (BTreeSet::new(), vec![from]);
        while let Some(at) = open.pop() {
            open.extend(graph[at].keys().filter(|&next| seen.insert(next)));
        }
        seen.contains(to)
    };
    let all = graph.iter().flat_map(|(&user, used)| used.iter().map(move |(home, item)| (user, home, item)));
    all.filter(|&(user, home, _)| leads(home, user))
        .map(|(user, home, item)| format!("{user} uses {item} of {home}"))
        .collect()
}

#[test]
fn each_folder_uses_only_those_below_it() {
    let modules = sources();
    for (folder, allowed) in MAY_USE {
        for (name, module) in modules.iter().filter(|(name, _)| is_within(name, folder)) {
            for path in module.paths().chain(module.imports.iter().map(|import| import.path.clone())) {
                let [root, used, ..] = &path[..] else { continue };
                let ranked =
                    root == "crate" && (used == "cli" || MAY_USE.iter().any(|(name, _)| name == used));
                assert!(
                    !ranked || used == folder || words(allowed).any(|name| name == used),
                    "{name} uses {used}"
                );
            }
        }
    }
}

#[test]
fn no_files_use_each_other() {
    let modules = sources();
    let rings: Vec<_> = WITHOUT_RINGS.split(' ').flat_map(|folder| rings(&modules, folder)).collect();
    assert!(rings.is_empty(), "move what these share to a file below them:\n{}", rings.join("\n"));
}

#[test]
fn a_ring_is_seen_through_an_export_and_only_an_impl_excuses_a_child() {
    let count = |parent, a, b| {
        let files = [("", ""), ("f", parent), ("f/a", a), ("f/b", b)];
        rings(&files.into_iter().map(|(name, source)| (name.to_owned(), Module::new(source))).collect(), "f")
            .len()
    };
    assert_eq!(
        count("pub use a::A;\npub use b::*;", "use super::B;", "use crate::f::{A};\npub struct B;"),
        2
    );
    assert_eq!(count("pub use a::A;\npub use b::B;", "use super::B;", "pub struct B;"), 0);
    assert_eq!(count("struct P(a::A);", "use super::b::B;", "use super::P;\nfn of(_: P) {}"), 3);
    assert_eq!(count("struct P(a::A);", "use super::b::B;", "use super::P;\nimpl P {}"), 0);
}

#[test]
fn only_one_file_names_terminfokit() {
    let src = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let (mut paths, mut naming) = (vec![src.clone()], Vec::new());
    while let Some(path) = paths.pop() {
        if path.ends_with("tests") || path.ends_with("tests.rs") {
            continue;
        }
        if let Ok(entries) = path.read_dir() {
            paths.extend(entries.flatten().map(|entry| entry.path()));
        } else if let Ok(source) = std::fs::read_to_string(&path)
            && source.split("#[cfg(test)]\nmod tests {").next().unwrap_or_default().contains("terminfokit")
        {
            naming.push(path);
        }
    }
    assert_eq!(naming, [src.join("terminals/terminfo/entry.rs")]);
}

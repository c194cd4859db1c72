//! Imports run one way, as docs/architecture.md has it.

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

fn check(path: &Path, folder: &str, allowed: &str) {
    if let Ok(entries) = path.read_dir() {
        return entries.flatten().for_each(|entry| check(&entry.path(), folder, allowed));
    }
    let source = std::fs::read_to_string(path).expect("a source file");
    let is_test = path.ends_with("tests.rs") || path.parent().is_some_and(|folder| folder.ends_with("tests"));
    let product = source.split("#[cfg(test)]\nmod tests {").next().filter(|_| !is_test);
    for used in product.unwrap_or_default().split("crate::").skip(1) {
        let used = used.split(|letter: char| !letter.is_alphanumeric()).next().unwrap_or_default();
        let ranked = used == "cli" || MAY_USE.iter().any(|(name, _)| *name == used);
        assert!(
            !ranked || used == folder || allowed.split(' ').any(|name| name == used),
            "{} uses {used}",
            path.display()
        );
    }
}

#[test]
fn each_folder_uses_only_those_below_it() {
    for (folder, allowed) in MAY_USE {
        check(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src").join(folder), folder, allowed);
    }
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

//! `models` and `detect` with the terminfo database.

use std::fs;
use std::path::Path;

use terminfokit::database::{DirectoryDatabase, InstallOptions};
use terminfokit::{Entry, StringCap};

use crate::user::{Finished, User, finish, folder, run, visterm};

const OWN_ADDRESS: (&str, &str) = ("cup", "\x1b!%p1%{32}%+%c%p2%{32}%+%c");
const TELEVIDEO_ADDRESS: (&str, &str) = ("cup", "\x1b=%p1%{32}%+%c%p2%{32}%+%c");
const SITE: &str = "qk9|qk9-first-alias|qk9-second-alias|qk9-last-of-all|Quokka Nine,\n\
                    \tclear=\\E^D, cup=\\E^E%p1%{32}%+%c%p2%{32}%+%c,\n\
                    qk2|Ours,\n\tcr=\\r,\nqk-slip|Quokka with a slip,\n\tcols#8o,\n";

fn install(root: &Path, name: &str, strings: &[(&str, &str)]) {
    let named = Entry::builder(name).and_then(|entry| entry.alias(format!("{name}-alias")));
    let mut entry = named.and_then(|entry| entry.description("Quokka Data Screen")).expect("names").build();
    for (name, value) in strings {
        let cap = StringCap::ALL.iter().find(|cap| cap.metadata().short_name() == *name);
        entry.set_string(*cap.expect("a capability"), value.as_bytes()).expect("a string");
    }
    DirectoryDatabase::new(root).install(&entry, InstallOptions::new()).expect("an entry");
}

/// Runs with a private database in front of the machine's.
fn with_database(options: &str, input: &str) -> Finished {
    let home = folder();
    let (first, second) = (home.path().join("first"), home.path().join("second"));
    for root in [&first, &second] {
        install(root, "qk1", &[OWN_ADDRESS, ("clear", "\x1b\x02")]);
    }
    install(&second, "qk1+", &[OWN_ADDRESS, ("clear", "\x1b\x02"), ("kf1", "\x01")]);
    install(&second, "qk+piece", &[OWN_ADDRESS]);
    install(&second, "qk-mute", &[("bel", "\x07")]);
    install(&second, "qk2", &[TELEVIDEO_ADDRESS, ("clear", "\x1b\x03")]);
    install(&second, "qk2-full", &[TELEVIDEO_ADDRESS, ("clear", "\x1b\x03"), ("dl1", "\x1bR")]);
    fs::write(home.path().join("site"), SITE).expect("a file");
    finish(visterm(home.path(), options).env("TERMINFO", first).env("TERMINFO_DIRS", second), input)
}

fn names(listing: &str) -> Vec<&str> {
    listing.lines().skip(1).filter_map(|line| line.split(' ').next()).collect()
}

#[test]
fn all_models_are_ours_and_then_each_whole_entry_once() {
    let out = with_database("models --all", "").out;
    let private: Vec<_> = names(&out).into_iter().filter(|name| name.starts_with("terminfo:qk")).collect();
    assert_eq!(private, ["terminfo:qk1", "terminfo:qk1+", "terminfo:qk2", "terminfo:qk2-full"]);
    assert_eq!(names(&out)[0], "v200");
}

#[test]
fn a_word_finds_names_aliases_and_descriptions_in_any_case() {
    assert_eq!(names(&with_database("models QK2-F", "").out), ["terminfo:qk2-full"]);
    assert_eq!(names(&with_database("models qk1-alias", "").out), ["terminfo:qk1"]);
    assert_eq!(names(&with_database("models quokka", "").out).len(), 4);
    assert_eq!(names(&run("models hz1500", "").out)[0], "v200-hz1500");
}

#[test]
fn an_entry_whose_file_is_a_link_is_listed() {
    let home = folder();
    install(&home.path().join("store"), "qk1", &[OWN_ADDRESS]);
    let (root, stored) = (home.path().join("root"), ["q", "71"].map(|letter| format!("store/{letter}/qk1")));
    let stored = stored.iter().map(|path| home.path().join(path)).find(|path| path.exists()).unwrap();
    fs::create_dir_all(root.join("q")).unwrap();
    std::os::unix::fs::symlink(stored, root.join("q/qk1")).unwrap();
    let out = finish(visterm(home.path(), "models quokka").env("TERMINFO", root), "").out;
    assert_eq!(names(&out), ["terminfo:qk1"]);
}

#[test]
fn a_files_entries_come_first_and_hide_the_databases() {
    let out = with_database("models quokka --terminfo site", "").out;
    assert_eq!(names(&out), ["terminfo:qk9", "terminfo:qk1", "terminfo:qk1+", "terminfo:qk2-full"]);
    let out = with_database("models --terminfo site", "").out;
    assert!(names(&out).ends_with(&["terminfo:qk9", "terminfo:qk2"]), "{out}");
}

#[test]
fn detect_tries_a_files_entries() {
    for options in ["detect --terminfo site", "detect --all --terminfo site"] {
        let out = with_database(options, "\x1b\x04\x1b\x05#$one\x1b\x05%&two").out;
        assert!(out.starts_with("terminfo:qk9 "), "{out}");
    }
}

#[test]
fn many_aliases_keep_the_columns_in_line_and_show_the_one_that_matches() {
    let out = with_database("models quokka --terminfo site", "").out;
    let start = out.find("WHAT IT IS");
    assert!(out.lines().skip(1).all(|line| line.find("Quokka") == start), "{out}");
    assert!(with_database("models last-of --terminfo site", "").out.contains("qk9-last-of-all, ..."));
}

#[test]
fn a_word_that_finds_nothing_says_so() {
    let failed = run("models wombat", "");
    assert_eq!((failed.status, failed.out.as_str()), (1, ""));
    assert!(failed.err.contains("\"wombat\"") && failed.err.contains("ncurses-term"), "{}", failed.err);
}

#[test]
fn the_plain_list_mentions_the_database_only_to_a_person() {
    let piped = with_database("models", "");
    assert!(!piped.out.contains("qk1") && !piped.out.contains("--all") && piped.err.is_empty());
    User::start(folder(), "models", |_| {}).sees("models --all");
}

#[test]
fn detect_finds_an_entry_and_groups_its_equals() {
    let found = with_database("detect --all", "\x1b\x02\x1b!#$one\x1b!%&two");
    let lines: Vec<_> = found.out.lines().collect();
    assert!(lines[0].starts_with("terminfo:qk1 "), "{}", found.out);
    assert_eq!((lines[1].trim(), found.err.as_str()), ("as good: terminfo:qk1+", ""));
}

#[test]
fn an_entry_earns_nothing_for_what_only_its_relative_knows() {
    let out = with_database("detect --all", "\x1b\x03\x1b=#$one\x1bR\x1b\x03").out;
    let line = |name| out.lines().position(|line| line.split(' ').any(|word| word == name)).expect(name);
    assert!(line("terminfo:qk2-full") < line("terminfo:qk2"), "{out}");
    assert!(out.contains("\nterminfo:qk2 "), "{out}");
}

#[test]
fn plain_text_needs_no_search() {
    assert!(run("detect --all", "hello\r\n").out.starts_with("plain text"));
}

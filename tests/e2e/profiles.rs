//! A profile that Set-Up saves opens the same session again.

use std::io::Write;
use std::net::TcpListener;
use std::path::PathBuf;

use crate::serial::attach;
use crate::user::{User, folder};

fn config(user: &User) -> PathBuf {
    user.folder.path().join("visterm/config.toml")
}

/// Saves from an open Set-Up, quits, and gives the config file's text.
fn save(user: &mut User) -> String {
    user.types("\x13\r").sees("Saved").commands("q").status();
    std::fs::read_to_string(config(user)).expect("a config file")
}

/// Opens the saved profile from another directory.
fn reopen(user: &User) -> User {
    User::start(folder(), "--profile v200 --config", |command| _ = command.arg(config(user)))
}

fn with_profile(profile: &str, options: &str) -> User {
    let home = folder();
    std::fs::create_dir(home.path().join("visterm")).expect("a directory");
    std::fs::write(home.path().join("visterm/config.toml"), profile).expect("a file");
    let path = home.path().to_owned();
    User::start(home, options, |command| _ = command.env("HOME", path))
}

#[test]
fn a_serial_line_comes_back_as_set_up_left_it() {
    let (mut user, mut host) = attach("--baud 1200 --frame 7e1 --flow xon");
    let saved = save(user.commands("o").types("baud\r\x154800\r"));
    assert!(saved.ends_with("/line\"\nbaud = 4800\nframe = \"7E1\"\nflow = \"xon\"\n"), "{saved}");
    reopen(&user).sees("q quit").types("hello").sends(&mut host, "hello");
}

#[test]
fn a_connection_is_made_again() {
    for kind in ["telnet", "tcp"] {
        let server = TcpListener::bind("127.0.0.1:0").unwrap();
        let address = server.local_addr().unwrap();
        let mut user = User::start(folder(), &format!("--{kind} {address} --reconnect"), |_| ());
        let saved = save(user.sees("q quit").commands("o"));
        assert!(saved.ends_with(&format!("{kind} = \"{address}\"\nreconnect = true\n")), "{saved}");
        let mut again = reopen(&user);
        again.sees("q quit");
        let mut second = server.incoming().nth(1).unwrap().unwrap();
        second.write_all(b"back again").unwrap();
        again.sees("back again");
    }
}

#[test]
fn a_command_runs_again_with_its_words_and_without_the_log() {
    let mut user = User::shell("--log log", r#"echo "it's" 'a  b'; cat"#);
    assert!(!save(user.sees("it's a  b").commands("o")).contains("log"));
    reopen(&user).sees("it's a  b");
}

#[test]
fn a_new_host_takes_the_place_of_the_old() {
    let mut user = with_profile("[profile.v200]\nSerial = \"gone\"\n", "--profile v200 -- cat");
    let saved = save(user.sees("q quit").commands("o"));
    assert_eq!(saved, "[profile.v200]\nmodel = \"v200\"\ncommand = [\"cat\"]\n");
}

#[test]
fn an_entry_that_still_holds_keeps_its_spelling() {
    let before = "[profile.v200]\nmodel = \"v200\"\ncommand = ['cat', '-', '~/notes'] # mine\nflow = 'XON'\n";
    assert_eq!(save(with_profile(before, "--profile v200").sees("q quit").commands("o")), before);
}

const TWO: &str = "[profile.mine]\nkeys = { up = \"x\" }\n\n# the bank\n[profile.Bank]\ntcp = \"bank:23\"\nscript = \"password\"\n\
    char-delay = 9\n\n[profile.Bank.settings]\ntheme = \"amber\"\n\n[profile.Bank.keys]\nf1 = \"pin\"\n";

#[test]
fn another_profile_is_replaced_whole_and_only_when_the_user_agrees() {
    let mut user = with_profile(TWO, "--profile mine -- cat");
    user.sees("q quit").commands("o").types("\x13\x15bank\r").sees("already a profile of this name: Bank");
    user.types("\r").sees("Filter").finds("visterm/config.toml", TWO);
    user.types("\x13\x15bank\r\x1b[B\r").sees("Saved").finds(
        "visterm/config.toml",
        "[profile.mine]\nkeys = { up = \"x\" }\n\n# the bank\n[profile.Bank]\nkeys = { up = \"x\" }\n\
         model = \"v200\"\ncommand = [\"cat\"]\n",
    );
}

/// Saves what `setting` did to a `model`. Gives the settings that the profile then has.
fn saved_after(model: &str, setting: &str) -> String {
    let mut user = User::shell(&format!("-m {model}"), &format!("printf '{setting}ready'; cat"));
    let saved = save(user.sees("ready").commands("o"));
    saved.split_once(".settings]\n").map(|(_, settings)| settings.to_owned()).unwrap_or_default()
}

#[test]
fn a_profile_keeps_the_keys_and_tab_stops_that_the_host_has_set() {
    let setting = r"\033[1;104;105p\033[2g\033[3g\033[1;5H\033H\033[1;30H\033H";
    for model in ["v102", "v400"] {
        assert_eq!(saved_after(model, setting), "f1 = \"hi\"\ntab-stops = \"5,30\"\n");
    }
}

#[test]
fn a_profile_keeps_that_there_are_no_tab_stops_and_none_of_the_hosts_modes() {
    assert_eq!(saved_after("v102", r"\033[3g\033[?5h"), "tab-width = \"0\"\n");
}

#[test]
fn a_saved_key_comes_back_with_its_routes_and_outlasts_a_reset() {
    let script = r"test -e once || printf '\033[1;239;104;105;13p'; touch once; echo ready; while read line; do printf '\033cgot %s' $line; done";
    let mut user = User::shell("-m v102", script);
    user.sees("ready").commands("o").types("\x13\r").sees("Saved with").types("\x03");
    user.types("a\r").sees("got a").types("\x1b[15~").sees("got hi");
    let mut again = User::start(folder(), "--profile v102 --config", |command| {
        command.arg(config(&user)).current_dir(user.folder.path());
    });
    again.sees("ready").types("\x1b[15~").sees("got hi");
}

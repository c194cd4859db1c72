//! The config file.

use crate::user::{Finished, User, finish, folder, listener, visterm};

const CLEAN: &str = "# café\nmodel = \"v400\"\n[settings]\npages = 3\nauto-wrap = false\nscroll-mode = \"page\"\n\n[profile.work]\nmodel = \"tvi924\"\nsettings = { auto-wrap = \"on\" }\n";

fn with_config(config: impl AsRef<[u8]>) -> tempfile::TempDir {
    let folder = folder();
    std::fs::create_dir(folder.path().join("visterm")).expect("a directory");
    std::fs::write(folder.path().join("visterm/config.toml"), config).expect("a file");
    folder
}

fn settings(config: impl AsRef<[u8]>, options: &str) -> Finished {
    finish(&mut visterm(with_config(config).path(), &format!("settings {options}")), "")
}

#[test]
fn the_command_line_wins_over_the_profile_and_the_profile_over_the_top_level() {
    let says = |options, words: &[&str]| words.iter().all(|word| settings(CLEAN, options).out.contains(word));
    assert!(says("", &["pages = 3", "auto-wrap = off"]));
    assert!(says("--profile work", &["region-addressing", "auto-wrap = on"]));
    assert!(says("--profile WORK -m v200 --set auto-wrap=no", &["scroll-mode = page", "auto-wrap = off"]));
}

#[test]
fn any_editors_saving_gives_the_same_result() {
    let utf16 =
        |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<_>>();
    let variants = [
        format!("\u{feff}{CLEAN}").into_bytes(),
        CLEAN.replace('\n', "\r\n").into_bytes(),
        CLEAN.replace("false", "\"no\"").to_uppercase().into_bytes(),
        CLEAN.chars().map(|letter| letter as u8).collect(),
        utf16(&format!("\u{feff}{CLEAN}"), u16::to_le_bytes),
        utf16(CLEAN, u16::to_be_bytes),
    ];
    for variant in variants {
        assert_eq!(settings(variant, "").out, settings(CLEAN, "").out);
    }
}

#[test]
fn a_mistake_gets_its_line_the_nearest_name_and_status_2() {
    for (config, words) in [
        ("\nmodle = \"v200\"", "line 2: unknown option \"modle\" (did you mean model?)"),
        (
            "[profile.a.settings]\n\nautowrap = 1",
            "line 3: unknown setting \"autowrap\" (did you mean auto-wrap?)",
        ),
        ("[keys]\nupp = \"x\"", "line 2: unknown key \"upp\" (did you mean up?)"),
        ("keys.f1 = { key = \"sned\" }", "did you mean send?"),
        ("frame = \"9X9\"", "line 1: invalid value '9X9'"),
        ("auto-wrap = true", "settings table"),
        ("\n\nmodel = v200", "line 3"),
    ] {
        let failed = settings(config, "");
        assert!(failed.status == 2 && failed.err.contains(words), "{}", failed.err);
    }
    assert!(settings(CLEAN, "--profile wrok").err.contains("did you mean work?"));
}

#[test]
fn keys_can_be_bound_to_bytes_to_legacy_keys_and_by_a_preset() {
    let config = format!(
        "keymap = \"wordstar\"\ncommand = [\"sh\", \"-c\", {:?}]\n[keys]\nleft = \"\\u0008!\"\nend = {{ key = \"f0\" }}",
        listener("")
    );
    User::start(with_config(config), "", |_| ())
        .sees("ready")
        .types("\x1b[A\x1b[D\x1b[F")
        .finds("got", "\x05\x08!\x1bP");
}

//! The config file.

use std::fs::{self, Permissions};
use std::os::unix::fs::{MetadataExt, PermissionsExt, chown, symlink};
use std::path::Path;

use crate::user::{Finished, User, finish, folder, has, listener, visterm};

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
    let values =
        |run: Finished| run.out.lines().filter_map(|line| line.split("  from ").next()).collect::<String>();
    for variant in variants {
        assert_eq!(values(settings(variant, "")), values(settings(CLEAN, "")));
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
        ("[settings]\nmodel = \"v102\"", "line 2: model is an option"),
        ("keys.f1 = { bytes = [256] }", "from 0 to 255"),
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

#[test]
fn a_preset_wins_over_the_keys_of_a_weaker_layer_and_any_byte_can_be_bound() {
    let folder = with_config(
        "[keys]\nup = \"top\"\nend = \"top\"\nf1 = { bytes = [0x9b, 0] }\n[profile.a.keys]\ndown = \"x\"",
    );
    let host = listener("");
    User::start(folder, "--keymap wordstar --profile a", |command| {
        _ = command.args(["--", "sh", "-c", &host])
    })
    .sees("ready")
    .types("\x1b[A\x1b[B\x1bOP")
    .finds("got", b"\x05\x18\x9b\0");
}

#[test]
fn a_stronger_layer_turns_a_switch_off() {
    let folder = with_config(
        "record = \"tape\"\nrecord-keys = true\noverwrite = true\n[profile.safe]\nrecord-keys = false\noverwrite = false",
    );
    let record = |options| {
        finish(&mut visterm(folder.path(), &format!("script {options} - -- cat")), "type \"x\"").status
    };
    let has_keys = || std::fs::read_to_string(folder.path().join("tape")).unwrap().contains("typed");
    assert_eq!((record("--profile safe"), has_keys()), (0, false));
    assert_eq!((record("--profile safe"), record("--overwrite=off"), has_keys()), (1, 1, false));
    assert_eq!((record(""), has_keys()), (0, true));
}

#[test]
fn a_value_that_only_another_model_takes_gets_a_warning() {
    let config = "[settings]\ncharset = \"french\"\npages = 3";
    assert_eq!(settings(config, "-m v400").err, "");
    let warned = settings(config, "-m v200");
    assert!(warned.status == 0 && warned.err.contains("charset") && !warned.err.contains("pages"));
}

#[test]
fn saving_picks_the_profile_that_is_spelt_just_so_and_a_new_one_takes_its_options() {
    let before = "[profile.a]\nmodel = \"v102\"\n\n[profile.A]\nmodel = \"v400\"\ncommand = [\"cat\"]\n\n[profile.A.keys]\n# mine\nup = \"x\" # too\n";
    let mut user = User::start(with_config(before), "--profile A", |_| ());
    user.sees("q quit").commands("o").types("\x13\r").sees("Saved").types("\x13b\r").finds(
        "visterm/config.toml",
        format!("{before}\n[profile.Ab]\nmodel = \"v400\"\ncommand = [\"cat\"]\nkeys = {{ up = \"x\" }}\n"),
    );
}

const SAVED: &str = "[profile.v200]\nmodel = \"v200\"\ncommand = [\"cat\"]\n";

/// Saves from Set-Up into the empty file `conf`, once `prepare` has had its way with it.
fn save(prepare: impl FnOnce(&Path)) -> User {
    let home = folder();
    fs::write(home.path().join("conf"), "").expect("a file");
    let mut user = User::start(home, "--config conf -- cat", |_| ());
    prepare(&user.sees("q quit").folder.path().join("conf"));
    user.commands("o").types("\x13\r");
    user
}

#[test]
fn saving_keeps_the_owner_the_group_and_the_mode() {
    let facts = |path: &Path| fs::metadata(path).map(|file| (file.uid(), file.gid(), file.mode())).ok();
    let mut before = None;
    let mut user = save(|conf| {
        // Only root can give a file away.
        let _ = chown(conf, Some(1234), Some(5678));
        fs::set_permissions(conf, Permissions::from_mode(0o640)).unwrap();
        before = facts(conf);
    });
    assert_eq!(facts(&user.finds("conf", SAVED).folder.path().join("conf")), before);
}

#[test]
fn saving_goes_through_a_hard_link_and_a_dangling_one() {
    save(|conf| fs::hard_link(conf, conf.with_file_name("other")).unwrap()).finds("other", SAVED);
    let mut user = save(|conf| fs::remove_file(conf).and_then(|()| symlink("dots/real", conf)).unwrap());
    assert!(user.finds("dots/real", SAVED).folder.path().join("conf").is_symlink());
}

#[test]
fn saving_refuses_a_read_only_file_and_a_pipe() {
    save(|conf| fs::set_permissions(conf, Permissions::from_mode(0o444)).unwrap())
        .sees("read-only")
        .finds("conf", "");
    save(|conf| {
        fs::remove_file(conf).unwrap();
        nix::unistd::mkfifo(conf, nix::sys::stat::Mode::S_IRWXU).unwrap();
    })
    .sees("not a plain file");
}

#[test]
fn a_tilde_is_the_home_in_paths_and_shell_lines_and_itself_in_text() {
    let folder = with_config(
        "printer-command = '~/print'\nlog = '~/log'\nterm = '~/x'\ncommand = ['sh', '-c', '~/host']",
    );
    let home = folder.path().join("my home");
    fs::create_dir(&home).unwrap();
    for (name, text) in [("print", "cat >printed"), ("host", r#"printf '\033Wjob\033X%s' "$TERM"; cat"#)] {
        fs::write(home.join(name), text).unwrap();
        fs::set_permissions(home.join(name), Permissions::from_mode(0o700)).unwrap();
    }
    let mut user = User::start(folder, "", |command| _ = command.env("HOME", home));
    user.finds("printed", "job").finds("my home/log", "\x1bWjob\x1bX~/x");
}

#[test]
fn control_codes_in_a_name_never_reach_the_users_terminal() {
    const NAME: &str = "a\x1b]2;title\x07z";
    for options in ["render", "script", "settings --config", "render --format", "models", "--serial", "--"] {
        let mut user = User::start(folder(), options, |command| _ = command.arg(NAME));
        assert!(user.status() != 0 && !has(&user, "\x1b]2") && !has(&user, "\x07"), "{options}");
    }
    let home = folder();
    fs::write(home.path().join(NAME), "").unwrap();
    let mut user = User::start(home, "--config", |command| _ = command.args([NAME, "--", "cat"]));
    assert!(!has(user.sees("q quit").commands("o").types("\x13\r").sees("titlez"), "\x1b]2"));
}

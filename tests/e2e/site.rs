//! One config file for many desks, and what a site takes away or adds.

use std::fs;

use tempfile::TempDir;

use crate::user::{User, finish, folder, listener, visterm};

/// A home with the site's config file and the user's own.
fn desk(site: &str, user: &str) -> TempDir {
    let folder = folder();
    for (place, text) in [("site/visterm", site), ("visterm", user)] {
        fs::create_dir_all(folder.path().join(place)).expect("a directory");
        fs::write(folder.path().join(place).join("config.toml"), text).expect("a file");
    }
    folder
}

fn at(desk: TempDir, options: &str, script: &str) -> User {
    User::start(desk, options, |command| _ = command.args(["--", "sh", "-c", script]))
}

#[test]
fn the_users_file_goes_over_the_sites_and_settings_says_where_each_value_is_from() {
    let desk = desk(
        "model = 'wy60'\nsettings = { theme = 'green', bar = false }\n[profile.orders.settings]\nscrollback = 5\nmouse = true",
        "settings = { theme = 'amber', scrollback = 6 }\n[profile.ORDERS.settings]\nmouse = false",
    );
    let out =
        finish(&mut visterm(desk.path(), "settings --profile orders --set cursor=steady-block"), "").out;
    let said = |name: &str| {
        let line = out.lines().find(|line| line.starts_with(&format!("{name} = "))).expect("the setting");
        let place = line.split_once("  from ").map_or("", |(_, place)| place);
        format!("{} {}", line.split(' ').nth(2).unwrap(), place.replace(desk.path().to_str().unwrap(), ""))
    };
    assert_eq!(
        ["bar", "theme", "scrollback", "mouse", "cursor", "placement"].map(said),
        [
            "off /site/visterm/config.toml",
            "amber /visterm/config.toml",
            "5 /site/visterm/config.toml, profile orders",
            "off /visterm/config.toml, profile ORDERS",
            "steady-block --set",
            "centre ",
        ]
    );
}

#[test]
fn saving_writes_only_the_users_file_and_only_what_differs_from_the_site() {
    let site = "settings.Theme = 'GREEN'\n[profile.orders]\nmodel = 'wy60'\ncommand = ['sh', '-c', 'echo ready; cat']\n";
    let mut user = User::start(desk(site, ""), "--profile orders --set bar=on", |_| ());
    user.sees("ready").commands("o").sees("Set-Up").types("\x13").sees("orders").types("\r").sees("Saved");
    user.finds("site/visterm/config.toml", site);
    user.finds("visterm/config.toml", "[profile.orders]\n\n[profile.orders.settings]\nbar = \"on\"\n");
}

#[test]
fn a_disabled_command_is_gone_from_the_prefix_the_palette_and_key_maps_whatever_the_user_says() {
    let user = "disable = ['upload']\n[keys]\nf11 = { key = 'lend-line' }\nf12 = { key = 'reset' }";
    let mut user = at(desk("disable = ['Lend_Line', 'reset']", user), "", &listener(""));
    user.sees("ready").commands("!").sees("lend-line is disabled").commands("U").sees("upload is disabled");
    user.types("\x1b[23~")
        .sees("lend-line is disabled")
        .types("\x1b[24~")
        .sees("reset is disabled")
        .sees("ready");
    user.commands("").sees("scrollback  D download").types("?lend-").sees("Nothing matches");
}

#[test]
fn a_script_cannot_use_a_disabled_command_even_under_another_config_file() {
    let desk = desk("disable = ['lend-line', 'upload', 'break']", "");
    fs::write(desk.path().join("other"), "disable = []").unwrap();
    for line in ["lend \"touch x\"", "upload text \"other\"", "key break"] {
        fs::write(desk.path().join("login"), line).unwrap();
        let run = finish(&mut visterm(desk.path(), "--config other --script login"), "");
        assert!(run.status == 2 && run.err.contains("is disabled"), "{line}: {}", run.err);
    }
}

#[test]
fn a_slip_in_the_list_is_an_error() {
    let run = finish(&mut visterm(desk("disable = ['lend-lien']", "").path(), "settings"), "");
    assert!(
        run.status == 2
            && run.err.contains("line 1: unknown command \"lend-lien\" (did you mean lend-line?)")
    );
}

#[test]
fn a_key_map_can_name_a_command_and_quitting_can_ask_first() {
    let config = "prefix = 'none'\nsettings.confirm-quit = true\n[keys]\nf11 = { key = 'copy-screen' }\nf12 = { key = 'quit' }";
    let mut user = at(desk(config, ""), "", &listener(""));
    user.sees("ready").types("\x1b[23~").sees("Asked your terminal to copy");
    user.types("\x1b[24~").sees("y quits").types("na").finds("got", "a");
    assert_eq!(user.types("\x1b[24~").sees("y quits").types("y").status(), 0);
}

#[test]
fn the_list_of_keys_shows_what_the_key_map_puts_on_a_key_or_a_command() {
    let desk = desk("keys = { ctrl-f1 = { key = 'print-screen' }, ctrl-f2 = { key = 'monitor' } }", "");
    let out = finish(&mut visterm(desk.path(), "keys"), "").out;
    let typed = |name| {
        out.lines().find(|line| line.starts_with(name)).and_then(|line| line.split_whitespace().nth(1))
    };
    assert_eq!(["print-screen", "monitor"].map(typed), [Some("Ctrl-F1"), Some("Ctrl-F2")]);
}

#[test]
fn a_program_that_fails_is_run_again_with_its_script_until_it_ends_cleanly() {
    let folder = folder();
    fs::write(folder.path().join("login"), "wait \"name?\"\ntype \"José\\r\"").unwrap();
    let program = "printf 'name? '; read name; echo \"hello $name\"; read status; exit $status";
    let mut user = at(folder, "--restart --script login", program);
    user.sees("hello José\n")
        .until("the script's end", |user| user.screen().contains("q quit"))
        .types("255\r");
    user.sees("hello José\n255\nname? José\nhello José\n");
    assert_eq!(
        user.until("its end again", |user| !user.screen().contains("Running")).types("0\r").status(),
        0
    );
}

#[test]
fn the_bar_says_why_a_program_is_restarted_and_a_link_is_not() {
    let mut user = User::shell("--restart", "echo try; exit 3");
    assert_eq!(user.sees("try\ntry\n").sees("it ended with status 3").commands("q").status(), 0);
    let run = crate::user::run("--restart --tcp 127.0.0.1:1", "");
    assert!(run.status == 2 && run.err.contains("--reconnect"));
}

#[test]
fn print_screen_prints_what_shows_on_any_model_and_sends_nothing() {
    let mut user = User::shell("-m wy50 --printer paper", &listener(r"é\033G1hidden\033G0"));
    user.sees("ready").commands("P").finds("paper", "é        ready\r\n\x0c").types("a").finds("got", "a");
}

#[test]
fn a_wide_screen_pans_by_keys_and_marks_the_side_with_more() {
    let (line, ruler) = (format!("left{:>128}", "right"), format!("left{:>76}\n", ">"));
    let mut user =
        User::shell("-m v102 --set columns=132", &format!("echo '{line}'; echo; read x; seq 30; cat"));
    user.sees(&ruler).commands(">").sees(&format!("<{:>79}\n", "right")).commands("\x1b[D").sees(&ruler);
    user.commands(">").sees("right").types("x").sees(&ruler).types("\r").sees("30");
    user.commands("[g").sees(&ruler).types("\x1b[C").sees(&format!("<{:>79}\n", "right"));
}

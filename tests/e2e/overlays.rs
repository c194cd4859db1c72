//! The palette, Set-Up, the scrollback, and what the bar says.

use crate::programs::models;
use crate::user::{User, folder, has, listener};

#[test]
fn the_palette_presses_a_key_that_no_modern_keyboard_has() {
    let mut user = User::shell("-m tvi924", &listener(""));
    user.sees("ready")
        .commands("?")
        .sees("Keys and commands")
        .types("f16\r")
        .finds("got", "\x01O\r")
        .sees("ready");
}

#[test]
fn set_up_changes_a_setting_and_the_model_as_the_program_runs() {
    let mut user = User::shell("", &listener(""));
    // Left from the first model comes round to the last.
    let last = models().pop().unwrap();
    user.sees("ready").commands("o").types("\x1b[D").sees(last.trim_start_matches("-m "));
    user.types("\x1b[C\x1b[C\x1b[C\x1b[C").sees("ADM-3A").types("backspace\r\x03").sees("ready");
    user.types("\x7f\x1b[A").finds("got", "\x7f\x0b");
}

#[test]
#[ignore = "needs the terminfo database"]
fn the_model_list_finds_a_terminal_in_the_systems_database() {
    let mut user = User::shell("", &listener(""));
    user.sees("ready").commands("o").types("\rvt510").sees("terminfo:vt510").types("\r\x03").sees("ready");
    user.sees(" terminfo:vt510 ").types("\x1b[17~").finds("got", "\x1b[18~");
}

#[test]
fn saving_a_profile_keeps_the_rest_of_the_file_and_not_a_passing_readback() {
    let (folder, before) = (
        folder(),
        "# mine\n[profile.other]\nmodel = \"v400\"\n\n[Profile.Work]\nModel = \"v102\" # at work\n",
    );
    std::fs::write(folder.path().join("my.toml"), before.replace("Profile", "profile")).unwrap();
    let mut user = User::start(folder, "--config my.toml --profile work -m v200 -- cat", |_| ());
    user.sees("q quit").commands("a").commands("o").types("theme\r\x13\r").sees("Saved");
    user.finds(
        "my.toml",
        before.replace("Profile", "profile").replace("v102", "v200")
            + "command = [\"cat\"]\n\n[profile.Work.settings]\ntheme = \"green\"\n",
    );
}

#[test]
fn the_scrollback_is_bounded_scrolled_and_searched() {
    let mut user = User::shell("--set scrollback=100", "seq -f 'line %g.' 500; cat");
    user.sees("line 500.").commands("[").types("\x1b[H").sees("line 378.").sees("100/100");
    user.types("G/LINE 42")
        .sees("line 429.")
        .types("\r/line 5\x7f377")
        .sees("not found")
        .types("\rq")
        .sees("q quit");
    user.types("\x1b[<64;1;1M").sees("Scrollback 3/100");
}

#[test]
fn the_screen_is_copied_and_saved_on_command() {
    let mut user = User::shell("", &listener(""));
    user.sees("ready").commands("c").until("OSC 52", |user| has(user, "\x1b]52;c;cmVhZHkK\x07"));
    user.commands("w")
        .finds("visterm-screen-1.txt", format!("ready{}", "\n".repeat(24)))
        .commands("W")
        .sees("visterm-screen-1.png");
    assert!(!has(&user, "?1000;1006h"));
}

#[test]
fn in_block_mode_a_click_picks_a_field() {
    let mut user = User::shell("--set mouse=on", &listener(r"\033m\0334Label\0333"));
    user.sees("ready").types("\x1b[<0;2;1M\x1b[<0;7;1MX").sees("LabelrXady");
    assert!(has(&user, "?1000;1006h"));
}

#[test]
fn a_click_on_a_label_presses_its_key() {
    let script = r"stty raw -echo; printf '\033z1Save\r\033zPUndo\r'; cat >got";
    let mut user = User::shell("-m wy60 --set mouse=on", script);
    user.resize(80, 28).sees("Save").sees("Undo");
    user.types("\x1b[<0;12;26M\x1b[<0;2;25M").finds("got", "\x01A\r\x01`\r");
}

#[test]
fn clicks_follow_a_centred_screen_and_a_setting_keeps_it_at_top_left() {
    let script = r"stty raw -echo; printf 'top\033z1Save\r'; cat >got";
    let mut user = User::shell("-m wy60 --set mouse=on", script);
    user.sees("Save").resize(170, 51).sees("┘").types("\x1b[<0;12;25M\x1b[<0;57;38M").finds("got", "\x01A\r");
    user.commands("o")
        .types("placement\r\x03")
        .until("the corner", |user| user.screen().starts_with("top\n"));
}

#[test]
fn when_typing_seems_dead_the_bar_names_the_way_out() {
    for (output, words, key) in
        [(r"\033[2h", "locked the keyboard: Ctrl-] u", "u"), (r"\033[5i", "to the printer: Ctrl-] u", "u")]
    {
        let mut user = User::shell("-m v102 --printer /dev/null", &listener(output));
        user.sees(words).commands(key).types("a").finds("got", "a");
    }
}

#[test]
fn a_24_row_window_gets_notices_over_the_screen_and_the_25th_line_on_request() {
    let mut user = User::shell("-m tvi924", &listener(r"\033s1\033fA message\031"));
    user.sees("A message").resize(80, 24).commands("l").sees("Local mode").commands("t").sees("A message");
}

#[test]
fn a_theme_has_a_shade_for_half_intensity_unless_colour_is_refused() {
    let script = listener(r"\0334dim\0333");
    let mut user = User::shell("--set theme=amber", &script);
    assert!(has(user.sees("ready"), "38;5;130") && has(&user, "38;5;214"));
    let mut user = User::start(folder(), "--set theme=amber", |command| {
        _ = command.env("NO_COLOR", "1").args(["--", "sh", "-c", &script])
    });
    assert!(!has(user.sees("ready"), "38;5") && has(&user, "2mdim"));
}

#[test]
fn without_a_bar_a_key_that_has_no_effect_brings_the_notice_back() {
    let mut user = User::shell("-m v102", &listener(""));
    user.sees("ready").resize(80, 24).commands("h").sees("Output is held");
    user.until("the notice to go", |user| !user.screen().contains("Output is held"));
    user.types("a").sees("Output is held");
}

#[test]
fn ctrl_s_on_a_programs_terminal_is_named_and_lifted() {
    let mut user = User::shell("", "echo ready; read a; echo \"[$a]\"; cat");
    user.sees("ready").types("\x13a\r").sees("Ctrl-S stopped").commands("u").sees("[a]").sees("? help");
    user.types("\x13").sees("Ctrl-S stopped").types("\x11").sees("? help");
}

#[test]
fn a_programs_erase_character_follows_set_up() {
    let mut user = User::shell("", "echo ready; cat >got");
    user.sees("ready").commands("o").types("backspace\r\x03abc\x7f\x7fd\r").finds("got", "ad\n");
}

#[test]
fn a_setting_outlasts_a_visit_to_a_model_that_lacks_it() {
    let mut user = User::shell("-m v400 --set pages=3", "cat");
    user.sees("q quit").commands("o").types("\x1b[C\x1b[D\x13\r");
    user.finds(
        "visterm/config.toml",
        "[profile.v400]\nmodel = \"v400\"\ncommand = [\"sh\", \"-c\", \"cat\"]\n\n[profile.v400.settings]\npages = \"3\"\n",
    );
}

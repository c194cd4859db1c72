//! Pastes, line ends, odd keys and the modes of the user's terminal.

use crate::user::{User, finish, folder, has, listener, visterm};

fn paste(text: &str) -> String {
    format!("\x1b[200~{text}\x1b[201~")
}

fn ready(options: &str, output: &str, config: &str, environment: &[(&str, &str)]) -> User {
    let home = folder();
    std::fs::write(home.path().join("config"), config).expect("a config file");
    let mut user = User::start(home, &format!("--config config {options}"), |command| {
        command.args(["--", "sh", "-c", &listener(output)]).envs(environment.iter().copied());
    });
    user.sees("ready");
    user
}

#[test]
fn typography_becomes_ascii_only_where_the_line_lacks_it() {
    let text = "10 PRINT\u{a0}“HI” – it’s…\u{200b}\n";
    ready("--set encoding=7bit", "", "", &[]).types(paste(text)).finds("got", "10 PRINT \"HI\" - it's...\r");
    ready("", "", "", &[]).types(paste(text)).finds("got", text.replace('\n', "\r"));
    ready("--set encoding=latin1", "", "", &[]).types(paste("e\u{301}“")).finds("got", b"\xe9\"");
}

#[test]
fn a_paste_or_a_binding_that_cannot_be_sent_whole_is_not_sent() {
    let mut user = ready("--set encoding=7bit", "", "keys = { f1 = 'del λ*' }", &[]);
    user.types(paste("dir\r\ndel λ*\n")).sees("λ (U+03BB) in line 2").sees("set encoding");
    user.types("\x1bOP").sees("Cannot send λ (U+03BB)").types("x").finds("got", "x");
}

#[test]
fn a_paste_runs_no_command_of_the_scrollback_and_is_never_cut_to_fit_a_menu() {
    let mut user = ready("", "", "", &[]);
    user.commands("[").types(paste("wq")).sees("Nothing was pasted: Esc");
    user.types("/").types(paste("ready\n")).sees("Search: ready");
    user.commands("?").types(paste(&"long ".repeat(50))).sees("Nothing was pasted: this line");
    assert!(!user.screen().contains("Filter: long"));
}

#[test]
fn a_script_types_nothing_of_a_text_that_cannot_be_sent_whole() {
    let home = folder();
    let failed = finish(
        &mut visterm(home.path(), "script --set encoding=7bit --set local-echo=on -- cat"),
        "type \"ab λ\"",
    );
    assert!(failed.status == 1 && failed.err.trim_end().ends_with("encoding)"), "{}", failed.err);
}

#[test]
fn return_has_one_meaning() {
    let all = "\r\x1bOM\x1bO2M".to_owned() + &paste("a\nb\r\n") + "\x1d\r";
    for (options, output, config, end) in [
        ("--set send-newline=lf", "", "", "\n"),
        ("-m v102", r"\033[20h", "", "\r\n"),
        ("", "", r#"keys = { enter = ";\r" }"#, ";\r"),
    ] {
        ready(options, output, config, &[])
            .types(&all)
            .finds("got", format!("{end}{end}{end}a{end}b{end}{end}"));
    }
}

#[test]
fn f13_fires_when_it_is_bound_and_is_otherwise_the_terminals_shifted_key() {
    ready("-m tvi924", "", "keys = { f13 = 'a', f16 = 'b' }", &[])
        .types("\x1b[25~\x1b[29~")
        .finds("got", "ab");
    ready("-m tvi924", "", "", &[("TERM_PROGRAM", "Apple_Terminal")])
        .types("\x1b[25~")
        .finds("got", "\x01d\r");
    ready("-m tvi924", "", "", &[]).types("\x1b[29~x").finds("got", "x");
}

#[test]
fn the_prefix_is_shown_as_it_was_asked_for_and_fires() {
    assert_eq!(ready("--prefix ctrl-/", "", "", &[]).sees("Ctrl-/ q quit").types("\x1fq").status(), 0);
}

#[test]
fn in_kitty_the_wheel_is_reported_so_that_it_can_be_dropped() {
    let mut user = ready("", "", "", &[("TERM", "xterm-kitty")]);
    assert!(has(user.types("\x1b[<65;1;1Mx").finds("got", "x"), "\x1b[?1000;1006h"));
}

#[test]
fn the_modes_are_put_back_at_exit() {
    let mut user = ready("", r"\033=", "", &[]);
    assert!(has(&user, "\x1b[?1007s\x1b[?1035s\x1b[?1007l") && has(&user, "\x1b[?1035l\x1b[>29u"));
    assert_eq!(user.commands("q").status(), 0);
    assert!(has(&user, "\x1b[<u") && has(&user, "\x1b[?1007r\x1b[?1035r"));
}

#[test]
fn a_dumb_terminal_is_refused_without_a_sequence() {
    let mut user = User::start(folder(), "", |command| _ = command.env("TERM", "dumb"));
    assert_eq!(user.status(), 2);
    assert!(has(&user, "at least a VT102") && !has(&user, "\x1b"));
}

#[test]
fn a_terminal_whose_entry_is_not_ansi_is_refused() {
    let home = folder();
    let entry = "odd|odd,\n\tclear=^Z, cup=\\E=%p1%c%p2%c,\n";
    std::fs::write(home.path().join("odd.ti"), entry).unwrap();
    let mut user = User::start(home, "--terminfo odd.ti", |command| {
        command.args(["--", env!("CARGO_BIN_EXE_visterm")]);
    });
    assert_eq!(user.sees("cannot draw on TERM=odd").status(), 2);
}

#[test]
fn tmux_is_not_asked_about_graphics_whatever_term_says() {
    assert!(!has(&ready("-m v102-graphics", "", "", &[("TMUX", "/tmp/socket,1,0")]), "\x1b_G"));
}

#[test]
fn the_notice_about_a_small_window_goes_when_it_grows() {
    let mut user = ready("", "", "", &[]);
    user.resize(70, 26).sees("smaller").resize(80, 26).commands("?").sees("Keys and commands");
    assert!(!user.screen().contains("smaller"));
}

#[test]
fn an_asciicast_gives_the_cursor_its_shape_back() {
    let cast = crate::user::run("render -m tvi924 --format asciicast", "\x1b.4").out;
    assert!(cast.rfind("[0 q") > cast.rfind("[4 q") && cast.contains("[4 q"));
}

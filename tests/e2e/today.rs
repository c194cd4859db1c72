//! Today's programs and lines, which send ANSI or noise whatever the terminal is.

use crate::programs::models;
use crate::ssh::Sshd;
use crate::user::{User, listener, run};

/// Runs `script` on every model, here and through ssh.
fn everywhere(script: &str, check: impl Fn(&mut User)) {
    let sshd = Sshd::start();
    for options in models() {
        check(&mut User::shell(&options, script));
        check(&mut sshd.shell(&options, script));
    }
}

#[test]
#[ignore = "needs man, less, sshd and ncurses-term"]
fn man_is_readable_and_pages_to_its_end() {
    let page = r"{ printf '.TH T 1\n.SH NAME\n.nf\n'; seq -f 'line %g' 60; } >t.1; LESS=-d man -l t.1";
    everywhere(page, |user| {
        user.sees("NAME\n       line 1\n       line 2\n").types("G").sees("line 59\n       line 60\n");
        assert_eq!(user.types("q").status(), 0);
    });
}

#[test]
#[ignore = "needs git, less, sshd and ncurses-term"]
fn git_log_is_readable_and_pages_to_its_end() {
    let commits = "git init -q; for n in $(seq 9); do git -c user.name=T -c user.email=t@t commit -qm step$n --allow-empty; done";
    everywhere(
        &format!("{commits}; LESS=-dR git log --color --format='%C(bold red)%s%Creset%n.%n.%n.'"),
        |user| {
            assert_eq!(user.sees("step9\n.\n").types("G").sees("step1\n.\n").types("q").status(), 0);
        },
    );
}

#[test]
#[ignore = "needs sshd"]
fn grep_and_ls_in_colour_are_readable_and_scroll() {
    let script =
        "seq -f 'a%gz' 99 | grep --color=always 9; mkdir d; seq 30; ls -d --color=always --hyperlink d; cat";
    everywhere(script, |user| _ = user.sees("29\n30\nd\n"));
    assert_eq!(run("render", "a\x1b[01;31m\x1b[K9\x1b[m\x1b[Kz").out.trim_end(), "a9z");
}

#[test]
#[ignore = "needs zsh, sshd and ncurses-term"]
fn bash_and_zsh_with_a_coloured_prompt_and_a_title_are_readable_and_scroll() {
    let bash = r"PS1='\[\e]0;\w\a\e[1;32m\]me\[\e[m\]:\[\e[34m\]\w\[\e[m\]# ' bash --norc";
    let zsh = r#"printf '%s\n' "precmd() { print -Pn '\e]0;%~\a' }" "PS1='%B%F{green}me%f%b:%F{blue}%~%f# '" >.zshrc; zsh -d"#;
    for shell in [bash, zsh] {
        everywhere(shell, |user| {
            // Under a stock TeleVideo entry zsh's attributes take cells, and push its line-end mark into view.
            let text = |user: &User| match user.screen() {
                screen if ["tvi950", "tvi925", "tvi910"].iter().any(|name| screen.contains(name)) => {
                    screen.replace(' ', "").replace("\n#\n", "\n")
                }
                screen => screen,
            };
            user.until("the prompt", |user| text(user).contains("me:~#\n")).types("seq 40\r");
            user.until("the next prompt", |user| text(user).contains("39\n40\nme:~#\n"));
            assert!(!user.screen().contains("print"), "{}", user.screen());
        });
    }
}

#[test]
#[ignore = "needs htop, sshd and ncurses-term"]
fn htop_draws_and_quits() {
    everywhere("htop -p 1", |user| assert_eq!(user.sees("PID USER").sees("Quit").types("q").status(), 0));
}

#[test]
#[ignore = "needs tmux, sshd and ncurses-term"]
fn tmux_draws_its_status_line_and_scrolls() {
    let pane = "read a; seq 40; tmux rename-window one; read a; tmux rename-window two; read a";
    everywhere(&format!("tmux -S socket -f /dev/null new -s work '{pane}'"), |user| {
        user.sees("work]").types("\r").sees("38\n39\n40\n").sees("0:one").types("\r").sees("0:two");
        user.until("one status line, and no scroll", |user| {
            let screen = user.screen();
            let has_25_lines = [" scoansi", " at386", " ansi-bbs"].iter().any(|name| screen.contains(name));
            screen.matches("work]").count() == 1
                && screen.starts_with(if has_25_lines { "19\n" } else { "20\n" })
        });
        assert_eq!(user.types("\r").status(), 0);
    });
}

#[test]
#[ignore = "needs vim, sshd and ncurses-term"]
fn vim_opens_and_deletes_lines_under_every_stock_entry() {
    everywhere("seq -f 'line %g' 40 >text; vim -u NONE -N -n text", |user| {
        user.sees("line 23").types("5Gonew\x1b").sees("line 5\nnew\nline 6\n").sees("line 22\n");
        user.types("9Gdd").sees("line 7\nline 9\n").sees("line 22\nline 23\n");
    });
}

#[test]
#[ignore = "needs ncurses-term"]
fn every_term_is_a_stock_entry() {
    for line in run("models", "").out.lines().skip(1) {
        let source = run(&format!("terminfo -m {}", line.split(' ').next().unwrap()), "").out;
        let term = source.lines().find(|line| !line.starts_with('#')).unwrap().split('|').next().unwrap();
        assert!(std::process::Command::new("infocmp").arg(term).output().unwrap().status.success(), "{term}");
    }
}

#[test]
fn the_adds_entry_has_its_old_name_too() {
    User::shell("-m adds520", "echo $TERM; ls $TERMINFO/a; cat").sees("regent25\nadds520\n");
}

#[test]
fn a_program_that_addresses_in_ansi_is_told_to_use_the_vt320() {
    User::shell("-m adm3a", &listener(r"\033[5;5H")).sees("wants -m vt320");
}

#[test]
fn the_bar_explains_a_string_that_never_ends_and_the_prefix_ends_it() {
    let mut user = User::shell("-m v102", &listener(r"kept \233\320"));
    user.sees("unended string: Ctrl-] u").commands("u").sees("kept ready").sees("q quit");
}

#[test]
fn a_string_that_swallows_lines_ends_by_itself_and_a_recording_shows_that() {
    let mut user = User::shell("-m v102 --record take", &listener(r"\233\320one\r\n"));
    assert_eq!(user.sees("one\nready").commands("q").status(), 0);
    let shown = run(&format!("render {}", user.folder.path().join("take").display()), "").out;
    assert!(shown.starts_with("one\nready"));
    assert!(
        run(&format!("trace {}", user.folder.path().join("take").display()), "").out.contains("stuck-string")
    );
}

#[test]
fn a_print_command_that_could_start_a_title_prints_once_the_host_is_quiet() {
    User::shell("--printer paper", r"printf 'ab\033]'; cat").finds("paper", "ab");
}

#[test]
fn trace_names_stray_sequences() {
    let trace = run("trace", "\x1b[1m\x1b[K\x1b[?25l\x1b]0;x\x07\x1b[H").out;
    for name in
        ["AnsiAttributes on: BOLD", "AnsiEraseInLine ToEnd", "AnsiMode", "AnsiString", "AnsiCursorMove"]
    {
        assert!(trace.contains(name), "{trace}");
    }
}

#[test]
fn trace_names_each_guess() {
    let tmux = format!("\x1bY7 {:80}\x1bY  ", "[0] 0:sh*");
    for (model, stream, guess) in [
        ("v200", "\x1b[m", "stray-ansi"),
        ("v200", &tmux, "last-cell"),
        ("hz1500", "\x1b[m~/", "tilde"),
        ("tvi924", "\x1b_!6\x1b=! ", "region-addressing"),
        ("tvi925", "\x1bG0\x1a\x1bG0", "normal-attribute"),
        ("tvi950", "\x1b$\x1b%%", "second-percent"),
        ("viewpoint", "\x0b\x05\x01", "home"),
        ("v102", "\x1b[27m", "attribute-end"),
        ("vt52", "\x1bL", "vt52-lines"),
        ("v102-graphics", "\x1b[?38h", "xterm-graphics"),
    ] {
        assert!(
            run(&format!("trace -m {model}"), stream).out.contains(&format!("(guess: {guess})\n")),
            "{guess}"
        );
        assert!(
            run(&format!("trace --json -m {model}"), stream).out.contains(&format!(r#""guess":"{guess}""#))
        );
        assert!(!run(&format!("trace -m {model} --set strict=on"), stream).out.contains("guess"), "{guess}");
    }
}

/// termios(3): IGNBRK, BRKINT and PARMRK.
#[test]
fn break_on_a_pty_does_what_the_modes_say() {
    for (modes, got) in [("ignbrk brkint", &b"x"[..]), ("-brkint", b"\0x"), ("-brkint parmrk", b"\xff\0\0x")]
    {
        let mut user = User::shell("", &format!("stty raw -echo {modes}; echo ready; cat >got"));
        user.sees("ready").commands("b").sees("Sent BREAK").types("x").finds("got", got);
    }
    assert_eq!(
        User::shell("", "stty brkint; echo ready; exec cat").sees("ready").commands("b").status(),
        130
    );
}

//! Terminals that are built from a terminfo or termcap entry.

use std::fs;

use crate::user::{Finished, User, finish, folder, visterm};

const ODD: &str = "odd|oddity|An odd one,\n\tam, cols#40, lines#10, clear=^L, cr=\\r, ind=\\n,\n\
                   \tcup=\\EQ%p2%{48}%+%c%p1%{48}%+%c, khlp=\\Eh, kf40=\\Ez,\n";
/// Writes at row 1, column 2 of `ODD`.
const HOST: &str = "\x1bQ21hi";
const SHOWN: &str = "\n  hi\n";

fn holding(entries: impl AsRef<[u8]>) -> tempfile::TempDir {
    let folder = folder();
    fs::write(folder.path().join("entries"), entries).expect("a file");
    folder
}

fn render(entries: impl AsRef<[u8]>, options: &str) -> Finished {
    finish(&mut visterm(holding(entries).path(), &format!("render --terminfo entries {options}")), HOST)
}

#[track_caller]
fn shows(run: Finished) {
    assert!(run.out.starts_with(SHOWN), "{}{}", run.out, run.err);
}

#[track_caller]
fn refuses(run: Finished, reason: &str) {
    assert!(run.status == 2 && run.err.contains(reason), "{}: {}", run.status, run.err);
}

fn compiled() -> Vec<u8> {
    terminfokit::Compiler::new().compile(ODD.as_bytes()).expect("an entry").entries()[0].bytes().to_vec()
}

#[test]
fn an_entry_is_found_by_any_of_its_names_and_the_only_one_needs_none() {
    for options in ["-m terminfo:odd", "-m oddity", ""] {
        shows(render(ODD, options));
        shows(render(compiled(), options));
    }
    refuses(render(format!("{ODD}other,use=odd,"), ""), "--model");
}

#[test]
fn a_bare_name_of_ours_stays_ours() {
    let entries = ODD.replace("oddity", "v102");
    assert_eq!(render(&entries, "-m v102").out.lines().count(), 24);
    shows(render(&entries, "-m terminfo:v102"));
}

#[test]
fn termcap_is_read_with_its_padding_its_old_names_and_tc() {
    let entries = b"# caf\xe9\r\nod|odd|caf\xe9, old:\\\r\n\t:up=^\\:co#40:tc=base:\r\nbase:bs:cm=5\\EQ%r%+0%+0:co#9:\r\n";
    shows(render(entries, "-m odd"));
    let source = finish(&mut visterm(holding(entries).path(), "terminfo --terminfo entries -m odd"), "").out;
    assert!(
        ["odd|", "cols#40", "$<5>", "cub1=", "cuu1="].iter().all(|part| source.contains(part)),
        "{source}"
    );
}

#[test]
fn a_slip_spoils_only_its_own_entry() {
    let entries = format!("bad|slip,\n\tcols#8o, use=none,\nstray words\n{ODD}");
    shows(render(&entries, "-m odd"));
    refuses(render(&entries, "-m bad"), "the entry bad at line 1: cannot read \"cols#8o\"");
}

#[test]
fn the_systems_database_serves_names_links_and_use() {
    let folder = holding("mine,use=oddity,");
    let letter = folder.path().join(".terminfo/o");
    fs::create_dir_all(&letter).and_then(|()| fs::write(letter.join("odd"), compiled())).unwrap();
    std::os::unix::fs::symlink("odd", letter.join("oddity")).unwrap();
    for options in ["-m odd", "-m terminfo:oddity", "--terminfo entries"] {
        shows(finish(&mut visterm(folder.path(), &format!("render {options}")), HOST));
    }
}

#[test]
fn an_entry_may_use_the_systems_of_its_own_name() {
    let folder = holding("odd|mine,lines#5,use=odd,");
    let letter = folder.path().join(".terminfo/o");
    fs::create_dir_all(&letter).and_then(|()| fs::write(letter.join("odd"), compiled())).unwrap();
    assert_eq!(
        finish(&mut visterm(folder.path(), "render --terminfo entries"), HOST).out,
        [SHOWN, "\n\n\n"].concat()
    );
    refuses(render("odd|mine,use=odd,", ""), "loop: odd uses odd");
}

#[test]
fn a_file_may_be_utf16() {
    shows(render(format!("\u{feff}{ODD}").encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>(), ""));
}

#[test]
fn a_missing_entry_says_where_it_was_sought() {
    for part in ["did you mean tvi924?", "entries, ", "/usr/share/terminfo", "ncurses-term"] {
        refuses(render(ODD, "-m tvi9244"), part);
    }
}

#[test]
fn loops_depths_sizes_and_paths_are_refused_with_the_reason() {
    refuses(render("a,use=b,\nb,use=a,", "-m a"), "loop: a uses b uses a");
    refuses(
        render((0..99).map(|n| format!("e{n},use=e{},\n", n + 1)).collect::<String>(), "-m e0"),
        "32 deep",
    );
    refuses(render(format!("a,cr={},", "x".repeat(99_999)), ""), "too large");
    refuses(render(format!("a:cm={}%.:", "%B".repeat(99)), ""), "cannot read");
    refuses(crate::user::run("render --terminfo /dev/zero", ""), "too large");
    refuses(render("a,am,", ""), "no way to draw");
    refuses(render(ODD, "-m terminfo:../o/odd"), "cannot be the name");
    refuses(render("../../a|b,cr=\\r,", ""), "cannot be the name");
}

#[test]
fn a_profile_names_the_file_the_model_and_its_keys() {
    let folder = holding(ODD);
    let config = "model = 'v102'\n[profile.p]\nmodel = 'odd'\nterminfo = '~/entries'\n\
                  keys = { f1 = { key = 'help' }, f2 = { key = 'f40' } }";
    fs::write(folder.path().join("config"), config).unwrap();
    for options in ["--profile p", "--terminfo entries"] {
        shows(finish(&mut visterm(folder.path(), &format!("render --config config {options}")), HOST));
    }
}

#[test]
fn the_child_gets_the_entry_and_the_recording_plays_without_it() {
    let folder = holding(ODD.replace("odd|oddity|An odd one", "odd"));
    fs::write(folder.path().join("host"), HOST).unwrap();
    let mut command = visterm(folder.path(), "script --terminfo entries --record made -- sh -c");
    let run = finish(command.arg("test -s $TERMINFO/o/$TERM && cat host"), "wait exit\nscreen\n");
    shows(run);
    shows(crate::user::run("render", fs::read(folder.path().join("made")).unwrap()));
}

#[test]
fn a_recording_may_switch_to_an_entry() {
    let header = r#"{"format":"visterm-recording","version":1,"model":"v102","settings":{}}"#;
    let moments = [serde_json::json!({"t": 0, "terminfo": ODD}), serde_json::json!({"t": 0, "host": HOST})];
    shows(crate::user::run("render", format!("{header}\n{}\n{}\n", moments[0], moments[1])));
}

#[test]
fn the_demo_runs_and_set_up_comes_back_to_the_entry_and_saves_its_file() {
    let mut user =
        User::start(holding(ODD.replace("cols#40, lines#10", "lines#24")), "demo --terminfo entries", |_| ());
    user.sees("It has no attributes").commands("o").sees("Set-Up").types("\x1b[C");
    user.sees("v200").types("\x1b[D\x13\x15p\r").sees("Saved");
    shows(finish(&mut visterm(user.folder.path(), "render --profile p"), HOST));
}

#[test]
fn an_entrys_settings_are_set_as_any_models_are() {
    shows(render(ODD, "--set encoding=latin1 --set auto-wrap=off "));
    refuses(render(ODD, "--set attribute-reach=line"), "terminfo:odd has no setting \"attribute-reach\"");
}

/// As ncurses' `captoinfo` translates them.
#[test]
fn termcaps_line_drawing_from_xenix_and_its_other_keys_are_read() {
    let folder = holding("a:cm=\\EQ%+0%+0:GS=^N:GE=^O:G1=1:G2=b:GH=-:dc=\\EW:ho=^^:kh=^A:ko=dc,ho,xx:\n");
    let run = |command: &str, input| {
        finish(&mut visterm(folder.path(), &format!("{command} --terminfo entries")), input).out
    };
    assert!(run("render", "\x0eb-1\x0fb").starts_with("┌─┐b\n"));
    let source = run("terminfo", "");
    assert!(["kdch1=\\EW", "khome=^A", "acsc=k1lbq-"].iter().all(|part| source.contains(part)), "{source}");
}

#[test]
fn set_up_finds_the_files_other_entries() {
    let mut user = User::start(holding(ODD), "-m v200 --terminfo entries -- cat", |_| {});
    user.sees("q quit").commands("o").sees("Set-Up").types("model\r").sees("WHAT IT IS");
    user.types("terminfo:odd").sees("terminfo:odd:");
}

#[test]
#[ignore = "needs ncurses-term"]
fn a_program_is_told_of_colours_only_where_they_show() {
    for (options, count) in [("", "8"), ("--set colour=off", "-1"), ("--set theme=amber", "-1")] {
        User::shell(&format!("-m terminfo:linux {options}"), "echo has $(tput colors).; cat")
            .sees(&format!("has {count}."));
    }
}

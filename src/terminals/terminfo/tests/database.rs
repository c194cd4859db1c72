//! Finding and listing entries. Each test has a database of its own, laid out as term(5) says.

use std::fs;
use std::path::{Path, PathBuf};

use super::files::{file, first};
use crate::terminals::terminfo::database::{self, ColourCapabilities};
use crate::terminals::terminfo::listing::{self, Listed};
use crate::terminals::terminfo::system;

const ABSENT: &str = "no-such-terminal";

fn install(root: &Path, path: &str, source: &str) -> PathBuf {
    fs::create_dir_all(root.join(path).parent().unwrap()).unwrap();
    fs::write(root.join(path), first(source).compiled().unwrap()).unwrap();
    root.to_owned()
}

fn terms(listed: &[Listed]) -> Vec<String> {
    listed.iter().map(Listed::term).collect()
}

#[test]
fn an_entry_is_under_its_first_letter_or_that_in_hex_in_the_first_folder_that_has_it() {
    let folder = tempfile::tempdir().unwrap();
    let (near, far) = (folder.path().join("near"), folder.path().join("far"));
    install(&far, "o/one", "one, cols#2,");
    let roots = [install(&near, "6f/one", "one, cols#1,"), install(&far, "t/two", "two, cols#3,")];
    std::os::unix::fs::symlink("two", far.join("t/twin")).unwrap();
    let cols = |name| system::load_from(&roots, name).unwrap()?.number("cols");
    assert_eq!(["one", "two", "twin", "three"].map(cols), [Some(1), Some(3), Some(3), None]);
}

#[test]
fn the_list_has_each_terminal_once_and_in_order() {
    let folder = tempfile::tempdir().unwrap();
    for (path, source) in [
        ("t/two", "two|twin|second, cr=^M,"),
        ("t/twin", "two|twin|second, cr=^M,"),
        ("o/one", "one|first, cr=^M,"),
        ("k/keys", "keys|no way to draw, kf1=^A,"),
    ] {
        install(folder.path(), path, source);
    }
    fs::write(folder.path().join("o/other"), "no entry").unwrap();
    assert_eq!(terms(&listing::under(&[folder.path().to_owned()])), ["one", "two"]);
}

#[test]
fn a_files_list_leaves_out_fragments_slips_and_seconds() {
    let file = file("z, cr=^M,\nansi+cup, cr=^M,\nbad, cols#x,\ntvi910+, cr=^M,\nz, cr=^M,\na+-b, cr=^M,");
    assert_eq!(terms(&listing::in_file(&file)), ["z", "tvi910+", "a+-b"]);
}

#[test]
fn a_listed_entry_has_its_names() {
    let listed = &listing::in_file(&file("one|uno|eins|the first, cr=^M,"))[0];
    assert_eq!([listed.name(), listed.title()], ["terminfo:one", "the first"]);
    assert_eq!(listed.aliases(), ["uno", "eins"]);
}

#[test]
fn a_repertoire_is_what_the_entry_can_make_a_program_send() {
    let of = |caps| listing::in_file(&file(format!("one, {caps}")))[0].repertoire();
    let own = of(r"cup=^P%p1%c%p2%c, clear=\EH\EJ$<5>, kf1=\Ek, lf1=label,");
    assert_eq!(own.leads().collect::<Vec<_>>(), [&b"\x10"[..], b"\x1bH"]);
    for (name, bytes, has) in
        [("cup", "\x10ab", true), ("home", "\x1bH", true), ("clear", "\x1bE", false), ("kf1", "\x1bk", false)]
    {
        assert_eq!(own.has(name, bytes.as_bytes()), has, "{name}");
    }
    assert!(of("cr=^M,") == of("cr=^M, kf1=^A,") && of("cr=^M,") != of("cr=^M, cols#132,"));
}

#[test]
fn a_name_is_looked_for_in_the_file_first_and_the_sample_needs_no_database() {
    let file = file("h19-sample|mine, cr=^M,");
    let about = |file| database::search("h19-sample", file).unwrap().unwrap().about().to_owned();
    assert!(about(Some(&file)).starts_with("mine") && about(None).starts_with("Heathkit"));
    assert!(database::search(ABSENT, Some(&file)).unwrap().is_none());
    assert!(!database::is_known_to_lack_x364(ABSENT));
}

#[test]
fn a_missing_entry_is_named_with_where_it_was_looked_for() {
    let error = database::find(ABSENT).err().unwrap().to_string();
    assert!(error.contains(ABSENT) && error.ends_with("(install ncurses-term, or use --terminfo FILE)"));
    assert!(database::missing(ABSENT, Some(&file("one, am,"))).contains(" in site, "));
}

#[test]
fn a_name_must_do_for_a_file_and_for_term() {
    for name in ["a", "9term", "tvi910+", "a.b-c_d", &"a".repeat(128)] {
        assert!(database::check_name(name).is_ok(), "{name}");
    }
    for name in ["", "-a", ".a", "a b", "a/b", "a\\b", "a|b", "a,b", "a..b", "aé", "a\n", &"a".repeat(129)] {
        assert!(database::check_name(name).is_err() && database::search(name, None).is_err(), "{name}");
    }
}

#[test]
fn a_compiled_entry_may_have_no_control_code_in_a_name() {
    let compiled = first("one|the Q, XZ=a,").compiled().unwrap();
    for letter in *b"QZ" {
        let spoilt: Vec<_> = compiled.iter().map(|&byte| if byte == letter { 0x07 } else { byte }).collect();
        assert!(system::decode(&spoilt).is_err());
    }
}

#[test]
fn a_file_is_read_up_to_4_mib() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("site");
    assert!(system::read(&path).unwrap_err().to_string().starts_with("cannot read"));
    let length = |length| {
        fs::File::create(&path).unwrap().set_len(length).unwrap();
        system::read(&path).ok().map(|bytes| bytes.len())
    };
    assert_eq!([4 << 20, (4 << 20) + 1].map(length), [Some(4 << 20), None]);
}

#[test]
fn a_recording_carries_one_entry_and_only_for_a_model_that_was_built_from_it() {
    let source = database::carried(&super::model("cr=^M, cols#33,").unwrap()).unwrap();
    assert_eq!(database::from_carried(&source).unwrap().size().cols, 33);
    assert!(database::from_carried("a, cr=^M,\nb, cr=^M,").is_err());
    assert_eq!(database::carried(&crate::terminals::default_model()), None);
}

#[test]
fn a_childs_entry_can_lose_its_colours_and_nothing_else() {
    let colours = "colors#8, pairs#64, ncv#3, bce, ccc, hls, setaf=a, setab=b, setf=c, setb=d, scp=e, op=f, \
                   oc=g, initc=h, initp=i, RGB#8, Tc, AX,";
    let source = |caps, colours| {
        let model = super::model(&format!("am, cols#33, cr=^M, bold=^A, XT, {caps}")).unwrap();
        database::entry_of(&model, colours).unwrap().source()
    };
    assert_eq!(source(colours, ColourCapabilities::Drop), source("", ColourCapabilities::Keep));
    let kept = source(colours, ColourCapabilities::Keep);
    assert!(colours.split(' ').all(|capability| kept.contains(capability)), "{kept}");
}

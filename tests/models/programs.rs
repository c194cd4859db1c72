//! What vim and dialog really sent to each model, from `tests/recordings/`.
//!
//! vim had 60 numbered lines and the keys `5Go`, a new line, Esc, `9Gdd`, Ctrl-E twice and `/line 20`.
//! dialog had a menu of three fruits and the key `b`. Both ran in the C locale under `--log`.

use std::path::Path;

use crate::bench::{Bench, on};

fn each_recording_of(program: &str, check: impl Fn(&Bench)) {
    for entry in
        Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/recordings").read_dir().expect("the folder")
    {
        let path = entry.expect("an entry").path();
        if let Some(model) =
            path.file_name().and_then(|name| name.to_str()?.strip_suffix(&format!(".{program}")))
        {
            let bench = on(model, std::fs::read(&path).expect("a recording"));
            check(&bench);
            bench.snapshot(&format!("{model}-{program}"));
        }
    }
}

#[test]
fn vim_shows_the_text_as_it_was_edited() {
    let numbered = |n| format!("line {n} of the text");
    let lines: Vec<_> = (3..=5)
        .map(numbered)
        .chain(["a new line".into()])
        .chain((6..=25).filter(|&n| n != 8).map(numbered))
        .collect();
    each_recording_of("vim", |bench| {
        assert_eq!((&bench.frame().lines[..23], bench.cursor()), (&lines[..], (17, 0)))
    });
}

#[test]
fn dialog_shows_its_menu() {
    each_recording_of("dialog", |bench| {
        assert!(
            ["Fruit", "Pick one", "a  Apple", "b  Berry", "c  Cherry", "<Cancel>"]
                .iter()
                .all(|text| bench.text().contains(text))
        );
    });
}

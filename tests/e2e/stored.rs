//! What users stored with the first release, 0.1.0, still opens whole. That release made `tests/stored/`.

use serde_json::Value;

use crate::user::run;

const STORED: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/stored");

#[test]
fn a_recording_renders_to_json_with_every_field_that_it_had() {
    let then: Value = include_str!("../stored/frame.json").parse().unwrap();
    let rendered = run("render --format json", include_str!("../stored/recording.jsonl"));
    let now: Value = rendered.out.parse().unwrap();
    then.as_object().unwrap().iter().for_each(|(field, value)| assert_eq!(&now[field], value, "{field}"));
    assert_eq!(rendered.err, "");
}

#[test]
fn a_saved_profile_gives_its_model_and_settings() {
    let listed = run(&format!("settings --config {STORED}/config.toml --profile saved"), "");
    assert!(
        ["charset = german", "theme = amber", "auto-lf = off"].iter().all(|line| listed.out.contains(line))
    );
    assert_eq!(listed.err, "");
}

#[test]
fn a_script_runs_under_its_profile() {
    let ran = run(
        &format!("script --config {STORED}/config.toml --profile orders"),
        include_str!("../stored/script.txt"),
    );
    assert_eq!((ran.status, ran.out.as_str()), (0, "Done\n[]\n"));
}

//! The subcommands and the errors.

use crate::user::run;

#[test]
fn render_prints_24_rows_as_text_ansi_or_json() {
    assert_eq!(run("render", "\x1bY! hi").out, format!("\nhi{}", "\n".repeat(23)));
    assert!(run("render --format ansi", "\x1b4a\x1b3b").out.starts_with("\x1b[2ma\x1b[mb\n"));
    let json: serde_json::Value =
        serde_json::from_str(&run("render --format json", "\x1b4a\x07\x1bZ").out).unwrap();
    assert_eq!(json["spans"], serde_json::json!([{"row": 0, "col": 0, "len": 1, "attrs": ["dim"]}]));
    assert_eq!(json["cursor"], serde_json::json!({"row": 0, "col": 1, "visible": true}));
    assert_eq!((&json["sent"], &json["bells"]), (&"\x1b/K".into(), &1.into()));
}

#[test]
fn a_wrong_name_gets_the_nearest_and_status_2() {
    for (options, words) in [
        ("render -m v2000", "did you mean v200?"),
        ("rendr", "did you mean 'render'?"),
        ("Models", "did you mean 'models'?"),
        ("render --set autowrap=on", "did you mean auto-wrap?"),
        ("render --set auto-wrap=maybe", "not one of off, on"),
        ("render --set space-over-data=on", "belongs to v200-adm3a"),
        ("-- true", "visterm render"),
    ] {
        let failed = run(options, "");
        assert!(failed.status == 2 && failed.err.contains(words), "{options}: {}", failed.err);
    }
}

#[test]
fn a_missing_file_is_named() {
    let failed = run("render nowhere", "");
    assert_eq!(
        (failed.status, failed.err.as_str()),
        (1, "visterm: cannot open nowhere: no such file or directory\n")
    );
}

#[test]
fn the_lists_name_what_there_is() {
    assert!(run("models", "").out.contains("v200-hz1500"));
    assert!(run("settings -m ADM3A --set AUTO-WRAP=No", "").out.contains("auto-wrap = off"));
    assert!(run("keys", "").out.lines().any(|line| line.starts_with("up ") && line.contains("ESC A")));
    assert!(run("terminfo", "").out.contains("\nvi200|"));
}

#[test]
fn a_program_without_its_dashes_gets_a_tip() {
    let failed = run("vim", "");
    assert!(failed.status == 2 && failed.err.contains("visterm -- vim"), "{}", failed.err);
    assert!(!run("render one two", "").err.contains("visterm -- "));
}

#[test]
fn a_device_an_address_or_a_model_without_its_option_gets_a_tip() {
    for meant in ["--serial /dev/ttyUSB0", "--telnet localhost:2323", "--model wyse60", "-- screen"] {
        let failed = run(meant.split_once(' ').unwrap().1, "");
        assert!(failed.status == 2 && failed.err.contains(&format!("visterm {meant}")), "{}", failed.err);
    }
}

#[test]
fn a_name_that_is_near_none_gets_no_guess() {
    for (options, input) in
        [("script - -- cat", "send \"x\""), ("render --set zebra=1", ""), ("--region", "")]
    {
        let failed = run(options, input);
        assert!(
            failed.status == 2 && !failed.err.contains("you mean") && !failed.err.contains("similar"),
            "{}",
            failed.err
        );
    }
    assert!(run("script - -- cat", "send \"x\"").err.contains("choose from"));
    assert!(run("--buad 300", "").err.contains("'--baud'"));
}

#[test]
fn a_list_takes_its_model_as_a_word() {
    for (list, words) in [("keys", "\nfunct "), ("settings", "region-addressing"), ("terminfo", "tvi924|")] {
        assert!(
            run(&format!("{list} tvi924"), "").out.contains(words) && !run(list, "").out.contains(words),
            "{list}"
        );
    }
}

#[test]
fn the_help_opens_with_examples_and_groups_its_options() {
    let help = run("--help", "").out;
    let order = [
        "Examples:",
        "Usage:",
        "The terminal:",
        "  -m, --model",
        "The host:",
        "  --telnet <",
        "Printing and saving:",
        "  --log <",
    ];
    let places = order.map(|text| help.find(text));
    assert!(places[0] == Some(0) && places.is_sorted(), "{help}");
}

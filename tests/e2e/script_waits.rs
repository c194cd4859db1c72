//! A script's waits, whatever the speed of the host.

use crate::script::script;

/// The status of a script whose host sends `output` in one write.
fn status(options: &str, lines: &str, output: &str) -> i32 {
    script(options, lines, &format!("stty -echo; printf '{output}'")).status
}

#[test]
fn text_is_found_that_the_same_write_takes_away() {
    for (model, rest) in [
        ("v200", "\\n".repeat(30)),
        ("v102", "\\033[2J".into()),
        ("tvi924", "\\032".into()),
        ("v200", "\\rother".into()),
    ] {
        assert_eq!(
            status(&format!("-m {model}"), "wait \"READY\"", &format!("READY{rest}")),
            0,
            "{model} {rest}"
        );
    }
}

#[test]
fn text_that_went_before_the_wait_began_is_found_once_and_in_order() {
    let output = format!("one\\ntwo{}", "\\n".repeat(30));
    assert_eq!(status("", "wait exit\nwait \"one\" at 0 0\nwait \"two\"", &output), 0);
    assert_eq!(status("", "wait \"two\"\nwait \"one\"", &output), 1);
    assert_eq!(status("", "wait \"one\" at 0 1", &output), 1);
}

#[test]
fn text_that_went_before_the_last_key_is_not_found() {
    let failed =
        script("", "wait cursor 23 2\nkey return\nwait \"old\"", "echo old; seq 30; printf '> '; read a");
    assert!(failed.err.contains("line 3: wait \"old\": the host ended first"), "{}", failed.err);
}

#[test]
fn a_prompt_is_found_across_the_margin_of_a_double_width_line() {
    let output = format!("\\033#6{}Your name:{}", ".".repeat(36), "\\n".repeat(30));
    assert_eq!(status("-m v102", "wait \"Your name:\"", &output), 0);
}

#[test]
fn a_prompt_is_found_across_the_margin() {
    for (model, indent) in [("v102", 76), ("v102", 75), ("v200", 76), ("tvi924", 76)] {
        let (options, prompt) =
            (format!("-m {model}"), format!("{}Your name:", "\\n".repeat(30) + &".".repeat(indent)));
        assert_eq!(
            status(&options, "wait \"Your name:\"", &(prompt + &"\\n".repeat(30))),
            0,
            "{model} {indent}"
        );
    }
}

#[test]
fn any_one_of_several_texts_ends_a_wait() {
    assert_eq!(status("", "wait \"CONNECT\" \"BUSY\"\nwait any \"BUSY\" \"RING\"", "BUSY"), 0);
    assert_eq!(status("", "wait any \"CONNECT\" \"RING\"", "BUSY"), 1);
}

#[test]
fn a_regular_expression_ends_a_wait_and_a_bad_one_names_its_line() {
    assert_eq!(status("", r#"wait regex "^CONNECT \d+$""#, "CONNECT 2400\\n"), 0);
    assert_eq!(status("", r#"wait regex "^CONNECT \d+$""#, "CONNECT fast\\n"), 1);
    let failed = script("", "\nwait regex \"(\"", "cat");
    assert!(
        failed.status == 2 && failed.err.contains("line 2: wait regex \"(\": bad regular"),
        "{}",
        failed.err
    );
}

#[test]
fn a_regular_expression_waits_for_the_rest_of_a_slow_line_and_still_finds_a_prompt() {
    let lines = "wait regex \"^CONNECT \\d+$\"\nread 0 0 20\nwait regex \"^> $\"";
    let done = script("--pace 300", lines, r"printf 'CONNECT 2400\n> '; cat");
    assert_eq!((done.status, done.out.as_str()), (0, "CONNECT 2400\n"));
}

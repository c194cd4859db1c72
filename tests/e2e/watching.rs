//! Watching the line: the times of lines, the monitor, and the word about a wrong speed.

use std::fs;
use std::io::Write;

use crate::network::connect;
use crate::user::{User, finish, folder, run, visterm};

const HEADER: &str = r#"{"format":"visterm-recording","version":1,"model":"v102","settings":{}"#;

fn recording(started: &str) -> String {
    let moments = [(0.25, r"first\r\n\r\n"), (61.5, "sec"), (90.0, &format!("ond{}", r"\r\n".repeat(30)))];
    moments.iter().fold(format!("{HEADER}{started}}}\n"), |file, (time, text)| {
        file + &format!("{{\"t\":{time},\"host\":\"{text}\"}}\n")
    })
}

/// `TZ=EST5 date -d @1800000000` is 2027-01-15 03:00:00.
#[test]
fn render_gives_each_line_the_local_time_at_which_it_began_to_come() {
    let render = |file| {
        finish(
            visterm(folder().path(), "render --format transcript --set timestamps=on").env("TZ", "EST5"),
            file,
        )
    };
    let lines = "2027-01-15 03:00:00.250 first\n2027-01-15 03:00:00.250\n2027-01-15 03:01:01.500 second\n";
    assert!(render(recording(r#","started":1800000000000"#)).out.starts_with(lines));
    assert!(render(recording("")).out.starts_with("00:00:00.250 first\n00:00:00.250\n00:01:01.500 second\n"));
    let bare = render("text".into());
    assert!(bare.out == "text\n" && bare.err.contains("no times"));
    assert!(run("render --format transcript", recording("")).out.starts_with("first\n"));
}

#[test]
fn a_live_transcript_and_the_scrollback_have_times() {
    let shape = |text: &str| text.replace(|glyph: char| glyph.is_ascii_digit(), "9");
    let mut user =
        User::shell("--set timestamps=on --transcript text", "echo café; yes | head -30; echo end; read x");
    user.sees("end")
        .commands("[g")
        .until("a time", |user| shape(&user.screen()).starts_with("99:99:99 café\n99:99:99 y"));
    assert_eq!(user.commands("q").status(), 0);
    let text = fs::read_to_string(user.folder.path().join("text")).unwrap();
    assert!(shape(&text).starts_with("9999-99-99 99:99:99.999 café\n9999-99-99 99:99:99.999 y\n"), "{text}");
}

#[test]
fn the_monitor_follows_both_directions_marks_the_unknown_and_hides_a_secret() {
    let folder = folder();
    fs::write(folder.path().join("login"), "wait \"word?\"\nsecret WORD\ntype \"\\r\"").unwrap();
    let program = r"printf 'word?'; read x; printf '\033[7m\033Qdone'; until [ -e go ]; do sleep 0.05; done; printf later; read x";
    let mut user = User::start(folder, "-m v102 --script login", |command| {
        command.env("WORD", "sésame").args(["--", "sh", "-c", program]);
    });
    user.sees("done").commands("?monitor\r").sees("Monitor: v102");
    let has_row = |user: &User, words: &str| {
        user.screen()
            .lines()
            .any(|line| line.split_whitespace().collect::<Vec<_>>().join(" ").contains(words))
    };
    for row in [
        "host 1b 5b 37 6d VideoAttributes",
        "host 1b 51 ?? unknown",
        "you (secret)",
        "host (secret)",
        "you 0d CR",
    ] {
        assert!(has_row(&user, row), "{row} in\n{}", user.screen());
    }
    assert!(!has_row(&user, "61 6d 65") && !has_row(&user, "ame"));
    fs::write(user.folder.path().join("go"), "").unwrap();
    user.sees("later");
}

#[test]
fn the_bar_points_to_set_up_when_what_arrives_is_the_wrong_speed_or_parity() {
    // A port that reads too fast sees each bit several times over.
    let too_fast = b"\x00\xf8\x78\x80\xf8\x80\x78\x00\x78\xfe\x80\x00".repeat(8);
    let even = b"\x6c\x6f\xe7\x69\xee\x3a\xa0".repeat(8);
    for (bytes, words) in [(too_fast, "wrong speed or parity: Ctrl-] o opens Set-Up"), (even, "frame 7E1")] {
        let (mut user, mut server) = connect("--baud 9600 --tcp");
        server.write_all(&bytes).unwrap();
        user.sees(words);
    }
}

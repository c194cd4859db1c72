//! Absurd input, in 256 MB of address space. The benchmark has the times.

use crate::programs::models;
use crate::user::{finish, folder, from_shell};

const MEGABYTE: usize = 1 << 20;
/// Four times the most that any terminal keeps of a command. Past that, each byte is treated alike.
const ENDLESS: usize = 64 << 10;

fn noise() -> Vec<u8> {
    let next = |state: &u64| Some(state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1));
    std::iter::successors(Some(1980), next).map(|state| (state >> 56) as u8).take(MEGABYTE).collect()
}

/// A recording of `stream`, a reset and the word `back`.
fn tape(stream: &[u8]) -> String {
    let mut tape = r#"{"format":"visterm-recording","version":1,"model":"v200","settings":{}}"#.to_owned();
    for part in stream.chunks(4096) {
        let host: String = part.iter().copied().map(char::from).collect();
        tape += &format!("\n{}", serde_json::json!({"t": 0, "host": host}));
    }
    tape + "\n{\"t\":0,\"key\":\"reset\"}\n{\"t\":0,\"host\":\"back\"}\n"
}

#[test]
fn every_model_takes_noise_and_endless_commands_and_a_reset_brings_it_back() {
    let endless = |start: &str, more: &str| [start, &more.repeat(ENDLESS / more.len())].concat().into_bytes();
    let figures = "\x1d\x1b/99999999999;9;99999999999;99999999999y\x1b/0;0;99999999999B\x1b\"0;0;99999999999b\x1bH\x7f\x7f\x1b[99999999999L";
    let streams = [
        noise(),
        endless("\x1b[", "1;"),
        endless("\x1d\x1b/", "9"),
        endless("\x1bP", "string "),
        endless("\x1bf", "message "),
        endless("\x1b@A~@A", "key "),
        figures.repeat(20).into_bytes(),
    ];
    let tapes = streams.map(|stream| (tape(&stream), stream));
    for (model, (tape, stream)) in
        models().iter().flat_map(|model| tapes.iter().map(move |tape| (model, tape)))
    {
        let done = finish(
            &mut from_shell(folder().path(), &format!("ulimit -v 262144; $V render --format json {model}")),
            tape,
        );
        assert!(
            done.status == 0 && done.out.contains("\"back\""),
            "{model} {}: {}",
            stream[..8].escape_ascii(),
            done.err
        );
    }
}

#[test]
fn a_script_without_end_or_of_great_size_is_refused() {
    for (line, words) in [
        ("$V script /dev/zero -- cat", "more than 1 MiB"),
        ("yes | tr -d '\\n' | $V script - -- cat", "more than 1 MiB"),
        ("yes '# a comment' | head -c 17000000 >big; $V script big -- cat", "over 16 MiB"),
    ] {
        let done = finish(&mut from_shell(folder().path(), &format!("ulimit -v 262144; {line}")), "");
        assert!(done.status == 2 && done.err.contains(words), "{line}: {}", done.err);
    }
}

#[test]
fn a_pipe_may_bring_a_longer_script_than_a_file() {
    let line = "ulimit -v 262144; (yes '# a comment' | head -n 1500000; echo cursor) | $V script - -- cat";
    assert_eq!(finish(&mut from_shell(folder().path(), line), "").out, "0 0\n");
}

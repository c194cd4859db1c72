//! The Visual 400, with its printer and paging options. Section numbers are those of its Reference Manual.

mod areas;
mod cursor;
mod editing;
mod erasing;
mod framing;
mod keys;
mod listings;
mod paging;
mod printing;
mod reports;
mod tabs;
mod text;
mod transmission;

use std::fmt::Debug;

use crate::bench::{Bench, on};

fn v400(bytes: impl AsRef<[u8]>) -> Bench {
    on("v400", bytes)
}

fn block(bytes: &str) -> Bench {
    on("v400 host-readback=on", format!("\x1b[12l{bytes}"))
}

/// A guarded `A`, a field of three, an unguarded `B`, a field of three, and the rest guarded.
fn form(first: &str, second: &str) -> Bench {
    block(&format!("\x1b[1oA\x1b[7;{first}o\x1b[5G\x1b[8oB\x1b[7;{second}o\x1b[9G\x1b[1o\x1b[?0h\x1b[2G"))
}

/// The form as the host has filled it, `AabcBxyz`, with the cursor on the `a`.
fn filled(more: &str) -> Bench {
    form("", "").feed(format!("abc\txyz\x1b[2G{more}"))
}

/// Three pages, each line holding its number, with the first on display and the cursor at home.
fn paged(more: &str) -> Bench {
    let lines: String = (1..=72).map(|line| format!("\x1b[{line}f{line}")).collect();
    on("v400 pages=3 host-readback=on", format!("{lines}\x1b[H{more}"))
}

/// What XMIT sends inside its frame, with `,` for an area separator and `@` for `ESC [`.
fn data(bench: Bench) -> String {
    let sent = bench.keys("<send>").sent();
    let inside = sent.strip_prefix('\x02').and_then(|rest| rest.strip_suffix("\x03\x04"));
    inside.unwrap_or("no message").replace('\x1f', ",").replace("\x1b[", "@")
}

/// Puts each input of a table through `run`, and names all that give something else than their row says.
#[track_caller]
fn check<Got: PartialEq<Want> + Debug, Want: Debug>(run: impl Fn(&str) -> Got, table: &[(&str, Want)]) {
    let results = table.iter().map(|(input, want)| (input, run(input), want));
    let wrong: Vec<_> = results
        .filter(|(_, got, want)| got != *want)
        .map(|(input, got, want)| format!("{input:?} gave {got:?}, not {want:?}"))
        .collect();
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

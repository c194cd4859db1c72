//! A terminal on the bench: bytes and keys in, questions about the result.

use std::fmt::Debug;

use visterm::Emulator;

pub struct Bench(Emulator);

/// Powers up `"MODEL SETTING=VALUE..."` and feeds it `bytes`.
pub fn on(model: &str, bytes: impl AsRef<[u8]>) -> Bench {
    let mut words = model.split(' ');
    let name = words.next().expect("a model");
    let settings: Vec<_> = words.map(|word| word.split_once('=').expect("KEY=VALUE")).collect();
    Bench(Emulator::new(name, &settings).expect("a known model and settings")).feed(bytes)
}

/// As [`on`], and checks that the bytes do the same when they come one at a time.
#[track_caller]
pub fn fed(model: &str, bytes: impl AsRef<[u8]>) -> Bench {
    let bytes = bytes.as_ref();
    let (whole, cut) = (on(model, bytes), bytes.chunks(1).fold(on(model, ""), Bench::feed));
    assert_eq!(whole.frame(), cut.frame(), "{} a byte at a time", bytes.escape_ascii());
    whole
}

/// Each case is bytes that follow `start`, and the answer that `ask` then gets.
#[track_caller]
pub fn table<A: PartialEq<B> + Debug, B: Debug>(
    model: &str,
    start: &str,
    ask: impl Fn(&Bench) -> A,
    cases: &[(&str, B)],
) {
    for (bytes, answer) in cases {
        assert_eq!(ask(&fed(model, format!("{start}{bytes}"))), *answer, "after {start:?} and {bytes:?}");
    }
}

fn latin1(bytes: Vec<u8>) -> String {
    bytes.into_iter().map(char::from).collect()
}

impl Bench {
    pub fn feed(mut self, bytes: impl AsRef<[u8]>) -> Self {
        self.0.feed(bytes.as_ref());
        self
    }

    /// Types text, in which `<name>` presses a key.
    pub fn keys(mut self, keys: &str) -> Self {
        for (n, part) in keys.split(['<', '>']).enumerate() {
            if n % 2 == 0 { self.0.type_text(part) } else { self.0.press(part).expect("a known key") }
        }
        self
    }

    pub fn line(&self, row: usize) -> String {
        self.0.frame().lines.swap_remove(row)
    }

    /// The rows up to the last that holds anything, with `|` between them.
    pub fn text(&self) -> String {
        self.0.frame().lines.join("|").trim_end_matches('|').to_owned()
    }

    /// The row and column, from 0.
    pub fn cursor(&self) -> (usize, usize) {
        let cursor = self.0.frame().cursor;
        (cursor.row, cursor.col)
    }

    pub fn attrs(&self, row: usize, col: usize) -> String {
        let spans = self.0.frame().spans;
        let span =
            spans.iter().find(|span| span.row == row && (span.col..span.col + span.len).contains(&col));
        span.map(|span| span.attrs.join(" ")).unwrap_or_default()
    }

    pub fn sent(&self) -> String {
        latin1(self.0.frame().sent)
    }

    pub fn printed(&self) -> String {
        latin1(self.0.frame().printed)
    }

    /// The lit dots of the graphics plane, as x and y, row by row from the bottom.
    pub fn dots(&self) -> Vec<(i32, i32)> {
        (0..293).flat_map(|y| (0..768).map(move |x| (x, y))).filter(|&(x, y)| self.0.dot(x, y)).collect()
    }

    pub fn frame(&self) -> visterm::Frame {
        self.0.frame()
    }

    /// Compares the framed screen, and a list of its attributes, with `snapshots/NAME.snap`.
    pub fn snapshot(&self, name: &str) {
        let frame = self.0.frame();
        let rule = "─".repeat(frame.cols);
        let mut picture = vec![format!("┌{rule}┐")];
        picture.extend(frame.lines.iter().map(|line| format!("│{line:0$}│", frame.cols)));
        picture.push(format!("└{rule}┘"));
        picture.extend((!frame.status.is_empty()).then(|| format!("status: {}", frame.status)));
        picture.push(format!("cursor: {:?}", self.cursor()));
        picture.extend(frame.spans.iter().map(|span| {
            format!("row {} cols {}..{}: {}", span.row, span.col, span.col + span.len, span.attrs.join(" "))
        }));
        insta::with_settings!({snapshot_path => "../../snapshots", prepend_module_to_snapshot => false, omit_expression => true}, {
            insta::assert_snapshot!(name, picture.join("\n"));
        });
    }
}

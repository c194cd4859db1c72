//! What the unit tests share, and generators for the property tests.

use std::time::Duration;

use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

use crate::emulator::Terminal;
use crate::settings::Port;
use crate::terminals::{find_model, glass, models};

pub const SECOND: Duration = Duration::from_secs(1);

pub fn millis(count: u64) -> Duration {
    Duration::from_millis(count)
}

pub fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(1980),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

pub fn terminal(model: &str) -> Terminal {
    let model = find_model(model).unwrap();
    Terminal::new(model.clone(), model.settings(), Port::default())
}

pub fn fed(model: &str, bytes: &str) -> Terminal {
    let mut terminal = terminal(model);
    terminal.feed(bytes.as_bytes(), &mut drop);
    terminal
}

pub fn set(terminal: &mut Terminal, name: &str, value: &str) {
    terminal.configure(name, value, &mut drop).expect("a known setting");
}

pub fn value(terminal: &Terminal, name: &str) -> String {
    terminal.value(terminal.settings().find(name).unwrap())
}

/// A new terminal with the model and settings of `other`.
pub fn twin(other: &Terminal) -> Terminal {
    Terminal::new(other.model().clone(), other.settings().clone(), Port::default())
}

impl std::fmt::Debug for Terminal {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(f, "{} with {:?}", self.model().name(), self.chassis().encoding())
    }
}

pub fn any_terminal() -> impl Strategy<Value = Terminal> {
    (0..models().count() + glass::SIZES.len(), select(&["auto", "7bit", "utf8", "latin1", "cp437"][..]))
        .prop_map(|(model, encoding)| {
            let model = models().chain(glass::SIZES.map(glass::model)).nth(model).unwrap();
            let mut settings = model.settings();
            settings.choose("encoding", encoding).unwrap();
            settings.choose("host-readback", "on").unwrap();
            Terminal::new(model, settings, Port::default())
        })
}

/// A piece of a host's output: mostly commands of one model or another, with text and noise between.
fn piece() -> impl Strategy<Value = Vec<u8>> {
    let number = || prop_oneof![0..8u16, 0..30u16, 0..200u16];
    prop_oneof![
        3 => "[ -}]{1,50}".prop_map(String::into_bytes),
        2 => (1..30usize).prop_map(|count| b"x\r\n".repeat(count)),
        1 => select(&["é", "漢字", "\u{301}", "\u{9b}", "\u{202e}"][..]).prop_map(|text| text.as_bytes().to_vec()),
        1 => select(&["\x1bG1", "\x1bG0", "\x1b`C\x1b)", "\x1b(", "\x1be2", "\x1b`H"][..]).prop_map(|codes| codes.into()),
        2 => prop::collection::vec(any::<u8>(), 1..4),
        2 => (0..b' ').prop_map(|code| vec![code]),
        6 => (select(&b"\x1b\x1b\x1b~"[..]), 0..0x7fu8, "[ -?]{0,2}")
            .prop_map(|(lead_in, code, rest)| [&[lead_in, code], rest.as_bytes()].concat()),
        6 => (select(&["", "", "?"][..]), prop::collection::vec(number(), 0..3), b'@'..b'z').prop_map(|(marker, numbers, last)| {
            let numbers: Vec<_> = numbers.iter().map(u16::to_string).collect();
            format!("\x1b[{marker}{}{}", numbers.join(";"), char::from(last)).into_bytes()
        }),
    ]
}

/// A host's output, as several reads.
pub fn chunks() -> impl Strategy<Value = Vec<Vec<u8>>> {
    prop::collection::vec(prop::collection::vec(piece(), 1..12).prop_map(|pieces| pieces.concat()), 1..16)
}

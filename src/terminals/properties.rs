//! What holds for every model, whatever the host sends.

use proptest::prelude::*;
use proptest::sample::{Index, select};

use super::models;
use crate::emulator::{Event, Key, Terminal};
use crate::screen::Cell;
use crate::settings::Values;
use crate::testing::{any_terminal, chunks, seeded, terminal, twin};

fn display(terminal: &Terminal) -> Vec<Vec<Cell>> {
    terminal.screen().window().map(|row| terminal.screen().row(row).cells.clone()).collect()
}

/// Feeds `chunks`, and gives all that can be observed afterwards.
fn outcome<'a>(
    mut terminal: Terminal,
    chunks: impl Iterator<Item = &'a [u8]>,
) -> impl PartialEq + std::fmt::Debug {
    let (mut sent, mut printed, mut others) = (Vec::new(), Vec::new(), Vec::new());
    terminal.screen_mut().history.set_limit(200);
    terminal.screen_mut().start_transcript();
    let mut sink = |event| match event {
        Event::Send(bytes) => sent.extend(bytes),
        Event::Print(bytes) => printed.extend(bytes),
        other => others.push(other),
    };
    chunks.for_each(|chunk| terminal.feed(chunk, &mut sink));
    terminal.flush(&mut sink);
    let transcript = terminal.screen_mut().end_transcript();
    let screen = terminal.screen();
    (
        screen.memory().map(|row| screen.row(row).cells.clone()).collect::<Vec<_>>(),
        screen
            .history
            .numbers()
            .map(|number| screen.seen_in_history(number).collect())
            .collect::<Vec<Vec<_>>>(),
        (screen.text_with_history(), transcript),
        (screen.history.numbers(), screen.scrolls(), screen.window()),
        screen.cursor,
        screen.look,
        terminal.lamps(),
        sent,
        printed,
        others,
    )
}

/// Enough lines to fill any screen and roll it, nearly all of them plain and short of the margin.
fn flood() -> impl Strategy<Value = String> {
    let line = prop_oneof![200 => "[ -}]{0,9}", 20 => "[ -}]{70,79}", 1 => "[ -~]{0,90}"];
    prop::collection::vec(line, 150..200).prop_map(|lines| lines.join("\r\n"))
}

fn change_a_setting(terminal: &mut Terminal, (which, value): (Index, Index)) {
    let setting = *which.get(terminal.settings().declared());
    if let Values::OneOf(values) = setting.values {
        terminal.configure(setting.name, value.get::<&str>(values), &mut drop).unwrap();
    }
}

#[test]
fn every_default_is_a_value_of_its_setting_in_its_usual_spelling() {
    for settings in models().map(|model| model.settings()) {
        for setting in settings.declared() {
            assert_eq!(setting.check(settings.value(setting)).unwrap(), settings.value(setting));
        }
    }
}

proptest! {
    #![proptest_config(seeded(256))]

    #[test]
    fn any_chunking_gives_the_same_outcome(terminal in any_terminal(), chunks in chunks(), size in 1..5usize) {
        let whole = chunks.concat();
        prop_assert!(outcome(twin(&terminal), whole.chunks(size)) == outcome(terminal, whole.chunks(usize::MAX)));
    }

    #[test]
    fn every_changed_cell_is_reported_as_damage(mut terminal in any_terminal(), chunks in chunks(), flood in flood()) {
        for chunk in chunks.into_iter().chain(flood.as_bytes().chunks(1000).map(<[u8]>::to_vec)) {
            let mut picture = display(&terminal);
            terminal.screen_mut().take_damage();
            terminal.feed(&chunk, &mut drop);
            let damage = terminal.screen_mut().take_damage();
            for scroll in &damage.scrolls {
                let (rows, count) = (&mut picture[scroll.rows.clone()], scroll.up.unsigned_abs() % scroll.rows.len());
                if scroll.up > 0 { rows.rotate_left(count) } else { rows.rotate_right(count) }
            }
            let now = display(&terminal);
            for (row, cells) in now.iter().enumerate() {
                let kept = |col: usize| picture.get(row).and_then(|old| old.get(col)) == Some(&cells[col]);
                prop_assert!((0..cells.len()).all(|col| kept(col) || damage.columns(row).contains(&col)));
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded(96))]

    #[test]
    fn a_flood_gives_what_its_bytes_give_one_by_one(
        mut terminal in any_terminal(),
        changes in prop::collection::vec(any::<(Index, Index)>(), 0..4),
        around in chunks(),
        flood in flood(),
    ) {
        changes.into_iter().for_each(|change| change_a_setting(&mut terminal, change));
        let whole = [&around[0], flood.as_bytes(), &around[around.len() - 1]].concat();
        prop_assert!(outcome(twin(&terminal), whole.chunks(1)) == outcome(twin(&terminal), whole.chunks(usize::MAX)));
    }
}

/// What a period host sends: commands with any code, each followed by text, and addresses and full lines.
///
/// The text has no lower case, and ends with a full stop, so that none of today's forms can come of it.
fn period_output(model: &str) -> impl Strategy<Value = Vec<Vec<u8>>> + use<> {
    let lead_in = if model == "v200-hz1500" { '~' } else { '\x1b' };
    // The VT52 has none of these, and a Wyse that changes its personality is another model.
    let codes = if model == "v102-vt52" { "[!-69-KN-}]" } else { "[!-}]" };
    let codes = prop_oneof![2 => codes, 1 => r"[\[\]P()]"];
    let words = &[
        "HELLO",
        "10 PRINT A",
        "5 KEY",
        "5KEY",
        "INVALID KEY\x07",
        "ABORTED",
        "BAD",
        "12\x07",
        "1A",
        "3;4H",
    ];
    let text = prop_oneof![select(words).prop_map(str::to_owned), "[ -$&-/A-IL-Z][ -Z]{0,12}"];
    let address = if ["v200", "v200-adds", "v102-vt52", "viewpoint"].contains(&model) { 'Y' } else { '=' };
    let piece = prop_oneof![
        6 => (codes, text).prop_map(move |(code, text)| format!("{lead_in}{code}{text}.")),
        2 => ("[ 67][ -o]").prop_map(move |at| format!("{lead_in}{address}{at}")),
        1 => "[A-Z]{80}".prop_map(move |line| format!("{lead_in}{address}7 {line}")),
        1 => "[\x07-\x0d\x1a\x1e]{1,2}",
    ];
    prop::collection::vec(piece.prop_map(String::into_bytes), 1..24)
}

/// All but the notices, which only advise.
fn result_of(model: &str, strict: &str, chunks: &[&[u8]], pauses: bool) -> impl PartialEq + use<> {
    let (mut terminal, mut events) = (terminal(model), Vec::new());
    terminal.configure("strict", strict, &mut drop).unwrap();
    let mut sink = |event| match event {
        Event::Send(bytes) => events.extend(bytes.into_iter().map(|byte| Event::Send(vec![byte]))),
        Event::Print(bytes) => events.extend(bytes.into_iter().map(|byte| Event::Print(vec![byte]))),
        Event::Notice(_) => {}
        other => events.push(other),
    };
    for (n, chunk) in chunks.iter().enumerate() {
        terminal.feed(chunk, &mut sink);
        terminal.let_through(&mut sink);
        if pauses || n + 1 == chunks.len() {
            terminal.flush(&mut sink);
            terminal.let_through(&mut sink);
        }
    }
    (display(&terminal), terminal.screen().cursor, terminal.lamps(), events)
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn a_period_host_gets_the_same_with_strict_on_and_off(
        (model, pieces) in select(models().map(|model| model.name().to_owned()).collect::<Vec<_>>())
            .prop_flat_map(|model| (Just(model.clone()), period_output(&model))),
        size in prop_oneof![1..9usize, Just(usize::MAX)],
        pauses: bool,
    ) {
        let whole = pieces.concat();
        let chunks: Vec<_> = whole.chunks(size).collect();
        let [strict, guessing] = ["on", "off"].map(|strict| result_of(&model, strict, &chunks, pauses));
        prop_assert!(strict == guessing, "{}", whole.escape_ascii());
    }
}

#[test]
fn a_garbled_character_shows_as_the_models_error_symbol() {
    for (model, symbol) in [("v200", "␦"), ("v102", "␦"), ("v400", "▒"), ("tvi924", "␚")] {
        let mut terminal = terminal(model);
        terminal.garbled(b'x', &mut drop);
        assert_eq!(terminal.screen().text(0), symbol);
    }
}

#[test]
fn a_key_sends_the_codes_that_are_listed_for_it() {
    for model in models() {
        for key in model.keys().iter().map(|info| info.key).chain([Key::Char('a')]) {
            let (mut terminal, mut sent) = (terminal(model.name()), Vec::new());
            let Some(codes) = terminal.codes(key) else { continue };
            terminal.press(key, &mut |event| {
                if let Event::Send(bytes) = event {
                    sent.extend(bytes);
                }
            });
            assert_eq!(sent, codes, "{} {key}", model.name());
        }
        assert_eq!(terminal(model.name()).codes(Key::Char('a')), Some(b"a".to_vec()));
    }
}

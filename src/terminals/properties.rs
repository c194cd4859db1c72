//! What holds for every model, whatever the host sends.

use proptest::prelude::*;
use proptest::sample::Index;

use super::models;
use crate::emulator::{Chassis, Event, Key, Stream, Terminal};
use crate::screen::Cell;
use crate::settings::{Port, Values};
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
    let mut sink = |event| match event {
        Event::Send(bytes) => sent.extend(bytes),
        Event::Print(bytes) => printed.extend(bytes),
        other => others.push(other),
    };
    chunks.for_each(|chunk| terminal.feed(chunk, &mut sink));
    terminal.flush(&mut sink);
    let screen = terminal.screen();
    let history = screen.history.numbers().filter_map(|number| screen.history.line(number));
    (
        screen.memory().map(|row| screen.row(row).cells.clone()).collect::<Vec<_>>(),
        history
            .map(|row| row.cells.iter().map(|cell| (cell.glyph, cell.attrs)).collect())
            .collect::<Vec<Vec<_>>>(),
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

#[test]
fn a_garbled_character_shows_as_the_models_error_symbol() {
    for (model, symbol) in [("v200", "␦"), ("v102", "␦"), ("v400", "▒"), ("tvi924", "␚")] {
        let mut terminal = terminal(model);
        terminal.garbled(b'x', &mut drop);
        assert_eq!(terminal.screen().text(0), symbol);
    }
}

#[test]
fn a_flood_is_not_decoded_line_by_line() {
    for model in models() {
        let settings = model.settings();
        let mut engine = model.build(Chassis::new(model.size(), &settings, Port::default()), &settings);
        for lines in [50, 1000] {
            engine.feed("line\r\n".repeat(lines).as_bytes(), Stream::Open, &mut drop);
        }
        assert!(engine.progress() < 1000, "{}", model.name());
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

//! What holds for every model, whatever the host sends.

use proptest::prelude::*;

use super::models;
use crate::emulator::{Event, Terminal};
use crate::screen::Cell;
use crate::testing::{any_terminal, chunks, seeded, twin};

fn display(terminal: &Terminal) -> Vec<Vec<Cell>> {
    terminal.screen().window().map(|row| terminal.screen().row(row).cells.clone()).collect()
}

/// Feeds `chunks`, and gives all that can be observed afterwards.
fn outcome<'a>(
    mut terminal: Terminal,
    chunks: impl Iterator<Item = &'a [u8]>,
) -> impl PartialEq + std::fmt::Debug {
    let (mut sent, mut printed, mut others) = (Vec::new(), Vec::new(), Vec::new());
    let mut sink = |event| match event {
        Event::Send(bytes) => sent.extend(bytes),
        Event::Print(bytes) => printed.extend(bytes),
        other => others.push(other),
    };
    chunks.for_each(|chunk| terminal.feed(chunk, &mut sink));
    terminal.flush(&mut sink);
    (
        display(&terminal),
        terminal.screen().cursor,
        terminal.screen().look,
        terminal.lamps(),
        sent,
        printed,
        others,
    )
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
    fn every_changed_cell_is_reported_as_damage(mut terminal in any_terminal(), chunks in chunks()) {
        for chunk in chunks {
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

#[test]
fn a_garbled_character_shows_as_the_models_error_symbol() {
    for (model, symbol) in [("v200", "␦"), ("v102", "␦"), ("v400", "▒"), ("tvi924", "␚")] {
        let mut terminal = crate::testing::terminal(model);
        terminal.garbled(b'x', &mut drop);
        assert_eq!(terminal.screen().text(0), symbol);
    }
}

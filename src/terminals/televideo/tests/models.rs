//! What each relative says of itself, and what the demo says to it.

use super::fed;
use crate::emulator::BuiltIn;
use crate::screen::{Attrs, Pos};
use crate::terminals::televideo::relatives::{TVI910, TVI925, TVI950, VIEWPOINT, WY50, WY60};

const RELATIVES: [BuiltIn; 6] = [WY60, WY50, TVI950, TVI925, TVI910, VIEWPOINT];

#[test]
fn each_relative_has_its_own_names_and_its_own_entry() {
    let names = [
        ("wy60", "wyse60", "Wyse 60"),
        ("wy50", "wyse50", "Wyse 50"),
        ("tvi950", "", "TeleVideo 950"),
        ("tvi925", "", "TeleVideo 925"),
        ("tvi910", "", "TeleVideo 910+"),
        ("viewpoint", "adds-a2", "ADDS Viewpoint A2"),
    ];
    for (model, (name, aliases, about)) in RELATIVES.iter().zip(names) {
        assert_eq!(
            [model.name, model.term, &model.aliases.join(" "), model.about],
            [name, name, aliases, about]
        );
        assert!(model.terminfo.contains(&format!("\n{name}|")), "{name}");
    }
}

#[test]
fn a_setting_or_a_key_belongs_to_the_models_that_have_it() {
    let having = |has: &dyn Fn(&crate::emulator::Terminal) -> bool| {
        RELATIVES
            .map(|model| model.name)
            .into_iter()
            .filter(|name| has(&fed(name, "")))
            .collect::<Vec<_>>()
            .join(" ")
    };
    for (settings, models) in [
        ("columns lines block-end", "wy60 wy50 viewpoint"),
        (
            "attribute-reach enhanced auto-scroll status-line answerback charset",
            "wy60 wy50 tvi950 tvi925 tvi910 viewpoint",
        ),
        ("home", "viewpoint"),
        ("region-addressing auto-tab scroll-rate", ""),
    ] {
        for name in settings.split(' ') {
            assert_eq!(having(&|terminal| terminal.settings().find(name).is_ok()), models, "{name}");
        }
    }
    for (key, models) in
        [("replace", "wy60 wy50"), ("clear-page", "tvi950 tvi925 tvi910"), ("keypad-tab", "")]
    {
        let lists = |terminal: &crate::emulator::Terminal| terminal.model().key(key).is_ok();
        assert_eq!(having(&lists), models, "{key}");
    }
}

#[test]
fn no_screen_is_larger_than_its_model_declares() {
    assert_eq!(fed("wy60", "\x1be+\x1b`;").screen().size(), WY60.largest);
}

#[test]
fn the_demos_phrases_clear_address_and_draw() {
    for BuiltIn { name, phrasebook: book, .. } in RELATIVES {
        let (start, end) = book.drawing;
        let lines = String::from_iter(book.lines);
        let form = format!("{}a{}b{}c", book.fields[0], book.fields[1], book.label);
        let bytes =
            format!("\x1b)old\x1b(\x1b&{}{form}{}{start}{lines}{end}c", book.clear, (book.address)(2, 1));
        let terminal = fed(name, &bytes);
        assert_eq!([0, 2].map(|row| terminal.screen().text(row)), ["abc", " ┌┐└┘─│c"], "{name}");
        assert_eq!(
            (terminal.screen().cursor, terminal.chassis().unknown_commands),
            (Pos { row: 2, col: 8 }, 0)
        );
        assert_eq!(book.key_label.is_some(), name.starts_with("wy"), "{name}");
    }
    assert_eq!(
        fed("wy60", &WY60.phrasebook.key_label.unwrap()(1, "a")).screen().label_texts(),
        [format!("{:10}a", "")]
    );
}

#[test]
fn the_demo_shows_the_attributes_that_a_model_has() {
    let looks = [
        ("half intensity", Attrs::DIM),
        ("underline", Attrs::UNDERLINE),
        ("blink", Attrs::BLINK),
        ("reverse", Attrs::REVERSE),
    ];
    for (BuiltIn { name, phrasebook: book, .. }, count) in RELATIVES.into_iter().zip([4, 4, 3, 3, 3, 1]) {
        let shown = book.attributes.list().into_iter().map(|(look, (start, end))| {
            let terminal = fed(name, &format!("{start}a{end}"));
            let seen = terminal.screen().seen(0).find(|seen| seen.glyph == Some('a')).unwrap();
            (look, seen.attrs & Attrs::VISUAL)
        });
        assert_eq!(shown.collect::<Vec<_>>(), looks[looks.len() - count..], "{name}");
    }
}

use ratatui::layout::Size;

use super::*;
use crate::emulator::{Cap, Key};
use crate::keyboard::{Code, Keymap};
use crate::settings::{Common, Interface};
use crate::terminals::models;
use crate::testing::terminal;
use crate::view::{Bar, Scene, Style, View};

fn typed(overlay: &mut dyn Overlay, terminal: &Terminal, keys: &str) -> Outcome {
    keys.chars().map(|key| overlay.press(key.into(), terminal)).last().unwrap_or(Outcome::Stay)
}

/// The overlay as another emulator shows it.
fn picture(overlay: &dyn Overlay, terminal: &Terminal, width: u16, height: u16) -> String {
    let (mut out, mut window) = (Vec::new(), avt::Terminal::new(width.into(), height.into()).unwrap());
    let scene =
        Scene { screen: terminal.screen(), bar: Bar::default(), cover: Some(overlay.cover(terminal)) };
    View::new(Size::new(width, height), Style::default()).draw(scene, &Default::default(), &mut out);
    window.feed(format!("\x1b[?7l{}", String::from_utf8(out).unwrap()));
    (0..height.into())
        .map(|row| window.screen().row(row).unwrap().text().trim_end().to_owned() + "\n")
        .collect()
}

fn snapshot(name: &str, overlay: &dyn Overlay, terminal: &Terminal) {
    let picture = picture(overlay, terminal, 80, 24);
    insta::with_settings!({snapshot_path => "../../../snapshots", prepend_module_to_snapshot => false, omit_expression => true}, {
        insta::assert_snapshot!(name, picture);
    });
}

#[test]
fn each_overlay_fits_80_by_24() {
    let mut terminal = terminal("tvi924");
    terminal.screen_mut().history.set_limit(50);
    (1..100).for_each(|n| terminal.feed(format!("line {n}\r\n").as_bytes(), &mut drop));
    snapshot("palette", &Palette::new(&terminal, &Keymap::default()), &terminal);
    snapshot("set-up", &SetUp::new(String::new(), super::Adjustable::Port), &terminal);
    let mut scrollback =
        Scrollback::new(terminal.screen(), 80, &Keymap::default()).searching(terminal.screen());
    typed(&mut scrollback, &terminal, "LINE 4");
    snapshot("scrollback", &scrollback, &terminal);
}

#[test]
fn every_key_of_every_model_is_the_first_match_for_its_name() {
    for terminal in models().map(|model| terminal(model.name())) {
        let mut palette = Palette::new(&terminal, &Keymap::default());
        for key in terminal.model().keys().iter().map(|info| info.key) {
            let outcome = typed(&mut palette, &terminal, &format!("\x15{key}\r"));
            assert!(matches!(outcome, Outcome::Act(Action::Press(pressed)) if pressed == key), "{key}");
        }
    }
}

#[test]
fn the_palette_finds_a_key_by_its_legend() {
    let terminal = terminal("v400");
    let outcome = typed(&mut Palette::new(&terminal, &Keymap::default()), &terminal, "XMIT\r");
    assert!(matches!(outcome, Outcome::Act(Action::Press(Key::Plain(Cap::Send)))));
}

#[test]
fn set_up_steps_through_choices_and_takes_typed_values() {
    let (terminal, mut set_up) = (terminal("v200"), SetUp::new(String::new(), super::Adjustable::Port));
    typed(&mut set_up, &terminal, "theme");
    assert!(
        matches!(set_up.press(Code::Left.into(), &terminal), Outcome::Configure("theme", value) if value == "white")
    );
    assert!(
        matches!(typed(&mut set_up, &terminal, "\x15tab width\r\x7f4\r"), Outcome::Configure("tab-width", value) if value == "4")
    );
}

#[test]
fn a_description_is_whole_where_there_is_room_and_otherwise_ends_after_a_word() {
    let terminal = terminal("v200");
    let palette = Palette::new(&terminal, &Keymap::default());
    assert!(picture(&palette, &terminal, 170, 50).contains("(setup), switch model, save a profile"));
    assert!(picture(&palette, &terminal, 80, 24).contains("see and change settings (setup), switch..."));
}

#[test]
fn set_up_shows_its_groups_in_order_and_what_each_setting_does_in_a_large_window() {
    let shown = picture(&SetUp::new(String::new(), super::Adjustable::Port), &terminal("v200"), 170, 50);
    let order =
        ["─ Display", "theme", "─ Keyboard", "code that the Backspace", "─ Line", "baud", "model's own"];
    assert!(order.map(|text| shown.find(text).expect(text)).is_sorted());
}

#[test]
fn no_setting_that_every_model_has_is_listed_as_the_models_own() {
    for setting in Common::DECLARED.iter().chain(Interface::DECLARED) {
        assert_ne!(sections::place(setting.name), sections::place("pages"), "{}", setting.name);
    }
}

#[test]
fn the_model_list_is_searched_by_maker_and_escape_goes_back_to_set_up() {
    let (terminal, mut set_up) = (terminal("v200"), SetUp::new(String::new(), super::Adjustable::Port));
    let outcome = typed(&mut set_up, &terminal, "\rwyse 50\r");
    assert!(matches!(outcome, Outcome::SwitchModel(model) if model.name() == "wy50"));
    assert!(matches!(typed(&mut set_up, &terminal, "\rwy\x1btheme\r"), Outcome::Configure("theme", _)));
}

#[test]
fn values_that_their_column_cuts_are_listed_whole_under_it() {
    let (terminal, mut set_up) = (terminal("v200"), SetUp::new(String::new(), super::Adjustable::Port));
    typed(&mut set_up, &terminal, "cursor");
    assert!(picture(&set_up, &terminal, 80, 24).contains("steady-underline."));
}

#[test]
fn a_wide_palette_has_room_for_what_a_key_sends() {
    let terminal = terminal("v102");
    let mut palette = Palette::new(&terminal, &Keymap::default());
    typed(&mut palette, &terminal, "programmable");
    assert!(!picture(&palette, &terminal, 170, 50).contains("..."));
}

#[test]
fn a_wide_palette_cuts_no_keys_name() {
    for model in ["v200", "v400", "tvi924", "wy60"] {
        let terminal = terminal(model);
        let shown = picture(&Palette::new(&terminal, &Keymap::default()), &terminal, 170, 250);
        let entries = crate::live::commands::catalogue(&terminal, &Keymap::default());
        entries
            .iter()
            .for_each(|entry| assert!(shown.contains(&entry.binding), "{model}: {}", entry.binding));
    }
}

#[test]
fn a_search_finds_a_word_that_the_margin_has_cut() {
    let terminal = crate::testing::fed("v102", &format!("{:77}invoice", ""));
    let mut scrollback =
        Scrollback::new(terminal.screen(), 80, &Keymap::default()).searching(terminal.screen());
    typed(&mut scrollback, &terminal, "invoice");
    assert!(!picture(&scrollback, &terminal, 80, 26).contains("not found"));
    typed(&mut scrollback, &terminal, "s");
    assert!(picture(&scrollback, &terminal, 80, 26).contains("not found"));
}

#[test]
fn the_scrollback_offers_to_save_only_where_that_is_allowed() {
    let (terminal, mut keymap) = (terminal("v102"), Keymap::default());
    let bar = |keymap: &Keymap| picture(&Scrollback::new(terminal.screen(), 80, keymap), &terminal, 80, 26);
    assert!(bar(&keymap).contains("/ search, w saves, q closes"));
    keymap.disabled.insert("save-scrollback".to_owned());
    assert!(bar(&keymap).contains("/ search, q closes"));
}

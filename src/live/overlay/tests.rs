use ratatui::layout::Size;

use super::*;
use crate::emulator::{Cap, Key};
use crate::keyboard::{Code, Keymap};
use crate::terminals::models;
use crate::testing::terminal;
use crate::view::{Bar, Scene, Style, View};

fn typed(overlay: &mut dyn Overlay, terminal: &Terminal, keys: &str) -> Outcome {
    keys.chars().map(|key| overlay.press(key.into(), terminal)).last().unwrap_or(Outcome::Stay)
}

/// The overlay as another emulator shows it in a window of 80 by 24.
fn snapshot(name: &str, overlay: &dyn Overlay, terminal: &Terminal) {
    let (mut out, mut window) = (Vec::new(), avt::Terminal::new(80, 24).unwrap());
    let scene =
        Scene { screen: terminal.screen(), bar: Bar::default(), cover: Some(overlay.cover(terminal)) };
    View::new(Size::new(80, 24), Style::default()).draw(scene, &Default::default(), &mut out);
    window.feed(format!("\x1b[?7l{}", String::from_utf8(out).unwrap()));
    let picture: String =
        (0..24).map(|row| window.screen().row(row).unwrap().text().trim_end().to_owned() + "\n").collect();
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
    snapshot("set-up", &SetUp::new(String::new(), true), &terminal);
    let mut scrollback = Scrollback::searching(terminal.screen());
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
    let (terminal, mut set_up) = (terminal("v200"), SetUp::new(String::new(), true));
    typed(&mut set_up, &terminal, "theme");
    assert!(
        matches!(set_up.press(Code::Left.into(), &terminal), Outcome::Configure("theme", value) if value == "white")
    );
    assert!(
        matches!(typed(&mut set_up, &terminal, "\x15tab width\r\x7f4\r"), Outcome::Configure("tab-width", value) if value == "4")
    );
}

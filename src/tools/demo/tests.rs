use super::*;
use crate::emulator::Terminal;
use crate::screen::Attrs;
use crate::settings::Port;
use crate::terminals::models;
use crate::terminals::terminfo::database::{SAMPLE, from_carried};

fn shown(model: &Model, bytes: &[u8]) -> Terminal {
    let mut terminal = Terminal::new(model.clone(), model.settings(), Port::default());
    terminal.feed(bytes, &mut drop);
    terminal
}

/// The terminal after each page of the demo on `model`, with `order` as what the form sends.
fn pages(model: &Model, order: &[u8]) -> Vec<Terminal> {
    let mut demo = Demo::new(model.clone(), Itinerary::OneModel, Some("Ctrl-]".into()));
    let page = |keys| {
        demo.hear(keys);
        shown(model, &demo.output)
    };
    [b"", &b" "[..], order, b" "].map(page).into()
}

/// Ours, and entries that are plain, narrow, and marked by attributes that take a cell.
fn every_kind() -> impl Iterator<Item = Model> {
    let entry =
        |more| format!("t|{},\n\tclear=^Z, cup=\\E=%p1%' '%+%c%p2%' '%+%c, {more}\n", "long name ".repeat(9));
    let more = ["am,", "cols#40,", r"xmc#1, smso=\EG4, rmso=\EG0,"];
    let sources = more.map(entry).into_iter().chain([SAMPLE.to_owned()]);
    models().chain(sources.map(|source| from_carried(&source).unwrap()))
}

#[test]
fn every_frame_is_whole_and_steady() {
    for (model, page) in every_kind()
        .flat_map(|model| pages(&model, b"a\rb\r1\r").into_iter().map(move |page| (model.clone(), page)))
    {
        let screen = page.screen();
        let has = |row: &usize, ends: &[char]| screen.text(*row).trim().starts_with(ends);
        let Some(top) = screen.window().find(|row| has(row, &['┌', '+'])) else {
            assert!(screen.all_text().contains("A PLOT"), "{}", screen.all_text());
            continue;
        };
        let bottom = (top + 1..screen.rows()).find(|row| has(row, &['└', '+'])).expect("a bottom");
        for row in top + 1..bottom {
            let text = screen.text(row);
            assert!(has(&row, &['│', '|']) && text.trim().ends_with(['│', '|']), "{}: {text}", model.name());
            assert_eq!(text.trim().chars().count(), screen.text(top).trim().chars().count(), "{text}");
            assert!(screen.seen(row).all(|seen| !seen.attrs.contains(Attrs::BLINK)), "{}", model.name());
        }
    }
}

#[test]
fn every_page_names_the_prefix_and_uses_only_known_commands() {
    for page in every_kind().flat_map(|model| pages(&model, b"a\rb\r1\r")) {
        assert!(page.screen().all_text().contains("Ctrl-] and then: ?"), "{}", page.screen().all_text());
        assert_eq!(page.chassis().unknown_commands, 0, "{}", page.model().name());
    }
}

#[test]
fn the_name_of_a_code_is_never_split_between_lines() {
    for length in 40..70 {
        let order = ["x".repeat(length).as_bytes(), b"\r\n\x03\x04"].concat();
        assert!(pages(&find_model("v400").unwrap(), &order)[2].screen().all_text().contains("ETX"));
    }
}

#[test]
fn hidden_text_is_explained() {
    let text = pages(&find_model("v200").unwrap(), b"")[0].screen().all_text();
    assert!(text.contains("security") && text.contains("hides a password"), "{text}");
}

#[test]
fn a_model_that_the_user_picks_ends_the_tour() {
    let mut demo = Demo::new(find_model("v200").unwrap(), Itinerary::Tour, None);
    demo.model_changed("wy50", "wy50");
    demo.hear(b" ");
    assert_eq!((demo.wanted_model(), demo.scene()), (None, Scene::Form));
}

#[test]
fn a_terminal_that_cannot_address_is_asked_for_each_field_in_turn() {
    let printer = from_carried("t|a printer,\n\tcr=\\r, ind=\\n,\n").unwrap();
    let text = pages(&printer, b"Acme\rWidget\r12")[2].screen().all_text();
    assert!(text.contains("Customer: Acme\nArticle: Widget\nQuantity: 12"), "{text}");
}

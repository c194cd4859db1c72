//! The library, as a program that embeds a terminal uses it.

use std::sync::mpsc;

use visterm::{Cell, Emulator, Error, Event};

fn open(model: &str, settings: &[(&str, &str)]) -> Emulator {
    Emulator::open(model, settings).expect("a known model and settings")
}

fn text(cells: Option<Vec<Cell>>) -> String {
    cells.iter().flatten().filter_map(|cell| cell.glyph).collect::<String>().trim_end().to_owned()
}

#[test]
fn every_listed_model_opens_and_can_go_to_another_thread() {
    let names = visterm::models().into_iter().map(|model| model.name).chain(["terminfo:h19-sample"]);
    for mut terminal in names.map(|name| open(name, &[])) {
        let fed = std::thread::spawn(move || {
            terminal.feed(b"hi");
            terminal
        });
        assert_eq!(text(fed.join().unwrap().row(0)), "hi");
    }
    assert!(visterm::models().iter().any(|model| (model.name, model.term) == ("v200", "vi200")));
}

#[test]
fn an_error_says_which_kind_of_name_was_wrong() {
    assert!(matches!(Emulator::open("wy6", &[]), Err(Error::Model(why)) if why.contains("wy60")));
    assert!(matches!(Emulator::open("wy60", &[("auto-wrap", "7")]), Err(Error::Setting(_))));
    assert!(matches!(open("wy60", &[]).set("wrap", "on"), Err(Error::Setting(_))));
    assert!(matches!(open("wy60", &[]).key("f99"), Err(Error::Key(_))));
}

#[test]
fn the_calls_of_the_earlier_releases_keep_their_types() {
    let mut terminal: anyhow::Result<Emulator> = Emulator::new("v200", &[]);
    let pressed: anyhow::Result<()> = terminal.as_mut().unwrap().press("f99");
    assert!(pressed.unwrap_err().is::<Error>());
}

#[test]
fn a_cell_has_its_colours_and_attributes_and_the_status_line_follows_the_rows() {
    let mut terminal = open("vt320", &[]);
    terminal.feed(b"\x1b[1;4;31;44ma\x1b[m\x1b[5;7mb\x1b[2$~\x1b[1$}state\x1b[$}");
    let cells = terminal.row(0).unwrap();
    let looks = |cell: Cell| (cell.fg, cell.bg, [cell.bold, cell.underline, cell.blink, cell.reverse]);
    assert_eq!(looks(cells[0]), (Some(1), Some(4), [true, true, false, false]));
    assert_eq!(looks(cells[1]), (None, None, [false, false, true, true]));
    assert_eq!((terminal.size(), text(terminal.row(24)), terminal.row(25)), ((24, 80), "state".into(), None));
    assert_eq!((terminal.cursor().row, terminal.cursor().col), (0, 2));
}

#[test]
fn a_forms_label_is_dim_and_protected() {
    let mut terminal = open("wy60", &[]);
    terminal.feed(b"\x1b)a\x1b(b");
    let cells = terminal.row(0).unwrap();
    assert_eq!([0, 1].map(|col| (cells[col].dim, cells[col].protected)), [(true, true), (false, false)]);
}

#[test]
fn the_scrollback_is_kept_once_it_is_asked_for() {
    let (mut terminal, lines) = (open("wy60", &[]), (0..27).map(|n| format!("{n}\r\n")).collect::<String>());
    terminal.feed(lines.as_bytes());
    assert!(terminal.scrollback().is_empty());
    terminal.set("scrollback", "2").unwrap();
    terminal.feed(b"\n\n\n");
    assert_eq!((terminal.scrollback(), text(terminal.scrollback_row(1))), (1..3, "5".into()));
    assert_eq!([0, 3].map(|number| terminal.scrollback_row(number)), [None, None]);
}

#[test]
fn the_changes_are_the_rows_that_must_be_drawn_again() {
    let mut terminal = open("vt320", &[]);
    assert_eq!(terminal.take_changes().len(), 24);
    let mut after = |bytes: &str| {
        terminal.feed(bytes.as_bytes());
        terminal.take_changes()
    };
    assert_eq!(after("\x1b[?25l\x1b[5H"), [0; 0]);
    assert_eq!(after("a\r\n\nb"), [4, 6]);
    assert_eq!(after("\x1b[2;4r\x1b[4H\n"), [1, 2, 3]);
    assert_eq!([after("\x1b[2$~"), after("\x1b[0$~")], [[24], [24]]);
    assert_eq!(after("\x1b[?5h").len(), 24);
}

#[test]
fn a_handler_gets_each_event_in_order_and_then_none_is_kept() {
    let (mut terminal, (sender, events)) = (open("v102", &[]), mpsc::channel());
    terminal.on_event(move |event| sender.send(event).unwrap());
    terminal.feed(b"\x07\x1b[5n\x1b[5ijob\x1b[4i");
    terminal.key("break").unwrap();
    let all = [
        Event::Bell,
        Event::Send(b"\x1b[0n".into()),
        Event::Print(b"job".into()),
        Event::EndOfJob,
        Event::Break,
    ];
    assert_eq!(events.try_iter().collect::<Vec<_>>(), all);
    assert!(terminal.take_sent().is_empty());
}

#[test]
fn printer_output_can_be_drained_and_what_is_not_is_counted() {
    let mut terminal = open("v200", &[]);
    terminal.feed(&[b'x'; 1900]);
    terminal.key("print-screen").unwrap();
    let page = terminal.take_printed().len();
    assert_eq!((page, terminal.take_printed().len(), terminal.lost()), (1900 + 2 * 24 + 1, 0, 0));
    (0..4400).for_each(|_| terminal.key("print-screen").unwrap());
    assert_eq!((terminal.take_printed().len(), terminal.lost()), (8 << 20, 4400 * page as u64 - (8 << 20)));
}

#[test]
fn a_held_terminal_says_so_and_loses_nothing() {
    let mut terminal = open("h19", &[]);
    terminal.feed(b"\x1bx3\x1bY7 \nlate");
    assert!(terminal.is_held());
    terminal.key("unlock").unwrap();
    assert_eq!((terminal.is_held(), text(terminal.row(23))), (false, "late".into()));
}

#[test]
fn a_flush_obeys_a_command_that_could_have_had_more_to_it() {
    let mut terminal = open("ansi-bbs", &[]);
    terminal.feed(b"gone\x1b[M");
    terminal.flush();
    assert_eq!(text(terminal.row(0)), "");
}

#[test]
fn the_settings_show_the_hosts_changes() {
    let mut terminal = open("v102", &[]);
    terminal.feed(b"\x1b[?7l");
    let wrap = terminal.settings().into_iter().find(|setting| setting.name == "auto-wrap").unwrap();
    assert_eq!((wrap.value.as_str(), wrap.values.as_str()), ("off", "off|on"));
}

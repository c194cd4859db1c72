//! Every model's decoder, with what the user does in between.

use ratatui::layout::Size;

use super::{output, pick, pick_model};
use crate::emulator::{Cap, Key, Terminal};
use crate::screen::{Point, Pos, Screen};
use crate::settings::Port;
use crate::view::{Bar, Scene, Style, View, Way};

pub const ENCODINGS: [&str; 5] = ["auto", "7bit", "utf8", "latin1", "cp437"];
/// In the input, this byte comes before something that the user does.
pub const USER: u8 = 0xff;

/// The screen stays sound, and the view sends only its own sequences. Unless the user changed a setting,
/// a reset brings the terminal back.
pub fn models(mut data: &[u8]) {
    let model = pick_model(&mut data);
    let mut settings = model.settings();
    settings.prefer("encoding", pick(&mut data, &ENCODINGS));
    settings.prefer("host-readback", "on");
    let mut terminal = Terminal::new(model, settings, Port::default());
    terminal.screen_mut().history.set_limit(4);
    let mut view = View::new(pick(&mut data, &[Size::new(80, 26), Size::new(30, 5)]), Style::default());
    while !data.is_empty() {
        let host = data.split_off(..data.iter().position(|&byte| byte == USER).unwrap_or(data.len()));
        terminal.feed(host.unwrap_or_default(), &mut drop);
        if data.split_off_first().is_some() {
            act(&mut terminal, &mut view, &mut data);
        }
        check(terminal.screen());
    }
    draw(&mut terminal, &mut view);
    if terminal.settings().chosen().next().is_none() {
        terminal.press(Key::Plain(Cap::Reset), &mut drop);
        terminal.feed(b"back", &mut drop);
        assert!(
            (0..terminal.screen().rows()).any(|row| terminal.screen().text(row) == "back"),
            "{}",
            terminal.screen().all_text()
        );
    }
}

fn act(terminal: &mut Terminal, view: &mut View, data: &mut &[u8]) {
    let [what, a, b] = [(); 3].map(|()| data.split_off_first().copied().unwrap_or(0));
    match what % 16 {
        0 => draw(terminal, view),
        1 => terminal.switch(pick_model(&mut &[a][..])),
        2 => {
            let setting = pick(&mut &[a][..], terminal.settings().declared());
            let values = format!("{}|{b}|{}", setting.values, char::from(b));
            let _ = terminal.configure(
                setting.name,
                pick(&mut &[b][..], &values.split('|').collect::<Vec<_>>()),
                &mut drop,
            );
        }
        3 => terminal.garbled(a, &mut drop),
        4 => terminal.feed(&[USER], &mut drop),
        5 => terminal.press(Key::Click(Pos { row: a.into(), col: b.into() }), &mut drop),
        6 => terminal
            .press(Key::Point(Point { x: i32::from(a) * 9 - 99, y: i32::from(b) * 9 - 99 }), &mut drop),
        7 => terminal.press(Key::Byte(a), &mut drop),
        8 => terminal.press(Key::Char(pick(&mut &[a][..], &['é', '漢', '\u{301}', '\u{9b}'])), &mut drop),
        9..12 => [a, b].into_iter().for_each(|code| terminal.press(Key::Char(code.into()), &mut drop)),
        12 => view.pan(pick(&mut &[a][..], &[Way::Left, Way::Right, Way::Up, Way::Down])),
        _ => terminal.press(pick(&mut &[a][..], &terminal.model().keys()).key, &mut drop),
    }
}

fn draw(terminal: &mut Terminal, view: &mut View) {
    let (damage, mut out) = (terminal.screen_mut().take_damage(), Vec::new());
    view.draw(Scene { screen: terminal.screen(), bar: Bar::default(), cover: None }, &damage, &mut out);
    output::check_drawing(&out);
}

pub fn check(screen: &Screen) {
    assert!(screen.memory().contains(&screen.cursor.row) && screen.cursor.col < screen.width());
    assert!(screen.window().end <= screen.memory().end);
    for row in screen.memory().map(|row| screen.row(row)) {
        assert!(row.cells.len() == screen.cols() && !row.cells.iter().any(|cell| cell.glyph.is_control()));
        assert!(
            row.marks.is_sorted_by(|a, b| a.col < b.col)
                && row.marks.iter().all(|mark| mark.col < screen.cols())
        );
    }
}

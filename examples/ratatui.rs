//! A Wyse 60 in one pane of a ratatui program, beside a list of what it sends. A toy host echoes each key.
//!
//!     cargo run --example ratatui

use std::error::Error;
use std::sync::mpsc;

use ratatui::crossterm::event::{self, KeyCode};
use ratatui::layout::{Constraint, Layout};
use ratatui::style::{Color, Modifier, Style};
use ratatui::text::{Line, Span};
use ratatui::widgets::{Block, Paragraph};
use ratatui::{DefaultTerminal, Frame};
use visterm::{Cell, Emulator, Event};

fn span(cell: Cell) -> Option<Span<'static>> {
    let colour = |index: Option<u8>| index.map_or(Color::Reset, Color::Indexed);
    let modifiers = [
        (cell.bold, Modifier::BOLD),
        (cell.dim, Modifier::DIM),
        (cell.underline, Modifier::UNDERLINED),
        (cell.blink, Modifier::SLOW_BLINK),
        (cell.reverse, Modifier::REVERSED),
    ];
    let modifiers = modifiers.into_iter().filter(|pair| pair.0).map(|pair| pair.1).collect();
    let style = Style::new().fg(colour(cell.fg)).bg(colour(cell.bg)).add_modifier(modifiers);
    Some(Span::styled(cell.glyph?.to_string(), style))
}

fn draw(frame: &mut Frame, wyse: &Emulator, log: &[String]) {
    let width = Constraint::Length(wyse.size().1 as u16 + 2);
    let [left, right] = Layout::horizontal([width, Constraint::Fill(1)]).areas(frame.area());
    let rows = (0..).map_while(|row| wyse.row(row));
    let lines: Vec<_> = rows.map(|cells| Line::from_iter(cells.into_iter().filter_map(span))).collect();
    frame.render_widget(Paragraph::new(lines).block(Block::bordered().title(" Wyse 60: Esc quits ")), left);
    let newest: Vec<_> = log.iter().rev().take(right.height.into()).map(Line::raw).collect();
    frame.render_widget(Paragraph::new(newest).block(Block::bordered().title(" Sent ")), right);
    let cursor = wyse.cursor();
    if cursor.visible {
        frame.set_cursor_position((left.x + 1 + cursor.col as u16, left.y + 1 + cursor.row as u16));
    }
}

fn run(window: &mut DefaultTerminal) -> Result<(), Box<dyn Error>> {
    let (mut wyse, (sender, events), mut log) = (Emulator::open("wy60", &[])?, mpsc::channel(), Vec::new());
    wyse.on_event(move |event| _ = sender.send(event));
    wyse.feed(b"\x1b=!\"\x1bG4 ORDER ENTRY \x1bG0\x1b=#\"Type, and try the arrows: \x1bG8");
    loop {
        window.draw(|frame| draw(frame, &wyse, &log))?;
        match event::read()?.as_key_press_event().map(|key| key.code) {
            Some(KeyCode::Esc) => return Ok(()),
            Some(KeyCode::Char(typed)) => wyse.type_text(&typed.to_string()),
            Some(KeyCode::Enter) => wyse.key("return")?,
            Some(KeyCode::Backspace) => wyse.key("backspace")?,
            Some(KeyCode::Up) => wyse.key("up")?,
            Some(KeyCode::Down) => wyse.key("down")?,
            Some(KeyCode::Left) => wyse.key("left")?,
            Some(KeyCode::Right) => wyse.key("right")?,
            _ => {}
        }
        // A real program would write these to its link, and feed what it reads from there.
        for event in events.try_iter() {
            if let Event::Send(bytes) = event {
                log.push(bytes.escape_ascii().to_string());
                wyse.feed(&bytes);
            }
        }
    }
}

fn main() -> Result<(), Box<dyn Error>> {
    ratatui::run(run)
}

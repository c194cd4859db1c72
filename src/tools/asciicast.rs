//! A stream as a file that asciinema plays: version 2 of its format, drawn by our own view.

use std::io::Write;

use anyhow::Result;
use ratatui::layout::Size;
use serde_json::json;

use super::json::write_line;
use super::recording::Source;
use crate::model::Terminal;
use crate::screen::ROWS;
use crate::settings::Interface;
use crate::view::{Bar, Scene, Style, View};

/// With room for the 25th line.
const HEIGHT: u16 = ROWS as u16 + 1;
/// Seconds within which changes make one frame.
const FRAME: f64 = 0.02;
/// Bare bytes that make a frame.
const GRAIN: usize = 64;

pub fn write(mut terminal: Terminal, source: &mut Source, out: &mut dyn Write) -> Result<()> {
    let style = Style { theme: Interface::new(terminal.settings()).theme, ..Style::default() };
    let mut width = terminal.screen().cols() as u16;
    let (mut view, mut bytes) = (View::new(Size::new(width, HEIGHT), style), b"\x1b[?7l".to_vec());
    write_line(&json!({"version": 2, "width": width, "height": HEIGHT}), out)?;
    source.grain = GRAIN;

    let mut next = source.next()?;
    let mut time = 0f64;
    loop {
        time = next.as_ref().map_or(time, |moment| moment.time.max(time));
        while let Some(moment) = next.take_if(|moment| moment.time <= time + FRAME) {
            terminal.undergo(&moment.stimulus, &mut drop);
            next = source.next()?;
        }
        if next.is_none() {
            terminal.flush(&mut drop);
        }
        if std::mem::replace(&mut width, terminal.screen().cols() as u16) != width {
            bytes.extend(view.cursor_shape_reset());
            view = View::new(Size::new(width, HEIGHT), style);
            write_line(&(time, "r", format!("{width}x{HEIGHT}")), out)?;
        }
        let damage = terminal.screen_mut().take_damage();
        view.draw(Scene { screen: terminal.screen(), bar: Bar::default(), cover: None }, &damage, &mut bytes);
        if next.is_none() {
            // The player's terminal gets its margins, wrapping and cursor back.
            bytes.extend(view.cursor_shape_reset());
            bytes.extend(b"\x1b7\x1b[r\x1b8\x1b[m\x1b[?7h\x1b[?25h");
        }
        if !bytes.is_empty() {
            write_line(&(time, "o", String::from_utf8_lossy(&std::mem::take(&mut bytes))), out)?;
        }
        if next.is_none() {
            return Ok(());
        }
    }
}

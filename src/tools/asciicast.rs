//! A stream as a file that asciinema plays: version 2 of its format, drawn by our own view.

use std::io::Write;

use anyhow::Result;
use ratatui::layout::Size;
use serde_json::json;

use crate::emulator::Terminal;
use crate::json::write_line;
use crate::session::recording::Source;

use crate::settings::Interface;
use crate::view::{Bar, Scene, Style, View};

/// Seconds within which changes make one frame.
const FRAME: f64 = 0.02;
/// Bare bytes that make a frame.
const GRAIN: usize = 64;

/// With room for a status line that may come.
fn window(terminal: &Terminal) -> Size {
    let screen = terminal.screen();
    Size::new(screen.cols() as u16, (screen.rows() + screen.footer_rows().max(1)) as u16)
}

pub fn write(mut terminal: Terminal, source: &mut Source, out: &mut dyn Write) -> Result<()> {
    let style = Style { theme: Interface::new(terminal.settings()).theme, ..Style::default() };
    let mut size = window(&terminal);
    let (mut view, mut bytes) = (View::new(size, style), b"\x1b[?7l".to_vec());
    write_line(&json!({"version": 2, "width": size.width, "height": size.height}), out)?;
    source.grain = GRAIN;

    let mut next = source.next()?;
    let mut time = 0f64;
    loop {
        time = next.as_ref().map_or(time, |moment| moment.time.max(time));
        while let Some(moment) = next.take_if(|moment| moment.time <= time + FRAME) {
            moment.stimulus.apply(&mut terminal, &mut drop);
            next = source.next()?;
        }
        if next.is_none() {
            terminal.flush(&mut drop);
        }
        if std::mem::replace(&mut size, window(&terminal)) != size {
            bytes.extend(view.cursor_shape_reset());
            view = View::new(size, style);
            write_line(&(time, "r", format!("{}x{}", size.width, size.height)), out)?;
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

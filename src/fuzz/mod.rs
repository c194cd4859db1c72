//! What must hold for any input to each of our parsers.
//!
//! `cargo fuzz` calls these functions through `fuzz/`, and the tests call them with seeded input. Each
//! panics at a fault.

mod models;
mod output;
#[cfg(test)]
mod tests;

use std::io::Cursor;

pub use models::models;

use crate::keyboard::{Decoder, Keymap, Typed};
use crate::link::{Size, Telnet};
use crate::model::{MODELS, Terminal};
use crate::settings::{Keyboard, Port};
use crate::tools::recording::Source;
use crate::tools::script::parse::parse;
use crate::tools::{self, Format, Layout};

/// Takes the first byte of `data`, as a choice among `options`.
fn pick<T: Copy>(data: &mut &[u8], options: &[T]) -> T {
    options[usize::from(data.split_off_first().copied().unwrap_or(0)) % options.len()]
}

/// The user's bytes give the same keys however they are cut, and nothing is left waiting for ever.
pub fn keys(mut data: &[u8]) {
    let (keyboard, model) =
        (pick(&mut data, &[Keyboard::Auto, Keyboard::Linux, Keyboard::Macos]), pick(&mut data, MODELS));
    let decode = |size| {
        let (mut decoder, mut typed) = (Decoder::new(keyboard), Vec::new());
        data.chunks(size).for_each(|read| decoder.feed(read, &mut typed));
        decoder.time_out(&mut typed);
        assert_eq!(decoder.waiting(), None);
        typed
    };
    let typed = decode(usize::MAX);
    assert!(typed == decode(1) && typed.len() <= data.len());
    for typed in typed {
        if let Typed::Press(press) = typed {
            output::check_text(press.label().as_bytes());
            assert!(Keymap::default().keys(press, model).len() <= 2);
        }
    }
}

/// A server's bytes give the same data and answers however they are cut, and what we send decodes to itself.
pub fn telnet(data: &[u8]) {
    let new = || Telnet::new("vi200", None, Size { cols: 80, rows: 24 });
    let decode = |data: &[u8], size| {
        let (mut telnet, mut plain) = (new(), Vec::new());
        for read in data.to_vec().chunks_mut(size) {
            let count = telnet.decode(read);
            plain.extend(&read[..count]);
        }
        (plain, telnet.unsent)
    };
    assert_eq!(decode(data, 1), decode(data, usize::MAX));
    let mut sender = new();
    sender.encode(data);
    assert_eq!(decode(&sender.unsent, usize::MAX), (data.to_vec(), Vec::new()));
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Tool {
    Render(Format),
    Trace(Layout),
    Detect,
}

const TOOLS: [Tool; 7] = [
    Tool::Render(Format::Text),
    Tool::Render(Format::Ansi),
    Tool::Render(Format::Json),
    Tool::Render(Format::Asciicast),
    Tool::Trace(Layout::Text),
    Tool::Trace(Layout::Json),
    Tool::Detect,
];

/// Any file is read or refused, and no tool passes on a control code from it.
pub fn recording(mut data: &[u8]) {
    let (model, encoding) = (pick(&mut data, MODELS), pick(&mut data, &models::ENCODINGS));
    let tool = pick(&mut data, &TOOLS);
    let mut source = match Source::new(Cursor::new(data.to_vec()), "file".into()) {
        Ok(source) => source,
        Err(error) => return output::check_text(format!("{error:#}").as_bytes()),
    };
    let (mut settings, mut out) = (model.settings(), Vec::new());
    settings.prefer("encoding", encoding);
    let recorded = source.header.iter().flat_map(|header| &header.settings);
    recorded.for_each(|(name, value)| _ = settings.choose(name, value));
    let terminal = Terminal::new(model, settings, Port::default());
    match tool {
        Tool::Render(format) => tools::render(terminal, &mut source, format, &mut out),
        Tool::Trace(layout) => tools::trace(terminal, &mut source, layout, &mut out),
        Tool::Detect => tools::detect(&mut source, &mut out),
    }
    .expect("memory to read and write");
    if tool == Tool::Render(Format::Ansi) { output::check_drawing(&out) } else { output::check_text(&out) }
}

/// Any text is a script or gets an error that is safe to print.
pub fn script(mut data: &[u8]) {
    let model = pick(&mut data, MODELS);
    for line in crate::text::decode(data).unwrap_or_default().lines() {
        if let Err(error) = parse(line, model, &Keymap::default()) {
            output::check_text(format!("{error:#}").as_bytes());
        }
    }
}

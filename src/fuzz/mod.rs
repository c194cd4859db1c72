//! What must hold for any input to each of our parsers.
//!
//! `fuzz/run` has libFuzzer call these functions, and the tests call them with seeded input. Each
//! panics at a fault.

mod entries;
mod models;
mod output;
#[cfg(test)]
mod tests;

use std::io::Cursor;

pub use entries::{described, entries};
pub use models::models;

use crate::emulator::{Model, Terminal};
use crate::keyboard::{Decoder, Keymap, Typed};
use crate::link::{Telnet, WindowSize};
use crate::script::Surroundings;
use crate::script::parse::parse;
use crate::session::recording::Source;
use crate::settings::{Keyboard, Port};
use crate::tools::{self, Format, TraceFormat};

/// Panics at a fault.
pub type Check = fn(&[u8]);

/// Each check, by the name that `fuzz/run` takes.
pub const TARGETS: &[(&str, Check)] = &[
    ("models", models),
    ("keys", keys),
    ("telnet", telnet),
    ("recording", recording),
    ("script", script),
    ("entries", entries),
    ("described", described),
];

/// Takes the first byte of `data`, as a choice among `options`.
fn pick<T: Clone>(data: &mut &[u8], options: &[T]) -> T {
    options[usize::from(data.split_off_first().copied().unwrap_or(0)) % options.len()].clone()
}

fn pick_model(data: &mut &[u8]) -> Model {
    pick(data, &crate::terminals::models().collect::<Vec<_>>())
}

/// The user's bytes give the same keys however they are cut, and nothing is left waiting for ever.
pub fn keys(mut data: &[u8]) {
    let (keyboard, model) =
        (pick(&mut data, &[Keyboard::Auto, Keyboard::Linux, Keyboard::Macos]), pick_model(&mut data));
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
            assert!(Keymap::default().keys(press, &model).len() <= 2);
        }
    }
}

/// A server's bytes give the same data and answers however they are cut, and what we send decodes to itself.
pub fn telnet(data: &[u8]) {
    let new = || Telnet::new("vi200", None, WindowSize { cols: 80, rows: 24 });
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
    Trace(TraceFormat),
    Detect,
}

const TOOLS: [Tool; 7] = [
    Tool::Render(Format::Text),
    Tool::Render(Format::Ansi),
    Tool::Render(Format::Json),
    Tool::Render(Format::Asciicast),
    Tool::Trace(TraceFormat::Text),
    Tool::Trace(TraceFormat::Json),
    Tool::Detect,
];

/// Any file is read or refused, and no tool passes on a control code from it.
pub fn recording(mut data: &[u8]) {
    let (model, encoding) = (pick_model(&mut data), pick(&mut data, &models::ENCODINGS));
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
    let surroundings = Surroundings {
        model: pick_model(&mut data),
        keymap: Keymap::default(),
        picture: tools::picture,
        is_live_command: crate::live::is_command,
    };
    for line in crate::text::decode(data).unwrap_or_default().lines() {
        if let Err(error) = parse(line, &surroundings) {
            output::check_text(format!("{error:#}").as_bytes());
        }
    }
}

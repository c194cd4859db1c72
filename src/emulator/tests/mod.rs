//! What every terminal does for the session around it, which the library's public surface cannot show.

mod flow;
mod keys;
mod printer;
mod set_up;
mod trace;
mod waiting;

use super::{Cap, Event, Key, Sink, Terminal};
use crate::testing::{set, terminal};

/// Powers up `"MODEL SETTING=VALUE..."` and feeds it `bytes`.
pub(super) fn on(model: &str, bytes: impl AsRef<[u8]>) -> Terminal {
    let mut words = model.split(' ');
    let mut terminal = terminal(words.next().expect("a model"));
    for (name, value) in words.filter_map(|word| word.split_once('=')) {
        set(&mut terminal, name, value);
    }
    terminal.feed(bytes.as_ref(), &mut drop);
    terminal
}

fn events(act: impl FnOnce(Sink)) -> Vec<Event> {
    let mut events = Vec::new();
    act(&mut |event| events.push(event));
    events
}

pub(super) fn feed(terminal: &mut Terminal, bytes: impl AsRef<[u8]>) -> Vec<Event> {
    events(|sink| terminal.feed(bytes.as_ref(), sink))
}

fn press(terminal: &mut Terminal, cap: Cap) -> Vec<Event> {
    events(|sink| terminal.press(Key::Plain(cap), sink))
}

/// The rows up to the last that holds anything, with `|` between them.
pub(super) fn text(terminal: &Terminal) -> String {
    terminal.screen().all_text().trim_end().replace('\n', "|")
}

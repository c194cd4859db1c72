//! The reader of terminfo and termcap files, and the decoder that is built from an entry.

use super::{models, output};
use crate::emulator::Terminal;
use crate::settings::Port;
use crate::terminals::terminfo::database;
use crate::terminals::terminfo::file::EntryFile;

/// Any file gives models or errors that are safe to print, and a recording can carry each model.
pub fn entries(data: &[u8]) {
    let complain = |error: anyhow::Error| output::check_text(format!("{error:#}").as_bytes());
    let Ok(file) = EntryFile::new("file".into(), data).map_err(complain) else { return };
    for model in file.names().iter().take(4).filter_map(|name| file.model(name)?.map_err(complain).ok()) {
        output::check_text(format!("{} {}", model.name(), model.about()).as_bytes());
        let carried = database::from_carried(model.terminfo()).expect("the source of a sound entry");
        assert_eq!((carried.name(), carried.size()), (model.name(), model.size()));
    }
}

/// An entry, a NUL, and then the host's bytes. The screen stays sound, however they are cut.
pub fn described(data: &[u8]) {
    let (source, host) = data.split_at(data.iter().position(|&byte| byte == 0).unwrap_or(data.len()));
    let Ok(file) = EntryFile::new("file".into(), source) else { return };
    let Some(Ok(model)) = file.names().first().and_then(|name| file.model(name)) else { return };
    let shown = |size| {
        let mut terminal = Terminal::new(model.clone(), model.settings(), Port::default());
        host.chunks(size).for_each(|part| terminal.feed(part, &mut drop));
        models::check(terminal.screen());
        (terminal.screen().all_text(), terminal.screen().cursor)
    };
    assert_eq!(shown(1), shown(usize::MAX));
}

//! A form's fields, as `fields` lists them.

use serde::Serialize;

use crate::screen::{Cell, Screen, Seen, Stretch};

#[derive(Debug, Serialize)]
pub struct Field {
    row: usize,
    col: usize,
    len: usize,
    /// The protected text before it on its row.
    label: String,
    text: String,
}

/// The runs of unprotected cells on display. A screen with nothing protected is no form.
pub fn fields(screen: &Screen) -> Vec<Field> {
    let page = screen.lines(screen.window());
    if screen.find(page.clone(), Cell::is_protected).is_none() {
        return Vec::new();
    }
    let text = |span: Stretch| {
        let seen = screen
            .pieces(span)
            .flat_map(|(row, cols)| screen.seen(row - screen.window().start).take(cols.end).skip(cols.start));
        Seen::text(seen)
    };
    let (mut fields, mut from) = (Vec::new(), page.start);
    while let Some(start) = screen.find(from..page.end, Cell::is_unprotected) {
        let end = screen.field_end(start..page.end);
        let end = screen.marks(start + 1..end).next().map_or(end, |(mark, _)| mark);
        let (at, label) =
            (screen.pos(start - page.start), text(from.max(start - start % screen.cols())..start));
        fields.push(Field {
            row: at.row,
            col: at.col,
            len: end - start,
            label: label.trim_start().to_owned(),
            text: text(start..end),
        });
        from = end;
    }
    fields
}

//! What a frame does not tell: the shape of the cursor, and the height of a line.

use super::relatives::{TVI950, WY60};
use crate::emulator::{Blueprint, Model, Terminal};
use crate::screen::{CursorShape, LineSize};
use crate::settings::Port;

fn on(blueprint: Blueprint, bytes: &str) -> Terminal {
    let model = Model::new(blueprint);
    let mut terminal = Terminal::new(model.clone(), model.settings(), Port::default());
    terminal.feed(bytes.as_bytes(), &mut drop);
    terminal
}

#[test]
fn each_cursor_style_has_its_shape() {
    use CursorShape::*;
    for (code, shape) in [(2, SteadyBlock), (3, BlinkingUnderline), (4, SteadyUnderline), (5, BlinkingBlock)]
    {
        assert_eq!(on(WY60, &format!("\x1b`{code}\x1b`0\x1b`1")).screen().look.cursor, Some(shape));
        assert_eq!(on(TVI950, &format!("\x1b.{code}")).screen().look.cursor, Some(shape));
    }
    assert_eq!(on(TVI950, "\x1b.4\x1b.1").screen().look.cursor, Some(BlinkingBlock));
}

#[test]
fn a_double_height_line_is_drawn_at_either_width() {
    use LineSize::*;
    for (code, size, drawn) in
        [('B', DoubleTop, "ab"), ('C', DoubleBottom, "ab"), ('D', DoubleTop, "a "), ('E', DoubleBottom, "a ")]
    {
        let terminal = on(WY60, &format!("ab\x1bG{code}"));
        let start: String = terminal.screen().drawn(0).take(2).filter_map(|seen| seen.glyph).collect();
        assert_eq!((terminal.screen().row(0).size, start.as_str()), (size, drawn));
    }
}

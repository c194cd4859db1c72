//! What an upload leaves in the host's shell, which reads the rest when the receiver dies.
//!
//! Ctrl-U erases only what the tty driver still holds. Ctrl-C makes a shell forget all and prompt again, but
//! would end a host that is no interactive shell. So it is typed only where a prompt was seen.

use crate::screen::Screen;

const PROMPT_ENDS: [&str; 4] = ["$ ", "# ", "% ", "> "];
/// The command's row, and those that a receiver's greeting takes.
const ROWS_BACK: usize = 3;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Litter {
    None,
    /// The receiver was started at a prompt.
    Possible,
    /// It has also failed within a file.
    Likely,
}

impl Litter {
    /// Judges by the screen at the start of an upload.
    pub fn risk(screen: &Screen) -> Self {
        let row = screen.cursor_near_display().row;
        let mut lines = (row.saturating_sub(ROWS_BACK)..=row).map(|row| screen.text(row) + " ");
        let has_prompt = lines.any(|line| PROMPT_ENDS.iter().any(|end| line.contains(end)));
        if has_prompt { Self::Possible } else { Self::None }
    }
}

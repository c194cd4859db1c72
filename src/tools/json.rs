//! JSON that is safe to print.

use std::io::{self, Write};

/// Writes `value` on a line. serde escapes the C0 controls, but not DEL and the C1 controls.
pub fn write_line(value: &impl serde::Serialize, out: &mut dyn Write) -> io::Result<()> {
    let text = serde_json::to_string(value)?;
    let mut safe = String::with_capacity(text.len() + 1);
    for letter in text.chars() {
        if letter.is_control() {
            safe.push_str(&format!("\\u{:04x}", u32::from(letter)))
        } else {
            safe.push(letter)
        }
    }
    out.write_all((safe + "\n").as_bytes())
}

//! JSON that is safe to print.

use std::io::{self, Write};

use serde::{Deserialize, Deserializer, Serializer};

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

/// Writes bytes as a string with one code point for each.
pub fn as_code_points<S: Serializer>(bytes: &[u8], serializer: S) -> Result<S::Ok, S::Error> {
    serializer.serialize_str(&bytes.iter().copied().map(char::from).collect::<String>())
}

pub fn from_code_points<'a, D: Deserializer<'a>>(deserializer: D) -> Result<Vec<u8>, D::Error> {
    String::deserialize(deserializer)?
        .chars()
        .map(|point| u8::try_from(point).map_err(serde::de::Error::custom))
        .collect()
}

//! A command's arguments for a reader who knows no Rust, from what `Debug` makes of them.

use crate::ascii::escape;

/// What opens a group, what is written for that, and what is written for its end.
const OPENINGS: [(&str, &str, &str); 7] = [
    ("Some(", "", ""),
    ("Attrs(0x0", "None", ""),
    ("Attrs(", "", ""),
    ("Pos { ", "(", ")"),
    ("Point { ", "(", ")"),
    (" { ", "(", ")"),
    ("(", "(", ")"),
];

/// Drops the names of wrapping types, and writes a list of bytes as a quoted text.
pub fn plain(mut debug: &str) -> String {
    let (mut plain, mut endings) = (String::new(), Vec::new());
    while let Some(letter) = debug.chars().next() {
        let opening = OPENINGS.iter().find(|(opening, ..)| debug.starts_with(opening));
        debug = if let Some((opening, written, ending)) = opening {
            plain.push_str(written);
            endings.push(*ending);
            &debug[opening.len()..]
        } else if let Some(rest) = debug.strip_prefix(')').or(debug.strip_prefix(" }")) {
            plain.extend(endings.pop());
            rest
        } else if let Some((bytes, rest)) = byte_list(debug) {
            plain.extend(["\"", &escape(&bytes), "\""]);
            rest
        } else {
            plain.push(letter);
            &debug[letter.len_utf8()..]
        };
    }
    plain
}

/// The list of bytes that `debug` starts with, and what follows it.
fn byte_list(debug: &str) -> Option<(Vec<u8>, &str)> {
    let (list, rest) = debug.strip_prefix('[')?.split_once(']')?;
    Some((list.split(", ").map(|number| number.parse().ok()).collect::<Option<_>>()?, rest))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn wrappers_are_dropped_and_bytes_become_text() {
        for (debug, expected) in [
            ("Some(3), None", "3, None"),
            ("Attrs(BOLD | DIM), Attrs(0x0)", "BOLD | DIM, None"),
            ("Some(Pos { row: 1, col: 2 })", "(row: 1, col: 2)"),
            ("Line { to: Point { x: 1, y: 2 } }", "Line(to: (x: 1, y: 2))"),
            ("F(1), [104, 105], 'é'", "F(1), \"hi\", 'é'"),
            ("[1, 256]", "[1, 256]"),
        ] {
            assert_eq!(plain(debug), expected);
        }
    }
}

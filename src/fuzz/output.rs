//! What may reach the user's terminal.

fn text(bytes: &[u8]) -> &str {
    str::from_utf8(bytes).expect("UTF-8")
}

/// Lines of text, with no control code and nothing that reorders them.
pub fn check_text(bytes: &[u8]) {
    let forbidden = |glyph: char| {
        glyph.is_control() || matches!(glyph, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
    };
    assert!(!text(bytes).split('\n').any(|line| line.contains(forbidden)), "{:?}", text(bytes));
}

/// Text, and the sequences with which the view moves, erases, scrolls and sets attributes and the cursor.
pub fn check_drawing(bytes: &[u8]) {
    for (n, part) in text(bytes).split("\x1b[").enumerate() {
        let last = part.trim_start_matches(|sign: char| sign.is_ascii_digit() || sign == ';');
        let known = || ["?25h", "?25l", " q"].iter().any(|end| last.starts_with(end));
        assert!(
            n == 0 || last.starts_with(['A', 'B', 'C', 'D', 'H', 'J', 'K', 'L', 'M', 'm', 'r']) || known(),
            "{part:?}"
        );
        check_text(part.replace(['\r', '\x08'], "").as_bytes());
    }
}

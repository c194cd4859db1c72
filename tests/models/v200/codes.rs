//! Appendix I and 4.12: each command's code in the ESC modes, and in the Hazeltine's.

const COMMANDS: &[(&str, char, char)] = &[
    ("home", 'H', '\x12'),
    ("up", 'A', '\x0c'),
    ("down", 'B', '\x0b'),
    ("right", 'C', 'C'),
    ("left", 'D', 'D'),
    ("up-scroll", 'I', 'I'),
    ("back-tab", 'z', '\x14'),
    ("set-tab", '1', '1'),
    ("clear-tab", '2', '2'),
    ("clear-tabs", 'g', 'g'),
    ("fg", '3', '\x1f'),
    ("bg", '4', '\x19'),
    ("erase-field", 'f', 'f'),
    ("erase-eol", 'K', 'K'),
    ("erase-eop", 'J', 'J'),
    ("erase-page", 'w', '\x1d'),
    ("clear-line", 't', 't'),
    ("clear-page", 'v', '\x1c'),
    ("clear-eop-bg", 'u', '\x17'),
    ("clear-eol", 'x', '\x0f'),
    ("clear-eop", 'y', '\x18'),
    ("insert-line", 'L', '\x1a'),
    ("delete-line", 'M', '\x13'),
    ("delete-char", 'O', 'O'),
    ("insert", 'i', 'i'),
    ("insert-off", 'j', 'j'),
    ("blink", 's', 's'),
    ("blink-off", 'k', 'k'),
    ("security", 'a', 'a'),
    ("security-off", 'b', 'b'),
    ("hold", '[', '['),
    ("hold-off", '\\', '\\'),
    ("lock", 'h', '\x15'),
    ("unlock", 'l', '\x06'),
    ("status", 'e', '-'),
    ("where", 'r', '\x05'),
    ("id", 'Z', 'Z'),
    ("graphics", 'F', 'F'),
    ("graphics-off", 'G', 'G'),
    ("print", ']', '\x1e'),
    ("copy", '^', '/'),
    ("copy-off", '_', '?'),
    ("transparent", 'W', '5'),
    ("transparent-off", 'X', '?'),
    ("slow", 'c', 'c'),
    ("slow-off", 'd', 'd'),
    ("pad", '=', '='),
    ("pad-off", '>', '>'),
    ("block", 'm', '#'),
    ("block-off", 'n', '$'),
    ("lock-block", ';', ';'),
    ("unlock-block", ':', ':'),
    ("line", 'o', '.'),
    ("page", '9', '('),
    ("batch", '8', '%'),
    ("protect", '6', '+'),
    ("protect-off", '7', '*'),
    ("auto-tab", 'q', '8'),
    ("auto-tab-off", 'S', '9'),
    ("start", 'N', 'N'),
    ("separator", '.', '7'),
    ("eol1", 'U', '4'),
    ("eol2", 'V', '6'),
    ("eom1", ',', '3'),
    ("eom2", '0', '0'),
    ("transmit", '5', '\x0e'),
    ("program", '@', '@'),
    ("end", '|', '|'),
    ("call", '`', '`'),
    ("to-screen", '}', '}'),
    ("to-host", '{', '{'),
    ("reset-keys", 'E', 'E'),
];

/// The bytes of `script` in the mode of `model`.
pub fn codes(model: &str, script: &str) -> String {
    let parts = script.split(['<', '>']).enumerate();
    parts.map(|(n, part)| if n % 2 == 0 { part.to_owned() } else { command(model, part) }).collect()
}

fn command(model: &str, name: &str) -> String {
    let (hazeltine, adm3a) = (model.starts_with("hz1500"), model.starts_with("adm3a"));
    if let Some((row, col)) = name.split_once(',') {
        let [row, col] = [row, col].map(|number| number.parse::<u8>().expect("a coordinate"));
        return String::from_iter(if hazeltine {
            [b'~', 0x11, col, row].map(char::from)
        } else {
            [0x1b, if adm3a { b'=' } else { b'Y' }, b' ' + row, b' ' + col].map(char::from)
        });
    }
    let &(_, after_escape, after_tilde) = COMMANDS.iter().find(|known| known.0 == name).expect("a command");
    match name {
        _ if hazeltine => format!("~{after_tilde}"),
        "pad" if adm3a => "\x1b<".to_owned(),
        _ => format!("\x1b{after_escape}"),
    }
}

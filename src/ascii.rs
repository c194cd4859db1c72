//! The ASCII control codes by name, and a readable spelling for any run of bytes.

macro_rules! control_codes {
    ($($name:ident)*) => {
        #[allow(clippy::upper_case_acronyms)]
        enum Order { $($name),* }
        $(#[allow(dead_code)] pub const $name: u8 = Order::$name as u8;)*
        const NAMES: &[&str] = &[$(stringify!($name)),*];
    };
}

control_codes! {
    NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI
    DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US
}

pub const DEL: u8 = 0x7f;
pub const XON: u8 = DC1;
pub const XOFF: u8 = DC3;

/// The byte without bit 7, which these terminals took for parity.
pub const fn strip(byte: u8) -> u8 {
    byte & DEL
}

/// Spells bytes as the manuals do: `ESC Y SP !`.
pub fn spell(bytes: &[u8]) -> String {
    let word = |&byte: &u8| match byte {
        NUL..=US => NAMES[usize::from(byte)].to_owned(),
        b' ' => "SP".to_owned(),
        b'!'..=b'~' => char::from(byte).to_string(),
        DEL => "DEL".to_owned(),
        _ => format!("0x{byte:02X}"),
    };
    bytes.iter().map(word).collect::<Vec<_>>().join(" ")
}

/// The control code that `name` spells, in either letter case.
pub fn named(name: &str) -> Option<u8> {
    (NUL..=US).chain([DEL]).find(|&code| spell(&[code]).eq_ignore_ascii_case(name))
}

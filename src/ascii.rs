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

/// The bytes that pairs of hexadecimal digits stand for. Control codes between them are passed over.
pub fn unhex(digits: &[u8]) -> Option<Vec<u8>> {
    let digits =
        digits.iter().filter(|code| !code.is_ascii_control()).map(|&code| char::from(code).to_digit(16));
    let digits: Vec<_> = digits.collect::<Option<_>>()?;
    let (pairs, rest) = digits.as_chunks();
    rest.is_empty().then(|| pairs.iter().map(|[high, low]| (high * 16 + low) as u8).collect())
}

/// The control code that `name` spells, in either letter case.
pub fn named(name: &str) -> Option<u8> {
    (NUL..=b' ').chain([DEL]).find(|&code| spell(&[code]).eq_ignore_ascii_case(name))
}

/// Reads the escapes `\r`, `\n`, `\t`, `\e`, `\xHH`, `\"` and `\\`. Any other backslash stands for itself.
pub fn unescape(text: &str) -> anyhow::Result<String> {
    let (mut plain, mut letters) = (String::new(), text.chars().peekable());
    while let Some(letter) = letters.next() {
        plain.push(match letters.next_if(|next| letter == '\\' && "rntex\"\\".contains(*next)) {
            None => letter,
            Some('r') => '\r',
            Some('n') => '\n',
            Some('t') => '\t',
            Some('e') => ESC.into(),
            Some('x') => {
                let digits: Option<Vec<_>> = (0..2).map(|_| letters.next()?.to_digit(16)).collect();
                let code = digits.and_then(|digits| char::from_u32(digits[0] * 16 + digits[1]));
                code.ok_or_else(|| anyhow::anyhow!("\\x needs two hex digits after it"))?
            }
            Some(quoted) => quoted,
        });
    }
    Ok(plain)
}

/// Writes bytes in printable ASCII, as [`unescape`] reads them.
pub fn escape(bytes: &[u8]) -> String {
    let written = |&byte: &u8| match byte {
        ESC => "\\e".to_owned(),
        b'\'' | b'"' => char::from(byte).to_string(),
        _ => byte.escape_ascii().to_string(),
    };
    bytes.iter().map(written).collect()
}

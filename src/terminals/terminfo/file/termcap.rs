//! What termcap says in another way than terminfo does: termcap(5).

use super::informix;
use crate::terminals::terminfo::entry::{Capability, Entry, SITE_PREFIX, Termcap, read_field, read_termcap};

/// Each of these operators can triple the length of the translation.
const MOST_OPERATORS: usize = 6;

/// Xenix's line drawing characters, and the names that `acsc` gives them.
const XENIX_GLYPHS: [(&str, u8); 11] = [
    ("G4", b'j'),
    ("G1", b'k'),
    ("G2", b'l'),
    ("G3", b'm'),
    ("GC", b'n'),
    ("GH", b'q'),
    ("GR", b't'),
    ("GL", b'u'),
    ("GU", b'v'),
    ("GD", b'w'),
    ("GV", b'x'),
];
/// The commands that `ko` may list, and the key that then sends each.
const OTHER_KEYS: [(&str, &str); 18] = [
    ("al", "kA"),
    ("bt", "kB"),
    ("cd", "kS"),
    ("ce", "kE"),
    ("cl", "kC"),
    ("ct", "ka"),
    ("dc", "kD"),
    ("dl", "kL"),
    ("do", "kd"),
    ("ei", "kM"),
    ("ho", "kh"),
    ("ic", "kI"),
    ("im", "#3"),
    ("le", "kl"),
    ("nd", "kr"),
    ("nl", "@8"),
    ("st", "kT"),
    ("up", "ku"),
];

pub fn capability(field: &[u8]) -> Option<Capability> {
    // A name has two characters, and they may be any: `#4` and `@7` are keys.
    let (code, rest) = field.split_at_checked(2)?;
    let code = std::str::from_utf8(code).ok()?;
    // Xenix and Informix have their own names for the way into line drawing and out.
    let code = match code {
        "GS" | "gs" => "as",
        "GE" | "ge" => "ae",
        _ => code,
    };
    let Termcap { flag, number, string } = Termcap::names(code);
    let named = |name: Option<&str>| name.map_or_else(|| format!("{SITE_PREFIX}{code}"), str::to_owned);
    match rest {
        [b'=', ..] if code == "tc" => read_field(&[b"use", rest].concat()),
        [b'=', value @ ..] => {
            Some(Capability::String { name: named(string), value: translate(code, value)? })
        }
        [b'#', ..] => match read_field(&[b"x", rest].concat())? {
            Capability::Numeric { value, .. } => Some(Capability::Numeric { name: named(number), value }),
            _ => None,
        },
        [b'@'] => Some(Capability::Cancel { name: named(string.or(number).or(flag)) }),
        _ if rest.trim_ascii().is_empty() => Some(Capability::Boolean { name: named(flag) }),
        // Some sites have longer names, which no program of termcap's can ask for.
        _ => Some(Capability::Cancel { name: named(None) }),
    }
}

/// The string as terminfo has it, with its padding at the end.
fn translate(code: &str, value: &[u8]) -> Option<Vec<u8>> {
    const PARAMETERS: [&str; 21] = [
        "cm", "CM", "ch", "cv", "cs", "ts", "ec", "rp", "AL", "DL", "DC", "IC", "UP", "DO", "LE", "RI", "SF",
        "SR", "AF", "AB", "wi",
    ];
    let is_sent = !code.starts_with(['k', 'K', 'F', 'l', 'G']) && !matches!(code, "ac" | "gb")
        || matches!(code, "le" | "ll" | "ks" | "ke");
    let padded = is_sent && value.first().is_some_and(u8::is_ascii_digit);
    let length = value.iter().take_while(|byte| padded && b"0123456789.*".contains(byte)).count();
    let (padding, value) = value.split_at(length);
    let operators = value.windows(2).filter(|pair| pair[0] == b'%' && b"B6D8>a".contains(&pair[1])).count();
    let mut source = Vec::new();
    let mut escape = None;
    for &byte in value {
        // The parser would take these for the end of the field, or drop them.
        match (escape.take(), byte) {
            (None, b'^' | b'\\') => escape = Some(byte),
            (Some(b'^'), b'^' | b'\\') => source.extend(format!("\\{:03o}", byte ^ b'@').bytes()),
            (None | Some(b'\\'), b' ') => source.extend(b"\\040"),
            (None, b'%') if !PARAMETERS.contains(&code) => source.extend(b"\\045"),
            (lead, _) => source.extend(lead.into_iter().chain([byte])),
        }
    }
    source.extend(escape);
    if operators > MOST_OPERATORS || value.len() > 1024 {
        return None;
    }
    let value = read_termcap(&source)?;
    Some(if padded { [&value, &b"$<"[..], padding, b">"].concat() } else { value })
}

/// What an entry need not say, and what it says with capabilities that terminfo has dropped.
pub fn add_defaults(entry: &mut Entry) {
    informix::translate(entry);
    let flag = |code| Termcap::names(code).flag.is_some_and(|name| entry.flag(name));
    let string = |code| entry.written(Termcap::names(code).string?).map(<[u8]>::to_vec);
    let down = string("nl").unwrap_or_else(|| b"\n".into());
    let glyphs = XENIX_GLYPHS.into_iter().filter_map(|(code, name)| match string(code)?[..] {
        [glyph] => Some([name, glyph]),
        _ => None,
    });
    let glyphs: Vec<_> = glyphs.flatten().collect();
    let listed = string("ko").unwrap_or_default();
    let is_listed = |code: &str| listed.split(|&byte| byte == b',').any(|name| name == code.as_bytes());
    let keys = OTHER_KEYS.map(|(code, key)| (key, string(code).filter(|_| is_listed(code))));
    let defaults = [
        ("ac", Some(glyphs).filter(|glyphs| !glyphs.is_empty())),
        ("le", string("bc").or_else(|| flag("bs").then(|| b"\x08".into()))),
        ("cr", (!flag("nc")).then(|| b"\r".into())),
        ("do", Some(down.clone())),
        ("sf", (!flag("ns")).then_some(down)),
        ("ta", flag("pt").then(|| b"\t".into())),
        ("bl", Some(b"\x07".into())),
    ];
    for (code, value) in defaults.into_iter().chain(keys) {
        if let (Some(name), Some(value)) = (Termcap::names(code).string, value) {
            entry.set_default(name, value);
        }
    }
}

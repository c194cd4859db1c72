//! The PC's keyboard. Function keys go on from 13 with Shift, from 25 with Ctrl and from 37 with both.

use super::command::Dialect;
use crate::ascii::{DEL, ESC};
use crate::emulator::{Cap, Key, KeyInfo};

const BEGIN: Cap = Cap::Named("beg");
/// What follows `ESC [` for each of SCO's function keys, and `ESC O` for each of AT&T's.
const SCO: &[u8] = br"MNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz@[\]^_`{";
const AT386: &[u8] = b"PQRSTUVWXYZApqrstuvwxyza";
const BBS: [&str; 12] =
    ["OP", "OQ", "OR", "OS", "[15~", "[17~", "[18~", "[19~", "[20~", "[21~", "[23~", "[24~"];

/// The other keys: the number by which `ESC Q` defines each, and what follows `ESC [` in each dialect.
const NAMED: [(Cap, &str, u8, [u8; 3]); 10] = [
    (Cap::Home, "Home", 49, *b"HHH"),
    (Cap::Up, "cursor up", 50, *b"AAA"),
    (Cap::PreviousPage, "Page Up", 51, *b"IVV"),
    (Cap::Left, "cursor left", 53, *b"DDD"),
    (BEGIN, "the keypad's 5, without Num Lock", 54, *b"EGE"),
    (Cap::Right, "cursor right", 55, *b"CCC"),
    (Cap::End, "End", 57, *b"FYK"),
    (Cap::Down, "cursor down", 58, *b"BBB"),
    (Cap::NextPage, "Page Down", 59, *b"GUU"),
    (Cap::InsertChar, "Insert", 60, *b"L@@"),
];
const END_INSERT: Cap = Cap::Named("eic");

pub fn list(dialect: Dialect) -> Vec<KeyInfo> {
    let count = [SCO.len(), AT386.len(), BBS.len()][dialect as usize];
    let about = ["function key", "with Shift", "with Ctrl", "with Ctrl and Shift"];
    let mut keys: Vec<_> =
        (1..).zip(0..count).map(|(number, n)| KeyInfo::plain(Cap::F(number), about[n / 12])).collect();
    keys.extend(NAMED.map(|(cap, about, ..)| KeyInfo::plain(cap, about)));
    keys.extend([KeyInfo::plain(Cap::DeleteChar, "Delete"), KeyInfo::plain(Cap::BackTab, "shifted Tab")]);
    keys.extend((dialect == Dialect::At386).then_some(KeyInfo::plain(END_INSERT, "end insert mode")));
    keys
}

pub fn rebind(modern: Key) -> Key {
    match modern {
        Key::Shifted(Cap::F(number @ 1..=12)) => Key::Plain(Cap::F(number + 12)),
        key => key,
    }
}

/// The number by which the host defines `key`.
pub fn number(key: Key) -> Option<u8> {
    match key {
        Key::Plain(Cap::F(number)) => Some(number),
        _ => NAMED.iter().find(|named| Key::Plain(named.0) == key).map(|named| named.2),
    }
}

/// What `cap` sends until the host defines it.
pub fn codes(cap: Cap, dialect: Dialect) -> Option<Vec<u8>> {
    let place = |number| usize::from(number).checked_sub(1);
    Some(match (cap, dialect) {
        (Cap::F(number), Dialect::Sco) => vec![ESC, b'[', *SCO.get(place(number)?)?],
        (Cap::F(number), Dialect::At386) => vec![ESC, b'O', *AT386.get(place(number)?)?],
        (Cap::F(number), Dialect::Bbs) => [&[ESC], BBS.get(place(number)?)?.as_bytes()].concat(),
        (Cap::DeleteChar, Dialect::At386) => b"\x1b[P".into(),
        (Cap::DeleteChar, _) => vec![DEL],
        (Cap::BackTab, Dialect::At386) => b"\x1d".into(),
        (Cap::BackTab, _) => b"\x1b[Z".into(),
        (END_INSERT, _) => b"\x1b0".into(),
        _ => vec![ESC, b'[', NAMED.iter().find(|named| named.0 == cap)?.3[dialect as usize]],
    })
}

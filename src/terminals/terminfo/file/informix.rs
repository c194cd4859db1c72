//! What Informix adds to termcap, by the appendix "Modifying termcap and terminfo" of its 4GL Reference Manual.

use crate::terminals::terminfo::entry::{Capability, Entry, SITE_PREFIX, Termcap};

/// What `acsc` calls each character of `gb`.
const BOX: &[u8] = b"lmkjqx";
const EDITING_KEYS: [(&str, &str); 4] = [("ki", "kil1"), ("kj", "kdl1"), ("kf", "knp"), ("kg", "kpp")];
/// What F1 sends on a VT100, and on a Wyse or a TeleVideo.
const FIRST_KEYS: [&[u8]; 2] = [b"\x1bOP", b"\x01@\r"];

/// The name in `entry` of one of termcap's strings.
fn name(code: &str) -> String {
    Termcap::names(code).string.map_or_else(|| format!("{SITE_PREFIX}{code}"), str::to_owned)
}

fn string(entry: &Entry, code: &str) -> Option<Vec<u8>> {
    let name = name(code);
    let extended = || entry.extended().find(|(own, _)| *own == name).map(|(_, bytes)| bytes);
    entry.string(&name).or_else(extended).map(<[u8]>::to_vec)
}

pub fn translate(entry: &mut Entry) {
    if let Some(codes) = string(entry, "gb") {
        entry.set_default("acsc", BOX.iter().zip(codes).flat_map(|(&name, code)| [name, code]).collect());
    }
    let is_informix = ["gb", "ZA", "kj", "kf", "kg"].into_iter().any(|code| string(entry, code).is_some());
    if string(entry, "k0").is_some_and(|codes| is_informix || FIRST_KEYS.contains(&&codes[..])) {
        count_keys_from_zero(entry, is_informix);
    }
    for (code, name) in EDITING_KEYS.into_iter().filter(|_| is_informix) {
        string(entry, code).into_iter().for_each(|codes| entry.set_default(name, codes));
    }
}

/// `k0` is F1. Informix goes on after `k9` with `kA` to `kZ`, which to termcap are editing keys.
fn count_keys_from_zero(entry: &mut Entry, has_letters: bool) {
    let codes = ('0'..='9').chain(('A'..='Z').filter(|_| has_letters)).map(|sign| format!("k{sign}"));
    let keys: Vec<_> = codes
        .zip(1..)
        .filter_map(|(code, number)| Some((name(&code), number, string(entry, &code)?)))
        .collect();
    keys.iter().for_each(|(name, ..)| entry.remove(name));
    for (_, number, value) in keys {
        entry.apply(Capability::String { name: format!("kf{number}"), value });
    }
}

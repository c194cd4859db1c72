//! The keys of an entry's `k` capabilities.

use super::entry::Entry;
use super::padding::sent;
use crate::ascii::{CR, SOH};
use crate::emulator::{Cap, Key, KeyInfo};
use crate::text::intern;

/// The capabilities that mean the same as a key of our own terminals, and those of their shifted keys.
const KNOWN: &[(Cap, &str, &str)] = &[
    (Cap::Up, "kcuu1", "kUP"),
    (Cap::Down, "kcud1", "kDN"),
    (Cap::Left, "kcub1", "kLFT"),
    (Cap::Right, "kcuf1", "kRIT"),
    (Cap::Home, "khome", "kHOM"),
    (Cap::End, "kend", "kEND"),
    (Cap::Backspace, "kbs", ""),
    (Cap::BackTab, "kcbt", ""),
    (Cap::Enter, "kent", ""),
    (Cap::InsertChar, "kich1", "kIC"),
    (Cap::DeleteChar, "kdch1", "kDC"),
    (Cap::InsertLine, "kil1", ""),
    (Cap::DeleteLine, "kdl1", "kDL"),
    (Cap::EraseLine, "kel", "kEOL"),
    (Cap::ErasePage, "ked", ""),
    (Cap::ClearPage, "kclr", ""),
    (Cap::SetTab, "khts", ""),
    (Cap::ClearTab, "kctab", ""),
    (Cap::NextPage, "knp", "kNXT"),
    (Cap::PreviousPage, "kpp", "kPRV"),
    (Cap::ScrollUp, "kind", ""),
    (Cap::ScrollDown, "kri", ""),
    (Cap::Print, "kprt", "kPRT"),
    (Cap::Copy, "kcpy", "kCPY"),
    (Cap::Replace, "krpl", "kRPL"),
];

/// On a terminal whose entry names no such key, it most likely sends what moves the cursor that way.
const MOVING: [(Cap, &str); 5] =
    [(Cap::Up, "cuu1"), (Cap::Down, "cud1"), (Cap::Left, "cub1"), (Cap::Right, "cuf1"), (Cap::Home, "home")];

fn key(short: &'static str, long: &str) -> Key {
    let plain = KNOWN.iter().find(|known| known.1 == short).map(|known| Key::Plain(known.0));
    let shifted = || KNOWN.iter().find(|known| known.2 == short).map(|known| Key::Shifted(known.0));
    let numbered = || short.strip_prefix("kf")?.parse().ok().map(|number| Key::Plain(Cap::F(number)));
    let named = || Key::Plain(Cap::Named(intern(&long.trim_start_matches("key_").replace('_', "-"))));
    plain.or_else(shifted).or_else(numbered).unwrap_or_else(named)
}

/// The function keys of a Wyse or a TeleVideo send a capital, and with Shift its small letter.
fn shifts_as_a_wyse(entry: &Entry) -> bool {
    entry.plain("kf1").is_some_and(|codes| codes == [SOH, b'@', CR])
}

/// Each key, and what it sends. `kmous` and the extended `kx` strings are reports, and no keys.
pub fn of(entry: &Entry) -> Vec<(KeyInfo, Vec<u8>)> {
    let own = entry.strings().filter(|&(short, long, _)| long.starts_with("key_") && short != "kmous");
    let own = own.map(|(short, long, codes)| (KeyInfo { key: key(short, long), about: short }, sent(codes)));
    let extended = entry.extended().filter(|(name, _)| name.starts_with('k') && !name.starts_with("kx")).map(
        |(name, codes)| {
            let name = intern(name);
            (KeyInfo { key: key(name, &name.to_lowercase()), about: name }, sent(codes))
        },
    );
    let mut keys: Vec<_> = own.chain(extended).collect();
    if shifts_as_a_wyse(entry) {
        let shifted = |(info, codes): &(KeyInfo, Vec<u8>)| match (info.key, &codes[..]) {
            (Key::Plain(cap @ Cap::F(_)), &[SOH, letter @ b'@'..=b'O', CR]) => {
                Some((KeyInfo::shifted(cap, info.about), vec![SOH, letter + b' ', CR]))
            }
            _ => None,
        };
        keys.extend(keys.iter().filter_map(shifted).collect::<Vec<_>>());
    }
    for (cap, name) in MOVING {
        if let Some(codes) =
            entry.plain(name).filter(|_| keys.iter().all(|(info, _)| info.key != Key::Plain(cap)))
        {
            keys.push((KeyInfo::plain(cap, name), codes));
        }
    }
    keys
}

/// Entries count shifted function keys on from the plain ones, and some call the tenth `kf0`.
pub fn rebind(entry: &Entry, modern: Key) -> Key {
    let lacks = |name| entry.string(name).is_none();
    match modern {
        Key::Plain(Cap::F(10)) if lacks("kf10") => Key::Plain(Cap::F(0)),
        Key::Shifted(Cap::F(number @ 1..=12)) if !shifts_as_a_wyse(entry) => Key::Plain(Cap::F(number + 12)),
        Key::Shifted(Cap::Down) if !lacks("kind") => Key::Plain(Cap::ScrollUp),
        Key::Shifted(Cap::Up) if !lacks("kri") => Key::Plain(Cap::ScrollDown),
        Key::Plain(Cap::End) if lacks("kend") => Key::Plain(Cap::Named("ll")),
        Key::Plain(Cap::DeleteChar) if lacks("kdch1") => Key::Plain(Cap::Del),
        _ => modern,
    }
}

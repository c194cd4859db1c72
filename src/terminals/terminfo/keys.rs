//! The keys of an entry's `k` capabilities.

use super::entry::Entry;
use super::fallback::Fallback;
use super::padding::sent;
use crate::ascii::{BS, CR, ESC, LF, SOH};
use crate::emulator::{Cap, Key, KeyInfo, Model, Terminal};
use crate::settings::Port;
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
pub fn of(entry: &Entry, fallback: Fallback) -> Vec<(KeyInfo, Vec<u8>)> {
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
    // An X3.64 terminal moves left with a backspace, which is not what its arrow sends.
    let moves = MOVING.into_iter().filter(|_| !fallback.is_x364());
    let moves = moves.filter_map(|(cap, name)| Some((KeyInfo::plain(cap, name), entry.plain(name)?)));
    let lacks = |keys: &[(KeyInfo, Vec<u8>)], key| keys.iter().all(|(info, _)| info.key != key);
    let moves: Vec<_> = moves.filter(|(info, _)| lacks(&keys, info.key)).collect();
    keys.extend(moves);
    for (info, codes) in of_relative(fallback) {
        let is_arrow = MOVING.iter().any(|&(cap, _)| info.key == Key::Plain(cap));
        if lacks(&keys, info.key) && (is_arrow || keys.iter().all(|(_, own)| *own != codes)) {
            keys.push((info, codes));
        }
    }
    keys
}

/// What the keys of the relative send at power-up. With no relative, only left and down can be told.
fn of_relative(fallback: Fallback) -> Vec<(KeyInfo, Vec<u8>)> {
    let lent = |cap, codes| (KeyInfo::plain(cap, "as on its nearest relative"), codes);
    let Some(&built_in) = fallback.keyboard() else {
        return vec![lent(Cap::Left, vec![BS]), lent(Cap::Down, vec![LF])];
    };
    let model = Model::new(built_in);
    let relative = Terminal::new(model.clone(), model.settings(), Port::default());
    let caps = KNOWN.iter().map(|known| known.0).chain((1..=12).map(Cap::F));
    // Backspace and Enter follow the user's settings.
    let caps = caps.filter(|cap| !matches!(cap, Cap::Backspace | Cap::Enter | Cap::Print));
    let codes = |cap| match (cap, fallback.is_x364()) {
        (Cap::F(number @ 1..=4), true) => relative.codes(Key::Plain(Cap::Pf(number))),
        _ => relative.codes(Key::Plain(cap)),
    };
    caps.filter_map(|cap| Some(lent(cap, codes(cap).filter(|codes| !codes.is_empty())?))).collect()
}

/// Whether the arrows start in the mode for applications: the entry has their codes of that mode, and no way into it.
pub fn start_in_application_mode(entry: &Entry) -> bool {
    let sets_mode = entry.plain("smkx").is_some_and(|bytes| bytes.windows(3).any(|part| part == b"?1h"));
    !sets_mode && entry.plain("kcuu1").is_some_and(|codes| codes == b"\x1bOA")
}

/// What an X3.64 terminal's arrow sends in the mode that it is in, if the entry has it as either mode does.
pub fn in_mode(codes: &[u8], is_application: bool) -> Option<Vec<u8>> {
    let [ESC, b'[' | b'O', letter @ b'A'..=b'D'] = *codes else { return None };
    Some(vec![ESC, if is_application { b'O' } else { b'[' }, letter])
}

/// Entries count shifted function keys on from the plain ones, and some call the tenth `kf0`.
pub fn rebind(entry: &Entry, modern: Key) -> Key {
    let lacks = |name| entry.string(name).is_none();
    match modern {
        Key::Plain(Cap::F(10)) if lacks("kf10") && !lacks("kf0") => Key::Plain(Cap::F(0)),
        Key::Shifted(Cap::F(number @ 1..=12)) if !shifts_as_a_wyse(entry) => Key::Plain(Cap::F(number + 12)),
        Key::Shifted(Cap::Down) if !lacks("kind") => Key::Plain(Cap::ScrollUp),
        Key::Shifted(Cap::Up) if !lacks("kri") => Key::Plain(Cap::ScrollDown),
        Key::Plain(Cap::End) if lacks("kend") => Key::Plain(Cap::Named("ll")),
        Key::Plain(Cap::DeleteChar) if lacks("kdch1") => Key::Plain(Cap::Del),
        _ => modern,
    }
}

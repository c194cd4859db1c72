//! The error for a name that does not exist.

/// More names than this are not listed in a message.
const MOST_LISTED: usize = 16;

/// How many slips of the finger lie between the two, if `typed` may well have been meant as `known`.
fn slips(typed: &str, known: &str) -> Option<usize> {
    let (slips, length) = (strsim::damerau_levenshtein(typed, known), typed.chars().count());
    // A short word with another first letter is another word, as send and lend are.
    let starts_alike = typed.chars().take(2).any(|letter| known.starts_with(letter));
    let is_slip = slips <= (length / 3).clamp(1, 3) && (starts_alike || length > 5);
    let is_part = length >= 3 && (known.starts_with(typed) || known.split('-').any(|word| word == typed));
    (is_slip || is_part).then_some(slips)
}

/// The nearest of the `known` names, if any is near. Of equals the first wins, as the more common.
pub fn nearest<T: AsRef<str>>(name: &str, known: impl IntoIterator<Item = T>) -> Option<T> {
    let typed = name.trim().to_lowercase();
    let near =
        known.into_iter().filter_map(|known| Some((slips(&typed, &known.as_ref().to_lowercase())?, known)));
    near.min_by_key(|(slips, _)| *slips).map(|(_, known)| known)
}

/// Says that `name` is no known `kind`, and offers a near name, or else all of them if they are few.
pub fn unknown<T: AsRef<str>>(kind: &str, name: &str, known: impl IntoIterator<Item = T>) -> anyhow::Error {
    let known: Vec<_> = known.into_iter().collect();
    let known: Vec<_> = known.iter().map(AsRef::as_ref).collect();
    let way_out = match nearest(name, &known) {
        Some(near) => format!(" (did you mean {near}?)"),
        None if (1..=MOST_LISTED).contains(&known.len()) => format!(" (choose from {})", known.join(", ")),
        None => String::new(),
    };
    anyhow::anyhow!("unknown {kind} {name:?}{way_out}")
}

#[cfg(test)]
mod tests {
    use super::*;

    const KNOWN: [&str; 5] = ["read", "lend", "wait", "auto-wrap", "host-readback"];

    #[test]
    fn a_slip_or_a_part_of_a_name_is_near() {
        let found = ["wiat", "awit", "AutoWarp", "readback", "auto"].map(|name| nearest(name, KNOWN));
        assert_eq!(found, ["wait", "wait", "auto-wrap", "host-readback", "auto-wrap"].map(Some));
    }

    #[test]
    fn another_word_is_not_near() {
        assert_eq!(["send", "write", "expect", "x", ""].map(|name| nearest(name, KNOWN)), [None; 5]);
    }
}

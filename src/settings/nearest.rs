//! The error for a name that does not exist.

/// Says that `name` is no known `kind`, and offers the nearest of the `known` names.
pub fn unknown<T: AsRef<str>>(kind: &str, name: &str, known: impl IntoIterator<Item = T>) -> anyhow::Error {
    let wanted = name.to_lowercase();
    let likeness = |candidate: &T| {
        let candidate = candidate.as_ref();
        strsim::jaro_winkler(&wanted, candidate) + strsim::normalized_damerau_levenshtein(&wanted, candidate)
    };
    // `max_by` takes the last of equals, and the first is the more common name.
    match known.into_iter().min_by(|a, b| likeness(b).total_cmp(&likeness(a))) {
        Some(nearest) => anyhow::anyhow!("unknown {kind} {name:?} (did you mean {}?)", nearest.as_ref()),
        None => anyhow::anyhow!("unknown {kind} {name:?}"),
    }
}

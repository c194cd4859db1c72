//! Completing a path as it is typed.

use crate::text::expanded;

/// A directory may be vast, and a list longer than this helps nobody.
const MOST: usize = 2000;

/// The paths that start with `typed`, a directory's with a slash after it. Hidden ones need their dot.
pub fn completions(typed: &str) -> Vec<String> {
    let (folder, start) = typed.split_at(typed.rfind('/').map_or(0, |slash| slash + 1));
    let entries =
        expanded(if folder.is_empty() { "." } else { folder }).read_dir().into_iter().flatten().flatten();
    let fitting = entries.filter_map(|entry| {
        let name = entry.file_name().into_string().ok()?;
        let fits = name.starts_with(start)
            && name.starts_with('.') == start.starts_with('.')
            && !name.contains(char::is_control);
        fits.then(|| format!("{folder}{name}{}", if entry.path().is_dir() { "/" } else { "" }))
    });
    let mut paths: Vec<_> = fitting.take(MOST).collect();
    paths.sort();
    paths
}

/// What all of `paths` start with.
pub fn common_start(paths: &[String]) -> Option<String> {
    let (first, last) = (paths.first()?, paths.last()?);
    Some(first.chars().zip(last.chars()).take_while(|(a, b)| a == b).map(|pair| pair.0).collect())
}

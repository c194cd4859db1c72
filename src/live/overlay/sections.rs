//! The groups of Set-Up, and the order within each.

/// Each heading and its items, the commonest first. What is not named here is the model's own.
const SECTIONS: [(&str, &[&str]); 4] = [
    ("", &["model", "save-profile"]),
    (
        "Display",
        &[
            "theme",
            "colour",
            "columns",
            "lines",
            "auto-wrap",
            "cursor",
            "reverse-video",
            "placement",
            "bar",
            "scrollback",
            "timestamps",
            "graphics",
            "double-size",
            "smooth-scroll",
            "tab-width",
            "tab-stops",
        ],
    ),
    (
        "Keyboard",
        &["backspace", "send-newline", "mouse", "keyboard", "escape-wait", "break-key", "confirm-quit"],
    ),
    (
        "Line",
        &[
            "baud",
            "frame",
            "flow",
            "handshake",
            "duplex",
            "initial-direction",
            "local-echo",
            "receive-newline",
            "encoding",
            "strict",
            "stray-ansi",
            "last-cell",
            "host-readback",
            "local",
            "answerback",
            "parity-check",
        ],
    ),
];

/// The item's group, and its place in that.
pub fn place(name: &str) -> (usize, usize) {
    let within = |names: &[&str]| names.iter().position(|&known| known == name);
    let found = SECTIONS.iter().enumerate().find_map(|(section, (_, names))| Some((section, within(names)?)));
    found.unwrap_or((SECTIONS.len(), 0))
}

/// Where each group starts among `names`, which are in order, and its heading.
pub fn headings(names: impl Iterator<Item = String>) -> Vec<(usize, &'static str)> {
    let heading = |name: &str| SECTIONS.get(place(name).0).map_or("This model's own", |section| section.0);
    let mut starts: Vec<_> = names.map(|name| heading(&name)).enumerate().collect();
    starts.dedup_by_key(|start| start.1);
    starts.retain(|start| !start.1.is_empty());
    starts
}

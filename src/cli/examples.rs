//! The examples that `--help` opens with and the man page repeats.

use clap::builder::Styles;

pub const EXAMPLES: [(&str, &str); 8] = [
    ("visterm demo", "Take a short tour"),
    ("visterm -m wy60 -- vim", "Run a program on a Wyse 60"),
    ("visterm -m tvi950 --serial /dev/ttyUSB0", "Attach to a serial line"),
    ("visterm -m vt52 --telnet localhost:2323", "Connect to a telnet server"),
    ("visterm models heath", "Search the models and terminfo"),
    ("visterm keys tvi924", "See how to press the old keys"),
    ("visterm --record tape -- legacy-app", "Record what a program sends"),
    ("visterm detect tape", "Find the terminal that it wants"),
];

/// clap's usual layout, with the examples first.
pub fn help_template() -> String {
    let heading = *Styles::default().get_header();
    let lines: String = EXAMPLES.iter().map(|(line, about)| format!("  {line:41}{about}\n")).collect();
    format!(
        "{heading}Examples:{heading:#}\n{lines}\n{{about-with-newline}}\n{{usage-heading}} {{usage}}\n\n{{all-args}}"
    )
}

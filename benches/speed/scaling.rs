//! The costliest commands of each model: ten times as many must take ten times as long.

use crate::report::{at_most, heads, medians, most, row, seconds};
use crate::work::READ;

/// The longer run, in bytes.
const LONG: usize = 40_000;

/// A name, the model and its settings, what sets the scene, and what is repeated.
type Case = (&'static str, &'static str, &'static [(&'static str, &'static str)], String, &'static str);

fn cases() -> Vec<Case> {
    let page = |lines: usize| "x".repeat(lines * 80 - 1);
    let v200_form = format!("\x1b4{}\x1b3\x1bm\x1b9\x1bH", page(24));
    let v400_form =
        format!("\x1b[12l\x1b[19h{}\x1b[?0;?1;15h\x1b[0Q\x1b[f", "\x1b[7oxx\x1b[1oxxx".repeat(16 * 119));
    let v400_locked = "\x1b[12l\x1b[19h\x1b[1o\x1b[?0;?1h".to_owned();
    let tvi_page = format!("\x1b\\3\x1bN1{}\x1e", page(96));
    let tvi_form = format!("\x1b\\3\x1b){}\x1b(\x1b&", page(96));
    let (pages, plot) = (&[("pages", "5")][..], || "\x1d".to_owned());
    vec![
        ("tab through a protected page", "v200", &[], v200_form.clone(), "\t"),
        ("send the page", "v200", &[], v200_form + "\x1b7", "\x1b5"),
        ("print the page", "v200", &[], page(24), "\x1b]"),
        ("clear the page", "v200-adm3a", &[], String::new(), "\x1a"),
        ("fill the screen", "v102", &[("columns", "132")], String::new(), "\x1b#8"),
        ("reset", "v102", &[], String::new(), "\x1bc"),
        ("print the page", "v102", &[], page(24), "\x1b[i"),
        ("draw across the plane", "v102-graphics", &[], plot(), " ` @7\x7f?_"),
        ("fill a huge rectangle", "v102-graphics", &[], plot(), "\x1b/;;9999;9999y"),
        ("fill a circle", "v102-graphics", &[], plot(), "\x1b/500;400;380B"),
        ("the largest lettering", "v102-graphics", &[], "\x1f\x1b3".to_owned(), "#"),
        ("read the plane", "v102-graphics", &[], plot(), "\x1b\";;99999b"),
        ("draw and print", "v102-graphics", &[], plot(), "A\x1b\x17"),
        (
            "insert into five pages",
            "v400",
            pages,
            format!("\x1b[19h\x1b[0Q{}\x1b[f\x1b[4h", page(120)),
            "y\r",
        ),
        ("insert through five pages of fields", "v400", pages, v400_form.clone() + "\x1b[4h", "y\r"),
        ("tab through five pages of fields", "v400", pages, v400_form.clone(), "\t"),
        ("erase five pages of fields", "v400", pages, v400_form.clone(), "\x1b[J"),
        ("send five pages of fields", "v400", pages, v400_form, "\x1b\x03"),
        ("write on protected pages", "v400", pages, v400_locked, "y"),
        ("insert into 96 lines", "tvi924", &[], tvi_page.clone(), "\x1bQ"),
        ("search 96 protected lines", "tvi924", &[], tvi_form, "\x1e"),
        ("send 96 lines", "tvi924", &[], tvi_page.clone(), "\x1bS?"),
        ("clear 96 lines", "tvi924", &[], tvi_page, "\x1a"),
    ]
}

fn time((_, model, settings, scene, command): &Case, bytes: usize) -> f64 {
    let settings = [settings, &[("host-readback", "on")][..]].concat();
    let mut terminal = visterm::Emulator::new(model, &settings).expect("a model");
    terminal.feed(scene.as_bytes());
    let stream = command.repeat(bytes / command.len());
    seconds(|| {
        for read in stream.as_bytes().chunks(READ) {
            terminal.feed(read);
            terminal.take_sent();
        }
    })
}

pub fn run() {
    heads(["µs a command", "Time for ten times the input"]);
    let ratios = cases().into_iter().map(|case| {
        let times = medians(&mut [LONG / 10, LONG], 5, |&mut bytes| time(&case, bytes));
        let each = 1e6 * times[1] / (LONG / case.4.len()) as f64;
        row(&format!("{}: {}", case.1, case.0), &[each, times[1] / times[0]]);
        times[1] / times[0]
    });
    let worst = most(ratios);
    println!();
    at_most("the worst ratio, with room for noise", worst, 12.0);
}

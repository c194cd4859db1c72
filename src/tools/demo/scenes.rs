//! The pages that are only read.

use super::Itinerary;
use super::page::{Page, is_plain, wrap};
use crate::ascii::spell;
use crate::terminals::terminfo::database::SAMPLE;

/// Each function key's label, and its sales in each quarter.
const REGIONS: [(&str, [usize; 4]); 4] = [
    ("North", [21, 30, 38, 47]),
    ("South", [44, 35, 26, 33]),
    ("East", [12, 19, 41, 28]),
    ("West", [31, 46, 17, 39]),
];

/// Each article, and how many hundreds are in stock.
const STOCK: [(&str, usize); 5] =
    [("Bolts", 36), ("Hinges", 14), ("Rivets", 28), ("Springs", 4), ("Washers", 41)];

pub fn welcome(page: &mut Page, itinerary: Itinerary) {
    let model = page.model.clone();
    let (title, text) = match itinerary {
        Itinerary::Tour => (
            "A SHORT TOUR OF VISTERM",
            "Your window is now a Visual 102, and a built-in host is drawing on it with that terminal's own \
             codes. Next come a TeleVideo's form, a Wyse's labels, colour, a plot, and a terminal made from terminfo.",
        ),
        Itinerary::OneModel => (
            model.about(),
            "A built-in host drew this with the terminal's own codes. For a tour of several terminals, run: \
             visterm demo --tour",
        ),
    };
    page.clear().framed(title, |page| _ = page.say(text));
    // These go outside the frame, because a Visual 200 blinks a whole row at a time.
    let says = model.phrasebook();
    let attributes = says.attributes.list();
    page.say(if attributes.is_empty() { "It has no attributes." } else { "Its attributes:" }).gap();
    let sample = if page.width < 40 { "Sample" } else { "The quick brown fox" };
    for (name, (on, off)) in attributes {
        page.line(&format!("  {name:18}{on}{sample}{off}"));
    }
    if let Some((name, (on, off))) = says.hidden {
        page.line(&format!("  {name:18}[{on}secret{off}] hides a password, as here"));
    }
    page.any_key();
}

pub fn receipt(page: &mut Page, received: &[u8]) {
    let words = received.chunk_by(|&a, &b| is_plain(a) && is_plain(b)).map(|run| match *run {
        [first, ..] if is_plain(first) => format!("\"{}\"", String::from_utf8_lossy(run).trim_end()),
        [b'~'] => "0x7E".to_owned(),
        _ => spell(run),
    });
    let (words, unit) = (words.collect::<Vec<_>>(), if received.len() == 1 { "byte" } else { "bytes" });
    page.clear().framed(&format!("The host received {} {unit}:", received.len()), |page| {
        let lines = wrap(words.iter().map(String::as_str), page.width);
        lines.iter().take(12).for_each(|line| _ = page.line(line));
        page.gap();
    });
    if page.model.phrasebook().block.is_some() {
        page.say("The terminal sent the fields in one go, padded with spaces, and marked them off with control codes.");
    }
    page.any_key();
}

/// The chart for the function key `key`, from 0. A key without a label changes nothing.
pub fn labels(page: &mut Page, key: usize) {
    let model = page.model.clone();
    let says = model.phrasebook();
    let (Some((region, sales)), Some(label)) = (REGIONS.get(key), says.key_label) else { return };
    let (on, off) =
        says.attributes.list().iter().find(|(name, _)| *name == "reverse").map_or(("", ""), |found| found.1);
    page.clear().framed(&format!("SALES BY QUARTER: {}", region.to_uppercase()), |page| {
        for (quarter, &sold) in (1..).zip(sales) {
            page.line(&format!("Q{quarter}  {on}{:sold$}{off} {sold}0", "")).gap();
        }
    });
    page.say(&format!("A {} lets the host label its function keys.", model.about()));
    page.say("Try them: F1 North, F2 South, F3 East, F4 West.").gap();
    page.say("The labels are on row 25.");
    if let Some(prefix) = page.prefix.clone() {
        page.say(&format!("In a shorter window, {prefix} and then t shows them."));
    }
    for (key, (region, _)) in (0..).zip(REGIONS) {
        page.put(&label(key, &format!("F{} {region}", key + 1)));
    }
    page.any_key();
}

/// For a terminal that takes the colours of ECMA-48.
pub fn colour(page: &mut Page) {
    const PANEL: &str = "\x1b[0;37;44m";
    page.clear().put(PANEL).put("\x1b[J").framed("STOCK IN HAND", |page| {
        for (article, count) in STOCK {
            let (colour, word) = match count {
                ..10 => (1, "order now"),
                10..20 => (3, "low"),
                _ => (2, ""),
            };
            let bar = format!("\x1b[4{colour}m{:count$}{PANEL}", "");
            page.line(&format!("\x1b[1;36m{article:9}{bar} {count}00  \x1b[1;3{colour}m{word}{PANEL}")).gap();
        }
    });
    page.say("The DECs from the VT220 up, the SCO console and a bulletin board's ANSI show colours. For any other terminal, set colour=on.");
    page.any_key();
}

pub fn terminfo(page: &mut Page) {
    page.clear().framed("A TERMINAL FROM TERMINFO", |page| {
        page.say("This Heathkit H19 was made just now, from no more than this entry:").gap();
        SAMPLE.lines().for_each(|line| _ = page.line(&line.replace('\t', "    ")));
        page.gap();
    });
    page.say("Now try your own:").gap();
    for (command, what) in [
        ("visterm -m wy60", "your shell on a Wyse 60"),
        ("visterm -m terminfo:NAME", "on a terminal that terminfo has"),
        ("visterm models", "the terminals that are built in"),
        ("visterm demo v400", "this demo on one of them"),
    ] {
        page.line(&format!("  {command:28}{what}"));
    }
    page.keys("Press Space to start again, or q to quit.").put(" ");
}

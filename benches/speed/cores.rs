//! The emulators alone, at 80x24 with no scrollback, beside the crates that do the same job.

use alacritty_terminal::event::VoidListener;
use alacritty_terminal::index::{Column, Line, Point};
use alacritty_terminal::term::{Config, Term, test::TermSize};
use alacritty_terminal::vte::ansi::Processor;

use crate::report::{at_least, at_most, heads, least, medians, most, row, seconds};
use crate::work::{self, ANSI, Codes, ENTRIES, MODELS, READ};

const ROUNDS: usize = 101;
const CRATES: [&str; 3] = ["avt", "alacritty_terminal", "vt100"];

/// Gives the time that `name` takes over `stream`, and the row that it leaves in the middle of the screen.
fn feed(name: &str, stream: &str) -> (f64, String) {
    let time = |feed: &mut dyn FnMut(&str)| {
        let reads = (0..stream.len()).step_by(READ).map(|at| &stream[at..stream.len().min(at + READ)]);
        seconds(|| reads.for_each(feed))
    };
    match name {
        "avt" => {
            let mut terminal = avt::Terminal::new(80, 24).expect("a size");
            (time(&mut |read| terminal.feed(read)), terminal.screen().row(12).expect("a row").text())
        }
        "alacritty_terminal" => {
            let config = Config { scrolling_history: 0, ..Config::default() };
            let (mut terminal, mut parser) =
                (Term::new(config, &TermSize::new(80, 24), VoidListener), <Processor>::new());
            let took = time(&mut |read| parser.advance(&mut terminal, read.as_bytes()));
            (
                took,
                terminal.bounds_to_string(Point::new(Line(12), Column(0)), Point::new(Line(12), Column(79))),
            )
        }
        "vt100" => {
            let mut parser =
                vt100::Parser::new(24.try_into().expect("rows"), 80.try_into().expect("columns"), 0);
            (
                time(&mut |read| parser.process(read.as_bytes())),
                parser.screen().rows(0, 80).nth(12).expect("a row"),
            )
        }
        model => {
            let mut terminal = visterm::Emulator::new(model, &[]).expect("a model");
            if terminal.frame().rows > 24 {
                terminal.feed(b"\x1b[1;24r");
            }
            (time(&mut |read| terminal.feed(read.as_bytes())), terminal.frame().lines.remove(12))
        }
    }
}

/// The MB/s of each crate and model, and the speed of each against `v102`, whose codes are the longest.
fn compare(stream: impl Fn(&Codes) -> String) -> Vec<(f64, f64)> {
    let crates = CRATES.map(|name| (name, stream(&ANSI)));
    let mut subjects: Vec<_> = crates
        .into_iter()
        .chain(MODELS.iter().chain(&ENTRIES).map(|codes| (codes.model, stream(codes))))
        .collect();
    let expected = feed("avt", &subjects[0].1).1;
    let times = medians(&mut subjects, ROUNDS, |(name, stream)| {
        let (took, line) = feed(name, stream);
        assert_eq!(line.trim_end(), expected.trim_end(), "{name} did other work");
        took
    });
    let figures = |(took, (_, stream)): (&f64, &(_, String))| {
        (stream.len() as f64 / took / 1e6, times[CRATES.len()] / took)
    };
    times.iter().zip(&subjects).map(figures).collect()
}

pub fn run() {
    let (plain, addressed) =
        (compare(|_| work::lines(20_000, "\r\n")), compare(|codes| codes.updates(40_000)));
    heads(["Scrolling text, MB/s", "Addressed output, MB/s"]);
    for (n, name) in
        CRATES.into_iter().chain(MODELS.iter().chain(&ENTRIES).map(|codes| codes.model)).enumerate()
    {
        row(name, &[plain[n].0, addressed[n].0]);
    }
    println!();
    for (work, figures, target) in [("scrolling text", plain, 2.0), ("addressed output", addressed, 1.5)] {
        let (crates, models) = figures.split_at(CRATES.len());
        let (models, entries) = models.split_at(MODELS.len());
        at_least(
            &format!("v102 / the best crate, {work}"),
            models[0].0 / most(crates.iter().map(|pair| pair.0)),
            target,
        );
        at_least(&format!("the slowest model / v102, {work}"), least(models.iter().map(|pair| pair.1)), 0.5);
        at_least(
            &format!("the slowest terminfo entry / v102, {work}"),
            least(entries.iter().map(|pair| pair.1)),
            0.25,
        );
    }
    start_up();
}

/// Finding an entry, reading it and building its tables, beside making a built-in model.
fn start_up() {
    let mut names: Vec<_> = [ANSI].iter().chain(&ENTRIES).map(|codes| codes.model).collect();
    let times = medians(&mut names, ROUNDS, |name| {
        seconds(|| drop(std::hint::black_box(visterm::Emulator::new(name, &[]).expect("a model"))))
    });
    for (name, took) in names.iter().zip(&times).skip(1) {
        at_most(&format!("ms more than v102 to start {name}"), (took - times[0]) * 1e3, 10.0);
    }
}

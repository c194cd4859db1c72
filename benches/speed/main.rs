//! Measures visterm beside its peers in one run. `docs/performance.md` has the method.
//!
//! `cargo bench` runs every section, and `cargo bench -- core` one of them.

mod cores;
mod footprint;
mod live;
mod outer;
#[path = "../../tests/e2e/pty.rs"]
mod pty;
mod report;
mod scaling;
mod transfer;
mod work;

const SECTIONS: [(&str, fn()); 6] = [
    ("live", live::speed),
    ("bytes", live::bytes_sent),
    ("core", cores::run),
    ("footprint", footprint::run),
    ("scaling", scaling::run),
    ("transfer", transfer::run),
];

fn main() {
    let wanted: Vec<_> = std::env::args().skip(1).filter(|word| !word.starts_with('-')).collect();
    for (name, run) in SECTIONS {
        if wanted.is_empty() || wanted.iter().any(|word| word == name) {
            println!("\n## {name}\n");
            run();
        }
    }
}

//! How much of a serial line's rate ZMODEM carries: `cargo bench --features simulation --bench line`.
//!
//! The line is simulated, with a clock of its own, so each figure is the same on every run and every machine.

const SIZE: usize = 100 << 10;
const TARGET: f64 = 0.93;

fn main() -> anyhow::Result<()> {
    println!("| Baud | Upload | Download |\n|---|---|---|");
    let mut least: f64 = 1.0;
    for baud in [1200, 9600, 115_200] {
        let [up, down] = visterm::zmodem_shares(baud, SIZE)?;
        println!("| {baud} | {:.1}% | {:.1}% |", 100.0 * up, 100.0 * down);
        least = least.min(up).min(down);
    }
    anyhow::ensure!(least >= TARGET, "the target is {}% of the line's rate", 100.0 * TARGET);
    Ok(())
}

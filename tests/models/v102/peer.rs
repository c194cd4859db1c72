//! The Visual 102 against avt, an independent emulator, on random VT102 commands.
//!
//! What is left out is listed under "Beside other emulators" in `docs/terminals/visual-102.md`.

use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

use crate::bench::on;

fn command() -> impl Strategy<Value = String> {
    let fixed = [
        "\r", "\n", "\x0b", "\x08", "\t", "\x1bD", "\x1bM", "\r\x1bE", "\x1bH", "\x1b[g", "\x1b[3g",
        "\x1b[4h", "\x1b[4l", "\x1b[20h", "\x1b[20l", "\x1b[?6h", "\x1b[?6l", "\x1b[?7h", "\x1b[?7l", "\x0e",
        "\x0f", "\x1b(0", "\x1b(B", "\x1b)0", "\x1b[m", "\x1b[1m", "\x1b[4m", "\x1b[5m", "\x1b[7m",
    ];
    prop_oneof![
        // A CR ends each text, since emulators differ on commands that come while a wrap is due.
        4 => "[A-Zj-x ]{1,100}\r",
        6 => select(fixed.to_vec()).prop_map(str::to_owned),
        3 => (0..30, 0..90).prop_map(|(row, col)| format!("\x1b[{row};{col}H")),
        1 => (0..12, 13..25).prop_map(|(top, bottom)| format!("\x1b[{top};{bottom}r")),
        3 => (0..30, select(vec!['A', 'B', 'C', 'D', 'P'])).prop_map(|(count, last)| format!("\x1b[{count}{last}")),
        2 => (0..3, select(vec!['J', 'K'])).prop_map(|(portion, last)| format!("\x1b[{portion}{last}")),
        // Line 13 is within every region above.
        1 => (0..30, select(vec!['L', 'M'])).prop_map(|(count, last)| format!("\x1b[?6l\x1b[13H\x1b[{count}{last}")),
    ]
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(102), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn random_commands_give_the_same_screen(commands in prop::collection::vec(command(), 1..80)) {
        let mut peer = avt::Terminal::new(80, 24).expect("a terminal");
        peer.feed(commands.concat());
        let ours = on("v102", commands.concat());
        for (row, line) in ours.frame().lines.iter().enumerate() {
            let theirs = peer.screen().row(row).expect("a row");
            prop_assert_eq!(line.clone(), theirs.text().trim_end().to_owned());
            for (col, cell) in theirs.cells().iter().enumerate().take(line.chars().count()).filter(|(col, _)| line.chars().nth(*col) != Some(' ')).take(2) {
                let pen = cell.pen();
                let attrs = [(pen.is_bold(), "bold"), (pen.is_underline(), "underline"), (pen.is_blink(), "blink"), (pen.is_inverse(), "reverse")];
                prop_assert_eq!(ours.attrs(row, col), attrs.iter().filter(|pair| pair.0).map(|pair| pair.1).collect::<Vec<_>>().join(" "));
            }
        }
        prop_assert_eq!(ours.cursor(), (peer.cursor().row, peer.cursor().col));
    }
}

//! What the hosts send: the same work, in each model's own codes.

/// The pieces in which a pseudo-terminal hands over a flood.
pub const READ: usize = 4096;

pub struct Codes {
    pub model: &'static str,
    address: fn(u8, u8) -> String,
    /// An attribute on and off. A VT52 has none.
    attribute: [&'static str; 2],
    erase_line: &'static str,
}

fn offset(lead: &str, first: u8, second: u8) -> String {
    format!("{lead}{}{}", char::from(first + b' '), char::from(second + b' '))
}

pub const ANSI: Codes = Codes {
    model: "v102",
    address: |row, col| format!("\x1b[{};{}H", row + 1, col + 1),
    attribute: ["\x1b[1;7m", "\x1b[m"],
    erase_line: "\x1b[K",
};
const VISUAL: Codes = Codes {
    model: "v200",
    address: |row, col| offset("\x1bY", row, col),
    attribute: ["\x1b4", "\x1b3"],
    erase_line: "\x1bx",
};
const TELEVIDEO: Codes = Codes {
    model: "tvi924",
    address: |row, col| offset("\x1b=", row, col),
    attribute: ["\x1bG4", "\x1bG0"],
    erase_line: "\x1bT",
};

/// Where other attributes take a cell, and so would leave another screen.
const PROTECTING: Codes = Codes { attribute: ["\x1b(", "\x1b)"], ..TELEVIDEO };

pub const MODELS: [Codes; 23] = [
    ANSI,
    Codes { model: "v102-vt52", attribute: ["", ""], erase_line: "\x1bK", ..VISUAL },
    Codes { model: "v102-graphics", ..ANSI },
    Codes { model: "v400", ..ANSI },
    Codes { model: "vt220", ..ANSI },
    Codes { model: "vt320", ..ANSI },
    Codes { model: "vt420", ..ANSI },
    Codes { model: "scoansi", ..ANSI },
    Codes { model: "at386", ..ANSI },
    Codes { model: "ansi-bbs", ..ANSI },
    Codes { model: "h19", attribute: ["\x1bp", "\x1bq"], erase_line: "\x1bK", ..VISUAL },
    Codes { model: "kaypro", attribute: ["\x1bB0", "\x1bC0"], erase_line: "\x18", ..TELEVIDEO },
    VISUAL,
    Codes { model: "v200-adds", ..VISUAL },
    Codes { model: "v200-adm3a", address: |row, col| offset("\x1b=", row, col), ..VISUAL },
    Codes {
        model: "v200-hz1500",
        address: |row, col| format!("~\x11{}{}", char::from(col), char::from(row)),
        attribute: ["~\x19", "~\x1f"],
        erase_line: "~\x0f",
    },
    TELEVIDEO,
    Codes { model: "wy60", ..TELEVIDEO },
    Codes { model: "wy50", ..PROTECTING },
    Codes { model: "tvi950", ..PROTECTING },
    Codes { model: "tvi925", ..PROTECTING },
    Codes { model: "tvi910", ..PROTECTING },
    Codes { model: "viewpoint", attribute: ["\x0e", "\x0f"], erase_line: "\x1bK", ..VISUAL },
];

/// Built from the terminfo database: one that follows X3.64, and one that needs a table of addresses.
pub const ENTRIES: [Codes; 2] = [
    Codes { model: "terminfo:vt100", ..ANSI },
    Codes { model: "terminfo:vt52", attribute: ["", ""], erase_line: "\x1bK", ..VISUAL },
];

/// The same numbers in every run, from Knuth's linear congruential generator.
#[derive(Default)]
struct Dice(u64);

impl Dice {
    fn below(&mut self, bound: u8) -> u8 {
        self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        ((self.0 >> 33) % u64::from(bound)) as u8
    }

    fn words(&mut self, length: u8) -> String {
        (0..length).map(|_| char::from(b"abcdefghijklmnop   "[usize::from(self.below(19))])).collect()
    }
}

/// Lines of 70 characters.
pub fn lines(count: usize, end: &str) -> String {
    let mut dice = Dice::default();
    (0..count).map(|_| format!("[{}]{end}", dice.words(68))).collect()
}

/// As a compiler or grep writes: lines of 20 to 160 characters, half of which wrap, and one piece in three coloured.
pub fn coloured_lines(count: usize) -> String {
    let mut dice = Dice::default();
    let piece = |dice: &mut Dice| match (dice.below(3), dice.words(10)) {
        (0, words) => format!("\x1b[01;3{}m{words}\x1b[m", 1 + dice.below(6)),
        (_, words) => words,
    };
    (0..count)
        .map(|_| (0..2 + dice.below(15)).map(|_| piece(&mut dice)).collect::<String>() + "\r\n")
        .collect()
}

impl Codes {
    /// Each update goes somewhere and writes 3 to 12 characters with an attribute. One in four erases the line.
    pub fn updates(&self, count: usize) -> String {
        let (mut dice, [on, off]) = (Dice::default(), self.attribute);
        let update = |_| {
            let (address, length) = ((self.address)(dice.below(24), dice.below(66)), 3 + dice.below(10));
            let erase = if dice.below(4) == 0 { self.erase_line } else { "" };
            format!("{address}{on}{}{off}{erase}", dice.words(length))
        };
        (0..count).map(update).collect()
    }
}

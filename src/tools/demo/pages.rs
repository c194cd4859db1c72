//! The demo's screens.

use crate::ascii::spell;
use crate::emulator::phrasebook::Phrasebook;
use crate::emulator::{Model, Terminal};

use crate::settings::Port;

/// The pages are laid out for this width.
const COLS: usize = 80;
const LEFT: u8 = 12;
const FIELD_COLUMN: u8 = 26;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Content {
    Text,
    Digits,
}

pub struct Field {
    row: u8,
    label: &'static str,
    pub width: usize,
    content: Content,
}

impl Field {
    pub fn takes(&self, code: u8) -> bool {
        if self.content == Content::Digits { code.is_ascii_digit() } else { (b' '..=b'~').contains(&code) }
    }
}

pub const FIELDS: [Field; 3] = [
    Field { row: 7, label: "Customer", width: 30, content: Content::Text },
    Field { row: 9, label: "Article", width: 30, content: Content::Text },
    Field { row: 11, label: "Quantity", width: 5, content: Content::Digits },
];

pub fn plots(model: &Model) -> bool {
    Terminal::new(model.clone(), model.settings(), Port::default()).screen().plane.is_some()
}

pub struct Page<'a> {
    says: &'a Phrasebook,
    bytes: String,
}

impl<'a> Page<'a> {
    fn new(model: &'a Model) -> Self {
        // ESC FF and CAN take the last plot away.
        let bytes = if plots(model) { "\x1b\x0c\x18" } else { "" }.to_owned() + model.phrasebook().clear;
        Self { says: model.phrasebook(), bytes }
    }

    fn at(&mut self, row: u8, col: u8, text: &str) -> &mut Self {
        self.bytes.extend([&(self.says.address)(row, col), text]);
        self
    }

    fn done(&mut self) -> Vec<u8> {
        std::mem::take(&mut self.bytes).into_bytes()
    }

    /// A box from row 2 to `bottom`, with a title.
    fn frame(&mut self, bottom: u8, title: &str) -> &mut Self {
        let ([top_left, top_right, bottom_left, bottom_right, across, down], (on, off)) =
            (self.says.lines, self.says.drawing);
        let (left, right) = (LEFT - 4, COLS as u8 - LEFT + 3);
        let rule = across.to_string().repeat((right - left - 1).into());
        self.at(2, left, &format!("{on}{top_left}{rule}{top_right}"));
        for row in 3..bottom {
            self.at(row, left, &down.to_string()).at(row, right, &down.to_string());
        }
        self.at(bottom, left, &format!("{bottom_left}{rule}{bottom_right}{off}")).at(4, LEFT, title)
    }

    pub fn welcome(model: &'a Model) -> Vec<u8> {
        let mut page = Self::new(model);
        page.frame(16, model.about()).at(6, LEFT, "A built-in host drew this with the terminal's own codes.");
        page.at(8, LEFT, "Its attributes:");
        for (row, (name, (on, off))) in (9..).zip(model.phrasebook().attributes) {
            page.at(row, LEFT + 2, &format!("{name:18}{on}The quick brown fox{off}"));
        }
        page.at(18, LEFT, "Press any key for a form to fill in, or q to quit. ").done()
    }

    pub fn form(model: &'a Model) -> Vec<u8> {
        let (mut page, says) = (Self::new(model), model.phrasebook());
        page.at(0, 0, says.label).at(
            0,
            0,
            &says.block.as_ref().map(|block| (block.protect_page)()).unwrap_or_default(),
        );
        page.frame(14, "SALES ORDER");
        let how = match says.block {
            Some(_) => [
                "The terminal itself guards this form: the host sees nothing yet.",
                "Type, Tab to the next field, and then SEND: Ctrl-] and then s.",
            ],
            None => [
                "This terminal has no block mode, so the host edits the form.",
                "Type, Tab to the next field, and then press Return.",
            ],
        };
        page.at(16, LEFT - 3, how[0]).at(17, LEFT - 3, how[1]);
        for field in &FIELDS {
            page.at(field.row, LEFT, &format!("{:12}[", field.label)).at(
                field.row,
                FIELD_COLUMN + field.width as u8 + 1,
                "]",
            );
            page.at(
                field.row,
                FIELD_COLUMN,
                &format!("{}{:2$}{3}", says.fields[field.content as usize], "", field.width, says.label),
            );
        }
        page.at(FIELDS[0].row, FIELD_COLUMN, says.block.as_ref().map_or("", |block| block.start)).done()
    }

    /// Writes a field again, and leaves the cursor after its text.
    pub fn field(model: &'a Model, field: &Field, text: &str) -> Vec<u8> {
        let mut page = Self { says: model.phrasebook(), bytes: String::new() };
        let written = format!("{}{text:2$}{}", page.says.fields[0], page.says.label, field.width);
        page.at(field.row, FIELD_COLUMN, &written).at(field.row, FIELD_COLUMN + text.len() as u8, "").done()
    }

    pub fn receipt(model: &'a Model, received: &[u8]) -> Vec<u8> {
        // A tilde would be a Hazeltine's lead-in.
        let shows = |code: &u8| (b' '..b'~').contains(code);
        let words = received.chunk_by(|a, b| shows(a) && shows(b)).map(|run| match run {
            [first, ..] if shows(first) => format!("\"{}\"", String::from_utf8_lossy(run).trim_end()),
            b"~" => "0x7E".to_owned(),
            _ => spell(run),
        });
        let mut page = Self::new(model);
        let unit = if received.len() == 1 { "byte" } else { "bytes" };
        page.frame(16, &format!("The host received {} {unit}:", received.len()));
        let text = words.collect::<Vec<_>>().join(" ");
        for (row, line) in (6..15).zip(text.as_bytes().chunks(COLS - 2 * usize::from(LEFT))) {
            page.at(row, LEFT, &String::from_utf8_lossy(line));
        }
        let next = if plots(model) { "for a plot" } else { "to go again" };
        page.at(18, LEFT, &format!("Press any key {next}, or q to quit. ")).done()
    }

    pub fn plot() -> Vec<u8> {
        let at = |x: u16, y: u16| {
            [32 + y / 32, 96 + y % 32, 32 + x / 32, 64 + x % 32].map(|code| char::from(code as u8))
        };
        let wave = (0..=200).flat_map(|n| {
            let angle = f64::from(n) / 7.0;
            at(100 + 4 * n, (400.0 + 280.0 * (-angle / 12.0).exp() * angle.cos()) as u16)
        });
        let line = |points: &[(u16, u16)]| {
            "\x1d".chars().chain(points.iter().flat_map(|&(x, y)| at(x, y))).collect::<String>()
        };
        let parts = [
            "\x1b\x0c".to_owned(),
            line(&[(100, 700), (100, 100), (900, 100)]),
            "\x1ba".to_owned() + &line(&[(100, 400), (900, 400)]) + "\x1b`\x1d",
            wave.collect(),
            "\x1bB\x1b/820;620;50;30;300B".to_owned(),
            line(&[(300, 700)]) + "\x1fA damped wave, in Tektronix codes",
            line(&[(100, 30)]) + "\x1fPress any key to go again, or q to quit.",
        ];
        parts.concat().into_bytes()
    }
}

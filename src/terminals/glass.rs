//! An imaginary glass teletype: the least that a terminal must supply. Only the tests use it.
//!
//! It has cursor addressing, a clear command, a label line and one switch, and comes in any size. A real
//! terminal has a file for each of its parts, as `v200/` has.

use crate::ascii::*;
use crate::emulator::phrasebook::{Phrasebook, offset_address};
use crate::emulator::{
    BuiltIn, Cap, Chassis, Driver, Engine, Input, Key, Model, OpenString, Route, StraySetup, Text, Token,
    Writing, names,
};
use crate::screen::{Attrs, Cell, Charset, Pen, Pos, Row, Size};
use crate::settings::{Group, Switch, settings};

pub const SIZES: [Size; 2] = [Size { rows: 16, cols: 64 }, Size { rows: 43, cols: 132 }];

pub fn model(size: Size) -> Model {
    Model::new(BuiltIn {
        name: "glass",
        aliases: &[],
        about: "A glass teletype",
        term: "glass",
        terminfo: "glass|glass teletype,\n\tam, cr=\\r, ind=\\n, cub1=^H, cud1=\\n, clear=^Z,\n\
                   \tcup=\\E=%p1%' '%+%c%p2%' '%+%c, kcuu1=^K, kcud1=\\n, kcub1=^H, kcuf1=^L,\n",
        phrasebook: &PHRASEBOOK,
        size,
        largest: size,
        groups: &[StraySetup::DECLARED, Setup::DECLARED],
        defaults: &[],
        own_keys: Vec::new,
        rebind: |key| key,
        build: |chassis, settings| {
            Driver::boxed(Glass { chassis, setup: Setup::new(settings), pen: Pen::default() })
        },
    })
}

const PHRASEBOOK: Phrasebook = Phrasebook {
    clear: "\x1a",
    address: &|row, col| offset_address("\x1b=", row, col),
    attributes: &[("it has none", ("", ""))],
    hidden: None,
    key_label: None,
    drawing: ("", ""),
    lines: ['+', '+', '+', '+', '-', '|'],
    fields: [""; 2],
    label: "",
    block: None,
};

settings! {
    pub struct Setup {
        /// Show what is typed, as well as sending it.
        local_echo: Switch = ("local-echo", "off"),
    }
}

enum Command<'a> {
    Text(Text<'a>),
    Padding,
    Backspace,
    LineFeed,
    CarriageReturn,
    Clear,
    Address(Pos),
    Unknown,
}

names!(Command<'_> {
    Text(text) => "Text",
    Padding => "Padding",
    Backspace => "Backspace",
    LineFeed => "LineFeed",
    CarriageReturn => "CarriageReturn",
    Clear => "Clear",
    Address(at) => "Address",
    Unknown => "Unknown",
});

#[derive(Clone, Copy, Default)]
enum Decoder {
    #[default]
    Ground,
    Escape,
    Row,
    Column(u8),
}

#[derive(Clone)]
struct Glass {
    chassis: Chassis,
    setup: Setup,
    pen: Pen,
}

impl Glass {
    fn put(&mut self, cell: Cell) {
        self.chassis.screen.set(self.chassis.screen.here(), cell);
        if self.chassis.advance(1) {
            self.apply(&Command::CarriageReturn);
            self.apply(&Command::LineFeed);
        }
    }
}

impl Engine for Glass {
    type Decoder = Decoder;
    type Command<'a> = Command<'a>;

    fn chassis(&self) -> &Chassis {
        &self.chassis
    }

    fn chassis_mut(&mut self) -> &mut Chassis {
        &mut self.chassis
    }

    fn decode<'a>(&self, decoder: &mut Decoder, input: &mut Input<'a>) -> Option<Command<'a>> {
        loop {
            let (next, command) = match *decoder {
                Decoder::Ground => match input.token()? {
                    Token::Control(ESC) => (Decoder::Escape, None),
                    Token::Text(text) => return Some(Command::Text(text)),
                    Token::Control(NUL | DEL) => return Some(Command::Padding),
                    Token::Control(BS) => return Some(Command::Backspace),
                    Token::Control(LF) => return Some(Command::LineFeed),
                    Token::Control(CR) => return Some(Command::CarriageReturn),
                    Token::Control(SUB) => return Some(Command::Clear),
                    Token::Control(_) => return Some(Command::Unknown),
                },
                Decoder::Escape if input.code()? == b'=' => (Decoder::Row, None),
                Decoder::Escape => (Decoder::Ground, Some(Command::Unknown)),
                Decoder::Row => (Decoder::Column(input.code()?), None),
                Decoder::Column(row) => {
                    let [row, col] = [row, input.code()?].map(|code| usize::from(code.saturating_sub(b' ')));
                    let screen = &self.chassis.screen;
                    let at = Pos { row: row.min(screen.rows() - 1), col: col.min(screen.cols() - 1) };
                    (Decoder::Ground, Some(Command::Address(at)))
                }
            };
            *decoder = next;
            if command.is_some() {
                return command;
            }
        }
    }

    fn apply(&mut self, command: &Command) {
        let (screen, pen) = (&mut self.chassis.screen, self.pen);
        match *command {
            Command::Text(Text::Ascii(run)) => run.iter().for_each(|&code| self.put(pen.cell(code))),
            Command::Text(Text::Unicode(glyph)) => pen.unicode(glyph).for_each(|cell| self.put(cell)),
            Command::Padding => {}
            Command::Backspace => screen.cursor.col = screen.cursor.col.saturating_sub(1),
            Command::LineFeed if screen.cursor.row + 1 == screen.rows() => {
                screen.roll(screen.window(), Cell::BLANK)
            }
            Command::LineFeed => screen.cursor.row += 1,
            Command::CarriageReturn => screen.cursor.col = 0,
            Command::Clear => screen.reformat(screen.rows(), screen.cols()),
            Command::Address(at) => screen.cursor = at,
            Command::Unknown => self.chassis.unknown_commands += 1,
        }
    }

    fn is_between_commands(&self, decoder: &Decoder) -> bool {
        matches!(decoder, Decoder::Ground)
    }

    fn open_string<'a>(&self, _: &'a Decoder) -> Option<OpenString<'a>> {
        None
    }

    fn stray_starts(&self) -> &[u8] {
        b"[]P"
    }

    fn writing(&mut self) -> Writing<'_> {
        Writing { attrs: &mut self.pen.attrs, wrap_due: false, protecting: false }
    }

    fn unblock(&mut self) {}

    fn settle(&mut self) {
        let line = |text| Row::of_text(text, Attrs::REVERSE, self.chassis.screen.cols());
        (self.chassis.screen.status, self.chassis.screen.labels) =
            (vec![line("STATUS")], vec![line("F1"), line("SHIFT F1")]);
    }

    fn codes(&self, key: Key) -> Option<Vec<u8>> {
        match key {
            Key::Plain(Cap::Up) => Some(vec![VT]),
            Key::Plain(Cap::Down) => Some(vec![LF]),
            Key::Plain(Cap::Left) => Some(vec![BS]),
            Key::Plain(Cap::Right) => Some(vec![FF]),
            _ => self.chassis.shared_codes(key, &Charset::ASCII),
        }
    }

    fn press(&mut self, key: Key) {
        let route = if self.setup.local_echo.is_on() { Route::Both } else { Route::Host };
        self.chassis.stroke(route, self.codes(key).unwrap_or_default());
    }

    fn print_exits(&self) -> Vec<&[u8]> {
        Vec::new()
    }

    fn garbled(&mut self) {
        self.put(Pen::default().shown(SUB));
    }

    fn reset(&mut self) {
        self.chassis.reset(self.chassis.screen.rows(), self.chassis.screen.cols());
        self.pen = Pen::default();
    }

    fn setting(&self, name: &str) -> Option<String> {
        self.setup.get(name)
    }

    fn configure(&mut self, name: &str, value: &str) {
        self.setup.set(name, value);
    }

    fn lamps(&self) -> Vec<&'static str> {
        Vec::new()
    }
}

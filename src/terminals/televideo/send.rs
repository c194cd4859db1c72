//! What goes to the host: sends (Table 4-19) and reports.

use super::Televideo;
use super::command::{Extent, Features, Part, Report};
use super::facts::Brackets;
use super::member::Marking;
use super::settings::BlockEnd;
use super::text::accent;
use crate::ascii::{ACK, CR, ESC, ETX, FS, LF, NUL, STX, US};
use crate::screen::{Attrs, Cell, Kind, SetTag, Stretch};

/// Two codes each, of which NUL is not sent.
#[derive(Clone, Copy)]
pub struct Delimiters {
    pub field: [u8; 2],
    pub line: [u8; 2],
    pub end: [u8; 2],
    pub printed: [u8; 2],
    /// Around a protected field, where the member has [`Brackets`].
    pub brackets: [[u8; 2]; 2],
}

impl Delimiters {
    pub const DEFAULT: Self = Self {
        field: [FS, NUL],
        line: [US, NUL],
        end: [CR, NUL],
        printed: [ACK, NUL],
        brackets: [[ESC, b')'], [ESC, b'(']],
    };

    /// By its number in `ESC x`, from 0 to 4.
    pub fn set(&mut self, which: usize, codes: [u8; 2]) {
        let [start, end] = &mut self.brackets;
        *[&mut self.field, &mut self.line, start, end, &mut self.end][which] = codes;
    }
}

impl From<[[u8; 2]; 4]> for Delimiters {
    fn from([field, line, end, printed]: [[u8; 2]; 4]) -> Self {
        Self { field, line, end, printed, ..Self::DEFAULT }
    }
}

pub fn sent(delimiter: [u8; 2]) -> impl Iterator<Item = u8> {
    delimiter.into_iter().filter(|&code| code != NUL)
}

/// The bits of `ESC G`'s parameter, from the lowest. Half intensity takes 16 from the result.
pub const VISUAL_BITS: [Attrs; 4] = [Attrs::INVISIBLE, Attrs::BLINK, Attrs::REVERSE, Attrs::UNDERLINE];

fn visual_code(attrs: Attrs) -> u8 {
    let bits: u8 = (0..).zip(VISUAL_BITS).map(|(place, attr)| u8::from(attrs.contains(attr)) << place).sum();
    bits + if attrs.contains(Attrs::DIM) { b' ' } else { b'0' }
}

impl Part {
    pub(super) fn takes(self, cell: &Cell) -> bool {
        self == Self::All || (self == Self::Protected) == cell.is_protected()
    }
}

impl Televideo {
    pub(super) fn is_graphic(&self, cell: &Cell) -> bool {
        cell.set == self.member.graphics.tag || cell.set == SetTag::SELF_PROTECTING
    }

    fn encode(&self, cell: &Cell, out: &mut Vec<u8>) {
        if ![NUL, STX, ETX].iter().any(|&code| cell.holds(code)) {
            out.extend(accent(cell));
            self.chassis.encode_cell(cell, out);
        }
    }

    pub(super) fn send(&mut self, extent: Extent, part: Part) {
        let facts = &self.member.facts;
        let part = if facts.field_sends_need_protect && !self.state.protect { Part::All } else { part };
        let screen = &self.chassis.screen;
        let (home, through) = (screen.lines(self.addressed_rows()), screen.here() + 1);
        let marks = |code| move |cell: &Cell| cell.holds(code) && !cell.attrs.contains(Attrs::INVISIBLE);
        let (first, mut etx) = (screen.find(home.clone(), |cell| part.takes(cell)).unwrap_or(home.end), None);
        let span = match extent {
            Extent::Line => screen.this_line().start..through,
            Extent::Page if facts.page_send_starts_at_field => first..through,
            Extent::Page => self.state.send_start(screen, home.start).min(screen.here())..through,
            Extent::Message => {
                let stx = screen.rfind(home.start..through, marks(STX));
                let start = stx.map_or(first, |stx| stx + 1);
                etx = screen.find(stx.unwrap_or(home.start)..home.end, marks(ETX));
                start..etx.unwrap_or(if part == Part::Protected && stx.is_some() {
                    through
                } else {
                    home.end
                })
            }
        };
        self.send_block(self.transmission(span, extent, part));
        if extent == Extent::Message && (facts.protected_send_moves_cursor || !self.state.protect) {
            let open =
                self.chassis.screen.find(home.clone(), Cell::is_unprotected).filter(|_| part != Part::All);
            self.land_on_page(etx.or(open).unwrap_or(home.start));
        }
    }

    fn send_block(&mut self, block: Vec<u8>) {
        self.state.send_waits = self.chassis.flow.is_stopped();
        self.chassis.send(block);
    }

    fn delimiters(&self) -> Delimiters {
        match self.options.block_end {
            BlockEnd::UsCr => self.state.delimiters,
            BlockEnd::CrLfEtx => Delimiters { line: [CR, LF], end: [ETX, NUL], ..self.state.delimiters },
        }
    }

    fn transmission(&self, span: Stretch, extent: Extent, part: Part) -> Vec<u8> {
        let (screen, delimiters, facts) = (&self.chassis.screen, self.delimiters(), &self.member.facts);
        let (mut out, mut skipping) = (Vec::new(), false);
        let mut protected = (facts.brackets == Brackets::FromTheStart).then_some(false);
        let (hidden, mut attrs) = (self.member.marking == Marking::AsWritten, None);
        let spaced = hidden && !Attrs::DIM.contains(self.state.protect_attribute);
        for (row, cols) in screen.pieces(span.clone()) {
            let cells =
                if self.state.locked.contains(&row) { &[] } else { &screen.row(row).cells[cols.clone()] };
            for cell in cells {
                if !part.takes(cell) && !skipping {
                    out.extend(sent(delimiters.field));
                }
                skipping = !part.takes(cell);
                let changed = protected.replace(cell.is_protected()) == Some(cell.is_unprotected());
                if changed && facts.brackets != Brackets::Never && self.state.protect && part == Part::All {
                    out.extend(sent(delimiters.brackets[usize::from(cell.is_unprotected())]));
                    out.extend(spaced.then_some(b' '));
                }
                // A space stands for an attribute that takes no cell.
                if hidden && !skipping && cell.kind != Kind::Null {
                    let before = attrs.replace(cell.attrs).filter(|&before| before != cell.attrs);
                    out.extend(
                        before
                            .filter(|&before| !(before ^ cell.attrs).contains(Attrs::PROTECTED))
                            .map(|_| b' '),
                    );
                }
                match self.is_graphic(cell) {
                    _ if skipping => {}
                    true => out.extend(facts.sends_graphics_as_spaces.then_some(b' ')),
                    false => self.encode(cell, &mut out),
                }
            }
            let is_last = screen.line(row).end >= span.end;
            let ends_line = if facts.delimits_full_last_line {
                cols.end == self.cols() && extent != Extent::Line
            } else {
                !is_last
            };
            out.extend(sent(delimiters.line).filter(|_| ends_line));
        }
        out.extend(sent(delimiters.end));
        out
    }

    /// The page, with the commands that would write it again.
    pub(super) fn send_form(&mut self) {
        let (mut out, mut modes) = (Vec::new(), [b'(', b'%', b'0']);
        let mut change = |wanted: [u8; 3], out: &mut Vec<u8>| {
            for (n, lead) in [&[ESC][..], &[ESC], &[ESC, b'G']].into_iter().enumerate() {
                if std::mem::replace(&mut modes[n], wanted[n]) != wanted[n] {
                    out.extend(lead.iter().chain(&wanted[n..=n]));
                }
            }
        };
        let lines: Vec<_> =
            self.chassis.screen.slices(self.chassis.screen.lines(self.addressed_rows())).collect();
        for (n, line) in lines.iter().enumerate() {
            for cell in line.iter().filter(|cell| cell.kind != Kind::Null) {
                let protect = if cell.is_protected() { b')' } else { b'(' };
                change(
                    [protect, if self.is_graphic(cell) { b'$' } else { b'%' }, visual_code(cell.attrs)],
                    &mut out,
                );
                self.encode(cell, &mut out);
            }
            if n + 1 == lines.len() {
                change([b'(', b'%', b'0'], &mut out);
            }
            out.extend(sent(self.state.delimiters.line));
        }
        out.extend(sent(self.state.delimiters.end));
        self.send_block(out);
    }

    pub(super) fn report(&mut self, report: Report) {
        let at = self.coordinates();
        let cursor = [b' ' + at.row as u8, b' ' + at.col as u8, CR];
        let host_wrote =
            report == Report::MessageLine || (report == Report::Answerback && self.answerback.is_some());
        if host_wrote && !self.chassis.may_read_back() {
            return;
        }
        let chosen = Some(&self.setup.answerback.0).filter(|text| !text.is_empty());
        let reply = match report {
            Report::Cursor => cursor.to_vec(),
            Report::PageAndCursor => [&[b'0' + self.state.pages.current() as u8][..], &cursor].concat(),
            Report::Identity => self.member.identity.to_vec(),
            Report::Answerback => {
                let unprogrammed =
                    if self.member.facts.answers_with_identity { self.member.identity } else { b"" };
                self.answerback.as_ref().or(chosen).map_or(unprogrammed, Vec::as_slice).to_vec()
            }
            Report::MessageLine => {
                let mut line = Vec::new();
                self.state
                    .message
                    .row
                    .cells
                    .iter()
                    .for_each(|cell| self.chassis.encode_cell(cell, &mut line));
                line.push(CR);
                line
            }
            Report::StatusLine => {
                format!("{:1$}\r", (self.member.status_line)(self), self.cols()).into_bytes()
            }
            Report::Configuration => (self.member.pack)(&self.configuration()),
            Report::NonvolatileMemory => (self.member.pack)(&self.nonvolatile),
        };
        self.chassis.send(reply);
    }

    pub(super) fn send_character(&mut self) {
        let mut out = Vec::new();
        self.chassis.encode_cell(&self.chassis.screen.cell(self.chassis.screen.here()), &mut out);
        self.chassis.send(out);
    }

    pub(super) fn report_decimal(&mut self) {
        let at = self.coordinates();
        self.chassis.send(format!("{:03}R{:03}C", at.row + 1, at.col + 1));
    }

    pub(super) fn acknowledge(&mut self) {
        if self.state.has(Features::ACK) {
            self.chassis.send([ACK]);
        }
    }
}

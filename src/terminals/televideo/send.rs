//! What goes out: sends (Table 4-19), reports and page prints (Table 4-21).

use super::Televideo;
use super::command::{Extent, Features, Part, Report};
use super::member::{Generation, Marking};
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
    /// Around a protected field, on all but the 924.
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
}

impl From<[[u8; 2]; 4]> for Delimiters {
    fn from([field, line, end, printed]: [[u8; 2]; 4]) -> Self {
        Self { field, line, end, printed, ..Self::DEFAULT }
    }
}

fn sent(delimiter: [u8; 2]) -> impl Iterator<Item = u8> {
    delimiter.into_iter().filter(|&code| code != NUL)
}

/// The bits of `ESC G`'s parameter, from the lowest. Half intensity takes 16 from the result.
pub const VISUAL_BITS: [Attrs; 4] = [Attrs::INVISIBLE, Attrs::BLINK, Attrs::REVERSE, Attrs::UNDERLINE];

fn visual_code(attrs: Attrs) -> u8 {
    let bits: u8 = (0..).zip(VISUAL_BITS).map(|(place, attr)| u8::from(attrs.contains(attr)) << place).sum();
    bits + if attrs.contains(Attrs::DIM) { b' ' } else { b'0' }
}

impl Part {
    fn takes(self, cell: &Cell) -> bool {
        self == Self::All || (self == Self::Protected) == cell.is_protected()
    }
}

impl Televideo {
    fn is_graphic(&self, cell: &Cell) -> bool {
        cell.set == self.member.graphics.tag || cell.set == SetTag::SELF_PROTECTING
    }

    fn page(&self) -> Stretch {
        self.chassis.screen.lines(self.state.pages.rows())
    }

    fn encode(&self, cell: &Cell, out: &mut Vec<u8>) {
        if ![NUL, STX, ETX].iter().any(|&code| cell.holds(code)) {
            out.extend(accent(cell));
            self.chassis.encode_cell(cell, out);
        }
    }

    pub(super) fn send(&mut self, extent: Extent, part: Part) {
        // All but the 924 tell fields apart only in protect mode.
        let part = if self.is_924() || self.state.protect { part } else { Part::All };
        let screen = &self.chassis.screen;
        let (home, through) = (screen.lines(self.addressed_rows()), screen.here() + 1);
        let marks = |code| move |cell: &Cell| cell.holds(code) && !cell.attrs.contains(Attrs::INVISIBLE);
        let (first, mut etx) = (screen.find(home.clone(), |cell| part.takes(cell)).unwrap_or(home.end), None);
        let span = match extent {
            Extent::Line => screen.this_line().start..through,
            Extent::Page if self.is_924() => first..through,
            Extent::Page => self.extras.send_start(screen, home.start).min(screen.here())..through,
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
        self.chassis.send(self.transmission(span, extent, part));
        // In protect mode only the 924 moves its cursor (VT510 Programmer Information, 12.5.1).
        if extent == Extent::Message && (self.is_924() || !self.state.protect) {
            let open =
                self.chassis.screen.find(home.clone(), Cell::is_unprotected).filter(|_| part != Part::All);
            self.land_on_page(etx.or(open).unwrap_or(home.start));
        }
    }

    fn delimiters(&self) -> Delimiters {
        match self.options.block_end {
            BlockEnd::UsCr => self.state.delimiters,
            BlockEnd::CrLfEtx => Delimiters { line: [CR, LF], end: [ETX, NUL], ..self.state.delimiters },
        }
    }

    fn transmission(&self, span: Stretch, extent: Extent, part: Part) -> Vec<u8> {
        let (screen, delimiters, older) = (&self.chassis.screen, self.delimiters(), !self.is_924());
        let (mut out, mut skipping, mut protected) = (Vec::new(), false, None);
        let (hidden, mut attrs) = (self.member.marking == Marking::AsWritten, None);
        let spaced = hidden && !Attrs::DIM.contains(self.extras.protect_attribute);
        for (row, cols) in screen.pieces(span.clone()) {
            let cells =
                if self.extras.locked.contains(&row) { &[] } else { &screen.row(row).cells[cols.clone()] };
            for cell in cells {
                if !part.takes(cell) && !skipping {
                    out.extend(sent(delimiters.field));
                }
                skipping = !part.takes(cell);
                let changed = protected.replace(cell.is_protected()) == Some(cell.is_unprotected());
                if changed && older && self.state.protect && part == Part::All {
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
                    true => out.extend(older.then_some(b' ')),
                    false => self.encode(cell, &mut out),
                }
            }
            let is_last = screen.line(row).end >= span.end;
            let ends_line = if older { !is_last } else { cols.end == self.cols() && extent != Extent::Line };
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
        self.chassis.send(out);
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
                let unprogrammed = if self.is_924() { self.member.identity } else { b"" };
                self.answerback.as_ref().or(chosen).map_or(unprogrammed, Vec::as_slice).to_vec()
            }
            Report::MessageLine => {
                self.state.message.row.cells.iter().map(|cell| cell.code).chain([CR]).collect()
            }
            Report::StatusLine => {
                format!("{:1$}\r", (self.member.status_line)(self), self.cols()).into_bytes()
            }
            Report::Configuration => (self.member.pack)(&self.configuration()),
            Report::NonvolatileMemory => (self.member.pack)(&self.nonvolatile),
        };
        self.chassis.send(reply);
    }

    fn print_cell(&self, cell: &Cell, part: Part, out: &mut Vec<u8>) {
        if part.takes(cell) && !self.is_graphic(cell) {
            out.extend(accent(cell).filter(|_| !cell.attrs.contains(Attrs::INVISIBLE)));
            self.chassis.print_cell(cell, out);
        } else {
            out.push(b' ');
        }
    }

    fn printed_lines(&self) -> impl Iterator<Item = &[Cell]> {
        let screen = &self.chassis.screen;
        screen.slices(self.extras.send_start(screen, self.page().start).min(screen.here())..screen.here() + 1)
    }

    pub(super) fn print_formatted(&mut self, part: Part) {
        self.print_after(Vec::new(), part);
    }

    /// VT510 Programmer Information, Table 12-16, note 5.
    pub(super) fn print_with_time(&mut self) {
        let half = if matches!(self.extras.time[..], [b'p' | b'P', ..]) { "PM" } else { "AM" };
        self.print_after(format!("TIME {half} {}\0\x06\0", self.clock()).into_bytes(), Part::All);
    }

    fn print_after(&mut self, mut out: Vec<u8>, part: Part) {
        for line in self.printed_lines() {
            line.iter().for_each(|cell| self.print_cell(cell, part, &mut out));
            out.extend([CR, LF, NUL]);
        }
        self.finish_print(out);
    }

    pub(super) fn print_unformatted(&mut self) {
        let mut out = Vec::new();
        let cells = self.printed_lines().flatten().filter(|cell| cell.kind != Kind::Null);
        cells.for_each(|cell| self.print_cell(cell, Part::All, &mut out));
        self.finish_print(out);
    }

    fn finish_print(&mut self, page: Vec<u8>) {
        self.chassis.print_job(page);
        // A terminator that the host chose is text of its own.
        let terminator = self.state.delimiters.printed;
        if self.extras.has(Features::ACK)
            && (sent(terminator).all(|code| code == ACK) || self.chassis.may_read_back())
        {
            self.chassis.send(sent(terminator).collect::<Vec<_>>());
        }
        if self.state.pages.next() != self.state.pages.current() && self.member.generation != Generation::Wyse
        {
            self.leaf(self.state.pages.next());
        }
    }
}

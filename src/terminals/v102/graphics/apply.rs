//! What each of the board's commands does.

use super::Board;
use super::command::{Command, Mode, Parameter};
use super::settings::{CellSize, DisplayMode, Scale};
use crate::emulator::Engine;
use crate::screen::plane::{HEIGHT, Layer, Level, WIDTH};
use crate::screen::{Beam, Point, Portion};
use crate::settings::Switch;
use crate::terminals::ansi::MediaCopy;
use crate::terminals::v102::command::Command as Terminal;
use crate::terminals::vdu::Action;

impl Board {
    #[inline]
    pub(super) fn alphanumeric(&mut self, command: &Terminal) {
        match *command {
            Terminal::Reset | Terminal::SelfTest => self.reset(),
            Terminal::Print(MediaCopy::Page) if self.prints_graphics() => self.print(),
            _ => self.terminal.execute(command),
        }
    }

    /// Whether a page print takes the plane (6.5.1). With nothing on it, the text is more use.
    pub(super) fn prints_graphics(&mut self) -> bool {
        matches!(self.setup.display_mode, DisplayMode::Graphics | DisplayMode::Both)
            && !self.plane().is_blank()
    }

    pub(super) fn execute(&mut self, command: &Command) {
        match *command {
            Command::Alphanumeric(ref command) => self.alphanumeric(command),
            Command::Enter(mode) => self.enter(mode),
            Command::LeaveAsXterm => self.enter(Mode::Alphanumeric),
            Command::ClearScreen => self.clear_screen(),

            Command::Lettering(text) => self.letter(text),
            Command::MoveCursor(cells) => self.move_cursor(cells),
            Command::CarriageReturn => {
                if self.state.mode != Mode::Alphagraphics {
                    (self.state.mode, self.state.level) = (Mode::Alphagraphics, Level::On);
                }
                self.carriage_return();
            }
            Command::Home => self.home(),
            Command::CharacterSize(size) => self.state.size = size,
            Command::FontSize(size) => self.setup.cell_size = size,

            Command::Address(address) => self.plot(address),
            Command::Pen(switch) => (self.state.pen_down, self.state.stepped_on) = (switch.is_on(), None),
            Command::Step(way) => self.step(way),
            Command::LineStyle(style) => (self.state.patterns.style, self.state.patterns.phase) = (style, 0),
            Command::DefineLineStyle { style, dots } => self.state.patterns.styles[style] = dots,
            Command::FillType(fill) => self.state.patterns.fill = fill,
            Command::DefineFill { fill, rows } => self.state.patterns.fills[fill] = rows,
            Command::Rectangle { corner, size, filled } => self.rectangle(self.scaled(corner), size, filled),
            Command::Arc { centre, radius, start, length, filled } => {
                self.arc(self.scaled(centre), radius, (start, length), filled)
            }
            Command::Direction(code) => {
                // The two tables count from different places (Tables 6-8 and 6-9).
                self.state.figure_turn = code as i32 - 2;
                if self.state.mode == Mode::Alphagraphics {
                    self.state.text_turn = code / 2;
                }
            }
            Command::DataLevel(level) => self.state.level = level,

            Command::LoadCrosshair => {
                self.state.loaded_crosshair = Some(self.state.address);
                if self.state.mode == Mode::Crosshair {
                    self.place_crosshair();
                }
            }
            Command::Inquiry => self.answer_inquiry(),
            Command::AddressLoad(at) => self.state.load_at = at,
            Command::DataLoad(dots) => self.load(dots),
            Command::MemoryRead { from, count } => self.read_memory(from, count),
            Command::Parameters(switch, ref parameters) => {
                parameters.iter().for_each(|&parameter| self.set(parameter, switch))
            }
            Command::AuxiliaryPort(mode) => self.setup.auxiliary_port = mode,
            Command::Print => self.print(),
        }
    }

    pub(super) fn enter(&mut self, mode: Mode) {
        if mode == Mode::Crosshair && self.state.mode != mode {
            self.place_crosshair();
        }
        (self.state.mode, self.state.pen_down, self.state.patterns.phase) = (mode, false, 0);
    }

    fn place_crosshair(&mut self) {
        if let Some(address) = self.state.loaded_crosshair.take() {
            (self.state.at, self.state.address) = (self.scaled(address), address);
        }
        self.state.crosshair = self.state.at.clamped();
    }

    /// Clears the text too, if it shows (6.13.4).
    pub(super) fn clear_screen(&mut self) {
        if self.beams()[0] == Beam::On {
            self.terminal.execute(&Terminal::of(Action::EraseInPage(Portion::All)));
            self.terminal.execute(&Terminal::of(Action::Address(0, 0)));
        }
        self.plane().clear();
        (self.state.level, self.state.size, self.state.patterns.style) = (Level::On, 1, 0);
        self.enter(Mode::Alphagraphics);
        self.home();
    }

    fn set(&mut self, parameter: Parameter, switch: Switch) {
        match parameter {
            Parameter::DirectScale => {
                self.setup.scale = if switch.is_on() { Scale::Direct } else { Scale::Tektronix }
            }
            Parameter::NondestructiveSpace => self.setup.space_erases = switch.is_off().into(),
            Parameter::SmallCell => {
                self.setup.cell_size = if switch.is_on() { CellSize::Medium } else { CellSize::Large }
            }
        }
    }

    /// The dot that an address means (6.3).
    pub(super) fn scaled(&self, Point { x, y }: Point) -> Point {
        if self.setup.scale == Scale::Direct { Point { x, y } } else { Point { x: x * 3 / 4, y: y * 3 / 8 } }
    }

    /// The host's last address if it means this dot, or else the first that does.
    pub(super) fn address_of(&self, at: Point) -> Point {
        match self.setup.scale {
            _ if self.scaled(self.state.address) == at => self.state.address,
            Scale::Direct => at,
            Scale::Tektronix => Point { x: (at.x * 4 + 2) / 3, y: (at.y * 8 + 2) / 3 },
        }
    }

    /// Moves by one of the host's units, and stays on the plane.
    fn step(&mut self, way: Point) {
        let (from, beyond) = (self.address_of(self.state.at), self.address_of(Point { x: WIDTH, y: HEIGHT }));
        self.state.address =
            Point { x: (from.x + way.x).clamp(0, beyond.x - 1), y: (from.y + way.y).clamp(0, beyond.y - 1) };
        let to = self.scaled(self.state.address).clamped();
        self.state.at = to;
        if self.state.pen_down && self.state.stepped_on.replace(to) != Some(to) {
            self.dot(to, true);
        }
    }

    pub(super) fn dot(&mut self, at: Point, inked: bool) {
        let level = self.state.level;
        self.plane().dot(at, inked, level, Layer::Figures);
    }

    fn plot(&mut self, address: Point) {
        let (from, to) = (self.state.at, self.scaled(address));
        (self.state.at, self.state.address) = (to, address);
        if self.state.mode == Mode::PointPlot {
            self.dot(to, true);
        } else if std::mem::replace(&mut self.state.pen_down, true) {
            self.vector(from, to);
        }
    }
}

//! What each command does.

use super::Televideo;
use super::command::{Command, Features, Motion};
use super::keys::Sticky;
use super::member::Generation;
use super::pages::{ROWS, SCREENS};
use super::settings::LONGEST_ANSWERBACK;
use crate::emulator::{Engine, Prelude, PrintMode};
use crate::screen::{Beam, Cell, Tabs};
use crate::settings::Switch::{self, Off, On};

impl Televideo {
    #[inline(always)]
    pub(super) fn execute(&mut self, command: &Command) {
        let before = self.chassis.screen.cursor;
        if self.chassis.typing() {
            self.state.sticky.take_if(|sticky| *sticky == Sticky::LocalEscape);
        }
        match *command {
            Command::Text(text) => self.text(text),
            Command::Padding => {}
            Command::Flow(switch) => self.chassis.hear_flow(switch),
            _ => {
                self.state.has_accent = false;
                let prelude = self.chassis.guesses.follow_with(Prelude::None);
                if let (Prelude::Region, Command::Address { at, .. }) = (prelude, command) {
                    self.weigh_first_address(at.row);
                }
                self.obey(command);
            }
        }
        if self.extras.has_double_lines {
            self.chassis.screen.confine_cursor();
        }
        if self.state.protect
            && self.is_924()
            && self.chassis.screen.cell(self.chassis.screen.here()).is_protected()
        {
            self.land_forward(self.chassis.screen.here());
        }
        if self.chassis.screen.cursor.row != before.row {
            self.chassis.screen.follow_cursor();
        }
    }

    #[inline(always)]
    fn obey(&mut self, command: &Command) {
        let (protect, logical) = (self.state.protect, self.state.logical);
        let col = self.chassis.screen.cursor.col;
        match *command {
            Command::Text(_) | Command::Padding | Command::Flow(_) => {}
            Command::Added(ref command) => self.obey_added(command),
            Command::Unknown => self.chassis.unknown_commands += 1,
            Command::Quoted(code) => self.put(Cell::picture(code, self.pen().attrs)),
            Command::Bell if self.extras.has(Features::BELL) => self.chassis.bell(),
            Command::Bell => {}

            Command::Move(motion) if logical && !matches!(motion, Motion::Left | Motion::Right) => {
                self.chassis.bell()
            }
            Command::Address { .. } if logical => self.chassis.bell(),
            Command::Move(Motion::Right) | Command::Tab | Command::FieldTab if self.sent_to_unfilled() => {}
            Command::Move(motion) => self.within_rules(|this| this.go(motion)),
            Command::Address { page, at } => self.address(page, at),
            Command::Tab | Command::FieldTab if protect => self.within_rules(Self::field_tab),
            Command::BackTab if protect => self.within_rules(Self::field_back_tab),
            Command::FieldTab if self.is_924() => {}
            Command::Tab | Command::FieldTab => self.tab(),
            Command::BackTab => self.back_tab(),
            Command::SetTab if protect && self.member.generation != Generation::Wyse => self.protect_column(),
            Command::SetTab => self.state.tabs.set(col),
            Command::ClearTab => self.state.tabs.clear(col),
            Command::ClearAllTabs => self.state.tabs = Tabs::NONE,
            Command::NextPage => self.leaf(self.state.pages.next()),
            Command::PreviousPage => self.leaf(self.state.pages.previous()),
            Command::LinesPerPage(lines) => {
                self.set_page_size(&[lines / ROWS; SCREENS][..SCREENS * ROWS / lines])
            }
            Command::ScrollingRegion { top, bottom } => self.set_region(top..bottom + 1),
            Command::AutoPage(switch) => self.setup.auto_page = switch,
            Command::SmoothScroll(switch) => self.chassis.setup.smooth_scroll = switch,

            Command::VisualAttribute(attrs) => self.set_attribute(attrs),
            Command::AttributeBlock(_) | Command::GraphicsBlock(_) | Command::LogicalAttribute(_)
                if protect => {}
            Command::AttributeBlock(block) => self.attribute_block(block),
            Command::GraphicsBlock(block) => self.graphics_block(block),
            Command::Graphics(switch) => self.set_graphics(switch.is_on()),
            Command::CharacterSet(language) => self.setup.charset = language,
            Command::CursorStyle(style) => {
                self.chassis.cursor_shown = style.is_some();
                self.chassis.setup.cursor = style.unwrap_or(self.chassis.setup.cursor);
            }
            Command::LightBackground(switch) => self.chassis.setup.reverse_video = switch,
            Command::Screen(switch) => {
                self.chassis.screen.look.beam = if switch.is_on() { Beam::On } else { Beam::Off }
            }
            Command::Monitor(switch) => self.state.monitor = switch.is_on(),
            Command::Show25thLine(line) => self.setup.line25 = line,
            Command::LoadMessage(ref text) => self.load_message(text),
            Command::HiddenCursor { page, at, ref text } => self.hidden_cursor(page, at, text),

            Command::WriteProtect(On) if !self.is_924() => self.state.write_protect = true,
            Command::InsertLine | Command::DeleteLine if protect && !self.is_924() => {}
            Command::WriteProtect(On) | Command::InsertLine | Command::DeleteLine if protect => {
                self.chassis.bell()
            }
            Command::WriteProtect(switch) => self.state.write_protect = switch.is_on(),
            Command::Protect(switch) => self.set_protect(switch),
            Command::LogicalAttribute(rule) => self.put_rule(rule),
            Command::LogicalAttributeMode(switch) => self.set_logical(switch),

            Command::EditBoundary(_) if protect && !self.is_924() => {}
            Command::EditBoundary(boundary) => self.setup.edit_boundary = boundary,
            Command::InsertCharacter => self.insert_character(),
            Command::DeleteCharacter => self.delete_character(),
            Command::InsertLine => self.insert_line(),
            Command::DeleteLine => self.delete_line(),
            Command::ClearUnprotected(_) if protect && self.state.write_protect && self.is_924() => {
                self.chassis.bell()
            }
            Command::EraseLine(_) | Command::ErasePage(_) | Command::ClearField
                if protect && self.state.write_protect && self.is_924() => {}
            Command::EraseLine(filler) => self.erase_to(self.chassis.screen.this_line().end, filler),
            Command::ErasePage(filler) if protect && !self.is_924() => {
                self.erase_unprotected(self.area().end, filler)
            }
            Command::ErasePage(filler) => self.erase_to(self.area().end, filler),
            Command::ClearAll(filler) => self.clear_all(filler),
            Command::ClearUnprotected(filler) => self.clear_unprotected(filler),
            Command::ClearField => self.clear_field(),

            Command::BlockMode(switch) => self.setup.block_mode = switch,
            Command::Duplex(duplex) => (self.setup.duplex, self.setup.block_mode) = (duplex, Off),
            Command::EditKeys(mode) => self.setup.edit_keys = mode,
            Command::Handshake(handshake) => {
                self.setup.handshake = handshake;
                self.chassis.flow.resume();
                self.take_up_handshake();
            }
            Command::LockKeyboard(switch) => self.chassis.keyboard_lock = switch.is_on(),
            Command::KeyClick(switch) => self.kept.key_click = switch.is_on(),
            Command::Send(..) | Command::SendForm if !self.chassis.may_read_back() => {}
            Command::Send(extent, part) => self.send(extent, part),
            Command::SendForm => self.send_form(),
            Command::Report(report) => self.report(report),

            Command::ExtensionPrint(switch) => self.print_mode(PrintMode::Copy, false, switch),
            Command::TransparentPrint(switch) => self.print_mode(PrintMode::Transparent, false, switch),
            Command::Bidirectional(switch) => self.print_mode(PrintMode::Copy, true, switch),
            Command::FormattedPrint(part) => self.print_formatted(part),
            Command::UnformattedPrint => self.print_unformatted(),

            Command::ComputerPort(port) => self.chassis.port = port,
            Command::PrinterPort(port) => self.kept.printer = port,
            Command::Delimiters(codes) => self.state.delimiters = codes.into(),
            Command::Answerback(ref text) => {
                self.answerback = Some(text.iter().copied().take(LONGEST_ANSWERBACK).collect())
            }
            Command::EditingKeys { shift, first, ref codes } => {
                self.keys.program_editing(shift, first, codes)
            }
            Command::FunctionKey { shift, key, route, ref text } => {
                if self.keys.program_function(shift, key, route, text) < text.len() {
                    self.chassis.bell();
                }
            }
            Command::SetUp(ref codes) => {
                let mut current = self.configuration();
                (self.member.unpack)(codes, &mut current);
                (self.member.unpack)(codes, &mut self.nonvolatile);
                self.adopt(current);
            }
            Command::SelfTest => self.self_test(),
            Command::Reset => self.reset(),
            Command::FactoryReset => {
                (self.nonvolatile, self.keys, self.answerback) =
                    (self.factory.clone(), Default::default(), None);
                (self.saved_tabs, self.saved_options) = (None, None);
                self.reset();
            }
        }
    }

    /// The three print modes exclude one another, and on the 924 each ends only by its own command.
    fn print_mode(&mut self, mode: PrintMode, bidirectional: bool, switch: Switch) {
        if switch.is_on() {
            self.chassis.set_print_mode(mode);
            self.state.bidirectional = bidirectional;
            // In bidirectional mode the two ports are one (Table 4-21).
            if bidirectional {
                self.kept.printer = self.chassis.port;
            }
        } else if (self.chassis.print_mode, self.state.bidirectional) == (mode, bidirectional)
            || self.member.generation == Generation::Wyse
            || (self.chassis.print_mode == mode && !self.is_924())
        {
            self.chassis.set_print_mode(PrintMode::Off);
        }
    }

    /// CTRL with shifted BREAK (Table 2-8).
    pub(super) fn partial_reset(&mut self) {
        self.adopt(self.nonvolatile.clone());
        self.chassis.set_print_mode(PrintMode::Off);
        self.set_protect(Off);
        (self.chassis.hold, self.state.write_protect) = (false, false);
    }
}

//! What each command does.

use super::Televideo;
use super::command::{Command, Features, Filler, Motion, Part, Report};
use super::decode::fitted;
use super::pages::{ROWS, SCREENS};
use super::settings::LONGEST_ANSWERBACK;
use crate::ascii::{CR, NUL};
use crate::emulator::{Engine, PrintMode};
use crate::screen::{Beam, Cell, LineSize, Pos, Screen, Tabs};
use crate::settings::Switch::{Off, On};

impl Televideo {
    #[inline(always)]
    pub(super) fn obey(&mut self, command: &Command) {
        let (protect, logical) = (self.state.protect, self.state.logical);
        let (col, facts) = (self.chassis.screen.cursor.col, &self.member.facts);
        match *command {
            Command::Text(_) | Command::Padding | Command::Flow(_) => {}
            Command::Delete if self.state.has(Features::DEL_MOVES) => self.go(Motion::Left),
            Command::Cancel if self.options.enhanced.is_off() => {
                self.chassis.set_print_mode(PrintMode::Transparent)
            }
            Command::Enquiry if self.state.has(Features::ANSWERBACK) => self.report(Report::Answerback),
            Command::Colour(paint) => self.chassis.paint(paint),
            Command::Delete | Command::Cancel | Command::Enquiry | Command::Font | Command::Keep(..) => {}
            Command::Unknown => self.chassis.unknown_commands += 1,
            Command::Quoted(code) => self.put(Cell::picture(code, self.pen().attrs)),
            Command::Bell if self.state.has(Features::BELL) => self.chassis.bell(),
            Command::Bell => {}

            Command::Move(motion) if logical && !matches!(motion, Motion::Left | Motion::Right) => {
                self.chassis.bell()
            }
            Command::Address { .. } if logical => self.chassis.bell(),
            Command::Move(Motion::Right) | Command::Tab | Command::FieldTab if self.sent_to_unfilled() => {}
            Command::Move(motion) => self.within_rules(|this| this.go(motion)),
            Command::Address { page, at } => self.address(page, at),
            Command::Row(row) => self.address_singly(Pos { row, ..self.coordinates() }),
            Command::Column(col) => self.address_singly(Pos { col, ..self.coordinates() }),
            Command::TopHome => self.home(),
            Command::Tab | Command::FieldTab if protect => self.within_rules(Self::field_tab),
            Command::BackTab if protect => self.within_rules(Self::field_back_tab),
            Command::FieldTab if facts.field_tab_needs_protect => {}
            Command::Tab | Command::FieldTab => self.tab(),
            Command::BackTab => self.back_tab(),
            Command::SetTab if protect && facts.tab_protects_column => self.protect_column(),
            Command::SetTab => self.state.tabs.set(col),
            Command::ClearTab => self.state.tabs.clear(col),
            Command::ClearAllTabs => self.state.tabs = Tabs::NONE,
            Command::NextPage => self.leaf(self.state.pages.next()),
            Command::PreviousPage => self.leaf(self.state.pages.previous()),
            Command::LinesPerPage(lines) => {
                self.set_page_size(&[lines / ROWS; SCREENS][..SCREENS * ROWS / lines])
            }
            Command::ScrollingRegion { top, bottom } => self.set_region(top..bottom + 1),
            Command::Page(page) | Command::Window(page) if self.state.pages.rows_of(page).is_none() => {}
            Command::Window(_) if self.state.split.is_none() => {}
            Command::Page(page) => self.visit(page),
            Command::Window(page) => self.leaf(page),
            Command::TurnPage(by) if self.state.split.is_some() => self.turn_split_window(by),
            Command::TurnPage(..0) => self.leaf(self.state.pages.previous()),
            Command::TurnPage(_) => self.leaf(self.state.pages.next()),
            Command::Pages(screens) => self.set_page_size(screens),
            Command::Width(columns) => self.change_width(columns),
            Command::DataLines(lines) => {
                self.options.lines = lines;
                self.take_up_size();
            }
            Command::Split { kind, line, clear } => self.split(kind, line, clear),
            Command::MoveSplit(by) => self.move_split(by),
            Command::Unsplit { clear } => self.unsplit(clear),
            Command::RollWindow(by) if self.state.split.is_some() => self.roll_split_window(by),
            Command::RollWindow(by) => self.roll_window(by),
            Command::LockLine(switch) => self.lock_line(switch),
            Command::AutoPage(switch) => self.setup.auto_page = switch,
            Command::SmoothScroll(switch) => self.chassis.setup.smooth_scroll = switch,

            Command::VisualAttribute(attrs) => self.set_attribute(attrs),
            Command::AttributeMode(mode) => self.set_attribute_mode(mode),
            Command::CharacterAttribute(attrs) => self.state.visual = attrs,
            Command::ProtectAttribute { attrs, add: On } => {
                self.state.protect_attribute |= attrs;
                self.tell_screen();
            }
            Command::ProtectAttribute { attrs, add: Off } => self.set_protect_attribute(attrs),
            Command::AreaAttribute(area, attrs) => self.set_area_attribute(area, attrs),
            Command::ClearToAttribute(attrs) => self.clear_to_attribute(attrs),
            Command::CharacterSize(size) => {
                self.state.has_double_lines |= size != LineSize::Single;
                self.chassis.screen.resize_line(self.chassis.screen.cursor.row, size);
            }
            Command::SlimCharacterSize(size) => {
                self.chassis.screen.heighten_line(self.chassis.screen.cursor.row, size);
                self.state.has_double_lines = true;
            }
            Command::AttributeBlock(_) | Command::GraphicsBlock(_) | Command::LogicalAttribute(_)
                if protect => {}
            Command::AttributeBlock(block) => self.attribute_block(block),
            Command::GraphicsBlock(block) => self.graphics_block(block),
            Command::Graphics(switch) => self.set_graphics(switch.is_on()),
            Command::CharacterSet(language) => self.setup.charset = language,
            Command::GraphicsCharacter(code) => self.put(self.graphics_pen().cell(code)),
            Command::LoadBank { bank, set } => {
                self.state.banks.load(bank, set);
                self.acknowledge();
            }
            Command::ChooseBank { slot, bank } => self.state.banks.choose(slot, bank),
            Command::UseSet(slot) => self.state.banks.use_set(slot),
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
            Command::Message(ref text) => self.state.footer.message.clone_from(text),
            Command::LabelLine { shift, ref text } => self.state.footer.set_line(shift, text),
            Command::HideShiftedLabels => self.state.footer.set_line(On, b""),
            Command::Label { shift, key, ref text } => self.state.footer.set_label(shift, key, text),
            Command::StatusLine(style) => self.set_status_style(style),
            Command::HiddenCursor { page, at, ref text } => self.hidden_cursor(page, at, text),

            Command::WriteProtect(On) if protect && facts.protect_bars_write_protect => self.chassis.bell(),
            Command::InsertLine | Command::DeleteLine if protect && !facts.refused_line_edit_rings => {}
            Command::InsertLine | Command::DeleteLine if protect => self.chassis.bell(),
            Command::WriteProtect(switch) => self.state.write_protect = switch.is_on(),
            Command::Protect(switch) => self.set_protect(switch),
            Command::LogicalAttribute(rule) => self.put_rule(rule),
            Command::LogicalAttributeMode(switch) => self.set_logical(switch),

            Command::EditBoundary(_) if protect && facts.protect_forces_line_edit => {}
            Command::EditBoundary(boundary) => self.setup.edit_boundary = boundary,
            Command::InsertCharacter => self.insert_character(),
            Command::DeleteCharacter => self.delete_character(),
            Command::InsertLine => self.insert_line(),
            Command::DeleteLine => self.delete_line(),
            Command::ClearUnprotected(_)
                if protect && self.state.write_protect && facts.protect_bars_write_protect =>
            {
                self.chassis.bell()
            }
            Command::EraseLine(_) | Command::ErasePage(_) | Command::ClearField
                if protect && self.state.write_protect && facts.protect_bars_write_protect => {}
            Command::EraseLine(filler) => self.erase_to(self.chassis.screen.this_line().end, filler),
            Command::ErasePage(filler) if protect && !facts.erase_page_ends_with_field => {
                self.erase_unprotected(self.area().end, filler)
            }
            Command::ErasePage(filler) => self.erase_to(self.area().end, filler),
            Command::ClearAll(filler) => self.clear_all(filler),
            Command::ClearUnprotected(filler) => self.clear_unprotected(filler),
            Command::ClearField => self.clear_field(),
            Command::InsertMode(switch) => self.state.insert = switch.is_on(),
            Command::InsertCharacterCode(code) => self.state.insert_character = code,
            Command::InsertColumn => self.shift_columns(Screen::shift_right),
            Command::DeleteColumn => self.shift_columns(Screen::shift_left),
            Command::ClearToProtected(part) => self.clear_to_protected(part),
            Command::ClearToCharacter(code) => self.clear_to(self.pen().shown(code), Part::Unprotected),
            Command::ClearColumn(code) => self.clear_column(code),
            Command::EraseUnprotected { extent, filler, foreground: false } => {
                self.erase_unprotected(self.end_of(extent), filler)
            }
            Command::EraseUnprotected { extent, filler, foreground: true } => {
                self.erase_foreground(self.end_of(extent), filler)
            }
            Command::EraseCharacter => self.erase_unprotected(self.chassis.screen.here() + 1, Filler::Nulls),
            Command::Box(corner) => self.box_to(corner),
            Command::Fill { corner, code, part } => self.fill_to(corner, code, part),
            Command::MoveRectangle { action, from, corner, to } => {
                self.move_rectangle(action, from, corner, to)
            }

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
            Command::ReadKey { .. } | Command::SendCharacter | Command::ReportTime
                if !self.chassis.may_read_back() => {}
            Command::ReadKey { key, code } => self.read_key(key, code),
            Command::SendCharacter => self.send_character(),
            Command::ReportDecimal => self.report_decimal(),
            Command::ReportTime => self.chassis.send([&self.state.time[..], &[CR]].concat()),
            Command::Report(report) => self.report(report),

            Command::ExtensionPrint(switch) => self.print_mode(PrintMode::Copy, false, switch),
            Command::TransparentPrint(switch) => self.print_mode(PrintMode::Transparent, false, switch),
            Command::Bidirectional(switch) => self.print_mode(PrintMode::Copy, true, switch),
            Command::FormattedPrint(part) => self.print_formatted(part),
            Command::PrintTerminator(code) => self.state.delimiters.printed = [code, NUL],
            Command::PrintWithTime => self.print_with_time(),
            Command::EndBidirectional => {
                self.state.features.remove(Features::AUX_RECEIVE);
                self.chassis.set_print_mode(PrintMode::Off);
            }
            Command::PrintCharacter(code) => self.chassis.print(vec![code]),
            Command::UnformattedPrint => self.print_unformatted(),

            Command::ComputerPort(port) => self.chassis.port = port,
            Command::PrinterPort(port) => self.kept.printer = port,
            Command::Delimiters(codes) => self.state.delimiters = codes.into(),
            Command::LoadTime(ref time) => self.state.time.clone_from(time),
            Command::Delimiter(which, codes) => self.state.delimiters.set(which, codes),
            Command::Answerback(ref text) => {
                self.answerback = Some(fitted(text, LONGEST_ANSWERBACK, self.chassis.encoding()).to_vec())
            }
            Command::EditingKeys { shift, first, ref codes } => {
                self.keys.program_editing(shift, first, codes)
            }
            Command::FunctionKey { shift, key, route, ref text } => {
                if self.keys.program_function(shift, key, route, text, self.chassis.encoding()) < text.len() {
                    self.chassis.bell();
                }
            }
            Command::ProgramKey { key, route, ref text } => self.program_key(key, route, text),
            Command::ClearKey(key) => self.keys.any.clear(key),
            Command::ClearKeys => self.keys = Default::default(),

            Command::Feature(feature, switch) => self.state.features.set(feature, switch.is_on()),
            Command::MarginBellHere => self.state.margin = Some(col),
            Command::CursorShown => self.chassis.cursor_shown = true,
            Command::AutoWrap(switch) => self.chassis.setup.auto_wrap = switch,
            Command::AutoScroll(switch) => self.options.auto_scroll = switch,
            Command::AutoLineFeed(switch) => self.setup.auto_line_feed = switch,
            Command::Enhanced(switch) => {
                (self.options.enhanced, self.state.asked_for_enhanced) = (switch, switch.is_on())
            }
            Command::LocalMode => self.chassis.setup.local = On,
            Command::SaveSetUp { tabs } => self.save_set_up(tabs),
            Command::Personality(name) => self.change_personality(name),
            Command::SetUp(ref codes) => self.write_set_up(codes),
            Command::SelfTest => self.self_test(),
            Command::Reset => self.reset(),
            Command::FactoryReset => self.factory_reset(),
        }
    }
}

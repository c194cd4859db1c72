//! What each command that the 924 lacks does, and the state that only those commands touch.

use super::Televideo;
use super::command::{Added, AttributeMode, Features, Filler, Motion, Part, Report, Slot};
use super::footer::Footer;
use super::member::{Generation, Member};
use super::relatives::{self, charsets};
use super::settings::{AttributeReach, Options};
use super::split::Split;
use crate::ascii::{ACK, CR, NUL};
use crate::emulator::{Key, PrintMode};
use crate::screen::{Attrs, Charset, LineSize, Pos, Screen};
use crate::settings::Switch;

/// The margin bell rings this far from the end of the line, until the host moves it.
const MARGIN: usize = 8;

#[derive(Clone)]
pub struct Extras {
    pub attribute_mode: AttributeMode,
    /// An attribute that reaches has been put in memory.
    pub has_rules: bool,
    pub protect_attribute: Attrs,
    /// What the whole data area shows with.
    pub data_attribute: Attrs,
    pub has_double_lines: bool,
    pub asked_for_enhanced: bool,
    pub split: Option<Split>,
    /// Rows of memory that do not scroll.
    pub locked: Vec<usize>,
    pub insert: bool,
    pub insert_character: u8,
    pub footer: Footer,
    banks: [&'static Charset; 4],
    /// The banks of the primary and the secondary set, and which is in use once the host has said.
    slots: [usize; 2],
    slot: Option<Slot>,
    features: Features,
    margin: Option<usize>,
    /// The time as the host loaded it. There is no clock.
    pub time: Vec<u8>,
}

impl Extras {
    pub fn new(member: &Member) -> Self {
        Self {
            attribute_mode: member.attributes,
            has_rules: false,
            protect_attribute: Attrs::DIM,
            data_attribute: Attrs::empty(),
            has_double_lines: false,
            asked_for_enhanced: false,
            split: None,
            locked: Vec::new(),
            insert: false,
            insert_character: b' ',
            footer: Footer::default(),
            banks: [&Charset::ASCII, &charsets::MULTINATIONAL, &Charset::ASCII, &charsets::MULTINATIONAL],
            slots: [0, 1],
            slot: None,
            features: Features::ACK
                | Features::ANSWERBACK
                | Features::WIDTH_CLEARS
                | Features::CURSOR_DRAG
                | Features::BELL,
            margin: None,
            time: b"a0800".to_vec(),
        }
    }

    pub fn forget_layout(&mut self) {
        (self.split, self.locked, self.has_double_lines) = Default::default();
    }

    pub fn has(&self, feature: Features) -> bool {
        self.features.contains(feature)
    }

    #[inline]
    pub fn chosen_set(&self) -> Option<&'static Charset> {
        self.slot.map(|slot| self.banks[self.slots[slot as usize]])
    }

    /// Whether text must be written a character at a time.
    #[inline]
    pub fn writes_singly(&self) -> bool {
        self.insert || matches!(self.attribute_mode, AttributeMode::Line | AttributeMode::Page)
    }

    pub fn send_start(&self, screen: &Screen, home: usize) -> usize {
        if self.has(Features::SENDS_FROM_SCREEN) {
            home.max(screen.lines(screen.window()).start)
        } else {
            home
        }
    }
}

impl Televideo {
    pub(super) fn obey_added(&mut self, command: &Added) {
        let (at, extras) = (self.coordinates(), &mut self.extras);
        match *command {
            Added::Row(row) => self.address_singly(Pos { row, ..at }),
            Added::Column(col) => self.address_singly(Pos { col, ..at }),
            Added::TopHome => self.home(),
            Added::Delete if extras.has(Features::DEL_MOVES) => self.go(Motion::Left),
            Added::Cancel if self.options.enhanced.is_off() => {
                self.chassis.set_print_mode(PrintMode::Transparent)
            }
            Added::Enquiry if extras.has(Features::ANSWERBACK) => self.report(Report::Answerback),
            Added::Delete | Added::Cancel | Added::Enquiry | Added::Font | Added::Keep(..) => {}

            Added::Page(page) | Added::Window(page) if self.state.pages.rows_of(page).is_none() => {}
            Added::Window(_) if extras.split.is_none() => {}
            Added::Page(page) => self.visit(page),
            Added::Window(page) => self.leaf(page),
            Added::TurnPage(by) if extras.split.is_some() => self.turn_split_window(by),
            Added::TurnPage(..0) => self.leaf(self.state.pages.previous()),
            Added::TurnPage(_) => self.leaf(self.state.pages.next()),
            Added::Pages(screens) => self.set_page_size(screens),
            Added::Width(columns) => self.change_width(columns),
            Added::DataLines(lines) => {
                self.options.lines = lines;
                self.take_up_size();
            }
            Added::Split { kind, line, clear } => self.split(kind, line, clear),
            Added::MoveSplit(by) => self.move_split(by),
            Added::Unsplit { clear } => self.unsplit(clear),
            Added::RollWindow(by) if extras.split.is_some() => self.roll_split_window(by),
            Added::RollWindow(by) => self.roll_window(by),
            Added::LockLine(switch) => self.lock_line(switch),

            Added::AttributeMode(mode) if self.member.attributes == AttributeMode::Cell => {
                self.options.attribute_reach =
                    if mode == AttributeMode::Line { AttributeReach::Line } else { AttributeReach::Page }
            }
            Added::AttributeMode(mode) => (extras.attribute_mode, self.state.visual) = (mode, Attrs::empty()),
            Added::CharacterAttribute(attrs) => self.state.visual = attrs,
            Added::ProtectAttribute { attrs, add: Switch::On } => extras.protect_attribute |= attrs,
            Added::ProtectAttribute { attrs, add: Switch::Off } => {
                extras.protect_attribute = attrs;
                if self.state.write_protect {
                    self.chassis.guesses.note_pick_command();
                }
            }
            Added::AreaAttribute(area, attrs) => self.set_area_attribute(area, attrs),
            Added::ClearToAttribute(attrs) => self.clear_to_attribute(attrs),
            Added::CharacterSize(size) => {
                extras.has_double_lines |= size != LineSize::Single;
                self.chassis.screen.resize_line(self.chassis.screen.cursor.row, size);
            }
            Added::SlimCharacterSize(size) => {
                self.chassis.screen.heighten_line(self.chassis.screen.cursor.row, size);
                extras.has_double_lines = true;
            }
            Added::GraphicsCharacter(code) => self.put(self.graphics_pen().cell(code)),
            Added::LoadBank { bank, set } => {
                extras.banks[bank] = charsets::loadable(set);
                extras.slot.get_or_insert(Slot::Primary);
                self.acknowledge();
            }
            Added::ChooseBank { slot, bank } => {
                extras.slots[slot as usize] = bank;
                extras.slot.get_or_insert(Slot::Primary);
            }
            Added::UseSet(slot) => extras.slot = Some(slot),

            Added::InsertMode(switch) => extras.insert = switch.is_on(),
            Added::InsertCharacterCode(code) => extras.insert_character = code,
            Added::InsertColumn => self.shift_columns(Screen::shift_right),
            Added::DeleteColumn => self.shift_columns(Screen::shift_left),
            Added::ClearToProtected(part) => self.clear_to_protected(part),
            Added::ClearToCharacter(code) => self.clear_to(self.pen().shown(code), Part::Unprotected),
            Added::ClearColumn(code) => self.clear_column(code),
            Added::EraseUnprotected { extent, filler, foreground: false } => {
                self.erase_unprotected(self.end_of(extent), filler)
            }
            Added::EraseUnprotected { extent, filler, foreground: true } => {
                self.erase_foreground(self.end_of(extent), filler)
            }
            Added::EraseCharacter => self.erase_unprotected(self.chassis.screen.here() + 1, Filler::Nulls),
            Added::Box(corner) => self.box_to(corner),
            Added::Fill { corner, code, part } => self.fill_to(corner, code, part),
            Added::MoveRectangle { action, from, corner, to } => {
                self.move_rectangle(action, from, corner, to)
            }

            Added::Message(ref text) => extras.footer.message.clone_from(text),
            Added::LabelLine { shift, ref text } => extras.footer.set_line(shift, text),
            Added::HideShiftedLabels => extras.footer.set_line(Switch::On, b""),
            Added::Label { shift, key, ref text } => extras.footer.set_label(shift, key, text),
            Added::StatusLine(style) => self.set_status_style(style),

            Added::ProgramKey { key, route, ref text } => self.program_key(key, route, text),
            Added::ClearKey(key) => self.keys.any.clear(key),
            Added::ClearKeys => self.keys = Default::default(),
            Added::ReadKey { .. } | Added::SendCharacter | Added::ReportTime
                if !self.chassis.may_read_back() => {}
            Added::ReadKey { key, code } => self.read_key(key, code),
            Added::SendCharacter => {
                let mut out = Vec::new();
                self.chassis.encode_cell(&self.chassis.screen.cell(self.chassis.screen.here()), &mut out);
                self.chassis.send(out);
            }
            Added::ReportDecimal => self.chassis.send(format!("{:03}R{:03}C", at.row + 1, at.col + 1)),
            Added::ReportTime => self.chassis.send([&self.extras.time[..], &[CR]].concat()),
            Added::LoadTime(ref time) => extras.time.clone_from(time),
            Added::Delimiter(which, codes) => {
                let delimiters = &mut self.state.delimiters;
                let [start, end] = &mut delimiters.brackets;
                *[&mut delimiters.field, &mut delimiters.line, start, end, &mut delimiters.end][which] =
                    codes;
            }
            Added::PrintTerminator(code) => self.state.delimiters.printed = [code, NUL],
            Added::PrintWithTime => self.print_with_time(),
            Added::EndBidirectional => {
                extras.features.remove(Features::AUX_RECEIVE);
                self.chassis.set_print_mode(PrintMode::Off);
            }
            Added::PrintCharacter(code) => self.chassis.print(vec![code]),

            Added::Feature(feature, switch) => extras.features.set(feature, switch.is_on()),
            Added::MarginBellHere => extras.margin = Some(at.col),
            Added::CursorShown => self.chassis.cursor_shown = true,
            Added::AutoWrap(switch) => self.chassis.setup.auto_wrap = switch,
            Added::AutoScroll(switch) => self.options.auto_scroll = switch,
            Added::AutoLineFeed(switch) => self.setup.auto_line_feed = switch,
            Added::Enhanced(switch) => {
                (self.options.enhanced, extras.asked_for_enhanced) = (switch, switch.is_on())
            }
            Added::LocalMode => self.chassis.setup.local = Switch::On,
            Added::SaveSetUp { tabs } => {
                self.nonvolatile = self.configuration();
                self.saved_options = Some(Options::clone(&self.options));
                self.saved_tabs = tabs.then(|| self.state.tabs.clone()).or(self.saved_tabs.take());
            }
            Added::Personality(name) if name == self.member.name => {
                self.state.protect &= self.member.generation == Generation::Televideo
            }
            Added::Personality(name) => {
                relatives::personality(name).into_iter().for_each(|model| self.chassis.become_model(model))
            }
        }
    }

    fn address_singly(&mut self, at: Pos) {
        self.chassis.guesses.note_pick_command();
        self.address_within(None, at);
    }

    fn acknowledge(&mut self) {
        if self.extras.has(Features::ACK) {
            self.chassis.send([ACK]);
        }
    }

    pub(super) fn ring_at_margin(&mut self, key: Key) {
        let near = self.chassis.screen.cursor.col == self.extras.margin.unwrap_or(self.cols() - MARGIN - 1);
        if near
            && self.extras.has(Features::MARGIN_BELL)
            && matches!(key, Key::Char(typed) if !typed.is_control())
        {
            self.chassis.bell();
        }
    }
}

//! The loop that runs any terminal: decode, apply, and pass on what comes of it.

use super::chassis::Sender;
use super::engine::set_by_host;
use super::front::{self, Found};
use super::guesses::{last_cell, stray};
use super::input::Stream;
use super::printer::{Passthrough, PrintMode};
use super::{
    AnyEngine, Cap, Chassis, Describe, Engine, Event, Input, Key, Notice, OpenString, Route, SavedKeys, Sink,
    Step,
};
use crate::ascii::{CR, LF};
use crate::screen::{Attrs, Paint};
use crate::settings::{Common, Group, LineSignal, Port, Switch};

/// The longest command that copy mode holds back to see whether it ends the mode.
const LONGEST_EXIT: usize = 32;

#[derive(Clone)]
pub struct Driver<E: Engine> {
    engine: E,
    host: E::Decoder,
    keyboard: E::Decoder,
    passthrough: Passthrough,
    /// In copy mode, the bytes of a command that is not yet whole.
    copied: Vec<u8>,
    progress: u64,
}

impl<E: Engine + 'static> Driver<E> {
    pub fn boxed(engine: E) -> Box<dyn AnyEngine> {
        let (host, keyboard, passthrough, copied) = Default::default();
        let mut driver = Self { engine, host, keyboard, passthrough, copied, progress: 0 };
        // What the terminal says at power-up waits for the first sink.
        let mut first_words = Vec::new();
        driver.settle(&mut |event| first_words.push(event));
        driver.engine.chassis_mut().events = first_words;
        Box::new(driver)
    }
}

impl<E: Engine> Driver<E> {
    fn input<'a>(&self, rest: &'a [u8], stream: Stream) -> Input<'a> {
        Input { rest, encoding: self.engine.chassis().encoding(), stream }
    }

    /// Decodes and applies one command from the host. `false` means that the input has run out.
    ///
    /// Copying an enum that was just written field by field stalls the processor, which took a third of
    /// the time. So a command is applied where it lies, and the decoders' `inline` marks keep it there.
    #[inline(always)]
    fn obey(&mut self, input: &mut Input) -> bool {
        if front::may_take(&self.engine, input) {
            // With a copy to lend, `input` itself can stay in registers.
            let mut lent = Input { ..*input };
            let taken = self.obey_in_front(&mut lent, &mut |_| {});
            input.rest = lent.rest;
            if let Some(whole) = taken {
                return whole;
            }
        }
        let Some(command) = &self.engine.decode(&mut self.host, input) else { return false };
        self.engine.apply(command);
        true
    }

    /// As [`Self::obey`] for what every terminal takes alike. `None` leaves the input to the decoder.
    #[cold]
    #[inline(never)]
    fn obey_in_front(&mut self, input: &mut Input, describe: Describe) -> Option<bool> {
        match front::read(&mut self.engine, &self.host, input) {
            Found::Nothing => return None,
            Found::Unfinished => return Some(false),
            Found::Stray(stray) => {
                describe(&stray);
                stray::obey(&mut self.engine, stray);
            }
            Found::Mark(mark) => {
                describe(&front::Command::CombiningMark(mark));
                front::combine(&mut self.engine, mark);
            }
            Found::LineEnd => {
                input.code();
                describe(&front::Command::NewLine);
                let mut both = self.input(&[CR, LF], Stream::Ended);
                while let Some(command) = &self.engine.decode(&mut self.host, &mut both) {
                    self.engine.apply(command);
                }
            }
        }
        Some(true)
    }

    /// As [`Self::obey`], showing the command to `describe`.
    fn obey_aloud(&mut self, input: &mut Input, describe: Describe) -> bool {
        self.obey_in_front(input, describe).unwrap_or_else(|| {
            let command = self.engine.decode(&mut self.host, input);
            command.inspect(|command| describe(command)).map(|command| self.engine.apply(&command)).is_some()
        })
    }

    /// Ends whatever keeps output or typing from flowing, but for an open string.
    fn unblock(&mut self) {
        self.engine.unblock();
        self.engine.writing().attrs.remove(Attrs::INVISIBLE);
        let chassis = self.engine.chassis_mut();
        (chassis.keyboard_lock, chassis.hold, chassis.setup.local) = (false, false, Switch::Off);
        chassis.set_print_mode(PrintMode::Off);
        chassis.flow.resume();
        chassis.screen.reveal_reaches();
        chassis.paint(Paint::RESET);
    }

    /// As [`Self::obey`], printing each command but the one that ends the mode.
    fn step_copying(&mut self, input: &mut Input) -> bool {
        let before = input.rest;
        let whole = self.obey(input);
        self.copied.extend(&before[..before.len() - input.rest.len()]);
        let chassis = self.engine.chassis_mut();
        if chassis.print_mode != PrintMode::Copy {
            self.copied.clear();
        } else if whole || self.copied.len() > LONGEST_EXIT {
            chassis.print_through(std::mem::take(&mut self.copied));
        }
        whole
    }

    fn step_transparent(&mut self, input: &mut Input) -> bool {
        let (mut data, exit) = self.passthrough.read(input, &self.engine.print_exits());
        self.engine.chassis_mut().sift_flow(&mut data);
        self.engine.chassis_mut().print_through(data);
        exit.is_some_and(|exit| self.obey(&mut self.input(&exit, Stream::Ended)))
    }

    /// Sends the strokes that a key queued to the host, the screen or both, in order.
    fn deliver_strokes(&mut self) {
        for (route, bytes) in std::mem::take(&mut self.engine.chassis_mut().strokes) {
            match route {
                Route::Host => {
                    self.engine.transmit(bytes);
                    continue;
                }
                Route::Both => self.engine.transmit(bytes.clone()),
                Route::Screen => {}
            }
            let mut input = self.input(&bytes, Stream::Ended);
            if self.engine.is_between_commands(&self.keyboard)
                && let Some(mark) = front::mark(&mut input)
            {
                front::combine(&mut self.engine, mark);
            }
            while let Some(command) = &self.engine.decode(&mut self.keyboard, &mut input) {
                self.engine.apply(command);
            }
        }
    }

    fn settle(&mut self, sink: Sink) {
        self.engine.settle();
        self.engine.chassis_mut().typing_stays =
            self.engine.in_block_mode() || self.engine.chassis().setup.local.is_on();
        self.engine.chassis_mut().settle();
        self.engine.chassis_mut().tell_host(false);
        self.engine.chassis_mut().events.drain(..).for_each(sink);
    }
}

impl<E: Engine + 'static> AnyEngine for Driver<E> {
    fn chassis(&self) -> &Chassis {
        self.engine.chassis()
    }

    fn chassis_mut(&mut self) -> &mut Chassis {
        self.engine.chassis_mut()
    }

    fn feed(&mut self, bytes: &[u8], stream: Stream, sink: Sink) -> usize {
        let mut input = self.input(bytes, stream);
        let (mut more, mut commands) = (true, 0);
        while more && !self.engine.chassis().is_deaf() {
            let before = input.rest;
            more = match self.engine.chassis().print_mode {
                PrintMode::Off => self.obey(&mut input),
                PrintMode::Copy => self.step_copying(&mut input),
                PrintMode::Transparent => self.step_transparent(&mut input),
            };
            self.engine.heard(&before[..before.len() - input.rest.len()]);
            commands += u64::from(more);
            let events = &mut self.engine.chassis_mut().events;
            if !events.is_empty() {
                events.drain(..).for_each(&mut *sink);
                more &= self.engine.chassis().successor.is_none();
            }
        }
        self.progress += commands;
        if stream == Stream::Ended {
            let unfinished = [self.passthrough.take_held(), std::mem::take(&mut self.copied)].concat();
            self.engine.chassis_mut().print_through(unfinished);
        }
        self.settle(sink);
        bytes.len() - input.rest.len()
    }

    fn step(&mut self, bytes: &[u8], stream: Stream, describe: Describe, sink: Sink) -> Step {
        let (mut input, before) = (self.input(bytes, stream), self.engine.chassis().unknown_commands);
        let whole = if self.engine.chassis().print_mode == PrintMode::Transparent {
            let (_, exit) = self.passthrough.read(&mut input, &self.engine.print_exits());
            exit.is_some_and(|exit| self.obey_aloud(&mut self.input(&exit, Stream::Ended), describe))
        } else {
            self.obey_aloud(&mut input, describe)
        };
        let used = bytes.len() - input.rest.len();
        self.engine.chassis_mut().events.drain(..).for_each(sink);
        if !whole {
            return Step::Unfinished(used);
        }
        if self.engine.chassis().unknown_commands == before { Step::Known(used) } else { Step::Unknown(used) }
    }

    fn open_string(&self) -> Option<OpenString<'_>> {
        let stray = self.chassis().guesses.in_long_string().then(|| OpenString::foreign(&[]));
        stray.or_else(|| self.engine.open_string(&self.host))
    }

    fn abandon_string(&mut self) -> Vec<u8> {
        let Some(taken) = self.open_string().map(|string| string.taken.to_vec()) else { return Vec::new() };
        self.forget_command();
        taken
    }

    fn forget_command(&mut self) {
        self.host = Default::default();
        self.chassis_mut().guesses.end_long_string();
        self.progress += 1;
    }

    fn progress(&self) -> u64 {
        self.progress
    }

    fn is_whole(&self, bytes: &[u8]) -> bool {
        self.engine.is_whole(bytes) || stray::may_be_own(&self.engine, bytes)
    }

    fn duplicate(&self) -> Box<dyn AnyEngine> {
        Box::new(self.clone())
    }

    fn refresh(&mut self, sink: Sink) {
        self.settle(sink);
    }

    fn choose_port(&mut self, port: Port, sink: Sink) {
        let chassis = self.engine.chassis_mut();
        (chassis.port, chassis.saved_port) = (port, port);
        self.engine.port_chosen();
        self.settle(sink);
    }

    fn garbled(&mut self, sink: Sink) {
        last_cell::wrap(&mut self.engine);
        self.engine.garbled();
        self.settle(sink);
    }

    fn press(&mut self, key: Key, sink: Sink) {
        last_cell::wrap(&mut self.engine);
        let chassis = self.engine.chassis_mut();
        chassis.sender = Sender::Keyboard;
        match key {
            Key::Plain(Cap::Reset) => {
                (self.host, self.keyboard, self.passthrough, self.copied) = Default::default();
                self.engine.reset();
            }
            Key::Plain(Cap::Unlock) => self.unblock(),
            Key::Signal(signal) => {
                self.engine.before_signal(signal);
                self.engine.chassis_mut().emit(Event::Signal(signal));
            }
            Key::Plain(Cap::PrintScreen) => chassis.print_as_shown(),
            Key::Plain(Cap::SetUp) => self.engine.enter_set_up(),
            Key::Plain(Cap::Local) => chassis.setup.local.toggle(),
            Key::Plain(Cap::Break) | Key::Shifted(Cap::Break) if chassis.setup.break_key.is_off() => {
                chassis.emit(Event::Notice(Notice::TrySetting {
                    symptom: "BREAK is disabled",
                    assignment: "break-key=on",
                }));
            }
            Key::Plain(Cap::Break) => chassis.emit(Event::Signal(LineSignal::Break)),
            // The host must not be able to hold its own output and lock out the key that frees it.
            Key::Plain(Cap::Scroll) | Key::Shifted(Cap::Scroll) => self.engine.press(key),
            Key::Char(code) if chassis.holds_by_key(code) => {}
            _ if chassis.keyboard_lock && chassis.setup.local.is_off() => {
                chassis.emit(Event::Notice(Notice::KeyboardLocked));
            }
            Key::Char(typed) if !typed.is_ascii() && self.engine.codes(key).is_none() => {
                self.engine.chassis_mut().emit(Event::Notice(Notice::CannotEncode(typed)));
            }
            _ => self.engine.press(key),
        }
        self.deliver_strokes();
        self.engine.chassis_mut().sender = Sender::Host;
        self.settle(sink);
    }

    fn codes(&self, key: Key) -> Option<Vec<u8>> {
        self.engine.codes(key)
    }

    fn setting(&self, name: &str) -> Option<String> {
        let chassis = self.engine.chassis();
        set_by_host(&self.engine, name)
            .or_else(|| chassis.setup.get(name))
            .or_else(|| chassis.guesses.get(name))
            .or_else(|| chassis.saved_keys.get(name))
            .or_else(|| self.engine.setting(name))
    }

    fn configure(&mut self, name: &str, value: &str, sink: Sink) {
        self.engine.chassis_mut().setup.choose(name, value);
        self.engine.chassis_mut().guesses.set(name, value);
        self.engine.chassis_mut().saved_keys.set(name, value);
        self.engine.configure(name, value);
        if Common::TABS.contains(&name) {
            self.engine.preset_tabs();
        } else if let Some(key) = SavedKeys::key(name) {
            self.engine.forget_host_program(key);
        }
        self.settle(sink);
    }

    fn in_block_mode(&self) -> bool {
        self.engine.in_block_mode()
    }

    fn in_protect_mode(&self) -> bool {
        self.engine.in_protect_mode()
    }

    fn lamps(&self) -> Vec<&'static str> {
        self.engine.lamps()
    }
}

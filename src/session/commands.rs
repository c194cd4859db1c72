//! What the user or a script asks of a session: keys, settings, the line, captures and transfers.

use std::path::{Path, PathBuf};

use anyhow::{Result, anyhow, ensure};

use super::recording::Capture;
use super::transfer::{Party, TextFile, check_eight_bits, read_to_send};
use super::wire::{Origin, Xoff};
use super::{News, Session, Stimulus, take_up_timestamps};
use crate::emulator::{Cap, Key, Model, PrintSetup};
use crate::keyboard::Keymap;
use crate::settings::{Flow, ModemLine, Port, Switch};
use crate::transfer::{CANCEL, Protocol};

const NO_ROOM: &str = "nothing was sent: the host has yet to read what came before";

impl Session {
    pub fn press(&mut self, key: Key) {
        self.outlets.record(|| key.into());
        self.press_unrecorded(key);
    }

    /// Presses all of `keys`, or if one cannot be sent, only that one, which tells the user.
    pub fn press_all(&mut self, keys: &[Key]) {
        let unsendable = keys.iter().find(|&&key| self.terminal.cannot_send(key));
        unsendable.map_or(keys, std::slice::from_ref).iter().for_each(|&key| self.press(key));
    }

    /// Presses a key that neither a recording nor the monitor may show.
    pub fn press_secret(&mut self, key: Key) {
        self.outlets.tap.is_secret = true;
        self.press_unrecorded(key);
        self.outlets.tap.is_secret = false;
    }

    /// Keeps `text` from the monitor, should the host echo it or a form send it.
    pub fn hide_secret(&mut self, text: &str) {
        self.outlets
            .tap
            .hide(text.chars().filter_map(|typed| self.terminal.codes(Key::Char(typed))).flatten().collect());
    }

    pub fn press_unrecorded(&mut self, key: Key) {
        if self.transfers.has_line() {
            if key == Key::Plain(Cap::Unlock) {
                self.transfers.stop_draining().into_iter().for_each(|end| self.end_job(end));
                return self.cancel_transfer();
            }
            return self.outlets.tell(News::KeysDropped);
        }
        if key == Key::Plain(Cap::Unlock) {
            self.cancel_transfer();
        }
        if key == Key::Plain(Cap::Reset) {
            self.halt();
        }
        // NO SCROLL lets go on what Ctrl-S stopped.
        if key == Key::Plain(Cap::Scroll) && self.link().is_output_stopped() && !self.terminal.is_deaf() {
            return self.link_mut().restart_output();
        }
        if matches!(key, Key::Plain(Cap::Reset | Cap::Unlock)) {
            self.link_mut().restart_output();
        }
        self.terminal.press(key, &mut self.outlets.sink(Origin::User));
    }

    /// Gives up what an XOFF, a delay or a slow line holds back, but not what was typed just before.
    fn halt(&mut self) {
        // A failure will show again at the next flush.
        let _ = self.transfers.flush(&self.terminal, &mut self.outlets);
        self.transfers.stop_text("halted by Reset", &mut self.outlets);
        if let count @ 1.. = self.stop_sending() {
            self.outlets.tell(News::Link(format!("Reset halted the transmission; bytes not sent: {count}")));
        }
    }

    pub fn configure(&mut self, name: &str, value: &str) -> Result<()> {
        self.terminal.configure(name, value, &mut self.outlets.sink(Origin::User))?;
        self.outlets.record(|| Stimulus::Set(name.to_owned(), value.to_owned()));
        take_up_timestamps(&mut self.terminal);
        self.outlets.printer.wait = PrintSetup::new(self.terminal.settings()).print_wait.0;
        self.connection.tell_link(self.intake.is_behind(), &mut self.terminal, &mut self.outlets);
        Ok(())
    }

    pub fn switch_model(&mut self, model: Model) {
        self.terminal.switch(model.clone());
        self.terminal.change_flow(|_| (), &mut self.outlets.sink(Origin::User));
        self.outlets.record(|| Stimulus::switch_to(&model));
        self.outlets.printer.end_job();
        self.link_mut().model_changed(model.name(), model.term());
    }

    pub fn set_line(&mut self, port: Port, flow: Flow) -> Result<()> {
        self.connection.set_line(port, flow, &mut self.terminal, &mut self.outlets)
    }

    pub fn set_modem_line(&mut self, line: ModemLine, level: Switch) -> Result<()> {
        self.outlets.wire.set_modem_line(line, level)
    }

    /// Says how many bytes that drops.
    pub fn stop_sending(&mut self) -> usize {
        self.outlets.stop_sending()
    }

    pub fn start_capture(&mut self, capture: Capture, path: &Path) -> Result<()> {
        self.outlets.captures.start(capture, path, &mut self.terminal)
    }

    pub fn stop_capture(&mut self, capture: Capture) -> Result<Option<PathBuf>> {
        self.outlets.captures.stop(capture, &mut self.terminal)
    }

    pub fn upload(&mut self, protocol: Protocol, paths: &[PathBuf]) -> Result<()> {
        check_eight_bits(protocol.name(), self.wire())?;
        let (encoding, last_said) = (self.terminal.chassis().encoding(), self.intake.watch.last_said());
        self.give_line(Party::sender(protocol, paths, encoding, last_said)?, self.xoff_for(protocol))
    }

    /// `path` is the directory, or the file where the protocol sends no names.
    pub fn download(&mut self, protocol: Protocol, path: &Path) -> Result<()> {
        check_eight_bits(protocol.name(), self.wire())?;
        let receiver = Party::receiver(protocol, path, self.terminal.chassis().encoding())?;
        self.give_line(receiver, self.xoff_for(protocol))
    }

    fn xoff_for(&self, protocol: Protocol) -> Xoff {
        if protocol.allows_xoff() && self.flow() == Flow::Xon { Xoff::MayCome } else { Xoff::Unheeded }
    }

    /// Gives the line to a shell command, as its standard input and output, until it ends.
    pub fn lend_line(&mut self, command: &str) -> Result<()> {
        self.check_free()?;
        let (size, _, typing) = self.connection.told();
        self.give_line(Party::command(command, size, typing)?, Xoff::Unheeded)
    }

    fn give_line(&mut self, party: Party, xoff: Xoff) -> Result<()> {
        self.check_free()?;
        self.intake.stand_aside();
        // An XON that is owed must go before the transfer's first bytes, and not among them.
        self.connection.tell_link(self.intake.is_behind(), &mut self.terminal, &mut self.outlets);
        self.transfers.start(party, xoff, &mut self.terminal, &mut self.outlets);
        Ok(())
    }

    fn check_free(&self) -> Result<()> {
        ensure!(self.transfer_status().is_none(), "a transfer is under way");
        ensure!(self.playback.is_none() && !self.outlets.has_lost_host(), "there is no host");
        ensure!(!self.terminal.is_deaf(), "the screen is held or in local mode");
        Ok(())
    }

    /// Types text files as one paste.
    pub fn upload_text(&mut self, paths: &[PathBuf], keymap: &Keymap) -> Result<()> {
        self.check_free()?;
        let read = |path: &PathBuf| TextFile::read(path, &self.terminal, keymap);
        let files = paths.iter().map(read).collect::<Result<Vec<_>>>()?;
        let size = files.iter().map(TextFile::size).sum();
        ensure!(self.wire().has_room_for(size), NO_ROOM);
        ensure!(!self.terminal.chassis().keyboard_lock, "nothing was sent: the keyboard is locked");
        ensure!(
            !self.terminal.in_block_mode(),
            "nothing was sent: in block mode, typing stays on the screen"
        );
        let start = self.wire().queued().end;
        if let Err(error) = files.iter().try_for_each(|file| file.type_into(self, keymap)) {
            self.outlets.wire.withdraw(&(start..u64::MAX));
            return Err(error);
        }
        self.transfers.start_text(paths, "Typed", start, &self.outlets);
        Ok(())
    }

    /// Sends files as they are, with the delays and flow control.
    pub fn upload_raw(&mut self, paths: &[PathBuf]) -> Result<()> {
        self.check_free()?;
        let bytes = paths.iter().map(|path| read_to_send(path)).collect::<Result<Vec<_>>>()?.concat();
        ensure!(self.wire().has_room_for(bytes.len()), NO_ROOM);
        let frame = self.wire().line().port.frame;
        if bytes.iter().any(|&byte| u32::from(byte) >> frame.data_bits != 0) {
            check_eight_bits("the file", self.wire())?;
        }
        let start = self.wire().queued().end;
        self.outlets.wire.set_binary(Switch::On, self.now());
        self.outlets.wire.push(&bytes, Origin::User).map_err(|_| anyhow!(NO_ROOM))?;
        self.transfers.start_text(paths, "Sent", start, &self.outlets);
        Ok(())
    }

    /// Stops the transfer, or refuses the one that the host offers.
    pub fn cancel_transfer(&mut self) {
        self.transfers.cancel(&mut self.outlets);
        if !self.transfers.has_line() && self.intake.watch.offer.take().is_some() {
            _ = self.outlets.wire.push(&CANCEL, Origin::User);
        }
    }
}

//! Putting a frame together: the screen, the bar and its notices.

use std::time::{Duration, Instant};

use super::App;
use super::actions::Focus;
use crate::ascii::BEL;
use crate::live::console::{Modes, Tracking, Vanished};
use crate::live::messages::Messages;
use crate::session::News;
use crate::settings::{Interface, Theme};
use crate::view::{Bar, Scene, Style, View, styled_lines};

/// A notice that only repeats the bar, for a window without one, need not stay as long.
const GLIMPSE_TIME: Duration = Duration::from_secs(2);

const MANY_UNKNOWN: u64 = 20;

impl App {
    pub(super) fn style(&self) -> Style {
        Style {
            glyphs: self.glyphs,
            theme: if self.outer.palette().size == 0 { Theme::Default } else { self.interface.theme },
            palette: self.outer.palette(),
            canvas: self.canvas(),
            placement: self.interface.placement,
            doubles_lines: self.outer.doubles_lines(self.interface.double_size),
        }
    }

    fn has_bar(&self) -> bool {
        self.view.has_bar(self.session.terminal().screen())
    }

    /// Takes up the settings and the window's size, and starts the picture afresh.
    pub(super) fn redraw(&mut self) {
        self.interface = Interface::new(self.session.terminal().settings());
        self.session.terminal_mut().screen_mut().history.set_limit(self.interface.scrollback.0);
        self.session.terminal_mut().show_without_colours(self.outer.palette().size == 0);
        self.decoder.keyboard = self.outer.keyboard(self.interface.keyboard);
        self.ask_about_graphics();
        self.console.unshape_cursor();
        let had_bar = self.has_bar();
        self.view = View::new(self.console.size(), self.style());
        if let Some(size) = self.notices.panning.take() {
            self.notices.flash.take_if(|(shown, _)| *shown == Messages(&self.keymap).too_small(size));
        }
        // What the bar said must be said again if the bar has gone.
        if had_bar && !self.has_bar() {
            self.notices.obstacle = None;
        }
    }

    /// Where there is no bar, says again why a key has no effect.
    pub(super) fn recall_stoppage(&mut self) {
        if !self.has_bar()
            && let Some(stoppage) = Messages(&self.keymap).stoppage(&self.session)
        {
            self.notices.flash = Some((stoppage, Instant::now() + GLIMPSE_TIME));
        }
    }

    /// Turns what has happened into notices, and ends those whose time is up.
    pub(super) fn gather_news(&mut self) {
        let (messages, now) = (Messages(&self.keymap), Instant::now());
        self.notices.expire(now);

        let obstacle = messages.obstacle(&self.session);
        if obstacle != self.notices.obstacle {
            let old = std::mem::replace(&mut self.notices.obstacle, obstacle.clone());
            // What was said while the host was there must not hide that it has gone.
            self.notices
                .flash
                .take_if(|(shown, _)| old.as_ref() == Some(shown) || self.session.link().is_down());
            if !self.has_bar() && self.notices.flash.is_none() {
                self.notices.flash = obstacle.map(|obstacle| (obstacle, now + GLIMPSE_TIME));
            }
        }

        let screen = self.session.terminal().screen();
        let panning = self.view.pans(screen).then(|| screen.size());
        let before = std::mem::replace(&mut self.notices.panning, panning);
        if before != panning {
            self.notices
                .flash
                .take_if(|(shown, _)| before.is_some_and(|size| *shown == messages.too_small(size)));
            panning.into_iter().for_each(|size| self.notices.flash(messages.too_small(size)));
        }

        if self.notices.form_explained && !self.session.terminal().in_protect_mode() {
            self.notices.flash.take_if(|(shown, _)| *shown == messages.form_keys());
        }

        let many = self.session.terminal().chassis().unknown_commands >= MANY_UNKNOWN;
        if !std::mem::replace(&mut self.notices.many_unknown, many) && many {
            self.notices.flash(
                "Many unknown commands. Wrong model? --record FILE, then visterm detect FILE".to_owned(),
            );
        }

        for news in self.session.take_news() {
            match Messages(&self.keymap).news(&news) {
                Some(message) if news.is_failure() => self.notices.fail(message),
                Some(message) => self.notices.flash(message),
                None if news == News::Switched => self.redraw(),
                None => self.notices.bell = true,
            }
        }
    }

    /// The model and its modes.
    pub(super) fn state(&self) -> Vec<String> {
        let terminal = self.session.terminal();
        let mut state = vec![terminal.model().name()];
        state.extend(terminal.lamps());
        state.extend(self.capture_lamps());
        state.extend(self.notices.panning.map(|_| "PANNING"));
        let unknown = Some(terminal.chassis().unknown_commands).filter(|&count| count > 0);
        state.into_iter().map(String::from).chain(unknown.map(|count| format!("{count} unknown"))).collect()
    }

    fn bar(&self) -> Bar {
        let messages = Messages(&self.keymap);
        let notice = match self.focus {
            Focus::AfterPrefix => Some(messages.after_prefix()),
            Focus::Quitting => Some("Quit, and hang up? y quits, and any other key goes back".to_owned()),
            Focus::Terminal => self.notices.after_failure(
                self.transfer_notice().or_else(|| self.notices.flashed()).or_else(|| self.script_notice()),
            ),
        };
        Bar {
            shown: self.interface.bar.is_on(),
            state: self.state(),
            link: self
                .session
                .describe_link()
                .unwrap_or_default()
                .chars()
                .map(|glyph| self.glyphs.show(glyph))
                .collect(),
            lamps: self.modem_lamps(),
            hint: self.notices.obstacle.as_ref().unwrap_or(&self.help).clone(),
            notice: notice.map(|notice| notice.chars().map(|glyph| self.glyphs.show(glyph)).collect()),
        }
    }

    fn modes(&self) -> Modes {
        let mouse = if self.interface.mouse.is_on() || self.outer.wheel_always_types() {
            Tracking::Buttons
        } else {
            Tracking::Off
        };
        match self.session.terminal().crosshair() {
            _ if self.overlay.is_some() => Modes { keypad: false, mouse: mouse.max(Tracking::WheelAsArrows) },
            Some(_) => Modes { keypad: true, mouse: Tracking::Motion },
            None => Modes { keypad: self.session.terminal().chassis().alternate_keypad, mouse },
        }
    }

    pub(super) fn draw_if_due(&mut self) -> Result<(), Vanished> {
        self.console.flush()?;
        let now = Instant::now();
        let last = self.session.ending().is_some();
        if self.console.pending.is_empty() && self.schedule.due().is_some_and(|due| due <= now || last) {
            self.schedule.drew(now);
            let (damage, bar) = (self.session.terminal_mut().screen_mut().take_damage(), self.bar());
            // The modes go first, so that they are ready when the user sees the new screen.
            self.console.set_modes(self.modes());
            self.overlay.iter_mut().for_each(|overlay| overlay.refresh(&self.session));
            let (terminal, out) = (self.session.terminal(), &mut self.console.pending);
            let cover = self.overlay.as_ref().map(|overlay| overlay.cover(terminal));
            self.view.draw(Scene { screen: terminal.screen(), bar, cover }, &damage, out);
            out.extend(std::mem::take(&mut self.notices.bell).then_some(BEL));
            self.console.shaped = self.view.shapes_cursor();
        }
        self.console.flush()
    }

    /// The screen as lines to leave behind on the user's terminal.
    pub(super) fn last_screen(&self) -> Vec<u8> {
        let mut lines =
            styled_lines(self.session.terminal().screen(), Style { theme: Theme::Default, ..self.style() });
        lines.truncate(lines.iter().rposition(|line| !line.is_empty()).map_or(0, |last| last + 1));
        lines.into_iter().flat_map(|line| line.into_iter().chain(*b"\r\n")).collect()
    }
}

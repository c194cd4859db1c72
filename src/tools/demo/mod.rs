//! `demo`: a small host, which has only the terminal's own codes to work with.

mod form;
mod page;
mod plot;
mod scenes;
#[cfg(test)]
mod tests;

use std::os::fd::BorrowedFd;
use std::time::Instant;

use anyhow::Result;

use self::form::Form;
use self::page::Page;
use crate::ascii::SOH;
use crate::emulator::Model;
use crate::link::{Ending, FormKey, Link, Received};
use crate::terminals::find_model;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Scene {
    Welcome,
    Form,
    Labels,
    Colour,
    Plot,
    Terminfo,
}

/// Each scene, on the model that shows it best.
const TOUR: [(Scene, &str); 6] = [
    (Scene::Welcome, "v102"),
    (Scene::Form, "tvi924"),
    (Scene::Labels, "wy60"),
    (Scene::Colour, "vt320"),
    (Scene::Plot, "v102-graphics"),
    (Scene::Terminfo, "terminfo:h19-sample"),
];

/// Whether the demo changes model as it goes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Itinerary {
    Tour,
    OneModel,
}

enum Stage {
    /// Waiting for the terminal to become the scene's model.
    Switching,
    Reading,
    Filling(Form),
    Over,
}

pub struct Demo {
    model: Model,
    itinerary: Itinerary,
    /// What the user's prefix key is called.
    prefix: Option<String>,
    /// The place in `TOUR`.
    stop: usize,
    stage: Stage,
    output: Vec<u8>,
}

impl Demo {
    pub fn new(model: Model, itinerary: Itinerary, prefix: Option<String>) -> Self {
        let mut demo =
            Self { model, itinerary, prefix, stop: 0, stage: Stage::Switching, output: Vec::new() };
        if itinerary == Itinerary::OneModel {
            demo.show();
        }
        demo
    }

    fn scene(&self) -> Scene {
        TOUR[self.stop].0
    }

    fn page(&self) -> Page {
        let place =
            (self.itinerary == Itinerary::Tour).then(|| format!("{} of {}", self.stop + 1, TOUR.len()));
        Page::new(&self.model, self.prefix.clone(), place)
    }

    fn show(&mut self) {
        let mut page = self.page();
        self.stage = Stage::Reading;
        match self.scene() {
            Scene::Welcome => scenes::welcome(&mut page, self.itinerary),
            Scene::Form => self.stage = Stage::Filling(Form::draw(&mut page)),
            Scene::Labels => scenes::labels(&mut page, 0),
            Scene::Colour => scenes::colour(&mut page),
            Scene::Plot => plot::draw(&mut page),
            Scene::Terminfo => scenes::terminfo(&mut page),
        }
        self.output.extend(page.take());
    }

    fn go_on(&mut self) {
        self.stop = (self.stop + 1) % TOUR.len();
        match self.scene() {
            _ if self.itinerary == Itinerary::Tour => self.stage = Stage::Switching,
            Scene::Labels if self.model.phrasebook().key_label.is_none() => self.go_on(),
            Scene::Plot if !plot::is_possible(&self.model) => self.go_on(),
            Scene::Colour | Scene::Terminfo => self.go_on(),
            _ => self.show(),
        }
    }

    fn hear(&mut self, bytes: &[u8]) {
        let (mut page, scene) = (self.page(), self.scene());
        match (&mut self.stage, bytes) {
            (Stage::Over | Stage::Switching, _) | (_, []) => {}
            (Stage::Filling(form), _) => {
                if let Some(received) = form.hear(bytes, &mut page) {
                    scenes::receipt(&mut page, &received);
                    self.stage = Stage::Reading;
                }
            }
            (_, b"q" | b"Q") => self.stage = Stage::Over,
            // A Wyse's function key sends SOH, a letter from @, and CR.
            (_, &[SOH, key @ b'@'..=b'O', ..]) if scene == Scene::Labels => {
                scenes::labels(&mut page, (key - b'@').into())
            }
            _ => self.go_on(),
        }
        self.output.extend(page.take());
    }
}

impl Link for Demo {
    fn fd(&self) -> Option<BorrowedFd<'_>> {
        None
    }

    fn wake_at(&self) -> Option<Instant> {
        (!self.output.is_empty() || matches!(self.stage, Stage::Over | Stage::Switching)).then(Instant::now)
    }

    fn receive(&mut self, buffer: &mut [u8]) -> Result<Received> {
        let count = self.output.len().min(buffer.len());
        buffer[..count].copy_from_slice(self.output.drain(..count).as_slice());
        Ok(if count == 0 && matches!(self.stage, Stage::Over) {
            Received::Ended(Ending::status(0))
        } else {
            Received::Bytes(count)
        })
    }

    fn send(&mut self, bytes: &[u8]) -> Result<usize> {
        self.hear(bytes);
        Ok(bytes.len())
    }

    fn wanted_model(&self) -> Option<&'static str> {
        matches!(self.stage, Stage::Switching).then_some(TOUR[self.stop].1)
    }

    fn return_in_form(&self, row: usize) -> Option<FormKey> {
        let Stage::Filling(form) = &self.stage else { return None };
        Some(if form.ends_on(row) { FormKey::Send } else { FormKey::Tab })
    }

    fn model_changed(&mut self, name: &str, _: &str) {
        let Ok(model) = find_model(name) else { return };
        // A user who picks a model in Set-Up has left the tour.
        if self.wanted_model() != Some(name) {
            (self.itinerary, self.stop) = (Itinerary::OneModel, 0);
        }
        self.model = model;
        self.output.clear();
        self.show();
    }
}

//! `demo`: a small host, which has only the terminal's own codes to work with.

mod pages;

use std::os::fd::BorrowedFd;
use std::time::Instant;

use anyhow::Result;

use self::pages::{FIELDS, Page};
use crate::ascii::{BEL, BS, CR, DEL, ESC, HT};
use crate::emulator::Model;
use crate::link::{Ending, Link, Received};
use crate::terminals::find_model;

#[derive(Debug)]
enum Stage {
    Welcome,
    /// What the host has of each field, and the one in hand, on a terminal that cannot edit by itself.
    Form([String; FIELDS.len()], usize),
    Receipt,
    Plot,
    Over,
}

pub struct Demo {
    model: Model,
    stage: Stage,
    output: Vec<u8>,
}

impl Demo {
    pub fn new(model: Model) -> Self {
        Self { output: Page::welcome(&model), model, stage: Stage::Welcome }
    }

    fn show(&mut self, stage: Stage, page: Vec<u8>) {
        self.stage = stage;
        self.output.extend(page);
    }

    fn hear(&mut self, bytes: &[u8]) {
        let model = &self.model.clone();
        match self.stage {
            Stage::Over => {}
            Stage::Form(..) if model.phrasebook().block.is_some() => {
                self.show(Stage::Receipt, Page::receipt(model, bytes))
            }
            Stage::Form(..) => {
                bytes.iter().take_while(|&&code| code != ESC).for_each(|&code| self.edit(code))
            }
            _ if bytes.eq_ignore_ascii_case(b"q") => self.stage = Stage::Over,
            Stage::Receipt if pages::plots(model) => self.show(Stage::Plot, Page::plot()),
            _ => self.show(Stage::Form(Default::default(), 0), Page::form(model)),
        }
    }

    /// Does for one key what a block mode terminal does by itself.
    fn edit(&mut self, code: u8) {
        let Stage::Form(texts, current) = &mut self.stage else { return };
        let (text, field) = (&mut texts[*current], &FIELDS[*current]);
        match code {
            CR => {
                let page = Page::receipt(&self.model, texts.join("\t").as_bytes());
                return self.show(Stage::Receipt, page);
            }
            HT => *current = (*current + 1) % FIELDS.len(),
            BS | DEL => _ = text.pop(),
            _ if field.takes(code) && text.len() < field.width => text.push(code.into()),
            _ => self.output.push(BEL),
        }
        self.output.extend(Page::field(&self.model, &FIELDS[*current], &texts[*current]));
    }
}

impl Link for Demo {
    fn fd(&self) -> Option<BorrowedFd<'_>> {
        None
    }

    fn wake_at(&self) -> Option<Instant> {
        (!self.output.is_empty() || matches!(self.stage, Stage::Over)).then(Instant::now)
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

    fn model_changed(&mut self, name: &str, _: &str) {
        find_model(name).into_iter().for_each(|model| *self = Self::new(model));
    }
}

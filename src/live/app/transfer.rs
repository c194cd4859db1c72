//! Starting a transfer for the user, and showing how it goes.

use std::time::Duration;

use anyhow::Result;
use indicatif::HumanBytes;

use super::App;
use crate::keyboard::Press;
use crate::live::messages::Messages;
use crate::live::overlay::{TransferForm, cancels};
use crate::live::request::{Method, Request, Step};
use crate::session::{Offer, Status};
use crate::transfer::{Progress, Protocol};

const GAUGE: u64 = 12;
const LONGEST_NAME: usize = 16;

impl App {
    /// Opens the form, past any choice that the host has made by starting ZMODEM.
    pub(super) fn choose_transfer(&mut self, step: Step) -> Result<Option<String>> {
        let step = match (step, self.session.intake.watch.offer) {
            (Step::DownloadProtocol, Some(Offer::ToSend)) => {
                return self.start_transfer(Request::Download(Protocol::Zmodem, None));
            }
            (Step::UploadProtocol, Some(Offer::ToReceive)) => Step::UploadFile(Method::By(Protocol::Zmodem)),
            _ => step,
        };
        self.overlay = Some(Box::new(TransferForm::new(step, self.last_transfer.clone())));
        Ok(None)
    }

    pub(super) fn start_transfer(&mut self, request: Request) -> Result<Option<String>> {
        self.last_transfer.remember(&request);
        match request {
            Request::Upload(Method::By(protocol), path) => self.session.upload(protocol, &[path]),
            Request::Upload(Method::Text, path) => self.session.upload_text(&[path], &self.keymap),
            Request::Upload(Method::Raw, path) => self.session.upload_raw(&[path]),
            Request::Download(protocol, name) => {
                let folder = &self.session.transfers.download_dir;
                self.session.download(protocol, &name.map_or(folder.clone(), |name| folder.join(name)))
            }
            Request::Lend(command) => self.session.lend_line(&command),
        }?;
        self.overlay = None;
        Ok(None)
    }

    /// Says whether the key was one to stop a transfer.
    pub(super) fn cancel_transfer_by(&mut self, press: Press) -> bool {
        let is_cancel = cancels(press) && self.session.transfer_status().is_some();
        if is_cancel {
            self.session.cancel_transfer();
        }
        is_cancel
    }

    pub(super) fn transfer_notice(&self) -> Option<String> {
        Some(match self.session.transfer_status()? {
            Status::Files { progress, .. } if progress.name.is_empty() => {
                "Waiting for the host to start. Esc cancels".to_owned()
            }
            Status::Files { progress, elapsed, .. } => gauge(&progress, elapsed) + "  Esc cancels",
            Status::Lent => "A command has the line. Esc takes it back".to_owned(),
            Status::Stopping(_) => Messages(&self.keymap).stopping(),
        })
    }
}

fn gauge(Progress { name, done, size, pending }: &Progress, elapsed: Duration) -> String {
    let done = &(done + *pending as u64);
    let (name, rate): (String, _) =
        (name.chars().take(LONGEST_NAME).collect(), (*done as f64 / elapsed.as_secs_f64().max(0.001)) as u64);
    let Some(size) = size.filter(|&size| size > 0).map(|size| size.max(*done)) else {
        return format!("{name} {} {}/s", HumanBytes(*done), HumanBytes(rate));
    };
    let left = (size - done)
        .checked_div(rate)
        .map_or("?".to_owned(), |seconds| format!("{}:{:02}", seconds / 60, seconds % 60));
    let filled = "#".repeat((GAUGE * done / size) as usize);
    format!(
        "{name} [{filled:.<0$}] {1}% {2}/s {left} left",
        GAUGE as usize,
        100 * done / size,
        HumanBytes(rate)
    )
}

#[test]
fn the_gauge_has_the_rate_and_the_time_left() {
    let progress = Progress { name: "A.COM".into(), done: 1000, size: Some(4000), pending: 0 };
    assert_eq!(gauge(&progress, Duration::from_secs(25)), "A.COM [###.........] 25% 40 B/s 1:15 left");
}

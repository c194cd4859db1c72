//! Starting a transfer for the user, and showing how it goes.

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
            Status::Files { progress, rate, .. } => gauge(&progress, rate) + "  Esc cancels",
            Status::Lent => "A command has the line. Esc takes it back".to_owned(),
            Status::Stopping(_) => Messages(&self.keymap).stopping(),
        })
    }
}

fn gauge(progress: &Progress, rate: Option<u64>) -> String {
    let (name, done): (String, _) = (progress.name.chars().take(LONGEST_NAME).collect(), progress.moved());
    let speed = rate.map(|rate| format!(" {}/s", HumanBytes(rate))).unwrap_or_default();
    let Some(size) = progress.size.filter(|&size| size > 0).map(|size| size.max(done)) else {
        return format!("{name} {}{speed}", HumanBytes(done));
    };
    let seconds = rate.and_then(|rate| (size - done).checked_div(rate));
    let left =
        seconds.map(|seconds| format!(" {}:{:02} left", seconds / 60, seconds % 60)).unwrap_or_default();
    let filled = "#".repeat((GAUGE * done / size) as usize);
    format!("{name} [{filled:.<0$}] {1}%{speed}{left}", GAUGE as usize, 100 * done / size)
}

#[test]
fn the_gauge_has_the_rate_and_the_time_left_once_they_are_known() {
    let progress = Progress { name: "A.COM".into(), done: 1000, size: Some(4000), pending: 0 };
    assert_eq!(gauge(&progress, Some(40)), "A.COM [###.........] 25% 40 B/s 1:15 left");
    assert_eq!(gauge(&progress, None), "A.COM [###.........] 25%");
}

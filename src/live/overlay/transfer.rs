//! Choosing a protocol and a file, or a command to lend the line to.

use std::path::PathBuf;

use super::paths::{common_start, completions};
use super::picker::{ENTER, Picker, cancels};
use super::{Outcome, Overlay};
use crate::emulator::Terminal;
use crate::keyboard::{Code, Press};
use crate::text::expanded;
use crate::transfer::Protocol;
use crate::view::{Cover, Menu};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Request {
    Upload(Protocol, PathBuf),
    UploadText(PathBuf),
    /// With the file's name, where the protocol sends none.
    Download(Protocol, Option<PathBuf>),
    Lend(String),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    UploadProtocol,
    DownloadProtocol,
    /// `None` is text.
    UploadFile(Option<Protocol>),
    DownloadFile(Protocol),
    Command,
}

pub struct TransferForm {
    step: Step,
    picker: Picker,
    /// The paths that complete what has been typed.
    paths: Vec<String>,
}

fn describe(protocol: &Option<Protocol>) -> (String, &'static str) {
    let about = match protocol {
        Some(Protocol::Zmodem) => "the fastest, with names and sizes: sz and rz on the host",
        Some(Protocol::Ymodem) => "names and sizes: sb and rb on the host",
        Some(Protocol::Xmodem1k) => "one file, in blocks of 1 KiB",
        Some(Protocol::Xmodem) => "one file, padded to 128 bytes; checksum or CRC",
        None => "type the file as a paste: for BASIC and hex files",
    };
    (protocol.map_or("text", Protocol::name).to_owned(), about)
}

impl TransferForm {
    pub fn new(step: Step) -> Self {
        let paths = if matches!(step, Step::UploadFile(_)) { completions("") } else { Vec::new() };
        Self { step, picker: Picker::default(), paths }
    }

    fn protocols(&self) -> Vec<Option<Protocol>> {
        let text = (self.step == Step::UploadProtocol).then_some(None);
        self.picker.matches(Protocol::ALL.map(Some).into_iter().chain(text), describe)
    }

    fn retype(&mut self, path: String) {
        (self.paths, self.picker) = (completions(&path), Picker { filter: path, selected: 0 });
    }

    fn enter(&mut self) -> Option<Request> {
        let (typed, protocol) =
            (self.picker.filter.clone(), self.protocols().get(self.picker.selected).copied());
        match self.step {
            Step::UploadProtocol => *self = Self::new(Step::UploadFile(protocol?)),
            Step::DownloadProtocol if protocol??.has_names() => {
                return Some(Request::Download(protocol??, None));
            }
            Step::DownloadProtocol => *self = Self::new(Step::DownloadFile(protocol??)),
            Step::UploadFile(protocol) => {
                match self.paths.get(self.picker.selected).cloned().unwrap_or(typed) {
                    folder if folder.ends_with('/') => self.retype(folder),
                    path => {
                        return Some(protocol.map_or(Request::UploadText(expanded(&path)), |protocol| {
                            Request::Upload(protocol, expanded(&path))
                        }));
                    }
                }
            }
            _ if typed.trim().is_empty() => {}
            Step::DownloadFile(protocol) => return Some(Request::Download(protocol, Some(expanded(&typed)))),
            Step::Command => return Some(Request::Lend(typed)),
        }
        None
    }
}

impl Overlay for TransferForm {
    fn press(&mut self, press: Press, _: &Terminal) -> Outcome {
        let (before, completing) = (self.picker.filter.clone(), matches!(self.step, Step::UploadFile(_)));
        match press.code {
            _ if cancels(press) => return Outcome::Close,
            ENTER => return self.enter().map_or(Outcome::Stay, Outcome::Transfer),
            Code::Char('\t') if completing => {
                self.picker.filter = common_start(&self.paths).unwrap_or(before.clone())
            }
            _ => self.picker.press(press, if completing { self.paths.len() } else { self.protocols().len() }),
        }
        if completing && self.picker.filter != before {
            self.retype(self.picker.filter.clone());
        }
        Outcome::Stay
    }

    fn cover(&self, _: &Terminal) -> Cover {
        let protocols =
            || self.protocols().iter().map(describe).map(|(name, about)| vec![name, about.into()]).collect();
        let (title, prompt, rows, about) = match self.step {
            Step::UploadProtocol => ("Upload", "Protocol", protocols(), "Start the host's receiver first."),
            Step::DownloadProtocol => {
                ("Download", "Protocol", protocols(), "Start the host's sender first. No file is replaced.")
            }
            Step::UploadFile(_) => (
                "Upload",
                "File",
                self.paths.iter().map(|path| vec![path.clone()]).collect(),
                "Tab completes the name.",
            ),
            Step::DownloadFile(_) => {
                ("Download", "Save as", Vec::new(), "XMODEM sends no name, so give one.")
            }
            Step::Command => (
                "Lend the line",
                "Command",
                Vec::new(),
                "It has the line as its standard input and output until it ends, as in: gkermit -i -s FILE",
            ),
        };
        Cover::Menu(Menu {
            title: title.into(),
            prompt: (prompt.into(), self.picker.filter.clone()),
            columns: match self.step {
                Step::UploadProtocol | Step::DownloadProtocol => &[("PROTOCOL", 12), ("WHAT IT IS", 62)],
                _ => &[("", 76)],
            },
            rows,
            groups: Vec::new(),
            selected: self.picker.selected,
            about: about.into(),
            help: "Up and Down choose, Enter goes on, Esc closes",
        })
    }
}

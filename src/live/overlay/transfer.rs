//! Choosing a protocol and a file, or a command to lend the line to.

use super::paths::{common_start, completions};
use super::picker::{ENTER, Picker, cancels};
use super::{Outcome, Overlay};
use crate::emulator::Terminal;
use crate::keyboard::{Code, Press};
use crate::live::request::{Method, Request, Step};
use crate::text::expanded;
use crate::transfer::Protocol;
use crate::view::{Cover, Menu};

/// What the form offers first.
#[derive(Clone, Default)]
pub struct LastTransfer {
    method: Option<Method>,
    /// Of the last upload, with its slash.
    folder: String,
}

impl LastTransfer {
    pub fn remember(&mut self, request: &Request) {
        match request {
            Request::Upload(method, path) => {
                let path = path.to_string_lossy();
                *self = Self {
                    method: Some(*method),
                    folder: path[..path.rfind('/').map_or(0, |at| at + 1)].to_owned(),
                };
            }
            &Request::Download(protocol, _) => self.method = Some(Method::By(protocol)),
            Request::Lend(_) => {}
        }
    }
}

pub struct TransferForm {
    step: Step,
    last: LastTransfer,
    picker: Picker,
    /// The paths that complete what has been typed.
    paths: Vec<String>,
}

fn describe(method: &Method) -> (String, &'static str) {
    let (name, about) = match *method {
        Method::By(protocol) => (
            protocol.name(),
            match protocol {
                Protocol::Zmodem => "the fastest, with names and sizes: sz and rz on the host",
                Protocol::Ymodem => "names and sizes: sb and rb on the host",
                Protocol::Xmodem1k => "one file, in blocks of 1 KiB",
                Protocol::Xmodem => "one file, padded to 128 bytes; checksum or CRC",
            },
        ),
        Method::Text => ("text", "type the file as a paste: for BASIC and hex files"),
        Method::Raw => ("raw", "send the bytes as they are: for boot loaders"),
    };
    (name.to_owned(), about)
}

impl TransferForm {
    pub fn new(step: Step, last: LastTransfer) -> Self {
        let mut form = Self { step, last, picker: Picker::default(), paths: Vec::new() };
        if matches!(step, Step::UploadFile(_)) {
            form.retype(form.last.folder.clone());
        } else {
            form.picker.selected =
                form.methods().iter().position(|&method| Some(method) == form.last.method).unwrap_or(0);
        }
        form
    }

    fn methods(&self) -> Vec<Method> {
        let typed = [Method::Text, Method::Raw].into_iter().filter(|_| self.step == Step::UploadProtocol);
        self.picker.matches(Protocol::ALL.map(Method::By).into_iter().chain(typed), describe)
    }

    fn retype(&mut self, path: String) {
        (self.paths, self.picker) = (completions(&path), Picker { filter: path, selected: 0 });
    }

    fn enter(&mut self) -> Option<Request> {
        let (typed, method) = (self.picker.filter.clone(), self.methods().get(self.picker.selected).copied());
        match self.step {
            Step::UploadProtocol => *self = Self::new(Step::UploadFile(method?), self.last.clone()),
            Step::DownloadProtocol => match method? {
                Method::By(protocol) if protocol.has_names() => {
                    return Some(Request::Download(protocol, None));
                }
                Method::By(protocol) => *self = Self::new(Step::DownloadFile(protocol), self.last.clone()),
                Method::Text | Method::Raw => {}
            },
            Step::UploadFile(method) => {
                match self.paths.get(self.picker.selected).cloned().unwrap_or(typed) {
                    folder if folder.ends_with('/') => self.retype(folder),
                    path => return Some(Request::Upload(method, expanded(&path))),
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
            // A path from the root or from home takes the place of the folder that was offered.
            Code::Char(start @ ('/' | '~')) if completing && before == self.last.folder => {
                self.picker.filter = start.into()
            }
            Code::Char('\t') if completing => {
                self.picker.filter = common_start(&self.paths).unwrap_or(before.clone())
            }
            _ => self.picker.press(press, if completing { self.paths.len() } else { self.methods().len() }),
        }
        if completing && self.picker.filter != before {
            self.retype(self.picker.filter.clone());
        }
        Outcome::Stay
    }

    fn cover(&self, _: &Terminal) -> Cover {
        let protocols =
            || self.methods().iter().map(describe).map(|(name, about)| vec![name, about.into()]).collect();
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

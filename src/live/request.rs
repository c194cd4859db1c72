//! A transfer that the user asks for, and the steps by which it is chosen.

use std::path::PathBuf;

use crate::transfer::Protocol;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    By(Protocol),
    Text,
    Raw,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Request {
    Upload(Method, PathBuf),
    /// With the file's name, where the protocol sends none.
    Download(Protocol, Option<PathBuf>),
    Lend(String),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    UploadProtocol,
    DownloadProtocol,
    UploadFile(Method),
    DownloadFile(Protocol),
    Command,
}

//! Recordings: a header and then a line of JSON for each thing that happened. `docs/recording.md` has the format.
//!
//! Transcripts and logs are written here too, and a recording is read back and replayed.

mod art;
mod output;
mod reader;
mod replay;
mod snapshot;
#[cfg(test)]
mod tests;
mod traits;
mod writer;

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

pub use output::Backlog;
pub use reader::Source;
pub use replay::Replay;
pub use snapshot::Snapshot;
pub use traits::{Capture, Playback, Played, Recorder};
pub use writer::{Keys, Log, Overwrite, Recording, Transcript};

use crate::session::Stimulus;

/// How the recordings that we write start, by which even a damaged header is known.
const MAGIC: &[u8] = br#"{"format":"visterm-recording""#;
const FORMAT: &str = "visterm-recording";
const VERSION: u32 = 1;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Header {
    format: String,
    version: u32,
    pub model: String,
    /// The source of the entry that the model was built from.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub terminfo: Option<String>,
    /// When it began, in milliseconds since 1970 in UTC.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    started: Option<i64>,
    pub settings: BTreeMap<String, String>,
}

#[derive(Debug, Serialize, Deserialize)]
pub struct Moment {
    /// Seconds since the start.
    #[serde(rename = "t")]
    pub time: f64,
    #[serde(flatten)]
    pub stimulus: Stimulus,
}

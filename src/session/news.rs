//! What a session has to tell the user.

use super::noise::Fault;
use crate::emulator::Notice;
use crate::keyboard::identify;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum News {
    Bell,
    /// The link had the model changed.
    Switched,
    Terminal(Notice),
    Printer(String),
    StringAbandoned,
    EightBitText,
    Noise(Fault),
    HostNotReading,
    Link(String),
    Modem(&'static str),
    Recording(String),
    Transfer(String),
    TransferFailed(String),
    KeysDropped,
}

impl News {
    /// Whether it says that something was lost, which later news must not hide.
    pub fn is_failure(&self) -> bool {
        matches!(
            self,
            Self::TransferFailed(_)
                | Self::KeysDropped
                | Self::Recording(_)
                | Self::Printer(_)
                | Self::Noise(_)
        )
    }

    /// What happened, without the keys that a live run has for it. Some news needs no words.
    pub fn message(&self) -> Option<String> {
        Some(match self {
            Self::Bell | Self::Switched => return None,
            Self::Terminal(Notice::ReadbackRefused) => "Send refused, host-readback is off".to_owned(),
            Self::Terminal(Notice::KeyboardLocked) => "The host locked the keyboard".to_owned(),
            Self::Terminal(Notice::CannotEncode(typed)) => {
                format!("Cannot send {} in this encoding", identify(*typed))
            }
            Self::Terminal(Notice::TrySetting { symptom, assignment }) => {
                format!("{symptom}: try --set {assignment}")
            }
            Self::Terminal(Notice::WantsAnsi) => {
                "The program moves the cursor in ANSI: it wants -m vt320".to_owned()
            }
            Self::StringAbandoned => "Ended a string that was swallowing output (line noise?)".to_owned(),
            Self::EightBitText => {
                "The host sends 8-bit text: name it, as with --set encoding=cp437 or utf8".to_owned()
            }
            Self::Noise(Fault::Speed) => "What arrives looks like the wrong speed or parity".to_owned(),
            Self::Noise(Fault::Frame(frame)) => format!("The host seems to use parity, as frame {frame}"),
            Self::HostNotReading => {
                "The host is not reading, so what is sent to it is being dropped".to_owned()
            }
            Self::KeysDropped => "Keys are not sent during a transfer".to_owned(),
            Self::Modem(words) => (*words).to_owned(),
            Self::TransferFailed(why) => format!("Transfer failed: {why}"),
            Self::Printer(why) | Self::Link(why) | Self::Recording(why) | Self::Transfer(why) => why.clone(),
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_news_of_a_loss_is_a_failure() {
        assert!(News::TransferFailed(String::new()).is_failure() && News::KeysDropped.is_failure());
        assert!(!News::Transfer(String::new()).is_failure() && !News::Bell.is_failure());
    }
}

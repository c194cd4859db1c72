//! What is asked of a remote serial port, and what its server answers (RFC 2217).

use crate::settings::{Flow, LineSignal, Parity, Port, Switch};

pub const COM_PORT: u8 = 44;

const SET_BAUDRATE: u8 = 1;
const SET_DATASIZE: u8 = 2;
const SET_PARITY: u8 = 3;
const SET_STOPSIZE: u8 = 4;
const SET_CONTROL: u8 = 5;
/// The server's code for a command is this much above ours.
const ANSWER: u8 = 100;

/// The values of SET-CONTROL.
const NO_FLOW: u32 = 1;
const HARDWARE_FLOW: u32 = 3;
const BREAK_ON: u8 = 5;
const BREAK_OFF: u8 = 6;
const DTR_ON: u8 = 8;
const DTR_OFF: u8 = 9;

struct Setting {
    command: u8,
    wanted: u32,
    answered: Option<u32>,
}

pub struct ComPort([Setting; 5]);

impl ComPort {
    pub fn new(Port { baud, frame }: Port, flow: Flow) -> Self {
        let parity = match frame.parity {
            Parity::None => 1,
            Parity::Odd => 2,
            Parity::Even => 3,
            Parity::Mark => 4,
            Parity::Space => 5,
        };
        let settings = [
            (SET_BAUDRATE, baud),
            (SET_DATASIZE, frame.data_bits.into()),
            (SET_PARITY, parity),
            (SET_STOPSIZE, frame.stop_bits.into()),
            // Only the terminal can tell XON and XOFF from coordinates.
            (SET_CONTROL, if flow == Flow::Rts { HARDWARE_FLOW } else { NO_FLOW }),
        ];
        Self(settings.map(|(command, wanted)| Setting { command, wanted, answered: None }))
    }

    /// The request for each setting. Earlier answers no longer count.
    pub fn ask(&mut self) -> [Vec<u8>; 5] {
        self.0.each_mut().map(|setting| {
            setting.answered = None;
            let value = setting.wanted.to_be_bytes();
            [&[setting.command], &value[if setting.command == SET_BAUDRATE { 0 } else { 3 }..]].concat()
        })
    }

    pub fn hear(&mut self, answer: &[u8]) {
        let (code, value) = match *answer {
            [code, value] => (code, value.into()),
            [code, a, b, c, d] => (code, u32::from_be_bytes([a, b, c, d])),
            _ => return,
        };
        // SET-CONTROL also answers for BREAK and DTR.
        if (code != SET_CONTROL + ANSWER || (NO_FLOW..=HARDWARE_FLOW).contains(&value))
            && let Some(setting) = self.0.iter_mut().find(|setting| setting.command + ANSWER == code)
        {
            setting.answered = Some(value);
        }
    }

    pub fn is_answered(&self) -> bool {
        self.0.iter().all(|setting| setting.answered.is_some())
    }

    /// What the server has set otherwise than we asked.
    pub fn differences(&self) -> Option<String> {
        let differences = self.0.iter().filter_map(|&Setting { command, wanted, answered }| {
            let answered = answered.filter(|&answered| answered != wanted)?;
            let (name, words): (_, &[_]) = match command {
                SET_BAUDRATE => ("speed", &[]),
                SET_DATASIZE => ("data bits", &[]),
                SET_PARITY => ("parity", &["unknown", "none", "odd", "even", "mark", "space"]),
                SET_STOPSIZE => ("stop bits", &["unknown", "1", "2", "1.5"]),
                _ => ("flow", &["unknown", "none", "xon", "rts"]),
            };
            let [answered, wanted] = [answered, wanted]
                .map(|value| words.get(value as usize).map_or(value.to_string(), ToString::to_string));
            Some(format!("{name} {answered}, not {wanted}"))
        });
        Some(differences.collect::<Vec<_>>().join("; ")).filter(|text| !text.is_empty())
    }
}

/// The request that starts or ends a signal, if it is one of a port's.
pub fn control(signal: LineSignal, switch: Switch) -> Option<[u8; 2]> {
    let (start, end) = match signal {
        LineSignal::Break | LineSignal::LongBreak => (BREAK_ON, BREAK_OFF),
        LineSignal::Disconnect => (DTR_OFF, DTR_ON),
        _ => return None,
    };
    Some([SET_CONTROL, if switch == Switch::On { start } else { end }])
}

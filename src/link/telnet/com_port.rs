//! What is asked of a remote serial port, and what its server answers (RFC 2217).

use crate::settings::{Flow, ModemInputs, ModemLine, ModemOutputs, ModemStatus, Parity, Port, Switch};

pub const COM_PORT: u8 = 44;

const SET_BAUDRATE: u8 = 1;
const SET_DATASIZE: u8 = 2;
const SET_PARITY: u8 = 3;
const SET_STOPSIZE: u8 = 4;
const SET_CONTROL: u8 = 5;
const NOTIFY_MODEMSTATE: u8 = 7;
/// The server's code for a command is this much above ours.
const ANSWER: u8 = 100;

/// The values of SET-CONTROL.
const NO_FLOW: u32 = 1;
const HARDWARE_FLOW: u32 = 3;
const BREAK_ON: u8 = 5;
const BREAK_OFF: u8 = 6;
const DTR_ON: u8 = 8;
const DTR_OFF: u8 = 9;
const RTS_ON: u8 = 11;
const RTS_OFF: u8 = 12;

/// The bits of NOTIFY-MODEMSTATE.
const CTS: u32 = 16;
const DSR: u32 = 32;
const DCD: u32 = 128;

struct Setting {
    command: u8,
    wanted: u32,
    answered: Option<u32>,
}

pub struct ComPort {
    settings: [Setting; 5],
    outputs: ModemOutputs,
    inputs: Option<ModemInputs>,
    is_breaking: bool,
}

impl ComPort {
    pub fn new(port: Port, flow: Flow, outputs: ModemOutputs) -> Self {
        Self { settings: Self::settings(port, flow), outputs, inputs: None, is_breaking: false }
    }

    pub fn set_port(&mut self, port: Port, flow: Flow) {
        self.settings = Self::settings(port, flow);
    }

    fn settings(Port { baud, frame }: Port, flow: Flow) -> [Setting; 5] {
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
        settings.map(|(command, wanted)| Setting { command, wanted, answered: None })
    }

    /// The request for each setting. Earlier answers no longer count.
    pub fn ask(&mut self) -> [Vec<u8>; 5] {
        self.settings.each_mut().map(|setting| {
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
        if code == NOTIFY_MODEMSTATE + ANSWER {
            let [cts, dsr, dcd] = [CTS, DSR, DCD].map(|bit| value & bit != 0);
            self.inputs = Some(ModemInputs { cts, dsr, dcd });
        }
        // SET-CONTROL also answers for BREAK and DTR.
        if (code != SET_CONTROL + ANSWER || (NO_FLOW..=HARDWARE_FLOW).contains(&value))
            && let Some(setting) = self.settings.iter_mut().find(|setting| setting.command + ANSWER == code)
        {
            setting.answered = Some(value);
        }
    }

    pub fn is_answered(&self) -> bool {
        self.settings.iter().all(|setting| setting.answered.is_some())
    }

    /// What the server has set otherwise than we asked.
    pub fn differences(&self) -> Option<String> {
        let differences = self.settings.iter().filter_map(|&Setting { command, wanted, answered }| {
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

    pub fn status(&self) -> ModemStatus {
        let [dtr, rts] = [self.outputs.dtr, self.outputs.rts].map(|level| level != Some(Switch::Off));
        ModemStatus { dtr, rts, inputs: self.inputs }
    }

    /// The request that starts or ends a break.
    pub fn set_break(&mut self, switch: Switch) -> [u8; 2] {
        self.is_breaking = switch.is_on();
        [SET_CONTROL, if switch.is_on() { BREAK_ON } else { BREAK_OFF }]
    }

    /// The request that sets a line.
    pub fn set_line(&mut self, line: ModemLine, level: Switch) -> [u8; 2] {
        self.outputs.set(line, level);
        let (on, off) = if line == ModemLine::Dtr { (DTR_ON, DTR_OFF) } else { (RTS_ON, RTS_OFF) };
        [SET_CONTROL, if level.is_on() { on } else { off }]
    }

    /// The requests for a new connection, since one that was lost may have left DTR low or a break on.
    pub fn start(&mut self) -> Vec<[u8; 2]> {
        self.inputs = None;
        self.outputs.dtr.get_or_insert(Switch::On);
        let lines: Vec<_> = self.outputs.chosen().map(|(line, level)| self.set_line(line, level)).collect();
        lines.into_iter().chain(self.is_breaking.then(|| self.set_break(Switch::Off))).collect()
    }
}

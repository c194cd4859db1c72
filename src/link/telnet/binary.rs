//! Binary transmission (RFC 856) for as long as a transfer lasts.

use super::{BINARY, DO, DONT, Switch, Telnet, WILL, WONT};

impl Telnet {
    /// Asks for each direction that is not binary already, and afterwards gives up only those.
    pub fn set_binary(&mut self, switch: Switch) {
        let borrowed = self.transfer.take().unwrap_or_default();
        let mut asked = borrowed.clone();
        for (yes, no) in [(WILL, WONT), (DO, DONT)] {
            let pending = self.asked.iter().rfind(|request| [(yes, BINARY), (no, BINARY)].contains(request));
            let enabled = if yes == WILL { &mut self.ours } else { &mut self.theirs };
            match (switch, pending.map_or(enabled.contains(&BINARY), |request| request.0 == yes)) {
                (Switch::On, false) => {
                    asked.push(yes);
                    self.ask(yes, BINARY);
                }
                (Switch::Off, true) if borrowed.contains(&yes) => {
                    // Our data changes with our word, and the server's with its answer.
                    enabled.retain(|&option| option != BINARY || yes == DO);
                    self.ask(no, BINARY);
                }
                _ => {}
            }
        }
        self.transfer = (switch == Switch::On).then_some(asked);
    }

    pub fn receives_binary(&self) -> bool {
        self.theirs.contains(&BINARY)
    }

    pub fn is_negotiating(&self) -> bool {
        self.asked.iter().any(|request| matches!(request, (WILL | DO, BINARY)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::link::WindowSize;

    const AGREE: &[u8] = b"\xff\xfd\0\xff\xfb\0";
    const REFUSE: &[u8] = b"\xff\xfe\0\xff\xfc\0";

    fn after(steps: &[(Switch, &[u8])]) -> Telnet {
        let mut telnet = Telnet::new("vt52", None, WindowSize { cols: 80, rows: 24 });
        for (switch, answer) in steps {
            telnet.set_binary(*switch);
            telnet.decode(&mut answer.to_vec());
        }
        telnet
    }

    #[test]
    fn binary_is_asked_for_once_and_given_up_once() {
        assert!(after(&[(Switch::On, b"")]).is_negotiating());
        assert!(!after(&[(Switch::On, REFUSE)]).is_negotiating());
        let telnet = after(&[(Switch::On, AGREE), (Switch::Off, REFUSE)]);
        assert_eq!(telnet.unsent, b"\xff\xfb\0\xff\xfd\0\xff\xfc\0\xff\xfe\0");
    }

    #[test]
    fn binary_that_the_server_chose_is_kept() {
        let telnet = after(&[(Switch::Off, AGREE), (Switch::On, b""), (Switch::Off, b"")]);
        assert_eq!(telnet.unsent, b"\xff\xfb\0\xff\xfd\0");
    }

    #[test]
    fn the_servers_data_is_binary_from_its_agreement_until_it_has_answered_the_end() {
        assert!(!after(&[(Switch::On, b"")]).receives_binary());
        assert!(after(&[(Switch::On, AGREE), (Switch::Off, b"")]).receives_binary());
        assert!(!after(&[(Switch::On, AGREE), (Switch::Off, REFUSE)]).receives_binary());
    }

    #[test]
    fn our_data_stops_being_binary_at_once_and_other_options_stay() {
        let mut telnet = after(&[(Switch::On, &[AGREE, b"\xff\xfd\x03"].concat()), (Switch::Off, b"")]);
        telnet.unsent.clear();
        telnet.decode(&mut b"\xff\xfd\x03".to_owned());
        telnet.encode(b"\r\r\n");
        assert_eq!(telnet.unsent, b"\r\0\r\n");
    }

    #[test]
    fn a_second_transfer_waits_for_its_own_answer() {
        assert!(after(&[(Switch::On, AGREE), (Switch::Off, b""), (Switch::On, REFUSE)]).is_negotiating());
    }

    #[test]
    fn every_byte_survives_whatever_the_answer_and_the_cut() {
        let data = b"\r\n\r\0\r\r\xff\0\r\xff\n";
        for (answer, size) in [AGREE, REFUSE, b""].into_iter().flat_map(|a| (1..12).map(move |n| (a, n))) {
            let mut telnet = after(&[(Switch::On, answer)]);
            telnet.unsent.clear();
            data.chunks(size).for_each(|chunk| telnet.encode(chunk));
            let mut wire = std::mem::take(&mut telnet.unsent);
            let count = telnet.decode(&mut wire);
            assert_eq!(wire[..count], *data);
        }
    }
}

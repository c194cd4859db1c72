use super::testing::{Served, refusal};
use super::*;

#[test]
fn with_no_host_all_is_taken_at_once_and_nothing_comes() {
    let mut link = Unplugged;
    link.types(b"abc");
    assert!(matches!(link.turn(&mut [0]), Received::Nothing));
    assert_eq!([link.in_flight(), link.recall(), link.lost()], [0; 3]);
    assert!(!link.is_sending() && !link.is_held() && !link.is_cut() && !link.starts_afresh());
    assert_eq!(link.trouble(), None);
}

#[test]
fn a_link_claims_no_port_and_no_telnet_unless_it_says_so() {
    let link = Unplugged;
    assert!(!link.has_port() && !link.keeps_its_speed() && !link.is_telnet() && !link.spoils_controls());
    assert_eq!(link.place(), None);
}

#[test]
fn a_link_names_the_signal_or_the_line_that_it_lacks() {
    assert_eq!(refusal(Unplugged.signal(LineSignal::Break, Switch::On)), "this link has no break");
    assert_eq!(refusal(Unplugged.signal(LineSignal::Disconnect, Switch::On)), "this link has no DTR line");
    assert!(refusal(Unplugged.set_modem_line(ModemLine::Rts, Switch::On)).contains("no RTS line"));
}

//! Commands that leave no mark on the screen: modes, ports, and what is skipped.

use super::{fed, reply, value};
use crate::settings::Parity;

/// Checks that each of `commands`, which follow an ESC, is taken whole and counts as `unknown` commands.
#[track_caller]
fn skips(models: &str, unknown: u64, commands: &str) {
    for model in models.split(',') {
        for command in commands.split(' ') {
            let terminal = fed(model, &format!("a\x1b{command}b"));
            let seen = (terminal.screen().text(0), terminal.chassis().unknown_commands as u64);
            assert_eq!(seen, ("ab".into(), unknown), "{model} {command:?}");
        }
    }
}

#[test]
fn what_changes_nothing_here_is_still_known() {
    skips("wy60,wy50", 0, "e, e- e8 e9 e> e? eF eG eH eI eN eO eP eQ eR eS eT eU eV e$ e%");
    skips("wy60,wy50", 0, "c31 c41 c51 c62 c72 c]1 c= c?0 c?3 c?@ c?C cA041FF\x19 c1@001");
    skips("tvi950,tvi925,tvi910", 0, "< > }8000");
}

#[test]
fn a_parameter_that_a_command_lacks_makes_it_unknown() {
    skips(
        "wy60",
        1,
        "`D d0 e: cY c24 c\\4 c?4 c@4A cB4 cC4 cBD c8123x ^2 DX GF A40 A0@ wK x2 ~3 ~5 Z~9 Z19x\x7f",
    );
    skips("wy60", 1, "c0Z001 c00201 c00051 c00002 c1D001");
    skips("tvi950", 1, "{@000 {8200 {8020 {8002 }@000 x5ab 02a !3 .6 \\5");
}

#[test]
fn each_model_lacks_what_is_anothers_alone() {
    skips("wy60", 1, "!4");
    skips("wy50,viewpoint,tvi925,tvi910", 1, "e0 e1");
    skips("tvi925,tvi910", 1, "eN eO");
    skips("tvi950,tvi925,tvi910", 1, "^ _ H2 G@ GE z\x7f z)a\r zPa\r");
    skips("tvi950", 1, "Z2");
    skips("viewpoint", 1, "xA! xP x@ } gA");
    for model in ["tvi950", "tvi924", "wy60"] {
        assert_eq!(fed(model, "\x02\0\x7f").chassis().unknown_commands, 1, "{model}");
    }
    assert_eq!(fed("tvi950", "\x18").chassis().unknown_commands, 1);
}

#[test]
fn a_mode_is_set_and_ended_by_the_models_own_codes() {
    for (models, name, (start, started), (end, ended)) in [
        ("wy60", "smooth-scroll", ("\x1b`<", "on"), ("\x1b`@", "off")),
        ("wy60", "smooth-scroll", ("\x1b`?", "on"), ("\x1b`@", "off")),
        ("tvi950,tvi925", "smooth-scroll", ("\x1b8", "on"), ("\x1b9", "off")),
        ("wy60", "handshake", ("\x1bc20", "none"), ("\x1bc21", "xon")),
        ("wy60", "handshake", ("\x1bc22", "dtr"), ("\x1bc23", "both")),
        ("tvi950,tvi925", "handshake", ("\x0e", "dtr"), ("\x0f", "xon")),
        ("wy60,tvi950,viewpoint", "duplex", ("\x1bDH", "half"), ("\x1bDF", "full")),
        ("wy60,tvi950,viewpoint", "enhanced", ("\x1b~ ", "off"), ("\x1b~!", "on")),
        ("tvi950,tvi925", "status-line", ("\x1bh", "status"), ("\x1bg", "message")),
    ] {
        for model in models.split(',') {
            let values = [start, &format!("{start}{end}")].map(|bytes| value(&fed(model, bytes), name));
            assert_eq!(values, [started, ended], "{model} {name}");
        }
    }
}

#[test]
fn the_hosts_xoff_stops_every_model_until_its_xon() {
    for model in ["wy60", "wy50", "tvi950", "viewpoint"] {
        assert_eq!(
            ["\x13", "\x13\x11"].map(|bytes| fed(model, bytes).chassis().flow.is_stopped()),
            [true, false]
        );
    }
}

#[test]
fn a_port_takes_its_speed_stop_bits_parity_and_word() {
    use Parity::*;
    for (model, bytes, expected) in [
        ("wy60", "\x1bc09000", (300, 1, None, 7)),
        ("wy60", "\x1bc08111", (600, 2, Odd, 8)),
        ("wy60", "\x1bc04020", (2400, 1, Mark, 7)),
        ("wy60", "\x1bc03031", (4800, 1, Even, 8)),
        ("wy60", "\x1bc01140", (19200, 2, Space, 7)),
        ("tvi950", "\x1b{1000", (50, 1, None, 8)),
        ("tvi950", "\x1b{6111", (300, 2, Odd, 7)),
        ("tvi950", "\x1b{:030", (2400, 1, Even, 8)),
        ("tvi950", "\x1b{<051", (4800, 1, Mark, 7)),
        ("tvi950", "\x1b{?170", (19200, 2, Space, 8)),
    ] {
        let port = fed(model, bytes).chassis().port;
        assert_eq!((port.baud, port.frame.stop_bits, port.frame.parity, port.frame.data_bits), expected);
    }
}

#[test]
fn a_televideos_status_tells_its_bidirectional_print_from_its_copy() {
    for (bytes, word) in [("\x12\x1bZ1", " BDIR "), ("\x1b@\x1bZ1", " COPY ")] {
        assert!(reply(&mut fed("tvi950", ""), bytes).contains(word), "{word}");
    }
}

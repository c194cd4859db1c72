//! Wake-ups while idle, and memory, as Linux's `/proc` gives them.

use crate::live::{COLOURED, FLOOD_LINES, TALL, data};
use crate::outer::{Outer, Peer};
use crate::report::at_most;

fn status(outer: &Outer, field: &str) -> f64 {
    let status =
        std::fs::read_to_string(format!("/proc/{}/status", outer.child.id())).expect("Linux's /proc");
    let line = status.lines().find_map(|line| line.strip_prefix(field)).expect("the field");
    line.split_whitespace().nth(1).and_then(|number| number.parse().ok()).expect("a number")
}

pub fn run() {
    let (data, floods) = (data(), 1_000_000_000_usize.div_ceil(FLOOD_LINES * 72));
    let script = format!(
        "stty -opost; printf READY; read x; cat $DATA/flood; printf FULL; read x
        for n in $(seq {floods}); do cat $DATA/flood; done; printf @@@@; read x"
    );
    let mut outer = Outer::start(Peer::Visterm("v200"), TALL, data.path(), &script);
    let megabytes = |outer: &Outer| status(outer, "VmHWM") * 1024.0 / 1e6;
    let before = status(outer.settle(200), "voluntary_ctxt_switches");
    at_most(
        "wake-ups in 5 idle seconds",
        status(outer.settle(5000), "voluntary_ctxt_switches") - before,
        0.0,
    );
    let empty = megabytes(&outer);
    at_most("MB with the scrollback empty", empty, 10.0);
    outer.types(b"\r").until(b"FULL");
    let full = megabytes(&outer);
    at_most("MB for a full scrollback", full - empty, 2.0);
    outer.types(b"\r").until(b"@@@@");
    at_most("MB gained over another 1 GB of input", megabytes(&outer) - full, 0.5);

    let script = "stty -opost; printf READY; read x; cat $DATA/coloured; printf FULL; read x";
    let mut outer = Outer::start(COLOURED, TALL, data.path(), script);
    let empty = megabytes(outer.settle(200));
    outer.types(b"\r").until(b"FULL");
    at_most("MB for a full scrollback in colour", megabytes(&outer) - empty, 4.0);
}

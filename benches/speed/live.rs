//! The whole program on a pseudo-terminal, beside tmux, GNU screen and the bare pty.

use std::fs;
use std::path::Path;

use crate::outer::{Outer, Peer};
use crate::report::{at_least, at_most, heads, least, medians, row, seconds};
use crate::work;

/// With room for the bar.
pub const TALL: u16 = 26;
pub const FLOOD_LINES: usize = 150_000;

pub const COLOURED: Peer = Peer::Visterm("terminfo:linux");

const VIM: (&str, &[&str]) = (
    "vim -u NONE -N -n -i NONE",
    &[
        "\x06",
        "\x06",
        "\x04",
        "\x15",
        "L",
        "j",
        "j",
        "j",
        "M",
        "dd",
        "Oa new line",
        "\x1b",
        "x",
        "\x05",
        "\x19",
        "/abc\r",
        "n",
        "G",
        "gg",
        ":q!\r",
    ],
);
const LESS: (&str, &[&str]) =
    ("less", &[" ", " ", "j", "j", "j", "d", "u", "k", "k", "b", "/abc\r", "n", "G", "g", "q"]);

/// Neither has a clock or a list that changes by itself in the time.
const MC: (&str, &[&str]) = (
    "mc -u -d /usr /usr #",
    &["\x0e", "\x0e", "\r", "\x0e", "\x16", "\x16", "\t", "\x0e", "\x1b9", "\x1b0", "\x1b0"],
);
const HTOP: (&str, &[&str]) = ("htop -d 100 -p 1 #", &["h", " ", "t", "t", "q"]);

/// A directory with `lines`, `flood` and `coloured` in it.
pub fn data() -> tempfile::TempDir {
    let folder = tempfile::tempdir().expect("a temporary directory");
    for (name, text) in [
        ("lines", work::lines(1000, "\n")),
        ("flood", work::lines(FLOOD_LINES, "\r\n")),
        ("coloured", work::coloured_lines(FLOOD_LINES / 2)),
    ] {
        fs::write(folder.path().join(name), text).expect("room for the data");
    }
    folder
}

fn flood(peer: Peer, data: &Path, file: &str) -> f64 {
    let script = format!("stty -opost; printf READY; read x; cat $DATA/{file}; printf @@@@; read x");
    let mut outer = Outer::start(peer, TALL, data, &script);
    outer.settle(100);
    let size = fs::metadata(data.join(file)).expect("the data").len();
    size as f64 / seconds(|| outer.types(b"\r").until(b"@@@@")) / 1e6
}

fn echo(peers: &[Peer], data: &Path) -> Vec<f64> {
    const KEYS: usize = 301;
    let script = format!("stty -icanon -echo; printf READY; dd bs=1 count={KEYS} 2>/dev/null; read x");
    let mut outers: Vec<_> = peers.iter().map(|&peer| Outer::start(peer, TALL, data, &script)).collect();
    medians(&mut outers, KEYS, |outer| {
        outer.settle(5);
        1e6 * seconds(|| outer.types(b"z").until(b"z"))
    })
}

fn scrolled_line(peer: Peer, data: &Path) -> f64 {
    let script = "stty -echo; head -30 $DATA/lines; echo READY
        tail -40 $DATA/lines | while read line; do read x </dev/tty; echo \"$line\"; done; read x";
    let mut outer = Outer::start(peer, TALL, data, script);
    let before = outer.settle(200).received;
    (0..40).for_each(|_| _ = outer.types(b"\r").settle(30));
    (outer.received - before) as f64 / 40.0
}

pub fn speed() {
    let (mut peers, data) = ([Peer::BarePty, Peer::Tmux, Peer::Screen, Peer::Visterm("v200")], data());
    let data = data.path();
    peers.iter().for_each(|peer| peer.require());
    let floods = medians(&mut peers, 7, |&mut peer| flood(peer, data, "flood"));
    let mut in_colour = [Peer::BarePty, Peer::Tmux, Peer::Screen, COLOURED];
    let coloured = medians(&mut in_colour, 7, |&mut peer| flood(peer, data, "coloured"));
    Peer::Socat.require();
    let echoes = echo(&[&peers[..], &[Peer::Socat]].concat(), data);
    let scrolls = peers.map(|peer| scrolled_line(peer, data));
    let starts = medians(&mut peers, 21, |&mut peer| {
        1e3 * Outer::start(peer, TALL, data, "printf READY; read x").started.elapsed().as_secs_f64()
    });
    heads(["bare pty", "tmux", "screen", "visterm"]);
    row("Flood, MB/s", &floods);
    row("Coloured flood, MB/s", &coloured);
    row("Key to echo, µs", &echoes[..peers.len()]);
    row("Bytes sent for a scrolled line", &scrolls);
    row("Start to first output, ms", &starts);
    println!();
    at_least("flood / the bare pty", floods[3] / floods[0], 0.8);
    at_least("flood / tmux", floods[3] / floods[1], 3.0);
    at_least("coloured flood / the bare pty", coloured[3] / coloured[0], 0.8);
    at_least("coloured flood / the best peer", coloured[3] / coloured[1].max(coloured[2]), 5.0);
    // socat only copies bytes, and so is the floor for any relay.
    at_most("echo / socat", echoes[3] / echoes[4], 1.1);
    println!("- echo / the best peer: {:.2}", echoes[3] / least([echoes[1], echoes[2]]));
    at_most("bytes for a scrolled line", scrolls[3], 76.0);
    at_most("start / the best peer", starts[3] / least([starts[1], starts[2]]), 1.0);
}

/// In a window of 24 rows, so that the program has the same screen under each.
fn session(peer: Peer, data: &Path, (program, keys): (&str, &[&str])) -> f64 {
    let mut outer =
        Outer::start(peer, 24, data, &format!("printf READY; read x; {program} $DATA/lines\nread x"));
    let before = outer.settle(200).received;
    outer.types(b"\r").until(b"[");
    outer.settle(500);
    keys.iter().for_each(|keys| _ = outer.types(keys.as_bytes()).settle(100));
    (outer.received - before) as f64
}

pub fn bytes_sent() {
    let (peers, data) = (
        [
            Peer::Tmux,
            Peer::Visterm("v200"),
            Peer::Visterm("v400"),
            Peer::Visterm("v102"),
            Peer::Visterm("tvi924"),
        ],
        data(),
    );
    peers.iter().for_each(|peer| peer.require());
    let runs = [("vim", VIM), ("less", LESS)]
        .map(|(name, run)| (name, peers.map(|peer| session(peer, data.path(), run))));
    heads(peers.map(Peer::name));
    runs.iter().for_each(|(name, bytes)| row(&format!("Bytes sent for {name}"), bytes));
    println!();
    for (name, [tmux, models @ ..]) in runs {
        at_most(&format!("the worst model / tmux, {name}"), crate::report::most(models) / tmux, 1.0);
    }
    for (name, run) in [("mc", MC), ("htop", HTOP)] {
        let [tmux, ours] = [Peer::Tmux, COLOURED].map(|peer| session(peer, data.path(), run));
        at_most(&format!("{} / tmux, {name} ({ours} and {tmux} bytes)", COLOURED.name()), ours / tmux, 1.0);
    }
}

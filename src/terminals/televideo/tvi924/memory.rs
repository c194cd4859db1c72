//! The set-up memory as the host sees it: twelve characters of four bits each (Table 4-1).

use super::charsets::LANGUAGES;
use crate::settings::{CharacterFrame, CursorStyle, Duplex, Parity, Port, Switch};
use crate::terminals::televideo::configuration::Configuration;
use crate::terminals::televideo::settings::{DownKey, EditBoundary, EditKeys, Handshake, Line25, ScrollRate};

pub const LENGTH: usize = 12;
pub const BAUD_RATES: [u32; 8] = [150, 300, 1200, 1800, 2400, 4800, 9600, 19200];
const CURSORS: [CursorStyle; 4] = [
    CursorStyle::BlinkingBlock,
    CursorStyle::SteadyBlock,
    CursorStyle::BlinkingUnderline,
    CursorStyle::SteadyUnderline,
];

/// Four bits, the highest first.
fn nibble(bits: [bool; 4]) -> u8 {
    bits.into_iter().fold(0, |nibble, bit| nibble * 2 + u8::from(bit))
}

fn bits(code: u8) -> [Switch; 4] {
    [8, 4, 2, 1].map(|bit| (code & bit != 0).into())
}

fn either<T>(bit: Switch, off: T, on: T) -> T {
    if bit.is_on() { on } else { off }
}

fn pack_port(Port { baud, frame }: Port) -> [u8; 2] {
    let speed = BAUD_RATES.iter().rposition(|&rate| rate <= baud).unwrap_or(0) as u8;
    [
        speed,
        nibble([
            frame.stop_bits == 2,
            frame.parity == Parity::None,
            frame.parity == Parity::Odd,
            frame.data_bits == 8,
        ]),
    ]
}

/// A port that the bits cannot express stays as it is when the host writes back what it read.
fn unpack_port(speed: u8, frame: u8, port: &mut Port) {
    if pack_port(*port) != [speed % 8, frame % 16] {
        let [stop, none, odd, word] = bits(frame);
        let parity = either(none, either(odd, Parity::Even, Parity::Odd), Parity::None);
        let frame = CharacterFrame { data_bits: either(word, 7, 8), parity, stop_bits: either(stop, 1, 2) };
        *port = Port { baud: BAUD_RATES[usize::from(speed % 8)], frame };
    }
}

pub fn pack(Configuration { common, setup, kept, port, cursor_shown }: &Configuration) -> Vec<u8> {
    let ([speed, frame], [printer_speed, printer_frame]) = (pack_port(*port), pack_port(kept.printer));
    let cursor = CURSORS.iter().position(|&style| style == common.cursor).unwrap_or(0) as u8;
    let nibbles: [u8; LENGTH] = [
        nibble([
            setup.duplex == Duplex::Half,
            setup.block_mode.is_on(),
            setup.edit_boundary == EditBoundary::Page,
            setup.edit_keys == EditKeys::Local,
        ]),
        nibble([
            setup.auto_tab.is_on(),
            false,
            common.smooth_scroll.is_on(),
            setup.scroll_rate == ScrollRate::Fast,
        ]),
        nibble([
            setup.handshake == Handshake::Dtr,
            setup.auto_line_feed.is_on(),
            setup.down_key == DownKey::LineFeed,
            false,
        ]),
        setup.charset as u8 * 2 + kept.time_out as u8,
        nibble([
            setup.auto_page.is_on(),
            common.auto_wrap.is_on(),
            setup.line25 == Line25::Status,
            kept.key_click,
        ]),
        nibble([false, !cursor_shown, false, false]) + cursor,
        speed,
        frame,
        printer_speed,
        printer_frame,
        nibble([kept.fifty_hertz, false, common.reverse_video.is_on(), kept.contrast >= 16]),
        kept.contrast % 16,
    ];
    nibbles.iter().map(|nibble| b'p' + nibble).collect()
}

pub fn unpack(codes: &[u8], Configuration { common, setup, kept, port, cursor_shown }: &mut Configuration) {
    let Ok(codes) = <[u8; LENGTH]>::try_from(codes) else { return };
    let (half, page, local, dtr, line_feed, status, bright);
    let (fast_scroll, time_out, key_click, fifty_hertz);
    [half, setup.block_mode, page, local] = bits(codes[0]);
    [setup.auto_tab, _, common.smooth_scroll, fast_scroll] = bits(codes[1]);
    [dtr, setup.auto_line_feed, line_feed, _] = bits(codes[2]);
    [_, _, _, time_out] = bits(codes[3]);
    [setup.auto_page, common.auto_wrap, status, key_click] = bits(codes[4]);
    [fifty_hertz, _, common.reverse_video, bright] = bits(codes[10]);
    [kept.time_out, kept.key_click, kept.fifty_hertz] = [time_out, key_click, fifty_hertz].map(Switch::is_on);
    setup.scroll_rate = either(fast_scroll, ScrollRate::Slow, ScrollRate::Fast);
    setup.duplex = either(half, Duplex::Full, Duplex::Half);
    setup.edit_boundary = either(page, EditBoundary::Line, EditBoundary::Page);
    setup.edit_keys = either(local, EditKeys::Duplex, EditKeys::Local);
    setup.handshake = either(dtr, Handshake::XonXoff, Handshake::Dtr);
    setup.down_key = either(line_feed, DownKey::CursorDown, DownKey::LineFeed);
    setup.charset = LANGUAGES[usize::from(codes[3] / 2 % 8)];
    setup.line25 = either(status, Line25::Blank, Line25::Status);
    *cursor_shown = bits(codes[5])[1].is_off();
    common.cursor = CURSORS[usize::from(codes[5] % 4)];
    unpack_port(codes[6], codes[7], port);
    unpack_port(codes[8], codes[9], &mut kept.printer);
    kept.contrast = either(bright, 0, 16) + codes[11] % 16;
}

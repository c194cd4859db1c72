//! Block transfers (6.10).

use super::*;

fn read(before: &str, x: i32, y: i32, count: i32) -> String {
    let sent = direct(&format!("{before}\x1b\"{x};{y};{count}b")).sent();
    sent.strip_suffix("\r\x04").expect("the trailers").into()
}

#[test]
fn memory_is_loaded_five_dots_a_character_and_read_back_compressed() {
    let load = "\x1b\"10;20a\x1b+JU#";
    assert_eq!(lit(load), [11, 13, 15, 17, 19].map(|x| (x, 20)));
    assert_eq!(read(load, 0, 20, 35), "#2JU#3");
    assert_eq!(read("\x1b+AA@A__@@B#", 0, 0, 45), "AA#1A__#2B");
}

#[test]
fn memory_is_not_read_without_host_readback() {
    assert_eq!(tek("\x1b+JU#\x1b\"0;0;35b").sent(), "");
}

#[test]
fn a_load_replaces_dots_at_any_level_and_scale_and_the_next_goes_on_from_it() {
    let bytes = "\x1b/0;0;20;9y\x1b/1l\x1b/1d\x1b\"4;3a\x1b+A#\x1b+P#";
    assert_eq!(lit_in(3..15, 3..4, bytes), [3, 4, 13, 14].map(|x| (x, 3)));
}

#[test]
fn a_load_skips_line_ends_and_stops_at_its_hash() {
    assert_eq!(lit("\x1b+A\r\n \x7fA#A"), [(0, 0), (5, 0)]);
    assert_eq!(tek("\x1b+A#A").text(), "A");
}

#[test]
fn a_transfer_goes_on_in_the_row_above_and_stops_at_the_planes_end() {
    let load = "\x1b\"766;7a\x1b+]A#\x1b\"765;292a\x1b+__#";
    assert_eq!(
        direct(load).dots(),
        [(766, 7), (0, 8), (1, 8), (2, 8), (3, 8), (765, 292), (766, 292), (767, 292)]
    );
    assert_eq!([read(load, 766, 7, 10), read(load, 765, 292, 50), read(load, 0, 293, 50)], ["]A", "G", ""]);
}

#[test]
fn a_read_takes_its_count_of_dots_from_any_column() {
    let load = "\x1b\"0;2a\x1b+_W]K_N[G_W]K#";
    let row = lit(load);
    for (x, count) in (0..10).flat_map(|x| [0, 1, 4, 5, 7, 15, 23, 40].map(|count| (x, count))) {
        let dots = Vec::from_iter((x..x + count).map(|x| u8::from(row.contains(&(x, 2)))));
        let codes = dots.chunks(5).map(|five| five.iter().rfold(0, |bits, dot| 2 * bits + dot));
        let text = String::from_iter(codes.map(|bits| char::from(b'@' + bits))).replace('@', "#1");
        assert_eq!(read(load, x, 2, count), text, "{x} {count}");
    }
}

#[test]
fn the_manuals_count_reads_all_of_memory() {
    // The last of the 225024 dots is the fourth of its character.
    assert_eq!(read("\x1b\"767;292a\x1b+A#", 0, 0, 44928), "#45004H");
    assert_eq!(read("", 0, 0, 44925), "#8985");
}

//! The Visual 102's graphics board.

use crate::bench::{Bench, on};

fn tek(bytes: &str) -> Bench {
    on("v102-graphics", bytes)
}

/// In direct scale, where an address is a dot.
fn direct(bytes: &str) -> Bench {
    on("v102-graphics host-readback=on", format!("\x1b/1h{bytes}"))
}

/// Appendix X.
fn at(x: u16, y: u16) -> String {
    [32 + y / 32, 96 + y % 32, 32 + x / 32, 64 + x % 32].map(|code| char::from(code as u8)).iter().collect()
}

/// The lower left and upper right of what is lit, and how many dots that is.
fn extent(bench: Bench) -> ((i32, i32), (i32, i32), usize) {
    let dots = bench.dots();
    let corner = |pick: fn(i32, i32) -> i32| {
        dots.iter().copied().reduce(|a, b| (pick(a.0, b.0), pick(a.1, b.1))).unwrap_or_default()
    };
    (corner(i32::min), corner(i32::max), dots.len())
}

#[test]
fn a_plotting_programs_line_is_scaled_and_writes_no_text() {
    let plot = tek("\x1b[?38h\x1d/q(B4c3K\x1f\x1b\x03");
    assert_eq!(plot.text(), "");
    assert_eq!(extent(plot), ((258 * 3 / 4, 497 * 3 / 8), (619 * 3 / 4, 643 * 3 / 8), 272));
}

#[test]
fn an_address_may_be_shortened_lengthened_or_spell_its_rubout() {
    assert_eq!(direct("\x1c!p!@A\x1b?Blq\"C").dots(), [(32, 48), (33, 48), (67, 49), (34, 63)]);
}

#[test]
fn increments_draw_only_with_the_pen_down() {
    assert_eq!(direct(&format!("\x1d{}\x1e APAED", at(5, 5))).dots(), [(7, 5), (8, 6), (8, 7)]);
}

#[test]
fn a_user_line_style_starts_with_its_lowest_bit() {
    assert_eq!(
        direct(&format!("\x1b/5a\x1bx\x1d{}{}", at(0, 0), at(17, 0))).dots(),
        [(0, 0), (2, 0), (16, 0)]
    );
}

#[test]
fn each_data_level_does_as_table_6_10_says() {
    let line = format!("\x1d{}{}", at(0, 0), at(3, 0));
    let after =
        |level| direct(&format!("\x1c{}{}\x1b/6a\x1bx\x1b/{level}d{line}", at(0, 0), at(1, 0))).dots();
    assert_eq!(
        [0, 1, 2, 3].map(after),
        [vec![(0, 0), (1, 0), (2, 0)], vec![(0, 0)], vec![(0, 0), (2, 0)], vec![(1, 0), (2, 0)]]
    );
}

#[test]
fn rectangles_are_drawn_filled_and_turned() {
    assert_eq!(extent(direct("\x1b/20;50;50;50;x")), ((20, 50), (69, 99), 4 * 49));
    assert_eq!(extent(direct("\x1b/20;50;30;10y")), ((20, 50), (49, 59), 300));
    assert_eq!(extent(direct("\x1b/4e\x1b/20;50;30;10y")), ((11, 50), (20, 79), 300));
    assert_eq!(extent(direct("\x1bA\x1b/0;0;10;10y")).2, 36 + 64 / 2);
    assert_eq!(extent(direct("\x1b/0;255;0;0;0;0;0;0C\x1bL\x1b/0;0;10;10y")).2, 36 + 8);
}

#[test]
fn arcs_start_and_end_at_their_angles() {
    let corners = |figure| {
        let (low, high, _) = extent(direct(figure));
        (low, high)
    };
    assert_eq!(corners("\x1b/100;100;40A"), ((60, 60), (140, 140)));
    assert_eq!(corners("\x1b/100;100;40;90;90;B"), ((60, 100), (100, 140)));
    let area = |figure| extent(direct(figure)).2 as f64 / (std::f64::consts::PI * 100.0 * 100.0);
    assert!(
        (area("\x1b/300;140;100B") - 1.0).abs() < 0.02
            && (area("\x1b/300;140;100;45;270B") - 0.75).abs() < 0.02
    );
}

#[test]
fn an_absurd_figure_only_fills_the_plane() {
    assert_eq!(direct("\x1b/9;9;99999999999B").dots().len(), 768 * 293);
    assert_eq!(direct("\x1b/0;0;99999;99999y\x1b/2d\x1b/0;0;99999;99999y").dots(), []);
}

#[test]
fn alphagraphics_has_76_columns_24_lines_and_a_second_margin() {
    let inquired = |text: &str| direct(&format!("\x1b\x0c{text}\x1b\x05")).sent();
    let report = |status: char, x: u16, y: u16| {
        [status]
            .into_iter()
            .chain([x / 32, x % 32, y / 32, y % 32].map(|part| char::from(32 + part as u8)))
            .collect::<String>()
            + "\r\x04"
    };
    assert_eq!(inquired("ab"), report('%', 20, 281));
    assert_eq!(inquired(&"x".repeat(77)), report('%', 10, 269));
    assert_eq!(inquired(&"\r\n".repeat(24)), report('\'', 380, 281));
    assert_eq!(inquired("\x1b3ab\x1b0\x1b9c"), report('%', 89, 281));
    assert_eq!(inquired("\x1b/2eab"), report('%', 0, 261));
}

#[test]
fn a_space_erases_unless_it_is_told_not_to() {
    assert_eq!(direct("\x1b\x0cA\x08 ").dots(), []);
    assert_eq!(direct("\x1b/2h\x1b\x0cA\x08 ").dots(), direct("\x1b\x0cA").dots());
}

#[test]
fn the_crosshair_moves_and_reports_with_a_key() {
    let aimed = direct("\x1d!h!\\\x1b/f\x1b\x1a").keys("<right><shift-up><keypad-1>k");
    assert_eq!(aimed.sent(), "k!<!/\r\x04");
    assert_eq!(tek("\x1d/q(B\x1b\x1a").keys("k").sent(), "k(\"/1\r\x04");
}

#[test]
fn memory_is_loaded_five_dots_a_character_and_read_back_compressed() {
    let load = "\x1b\"10;20a\x1b+JU#";
    assert_eq!(direct(load).dots(), [11, 13, 15, 17, 19].map(|x| (x, 20)));
    assert_eq!(direct(&format!("{load}\x1b\"0;20;35b")).sent(), "#2JU#3\r\x04");
    assert_eq!(tek(&format!("{load}\x1b\"0;20;35b")).sent(), "");
}

#[test]
fn the_display_mode_says_whether_text_shows_in_graphics_and_so_whether_it_is_cleared() {
    let text = |mode, then| on(&format!("v102-graphics display-mode={mode}"), format!("hi\x1d{then}")).text();
    assert_eq!(["auto", "graphics", "alphanumeric", "both"].map(|mode| text(mode, "")), ["", "", "hi", "hi"]);
    assert_eq!([text("auto", "\x1b\x0c\x18"), text("both", "\x1b\x0c\x18")], ["hi", ""]);
}

#[test]
fn the_graphics_print_is_a_png_file() {
    // One dot, at the lower left. Turned clockwise, that is the top left.
    for (rotated, size, inked) in [("off", (768, 576), 575 * 96), ("on", (576, 768), 0)] {
        let mut terminal = visterm::Emulator::new("v102-graphics", &[("print-rotated", rotated)]).unwrap();
        terminal.feed(b"\x1c ` @\x1b\x17");
        let mut reader =
            png::Decoder::new(std::io::Cursor::new(terminal.frame().printed)).read_info().unwrap();
        let mut bits = vec![0; 96 * 576];
        reader.next_frame(&mut bits).unwrap();
        assert_eq!(
            (reader.info().size(), bits.iter().position(|&byte| byte != 0), bits[inked]),
            (size, Some(inked), 0x80)
        );
    }
}

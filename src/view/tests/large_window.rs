//! The screen in a window with room to spare. In 170 by 51, a screen of 80 by 24 starts at column 45, row 13.

use super::*;

fn shown(model: &str, (width, height): (u16, u16), bytes: &[u8]) -> (Terminal, Watched) {
    let (mut terminal, mut watched) = (terminal(model), Watched::new(width, height, Glyphs::Unicode));
    watched.show(&mut terminal, bytes);
    (terminal, watched)
}

#[test]
fn the_screen_is_centred_in_an_edge_with_the_bar_under_it() {
    let (_, watched) = shown("v200", (170, 51), b"top");
    assert_eq!(watched.line(12), format!("{:44}┌{}┐", "", "─".repeat(80)));
    assert_eq!(watched.line(13), format!("{:44}│{:80}│", "", "top"));
    assert_eq!(watched.line(37), format!("{:44}└{}┘", "", "─".repeat(80)));
    assert_eq!(watched.line(38), format!("{:45}{:75}hint", "", " model"));
    assert_eq!(watched.outer.cursor().position(), Some((48, 13)));
}

#[test]
fn a_short_window_has_only_the_sides_and_a_narrow_one_no_edge() {
    assert_eq!(shown("v200", (100, 25), b"top").1.line(0), format!("{:9}│{:80}│", "", "top"));
    assert_eq!(shown("v200", (83, 50), b"top").1.line(0), "top");
}

#[test]
fn the_screen_stays_still_when_a_status_line_comes() {
    let (_, watched) = shown("tvi924", (170, 51), b"top\x1bs1\x1bfA message\x19");
    assert!(watched.line(13).contains("│top") && watched.line(37).contains("A message"));
}

#[test]
fn a_scrolled_line_of_any_length_costs_at_most_100_bytes() {
    for (size, before, after) in
        [((170, 51), "", "\r\n"), ((170, 51), "\r\n", ""), ((84, 27), "", "\r\n"), ((400, 120), "", "\r\n")]
    {
        let (mut terminal, mut watched) = shown("v102", size, &[b'\n'; 30]);
        watched.show(&mut terminal, b"\n");
        for length in (1..=80).chain([80, 80]) {
            let sent =
                watched.show(&mut terminal, format!("{before}{}{after}", "x".repeat(length)).as_bytes());
            assert!(sent.len() <= 100, "{size:?}: {sent:?}");
        }
    }
}

#[test]
fn a_click_is_measured_from_the_screens_corner_and_means_nothing_outside_it() {
    let (terminal, watched) = shown("v200", (170, 51), b"");
    let cell = |x, y| watched.view.cell(terminal.screen(), Position::new(x, y));
    assert_eq!(cell(47, 14), Some(Pos { row: 1, col: 2 }));
    assert_eq!([cell(44, 14), cell(47, 12), cell(125, 14), cell(47, 37)], [None; 4]);
}

#[test]
fn a_plot_grows_to_the_window_and_the_crosshair_follows() {
    // A diagonal from corner to corner. 48 rows are 128 columns wide at 4 to 3, so from column 21.
    let (_, watched) = shown("v102-graphics", (170, 51), b"\x1d ` @8k?_\x18");
    let rows = (0..51).filter(|&row| watched.line(row).contains(|glyph| ('⠁'..='⣿').contains(&glyph)));
    assert!(rows.count() >= 47);
    // The plane is 768 dots by 293, so a cell is 6 by 6.1.
    assert_eq!(watched.view.point(Position::new(21, 48)), Point { x: 3, y: 3 });
}

#[test]
fn no_size_of_window_is_overrun() {
    let mut terminals = [terminal("v102-graphics"), terminal("wy60")];
    terminals[0].feed(b"\x1d ` @8k?_\x18", &mut drop);
    terminals[1].feed(b"\x1bz1Save\r\x1bzPUndo\r", &mut drop);
    for (terminal, height) in terminals
        .iter()
        .flat_map(|terminal| [0, 1, 24, 25, 26, 27, 28, 29, 30].map(|height| (terminal, height)))
    {
        let lookback = Cover::Lookback(Lookback {
            left: 0,
            width: 80,
            times: Vec::new(),
            top: 0,
            sought: String::new(),
            status: String::new(),
        });
        for cover in [None, Some(lookback)] {
            let (bar, mut out) = (Bar { notice: Some("word ".repeat(40)), ..Bar::default() }, Vec::new());
            View::new(Size::new(84, height), Style::default()).draw(
                Scene { screen: terminal.screen(), bar, cover },
                &Damage::everything(),
                &mut out,
            );
            assert_eq!(String::from_utf8_lossy(&out).contains("word"), height > 0);
        }
    }
}

use proptest::prelude::*;

mod large_window;

use super::*;
use crate::emulator::Terminal;
use crate::screen::Attrs;
use crate::settings::Placement;
use crate::testing::{any_terminal, chunks, seeded, terminal};

/// The view, with an independent emulator for the user's terminal.
struct Watched {
    view: View,
    outer: avt::Terminal,
}

impl Watched {
    fn new(width: u16, height: u16, glyphs: Glyphs) -> Self {
        Self::styled(width, height, Style { glyphs, ..Style::default() })
    }

    fn styled(width: u16, height: u16, style: Style) -> Self {
        let mut outer = avt::Terminal::new(width.into(), height.into()).unwrap();
        outer.feed("\x1b[?7l");
        Self { view: View::new(Size::new(width, height), style), outer }
    }

    /// Feeds the terminal and draws it. Gives what the view sent.
    fn show(&mut self, terminal: &mut Terminal, bytes: &[u8]) -> String {
        terminal.feed(bytes, &mut drop);
        let damage = terminal.screen_mut().take_damage();
        let bar = Bar {
            lamps: String::new(),
            link: String::new(),
            shown: true,
            state: vec!["model".into()],
            hint: "hint".into(),
            notice: None,
        };
        let mut out = Vec::new();
        self.view.draw(Scene { screen: terminal.screen(), bar, cover: None }, &damage, &mut out);
        let out = String::from_utf8(out).unwrap();
        self.outer.feed(&out);
        out
    }

    fn line(&self, row: usize) -> String {
        self.outer.screen().row(row).unwrap().text().trim_end_matches(' ').to_owned()
    }
}

#[test]
fn a_scrolled_line_costs_what_the_program_wrote() {
    let (mut terminal, mut watched) = (terminal("v200"), Watched::new(80, 26, Glyphs::Unicode));
    (0..30).for_each(|n| _ = watched.show(&mut terminal, format!("line {n}\r\n").as_bytes()));
    assert_eq!(watched.show(&mut terminal, b"one more line\r\n"), "one more line\r\n");
    assert_eq!(watched.line(24), format!("{:75}hint", " model"));
}

#[test]
fn one_character_written_over_half_of_a_wide_one_blanks_the_other_half() {
    for (col, line) in [(' ', "x 漢漢"), ('!', " x漢漢"), ('"', "漢x 漢"), ('#', "漢 x漢")] {
        let (mut terminal, mut watched) = (terminal("v200"), Watched::new(80, 26, Glyphs::Unicode));
        terminal.configure("encoding", "utf8", &mut drop).unwrap();
        watched.show(&mut terminal, "漢漢漢".as_bytes());
        watched.show(&mut terminal, format!("\x1bY {col}x").as_bytes());
        assert_eq!(watched.line(0), line);
    }
}

#[test]
fn the_blinking_row_stays_where_it_is_when_the_text_scrolls() {
    let (mut terminal, mut watched) = (terminal("v200-hz1500"), Watched::new(80, 26, Glyphs::Unicode));
    watched.show(&mut terminal, b"~sx\r");
    (0..30).for_each(|_| _ = watched.show(&mut terminal, b"x\r"));
    let blinks = |row| watched.outer.screen().row(row).unwrap().cells()[0].pen().is_blink();
    assert_eq!([blinks(0), blinks(1)], [true, false]);
}

#[test]
fn a_small_window_follows_the_cursor() {
    let (mut terminal, mut watched) = (terminal("v200"), Watched::new(10, 3, Glyphs::Unicode));
    watched.show(&mut terminal, b"top\x1bY7hcorner");
    assert_eq!(watched.line(2), "  corner");
    watched.show(&mut terminal, b"\x1bH");
    assert_eq!(watched.line(0), "top");
}

#[test]
fn a_prompt_on_the_25th_line_covers_the_24th_while_the_cursor_is_there() {
    let (mut terminal, mut watched) = (terminal("h19"), Watched::new(80, 24, Glyphs::Unicode));
    watched.show(&mut terminal, b"\x1bY7 last\x1bx1\x1bY8 Name?");
    assert_eq!(watched.line(23), "Name?");
    watched.show(&mut terminal, b"\x1bH");
    assert_eq!(watched.line(23), "last");
}

#[test]
fn an_empty_window_is_survived() {
    let mut out = Vec::new();
    for (width, height) in [(0, 0), (1, 1), (0, 30), (90, 0)] {
        let scene = Scene {
            screen: &Screen::new(crate::screen::Size { rows: 24, cols: 80 }),
            cover: None,
            bar: Bar { notice: Some("a notice".into()), ..Bar::default() },
        };
        View::new(Size::new(width, height), Style::default()).draw(scene, &Damage::everything(), &mut out);
    }
    assert!(out.is_ascii());
}

#[test]
fn line_drawing_is_ascii_outside_a_utf8_locale() {
    let (mut terminal, mut watched) = (terminal("v200"), Watched::new(80, 24, Glyphs::Ascii));
    assert!(watched.show(&mut terminal, b"\x1bFs``lau").is_ascii());
    assert_eq!(watched.line(0), "+--+|1");
}

proptest! {
    #![proptest_config(seeded(96))]

    #[test]
    fn another_emulator_shows_our_screen(mut terminal in any_terminal(), chunks in chunks(), width in prop::sample::select(&[132u16, 140][..]), placement in prop::sample::select(&[Placement::Centre, Placement::TopLeft][..])) {
        let mut watched = Watched::styled(width, 48, Style { placement, ..Style::default() });
        for chunk in chunks {
            watched.show(&mut terminal, &chunk);
            let screen = terminal.screen();
            if screen.plane.as_ref().is_some_and(|plane| plane.shows() || plane.pointer != Pointer::None) {
                continue;
            }
            let corner = watched.view.basis.unwrap().0.screen;
            let (left, top) = (usize::from(corner.x), usize::from(corner.y));
            for row in 0..screen.rows() {
                let line = watched.line(top + row);
                let inside = if left == 0 { Some(&*line) } else { line[left - 1..].strip_prefix('│').and_then(|rest| rest.strip_suffix('│')) };
                prop_assert_eq!(inside.map(|text| text.trim_end_matches(' ').to_owned()), Some(crate::screen::Seen::text(screen.drawn(row))));
                for (cell, seen) in watched.outer.screen().row(top + row).unwrap().cells()[left..].iter().zip(screen.drawn(row)).filter(|pair| pair.1.glyph.is_some()) {
                    let pen = cell.pen();
                    let expected = [Attrs::UNDERLINE, Attrs::BLINK, Attrs::REVERSE].map(|attr| seen.attrs.contains(attr));
                    prop_assert_eq!([pen.is_underline(), pen.is_blink(), pen.is_inverse()], expected);
                    prop_assert_eq!(pen.is_bold() || pen.is_faint(), seen.attrs.intersects(Attrs::BOLD | Attrs::DIM));
                }
            }
            let expected = screen.cursor_on_display().filter(|_| screen.look.cursor.is_some());
            prop_assert_eq!(watched.outer.cursor().position(), expected.map(|at| (left + at.col, top + at.row)));
        }
    }
}

/// The sequences are those of the VT100 User Guide: DECDHL, DECDWL and DECSWL.
#[test]
fn a_terminal_that_draws_double_size_lines_is_asked_to() {
    let mut watched = Watched::styled(80, 26, Style { doubles_lines: true, ..Style::default() });
    let mut terminal = terminal("v102");
    let sent = watched.show(&mut terminal, b"\x1b#3Big\r\n\x1b#4Big\r\n\x1b#6Wide");
    assert!(["\x1b#3", "\x1b#4", "\x1b#6"].iter().all(|size| sent.contains(size)), "{sent:?}");
    assert_eq!([0, 1, 2].map(|row| watched.line(row)), ["Big", "Big", "Wide"]);
    assert!(watched.show(&mut terminal, b"\x1b#5").contains("\x1b#5"));
    assert_eq!(watched.line(2), "Wide");
}

#[test]
fn a_colour_is_sent_in_the_nearest_form_that_the_terminal_has() {
    for (size, sent) in [(256, "\x1b[38;5;196;104ma"), (16, "\x1b[91;104ma"), (8, "\x1b[31;44ma")] {
        let mut terminal = terminal("v102");
        terminal.configure("colour", "on", &mut drop).unwrap();
        let style = Style { palette: Palette { size, ..Palette::default() }, ..Style::default() };
        assert!(
            Watched::styled(80, 26, style).show(&mut terminal, b"\x1b[38;5;196;104ma").contains(sent),
            "{size}"
        );
    }
}

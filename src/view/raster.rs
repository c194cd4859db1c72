//! The whole screen as a picture: the text with its attributes, over the graphics plane.

use embedded_graphics::mono_font::{
    MonoFont, ascii, iso_8859_1, iso_8859_2, iso_8859_5, iso_8859_7, iso_8859_15,
};

use super::style::intensity;
use super::{Glyphs, plot};
use crate::screen::plane::Layer;
use crate::screen::{Attrs, Colour, LineSize, Picture, Screen, Seen, braille, dots};

/// A cell in the font's dots, with the gap between lines, of which `TOP` is above.
const CELL: (usize, usize) = (9, 23);
const TOP: usize = 2;
const TUBE_COLS: usize = 80;
/// For each intensity: of one phosphor, and as the numbers of colours.
const WHITES: [u8; 3] = [243, 251, 231];
const BRIGHTNESS: [u8; 3] = [120, 205, 255];

const PC_WHITES: [u8; 3] = [8, 7, 15];

#[derive(Clone, Copy, PartialEq, Eq)]
enum Tube {
    Monochrome,
    Colour,
    Pc,
}

/// One of a PC's 16 colours, in which dark yellow is brown.
fn pc_colour(index: u8) -> [u8; 3] {
    let part = |bit: u8| 0xaa * (index >> bit & 1) + 0x55 * (index >> 3);
    [part(0), if index == 3 { 0x55 } else { part(1) }, part(2)]
}

/// The line drawing characters that have an arm to the left, the right, the top and the bottom.
const ARMS: [&str; 4] = [
    "─┐┘┤┬┴┼╮╯═╗╝╣╦╩╬╡╢╖╕╜╛╧╨╤╥╫╪",
    "─┌└├┬┴┼╭╰═╔╚╠╦╩╬╞╟╙╘╒╓╧╨╤╥╫╪",
    "│└┘├┤┴┼╰╯║╚╝╠╣╩╬╡╢╞╟╜╛╙╘╧╨╫╪",
    "│┌┐├┤┬┼╭╮║╔╗╠╣╦╬╡╢╞╟╖╕╒╓╤╥╫╪",
];
/// Each alphabet's font, plain and bold.
const FONTS: [[&MonoFont; 2]; 5] = [
    [&iso_8859_1::FONT_9X18, &iso_8859_1::FONT_9X18_BOLD],
    [&iso_8859_2::FONT_9X18, &iso_8859_2::FONT_9X18_BOLD],
    [&iso_8859_5::FONT_9X18, &iso_8859_5::FONT_9X18_BOLD],
    [&iso_8859_7::FONT_9X18, &iso_8859_7::FONT_9X18_BOLD],
    [&iso_8859_15::FONT_9X18, &iso_8859_15::FONT_9X18_BOLD],
];
/// The two letters of each control code's picture, from NUL on, and after them those of the new line's.
const CONTROL_NAMES: &[u8] = b"NUSHSXEXETEQAKBLBSHTLFVTFFCRSOSIDLD1D2D3D4NKSYEBCNEMSBECFSGSRSUSSPDTBKSPNL";

/// A control code's picture is two small letters, the second lower than the first.
fn lights_control(glyph: char, x: usize, y: usize) -> bool {
    let name = &CONTROL_NAMES[2 * (glyph as usize - '␀' as usize)..];
    [(name[0], 0, 4), (name[1], 4, 11)].into_iter().any(|(letter, left, top)| {
        x >= left && y >= top && dots(&ascii::FONT_5X7, letter.into())(x - left, y - top)
    })
}

/// Tells whether a glyph lights the dot at an x and a y of its cell.
type Shape = Box<dyn Fn(usize, usize) -> bool>;

/// The shape of `glyph` in the font of a PC, if that has it. The font is stretched to the cell's height.
fn shape_on_a_pc(glyph: char) -> Option<Shape> {
    let font = &ibm437::IBM437_9X14_REGULAR;
    let (index, has_dot) = (|glyph| font.glyph_mapping.index(glyph), dots(font, glyph));
    Some(match glyph {
        '░' => Box::new(|x, y| (x + 2 * y).is_multiple_of(4)),
        '▒' => Box::new(|x, y| (x + y).is_multiple_of(2)),
        '▓' => Box::new(|x, y| !(x + 2 * y).is_multiple_of(4)),
        _ if index(glyph) == index(char::MAX) => return None,
        _ => Box::new(move |x, y| has_dot(x, y * font.character_size.height as usize / CELL.1)),
    })
}

/// The blocks and the diagonals, which the fonts lack.
fn lights_figure(glyph: char, x: usize, y: usize) -> bool {
    let (is_left, is_top) = (2 * x < CELL.0, 2 * y < CELL.1);
    // Where the two diagonals cross this row of dots.
    let falling = y * CELL.0 / CELL.1;
    let rising = CELL.0 - 1 - falling;
    match glyph {
        '▀' => is_top,
        '▐' => !is_left,
        '▘' => is_top && is_left,
        '▝' => is_top && !is_left,
        '▖' => !is_top && is_left,
        '▗' => !is_top && !is_left,
        '▔' => y < 2,
        '▁' => y >= CELL.1 - 2,
        '▏' => x == 0,
        '▕' => x == CELL.0 - 1,
        '◥' => x >= falling,
        '◤' => x <= rising,
        '╲' => x == falling,
        '╱' => x == rising,
        '╳' => x == falling || x == rising,
        _ => x.abs_diff(CELL.0 / 2).pow(2) + y.abs_diff(CELL.1 / 2).pow(2) <= 10,
    }
}

/// What must meet its neighbours is not left to the font.
fn shape(glyph: char, is_bold: bool, is_pc: bool) -> Shape {
    const MIDDLE: (usize, usize) = (CELL.0 / 2, CELL.1 / 2);
    if let Some(has_dot) = braille::dots(glyph) {
        return Box::new(move |x, y| has_dot(2 * x / CELL.0, 4 * y / CELL.1));
    }
    let arms = ARMS.map(|glyphs| !glyph.is_ascii() && glyphs.contains(glyph));
    match (glyph, (is_pc || glyph == '▒').then(|| shape_on_a_pc(glyph)).flatten()) {
        (' ', _) => Box::new(|_, _| false),
        ('█', _) => Box::new(|_, _| true),
        ('␀'..='␤', _) => Box::new(move |x, y| lights_control(glyph, x, y)),
        (_, Some(shape)) => shape,
        ('◆', _) => Box::new(|x, y| 3 * x.abs_diff(MIDDLE.0) + 2 * y.abs_diff(MIDDLE.1) <= 12),
        (
            '▀' | '▐' | '▖' | '▗' | '▘' | '▝' | '▔' | '▁' | '▏' | '▕' | '◥' | '◤' | '╱' | '╲' | '╳' | '●',
            _,
        ) => Box::new(move |x, y| lights_figure(glyph, x, y)),
        ('⎺'..='⎽', _) => Box::new(move |_, y| y == [1, 6, 16, 21][glyph as usize - '⎺' as usize]),
        _ if arms.contains(&true) => Box::new(move |x, y| {
            (y == MIDDLE.1 && ((arms[0] && x <= MIDDLE.0) || (arms[1] && x >= MIDDLE.0)))
                || (x == MIDDLE.0 && ((arms[2] && y <= MIDDLE.1) || (arms[3] && y >= MIDDLE.1)))
        }),
        _ => {
            let has_it = |font: &&MonoFont| font.glyph_mapping.index(glyph) != font.glyph_mapping.index('?');
            let fonts = FONTS.map(|fonts| fonts[usize::from(is_bold)]);
            let in_font = |font: &'static MonoFont, glyph| -> Shape {
                let has_dot = dots(font, glyph);
                Box::new(move |x, y| y >= TOP && has_dot(x, y - TOP))
            };
            let found = fonts.into_iter().find(has_it).map(|font| in_font(font, glyph));
            found
                .or_else(|| shape_on_a_pc(glyph))
                .unwrap_or_else(|| in_font(fonts[0], Glyphs::Ascii.show(glyph)))
        }
    }
}

/// Draws one of the picture's lines.
fn draw_line(picture: &mut Picture, row: usize, columns: &[Seen], size: LineSize, tube: Tube) {
    let (width, top) = (picture.width, row * CELL.1);
    let shape =
        |seen: &Seen| shape(seen.glyph.unwrap_or(' '), seen.attrs.contains(Attrs::BOLD), tube == Tube::Pc);
    let shapes: Vec<_> = columns.iter().map(shape).collect();
    for (n, pixel) in picture.pixels[top * width..][..CELL.1 * width].iter_mut().enumerate() {
        let (along, y) = (n % width * columns.len() * CELL.0 / width, n / width);
        let Seen { attrs, colours, .. } = columns[along / CELL.0];
        let y = match size {
            LineSize::DoubleTop => y / 2,
            LineSize::DoubleBottom => (y + CELL.1) / 2,
            _ => y,
        };
        let is_underline = attrs.contains(Attrs::UNDERLINE) && y == CELL.1 - 4;
        if (is_underline || shapes[along / CELL.0](along % CELL.0, y)) != attrs.contains(Attrs::REVERSE) {
            *pixel = match tube {
                Tube::Monochrome => BRIGHTNESS[intensity(attrs)],
                Tube::Colour => colours.fg.index().unwrap_or(WHITES[intensity(attrs)]),
                Tube::Pc => colours.fg.index().unwrap_or(PC_WHITES[intensity(attrs)]),
            };
        } else if let Some(index) = colours.bg.index() {
            *pixel = index;
        }
    }
}

/// A PNG file of the screen, in its own colours or else in `colour` on black.
pub fn png(screen: &Screen, colour: [u8; 3]) -> Vec<u8> {
    let lines = screen.rows() + screen.footer_rows().max(1);
    let tube = match screen.look.ground {
        None if screen.look.is_pc => Tube::Pc,
        None if screen.has_colours => Tube::Colour,
        _ => Tube::Monochrome,
    };
    let width = Picture::TUBE.0 * screen.cols() / TUBE_COLS;
    // The extra dot makes 25 lines as high as the tube.
    let height = lines * CELL.1 + 1;
    let mut picture = match screen.plot() {
        Some(plane) => plot::picture(plane, width, height, Layer::Lettering),
        None => Picture::new(width, height, |_, _| false),
    };
    for (line, row) in screen.window().enumerate() {
        draw_line(&mut picture, line, &screen.seen(line).collect::<Vec<_>>(), screen.row(row).size, tube);
    }
    for (line, columns) in (screen.rows()..).zip(screen.seen_footer()) {
        draw_line(&mut picture, line, &columns.collect::<Vec<_>>(), LineSize::Single, tube);
    }
    picture.png(|value| {
        let dimmed = colour.map(|part| (u16::from(part) * u16::from(value) / 255) as u8);
        let [red, green, blue] = match tube {
            Tube::Monochrome => dimmed,
            Tube::Pc if value < 16 => pc_colour(value),
            _ => Colour::rgb(value),
        };
        [red, green, blue, u8::MAX]
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_of_the_102s_drawing_characters_and_of_other_alphabets_has_a_picture_of_its_own() {
        let picture = |glyph| -> Vec<_> {
            (0..CELL.0 * CELL.1).map(|n| shape(glyph, false, false)(n % CELL.0, n / CELL.0)).collect()
        };
        let pictures: std::collections::HashSet<_> = "? ␉␌␍␊␤␋πčЖ€".chars().map(picture).collect();
        assert_eq!(pictures.len(), 12);
    }

    #[test]
    fn a_pc_has_every_glyph_of_its_code_page_and_its_own_colours() {
        let upper = oem_cp::code_table::DECODING_TABLE_CP437[..127].iter().copied();
        let glyphs = upper.chain("☺☻♥♦♣♠•◘○◙♂♀♪♫☼►◄↕‼¶§▬↨↑↓→←∟↔▲▼⌂".chars());
        assert_eq!(glyphs.filter(|&glyph| shape_on_a_pc(glyph).is_none()).collect::<String>(), "");
        assert_eq!([3, 4, 9].map(pc_colour), [[0xaa, 0x55, 0], [0, 0, 0xaa], [0xff, 0x55, 0x55]]);
    }
}

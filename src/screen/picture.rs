//! A grey picture with square pixels, and the dots of a character.

use embedded_graphics::geometry::Point;
use embedded_graphics::image::GetPixel;
use embedded_graphics::mono_font::MonoFont;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Picture {
    pub width: usize,
    pub height: usize,
    /// Row by row from the top; 0 is dark.
    pub pixels: Vec<u8>,
}

impl Picture {
    /// The size at which the graphics plane has the tube's shape, 4 to 3, and keeps all its dots.
    pub const TUBE: (usize, usize) = (768, 576);

    pub fn new(width: usize, height: usize, lit: impl Fn(usize, usize) -> bool) -> Self {
        let pixels =
            (0..width * height).map(|n| if lit(n % width, n / width) { u8::MAX } else { 0 }).collect();
        Self { width, height, pixels }
    }

    pub fn is_lit(&self, x: usize, y: usize) -> bool {
        y < self.height && self.pixels[y * self.width + x] != 0
    }

    /// A PNG file, in which a pixel's value picks its colour from `palette`: red, green, blue and opacity.
    pub fn png(&self, palette: impl Fn(u8) -> [u8; 4]) -> Vec<u8> {
        let (mut file, colours): (_, Vec<_>) = (Vec::new(), (0..=u8::MAX).map(palette).collect());
        let mut encoder = png::Encoder::new(&mut file, self.width as u32, self.height as u32);
        encoder.set_color(png::ColorType::Indexed);
        encoder.set_palette(colours.iter().flat_map(|colour| &colour[..3]).copied().collect::<Vec<_>>());
        if colours.iter().any(|colour| colour[3] != u8::MAX) {
            encoder.set_trns(colours.iter().map(|colour| colour[3]).collect::<Vec<_>>());
        }
        // Writing to memory fails only for a picture with no pixels, which has no file.
        let _ = encoder.write_header().and_then(|mut writer| writer.write_image_data(&self.pixels));
        file
    }
}

/// Whether `glyph` has a dot at `x` and `y` from the top left of its cell in `font`.
pub fn has_dot(font: &MonoFont, glyph: char, x: usize, y: usize) -> bool {
    let (width, height) = (font.character_size.width as usize, font.character_size.height as usize);
    let across = embedded_graphics::geometry::OriginDimensions::size(&font.image).width as usize / width;
    let index = font.glyph_mapping.index(glyph);
    let at = Point::new((index % across * width + x) as i32, (index / across * height + y) as i32);
    x < width && y < height && font.image.pixel(at).is_some_and(|colour| colour.is_on())
}

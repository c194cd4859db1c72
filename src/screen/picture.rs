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
        let mut pixels = Vec::with_capacity(width * height);
        (0..height).for_each(|y| pixels.extend((0..width).map(|x| if lit(x, y) { u8::MAX } else { 0 })));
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

/// A PNG file of rows of one bit a dot. It is made quickly, since a host may ask for many.
pub fn black_on_white(bits: &[u8], width: usize, height: usize) -> Vec<u8> {
    let mut file = Vec::new();
    let mut encoder = png::Encoder::new(&mut file, width as u32, height as u32);
    encoder.set_color(png::ColorType::Indexed);
    encoder.set_depth(png::BitDepth::One);
    encoder.set_palette([[u8::MAX; 3], [0; 3]].concat());
    encoder.set_compression(png::Compression::Fastest);
    let _ = encoder.write_header().and_then(|mut writer| writer.write_image_data(bits));
    file
}

/// Tells whether `glyph` has a dot at an x and a y from the top left of its cell in `font`.
pub fn dots(font: &MonoFont, glyph: char) -> impl Fn(usize, usize) -> bool {
    let (width, height) = (font.character_size.width as usize, font.character_size.height as usize);
    let across = embedded_graphics::geometry::OriginDimensions::size(&font.image).width as usize / width;
    let index = font.glyph_mapping.index(glyph);
    let corner = Point::new((index % across * width) as i32, (index / across * height) as i32);
    move |x, y| {
        let dot = || font.image.pixel(corner + Point::new(x as i32, y as i32));
        x < width && y < height && dot().is_some_and(|colour| colour.is_on())
    }
}

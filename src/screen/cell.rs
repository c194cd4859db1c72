//! One character position, and the pen that writes it.

use unicode_width::UnicodeWidthChar;

use super::{Charset, Colours, SetTag, Style};
use crate::ascii::{DEL, NUL};

bitflags::bitflags! {
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
    pub struct Attrs: u8 {
        const BOLD = 1;
        const DIM = 1 << 1;
        const UNDERLINE = 1 << 2;
        const BLINK = 1 << 3;
        const REVERSE = 1 << 4;
        const INVISIBLE = 1 << 5;
        const PROTECTED = 1 << 6;
        /// The other attributes are a rule for the cells from here on.
        const RULES = 1 << 7;
    }
}

impl Attrs {
    /// Those that the eye sees.
    pub const VISUAL: Self = Self::all().difference(Self::PROTECTED).difference(Self::RULES);
}

/// How a cell came to be, which decides whether and how it is transmitted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u8)]
pub enum Kind {
    /// A character that was written: `code` in the set `set`.
    Text,
    /// A space left by an erase. Forms tell it from one that was typed.
    Blank,
    /// Nothing at all: it shows as a space and is not transmitted.
    Null,
    /// A place taken by a rule for the field that follows. It shows as a space; `code` is the rule.
    Marker,
    /// A character from outside the terminal's own sets.
    Unicode,
    /// The left half of a wide character.
    Wide,
    /// The right half of a wide character.
    Tail,
    /// A control code that was stored instead of obeyed.
    Control,
}

/// A cell's `glyph` is never a control character, so it is safe to show on any terminal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(C)]
pub struct Cell {
    pub glyph: char,
    /// The code that wrote the cell, and that a transmission sends for it.
    pub code: u8,
    pub set: SetTag,
    pub attrs: Attrs,
    pub kind: Kind,
    /// Last, so that coloured text can copy all the rest from its set in one store.
    pub colours: Colours,
}

const _: () = assert!(size_of::<Cell>() == 12);

impl Cell {
    pub const BLANK: Self = Self::blank(Attrs::empty());

    pub const fn blank(attrs: Attrs) -> Self {
        Self {
            glyph: ' ',
            code: b' ',
            colours: Colours::DEFAULT,
            set: SetTag::ASCII,
            attrs,
            kind: Kind::Blank,
        }
    }

    pub const fn null(attrs: Attrs) -> Self {
        Self { code: NUL, kind: Kind::Null, ..Self::blank(attrs) }
    }

    /// A stored control code or DEL that shows as its own name.
    pub fn picture(code: u8, attrs: Attrs) -> Self {
        let glyph = char::from_u32(u32::from('␀') + u32::from(code)).filter(|_| code < b' ');
        Self::control(code, glyph.unwrap_or('␡'), attrs)
    }

    /// A stored control code that shows as `glyph`.
    pub const fn control(code: u8, glyph: char, attrs: Attrs) -> Self {
        Self { glyph, code, kind: Kind::Control, ..Self::blank(attrs) }
    }

    /// A blank that looks as this cell does.
    pub fn erased(&self) -> Self {
        Self { colours: self.colours, ..Self::blank(self.attrs) }
    }

    /// 0 if `other` has the same attributes, kind and colours. Each pair lies together, and takes one load.
    #[inline(always)]
    pub(super) fn difference(&self, other: &Self) -> u32 {
        let form = |cell: &Self| u16::from_le_bytes([cell.attrs.bits(), cell.kind as u8]);
        let colours = |cell: &Self| u32::from(cell.colours.fg.0) | u32::from(cell.colours.bg.0) << 16;
        u32::from(form(self) ^ form(other)) | (colours(self) ^ colours(other))
    }

    pub fn is_protected(&self) -> bool {
        self.attrs.contains(Attrs::PROTECTED)
    }

    pub fn is_unprotected(&self) -> bool {
        !self.is_protected()
    }

    /// Whether it shows with the attribute that the whole screen has for protected cells.
    #[inline]
    pub(super) fn takes_protect_attribute(&self) -> bool {
        self.is_protected() && self.set != SetTag::SELF_PROTECTING && !self.attrs.contains(Attrs::RULES)
    }

    /// Whether nothing has been written here since an erase.
    pub fn is_empty(&self) -> bool {
        matches!(self.kind, Kind::Blank | Kind::Null)
    }

    pub fn is_space(&self) -> bool {
        self.code == b' ' || (self.code == NUL && self.glyph == ' ')
    }

    pub fn holds(&self, control: u8) -> bool {
        self.kind == Kind::Control && self.code == control
    }
}

/// The attributes, colours and character set that the next character gets.
#[derive(Clone, Copy, Debug)]
pub struct Pen {
    pub attrs: Attrs,
    pub colours: Colours,
    pub charset: &'static Charset,
}

impl Default for Pen {
    fn default() -> Self {
        Self { attrs: Attrs::empty(), colours: Colours::DEFAULT, charset: &Charset::ASCII }
    }
}

impl Pen {
    #[inline]
    pub fn style(self) -> Style {
        Style { attrs: self.attrs, colours: self.colours }
    }

    /// The cell for a printable ASCII code.
    #[inline]
    pub fn cell(self, code: u8) -> Cell {
        Cell { attrs: self.attrs, colours: self.colours, ..*self.charset.cell(code) }
    }

    /// The cell for any ASCII code, where control codes are shown and not obeyed.
    pub fn shown(self, code: u8) -> Cell {
        if code.is_ascii_control() { Cell::picture(code, self.attrs) } else { self.cell(code) }
    }

    /// The cells for any character, as [`Self::shown`] or [`Self::unicode`] gives them.
    pub fn character(self, glyph: char) -> impl Iterator<Item = Cell> + use<> {
        let ascii = u8::try_from(glyph).ok().filter(u8::is_ascii).map(|code| self.shown(code));
        ascii.into_iter().chain(self.unicode(glyph).filter(move |_| ascii.is_none()))
    }

    /// The cells for a character beyond ASCII: two if it is wide, none if it has no width.
    pub fn unicode(self, glyph: char) -> impl ExactSizeIterator<Item = Cell> + use<> {
        let width = glyph.width().unwrap_or(0).min(2);
        let kind = if width == 2 { Kind::Wide } else { Kind::Unicode };
        let head = Cell { glyph, code: DEL, colours: self.colours, kind, ..Cell::blank(self.attrs) };
        [head, Cell { glyph: ' ', kind: Kind::Tail, ..head }].into_iter().take(width)
    }
}

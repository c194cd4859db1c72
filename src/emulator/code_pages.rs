//! The code pages: what each byte from 0x80 up stands for.

use std::sync::LazyLock;

use encoding_rs::{ISO_8859_2, ISO_8859_15, KOI8_R, WINDOWS_1250, WINDOWS_1251, WINDOWS_1252};
use oem_cp::code_table::*;

use crate::settings::Encoding;

/// Where a page has no character, it has a control character, which takes no cell.
pub type Page = [char; 128];

fn page_of(glyph: impl Fn(u8) -> char) -> Page {
    std::array::from_fn(|n| glyph(0x80 | n as u8))
}

macro_rules! web_page {
    ($encoding:ident) => {{
        static PAGE: LazyLock<Page> = LazyLock::new(|| {
            page_of(|byte| {
                $encoding.decode_without_bom_handling(&[byte]).0.chars().next().unwrap_or_default()
            })
        });
        &PAGE
    }};
}

/// The page of an encoding that has one byte for each character, and uses all eight bits.
pub fn page(encoding: Encoding) -> Option<&'static Page> {
    static LATIN_1: LazyLock<Page> = LazyLock::new(|| page_of(char::from));
    Some(match encoding {
        Encoding::SevenBit | Encoding::Auto | Encoding::Utf8 | Encoding::Native => return None,
        Encoding::Cp437 => &DECODING_TABLE_CP437,
        Encoding::Cp850 => &DECODING_TABLE_CP850,
        Encoding::Cp852 => &DECODING_TABLE_CP852,
        Encoding::Cp858 => &DECODING_TABLE_CP858,
        Encoding::Cp865 => &DECODING_TABLE_CP865,
        Encoding::Cp866 => &DECODING_TABLE_CP866,
        Encoding::Latin1 => &LATIN_1,
        Encoding::Latin2 => web_page!(ISO_8859_2),
        Encoding::Latin9 => web_page!(ISO_8859_15),
        Encoding::Cp1250 => web_page!(WINDOWS_1250),
        Encoding::Cp1251 => web_page!(WINDOWS_1251),
        Encoding::Cp1252 => web_page!(WINDOWS_1252),
        Encoding::Koi8R => web_page!(KOI8_R),
    })
}

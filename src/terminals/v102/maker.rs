//! Where Visual's terminal differs from the DEC that it copies.

use crate::screen::Attrs;
use crate::terminals::vdu::Traits;

pub struct Maker {
    /// On the Visual, `ESC [ 2 m` blanks text.
    pub attributes: Attrs,
    /// Erasing a whole line makes it single size (Table 5-3).
    erase_resets_size: bool,
    /// Below the region there is no next line to go to (5.3.3.3).
    pub next_line_stops: bool,
    pub vt52_identity: &'static str,
    pub vt100_identity: &'static str,
}

impl Maker {
    pub const VISUAL: Self = Self {
        attributes: Attrs::all(),
        erase_resets_size: true,
        next_line_stops: true,
        vt52_identity: "\x1b/M",
        vt100_identity: "\x1b[1;11c",
    };

    /// The VT100 has the advanced video option (VT100 User Guide, Device Attributes).
    pub const DEC: Self = Self {
        attributes: Attrs::all().difference(Attrs::INVISIBLE),
        erase_resets_size: false,
        next_line_stops: false,
        vt52_identity: "\x1b/Z",
        vt100_identity: "\x1b[?1;2c",
    };

    /// Both copy attributes into what a deletion opens (5.3.3.16).
    pub fn traits(&self) -> Traits {
        Traits {
            erase_resets_size: self.erase_resets_size,
            deletion_copies_attributes: true,
            ..Traits::STANDARD
        }
    }
}

//! The modes of the user's terminal that change what its keys and mouse send.

/// Saves xterm's alternate scroll (1007), Num Lock (1035) and Meta (1036) modes. With the first on the wheel
/// types arrows, and with the last off Alt-X types an accented letter.
pub const TAKE: &[u8] = b"\x1b[?1007s\x1b[?1035s\x1b[?1007l\x1b[?1036s\x1b[?1036h\x1b[?2004h";
/// A terminal that cannot restore a mode is left with it on, which is the default in those that we know.
pub const GIVE_BACK: &[u8] =
    b"\x1b[?1000;1003;1006l\x1b[?2004l\x1b>\x1b[?1007;1035h\x1b[?1007r\x1b[?1035r\x1b[?1036r";

/// xterm sends the keypad's digits as such while mode 1035 is set. kitty has no application keypad, but
/// tells its keys apart when it reports every key (1 and 8), with its shifted form (4) and its text (16).
const KEYPAD_ON: &[u8] = b"\x1b=\x1b[?1035l\x1b[>29u";
pub const KEYPAD_OFF: &[u8] = b"\x1b[<u\x1b[?1035h\x1b[?1035r\x1b>";

/// What the mouse reports. While it reports nothing, the terminal's own selection works.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Tracking {
    #[default]
    Off,
    /// Selection still works.
    WheelAsArrows,
    Buttons,
    Motion,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Modes {
    /// The keypad is in application mode.
    pub keypad: bool,
    pub mouse: Tracking,
}

impl Modes {
    /// Appends the sequences for what differs in `wanted`.
    pub fn change(&mut self, wanted: Self, out: &mut Vec<u8>) {
        let old = std::mem::replace(self, wanted);
        if old.keypad != wanted.keypad {
            out.extend(if wanted.keypad { KEYPAD_ON } else { KEYPAD_OFF });
        }
        if old.mouse != wanted.mouse {
            out.extend(match old.mouse {
                Tracking::Off => &b""[..],
                Tracking::WheelAsArrows => b"\x1b[?1007l",
                Tracking::Buttons | Tracking::Motion => b"\x1b[?1000;1003;1006l",
            });
            out.extend(match wanted.mouse {
                Tracking::Off => &b""[..],
                Tracking::WheelAsArrows => b"\x1b[?1007h",
                Tracking::Buttons => b"\x1b[?1000;1006h",
                Tracking::Motion => b"\x1b[?1000;1003;1006h",
            });
        }
    }
}

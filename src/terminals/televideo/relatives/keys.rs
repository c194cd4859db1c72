//! The relatives' editing keys: each with its legend, and what it sends plain and shifted.

use crate::ascii::*;
use crate::emulator::Cap;
use crate::terminals::televideo::member::EditingKey;

pub const WYSE: [EditingKey; 20] = [
    (Cap::Home, "HOME", &[RS], b"\x1b{"),
    (Cap::Down, "cursor down", &[SYN], &[LF]),
    (Cap::Up, "cursor up", &[VT], &[VT]),
    (Cap::Left, "cursor left", &[BS], &[BS]),
    (Cap::Right, "cursor right", &[FF], &[FF]),
    (Cap::Tab, "TAB", &[HT], &[HT]),
    (Cap::BackTab, "shifted TAB", b"\x1bI", b"\x1bI"),
    (Cap::Print, "PRINT", b"\x1bP", b"\x1bP"),
    (Cap::InsertChar, "INS CHAR, or INS LINE", b"\x1bQ", b"\x1bE"),
    (Cap::DeleteChar, "DEL CHAR, or DEL LINE", b"\x1bW", b"\x1bR"),
    (Cap::InsertLine, "INS LINE", b"\x1bE", b"\x1bE"),
    (Cap::DeleteLine, "DEL LINE", b"\x1bR", b"\x1bR"),
    (Cap::EraseLine, "CLR LINE", b"\x1bT", b"\x1bT"),
    (Cap::ErasePage, "CLR SCRN", b"\x1bY", b"\x1bY"),
    (Cap::End, "CLR LINE, or CLR SCRN", b"\x1bT", b"\x1bY"),
    (Cap::InsertMode, "INS: insert mode", b"\x1bq", b"\x1bq"),
    (Cap::Replace, "REPL: replace mode", b"\x1br", b"\x1br"),
    (Cap::NextPage, "PAGE: the next, or the previous", b"\x1bK", b"\x1bJ"),
    (Cap::Send, "SEND: the page, up to the cursor", b"\x1b7", b"\x1b7"),
    (Cap::Enter, "keypad ENTER", &[CR], &[CR]),
];

pub const TELEVIDEO: [EditingKey; 18] = [
    (Cap::Home, "HOME", &[RS], &[RS]),
    (Cap::Down, "cursor down, or line feed", &[SYN], &[LF]),
    (Cap::Up, "cursor up, or reverse line feed", &[VT], b"\x1bj"),
    WYSE[3],
    WYSE[4],
    WYSE[5],
    (Cap::BackTab, "BACK TAB", b"\x1bI", b"\x1bI"),
    (Cap::ClearPage, "CLEAR SPACE: the unprotected, or everything", &[SUB], b"\x1b*"),
    (Cap::Print, "PRINT: formatted, or unformatted", b"\x1bP", b"\x1bL"),
    (Cap::InsertChar, "CHAR INSERT, or insert mode", b"\x1bQ", b"\x1bq"),
    (Cap::DeleteChar, "CHAR DELETE, or replace mode", b"\x1bW", b"\x1br"),
    (Cap::InsertLine, "LINE INSERT, or page edit", b"\x1bE", b"\x1bN"),
    (Cap::DeleteLine, "LINE DELETE, or line edit", b"\x1bR", b"\x1bO"),
    (Cap::EraseLine, "LINE ERASE: to spaces, or to nulls", b"\x1bT", b"\x1bt"),
    (Cap::ErasePage, "PAGE ERASE: to spaces, or to nulls", b"\x1bY", b"\x1by"),
    WYSE[17],
    (Cap::Send, "SEND: the page, or the line, up to the cursor", b"\x1b7", b"\x1b6"),
    WYSE[19],
];

pub const VIEWPOINT: [EditingKey; 15] = [
    (Cap::Home, "HOME", &[SOH], &[SOH]),
    (Cap::Down, "cursor down", &[LF], &[LF]),
    (Cap::Up, "cursor up", &[SUB], &[SUB]),
    (Cap::Left, "cursor left", &[NAK], &[NAK]),
    (Cap::Right, "cursor right", &[ACK], &[ACK]),
    WYSE[5],
    (Cap::BackTab, "shifted TAB", b"\x1bO", b"\x1bO"),
    (Cap::InsertChar, "insert a character, or a line", b"\x1bQ", b"\x1bM"),
    (Cap::DeleteChar, "delete a character, or a line", b"\x1bW", b"\x1bl"),
    (Cap::InsertLine, "insert a line", b"\x1bM", b"\x1bM"),
    (Cap::DeleteLine, "delete a line", b"\x1bl", b"\x1bl"),
    (Cap::EraseLine, "erase to the end of the line", b"\x1bK", b"\x1bK"),
    (Cap::ErasePage, "erase to the end of the page", b"\x1bk", b"\x1bk"),
    (Cap::NextPage, "the next page, or the previous", b"\x1b|", b"\x1bJ"),
    WYSE[19],
];

/// STX and a digit or a sign, with CR after it in enhanced mode.
pub fn viewpoint_function_key(number: u8, shift: bool, enhanced: bool) -> Vec<u8> {
    let code = if shift { b'!' + number } else { b"123456789:;<=>/0"[usize::from(number)] };
    [STX, code].into_iter().chain(enhanced.then_some(CR)).collect()
}

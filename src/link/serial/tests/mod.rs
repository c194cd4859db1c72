// On macOS a pseudo-terminal has no modes until its other end is opened.
#[cfg(target_os = "linux")]
mod cable;

use super::*;

/// The sequences are those of termios(3), under PARMRK.
#[test]
fn a_marked_byte_is_garbled_and_a_doubled_mark_is_data() {
    let (mut marked, mut buffer) = (VecDeque::from(*b"a\xff\xff\xff\0b\xff\0"), [0; 8]);
    assert!(matches!(unmark(&mut marked, &mut buffer), Received::Bytes(2)) && buffer.starts_with(b"a\xff"));
    assert!(matches!(unmark(&mut marked, &mut buffer), Received::Garbled(b'b')));
    assert!(matches!(unmark(&mut marked, &mut buffer), Received::Nothing) && marked.len() == 2);
}

#[test]
fn no_more_is_unmarked_than_the_buffer_holds() {
    let (mut marked, mut buffer) = (VecDeque::from(*b"abc"), [0; 2]);
    assert!(matches!(unmark(&mut marked, &mut buffer), Received::Bytes(2)) && buffer == *b"ab");
    assert_eq!(marked, b"c");
}

#[test]
fn only_devices_that_exist_are_listed() {
    assert!(Serial::list().expect("a list").iter().all(|path| path.exists()));
}

//! The table of sequences.

use crate::terminals::terminfo::trie::Trie;
use crate::terminals::vdu::{Action, Meaning};

/// Each sequence is its own name.
fn table(padding: Option<u8>, has_parameters: bool, sequences: &[&'static str]) -> Trie {
    let mut trie = Trie::padded_with(padding);
    for name in sequences {
        trie.insert(name.as_bytes(), Meaning(name, Action::Nothing), has_parameters);
    }
    trie
}

fn found(trie: &Trie, bytes: impl AsRef<[u8]>) -> Option<(&'static str, usize)> {
    trie.find(bytes.as_ref()).whole.map(|(meaning, length)| (meaning.0, length))
}

#[test]
fn the_longest_sequence_is_found_whatever_the_order_of_filing() {
    let trie = table(None, false, &["m", "x", "c", "mno", ""]);
    for (bytes, whole, may_grow) in [
        ("c", Some(("c", 1)), false),
        ("xx", Some(("x", 1)), false),
        ("mn", Some(("m", 1)), true),
        ("mnx", Some(("m", 1)), false),
        ("mno", Some(("mno", 3)), false),
        ("d", None, false),
    ] {
        assert_eq!((found(&trie, bytes), trie.find(bytes.as_bytes()).may_grow), (whole, may_grow), "{bytes}");
    }
    assert_eq!(b"bcdmxy".map(|byte| trie.starts(byte)), [false, true, false, true, true, false]);
}

#[test]
fn bit_7_is_parity_unless_a_sequence_has_it() {
    let mut trie = table(None, false, &["ab"]);
    assert_eq!(found(&trie, b"\xe1\xe2"), Some(("ab", 2)));
    trie.insert(b"a\xe2", Meaning("high", Action::Nothing), false);
    assert_eq!([found(&trie, b"a\xe2"), found(&trie, "ab")], [Some(("high", 2)), Some(("ab", 2))]);
}

#[test]
fn padding_is_skipped_only_inside_a_sequence_and_not_for_ever() {
    let trie = table(Some(b'.'), false, &["ab"]);
    let padded = |count| found(&trie, format!("a{}b", ".".repeat(count)));
    assert_eq!([2, 255, 256].map(padded), [Some(("ab", 4)), Some(("ab", 257)), None]);
    assert_eq!([found(&trie, ".ab"), found(&trie, "a-b")], [None; 2]);
}

#[test]
fn a_wrong_parameter_spoils_as_much_as_the_shortest_right_one_would_take() {
    for (sequences, bytes, spoilt) in [
        (&["ab123"][..], "ab?", 5),
        (&["ab1234"], "ab?", 0),
        (&["ab1234"], "ab1?", 6),
        (&["ab12", "ab3"], "ab?", 3),
        (&["ab3", "ab12"], "ab?", 3),
        (&["a12"], "a?", 3),
        (&["\x1b12"], "\x1b?", 0),
        (&["a\x1b12"], "a\x1b?", 4),
        (&["ab\x1b123"], "ab\x1b?", 6),
    ] {
        assert_eq!(table(None, true, sequences).find(bytes.as_bytes()).spoilt, spoilt, "{sequences:?}");
    }
    assert_eq!(table(None, false, &["ab1"]).find(b"ab?").spoilt, 0);
}

#[test]
fn the_table_holds_200_000_bytes_with_its_root() {
    let mut trie = Trie::default();
    let sequences = [vec![b'a'; 199_990], vec![b'b'; 10], vec![b'c'; 9], vec![b'd']];
    sequences.iter().for_each(|bytes| trie.insert(bytes, Meaning::UNKNOWN, false));
    assert_eq!(sequences.map(|bytes| found(&trie, bytes).is_some()), [true, false, true, false]);
}

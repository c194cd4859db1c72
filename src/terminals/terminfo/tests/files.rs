//! Files of entries, as terminfo(5) and tic(1) have them.

use terminfokit::{CapabilityState, ExtendedValue, Number};

use super::raw;
use crate::terminals::terminfo::entry::Entry;
use crate::terminals::terminfo::file::EntryFile;

pub fn file(text: impl AsRef<[u8]>) -> EntryFile {
    EntryFile::new("site".into(), text.as_ref()).unwrap()
}

/// The first entry of `text`.
pub fn first(text: impl AsRef<[u8]>) -> Entry {
    let file = file(text);
    file.entry(file.names()[0]).unwrap().unwrap()
}

/// What is wrong with the first entry of `text`, if anything.
pub fn slip(text: &str) -> String {
    let file = file(text);
    file.entry(file.names()[0]).unwrap().err().map(|error| format!("{error:#}")).unwrap_or_default()
}

#[test]
fn each_entry_starts_in_the_first_column_and_other_text_is_passed_over() {
    for text in [
        "# x|no,\none|first,\n\tam,\n\n# y|no,\n\tbw,\ntwo|second,\n\tam,\n",
        "\u{feff}one|first,\r\n am, bw,\r\ntwo|second, am,\r\n\x1a",
        "one|first,\r\tam, bw,\rtwo|second, am,",
        "Dear sir, here they are\nthanks\n, and\none|first, am,\n bw,\ntwo|second, am,",
        "one|first:\\\nam:\\\n# a remark\nbw:\ntwo|second:am:",
        "one|first:am:\n:bw:\\\n\ntwo|second:am:",
    ] {
        assert_eq!(file(text).names(), ["one", "two"], "{text:?}");
        assert!(first(text).flag("am") && first(text).flag("bw"), "{text:?}");
    }
}

#[test]
fn only_an_odd_backslash_joins_the_next_line() {
    assert_eq!(file("one|first:ce=\\\\\ntwo|second:am:").names(), ["one", "two"]);
    assert_eq!(first("one|first:am:ce=a\\\\\\\nb:").string("el"), Some(&b"a\\b"[..]));
}

#[test]
fn a_file_may_be_utf16_or_latin1() {
    let text = || "\u{feff}one|Café 1,\n\tam,\n".encode_utf16();
    let little: Vec<_> = text().flat_map(u16::to_le_bytes).collect();
    let big: Vec<_> = text().flat_map(u16::to_be_bytes).collect();
    for bytes in [little, big, b"one|Caf\xe9 1,\n\tam,\n".into()] {
        assert_eq!(first(bytes).title(), Some("Café 1"));
    }
}

#[test]
fn a_file_may_be_one_compiled_entry_with_numbers_of_either_size() {
    for colours in [8, 0x10000] {
        let compiled = first(format!("one|uno|the first, cr=^M, colors#{colours},")).compiled().unwrap();
        let file = file(&compiled);
        assert_eq!((file.names(), file.has("uno"), file.has("two")), (vec!["one"], true, false));
        assert!(file.entry("two").is_none() && file.only_model().is_some_and(|model| model.is_ok()));
        assert_eq!(first(compiled).number("colors"), Some(colours));
    }
}

#[test]
fn a_file_without_an_entry_is_refused() {
    let error = |bytes: &[u8]| format!("{:#}", EntryFile::new("site".into(), bytes).err().unwrap());
    assert_eq!(error(b"# nothing\n"), "site has no terminfo or termcap entry");
    assert!(error(b"\x1a\x01\x05").starts_with("site: the compiled entry is damaged"));
}

#[test]
fn an_entry_is_found_by_any_of_its_names() {
    let file = file("one|uno|first, cr=^M,\ntwo|second, cr=^M,");
    assert_eq!((file.name(), file.has("uno"), file.has("on")), ("site", true, false));
    assert_eq!(file.model("uno").unwrap().unwrap().term(), "one");
    assert!(file.model("three").is_none() && file.only_model().is_none());
}

#[test]
fn a_description_may_have_the_other_syntaxs_separator() {
    for text in [
        "one|a: b: c: d, am,",
        "one|a, b, c, d:am:",
        "one|a: b, am, bw",
        "one|a, b:am:bw",
        "one|a: b, am",
        "one|a, b, and c, am,",
    ] {
        assert!(first(text).flag("am"), "{text}");
    }
}

#[test]
fn names_that_no_entry_can_have_are_dropped_or_mended() {
    for (heading, names) in [
        ("one", "one"),
        ("one|", "one"),
        ("one|one", "one"),
        ("one|uno|a/b|uno|one|the first", "one|uno|the first"),
        ("one|uno|one", "one|uno|one terminal"),
        ("one|uno|", "one|uno|one terminal"),
        ("one|uno|uno", "one|uno|uno terminal"),
        ("one|the\x07first\\one ^", "one|the first one"),
        ("o1|one|the first", "o1|one|the first"),
    ] {
        assert_eq!(first(format!("{heading},\n\tam,")).names().join("|"), names);
    }
}

#[test]
fn a_field_ends_at_a_comma_that_is_not_escaped() {
    for (field, value) in
        [(r"a\,b", "a,b"), (r"a\\", "a\\"), ("a%^", "a%^"), ("^^", "\x1e"), ("a ", "a "), (r"a\ ", "a ")]
    {
        let entry = first(format!("one|first, el={field}, am ,"));
        assert_eq!((entry.string("el"), entry.flag("am")), (Some(value.as_bytes()), true), "{field}");
    }
    assert_eq!(first("one|first, el=^,a,").string("el"), Some(&b"\x0ca"[..]));
}

#[test]
fn the_later_of_two_holds_and_a_dot_makes_a_comment() {
    assert_eq!(first("one|first, cols#10, cols#20, .cols#30, .cols#x,").number("cols"), Some(20));
}

#[test]
fn a_capability_of_another_name_is_kept_and_one_of_the_wrong_type_is_not() {
    let entry = first("one|first, Xb, Xn#3, Xs_1=a, cols=b, am#1, el, X-y=c, Xc@, X-z@,");
    let raw = raw(&entry);
    let kept: Vec<_> = raw.extended().iter().map(|cap| (cap.name(), cap.state())).collect();
    let (number, string) =
        (ExtendedValue::Number(Number::new(3).unwrap()), ExtendedValue::String(b"a".into()));
    let expected = [
        ("Xb", CapabilityState::Value(&ExtendedValue::Boolean)),
        ("Xn", CapabilityState::Value(&number)),
        ("Xs_1", CapabilityState::Value(&string)),
        ("Xc", CapabilityState::Cancelled),
    ];
    assert!(kept.len() == 4 && expected.iter().all(|cap| kept.contains(cap)), "{kept:?}");
    assert_eq!((entry.number("cols"), entry.flag("am"), entry.string("el")), (None, false, None));
}

#[test]
fn an_entrys_own_capabilities_hold_over_those_it_uses_and_the_earlier_use_over_the_later() {
    let entry =
        first("a, use=b , cols#1, use=c, use=b,\nb, cols#2, lines#2, use=c,\nc, cols#3, lines#3, it#3,");
    assert_eq!(["cols", "lines", "it"].map(|name| entry.number(name)), [1, 2, 3].map(Some));
}

#[test]
fn an_at_sign_cancels_a_capability_of_any_type() {
    let entry = first("a, am@, cols@, dl@, Xb@, use=b,\nb, am, cols#9, dl=x, dl1=y, Xb,");
    assert_eq!((entry.flag("am"), entry.number("cols"), entry.string("dl")), (false, None, None));
    assert!(
        entry.string("dl1").is_some() && raw(&entry).extended().iter().all(|cap| cap.state().is_cancelled())
    );
}

#[test]
fn a_slip_is_named_with_its_place_and_spoils_no_other_entry() {
    let text = "# 1\n# 2\nbad|first,\n\tcols#x,\ngood|second, cr=^M,";
    assert_eq!(slip(text), "the entry bad at line 3: cannot read \"cols#x\"");
    assert!(file(text).model("good").unwrap().is_ok());
    for (text, reason) in [
        ("a-, use=b-,\nb-, use=c-,\nc-, use=b-,", "in a loop: a- uses b- uses c- uses b-"),
        ("a-, use=a-,", "in a loop: a- uses a-"),
        ("a-, use=b-,", "a- uses b-, which is not in the file"),
        ("a-, use=b..c,", "cannot be the name"),
        ("-a, am,", "cannot be the name"),
    ] {
        assert!(slip(text).contains(reason), "{text}: {}", slip(text));
    }
}

#[test]
fn an_entry_may_use_others_32_deep_and_128_in_all() {
    let deep = |last| {
        (0..last).map(|n| format!("e{n}, use=e{},\n", n + 1)).collect::<String>() + &format!("e{last}, am,")
    };
    assert_eq!([32, 33].map(|last| slip(&deep(last))), ["", "the entry e0 uses others more than 32 deep"]);
    let wide = |count| {
        let (uses, used): (String, String) =
            (0..count).map(|n| (format!("use=e{n},"), format!("\ne{n}, am,"))).unzip();
        slip(&format!("a, {uses}{used}"))
    };
    assert_eq!([128, 129].map(wide), ["", "the entry a uses more than 128 others"]);
}

#[test]
fn an_entry_that_is_too_large_is_refused() {
    for (text, reason) in [
        (format!("a|{}, am,", "b".repeat(499)), "its names are too long"),
        (format!("a, {}", "am,".repeat(2000)), "too large for an entry"),
        (format!("a, .el={},", "b".repeat(64 << 10)), "too large for an entry"),
        (format!("a, el={},", "b".repeat(40_000)), "is too large: "),
    ] {
        assert!(slip(&text).contains(reason), "{reason}: {}", slip(&text));
    }
    assert_eq!(slip(&format!("a|{}, {}", "b".repeat(498), "am,".repeat(1999))), "");
}

#[test]
fn a_compiled_entry_may_have_names_that_repeat_or_hold_a_space() {
    for (names, name) in
        [("acme|acme", "acme"), ("acme|acme 10|An Acme", "acme"), ("acme 1|An Acme", "acme-1")]
    {
        let placeholder = "x".repeat(names.len());
        let mut compiled = first(format!("{placeholder},\n\tam, cols#40, cr=\\r,")).compiled().unwrap();
        compiled[12..][..names.len()].copy_from_slice(names.as_bytes());
        let entry = first(compiled);
        assert_eq!((entry.name(), entry.number("cols"), entry.flag("am")), (name, Some(40), true));
    }
}

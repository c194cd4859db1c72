//! Entries in termcap's syntax. The values are from termcap(5), and from `captoinfo` where that is silent.

use super::files::{file, first, slip};

fn string(fields: &str, name: &str) -> Option<String> {
    let entry = first(format!("one|a test:{fields}:"));
    entry.string(name).map(|bytes| String::from_utf8_lossy(bytes).into_owned())
}

#[track_caller]
fn check(cases: &[(&str, &str, &str)]) {
    for (fields, name, value) in cases {
        assert_eq!(string(fields, name).unwrap_or_default(), *value, "{fields} {name}");
    }
}

#[test]
fn a_name_of_two_letters_is_passed_over_if_a_longer_follows() {
    let file = file("d0|vt|the first:am:\nd1|the second:am:\nabc|d2|the third:am:");
    assert_eq!(file.names(), ["vt", "d1", "abc"]);
}

#[test]
fn each_type_of_capability_is_read_and_the_first_of_two_holds() {
    let entry = first("one|a test:am:bw :co#72:co#20:li#010:#4=a:@7=b:dl=c:DL=d:..ce=e:");
    assert_eq!((entry.flag("am"), entry.flag("bw")), (true, true));
    assert_eq!([entry.number("cols"), entry.number("lines")], [Some(72), Some(8)]);
    assert_eq!(["kLFT", "kend", "dl1", "dl"].map(|name| entry.string(name).unwrap()[0]), *b"abcd");
    assert_eq!(entry.string("el"), None);
}

#[test]
fn tc_adds_what_the_entry_neither_has_nor_cancels() {
    let entry = first("a|x y:tc=b:co#1:am@:li@:ce@:tc=c:\nb|x y:co#2:li#2:it#2:am:ce=x:\nc|x y:it#3:bw:");
    assert_eq!(["cols", "lines", "it"].map(|name| entry.number(name)), [Some(1), None, Some(2)]);
    assert_eq!((entry.flag("am"), entry.flag("bw"), entry.string("el")), (false, true, None));
}

#[test]
fn a_sites_own_capability_is_not_taken_for_terminfos_of_that_name() {
    let entry = first("one|a test:el=a:zz@:amber:color=1:");
    assert_eq!(entry.extended().collect::<Vec<_>>(), [("tc_el", &b"a"[..])]);
    assert_eq!((entry.string("el"), entry.flag("am"), entry.extended_names().count()), (None, false, 1));
    assert_eq!(first("a|x y:zz@:tc=b:\nb|x y:zz=a:").extended().count(), 0);
}

#[test]
fn a_number_before_a_string_is_padding_unless_the_string_is_never_sent() {
    check(&[
        (r"cl=50\E*", "clear", "\x1b*$<50>"),
        (r"al=3.5*\EE", "il1", "\x1bE$<3.5*>"),
        ("ce=*.", "el", "*."),
    ]);
    check(&[("le=2a", "cub1", "a$<2>"), ("ll=2a", "ll", "a$<2>"), ("ks=2a", "smkx", "a$<2>")]);
    check(&[("k1=2a", "kf1", "2a"), ("K1=2a", "ka1", "2a"), ("F1=2a", "kf11", "2a")]);
    check(&[("l1=1st", "lf1", "1st"), ("ac=0a", "acsc", "0a"), ("GH=4", "acsc", "q4")]);
}

#[test]
fn spaces_backslashes_and_percent_signs_are_kept() {
    check(&[("nd= ", "cuf1", " "), (r"ho=\E\ H", "home", "\x1b H"), (r"ho=\E^\^A", "home", "\x1b\x1c\x01")]);
    check(&[(r"ce=\E%d", "el", "\x1b%d"), (r"ce=a\072b", "el", "a:b")]);
}

#[test]
fn parameters_are_sent_as_tgoto_sends_them() {
    for (formula, sent) in [
        ("%+ %+ ", ",C"),
        ("%i%d;%d", "13;36"),
        ("%r%2;%.", "35;\x0c"),
        ("%>\x20!%.%>\x20!%.", "\x0cD"),
        ("%B%.%B%.", "\x125"),
        ("%n%.%.", "lC"),
    ] {
        let entry = first(format!("one|a test:cm={formula}:"));
        assert_eq!(entry.formula("cup").unwrap().with(&[12, 35]), sent.as_bytes(), "{formula}");
    }
}

#[test]
fn a_string_that_would_grow_without_bound_is_refused() {
    let is_read = |value: String| slip(&format!("one|a test:cm={value}:")).is_empty();
    assert_eq!([6, 7, 9].map(|count| is_read("%>ab".repeat(count) + "%.")), [true, false, false]);
    assert_eq!([1024, 1025, 2000].map(|count| is_read("a".repeat(count))), [true, false, false]);
    assert!(is_read("%d".repeat(9)));
    assert!(slip("one|a test:co#x:").contains("cannot read \"co#x\""));
}

#[test]
fn what_an_entry_need_not_say_is_filled_in() {
    check(&[("am", "cr", "\r"), ("am", "cud1", "\n"), ("am", "ind", "\n"), ("am", "bel", "\x07")]);
    check(&[("am", "cub1", ""), ("bs", "cub1", "\x08"), ("bc=a", "cub1", "a"), ("bs:le=b", "cub1", "b")]);
    check(&[("nc", "cr", ""), ("ns", "ind", ""), ("nl=a", "cud1", "a"), ("nl=a", "ind", "a")]);
    check(&[("am", "ht", ""), ("pt", "ht", "\t"), ("bl@", "bel", ""), ("cr=a", "cr", "a")]);
    assert_eq!(first("one|a test, am,").string("cr"), None);
}

#[test]
fn xenixs_line_drawing_becomes_acsc() {
    let all = "G1=B:G2=C:G3=D:G4=A:GC=E:GH=F:GR=G:GL=H:GU=I:GD=J:GV=K";
    check(&[(all, "acsc", "jAkBlCmDnEqFtGuHvIwJxK"), ("GS=a", "smacs", "a"), ("GE=b", "rmacs", "b")]);
    assert_eq!(string("GH=ab", "acsc"), None);
}

#[test]
fn ko_lists_the_commands_that_have_a_key() {
    let pairs = "al kil1,bt kcbt,cd ked,ce kel,cl kclr,dc kdch1,dl kdl1,do kcud1,ei krmir,ho khome,ic kich1,\
                 im kIC,le kcub1,nd kcuf1,nl kent,st khts,up kcuu1,ct ktbc";
    for (code, key) in pairs.split(',').filter_map(|pair| pair.split_once(' ')) {
        check(&[(&format!("ko=xx,{code}:{code}=a"), key, "a"), (&format!("ko=xx:{code}=a"), key, "")]);
    }
}

#[test]
fn a_caret_takes_one_character_whatever_it_is() {
    check(&[
        (r"cl=^^\EY", "clear", "\x1e\x1bY"),
        (r"cl=\^\EY", "clear", "^\x1bY"),
        (r"cl=^\^^", "clear", "\x1c\x1e"),
    ]);
}

#[test]
fn informix_has_its_own_line_drawing_and_counts_its_keys_from_zero() {
    const ENTRY: &str = r"gs=\E$:ge=\E%:gb=213:kf=^N:k0=a:k1=b:k2=c:k3=d:k4=e:k5=f:k6=g:k7=h:k8=i:k9=j:kA=k";
    check(&[
        (ENTRY, "smacs", "\x1b$"),
        (ENTRY, "rmacs", "\x1b%"),
        (ENTRY, "acsc", "l2m1k3"),
        (ENTRY, "kf1", "a"),
        (ENTRY, "kf11", "k"),
        (ENTRY, "kil1", ""),
        (ENTRY, "knp", "\x0e"),
        (r"k0=\EOP:k1=\EOQ", "kf2", "\x1bOQ"),
        ("ZA=x:k0=a:k9=b", "kf10", "b"),
        ("ZA=x:k0=a:k9=b", "kf0", ""),
        ("k0=a:k1=b", "kf1", "b"),
    ]);
}

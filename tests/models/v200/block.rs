//! Block mode and protection (4.12.1, 4.12.2.1, 4.12.3).

use super::*;

/// Two labelled fields on one line, with the cursor in the first.
const FORM: &str = "<bg>Name<fg>   <bg>Age<fg><block><line><protect><0,4>";

fn form<T: PartialEq + std::fmt::Debug>(more: &str, look: impl Fn(Bench) -> T) -> T {
    all("scroll-mode=scroll", &format!("{FORM}{more}"), look)
}

#[test]
fn typing_stays_on_the_screen() {
    assert_eq!([form("", shows("Al<tab>42")), form("", sends("Al<tab>42"))], ["NameAl Age42 @0,12", ""]);
    assert_eq!(form("<block-off>", sends("Al")), "Al");
}

#[test]
fn return_is_a_plain_return_in_block_mode_alone() {
    assert_eq!(all("send-newline=crlf", "", sends("<return>")), "\r\n");
    assert_eq!(all("send-newline=crlf", "<block><line>", shows("a<return>")), "a @0,0");
}

#[test]
fn the_block_key_changes_mode_unless_it_is_locked() {
    let after = |script| all("", script, sends("<block>a<block>b"));
    assert_eq!(["", "<lock-block>", "<lock-block><unlock-block>"].map(after), ["b", "ab", "b"]);
    assert_eq!(run("v200", "<lock-block><block>").keys("a<escape>nb").sent(), "b");
}

#[test]
fn the_background_is_protected_only_in_block_mode_with_protect_on() {
    let label = |more| form(more, |bench| bench.attrs(0, 0));
    assert_eq!(["", "<protect-off>", "<block-off>"].map(label), ["dim protected", "dim", "dim"]);
    assert_eq!(form("<protect-off>", shows("abcd")), "Nameabcdge @0,8");
}

#[test]
fn the_hazeltine_mode_starts_unprotected_and_in_background_unless_the_host_chose() {
    let look = |bench: Bench| bench.attrs(0, 0);
    assert_eq!(each("", "<block>a", look), ["", "", "dim", ""]);
    assert_eq!(each("", "<bg><block>a", look), ["dim protected", "dim protected", "dim", "dim protected"]);
    assert_eq!(["<fg><block>a", "<block-off>a"].map(|script| all("", script, look)), ["", ""]);
    assert_eq!(look(run("hz1500", "<security><block><block>a")), "dim invisible");
}

#[test]
fn a_protected_cell_rings_and_refuses_a_key() {
    for more in ["", "<auto-tab><auto-tab-off>", "<protect-off><auto-tab><protect>"] {
        assert_eq!((form(more, shows("abcd")), form(more, rings("abcd"))), ("NameabcAge @0,7".into(), 1));
    }
}

#[test]
fn auto_tab_rings_and_passes_the_key_on_to_the_next_field() {
    assert_eq!(form("<auto-tab>", shows("abcd")), "NameabcAged @0,11");
    assert_eq!(form("<auto-tab>", rings("abcd")), 1);
    assert_eq!(form("<auto-tab><0,0><clear-eop-bg>", shows("a")), " @0,0");
}

#[test]
fn protection_does_not_bind_the_host() {
    assert_eq!(
        ["\rG", "\r<clear-eol>", "<0,3><delete-char>"].map(|more| form(more, text)),
        ["Game   Age", "", "Nam    Age"]
    );
}

#[test]
fn the_operator_clears_and_deletes_only_what_is_unprotected() {
    assert_eq!(form("", shows("ab<clear-line>")), "Name   Age @0,0");
    assert_eq!(form("ab<0,4>", shows("<delete-char>")), "Nameb  Age @0,4");
    assert_eq!(form("ab<0,3>", shows("<delete-char>")), "Nameab Age @0,3");
    assert_eq!(form("ab<0,3>", rings("<delete-char>")), 1);
    assert_eq!(form("", shows("<insert-line>")), "Name   Age @0,4");
}

#[test]
fn protect_mode_fixes_the_lines_in_the_visual_and_hazeltine_modes() {
    let after = |more| each("", &format!("a<block>{more}"), text);
    assert_eq!(after("<protect><insert-line>"), ["a", "|a", "a", "|a"]);
    assert_eq!(after("<protect><delete-line>"), ["a", "", "a", ""]);
    assert_eq!(after("<protect-off><insert-line>"), ["|a"; 4]);
}

#[test]
fn a_protected_page_does_not_scroll() {
    assert_eq!(form("<23,4>\n", screen), "Name   Age @0,4");
    assert_eq!(form("<up-scroll>", screen), "Name   Age @0,4");
}

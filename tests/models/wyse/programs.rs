//! Every key's own code, the memory for programs, and the keys of the TeleVideos and the Viewpoint
//! (Tables 12-3 and 12-4).

use super::*;

/// Checks that `program`, with each of `codes` in place of its `?`, gives its text to each of `keys` in turn.
#[track_caller]
fn programs(models: &str, program: &str, codes: &str, keys: impl IntoIterator<Item = String>) {
    let keys: Vec<_> = keys.into_iter().collect();
    assert_eq!(keys.len(), codes.len());
    for (code, key) in codes.chars().zip(keys) {
        types(models, &format!("<{key}>"), &[(&program.replace('?', &code.to_string()), "x")]);
    }
}

fn function_keys() -> impl Iterator<Item = String> {
    ["f", "shift-f"].into_iter().flat_map(|name| (1..=16).map(move |number| format!("{name}{number}")))
}

#[test]
fn each_function_key_is_programmed_by_its_own_code() {
    programs("wy60", "\x1bz?x\x7f", "@ABCDEFGHIJKLMNO`abcdefghijklmno", function_keys());
    programs("tvi950", "\x1b|?1x\x19", "123456789:;GHIJK<=>?@ABCDEFLMNOP", function_keys());
    programs("tvi925,tvi910", "\x1b|?1x\x19", "1", ["f1".into()]);
}

#[test]
fn each_shifted_editing_key_is_programmed_by_its_own_code() {
    let keys = "up down left right enter insert-char delete-char next-page print end";
    programs("wy60", "\x1bZ1?x\x7f", "0123486wX]", keys.split(' ').map(|key| format!("shift-{key}")));
    programs("wy60", "\x1bZ1?x\x7f", "#", ["del".into()]);
}

#[test]
fn a_program_is_for_its_own_key_alone() {
    types(WYSES, "<up><shift-up><down>", &[("\x1bZ1+x\x7f", "x\x0b\n"), ("\x1bZ10x\x7f", "\x0bx\n")]);
    types(WYSES, "<previous-page><shift-next-page>", &[("\x1bZ1:a\x7f\x1bZ1wb\x7f", "ab")]);
    types("tvi950", "<f1><shift-f16>", &[("\x1b|01x\x19\x1b|Q1x\x19", "\x01@\r\x01o\r")]);
}

#[test]
fn a_new_program_replaces_the_old_and_an_empty_one_leaves_the_usual_text() {
    types(WYSES, "<f1>", &[("\x1bz@a\x7f\x1bz@b\x7f", "b"), ("\x1bz@a\x7f\x1bZ1@\x7f", "\x01@\r")]);
    types(WYSES, "<up>", &[("\x1bB\x1bz+x\x7f", "x"), ("\x1bB\x1bz+x\x7f\x1bz+\x7f", "")]);
}

#[test]
fn the_programs_share_1024_bytes_and_one_that_does_not_fit_rings() {
    let program = |key, length| format!("\x1bz{key}{}\x7f", "x".repeat(length));
    let after = |bench: Bench| (bench.frame().bells, bench.keys("<f2>").sent().len());
    let cases = [
        (&program('A', 24)[..], (0, 24)),
        (&program('A', 25), (1, 3)),
        (&program('A', 24).repeat(2), (0, 24)),
    ];
    check(WYSES, &program('@', 1000), after, &cases);
}

#[test]
fn a_key_is_read_back_with_its_direction() {
    let cases = [
        ("\x1bZ0@x\x7f\x1bZ~@", "0@x\x7f"),
        ("\x1bZ1+x\x7f\x1bZ~+", "1+x\x7f"),
        ("\x1bz`x\x7f\x1bZ~`", "1`x\x7f"),
        ("\x1bZ~`", "1`\x7f"),
        ("\x1bZ~+", "0+\x7f"),
    ];
    sends("wy60,wy50,viewpoint", "", &cases);
}

#[test]
fn only_the_factory_reset_forgets_the_programs() {
    types(WYSES, "<f1>", &[("\x1bz@x\x7f\x1bcX", "x"), ("\x1bz@x\x7f\x1bcT", "\x01@\r")]);
}

#[test]
fn the_televideos_editing_keys_send_their_commands() {
    let keys = "<home><up><left><right><back-tab><insert-char><delete-char><insert-line><delete-line>";
    types(TELEVIDEOS, keys, &[("", "\x1e\x0b\x08\x0c\x1bI\x1bQ\x1bW\x1bE\x1bR")]);
    types(TELEVIDEOS, "<clear-page><erase-line><erase-page><shift-up>", &[("", "\x1a\x1bT\x1bY\x1bj")]);
    types("tvi950", "<shift-clear-page><shift-erase-line><shift-erase-page>", &[("", "\x1b*\x1bt\x1by")]);
    types("tvi910", "<down>", &[("", "\n")]);
}

#[test]
fn a_televideos_half_duplex_block_mode_sends_nothing() {
    types(TELEVIDEOS, "a", &[("\x1bDH", "a"), ("\x1bDH\x1bB", ""), ("\x1bB\x1bDF", "a")]);
    types(WYSES, "a", &[("\x1bDH\x1bB", "a"), ("\x1bDH\x1bDF\x1bB", "")]);
}

#[test]
fn local_edit_leaves_a_wyse_the_keys_that_only_move() {
    types(WYSES, "<down><left><right><tab><enter><back-tab>", &[("\x1bk", "\n\x08\x0c\t\r")]);
}

#[test]
fn the_950s_local_mode_hears_nothing_and_the_others_block_mode_does() {
    shows("tvi950", "\x1bc", &[("a", "")]);
    shows("tvi925,tvi910", "\x1bc", &[("a", "a")]);
}

#[test]
fn caps_lock_changes_only_letters() {
    types(WYSES, "aZ1{", &[("\x1be&", "AZ1{")]);
}

#[test]
fn the_margin_bell_rings_for_a_character_in_one_column_only() {
    let bells = |keys| move |bench: Bench| bench.keys(keys).frame().bells;
    let cases = [
        ("\x1ba1R71C", 0),
        ("\x1ba1R72C", 1),
        ("\x1ba1R73C", 0),
        ("\x1b`;\x1ba1R72C", 0),
        ("\x1b`;\x1ba1R124C", 1),
        ("abc\x1b`J\x1ba1R72C", 0),
        ("abc\x1b`J\x1ba2R4C", 1),
    ];
    check(WYSES, "\x1beM", bells("a"), &cases);
    check(WYSES, "\x1beM", bells("\x01<up>"), &[("\x1ba1R72C", 0)]);
}

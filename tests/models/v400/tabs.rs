//! Tabs by column and by field (5.3.3).

use super::{block, check, form, v400};

#[test]
fn tabs_wrap_with_autowrap_and_back_tabs_never_do() {
    assert_eq!(v400("\x1b[10I").cursor(), (1, 8));
    assert_eq!(v400("\x1b[?7l\x1b[10I").cursor(), (0, 79));
    assert_eq!(v400("\n\x1b[2I\x1b[5Z").cursor(), (1, 0));
    assert_eq!(v400("\x1b[3g\t").cursor(), (0, 8));
    assert_eq!(v400("\x1b[2g\t").cursor(), (0, 79));
    assert_eq!(v400("\x1b[4Wabc\x1b[W\r\t").cursor(), (0, 3));
}

#[test]
fn tabs_go_from_field_to_field_and_home_without_any() {
    assert_eq!(
        ["\t", "\t\t", "\x1b[Z", "\t\x1b[g\x1b[3G\t", "\x1b[3g\t", "\x1b[2u\t"]
            .map(|tabs| form("", "").feed(tabs).cursor().1),
        [5, 1, 5, 1, 0, 0]
    );
}

#[test]
fn character_mode_tabs_by_column() {
    check(
        |tabs| v400(tabs).cursor(),
        &[
            ("\t\t", (0, 16)),
            ("\x1b[8G\t", (0, 8)),
            ("\x1b[3I", (0, 24)),
            ("\x1b[20G\x1b[Z", (0, 16)),
            ("\x1b[17G\x1b[Z", (0, 8)),
            ("\x1b[30G\x1b[3Z", (0, 8)),
            ("\x1b[4G\x1bH\r\t", (0, 3)),
            ("\t\x1b[g\r\t", (0, 16)),
            ("\t\x1b[2W\r\t", (0, 16)),
            ("\x1b[5W\t", (0, 8)),
            ("\x1b[4W\t", (0, 79)),
            ("\x1b[2g\x1b[9G\x1b[Z", (0, 0)),
            ("\x1b[6v\x1b[35G\t", (1, 8)),
        ],
    );
}

#[test]
fn a_tab_off_the_last_line_scrolls() {
    check(
        |tab| v400(format!("1\r\n2\x1b[24;75H{tab}")).text(),
        &[("\t", "2"), ("\x1b[I", "2"), ("\x1b[?7l\t", "1|2")],
    );
}

#[test]
fn block_mode_tabs_by_field_and_clears_by_place_line_or_page() {
    let fields = "\x1b[1;3H\x1b[7o\x1b[1;6H\x1b[7o\x1b[1;8H\x1b[o\x1b[2;4H\x1b[7o\x1b[3;5H\x1b[7o\x1b[1;3H";
    check(
        |tabs| block(&format!("{fields}{tabs}")).cursor(),
        &[
            ("\t", (0, 5)),
            ("\x1b[2I", (1, 3)),
            ("\x1b[3I", (2, 4)),
            ("\x1b[4I", (0, 2)),
            ("\x1b[H\t", (0, 2)),
            ("\x1b[2G\t", (0, 2)),
            ("\x1b[?7l\x1b[2I", (1, 3)),
            ("\x1b[Z", (2, 4)),
            ("\x1b[2Z", (1, 3)),
            ("\x1b[4G\x1b[Z", (0, 2)),
            ("\x1b[3;5H\x1b[2Z", (0, 5)),
            ("\x1b[g\x1b[H\t", (0, 5)),
            ("\x1b[2W\x1b[H\t", (0, 5)),
            ("\x1b[2G\x1b[g\t", (0, 2)),
            ("\x1b[2g\t", (1, 3)),
            ("\x1b[4W\t", (1, 3)),
            ("\x1b[3g\t", (0, 0)),
            ("\x1b[5W\x1b[Z", (0, 0)),
            ("\x1b[u\x1b[H\t", (0, 5)),
            ("\x1b[1u\t", (1, 3)),
            ("\x1b[2u\t", (0, 0)),
            ("\x1b[4G\x1bH\x1b[3G\t", (0, 3)),
            ("\x1b[8G\x1b[W\x1b[6G\t", (0, 7)),
        ],
    );
}

#[test]
fn setting_or_clearing_a_tab_keeps_the_qualifiers_of_its_area() {
    check(
        |tab| form("3", "").feed(format!("\x1b[3G{tab}")).keys("a1").text(),
        &[("\x1bH", "A 1 B"), ("\x1b[2G\x1b[g", "A1  B")],
    );
}

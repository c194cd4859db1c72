//! Columnar and field tabs (4.3, 4.12.5).

use super::*;

/// Fields start at row 0, column 3 and at row 2, column 5.
const FIELDS: &str = "a<bg>bc<fg><2,3><bg>de<fg>";
const STOPS: &str = "<clear-tabs><0,5><set-tab><0,20><set-tab>";

#[test]
fn tabs_are_preset_every_eight_columns_and_then_at_each() {
    let after = |count| on("v200", "\t".repeat(count)).cursor().1;
    assert_eq!([1, 2, 9, 10, 11, 16].map(after), [8, 16, 72, 73, 74, 79]);
    assert_eq!(all("", "\t\t<back-tab>", cursor), (0, 8));
}

#[test]
fn only_the_visual_mode_keeps_its_presets_beside_the_hosts_stops() {
    assert_eq!(each("", "<0,20><set-tab>\r\t", cursor), [(0, 8), (0, 20), (0, 20), (0, 20)]);
    assert_eq!(run("v200", "\t<clear-tab>\r\t").cursor(), (0, 16));
}

#[test]
fn a_stop_holds_on_every_line_until_it_is_cleared() {
    let after = |script| all("", &format!("{STOPS}{script}"), cursor);
    assert_eq!(["<3,0>\t", "<3,4>\t", "<3,5>\t"].map(after), [(3, 5), (3, 5), (3, 20)]);
    assert_eq!(["<3,21><back-tab>", "<3,20><back-tab>"].map(after), [(3, 20), (3, 5)]);
    assert_eq!(after("<7,5><clear-tab><3,0>\t"), (3, 20));
}

#[test]
fn with_no_stops_a_tab_is_ignored() {
    assert_eq!(all("", "<clear-tabs><3,3>\t", cursor), (3, 3));
    assert_eq!(all("", "<clear-tabs><3,30><back-tab>", cursor), (3, 30));
}

#[test]
fn columnar_tabs_change_line_only_with_auto_wrap() {
    let scripts = ["<3,20>\t", "<3,5><back-tab>", "<0,5><back-tab>"].map(|script| format!("{STOPS}{script}"));
    let after = |settings| scripts.each_ref().map(|script| all(settings, script, cursor));
    assert_eq!(after(""), [(4, 5), (2, 20), (0, 5)]);
    assert_eq!(after("auto-wrap=off"), [(3, 20), (3, 5), (0, 5)]);
}

#[test]
fn a_tab_off_the_end_of_the_bottom_line_scrolls() {
    assert_eq!(screen(run("v200", "top<23,79>\t")), " @23,8");
}

#[test]
fn columnar_stops_come_before_fields() {
    assert_eq!(each("", &format!("{FIELDS}<0,0>\t"), cursor), [(0, 8), (0, 3), (0, 3), (0, 3)]);
    assert_eq!(all("", &format!("{FIELDS}{STOPS}<0,0>\t"), cursor), (0, 5));
}

#[test]
fn field_tabs_go_round_the_page_only_with_auto_wrap() {
    let scripts = ["<0,0>\t", "<0,3>\t", "<2,9><back-tab>", "<2,5><back-tab>", "<2,5>\t", "<0,3><back-tab>"];
    let after =
        |settings| scripts.map(|script| all(settings, &format!("<clear-tabs>{FIELDS}{script}"), cursor));
    assert_eq!(after(""), [(0, 3), (2, 5), (2, 5), (0, 3), (0, 3), (2, 5)]);
    assert_eq!(after("auto-wrap=off"), [(0, 3), (2, 5), (2, 5), (0, 3), (2, 5), (0, 3)]);
}

#[test]
fn in_protect_mode_the_only_stops_are_the_unprotected_fields() {
    let after = |script| all("", &format!("{FIELDS}{STOPS}<block><protect>{script}"), cursor);
    assert_eq!(["<0,3>\t", "<2,5>\t", "<0,3><back-tab>"].map(after), [(2, 5), (0, 0), (0, 0)]);
    assert_eq!(after("<protect-off><0,3>\t"), (0, 5));
}

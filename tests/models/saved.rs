//! Tab stops and function keys that the user has saved.

use crate::bench::on;

#[test]
fn single_tab_stops_take_the_place_of_even_ones() {
    for model in ["v200", "v102", "v400", "tvi924", "wy60", "wy50", "tvi950", "tvi925", "tvi910", "viewpoint"]
    {
        assert_eq!(on(&format!("{model} tab-stops=25,4"), "\ta\tb").text(), format!("{:3}a{:20}b", "", ""));
    }
}

#[test]
fn a_saved_key_holds_until_the_host_programs_it_and_again_after_a_reset() {
    assert_eq!(on(r"v102 shift-f2=dir\r", "").keys("<shift-f2>").sent(), "dir\r");
    assert_eq!(on("v102 f1=a", "\x1b[1;98p").keys("<f1><reset><f1>").sent(), "ba");
    assert_eq!(on("tvi924 f16=a shift-f1=b", "").keys("<f16><shift-f1>").sent(), "ab");
    assert_eq!(on("tvi924 f1=a", "\x1b|11b\x19").keys("<f1>").feed("\x1b~0").keys("<f1>").sent(), "ba");
    assert_eq!(on("v400 f12=a", "").keys("<f12>").sent(), on("v400", "\x1b[12;97p").keys("<f12>").sent());
}

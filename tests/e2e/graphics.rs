//! Plots on the user's terminal.

use crate::user::{User, has, listener};

const PLOT: &str = r"\035/q(B4c3K\037a label\030";

#[test]
fn a_plot_shows_in_braille_with_its_lettering_as_text_until_the_terminal_offers_better() {
    let mut user = User::shell("-m v102-graphics", &listener(PLOT));
    user.sees("a label")
        .until("braille", |user| user.screen().contains(|glyph| ('⠁'..='⣿').contains(&glyph)));
    user.types("\x1b[?62;4c").until("sixel", |user| has(user, "\x1bP0;1q\"1;1;384;288"));
    user.types("\x1b_Gi=31;OK\x1b\\\x1b[?62c").until("kitty", |user| has(user, "\x1b_Ga=T,f=100"));
    user.types("x").finds("got", "x");
}

#[test]
fn no_space_is_written_over_a_sixel_image_even_with_a_theme() {
    let mut user = User::shell(
        "-m v102-graphics --set graphics=sixel --set theme=green --set bar=off",
        &listener(&format!("{PLOT}a b ")),
    );
    user.sees("a b ready").until("sixel", |user| has(user, "\x1bP0;1q"));
    let seen = String::from_utf8_lossy(&user.seen);
    assert!(!seen.rsplit("\x1b\\").next().unwrap().contains("  "));
}

#[test]
fn a_click_reports_the_crosshair() {
    let mut user = User::shell("-m v102-graphics", &listener(r"\033/1h\033\032"));
    // The plot is 64 cells by 24, from column 8, so this cell's middle is the dot at 6, 286.
    user.sees("CROSSHAIR").types("\x1b[<0;9;1M").finds("got", "  &(>\r\x04");
}

#[test]
#[ignore = "needs gnuplot and plotutils"]
fn gnuplot_and_graph_draw() {
    User::shell("-m v102-graphics", "gnuplot -e 'set term tek40xx; plot sin(x)'; cat")
        .sees("sin(x)")
        .sees("-0.8");
    let mut user = User::shell("-m v102-graphics", "echo 0 0 1 1 | graph -T tek; cat");
    user.until("braille", |user| {
        user.screen().chars().filter(|glyph| ('⠁'..='⣿').contains(glyph)).count() > 100
    });
}

//! The built-in host.

use crate::programs::models;
use crate::user::{User, folder, has, run};

fn demo(options: &str) -> User {
    User::start(folder(), &format!("demo {options}"), |_| ())
}

#[test]
fn on_every_model_enter_goes_through_the_form_and_the_host_prints_what_came() {
    for model in models() {
        let mut user = demo(&model);
        let draws_lines = run(&format!("terminfo {model}"), "").out.contains("acsc=");
        user.sees("own codes")
            .sees(if draws_lines { "┌──" } else { "+--" })
            .types(" ")
            .sees("the next field");
        user.types("Acme\rWidget\r12").sees("[ Acme").sees("[ Widget").sees("[ 12").types("\r");
        user.sees("The host received").sees("\"Acme\"").sees("\"Widget\"").sees("\"12\"");
        if model.contains("graphics") {
            user.types(" ").sees("A PLOT");
        }
        assert_eq!(user.types("q").status(), 0);
    }
}

#[test]
fn a_model_may_be_named_without_the_option_and_tab_and_send_work_too() {
    let mut user = demo("v400");
    user.sees("Visual 400").types(" ").sees("SALES ORDER").types("Jones\tWidget\t12").sees("[ 12");
    user.commands("s").sees("\"Widget\"").sees("ETX");
}

#[test]
fn the_tour_changes_model_for_each_thing_and_comes_round() {
    let mut user = demo("");
    user.sees("1 of 6").types(" ").sees("tvi924 BLOCK PROTECT").types("Acme\r\r\r").sees("\"Acme\"");
    user.types(" ").sees("F1 North  F2 South").sees(" wy60 ").types("\x1bOQ").sees("QUARTER: SOUTH");
    assert!(has(user.types(" ").sees("order now"), "41m"), "the bar of the article that runs out is red");
    user.types(" ")
        .sees("A PLOT")
        .until("the plot", |user| user.screen().contains(|dots| ('⠁'..='⣿').contains(&dots)));
    user.types(" ").sees("Heathkit H19").sees("┌──").types(" ").sees("1 of 6");
    assert_eq!(user.types("q").status(), 0);
}

#[test]
fn a_window_of_24_rows_shows_the_users_own_prefix() {
    let mut user = demo("--prefix ctrl-a");
    user.sees("1 of 6").resize(80, 24).types(" ").sees("SALES ORDER").sees("Ctrl-A and then: ?");
}

#[test]
fn the_config_files_model_is_the_demos_unless_the_tour_is_asked_for() {
    let configured = |config: &str, options: &str| {
        let home = folder();
        std::fs::write(home.path().join("own.toml"), config).unwrap();
        User::start(home, &format!("demo --config own.toml {options}"), |_| ())
    };
    configured("model = 'v400'", "").sees("Visual 400").sees("--tour");
    configured("model = 'v400'", "--tour").sees("1 of 6");
    configured("prefix = 'ctrl-a'", "").sees("1 of 6");
}

#[test]
fn a_window_of_24_rows_shows_the_labels_on_request() {
    let mut user = demo("wy60");
    user.sees("own codes").types(" ").sees("the next field").resize(80, 24).types("\r\r\r").sees("received");
    user.types(" ").sees("QUARTER").commands("t").sees("F1 North  F2 South");
}

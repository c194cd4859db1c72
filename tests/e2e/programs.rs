//! Real full-screen programs, through our terminfo entry for each model.

use crate::user::{User, run};

const TEXT: &str = "seq -f 'line %g' 200 >text";

pub fn models() -> Vec<String> {
    let names = |line: &str| line.split(' ').next().map(|name| format!("-m {name}"));
    run("models", "").out.lines().skip(1).filter_map(names).collect()
}

fn lines(numbers: std::ops::RangeInclusive<u32>) -> String {
    numbers.map(|number| format!("line {number}\n")).collect()
}

#[test]
#[ignore = "needs vim and ncurses-term"]
fn vim_scrolls_and_edits() {
    for options in models().into_iter().chain(["--term vi200".to_owned()]) {
        let mut user = User::shell(&options, &format!("{TEXT}; vim -u NONE -N -n text"));
        user.sees(&lines(1..=23))
            .types("\x05\x05\x05")
            .sees(&lines(4..=26))
            .types("\x19")
            .sees(&lines(3..=25));
        user.types("Hdd").sees(&lines(4..=26)).types("ggdGihello\x1b").sees("hello\n");
        assert_eq!(user.types(":wq\r").finds("text", "hello\n").status(), 0);
    }
}

#[test]
#[ignore = "needs less and ncurses-term"]
fn less_pages_both_ways() {
    for options in models().into_iter().chain(["--term vi200".to_owned()]) {
        let mut user = User::shell(&options, &format!("{TEXT}; less -d -z23 text"));
        user.sees(&lines(1..=23)).types(" ").sees(&lines(24..=46)).types("k").sees(&lines(23..=45));
        assert_eq!(user.types("q").status(), 0);
    }
}

#[test]
#[ignore = "needs nano"]
fn nano_follows_the_arrow_keys_and_saves() {
    for options in models() {
        let mut user = User::shell(&options, "printf 'one\\ntwo\\n' >text; nano -I text");
        user.sees("one\ntwo")
            .types("\x1b[B\x1b[C-")
            .sees("one\nt-wo")
            .types("\x13")
            .finds("text", "one\nt-wo\n");
    }
}

#[test]
#[ignore = "needs dialog"]
fn dialog_draws_its_box_and_takes_a_choice() {
    for options in models() {
        let mut user = User::shell(&options, "dialog --menu Pick 12 40 3 a Apple b Berry 2>got");
        user.sees("Berry").types("b\r").finds("got", "b");
    }
}

#[test]
#[ignore = "needs mc"]
fn mc_draws_its_panels_and_follows_the_arrow_and_function_keys() {
    for model in ["wy60", "wy50", "tvi950", "tvi925", "tvi910", "viewpoint"] {
        let script = "mkdir d; cd d; echo first >apple; echo second >berry; mc -u";
        let mut user = User::shell(&format!("-m {model}"), script);
        user.sees("berry").sees("┌").types("\x1b[B\x1b[B\x1bOR").sees("second");
        assert_eq!(user.types("\x1b[21~").sees("apple").types("\x1b[21~").status(), 0);
    }
}

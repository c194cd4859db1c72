//! Lending the line to a command.

use crate::user::{User, listener};
use crate::xmodem::{LINES, every_byte, hosted};

fn both_ways(kermit: &str) {
    for line in LINES {
        for (theirs, ours, file) in [("-r", "-s mine", "host/mine"), ("-s theirs", "-r", "theirs")] {
            let (mut user, _host) = hosted(line, &format!("{kermit} {theirs}"), &every_byte());
            user.commands(&format!("!{kermit} {ours}\r")).sees("Ran ").finds(file, every_byte());
        }
    }
}

#[test]
#[ignore = "needs gkermit"]
fn g_kermit_moves_a_file_each_way() {
    both_ways("gkermit -q -i");
}

#[test]
#[ignore = "needs ckermit"]
fn c_kermit_moves_a_file_each_way() {
    both_ways("kermit -Y -q -i");
}

#[test]
fn a_command_that_fails_says_why_and_gives_the_line_back() {
    let mut user = User::shell("", &listener(""));
    user.sees("ready").commands("!echo oh dear >&2; exit 3\r").sees("status 3: oh dear").types("back");
    let got = user.folder.path().join("got");
    user.until("the keys", |_| std::fs::read(&got).is_ok_and(|got| got.ends_with(b"back")));
}

//! Block mode and the printer, as an operator meets them.

use crate::user::{User, listener};

#[test]
fn a_visual_200_form_is_filled_in_and_sent() {
    let mut user =
        User::shell("", r"stty raw -echo; printf '\033m\0334Name\0333     \0334Age\0333\033Y $'; cat >got");
    user.sees("Block mode")
        .types("Jones\t42")
        .sees("NameJonesAge42")
        .commands("s")
        .finds("got", "\tJones\t42\r");
}

#[test]
fn a_refused_readback_names_the_setting_and_the_key_that_allows_it() {
    let script =
        r"stty raw -echo; printf '\033mid\0335\033n'; head -c1; printf '\033v\033mok\0335'; cat >got";
    let mut user = User::shell("", script);
    user.sees("host-readback is off: Ctrl-] a").commands("a").types("x").finds("got", "ok\r");
}

#[test]
fn print_jobs_go_to_a_file_or_a_command() {
    let jobs = listener(r"\033Wone\033X\033W$(two)\033X");
    User::shell("--printer paper", &jobs).finds("paper", "one$(two)");
    let mut user = User::start(crate::user::folder(), "--printer-command", |command| {
        command.args(["cat >>paper; echo >>paper", "--", "sh", "-c", &jobs]);
    });
    user.finds("paper", "one\n$(two)\n");
}

#[test]
fn a_job_that_cannot_be_printed_can_be_saved() {
    for (options, complaint) in [
        ("", "No printer"),
        ("--printer-command false", "command failed"),
        ("--printer no/where", "Cannot print"),
    ] {
        let mut user = User::shell(options, &listener(r"\033Winvoice\033X"));
        user.sees("ready").sees(complaint).commands("j").finds("visterm-print-1.txt", "invoice");
    }
}

#[test]
fn a_televideo_form_refuses_a_letter_in_a_numeric_field_and_is_sent() {
    let form = r"\033*0\033)Address:\033(\033g4\033= /\033)Zip:\033(\033g:\033= 9\033)*\033(\033&\033o1\033B";
    let mut user = User::shell("-m tvi924", &format!("stty raw -echo; printf '{form}'; cat >got"));
    user.sees("PROTECT").types("Elm\t9x").until("the bell", |user| user.seen.contains(&7));
    user.types("4086")
        .sees("Address: Elm   Zip: 94086*")
        .commands("s")
        .finds("got", "Address: ElmZip: 94086*\r");
}

#[test]
fn an_address_meant_for_the_stock_televideo_entry_names_the_setting() {
    User::shell("-m tvi924", &listener(r"\033_*/\033=- ")).sees("--set region-addressing=absolute");
}

#[test]
fn only_the_edited_fields_of_a_visual_400_form_are_sent_each_after_its_position() {
    let field = |label| format!(r"\033[1o{label}\033[7oold\033[1o  ");
    let form = format!(r"{}{}{}\033[12l\033[15;?0;?2h\033[H\t", field("A:"), field("B:"), field("C:"));
    let mut user = User::shell("-m v400", &format!("stty raw -echo; printf '{form}'; cat >got"));
    user.sees("BLOCK PROTECT").types("new\t\tone").sees("A:new  B:old  C:one").commands("s");
    user.finds("got", "\x02\x1b[1;3Rnew\x1b[1;17Rone\r\n\x03\x04");
}

#[test]
fn only_the_first_enter_in_a_protected_form_earns_a_hint() {
    let mut user = User::shell("-m tvi924", &listener(r"\033)Name:\033(\033&\033B"));
    user.sees("BLOCK PROTECT").types("\r").sees("try Tab for the next field and SEND to end it: Ctrl-] s");
    user.commands("a").sees("on for this run").types("\rlater").sees("later");
    assert!(!user.screen().contains("Tab goes"));
}

#[test]
fn enter_earns_a_hint_in_a_form_out_of_block_mode_too_and_still_reaches_the_host() {
    for model in ["wy60", "tvi950"] {
        let mut user = User::shell(&format!("-m {model}"), &listener(r"\033)Name:\033(\033&"));
        user.sees("ready").types("\r").sees("try Tab for the next field").finds("got", "\r");
    }
}

#[test]
fn a_job_is_whole_over_a_pause_in_transparent_print_and_under_print_wait() {
    for (options, host) in [
        ("--printer-command", r"printf '\033Wone'; sleep 3; printf 'two\033X'; cat"),
        ("--set print-wait=1 --printer-command", r"printf '\033Wone\033X\033Wtwo\033X'; cat"),
    ] {
        let mut user = User::start(crate::user::folder(), options, |command| {
            command.args(["cat >>paper; echo >>paper", "--", "sh", "-c", host]);
        });
        user.finds("paper", "onetwo\n");
    }
}

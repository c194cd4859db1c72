//! ZMODEM transfers that are refused, cancelled or cut off.

use crate::far_shell::*;
use crate::user::{User, folder, from_shell, listener};

#[test]
#[ignore = "needs lrzsz"]
fn an_offer_writes_nothing_and_can_be_refused() {
    let mut user = on_a_pty("");
    user.types("echo 1 >a; sz -q a; echo ended $((1 + 1))\r")
        .sees("offers a file")
        .commands("u")
        .sees("ended 2");
    has_only_the_hosts_folder(&user);
}

#[test]
#[ignore = "needs lrzsz"]
fn a_download_that_either_side_cancels_leaves_no_file() {
    for (command, keys, why) in [
        ("sz -q big", "\x1b", "failed: cancelled"),
        ("timeout --foreground 3 sz -q big", "", "host cancelled"),
    ] {
        let mut user = on_a_pty("");
        put_huge(&user, "host/big", 3 << 30);
        is_at_the_prompt(download(&mut user, command).sees("big [").types(keys).sees(why));
        has_only_the_hosts_folder(&user);
    }
}

#[test]
#[ignore = "needs lrzsz"]
fn an_upload_that_either_side_cancels_runs_nothing_in_the_shell() {
    for (command, keys, why) in
        [("rz -q", "\x1b", "failed: cancelled"), ("timeout --foreground 3 rz -q", "", "host cancelled")]
    {
        let mut user = on_a_pty("");
        put_huge(&user, "big", 3 << 30);
        is_at_the_prompt(upload(&mut user, command, "big").sees("big [").types(keys).sees(why));
        assert!(!crate::user::has(&user, "not found"));
    }
}

#[test]
#[ignore = "needs lrzsz"]
fn a_file_that_the_host_skips_is_reported() {
    let mut user = on_a_pty("");
    put(&user, "a", "new");
    is_at_the_prompt(
        upload(&mut user, "echo old >a; rz -q", "a").sees("the host skipped a").finds("host/a", "old\n"),
    );
}

#[test]
#[ignore = "needs lrzsz"]
fn a_full_disk_is_reported() {
    let home = folder();
    let mut command = from_shell(home.path(), "ulimit -S -f 8; exec $V -m v102 -- sh -c \"$HOST\"");
    command.env("HOST", SHELL);
    let mut user = User::running(home, command);
    put_huge(user.sees("host>"), "host/big", 1 << 20);
    is_at_the_prompt(download(&mut user, "sz -q big").sees("cannot write ./big"));
    has_only_the_hosts_folder(&user);
}

#[test]
fn four_gibibytes_are_refused() {
    let mut user = on_a_pty("");
    put_huge(&user, "big", 4 << 30);
    user.commands("Uzmodem\rbig\r").sees("too large for zmodem");
}

#[test]
fn a_frame_of_seven_bits_is_refused() {
    let (mut user, _cable) = crate::serial::attach("--frame 7e1");
    user.commands("Dzmodem\r").sees("needs 8 data bits");
}

/// What `rz` sends to start, and again when it is greeted.
const ZRINIT: &str = r"printf '**\030B0100000023be50\r\n'";

#[test]
fn a_host_whose_receiver_dies_is_sent_ctrl_u_and_nothing_else() {
    let cancel = r"\030".repeat(5);
    let receiver = format!("{ZRINIT}; head -c 1 >/dev/null; {ZRINIT}");
    let mut user = User::shell("-m v102", &format!("stty raw -echo; {receiver}; {}", listener(&cancel)));
    put(&user, "up", "a");
    user.sees("wants a file").commands("Uup\r").sees("host cancelled").types("end");
    let got = user.folder.path().join("got");
    user.until("the keys", |_| std::fs::read(&got).is_ok_and(|got| got.ends_with(b"\x15end")));
}

//! ZMODEM against lrzsz, and text typed from a file. The host works in the folder `host`.

use std::fs::{self, File};
use std::io::{Read, Write};
use std::os::fd::OwnedFd;

use nix::fcntl::{FcntlArg, OFlag, fcntl};

use crate::network::{Server, connect};
use crate::user::{User, at_home, folder, from_shell, listener};

const SHELL: &str = "mkdir host; cd host; PS1='host> ' exec sh -i";

/// Every byte value, what telnet and ZMODEM treat specially, and then no pattern.
fn contents(size: usize) -> Vec<u8> {
    let noise = (0u32..).map(|index| (index.wrapping_mul(index).wrapping_mul(2_654_435_761) >> 24) as u8);
    (0..=255).chain(*b"\r\0\r\n\xff\xff\x18\x18\x18\x18\x18\r@\r").chain(noise).take(size).collect()
}

fn on_a_pty(options: &str) -> User {
    let mut user = User::shell(&format!("-m v102 {options}"), SHELL);
    user.sees("host>");
    user
}

type Filter = Box<dyn FnMut(u8, &mut Vec<u8>) + Send>;

fn clean() -> Filter {
    Box::new(|byte, out| out.push(byte))
}

/// Puts a shell at the far end of a link, with a filter on the way to it and one on the way back.
fn serve(user: &mut User, far_end: impl Into<OwnedFd>, filters: [Filter; 2]) -> Server {
    let mut shell = at_home(user.folder.path(), "sh");
    shell.args(["-c", SHELL]);
    let ((host, child), link) = (crate::pty::spawn(shell, 80, 24), File::from(far_end.into()));
    for ((from, to), mut filter) in [(&link, &host), (&host, &link)].into_iter().zip(filters) {
        fcntl(from, FcntlArg::F_SETFL(OFlag::empty())).expect("blocking");
        let [mut from, mut to] = [from, to].map(|end| end.try_clone().expect("a copy"));
        std::thread::spawn(move || {
            let mut buffer = [0; 4096];
            while let Ok(count @ 1..) = from.read(&mut buffer) {
                let mut out = Vec::new();
                buffer[..count].iter().for_each(|&byte| filter(byte, &mut out));
                let _ = to.write_all(&out);
            }
        });
    }
    user.sees("host>");
    Server(child)
}

fn put(user: &User, name: &str, contents: impl AsRef<[u8]>) {
    fs::write(user.folder.path().join(name), contents).expect("a file");
}

/// A file of zeros that takes no room.
fn put_huge(user: &User, name: &str, size: u64) {
    File::create(user.folder.path().join(name)).and_then(|file| file.set_len(size)).expect("a file");
}

fn download<'a>(user: &'a mut User, command: &str) -> &'a mut User {
    user.types(format!("{command}\r")).sees("offers a file").commands("D")
}

fn upload<'a>(user: &'a mut User, command: &str, name: &str) -> &'a mut User {
    user.types(format!("{command}\r")).sees("wants a file").commands(&format!("U{name}\r"))
}

fn is_at_the_prompt(user: &mut User) {
    user.types("clear; echo $((6 * 7))th\r").sees("42th\nhost>");
}

fn has_only_the_hosts_folder(user: &User) {
    let names: Vec<_> = fs::read_dir(user.folder.path())
        .expect("a folder")
        .flatten()
        .map(|entry| entry.file_name())
        .collect();
    assert_eq!(names, ["host"]);
}

fn goes_both_ways(user: &mut User, size: usize) {
    let contents = contents(size);
    put(user, "host/down", &contents);
    put(user, "up", &contents);
    download(user, "sz -q down").sees("Received down").finds("down", &contents);
    is_at_the_prompt(user);
    upload(user, "rz -q", "up").sees("Sent up").finds("host/up", &contents);
    user.until("the next prompt", |user| user.screen().matches("host>").count() == 2);
}

#[test]
#[ignore = "needs lrzsz"]
fn an_empty_file_and_every_byte_value_go_both_ways() {
    [0, 1024, 100_000].into_iter().for_each(|size| goes_both_ways(&mut on_a_pty(""), size));
}

#[test]
#[ignore = "needs lrzsz"]
fn ten_megabytes_take_no_more_memory() {
    let mut user = on_a_pty("");
    let before = user.peak_memory();
    goes_both_ways(&mut user, 10 << 20);
    assert!(user.peak_memory() <= before.map(|megabytes| megabytes + 4));
}

#[test]
#[ignore = "needs lrzsz"]
fn files_cross_a_serial_cable() {
    for options in ["-m v102", "-m v102 --flow xon"] {
        let (mut user, cable) = crate::serial::attach(options);
        let _host = serve(&mut user, cable, [clean(), clean()]);
        goes_both_ways(&mut user, 100_000);
    }
}

#[test]
#[ignore = "needs lrzsz"]
fn files_cross_telnet() {
    let (mut user, mut server) = connect("-m v102 --telnet");
    server.write_all(b"\xff\xfb\0\xff\xfd\0").unwrap();
    let mut command = Vec::new();
    let decode = move |byte, out: &mut Vec<u8>| {
        command.push(byte);
        match command[..] {
            [255] | [255, 251..=254] => return,
            [255, 255] | [_] => out.push(byte),
            _ => {}
        }
        command.clear();
    };
    let encode =
        |byte, out: &mut Vec<u8>| out.extend(std::iter::repeat_n(byte, 1 + usize::from(byte == 255)));
    let _host = serve(&mut user, server, [Box::new(decode), Box::new(encode)]);
    goes_both_ways(&mut user, 100_000);
}

#[test]
#[ignore = "needs lrzsz"]
fn a_line_that_corrupts_and_drops_bytes_is_survived() {
    let noisy = || -> Filter {
        let mut count = 0;
        Box::new(move |byte, out| {
            count += 1;
            out.extend((count % 70_001 != 0).then_some(if count % 50_021 == 0 { !byte } else { byte }));
        })
    };
    let (mut user, cable) = crate::serial::attach("-m v102");
    let _host = serve(&mut user, cable, [noisy(), noisy()]);
    goes_both_ways(&mut user, 300_000);
}

#[test]
#[ignore = "needs lrzsz"]
fn data_that_rz_skips_after_an_error_does_not_end_the_upload() {
    let mut count = 0;
    let one_error = move |byte: u8, out: &mut Vec<u8>| {
        count += 1;
        out.push(if count == 1000 { !byte } else { byte });
    };
    let (mut user, cable) = crate::serial::attach("-m v102");
    let _host = serve(&mut user, cable, [Box::new(one_error), clean()]);
    let block = [&[b'a'; 1020][..], b"*\x03aa"].concat();
    put(&user, "up", block.repeat(8));
    upload(&mut user, "rz -q", "up").sees("Sent up").finds("host/up", block.repeat(8));
}

#[test]
#[ignore = "needs lrzsz"]
fn several_files_go_to_the_download_directory_and_replace_nothing() {
    let inbox = folder();
    let mut user = on_a_pty(&format!("--download-dir {}", inbox.path().display()));
    fs::write(inbox.path().join("a"), "mine").unwrap();
    download(&mut user, "echo 1 >a; echo 2 >b; sz -qe a b").sees("Received");
    let found = ["a", "a.1", "b"].map(|name| fs::read_to_string(inbox.path().join(name)).unwrap());
    assert_eq!(found, ["mine", "1\n", "2\n"]);
}

#[test]
#[ignore = "needs lrzsz"]
fn a_name_from_the_host_cannot_leave_the_directory() {
    let mut user = on_a_pty("");
    download(&mut user, r"n=$(printf '../host/a\033b'); echo 1 >$n; sz -qf $n").finds("a_b", "1\n");
}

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

#[test]
fn text_is_typed_in_the_terminals_encoding_and_line_ends() {
    for (file, newline, typed) in [
        (&b"\xff\xfe\xe9\0\r\0\n\0"[..], "cr", &b"\xe9\r"[..]),
        (b"caf\xe9\n", "crlf", b"caf\xe9\r\n"),
        (b"a\r\nb\r\n", "lf", b"a\nb\n"),
    ] {
        let mut user = User::shell(
            &format!("-m v102 --set encoding=latin1 --set send-newline={newline}"),
            &listener(""),
        );
        put(&user, "file", file);
        user.sees("ready").commands("Utext\rfile\r").finds("got", typed);
    }
}

#[test]
#[ignore = "needs lrzsz"]
fn a_script_sends_several_files_and_fetches_them_back() {
    let home = folder();
    let script = r#"echo 1 >a; echo 2 >b; exec $V script -m v102 - -- sh -c 'mkdir host; cd host; rz -q; echo next; sz -q a b'"#;
    let done = crate::user::finish(
        &mut from_shell(home.path(), script),
        "upload zmodem \"a\" \"b\"\nwait \"next\"\ndownload zmodem \".\"",
    );
    assert_eq!(done.status, 0, "{}", done.err);
    assert_eq!(
        ["a.1", "b.1"].map(|name| fs::read_to_string(home.path().join(name)).unwrap()),
        ["1\n", "2\n"]
    );
}

//! ZMODEM against lrzsz, and text typed from a file.

use std::fs;
use std::io::Write;

use crate::far_shell::*;
use crate::network::connect;
use crate::user::{User, folder, listener};

/// Every byte value, what telnet and ZMODEM treat specially, and then no pattern.
fn contents(size: usize) -> Vec<u8> {
    let noise = (0u32..).map(|index| (index.wrapping_mul(index).wrapping_mul(2_654_435_761) >> 24) as u8);
    (0..=255).chain(*b"\r\0\r\n\xff\xff\x18\x18\x18\x18\x18\r@\r").chain(noise).take(size).collect()
}

fn replacing(old: &'static [u8], new: Vec<u8>) -> Filter {
    let mut held = Vec::new();
    Box::new(move |byte, out| {
        held.push(byte);
        while !old.starts_with(&held) {
            out.push(held.remove(0));
        }
        if held == old {
            held.clear();
            out.extend(&new);
        }
    })
}

fn spoiling_crc_32() -> Filter {
    let mut last = [0; 3];
    Box::new(move |byte, out| {
        last = [last[1], last[2], byte];
        out.push(if last == *b"*\x18C" { b'?' } else { byte });
    })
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
fn a_receiver_may_ask_for_escaped_controls() {
    let mut user = on_a_pty("");
    put(&user, "up", contents(20_000));
    upload(&mut user, "rz -qe", "up").sees("Sent up").finds("host/up", contents(20_000));
}

/// `rz` always offers all that it can do, so its ZRINIT is rewritten on the way.
#[test]
#[ignore = "needs lrzsz"]
fn a_receiver_may_have_only_crc_16_or_a_small_buffer() {
    for zrinit in [[1, 0, 0, 0, 0x03], [1, 0, 0, 0, 0], [1, 0, 8, 0, 0x03]] {
        let check = crc::Crc::<u16>::new(&crc::CRC_16_XMODEM).checksum(&zrinit).to_be_bytes();
        let digits: String = zrinit.iter().chain(&check).map(|byte| format!("{byte:02x}")).collect();
        let (mut user, cable) = crate::serial::attach("-m v102");
        let filters = [spoiling_crc_32(), replacing(b"0100000023be50", digits.into())];
        let _host = serve(&mut user, cable, filters);
        put(&user, "up", contents(20_000));
        upload(&mut user, "rz -q", "up").sees("Sent up").finds("host/up", contents(20_000));
    }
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

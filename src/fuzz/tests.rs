use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

use super::models::USER;
use super::*;
use crate::testing::{chunks, seeded};

/// Three bytes of choices, and then `pieces` mixed with noise.
fn made_of(pieces: &'static [&'static [u8]]) -> impl Strategy<Value = Vec<u8>> {
    let piece = prop_oneof![4 => select(pieces).prop_map(<[u8]>::to_vec), 1 => vec(any::<u8>(), 1)];
    (any::<[u8; 3]>(), vec(piece, 0..40))
        .prop_map(|(choices, pieces)| [&choices[..], &pieces.concat()].concat())
}

/// Sequences that would be dangerous on the user's terminal, in each of their spellings.
const HOSTILE: &[&[u8]] = &[
    b"\x1b]52;c;eA==\x07",
    b"\x1b]0;title\x1b\\",
    b"\x1b[21t",
    b"\x1bP$q\x1b\\",
    b"\x9b6n",
    b"\xc2\x9b6n",
    b"\xc2\x9d0;x\xc2\x9c",
    b"\xe2\x80\xae",
    b"\x1b\x1b",
    b"\x1bU",
    b"\x1b[3h",
    b"\x1bf",
    b"\x1bs1",
    b"\x19",
    b"\x10",
    b"\x1f",
    b"\x7f",
];

const ENTRIES: [&[u8]; 2] =
    [include_bytes!("../../fuzz/seeds/entries/terminfo"), include_bytes!("../../fuzz/seeds/entries/termcap")];
const DESCRIBED: [&[u8]; 2] = [
    include_bytes!("../../fuzz/seeds/described/addressed"),
    include_bytes!("../../fuzz/seeds/described/ansi"),
];

proptest! {
    #![proptest_config(seeded(256))]

    #[test]
    fn the_screen_stays_sound_whatever_host_and_user_do(
        choices in any::<[u8; 3]>(), chunks in chunks(), acts in vec(any::<[u8; 3]>(), 48),
    ) {
        let turn = |(chunk, acts): (&Vec<u8>, &[[u8; 3]])| {
            [chunk.clone(), acts.iter().flat_map(|&[what, a, b]| [USER, what, a, b]).collect()].concat()
        };
        models(&[choices.to_vec(), chunks.iter().zip(acts.chunks(3)).flat_map(turn).collect()].concat());
    }

    #[test]
    fn no_sequence_of_the_hosts_reaches_the_view_render_or_trace(data in made_of(HOSTILE), chunks in chunks()) {
        let data = [data, chunks[0].clone()].concat();
        models(&data);
        recording(&data);
    }

    #[test]
    fn any_keys_are_decoded(data in made_of(&[b"\x1b", b"\x1b[", b"O", b"1", b"27;", b"<0;", b"~", b"A", b"M", b"u", b"\x1b[200~", b"\x1b[201~", b"\r", b"\n", b"\xc3"])) {
        keys(&data);
    }

    #[test]
    fn any_telnet_is_decoded(data in made_of(&[b"\xff", b"\xff\xfd", b"\xff\xfb", b"\xff\xfa\x18\x01", b"\xff\xf0", b"\x18", b"\x1f", b"\0", b"\r", b"\n"])) {
        telnet(&data);
    }

    #[test]
    fn any_recording_is_read(mut data in made_of(&[
        b"\n{\"t\":1e300,\"host\":\"\\u001bY!\"}\n", b"\n{\"t\":-1,\"model\":\"v400\"}\n", b"\n{\"t\":0,\"set\":[\"local\",\"on\"]}\n",
        b"\n{\"t\":0,\"key\":\"scroll\"}\n", b"\n{\"t\":0,\"click\":[99,999]}\n", b"\n{\"t\":0,\"point\":[-5,2147483647]}\n",
    ])) {
        data.splice(3..3, *b"{\"format\":\"visterm-recording\",\"version\":1,\"model\":\"v200\",\"settings\":{}}\n");
        recording(&data);
    }

    #[test]
    fn any_file_of_entries_is_read_or_refused(seed in select(&ENTRIES[..]), slips in vec(any::<(usize, u8)>(), 0..4)) {
        let mut data = seed.to_vec();
        slips.into_iter().for_each(|(at, byte)| data[at % seed.len()] = byte);
        entries(&data);
    }

    #[test]
    fn a_terminal_from_an_entry_takes_any_bytes(seed in select(&DESCRIBED[..]), chunks in chunks()) {
        described(&[seed, &chunks.concat()].concat());
    }

    #[test]
    fn any_script_is_parsed(data in made_of(&[b"\nwait ", b"\ntype ", b"\nkey ", b"\nread ", b"\nsecret ", b"\"", b"\\", b"\\x", b" at ", b"1 ", b"ctrl-", b"\x1b"])) {
        script(&data);
    }
}

//! Against lrzsz, behind a buffer of 4 KiB.

use std::fs::{File, Permissions};
use std::os::unix::fs::{MetadataExt, PermissionsExt};
use std::time::SystemTime;

use super::*;
use crate::session::simulation::Program;

const SPEEDS: [u32; 4] = [300, 1200, 9600, 115_200];

impl Trial {
    /// It works in the folder `to`.
    fn with_program(&mut self, words: &str) -> &mut Self {
        let program = Program::start(words, &self.path("to"), self.rig.session.now());
        self.rig.cable_mut().connect(program);
        self
    }
}

fn at_every_speed(check: impl Fn(&mut Trial, String)) {
    for (way, baud) in [Way::Port, Way::BareServer].into_iter().flat_map(|way| SPEEDS.map(|baud| (way, baud)))
    {
        check(&mut Trial::new(way, baud, noise(6144)), format!("{baud} by {way:?}"));
    }
}

#[test]
#[ignore = "needs lrzsz"]
fn uploads_arrive_at_every_speed() {
    for (protocol, receiver) in
        [("xmodem", "rx file"), ("xmodem-1k", "rx -c file"), ("ymodem", "rb"), ("zmodem", "rz")]
    {
        at_every_speed(|trial, case| {
            trial.with_program(receiver).script(&format!("upload {protocol}"), "file").expect(&case);
            assert!(trial.has_arrived(), "{protocol} at {case}");
        });
    }
}

#[test]
#[ignore = "needs lrzsz"]
fn downloads_arrive_at_every_speed() {
    for (protocol, sender, place) in [
        ("xmodem", "sx", "to/file"),
        ("xmodem-1k", "sx -k", "to/file"),
        ("ymodem", "sb", "to"),
        ("zmodem", "sz", "to"),
    ] {
        at_every_speed(|trial, case| {
            trial
                .with_program(&format!("{sender} ../file"))
                .script(&format!("download {protocol}"), place)
                .expect(&case);
            assert!(trial.has_arrived(), "{protocol} at {case}");
        });
    }
}

#[test]
#[ignore = "needs lrzsz"]
fn an_upload_keeps_its_permissions_and_a_download_its_date() {
    for (protocol, receiver, sender) in [("zmodem", "rz", "sz ../file"), ("ymodem", "rb", "sb ../file")] {
        for (program, command, place) in [(receiver, "upload", "file"), (sender, "download", "to")] {
            let mut trial = Trial::new(Way::Port, 115_200, noise(100));
            let file = File::open(trial.path("file")).unwrap();
            file.set_modified(SystemTime::UNIX_EPOCH + 400_000_000 * SECOND).unwrap();
            file.set_permissions(Permissions::from_mode(0o755)).unwrap();
            trial.with_program(program).script(&format!("{command} {protocol}"), place).unwrap();
            let copy = trial.path("to/file").metadata().unwrap();
            assert_eq!(
                (copy.mtime(), copy.mode() & 0o777 == 0o755),
                (400_000_000, command == "upload"),
                "{program}"
            );
        }
    }
}

#[test]
#[ignore = "needs lrzsz"]
fn a_text_gets_our_line_ends_only_if_the_sender_asks() {
    for (sender, copy) in [("sz -a ../file", "a\nb\n"), ("sz ../file", "a\r\nb\r\n")] {
        let mut trial = Trial::new(Way::Port, 115_200, b"a\r\nb\r\n".to_vec());
        trial.with_program(sender).script("download zmodem", "to").unwrap();
        assert_eq!(std::fs::read_to_string(trial.path("to/file")).unwrap(), copy);
    }
}

#[test]
#[ignore = "needs lrzsz"]
fn a_receiver_that_has_a_part_of_the_file_is_sent_the_rest() {
    let mut trial = Trial::new(Way::Port, 115_200, noise(9000));
    std::fs::write(trial.path("to/file"), &trial.data[..8192]).unwrap();
    trial.with_program("rz --resume").script("upload zmodem", "file").unwrap();
    assert!(trial.has_arrived() && trial.rig.cable().heard.len() < 2000);
}

//! The file format, as docs/recording.md has it.

use std::io::{Cursor, Read};
use std::os::unix::fs::PermissionsExt;

use anyhow::Result;
use tempfile::NamedTempFile;

use super::{Keys, Overwrite, Recorder, Recording, Snapshot, Source};
use crate::screen::{Attrs, Pos, Screen, Seen, Time};
use crate::session::Stimulus;
use crate::session::simulation::terminal;

const HEADER: &str = r#"{"format":"visterm-recording","version":1,"model":"v102","settings":{}}"#;
const HELLO: &str = r#"{"t":0.5,"host":"hello"}"#;

fn open(bytes: impl AsRef<[u8]>) -> Result<Source> {
    Source::new(Cursor::new(bytes.as_ref().to_vec()), "file".to_owned())
}

pub fn source(bytes: impl AsRef<[u8]>) -> Source {
    open(bytes).expect("a source")
}

pub fn recording(lines: &[&str]) -> Source {
    source([&[HEADER], lines].concat().join("\n"))
}

fn moments(source: &mut Source) -> Vec<(f64, Stimulus)> {
    let all = std::iter::from_fn(|| source.next().expect("a readable source"));
    all.map(|moment| (moment.time, moment.stimulus)).collect()
}

fn output(mut source: Source) -> Vec<u8> {
    let bytes = |(_, stimulus)| if let Stimulus::Host(bytes) = stimulus { bytes } else { Vec::new() };
    moments(&mut source).into_iter().map(bytes).collect::<Vec<_>>().concat()
}

fn columns(screen: &Screen) -> Vec<Seen> {
    (0..screen.rows()).flat_map(|row| screen.seen(row)).collect()
}

#[test]
fn bare_bytes_come_as_at_9600_baud() {
    let mut source = source([b'x'; 1440]);
    source.grain = 960;
    let xs = |count| Stimulus::Host(vec![b'x'; count]);
    assert_eq!(moments(&mut source), [(1.0, xs(960)), (1.5, xs(480))]);
}

#[test]
fn only_our_own_header_makes_a_recording_with_or_without_a_byte_order_mark() {
    for mark in ["", "\u{feff}"] {
        assert_eq!(output(source(format!("{mark}{HEADER}\r\n{HELLO}\r\n"))), b"hello");
        let other = format!("{mark}{{\"format\":\"other\"}}\n{HELLO}");
        assert_eq!(output(source(&other)), other.as_bytes());
    }
}

#[test]
fn a_header_that_cannot_be_used_is_refused_with_the_reason() {
    let utf16 = format!("\u{feff}{HEADER}\n").encode_utf16().flat_map(u16::to_le_bytes).collect();
    for (file, reason) in [
        (HEADER.replace(":1,", ":2,").into_bytes(), "use a newer visterm"),
        (HEADER.replace("model", "muddle").into_bytes(), "the header of file is damaged"),
        (format!("{}\n{HELLO}", &HEADER[..40]).into_bytes(), "the header of file is damaged"),
        (utf16, "save it as UTF-8"),
    ] {
        let error = open(file).err().expect("a refusal").to_string();
        assert!(error.contains(reason), "{error}");
    }
}

#[test]
fn a_recording_that_was_cut_off_in_its_header_is_empty() {
    let mut source = source(&HEADER[..40]);
    assert_eq!(moments(&mut source), []);
    assert_eq!(source.warning().as_deref(), Some("file: line 1 is cut off or damaged, and was skipped"));
}

#[test]
fn damaged_lines_are_skipped_with_a_warning_and_blank_ones_without() {
    for (lines, warning) in [
        (["", " ", HELLO], None),
        (["", HELLO, &HELLO[..9]], Some("file: line 4 is cut off or damaged, and was skipped")),
        (["junk", HELLO, "{}"], Some("file: 2 damaged lines were skipped, from line 2")),
    ] {
        let mut source = recording(&lines);
        assert_eq!(moments(&mut source), [(0.5, Stimulus::Host(b"hello".into()))]);
        assert_eq!(source.warning().as_deref(), warning);
    }
}

#[test]
fn only_a_line_of_more_than_a_mebibyte_is_skipped_and_all_of_it_is() {
    let longest = " ".repeat((1 << 20) - HELLO.len() - "\n".len()) + HELLO;
    let too_long = "x".repeat(2 << 20) + HELLO;
    let mut source = recording(&[&longest, &too_long, HELLO]);
    assert_eq!(moments(&mut source).len(), 2);
    assert_eq!(source.warning().as_deref(), Some("file: line 3 is cut off or damaged, and was skipped"));
}

#[test]
fn a_change_of_model_holds_unless_the_user_named_one() {
    for (model_is_fixed, expected) in
        [(false, vec![(1.0, Stimulus::Model("wy60".to_owned()))]), (true, vec![])]
    {
        let mut source = recording(&[r#"{"t":1,"model":"wy60"}"#]);
        source.model_is_fixed = model_is_fixed;
        assert_eq!(moments(&mut source), expected);
    }
}

#[test]
fn times_count_from_when_the_recording_began_if_it_says() {
    assert_eq!(source(HEADER).time(2.5), Time(2500));
    assert_eq!(source(HEADER.replace("{}", r#"{},"started":70000"#)).time(2.5), Time(72_500));
}

#[test]
fn art_ends_at_ctrl_z_but_a_stream_of_16_mebibytes_is_no_art() -> Result<()> {
    for (padding, length) in [(100, 3), ((16 << 20) - 4, 16 << 20)] {
        let mut source = Source::new(b"art\x1a".chain(Cursor::new(vec![0; padding])), "file".to_owned())?;
        source.take_for_art()?;
        assert_eq!(output(source).len(), length);
    }
    Ok(())
}

#[test]
fn the_header_has_the_terminals_settings_and_not_those_of_the_interface() -> Result<()> {
    let (file, terminal) = (NamedTempFile::new()?, terminal("tvi924", &["charset=german", "theme=amber"]));
    Recording::create(file.path(), &terminal, Keys::LeftOut, Overwrite::Refused)?.begin()?;
    let header = source(std::fs::read(&file)?).header.expect("a header");
    assert_eq!((&*header.model, &*header.settings["charset"]), ("tvi924", "german"));
    assert!(!header.settings.contains_key("theme"));
    Ok(())
}

#[test]
fn an_earlier_file_is_replaced_only_if_allowed_and_once_the_session_begins() -> Result<()> {
    let file = NamedTempFile::new()?;
    let create = |overwrite| Recording::create(file.path(), &terminal("v102", &[]), Keys::LeftOut, overwrite);
    std::fs::write(&file, "earlier")?;
    std::fs::set_permissions(&file, PermissionsExt::from_mode(0o644))?;
    assert!(create(Overwrite::Refused).is_err());
    let mut recording = create(Overwrite::Allowed)?;
    assert_eq!(std::fs::read(&file)?, b"earlier");
    recording.begin()?;
    assert!(source(std::fs::read(&file)?).header.is_some());
    assert_eq!(file.as_file().metadata()?.permissions().mode() & 0o777, 0o600);
    Ok(())
}

#[test]
fn a_snapshot_brings_back_the_text_its_attributes_and_colours_and_the_cursor() {
    let [mut original, mut copy] = [(); 2].map(|()| terminal("vt220", &["encoding=utf8"]));
    original.feed("a\x1b[1mbc\x1b[m日\r\nd\x1b[31;44mef\x1b[mg\x1b[5;7H".as_bytes(), &mut drop);
    Snapshot::of(original.screen()).paint(copy.screen_mut());
    assert!(columns(copy.screen()) == columns(original.screen()), "{}", copy.screen().all_text());
    assert_eq!(copy.screen().cursor, Pos { row: 4, col: 6 });
}

#[test]
fn a_snapshot_paints_no_control_code_or_protection_and_nothing_off_the_screen() -> Result<()> {
    let json = r#"{"rows":[[["a\u001bb",65]]],"cursor":[99,999],"colours":[[99,0,1,1,null]]}"#;
    let mut terminal = terminal("v102", &[]);
    serde_json::from_str::<Snapshot>(json)?.paint(terminal.screen_mut());
    let screen = terminal.screen();
    assert_eq!((screen.text(0).as_str(), screen.cell(0).attrs), ("ab", Attrs::BOLD));
    assert_eq!(screen.cursor, Pos { row: 23, col: 79 });
    Ok(())
}

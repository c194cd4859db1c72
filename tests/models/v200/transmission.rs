//! What SEND transmits (4.12.2), and the codes that frame it (4.12.3).

use super::*;

/// The same start in every mode, with framing codes that can be read.
const FRAMED: &str = "<fg><block><line><protect><separator>2C<eol1>2F<eom1>2E";

fn message(script: &str) -> String {
    all("", &format!("{FRAMED}{script}"), sends("<send>"))
}

/// The same for a batch, where the Hazeltine mode has rules of its own.
fn batches(script: &str, keys: &str) -> String {
    run("v200", &format!("{FRAMED}<batch>{script}")).keys(keys).sent()
}

#[test]
fn each_mode_starts_with_the_parameters_of_figure_4_2() {
    let line = each("", "<bg>a<fg>b<block>", sends("<send>"));
    assert_eq!(line, ["\tb\r", "\tb\r", "ab\r", "\x1cb\r"]);
    let page = each("", "<bg>a<fg>b<block><page><protect>", sends("<send>"));
    let expected = [("\t", "\r\n"), ("\t", "\r\n"), ("", "\r"), ("\x1c", "\x1f")];
    assert_eq!(page, expected.map(|(separator, end)| format!("{separator}b{}\r", end.repeat(23))));
}

#[test]
fn a_message_ends_with_the_rear_panels_code() {
    let end = |name| all(&format!("end-of-message={name}"), "a<block>", sends("<send>"));
    assert_eq!(["cr", "eot", "etx"].map(end), ["a\r", "a\x04", "a\x03"]);
}

#[test]
fn send_works_only_in_block_mode_and_waits_for_no_turn_around() {
    assert_eq!(all("", "a", sends("<send>")), "");
    assert_eq!(all("duplex=half", "a<block>", sends("<send>")), "a\r");
}

#[test]
fn remote_transmit_needs_host_readback() {
    assert_eq!(all("", "rm<block><transmit>", sent), "");
    assert_eq!(all("host-readback=on", "rm<block><transmit>", sent), "rm\r");
    assert_eq!(all("host-readback=on", "rm<transmit>", sent), "");
}

#[test]
fn a_line_is_sent_whole_but_for_trailing_spaces() {
    assert_eq!(message("a\r\n b c  \r\nd<1,1>"), " b c.");
    assert_eq!(message("<page><line><block-off><block>a"), "a.");
}

#[test]
fn after_a_line_the_cursor_goes_to_the_next() {
    let after = |script| each("scroll-mode=scroll", &format!("{FRAMED}a{script}"), shows("<send>"));
    assert_eq!(after("<22,5>"), ["a @23,0", "a @23,0", "a @23,5", "a @23,0"]);
    assert_eq!(after("<23,5>"), ["a @0,0"; 4]);
    assert_eq!(after("<23,5><protect-off>"), [" @23,0"; 4]);
}

#[test]
fn a_page_has_an_end_of_line_between_its_lines_and_leaves_the_cursor() {
    assert_eq!(message("<page>a  \r\nb<23,0>c<1,0>"), format!("a/b{}c.", "/".repeat(22)));
    assert_eq!(all("", "<block><page><3,4>", shows("<send>")), " @3,4");
}

#[test]
fn the_framing_codes_are_set_in_hex_and_deleted_by_00() {
    assert_eq!(message("<start>02<eom2>1B<bg>a<fg>b"), "\x02,b.\x1b");
    assert_eq!(message("<start>02<start>00<separator>00<eom1>00<bg>a<fg>b"), "b");
    assert_eq!(message("<page><eol2>2B"), "/+".repeat(23) + ".");
    assert_eq!(message("<eom1>4G<eom1>G4a"), "a.");
}

#[test]
fn setting_a_first_code_deletes_the_second() {
    assert_eq!(message("<page><eol2>2B<eom2>2B<eol1>3A<eom1>21"), ":".repeat(23) + "!");
}

#[test]
fn each_protected_field_is_one_separator() {
    assert_eq!(message("<bg>Name<fg>Al <bg>Age<fg>42"), ",Al ,42.");
    assert_eq!(message("a <bg>  <fg>"), "a ,.");
    assert_eq!(message("<bg><graphics>ab<graphics-off><fg>c"), ",c.");
    assert_eq!(message("<page><eol1>00<bg>a\r\nb<fg>c"), ",,c.");
    assert_eq!(message(&format!("<page><eol1>00<bg>{}<fg>c", "x".repeat(90))), ",c.");
}

#[test]
fn with_protect_off_the_background_is_bracketed_but_not_on_the_hazeltine() {
    let sent = each("", &format!("{FRAMED}<protect-off><bg>ab<fg>cd<bg>e  "), sends("<send>"));
    let bracketed = "\x1b4ab\x1b3cd\x1b4e\x1b3.";
    assert_eq!(sent, [bracketed, bracketed, "abcde.", bracketed]);
}

#[test]
fn graphics_are_bracketed_with_protect_on_or_off() {
    for (mode, protect) in MODES.into_iter().flat_map(|mode| [(mode, ""), (mode, "<protect-off>")]) {
        let line = "2<graphics>gg<graphics-off>1<graphics>f<graphics-off>";
        assert_eq!(
            run(mode, &format!("{FRAMED}{protect}{line}")).keys("<send>").sent(),
            codes(mode, line) + "."
        );
    }
}

#[test]
fn a_batch_runs_from_home_to_the_cursor() {
    assert_eq!(batches("<start>02a  \r\nbcd<left>", "<send>"), "\x02a/bc.");
    assert_eq!(batches("a\r\nb\r\n", "<send>"), "a/b/.");
}

#[test]
fn a_batch_leaves_a_transmit_symbol_and_the_next_starts_on_the_line_after_it() {
    assert_eq!(all("", &format!("{FRAMED}<batch>"), shows("one<send>")), "one█ @1,0");
    assert_eq!(batches("", "one<send>two<send>three<send>"), "one.two.three.");
    assert_eq!(
        run("v200", &format!("{FRAMED}<batch>")).keys("a<send>").feed("\x1bA\x1bo").keys("<send>").sent(),
        "a.a."
    );
}

#[test]
fn a_batch_starts_from_home_again_once_the_symbol_is_gone() {
    assert_eq!(batches("", "a<send><up><right>b<down><send>"), "a.ab/.");
}

#[test]
fn a_batch_that_ends_on_a_protected_cell_spares_it_and_is_not_sent_again() {
    let form = "abc<bg>X<fg><0,3>";
    assert_eq!(all("", &format!("{FRAMED}<batch>{form}"), shows("<send>")), "abcX @1,0");
    assert_eq!(all("", &format!("{FRAMED}<batch><protect-off>{form}"), shows("<send>")), "abc█ @1,0");
    assert_eq!(batches(form, "<send>d<send>"), "abc.d.");
    assert_eq!(batches(form, "<send>\x1bY #<send>"), "abc.abc.");
    assert_eq!(batches(form, "<send>\x1bY \"<send>"), "abc.ab.");
}

#[test]
fn a_hazeltine_batch_stores_each_return_and_is_compressed_only_there() {
    let typed = run("hz1500", "<block><fg>").keys("a <return><line-feed>b ");
    assert_eq!((typed.text(), typed.attrs(0, 2)), ("a █|b".into(), "dim".into()));
    assert_eq!(typed.keys("<send>").sent(), "a \rb \r");
    assert_eq!(run("hz1500", "<block>a\nb").keys("<send>").sent(), format!("{:81}b\r", "a"));
}

#[test]
fn a_return_is_stored_nowhere_else() {
    assert_eq!(each("", "<block><batch>a\r", text), ["a", "a", "a█", "a"]);
    let after = |script| screen(run("hz1500", script));
    assert_eq!(["a\r", "<block><line>a\r", "<block><page>a\r", "<block>a~\r"].map(after), ["a @0,0"; 4]);
    assert_eq!(run("hz1500", "<block>a\r<line>").keys("<send>").sent(), "a\r");
}

#[test]
fn a_hazeltine_batch_has_no_start_code_and_no_separators() {
    assert_eq!(run("hz1500", &format!("{FRAMED}<start>02<batch><bg>a<fg>b")).keys("<send>").sent(), "b.");
    let set_in_batch = format!("{FRAMED}<batch><separator>3B<eom1>21<line><bg>a<fg>b");
    assert_eq!(each("", &set_in_batch, sends("<send>")), [";b!", ";b!", ",b!", ";b!"]);
}

#[test]
fn a_batch_after_a_clear_starts_at_home() {
    let first = on("v200", "\x1bm\x1b8abc\x1b4X\x1b3\x1bY #").keys("<send>");
    assert!(first.feed("\x1bvnew\x1b4L\x1b3\r\nb").keys("<send>").sent().contains("new"));
}

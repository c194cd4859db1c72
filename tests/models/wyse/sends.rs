//! Sends, reports and printing (Tables 12-1 and 12-13 to 12-16).

use super::*;

const FORM: &str = "\x1b*a\x1b)P\x1b(b\r\nc\x1b&";

fn printed(bench: Bench) -> String {
    bench.printed()
}

#[test]
fn a_line_or_page_is_sent_up_to_the_cursor() {
    let cases = [
        ("\x1b6", "c\r"),
        ("\x1b7", "a\x1b)P\x1b(b\x1fc\r"),
        ("\x1b5", "a\x1cb\x1fc\r"),
        ("\x1b= \"\x1b4", "a\x1cb\r"),
        ("\x1b'\x1b5", "aPb\x1fc\r"),
    ];
    sends("wy60,wy50,tvi950,tvi925,tvi910", FORM, &cases);
    sends("wy60 block-end=crlf-etx", FORM, &[("\x1b5", "a\x1cb\r\nc\x03")]);
    sends("viewpoint block-end=crlf-etx", "\x1b*\x1bY  a\r\nb", &[("\x1b7", "a\r\nb\x03")]);
    sends(WYSES, FORM, &[("\x1e\x1bM", "a")]);
}

#[test]
fn a_block_is_what_lies_between_its_marks() {
    sends(
        WYSES,
        "\x1b*x\x1b8a\x1b)P\x1b(b\x1b9y\x1b&",
        &[("\x1bs", "a\x1b)P\x1b(b\r"), ("\x1bS", "a\x1cb\r")],
    );
}

#[test]
fn a_space_stands_for_a_change_of_attribute() {
    sends("wy60,wy50,tvi950", "\x1b*", &[("a\x1bG4b\x1bG0c\x1b6", "a b c\r")]);
    sends("wy60", "\x1b`6", &[("\x1b*a\x1b)P\x1b(b\x1b&\x1b6", "a\x1b) P\x1b( b\r")]);
}

#[test]
fn a_locked_line_sends_only_its_end() {
    sends(WYSES, "\x1b*a\r\x1b`Hb", &[("\x1b7", "\x1fb\r")]);
}

#[test]
fn sends_and_prints_can_start_at_the_top_of_the_screen() {
    sends(WYSES, "\x1bwH\x1b*a\r\nb\x1bwE", &[("\x1bd&\x1b7", "b\r"), ("\x1bd&\x1bd`\x1b7", "a\x1fb\r")]);
    check(WYSES, "\x1bwH\x1b*a\r\nb\x1bwE", printed, &[("\x1bd&\x1bp", "b"), ("\x1bp", "ab")]);
}

#[test]
fn a_televideos_delimiters_can_be_changed() {
    sends(
        TELEVIDEOS,
        FORM,
        &[("\x1bx0F\0\x1bx1LM\x1bx4E\0\x1b5", "aFbLMcE"), ("\x1bx2<\0\x1bx3>\0\x1b7", "a<P>b\x1fc\r")],
    );
}

#[test]
fn nothing_that_the_host_wrote_comes_back_without_host_readback() {
    for bytes in [
        "\x1b4",
        "\x1b5",
        "\x1b6",
        "\x1b7",
        "\x1bs",
        "\x1bS",
        "\r\x1bM",
        "\x1bz@x\x7f\x1bZ~@",
        "\x1bc;x\x19\x1bc<",
        "\x1bc;x\x19\x05",
    ] {
        assert_eq!(on("wy60", "a").feed(bytes).sent(), "", "{bytes:?}");
    }
    assert_eq!(on("tvi950", "\x1bfx\r\x1bZ0\x1b 2\x1bpx\x1bP").sent(), "");
}

#[test]
fn each_model_reports_its_identity_and_its_cursor() {
    for (model, ask, reply) in [
        ("wy60", "\x1b ", "60\r"),
        ("wy50", "\x1b ", "50\r"),
        ("tvi950", "\x1bM", "1.0,0\r"),
        ("tvi925", "\x1bM", "TVS 925 REV.I\r"),
        ("tvi910", "\x1bM", "TVS 910 REV.I\r"),
    ] {
        assert_eq!(on(model, ask).sent(), reply);
    }
    sends(ALL, "\x1b=2)", &[("\x1b?", "2)\r"), ("\x1b/", "02)\r")]);
    sends(WYSES, "\x1b=2)", &[("\x1bb", "019R010C"), ("\x1bw`", "02)\r")]);
}

#[test]
fn the_answerback_the_time_and_the_user_line_are_reported() {
    sends(
        WYSES,
        "\x1bc;hi\x19",
        &[("\x1bc<", "hi"), ("\x05", "hi"), ("\x1be \x05", ""), ("\x1be \x1be!\x05", "hi")],
    );
    sends(
        TELEVIDEOS,
        "",
        &[("\x1b 1p0130\x1b 2", "p0130\r"), ("\x1bfhi\r\x1bZ0", &format!("{:80}\r", "hi"))],
    );
}

#[test]
fn copy_print_shows_and_prints_and_transparent_print_only_prints() {
    let both = |bench: Bench| format!("{} {}", bench.text(), bench.printed());
    check(ALL, "", both, &[("\x12a\x14b", "ab a")]);
    check(WYSES, "", both, &[("\x1bd#a\x14b", "b a"), ("\x1b~ \x18a\x14b", "b a"), ("\x10ab", "b a")]);
    check(WYSES, "\x1bd%a\x1bd$b", |bench| bench.printed().replace("\x1bd$", ""), &[("", "a")]);
    check("wy60", "", both, &[("\x18a", "a ")]);
    check("wy50", "", both, &[("\x18a\x14b", "b a")]);
    check(
        TELEVIDEOS,
        "",
        both,
        &[
            ("\x1b@a\x1bAb", "ab a"),
            ("\x1b@a\x14b", "ab a"),
            ("\x12a\x1bAb", "ab a"),
            ("\x1b`a\x1bab", "b a"),
        ],
    );
    check("viewpoint", "", both, &[("\x1b3a\x1b4b", "b a")]);
}

#[test]
fn a_page_is_printed_formatted_or_not() {
    let page = "\x1b*a\x1b)P\x1b(";
    check(
        WYSES,
        page,
        printed,
        &[("\x1bP", "aP \r\n\0"), ("\x1b@", "a  \r\n\0"), ("\x1bp", "aP"), ("\x1bL", "aP")],
    );
    check("tvi950", page, printed, &[("\x1bP", "aP \r\n\0"), ("\x1bL", "aP")]);
    check("tvi925,tvi910", page, printed, &[("\x1b 1p0130\x1bL", "TIME PM 01:30\0\x06\0aP \r\n\0")]);
    check("viewpoint", page, printed, &[("\x1b~ \x1bp", "aP")]);
}

#[test]
fn a_print_is_acknowledged_in_ack_mode_and_turns_a_televideos_page() {
    sends(WYSES, "", &[("\x1bP\x1b/", "\x060  \r"), ("\x1be6\x1bP", "")]);
    sends("tvi925", "", &[("\x1bP\x1b/", "\x061  \r"), ("\x1be6\x1bP\x1b/", "1  \r"), ("\x1bpx\x1bP", "x")]);
}

#[test]
fn the_port_commands_take_four_codes() {
    shows(WYSES, "", &[("\x1bc0D041a\x1bc1@001b", "ab")]);
    check(
        "tvi950",
        "",
        |bench| bench.feed("\x1bZ1").sent().contains(" 1200 "),
        &[("", false), ("\x1b{8000", true), ("\x1b}8000", false)],
    );
    check(
        "wy60",
        "",
        |bench| bench.feed("\x1b~(\x1bZ1").sent().contains(" 1200 "),
        &[("\x1bc07041", true), ("\x1bc17001", false)],
    );
}

#[test]
fn a_send_leaves_the_cursor_on_the_last_character_unless_protect_mode_holds_it() {
    lands(
        WYSES,
        "\x1b*\x1b8ab\x1b9cd",
        &[("\x1b6", (0, 6)), ("\x1b7", (0, 6)), ("\x1bs", (0, 3)), ("\x1b&\x1bs", (0, 6))],
    );
}

#[test]
fn without_an_answerback_nothing_answers() {
    sends(ALL, "", &[("\x05", "")]);
    sends("wy60 answerback=hi", "", &[("\x05", "hi")]);
}

#[test]
fn every_televideo_takes_the_printer_port_command() {
    shows(TELEVIDEOS, "", &[("\x1b}8000a", "a")]);
}

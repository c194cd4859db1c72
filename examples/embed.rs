//! Embeds a Visual 200: a host draws a form, an operator fills it in, and the host gets the fields.
//!
//!     cargo run --example embed

fn main() -> Result<(), visterm::Error> {
    let mut terminal = visterm::Emulator::open("v200", &[("end-of-message", "etx")])?;

    // A protected page with one field of ten characters, then block mode, with the cursor in the field.
    terminal.feed(b"\x1bu\x1b4Name: \x1b3          \x1bm\x1bY &");
    terminal.type_text("Jones");
    terminal.key("send")?;

    println!("screen: {}", terminal.frame().lines[0]);
    println!("sent:   {}", terminal.take_sent().escape_ascii());
    Ok(())
}

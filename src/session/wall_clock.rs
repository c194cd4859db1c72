//! The time of day, and how it is written before a line.

use jiff::tz::TimeZone;
use jiff::{Timestamp, ZonedDateTime};

use crate::emulator::Terminal;
use crate::screen::Time;
use crate::settings::Interface;

/// Ten years. A time before that counts from the start of a recording which does not say when it was made.
const EARLIEST_DATE: Time = Time(10 * 365 * 24 * 3600 * 1000);

pub fn now() -> Time {
    Time(Timestamp::now().as_millisecond())
}

fn local(time: Time) -> ZonedDateTime {
    let zone = if time.0 < EARLIEST_DATE.0 { TimeZone::UTC } else { TimeZone::system() };
    Timestamp::from_millisecond(time.0).unwrap_or_default().to_zoned_datetime(zone)
}

pub fn time_of_day(time: Time) -> String {
    local(time).strftime("%H:%M:%S").to_string()
}

fn in_full(time: Time) -> String {
    local(time)
        .strftime(if time.0 < EARLIEST_DATE.0 { "%H:%M:%S%.3f" } else { "%Y-%m-%d %H:%M:%S%.3f" })
        .to_string()
}

/// Has the screen put times before its lines, or not, as the setting says.
pub fn take_up_timestamps(terminal: &mut Terminal) {
    let is_on = Interface::new(terminal.settings()).timestamps.is_on();
    terminal.screen_mut().times.spelling = is_on.then_some(in_full);
}

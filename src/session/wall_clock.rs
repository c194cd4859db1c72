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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_time_from_the_start_of_a_recording_has_no_date_or_zone() {
        let time = Time(3_723_004);
        assert_eq!([time_of_day(time), in_full(time)], ["01:02:03", "01:02:03.004"]);
    }

    #[test]
    fn a_time_of_the_calendar_has_its_date() {
        // 08:00:00.250 on 15 January 2027 in UTC. The zone may move all but the seconds and the month.
        let written = in_full(Time(1_800_000_000_250));
        assert!(written.starts_with("2027-01-1") && written.ends_with(":00.250"), "{written}");
    }

    #[test]
    fn the_present_is_a_time_of_the_calendar() {
        assert!(now().0 > EARLIEST_DATE.0);
    }
}

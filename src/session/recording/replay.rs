//! `replay`: a recording at its own pace, or faster, slower or a step at a time.

use std::time::{Duration, Instant};

use anyhow::Result;

use super::{Moment, Source};
use crate::keyboard::{Code, Press};
use crate::link::Ending;
use crate::screen::Time;
use crate::session::Stimulus;
use crate::session::recording::{Playback, Played};

const SPEEDS: (f64, f64) = (1.0 / 64.0, 1e6);
/// Bare bytes play in pieces this long.
const GRAIN: usize = 16;
/// A time in a recording may be anything, so no single wait is longer than this.
const LONGEST_WAIT: f64 = 3600.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Motion {
    Playing,
    Paused,
    /// Paused, with this many steps asked for.
    Stepping(usize),
    Stopped,
}

pub struct Replay {
    source: Source,
    next: Option<Moment>,
    /// The recording's time at `since`.
    time: f64,
    since: Instant,
    /// That of what was last played.
    played: f64,
    speed: f64,
    motion: Motion,
}

impl Replay {
    pub fn new(mut source: Source, speed: f64, paused: bool) -> Result<Self> {
        source.grain = GRAIN;
        let motion = if paused { Motion::Paused } else { Motion::Playing };
        Ok(Self {
            next: source.next()?,
            source,
            time: 0.0,
            since: Instant::now(),
            played: 0.0,
            speed,
            motion,
        })
    }

    fn now(&self) -> f64 {
        self.time
            + if self.motion == Motion::Playing {
                self.since.elapsed().as_secs_f64() * self.speed
            } else {
                0.0
            }
    }
}

impl Playback for Replay {
    fn wake_at(&self) -> Option<Instant> {
        let wait = self.next.as_ref().map_or(0.0, |next| (next.time - self.now()) / self.speed);
        match self.motion {
            Motion::Paused => None,
            Motion::Playing => Some(Instant::now() + Duration::from_secs_f64(wait.clamp(0.0, LONGEST_WAIT))),
            Motion::Stepping(_) | Motion::Stopped => Some(Instant::now()),
        }
    }

    fn play(&mut self) -> Result<Played> {
        let now = self.now();
        let moment = match (self.motion, &mut self.next) {
            (Motion::Paused, _) => return Ok(Played::Nothing),
            (Motion::Stopped, _) | (Motion::Playing, None) => {
                return Ok(Played::Ended(Ending { status: 0, message: self.source.warning() }));
            }
            (Motion::Playing, Some(next)) if next.time > now => return Ok(Played::Nothing),
            (_, next) => next,
        };
        self.played = moment.as_ref().map_or(now, |moment| moment.time);
        if let Motion::Stepping(steps) = self.motion {
            self.motion = if steps > 1 { Motion::Stepping(steps - 1) } else { Motion::Paused };
            self.time = self.played;
            // A step ends where the next command is likely to start.
            if let Some(Moment { stimulus: Stimulus::Host(bytes), .. }) = moment
                && let Some(end) = bytes.iter().skip(1).position(|&byte| byte < b' ' || byte == b'~')
            {
                return Ok(Played::Stimulus(Stimulus::Host(bytes.drain(..=end).collect())));
            }
        }
        Ok(std::mem::replace(moment, self.source.next()?)
            .map_or(Played::Nothing, |moment| Played::Stimulus(moment.stimulus)))
    }

    fn time(&self) -> Time {
        self.source.time(self.played)
    }

    fn control(&mut self, press: Press) {
        (self.time, self.since) = (self.now(), Instant::now());
        match (press.code, self.motion) {
            (Code::Char('q' | '\x03'), _) => self.motion = Motion::Stopped,
            (Code::Char(' '), Motion::Playing) => self.motion = Motion::Paused,
            (Code::Char(' '), _) => self.motion = Motion::Playing,
            (Code::Char('.') | Code::Right, Motion::Stepping(steps)) => {
                self.motion = Motion::Stepping(steps + 1)
            }
            (Code::Char('.') | Code::Right, _) => self.motion = Motion::Stepping(1),
            (Code::Char('+' | '=') | Code::Up, _) => self.speed = (self.speed * 2.0).min(SPEEDS.1),
            (Code::Char('-') | Code::Down, _) => self.speed = (self.speed / 2.0).max(SPEEDS.0),
            _ => {}
        }
    }

    fn status(&self) -> String {
        match (self.motion, &self.next) {
            (Motion::Playing, _) => format!("x{}: space pauses, . steps, + - speed, q quits", self.speed),
            (_, None) => "At the end: q quits".to_owned(),
            _ => format!("Paused at {:.1}s: space plays, . steps, q quits", self.time),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::session::recording::tests::{recording, source};

    /// Says `a` after 8 minutes and `b` after 40. The time that a test takes is lost in such waits.
    fn slow(speed: f64, paused: bool) -> Replay {
        let source = recording(&[r#"{"t":480,"host":"a"}"#, r#"{"t":2400,"host":"b"}"#]);
        Replay::new(source, speed, paused).expect("a replay")
    }

    impl Replay {
        fn after(&mut self, minutes: u64) -> &mut Self {
            self.since -= Duration::from_secs(60 * minutes);
            self
        }

        fn press(&mut self, keys: &str) -> &mut Self {
            keys.chars().for_each(|key| self.control(key.into()));
            self
        }

        fn minutes_to_wait(&self) -> Option<u64> {
            self.wake_at().map(|at| (at.saturating_duration_since(Instant::now()).as_secs() + 30) / 60)
        }

        /// All that is due, a piece at a time.
        fn due(&mut self) -> Vec<String> {
            let mut pieces = Vec::new();
            loop {
                match self.play().expect("a readable source") {
                    Played::Stimulus(Stimulus::Host(bytes)) => {
                        pieces.push(String::from_utf8_lossy(&bytes).into())
                    }
                    Played::Ended(ending) => {
                        return [pieces, vec![format!("exit {}", ending.status)]].concat();
                    }
                    _ => return pieces,
                }
            }
        }
    }

    #[test]
    fn each_moment_plays_when_its_time_has_come_at_the_speed_given() {
        let mut replay = slow(4.0, false);
        assert_eq!((replay.after(1).due().len(), replay.minutes_to_wait()), (0, Some(1)));
        assert_eq!(replay.after(2).due(), ["a"]);
        assert_eq!((replay.time(), replay.minutes_to_wait()), (Time(480_000), Some(7)));
        assert_eq!(replay.after(7).due(), ["b", "exit 0"]);
    }

    #[test]
    fn plus_and_minus_double_and_halve_the_speed_and_no_wait_is_over_an_hour() {
        for (keys, speed, minutes) in [("+", "x8:", 1), ("-", "x2:", 4), ("----------", "x0.015625:", 60)] {
            let mut replay = slow(4.0, false);
            assert_eq!(replay.press(keys).minutes_to_wait(), Some(minutes));
            assert!(replay.status().starts_with(speed), "{}", replay.status());
        }
    }

    #[test]
    fn no_time_passes_in_a_pause() {
        let mut replay = slow(1.0, false);
        replay.after(3).press(" ").after(60);
        assert_eq!((replay.due().len(), replay.minutes_to_wait()), (0, None));
        assert_eq!(replay.press(" ").minutes_to_wait(), Some(5));
    }

    #[test]
    fn a_step_skips_the_wait_and_the_replay_stays_open_at_its_end() {
        let mut replay = slow(1.0, true);
        assert_eq!(replay.press(".").minutes_to_wait(), Some(0));
        assert_eq!(replay.due(), ["a"]);
        assert_eq!(replay.status(), "Paused at 480.0s: space plays, . steps, q quits");
        assert_eq!(replay.press("..").due(), ["b"]);
        assert_eq!(replay.status(), "At the end: q quits");
        assert_eq!(replay.press("q").due(), ["exit 0"]);
    }

    #[test]
    fn a_step_is_about_one_command() {
        // A Hazeltine's commands start with a tilde.
        let mut replay = Replay::new(source(b"a b\x1b[H~x\r\n"), 1.0, true).expect("a replay");
        assert_eq!(replay.press("...").due(), ["a b", "\x1b[H", "~x"]);
    }
}

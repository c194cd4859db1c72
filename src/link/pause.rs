//! The growing wait before a lost host is tried again.

use std::time::{Duration, Instant};

const SHORTEST: Duration = Duration::from_millis(250);
const LONGEST: Duration = Duration::from_secs(8);

pub struct Pause(Duration);

impl Default for Pause {
    fn default() -> Self {
        Self(SHORTEST)
    }
}

impl Pause {
    /// When to try again, after a host that was there `since` then. One that goes at once gets ever longer pauses.
    pub fn end(&mut self, since: Option<Instant>) -> Instant {
        let wait = if since.is_some_and(|since| since.elapsed() > LONGEST) { SHORTEST } else { self.0 };
        self.0 = LONGEST.min(wait * 2);
        Instant::now() + wait
    }
}

#[test]
fn the_pause_doubles_up_to_its_limit_until_a_host_has_lasted() {
    let mut pause = Pause::default();
    let mut next_after = |since| {
        pause.end(since);
        pause.0.as_millis()
    };
    assert_eq!([None; 6].map(&mut next_after), [500, 1000, 2000, 4000, 8000, 8000]);
    assert_eq!(next_after(Some(Instant::now())), 8000);
    assert_eq!(next_after(Instant::now().checked_sub(2 * LONGEST)), 500);
}

#[test]
fn the_first_pause_is_a_quarter_of_a_second() {
    super::testing::is_due_in(Duration::from_millis(250), || Some(Pause::default().end(None)));
}

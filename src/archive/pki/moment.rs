//! A time, to the second, in UTC.

use std::fmt;
use std::str::FromStr;
use std::time::{Duration, SystemTime};

use der::DateTime;
use serde::{Serialize, Serializer};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Moment(pub(super) DateTime);

impl Moment {
    /// A clock that is out of range is taken to be at the end of time, when no certificate is valid.
    pub fn now() -> Self {
        Self(DateTime::from_system_time(SystemTime::now()).unwrap_or(DateTime::INFINITY))
    }

    pub fn from_unix(time: Duration) -> Option<Self> {
        DateTime::from_unix_duration(time).ok().map(Self)
    }

    pub fn unix(self) -> Duration {
        self.0.unix_duration()
    }

    /// Reads a time such as `20260314093000`, and passes over any text after the seconds.
    pub fn from_digits(text: &str) -> Option<Self> {
        let part = |at: usize| text.get(at..at + 2)?.parse().ok();
        DateTime::new(text.get(..4)?.parse().ok()?, part(4)?, part(6)?, part(8)?, part(10)?, part(12)?).ok().map(Self)
    }

    /// The time as `20260314093000`.
    pub fn digits(self) -> String {
        let time = self.0;
        let day = format!("{:04}{:02}{:02}", time.year(), time.month(), time.day());
        format!("{day}{:02}{:02}{:02}", time.hour(), time.minutes(), time.seconds())
    }

    /// The time as `2026-03-14 09:30:00 UTC`.
    pub fn words(self) -> String {
        let time = self.0;
        let day = format!("{:04}-{:02}-{:02}", time.year(), time.month(), time.day());
        format!("{day} {:02}:{:02}:{:02} UTC", time.hour(), time.minutes(), time.seconds())
    }
}

impl fmt::Display for Moment {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl Serialize for Moment {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

impl FromStr for Moment {
    type Err = &'static str;

    /// A day stands for its last second.
    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let parsed = text.parse().or_else(|_| format!("{text}T23:59:59Z").parse());
        parsed.map(Self).map_err(|_| "write a day as 2026-03-14, or a time as 2026-03-14T09:30:00Z")
    }
}

//! The numbers of a control sequence.

use crate::ascii::strip;
use crate::emulator::Sgr;

/// Parameters past this many are dropped. The longest command, a function key's, has 27.
const MOST: usize = 32;
/// Larger numbers count as this.
const LARGEST: u32 = u16::MAX as u32;

#[derive(Clone, Debug)]
pub struct Parameters {
    /// One more than is kept, for the overflow to go to.
    values: [u32; MOST + 1],
    /// The one that is being read.
    last: usize,
    /// A bit for each parameter that has a question mark.
    private: u64,
    /// A bit for each that has a colon after it, and so is only a part of one.
    parts: u64,
}

impl Default for Parameters {
    fn default() -> Self {
        Self::NONE
    }
}

impl Parameters {
    pub const NONE: Self = Self { values: [0; MOST + 1], last: 0, private: 0, parts: 0 };

    /// Parameter `n`, which is 0 if it was left out.
    #[inline]
    pub fn get(&self, n: usize) -> usize {
        if n <= self.last { self.values[n] as usize } else { 0 }
    }

    /// Parameter `n` as a count or a position, for which 0 means 1.
    #[inline]
    pub fn count(&self, n: usize) -> usize {
        self.get(n).max(1)
    }

    #[inline]
    pub fn all(&self) -> impl Iterator<Item = usize> {
        self.values[..MOST.min(self.last + 1)].iter().map(|&value| value as usize)
    }

    #[inline]
    pub fn has_parts(&self) -> bool {
        self.parts != 0
    }

    /// Rewrites the parameters that have parts, which only those of SGR may have.
    #[cold]
    pub fn join_parts(&mut self) {
        let all: Vec<_> = self.all().enumerate().collect();
        let groups = all.split_inclusive(|&(n, _)| self.parts >> n & 1 == 0);
        let plain: Vec<_> = groups
            .flat_map(|group| Sgr::without_colons(&group.iter().map(|part| part.1).collect::<Vec<_>>()))
            .collect();
        self.values.iter_mut().zip(&plain).for_each(|(value, &new)| *value = new as u32);
        (self.last, self.parts) = (plain.len().saturating_sub(1), 0);
    }

    pub fn is_empty(&self) -> bool {
        (self.last, self.values[0], self.private) == (0, 0, 0)
    }

    pub fn is_private(&self, n: usize) -> bool {
        self.private >> n & 1 == 1
    }

    #[inline]
    pub fn any_private(&self) -> bool {
        self.private != 0
    }

    #[inline]
    pub fn begin(&mut self) {
        (self.values[0], self.last, self.private, self.parts) = (0, 0, 0, 0);
    }

    /// Takes the codes at the start of `bytes` that are part of a parameter, and gives the rest.
    #[inline(always)]
    pub fn read<'a>(&mut self, mut bytes: &'a [u8]) -> &'a [u8] {
        let mut value = self.values[self.last];
        while let [byte, rest @ ..] = bytes {
            match strip(*byte) {
                digit @ b'0'..=b'9' => value = LARGEST.min(value * 10 + u32::from(digit - b'0')),
                separator @ (b':' | b';') => {
                    self.parts |= u64::from(separator == b':') << self.last;
                    self.values[self.last] = std::mem::take(&mut value);
                    self.last = MOST.min(self.last + 1);
                }
                b'?' => self.private |= 1 << self.last,
                _ => break,
            }
            bytes = rest;
        }
        self.values[self.last] = value;
        bytes
    }
}

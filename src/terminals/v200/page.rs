//! The page: its size, and the background that forms are made of.

use crate::screen::{Attrs, Stretch};

pub const ROWS: usize = 24;
pub const COLS: usize = 80;
pub const PAGE: Stretch = 0..ROWS * COLS;

/// Background data is half intensity, and is what protect mode protects (4.12.2.1).
pub const BACKGROUND: Attrs = Attrs::DIM.union(Attrs::PROTECTED);

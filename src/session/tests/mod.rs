//! A session as its user and its host see it. What takes time is tested on the simulated line, and the rest on a [`Desk`].

mod captures;
mod connection;
mod desk;
mod dissection;
mod keys;
mod pace;
mod service;

use self::desk::{Call, Desk};
use super::simulation::terminal;

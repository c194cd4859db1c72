//! To come.
use super::*;
pub fn sender(_: Vec<Outgoing>) -> Result<Box<dyn Transfer>> {
    anyhow::bail!("not built")
}
pub fn receiver(_: Inbox) -> Result<Box<dyn Transfer>> {
    anyhow::bail!("not built")
}

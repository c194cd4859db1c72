//! To come.
use super::*;
pub fn sender(_: Protocol, _: Vec<Outgoing>) -> Result<Box<dyn Transfer>> {
    anyhow::bail!("not built")
}
pub fn receiver(_: Protocol, _: Inbox) -> Result<Box<dyn Transfer>> {
    anyhow::bail!("not built")
}

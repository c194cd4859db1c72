//! The few codes of a model that the demo's host needs.

/// The codes that start something, and those that end it.
pub type Bracket<'a> = (&'a str, &'a str);

#[derive(Clone, Copy)]
pub struct Phrasebook<'a> {
    /// Leaves a blank screen in character mode, whatever came before.
    pub clear: &'a str,
    /// Goes to a row and a column, from 0.
    pub address: &'a (dyn Fn(u8, u8) -> String + Sync),
    pub attributes: &'a (dyn Attributes + Sync),
    /// The attribute that hides text.
    pub hidden: Option<(&'a str, Bracket<'a>)>,
    /// Labels a function key, from 0. An empty text takes the label away.
    pub key_label: Option<fn(u8, &str) -> String>,
    pub drawing: Bracket<'a>,
    /// The codes that draw `┌┐└┘─│`.
    pub lines: [char; 6],
    /// Comes before the spaces of a field for text, and of one for digits.
    pub fields: [&'a str; 2],
    /// Comes after a field's spaces, and before any label.
    pub label: &'a str,
    /// Without block mode, the host must edit the form itself.
    pub block: Option<BlockPhrases>,
}

/// A terminal's attributes, by name. Ours are arrays, and one from an entry owns its codes.
pub trait Attributes {
    fn list(&self) -> Vec<(&str, Bracket<'_>)>;
}

impl<const N: usize> Attributes for [(&str, Bracket<'_>); N] {
    fn list(&self) -> Vec<(&str, Bracket<'_>)> {
        self.to_vec()
    }
}

#[derive(Clone, Copy)]
pub struct BlockPhrases {
    /// Protects the whole page.
    pub protect_page: fn() -> String,
    /// Hands the form to the operator, with the cursor in its first field.
    pub start: &'static str,
}

/// The row and the column, each counted from a space, after `lead`.
pub fn offset_address(lead: &str, row: u8, col: u8) -> String {
    format!("{lead}{}{}", char::from(b' ' + row), char::from(b' ' + col))
}

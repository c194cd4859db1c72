//! The order form. A terminal with block mode edits it, and for the others the host does.

use super::page::Page;
use crate::ascii::{BEL, BS, CR, DEL, ESC, HT, LF, SOH};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Content {
    Text,
    Digits,
}

const FIELDS: [(&str, usize, Content); 3] =
    [("Customer", 30, Content::Text), ("Article", 30, Content::Text), ("Quantity", 5, Content::Digits)];
/// From the start of a label to its field.
const INDENT: usize = 12;

struct Field {
    row: usize,
    width: usize,
    content: Content,
    /// What the host has of it.
    text: String,
}

impl Field {
    fn takes(&self, code: u8) -> bool {
        let fits = if self.content == Content::Digits { b'0'..=b'9' } else { b' '..=b'~' };
        fits.contains(&code) && self.text.len() < self.width
    }

    fn draw(&self, page: &mut Page) {
        let says = page.model.phrasebook();
        let codes =
            format!("{}{:3$}{}", says.fields[self.content as usize], self.text, says.label, self.width);
        page.at(self.row, page.left + INDENT, &codes);
    }
}

pub struct Form {
    fields: Vec<Field>,
    current: usize,
}

impl Form {
    pub fn draw(page: &mut Page) -> Self {
        let (model, mut fields) = (page.model.clone(), Vec::new());
        let (says, block) = (model.phrasebook(), model.phrasebook().block);
        page.clear().at(0, 0, says.label);
        page.at(0, 0, &block.map(|block| (block.protect_page)()).unwrap_or_default());
        page.framed("SALES ORDER", |page| {
            for (label, width, content) in FIELDS {
                let width = width.min(page.width.saturating_sub(INDENT + 2));
                fields.push(Field { row: page.row, width, content, text: String::new() });
                page.line(&format!("{label:0$}[ {1:width$} ]", INDENT - 2, "")).gap();
            }
        });
        let name = model.about().split([',', '(']).next().unwrap_or_default().trim();
        page.say(&match block {
            Some(_) => format!(
                "This is block mode: the {name} itself guards the form, and the host sees nothing until it is sent."
            ),
            None => "Here the host edits the form, and echoes each key.".to_owned(),
        });
        if let Some(prefix) = page.prefix.clone().filter(|_| block.is_some()) {
            page.gap().say(&format!("Its SEND key is {prefix} and then s."));
        }
        page.keys("Enter or Tab goes to the next field. Enter in the last one sends.");
        let form = Self { fields, current: 0 };
        if page.can_address() {
            form.fields.iter().for_each(|field| field.draw(page));
        }
        form.go_to_field(page);
        page.put(block.map_or("", |block| block.start));
        form
    }

    /// A terminal that cannot address gets a prompt on a new line.
    fn go_to_field(&self, page: &mut Page) {
        let field = &self.fields[self.current];
        if page.can_address() {
            page.at(field.row, page.left + INDENT + field.text.len(), "");
        } else {
            page.at(0, 0, &format!("{}: {}", FIELDS[self.current].0, field.text));
        }
    }

    pub fn ends_on(&self, row: usize) -> bool {
        self.fields.last().is_some_and(|field| field.row == row)
    }

    /// Gives the order, once it has all come.
    pub fn hear(&mut self, bytes: &[u8], page: &mut Page) -> Option<Vec<u8>> {
        if page.model.phrasebook().block.is_some() {
            return Some(bytes.to_vec());
        }
        // What follows these is the rest of a function key.
        bytes.iter().take_while(|code| ![ESC, SOH].contains(code)).find_map(|&code| self.edit(code, page))
    }

    /// Does for one key what a block mode terminal does by itself.
    fn edit(&mut self, code: u8, page: &mut Page) -> Option<Vec<u8>> {
        let field = &mut self.fields[self.current];
        match code {
            CR if self.current + 1 == FIELDS.len() => {
                let texts: Vec<_> = self.fields.iter().map(|field| field.text.as_bytes()).collect();
                return Some(texts.join(&HT));
            }
            CR | HT => self.current = (self.current + 1) % FIELDS.len(),
            LF => {}
            BS | DEL => _ = field.text.pop(),
            _ if field.takes(code) => {
                field.text.push(code.into());
                if !page.can_address() {
                    page.put(&char::from(code).to_string());
                    return None;
                }
            }
            _ => _ = page.put(&char::from(BEL).to_string()),
        }
        if page.can_address() {
            self.fields[self.current].draw(page);
        }
        self.go_to_field(page);
        None
    }
}

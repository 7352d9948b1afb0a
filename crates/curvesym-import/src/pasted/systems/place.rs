//! A place in the text where a clue is looked for.

use crate::pasted::token::{Kind, OPEN, Row, Tokens};

pub(super) struct Place<'a> {
    /// The first token of `rest` as it is written.
    pub written: &'a str,
    pub before: Row<'a>,
    pub rest: Row<'a>,
    pub starts_statement: bool,
}

impl Place<'_> {
    /// Whether a round bracket follows the first token.
    pub fn is_call(&self) -> bool {
        self.rest.kind_at(1) == Some(OPEN) && self.rest[0].touches(self.rest[1])
    }

    /// Whether the first token is a keyword before a name, like `import`.
    pub fn is_keyword(&self) -> bool {
        self.starts_statement && self.rest.get(1).is_some_and(|next| next.member().is_some())
    }

    /// The `np` of `np.cos`.
    pub fn module(&self) -> Option<&str> {
        let is_member = matches!(self.rest[0].kind, Kind::Library | Kind::Method);
        is_member.then(|| self.written.split('.').next())?
    }
}

//! Drawings, as `docs/claims/drawing.md` specifies them.
//!
//! The exact group goes from `piece` through `carrier` and `arcs` to `exact`. The bounds go from `piece`
//! through `grid` and `distance` to `bounds`. Neither half needs the other.

// Numbers refer to the budget, which changes. Their order does not depend on it.
#![allow(clippy::mutable_key_type)]

mod arcs;
mod bounds;
mod carrier;
mod distance;
mod exact;
mod format;
mod grid;
mod number;
mod piece;
mod polynomial;
mod statement;

pub use format::{Drawing, Exact, Figure, Fit, Miss, Motif};
use number::Reals;
use piece::Piece;

use crate::format::{Decimal, Field};
use crate::limits::at_most;
use crate::v2::Claim;
use crate::{Budget, Check, Group, Rule, Verdict, within};

const SHAPE: Rule = Rule::new(Check::Format, "claims/drawing.md#1-shape");
const CARRIERS: Rule = Rule::new(Check::Root, "claims/drawing.md#maximal-arcs");
const MARKS: Rule = Rule::new(Check::Completeness, "claims/drawing.md#centre-and-marks");
const LABEL: Rule = Rule::new(Check::Identity, "claims/drawing.md#the-label");
const BOUNDS: Rule = Rule::new(Check::Bound, "claims/drawing.md#3-bounds");
const GRID: Rule = Rule::new(Check::Limit, "claims/drawing.md#3-bounds");

const MAX_PIECES: usize = 200_000;

impl Figure {
    /// The hash of the pieces as they are written.
    pub fn digest(&self) -> String {
        let field = self.field.as_ref().filter(|_| self.pieces.iter().any(|piece| piece.contains(':')));
        let mut text = format!("curvesym-drawing 1\n{}", field.map(Field::digest_lines).unwrap_or_default());
        text.extend(self.pieces.iter().flat_map(|piece| ["piece ", piece, "\n"]));
        text.extend(self.error.iter().map(|error| format!("error {error}\n")));
        crate::digest(&text)
    }
}

impl Claim for Drawing {
    fn digest(&self) -> String {
        self.figure.digest()
    }

    fn check(&self, budget: &Budget) -> Verdict<Option<Group>> {
        let Figure { field, pieces, error } = &self.figure;
        let reals = within("/figure/field", || Reals::new(field.as_ref(), budget))?;
        let pieces = within("/figure", || read_pieces(pieces, &reals))?;
        SHAPE.require(!pieces.is_empty(), "/figure/pieces", "there are none")?;
        let is_allowed = error.as_ref().is_none_or(|error| error.digits > 0 && self.exact.is_none());
        SHAPE.require(is_allowed, "/figure/error", "this must be positive, and rules out an exact group")?;

        let error = reals.decimal(error.as_ref().unwrap_or(&Decimal { digits: 0.into(), places: 0 }));
        let drawing = bounds::Enclosed { pieces: &pieces, error, reals: &reals };
        within("/near", || self.near.iter().try_for_each(|fit| drawing.check_fit(fit)))?;
        within("/almost", || self.almost.iter().try_for_each(|fit| drawing.check_fit(fit)))?;
        within("/miss", || self.miss.iter().try_for_each(|miss| drawing.check_miss(miss)))?;
        self.exact.as_ref().map(|exact| exact::check(exact, &pieces, &reals)).transpose()
    }

    fn subject(&self) -> String {
        "is a drawing that".into()
    }

    fn statement(&self) -> Vec<String> {
        statement::lines(self)
    }
}

fn read_pieces<'k>(pieces: &[String], reals: &'k Reals<'k>) -> Verdict<Vec<Piece<'k>>> {
    at_most(GRID, MAX_PIECES, pieces.len(), "/pieces", "their number")?;
    let read = |(index, text): (usize, &String)| {
        within(format_args!("/pieces/{index}"), || Piece::read(text, reals))
    };
    pieces.iter().enumerate().map(read).collect()
}

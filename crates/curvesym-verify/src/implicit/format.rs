//! The claim as a file spells it. `docs/claims/implicit.md` says what each key means.
#![allow(missing_docs)]

use serde::{Deserialize, Serialize};

use crate::format::{Constant, Field};
use crate::text::Multivariate;

/// [X, Y, D] is (X / D, Y / D).
pub type Point = [Constant; 3];
/// [a, b] is y = a x + b, modulo a prime.
pub type Line = [u64; 2];
/// [j, k] is the coefficient of zʲ z̄ᵏ.
pub type Term = [usize; 2];
/// Terms, each with a power.
pub type Product = Vec<[usize; 3]>;

/// A plane curve given by an equation, and the proof of its group.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Implicit {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub field: Option<Field>,
    pub equation: Multivariate,
    pub squarefree: Squarefree,
    pub centre: Point,
    pub proof: Proof,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub picture: Option<Picture>,
}

/// A line on which the equation has no repeated root.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Squarefree {
    pub prime: u64,
    pub line: Line,
}

/// The generators of the group, and the terms that allow no more.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "snake_case")]
pub enum Proof {
    Lines { mirror: bool },
    Circles {},
    Cyclic { terms: Vec<Term>, chiral: Product },
    Dihedral { terms: Vec<Term>, point: Point, direction: [Constant; 2] },
}

/// Why the real points have the symmetries of the equation.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "snake_case")]
pub enum Picture {
    Branch([Point; 2]),
    Factors {
        #[serde(skip_serializing_if = "Option::is_none")]
        extension: Option<Extension>,
        list: Vec<Factor>,
    },
}

/// A larger field, and the first field's theta in it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Extension {
    pub field: Field,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub image: Option<[Constant; 2]>,
}

/// A factor whose components all have real branches.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Factor {
    pub polynomial: Multivariate,
    pub points: Vec<Point>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub irreducible: Option<Irreducible>,
}

/// Lines that show a factor to be one component.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Irreducible {
    pub prime: u64,
    pub roots: Vec<u64>,
    pub lines: Vec<Line>,
}

/// How two curves are related, of which one at least is given by an equation.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "snake_case")]
pub enum Comparison {
    Outline {},
    Terms {
        #[serde(skip_serializing_if = "Option::is_none")]
        field: Option<Field>,
        sides: Box<[Side; 2]>,
        reason: Box<Reason>,
    },
}

/// One of two curves, in the field of their comparison.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Side {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub image: Option<[Constant; 2]>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub equation: Option<Multivariate>,
    pub centre: Point,
}

/// A similarity, or the terms that allow none.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "snake_case")]
pub enum Reason {
    Similar { opposite: bool, scale: [Constant; 2], direction: [Constant; 2] },
    Missing(Term),
    Sizes([Product; 2]),
    Angles([Product; 2]),
}

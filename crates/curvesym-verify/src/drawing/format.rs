//! The claim as it is written.

use serde::{Deserialize, Serialize};

use crate::format::{Decimal, Field};

/// A drawing, its exact group, and bounds on how far other maps move it.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Drawing {
    /// The point set.
    pub figure: Figure,
    /// The place of its exact group.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub exact: Option<Exact>,
    /// A larger group that fits within the tolerance.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub near: Option<Fit>,
    /// A still larger group that does not.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub almost: Option<Fit>,
    /// Where one map fails.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub miss: Option<Miss>,
}

/// A union of pieces.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Figure {
    /// The field of all numbers in the claim.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub field: Option<Field>,
    /// Each is a word and then numbers.
    pub pieces: Vec<String>,
    /// How far the drawing may be from the pieces.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub error: Option<Decimal>,
}

/// Where the exact group acts.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Exact {
    /// A point that every symmetry fixes.
    pub centre: [String; 2],
    /// The cosine and the sine of twice the angle of one mirror.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub mirror: Option<[String; 2]>,
    /// Numbers that the check needs and would have to search for.
    pub roots: Vec<String>,
}

/// A group, each map of which moves the drawing by at most `bound`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Fit {
    /// The point that it fixes.
    pub centre: [Decimal; 2],
    /// How many turns it has; null for all turns and mirrors.
    #[serde(deserialize_with = "Option::deserialize")]
    pub turns: Option<u64>,
    /// A vector along one mirror.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub mirror: Option<[Decimal; 2]>,
    /// Narrows the claim to the turn by so many steps, and its inverse.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub only: Option<u64>,
    /// In Hausdorff distance.
    pub bound: Decimal,
    /// How much of the bound the check may use up.
    pub margin: Decimal,
    /// A short cut for a large group.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub motif: Option<Motif>,
}

/// A set that has the group exactly, and is close to the drawing.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Motif {
    /// No point of the drawing is farther from the set.
    pub reach: Decimal,
    /// The set has all their images.
    pub pieces: Vec<String>,
    /// And these circles about the centre.
    pub radii: Vec<Decimal>,
}

/// A map, and a point of the drawing whose image is farther than `gap` from the drawing.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Miss {
    /// The point that the map fixes.
    pub centre: [Decimal; 2],
    /// A fraction of a turn.
    pub turn: [u64; 2],
    /// A vector along a mirror, which acts before the turn.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub mirror: Option<[Decimal; 2]>,
    /// Within two margins of the point.
    pub at: [Decimal; 2],
    /// The lower bound.
    pub gap: Decimal,
    /// How much room the check is given.
    pub margin: Decimal,
}

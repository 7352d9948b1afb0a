//! The rules for parametric certificates and their comparisons, each with its section of the specification.

use crate::Check::*;
use crate::Rule;

pub const SHAPE: Rule = Rule::new(Format, "certificate.md#2-shape-and-size");
pub const DIGEST: Rule = Rule::new(Digest, "certificate.md#3-the-digest");
pub const SIGN: Rule = Rule::new(Precision, "certificate.md#4-arithmetic");
pub const CURVE: Rule = Rule::new(Curve, "certificate.md#6-the-curve");
pub const DEGREE: Rule = Rule::new(Label, "certificate.md#6-the-curve");
pub const LINE_OR_CIRCLE: Rule = Rule::new(Identity, "certificate.md#7-lines-and-circles");

pub const ROOT: Rule = Rule::new(Root, "certificate.md#members");
pub const NONZERO: Rule = Rule::new(Precision, "certificate.md#members");
pub const DISTINCT: Rule = Rule::new(Distinct, "certificate.md#members");
pub const ORTHOGONAL: Rule = Rule::new(Orthogonal, "certificate.md#identities");
pub const IDENTITY: Rule = Rule::new(Identity, "certificate.md#identities");
pub const PIVOT: Rule = Rule::new(Precision, "certificate.md#identities");
pub const KIND: Rule = Rule::new(Label, "certificate.md#kinds-and-the-group");

pub const PRIME: Rule = Rule::new(Reduction, "certificate.md#9-counting-modulo-a-prime");
pub const ORDINARY: Rule = Rule::new(Reduction, "certificate.md#the-forms-of-a-curve");
pub const STABLE: Rule = Rule::new(Reduction, "certificate.md#stability");
pub const PROPER: Rule = Rule::new(Reduction, "certificate.md#10-a-finite-group");
pub const COMPLETE: Rule = Rule::new(Completeness, "certificate.md#10-a-finite-group");

pub const TRACED: Rule = Rule::new(Arc, "certificate.md#11-what-the-formula-traces");
pub const PART_COMPLETE: Rule = Rule::new(Completeness, "certificate.md#part");
pub const OTHERS_MISS: Rule = Rule::new(Precision, "certificate.md#part");

pub const RELATION: Rule = Rule::new(Label, "certificate.md#12-comparisons");
pub const ALL_SIMILARITIES: Rule = Rule::new(Completeness, "certificate.md#12-comparisons");
pub const BOTH_PARTS: Rule = Rule::new(Arc, "certificate.md#maps");
pub const ALL_MISS: Rule = Rule::new(Precision, "certificate.md#arcs");
pub const PLAIN_DIFFERENCE: Rule = Rule::new(Completeness, "certificate.md#certificates");
pub const NO_IMAGE: Rule = Rule::new(Completeness, "certificate.md#invariants");
pub const COMPLEX_APART: Rule = Rule::new(Reduction, "certificate.md#invariants");
pub const COMPLEX_MATCH: Rule = Rule::new(Identity, "certificate.md#invariants");

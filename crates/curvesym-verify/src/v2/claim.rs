//! What a kind of claim provides, and the keys that all kinds share.

use std::borrow::Borrow;

use serde::{Deserialize, Serialize};

use super::{AnyClaim, AnyPairClaim, Entry};
use crate::accepted::Checkable;
use crate::format::Relation;
use crate::{Budget, Cancellation, Check, Group, Rule, Verdict, limits, within};

const DIGEST: Rule = Rule::new(Check::Digest, "certificate.md#claims");
const LABEL: Rule = Rule::new(Check::Label, "certificate.md#claims");

/// A figure, what is said of its symmetries, and the proof.
///
/// Its serde form must have one reading: structs that deny unknown fields, and no maps or floats.
pub trait Claim {
    /// The hash of the figure alone. It is called before `check`.
    fn digest(&self) -> String;
    /// Returns the group that is proved; `None` if the claim holds only within a tolerance.
    fn check(&self, budget: &Budget) -> Verdict<Option<Group>>;
    /// What stands between the name and "has" in the statement, like "is a drawing that".
    fn subject(&self) -> String;
    /// The figure and all else that an accepted claim proves, in lines for a reviewer.
    fn statement(&self) -> Vec<String>;
    /// The group of the traced part, if an accepted claim says that only a part is traced.
    fn traced(&self) -> Option<Group> {
        None
    }
}

/// The proof of how two figures are related.
pub trait PairClaim {
    /// Returns the relation and the number of similarities that are proved. Both entries are accepted.
    fn check(&self, pair: [&Entry; 2], budget: &Budget) -> Verdict<(Relation, Option<usize>)>;
}

/// A claim with its name and its result.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
// Only `AnyClaim` writes the key of its kind, so no other can be written.
#[serde(deny_unknown_fields, bound(serialize = "C: Serialize + Borrow<AnyClaim>"))]
pub struct Certificate<C = AnyClaim> {
    /// What the source calls the figure. It is a handle, not a claim.
    pub name: String,
    /// The name of the group; null if no exact group is claimed. The key is required.
    #[serde(deserialize_with = "Option::deserialize")]
    pub group: Option<String>,
    /// The number of symmetries; null when infinite or not claimed. The key is required.
    #[serde(deserialize_with = "Option::deserialize")]
    pub order: Option<usize>,
    /// [`Claim::digest`].
    pub digest: String,
    /// The figure and the proof.
    pub claim: C,
}

/// The claim "exactly this many similarities take the first figure to the second".
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Comparison {
    /// The name of a certificate in the file.
    pub first: String,
    /// Likewise.
    pub second: String,
    /// How they are related.
    pub relation: Relation,
    /// The number of similarities; null when infinite. The key is required.
    #[serde(deserialize_with = "Option::deserialize")]
    pub count: Option<usize>,
    /// The proof.
    pub claim: AnyPairClaim,
}

impl<C: Claim> Certificate<C> {
    /// States that `claim` proves `group`.
    pub fn new(name: impl Into<String>, group: Option<Group>, claim: C) -> Self {
        let (group, order) = group.map_or((None, None), |group| (Some(group.name), group.order));
        Self { name: name.into(), group, order, digest: claim.digest(), claim }
    }
}

impl<C> Certificate<C> {
    /// The group that it states.
    pub fn group(&self) -> Option<Group> {
        Some(Group::new(self.group.as_ref()?, self.order))
    }
}

impl<C: Claim + Clone + Into<AnyClaim>> Checkable for Certificate<C> {
    fn check_unless(&self, is_cancelled: &Cancellation) -> Verdict {
        Entry::from(self.clone()).check_unless(is_cancelled)
    }
}

impl Certificate {
    pub(super) fn check(&self, is_cancelled: &Cancellation) -> Verdict {
        let (claim, (place, bytes)) = (self.claim.get(), measure(&self.claim));
        DIGEST.require(self.digest == claim.digest(), "/digest", "this is not the digest of the figure")?;
        let check = |budget: &Budget| within(place, || claim.check(budget));
        match Budget::run(limits::work_for_bytes(bytes), is_cancelled, check)? {
            Some(group) => group.check_stated(self.group.as_deref().unwrap_or_default(), self.order),
            None => {
                LABEL.require(self.order.is_none(), "/order", "no exact group is proved")?;
                LABEL.require(self.group.is_none(), "/group", "no exact group is proved")
            }
        }
    }
}

impl Comparison {
    pub(super) fn check(&self, pair: [&Entry; 2], is_cancelled: &Cancellation) -> Verdict {
        let (place, bytes) = measure(&self.claim);
        let check = |budget: &Budget| within(place, || self.claim.get().check(pair, budget));
        let allowance = limits::work_for_bytes(bytes + json(&pair).len());
        let (relation, count) = Budget::run(allowance, is_cancelled, check)?;
        LABEL.require(self.relation == relation, "/relation", "the proof is of another relation")?;
        LABEL.require(self.count == count, "/count", "this is not the number of similarities")
    }
}

/// The place of a claim, which ends in the key of its kind, and its length.
fn measure(claim: &impl Serialize) -> (String, usize) {
    let text = json(claim);
    (format!("/claim/{}", text.split('"').nth(1).unwrap_or_default()), text.len())
}

fn json(value: &impl Serialize) -> String {
    serde_json::to_string(value).unwrap_or_default()
}

//! A judge for claims of any kind, which needs no geometry: two accepted files cannot disagree
//! about one figure. Whether a claim about a changed figure is true is left to the second verifier.

use std::collections::HashMap;

use curvesym_verify::v2::{Entry, File};
use curvesym_verify::{Verified, verify_any};

/// What accepted files have said, by the digests of the figures.
#[derive(Default)]
pub struct Record(HashMap<String, String>);

impl Record {
    /// Verifies a file and returns whether it is accepted. Panics if it then contradicts an earlier one.
    pub fn judge(&mut self, bytes: &[u8]) -> bool {
        let Ok(verified) = verify_any(bytes) else { return false };
        assert_eq!(self.add(&verified), Ok(()), "in {}", String::from_utf8_lossy(bytes));
        for entry in File::read(bytes).unwrap().certificates {
            if let Entry::Claimed(certificate) = entry {
                assert!(!certificate.claim.get().statement().is_empty());
            }
        }
        true
    }

    fn add(&mut self, file: &Verified) -> Result<(), String> {
        let digest = |name: &String| &file.curves.iter().find(|curve| curve.name == *name).unwrap().digest;
        let exact = file.curves.iter().filter(|curve| curve.group.is_some());
        let groups =
            exact.map(|curve| (curve.digest.clone(), format!("{:?}", (&curve.group, &curve.traced))));
        let relations = file.comparisons.iter().map(|pair| {
            (format!("{:?}", pair.names.each_ref().map(digest)), format!("{:?}", (pair.relation, pair.count)))
        });
        groups.chain(relations).try_for_each(|(subject, fact)| {
            let earlier = self.0.entry(subject).or_insert(fact.clone());
            if *earlier == fact { Ok(()) } else { Err(format!("{fact} after {earlier}")) }
        })
    }
}

#[test]
fn a_contradiction_is_noticed() {
    let (mut record, file) =
        (Record::default(), verify_any(crate::support::text("similar").as_bytes()).unwrap());
    assert_eq!([record.add(&file), record.add(&file)], [Ok(()), Ok(())]);
    let [mut other_group, mut other_count] = [file.clone(), file];
    other_group.curves[1].group.as_mut().unwrap().order = Some(4);
    other_count.comparisons[0].count = None;
    assert!(record.add(&other_group).is_err() && record.add(&other_count).is_err());
}

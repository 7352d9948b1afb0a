//! Seeded piles of edits, with hostile values. The verifier must come to a verdict without a panic,
//! and must not contradict itself. What it accepts is exported for the second verifier to judge.
//!
//! `CURVESYM_FUZZ_SECONDS` makes the run that long, and `--nocapture` shows its slowest file.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::time::{Duration, Instant};

use curvesym_verify::{Check, verify_any};
use serde_json::{Value, json};

use crate::consistency::Record;
use crate::edits::{places, replacements};
use crate::support::*;

const ROUNDS: usize = 600;

struct Random(u64);

impl Random {
    fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (self.0 >> 33) as usize % bound
    }

    fn pick<T: Clone>(&mut self, items: &[T]) -> T {
        items[self.below(items.len())].clone()
    }

    /// Mostly small, and now and then up to `most`.
    fn size(&mut self, most: usize) -> usize {
        let bound = self.pick(&[2, 4, 8, 8, 30, most]);
        2 + self.below(bound.min(most))
    }

    fn digits(&mut self, most: usize) -> String {
        (0..self.size(most) - 1).map(|_| self.pick(&['1', '2', '3', '5', '7', '8', '9'])).collect()
    }

    /// Changes one number in a formula or a piece, mostly to a small one, so that points and terms coincide.
    fn renumber(&mut self, text: &str, most: usize) -> Option<Value> {
        let is_digit = |c: char| c.is_ascii_digit();
        let starts = text.match_indices(is_digit).map(|digit| digit.0);
        let starts: Vec<_> = starts.filter(|&start| !text[..start].ends_with(is_digit)).collect();
        let (before, rest) = text.split_at((!starts.is_empty()).then(|| self.pick(&starts))?);
        let after = rest.trim_start_matches(is_digit);
        let number = if self.below(8) == 0 { self.digits(most) } else { self.below(7).to_string() };
        Some(json!(format!("{before}{number}{after}")))
    }

    /// A value of the same sort, but of a size that no engine would write.
    fn hostile(&mut self, place: &str, value: &Value, most: usize) -> Value {
        let usual = if place.contains("/families/") { "b" } else { "t" };
        let variable = if value.as_str().is_some_and(|text| text.contains(['x', 'y'])) { "x" } else { usual };
        match value {
            Value::String(text) if text.contains('.') => json!(format!("{text}{}", self.digits(4 * most))),
            Value::String(text) => {
                let (factor, power) = (self.digits(4 * most), self.size(most));
                let top = self.pick(&[
                    format!("2{factor}*{variable}^{power}"),
                    format!("{variable}^{power}"),
                    format!("theta^{}", self.0 % 32 + 2),
                ]);
                let joined = text
                    .strip_prefix('-')
                    .map_or(format!("{top} + {text}"), |rest| format!("{top} - {rest}"));
                json!(self.pick(&[joined.clone(), joined, top, factor]))
            }
            Value::Array(list) => list.iter().cycle().take(self.size(most / 8)).cloned().collect(),
            _ => self.pick(&[
                json!(0),
                json!(u64::MAX),
                json!(-1),
                json!(0.5),
                json!(8_388_593),
                json!([]),
                json!({}),
            ]),
        }
    }
}

/// The value under the same key, or index, somewhere in another file.
fn graft(random: &mut Random, place: &str, donor: &Value) -> Option<Value> {
    let key = &place[place.rfind('/')?..];
    let alike: Vec<_> = places(donor).into_iter().filter(|other| other.ends_with(key)).collect();
    donor.pointer(&(!alike.is_empty()).then(|| random.pick(&alike))?).cloned()
}

/// A changed figure has another group. This tries names until the verifier has no complaint about the label.
fn relabelled(file: Value) -> Vec<u8> {
    let is_mislabelled = |bytes: &[u8]| verify_any(bytes).is_err_and(|error| error.check == Check::Label);
    let bytes = sealed(file.clone());
    if !file["certificates"][0]["claim"].is_object() || !is_mislabelled(&bytes) {
        return bytes;
    }
    let plane = (1..=6).flat_map(|n| [(format!("C{n}"), n), (format!("D{n}"), 2 * n)]);
    let in_space = [("Cs", 2), ("Ci", 2), ("C2v", 4), ("C2h", 4)].map(|(name, order)| (name.into(), order));
    let mut others = plane.chain(in_space).map(|(group, order)| {
        let mut file = file.clone();
        (file["certificates"][0]["group"], file["certificates"][0]["order"]) = (json!(group), json!(order));
        sealed(file)
    });
    others.find(|other| !is_mislabelled(other)).unwrap_or(bytes)
}

fn mutant(random: &mut Random, files: &[Value], most: usize) -> Vec<u8> {
    let mut file = random.pick(files);
    for _ in 0..random.pick(&[1, 1, 2, 2, 3, 6]) {
        let place = random.pick(&places(&file));
        let value = file.pointer_mut(&place).unwrap();
        let donor = &files[random.below(files.len())];
        let other = match random.below(6) {
            0 => Some(replacements(value))
                .filter(|others| !others.is_empty())
                .map(|others| random.pick(&others)),
            1 => graft(random, &place, donor),
            2 | 3 if value.is_string() => random.renumber(value.as_str().unwrap(), most),
            _ if place.is_empty() => None,
            _ => Some(random.hostile(&place, value, most)),
        };
        *value = other.unwrap_or_else(|| value.clone());
    }
    let mut bytes = catch_unwind(|| relabelled(file.clone())).unwrap_or_else(|_| panic!("on {file}"));
    if random.below(8) == 0 {
        let index = random.below(bytes.len());
        bytes[index] = random.below(256) as u8;
    }
    bytes
}

#[test]
fn no_file_of_version_1_causes_a_panic() {
    fuzz("v1", &names());
}

#[test]
fn no_file_of_version_2_causes_a_panic() {
    fuzz("v2", &names_v2());
}

fn fuzz(version: &str, names: &[String]) {
    let seconds = std::env::var("CURVESYM_FUZZ_SECONDS").ok().map(|seconds| seconds.parse::<u64>().unwrap());
    let files: Vec<_> =
        names.iter().map(|name| genuine(name)).filter(|file| places(file).len() < 600).collect();
    let (mut random, start) = (Random(seconds.unwrap_or(0)), Instant::now());
    let mut record = Record::default();
    files.iter().for_each(|file| assert!(record.judge(file.to_string().as_bytes())));
    let (mut rounds, mut accepted, mut slowest) = (0, 0, (Duration::ZERO, Vec::new()));
    while seconds.map_or(rounds < ROUNDS, |seconds| start.elapsed().as_secs() < seconds) {
        let bytes = mutant(&mut random, &files, if seconds.is_some() { 2100 } else { 24 });
        let before = Instant::now();
        let verdict = catch_unwind(AssertUnwindSafe(|| record.judge(&bytes)));
        let is_accepted = verdict.unwrap_or_else(|_| panic!("on {}", String::from_utf8_lossy(&bytes)));
        let time = before.elapsed();
        if is_accepted {
            export(&format!("fuzz-{version}-{}", &blake3::hash(&bytes).to_hex()[..8]), &bytes);
        }
        slowest = slowest.max((time, bytes));
        (rounds, accepted) = (rounds + 1, accepted + usize::from(is_accepted));
    }
    println!(
        "{version}: {rounds} files, {accepted} accepted; the slowest took {:.1?} for {} bytes",
        slowest.0,
        slowest.1.len()
    );
    if seconds.is_some() {
        export(&format!("fuzz-{version}-slowest"), &slowest.1);
    }
    assert!(0 < accepted && accepted < rounds / 2, "the edits must both reach the last check and miss it");
}

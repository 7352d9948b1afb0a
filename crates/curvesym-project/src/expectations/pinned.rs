//! The `expect` lines that hold a curve to the symmetries that it has now.

use curvesym_engine::Analysis;
use curvesym_render::describe::{near_expectation, stated_generators};

use super::{Demand, Known, Verdict};
use crate::lang;

/// Lines like `expect c has mirror x = 0`, which state generators of the group of what is traced. Where the
/// language cannot state them all, a line names the group. There is none for a curve with no symmetry.
pub fn pinned(name: &str, analysis: &Analysis) -> Vec<String> {
    let generators = stated_generators(analysis);
    let stated: Vec<_> = generators.iter().flatten().filter(|text| reads_back(text, analysis)).collect();
    let group = analysis.groups().map(|groups| groups.traced()).filter(|group| group.order() != Some(1));
    let group =
        group.filter(|_| stated.is_empty() || stated.len() < generators.len()).map(|group| group.to_string());
    let lines = group.iter().chain(stated).map(|what| format!("expect {name} has {what}"));
    lines.chain(near_expectation(name, analysis)).collect()
}

fn reads_back(symmetry: &str, analysis: &Analysis) -> bool {
    let document = lang::parse(&format!("c(t) = (t, t)\nexpect c has {symmetry}"));
    let demand = document.expectations().first().and_then(|line| Demand::new(&document, line).ok()?);
    let known = Known::new(analysis.groups(), &[]);
    demand.is_some_and(|demand| matches!(demand.verdict(known, Some(analysis)), Ok(Verdict::Holds)))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Outcome;

    fn lines(source: &str) -> Vec<String> {
        let document = lang::parse(source);
        pinned("c", Outcome::new(&document, &document.curves()[0]).analysis().unwrap())
    }

    #[test]
    fn generators_are_pinned_where_the_language_can_state_them() {
        assert_eq!(lines("c(t) = (t + 1/2, t^2)"), ["expect c has mirror x = 1/2"]);
        assert_eq!(lines("c(t) = (t^2 + t, t^2 - t + 3)"), ["expect c has mirror y = x + 3"]);
        assert_eq!(
            lines("c = polar(cos 3t)"),
            ["expect c has turn 1/3 about (0, 0)", "expect c has mirror y = 0"]
        );
        assert_eq!(
            lines("c(t) = (t, t^2, t^3)"),
            ["expect c has turn 1/2 about axis (0, 1, 0) through (0, 0, 0)"]
        );
        assert_eq!(lines("c(t) = (t, t^3, t^5)"), ["expect c has Ci"]);
        assert_eq!(lines("c(t) = (cos t, sin t)"), ["expect c has infinite"]);
        assert_eq!(lines("c(t) = (t, t^4 + t)"), [""; 0]);
    }
}

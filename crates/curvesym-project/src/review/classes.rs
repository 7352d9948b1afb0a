//! Many curves, sorted into classes of one shape.

use std::collections::{HashMap, HashSet};

use crate::lang::Curve;
use anstyle::Style;
use curvesym_engine::family::needs_values;
use curvesym_engine::{Analysis, Relation, equation_key, shape_key};
use curvesym_model::{Code, Diagnostic, Fallible, Figure, Groups};

use super::count;
use crate::{Finding, Source, in_parallel, relate};
use curvesym_render::escape::plain;
use curvesym_render::json::{self, pretty};

/// What classifying needs of a solved curve.
pub struct Specimen<'a> {
    source: &'a Source,
    curve: &'a Curve,
    figure: Figure,
    groups: Option<Groups>,
    /// Similar curves always share it.
    key: String,
    /// The key of an equation of its shape.
    equation_key: Option<String>,
}

impl<'a> Specimen<'a> {
    /// Keeps that much of an analysis.
    pub fn new(source: &'a Source, curve: &'a Curve, analysis: &Analysis) -> Self {
        let (key, equation_key) = (shape_key(analysis), equation_key(analysis));
        Self {
            source,
            curve,
            figure: analysis.figure().clone(),
            groups: analysis.groups(),
            key,
            equation_key,
        }
    }

    fn relation_to(&self, other: &Self) -> Fallible<Relation> {
        if self.figure == other.figure {
            return Ok(Relation::Congruent);
        }
        Ok(relate(("first", &self.figure), ("second", &other.figure))?.relation())
    }
}

/// Indices of specimens, each with its relation to the first.
type Class = Vec<(usize, Relation)>;

/// The result of `curvesym classify`.
pub struct Classes<'a> {
    specimens: Vec<Specimen<'a>>,
    classes: Vec<Class>,
    /// What is wrong with the sources, then the comparisons that failed, whose curves stay apart.
    pub findings: Vec<Finding>,
}

impl<'a> Classes<'a> {
    /// Buckets the specimens by their keys, and compares within each bucket.
    pub fn new(mut specimens: Vec<Specimen<'a>>, mut findings: Vec<Finding>) -> Self {
        specimens.retain(|Specimen { source, curve, figure, .. }| {
            let error = match figure {
                Figure::Family(family) => needs_values(family, "this curve cannot be classified").into(),
                Figure::Drawing(_) => {
                    Diagnostic::error(Code::Unsupported, 0..0, "drawings cannot be classified")
                }
                _ => return true,
            };
            findings.extend(source.locate(vec![error.at(curve.span.clone())]));
            false
        });
        let mut buckets: HashMap<&str, Vec<usize>> = HashMap::new();
        // An equation's key says less than a parametrization's, so its bucket takes in all that may match it.
        let keys: HashSet<_> = specimens.iter().map(|specimen| &specimen.key).collect();
        let merged = specimens.iter().filter_map(|specimen| {
            Some((&specimen.key, specimen.equation_key.as_ref().filter(|key| keys.contains(key))?))
        });
        let merged: HashMap<_, _> = merged.collect();
        for (index, Specimen { key, .. }) in specimens.iter().enumerate() {
            buckets.entry(merged.get(key).unwrap_or(&key)).or_default().push(index);
        }
        let mut buckets: Vec<_> = buckets.into_values().collect();
        buckets.sort_unstable();
        let (classes, failures): (Vec<_>, Vec<_>) =
            in_parallel(&buckets, |bucket| split(&specimens, bucket)).into_iter().unzip();
        let mut classes = classes.concat();
        classes.sort_unstable();
        findings.extend(failures.concat());
        Self { specimens, classes, findings }
    }

    /// For a terminal, in ANSI styles.
    pub fn text(&self) -> String {
        let mut text = String::new();
        for (number, class) in (1..).zip(&self.classes) {
            let (bold, first) = (Style::new().bold(), &self.specimens[class[0].0]);
            text += &format!(
                "{bold}class {number}{bold:#}: {}, {}\n",
                first.groups.map_or("no exact group".into(), |groups| groups.to_string()),
                count(class.len(), "curve")
            );
            for (position, &(index, relation)) in class.iter().enumerate() {
                let Specimen { source, curve, .. } = &self.specimens[index];
                let relation = match relation {
                    _ if position == 0 => "",
                    Relation::Congruent => ", congruent to the first",
                    _ => ", similar to the first",
                };
                text += &format!("  {} in {}{relation}\n", plain(&curve.name), plain(&source.name));
            }
        }
        format!("{text}{} in {}\n", count(self.specimens.len(), "curve"), count(self.classes.len(), "class"))
    }

    /// For scripts.
    pub fn json(&self) -> String {
        let member = |&(index, relation): &(usize, Relation)| {
            let Specimen { source, curve, groups, .. } = &self.specimens[index];
            json::ClassMember {
                file: source.name.clone(),
                name: curve.name.clone(),
                relation,
                groups: (*groups).into(),
            }
        };
        let classes =
            self.classes.iter().map(|class| json::Class { curves: class.iter().map(member).collect() });
        pretty(&json::Classify {
            classes: classes.collect(),
            diagnostics: self.findings.iter().map(Finding::json).collect(),
        })
    }
}

/// Similarity is transitive, so each curve is compared only with the first of each class.
fn split(specimens: &[Specimen], bucket: &[usize]) -> (Vec<Class>, Vec<Finding>) {
    let (mut classes, mut findings, mut rest) = (Vec::new(), Vec::new(), bucket.to_vec());
    while let Some((&first, others)) = rest.split_first() {
        let relations = in_parallel(others, |&other| specimens[first].relation_to(&specimens[other]));
        let (mut class, mut different) = (vec![(first, Relation::Congruent)], Vec::new());
        for (&index, relation) in others.iter().zip(relations) {
            let relation = relation.unwrap_or_else(|failure| {
                let (Specimen { source, curve, .. }, other) = (&specimens[index], &specimens[first]);
                let help =
                    format!("it may have the shape of `{}` in `{}`", other.curve.name, other.source.name);
                findings.extend(source.locate(vec![failure.at(curve.span.clone()).help(help)]));
                Relation::Different
            });
            if relation == Relation::Different {
                different.push(index)
            } else {
                class.push((index, relation))
            }
        }
        classes.push(class);
        rest = different;
    }
    (classes, findings)
}

//! How two figures are related, and every map from the first to the second.

use curvesym_algebra::readable::{Notation, Readable};
use curvesym_engine::{Comparison, Relation, Similarities};
use curvesym_model::{Kind, Similarity};

use super::account::{LISTED, SAMPLE};
use super::text::{STRONG, VERDICT, columns, finish, style};
use super::writer::Writer;
use super::{fourier, implicit, parametric};
use crate::escape::plain;
use crate::json::{self, matrix, moebius, vector};

/// A comparison in readable numbers.
#[derive(Default)]
pub struct Listing {
    pub names: [String; 2],
    /// `None` if there are infinitely many maps, of which `maps` has one.
    pub count: Option<usize>,
    /// In the order of [`sort`].
    pub maps: Vec<Listed>,
    /// Shared by all the maps, if there are any.
    pub ratio: Option<Readable>,
    /// Why there is no map, if there is none.
    pub difference: String,
    pub compares_parts: bool,
    pub generator: Option<String>,
    pub families: Vec<json::Family>,
}

pub struct Listed {
    pub similarity: Similarity,
    pub moebius: Option<[Readable; 4]>,
    pub formulas: Option<json::Formulas>,
}

/// Those that keep orientation come first, and of those the nearest to a mere scaling, since that map is most
/// often the one that was meant.
pub fn sort<S>(maps: &mut [S], similarity: impl Fn(&S) -> &Similarity) {
    let trace = |map: &Similarity| map.matrix.iter().enumerate().map(|(i, row)| row[i].to_f64()).sum::<f64>();
    maps.sort_by(|a, b| {
        let (a, b) = (similarity(a), similarity(b));
        b.is_direct.cmp(&a.is_direct).then(trace(b).total_cmp(&trace(a)))
    });
}

/// The relation of two figures and the maps between them, for a terminal. It ends with a line break.
pub fn comparison_text(comparison: &Comparison) -> String {
    let (found, writer) = (Listing::new(comparison, false, LISTED), Writer::new(Notation::Unicode));
    let [first, second] = found.names.each_ref().map(|name| format!("{STRONG}{}{STRONG:#}", plain(name)));
    let verdict = match (comparison.relation(), &found.ratio) {
        (Relation::Congruent, _) => "congruent".into(),
        (Relation::Similar, Some(ratio)) => format!("similar, with ratio {}", writer.number(ratio)),
        (Relation::Similar, None) => "similar".into(),
        (Relation::Different, _) => "different".into(),
    };
    let mut lines = vec![format!("{first} and {second} are {VERDICT}{verdict}{VERDICT:#}")];
    lines.extend(found.sentences(comparison.relation()).iter().map(|sentence| format!("  {sentence}")));
    let count = found.count.unwrap_or(found.maps.len());
    let each = if count > LISTED { SAMPLE } else { LISTED };
    let sorts = found.maps.chunk_by(|a, b| a.similarity.is_direct == b.similarity.is_direct);
    let cells = sorts.flat_map(|maps| maps.iter().take(each)).map(|Listed { similarity, .. }| {
        let (words, like) = match similarity.is_direct {
            true => ("keeps orientation", Kind::Rotation),
            false => ("reverses orientation", Kind::Reflection),
        };
        (style(like), words.into(), writer.motion(&similarity.matrix, &similarity.translation))
    });
    let cells: Vec<_> = cells.collect();
    lines.extend(found.maps.first().map(|_| String::new()));
    lines.extend(columns(&cells));
    let rest = count - cells.len();
    lines.extend((rest > 0).then(|| format!("  … and {rest} more, which compare --format json lists.")));
    finish(lines, &writer)
}

/// The output of `compare --format json`, without diagnostics.
pub fn comparison_json(comparison: &Comparison) -> json::Comparison {
    let found = Listing::new(comparison, false, usize::MAX);
    let thorough = (!found.families.is_empty()).then(|| Listing::new(comparison, true, usize::MAX));
    let exact = thorough.as_ref().unwrap_or(&found);
    let map = |(listed, plain): (&Listed, &Listed)| {
        let Listed { similarity, moebius: phi, formulas } = listed;
        let ratio = found.ratio.as_ref()?;
        Some(json::Similarity {
            orientation: if similarity.is_direct {
                json::Orientation::Direct
            } else {
                json::Orientation::Opposite
            },
            ratio: ratio.into(),
            moebius: phi.as_ref().map(moebius),
            matrix: matrix(&similarity.matrix),
            translation: vector(&similarity.translation),
            plain: plain.numbers(exact.ratio.as_ref()?),
            approx: listed.numbers(ratio),
            formulas: formulas.clone(),
        })
    };
    let [first, second] = found.names.clone().map(Some);
    json::Comparison {
        first,
        second,
        relation: Some(comparison.relation()),
        count: Some(found.count),
        description: Some(found.sentences(comparison.relation()).join(" ")),
        chiral: found.is_chiral(),
        maps: found.maps.iter().zip(&exact.maps).filter_map(map).collect(),
        generator: found.generator,
        families: found.families,
        diagnostics: None,
    }
}

impl Listed {
    fn numbers<'a, T: From<&'a Readable>>(&'a self, ratio: &'a Readable) -> json::SimilarityNumbers<T> {
        json::SimilarityNumbers {
            matrix: matrix(&self.similarity.matrix),
            translation: vector(&self.similarity.translation),
            moebius: self.moebius.as_ref().map(moebius),
            ratio: ratio.into(),
        }
    }
}

impl Listing {
    /// It may leave out what follows the first `each` maps of one orientation.
    fn new(comparison: &Comparison, is_thorough: bool, each: usize) -> Self {
        match comparison.similarities() {
            Similarities::Parametric(found) => parametric::similarities(found, is_thorough),
            Similarities::Segments(pair) => {
                parametric::between_segments(pair, comparison.file().comparisons[0].names())
            }
            Similarities::Fourier(found) => fourier::similarities(found, each),
            Similarities::Implicit(found) => implicit::similarities(found, comparison.file()),
        }
    }

    /// Whether all maps have one orientation, so that neither figure can be moved onto its mirror image.
    fn is_chiral(&self) -> Option<bool> {
        let first = self.maps.first()?.similarity.is_direct;
        Some(self.count.is_some() && self.maps.iter().all(|map| map.similarity.is_direct == first))
    }

    fn sentences(&self, relation: Relation) -> Vec<String> {
        let [first, second] = self.names.each_ref().map(|name| plain(name));
        let Some(Listed { similarity: example, .. }) = self.maps.first() else {
            return vec![format!("No similarity takes {first} to {second}: {}.", self.difference)];
        };
        let (one, many) = match relation {
            Relation::Congruent => ("isometry", "isometries"),
            _ => ("similarity", "similarities"),
        };
        let place = if example.translation.len() == 2 { " in the plane" } else { "" };
        let count = match self.count {
            // Plane rays have only two isometries, but a scaling of any ratio can follow either.
            None if relation == Relation::Congruent => {
                format!("Infinitely many similarities take {first} to {second}; here is an isometry.")
            }
            None => format!("Infinitely many similarities take {first} to {second}; here is one."),
            Some(1) => format!("One {one} takes {first} to {second}."),
            Some(count) => format!("{count} {many} take {first} to {second}."),
        };
        let handedness = match (self.is_chiral(), example.is_direct) {
            (Some(true), true) => format!("The curves are chiral{place}, and have the same handedness."),
            (Some(true), false) => format!("The curves are chiral{place}, and are mirror images."),
            _ => "Maps of both orientations exist, so the curves are not chiral.".into(),
        };
        let parts =
            self.compares_parts.then(|| "The traced parts are compared, not the whole curves.".into());
        parts.into_iter().chain([count, handedness]).collect()
    }
}

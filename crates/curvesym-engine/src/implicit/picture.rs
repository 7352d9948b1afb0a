//! Whether the real points have just the symmetries of the equation. They do if each component has a real branch.

use curvesym_algebra::{Embedding, Field, Multivariate};
use curvesym_verify::implicit::{Extension, Factor, Irreducible, Picture};
use curvesym_verify::limits::FIELD_DEGREE;

use super::signs::{Rows, Signs};
use super::{modular, write};

/// The greatest degree of a factor, times that of its field, that is split into components in a larger field.
const SPLIT_DEGREE: usize = 12;

/// Why the real points may have more symmetries than the equation.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Doubt {
    /// A factor is several components, and some were not shown to have a real branch.
    Components,
    /// No real branch of a factor was found, but it may have one.
    UnseenBranch,
    /// A factor has no real branch.
    NoBranch,
}

/// The proof for the picture, or else the doubt; `None` if the equation is proved to have no real branch.
/// For concentric circles and evenly placed lines, `needs_one_branch` is true: no more is needed.
pub fn prove(equation: &Rows, field: &Field, needs_one_branch: bool) -> Option<Result<Picture, Doubt>> {
    let (factors, proofs) = match modular::irreducible(equation, field, 0) {
        Some(proof) => (Vec::new(), vec![real(equation, Some(proof))]),
        None => factored(equation.polynomial, field),
    };
    if proofs.iter().all(|proof| proof.as_ref().is_err_and(|doubt| *doubt == Doubt::NoBranch)) {
        return None;
    }
    let Some(&doubt) = proofs.iter().filter_map(|proof| proof.as_ref().err()).max() else {
        return Some(Ok(Picture::Factors { extension: None, list: proofs.into_iter().flatten().collect() }));
    };
    if doubt == Doubt::Components
        && let Some(unproved) = proofs.iter().position(Result::is_err)
        && let Some(picture) = in_larger_field(equation.polynomial, field, factors[unproved].clone())
    {
        return Some(Ok(picture));
    }
    Some(match needs_one_branch.then(|| equation.signs()) {
        Some(Signs::Both(points)) => Ok(Picture::Branch(points.each_ref().map(write::point))),
        _ => Err(doubt),
    })
}

fn factored(equation: &Multivariate, field: &Field) -> (Vec<Multivariate>, Vec<Result<Factor, Doubt>>) {
    let factors = equation.factors(field);
    let proofs = factors.iter().map(Rows::new).map(|rows| real(&rows, modular::irreducible(&rows, field, 1)));
    let proofs = proofs.collect();
    (factors, proofs)
}

/// The proof that each component of a factor has a real branch.
fn real(factor: &Rows, irreducible: Option<Irreducible>) -> Result<Factor, Doubt> {
    let points = match factor.signs() {
        Signs::One => return Err(Doubt::NoBranch),
        Signs::Unknown => return Err(Doubt::UnseenBranch),
        Signs::Both(points) if irreducible.is_some() => points.to_vec(),
        Signs::Both(_) => factor.most_changes().ok_or(Doubt::Components)?,
    };
    // Clearing denominators multiplies by a positive number, and keeps the image modulo the prime irreducible.
    let (polynomial, points) =
        (write::equation(factor.polynomial), points.iter().map(write::point).collect());
    Ok(Factor { polynomial, points, irreducible })
}

/// Adjoins the coefficients of one real component after another, like those of five circles round a point.
fn in_larger_field(equation: &Multivariate, own: &Field, mut unproved: Multivariate) -> Option<Picture> {
    let (mut field, mut embedding) = (own.clone(), Embedding::identity(own));
    loop {
        let (larger, step, _) = Embedding::join(&field, &field_of_component(&unproved, &field)?).ok()?;
        if !(field.degree() + 1..=FIELD_DEGREE).contains(&larger.degree()) {
            return None;
        }
        (field, embedding) = (larger, embedding.then(&step));
        let (mut factors, proofs) = factored(&equation.map(|c| embedding.number(c)), &field);
        match proofs.iter().position(Result::is_err) {
            Some(index) if proofs[index] == Err(Doubt::Components) => unproved = factors.swap_remove(index),
            Some(_) => return None,
            None => {
                let extension =
                    Extension { field: write::field(&field)?, image: write::image(own, &embedding) };
                return Some(Picture::Factors {
                    extension: Some(extension),
                    list: proofs.into_iter().flatten().collect(),
                });
            }
        }
    }
}

/// The component through a smooth point is defined over the field of that point.
fn field_of_component(factor: &Multivariate, field: &Field) -> Option<Field> {
    if factor.degree() * field.degree() > SPLIT_DEGREE {
        return None;
    }
    let extension = field.adjoin(&Rows::new(factor).smooth_point()?).ok()?;
    let parts = factor.map(|c| extension.embedding.number(c)).factors(&extension.field);
    Some(parts.iter().min_by_key(|part| part.degree())?.over_canonical_field().field())
}

//! What an accepted certificate proves, in words.

use crate::arithmetic::{Intervals, NumberField, Poly, Ring, determinant, dot};
use crate::decimals::{Real, listed, mirror, placed, point, sharpen};
use crate::format::{Certificate, Family, Field, Kind, Maps, Member, Proof};
use crate::{Group, Verdict};

/// What stands between the name and "has".
pub fn subject(certificate: &Certificate) -> String {
    match certificate.proof {
        Proof::Line {} => "is a line and".into(),
        Proof::Circle(_) => "is a circle and".into(),
        Proof::Finite(_) => format!("has degree {} and", certificate.degree),
    }
}

/// The curve, whole, and where its symmetries are.
pub fn statement(certificate: &Certificate) -> Vec<String> {
    let Certificate { curve, proof, .. } = certificate;
    let coordinate = |(axis, numerator)| format!("{axis} = ({numerator}) / ({})", curve.denominator);
    let mut lines: Vec<_> = "xyz".chars().zip(&curve.numerators).map(coordinate).collect();
    if let Some([[a, b], [c, d]]) = &curve.arc {
        lines.push(format!("t runs upwards from ({a}) / ({b}) to ({c}) / ({d})"));
    }
    lines.extend(curve.field.as_ref().map(Field::statement));
    lines.extend(placed(certificate.field(), |field| match proof {
        Proof::Line {} => Ok(Vec::new()),
        Proof::Circle(circle) => Ok(vec![sharpen(field, |reals| {
            let centre: Vec<_> = circle.centre.iter().map(|entry| reals.poly(entry)).collect();
            Some(format!("centre {}", point(&centre, &reals.poly(&circle.denominator))?))
        })?]),
        Proof::Finite(finite) => elements(&finite.maps, field),
    }));
    if let Some(part) = certificate.part() {
        lines.push(format!("the part that it traces has {}", Group::new(&part.group, part.order).words()));
        let elements = placed(certificate.field(), |field| elements(&part.maps, field));
        lines.extend(elements.iter().map(|line| format!("  {line}")));
    }
    lines
}

/// A line for the centre, and for each mirror and axis.
fn elements(maps: &Maps, field: &NumberField) -> Verdict<Vec<String>> {
    let (mut lines, mut unlisted) = (Vec::new(), 0);
    for kind in [Kind::Inversion, Kind::Rotoreflection, Kind::Rotation, Kind::Reflection] {
        let members = maps.families.iter().flat_map(|family| family.members.iter().map(move |m| (family, m)));
        let members: Vec<_> = members.filter(|(_, member)| member.kind == kind).collect();
        let listed = listed(members.len());
        for (index, (family, member)) in members.into_iter().enumerate() {
            // Symmetries with a single fixed point all have the same one.
            let is_central = kind != Kind::Reflection && (kind != Kind::Rotation || family.matrix.len() == 2);
            if index < if is_central { 1 } else { listed } {
                let line = sharpen(field, |reals| element(family, member, is_central, reals))?;
                lines.extend((!lines.contains(&line)).then_some(line));
            } else if !is_central {
                unlisted += 1;
            }
        }
    }
    lines.extend((unlisted > 0).then(|| format!("and those of {unlisted} more symmetries in the file")));
    Ok(lines)
}

/// The fixed points of x ↦ (M x + T) / h, which solve A x = T for A = h I − M.
fn element(family: &Family, member: &Member, is_central: bool, reals: &Intervals) -> Option<String> {
    let root = reals.root(&reals.poly(&family.polynomial), &member.interval)?;
    let value = |entry| Poly::constant(reals, reals.poly(entry).evaluate(&root));
    let (h, t, n) = (value(&family.denominator), family.translation.iter().map(value), family.matrix.len());
    let square = |entry: &dyn Fn(usize, usize) -> _| -> Vec<Vec<Real>> {
        (0..n).map(|i| (0..n).map(|j| entry(i, j)).collect()).collect()
    };
    let (a, t) = (square(&|i, j| h.times(i == j) - value(&family.matrix[i][j])), t.collect::<Vec<_>>());
    if is_central {
        let cramer = |k| determinant(&square(&|i, j| if j == k { t[i].clone() } else { a[i][j].clone() }));
        Some(format!("centre {}", point(&(0..n).map(cramer).collect::<Vec<_>>(), &determinant(&a))?))
    } else if member.kind == Kind::Reflection {
        // A has rank one, so one row is the mirror's equation.
        let i = pivot(&a)?;
        mirror(&a[i], &t[i], &a[i][i])
    } else {
        // Across the axis, Aᵀ A is h times the trace of A. So Aᵀ T gives the axis's point nearest to the
        // origin, and the trace less A + Aᵀ projects onto its direction.
        let trace = &a[0][0] + &a[1][1] + &a[2][2];
        let foot: Vec<_> = (0..n).map(|j| dot(a.iter().map(|row| &row[j]).zip(&t), reals)).collect();
        let along = square(&|i, j| trace.times(i == j) - &a[i][j] - &a[j][i]);
        let i = pivot(&along)?;
        Some(format!("axis {} through {}", point(&along[i], &along[i][i])?, point(&foot, &(&h * trace))?))
    }
}

/// The first row whose diagonal entry is about a quarter or more of the trace. No entry of it is much larger.
fn pivot(rows: &[Vec<Real>]) -> Option<usize> {
    let trace = (1..rows.len()).fold(rows[0][0].clone(), |sum, i| sum + &rows[i][i]);
    (0..rows.len())
        .find(|&i| ((rows[i][i].times(17) - trace.times(4)) * &trace).value().is_positive() == Some(true))
}

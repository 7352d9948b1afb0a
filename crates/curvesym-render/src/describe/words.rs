//! Groups and isometries in words.

use curvesym_model::{Group, Isometry, Kind, Series, Turn};

/// A group in words, like "3 mirrors, threefold centre".
pub fn group_words(group: Group) -> String {
    let inversion = |present: bool| if present { ", centre of inversion" } else { "" };
    let axis = |n| format!("{} axis", fold(n));
    let half_turns =
        |n| if n == 2 { "3 half-turn axes".into() } else { format!("{}, {n} half-turn axes", axis(n)) };
    match group {
        Group::Infinite(_) => "infinitely many symmetries".into(),
        Group::Cyclic(1) | Group::Axial(Series::C, 1) => "no symmetry".into(),
        Group::Dihedral(1) | Group::Axial(Series::Ch, 1) => "1 mirror".into(),
        Group::Cyclic(n) => format!("{} centre", fold(n)),
        Group::Dihedral(n) => format!("{n} mirrors, {} centre", fold(n)),
        Group::Axial(Series::S, 1) => "centre of inversion".into(),
        Group::Axial(Series::C, n) => axis(n),
        Group::Axial(Series::Cv, n) => format!("{}, {n} mirrors through it", axis(n)),
        Group::Axial(Series::Ch, n) => format!("{}, 1 mirror across it{}", axis(n), inversion(n % 2 == 0)),
        Group::Axial(Series::S, n) => format!("{} rotoreflection axis{}", fold(2 * n), inversion(n % 2 == 1)),
        Group::Axial(Series::D, n) => half_turns(n),
        Group::Axial(Series::Dd, n) => format!("{}, {n} mirrors{}", half_turns(n), inversion(n % 2 == 1)),
        Group::Axial(Series::Dh, n) => {
            format!("{}, {} mirrors{}", half_turns(n), n + 1, inversion(n % 2 == 0))
        }
    }
}

fn fold(n: usize) -> String {
    const NAMES: [&str; 9] = ["two", "three", "four", "five", "six", "seven", "eight", "nine", "ten"];
    let name = (2..).zip(NAMES).find(|(number, _)| *number == n);
    name.map_or_else(|| format!("{n}-fold"), |(_, name)| format!("{name}fold"))
}

/// The kind and the angle of an isometry, like "rotation by 1/3 turn".
pub fn title<T>(isometry: &Isometry<T>) -> String {
    match (isometry.kind, isometry.turn) {
        (Kind::Rotoreflection, Some(turn)) => format!("rotoreflection by {turn} turn"),
        (_, Some(Turn::HALF)) => "half-turn".into(),
        (_, Some(turn)) => format!("rotation by {turn} turn"),
        (Kind::Reflection, _) => "reflection".into(),
        (Kind::Inversion, _) => "inversion".into(),
        _ => "identity".into(),
    }
}

/// A number with its noun, like "1 file" or "3 files".
pub fn count(number: usize, noun: &str) -> String {
    let ending = match number {
        1 => "",
        _ if noun.ends_with('s') => "es",
        _ => "s",
    };
    format!("{number} {noun}{ending}")
}

//! A finite group of a rational curve, with what each member does to the parameter.

use curvesym_algebra::readable::{AtRoot, Readable};
use curvesym_algebra::{Field, Polynomial};
use curvesym_engine::parametric::{Family, Map, Readers, Reading, read};

use super::parameter::{self, Parameters};
use crate::describe::account::Row;

/// The symmetries of a curve or of a part, in the order in which people read them.
pub struct Listing {
    pub rows: Vec<Row>,
    /// For each row, the index of its family and its map.
    maps: Vec<(usize, Map)>,
    pub readers: Readers,
}

impl Listing {
    pub fn new(group: &[Map], field: &Field, parameters: &Parameters) -> Self {
        let readers = Readers::new(group, field);
        let row = |Reading { isometry, map, family, at }: Reading| {
            let moebius = Some((parameters.proper.clone(), parameter::moebius(&map.family.moebius, &at)));
            let step = parameters.step(&map.family.moebius, &at, group.len());
            let step = step.map(|step| (parameters.own.clone(), step));
            (Row { isometry, step, moebius }, (family, map.clone()))
        };
        let (rows, maps) = read(group, &readers).into_iter().map(row).unzip();
        Self { rows, maps, readers }
    }

    /// The rows of one family, each with its index.
    pub fn of_family(&self, family: usize) -> impl Iterator<Item = (usize, &Row)> {
        self.rows.iter().enumerate().filter(move |(index, _)| self.family(*index) == family)
    }

    pub fn family(&self, row: usize) -> usize {
        self.maps[row].0
    }

    /// The formulas of a row, and a reader at its root that searches longer.
    pub fn thorough(&self, row: usize) -> (&Family, AtRoot<'_>) {
        let map = &self.maps[row].1;
        (&map.family, self.readers.at(map).1.thorough())
    }

    /// The number b of a row.
    pub fn root(&self, row: usize) -> Readable {
        self.readers.at(&self.maps[row].1).1.read(&Polynomial::variable(), &Polynomial::one())
    }
}

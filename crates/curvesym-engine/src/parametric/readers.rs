//! Maps grouped by their shared formulas in b, so that conjugate maps share the work of reading them.

use std::sync::Arc;

use curvesym_algebra::Field;
use curvesym_algebra::readable::{AtRoot, Reader};

use super::{Family, Map};

/// The distinct families of some maps, in order of appearance, each with a reader for its roots.
pub struct Readers(Vec<(Arc<Family>, Reader)>);

impl Readers {
    /// Closed forms are sought over `field`, or over the larger one that a family is written in.
    pub fn new<L>(maps: &[Map<L>], field: &Field) -> Self {
        let mut readers = Self(Vec::new());
        for Map { family, .. } in maps {
            if readers.position(family).is_none() {
                let own = family.field();
                let field = if own.degree() > field.degree() { &own } else { field };
                readers.0.push((family.clone(), Reader::new(&family.polynomial, field)));
            }
        }
        readers
    }

    /// Each family with its reader.
    pub fn iter(&self) -> impl Iterator<Item = (&Family, &Reader)> {
        self.0.iter().map(|(family, reader)| (&**family, reader))
    }

    /// The field that they are written over.
    pub fn field(&self) -> Field {
        self.iter().map(|(family, _)| family.field()).max_by_key(Field::degree).unwrap_or_default()
    }

    /// The index of a map's family, and the reader at its root.
    pub fn at<'a, L>(&'a self, map: &'a Map<L>) -> (usize, AtRoot<'a>) {
        let index = self.position(&map.family).expect("one of the maps that were grouped");
        (index, self.0[index].1.at(&map.root))
    }

    fn position(&self, family: &Arc<Family>) -> Option<usize> {
        self.0.iter().position(|(known, _)| Arc::ptr_eq(known, family))
    }
}

//! Upper and lower bounds on how far maps move a drawing.

use super::distance::{PLACES, Spot, Tree, turned};
use super::grid::Grid;
use super::number::{Real, Reals};
use super::piece::{Arc, Piece, Point, dot, product};
use super::{BOUNDS, Fit, GRID, Miss, Motif, SHAPE, read_pieces};
use crate::format::Decimal;
use crate::{Verdict, within};

const MAX_TURNS: u64 = 10_000;

/// The pieces of a drawing, and how far the drawing may be from them.
pub struct Enclosed<'a, 'k> {
    pub pieces: &'a [Piece<'k>],
    pub error: Real<'k>,
    pub reals: &'k Reals<'k>,
}

/// A map about the grid's centre: z ↦ mirror · z̄ if there is a mirror, and then z ↦ turn · z.
struct Map {
    mirror: Option<[i64; 2]>,
    turn: [i64; 2],
}

impl Map {
    fn apply(&self, [x, y]: Spot) -> Spot {
        turned(self.mirror.map_or([x, y], |mirror| turned([x, -y], mirror)), self.turn)
    }
}

impl<'k> Enclosed<'_, 'k> {
    pub fn check_fit(&self, fit: &Fit) -> Verdict {
        let is_group = match (fit.turns, fit.only, &fit.motif) {
            (Some(turns), None, _) => (1..=MAX_TURNS).contains(&turns),
            (Some(turns), Some(k), None) => k < turns && turns <= MAX_TURNS && fit.mirror.is_none(),
            (None, None, Some(motif)) => motif.pieces.is_empty() && fit.mirror.is_none(),
            _ => false,
        };
        SHAPE.require(is_group, "", "this names no group")?;
        let (turns, mirror) = (fit.turns.unwrap_or(1), self.mirror(&fit.mirror)?);
        let steps = fit.only.map_or_else(|| (0..turns).collect(), |k| vec![k, turns - k]);
        let mut maps: Vec<_> = steps.iter().map(|k| Map { mirror: None, turn: turn(*k, turns) }).collect();
        maps.extend(steps.iter().filter(|_| mirror.is_some()).map(|k| Map { mirror, turn: turn(*k, turns) }));

        let grid = self.grid(&fit.centre, &fit.margin)?;
        let chords = grid.chords(self.pieces)?;
        let require = |tree: &Tree, mut chords: &mut dyn Iterator<Item = [Spot; 2]>, distance: &Real<'k>| {
            let radius = grid.length(distance) - grid.margin * 3 / 8;
            let holds = distance.sign().is_ge()
                && (&mut chords).all(|chord| tree.covers(chord, radius, grid.margin / 8));
            BOUNDS.require(holds, "/bound", "a point is moved farther from the drawing than this")
        };
        let tree = Tree::new(&chords, self.reals.budget);
        let bound = self.reals.decimal(&fit.bound) - &self.error - &self.error;
        let Some(motif) = &fit.motif else {
            let moving = maps.iter().skip(fit.only.is_none().into());
            return require(&tree, &mut moving.flat_map(|map| images(map, &chords)), &bound);
        };
        let (circles, pieces) = within("/motif", || self.motif(motif, &fit.centre))?;
        let (mut model, unit) = (grid.chords(&circles)?, grid.chords(&pieces)?);
        GRID.require(unit.len() * maps.len() < 1 << 23, "/motif", "this is too large")?;
        model.extend(maps.iter().flat_map(|map| images(map, &unit)));
        let reach = self.reals.decimal(&motif.reach);
        require(&Tree::new(&model, self.reals.budget), &mut chords.iter().copied(), &reach)?;
        require(&tree, &mut model.iter().copied(), &(bound - reach))
    }

    pub fn check_miss(&self, miss: &Miss) -> Verdict {
        let ([k, turns], gap) = (miss.turn, self.reals.decimal(&miss.gap));
        SHAPE.require(
            k < turns && turns <= MAX_TURNS && gap.sign().is_ge(),
            "",
            "this names no map and gap",
        )?;
        let map = Map { mirror: self.mirror(&miss.mirror)?, turn: turn(k, turns) };
        let grid = self.grid(&miss.centre, &miss.margin)?;
        let tree = Tree::new(&grid.chords(self.pieces)?, self.reals.budget);
        let (at, slack) = (grid.spot(&self.point(&miss.at))?, grid.margin * 3 / 8);
        BOUNDS.require(
            tree.near([at; 2], 2 * grid.margin - slack).is_some(),
            "/at",
            "this is not on the drawing",
        )?;
        let clear = grid.length(&(gap + &self.error + &self.error)) + 2 * grid.margin + slack;
        BOUNDS.require(
            tree.near([map.apply(at); 2], clear).is_none(),
            "/gap",
            "the image is nearer than this",
        )
    }

    fn point(&self, point: &[Decimal; 2]) -> Point<'k> {
        point.each_ref().map(|x| self.reals.decimal(x))
    }

    fn grid(&self, centre: &[Decimal; 2], margin: &Decimal) -> Verdict<Grid<'k>> {
        Grid::new(self.point(centre), &self.reals.decimal(margin), self.reals.budget)
    }

    /// The unit vector at twice the angle of a mirror.
    fn mirror(&self, direction: &Option<[Decimal; 2]>) -> Verdict<Option<[i64; 2]>> {
        let Some(direction) = direction.as_ref().map(|direction| self.point(direction)) else {
            return Ok(None);
        };
        let length = dot(&direction, &direction);
        SHAPE.require(!length.is_zero(), "/mirror", "this is no direction")?;
        let doubled = product(&direction, &direction, false);
        Ok(Some(doubled.map(|part| i64::try_from(&(part / &length).fixed(PLACES.into())).unwrap_or(0))))
    }

    /// A motif's circles, and its pieces.
    fn motif(&self, motif: &Motif, centre: &[Decimal; 2]) -> Verdict<(Vec<Piece<'k>>, Vec<Piece<'k>>)> {
        let ([x, y], mut circles) = (self.point(centre), Vec::new());
        for radius in motif.radii.iter().map(|radius| self.reals.decimal(radius)) {
            SHAPE.require(radius.sign().is_ge(), "/radii", "a radius is negative")?;
            let [left, right] = [&x - &radius, &x + &radius].map(|x| [x, y.clone()]);
            if radius.is_zero() {
                circles.push(Piece::Bezier(vec![left], Vec::new()));
                continue;
            }
            let form = [1, 0, 1].map(|entry| x.whole(entry) / (&radius * &radius));
            for ends in [[left.clone(), right.clone()], [right, left]] {
                circles.push(Piece::Arc(Arc { ends, form: form.clone(), large: false }.into()));
            }
        }
        Ok((circles, read_pieces(&motif.pieces, self.reals)?))
    }
}

fn images<'a>(map: &'a Map, chords: &'a [[Spot; 2]]) -> impl Iterator<Item = [Spot; 2]> + 'a {
    chords.iter().map(|chord| chord.map(|end| map.apply(end)))
}

/// The cosine and the sine of k / n of a turn, by the exponential series, to within 2⁻⁵².
fn turn(k: u64, n: u64) -> [i64; 2] {
    const PI: i128 = 0x3243_F6A8_885A_308D;
    let (k, n) = (i128::from(k), i128::from(n));
    let angle = 2 * PI * (if 2 * k > n { k - n } else { k }) / n;
    let (mut sum, mut term) = ([0, 0], [1 << PLACES, 0]);
    for power in 1..40 {
        sum = [sum[0] + term[0], sum[1] + term[1]];
        term = [-term[1], term[0]].map(|part: i128| ((part * angle) >> PLACES) / power);
    }
    sum.map(|part| part as i64)
}

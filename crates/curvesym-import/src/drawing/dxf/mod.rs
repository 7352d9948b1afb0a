//! DXF files: the curves of model space, seen from above, with blocks expanded.

mod entities;
mod records;

use std::collections::HashMap;

use curvesym_algebra::Rational;
use curvesym_model::drawing::Affine;
use curvesym_model::{Code, Diagnostic, Fallible, quote};
use malachite_base::num::arithmetic::traits::Abs;

use super::canvas::{Canvas, VISIT, scale_and_shift};
use records::Record;

/// A difference in height, or a slope, that is taken for rounding is below the reciprocal of this.
const ROUNDING: u64 = 1_000_000_000;

pub fn draw(text: &str, canvas: &mut Canvas) -> Fallible<()> {
    let sections = records::sections(text)?;
    let section = |name| sections.get(name).map_or(&[][..], Vec::as_slice);
    let layers = section("TABLES").iter().filter(|record| record.kind == "LAYER");
    let layers = layers.map(|layer| (layer.text(2).to_uppercase(), layer)).collect();
    let blocks = section("BLOCKS").chunk_by(|_, next| next.kind != "BLOCK").filter_map(<[_]>::split_first);
    let blocks = blocks.map(|block| (block.0.text(2).to_uppercase(), block)).collect();
    if let Some(clip) = section("OBJECTS").iter().find(|record| record.kind == "SPATIAL_FILTER") {
        canvas.warn(&clip.place, "a block's clip is not applied: the block is taken whole");
    }
    let world = Placement { map: Affine::identity(), rise: 1.into(), lift: 0.into(), layer: "0" };
    Reader { canvas, layers, blocks, open: Vec::new(), height: None }.entities(section("ENTITIES"), &world)
}

struct Reader<'a> {
    canvas: &'a mut Canvas,
    /// Layers and blocks by their names in capitals. A block is its heading and its entities.
    layers: HashMap<String, &'a Record<'a>>,
    blocks: HashMap<String, (&'a Record<'a>, &'a [Record<'a>])>,
    /// The blocks that are being drawn, outermost first.
    open: Vec<String>,
    /// The height of the drawing's plane, once something is drawn.
    height: Option<Rational>,
}

/// Where some coordinates lie in the world. A height z there is `rise` z + `lift`.
#[derive(Clone)]
struct Placement<'a> {
    map: Affine,
    rise: Rational,
    lift: Rational,
    /// The layer that stands in for layer 0.
    layer: &'a str,
}

impl<'a> Reader<'a> {
    fn entities(&mut self, records: &'a [Record<'a>], placement: &Placement<'a>) -> Fallible<()> {
        for (index, record) in records.iter().enumerate() {
            self.canvas.spend(VISIT + record.bytes, &record.place)?;
            let draws_nothing = ["VERTEX", "SEQEND", "ENDBLK", "ATTDEF", "VIEWPORT"].contains(&record.kind);
            let layer =
                Some(record.text(8)).filter(|name| !["", "0"].contains(name)).unwrap_or(placement.layer);
            if !draws_nothing && self.shows(record, layer)? {
                self.entity(record, &records[index + 1..], Placement { layer, ..placement.clone() })?;
            }
        }
        Ok(())
    }

    /// Whether an entity is seen in model space.
    fn shows(&mut self, record: &Record, layer_name: &str) -> Fallible<bool> {
        if record.integer(67)? == 1 {
            self.canvas.warn(&record.place, "paper space is left out");
            return Ok(false);
        }
        let mut line_type = record.text(6);
        if let Some(layer) = self.layers.get(&layer_name.to_uppercase()) {
            self.canvas.spend(layer.bytes, &record.place)?;
            // A block on a layer that is only off still shows what it has on other layers.
            let (is_frozen, is_off) = (layer.integer(70)? & 1 != 0, layer.integer(62)? < 0);
            if is_frozen || is_off && record.kind != "INSERT" {
                self.canvas
                    .warn(&record.place, format!("the hidden layer {} is left out", quote(layer_name)));
                return Ok(false);
            }
            if line_type.is_empty() || line_type.eq_ignore_ascii_case("bylayer") {
                line_type = layer.text(6);
            }
        }
        let is_visible = record.integer(60)? == 0;
        if is_visible
            && !["", "CONTINUOUS", "BYLAYER", "BYBLOCK"].contains(&line_type.to_uppercase().as_str())
        {
            self.canvas
                .warn(&record.place, format!("lines of type {} are taken as unbroken", quote(line_type)));
        }
        Ok(is_visible)
    }

    fn entity(
        &mut self,
        record: &'a Record<'a>,
        following: &[Record],
        mut placement: Placement<'a>,
    ) -> Fallible<()> {
        const IN_SPACE: i64 = 8;
        const MESH: i64 = 16 | 64;
        let flags = if record.kind == "POLYLINE" { record.integer(70)? } else { 0 };
        let is_solid = ["3DFACE", "3DSOLID", "BODY", "HELIX", "MESH"].contains(&record.kind);
        if is_solid || record.kind.ends_with("SURFACE") || flags & MESH != 0 {
            return Err(not_plane(record, "is a shape in space"));
        }
        // These have coordinates of their own, by the "arbitrary axis algorithm": facing down, x and z change sign.
        let has_own_axes = ["CIRCLE", "ARC", "LWPOLYLINE", "POLYLINE", "INSERT"].contains(&record.kind);
        if has_own_axes && flags & IN_SPACE == 0 && self.faces_down(record)? {
            placement.map = placement.map.after(&scale_and_shift([-1, 1], [0, 0]));
            placement.rise = -placement.rise;
        }
        let outline = match record.kind {
            "INSERT" => return self.insert(record, &placement),
            "LINE" => entities::line(record),
            "CIRCLE" | "ARC" => entities::circle(record, self.canvas),
            "ELLIPSE" => entities::ellipse(record, self.faces_down(record)?, self.canvas),
            "LWPOLYLINE" => entities::light_polyline(record, self.canvas),
            "POLYLINE" => entities::polyline(record, following, flags & IN_SPACE != 0, self.canvas),
            "SPLINE" => entities::spline(record, self.canvas),
            kind => {
                self.canvas.warn(&record.place, format!("{} entities are left out", quote(kind)));
                return Ok(());
            }
        }?;
        if record.number_or(39, 0)? != 0 {
            self.canvas.warn(&record.place, "an entity has a thickness; only its base counts");
        }
        for height in outline.heights {
            let height = height * &placement.rise + &placement.lift;
            let gap = &*self.height.get_or_insert_with(|| height.clone()) - height;
            self.require_level(record, gap, "is not at one height with the rest")?;
        }
        self.canvas.add(outline.drawing, &placement.map, &record.place)
    }

    /// Whether an entity's normal points down rather than up.
    fn faces_down(&mut self, record: &Record) -> Fallible<bool> {
        const TILTED: &str = "is tilted out of the xy plane";
        let [x, y, z] = [record.number_or(210, 0)?, record.number_or(220, 0)?, record.number_or(230, 1)?];
        if z == 0 {
            return Err(not_plane(record, TILTED));
        }
        self.require_level(record, (x.abs() + y.abs()) / &z, TILTED)?;
        Ok(z < 0)
    }

    fn require_level(&mut self, record: &Record, gap: Rational, fault: &str) -> Fallible<()> {
        if gap == 0 {
            return Ok(());
        }
        if gap.abs() * Rational::from(ROUNDING) >= 1 {
            return Err(not_plane(record, fault));
        }
        self.canvas.warn(&record.place, "heights or slopes below 1e-9 are taken as zero");
        Ok(())
    }

    /// Draws a block, or a grid of copies of it.
    fn insert(&mut self, record: &'a Record<'a>, outer: &Placement<'a>) -> Fallible<()> {
        const EXTERNAL: i64 = 4;
        let (name, place) = (record.text(2), &record.place);
        let key = name.to_uppercase();
        let Some(&(block, contents)) = self.blocks.get(&key) else {
            return Err(record.error(&format!("names the block {}, which is not in the file", quote(name))));
        };
        if self.open.contains(&key) {
            let message = format!("the block {} contains a copy of itself", quote(name));
            return Err(Diagnostic::error(Code::Cycle, place.clone(), message));
        }
        Canvas::require_depth(self.open.len(), place)?;
        self.canvas.spend(block.bytes, place)?;
        if block.integer(70)? & EXTERNAL != 0 {
            self.canvas.warn(place, format!("the block {} is in another file, and is left out", quote(name)));
        }
        let [x, y, z] = record.point(10)?;
        let scale = [record.number_or(41, 1)?, record.number_or(42, 1)?];
        if scale.contains(&Rational::default()) {
            return Err(record.error("has a scale of zero"));
        }
        let base = [block.number_or(10, 0)?, block.number_or(20, 0)?];
        let rise = record.number_or(43, 1)? * &outer.rise;
        let lift = z * &outer.rise + &outer.lift - block.number_or(30, 0)? * &rise;
        let turn =
            scale_and_shift([1, 1], [x, y]).after(&self.canvas.angles.rotation(&record.number_or(50, 0)?));
        let turned = self.canvas.compose(&outer.map, &turn, place)?;
        let spacing = [record.number_or(44, 0)?, record.number_or(45, 0)?];
        let (columns, rows) = (record.integer(70)?.max(1), record.integer(71)?.max(1));
        self.open.push(key);
        for cell in (0..columns).flat_map(|column| (0..rows).map(move |row| [column, row])) {
            let shift = [0, 1].map(|i| Rational::from(cell[i]) * &spacing[i] - &base[i] * &scale[i]);
            let map = self.canvas.compose(&turned, &scale_and_shift(scale.clone(), shift), place)?;
            self.entities(
                contents,
                &Placement { map, rise: rise.clone(), lift: lift.clone(), layer: outer.layer },
            )?;
        }
        self.open.pop();
        Ok(())
    }
}

fn not_plane(record: &Record, fault: &str) -> Diagnostic {
    let message = format!("the drawing is not plane: this {} {fault}", quote(record.kind));
    Diagnostic::error(Code::Unsupported, record.place.clone(), message).help("flatten it onto the xy plane")
}

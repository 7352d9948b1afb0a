use curvesym_import::drawing::Format::Dxf;
use curvesym_import::drawing::read;
use curvesym_model::drawing::Piece;

use crate::{assert_draws, assert_refuses, assert_warns, pieces};

const BAR: &str = "0:LINE 10:1 20:2 11:4 21:2";
const LAYERS: &str = "0:LAYER 2:Off 62:-7 0:LAYER 2:Frozen 70:1 0:LAYER 2:Axes 6:CENTER";
const BLOCKS: &str = "0:BLOCK 2:Bar 10:1 20:2 0:LINE 10:1 20:2 11:4 21:2 0:ENDBLK \
                      0:BLOCK 2:Outer 0:INSERT 2:Bar 10:1 20:0 50:90 0:ENDBLK \
                      0:BLOCK 2:Loop 0:INSERT 2:loop 10:0 20:0 0:ENDBLK 0:BLOCK 2:Empty 0:ENDBLK";

/// A file with these entities, written as `code:value`.
pub fn dxf(entities: &str) -> String {
    let sections = [("TABLES", LAYERS), ("BLOCKS", BLOCKS), ("ENTITIES", entities)];
    let groups = sections.map(|(name, records)| format!("0:SECTION 2:{name} {records} 0:ENDSEC")).join(" ");
    groups
        .split_whitespace()
        .chain(["0:EOF"])
        .map(|group| format!("  {}\n", group.replace(':', "\n")))
        .collect()
}

#[track_caller]
fn draws(entities: &str, path: &str) {
    assert_draws(Dxf, &dxf(entities), path);
}

#[test]
fn lines_arcs_and_ellipses() {
    draws("999:comment 0:LINE 10:0.1 20:0 30:5 11:1E1 21:-2 31:5.0 1000:note 1010:3", "M.1 0L10-2");
    draws("0:CIRCLE 10:1 20:0 40:2", "M3 0a2 2 0 0 1-2 2 2 2 0 0 1-2-2 2 2 0 0 1 2-2 2 2 0 0 1 2 2");
    draws("0:ARC 10:0 20:0 40:2 50:270 51:90", "M0-2a2 2 0 0 1 2 2 2 2 0 0 1-2 2");
    draws("0:ELLIPSE 10:0 20:0 11:0 21:4 40:0.5 41:0 42:1.570796326794897", "M0 4A2 4 0 0 1-2 0");
    assert_eq!(
        read(Dxf, &dxf("0:ELLIPSE 10:0 20:0 11:3 21:4 40:0.5 41:0 42:6.283185"))
            .unwrap()
            .drawing
            .pieces
            .len(),
        4
    );
    for ending in ["\r\n", "\r"] {
        assert_draws(Dxf, &dxf(BAR).replace('\n', ending), "M1 2h3");
    }
}

#[test]
fn odd_ends_are_enclosed() {
    let drawing = read(Dxf, &dxf("0:ELLIPSE 10:0 20:0 11:2 21:0 40:0.5 41:0 42:0.4")).unwrap().drawing;
    let [Piece::Arc(arc)] = &drawing.pieces[..] else { panic!("one arc") };
    assert!(
        (arc.to[0].to_f64() - 2.0 * 0.4_f64.cos()).abs() + (arc.to[1].to_f64() - 0.4_f64.sin()).abs() < 1e-15
    );
    assert!(drawing.error > 0 && drawing.error < 1e-20);
}

#[test]
fn polylines_with_bulges() {
    draws(
        "0:LWPOLYLINE 70:1 10:0 20:0 42:0.5 10:8 20:0 10:8 20:8 42:-2 10:0 20:8",
        "M0 0a5 5 0 0 1 8 0v8a5 5 0 1 0-8 0z",
    );
    draws(
        "0:POLYLINE 10:0 20:0 0:VERTEX 10:0 20:0 42:1 0:VERTEX 70:16 10:9 20:9 0:VERTEX 10:2 20:0 0:SEQEND",
        "M0 0a1 1 0 0 1 2 0",
    );
}

#[test]
fn splines() {
    let points = "10:0 20:0 10:6 20:12 10:12 20:0 10:18 20:6";
    draws(&format!("0:SPLINE 71:2 40:0 40:0 40:0 40:1 40:3 40:3 40:3 {points}"), "M0 0Q6 12 8 8Q12 0 18 6");
    draws(&format!("0:SPLINE 71:3 40:0 40:1 40:2 40:3 40:4 40:5 40:6 40:7 {points}"), "M6 8C8 8 10 4 12 3");
    let rational =
        dxf("0:SPLINE 71:2 40:0 40:0 40:0 40:1 40:1 40:1 10:1 20:0 41:1 10:1 20:1 41:1 10:0 20:1 41:2");
    assert_eq!(pieces(&read(Dxf, &rational).unwrap().drawing), ["0 1 1 1 1 0 2 1 1"]);
}

#[test]
fn only_some_entities_have_their_own_axes() {
    draws("0:ARC 10:4 20:0 40:2 50:0 51:90 210:0 220:0 230:-1", "M-6 0a2 2 0 0 0 2 2");
    draws(
        "0:LWPOLYLINE 38:-3 10:1 20:0 10:2 20:1 230:-1 0:LINE 10:1 20:0 30:3 11:2 21:0 31:3 230:-1",
        "M-1 0l-1 1M1 0h1",
    );
    draws("0:ELLIPSE 10:1 20:0 11:4 21:0 40:0.5 41:0 42:1.5707963268 230:-1", "M5 0A4 2 0 0 0 1-2");
    draws("0:INSERT 2:Bar 10:1 20:0 230:-1", "M-1 0h-3");
}

#[test]
fn blocks() {
    draws("0:INSERT 2:BAR 10:5 20:5 41:2 50:90", "M5 5v6");
    draws("0:INSERT 2:Outer 10:0 20:0 41:-1 42:2", "M-1 0v6");
    draws("0:INSERT 2:Bar 10:0 20:0 41:2 50:90 70:2 71:2 44:10 45:1", "M0 0v6M0 10v6M-1 0v6M-1 10v6");
}

#[test]
fn what_is_left_out_is_named() {
    for (entity, words, at) in [
        ("0:MTEXT 1:A 0:MTEXT 1:B", "`MTEXT` entities", "MTEXT"),
        ("0:HATCH", "`HATCH` entities", "HATCH"),
        ("0:CIRCLE 67:1", "paper space", "CIRCLE"),
        ("0:CIRCLE 8:frozen", "hidden layer `frozen`", "CIRCLE"),
        ("0:INSERT 8:Off 2:Bar 10:0 20:0", "hidden layer `Off`", "LINE"),
        ("0:CIRCLE 8:Axes 10:0 20:0 40:1", "`CENTER`", "CIRCLE"),
        ("0:SPLINE 71:3 11:0 21:0", "fit points", "SPLINE"),
        ("0:LWPOLYLINE 43:2 10:0 20:0 10:1 20:1", "width", "LWPOLYLINE"),
        ("0:CIRCLE 10:0 20:0 30:1e-15 40:1", "taken as zero", "CIRCLE"),
        ("0:ARC 10:0 20:0 40:1 50:5 51:5", "degenerate", "ARC"),
    ] {
        assert_warns(Dxf, &dxf(&format!("{BAR} {entity}")), words, at);
    }
    draws(&format!("{BAR} 0:CIRCLE 60:1"), "M1 2h3");
}

#[test]
fn faults_have_places() {
    for (entity, code, words, at) in [
        ("0:CIRCLE 10:0 20:0 30:1 40:1", "unsupported", "not at one height", "CIRCLE"),
        ("0:INSERT 2:Bar 10:0 20:0 30:1", "unsupported", "not at one height", "LINE"),
        ("0:ARC 210:1 230:1", "unsupported", "tilted", "ARC"),
        ("0:3DSOLID", "unsupported", "not plane", "3DSOLID"),
        ("0:POLYLINE 70:64", "unsupported", "not plane", "POLYLINE"),
        ("0:CIRCLE 10:0 20:0 40:1,5", "syntax", "group 40", "1,5"),
        ("0:CIRCLE 10:0 20:0", "syntax", "no group 40", "CIRCLE"),
        ("0:SPLINE 71:1 40:0 10:0 20:0 10:1 20:1", "not-a-curve", "needs 4 knots, not 1", "SPLINE"),
        ("0:INSERT 2:None", "syntax", "`None`", "INSERT"),
        ("0:INSERT 2:Loop 10:0 20:0", "cycle", "`loop`", "INSERT"),
        ("x:1", "syntax", "group code", "x"),
    ] {
        assert_refuses(Dxf, &dxf(&format!("{BAR} {entity}")), code, words, at);
    }
    let whole = dxf(BAR);
    assert_refuses(Dxf, &whole[..whole.len() - 24], "syntax", "ends inside the section `ENTITIES`", "");
    assert_refuses(Dxf, "AutoCAD Binary DXF\r\n\u{1a}\0", "unsupported", "binary", "");
}

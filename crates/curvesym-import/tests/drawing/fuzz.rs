//! Seeded mutations of good files. `CURVESYM_FUZZ_SECONDS=600` runs them for that long.

use std::time::{Duration, Instant};

use curvesym_import::drawing::Format;
use curvesym_import::drawing::read;
use curvesym_model::drawing::Piece;

use crate::{dxf, svg};

const SVG: &str = "<svg viewBox='0 0 24 24' stroke='red'><style>g > .a, #b { fill: none !important }</style>\
    <symbol id='s' viewBox='0 0 2 3'><ellipse rx='1' ry='5%'/></symbol><use href='#s' width='4' height='5'/>\
    <g id='b' transform='rotate(30 1 2) skewX(7)' transform-origin='center'><rect class='a' width='3' height='4' rx='1'/>\
    <path d='M1 2a3 4 5 016 7q1 1 2 0t1 1z'/></g><use href='#b' x='1mm'/><svg x='1'><line x2='1'/></svg></svg>";
const DXF: &str = "0:ARC 10:1 20:2 40:3 50:10 51:200.5 230:-1 0:ELLIPSE 10:0 20:0 11:3 21:4 40:0.5 41:1 42:4 \
    0:LWPOLYLINE 70:1 10:0 20:0 42:0.5 10:8 20:0 0:POLYLINE 70:8 0:VERTEX 10:0 20:0 0:VERTEX 10:1 20:1 0:SEQEND \
    0:SPLINE 71:2 40:0 40:0 40:0 40:1 40:3 40:3 40:3 10:0 20:0 41:1 10:6 20:1 41:2 10:2 20:0 41:1 10:8 20:6 41:3 \
    0:INSERT 2:Outer 10:0 20:0 41:2 50:60 70:2 44:1";
const WORDS: [&str; 20] = [
    "0", "-1", "1e99", "1e-99", "90", "45", ".5", "360", "é", "\n", "&", "&#10;", "%", "none", "inherit",
    "(", "{", "'", "/*", "",
];

/// A linear congruential generator.
struct Random(u64);

impl Random {
    fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (self.0 >> 33) as usize % bound
    }

    /// Replaces, repeats or drops a few numbers, words and signs.
    fn mutate(&mut self, text: &str) -> String {
        let same_kind = |a: &u8, b: &u8| {
            a.is_ascii_digit() && b.is_ascii_digit() || a.is_ascii_alphabetic() && b.is_ascii_alphabetic()
        };
        let mut tokens: Vec<&[u8]> = text.as_bytes().chunk_by(same_kind).collect();
        for _ in 0..=self.below(3) {
            let (at, other) = (self.below(tokens.len()), self.below(tokens.len()));
            let number = (at..tokens.len()).find(|&k| tokens[k].first().is_some_and(u8::is_ascii_digit));
            match self.below(6) {
                0 => tokens[at] = WORDS[self.below(WORDS.len())].as_bytes(),
                1 => tokens[at] = tokens[other],
                2 => {
                    drop(tokens.splice(at..at, tokens[other..].iter().take(12).copied().collect::<Vec<_>>()))
                }
                _ => tokens[number.unwrap_or(at)] = WORDS[self.below(8)].as_bytes(),
            }
        }
        String::from_utf8_lossy(&tokens.concat()).into()
    }
}

#[test]
fn any_text_gives_a_valid_drawing_or_a_placed_error() {
    let seconds = std::env::var("CURVESYM_FUZZ_SECONDS").map_or(0, |seconds| seconds.parse().unwrap());
    let (end, dxf) = (Instant::now() + Duration::from_secs(seconds), dxf::dxf(DXF));
    let seeds = [
        (Format::PathData, "M1 2a3 4 5 016 7c1 2 3 4 5 6s1-1 .5.5q1 1 2 0t1 1zm1 1H3v1e1A1 2 30 1 0 0 0"),
        (Format::Svg, SVG),
        (Format::Svg, svg::INKSCAPE),
        (Format::Svg, svg::ILLUSTRATOR),
        (Format::Svg, svg::FIGMA),
        (Format::Dxf, &dxf),
    ];
    let (mut random, mut cases, mut drawn) = (Random(1), 0, 0);
    while cases < 600 || Instant::now() < end {
        let (format, seed) = seeds[cases % seeds.len()];
        let text = random.mutate(seed);
        let diagnostics = match std::panic::catch_unwind(|| read(format, &text)).expect(&text) {
            Ok(read) => {
                assert!(read.drawing.pieces.iter().all(is_valid), "{text}");
                drawn += 1;
                read.warnings
            }
            Err(error) => vec![error],
        };
        assert!(
            diagnostics.iter().all(|d| text.get(d.span.clone()).is_some() && !d.message.contains('\n')),
            "{text}"
        );
        cases += 1;
    }
    println!("{cases} cases, {drawn} drawings");
    assert!(drawn > cases / 10 && drawn < cases);
}

fn is_valid(piece: &Piece) -> bool {
    match piece {
        Piece::Bezier { points, weights } => {
            !points.is_empty()
                && [0, points.len()].contains(&weights.len())
                && weights.iter().all(|w| w.sign().is_gt())
        }
        Piece::Arc(arc) => {
            let [a, b, c] = &arc.form;
            let is_ellipse = a.sign().is_gt() && (a * c - b * b).sign().is_gt();
            is_ellipse
                && arc.from != arc.to
                && (arc.span() - curvesym_algebra::Number::from(1)).sign().is_le()
        }
    }
}

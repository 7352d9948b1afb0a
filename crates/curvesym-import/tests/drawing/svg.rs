use curvesym_algebra::Number;
use curvesym_import::drawing::Format::Svg;
use curvesym_import::drawing::read;

use crate::{assert_draws, assert_refuses, assert_warns, pieces};

pub const INKSCAPE: &str = include_str!("inkscape.svg");
pub const ILLUSTRATOR: &str = include_str!("illustrator.svg");
pub const FIGMA: &str = include_str!("figma.svg");
const BAR: &str = "<path d='M1 2h3'/>";

fn svg(body: &str) -> String {
    format!(
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='-100 -100 200 200' fill='none' stroke='red'>{body}</svg>"
    )
}

#[track_caller]
fn draws(body: &str, path: &str) {
    assert_draws(Svg, &svg(body), path);
}

#[test]
fn basic_shapes() {
    draws("<rect x='1' width='2' height='3' rx='0' ry='1'/>", "M1 0h2v3h-2z");
    draws(
        "<rect width='6' height='2' ry='2'/>",
        "M2 0h2a2 1 0 0 1 2 1a2 1 0 0 1-2 1h-2a2 1 0 0 1-2-1a2 1 0 0 1 2-1",
    );
    draws("<circle cx='1' r='1%'/>", "M-1 0a2 2 0 0 1 4 0a2 2 0 0 1-4 0");
    draws(
        "<ellipse cy='1' rx='3' ry='2'/><ellipse rx='0' ry='1'/><rect width='4'/>",
        "M-3 1a3 2 0 0 1 6 0a3 2 0 0 1-6 0",
    );
    draws("<line x1='1in' y1='2.54mm' x2='3pt' y2='25%'/>", "M96 9.6L4 50");
    draws("<polyline points='0,0 1,0 1-1'/><polygon points='5 5 6 5 6 6'/>", "M0 0h1v-1M5 5h1v1z");
}

#[test]
fn transforms() {
    for (attributes, image) in [
        ("transform='translate(1) scale(2,3)'", "M3 6h6"),
        ("transform='rotate(90 1 2)'", "M1 2v3"),
        ("transform='matrix(0 1 2 0 3 4),skewX(45)'", "M7 7v3"),
        ("transform='skewY(-45)'", "M1 1l3-3"),
        ("transform='scale(9)' style='transform: translateY(1px) rotate(.5turn)'", "M-1-1h-3"),
        ("transform='scale(-1 1)' transform-origin='2px top'", "M3 2h-3"),
    ] {
        draws(&format!("<g {attributes}><path d='M1 2h3' vector-effect='non-scaling-stroke'/></g>"), image);
    }
    draws("<path d='M0 0a2 2 0 0 1 2 2' transform='scale(-1 1)'/>", "M0 0a2 2 0 0 0-2 2");
    draws(&format!("{BAR}<circle r='1' transform='scale(0)'/>"), "M1 2h3");
}

#[test]
fn turns_are_exact_in_a_small_field_and_else_enclosed() {
    let turned = |transform: &str| {
        read(Svg, &svg(&format!("<path d='M0 0h1' transform='{transform}'/>"))).unwrap().drawing
    };
    draws("<path d='M0 0h1' transform='rotate(72) rotate(-30) rotate(48)'/>", "M0 0v1");
    for degrees in [0.4_f64, 100.1, 181.0, -33.3, 720.25] {
        let drawing = turned(&format!("rotate({degrees})"));
        let end: Vec<f64> = drawing.pieces[0].numbers().skip(2).map(Number::to_f64).collect();
        let (sin, cos) = degrees.to_radians().sin_cos();
        assert!((end[0] - cos).abs() + (end[1] - sin).abs() < 1e-14 && drawing.error > 0);
    }
    // These add up to a quarter turn, so the true end is known, and the bound must reach it.
    let drawing = turned("rotate(17.3) rotate(172.9) rotate(-100.2)");
    let x = drawing.pieces[0].numbers().nth(2).unwrap().as_rational().unwrap();
    assert!(x <= drawing.error && -x <= drawing.error && drawing.error < 1e-20);
}

#[test]
fn copies_and_viewports() {
    draws(
        "<defs><path id='a' d='M0 0h1'/></defs><use href='#a' x='1' y='2' transform='scale(2)'/>",
        "M2 4h2",
    );
    draws(
        "<symbol id='s' viewBox='1 1 2 2'><path d='M1 1l2 2'/></symbol><use href='#s' x='1' width='8' height='4'/>",
        "M3 0l4 4",
    );
    draws(
        "<svg y='1' width='8' height='4' viewBox='0 0 2 2' preserveAspectRatio='xMinYMax slice' overflow='visible'><path d='M0 0l2 2'/></svg>",
        "M0-3l8 8",
    );
    draws("<svg x='1' width='10' height='10'><line x2='50%'/></svg>", "M1 0h5");
    draws("<defs><path id='a' d='M0 0h1v1'/></defs><use href='#a' fill='red' stroke='none'/>", "M0 0h1v1z");
}

#[test]
fn only_paint_counts() {
    for hidden in [
        "stroke='none'",
        "stroke='transparent'",
        "stroke-width='0px'",
        "stroke-opacity='0%'",
        "opacity='0'",
        "stroke='currentColor' color='#0000'",
        "visibility='hidden'",
        "display='inline' style='/* a; b */ DISPLAY : None'",
    ] {
        draws(&format!("{BAR}<g {hidden}><circle r='5'/></g>"), "M1 2h3");
    }
    draws("<g visibility='hidden'><path d='M1 2h3' visibility='visible'/></g>", "M1 2h3");
    draws("<path fill='red' stroke='none' d='M0 0h1v1M5 5l1 1 2 2M7 7z'/>", "M0 0h1v1z");
    draws("<path d='M1 2h3M7 7h0'/>", "M1 2h3");
    assert_eq!(
        pieces(&read(Svg, &svg("<path d='M7 8h0' stroke-linecap='round'/>")).unwrap().drawing),
        ["7 8"]
    );
}

#[test]
fn the_cascade() {
    for (sheet, attributes) in [
        (".a{stroke:none}", "class='b a' stroke='red'"),
        ("#c{stroke:none} .a{stroke:red}", "class='a' id='c'"),
        (".a{stroke:red} .b{stroke:none}", "class='b a'"),
        ("circle{stroke:none!important}", "style='stroke:red'"),
        ("circle{stroke:red}", "style='font:\"a;stroke:red\";stroke:none'"),
        ("@font-face{font-family:x;src:url(a;b)} rect, svg > circle.a{stroke:none}", "class='a'"),
    ] {
        draws(&format!("{BAR}<circle r='5' {attributes}/><style>{sheet}</style>"), "M1 2h3");
    }
}

#[test]
fn files_as_editors_save_them() {
    for text in [INKSCAPE, ILLUSTRATOR, FIGMA] {
        assert_draws(Svg, text, "M4 4h16v16H4z");
        assert_draws(Svg, &text.replace('\n', "\r\n"), "M4 4h16v16H4z");
    }
    assert_draws(Svg, "<svg width='1em' height='100%'><path d='M0 0h1v1'/></svg>", "M0 0h1v1z");
}

#[test]
fn what_could_change_the_answer_is_named() {
    for (body, words, at) in [
        ("<text><tspan>A</tspan></text>", "text is left out", "<text"),
        ("<image href='a.png'/>", "image", "<image"),
        ("<use href='other.svg#a'/>", "not in this file", "<use"),
        (
            "<clipPath id='c'><rect width='4' height='9'/></clipPath><circle r='2' cx='3' cy='3' clip-path='url(#c)'/>",
            "clip",
            "<circle",
        ),
        ("<g mask='url(#m)'><circle r='2'/></g>", "mask", "<g"),
        ("<circle r='2' filter='blur(1px)'/>", "filter", "<circle"),
        ("<line x2='1' style='marker-end:url(#m)'/>", "markers", "<line"),
        ("<circle r='2' stroke-dasharray='1 2'/>", "dashed", "<circle"),
        ("<circle r='2' stroke-width='2'/>", "`stroke-width`", "<circle"),
        ("<circle r='2' transform='scale(2)'/>", "`stroke-width`", "<circle"),
        ("<circle r='2' transform='scale(2 .5)'/>", "wider in one direction", "<circle"),
        ("<circle r='2' stroke='blue'/>", "`stroke`", "<circle"),
        ("<circle r='2'/><rect width='1' height='1' fill='red'/>", "`fill`", "<rect"),
        ("<path d='M0 0h1v1' fill='red'/>", "stays open", "<path"),
        ("<circle r='2' style='r:3px'/>", "`r`", "<circle"),
        ("<circle r='2' cy='99'/>", "outside this viewport", "<svg"),
        ("<style>@media print{path{display:none}}</style>", "`@media print`", "<style"),
        ("<style>@import 'a.css';</style>", "@import", "<style"),
        ("<style>path:not(.a){stroke:none}</style>", "path:not(.a)", "<style"),
        ("<animate/>", "animations", "<animate"),
    ] {
        assert_warns(Svg, &svg(&format!("{BAR}{body}")), words, at);
    }
    draws(
        "<path d='M1 2h3'/><path d='M0 0h1' stroke='#F00' stroke-width='.5' transform='scale(2)'/><text> </text>",
        "M1 2h3M0 0h2",
    );
}

#[test]
fn faults_have_places() {
    for (body, code, words, at) in [
        ("<path d='M0 0\r\n\r\n L1 ?'/>", "syntax", "in `d`: expected a number", "?"),
        ("<rect width='-1' height='1'/>", "syntax", "negative", "width='-1'"),
        ("<rect width='2em' height='1'/>", "unsupported", "`em`", "2"),
        ("<g transform='scale(1) spin(3)'/>", "syntax", "`spin`", "s"),
        ("<g transform='skewX(90)'/>", "syntax", "right angle", "s"),
        ("<g style='transform:scale(2);transform-box:fill-box'/>", "unsupported", "fill-box", "<g"),
        ("<g id='a'><use href='#b'/></g><use id='b' href='#a'/>", "cycle", "`#a`", "<use"),
        ("<g></h>", "syntax", "not well-formed", "<"),
        ("<text>A</text>", "not-a-curve", "nothing is drawn: text", "<text"),
    ] {
        assert_refuses(Svg, &svg(body), code, words, at);
    }
    assert_refuses(Svg, "<svg><path d='M0 0h4", "syntax", "ends in the middle", "");
    assert_refuses(Svg, "<html/>", "syntax", "not SVG", "<html");
}

#[test]
fn limits() {
    assert_refuses(
        Svg,
        &svg(&format!("{}{BAR}{}", "<g>".repeat(5000), "</g>".repeat(5000))),
        "limit",
        "nested",
        "<g",
    );
    let code = |text: &str| read(Svg, text).map(|_| ()).unwrap_err().code.as_str();
    let copies: String =
        (0..40).map(|k| format!("<g id='g{}'><use href='#g{k}'/><use href='#g{k}'/></g>", k + 1)).collect();
    let first = format!("<g id='g0' class='{}'/>", "a".repeat(100_000));
    assert_eq!(code(&svg(&format!("<defs>{first}{copies}</defs><use href='#g40'/>"))), "limit");
    assert_eq!(code(&svg(&format!("<g transform='{}'/>", "scale(1e99)".repeat(1000)))), "limit");
    let entity = format!("<!DOCTYPE svg [<!ENTITY a '{}'>]>", "x".repeat(100_000));
    assert_eq!(code(&(entity + &svg(&"&a;".repeat(1000)))), "limit");
    let external = "<!DOCTYPE svg [<!ENTITY a SYSTEM 'figma.svg'>]>";
    assert_eq!(code(&(external.to_owned() + &svg("&a;"))), "syntax");
    let attributes: String = (0..2000).map(|k| format!(" a{k}=''")).collect();
    assert_eq!(code(&svg(&format!("<g{attributes}/>"))), "limit");
}

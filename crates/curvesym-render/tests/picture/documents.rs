//! The SVG documents.

use curvesym_render::picture::{Scene, svg, thumbnail};
use roxmltree::Document;

use crate::analyses;

fn scenes(source: &str) -> Vec<Scene> {
    analyses(source).iter().map(|analysis| Scene::new("c", analysis)).collect()
}

fn texts(document: &Document) -> Vec<String> {
    let nodes = document.descendants().filter(|node| node.has_tag_name("text"));
    nodes.map(|node| node.text().unwrap().into()).collect()
}

#[test]
fn markup_in_a_name_stays_text() {
    let analysis = analyses("(t, t^2)").remove(0);
    let name = "</text><script>\"&amp;]]>\u{1}\u{ffff}";
    let scene = Scene::new(name, &analysis);
    for text in [thumbnail(&scene), svg(&[scene])] {
        let document = Document::parse(&text).unwrap();
        assert!(!document.descendants().any(|node| node.has_tag_name("script")));
        let title = document.descendants().find(|node| node.has_tag_name("title")).unwrap();
        assert!(title.text().unwrap().starts_with("</text><script>\"&amp;]]>"));
    }
}

#[test]
fn each_curve_has_its_name_its_group_and_a_legend() {
    let text = svg(&scenes("a(t) = (t, t^2)\nb(t) = (t, t^2, t^3)"));
    let texts = texts(&Document::parse(&text).unwrap());
    for expected in ["a", "D1 · 1 mirror", "mirror", "b", "C2 · twofold axis", "2-fold axis"] {
        assert!(texts.iter().any(|text| text == expected), "{expected} in {texts:?}");
    }
}

#[test]
fn the_scale_bar_tells_sizes_beyond_doubles() {
    let text = svg(&scenes("(2 * 10^400 cos t, 10^400 sin t)"));
    assert_eq!(texts(&Document::parse(&text).unwrap())[0], "5e399");
    assert!(!text.contains("NaN"));
}

#[test]
fn no_scenes_make_an_empty_document() {
    assert!(texts(&Document::parse(&svg(&[])).unwrap()).is_empty());
}

#[test]
fn an_intricate_thumbnail_fits_in_a_hover() {
    let text = thumbnail(&scenes("(cos 20t, sin 21t, cos 23t)")[0]);
    assert!((2_000..45_000).contains(&text.len()), "{}", text.len());
    assert!(texts(&Document::parse(&text).unwrap()).is_empty());
}

//! The SVG documents.

use curvesym_render::picture::{Scene, Style, svg, thumbnail};
use roxmltree::Document;

use crate::analyses;

fn scenes(source: &str) -> Vec<Scene> {
    analyses(source).iter().zip(["a", "b"]).map(|(analysis, name)| Scene::new(name, analysis)).collect()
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
    for text in [thumbnail(&scene), svg(&[scene], Style::default())] {
        let document = Document::parse(&text).unwrap();
        assert!(!document.descendants().any(|node| node.has_tag_name("script")));
        let title = document.descendants().find(|node| node.has_tag_name("title")).unwrap();
        assert!(title.text().unwrap().starts_with("</text><script>\"&amp;]]>"));
    }
}

#[test]
fn each_curve_has_its_name_its_group_and_a_legend() {
    let text = svg(&scenes("a(t) = (t, t^2)\nb(t) = (t, t^2, t^3)"), Style::default());
    let texts = texts(&Document::parse(&text).unwrap());
    for expected in ["a", "D1 · 1 mirror", "mirror", "b", "C2 · twofold axis", "2-fold axis"] {
        assert!(texts.iter().any(|text| text == expected), "{expected} in {texts:?}");
    }
}

#[test]
fn ticks_tell_sizes_beyond_doubles() {
    let text = svg(&scenes("(2 * 10^400 cos t, 10^400 sin t)"), Style::default());
    assert!(texts(&Document::parse(&text).unwrap()).contains(&"1e400".into()));
    assert!(!text.contains("NaN"));
}

#[test]
fn no_scenes_make_an_empty_document() {
    assert!(texts(&Document::parse(&svg(&[], Style::default())).unwrap()).is_empty());
}

#[test]
fn an_intricate_thumbnail_fits_in_a_hover() {
    let text = thumbnail(&scenes("(cos 20t, sin 21t, cos 23t)")[0]);
    assert!((2_000..45_000).contains(&text.len()), "{}", text.len());
    assert!(texts(&Document::parse(&text).unwrap()).is_empty());
}

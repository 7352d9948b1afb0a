//! What holds of every translation.

use curvesym_import::parse;

use crate::{cases, digests, gallery, pasted};

#[test]
fn converting_keeps_names_and_digests_and_gives_plain_text() {
    for text in pasted()
        .into_iter()
        .map(|[_, text, _]| text)
        .chain(cases("refusals").into_iter().map(|(_, text)| text))
    {
        let document = parse(&text);
        let Some(converted) = document.converted() else { continue };
        assert_eq!(parse(converted).not_plain(), None, "{text}");
        assert_eq!(parse(converted).converted(), Some(converted));
        assert_eq!(digests(converted), digests(&text), "{text}");
    }
}

#[test]
fn the_plain_text_of_a_curve_stands_alone() {
    for [title, text, _] in pasted() {
        let document = parse(&text);
        let alone = curvesym_lang::parse(&document.plain_text(&document.curves()[0]));
        assert_eq!(
            alone.curves().last().map(|curve| curve.fingerprint),
            Some(document.curves()[0].fingerprint),
            "{title}"
        );
    }
}

/// Each line makes the file go through the translator: it is pasted, or has a mistake.
#[test]
fn an_unrelated_line_changes_no_curve_of_a_plain_file() {
    let lines = [
        "zeta_9 = 2**3",
        "hello(t) = (t, ",
        "import numpy as np",
        "float size = 1;",
        "syms t",
        "set parametric",
        "other = Sin[1]",
        "y = x^2",
        "const size = Math.PI;",
        "size <- 2",
        "\\usepackage{tikz}",
        "?",
    ];
    let tricky = "half = 1/2\ntower = 2^3^2/500\nn = 5\nc(t) = (half cos t + cos(n/2 * t), tower sin t)\nd = (t, 1/3*t^3 + t^2)\n";
    for text in gallery().into_iter().chain([tricky.into()]) {
        let before = parse(&text);
        for changed in
            lines.iter().flat_map(|line| [format!("{line}\n\n{text}"), format!("{text}\n{line}\n")])
        {
            let after = parse(&changed);
            for old in before.curves().iter().filter(|curve| curve.name_span.is_some()) {
                let new = after.curves().iter().find(|new| new.name == old.name);
                assert_eq!(
                    new.map(|new| new.fingerprint),
                    Some(old.fingerprint),
                    "{} in\n{changed}",
                    old.name
                );
            }
        }
    }
}

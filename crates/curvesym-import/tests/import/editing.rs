//! The formatter, and guesses at rounded constants.

use curvesym_import::{format, parse};

use crate::{analyze, gallery, pasted};

#[test]
fn formatting_tidies_spaces_and_keeps_the_rest() {
    for (text, tidy) in [
        (
            "\n\na=2   # size\n\n\n\nc( t )=( a*t ,t^2-1 ),t in [ -1,1 ]  \nexpect c :D1\n\n",
            "a = 2   # size\n\nc(t) = (a*t, t^2 - 1), t in [-1, 1]\nexpect c: D1\n",
        ),
        ("x=t⁻¹;y=-t\r\nz=t²", "x = t⁻¹; y = -t\r\nz = t²\r\n"),
        ("c=(t,\n   t^2+1)\nd=(t,,\n", "c = (t,\n   t^2 + 1)\nd=(t,,\n"),
        (
            "def f(t):\n    return -t,t**2\nfplot(@(t) t,[0 -1])\n",
            "def f(t):\n    return -t, t**2\nfplot(@(t) t, [0 -1])\n",
        ),
        ("plot(t, t^2, a=\\vec =1)\n", "plot(t, t^2, a = \\vec = 1)\n"),
        ("y=x^2   (2-3)\n", "y = x^2   (2-3)\n"),
        ("set parametric\nplot t, t w l-", "set parametric\nplot t, t w l -\n"),
        ("a = 1 \n \n  ", "a = 1\n"),
        ("a=1\na+=0.01\na *=2\na++\ny = a x\n", "a = 1\na += 0.01\na *= 2\na++\ny = a x\n"),
        ("for (t=0;t<1;t+=0.01) lineTo(t,t*t)\n", "for (t = 0; t<1; t += 0.01) lineTo(t, t*t)\n"),
        ("x<- t\ny <- t^2\n", "x <- t\ny <- t^2\n"),
        ("", ""),
    ] {
        assert_eq!(format(text), tidy);
    }
}

#[test]
fn formatting_keeps_the_meaning_of_every_notation() {
    for [title, text, _] in pasted() {
        let tidy = format(&text);
        assert!(tidy.ends_with('\n'), "{title} was left alone");
        assert_eq!(analyze(&tidy), analyze(&text), "{title}");
        assert_eq!(format(&tidy), tidy, "{title}");
    }
}

#[test]
fn the_gallery_is_formatted() {
    gallery().iter().for_each(|text| assert_eq!(&format(text), text));
}

fn rewritten(text: &str) -> Vec<String> {
    let document = parse(text);
    document.roundings(&document.curves()[0]).iter().map(|fix| fix.apply(text)).collect()
}

#[test]
fn rounded_constants_are_recognized() {
    for (decimal, exact) in [
        ("0.866", "sqrt(3)/2"),
        ("0.87", "sqrt(3)/2"),
        ("1.5708", "pi/2"),
        ("3.1415", "pi"),
        ("6.283185307179586", "2*pi"),
        ("0.7071067811865476", "sqrt(2)/2"),
        ("0.333", "1/3"),
        ("0.67", "2/3"),
        ("1.618", "(1 + sqrt(5))/2"),
        ("0.9511", "cos(pi/10)"),
        ("2.094", "2*pi/3"),
    ] {
        assert_eq!(rewritten(&format!("(t, {decimal} + t^2)")), [format!("(t, {exact} + t^2)")]);
    }
    for plain in ["0.25", "1.5", "0.125", "2.00", "0.123456", "0.35", "17"] {
        assert_eq!(rewritten(&format!("(t, {plain} + t^2)")), [""; 0], "{plain}");
    }
}

#[test]
fn replacements_are_offered_together_and_alone_and_keep_their_grouping() {
    assert_eq!(
        rewritten("a = 0.866\nb = 1.414\n(a cos t, sin(t)/0.866), t in [0, 1.571]"),
        [
            "a = sqrt(3)/2\nb = 1.414\n(a cos t, sin(t)/(sqrt(3)/2)), t in [0, pi/2]",
            "a = sqrt(3)/2\nb = 1.414\n(a cos t, sin(t)/(sqrt(3)/2)), t in [0, 1.571]",
            "a = 0.866\nb = 1.414\n(a cos t, sin(t)/0.866), t in [0, pi/2]",
        ]
    );
    assert_eq!(rewritten("pi = 3.14159\n(cos(t + pi/3), sin t)"), ["\n(cos(t + pi/3), sin t)"]);
}

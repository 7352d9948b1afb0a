//! Classical curves, ready to insert.

/// Each name with the rest of its statement, in which `${1:3}` is a number to try changing.
pub const CURVES: &[(&str, &str)] = &[
    ("astroid", "(t) = (cos(t)^3, sin(t)^3)"),
    ("cardioid", "(t) = polar(1 + cos t)"),
    ("cassini", " = implicit((x^2 + y^2)^2 - 2(x^2 - y^2) = ${1:1/2})"),
    ("cissoid", "(t) = (t^2 / (1 + t^2), t^3 / (1 + t^2))"),
    ("deltoid", "(t) = (2cos t + cos 2t, 2sin t - sin 2t)"),
    ("ellipse", "(t) = (${1:2}cos t, ${2:1}sin t)"),
    ("epicycloid", "(t) = (${1:5}cos t - cos ${1:5}t, ${1:5}sin t - sin ${1:5}t)"),
    ("folium", "(t) = (3t / (1 + t^3), 3t^2 / (1 + t^3))"),
    ("gear", "(t) = polar(10 + cos ${1:24}t)"),
    ("heart", r#" = path("M12 20c-6-4-9-7-9-11s6-6 9-1c3-5 9-3 9 1s-3 7-9 11z")"#),
    ("hypocycloid", "(t) = (${1:4}cos t + cos ${1:4}t, ${1:4}sin t - sin ${1:4}t)"),
    ("lemniscate", "(t) = (cos t / (1 + sin(t)^2), sin t cos t / (1 + sin(t)^2))"),
    ("limacon", "(t) = polar(${1:1} + ${2:2}cos t)"),
    ("lissajous", "(t) = (sin ${1:3}t, sin ${2:2}t)"),
    ("nephroid", "(t) = (3cos t - cos 3t, 3sin t - sin 3t)"),
    ("rose", "(t) = polar(cos ${1:5}t)"),
    ("squircle", " = implicit(x^${1:4} + y^${1:4} = 1)"),
    ("strophoid", "(t) = ((t^2 - 1) / (t^2 + 1), t (t^2 - 1) / (t^2 + 1))"),
    ("trefoil", "(t) = ((2 + cos ${1:3}t) cos ${2:2}t, (2 + cos ${1:3}t) sin ${2:2}t, sin ${1:3}t)"),
    ("twisted_cubic", "(t) = (t, t^2, t^3)"),
    ("viviani", "(t) = (1 + cos 2t, sin 2t, 2sin t)"),
    ("witch", "(t) = (2t, 2 / (1 + t^2))"),
];

/// For an editor that has none.
pub fn without_tab_stops(statement: &str) -> String {
    statement
        .split(['$', '}'])
        .map(|piece| piece.split_once(':').map_or(piece, |(_, default)| default))
        .collect()
}

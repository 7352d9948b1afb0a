//! The functions, constants and commands of all systems, and their plain names.

use super::token::{Kind, Token};

/// A function of one argument. A string is its plain name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Function {
    Circular(&'static str),
    InDegrees(&'static str),
    Hyperbolic(&'static str),
    Inverse(&'static str),
    Other(&'static str),
    /// Radians to degrees.
    Degrees,
    /// Well known, but of no use in a rational curve. The plain language refuses it by name.
    Foreign(&'static str),
}

impl Function {
    /// What `sin^-1` means.
    pub fn inverse(self) -> Option<Self> {
        let (Self::Circular(name) | Self::Hyperbolic(name)) = self else { return None };
        function(&format!("a{name}"))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Constant {
    /// π times the first number, over the second.
    Pi(u8, u8),
    E,
    I,
    GoldenRatio,
    /// √2 over this.
    RootTwo(u8),
    Infinity,
}

pub(crate) const PI: Meaning = Meaning::Constant(Constant::Pi(1, 1));
pub(crate) const IMAGINARY: Meaning = Meaning::Constant(Constant::I);

/// How a plotting command reads its formulas.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum PlotKind {
    /// Coordinates, or one function for its graph.
    General,
    Parametric,
    Polar,
    /// `Curve(x, y, t, from, to)`
    GeoGebra,
    Implicit,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Meaning {
    Constant(Constant),
    Function(Function),
    /// A plain function of several arguments, which checks them itself.
    Plain(&'static str),
    Power,
    Quotient,
    Complex,
    Square,
    ReIm,
    Equation,
    /// `vector(…)`, `Simplify[…]` and others that stand for their arguments.
    Wrapper,
    Plot(PlotKind),
}

pub(crate) const POLAR: Meaning = Meaning::Plain("polar");
pub(crate) const BEZIER: Meaning = Meaning::Plain("bezier");
/// The plain functions whose value is a drawing.
pub(crate) const DRAWINGS: &[&str] = &["path", "polygon", "polyline", "bspline", "union", "svg", "dxf"];

/// The spellings of each circular function, and the plain names of it, its hyperbolic twin and its inverse.
const RATIOS: [(&[&str], [&str; 3]); 6] = [
    (&["sin", "sen"], ["sin", "sinh", "asin"]),
    (&["cos"], ["cos", "cosh", "acos"]),
    (&["tan", "tg"], ["tan", "tanh", "atan"]),
    (&["cot", "ctg", "cotan", "cotg"], ["cot", "coth", "acot"]),
    (&["sec"], ["sec", "sech", "asec"]),
    (&["csc", "cosec"], ["csc", "csch", "acsc"]),
];
const FOREIGN: &str = "log2 log10 log_2 log_10 lg floor ceil ceiling round trunc sign sgn signum min max mod int \
    atan2 arctan2 hypot erf sinc arg fresnelc fresnels besselj heaviside piecewise \
    asinh acosh atanh acoth asech acsch";

fn function(name: &str) -> Option<Function> {
    let ratio = |name: &str| RATIOS.iter().find(|(known, _)| known.contains(&name)).map(|(_, plain)| plain);
    let inverted = || ["arc", "ar", "a"].iter().find_map(|prefix| name.strip_prefix(prefix));
    let foreign = |name: &str| FOREIGN.split(' ').find(|known| *known == name).map(Function::Foreign);
    Some(Function::Other(match name {
        "exp" => "exp",
        "cis" => "cis",
        "ln" | "log" => "ln",
        "sqrt" => "sqrt",
        "cbrt" | "cuberoot" => "cbrt",
        "abs" | "fabs" | "realabs" => "abs",
        "re" | "real" | "real_part" => "re",
        "im" | "imag" | "imag_part" => "im",
        "conj" | "conjugate" => "conj",
        "radians" | "deg2rad" | "toradians" => "radians",
        "degrees" | "rad2deg" | "todegrees" => return Some(Function::Degrees),
        _ => {
            return (ratio(name).map(|plain| Function::Circular(plain[0])))
                .or_else(|| Some(Function::Hyperbolic(ratio(name.strip_suffix('h')?)?[1])))
                .or_else(|| Some(Function::InDegrees(ratio(name.strip_suffix('d')?)?[0])))
                .or_else(|| Some(Function::Inverse(ratio(inverted()?)?[2])))
                .or_else(|| foreign(&format!("a{}", ratio(inverted()?.strip_suffix('h')?)?[1])))
                .or_else(|| foreign(name));
        }
    }))
}

/// What a word means when it has no definition. Only constants mind their case.
pub(crate) fn lookup(word: &str) -> Option<Meaning> {
    Some(Meaning::Constant(match word {
        "pi" | "π" | "Pi" | "PI" | "M_PI" => Constant::Pi(1, 1),
        "TAU" | "TWO_PI" => Constant::Pi(2, 1),
        "HALF_PI" => Constant::Pi(1, 2),
        "QUARTER_PI" => Constant::Pi(1, 4),
        "Degree" => Constant::Pi(1, 180),
        "SQRT2" => Constant::RootTwo(1),
        "SQRT1_2" => Constant::RootTwo(2),
        "e" | "E" => Constant::E,
        "i" | "I" | "ί" => Constant::I,
        "GoldenRatio" | "golden_ratio" => Constant::GoldenRatio,
        "∞" | "inf" | "infty" | "Inf" | "oo" | "infinity" | "Infinity" => Constant::Infinity,
        "CRootOf" => return Some(Meaning::Plain("CRootOf")),
        "Eq" => return Some(Meaning::Equation),
        _ if (2..=24).contains(&word.len()) => return callable(&word.to_ascii_lowercase()),
        _ => return None,
    }))
}

fn callable(name: &str) -> Option<Meaning> {
    let unchanged = ["polar", "rootof", "diff", "same", "coordinate", "implicit"].iter().chain(DRAWINGS);
    let plot = Meaning::Plot;
    Some(match name {
        "pow" | "power" => Meaning::Power,
        "root" | "nthroot" | "surd" | "nroot" | "real_root" => Meaning::Plain("root"),
        "rational" | "fraction" | "divide" => Meaning::Quotient,
        "square" | "sq" => Meaning::Square,
        "reim" => Meaning::ReIm,
        "complex" => Meaning::Complex,
        "vector" | "array" | "matrix" | "point" | "vector2" | "vector3" | "vec2" | "vec3" => Meaning::Wrapper,
        "path2d" | "pvector" | "cgpoint" | "createvector" | "column_stack" | "vstack" => Meaning::Wrapper,
        "simplify" | "fullsimplify" | "expand" | "evaluate" | "float" | "integer" => Meaning::Wrapper,
        "bezier" | "bézier" | "beziercurve" | "cubicbezier" | "quadraticbezier" => BEZIER,
        "cubicbeziercurve" | "cubicbeziercurve3" | "quadraticbeziercurve" | "quadraticbeziercurve3" => BEZIER,
        "plot" | "fplot" | "ezplot" | "plot2d" | "wxplot2d" => plot(PlotKind::General),
        "parametricplot"
        | "parametricplot3d"
        | "parametric_plot"
        | "parametric_plot3d"
        | "plot_parametric"
        | "plot3d_parametric_line"
        | "spacecurve" => plot(PlotKind::Parametric),
        "plot3" | "splot" | "plot3d" | "fplot3" | "ezplot3" | "comet" | "comet3" => {
            plot(PlotKind::Parametric)
        }
        "polarplot" | "polar_plot" | "ezpolar" | "fpolarplot" => plot(PlotKind::Polar),
        "curve" | "curvecartesian" => plot(PlotKind::GeoGebra),
        "contourplot" | "plot_implicit" | "implicit_plot" | "implicitplot" => plot(PlotKind::Implicit),
        "fimplicit" | "implicitcurve" => plot(PlotKind::Implicit),
        _ => match unchanged.copied().find(|known| *known == name) {
            Some(name) => Meaning::Plain(name),
            None => Meaning::Function(function(name)?),
        },
    })
}

/// Whether a name is one that is taken for the parameter without being declared.
pub(crate) fn is_usual_parameter(name: &str) -> bool {
    matches!(name, "t" | "θ")
}

/// Whether a name is one Latin or Greek letter, perhaps with a subscript.
pub(crate) fn is_letter(name: &str) -> bool {
    let mut stem = name.split('_').next().unwrap_or_default().chars();
    stem.next().is_some_and(|c| c.is_ascii_alphabetic() || ('Α'..='ω').contains(&c)) && stem.next().is_none()
}

/// The Greek letter with this English or LaTeX name.
pub(crate) fn greek(name: &str) -> Option<char> {
    const SMALL: [&str; 25] = [
        "alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "iota", "kappa", "lambda",
        "mu", "nu", "xi", "omicron", "pi", "rho", "varsigma", "sigma", "tau", "upsilon", "phi", "chi", "psi",
        "omega",
    ];
    let small = name.strip_prefix("var").unwrap_or(name);
    match name {
        "Gamma" => Some('Γ'),
        "Delta" => Some('Δ'),
        "Theta" => Some('Θ'),
        "Lambda" => Some('Λ'),
        "Sigma" => Some('Σ'),
        "Phi" => Some('Φ'),
        "Psi" => Some('Ψ'),
        "Omega" => Some('Ω'),
        _ => SMALL.iter().zip('α'..).find(|(known, _)| **known == small).map(|(_, letter)| letter),
    }
}

/// `cosd` for `cos`. An inverse function gets a name that nothing knows, since it would give degrees.
pub(crate) fn in_degrees(token: Token) -> Token {
    const NAMES: [&str; 6] = ["sind", "cosd", "tand", "cotd", "secd", "cscd"];
    match token.word().and_then(lookup) {
        Some(Meaning::Function(Function::Circular(name))) => token
            .becomes(Kind::Library, NAMES.into_iter().find(|known| known.starts_with(name)).unwrap_or(name)),
        Some(Meaning::Function(Function::Inverse(_))) => token.becomes(Kind::Library, "inverse in degrees"),
        _ => token,
    }
}

/// Whether a name gives its definition a part in a curve, like `x`, `y_2`, `r` and `θ`.
pub(crate) fn is_reserved(name: &str) -> bool {
    let number = name.strip_prefix(['x', 'y', 'z', 'X', 'Y', 'Z']);
    matches!(name, "r" | "ρ" | "θ" | "t" | "tmax" | "t_max")
        || number.is_some_and(|number| number.chars().all(|c| c == '_' || c.is_ascii_digit()))
}

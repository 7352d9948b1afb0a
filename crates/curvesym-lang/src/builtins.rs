//! The functions and constants that need no definition.

use curvesym_model::drawing::Format;

use crate::syntax::Op;

/// A built-in function or constant.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Builtin {
    /// Its name.
    pub name: &'static str,
    /// How it is written: `root(x, n)`, or just the name of a constant.
    pub signature: &'static str,
    /// What it is, in one line.
    pub doc: &'static str,
    op: Op,
}

impl Builtin {
    /// Whether it takes arguments.
    pub fn is_function(&self) -> bool {
        self.signature.contains('(')
    }

    /// The built-in with this name.
    pub fn find(word: &str) -> Option<&'static Self> {
        BUILTINS.iter().find(|builtin| builtin.name == if word == "π" { "pi" } else { word })
    }
}

/// Each row is a name, its arguments, its operation and its description.
macro_rules! builtins {
    ($($name:literal $arguments:literal $op:expr, $doc:literal;)*) => {
        &[$(Builtin { name: $name, signature: concat!($name, $arguments), doc: $doc, op: $op }),*]
    };
}

/// All built-in functions and constants.
pub const BUILTINS: &[Builtin] = {
    use {Function::*, Op::Apply, Ratio::*};
    builtins! {
        "sin" "(angle)" Apply(Circular(Sin)), "The sine of an angle in radians.";
        "cos" "(angle)" Apply(Circular(Cos)), "The cosine of an angle in radians.";
        "tan" "(angle)" Apply(Circular(Tan)), "The tangent, sin/cos.";
        "cot" "(angle)" Apply(Circular(Cot)), "The cotangent, cos/sin.";
        "sec" "(angle)" Apply(Circular(Sec)), "The secant, 1/cos.";
        "csc" "(angle)" Apply(Circular(Csc)), "The cosecant, 1/sin.";
        "sinh" "(x)" Apply(Hyperbolic(Sin)), "The hyperbolic sine.";
        "cosh" "(x)" Apply(Hyperbolic(Cos)), "The hyperbolic cosine.";
        "tanh" "(x)" Apply(Hyperbolic(Tan)), "The hyperbolic tangent, sinh/cosh.";
        "coth" "(x)" Apply(Hyperbolic(Cot)), "The hyperbolic cotangent, cosh/sinh.";
        "sech" "(x)" Apply(Hyperbolic(Sec)), "The hyperbolic secant, 1/cosh.";
        "csch" "(x)" Apply(Hyperbolic(Csc)), "The hyperbolic cosecant, 1/sinh.";
        "asin" "(x)" Apply(Inverse(Sin)), "The angle with this sine, if it is a simple multiple of pi.";
        "acos" "(x)" Apply(Inverse(Cos)), "The angle with this cosine, if it is a simple multiple of pi.";
        "atan" "(x)" Apply(Inverse(Tan)), "The angle with this tangent, if it is a simple multiple of pi.";
        "acot" "(x)" Apply(Inverse(Cot)), "The angle with this cotangent, which is not negative.";
        "asec" "(x)" Apply(Inverse(Sec)), "The angle with this secant.";
        "acsc" "(x)" Apply(Inverse(Csc)), "The angle with this cosecant.";
        "exp" "(x)" Apply(Exp), "e to the power x, which may be imaginary.";
        "cis" "(angle)" Apply(Cis), "cos(angle) + i sin(angle).";
        "ln" "(x)" Apply(Ln), "The natural logarithm of a constant.";
        "sqrt" "(x)" Apply(Root(2)), "The square root.";
        "cbrt" "(x)" Apply(Root(3)), "The real cube root.";
        "root" "(x, n)" Op::Root, "The real n-th root.";
        "rootof" "(coefficients, k)" Op::RootOf, "The k-th least real root of a polynomial; highest coefficient first.";
        "CRootOf" "(polynomial in x, k)" Op::CRootOf, "A real root as SymPy writes it: the least has k = 0.";
        "abs" "(x)" Apply(Abs), "The absolute value of something that keeps its sign.";
        "re" "(z)" Apply(Re), "The real part.";
        "im" "(z)" Apply(Im), "The imaginary part.";
        "conj" "(z)" Apply(Conjugate), "The complex conjugate.";
        "radians" "(degrees)" Apply(Radians), "An angle in degrees, turned into radians.";
        "coordinate" "(point, k)" Op::Coordinate, "The k-th coordinate, counting from 1.";
        "same" "(a, b)" Op::Same, "b, once it is shown to equal a.";
        "diff" "(formula, t)" Op::Differentiate, "The derivative of a formula.";
        "polar" "(radius)" Op::Polar, "The plane curve at this distance from the origin; the parameter is the angle.";
        "bezier" "(P0, P1, …, weights = (…))" Op::Bezier(0), "The Bézier arc with these control points; weights are optional.";
        "implicit" "(left = right)" Op::Equation, "The curve with this equation in x and y, or in r and θ.";
        "path" "(\"M0 0 …\")" Op::Draw(Draw::Import(Format::PathData), 0), "The drawing with this SVG path data.";
        "polygon" "(P0, P1, …)" Op::Draw(Draw::Polygon, 0), "The closed polygon with these corners.";
        "polyline" "(P0, P1, …)" Op::Draw(Draw::Polyline, 0), "The segments from each point to the next.";
        "bspline" "(P0, P1, …, degree = 3, knots = (…), weights = (…))" Op::Draw(Draw::Bspline, 0), "A B-spline or NURBS curve.";
        "union" "(a, b, …)" Op::Draw(Draw::Union, 0), "Drawings and Bézier arcs, taken together.";
        "svg" "(\"file.svg\")" Op::Draw(Draw::Import(Format::Svg), 0), "The outlines in an SVG file, relative to this one.";
        "dxf" "(\"file.dxf\")" Op::Draw(Draw::Import(Format::Dxf), 0), "The curves in a DXF file, relative to this one.";
        "pi" "" Op::Constant(Constant::Pi), "Half a turn, in radians.";
        "e" "" Op::Constant(Constant::E), "The base of the natural logarithm.";
        "i" "" Op::Constant(Constant::I), "The imaginary unit. A complex function x + iy is a plane curve.";
    }
};

/// Well-known functions that make no algebraic curve. They are refused by name.
const UNSUPPORTED: &str = "log2 log10 log_2 log_10 lg floor ceil ceiling round trunc sign sgn signum min max mod int \
                           atan2 arctan2 hypot erf sinc arg fresnelc fresnels besselj heaviside piecewise \
                           asinh acosh atanh acoth asech acsch";

/// Short names of functions and constants elsewhere, which must not pass for products of letters.
pub(crate) const FOREIGN: [&str; 12] =
    ["sh", "ch", "th", "tg", "sq", "oo", "sen", "log", "pow", "deg", "rad", "inf"];

/// What a word means when it has no definition.
pub(crate) fn lookup(word: &str) -> Option<Op> {
    let is_unsupported = || word.len() > 1 && UNSUPPORTED.split(' ').any(|name| name == word);
    Builtin::find(word).map(|builtin| builtin.op).or_else(|| is_unsupported().then_some(Op::Unsupported(0)))
}

/// Which quotient of a sine and a cosine.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Ratio {
    Sin,
    Cos,
    Tan,
    Cot,
    Sec,
    Csc,
}

/// A function of one number.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Function {
    Circular(Ratio),
    Hyperbolic(Ratio),
    Inverse(Ratio),
    Exp,
    Cis,
    Ln,
    Root(u32),
    Abs,
    Re,
    Im,
    Conjugate,
    Radians,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Constant {
    Pi,
    E,
    I,
}

/// A function that gives a drawing.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Draw {
    Import(Format),
    Polygon,
    Polyline,
    Bspline,
    Union,
}

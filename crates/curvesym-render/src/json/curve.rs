//! The output of `analyze`.

use curvesym_algebra::readable::Readable;

use super::{Assignment, Diagnostic, Exact, Family, Line, Plain, Special, Symmetry, vector};

output! {
    /// The output of curvesym analyze --format json
    pub struct Analyze {
        /// Those that have an answer, in the order of their files.
        pub curves: Vec<Curve>,
        /// What is wrong with the files.
        pub diagnostics: Vec<Diagnostic>,
    }

    /// A figure with its symmetries.
    #[derive(Default)]
    pub struct Curve {
        /// Its name; `curve1`, `curve2`, … if its source gave it none.
        pub name: String,
        /// How it is given.
        pub form: Form,
        /// Two in the plane, three in space.
        #[cfg_attr(test, schemars(range(min = 2, max = 3)))]
        pub dimension: usize,
        /// Of the algebraic curve, so of a proper parametrization; null for a drawing.
        pub degree: Option<usize>,
        /// Null only for a drawing whose numbers are not exact.
        pub group: Option<Group>,
        /// The number of symmetries; null when infinite.
        pub order: Option<usize>,
        /// The group in words, for people.
        pub words: String,
        /// Whether the formula traces the whole algebraic curve.
        pub traces: Extent,
        /// For a rational curve, whether the speed of a proper parametrization is rational, up to a constant
        /// factor.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub pythagorean_hodograph: Option<bool>,
        /// As in its certificate.
        #[cfg_attr(test, schemars(pattern("^[0-9a-f]{64}$")))]
        pub digest: String,
        /// How its formula was read.
        pub reading: Reading,
        /// The name of the formula's own parameter, if it has one.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub parameter: Option<String>,
        /// What made the formula rational, like `s = tan(t/2)`. Absent if it was rational already.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub substitution: Option<String>,
        /// The number α, if the curve is written over a number field Q(α).
        #[serde(skip_serializing_if = "Option::is_none")]
        pub generator: Option<String>,
        /// A proper parametrization, if the rational one is improper.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub proper: Option<Proper>,
        /// Present if the curve is given by an equation.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub equation: Option<Equation>,
        /// Present if the curve is a line.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub line: Option<StraightLine>,
        /// Present if the curve is a circle.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub circle: Option<Circle>,
        /// For a family, its free constants. Then `group`, `order` and `symmetries` are those for general values.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub constants: Option<Vec<String>>,
        /// Numbers that are not known to be algebraically independent. The group is that with free constants in
        /// their place, and is not proved for the numbers themselves.
        #[serde(skip_serializing_if = "Vec::is_empty")]
        pub unrelated: Vec<String>,
        /// Names that stand for long formulas in `symmetries`, each with its formula. `plain` has no such names.
        #[serde(skip_serializing_if = "Vec::is_empty")]
        pub abbreviations: Vec<(String, Exact)>,
        /// The constants that `--set` has given values, each with the text of its value.
        #[serde(skip_serializing_if = "Vec::is_empty")]
        pub set: Vec<[String; 2]>,
        /// The values of the free constants at which each `approx` of a symmetry is taken.
        #[serde(skip_serializing_if = "Vec::is_empty")]
        pub sample: Vec<Assignment>,
        /// The real values of one constant at which the group is another, or there is no curve, in increasing
        /// order. Absent if they were not sought: if several constants matter, or the family is too large.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub special: Option<Vec<Special>>,
        /// Whether `special` is certified to be complete.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub special_proved: Option<bool>,
        /// If the constant is a phase, the period with which `special` repeats.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub special_period: Option<Exact>,
        /// The same for other programs.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub special_period_plain: Option<Plain>,
        /// Values that may be special, but are too complicated to try.
        #[serde(skip_serializing_if = "Vec::is_empty")]
        pub special_undecided: Vec<f64>,
        /// The values at which `special` holds the other constants, which only move or scale the curve.
        #[serde(skip_serializing_if = "Vec::is_empty")]
        pub held: Vec<Assignment>,
        /// Present exactly when `traces` is `part`.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub traced: Option<Part>,
        /// Every symmetry, the identity first; empty when they are infinitely many.
        pub symmetries: Vec<Symmetry>,
        /// Present if a symmetry has `formulas`.
        #[serde(skip_serializing_if = "Vec::is_empty")]
        pub families: Vec<Family>,
        /// For a drawing or a plane Bézier curve.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub near: Option<super::Near>,
        /// For the same, if a larger group than `near` moves it by at most about 3% of its box's diagonal.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub almost: Option<super::Almost>,
        /// Its statement and those that it depends on, in the plain language. Absent for an SVG or DXF file.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub plain: Option<String>,
        /// The source, as it was named on the command line.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub file: Option<String>,
    }

    /// The kinds of figure.
    #[derive(Default)]
    pub enum Form {
        /// A function of a parameter.
        #[default]
        Parametric,
        /// An equation.
        Implicit,
        /// A union of pieces.
        Drawing,
    }

    /// How much of an algebraic curve a formula traces.
    #[derive(Default)]
    pub enum Extent {
        /// All of it.
        #[default]
        Whole,
        /// An arc.
        Part,
    }

    /// How a formula gives a figure.
    #[derive(Default)]
    pub enum Reading {
        /// A tuple, or definitions of x, y and perhaps z.
        #[default]
        Coordinates,
        /// A radius as a function of the angle.
        Polar,
        /// The graph of a function.
        Graph,
        /// A complex function, as x + iy.
        Complex,
        /// Control points.
        Bezier,
        /// An equation in x and y.
        Equation,
        /// An equation in the radius and the angle.
        PolarEquation,
        /// Path data, a polygon, a spline, a file, or a union of those.
        Drawing,
    }

    /// In the plane Cn or Dn; in space a Schoenflies symbol; or `infinite`.
    pub struct Group(
        #[cfg_attr(test, schemars(pattern("^(infinite|Cs|Ci|C[1-9][0-9]*[vh]?|S[1-9][0-9]*|D[1-9][0-9]*[dh]?)$")))]
        pub String,
    );

    /// A parametrization that passes each point once. Its polynomials may use α.
    pub struct Proper {
        /// The name of its parameter.
        pub parameter: String,
        /// That parameter, as a numerator and a denominator in the rational one.
        pub substitution: Vec<String>,
        /// One for each coordinate.
        pub numerators: Vec<String>,
        /// Their common denominator.
        pub denominator: String,
    }

    /// The equation of a curve.
    pub struct Equation {
        /// The polynomial in x and y that is zero on it, with each factor once. It may use α.
        pub polynomial: String,
        /// Whether its real points are proved to have no more symmetries than the equation has.
        pub picture_proved: bool,
        /// Present if the curve is concentric circles.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub centre: Option<Vec<Exact>>,
        /// Present if the curve is parallel lines.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub direction: Option<Vec<Exact>>,
        /// Whichever of those two is present, for other programs.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub plain: Option<PlainPlace>,
    }

    /// Where concentric circles or parallel lines lie.
    pub enum PlainPlace {
        /// The centre of the circles.
        Centre(Vec<Plain>),
        /// A vector along the lines.
        Direction(Vec<Plain>),
    }

    /// A curve that is a line.
    pub struct StraightLine {
        /// One of its points.
        pub point: Vec<Exact>,
        /// A vector along it.
        pub direction: Vec<Exact>,
        /// The same numbers for other programs.
        pub plain: Line<Plain>,
    }

    /// A circle.
    pub struct Circle {
        /// Its centre.
        pub centre: Vec<Exact>,
        /// Its radius.
        pub radius: Exact,
        /// In space, a vector across its plane.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub normal: Option<Vec<Exact>>,
        /// The same numbers for other programs.
        pub plain: PlainCircle,
    }

    /// A circle, for other programs.
    pub struct PlainCircle {
        /// Its centre.
        pub centre: Vec<Plain>,
        /// Its radius.
        pub radius: Plain,
        /// In space, a vector across its plane.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub normal: Option<Vec<Plain>>,
    }

    /// An arc, for other programs.
    pub struct PlainArc {
        /// Its ends; null for an infinite one.
        pub arc: [Plain; 2],
    }

    /// The part of a curve that its formula traces.
    pub struct Part {
        /// Its group.
        pub group: Group,
        /// The number of its symmetries; null when infinite.
        pub order: Option<usize>,
        /// The group in words, for people.
        pub words: String,
        /// The proper parameter runs upwards from the first end to the second, through infinity if the first
        /// is greater. An end may be `∞`.
        pub arc: [Exact; 2],
        /// The same numbers for other programs.
        pub plain: PlainArc,
        /// Every symmetry, the identity first; empty when they are infinitely many.
        pub symmetries: Vec<Symmetry>,
        /// Present if a symmetry has `formulas`.
        #[serde(skip_serializing_if = "Vec::is_empty")]
        pub families: Vec<Family>,
    }
}

impl StraightLine {
    /// The line through a point.
    pub fn new(point: &[Readable], direction: &[Readable]) -> Self {
        let plain = Line { point: vector(point), direction: vector(direction) };
        Self { point: vector(point), direction: vector(direction), plain }
    }
}

impl Circle {
    /// A circle, which has a normal if it is in space.
    pub fn new(centre: &[Readable], radius: &Readable, normal: Option<&[Readable]>) -> Self {
        let plain = PlainCircle { centre: vector(centre), radius: radius.into(), normal: normal.map(vector) };
        Self { centre: vector(centre), radius: radius.into(), normal: normal.map(vector), plain }
    }
}

impl From<curvesym_model::Group> for Group {
    fn from(group: curvesym_model::Group) -> Self {
        Self(group.to_string())
    }
}

impl From<curvesym_model::Reading> for Reading {
    fn from(reading: curvesym_model::Reading) -> Self {
        use curvesym_model::Reading as Read;
        match reading {
            Read::Tuple => Self::Coordinates,
            Read::Polar => Self::Polar,
            Read::Graph => Self::Graph,
            Read::Complex => Self::Complex,
            Read::Bezier => Self::Bezier,
            Read::Equation => Self::Equation,
            Read::PolarEquation => Self::PolarEquation,
            Read::Drawing => Self::Drawing,
        }
    }
}

//! One symmetry, for scripts.

use curvesym_algebra::readable::Readable;

output! {
    /// The isometry x ↦ Qx + v. On a parametrized curve, Q x(t) + v = x(φ(t)).
    pub struct Symmetry {
        /// What sort of isometry it is.
        #[cfg_attr(test, schemars(with = "String"))]
        #[cfg_attr(test, schemars(extend("enum" = ["identity", "rotation", "reflection", "inversion", "rotoreflection"])))]
        pub kind: curvesym_model::Kind,
        /// For people. Long numbers are shown as decimals.
        pub description: String,
        /// The angle of a rotation or rotoreflection, as a fraction of a turn: anticlockwise, seen from where
        /// the axis points.
        #[serde(skip_serializing_if = "Option::is_none")]
        #[cfg_attr(test, schemars(pattern("^[1-9][0-9]*/[1-9][0-9]*$")))]
        pub turn: Option<String>,
        /// Of a rotation in the plane, or of an inversion.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub centre: Option<Vec<Exact>>,
        /// Of a rotation or rotoreflection in space.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub axis: Option<Line<Exact>>,
        /// Of a reflection.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub mirror: Option<Mirror<Exact>>,
        /// What it does to the formula's own angle or exponent, where that is simple, like `t ↦ t + 2π/3`.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub parameter_map: Option<String>,
        /// For a rational curve, `[[p, q], [r, s]]` for φ(t) = (p t + q)/(r t + s) in the proper parameter.
        /// Either s is 1, or s is 0 and r is 1.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub moebius: Option<[[Exact; 2]; 2]>,
        /// The rows of Q.
        pub matrix: Vec<Vec<Exact>>,
        /// The vector v.
        pub translation: Vec<Exact>,
        /// The same numbers for other programs.
        pub plain: Numbers<Plain>,
        /// The same as doubles, good to about the last digit. A direction or a normal has length one.
        pub approx: Approximate,
        /// Present if an entry of `moebius`, `matrix` or `translation` is null.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub formulas: Option<Formulas>,
    }

    /// The numbers of a symmetry, in another form.
    #[cfg_attr(test, schemars(rename = "{T}Symmetry"))]
    pub struct Numbers<T> {
        /// The rows of Q.
        pub matrix: Vec<Vec<T>>,
        /// The vector v.
        pub translation: Vec<T>,
        /// The map φ.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub moebius: Option<[[T; 2]; 2]>,
        /// Of a rotation in the plane, or of an inversion.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub centre: Option<Vec<T>>,
        /// Of a rotation or rotoreflection in space.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub axis: Option<Line<T>>,
        /// Of a reflection.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub mirror: Option<Mirror<T>>,
    }

    /// A straight line.
    #[cfg_attr(test, schemars(rename = "{T}Line"))]
    pub struct Line<T> {
        /// One of its points. For an axis, the one nearest the origin that the whole group fixes.
        pub point: Vec<T>,
        /// A vector along it.
        pub direction: Vec<T>,
    }

    /// The line or plane normal · x = offset.
    #[cfg_attr(test, schemars(rename = "{T}Mirror"))]
    pub struct Mirror<T> {
        /// A vector across it.
        pub normal: Vec<T>,
        /// The right side of its equation.
        pub offset: T,
        /// For people, beside exact numbers. Long numbers are shown as decimals.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub equation: Option<String>,
    }

    /// Where to find a map whose numbers have no short form.
    pub struct Formulas {
        /// An index into the `families` beside this list.
        pub family: usize,
        /// The root b of the family's polynomial that gives this map.
        pub root: Double,
    }

    /// Polynomials in b, like `b² − 6b + 6`, whose coefficients may use α. Each root of `polynomial` gives
    /// a map.
    pub struct Family {
        /// Its roots are the values of b.
        pub polynomial: String,
        /// The map φ.
        pub moebius: Vec<Vec<String>>,
        /// Q times the denominator.
        pub matrix: Vec<Vec<String>>,
        /// v times the denominator.
        pub translation: Vec<String>,
        /// Not zero at any root.
        pub denominator: String,
    }

    /// An exact number: a closed form like `(1 + √5)/2` or `cos(2π/7)`; or `root(x³ - 3x + 1, 1.53208)`, the
    /// root nearest to that decimal; or a formula in α, in such roots or in free constants. Its minus signs
    /// are ASCII hyphens. It is null if none of these is quick to find.
    pub struct Exact(pub Option<String>);

    /// An exact number in ASCII, which the language and SymPy read as it stands: `1/2 + sqrt(5)/2`, `2^(1/3)`,
    /// `cos(2*pi/7)`, or `CRootOf(x^3 - x - 1, 0)` for the least real root. It never mentions α. It is null
    /// only if the other form is null too.
    pub struct Plain(pub Option<String>);

    /// A double, or null for a number that is too large for one.
    pub struct Double(#[cfg_attr(test, schemars(with = "Option<f64>"))] pub f64);
}

/// A symmetry in doubles.
pub type Approximate = Numbers<Double>;

impl From<&Readable> for Plain {
    fn from(number: &Readable) -> Self {
        Self(number.plain())
    }
}

impl From<&Readable> for Exact {
    /// With a hyphen for the minus sign, so that any language can parse a rational.
    fn from(number: &Readable) -> Self {
        Self(number.is_exact().then(|| number.to_string().replace('−', "-")))
    }
}

impl From<&Readable> for Double {
    fn from(number: &Readable) -> Self {
        Self(number.to_f64())
    }
}

impl From<&f64> for Double {
    fn from(number: &f64) -> Self {
        Self(*number)
    }
}

/// A vector of exact numbers or of doubles.
pub fn vector<'a, T, U: From<&'a T>>(numbers: &'a [T]) -> Vec<U> {
    numbers.iter().map(U::from).collect()
}

/// A matrix of exact numbers or of doubles.
pub fn matrix<'a, T, U: From<&'a T>>(rows: &'a [Vec<T>]) -> Vec<Vec<U>> {
    rows.iter().map(|row| vector(row)).collect()
}

/// The entries p, q, r, s of a Möbius map, as a matrix.
pub fn moebius<'a, U: From<&'a Readable>>([p, q, r, s]: &'a [Readable; 4]) -> [[U; 2]; 2] {
    [[p, q], [r, s]].map(|row| row.map(U::from))
}

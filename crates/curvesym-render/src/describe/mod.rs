//! Verified results as people read them. Nothing here is computed until it is asked for.
//!
//! Each kind of figure gives an `Account` of itself: some sentences, and lists of symmetries. `words` and
//! `writer` phrase groups and formulas, and each remaining module lays out one form for every kind.
//!
//! Terminal text always holds colour codes: write it through `anstream`, which drops them as needed.

mod account;
mod comparison;
mod drawing;
mod family;
mod fourier;
mod generators;
mod html;
mod implicit;
mod json;
mod latex;
mod markdown;
mod near;
mod parametric;
mod remarks;
mod text;
mod words;
mod writer;

use account::Account;
pub use comparison::{comparison_json, comparison_text};
use curvesym_engine::{Analysis, Form};
use curvesym_model::Label;
pub(crate) use family::sample;
pub use family::{Slider, sliders};
pub use generators::stated_generators;
pub use latex::latex_table;
pub use near::{but_for, label, near_expectation, place};
pub use words::{count, group_words, title};

/// One figure's results in exact and readable numbers.
pub struct Description<'a> {
    label: Label<'a>,
    analysis: &'a Analysis,
    account: Box<dyn Account + 'a>,
    values: &'a [(String, String)],
}

impl<'a> Description<'a> {
    /// Describes the analysis of a figure that a source has labelled so.
    pub fn new(label: Label<'a>, analysis: &'a Analysis) -> Self {
        let account: Box<dyn Account> = match analysis.form() {
            Form::Parametric(found) => Box::new(parametric::Curve::new(label, found)),
            Form::Fourier(found) => Box::new(fourier::Curve::new(label, found)),
            Form::Family(found) => Box::new(family::Family::new(label, analysis, found)),
            Form::Implicit(found) => Box::new(implicit::Curve::new(label, found)),
            Form::Drawing(found) => Box::new(drawing::Drawing::new(found)),
        };
        Self { label, analysis, account, values: &[] }
    }

    /// Also names the values that the source's free constants were given.
    pub fn at(self, values: &'a [(String, String)]) -> Self {
        Self { values, ..self }
    }
}

/// One line, like `D3 · 3 mirrors, threefold centre`. It looks at no symmetry, so it is cheap.
pub fn hint(analysis: &Analysis) -> String {
    let exact = match analysis.form() {
        Form::Parametric(found) => parametric::hint(found),
        Form::Fourier(found) => fourier::hint(found),
        Form::Family(found) => family::hint(found),
        Form::Implicit(found) => implicit::hint(found),
        Form::Drawing(found) => drawing::hint(found),
    };
    near::hint(analysis, exact)
}

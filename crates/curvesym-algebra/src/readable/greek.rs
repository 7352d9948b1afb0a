//! Greek letters and their names.

const SMALL: &str = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho \
                     varsigma sigma tau upsilon phi chi psi omega";
const CAPITALS: &str = "Gamma Delta Theta Lambda Sigma Phi Psi Omega";

/// Each name with its letter. Python reserves `lambda`, so SymPy's spelling of it comes first.
pub fn greek_letters() -> impl Iterator<Item = (&'static str, char)> {
    let letters = SMALL.split(' ').zip('α'..).chain(CAPITALS.split(' ').zip("ΓΔΘΛΣΦΨΩ".chars()));
    [("lamda", 'λ')].into_iter().chain(letters)
}

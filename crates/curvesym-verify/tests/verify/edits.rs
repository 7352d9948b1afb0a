//! Every small edit of a JSON file: each value changed, dropped, repeated, or swapped with its neighbour.

use std::collections::BTreeSet;

use curvesym_verify::format::{Decimal, Polynomial};
use curvesym_verify::text::Multivariate;
use malachite_nz::integer::Integer;
use serde_json::{Value, json};

const LABELS: [&[&str]; 4] = [
    &["identity", "rotation", "reflection", "inversion", "rotoreflection"],
    &["direct", "opposite"],
    &["congruent", "similar", "different"],
    &["C1", "C2", "D1", "D2", "D3", "Cs", "C2v", "infinite"],
];

/// The pointers to all values in a file.
pub fn places(value: &Value) -> Vec<String> {
    let children: Vec<(String, &Value)> = match value {
        Value::Array(list) => {
            list.iter().enumerate().map(|(index, item)| (index.to_string(), item)).collect()
        }
        Value::Object(map) => map.iter().map(|(key, item)| (key.clone(), item)).collect(),
        _ => Vec::new(),
    };
    let below =
        |(key, child): (String, &Value)| places(child).into_iter().map(move |place| format!("/{key}{place}"));
    [String::new()].into_iter().chain(children.into_iter().flat_map(below)).collect()
}

/// What may take the place of a value. Keys cannot be repeated in a `Value`; the tests of reading do that.
pub fn replacements(value: &Value) -> Vec<Value> {
    let mut others = match value {
        Value::Null => vec![json!(0), json!(1), json!(2)],
        Value::Bool(truth) => vec![json!(!truth)],
        Value::Number(number) => {
            let n = number.as_i64().unwrap_or(0) % (1 << 60);
            vec![json!(n + 1), json!(n - 1), json!(2 * n), json!(n / 2), json!(1_048_583), Value::Null]
        }
        Value::String(text) => texts(text).into_iter().map(Value::from).collect(),
        Value::Array(list) => (0..list.len())
            .flat_map(|index| {
                let [mut dropped, mut repeated, mut swapped] = [(); 3].map(|()| list.clone());
                dropped.remove(index);
                repeated.insert(index, list[index].clone());
                swapped.swap(index, (index + 1) % list.len());
                [dropped, repeated, swapped].map(Value::from)
            })
            .collect(),
        Value::Object(map) => (map.keys().zip(map.keys().cycle().skip(1)))
            .flat_map(|(key, next)| {
                let [mut dropped, mut swapped] = [(); 2].map(|()| map.clone());
                dropped.shift_remove(key);
                (swapped[key], swapped[next]) = (map[next].clone(), map[key].clone());
                [dropped, swapped].map(Value::from)
            })
            .collect(),
    };
    let mut seen = vec![value.clone()];
    others.retain(|other| !seen.contains(other) && (seen.push(other.clone()), true).1);
    others
}

fn texts(text: &str) -> Vec<String> {
    if let Some(labels) = LABELS.iter().find(|labels| labels.contains(&text)) {
        return labels.iter().map(|&label| label.into()).collect();
    }
    if let (true, Ok(Decimal { digits, places })) = (text.contains('.'), Decimal::try_from(text.to_owned())) {
        let one = Decimal { digits: 1.into(), places }.denominator();
        let moved =
            [&digits + Integer::from(2), &digits - Integer::from(2), &digits + &one, &digits - &one, -digits];
        return moved.map(|digits| Decimal { digits, places }.to_string()).into();
    }
    polynomials::<'t'>(text)
        .or_else(|| polynomials::<'b'>(text))
        .or_else(|| multivariates(text))
        .or_else(|| numerals(text))
        .unwrap_or_else(|| vec!["a".into(), "b".into()])
}

/// Zero, the negative, the double, one more in the constant term, and one more degree.
fn polynomials<const V: char>(text: &str) -> Option<Vec<String>> {
    let polynomial = Polynomial::<V>::try_from(text.to_owned()).ok()?;
    let times = |factor: i32| {
        polynomial.terms().map(move |(power, theta, c)| (power, theta, c * Integer::from(factor)))
    };
    let constant = times(1).find(|term| (term.0, term.1) == (0, 0)).map_or(Integer::from(0), |term| term.2);
    let with = |power, c| times(1).filter(move |term| (term.0, term.1) != (power, 0)).chain([(power, 0, c)]);
    let scaled = [0, -1, 2].map(|factor| Polynomial::<V>::new(times(factor)));
    let added =
        [with(0, constant + Integer::from(1)), with(polynomial.degree() + 1, 1.into())].map(Polynomial::new);
    Some(scaled.iter().chain(&added).map(Polynomial::to_string).collect())
}

/// Zero, the negative, the double, one more in the constant term, and the top term dropped or raised.
fn multivariates(text: &str) -> Option<Vec<String>> {
    let is_formula = text.contains([' ', '*', '^', '-']) || ["x", "y"].contains(&text);
    let polynomial = Multivariate::try_from(text.to_owned()).ok().filter(|_| is_formula)?;
    let names: BTreeSet<_> = polynomial.terms().flat_map(|term| term.0).map(|power| power.0).collect();
    let names = Vec::from_iter(names);
    let times = |factor: i32| -> Vec<(Vec<usize>, usize, Integer)> {
        let terms = polynomial.terms().map(|(powers, theta, c)| (powers.collect::<Vec<_>>(), theta, c));
        let power = |powers: &[(&str, usize)], name| powers.iter().find(|p| p.0 == name).map_or(0, |p| p.1);
        let exponents = |powers: Vec<_>| names.iter().map(|name| power(&powers, *name)).collect();
        terms.map(|(powers, theta, c)| (exponents(powers), theta, c * Integer::from(factor))).collect()
    };
    let [mut moved, mut dropped, mut raised] = [1; 3].map(times);
    match &mut moved[..] {
        [(powers, 0, constant), ..] if powers.iter().all(|power| *power == 0) => {
            *constant += Integer::from(1)
        }
        _ => moved.push((Vec::new(), 0, 1.into())),
    }
    dropped.pop();
    *raised.last_mut()?.0.first_mut()? += 1;
    let all = [times(0), times(-1), times(2), moved, dropped, raised];
    Some(all.map(|terms| Multivariate::new(&names, terms).to_string()).into())
}

/// For other text with numbers, such as a fraction: its first and its last digit changed, and its sign.
fn numerals(text: &str) -> Option<Vec<String>> {
    let ends = [text.find(|c: char| c.is_ascii_digit())?, text.rfind(|c: char| c.is_ascii_digit())?];
    let changed = |at: usize, digit: u8| format!("{}{digit}{}", &text[..at], &text[at + 1..]);
    let digits =
        ends.into_iter().flat_map(|at| [changed(at, 0), changed(at, (text.as_bytes()[at] - b'0') % 9 + 1)]);
    Some(digits.chain([text.strip_prefix('-').map_or(format!("-{text}"), String::from)]).collect())
}

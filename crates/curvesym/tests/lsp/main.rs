//! Drives the built `curvesym lsp` over standard input and output.

mod actions;
mod certificates;
mod client;
mod figures;
mod language;
mod lifecycle;
mod preview;
mod process;
mod results;
mod slow_curves;
mod sync;

use serde_json::Value;

const DELTOID: &str = "deltoid(t) = (2cos t + cos 2t, 2sin t - sin 2t)";
const DELTOID_HINT: &str = "D3 · 3 mirrors, threefold centre";
/// The curve r = 2 + cos 499θ in a rational parameter, which hides its group from the fast search. It takes far
/// longer than the server's patience.
const SLOW: &str = "slow(t) = (2 + re(((1 + it)/(1 - it))^499)) (1 + it)/(1 - it)";

/// The string at a JSON pointer in each element of an array.
fn strings(array: &Value, pointer: &str) -> Vec<String> {
    let string = |element: &Value| element.pointer(pointer).and_then(Value::as_str).unwrap_or("").to_owned();
    array.as_array().unwrap_or_else(|| panic!("not an array: {array}")).iter().map(string).collect()
}

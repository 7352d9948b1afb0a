//! Damaged and spliced texts, plain and pasted, cause no panic and take bounded work.
//! `CURVESYM_FUZZ_SECONDS` makes the run long.

use std::time::{Duration, Instant};

use curvesym_import::{format, parse};
use curvesym_model::{Code, Span};
use proptest::prelude::RngExt;
use proptest::test_runner::{RngAlgorithm, TestRng};

use crate::{cases, gallery, pasted, read};

const SHORT_RUN: usize = 1000;
/// Work is counted in the bytes that are allocated, which no load on the machine changes. Exact arithmetic
/// allocates all the time, whether or not the evaluator has priced it.
const BYTES_FOR_EACH_BYTE_PARSED: u64 = 10_000;
const BYTES_FOR_A_CURVE: u64 = 1 << 31;
/// A long run also fails on slow work that allocates nothing.
const SLOW: Duration = Duration::from_secs(20);
const PIECES: &str = "(|)|[|]|,|:|=|\n|^|-|/|*|.| |'|\"|#|%|_|t|x|y|a|r|i|e|pi|θ|0|1|7|99|^99|0.866|1e9|²|sin |exp(|ln |sqrt(2)|sqrt(t)|\
    sqrt(1 - t^2)|^(2/3)|^(1/2)|abs(|atan(|bezier(|polar(|rootof(|CRootOf(|diff(|implicit(|union(|, t in [0, 1]|inf|expect | has | at |\
    mirror |turn 1/2 about | within |6^t|~|weights = |{|}|<|>|;|\\|\\\\|..|⁻|½|√|°|∞|\u{200b}|\\frac|\\x|\\def|\\draw |plot |//|/*|**|==|+=|->|@|&|\
np.|Math.|def |return |for |if |set |linspace(|    |M0 0 1 2z";

fn mutate(text: &mut Vec<char>, seeds: &[Vec<char>], random: &mut TestRng) {
    let mut stretch = |length: usize, most: usize| {
        let start = random.random_range(0..=length);
        start..random.random_range(start..=length.min(start + most))
    };
    let pieces: Vec<_> = PIECES.split('|').collect();
    let (place, other) = (stretch(text.len(), 4), &seeds[stretch(seeds.len() - 1, 0).start]);
    let (borrowed, piece) = (&other[stretch(other.len(), 40)], pieces[stretch(pieces.len() - 1, 0).start]);
    match random.random_range(0..4) {
        0 => drop(text.drain(place)),
        1 => drop(text.splice(place, borrowed.iter().copied())),
        2 => drop(text.splice(place, piece.chars())),
        _ => drop(text.splice(place.start..place.start, piece.chars())),
    }
}

#[track_caller]
fn within<T>(bytes: u64, work: impl FnOnce() -> T) -> T {
    let mut result = None;
    let spent = allocation_counter::measure(|| result = Some(work())).bytes_total;
    assert!(spent <= bytes, "{spent} bytes of work");
    result.unwrap()
}

#[test]
fn long_files_are_read_in_linear_work() {
    for line in [
        "(",
        "a = (t, ",
        "c = (t, abc)\n",
        "expect zzz: D1\n",
        "f(t) = ",
        "\"",
        "t'",
        "CRootOf(x, 0) + ",
        "x = y\n",
        "x = t; y = t**2\n",
        "a = a + 1\n",
        "t in [0, 1]\n",
        "def f(t):\n    return t, t\n",
        "for (t = 0; t < 1; t++) {\n",
        "\\draw plot (\\x, \\x);\n",
        "\\begin{scope}[domain=0:1]",
        "plot(",
        "a = ",
        "% a ",
    ] {
        let text = line.repeat(1000);
        // Without optimization, the deepest nesting needs more than a test's stack.
        let work = move || drop(within(BYTES_FOR_EACH_BYTE_PARSED * text.len() as u64, || parse(&text)));
        assert!(
            std::thread::Builder::new().stack_size(8 << 20).spawn(work).unwrap().join().is_ok(),
            "{line}"
        );
    }
}

fn exercise(text: &str) {
    let check = |span: &Span| assert!(text.get(span.clone()).is_some(), "{span:?} is no part of the text");
    let document = within(BYTES_FOR_EACH_BYTE_PARSED * (text.len() as u64 + 100), || parse(text));
    let mut diagnostics = document.diagnostics().to_vec();
    for curve in document.curves() {
        check(&curve.span);
        document.roundings(curve).iter().for_each(|fix| drop(fix.apply(text)));
        match within(BYTES_FOR_A_CURVE, || document.evaluate(curve)) {
            Ok(evaluation) => {
                // A function's result need not use a local name that has a cycle, and uses no `expect` line.
                let mut errors = document
                    .diagnostics()
                    .iter()
                    .filter(|found| found.is_error() && found.code != Code::Cycle);
                let own = errors.find(|error| {
                    curve.name_span.is_some()
                        && !text[curve.span.clone()].contains("expect")
                        && curve.span.contains(&error.span.start)
                });
                assert_eq!(own, None, "a statement with an error has an answer");
                diagnostics.extend(evaluation.warnings);
            }
            Err(error) => {
                assert!(
                    !curve.is_broken || document.diagnostics().contains(&error),
                    "{error:?} is not shown"
                );
                diagnostics.push(error);
            }
        }
    }
    diagnostics.extend(
        document.expectations().iter().filter_map(|expectation| document.symmetry(expectation).err()),
    );
    for diagnostic in diagnostics {
        check(&diagnostic.span);
        diagnostic.fix.iter().for_each(|fix| drop(fix.apply(text)));
    }
    for definition in document.definitions() {
        check(&definition.span);
        document.value(definition);
    }
    document.references().iter().for_each(|reference| check(&reference.span));
    document.highlights().iter().for_each(|(span, _)| check(span));
    let meaning = |text: &str| Vec::from_iter(parse(text).curves().iter().map(|curve| curve.fingerprint));
    assert_eq!(meaning(&format(text)), meaning(text));
    if let Some(converted) = document.converted() {
        assert!(document.curves().iter().all(|curve| !curve.is_broken));
        assert_eq!((meaning(converted), parse(converted).not_plain()), (meaning(text), None));
    }
}

#[test]
fn a_script_that_defines_a_name_by_itself_is_cheap_to_read() {
    exercise(
        "t <-½ seq(0, pi, length.out = 200)\nx <- cb^2 y^2 = x^3(a - x)(t)^3\ny <- sin(t)^3\nplot(x, y, type = \"l\")",
    );
    exercise(
        "import numpy np\nt = np.linspace(0, 2*np.pi, 500)\nx = np.cos(t)y = x\ny += np.sin(2*t)\nplt.plot(x, y)",
    );
}

#[test]
fn no_text_causes_a_panic_or_unbounded_work() {
    let mistakes =
        read("../curvesym-lang/tests/lang/refusals.txt").replace('\n', "\n\n").replace(" ⏎ ", "\n");
    let texts = gallery().join("\n") + "\n\n" + &mistakes;
    let snippets = pasted()
        .into_iter()
        .map(|[_, text, _]| text)
        .chain(cases("refusals").into_iter().map(|(_, text)| text));
    let without_comments =
        |text: &str| text.lines().filter(|line| !line.starts_with('#')).collect::<Vec<_>>().join("\n");
    let seeds: Vec<Vec<char>> = texts
        .split("\n\n")
        .map(without_comments)
        .chain(snippets)
        .map(|text| text.chars().collect())
        .collect();
    let seconds = std::env::var("CURVESYM_FUZZ_SECONDS").map_or(0, |seconds| seconds.parse().unwrap());
    let (mut random, start) = (TestRng::deterministic_rng(RngAlgorithm::ChaCha), Instant::now());
    let (mut count, mut failures) = (0, Vec::new());
    while failures.len() < 10 && (count < SHORT_RUN || start.elapsed().as_secs() < seconds) {
        let mut text = seeds[random.random_range(0..seeds.len())].clone();
        (0..random.random_range(1..4)).for_each(|_| mutate(&mut text, &seeds, &mut random));
        let text = String::from_iter(text);
        let began = Instant::now();
        if std::panic::catch_unwind(|| exercise(&text)).is_err() || seconds > 0 && began.elapsed() > SLOW {
            failures.push(text.clone());
        }
        count += 1;
    }
    println!("{count} texts");
    assert!(failures.is_empty(), "{failures:#?}");
}

//! The crate `curvesym-verify`.

use std::fmt::Debug;
use std::hash::Hash;
use std::ops::Range;
use std::path::PathBuf;

use curvesym_verify::format::*;
use curvesym_verify::{Check, Rejection, limits, read, verify};

use crate::is_comparable;

fn text<T: TryFrom<String, Error: Debug>>(text: &str) -> T {
    text.to_owned().try_into().unwrap()
}

/// The map (x, y) ↦ (sign · x, y) of the parabola (t, t²), at the base point 1.
fn family<L>(kind: L, sign: &str, polynomial: &str, interval: [&str; 2]) -> Family<L> {
    Family {
        polynomial: text::<InB>(polynomial),
        moebius: [[sign, "0"], ["0", "1"]].map(|row| row.map(text)),
        matrix: [[sign, "0"], ["0", "1"]].map(|row| row.map(text).to_vec()).to_vec(),
        translation: vec![text("0"), text("0")],
        denominator: text("1"),
        members: vec![Member { kind, interval: interval.map(text::<Decimal>) }],
    }
}

fn maps<L>(identity: L, mirror: L) -> Maps<L> {
    let families =
        vec![family(identity, "1", "b - 1", ["0.9", "1.1"]), family(mirror, "-1", "b + 1", ["-1.1", "-0.9"])];
    Maps { base_point: text::<Constant>("1"), fixed_points: None::<InT>, families }
}

fn parabola() -> Certificate {
    let numerators: Vec<InT> = vec![text("t"), text("t^2")];
    let curve = Curve { field: None::<Field>, numerators, denominator: text("1"), arc: None::<[Point; 2]> };
    Certificate {
        name: String::from("parabola"),
        group: String::from("D1"),
        order: Some(2usize),
        degree: 2usize,
        digest: curve.digest(),
        curve,
        extension: None::<Extension>,
        theta: None::<[Decimal; 2]>,
        proper: None::<Proper>,
        proof: Proof::Finite(Finite { prime: 1_048_583u64, maps: maps(Kind::Identity, Kind::Reflection) }),
        traced: None::<Traced>,
    }
}

#[test]
fn a_file_made_of_literals_is_checked_written_and_read() {
    let comparison = Comparison {
        first: String::from("parabola"),
        second: String::from("parabola"),
        relation: Relation::Congruent,
        count: Some(2usize),
        proof: Reason::Maps(maps(Orientation::Direct, Orientation::Opposite)),
    };
    let (format, version): (&'static str, u64) = (FORMAT, VERSION);
    assert_eq!((format, version), ("curvesym-certificate", 1));
    let file = File {
        format: format.into(),
        version,
        certificates: vec![parabola()],
        comparisons: vec![comparison],
    };
    let verdicts: [Result<(), Rejection>; 2] = [file.check(), parabola().check()];
    assert_eq!(verdicts, [Ok(()), Ok(())]);
    assert_eq!(File::new(vec![parabola()]), File { comparisons: Vec::new(), ..file.clone() });

    let bytes = serde_json::to_vec(&file).unwrap();
    for reader in [read, verify] {
        let reader: fn(&[u8]) -> Result<File, Rejection> = reader;
        assert_eq!(reader(&bytes).as_ref(), Ok(&file));
    }
    assert_eq!(serde_json::from_slice::<File>(&bytes).unwrap(), file);
    let run: fn(&[PathBuf]) -> u8 = curvesym_verify::run;
    assert_eq!(run(&[]), 0);
}

#[test]
fn a_rejection() {
    let rejection = Certificate { group: "D2".into(), ..parabola() }.check().unwrap_err();
    assert_eq!(rejection.to_string(), "the label check failed at /group: the group is D1");
    let Rejection { check, place, position, message, .. } = rejection;
    let fields: (Check, String, Option<(usize, usize)>, String) = (check, place, position, message);
    assert_eq!(fields, (Check::Label, "/group".into(), None, "the group is D1".into()));

    use Check::*;
    let checks = [
        Format,
        Version,
        Limit,
        Digest,
        Field,
        Curve,
        Precision,
        Root,
        Distinct,
        Orthogonal,
        Identity,
        Reduction,
        Completeness,
        Arc,
        Label,
    ];
    assert!(checks.iter().map(|check| *check as usize).eq(0..15));
}

/// Compiles only while no variant and no field is added, removed or given another type.
fn take_apart(certificate: Certificate, comparison: Comparison) -> usize {
    if let Some(Extension { field: Field { polynomial, interval }, image }) = certificate.extension {
        let _: (Constant, [Decimal; 2], Option<[Constant; 2]>) = (polynomial, interval, image);
    }
    if let Some(Proper { numerators, denominator, substitution }) = certificate.proper {
        let _: (Vec<InT>, InT, [InT; 2]) = (numerators, denominator, substitution);
    }
    match certificate.traced {
        None => {}
        Some(Traced::Whole(Whole { points, cuts })) => {
            drop::<([Point; 3], Vec<[Constant; 2]>)>((points, cuts))
        }
        Some(Traced::Part(part)) => {
            let part: Box<Part> = part;
            let Part { group, order, ends, bounds: [Nonnegative { scale, square, rest, cuts }, _], maps } =
                *part;
            let _: (String, Option<usize>, [Point; 2], Maps) = (group, order, ends, maps);
            let _: (Constant, InT, InT, Vec<Point>) = (scale, square, rest, cuts);
        }
    }
    match comparison.proof {
        Reason::Maps(maps) | Reason::Arcs(maps) => match maps.families[0].members[0].kind {
            Orientation::Direct | Orientation::Opposite => {}
        },
        Reason::Certificates {} => {}
        Reason::Invariants(Invariants { base_point, prime, complex }) => {
            let complex = complex.map(|Complex { polynomial, cuts }| (polynomial, cuts));
            let _: (Constant, u64, Option<(InT, _)>) = (base_point, prime, complex);
        }
    }
    let (Relation::Congruent | Relation::Similar | Relation::Different) = comparison.relation;
    match certificate.proof {
        Proof::Line {} => 0,
        Proof::Circle(Circle { centre, radius_squared, denominator }) => {
            let _: (Vec<Constant>, Constant, Constant) = (centre, radius_squared, denominator);
            0
        }
        Proof::Finite(Finite { prime: _, maps }) => {
            let moves = |member: &&Member| match member.kind {
                Kind::Identity => false,
                Kind::Rotation | Kind::Reflection | Kind::Inversion | Kind::Rotoreflection => true,
            };
            maps.families.iter().flat_map(|family: &Family| &family.members).filter(moves).count()
        }
    }
}

#[test]
fn every_type_can_be_taken_apart() {
    fn is_label<T: Copy + Ord + Hash + Debug>() {}
    let _ = [is_label::<Kind>, is_label::<Orientation>, is_label::<Relation>];
    let _ = [is_comparable::<File>, is_comparable::<Rejection>, is_comparable::<Check>];
    let mut file =
        verify(include_bytes!("../../../curvesym-verify/tests/fixtures/v1/quarters.cert.json")).unwrap();
    let comparison = file.comparisons.remove(0);
    assert_eq!(take_apart(file.certificates.remove(0), comparison.clone()), 0);
    assert_eq!(take_apart(parabola(), comparison), 1);
}

#[test]
fn numbers_as_text() {
    let polynomial: Polynomial<'t'> = Polynomial::new([(2, 1, 3.into()), (0, 0, (-1).into())]);
    assert_eq!((polynomial.to_string(), polynomial.degree()), ("3*theta*t^2 - 1".into(), 2usize));
    let (power, theta, coefficient): (usize, usize, _) = polynomial.terms().next_back().unwrap();
    assert!((power, theta) == (2, 1) && *coefficient == 3);
    let parsed: Result<InT, String> = String::from(polynomial.clone()).try_into();
    assert_eq!(parsed, Ok(polynomial));
    assert_eq!([Polynomial::<'b'>::default().to_string(), Polynomial::<'_'>::default().into()], ["0", "0"]);

    let decimal = Decimal { digits: (-1250).into(), places: 3usize };
    assert!(decimal.to_string() == "-1.250" && decimal.denominator() == 1000);
    let parsed: Result<Decimal, &'static str> = String::from(decimal.clone()).try_into();
    assert_eq!(parsed, Ok(decimal));
}

#[test]
fn no_limit_is_lower() {
    use limits::{DEGREE, DEGREE_TIMES_FIELD, DIGITS, EXPONENT, FIELD_DEGREE, FILE_BYTES, PRIMES};
    let now: [usize; 6] = [FILE_BYTES, DIGITS, EXPONENT, DEGREE, FIELD_DEGREE, DEGREE_TIMES_FIELD];
    assert!(now.into_iter().zip([1 << 28, 1_000_000, 2048, 1000, 32, 2048]).all(|(now, then)| now >= then));
    let primes: Range<u64> = PRIMES;
    assert_eq!(primes, 1 << 20..1 << 23);
}

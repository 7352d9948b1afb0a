//! The certificates that the release wrote are still true, and still about their sources.

use std::fs;
use std::path::Path;

use curvesym_verify::format::File;

/// All that a file claims, without its proofs.
fn claims(file: File) -> Vec<String> {
    let own = file.certificates.into_iter().filter(|found| !found.name.contains(" (beside "));
    let curves = own.map(|c| format!("{} {} {:?} {} {}", c.name, c.group, c.order, c.degree, c.digest));
    curves
        .chain(file.comparisons.iter().map(|pair| format!("{:?} {:?}", pair.relation, pair.count)))
        .collect()
}

#[test]
fn each_source_still_gets_the_claims_of_its_certificate_in_version_1() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../curvesym-verify/tests/fixtures/v1");
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let sources: Vec<_> = paths.filter(|path| path.extension().unwrap() == "curve").collect();
    assert_eq!(sources.len(), 44);
    for source in sources {
        let released = curvesym::verify(&fs::read(source.with_extension("cert.json")).unwrap()).unwrap();
        let analysis = curvesym::analyze(&fs::read_to_string(&source).unwrap());
        // A source cannot expect two curves to differ, so those files came from `compare`.
        let text = match analysis.curves() {
            [a, b] if released.comparisons.iter().any(|pair| pair.count == Some(0)) => {
                a.compare(b).unwrap().certificate()
            }
            _ => analysis.certificate().unwrap_or_else(|| panic!("{source:?}: {:?}", analysis.diagnostics())),
        };
        assert_eq!(claims(curvesym::verify(text.as_bytes()).unwrap()), claims(released), "{source:?}");
    }
}

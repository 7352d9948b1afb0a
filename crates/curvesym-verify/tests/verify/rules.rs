//! Every rule cites a section of the specification, and that section exists.

use std::fs;
use std::path::Path;

fn sources(folder: &Path) -> String {
    let read = |path: &Path| if path.is_dir() { sources(path) } else { fs::read_to_string(path).unwrap() };
    fs::read_dir(folder).unwrap().map(|entry| read(&entry.unwrap().path())).collect()
}

/// As GitHub makes it.
fn anchor(heading: &str) -> String {
    let kept =
        heading.trim_start_matches('#').trim().chars().filter(|c| c.is_alphanumeric() || " -_".contains(*c));
    kept.collect::<String>().to_lowercase().replace(' ', "-")
}

#[test]
fn each_cited_section_exists() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let code = sources(&root.join("src"));
    // A link is a string like "certificate.md#names".
    let links: Vec<_> = code.split('"').filter(|text| text.contains(".md#") && !text.contains(' ')).collect();
    assert!(links.len() > 30);
    for link in links {
        let (page, section) = link.split_once('#').expect(link);
        let text = fs::read_to_string(root.join("../../docs").join(page)).expect(link);
        assert!(text.lines().any(|line| line.starts_with('#') && anchor(line) == section), "{link}");
    }
}

//! One review, from the first certificate to the merged change.

use crate::support::{DELTOID, Folder, GEAR, RATCHET};

#[test]
fn plays_a_review() {
    let source = format!("# Parts\n{GEAR}expect gear: D6\n{DELTOID}");
    let folder = Folder::repository(&[("shapes.curve", &source)]);
    let faults = || folder.run("check --format json").exits(1).codes();

    // Certify and commit.
    assert_eq!(faults(), ["missing-certificate"]);
    folder.run("certify .").exits(0);
    folder.run("check").exits(0).says("2 curves in 1 file");
    folder.commit();

    // Reword.
    folder.write(
        "shapes.curve",
        source.replace("# Parts", "# Our parts").replace("2cos t", "cos(t)*2").replace('\n', "\r\n"),
    );
    folder.run("check").exits(0);
    assert_eq!(folder.run("diff HEAD --fail-on-loss").exits(0).out, "no curve has changed since HEAD\n");
    folder.run("certify .").exits(0).says("unchanged");

    // Break a symmetry.
    folder.write("shapes.curve", source.replace(GEAR, RATCHET));
    assert_eq!(faults(), ["stale-certificate"]);
    folder.run("diff HEAD").exits(0).says("gear: D6 → C6, lost 6 mirrors");
    folder
        .run("diff HEAD --fail-on-loss --format markdown")
        .exits(1)
        .says("| `gear` | **D6 → C6, lost 6 mirrors** |");
    folder.run("certify .").exits(1).says("the group of `gear` is C6, not D6");
    folder.run("check --fix").exits(1).says("shapes.cert.json: refreshed");
    assert_eq!(faults(), ["false-expectation"]);

    // Forge the certificate, to keep the expectation.
    folder.edit("shapes.cert.json", "\"group\": \"C6\"", "\"group\": \"D6\"");
    assert_eq!(faults(), ["rejected-certificate"]);
    folder.run("check").says("shapes.cert.json:7:7").says("the group is C6");
    folder.run("verify shapes.cert.json").exits(1);
    folder.run("report . -o page.html --base HEAD").exits(1);
    let page = folder.read("page.html");
    assert!(
        page.contains("gear: D6 → C6, lost 6 mirrors")
            && page.contains(">rejected<")
            && !page.contains(">verified<")
    );
    assert_eq!(page.matches("<svg").count(), 4);

    // Own up.
    folder.edit("shapes.curve", "gear: D6", "gear: C6");
    folder.run("check --fix").exits(0);
    folder.run("report . -o page.html").exits(0);
    assert!(folder.read("page.html").contains(">verified<"));
    folder.commit();

    // Rename the file, and at first forget its certificate.
    folder.git(&["mv", "shapes.curve", "parts.curve"]);
    assert_eq!(faults(), ["missing-certificate", "orphaned-certificate"]);
    folder.git(&["mv", "shapes.cert.json", "parts.cert.json"]);
    folder.run("check").exits(0);
    let run = folder.run("diff HEAD --fail-on-loss").exits(0);
    assert_eq!(run.out, "parts.curve (renamed from shapes.curve)\nno curve has changed since HEAD\n");
    folder
        .run("diff HEAD~1 --fail-on-loss")
        .exits(1)
        .says("renamed from shapes.curve")
        .says("lost 6 mirrors");
}

#[test]
fn the_report_leads_with_what_was_lost() {
    let harmless =
        |k: usize| (0..5).map(|i| format!("c{i}(t) = (t + {k}, {i}t^2 + t^4)\n")).collect::<String>();
    let folder = Folder::repository(&[("a.curve", &harmless(0)), ("z.curve", GEAR)]);
    folder.write("a.curve", harmless(1));
    folder.write("z.curve", RATCHET);
    folder.run("report --base HEAD -o page.html").exits(0);
    let page = folder.read("page.html");
    let after = |mark: &str| page.split_once(mark).unwrap().1;
    assert!(after("<li").starts_with(r##" class="bad"><a href="#d0">gear</a>"##));
    assert!(after("<article").starts_with(" id=\"d0\" class=\"loss\">\n<h3>gear"));
    // The same ticks in the same places show one viewpoint.
    let ticks = |svg: &str| svg.lines().filter(|line| line.contains("text-anchor")).collect::<String>();
    let pictures: Vec<_> =
        page.split("<svg").skip(1).map(|rest| ticks(rest.split("</svg>").next().unwrap())).collect();
    assert!(!pictures[0].is_empty() && pictures[0] == pictures[1] && pictures[2] == pictures[3]);
}

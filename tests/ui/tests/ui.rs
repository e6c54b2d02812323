//! The message for each mistake.

#[test]
fn each_mistake_gives_one_error() {
    let cases = trybuild::TestCases::new();
    cases.compile_fail("tests/ui/*.rs");
    // A case that passes makes trybuild build them all, and some limits are checked only then.
    cases.pass("tests/ui/pass/*.rs");

    drop(cases);

    for entry in std::fs::read_dir("tests/ui").unwrap() {
        let path = entry.unwrap().path();
        if path.extension().is_some_and(|extension| extension == "stderr") {
            let text = std::fs::read_to_string(&path).unwrap();
            let reports = text
                .lines()
                .filter(|line| line.starts_with("error") || line.starts_with("warning"));
            assert_eq!(reports.count(), 1, "{}", path.display());
        }
    }
}

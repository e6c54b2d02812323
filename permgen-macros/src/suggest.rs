//! The message for a misspelt name.

/// Says that `found` is not a `what`, suggests the nearest of `valid`, and lists them all.
pub(crate) fn unknown(what: &str, found: &str, valid: &[impl AsRef<str>]) -> String {
    let valid: Vec<&str> = valid.iter().map(AsRef::as_ref).collect();
    // An abbreviation is nearer than any misspelling.
    let nearest = valid.iter().min_by_key(|name| {
        let (name, found) = (name.to_lowercase(), found.to_lowercase());
        (!name.starts_with(&found), distance(&name, &found))
    });
    let (nearest, all) = (nearest.unwrap_or(&""), valid.join("`, `"));
    format!("unknown {what} `{found}`; did you mean `{nearest}`? expected one of `{all}`")
}

/// Levenshtein's distance, over bytes.
fn distance(a: &str, b: &str) -> usize {
    let mut row: Vec<usize> = (0..=b.len()).collect();
    for x in a.bytes() {
        let mut diagonal = row[0];
        row[0] += 1;
        for (j, y) in b.bytes().enumerate() {
            let least = (diagonal + usize::from(x != y)).min(row[j].min(row[j + 1]) + 1);
            diagonal = std::mem::replace(&mut row[j + 1], least);
        }
    }
    row[b.len()]
}

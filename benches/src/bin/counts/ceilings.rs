//! Cases with no rival: their own instructions, apart from the allocator's, against `ceilings.txt`.

use crate::limits::{Limits, MARGIN};
use crate::measure::Result;
use permgen_benches::Case;

const FILE: &str = "ceilings.txt";

/// Runs each case without counting, and fails if any answer is wrong.
pub fn check_answers(cases: &[Case]) -> Result<()> {
    for case in cases {
        let (answer, expected): (u64, u64) = ((case.run)(|job| job()), (case.expected)());
        if answer != expected {
            Err(format!("{} is wrong: it gives {answer}, not {expected}", case.name))?;
        }
    }
    Ok(())
}

/// Writes the ceilings of these cases. If they are all the cases there are, it drops any others.
pub fn record(cases: &[Case], counts: &[f64], are_all: bool) -> Result<()> {
    let mut limits: Limits<1> = Limits::read(FILE)?;
    if are_all {
        limits.retain(|name| cases.iter().any(|case| case.name == name));
    }
    for (Case { name, .. }, count) in cases.iter().zip(counts) {
        limits.set(name, format!("{name:<60} {:>12}", (count * (1.0 + MARGIN)).ceil()));
    }
    Ok(limits.write()?)
}

/// Prints the cases that fail, or all of them, and says how many fail.
pub fn check(cases: &[Case], counts: &[f64], prints_all: bool) -> Result<usize> {
    let limits: Limits<1> = Limits::read(FILE)?;
    let mut failed: usize = 0;
    for (Case { name, .. }, count) in cases.iter().zip(counts) {
        let Some([most]) = limits.get(name) else {
            println!("{name:<60} {count:>12} has NO CEILING; use --record");
            failed += 1;
            continue;
        };
        let is_ok: bool = *count <= most;
        failed += usize::from(!is_ok);
        if prints_all || !is_ok {
            let (change, verdict): (f64, &str) =
                (count / most * (1.0 + MARGIN), if is_ok { "ok" } else { "TOO SLOW" });
            println!("{name:<60} {count:>12} ≤ {most:<12} {change:>6.2} of what it was, {verdict}");
        }
    }
    Ok(failed)
}

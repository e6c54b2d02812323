//! Counted races: the rival's instructions over ours, and our machine code, against `limits.txt`.

use crate::limits::{Limits, MARGIN};
use crate::measure::{self, Result, Symbol};
use permgen_benches::Race;

const FILE: &str = "limits.txt";

/// What was measured of one race.
pub struct Figures {
    name: String,
    ratio: f64,
    kib: f64,
}

/// `counts` has the instructions of ours and then of the rival, for each race.
pub fn figures(races: &[Race], counts: &[f64]) -> Result<Vec<Figures>> {
    let symbols: Vec<Symbol> = measure::symbols()?;
    let mut all: Vec<Figures> = Vec::new();
    for (Race { name, .. }, counts) in races.iter().zip(counts.chunks(2)) {
        if all.iter().any(|figures| figures.name == *name) {
            Err(format!("two counted rows are named {name}"))?;
        }
        // This is how `name::ours` is mangled.
        let site: String = format!("{}{name}4ours", name.len());
        let own = symbols.iter().filter(|symbol| symbol.name.contains(&site));
        let kib: u64 = own.map(|symbol| symbol.bytes).sum::<u64>().div_ceil(1024);
        if kib == 0 {
            Err(format!("no symbol names {name}; run this through counts.sh"))?;
        }
        all.push(Figures { name: name.clone(), ratio: counts[1] / counts[0], kib: kib as f64 });
    }
    Ok(all)
}

/// Writes the limits of these races. If they are all the races there are, it drops any others.
pub fn record(all: &[Figures], are_all: bool) -> Result<()> {
    let mut limits: Limits<2> = Limits::read(FILE)?;
    if are_all {
        limits.retain(|name| all.iter().any(|figures| figures.name == name));
    }
    for Figures { name, ratio, kib } in all {
        let (least, most): (f64, f64) = (ratio * (1.0 - MARGIN), (kib * (1.0 + MARGIN)).ceil());
        limits.set(name, format!("{name:<40} {least:>11.2} {most:>9}"));
    }
    Ok(limits.write()?)
}

/// Prints each race, and says how many fail.
pub fn check(all: &[Figures]) -> Result<usize> {
    let limits: Limits<2> = Limits::read(FILE)?;
    Ok(all.iter().filter(|figures| !check_one(figures, &limits)).count())
}

/// Prints a race's figures beside its limits, and says whether it keeps to them.
fn check_one(Figures { name, ratio, kib }: &Figures, limits: &Limits<2>) -> bool {
    let Some([least, most]) = limits.get(name) else {
        println!("{name:<40} {ratio:>7.2} {kib:>14} KiB has NO LIMITS; use --record");
        return false;
    };
    let verdict: &str = match (*ratio < least, *kib > most) {
        (true, _) => "TOO SLOW",
        (_, true) => "TOO LARGE",
        _ => "ok",
    };
    println!("{name:<40} {ratio:>7.2} ≥ {least:<7.2} {kib:>4} KiB ≤ {most:<4} {verdict}");
    verdict == "ok"
}

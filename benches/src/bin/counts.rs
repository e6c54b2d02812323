//! Checks speed and build time without a clock. `counts.sh` runs it.
//!
//! Speed is the rival's instructions over ours, as callgrind counts them. The machine code that a
//! call site adds stands in for its build time.

use permgen_benches::Race;
use std::error::Error;
use std::hint::black_box;
use std::process::{Command, ExitCode};
use std::{env, fs};

const LIMITS: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/limits.txt");

/// How far a figure may stray from the one that was recorded.
const MARGIN: f64 = 0.1;

/// The argument with which it runs itself under callgrind.
const COUNTED: &str = "--counted";

type Result<T> = std::result::Result<T, Box<dyn Error>>;

struct Figures {
    name: String,
    ratio: f64,
    kib: u64,
}

fn main() -> Result<ExitCode> {
    permgen_benches::use_small_sizes();
    let sections = permgen_benches::sections().into_iter();
    let races: Vec<Race> =
        sections.filter(|(name, _)| *name == "programs").flat_map(|(_, races)| races).collect();
    match env::args().nth(1).as_deref() {
        None => return check(&measure(&races)?),
        Some("--record") => record(&measure(&races)?)?,
        Some(COUNTED) => run(&races)?,
        Some(other) => Err(format!("unknown argument `{other}`; expected `--record` or none"))?,
    }
    Ok(ExitCode::SUCCESS)
}

/// Runs ours and then the rival, for each race, with a mark after each.
fn run(races: &[Race]) -> Result<()> {
    // A thread that waits for work spins, for a number of instructions that varies.
    rayon::ThreadPoolBuilder::new().num_threads(1).use_current_thread().build_global()?;
    // This builds the tables.
    races[0].ours[0].1();
    end_of_count();
    for race in races {
        let ours = race.ours[0].1();
        end_of_count();
        let theirs = race.rivals[0].1();
        end_of_count();
        assert_eq!(ours, theirs, "{} is wrong", race.name);
    }
    Ok(())
}

#[inline(never)]
fn end_of_count() {
    black_box("end of count");
}

fn measure(races: &[Race]) -> Result<Vec<Figures>> {
    let (counts, symbols) = (instructions()?, symbols()?);
    let figures = races.iter().zip(counts[1..].chunks(2)).map(|(race, counts)| {
        let site = format!("{}{}4ours", race.name.len(), race.name);
        let own = symbols.iter().filter(|(symbol, _)| symbol.contains(&site));
        let kib = own.map(|(_, bytes)| bytes).sum::<u64>().div_ceil(1024);
        assert!(kib > 0, "no symbol names {}; run this through counts.sh", race.name);
        Figures { name: race.name.clone(), ratio: counts[1] / counts[0], kib }
    });
    Ok(figures.collect())
}

/// The instructions from each mark to the next.
fn instructions() -> Result<Vec<f64>> {
    let file = env::current_exe()?.with_extension("callgrind");
    output(
        Command::new("valgrind")
            .args(["--tool=callgrind", "--dump-before=*end_of_count*", "--combine-dumps=yes"])
            .arg(format!("--callgrind-out-file={}", file.display()))
            .args([env::current_exe()?, COUNTED.into()]),
    )?;
    let dumps = fs::read_to_string(file)?;
    let totals = dumps.lines().filter_map(|line| line.strip_prefix("totals: "));
    totals.map(|total| Ok(total.parse()?)).collect()
}

/// The name and size of each function in this program.
fn symbols() -> Result<Vec<(String, u64)>> {
    let listing = output(Command::new("nm").arg("--print-size").arg(env::current_exe()?))?;
    let symbol = |line: &str| match line.split(' ').collect::<Vec<_>>()[..] {
        [_, size, "t" | "T", name] => Some((name.into(), u64::from_str_radix(size, 16).ok()?)),
        _ => None,
    };
    Ok(listing.lines().filter_map(symbol).collect())
}

fn output(command: &mut Command) -> Result<String> {
    let output = command.output().map_err(|error| format!("{command:?}: {error}"))?;
    if !output.status.success() {
        Err(format!("{command:?}: {}", String::from_utf8_lossy(&output.stderr)))?;
    }
    Ok(String::from_utf8(output.stdout)?)
}

fn record(all: &[Figures]) -> Result<()> {
    let mut text = format!("# {:<38} {:>11} {:>9}\n", "program", "least ratio", "most KiB");
    for Figures { name, ratio, kib } in all {
        let (least, most) = (ratio * (1.0 - MARGIN), (*kib as f64 * (1.0 + MARGIN)).ceil());
        text += &format!("{name:<40} {least:>11.2} {most:>9}\n");
    }
    Ok(fs::write(LIMITS, text)?)
}

fn check(all: &[Figures]) -> Result<ExitCode> {
    let (limits, mut failed) = (fs::read_to_string(LIMITS)?, 0);
    for Figures { name, ratio, kib } in all {
        let (least, most) = limits_of(name, &limits).ok_or(format!("{name} has no limits"))?;
        let verdict = match (*ratio < least, *kib > most) {
            (true, _) => "TOO SLOW",
            (_, true) => "TOO LARGE",
            _ => "ok",
        };
        failed += usize::from(verdict != "ok");
        println!("{name:<40} {ratio:>7.2} ≥ {least:<7.2} {kib:>4} KiB ≤ {most:<4} {verdict}");
    }
    println!("{} passed, {failed} failed", all.len() - failed);
    Ok(if failed == 0 { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}

fn limits_of(name: &str, limits: &str) -> Option<(f64, u64)> {
    let line = limits.lines().find(|line| line.split(' ').next() == Some(name))?;
    let mut numbers = line.split_whitespace().skip(1);
    Some((numbers.next()?.parse().ok()?, numbers.next()?.parse().ok()?))
}

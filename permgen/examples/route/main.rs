//! Finds a short tour of up to 200 cities in the time that it is given, and says how good it is.

mod bound;

use bound::TreeBound;
use clap::Parser;
use indicatif::{ProgressBar, ProgressStyle};
use permgen::solving::{Progress, Rest, Solution};
use permgen::*;
use permgen_reader::{Input, LARGEST_ROUTE, Map, SAMPLE_MAP, Unit};
use std::time::{Duration, Instant};
use std::{error::Error, path::PathBuf, process::ExitCode};

/// When to give up on a quick tour, if missing roads lead it into dead ends.
const QUICK_STEPS: u64 = 100_000;

/// Finds a short tour of up to 200 cities, and proves it the shortest if there is time.
#[derive(Parser)]
struct Args {
    /// A TSPLIB map, or text or CSV with a matrix of distances or with columns x and y under a
    /// header. It may have a title, labels and decimals [default: a built-in map]
    file: Option<PathBuf>,

    /// Stop with the best tour so far after this long
    #[arg(long, default_value = "10", value_parser = parse_seconds, allow_negative_numbers = true)]
    seconds: Duration,
}

fn parse_seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds: Option<f64> = text.parse().ok();
    let limit: Option<Duration> = seconds.and_then(|s| Duration::try_from_secs_f64(s).ok());
    limit.ok_or("expected a number of seconds, such as 10 or 0.5")
}

fn main() -> ExitCode {
    permgen_reader::exit(run(Args::parse()))
}

fn run(Args { file, seconds }: Args) -> Result<(), Box<dyn Error>> {
    let map: Map = Input::open(file.as_deref(), SAMPLE_MAP)?.map(LARGEST_ROUTE)?;
    let (unit, clock): (Unit, Instant) = (map.distances.unit, Instant::now());
    // The line draws itself only on a terminal.
    let line: ProgressBar =
        ProgressBar::no_length().with_style(ProgressStyle::with_template("{elapsed:>4} {msg}")?);
    let Solution { best, bound, is_optimal, .. } = solve(&map, |best, bound| {
        line.set_message(match (best, bound) {
            (Some(best), Some(bound)) => {
                format!("best {}, {}", unit.show(best), gap(best, bound, unit))
            }
            (Some(best), None) => format!("best {}", unit.show(best)),
            (None, _) => "no tour yet".into(),
        });
        clock.elapsed() >= seconds
    });
    line.finish_and_clear();

    let lack: &str = if clock.elapsed() >= seconds { "time" } else { "memory" };
    let Some((length, tour)) = best else {
        return Err(match is_optimal {
            true => "no tour is left: each needs a missing road".into(),
            false => format!("out of {lack} with no tour found, though there may be one").into(),
        });
    };
    println!("length {}\ntour {tour:?}", unit.show(length));
    match bound {
        _ if is_optimal => println!("proved the shortest"),
        Some(bound) => println!("not proved, out of {lack}: {}", gap(length, bound, unit)),
        None => println!("not proved, out of {lack}"),
    }
    Ok(())
}

/// The shortest tour that it finds before `stops`, which sees the best length and the bound so far,
/// returns `true`.
fn solve(map: &Map, stops: impl Fn(Option<i64>, Option<i64>) -> bool) -> Solution<usize, i64> {
    let distance: &[Vec<i64>] = &map.distances.rows;
    let road = |from: usize, to: usize| match from == to {
        true => Some(0),
        false => Some(distance[from][to]).filter(|&leg| leg != map.no_road),
    };
    // The state is the last city. `Circular` starts at city 0, and the last step also comes home.
    let step = |&from: &usize, _, &to: &usize, rest: Rest<usize>| {
        let home: i64 = if rest.is_empty() { road(to, 0)? } else { 0 };
        Some((to, road(from, to)? + home))
    };
    let solver = || (0..distance.len()).arrangements(Circular).solver(0, step);

    // With the bound, even the first pass over a large map takes a while. So start with a quick
    // tour, of which the deadline cannot deprive the user.
    let quick: Solution<usize, i64> =
        solver().stop_when(|now| now.best.is_some() || now.steps > QUICK_STEPS).min();
    if quick.is_optimal {
        return quick;
    }
    let quick_length: Option<i64> = quick.best.as_ref().map(|(length, _)| *length);

    let mut tree: TreeBound = TreeBound::new(map);
    let mut found: Solution<usize, i64> = solver()
        .bound(|&last, _, rest| tree.of_path(last, rest))
        .better_than(quick_length.unwrap_or(map.longest_tour + 1))
        .stop_when(|now: &Progress<i64>| stops(now.best.or(quick_length), now.bound))
        .min();
    found.best = found.best.or(quick.best);
    found
}

/// The proved bound, and how far below `best` it lies.
fn gap(best: i64, bound: i64, unit: Unit) -> String {
    let share: f64 = best.abs_diff(bound) as f64 / best.abs().max(bound.abs()).max(1) as f64;
    format!("none is shorter than {}, a gap of {:.2}%", unit.show(bound), 100.0 * share)
}

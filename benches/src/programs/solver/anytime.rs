//! What the solver does within a limit of time or memory. These are not ratios of times, so
//! `benches/anytime.rs` prints them.

use super::model::{Model, Outcome, by_permgen, by_permgen_within, by_rpid};
use super::windows::{SCALE, Windows};
use super::{SECTION, data, jobs::Jobs, precedence::Precedence, tour::Tour};
use std::fs;
use std::time::{Duration, Instant};

const SECOND: Duration = Duration::from_secs(1);

/// Some rows of the table.
pub struct Figure {
    pub name: &'static str,
    /// Gives the case, the measurement and the target of each row.
    pub measure: fn() -> Vec<[String; 3]>,
}

/// All the figures, or none if the section is not built.
pub static FIGURES: &[Figure] = match SECTION.is_built {
    // Memory comes first, while the allocator holds nothing from other rows.
    true => &[
        Figure { name: "memory", measure: memory },
        Figure { name: "proofs", measure: proofs },
        Figure { name: "second", measure: one_second },
        Figure { name: "jobs", measure: jobs },
        Figure { name: "maps", measure: maps },
        Figure { name: "deadline", measure: deadline },
    ],
    false => &[],
};

fn timed(run: impl FnOnce() -> Outcome) -> (f64, Outcome) {
    let start: Instant = Instant::now();
    let outcome: Outcome = run();
    (start.elapsed().as_secs_f64(), outcome)
}

/// The most memory that this process has had, in MB: reserved, and resident. Only Linux says.
fn peak_megabytes() -> Option<[f64; 2]> {
    let status: String = fs::read_to_string("/proc/self/status").ok()?;
    let field = |name: &str| -> Option<f64> {
        let kibibytes: f64 = status.split_once(name)?.1.split_whitespace().next()?.parse().ok()?;
        Some(kibibytes * 1024.0 / 1e6)
    };
    Some([field("VmPeak:")?, field("VmHWM:")?])
}

fn memory() -> Vec<[String; 3]> {
    let (model, before): (Jobs, Option<[f64; 2]>) = (Jobs::made_up(40, 1), peak_megabytes());
    let Outcome { cost, .. } = by_permgen_within(&model, None, 100_000_000);
    let peak: String = match peak_megabytes().zip(before) {
        Some(([a, b], [c, d])) => format!("{:.0} MB more reserved, {:.0} resident", a - c, b - d),
        None => "an unknown peak".into(),
    };
    vec![["40 jobs in 100 MB".into(), format!("{peak}; cost {cost}"), "80 to 120 MB".into()]]
}

fn proofs() -> Vec<[String; 3]> {
    let row = |(file, n, optimum, target): (&str, usize, f64, f64)| {
        let model: Windows = Windows::load(file, n);
        let (seconds, outcomes): (Vec<f64>, Vec<Outcome>) =
            (0..3).map(|_| timed(|| by_permgen(&model, None))).unzip();
        for cost in outcomes.into_iter().map(|outcome| outcome.proved() as f64 / SCALE) {
            assert!(
                !data::has(file) || (cost - optimum).abs() < 1e-3,
                "{cost} is wrong for {file}"
            );
        }
        let best: f64 = seconds.into_iter().fold(f64::INFINITY, f64::min);
        [format!("proof of {}", data::label(file)), format!("{best:.3} s"), format!("{target} s")]
    };
    let instances: [(&str, usize, f64, f64); 3] = [
        ("rc_203.4.txt", 15, 314.2893, 0.1),
        ("rc_206.3.txt", 25, 574.4181, 0.2),
        ("rc_205.3.txt", 35, 825.0585, 2.0),
    ];
    instances.map(row).into()
}

fn one_second() -> Vec<[String; 3]> {
    fn row(name: String, model: impl Model, scale: f64) -> [String; 3] {
        let show = |Outcome { cost, is_optimal }| {
            format!("{}{}", cost as f64 / scale, if is_optimal { ", proved" } else { "" })
        };
        let ours: String = show(by_permgen(&model, Some(SECOND)));
        let theirs: String = show(by_rpid(&model, Some(SECOND)));
        [format!("{name} after 1 s"), ours, format!("rpid's {theirs}")]
    }
    vec![
        row(data::label("ESC25.sop"), Precedence::load("ESC25.sop", 60), 1.0),
        row(data::label("rc_207.1.txt"), Windows::load("rc_207.1.txt", 34), SCALE),
    ]
}

/// With a weak bound, much depends on how ties fall. So this takes several sets of jobs.
fn jobs() -> Vec<[String; 3]> {
    let sets: Vec<Jobs> = (1..=10).map(|seed| Jobs::made_up(40, seed)).collect();
    let theirs: Vec<i64> = sets.iter().map(|jobs| by_rpid(jobs, Some(SECOND)).cost).collect();
    let row = |name: &str, solve: fn(&Jobs) -> i64| {
        let ratios: Vec<f64> = sets
            .iter()
            .zip(&theirs)
            .map(|(jobs, &cost)| solve(jobs) as f64 / cost as f64)
            .collect();
        let better: usize = ratios.iter().filter(|&&ratio| ratio < 1.0).count();
        let worse: usize = ratios.iter().filter(|&&ratio| ratio > 1.0).count();
        let mean: f64 = ratios.iter().sum::<f64>() / ratios.len() as f64;
        let found: String = format!("{mean:.3} of rpid's cost; {better} better, {worse} worse");
        [format!("ten sets of 40 jobs after 1 s, {name}"), found, "no worse".into()]
    };
    vec![
        row("same model", |jobs| by_permgen(jobs, Some(SECOND)).cost),
        row("with an estimate", |jobs| jobs.with_an_estimate(SECOND)),
    ]
}

fn maps() -> Vec<[String; 3]> {
    let row = |(file, n, optimum): (&str, usize, i64)| {
        let Outcome { cost, .. } = by_permgen(&Tour::load(file, n), Some(5 * SECOND));
        let found: String = match data::has(file) {
            true => {
                format!("{cost}, {:.1}% over", 100.0 * (cost - optimum) as f64 / optimum as f64)
            }
            false => format!("{cost}, with no known optimum"),
        };
        [format!("{} after 5 s", data::label(file)), found, "3% over, on average".into()]
    };
    [("berlin52.tsp", 52, 7542), ("st70.tsp", 70, 675), ("kroA100.tsp", 100, 21_282)]
        .map(row)
        .into()
}

fn deadline() -> Vec<[String; 3]> {
    fn row(name: &str, model: impl Model) -> [String; 3] {
        let (seconds, _) = timed(|| by_permgen(&model, Some(SECOND)));
        [format!("200 {name}, with a deadline of 1 s"), format!("{seconds:.3} s"), "1.1 s".into()]
    }
    vec![row("cities", Tour::made_up(200)), row("jobs", Jobs::made_up(200, 1))]
}

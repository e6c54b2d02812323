//! Prints the table of ratios as Markdown. Arguments pick races by part of `section/name`.
//! `--chart=FILE` also draws them, and `--list` prints the rows instead of timing them.

use permgen_benches::{Arguments, Program, Race, Row, Run, Runner};
use plotters::prelude::*;
use std::hint::black_box;
use std::time::{Duration, Instant};

/// A race goes on, a round at a time, for at least this long.
const RACE: Duration = Duration::from_secs(1);

/// A short run is repeated to last this long.
const SAMPLE: Duration = Duration::from_millis(2);

fn main() {
    // `cargo bench` adds `--bench`.
    let arguments: Arguments = Arguments::read(&["--bench", "--chart="]);
    let mut bars: Vec<(String, f64)> = Vec::new();
    let mut last_section: &str = "";
    for Row { section, program } in arguments.rows() {
        let Program::Race(race) = program else { continue };
        if section != last_section {
            println!(
                "\n## {section}\n\n| case | ours | ns | fastest rival | ns | ratio | target |\n|---|---|--:|---|--:|--:|--:|"
            );
            last_section = section;
        }
        let times: Vec<f64> = time(&race);
        let rivals = race.rivals.iter().map(|rival| rival.name).zip(&times[race.ours.len()..]);
        let (rival, theirs) = rivals.min_by(|a, b| a.1.total_cmp(b.1)).expect("a race has a rival");
        for (&Runner { name, target, .. }, ours) in race.ours.iter().zip(&times) {
            let ratio: f64 = theirs / ours;
            let target: Option<String> = target
                .map(|target| format!("{target}{}", if ratio < target { ", missed" } else { "" }));
            println!(
                "| {} | {name} | {ours:.3} | {rival} | {theirs:.3} | {ratio:.2} | {} |",
                race.name,
                target.unwrap_or_default()
            );
        }
        bars.push((format!("{}, against {rival}", race.name), theirs / times[0]));
    }
    if let Some(file) = arguments.value("--chart=") {
        chart(file, &bars).expect("the chart could not be written");
    }
}

/// Nanoseconds for each result, by runner. The runners take turns, so that noise falls on all.
///
/// Byte stores next to `black_box` can take twice as long at one stack alignment as at the other,
/// and a program gets either by chance. So a time is the mean of the best at each.
fn time(race: &Race) -> Vec<f64> {
    let runners: Vec<Runner> = race.runners().copied().collect();
    let mut best = vec![[f64::INFINITY; 2]; runners.len()];
    let mut agreed = None;
    let start = Instant::now();
    while start.elapsed() < RACE {
        for (side, sample) in [sample::<16>, sample::<32>].into_iter().enumerate() {
            let rivals = best[race.ours.len()..].iter();
            let fastest = rivals.map(|times| times[0]).fold(f64::INFINITY, f64::min);
            for (i, (&Runner { name, run, .. }, best)) in runners.iter().zip(&mut best).enumerate()
            {
                // A rival that is slow and far behind is not run again.
                if i >= race.ours.len() && side == 1 && best[0] > 0.1 && best[0] > 1.3 * fastest {
                    best[1] = best[0];
                    continue;
                }
                let (seconds, answer) = sample(run);
                assert_eq!(
                    answer,
                    *agreed.get_or_insert(answer),
                    "{name} is wrong on {}",
                    race.name
                );
                best[side] = best[side].min(seconds);
            }
        }
    }
    best.iter().map(|[a, b]| (a + b) / 2.0 * 1e9 / race.results as f64).collect()
}

/// Seconds for one run, and its answer, with `SHIFT` more bytes on the stack.
#[inline(never)]
fn sample<const SHIFT: usize>(run: Run) -> (f64, u64) {
    let shift = [0u8; SHIFT];
    black_box(&shift);
    let (start, mut runs) = (Instant::now(), 0.0);
    loop {
        let answer = black_box(run)();
        runs += 1.0;
        if start.elapsed() >= SAMPLE {
            return (start.elapsed().as_secs_f64() / runs, answer);
        }
    }
}

fn chart(file: &str, bars: &[(String, f64)]) -> Result<(), Box<dyn std::error::Error>> {
    let area = SVGBackend::new(file, (900, 70 + 24 * bars.len() as u32)).into_drawing_area();
    area.fill(&WHITE)?;
    let most = bars.iter().map(|bar| bar.1).fold(1.0, f64::max);
    let mut chart = ChartBuilder::on(&area)
        .margin(10)
        .x_label_area_size(45)
        .y_label_area_size(450)
        .build_cartesian_2d(0.0..most * 1.12, (0..bars.len() - 1).into_segmented())?;
    let label = |row: &SegmentValue<usize>| match *row {
        SegmentValue::CenterOf(row) => bars[bars.len() - 1 - row].0.clone(),
        _ => String::new(),
    };
    let font = ("sans-serif", 16);
    let mut mesh = chart.configure_mesh();
    mesh.disable_mesh().label_style(font).y_labels(bars.len()).y_label_formatter(&label);
    mesh.x_desc("how many times as fast permgen is").draw()?;

    let ratios = bars.iter().rev().map(|bar| bar.1).enumerate();
    chart.draw_series(
        Histogram::horizontal(&chart)
            .style(RGBColor(0, 114, 178).filled())
            .margin(4)
            .data(ratios.clone()),
    )?;
    chart.draw_series(ratios.map(|(row, ratio)| {
        EmptyElement::at((ratio, SegmentValue::CenterOf(row)))
            + Text::new(format!("{ratio:.1}"), (5, -5), font)
    }))?;
    Ok(area.present()?)
}

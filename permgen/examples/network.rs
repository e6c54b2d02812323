//! Draws an order's permutation network as SVG.

use clap::Parser;
use permgen::*;

/// A colour for each item, from Okabe and Ito's palette for colour-blind readers.
const COLOURS: [&str; 5] = ["#0072b2", "#e69f00", "#009e73", "#cc79a7", "#d55e00"];

/// The distances between permutations and between positions.
const DX: usize = 34;
const DY: usize = 20;

/// Prints an SVG with a column for each permutation, and a wire that follows each item.
#[derive(Parser)]
struct Args {
    /// The order
    #[arg(default_value = "heap")]
    algo: Algo,

    /// The number of items
    #[arg(default_value_t = 4, value_parser = clap::value_parser!(u8).range(1..=5))]
    n: u8,
}

fn main() {
    let Args { algo, n } = Args::parse();
    // For each item, the position that it has in each permutation.
    let mut positions = vec![Vec::new(); n.into()];
    let mut items: Vec<usize> = (0..n.into()).collect();
    algo.for_each(&mut items, |p| {
        p.iter().enumerate().for_each(|(position, &item)| positions[item].push(position))
    });

    let (width, height) = (positions[0].len() * DX, (items.len() + 1) * DY);
    println!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" font-family="sans-serif" font-size="11" text-anchor="middle">"#
    );
    println!(r#"<title>{algo}, {n} items</title><rect width="100%" height="100%" fill="white"/>"#);
    let point = |(rank, &position): (usize, &usize)| (rank * DX + DX / 2, (position + 1) * DY);
    for (positions, colour) in positions.iter().zip(COLOURS) {
        let points: String = positions
            .iter()
            .enumerate()
            .map(point)
            .map(|(x, y)| format!("{},{y} {},{y} ", x - 8, x + 8))
            .collect();
        println!(r#"<polyline points="{points}" fill="none" stroke="{colour}" stroke-width="2"/>"#);
    }
    for (item, (positions, colour)) in positions.iter().zip(COLOURS).enumerate() {
        for (x, y) in positions.iter().enumerate().map(point) {
            print!(
                r#"<circle cx="{x}" cy="{y}" r="7" fill="{colour}"/><text x="{x}" y="{}" fill="white">{item}</text>"#,
                y + 4
            );
        }
        println!();
    }
    println!("</svg>");
}

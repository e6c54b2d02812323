//! A whole model as a user writes it: floats in the state, closures that borrow, and no annotation
//! of a closure's type.

use itertools::Itertools;
use permgen::*;
use rand::{RngExt, SeedableRng, rngs::Xoshiro256PlusPlus};
use std::time::{Duration, Instant};

#[test]
fn the_shortest_tour_within_time_windows() {
    let (n, mut solved) = (6, 0);
    for seed in 0..20 {
        let mut rng = Xoshiro256PlusPlus::seed_from_u64(seed);
        let mut numbers = |most| (0..n).map(|_| rng.random_range(0.0..most)).collect_vec();
        let (x, y, mut opens, slack) = (numbers(9.0), numbers(9.0), numbers(20.0), numbers(30.0));
        opens[0] = 0.0;
        let closes = (0..n).map(|stop| opens[stop] + slack[stop]).collect_vec();
        let leg = |from: usize, to: usize| f64::hypot(x[from] - x[to], y[from] - y[to]);
        let legs = (0..n).map(|from| (0..n).map(|to| leg(from, to)).collect_vec()).collect_vec();
        let shortest_to =
            |to| (0..n).filter(move |&from| from != to).map(move |from| leg(from, to));
        // The tour starts at stop 0, which therefore costs nothing to reach.
        let mut nearest = (0..n).map(|to| shortest_to(to).fold(f64::MAX, f64::min)).collect_vec();
        nearest[0] = 0.0;
        let (start, limit) = (Instant::now(), Duration::from_secs(600));

        let found = (0..n)
            .arrangements(Circular)
            .solver((0, 0.0), |&(from, time), _position, &to, rest| {
                let time = f64::max(time + legs[from][to], opens[to]);
                let home = if rest.is_empty() { legs[to][0] } else { 0.0 };
                let is_in_time = time <= closes[to]
                    && rest.iter().all(|&next| time + legs[to][next] <= closes[next]);
                is_in_time.then_some(((to, time), legs[from][to] + home))
            })
            .bound(|_state, _position, rest| rest.iter().map(|&stop| nearest[stop]).sum::<f64>())
            .dominance(|&(stop, _)| stop, |a, b| a.1 <= b.1)
            .stop_when(|_progress| start.elapsed() > limit)
            .min();

        let length = |tour: &[usize]| {
            let (mut time, mut length) = (0.0, leg(tour[n - 1], 0));
            for (&from, &to) in tour.iter().tuple_windows() {
                time = f64::max(time + leg(from, to), opens[to]);
                length += (time <= closes[to]).then(|| leg(from, to))?;
            }
            Some(length)
        };
        let lengths = (1..n).permutations(n - 1).filter_map(|p| length(&[vec![0], p].concat()));
        let shortest = lengths.reduce(f64::min);
        assert!(found.is_optimal);
        assert_eq!(found.best.is_some(), shortest.is_some());
        if let Some(((cost, tour), shortest)) = found.best.zip(shortest) {
            assert!((cost - shortest).abs() < 1e-9 && (cost - length(&tour).unwrap()).abs() < 1e-9);
            solved += 1;
        }
    }
    assert!((5..20).contains(&solved), "{solved}");
}

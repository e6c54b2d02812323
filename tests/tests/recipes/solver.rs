//! The recipes of docs/solver.md.

include!(concat!(env!("OUT_DIR"), "/solver.rs"));

use itertools::Itertools;
use std::fmt::Debug;

/// Numbers below a limit, the same for each seed.
fn dice(seed: usize) -> impl FnMut(u64) -> u64 {
    let mut state = seed as u64;
    move |limit| {
        state =
            state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (state >> 33) % limit
    }
}

fn square<T>(n: usize, mut entry: impl FnMut() -> T) -> Vec<Vec<T>> {
    (0..n).map(|_| (0..n).map(|_| entry()).collect()).collect()
}

/// What a recipe has found, and the cost of any order, worked out plainly.
struct Trial<C> {
    found: Solution<usize, C>,
    cost: Cost<C>,
}

/// Gives `None` for an order that is not allowed.
type Cost<C> = Box<dyn Fn(&[usize]) -> Option<C>>;

/// One-way legs, some negative. On tiny input, the needs may form a cycle.
fn precedence(n: usize, seed: usize, seconds: f64) -> Trial<i64> {
    let mut roll = dice(seed);
    let legs = square(n, || roll(100) as i64 - 20);
    let mut needs = |stop| {
        (0..n)
            .filter(|&other| roll(8) == 0 && (other > stop || n < 9 && other < stop))
            .collect_vec()
    };
    let needs = (0..n).map(&mut needs).collect_vec();
    let found = path_with_precedence(&legs, &needs, seconds);
    let cost = move |order: &[usize]| {
        let is_ready = |i: usize| needs[order[i]].iter().all(|stop| order[..i].contains(stop));
        (0..n).all(is_ready).then(|| order.windows(2).map(|leg| legs[leg[0]][leg[1]]).sum())
    };
    Trial { found, cost: Box::new(cost) }
}

/// Nine voters, who roughly agree.
fn kemeny(n: usize, seed: usize, seconds: f64) -> Trial<u64> {
    let (mut roll, mut wins) = (dice(seed), square(n, || 0));
    for _ in 0..9 {
        let ballot = (0..n).sorted_by_cached_key(|&candidate| roll(60) + candidate as u64);
        ballot.array_combinations().for_each(|[a, b]| wins[a][b] += 1);
    }
    let found = kemeny_ranking(&wins, seconds);
    let cost = move |order: &[usize]| {
        Some(order.iter().array_combinations().map(|[&a, &b]| wins[b][a]).sum())
    };
    Trial { found, cost: Box::new(cost) }
}

/// Lengths and weights may be 0.
fn due_dates(n: usize, seed: usize, seconds: f64) -> Trial<u64> {
    let mut roll = dice(seed);
    let jobs = (0..n).map(|_| [roll(10), roll(5), roll(3 * n as u64)]).collect_vec();
    let found = least_tardiness(&jobs, seconds);
    let cost = move |order: &[usize]| {
        let end = |i: usize| order[..=i].iter().map(|&job| jobs[job][0]).sum::<u64>();
        Some((0..n).map(|i| jobs[order[i]][1] * end(i).saturating_sub(jobs[order[i]][2])).sum())
    };
    Trial { found, cost: Box::new(cost) }
}

/// The legs break the triangle inequality, and are quarters so that sums are exact. The windows lie
/// around the times of one tour. On tiny input some close earlier, and may leave no tour.
fn time_windows(n: usize, seed: usize, seconds: f64) -> Trial<f64> {
    let mut roll = dice(seed);
    let legs = square(n, || roll(80) as f64 / 4.0);
    let (mut windows, mut time) = (vec![[2.0, 2.0]; n], 2.0);
    for stop in 1..n {
        time += legs[stop - 1][stop];
        let early = if n < 9 { 4.0 } else { 0.0 };
        windows[stop] = [time - roll(30) as f64, time + roll(30) as f64 - early];
        windows[0][1] = time + legs[stop][0] + roll(30) as f64 - early;
    }
    let found = tour_with_windows(&legs, &windows, seconds);
    let cost = move |order: &[usize]| {
        let (mut travel, mut time) = (0.0, 2.0);
        for (&from, &to) in order.iter().circular_tuple_windows().filter(|(from, to)| from != to) {
            (travel, time) =
                (travel + legs[from][to], f64::max(time + legs[from][to], windows[to][0]));
            (time <= windows[to][1]).then_some(())?;
        }
        order.first().is_none_or(|&first| first == 0).then_some(travel)
    };
    Trial { found, cost: Box::new(cost) }
}

type Recipe<C> = fn(usize, usize, f64) -> Trial<C>;

/// The answer is an order of all the items, has the cost that it states, and respects the bound.
fn assert_sound<C: Copy + Debug + PartialOrd>(n: usize, Trial { found, cost }: &Trial<C>) {
    if let Some((least, order)) = &found.best {
        assert!(order.iter().copied().sorted().eq(0..n), "{found:?}");
        assert_eq!(cost(order), Some(*least));
        assert!(found.bound.is_some_and(|bound| bound <= *least), "{found:?}");
    }
}

fn against_every_order<C: Copy + Debug + PartialOrd>(recipe: Recipe<C>) {
    for (n, seed) in (0..=6).cartesian_product(0..20) {
        let trial = recipe(n, seed, f64::INFINITY);
        let costs = (0..n).permutations(n).filter_map(|order| (trial.cost)(&order));
        let least = costs.min_by(|a, b| a.partial_cmp(b).unwrap());
        assert_sound(n, &trial);
        assert!(trial.found.is_optimal);
        assert_eq!(trial.found.best.map(|(cost, _)| cost), least, "{n} items, seed {seed}");
    }
}

/// Ten times the manual's size, and then more items than a `u128` has bits.
fn within_a_deadline<C: Copy + Debug + PartialOrd>(recipe: Recipe<C>) {
    for (n, seconds) in [(30, 0.3), (130, 1.0)] {
        let start = Instant::now();
        let trial = recipe(n, 1, seconds);
        assert!(start.elapsed().as_secs_f64() < seconds + 2.0);
        assert!(trial.found.best.is_some(), "no answer for {n} items");
        assert_sound(n, &trial);
    }
}

macro_rules! tests {
    ($($recipe:ident),*) => {$(
        mod $recipe {
            #[test]
            fn tiny() {
                super::against_every_order(super::$recipe);
            }

            #[test]
            #[ignore = "needs a release build"]
            fn large() {
                super::within_a_deadline(super::$recipe);
            }
        }
    )*};
}

tests!(precedence, kemeny, due_dates, time_windows);

//! A lower bound on the rest of a tour, by a spanning tree with Held and Karp's penalties.
//!
//! A path through some cities is also a tree that spans them, so it is no shorter than the least such
//! tree. An edge of the tree costs the cheaper of its two directions, which makes that true of
//! one-way roads too.
//!
//! Now add a *penalty* to each road out of a city, and another to each road in. Every tour leaves and
//! enters each city once, so all tours grow by the same known amount, but the least tree changes.
//! Any penalties give a true bound. Those that make the tree look like a tour give a close one.

use permgen::solving::Rest;
use permgen_reader::Map;

/// How many times the penalties are adjusted, and by how much each step shrinks.
const ROUNDS: usize = 500;
const DECAY: f64 = 0.985;

pub(crate) struct TreeBound {
    /// The length of each road with its penalties, or infinity if there is none.
    roads: Vec<Vec<f64>>,
    /// The cheaper direction of each road.
    edges: Vec<Vec<f64>>,
    is_symmetric: bool,
    /// For leaving each city, and for entering it.
    penalties: Vec<[f64; 2]>,
    /// More than rounding can add to a bound.
    slack: f64,
    /// The least and the greatest bound to give, so that no sum overflows.
    limits: [i64; 2],
    /// The cities that are not yet in the tree, each after its cheapest link to the tree.
    outside: Vec<(f64, usize)>,
}

impl TreeBound {
    /// Tunes the penalties by subgradient ascent. The map must have three cities or more.
    pub(crate) fn new(map: &Map) -> Self {
        let n: usize = map.distances.rows.len();
        let mut penalties: Vec<[f64; 2]> = vec![[0.0; 2]; n];
        let mut best: (f64, Vec<[f64; 2]>) = (f64::NEG_INFINITY, penalties.clone());
        let mut first_step: Option<f64> = None;
        for round in 0..ROUNDS {
            let mut bound: Self = Self::with_penalties(map, penalties.clone());
            let legs: Vec<[usize; 2]> = bound.one_tree();
            let lengths = || legs.iter().map(|&[a, b]| bound.edges[a][b]);
            let total: f64 = lengths().sum::<f64>() - penalties.iter().flatten().sum::<f64>();
            if total.is_infinite() {
                return bound;
            } else if total > best.0 {
                best = (total, penalties.clone());
            }

            // Raise the penalties where the tree has more than one leg, and lower them where it has none.
            let spread = || lengths().sum::<f64>() / n as f64 - lengths().fold(f64::MAX, f64::min);
            let step: f64 = *first_step.get_or_insert_with(spread) * DECAY.powi(round as i32);
            let mut excess: Vec<[f64; 2]> = vec![[-1.0; 2]; n];
            for &[a, b] in &legs {
                // A tie counts half each way, which keeps a symmetric map symmetric.
                let order: i8 = bound.roads[a][b].total_cmp(&bound.roads[b][a]) as i8;
                let forward: f64 = 0.5 - 0.5 * f64::from(order);
                for (from, to, share) in [(a, b, forward), (b, a, 1.0 - forward)] {
                    excess[from][0] += share;
                    excess[to][1] += share;
                }
            }
            let pairs = penalties.iter_mut().flatten().zip(excess.iter().flatten());
            pairs.for_each(|(penalty, excess)| *penalty += step * excess);
        }
        Self::with_penalties(map, best.1)
    }

    fn with_penalties(map: &Map, penalties: Vec<[f64; 2]>) -> Self {
        let n: usize = penalties.len();
        let road = |from: usize, to: usize| match map.distances.rows[from][to] {
            leg if leg == map.no_road || from == to => f64::INFINITY,
            leg => leg as f64 + (penalties[from][0] + penalties[to][1]),
        };
        let roads: Vec<Vec<f64>> = square(n, road);
        let edges: Vec<Vec<f64>> = square(n, |a, b| roads[a][b].min(roads[b][a]));
        let values = roads.iter().flatten().chain(penalties.iter().flatten());
        let largest: f64 = values.filter(|x| x.is_finite()).fold(0.0, |most, x| x.abs().max(most));
        // A bound takes at most 5n roundings, each of a sum of at most 5n * largest.
        let slack: f64 = 32.0 * (n * n) as f64 * largest * f64::EPSILON;
        let is_complete: bool = !map.distances.rows.iter().flatten().any(|&leg| leg == map.no_road);
        let most: i64 = if is_complete { map.longest_tour } else { map.no_road };
        let limits: [i64; 2] = [-map.longest_tour, most];
        Self {
            is_symmetric: roads == edges,
            roads,
            edges,
            penalties,
            slack,
            limits,
            outside: Vec::new(),
        }
    }

    /// No path from `last` through all of `rest` to city 0 is shorter than this.
    pub(crate) fn of_path(&mut self, last: usize, rest: Rest<usize>) -> i64 {
        let cities = || rest.iter().copied().filter(|&city| city != 0);
        let onward: f64 = cities().map(|to| self.roads[last][to]).fold(f64::INFINITY, f64::min);
        let home: f64 = cities().map(|from| self.roads[from][0]).fold(f64::INFINITY, f64::min);
        let inner: f64 = cities().flat_map(|city| self.penalties[city]).sum();
        let penalties: f64 = self.penalties[last][0] + inner + self.penalties[0][1];
        let mut total: f64 = onward + self.span(cities(), |_| ()) + home;
        if !self.is_symmetric {
            total = total.max(self.cheapest_roads(last, &Vec::from_iter(cities())));
        }
        ((total - penalties - self.slack).ceil() as i64).clamp(self.limits[0], self.limits[1])
    }

    /// Another bound on that path, which heeds direction: the cheapest road out of each city on it,
    /// plus the least extra cost of then entering each.
    fn cheapest_roads(&self, last: usize, cities: &[usize]) -> f64 {
        let ends: Vec<usize> = [cities, &[0]].concat();
        let (mut total, mut extras): (f64, Vec<f64>) = (0.0, vec![f64::INFINITY; ends.len()]);
        for &from in cities.iter().chain([&last]) {
            let lengths = || ends.iter().map(|&to| self.roads[from][to]);
            let least: f64 = lengths().fold(f64::INFINITY, lesser);
            total += least;
            extras.iter_mut().zip(lengths()).for_each(|(x, road)| *x = lesser(*x, road - least));
        }
        total + extras.iter().sum::<f64>()
    }

    /// The least tree that spans all but city 0, and the two cheapest edges of city 0.
    fn one_tree(&mut self) -> Vec<[usize; 2]> {
        let (n, mut order): (usize, Vec<usize>) = (self.edges.len(), Vec::new());
        self.span(1..n, |city| order.push(city));
        let link = |i: usize| {
            let row: &[f64] = &self.edges[order[i]];
            let nearest = order[..i].iter().min_by(|&&a, &&b| row[a].total_cmp(&row[b]));
            nearest.map(|&parent| [parent, order[i]])
        };
        let mut legs: Vec<[usize; 2]> = (0..order.len()).filter_map(link).collect();
        order.sort_by(|&a, &b| self.edges[0][a].total_cmp(&self.edges[0][b]));
        legs.extend([[0, order[0]], [0, order[1]]]);
        legs
    }

    /// The length of the least tree that spans `cities`, by Prim's algorithm. `joins` sees each city
    /// as it joins the tree.
    fn span(&mut self, cities: impl Iterator<Item = usize>, mut joins: impl FnMut(usize)) -> f64 {
        self.outside.extend(cities.map(|city| (f64::INFINITY, city)));
        let (mut total, mut least, mut at): (f64, f64, usize) = (0.0, 0.0, 0);
        while !self.outside.is_empty() {
            let joined: usize = self.outside.swap_remove(at).1;
            joins(joined);
            (total, least, at) = (total + least, f64::INFINITY, 0);
            let row: &[f64] = &self.edges[joined];
            for (i, (link, city)) in self.outside.iter_mut().enumerate() {
                *link = lesser(*link, row[*city]);
                if *link < least {
                    (least, at) = (*link, i);
                }
            }
        }
        total
    }
}

/// It is faster than `f64::min`, which must also allow for a NaN in `a`.
fn lesser(a: f64, b: f64) -> f64 {
    if b < a { b } else { a }
}

fn square(n: usize, entry: impl Fn(usize, usize) -> f64) -> Vec<Vec<f64>> {
    (0..n).map(|row| (0..n).map(|column| entry(row, column)).collect()).collect()
}

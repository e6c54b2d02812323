//! The recipes of docs/statistics.md.

include!(concat!(env!("OUT_DIR"), "/statistics.rs"));

const DRAWS: usize = 99_999;

#[track_caller]
fn assert_exact(p: Result<f64, Error>, expected: f64) {
    let p = p.unwrap();
    assert!(p <= 1.0 && (p - expected).abs() <= 1e-9 * expected, "{p} is not {expected}");
}

/// Allows four standard errors, and the observed arrangement's own draw.
#[track_caller]
fn assert_estimate(p: Result<f64, Error>, m: usize, expected: f64) {
    let (p, m) = (p.unwrap(), m as f64);
    let allowed = 4.0 * (expected * (1.0 - expected) / m).sqrt() + 1.0 / m;
    assert!(p <= 1.0 && (p - expected).abs() <= allowed, "{p} is not near {expected}");
}

/// Against every ordering of a few values, listed by itertools.
mod tiny {
    use super::*;
    use itertools::Itertools;

    /// Each prefix of these is a case: untied, tied, constant, and too large for sums in an `i32`.
    const ROWS: [[i32; 6]; 5] = [
        [5, -2, 9, 1, -7, 3],
        [2, 0, 2, -2, 0, 1],
        [0; 6],
        [i32::MAX, i32::MAX - 1, i32::MIN, i32::MAX, 1, i32::MIN],
        [i32::MIN, i32::MIN + 1, -1, i32::MAX, 0, i32::MAX - 1],
    ];

    fn rows() -> impl Iterator<Item = &'static [i32]> + Clone {
        ROWS.iter().flat_map(|row| (0..=row.len()).map(|len| &row[..len]))
    }

    fn sum(values: &[i32]) -> i128 {
        values.iter().map(|&value| i128::from(value)).sum()
    }

    /// The first and last places of each value in sorted order, added.
    fn ranks<T: Ord>(values: &[T]) -> Vec<i32> {
        let sorted = values.iter().sorted().collect_vec();
        let rank = |v| sorted.partition_point(|&w| w < v) + 1 + sorted.partition_point(|&w| w <= v);
        values.iter().map(|v| rank(v) as i32).collect()
    }

    /// The share of the statistics that are at least the first, which is the observed one.
    fn share(statistics: impl Iterator<Item = i128>) -> f64 {
        let all = statistics.collect_vec();
        all.iter().filter(|&&statistic| statistic >= all[0]).count() as f64 / all.len() as f64
    }

    fn orders(values: &[i32]) -> impl Iterator<Item = Vec<i32>> + Clone {
        values.iter().copied().permutations(values.len())
    }

    fn by_orders(values: &[i32], statistic: impl Fn(&[i32]) -> i128) -> f64 {
        share(orders(values).map(|order| statistic(&order)))
    }

    fn signed_sums(gaps: &[i32]) -> impl Iterator<Item = i128> {
        let flipped = |i: &usize, mask: u32| sum(&[gaps[*i]]) * i128::from(mask >> i & 1);
        (0..1 << gaps.len()).map(move |mask| {
            sum(gaps) - 2 * (0..gaps.len()).map(|i| flipped(&i, mask)).sum::<i128>()
        })
    }

    #[test]
    fn two_samples() {
        let spread = |group: &[i32]| {
            group.iter().minmax().into_option().map_or(0, |(a, b)| i128::from(a.abs_diff(*b)))
        };
        for row in rows() {
            for k in 0..=row.len() {
                let (a, b) = row.split_at(k);
                let p = by_orders(row, |order| sum(&order[..k]));
                assert_exact(two_groups(a, b), p);
                assert_estimate(monte_carlo(a, b, 999, 1), 999, p);
                assert_exact(rank_sum(a, b), by_orders(&ranks(row), |order| sum(&order[..k])));
                let p = by_orders(row, |order| spread(&order[..k]) - spread(&order[k..]));
                assert_exact(wider_spread(a, b), p);
            }
        }
    }

    #[test]
    fn pairs() {
        for row in rows() {
            assert_exact(sign_flips(row), share(signed_sums(row).map(i128::abs)));
            let gaps = row.iter().filter(|&&gap| gap != 0).collect_vec();
            let sizes = ranks(&gaps.iter().map(|gap| gap.unsigned_abs()).collect_vec());
            let signed = sizes.iter().zip(gaps).map(|(size, gap)| size * gap.signum());
            assert_exact(signed_rank(row), share(signed_sums(&signed.collect_vec())));
        }
    }

    #[test]
    fn correlations() {
        for (x, y) in rows().cartesian_product(rows()).filter(|(x, y)| x.len() == y.len()) {
            let (a, b) = (ranks(x), ranks(y));
            let dot = |b: &[i32]| a.iter().zip(b).map(|(a, b)| i128::from(a * b)).sum();
            assert_exact(spearman(x, y), by_orders(&b, dot));

            let score = |b: &[i32]| {
                let pairs = (0..a.len()).cartesian_product(0..a.len());
                pairs.map(|(i, j)| i128::from(((a[i] - a[j]) * (b[i] - b[j])).signum())).sum()
            };
            let p = by_orders(&b, score);
            assert_estimate(kendall_with_ties(x, y, 999, 1), 999, p);
            if x.iter().all_unique() && y.iter().all_unique() {
                assert_exact(kendall(x, y), p);
            }
        }
    }

    #[test]
    fn three_groups() {
        for row in rows() {
            for (i, j) in (0..=row.len()).cartesian_product(0..=row.len()).filter(|(i, j)| i <= j) {
                // 60 is a multiple of every size up to six.
                let term = |group: &[i32]| sum(group).pow(2) * 60 / group.len().max(1) as i128;
                let p = by_orders(row, |v| term(&v[..i]) + term(&v[i..j]) + term(&v[j..]));
                assert_exact(many_groups([&row[..i], &row[i..j], &row[j..]]), p);
            }
        }
    }

    #[test]
    fn blocks_and_strata() {
        for (a, b) in ROWS.iter().cartesian_product(&ROWS) {
            let blocks = [[a[0], a[1], a[2]], [a[3], a[4], a[5]], [b[0], b[1], b[2]]];
            let deals = || blocks.iter().map(|block| orders(block)).multi_cartesian_product();
            let column = |deal: &[Vec<i32>], t: usize| sum(&[deal[0][t], deal[1][t], deal[2][t]]);
            let p = share(deals().map(|deal| (0..3).map(|t| column(&deal, t).pow(2)).sum()));
            assert_exact(within_blocks(&blocks), p);

            // The strata have one size, so a seed that they shared would show.
            let strata = blocks.each_ref().map(|block| block.split_at(1));
            let p = share(deals().map(|deal| column(&deal, 0)));
            assert_estimate(stratified(&strata, 1999, u64::MAX), 1999, p);
        }
    }

    #[test]
    fn tables() {
        let factorial = |n: usize| (1..=n as i128).product::<i128>();
        for cells in (0..6).map(|_| 0..3).multi_cartesian_product() {
            let table = [[cells[0], cells[1]], [cells[2], cells[3]], [cells[4], cells[5]]];
            // Deal the first column's total among the people. A rarer table has larger factorials.
            let sizes = table.map(|[a, b]| a + b);
            let rarity = |firsts: [usize; 3]| -> i128 {
                (0..3).map(|r| factorial(firsts[r]) * factorial(sizes[r] - firsts[r])).product()
            };
            let own = table.map(|[first, _]| first);
            let people = (0..3).flat_map(|r| vec![r; sizes[r]]);
            let is_extreme = |rows: Vec<usize>| {
                rarity([0, 1, 2].map(|r| rows.iter().filter(|&&row| row == r).count()))
                    >= rarity(own)
            };
            let deals = people.combinations(own.iter().sum()).map(is_extreme).collect_vec();
            let p = deals.iter().filter(|&&extreme| extreme).count() as f64 / deals.len() as f64;
            assert_exact(fisher(&table), p);
        }
    }

    #[test]
    fn nothing_to_compare() {
        assert_eq!(within_blocks::<3>(&[]), Ok(1.0));
        assert_eq!(fisher::<2>(&[]), Ok(1.0));
        assert_eq!(stratified(&[], 99, 1), Ok(1.0));
        assert_eq!(monte_carlo(&[2], &[1], 0, 1), Ok(1.0));
        let strata: [(&[i32], &[i32]); 4] = [(&[], &[]), (&[], &[4]), (&[7], &[]), (&[2], &[1])];
        assert_estimate(stratified(&strata, 9999, 1), 9999, 0.5);
    }

    #[test]
    fn more_draws_than_deals() {
        let (treated, control) = ([19, 22, 25, 26], [14, 17, 20, 21, 18]);
        assert_estimate(monte_carlo(&treated, &control, DRAWS, 1), DRAWS, 4.0 / 126.0);
        assert_estimate(stratified(&[(&[4, 5, 6], &[1, 2, 3])], DRAWS, 1), DRAWS, 1.0 / 20.0);
    }

    #[test]
    fn too_large_is_an_error() {
        assert_eq!(fisher(&[[40, 26], [26, 40]]), Err(Error::Overflow));
        assert_eq!(many_groups([&[i32::MAX; 100][..]; 8]), Err(Error::Overflow));
        assert_eq!(two_groups(&[1; 70], &[0; 70]), Err(Error::Overflow));
        assert_eq!(sign_flips(&[1; 128]), Err(Error::Overflow));
    }

    #[test]
    #[should_panic = "items 0 and 2 are tied"]
    fn kendall_refuses_ties() {
        let _ = kendall(&[1, 2, 3], &[5, 6, 5]);
    }

    #[test]
    #[should_panic = "each x needs one y"]
    fn a_missing_value_panics() {
        let _ = spearman(&[1, 2, 3], &[5, 6]);
    }
}

/// At the sizes that the page states. The rank sums and Kendall's test without ties are checked
/// against SciPy 1.17's exact methods, and the rest against separate dynamic programs in Python.
mod large {
    use super::*;

    fn row(len: i32, value: impl Fn(i32) -> i32) -> Vec<i32> {
        (0..len).map(value).collect()
    }

    /// Spreads values below 32 over nearly all of `i32`, which changes no p-value.
    fn widened(len: i32, value: impl Fn(i32) -> i32) -> Vec<i32> {
        row(len, |i| (value(i) - 16) << 27)
    }

    fn blocks<const K: usize>(len: usize) -> Vec<[i32; K]> {
        let block = |i: usize| std::array::from_fn(|t| (((t + i * i % 11) % K) as i32) << 28);
        (0..len).map(block).collect()
    }

    #[test]
    #[ignore = "needs a release build"]
    fn two_groups_of_14() {
        let (a, b) = (widened(14, |i| i * 7 % 23 + 6), widened(14, |i| i * 5 % 23));
        assert_exact(two_groups(&a, &b), 0.0215562884193);
    }

    #[test]
    #[ignore = "needs a release build"]
    fn spreads_of_12() {
        let (a, b) = (widened(12, |i| i * 7 % 31), widened(12, |i| i * 5 % 23 + 3));
        assert_exact(wider_spread(&a, &b), 0.15046284312);
    }

    #[test]
    #[ignore = "needs a release build"]
    fn sign_flips_of_25() {
        assert_exact(sign_flips(&widened(25, |i| i * 7 % 25 + 7)), 0.0569192171097);
    }

    #[test]
    #[ignore = "needs a release build"]
    fn rank_sums_past_128_bits() {
        for (n, p) in [(66, 0.0167170887958), (69, 0.0185171454579)] {
            assert_exact(rank_sum(&row(n, |i| 2 * i + 15), &row(n, |i| 2 * i)), p);
        }
    }

    #[test]
    #[ignore = "needs a release build"]
    fn rank_sum_of_100() {
        assert_exact(rank_sum(&row(100, |i| 2 * i + 15), &row(100, |i| 2 * i)), 0.03894615709);
    }

    #[test]
    #[ignore = "needs a release build"]
    fn signed_ranks_of_500() {
        for (n, p) in [(128, 0.0212983095166), (500, 5.03382874862e-05)] {
            // The first gap is 0.
            assert_exact(signed_rank(&row(n + 1, |i| if i % 5 < 2 { -i } else { i })), p);
        }
    }

    #[test]
    #[ignore = "needs a release build"]
    fn spearman_of_15() {
        assert_exact(spearman(&row(15, |i| i), &row(15, |i| i * 4 % 15)), 0.0958369333397);
    }

    #[test]
    #[ignore = "needs a release build"]
    fn kendall_of_150() {
        assert_exact(kendall(&row(150, |i| i), &row(150, |i| i * 13 % 151)), 0.134839046021);
    }

    #[test]
    #[ignore = "needs a release build"]
    fn three_groups_of_10_ranks() {
        let groups = [0, 1, 2].map(|g| widened(10, |i| (10 * g + i) * 4 % 31));
        assert_exact(many_groups(groups.each_ref().map(Vec::as_slice)), 0.387376378568);
    }

    #[test]
    #[ignore = "needs a release build"]
    fn three_groups_of_20_scores() {
        let groups = [0, 1, 2].map(|g| widened(20, |i| (i * i + g * i) % 7 % 5));
        assert_exact(many_groups(groups.each_ref().map(Vec::as_slice)), 0.0139103725731);
    }

    #[test]
    #[ignore = "needs a release build"]
    fn many_blocks() {
        assert_exact(within_blocks(&blocks::<3>(200)), 6.51395633936e-06);
        assert_exact(within_blocks(&blocks::<4>(40)), 3.43101973241e-05);
        assert_exact(within_blocks(&blocks::<5>(12)), 0.154640922922);
    }

    #[test]
    #[ignore = "needs a release build"]
    fn fullest_tables() {
        assert_exact(fisher(&[[28, 16], [20, 23], [17, 26]]), 0.0715616902354);
        assert_exact(fisher(&[[13, 8, 6], [7, 12, 8], [7, 7, 12]]), 0.205700461105);
        assert_exact(fisher(&[[9, 5, 4, 4], [4, 8, 5, 5], [4, 3, 7, 7]]), 0.371996192679);
    }

    #[test]
    #[ignore = "needs a release build"]
    fn draws_of_1000() {
        // With two values, the sum is hypergeometric.
        let group = |high: i32| widened(1000, |i| 31 * i32::from(i < high));
        assert_estimate(monte_carlo(&group(520), &group(480), DRAWS, 1), DRAWS, 0.0405550302896);
    }

    #[test]
    #[ignore = "needs a release build"]
    fn twenty_strata() {
        let group = |high: i32| widened(50, |i| 31 * i32::from(i < high));
        let groups: Vec<_> = (10..30).map(|high| (group(high + 2), group(high))).collect();
        let strata: Vec<_> = groups.iter().map(|(a, b)| (&a[..], &b[..])).collect();
        assert_estimate(stratified(&strata, DRAWS, 1), DRAWS, 0.0347245822234);
    }

    #[test]
    #[ignore = "needs a release build"]
    fn kendall_with_ties_of_100() {
        // With two values of x, the score grows with the rank sum.
        let (x, y) = (row(100, |i| i % 2), row(100, |i| i * 7 % 13 + i % 2));
        assert_estimate(kendall_with_ties(&x, &y, DRAWS, 1), DRAWS, 0.0562068677106);
    }
}

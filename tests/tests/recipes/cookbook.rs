//! The recipes of docs/cookbook.md.

include!(concat!(env!("OUT_DIR"), "/cookbook.rs"));

use itertools::Itertools;
use std::io::{BufRead, BufReader};
use std::process::{self, Command, Stdio};
use std::{env, path::PathBuf, thread, time::Duration};

type Rows = Vec<Vec<usize>>;

/// One closure type for all the tests, so that each recipe is compiled once.
type Visit<'a> = &'a mut dyn FnMut(&[usize]);

fn rows(recipe: &dyn Fn(Visit)) -> Rows {
    let mut found = Vec::new();
    recipe(&mut |p| found.push(p.to_vec()));
    found
}

fn count(recipe: &dyn Fn(Visit)) -> usize {
    let mut count = 0;
    recipe(&mut |_| count += 1);
    count
}

/// By brute force, the lists of `len` numbers below `base` that pass, in lexicographic order.
fn words(base: usize, len: u32, passes: &dyn Fn(&[usize]) -> bool) -> Rows {
    let word = |code: usize| (0..len).rev().map(|i| code / base.pow(i) % base).collect_vec();
    (0..base.pow(len)).map(word).filter(|word| passes(word)).collect()
}

fn orders(n: usize) -> Rows {
    (0..n).permutations(n).collect()
}

fn total(p: &[usize]) -> usize {
    p.iter().sum()
}

/// Scattered costs below `limit`.
fn table(n: usize, limit: u32) -> Vec<Vec<u32>> {
    let mut state: u32 = 1;
    let mut cost = || {
        state = state.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        (state >> 16) % limit
    };
    (0..n).map(|_| (0..n).map(|_| cost()).collect()).collect()
}

/// `contiguous_splits` of `0..n`, as the lengths of the pieces.
fn split_lengths(n: usize, k: usize, visit: Visit) {
    let items = Vec::from_iter(0..n);
    contiguous_splits(&items, k, |pieces| {
        assert_eq!(pieces.concat(), items);
        visit(&pieces.iter().map(|piece| piece.len()).collect_vec());
    });
}

fn optima(pay: &[Vec<u32>]) -> (u64, Rows) {
    let mut found = Vec::new();
    let added = |p: &[usize]| pay[p.len() - 1][p[p.len() - 1]];
    (all_optima(pay.len(), added, |p| found.push(p.to_vec())), found)
}

#[test]
fn sums_and_splits_match_brute_force() {
    for (n, k) in (0..7).cartesian_product(0..5) {
        let sums =
            |least| words(n + 1, k as u32, &|p| total(p) == n && p.iter().all(|&x| x >= least));
        for least in 0..3 {
            assert_eq!(rows(&|visit| compositions(n, k, least, visit)), sums(least));
        }
        assert_eq!(rows(&|visit| split_lengths(n, k, visit)), sums(1));
        let sorted = sums(1).into_iter().filter(|p| p.is_sorted()).collect_vec();
        assert_eq!(rows(&|visit| integer_partitions(n, k, visit)), sorted);
    }
    for n in 0..20 {
        let listed: usize = (0..=n).map(|k| count(&|visit| integer_partitions(n, k, visit))).sum();
        assert_eq!(partition_count(n), Some(listed as u128));
    }
}

#[test]
fn set_partitions_match_brute_force() {
    for (n, k) in (0..6).cartesian_product(0..6) {
        let expected = words(k, n as u32, &|p| p.iter().copied().unique().eq(0..k));
        assert_eq!(rows(&|visit| set_partitions(n, k, visit)), expected);
        assert_eq!(stirling_number(n, k), Ok(expected.len() as u128));
    }
}

#[test]
fn teams_and_interleavings_match_brute_force() {
    for sizes in (0..4).flat_map(|len| words(3, len, &|_| true)) {
        let (n, k) = (total(&sizes), sizes.len());
        let members = |p: &[usize], team| p.iter().positions(|&t| t == team).collect_vec();
        let named = words(k, n as u32, &|p| (0..k).all(|t| members(p, t).len() == sizes[t]));
        assert_eq!(rows(&|visit| teams(&sizes, visit)), named);

        let without_names = |p: &Vec<usize>| (0..k).map(|t| members(p, t)).sorted().collect_vec();
        let unnamed = named.iter().cloned().unique_by(without_names).collect_vec();
        assert_eq!(rows(&|visit| unnamed_teams(&sizes, visit)), unnamed);

        let threads: Rows = (0..k).map(|t| (10 * t..10 * t + sizes[t]).collect()).collect();
        let events =
            |p: &Vec<usize>| (0..n).map(|i| 10 * p[i] + members(&p[..i], p[i]).len()).collect();
        let merged: Rows = named.iter().map(events).collect();
        assert_eq!(rows(&|visit| interleavings(&threads, visit)), merged);
    }
}

/// Every graph of up to three tasks, loops and cycles included, and some of four.
#[test]
fn topological_orders_match_brute_force() {
    for (n, stride) in [(0, 1), (1, 1), (2, 1), (3, 1), (4, 14)] {
        let all = orders(n);
        for edges in (0..1 << (n * n)).step_by(stride) {
            let needs_of = |a| (0..n).filter(|b| edges >> (a * n + b) & 1 == 1).collect();
            let needs: Rows = (0..n).map(needs_of).collect();
            let is_valid =
                |p: &&Vec<usize>| (0..n).all(|i| needs[p[i]].iter().all(|t| p[..i].contains(t)));
            let expected = all.iter().filter(is_valid).cloned().collect_vec();
            assert_eq!(rows(&|visit| topological_orders(&needs, visit)), expected);
        }
    }
}

#[test]
fn all_optima_match_brute_force() {
    for (n, limit) in (0..7).cartesian_product([1, 3, 100]) {
        let pay = table(n, limit);
        let cost = |p: &Vec<usize>| (0..n).map(|i| u64::from(pay[i][p[i]])).sum::<u64>();
        let best = orders(n).into_iter().min_set_by_key(cost);
        assert_eq!(optima(&pay), (cost(&best[0]), best));
    }
    assert_eq!(optima(&vec![vec![u32::MAX; 3]; 3]), (3 * u64::from(u32::MAX), orders(3)));
}

#[test]
#[ignore = "needs a release build"]
fn large_counts_are_exact_or_refused() {
    assert_eq!(partition_count(1000), Some(24_061_467_864_032_622_473_692_149_727_991));
    assert_eq!(partition_count(2000), None);
    // S(n, k) = k S(n - 1, k) + S(n - 1, k - 1)
    let mut row: Vec<Option<u128>> = vec![Some(1)];
    for _ in 0..150 {
        row.push(Some(0));
        for k in (1..row.len()).rev() {
            row[k] = (|| row[k]?.checked_mul(k as u128)?.checked_add(row[k - 1]?))();
        }
        row[0] = Some(0);
    }
    for k in [0, 1, 2, 75, 130, 139, 140, 141, 148, 150] {
        assert_eq!(stirling_number(150, k), row[k].ok_or(Error::Overflow), "{k}");
    }
}

/// Many items and few results, so that a dead end or a mask of 64 bits would show.
#[test]
#[ignore = "needs a release build"]
fn large_listings_have_no_dead_ends() {
    for k in [3, 198] {
        assert_eq!(count(&|visit| compositions(200, k, 1, visit)), 199 * 198 / 2);
        assert_eq!(count(&|visit| split_lengths(200, k, visit)), 199 * 198 / 2);
    }
    assert_eq!(count(&|visit| compositions(5, usize::MAX, 2, visit)), 0);
    assert_eq!(count(&|visit| integer_partitions(600, 3, visit)), 600 * 600 / 12);
    assert_eq!(count(&|visit| integer_partitions(630, 600, visit)), 5604);
    assert_eq!(count(&|visit| set_partitions(100, 99, visit)), 100 * 99 / 2);
    assert_eq!(count(&|visit| set_partitions(20, 2, visit)), (1 << 19) - 1);
    assert_eq!(count(&|visit| teams(&[1, 200, 1], visit)), 202 * 201);
    assert_eq!(count(&|visit| unnamed_teams(&[1, 200, 1], visit)), 202 * 201 / 2);
    assert_eq!(count(&|visit| unnamed_teams(&[1; 100], visit)), 1);
    let threads = [vec![0; 200], vec![1; 2]];
    assert_eq!(count(&|visit| interleavings(&threads, visit)), 202 * 201 / 2);

    let mut chain: Rows =
        (0..200).map(|task| Vec::from_iter(task + 1..200.min(task + 2))).collect();
    chain.push(Vec::new());
    assert_eq!(count(&|visit| topological_orders(&chain, visit)), 201);
    let mut cycle: Rows = vec![Vec::new(); 200];
    (cycle[198], cycle[199]) = (vec![199], vec![198]);
    assert_eq!(count(&|visit| topological_orders(&cycle, visit)), 0);

    // Each pair of workers is cheap on two jobs.
    let pay = (0..30).map(|i| (0..30).map(|j| u32::from(i / 2 != j / 2)).collect()).collect_vec();
    let (least, best) = optima(&pay);
    assert_eq!((least, best.len()), (0, 1 << 15));
}

/// A checkpoint's path, in a folder that is removed afterwards.
struct Checkpoint(PathBuf);

impl Checkpoint {
    fn new(name: &str) -> Self {
        let folder = env::temp_dir().join(format!("permgen-{name}-{}", process::id()));
        fs::create_dir_all(&folder).unwrap();
        Self(folder.join("tour"))
    }
}

impl Drop for Checkpoint {
    fn drop(&mut self) {
        let _ = fs::remove_dir_all(self.0.parent().unwrap());
    }
}

/// The answer, and the shards that this call ran.
fn run(miles: &[Vec<u32>], shards: usize, path: &Path) -> (Option<(u64, Vec<usize>)>, Vec<usize>) {
    let mut ran = Vec::new();
    let progress: &mut dyn FnMut(usize) = &mut |done| ran.push(done);
    (resumable_tour(miles, shards, path, progress).ok(), ran)
}

fn shortest_by_brute_force(miles: &[Vec<u32>]) -> Option<(u64, Vec<usize>)> {
    let n = miles.len();
    let length = |p: &[usize]| (0..n).map(|i| u64::from(miles[p[i]][p[(i + 1) % n]])).sum();
    orders(n).into_iter().map(|p| (length(&p), p)).min()
}

#[test]
fn a_tour_matches_brute_force_and_is_not_run_twice() {
    for (n, shards) in (0..7).cartesian_product([1, 4]) {
        let (miles, file) = (table(n, 9), Checkpoint::new("small"));
        let best = shortest_by_brute_force(&miles);
        assert_eq!(run(&miles, shards, &file.0), (best.clone(), Vec::from_iter(1..=shards)));
        assert_eq!(run(&miles, shards, &file.0), (best, vec![]));
    }
}

#[test]
fn a_tour_refuses_what_it_cannot_resume() {
    let (miles, file) = (table(4, 9), Checkpoint::new("refused"));
    assert_eq!(run(&miles, 0, &file.0).0, None);
    assert_eq!(run(&table(36, 9), 2, &file.0).0, None);
    assert!(run(&miles, 2, &file.0).0.is_some());
    assert_eq!(run(&miles, 3, &file.0).0, None);
    assert_eq!(run(&table(4, 8), 2, &file.0).0, None);
    let text = fs::read(&file.0).unwrap();
    for len in 0..text.len() - 1 {
        fs::write(&file.0, &text[..len]).unwrap();
        assert_eq!(run(&miles, 2, &file.0).0, None);
    }
}

/// Names the checkpoint, in the process that is to be killed.
const CHILD: &str = "PERMGEN_TEST_CHECKPOINT";

#[test]
#[cfg(unix)]
#[ignore = "needs a release build"]
fn a_killed_tour_resumes() {
    const SHARDS: usize = 200;
    let miles = table(13, 1000);
    if let Some(path) = env::var_os(CHILD) {
        let progress: &mut dyn FnMut(usize) = &mut |done| {
            eprintln!("{done}");
            // However slow the parent is, it kills an unfinished run.
            if done % 10 == 9 {
                io::stdin().read_line(&mut String::new()).unwrap();
            }
        };
        resumable_tour(&miles, SHARDS, path.as_ref(), progress).unwrap();
        return;
    }
    let file = Checkpoint::new("killed");
    let start = |blocks: &str| {
        Command::new("sh")
            .args(["-c", r#"ulimit -c 0 && ulimit -f "$1" && shift && exec "$0" "$@""#])
            .arg(env::current_exe().unwrap())
            .args([
                blocks,
                "--ignored",
                "--nocapture",
                "--exact",
                "cookbook::a_killed_tour_resumes",
            ])
            .env(CHILD, &file.0)
            .stdin(Stdio::piped())
            .stdout(Stdio::null())
            .stderr(Stdio::piped())
            .spawn()
            .unwrap()
    };
    let mut reached: usize = 0;
    for round in 0..16 {
        // A limit on the size of files kills the child 512 bytes into writing its checkpoint.
        let before = fs::read(&file.0).ok();
        assert_eq!(start("1").wait().unwrap().code(), None);
        assert_eq!(fs::read(file.0.with_extension("new")).unwrap().len(), 512);
        assert_eq!(fs::read(&file.0).ok(), before);

        let mut child = start("100");
        let mut lines = BufReader::new(child.stderr.take().unwrap()).lines();
        let first: usize = lines.next().unwrap().unwrap().parse().unwrap();
        assert!(first > reached, "shard {first} ran again");
        thread::sleep(Duration::from_micros(130 * round));
        child.kill().unwrap();
        assert_eq!(child.wait().unwrap().code(), None);
        reached = first;
    }
    let (resumed, ran) = run(&miles, SHARDS, &file.0);
    assert!(ran[0] > reached && resumed.is_some());
    assert_eq!(resumed, run(&miles, 1, &Checkpoint::new("whole").0).0);
}

/// The figures in docs/scaling.md.
#[test]
#[ignore = "needs a release build"]
fn shards_must_carry_the_best() {
    let miles = table(14, 1000);
    let steps = |shards: usize, carries: bool| {
        let (mut steps, mut least) = (0u64, u32::MAX);
        for index in 0..shards {
            let step = |p: &[usize], &so_far: &u32| {
                steps += 1;
                let to = p[p.len() - 1];
                let leg = if p.len() > 1 { miles[p[p.len() - 2]][to] } else { 0 };
                let home = if p.len() == miles.len() { miles[to][0] } else { 0 };
                Some(so_far + leg + home).filter(|&total| !carries || total < least)
            };
            let shard = (0..miles.len()).arrangements(Circular).shard(index, shards).unwrap();
            least = shard.minimize(0, step, |&total| total).map_or(least, |best| best.0);
        }
        steps
    };
    let whole = steps(1, false);
    assert_eq!(steps(1000, false) / whole, 44);
    assert!(steps(1000, true) < whole + whole / 400);
}

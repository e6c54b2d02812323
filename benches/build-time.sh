#!/usr/bin/env bash
# Prints the best of five release rebuilds of one call site, in turns with itertools, for a light body,
# the spelling of one that is slowest to build, and a long one.
# ROUNDS changes the five. With arguments, only the call sites that hold one of them.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
crate=$root/target/build-time
mkdir -p "$crate/src/bin"
cd "$crate"
cat >Cargo.toml <<END
[package]
name = "site"
edition = "2024"
[workspace]
[dependencies]
itertools = "0.16"
permgen = { path = "$root/permgen", features = ["rayon"] }
END

# Each is the items, the data and a body that gives a number.
light=('let items = Vec::from_iter(0..std::env::args().count());
    let d = std::hint::black_box(vec![vec![1usize; 16]; 16]);'
    'p.windows(2).map(|w| d[w[0]][w[1]]).sum::<usize>()')
slowest=("${light[0]}" '(0..n).map(|i| d[p[i]][p[(i + 1) % n]]).sum::<usize>()')
long=('let events = Vec::from_iter(std::env::args());
    let items = Vec::from_iter(events.iter());'
    '{
        let (mut state, mut log) = (std::collections::BTreeMap::new(), Vec::new());
        for event in p.iter() {
            let (k, v) = event.split_once("=").expect("k=v");
            let v: i64 = v.parse().unwrap();
            let s = state.entry(k.to_string()).or_insert(i64::MIN);
            if v > *s { *s = v; log.push(format!("{k} now {v}")); }
        }
        log.sort();
        let text = state.iter().map(|(k, v)| format!("{k}:{v}")).collect::<Vec<_>>().join(",");
        assert!(text.len() < 99, "order {p:?} gave {log:?}");
        text.len()
    }')

# write NAME SITE SETUP BODY: a program.
write() {
    echo "#![allow(unused)]
    use {itertools::Itertools, permgen::*};
    fn main() {
        $3
        let (n, mut items, mut sum) = (items.len(), items, 0);
        let array = || -> [_; 10] { items.clone().try_into().unwrap() };
        let answer = ${2//BODY/"$4"};
        println!(\"{answer:?} {sum}\");
    }" >"src/bin/$1.rs"
}

# race SITE SETUP BODY: two cells, with our milliseconds and their ratio to itertools'.
race() {
    write ours "$@"
    write rival 'items.into_iter().permutations(n).min_by_key(|p| BODY)' "${@:2}"
    for _ in $(seq "${ROUNDS:-5}"); do
        for name in ours rival; do
            touch "src/bin/$name.rs"
            start=$(date +%s%N)
            cargo build -q --release --bin "$name"
            echo "$name" $((($(date +%s%N) - start) / 1000000))
        done
    done | sort -rnk2 | awk '{ best[$1] = $2 } END { printf " %d | %.1f |", best["ours"], best["ours"] / best["rival"] }'
}

printf '| call site | light body, ms | times | slowest spelling, ms | times | long body, ms | times |\n|---|--:|--:|--:|--:|--:|--:|\n'
while IFS=';' read -r name site; do
    [ $# = 0 ] || grep -qF "${@/#/-e}" <<<"$name" || continue
    printf '| `%s` |' "$name"
    race "$site" "${light[@]}"
    race "$site" "${slowest[@]}"
    race "$site" "${long[@]}"
    echo
done <<'END'
permutations!;permutations!(items = array(), |p| sum += BODY)
algo = ives;permutations!(items = array(), algo = ives, |p| sum += BODY)
unroll = 5;permutations!(items = array(), unroll = 5, |p| sum += BODY)
search!;search!(items = array(), |p, ()| { sum += BODY; Some(()) })
Heap.for_each;Heap.for_each(&mut items, |p| sum += BODY)
Heap.iter, min_by_key;Heap.iter(array()).min_by_key(|p| BODY)
for_each;items.arrangements(Heap).for_each(|p| sum += BODY)
min_by_key;items.arrangements(Heap).min_by_key(|p| BODY)
filter;items.arrangements(Heap).filter(|p| BODY == 7).collect_vec()
Partial, map;items.arrangements(Partial(n)).map(|p| BODY).max()
Subsets, count;items.arrangements(Subsets(n / 2)).filter(|p| BODY == 7).count()
Algo;items.arrangements(std::hint::black_box(Algo::Heap)).min_by_key(|p| BODY)
Words;items.arrangements(Words(n)).min_by_key(|p| BODY)
Groupings;items.arrangements(Groupings(n / 2)).min_by_key(|p| BODY)
Distinct, find;items.arrangements(Distinct).find(|p| BODY == 7)
iter;for p in items.arrangements(Partial(n)).iter() { sum += BODY }
search;items.arrangements(Lexicographic).search((), |p, ()| { sum += BODY; Some(()) })
minimize;items.arrangements(Lexicographic).minimize(0, |p, _| Some(BODY), |&cost| cost)
par, min_by_key;items.arrangements(Heap).par().min_by_key(|p| BODY)
END

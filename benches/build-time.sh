#!/usr/bin/env bash
# Prints the best of five release rebuilds of one call site, with the tour body at N = 10.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
crate=$root/target/build-time
mkdir -p "$crate/src"
cd "$crate"
cat >Cargo.toml <<END
[package]
name = "site"
edition = "2024"
[workspace]
[dependencies]
permgen = { path = "$root/permgen" }
permutohedron = "0.2"
END

body='{ let p: &[usize; 10] = p[..].try_into().unwrap();
    least = least.min((0..10).map(|i| d[p[i]][p[(i + 1) % 10]]).sum()) }'

rebuild() {
    echo "fn main() {
        let (d, mut least) = (std::hint::black_box([[1u32; 10]; 10]), u32::MAX);
        $2;
        println!(\"{least}\");
    }" >src/main.rs
    cargo build -q --release
    for _ in 1 2 3 4 5; do
        touch src/main.rs
        start=$(date +%s%N)
        cargo build -q --release
        echo $((($(date +%s%N) - start) / 1000000))
    done | sort -n | sed -n "1s/.*/| $1 | & |/p"
}

slice='&mut Vec::from_iter(0..std::hint::black_box(10))'
printf '| call site | ms |\n|---|--:|\n'
rebuild "permutohedron" "permutohedron::heap_recursive($slice, |p| $body)"
for keys in "N = 10" "N = 10, algo = ives" "N = 10, unroll = 3" "N = 10, unroll = 5" "N = 10, unroll = 6"; do
    rebuild "\`$keys\`" "permgen::permutations!($keys, |p| $body)"
done
rebuild '`Heap.for_each`' "permgen::Order::for_each(permgen::Heap, $slice, |p| $body)"

#![deny(unused_variables)]

fn main() {
    permgen::permutations!(N = 5, |p| {
        let first = p[0];
    });
}

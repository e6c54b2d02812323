fn main() {
    permgen::permutations!(N = 5, |p| {
        let _first = p.;
    });
}

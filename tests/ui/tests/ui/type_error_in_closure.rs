fn main() {
    permgen::permutations!(N = 5, |p| {
        let _first: String = p[0];
    });
}

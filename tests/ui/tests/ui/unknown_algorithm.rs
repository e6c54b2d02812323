fn main() {
    permgen::permutations!(N = 3, algo = jonson_troter, |_| {});
}

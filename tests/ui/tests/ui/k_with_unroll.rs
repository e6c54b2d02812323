fn main() {
    permgen::permutations!(N = 5, K = 2, unroll = 3, |_| {});
}

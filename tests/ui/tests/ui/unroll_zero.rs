fn main() {
    permgen::permutations!(N = 3, unroll = 0, |_| {});
}

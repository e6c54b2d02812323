fn main() {
    permgen::permutations!(N = 3, unroll = 7, |_| {});
}
